#include "core/io/import/detail/foreign_files.h"

#include <fmt/format.h>
#include <algorithm>

#include "core/model/diagnostic.h"
#include "core/text.h"

namespace trussfront {
namespace {

struct ForeignFormat {
    std::string_view name;
    std::string_view advice;
    std::array<std::string_view, 3> extensions;
    std::string_view start;  ///< Of its content, in capitals; empty where only the name tells.
    std::string_view marker; ///< What its first bytes must hold besides.
};

constexpr std::string_view kExportCentreLines =
    "In the program that made it, export the members' centre lines as an ASCII DXF";
constexpr std::string_view kExportAnalysisModel =
    "In the program that made it, export the analytical model's centre lines as an ASCII DXF, or its nodes "
    "and "
    "members as tables";
constexpr std::string_view kExportSapText = "In SAP2000, use File → Export → SAP2000 .s2k Text File";

constexpr ForeignFormat kIges{"an IGES model", kExportCentreLines, {".iges", ".igs"}};

// The first that fits is taken, so IFC stands before STEP.
constexpr ForeignFormat kForeignFormats[]{
    {"an IFC building model", kExportAnalysisModel, {".ifc"}, "ISO-10303-21", "'IFC"},
    {"an IFC building model (ifcXML)", kExportAnalysisModel, {".ifcxml"}, "<", "IFCXML"},
    {"an IFC building model (ifcZIP)", kExportAnalysisModel, {".ifczip"}, "PK\x03\x04", ".IFC"},
    {"a STEP model", kExportCentreLines, {".step", ".stp"}, "ISO-10303-21"},
    kIges,
    {"a DWG drawing", "In the CAD program, use Save As and choose ASCII DXF", {".dwg"}},
    {"a Rhino model",
     "In Rhino, select the lines and use Export Selected, as DXF or OBJ",
     {".3dm"},
     "3D GEOMETRY FILE FORMAT"},
    {"a Blender file",
     "In Blender, use File → Export → Wavefront (.obj), on a mesh of edges with no faces",
     {".blend"},
     "BLENDER-V"},
    {"a SketchUp model",
     "In SketchUp, use File → Export → 3D Model, and choose DXF with edges",
     {".skp"},
     "\xFF\xFE\xFF\x0ES"},
    {"a Revit model",
     "In Revit, show the analytical model alone and use File → Export → CAD Formats → DXF",
     {".rvt", ".rfa"}},
    {"a SAP2000 model in its binary form", kExportSapText, {".sdb"}},
    {"an ETABS model",
     "In ETABS, export it as a SAP2000 .s2k text file or as a DXF",
     {".edb", ".e2k", ".$et"},
     "$",
     "PROGRAM  \"ETABS"},
    {"an STL mesh, which has faces and no lines", kExportCentreLines, {".stl"}, "SOLID", "FACET NORMAL"},
    {"a model of RFEM or RSTAB", kExportAnalysisModel, {".rf6", ".rs9", ".rf5"}},
    {"a model of Robot Structural Analysis",
     "In Robot, use Save As, and choose STAAD (.std) or DXF",
     {".rtd"}},
    {"a PDF document", kExportCentreLines, {".pdf"}, "%PDF-"}};

[[noreturn]] void refuseFormat(const ForeignFormat& format) {
    throw InputError(fmt::format("this is {}, which is not read. {}", format.name, format.advice));
}

} // namespace

void refuseByContent(std::string_view bytes) {
    constexpr std::size_t kOpeningBytes = 4096;
    constexpr std::size_t kFirstEntryBytes = 300; // Of a zip: the header and the name of its first file.
    bytes.remove_prefix(bytes.starts_with("\xEF\xBB\xBF") ? 3 : 0);
    constexpr std::size_t kIgesColumns = 72; // The rest of each line names its section and numbers it.
    if (bytes.find_first_of("\r\n") == kIgesColumns + 8 &&
        (bytes.substr(kIgesColumns, 8) == "S      1" || bytes.substr(kIgesColumns, 8) == "S0000001")) {
        refuseFormat(kIges);
    }
    const bool isZip = bytes.starts_with("PK\x03\x04");
    const std::string opening = upperCase(trimmed(bytes.substr(0, isZip ? kFirstEntryBytes : kOpeningBytes)));
    for (const ForeignFormat& format : kForeignFormats) {
        if (!format.start.empty() && opening.starts_with(format.start) &&
            opening.find(format.marker) != std::string::npos) {
            refuseFormat(format);
        }
    }
}

void refuseByName(std::string_view fileName) {
    const std::string name = lowerCase(fileName);
    for (const ForeignFormat& format : kForeignFormats) {
        if (std::ranges::any_of(format.extensions,
                                [&](std::string_view e) { return !e.empty() && name.ends_with(e); })) {
            refuseFormat(format);
        }
    }
}

void refuseSaf(std::span<const TextTable> sheets) {
    static constexpr std::string_view kSheets[]{"StructuralPointConnection", "StructuralCurveMember"};
    if (std::ranges::any_of(
            sheets, [](const TextTable& sheet) { return findWord(kSheets, sheet.title).has_value(); })) {
        throw InputError(
            "this is a SAF workbook (Structural Analysis Format), which is not read. In the program that "
            "made it, "
            "export the members' centre lines as an ASCII DXF. Or copy its nodes and members into plain "
            "tables with "
            "the headings Node, X, Y, Z and Member, Start, End");
    }
}

} // namespace trussfront
