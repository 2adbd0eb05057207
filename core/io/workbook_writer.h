#pragma once

#include <span>
#include <string>

#include "core/io/results/result_table.h"

// Tables for spreadsheets. Numbers are numbers, at full precision and in their headings' units; text never
// becomes a formula.

namespace trussfront {

/// The bytes of an XLSX file with a sheet for each table, named after its title. Throws FileError.
std::string tablesWorkbook(std::span<const ResultTable> tables);

/// What a workbook has beside its tables.
struct WorkbookHeading {
    std::string line;    ///< At the head of every printed page.
    std::string logoPng; ///< The bytes of a picture, or none.
    int logoSheet = 0;   ///< It stands beside this table.
};

std::string headedWorkbook(std::span<const ResultTable> tables, const WorkbookHeading& heading);

/// UTF-8 with a byte-order mark, which Excel needs. Each table stands under its title, after an empty line.
std::string tablesCsv(std::span<const ResultTable> tables);

} // namespace trussfront
