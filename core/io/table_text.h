#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/io/number_text.h"

namespace trussfront {

inline constexpr std::size_t kMostTableCells = 10'000'000;

struct TableRow {
    int line = 0;                   ///< Where it stands in the text or sheet, from 1.
    std::vector<std::string> cells; ///< Trimmed and unquoted. Rows may differ in length.
};

/// Cells of text, as a CSV file, the clipboard or a workbook's sheet holds them.
struct TextTable {
    std::string name; ///< How messages call it, where there are several.
    bool isSheet = false;
    std::string title;                              ///< The name of a workbook's sheet.
    std::vector<TableRow> rows;                     ///< Without the empty ones.
    DecimalMark decimalMark = DecimalMark::Unknown; ///< For parseNumber().
};

/// Splits UTF-8 text at whichever of tabs, semicolons, commas, bars or spaces it uses. The decimal mark is
/// the one that its numbers or its separator show, else `usualMark`. Throws InputError for a quote left open.
TextTable splitTable(std::string_view text, DecimalMark usualMark = DecimalMark::Unknown);

/// Tab-separated text for the clipboard. Text that a spreadsheet would run as a formula gets an apostrophe,
/// which splitTable() takes off again.
std::string joinTable(std::span<const std::vector<std::string>> rows);

/// A column's heading, such as "X (mm)", "Area [cm²]" or "Fy_kN", in its two parts.
struct Heading {
    std::string name;
    std::string unit; ///< Empty where there is none.
};

Heading splitHeading(std::string_view text);

/// Splits at LF, CRLF or CR.
std::vector<std::string_view> splitLines(std::string_view text);

} // namespace trussfront
