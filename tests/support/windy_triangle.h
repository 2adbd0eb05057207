#pragma once

#include "core/model/project.h"

namespace trussfront::test {

/// 8 m wide and 3 m high, on a pin at A and a spring of 1,000 kN/m at B. Dead load gives each support 5 kN.
/// The wind, 40 kN at the apex, lifts A and presses B by 40 × 3 / 8 = 15 kN.
inline Project windyTriangle() {
    Project project{.units = {LengthUnit::Metre, ForceUnit::Kilonewton, MassUnit::Kilogram}};
    project.materials = {
        {.id = "steel", .modulus = 2e8, .density = 7850, .tension = 2e5, .compression = 2e5}};
    project.groups = {{.id = "G", .material = 0, .area = 1e-3, .range = Range{1e-4, 1e-2}}};
    project.nodes = {{.id = "A", .fixed = {true, true, false}},
                     {.id = "B", .at = {8, 0}, .springs = {0, 1000}},
                     {.id = "C", .at = {4, 3}}};
    project.members = {{"left", {0, 2}, 0}, {"right", {2, 1}, 0}, {"tie", {0, 1}, 0}};
    project.loadCases = {{.id = "Dead", .loads = {{2, {0, -10}}}}, {.id = "Wind", .loads = {{2, {40, 0}}}}};
    project.combinations = {{"ULS 1", {{0, 1.35}}, CombinationUse::Strength},
                            {"ULS 2", {{0, 1}, {1, 1.5}}, CombinationUse::Strength},
                            {"SLS", {{0, 1}, {1, 1}}, CombinationUse::Service}};
    project.objectives = {{ObjectiveType::Mass}};
    return project;
}

} // namespace trussfront::test
