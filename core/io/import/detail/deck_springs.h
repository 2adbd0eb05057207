#pragma once

#include "core/io/import/deck.h"

namespace trussfront {

/// Turns each of Deck::springs into a spring of a node or into a member, or else notes it as left out. The
/// supports and the load cases must be complete.
void placeSprings(Deck& deck, ImportNotes& notes);

} // namespace trussfront
