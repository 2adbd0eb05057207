#pragma once

#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/design/run.h"

// A pin is stored in the run that it came from, but belongs to the project: it outlives edits and that run.

namespace trussfront {

enum class PinState {
    Current,     ///< Its model poses the same problem as the project's.
    OtherLayout, ///< It answers the project's brief with another truss.
    OutOfDate,
};

/// A pin with all that is needed to show it apart from its run.
struct ProjectPin {
    std::string name; ///< No other pin of the project has it.
    /// What it was made on. Its figures are in this model's units, and its verdict holds for this model only.
    std::shared_ptr<const Project> model;
    RatedDesign design;
    std::string origin; ///< "run 2", the name of a layout, or kDeletedRunName.
    PinState state = PinState::Current;
    int number = kNone; ///< In its run, if it has one there.
    int layout = kNone; ///< Which of the project's layouts it is of.
};

inline constexpr std::string_view kDeletedRunName = "a deleted run";

/// The run's pins, given what all of them share.
std::vector<ProjectPin> pinsOfRun(const Run& run, std::string_view origin, PinState state,
                                  int layout = kNone);

/// What must stand beside the pin's verdict: "out of date", "another layout", or nothing.
std::string_view pinCaveat(PinState state);

/// The pin's value of one of the project's objectives, in the project's units. Empty where the pin's model
/// has no such objective.
std::optional<double> pinObjective(const ProjectPin& pin, const Project& project, int objective);

/// The index of the pin that is this design of this problem, or kNone.
int findPin(std::span<const ProjectPin> pins, const Project& model, const Design& design);

/// `wanted`, or "`wanted` (2)" if that is taken. Where nothing is wanted: "Option A", "Option B" and so on.
std::string freePinName(std::string_view wanted, std::span<const std::string> taken);

/// What is left of a deleted run: its model, its pins and their numbers.
Run pinsAloneOf(Run run);

} // namespace trussfront
