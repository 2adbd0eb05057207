#pragma once

#include "core/io/tables/detail/block.h"
#include "core/io/tables/table_model.h"

namespace trussfront::tables {

/// Whether the text has the form "ULS = 1.35 Dead + 1.5 Wind".
bool isCombinationText(std::string_view text);

/// Gives the columns of a table such as "Combination, Dead, Wind" their meanings, if the block is one.
void findFactorColumns(Block& block);

/// Reads both forms, once the load cases are there. One that names an unknown case is left out as a doubt.
void readCombinations(TableModel& model, std::span<const Block> blocks, std::span<Remark> remarks);

} // namespace trussfront::tables
