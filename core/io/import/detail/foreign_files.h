#pragma once

#include <span>
#include <string_view>

#include "core/io/table_text.h"

// Files that people try and that are not read. Each function throws InputError, naming the format and saying
// what to do instead, if the file is one of them.

namespace trussfront {

void refuseByContent(std::string_view bytes);

/// For a file whose content tells nothing.
void refuseByName(std::string_view fileName);

/// The Structural Analysis Format is a workbook with sheets of fixed names.
void refuseSaf(std::span<const TextTable> sheets);

} // namespace trussfront
