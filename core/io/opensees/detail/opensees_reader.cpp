#include "core/io/opensees/detail/opensees_reader.h"

#include "core/io/opensees/detail/scripts.h"
#include "core/io/table_text.h"
#include "core/text.h"

namespace trussfront {
namespace {

/// Python imports OpenSees or calls its commands with brackets, and Tcl does neither.
bool showsPython(std::string_view line) {
    line = trimmed(line);
    return line.starts_with("import ") ||
           (line.starts_with("from ") && line.find(" import ") != std::string_view::npos) ||
           line.starts_with("ops.") || line.starts_with("op.");
}

} // namespace

FrameModel readOpenSees(std::string_view text, ImportNotes& notes) {
    bool isPython = false;
    std::string script;
    for (const std::string_view line : splitLines(text)) {
        isPython |= showsPython(line);
        script.append(line.substr(0, line.find_last_not_of(" \t") + 1)).push_back('\n');
    }
    opensees::Domain domain(notes);
    if (!isPython) {
        opensees::readTcl(script, domain);
    } else if (std::optional<FrameModel> exported = opensees::readExportedScript(script, notes)) {
        return std::move(*exported);
    } else {
        opensees::readPython(script, domain, notes);
    }
    return domain.finish();
}

} // namespace trussfront
