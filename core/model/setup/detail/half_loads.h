#pragma once

#include <string_view>
#include <vector>

#include "core/model/project.h"

// Loads on half of a span. A brief loads one half of a symmetric truss, and lets that case stand for its
// mirror image.

namespace trussfront {

inline constexpr std::string_view kOnHalf = " on half";
inline constexpr std::string_view kOnOtherHalf = " on the other half";

enum class Half { First, Second };

/// The case's forces on one half: by x along a span, and towards +y first on a dome. What lies across the
/// middle is in both halves.
LoadCase halfOf(const Project& project, LoadCase whole, Half half);

/// A brief's cases on one half that stand for no other, since the halves differ in shape, groups, restraints
/// or point loads, and whose other half has no case of its own.
std::vector<int> casesLackingOtherHalf(const Project& project);

/// Gives each of those its other half, and makes preset combinations anew.
void addOtherHalves(Project& project);

/// The live loads and snows of a plane truss that lie on both sides of midspan, and have no other case of
/// their kind. On one half alone they would reverse diagonals, or bend an arch.
std::vector<int> casesOnWholeSpanOnly(const Project& project);

/// Gives each of those a case for each half, and makes preset combinations anew.
void addBothHalves(Project& project);

} // namespace trussfront
