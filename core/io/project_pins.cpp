#include "core/io/project_pins.h"

#include <fmt/format.h>
#include <algorithm>
#include <utility>

namespace trussfront {
namespace {

struct PinSource {
    Run* run = nullptr;
    std::string origin;
    int layout = kNone;
};

std::vector<PinSource> pinSourcesOf(ProjectFile& file) {
    std::vector<PinSource> sources;
    for (int l = 0; file.layouts && l < countOf(file.layouts->layouts); ++l) {
        Layout& layout = file.layouts->layouts[l];
        sources.push_back({&layout.run, layoutName(layout), l});
    }
    for (int r = 0; r < countOf(file.runs); ++r) {
        sources.push_back({&file.runs[r], fmt::format("run {}", r + 1)});
    }
    for (Run& run : file.deletedRuns) {
        sources.push_back({&run, std::string(kDeletedRunName)});
    }
    std::erase_if(sources, [](const PinSource& source) { return source.run->pins.empty(); });
    return sources;
}

PinState stateOfPins(const PinSource& source, const ProjectFile& file) {
    if (sameProblem(*source.run->model, file.project)) {
        return PinState::Current;
    }
    const bool answersBrief = source.layout != kNone && !briefHasChanged(*file.layouts, file.project);
    return answersBrief ? PinState::OtherLayout : PinState::OutOfDate;
}

} // namespace

void settlePinNames(ProjectFile& file) {
    std::vector<ProjectPin> earlier;
    std::vector<std::string> names;
    for (const PinSource& source : pinSourcesOf(file)) {
        Run& run = *source.run;
        for (Pin& pin : std::exchange(run.pins, {})) {
            const int twin = findPin(earlier, *run.model, pin.design.design);
            if (twin == kNone || earlier[twin].name != pin.name) {
                earlier.push_back({.name = pin.name, .model = run.model, .design = pin.design});
                pin.name = freePinName(pin.name, names);
                names.push_back(pin.name);
                run.pins.push_back(std::move(pin));
            }
        }
    }
}

std::vector<ProjectPin> pinsOf(ProjectFile file) {
    settlePinNames(file);
    std::vector<ProjectPin> pins;
    for (const PinSource& source : pinSourcesOf(file)) {
        std::ranges::move(pinsOfRun(*source.run, source.origin, stateOfPins(source, file), source.layout),
                          std::back_inserter(pins));
    }
    return pins;
}

} // namespace trussfront
