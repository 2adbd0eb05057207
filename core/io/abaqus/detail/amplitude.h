#pragma once

#include <optional>
#include <vector>

#include "core/io/abaqus/keywords.h"

namespace trussfront {

/// A factor on loads that changes with time.
class Amplitude {
public:
    /// Absent for a kind of *AMPLITUDE that is no table of factors.
    static std::optional<Amplitude> read(const Keyword& keyword);

    /// Otherwise it follows the time within the step that applies the load, and then stays.
    bool followsTotalTime() const { return followsTotalTime_; }
    std::size_t size() const { return points_.size(); }
    double at(double time) const;

    /// Whether, between these times, it goes beyond its value at the second or has the other sign.
    bool peaksWithin(double from, double to) const;

private:
    struct Point {
        double time = 0;
        double factor = 0;
    };

    std::vector<Point> points_;
    bool followsTotalTime_ = false;
    bool isSmooth_ = false;
};

} // namespace trussfront
