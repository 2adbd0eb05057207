#pragma once

#include <string_view>

#include "core/io/import/import.h"

namespace trussfront {

/// Makes a truss of the lines and polylines in a Wavefront OBJ file. Its groups or objects are the layers.
Import readObj(std::string_view text, const ImportOptions& options, ImportNotes& notes);

} // namespace trussfront
