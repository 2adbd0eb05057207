#pragma once

#include "core/io/import/import_notes.h"
#include "core/io/tables/detail/block.h"

// A remark is obeyed only if every word of it is understood. Any other is listed in the notes.

namespace trussfront::tables {

/// Gives the blocks the sense that remarks such as "Loads are positive downward" state. Comes before their
/// columns have meanings.
void takeStatedSenses(std::span<Block> blocks, std::span<const Remark> remarks);

/// Gives columns with no unit those of remarks such as "Forces in N". Comes after they have meanings.
void takeStatedUnits(std::span<Block> blocks, std::span<Remark> remarks, ImportNotes& notes);

/// Lists the remarks that were not used: as doubts, if they speak of what changes the answer.
void noteRemarks(std::span<const Block> blocks, std::span<const Remark> remarks, ImportNotes& notes);

} // namespace trussfront::tables
