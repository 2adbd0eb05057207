#pragma once

#include "ui/scene/camera.h"
#include "ui/scene/member_solids.h"

namespace trussfront {

/// A stretch of a solid, between two shares of its length.
struct SolidPiece {
    int solid = kNone;
    double from = 0;
    double to = 1;
};

/// An order of painting in which each piece covers only what lies behind it. A PDF has no depth buffer, and
/// sorting by middles goes wrong for long members, so each two that overlap on the screen are compared where
/// they come closest. Members that cover each other in a ring are cut into pieces.
std::vector<SolidPiece> paintingOrder(std::span<const MemberSolid> solids, const Camera& camera);

} // namespace trussfront
