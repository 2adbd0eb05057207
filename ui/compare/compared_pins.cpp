#include "ui/compare/compared_pins.h"

#include "core/analysis/analysis.h"
#include "core/design/layouts/layout.h"

namespace trussfront {
namespace {

ProjectPin pinInUnits(ProjectPin pin, const Units& units) {
    const Run converted = runInUnits({.model = pin.model, .designs = {pin.design}}, units);
    pin.model = converted.model;
    pin.design = converted.designs.front();
    return pin;
}

} // namespace

std::vector<ComparedPin> comparePins(std::span<const ProjectPin> pins, const Units& units,
                                     const std::stop_token& stop) {
    std::vector<ComparedPin> compared;
    compared.reserve(pins.size());
    for (const ProjectPin& original : pins) {
        ComparedPin& entry = compared.emplace_back();
        entry.pin = pinInUnits(original, units);
        entry.posesFirstsProblem = sameProblem(*original.model, *pins.front().model);
        if (original.model->units == pins.front().model->units) { // In other units every number differs.
            entry.otherParts = mainDifferences(*original.model, *pins.front().model);
        }
        const Project& model = *entry.pin.model;
        RatedDesign& rated = entry.pin.design;
        const Analysis analysis =
            Analyzer(model).analyzeWith(rated.design, {.thoroughness = Thoroughness::Verdict, .stop = stop});
        if (stop.stop_requested()) {
            return {};
        }
        entry.verdict = assess(model, analysis).verdict;
        entry.mass = analysis.mass;
        if (!analysis.mechanism) {
            rated.objectives = analysis.objectives;
            rated.utilization = analysis.governing.utilization;
        }
        const ProjectPin& first = compared.front().pin;
        entry.changes = changesBetween(*first.model, first.design.design, model, rated.design);
    }
    return compared;
}

} // namespace trussfront
