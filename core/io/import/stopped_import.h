#pragma once

#include "core/io/import/import.h"

namespace trussfront {

/// What Import::tables would be, for an import that stopped. Empty where the sources are no tables, or cannot
/// even be cut into cells.
std::vector<ImportedTable> previewTables(std::span<const ImportSource> sources, const ImportOptions& options);

} // namespace trussfront
