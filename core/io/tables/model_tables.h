#pragma once

#include <span>

#include "core/io/import/import.h"
#include "core/io/table_text.h"

namespace trussfront {

/// Makes a project of tables of nodes, members, supports, loads, groups, materials and sections, each known
/// by its headings and its contents. A sheet may hold several. Throws InputError where a column could mean
/// two things, until ImportOptions::columns says which.
Import readModelTables(std::span<const TextTable> sheets, const ImportOptions& options, ImportNotes& notes);

/// How readModelTables() understands the sheets, with the questions at which it would stop. Throws InputError
/// only where no choice of meanings can help.
std::vector<ImportedTable> previewSheets(std::span<const TextTable> sheets, const ImportOptions& options);

} // namespace trussfront
