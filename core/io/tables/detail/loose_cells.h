#pragma once

#include "core/io/tables/detail/heading_rows.h"
#include "core/model/project.h"

// What else a sheet holds beside headings and rows of data. `nodes` are the likely names of nodes.

namespace trussfront::tables {

/// "Load case, 2" or "Case:, Wind", in two cells.
bool isCaseCaption(Cells cells);

/// One cell of text or, where the cells stand `apart` from any table, several.
std::optional<std::string> captionIn(Cells cells, const IdSet& nodes, bool apart);

/// "E, 200, GPa" or "Area = 10 cm²", as a column of one cell.
std::optional<Column> labelledValueIn(Cells cells, const IdSet& nodes);

bool isSumRow(Cells cells);

/// "NODE" or "LOAD", as some programs start every row.
bool isRowTag(const std::string& cell);

/// Whether the row starts with a node, or names two.
bool isDataOfNodes(Cells cells, const IdSet& nodes);

/// Whether the row belongs to a block that has no headings.
bool continuesBareBlock(const Block& block, Cells cells, const IdSet& nodes);

/// Text that could pass for a value: "ULS = 1.35 Dead + 1.5 Wind", or "1. All loads in kN".
std::optional<std::string> sentenceIn(Cells cells);

/// Text that stands before two numbers, as the name of a node does.
IdSet likelyNodeNames(std::span<const TextTable> sheets, const Project* base);

/// A file of nothing but "1,5", "5,6"… passes for one column with decimal commas, which no model is.
std::optional<TextTable> asPairs(const TextTable& sheet);

/// A lone "END", or the bracket that closes a MATLAB matrix.
bool endsTable(Cells cells);

} // namespace trussfront::tables
