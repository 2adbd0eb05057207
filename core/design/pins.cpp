#include "core/design/pins.h"

#include <fmt/format.h>
#include <algorithm>

#include "core/design/design_numbers.h"
#include "core/model/objectives.h"
#include "core/text.h"

namespace trussfront {
namespace {

/// "A", …, "Z", "AA", …
std::string pinLetters(int index) {
    constexpr int kLetters = 26;
    const auto letter = static_cast<char>('A' + index % kLetters);
    return index < kLetters ? std::string(1, letter) : pinLetters(index / kLetters - 1) + letter;
}

std::string candidatePinName(std::string_view wanted, int attempt) {
    if (wanted.empty()) {
        return "Option " + pinLetters(attempt);
    }
    return attempt == 0 ? std::string(wanted) : fmt::format("{} ({})", wanted, attempt + 1);
}

/// The objectives that measure the same as `objective` does in `owner`.
std::vector<int> namesakesIn(const Project& project, const Objective& objective, const Project& owner) {
    const std::string label = objectiveLabel(objective, owner);
    std::vector<int> namesakes;
    for (int k = 0; k < countOf(project.objectives); ++k) {
        if (objectiveLabel(project.objectives[k], project) == label) {
            namesakes.push_back(k);
        }
    }
    return namesakes;
}

} // namespace

std::vector<ProjectPin> pinsOfRun(const Run& run, std::string_view origin, PinState state, int layout) {
    std::vector<ProjectPin> pins;
    pins.reserve(run.pins.size());
    for (const Pin& pin : run.pins) {
        pins.push_back({.name = pin.name,
                        .model = run.model,
                        .design = pin.design,
                        .origin = std::string(origin),
                        .state = state,
                        .number = numberOfDesign(run, pin.design.design),
                        .layout = layout});
    }
    return pins;
}

std::string_view pinCaveat(PinState state) {
    switch (state) {
    case PinState::Current:
        return {};
    case PinState::OtherLayout:
        return "another layout";
    case PinState::OutOfDate:
        break;
    }
    return "out of date";
}

std::optional<double> pinObjective(const ProjectPin& pin, const Project& project, int objective) {
    const Objective& wanted = project.objectives[objective];
    const std::vector<int> ours = namesakesIn(project, wanted, project);
    const std::vector<int> theirs = namesakesIn(*pin.model, wanted, project);
    // Two displacements may have one label, and then only their order tells them apart.
    if (ours.size() != theirs.size()) {
        return std::nullopt;
    }
    const int match = theirs[std::ranges::find(ours, objective) - ours.begin()];
    return pin.design.objectives[match] *
           conversionFactor(objectiveQuantity(wanted), pin.model->units, project.units);
}

int findPin(std::span<const ProjectPin> pins, const Project& model, const Design& design) {
    const auto found = std::ranges::find_if(pins, [&](const ProjectPin& pin) {
        return pin.design.design == design && sameProblem(*pin.model, model);
    });
    return found == pins.end() ? kNone : static_cast<int>(found - pins.begin());
}

std::string freePinName(std::string_view wanted, std::span<const std::string> taken) {
    for (int attempt = 0;; ++attempt) {
        std::string name = candidatePinName(trimmed(wanted), attempt);
        if (std::ranges::find(taken, name) == taken.end()) {
            return name;
        }
    }
}

Run pinsAloneOf(Run run) {
    fixDesignNumbers(run);
    run.designs.clear();
    run.closest.reset();
    run.history.clear();
    return run;
}

} // namespace trussfront
