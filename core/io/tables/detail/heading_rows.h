#pragma once

#include <span>

#include "core/io/tables/detail/block.h"

namespace trussfront::tables {

/// The part of a row that lies in some columns. It may be shorter than they are wide.
using Cells = std::span<const std::string>;

/// What is around a row that might hold headings.
struct RowSurroundings {
    Cells below;
    const IdSet& nodes;        ///< Names that some row gives to a node, and so are no headings.
    bool startsAfresh = false; ///< No table runs on into this row.
};

bool isHeadingRow(Cells row, const RowSurroundings& around);

/// Whether the row completes the headings above it, as "X, Y" does below "Coordinates".
bool isLowerHeadingRow(Cells upper, Cells row);

/// ",0,1,2": what pandas writes over columns that have no names.
bool numbersColumns(Cells row);

/// Whether it holds only units, such as "mm" or "[kN]".
bool isUnitRow(Cells row);

/// A column with one heading.
Column headedColumn(const std::string& title);

/// The `width` columns under one or two rows of headings, and a row of units. Any of them may be empty.
std::vector<Column> headedColumns(Cells upper, Cells lower, Cells units, int width);

} // namespace trussfront::tables
