#include "core/design/study/merge.h"

#include <fmt/format.h>
#include <algorithm>

#include "core/design/rating.h"
#include "core/model/diagnostic.h"
#include "core/version.h"

namespace trussfront {

Run mergeRuns(std::span<const Run> runs) {
    if (runs.empty()) {
        throw InputError("There is no run to merge.");
    }
    Run merged{.model = runs.front().model, .version = std::string(version())};
    std::vector<Design> designs;
    for (int index = 0; index < countOf(runs); ++index) {
        const Run& run = runs[index];
        if (!sameProblem(*merged.model, *run.model)) {
            throw InputError(
                fmt::format("Run {} is of another model than run 1, so they cannot be merged.", index + 1));
        }
        for (const RatedDesign& rated : run.designs) {
            designs.push_back(rated.design);
        }
        for (const Pin& pin : run.pins) {
            if (std::ranges::find(merged.pins, pin) == merged.pins.end()) {
                merged.pins.push_back(pin);
            }
        }
        if (run.closest && (!merged.closest || run.closest->utilization < merged.closest->utilization)) {
            merged.closest = run.closest;
        }
        merged.generations = std::max(merged.generations, run.generations);
        merged.evaluations += run.evaluations;
        merged.refinementEvaluations += run.refinementEvaluations;
        merged.seconds += run.seconds;
        merged.refinementSkipped = merged.refinementSkipped || run.refinementSkipped;
    }
    merged.designs = verifiedFront(*merged.model, Analyzer(*merged.model), std::move(designs), 0);
    if (!merged.designs.empty()) {
        merged.closest.reset();
    }
    return merged;
}

} // namespace trussfront
