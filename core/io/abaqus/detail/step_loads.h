#pragma once

#include <algorithm>
#include <map>
#include <set>
#include <utility>
#include <vector>

#include "core/io/abaqus/abaqus_model.h"
#include "core/io/abaqus/detail/amplitude.h"

namespace trussfront {

/// How a load follows the total time of an analysis.
struct LoadTiming {
    const Amplitude* amplitude = nullptr; ///< With none, the load has its whole value.
    double origin = 0;                    ///< When the amplitude's own time is 0.
    double until = 0;                     ///< After this the load stays as it is.

    double factorAt(double time) const {
        return amplitude == nullptr ? 1 : amplitude->at(std::min(time, until) - origin);
    }
};

using LoadKey = std::pair<int, int>; ///< A node or an element, and a direction or a type of load.

/// Values that last from step to step. Within a step they add up, and a later step replaces them.
template <typename Value>
class Lasting {
public:
    void beginStep() {
        changed_.clear();
        renewed_ = false;
    }

    /// OP=NEW removes all that earlier steps gave.
    void renewIfAsked(const Keyword& keyword) {
        if (keyword.word("OP") == "NEW" && !std::exchange(renewed_, true)) {
            std::erase_if(terms_, [&](const auto& entry) { return !changed_.contains(entry.first); });
            disputed_.clear();
        }
    }

    void add(LoadKey key, Value value, LoadTiming timing) {
        if (changed_.contains(key)) {
            terms_[key].push_back({value, timing});
        } else {
            set(key, value, timing);
        }
    }

    void set(LoadKey key, Value value, LoadTiming timing = {}) {
        changed_.insert(key);
        disputed_.erase(key);
        terms_[key] = {{value, timing}};
    }

    /// Marks the loads of `other` as ones that only one of the two solvers has from here on.
    void dispute(const Lasting& other) {
        std::ranges::copy(other.keys(), std::inserter(disputed_, disputed_.end()));
        disputed_.insert(other.disputed_.begin(), other.disputed_.end());
    }

    bool isDisputed() const { return !disputed_.empty(); }

    std::size_t size() const {
        std::size_t count = disputed_.size();
        std::ranges::for_each(terms_, [&](const auto& entry) { count += entry.second.size(); });
        return count;
    }

    bool has(LoadKey key) const { return terms_.contains(key); }

    std::vector<LoadKey> keys() const {
        std::vector<LoadKey> found(terms_.size());
        std::ranges::transform(terms_, found.begin(), [](const auto& entry) { return entry.first; });
        return found;
    }

    std::map<LoadKey, Value> valuesAt(double time) const {
        std::map<LoadKey, Value> values;
        for (const auto& [key, terms] : terms_) {
            for (const Term& term : terms) {
                values[key] += term.timing.factorAt(time) * term.value;
            }
        }
        return values;
    }

private:
    struct Term {
        Value value;
        LoadTiming timing;
    };

    std::map<LoadKey, std::vector<Term>> terms_;
    std::set<LoadKey> changed_;
    std::set<LoadKey> disputed_;
    bool renewed_ = false;
};

/// The types of *DLOAD: an acceleration, then forces for a unit of volume, then for a unit of length.
enum BodyLoad { Gravity, InVolumeX, InVolumeY, InVolumeZ, OnLengthX, OnLengthY, OnLengthZ };

/// All that acts at one point of an analysis.
struct StepLoads {
    Lasting<double> restraints; ///< With the displacement that each enforces.
    Lasting<double> forces;
    Lasting<Vec3> bodyLoads;
    Lasting<double> temperatures;

    void beginStep();
    /// Reads *BOUNDARY, *CLOAD, *DLOAD or *TEMPERATURE.
    void read(AbaqusModel& model, const Keyword& keyword, LoadTiming timing);
    /// The same supports, standing still, and nothing else.
    StepLoads unloaded() const;
    void dispute(const StepLoads& other);
    bool isDisputed() const {
        return forces.isDisputed() || bodyLoads.isDisputed() || temperatures.isDisputed();
    }
    /// The number of loads, supports apart.
    std::size_t size() const { return forces.size() + bodyLoads.size() + temperatures.size(); }
};

} // namespace trussfront
