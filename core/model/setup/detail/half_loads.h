#pragma once

#include <string_view>
#include <vector>

#include "core/model/project.h"

// A brief loads one half of a symmetric truss, and lets that case stand for its mirror image.

namespace trussfront {

inline constexpr std::string_view kOnHalf = " on half";
inline constexpr std::string_view kOnOtherHalf = " on the other half";

/// A brief's cases on one half that stand for no other, since the halves differ in shape, groups, restraints
/// or point loads, and whose other half has no case of its own.
std::vector<int> casesLackingOtherHalf(const Project& project);

/// Gives each of those its other half, and makes preset combinations anew.
void addOtherHalves(Project& project);

} // namespace trussfront
