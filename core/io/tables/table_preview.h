#pragma once

#include <string>
#include <vector>

namespace trussfront {

enum class ColumnMeaning; // See column_meaning.h.

/// The user's word on what a column holds, which overrides what the reader would infer.
struct ColumnChoice {
    int table = 0;      ///< Its number in Import::tables, from 1. With 0, every table that has the column.
    std::string column; ///< Its heading or, with a table, its letter. Empty: all columns of the table.
    ColumnMeaning meaning{};
};

struct ImportedColumn {
    std::string letter;
    std::string heading;
    std::vector<std::string> firstCells;
    ColumnMeaning meaning{};
    std::string question; ///< Why the import cannot go on until the user chooses this column's meaning.
};

/// A block of cells that was found in a sheet, and how it was understood.
struct ImportedTable {
    std::string place; ///< "line 7" or "sheet "Nodes", row 7".
    std::string caption;
    std::string kind; ///< "nodes", "supports and loads", "not read".
    int rows = 0;
    std::vector<ImportedColumn> columns;
};

} // namespace trussfront
