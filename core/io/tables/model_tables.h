#pragma once

#include <span>

#include "core/io/import/import.h"
#include "core/io/table_text.h"

namespace trussfront {

/// Makes a project of tables of nodes, members, supports, loads, groups, materials and sections, each known
/// by its headings and its contents. A sheet may hold several. Throws InputError where a column could mean
/// two things, until ImportOptions::columns says which.
Import readModelTables(std::span<const TextTable> sheets, const ImportOptions& options, ImportNotes& notes);

/// What Import::tables would be, for an import that stopped. Empty where the sources are no tables, or cannot
/// even be cut into cells.
std::vector<ImportedTable> previewTables(std::span<const ImportSource> sources, const ImportOptions& options);

} // namespace trussfront
