#include "core/io/dxf/dxf_reader.h"

#include <utility>

#include "core/io/dxf/detail/line_model.h"
#include "core/model/setup/ids.h"
#include "core/text.h"

namespace trussfront {
namespace {

/// A group has its layer's name, unless the layer's record holds the one that it had when it was exported.
void restoreGroupNames(const Drawing& drawing, std::vector<Group>& groups) {
    const auto storedName = [&](const Group& group) { return drawing.groupNames.find(upperCase(group.id)); };
    IdSource ids;
    for (const Group& group : groups) {
        if (storedName(group) == drawing.groupNames.end()) {
            ids.named(group.id);
        }
    }
    for (Group& group : groups) {
        if (const auto stored = storedName(group); stored != drawing.groupNames.end()) {
            group.id = ids.named(stored->second);
        }
    }
}

} // namespace

Import readDxf(std::string_view text, const ImportOptions& options, ImportNotes& notes) {
    const Drawing drawing = parseDrawing(text);
    DrawingLines drawn = chosenLinesOf(drawing, options, notes);
    if (drawn.layers.empty()) {
        throw InputError(
            "the drawing has no straight lines in model space. Draw each member as a line or polyline");
    }
    Import result = importLines(std::move(drawn), drawing.unitsCode, options, notes);
    restoreGroupNames(drawing, result.file.project.groups);
    return result;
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
