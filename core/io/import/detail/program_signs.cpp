#include "core/io/import/detail/program_signs.h"

#include <algorithm>

#include "core/io/import/detail/words.h"
#include "core/io/number_text.h"

namespace trussfront {
namespace {

using OpeningLines = std::span<const std::string>;

bool hasLine(OpeningLines lines, std::string_view start, std::string_view part = {}) {
    return std::ranges::any_of(lines, [&](const std::string& line) {
        return line.starts_with(start) && line.find(part) != std::string::npos;
    });
}

/// A table may have a title that starts with STAAD and STAAD's captions, but it has no commands.
bool looksLikeStaad(OpeningLines lines) {
    const auto first =
        std::ranges::find_if(lines, [](const std::string& line) { return !line.starts_with('*'); });
    const auto isCommand = [](const std::string& line) {
        return (line.starts_with("UNIT ") || line.starts_with("FINI") || line.starts_with("PERF")) &&
               line.find_first_of(",;:") == std::string::npos;
    };
    return first != lines.end() && first->starts_with("STAAD") && hasLine(lines, "JOI", "COO") &&
           std::ranges::any_of(lines, isCommand);
}

/// SAP2000's tables in a spreadsheet have the same captions, but no equals signs. The last form is version
/// 7's.
bool looksLikeSap2000(OpeningLines lines) {
    return (hasLine(lines, "TABLE:") && (hasLine(lines, "JOINT=") || hasLine(lines, "PROGRAMNAME="))) ||
           (std::ranges::count(lines, "SYSTEM") > 0 && (hasLine(lines, "DOF=") || hasLine(lines, "L=")));
}

bool looksLikeOpenSees(OpeningLines lines) {
    return hasLine(lines, "IMPORT OPENSEES", " AS ") || hasLine(lines, "IMPORT OPENSEESPY.") ||
           hasLine(lines, "FROM OPENSEES", " IMPORT ") ||
           (hasLine(lines, "MODEL", "-NDM") || hasLine(lines, "OPS.MODEL(") || hasLine(lines, "OP.MODEL("));
}

/// Nothing but comments and OBJ's own statements comes before its first vertices.
bool looksLikeObj(OpeningLines lines) {
    static const std::vector<std::string_view> kBefore = wordsOf("MTLLIB USEMTL O G S");
    int vertices = 0;
    for (const std::string& line : lines) {
        const std::vector<std::string_view> words = wordsOf(line);
        if (words.size() >= 4 && words[0] == "V" && std::all_of(&words[1], &words[3] + 1, isNumber)) {
            ++vertices;
        } else if (!words.empty() && !line.starts_with('#') && std::ranges::count(kBefore, words[0]) == 0) {
            break;
        }
    }
    return vertices >= 2;
}

} // namespace

std::optional<FileFormat> programThatWrote(std::span<const std::string> lines) {
    if (looksLikeStaad(lines)) {
        return FileFormat::Staad;
    }
    if (looksLikeSap2000(lines)) {
        return FileFormat::Sap2000;
    }
    if (looksLikeOpenSees(lines)) {
        return FileFormat::OpenSees;
    }
    return looksLikeObj(lines) ? std::optional(FileFormat::Obj) : std::nullopt;
}

} // namespace trussfront
