#include "core/io/import/detail/beams.h"

#include <cmath>

namespace trussfront {

void noteLostBending(const Deck& deck, int member, std::optional<double> inertia, std::string_view where,
                     ImportNotes& notes) {
    // The rigid joints of a triangulated frame add bending stresses of about 20 r/L times the axial ones,
    // which is 2% at this slenderness.
    constexpr double kSlendernessOfWire = 1000;
    const double area = deck.project.groups[deck.project.members[member].group].area;
    if (inertia && kSlendernessOfWire * std::sqrt(*inertia / area) <= norm(deck.span(member))) {
        notes.passOver("the bending of a hinged or very slender beam, which became a pinned member", where);
    } else {
        notes.leaveOut("the bending stiffness and rigid ends of a beam, which became a pinned member", where);
    }
}

} // namespace trussfront
