#pragma once

#include <string_view>
#include <vector>

#include "core/io/import/import_notes.h"
#include "core/io/table_text.h"

namespace trussfront {

/// The visible sheets of an XLSX workbook, with the values that their formulas last gave. Merged cells repeat
/// their value.
std::vector<TextTable> readWorkbook(std::string_view bytes, ImportNotes& notes);

/// The sheets of a workbook, or the one table of a text file in any encoding.
std::vector<TextTable> readTables(std::string_view bytes, ImportNotes& notes);

} // namespace trussfront
