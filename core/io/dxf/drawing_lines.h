#pragma once

#include <array>
#include <string>
#include <vector>

#include "core/io/dxf/drawing.h"
#include "core/io/import/import.h"

namespace trussfront {

inline constexpr std::size_t kMostDrawnLines = 500'000;

struct DrawnLine {
    std::array<Vec3, 2> ends;
    int layer = 0;
};

struct DrawingLines {
    std::vector<DrawnLine> lines;      ///< In world coordinates, from the layers that are included.
    std::vector<ImportedLayer> layers; ///< Every layer that has lines, as first spelt.
    std::vector<ImportedLayer> blocks; ///< The same for blocks, counting lines on included layers only.
};

/// The straight lines of model space, with polylines taken apart and blocks placed. `layersLeftOut` is as in
/// ImportOptions.
DrawingLines linesOf(const Drawing& drawing, const std::optional<std::vector<std::string>>& layersLeftOut,
                     ImportNotes& notes);

/// The same, without the layers and the blocks that `options` leave out.
DrawingLines chosenLinesOf(const Drawing& drawing, const ImportOptions& options, ImportNotes& notes);

} // namespace trussfront
