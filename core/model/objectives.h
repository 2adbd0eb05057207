#pragma once

#include <string>

#include "core/model/project.h"

namespace trussfront {

/// "Mass", "Displacement", "Frequency 2".
std::string objectiveName(const Objective& objective);

/// The name, which says so where only some nodes count: "Displacement, node 7", "Displacement, 4 nodes".
std::string objectiveLabel(const Objective& objective, const Project& project);

Quantity objectiveQuantity(const Objective& objective);

bool isMaximised(const Objective& objective);

/// The index of the project's first objective of this type, or kNone.
int findObjective(const Project& project, ObjectiveType type);

/// The highest mode that a limit or an objective names; 0 where vibration plays no part.
int modesNeeded(const Project& project);

/// "Snow or Wind", or nothing for a gauge that measures in the service cases.
std::string gaugedCaseNames(const Gauge& gauge, const Project& project);

/// Measures every node: by the length of its movement where an objective or a limit does, and else axis by
/// axis.
Gauge gaugeOfAllNodes(const Project& project);

} // namespace trussfront
