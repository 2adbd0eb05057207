#pragma once

#include "core/io/number_text.h"
#include "ui/panels/records/column.h"

namespace trussfront {

/// The selected cells of a table: every pairing of these, each in rising order and not empty.
struct CellBlock {
    std::vector<int> rows;
    std::vector<int> columns;
    std::vector<int>
        hidden; ///< The table's columns that are out of sight, in rising order. None is in `columns`.
};

/// Tab-separated text for a spreadsheet.
std::string copyRecords(const Records& records, const Project& project, const CellBlock& block,
                        bool withHeadings, DecimalMark mark);

/// Writes a spreadsheet's cells from the block's first one on, adding rows as needed; one value fills the
/// block. Under a row of headings, columns are matched by name and units are read from the headings. Rows
/// that bring their key, such as an id or a load's node, go to the row that has it, or to a new one, wherever
/// the block is. Throws InputError, naming the line.
void pasteRecords(const Records& records, Project& project, const CellBlock& block, std::string_view text,
                  DecimalMark usualMark);

} // namespace trussfront
