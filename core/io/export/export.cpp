#include "core/io/export/export.h"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <algorithm>

#include "core/io/abaqus/abaqus_writer.h"
#include "core/io/detail/export_warnings.h"
#include "core/io/nastran/nastran_writer.h"
#include "core/io/opensees/opensees_writer.h"
#include "core/io/project_file.h"
#include "core/text.h"

namespace trussfront {
namespace {

/// What goes out in another form than it was entered in, with the same effect on this design.
void noteEquivalents(const Project& project, std::vector<std::string>& notes) {
    const auto anyCase = [&](auto has) { return std::ranges::any_of(project.loadCases, has); };
    if (anyCase([](const LoadCase& c) { return !c.lineLoads.empty() || !c.areaLoads.empty(); })) {
        notes.emplace_back("line loads and pressures are written as this design's forces at the nodes");
    }
    if (anyCase([](const LoadCase& c) { return !c.misfits.empty(); })) {
        notes.emplace_back(
            "a lack of fit or a pretension is written as the change of temperature that has the same effect");
    }
    if (anyCase([](const LoadCase& c) { return c.massFactor > 0; })) {
        notes.emplace_back("the mass of the loads that vibrate is added to the masses at the nodes");
    }
}

Export exportInFormat(const Project& project, const Design& design, FileFormat format,
                      std::span<const ExportWarning> warnings, std::string_view designName) {
    if (format == FileFormat::Project) {
        ProjectFile file{project};
        applyDesign(file.project, design);
        return {serializeProject(file)};
    }
    if (format == FileFormat::Dxf) {
        Export drawing{writeStampedDxf(project, design, warnings, designName),
                       {"sizes and supports are drawn, but only the members and their groups import again. "
                        "Loads are not carried over"}};
        if (!project.titleBlock.logo.empty()) {
            drawing.notes.emplace_back(
                "the title block has no logo, as this release of DXF cannot hold a picture");
        }
        return drawing;
    }
    const PlainModel model = plainModelOf(project, design);
    Export result{format == FileFormat::Abaqus    ? writeAbaqus(model)
                  : format == FileFormat::Nastran ? writeNastran(model)
                                                  : writeOpenSees(model),
                  model.notes};
    if (format == FileFormat::Nastran &&
        std::ranges::any_of(model.cases, [](const PlainCase& c) { return !c.settlements.empty(); })) {
        // First, as the window's status line cuts off what does not fit.
        result.notes.emplace(result.notes.begin(),
                             "MYSTRAN 16 ignores settlements (SPCD), so it gets those cases wrong");
    }
    if (format != FileFormat::OpenSees && std::ranges::any_of(model.groups, &PlainGroup::tensionOnly)) {
        result.notes.emplace(result.notes.begin(),
                             "this format cannot hold tension-only members: they take compression too, so a "
                             "case in which one is slack comes out wrong. The OpenSeesPy export keeps them");
    }
    noteEquivalents(project, result.notes);
    if (!project.combinations.empty()) {
        result.notes.emplace_back(
            "each combination is written as a load case of its own, after the load cases");
    }
    if (std::ranges::any_of(model.groups, [](const PlainGroup& group) { return !group.section.empty(); })) {
        result.notes.emplace_back(
            "a section is written as its area and mass, with its name in a comment. Its shape, orientation "
            "and ends are not carried over");
    }
    if (project.dimensions == 2 && project.listsLateralRestraints) {
        result.notes.emplace_back(
            "every node is held out of the plane, so the lateral restraints are not carried over");
    }
    result.notes.emplace_back(
        "limits, member and joint checks, objectives and variables are not carried over");
    return result;
}

} // namespace

FileFormat exportFormatOf(std::string_view fileName) {
    const std::optional<FileFormat> format = formatOfName(fileName);
    const bool isTcl = lowerCase(fileName).ends_with(".tcl"); // OpenSees is written in Python only.
    if (!format || isTcl || std::ranges::count(kExportFormats, *format, &ExportFormat::format) == 0) {
        std::vector<std::string_view> extensions(kExportFormats.size());
        std::ranges::transform(kExportFormats, extensions.begin(), &ExportFormat::extension);
        throw InputError(
            fmt::format("{}: the name must end in one of .{}", fileName, fmt::join(extensions, ", .")));
    }
    return *format;
}

Export exportDesign(const Project& project, const Design& design, FileFormat format) {
    return exportRunDesign(project, design, format, false);
}

Export exportRunDesign(const Project& project, const Design& design, FileFormat format, bool isOutOfDate,
                       std::string_view designName) {
    const std::vector<ExportWarning> warnings = exportWarnings(project, design, isOutOfDate);
    Export result = exportInFormat(project, design, format, warnings, designName);
    auto place = result.notes.begin();
    for (const ExportWarning& warning : warnings) {
        place = result.notes.insert(place, fmt::format("{}: {}", warning.heading, warning.reason)) + 1;
    }
    return result;
}

} // namespace trussfront
