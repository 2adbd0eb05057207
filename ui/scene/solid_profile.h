#pragma once

#include <vector>

#include "core/model/design.h"

namespace trussfront {

/// A group's cross-section as it is drawn at true size, about its centroid. y lies in the truss's plane and x
/// across it, so a turned section has its width along y. Every loop runs anticlockwise.
struct SolidProfile {
    std::vector<std::vector<Vec3>> outlines; ///< Two for a double angle; none for a removed group.
    std::vector<Vec3> bore;                  ///< Of a tube.
    /// The convex surface on which other members end. Empty where they run on to the node, beside its plates.
    std::vector<Vec3> seat;
    double reach = 0;        ///< From the centroid to the farthest corner.
    double thickness = 0;    ///< Overall, along y.
    bool isBareArea = false; ///< Its shape is unknown, so it is drawn as a round bar of its area.
};

/// For each group. `scale` is in pixels for a unit of length: it says how many facets a circle needs, and 0
/// gives the fewest.
std::vector<SolidProfile> solidProfiles(const Project& project, const Design& design, double scale);

} // namespace trussfront
