#include "core/io/abaqus/detail/amplitude.h"

#include <algorithm>
#include <cmath>

namespace trussfront {

std::optional<Amplitude> Amplitude::read(const Keyword& keyword) {
    std::string definition = keyword.word("DEFINITION");
    std::erase(definition, ' ');
    Amplitude amplitude;
    amplitude.followsTotalTime_ = keyword.word("TIME").starts_with("TOTAL");
    amplitude.isSmooth_ = definition == "SMOOTHSTEP";
    const bool isEvenlySpaced = definition == "EQUALLYSPACED";
    const bool isTable =
        definition.empty() || definition == "TABULAR" || amplitude.isSmooth_ || isEvenlySpaced;
    if (!isTable || keyword.has("USER") || keyword.word("VALUE") == "ABSOLUTE") {
        return std::nullopt;
    }
    std::vector<Point>& points = amplitude.points_;
    const double begin = keyword.real("BEGIN", 0);
    const double interval = keyword.real("FIXEDINTERVAL", 1);
    keyword.forEachLine([&](const DataLine& line) {
        for (int i = 0; i < line.size(); i += isEvenlySpaced ? 1 : 2) {
            points.push_back(isEvenlySpaced ? Point{begin + countOf(points) * interval, line.real(i, 0)}
                                            : Point{line.real(i, 0), line.real(i + 1, 0)});
        }
    });
    for (Point& point : points) {
        point = {keyword.real("SCALEX", 1) * point.time + keyword.real("SHIFTX", 0),
                 keyword.real("SCALEY", 1) * point.factor + keyword.real("SHIFTY", 0)};
    }
    if (points.empty() || !std::ranges::is_sorted(points, {}, &Point::time)) {
        failAt(keyword, "it needs pairs of a time and a factor, in the order of time");
    }
    return amplitude;
}

double Amplitude::at(double time) const {
    const auto next = std::ranges::upper_bound(points_, time, {}, &Point::time);
    if (next == points_.begin()) {
        return points_.front().factor;
    }
    if (next == points_.end()) {
        return points_.back().factor;
    }
    const Point& last = *std::prev(next);
    double share = (time - last.time) / (next->time - last.time);
    if (isSmooth_) { // The quintic that has no slope or curvature at either end
        share = std::pow(share, 3) * (10 - 15 * share + 6 * share * share);
    }
    return std::lerp(last.factor, next->factor, share);
}

bool Amplitude::peaksWithin(double from, double to) const {
    const double last = at(to);
    return std::ranges::any_of(points_, [&](const Point& point) {
        // What holds at any later start is the end of the step before.
        const bool isWithin = (point.time > from || from <= 0) && point.time < to;
        return isWithin && (point.factor > std::max(0.0, last) || point.factor < std::min(0.0, last));
    });
}

} // namespace trussfront
