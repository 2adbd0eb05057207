#pragma once

#include "core/io/import/deck.h"

namespace trussfront {

/// Makes one member of each straight row of like beams that nothing else joins. Pins between them would be a
/// mechanism, and would shorten the length over which the member buckles. The project must be valid.
void joinMeshedBeams(Deck& deck, ImportNotes& notes);

} // namespace trussfront
