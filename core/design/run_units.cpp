#include "core/design/run_units.h"

#include <algorithm>

#include "core/model/objectives.h"

namespace trussfront {
namespace {

/// A size from a catalog, or a fixed one, stays exactly that.
void convertDesign(Design& design, const Units& from, const Project& to) {
    for (int g = 0; g < countOf(to.groups); ++g) {
        const Group& group = to.groups[g];
        double& area = design.areas[g];
        if (area == 0) {
            continue;
        }
        const Section* section = sectionOf(to, design, g);
        if (section != nullptr) {
            area = section->area;
        } else if (isSized(group)) {
            area *= conversionFactor(Quantity::Area, from, to.units);
        } else {
            area = group.area;
        }
    }
    for (double& value : design.shape) {
        value *= conversionFactor(Quantity::Length, from, to.units);
    }
}

} // namespace

Run convertRun(Run run, Project problem) {
    const Units from = run.model->units;
    const auto convert = [&](RatedDesign& rated) {
        convertDesign(rated.design, from, problem);
        for (int k = 0; k < countOf(rated.objectives); ++k) {
            rated.objectives[k] *=
                conversionFactor(objectiveQuantity(problem.objectives[k]), from, problem.units);
        }
    };
    std::ranges::for_each(run.designs, convert);
    std::ranges::for_each(run.pins, convert, &Pin::design);
    if (run.closest) {
        convert(*run.closest);
    }
    for (auto& numbered : run.numbers.designs) {
        convertDesign(numbered.second, from, problem);
    }
    for (Frame& frame : run.history) {
        Front front = *frame.front;
        std::ranges::for_each(front, convert);
        frame.front = std::make_shared<const Front>(std::move(front));
    }
    Design own = presentDesign(*run.model);
    convertDesign(own, from, problem);
    applyDesign(problem, own);
    problem.optimizer = run.model->optimizer;
    run.model = std::make_shared<const Project>(std::move(problem));
    return run;
}

} // namespace trussfront
