#pragma once

#include "core/io/tables/detail/block.h"
#include "core/io/tables/table_model.h"

namespace trussfront::tables {

/// Adds the blocks to the model by the meanings of their columns, and notes the columns that it does not
/// read. Throws InputError for the first question that a column still has.
void buildModel(TableModel& model, std::span<const Block> blocks);

/// Makes a flat model 2D unless it is loaded across its plane, which becomes the x–y plane if `mayTurn`.
void settleDimensions(TableModel& model, bool mayTurn);

/// Says what was left out of a block, and what was taken from its contents.
void noteColumns(const Block& block, ImportNotes& notes);

} // namespace trussfront::tables
