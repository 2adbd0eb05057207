#include "core/io/dxf/dxf_reader.h"

#include <utility>

#include "core/io/dxf/detail/line_model.h"
#include "core/text.h"

namespace trussfront {

Import readDxf(std::string_view text, const ImportOptions& options, ImportNotes& notes) {
    const Drawing drawing = parseDrawing(text);
    DrawingLines drawn = linesOf(drawing, options.layersLeftOut, notes);
    if (drawn.layers.empty()) {
        throw InputError(
            "the drawing has no straight lines in model space. Draw each member as a line or polyline");
    }
    return importLines(std::move(drawn), drawing.unitsCode, options, notes);
}

std::string dxfCodePage(std::string_view bytes) {
    constexpr std::size_t kHeaderBytes = 2048;
    const std::string header = upperCase(bytes.substr(0, kHeaderBytes));
    const std::size_t at = header.find("ANSI_", header.find("$DWGCODEPAGE"));
    return at == std::string::npos
               ? ""
               : "CP" + header.substr(at + 5, header.find_first_not_of("0123456789", at + 5) - at - 5);
}

} // namespace trussfront
