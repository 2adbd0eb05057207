#pragma once

#include "core/io/tables/detail/block.h"
#include "core/model/project.h"

namespace trussfront::tables {

/// The blocks of each sheet, from the top and then from the left. `base` is the project that they add to, or
/// null. Stray numbers are noted, and all other text goes to `remarks`.
std::vector<Block> findBlocks(std::span<const TextTable> sheets, const Project* base,
                              std::vector<Remark>& remarks, ImportNotes& notes);

/// Cuts apart tables that stand side by side with no empty column between them, and joins the parts of one
/// that has an empty column in its middle.
std::vector<Block> regrouped(std::vector<Block> blocks);

} // namespace trussfront::tables
