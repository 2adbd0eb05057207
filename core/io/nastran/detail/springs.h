#pragma once

#include "core/io/nastran/nastran_model.h"

namespace trussfront {

/// Adds CELAS1, CELAS2 and CBUSH to Deck::springs. The supports must have been read.
void readSprings(NastranModel& model);

} // namespace trussfront
