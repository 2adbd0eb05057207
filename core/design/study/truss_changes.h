#pragma once

#include <vector>

#include "core/model/design.h"

namespace trussfront {

struct NodeMove {
    int node = kNone; ///< Of the second truss.
    Vec3 from;
    Vec3 to;
};

/// What an engineer would mark on a drawing of one truss to make it another.
struct TrussChanges {
    // Members of the second truss.
    std::vector<int> resized; ///< With another section, area or material.
    std::vector<int> added;
    // Members of the first.
    std::vector<int> resizedFrom; ///< For each of `resized`.
    std::vector<int> removed;

    std::vector<NodeMove> moved;
};

/// Whether two groups have the same material, and the same section or areas within half a percent.
bool isSameSize(const Project& first, const Design& firstDesign, int firstGroup, const Project& second,
                const Design& secondDesign, int secondGroup);

/// The projects must be in the same units, and may be any two trusses. Where one is an edit of the other,
/// nodes are paired by their ids; otherwise only those in the same place are. A member is paired with one
/// that joins the same nodes.
TrussChanges changesBetween(const Project& first, const Design& firstDesign, const Project& second,
                            const Design& secondDesign);

} // namespace trussfront
