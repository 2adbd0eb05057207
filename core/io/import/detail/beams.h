#pragma once

#include <span>
#include <string_view>

#include "core/io/import/deck.h"

namespace trussfront {

/// Notes that a beam with rigid ends became a pinned member. That changes the answer unless the beam is as
/// slender as a wire, which is how a frame program is made to hold a truss. `inertia` is the greater second
/// moment of area: 0 for a beam that is hinged at both ends, and absent where it is unknown.
void noteLostBending(Deck& deck, int member, std::optional<double> inertia, std::string_view where,
                     ImportNotes& notes);

/// Shares a force on a beam out to its ends, and notes the bending that this loses.
void addLoadAlongBeam(Deck& deck, int member, Vec3 force, double fractionAlong, std::string_view where,
                      ImportNotes& notes);

/// No less than the greater second moment of a section that has these dimensions.
double mostInertiaOf(double area, std::span<const double> dimensions);

} // namespace trussfront
