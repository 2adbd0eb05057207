#pragma once

#include <optional>

#include "core/io/opensees/detail/domain.h"

// Each of these takes text whose lines end in LF alone.

namespace trussfront::opensees {

void readTcl(std::string_view text, Domain& domain);

/// Returns the variables as they are at the end.
Variables readPython(std::string_view text, Domain& domain, ImportNotes& notes);

/// The part of an exported script that is the same for every model, and follows its tables.
std::string_view exportedProgram();

/// Reads a script that writeOpenSees() wrote from its tables. Empty for any other, or if its program was
/// edited.
std::optional<FrameModel> readExportedScript(std::string_view text, ImportNotes& notes);

} // namespace trussfront::opensees
