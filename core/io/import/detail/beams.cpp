#include "core/io/import/detail/beams.h"

#include <algorithm>
#include <cmath>

namespace trussfront {

void noteLostBending(Deck& deck, int member, std::optional<double> inertia, std::string_view where,
                     ImportNotes& notes) {
    // The rigid joints of a triangulated frame add bending stresses of about 20 r/L times the axial ones,
    // which is 2% at this slenderness.
    constexpr double kSlendernessOfWire = 1000;
    if (inertia != 0.0) {
        deck.beams.insert(member);
    }
    const double area = deck.project.groups[deck.project.members[member].group].area;
    if (inertia && kSlendernessOfWire * std::sqrt(*inertia / area) <= norm(deck.span(member))) {
        notes.passOver("the bending stiffness of a hinged or very slender beam, which became a pinned member",
                       where);
    } else {
        notes.leaveOut("the bending stiffness and rigid ends of a beam, which became a pinned member", where);
    }
}

void addLoadAlongBeam(Deck& deck, int member, Vec3 force, double fractionAlong, std::string_view where,
                      ImportNotes& notes) {
    deck.addMemberLoad(member, force, fractionAlong);
    const Vec3 span = deck.span(member);
    if (norm(cross(span, force)) > 1e-9 * norm(span) * norm(force)) {
        notes.leaveOut("the bending from a load across a member, which went to its two ends", where);
    } else if (force != Vec3()) {
        notes.assume("a load along a member's axis went to its two ends, so its force is the mean one",
                     where);
    }
}

double mostInertiaOf(double area, std::span<const double> dimensions) {
    return area * std::pow(std::ranges::max(dimensions), 2);
}

} // namespace trussfront
