#include "core/io/file_format.h"

#include <algorithm>
#include <array>

#include "core/io/import/detail/program_signs.h"
#include "core/io/table_text.h"
#include "core/model/diagnostic.h"
#include "core/text.h"

namespace trussfront {
namespace {

using Lines = std::vector<std::string>;

/// The first lines that are not empty, trimmed and in capitals.
Lines openingLines(std::string_view text) {
    constexpr std::size_t kSampleBytes = 1 << 18;
    Lines lines;
    for (const std::string_view line : splitLines(text.substr(0, kSampleBytes))) {
        if (!trimmed(line).empty()) {
            lines.push_back(upperCase(trimmed(line)));
        }
    }
    return lines;
}

bool anyStartsWith(const Lines& lines, std::initializer_list<std::string_view> starts) {
    return std::ranges::any_of(lines, [&](const std::string& line) {
        return std::ranges::any_of(starts, [&](std::string_view start) { return line.starts_with(start); });
    });
}

bool looksLikeDxf(const Lines& lines) {
    std::size_t at = 0;
    while (at < lines.size() && lines[at] == "999") {
        at += 2;
    }
    return at + 1 < lines.size() && lines[at] == "0" && lines[at + 1] == "SECTION";
}

bool looksLikeNastran(const Lines& lines) {
    const auto hasCard = [&](std::string_view name) {
        return std::ranges::any_of(lines, [&](std::string_view line) {
            const std::size_t field = line.find_first_not_of("*, \t", name.size());
            return line.starts_with(name) && field > name.size() && field < line.size() &&
                   line[field] >= '0' && line[field] <= '9';
        });
    };
    return anyStartsWith(lines, {"BEGIN BULK"}) || std::ranges::count(lines, "CEND") > 0 ||
           (hasCard("GRID") && (hasCard("CROD") || hasCard("CONROD")));
}

/// A title, then the number of nodes alone on its line, then a node's five numbers.
bool looksLikeFrame3dd(const Lines& lines) {
    std::vector<int> counts;
    for (std::size_t i = 1; i < lines.size() && counts.size() < 2; ++i) {
        std::string_view rest = std::string_view(lines[i]).substr(0, lines[i].find_first_of("#%?"));
        const char* separators = rest.find_first_of(";\t") == std::string_view::npos ? " ,\"" : " ;\t\"";
        int count = 0;
        while (rest.find_first_not_of(separators) != std::string_view::npos) {
            rest.remove_prefix(rest.find_first_not_of(separators));
            const std::string_view word = rest.substr(0, rest.find_first_of(separators));
            if (!isNumber(word) && word.find_first_not_of(',') != std::string_view::npos) {
                return false;
            }
            count += isNumber(word) ? 1 : 0;
            rest.remove_prefix(word.size());
        }
        counts.insert(counts.end(), count > 0 ? 1 : 0, count);
    }
    return counts == std::vector{1, 5};
}

} // namespace

std::string_view nameOf(FileFormat format) {
    static constexpr std::array<std::string_view, 12> kNames{
        "Trussfront project", "DXF drawing",       "Tables",
        "Excel workbook",     "Nastran bulk data", "Abaqus or CalculiX input",
        "Frame3DD input",     "slientruss3d JSON", "OpenSees script",
        "Wavefront OBJ",      "STAAD input",       "SAP2000 text file"};
    return kNames[static_cast<std::size_t>(format)];
}

std::optional<FileFormat> formatOfName(std::string_view fileName) {
    using enum FileFormat;
    static constexpr std::pair<std::string_view, FileFormat> kExtensions[]{
        {".truss", Project},   {".dxf", Dxf},       {".csv", Tables},    {".tsv", Tables},
        {".txt", Tables},      {".xlsx", Workbook}, {".xlsm", Workbook}, {".bdf", Nastran},
        {".nas", Nastran},     {".dat", Nastran},   {".inp", Abaqus},    {".3dd", Frame3dd},
        {".json", Slientruss}, {".py", OpenSees},   {".tcl", OpenSees},  {".obj", Obj},
        {".std", Staad},       {".s2k", Sap2000},   {".$2k", Sap2000}};
    const std::string name = lowerCase(fileName);
    const auto* found =
        std::ranges::find_if(kExtensions, [&](const auto& e) { return name.ends_with(e.first); });
    return found == std::end(kExtensions) ? std::nullopt : std::optional(found->second);
}

bool isWorkbook(std::string_view bytes) {
    if (bytes.starts_with("AutoCAD Binary DXF")) {
        throw InputError("this is a binary DXF. In the CAD program, use Save As and choose ASCII DXF");
    }
    if (bytes.starts_with("AC10") && bytes.substr(0, 128).find('\0') != std::string_view::npos) {
        throw InputError("this is a DWG drawing. In the CAD program, use Save As and choose ASCII DXF");
    }
    if (bytes.starts_with("\xD0\xCF\x11\xE0")) {
        throw InputError(
            "this is an .xls workbook or one with a password. Save it as .xlsx with no password");
    }
    return bytes.starts_with("PK\x03\x04");
}

FileFormat formatOfText(std::string_view text, std::string_view fileName) {
    const Lines lines = openingLines(text);
    const std::optional<FileFormat> named = formatOfName(fileName);
    if (lines.empty()) {
        throw InputError("it is empty");
    }
    if (lines.front().starts_with('{') || named == FileFormat::Slientruss) {
        const std::string lower = lowerCase(text);
        const bool foreign = lower.find("\"joint\"") != std::string::npos &&
                             lower.find("\"truss-project\"") == std::string::npos;
        return foreign ? FileFormat::Slientruss : FileFormat::Project;
    }
    if (looksLikeDxf(lines)) {
        return FileFormat::Dxf;
    }
    if (const std::optional<FileFormat> program = programThatWrote(lines)) {
        return *program;
    }
    if (named == FileFormat::OpenSees || named == FileFormat::Staad) {
        return *named; // A line of theirs may start as one of Abaqus does.
    }
    if (anyStartsWith(lines, {"*NODE", "*HEADING", "*PART", "*INCLUDE"})) {
        return FileFormat::Abaqus;
    }
    if (looksLikeNastran(lines)) {
        return FileFormat::Nastran;
    }
    if (looksLikeFrame3dd(lines)) {
        return FileFormat::Frame3dd;
    }
    return !named || named == FileFormat::Workbook ? FileFormat::Tables : *named;
}

} // namespace trussfront
