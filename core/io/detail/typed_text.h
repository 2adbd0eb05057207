#pragma once

#include <string_view>

#include "core/io/table_text.h"

namespace trussfront {

/// In a file that was typed for a program, the headings seldom follow the numbers' separator: they stand in a
/// comment, between commas, or with a space before their units. This splits such a line anew, so that it has
/// a heading for each cell of the row below. Where spaces separate, it also makes any other comment or
/// sentence one cell.
void fitHeadingsToRows(TextTable& table, std::string_view text, bool spacesSeparate);

} // namespace trussfront
