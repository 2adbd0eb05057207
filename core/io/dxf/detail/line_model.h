#pragma once

#include "core/io/dxf/drawing_lines.h"

namespace trussfront {

inline constexpr int kNoUnitsCode = 0;

/// Welds lines into a truss with a group for each layer. `unitsCode` is as in a DXF header.
Import importLines(DrawingLines drawn, int unitsCode, const ImportOptions& options, ImportNotes& notes);

} // namespace trussfront
