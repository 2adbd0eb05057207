#pragma once

#include <array>
#include <span>
#include <vector>

#include "ui/scene/solid_profile.h"

// Members as prisms in space. At each node the stoutest member runs through, mitred to the one that continues
// it, and the others are cut to its surface, as a fabricator would cut them.

namespace trussfront {

struct SolidEnd {
    int node = kNone;
    Vec3 at;
    Vec3 inward;        ///< The unit vector from the node along the member.
    int host = kNone;   ///< The solid on whose seat it ends.
    Vec3 mitre;         ///< The normal of the plane through the node that cuts it; zero for none.
    double overrun = 0; ///< How far it runs past the node, to give the others something to end on.
};

struct MemberSolid {
    int member = kNone;
    const SolidProfile* profile = nullptr;
    std::array<SolidEnd, 2> ends;
    double length = 0;
    Vec3 across;  ///< The direction of the profile's x.
    Vec3 inPlane; ///< That of its y.

    Vec3 axis() const { return ends[0].inward; }
    Vec3 pointAt(double share) const { return ends[0].at + share * length * axis(); }
    /// A point or a direction of the profile, in space.
    Vec3 offsetOf(Vec3 corner) const { return corner.x * across + corner.y * inPlane; }
};

/// One for each of `members` that has a length and a profile. They refer to `profiles`.
std::vector<MemberSolid> memberSolids(const Project& project, std::span<const int> members,
                                      std::span<const Vec3> positions,
                                      std::span<const SolidProfile> profiles);

/// How far from the node the edge at `offset` from the member's axis stops. Negative where it runs past it.
double setbackOf(std::span<const MemberSolid> solids, const MemberSolid& solid, int end, Vec3 offset);

} // namespace trussfront
