#include "core/io/import/import.h"

#include <fmt/format.h>
#include <algorithm>

#include "core/io/abaqus/abaqus_reader.h"
#include "core/io/dxf/dxf_reader.h"
#include "core/io/files.h"
#include "core/io/frame3dd/frame3dd_reader.h"
#include "core/io/import/detail/foreign_files.h"
#include "core/io/import/error_place.h"
#include "core/io/import/stopped_import.h"
#include "core/io/nastran/nastran_reader.h"
#include "core/io/obj/detail/obj_reader.h"
#include "core/io/opensees/detail/opensees_reader.h"
#include "core/io/sap2000/detail/sap2000_reader.h"
#include "core/io/slientruss/slientruss_reader.h"
#include "core/io/staad/detail/staad_reader.h"
#include "core/io/tables/model_tables.h"
#include "core/io/tables/workbook_reader.h"
#include "core/io/text_decoding.h"
#include "core/io/units_text.h"
#include "core/model/setup/ids.h"
#include "core/model/validation.h"

namespace trussfront {
namespace {

/// A file from someone else must not be able to pull in whatever else this machine holds.
std::string readFromFolder(const std::filesystem::path& folder, std::string name) {
    std::ranges::replace(name, '\\', '/');
    std::error_code error;
    const std::filesystem::path path = std::filesystem::canonical(folder / name, error);
    if (error || !std::filesystem::is_regular_file(path, error)) {
        throw InputError(fmt::format("the included file \"{}\" is missing", name));
    }
    const std::filesystem::path below = path.lexically_relative(std::filesystem::canonical(folder, error));
    if (below.empty() || *below.begin() == "..") {
        throw InputError(
            fmt::format("the included file \"{}\" must be in this file's folder or below it", name));
    }
    return readFile(path);
}

Import importProjectFile(std::string_view text, ImportNotes& notes) {
    ReadResult read = parseProject(text);
    for (const std::string& warning : read.warnings) {
        notes.assume(warning);
    }
    return {.file = std::move(read.file)};
}

Import importScript(std::string_view text, const ImportOptions& options, ImportNotes& notes) {
    FrameModel model = readOpenSees(text, notes);
    model.units = findUnitsRemark(text);
    std::optional<UpAxis> up;
    if (model.inactive == Axes{}) {
        up = model.up = options.upAxis.value_or(model.up);
    }
    Import result = importFrame(std::move(model), options, notes);
    result.upAxis = up;
    if (up && !options.upAxis && result.file.project.dimensions == 3) {
        notes.assume("a script does not say which way is up, so z was taken. If it is y, choose that");
    }
    return result;
}

std::vector<TextTable> unlessSaf(std::vector<TextTable> sheets) {
    refuseSaf(sheets);
    return sheets;
}

/// Throws InputError, saying what to do instead, for a format that is known and not read.
FileFormat formatOfSource(const ImportSource& source, DecodedText& text) {
    refuseByContent(source.bytes);
    FileFormat format = FileFormat::Workbook;
    try {
        if (!isWorkbook(source.bytes)) {
            text = decodeText(source.bytes, dxfCodePage(source.bytes));
            format = formatOfText(text.utf8, source.name);
        }
    } catch (const InputError&) {
        refuseByName(source.name);
        throw;
    }
    if (format == FileFormat::Tables || format == FileFormat::Workbook) {
        refuseByName(source.name);
    }
    return format;
}

Import importAs(FileFormat format, const ImportSource& source, std::string_view text,
                const ImportOptions& options, ImportNotes& notes) {
    const auto finish = [&](Deck deck) {
        if ((deck.statedUnits = findUnitsRemark(text))) {
            deck.massBasis = MassBasis::Consistent;
        }
        return finishDeck(std::move(deck), options, notes);
    };
    switch (format) {
    case FileFormat::Project:
        return importProjectFile(text, notes);
    case FileFormat::Dxf:
        return readDxf(text, options, notes);
    case FileFormat::Nastran:
        return finish(readNastran(text, source, notes));
    case FileFormat::Abaqus:
        return finish(readAbaqus(text, source, notes));
    case FileFormat::Frame3dd:
        return finish(readFrame3dd(text, notes));
    case FileFormat::Slientruss:
        return finish(readSlientruss(text, notes));
    case FileFormat::Tables:
        return readModelTables(std::array{splitTable(text)}, options, notes);
    case FileFormat::Workbook:
        return readModelTables(unlessSaf(readWorkbook(source.bytes, notes)), options, notes);
    case FileFormat::OpenSees:
        return importScript(text, options, notes);
    case FileFormat::Obj:
        return readObj(text, options, notes);
    case FileFormat::Staad:
        return importFrame(readStaad(text, notes), options, notes);
    case FileFormat::Sap2000:
        break;
    }
    return importFrame(readSap2000(text, notes), options, notes);
}

Import importOne(const ImportSource& source, const ImportOptions& options, ImportNotes& notes) {
    DecodedText text;
    const FileFormat format = formatOfSource(source, text);
    if (!text.warning.empty()) {
        notes.assume(text.warning);
    }
    Import result = importAs(format, source, text.utf8, options, notes);
    result.format = format;
    throwOnError(validate(result.file.project));
    return result;
}

std::vector<TextTable> sheetsOf(std::span<const ImportSource> sources, ImportNotes& notes) {
    std::vector<TextTable> sheets;
    for (const ImportSource& source : sources) {
        readingAt(NamedPlace{source.name}, [&] {
            DecodedText text;
            const FileFormat format = formatOfSource(source, text);
            if (format != FileFormat::Tables && format != FileFormat::Workbook) {
                throw InputError("only tables can be imported together. Import this file by itself");
            }
            for (TextTable& sheet : unlessSaf(readTables(source.bytes, notes))) {
                if (sources.size() > 1) {
                    sheet.name = sheet.name.empty() ? source.name : source.name + ", " + sheet.name;
                }
                sheets.push_back(std::move(sheet));
            }
        });
    }
    return sheets;
}

Import importSeveral(std::span<const ImportSource> sources, const ImportOptions& options,
                     ImportNotes& notes) {
    Import result = readModelTables(sheetsOf(sources, notes), options, notes);
    result.format = FileFormat::Tables;
    throwOnError(validate(result.file.project));
    return result;
}

} // namespace

ImportSource importSourceOf(const std::filesystem::path& path) {
    const std::filesystem::path folder = path.has_parent_path() ? path.parent_path() : ".";
    return {path.filename().string(), readFile(path),
            [folder](const std::string& name) { return readFromFolder(folder, name); }};
}

Import importModel(std::span<const ImportSource> sources, const ImportOptions& options) {
    ImportNotes notes;
    Import result = sources.size() == 1
                        ? readingAt(NamedPlace{sources.front().name},
                                    [&] { return importOne(sources.front(), options, notes); })
                        : importSeveral(sources, options, notes);
    result.notes = notes.list();
    std::vector<std::string>& kept = result.file.project.leftOut;
    for (const ImportNote& note : result.notes) {
        if (note.changesAnswer && std::ranges::count(kept, note.text) == 0) {
            kept.push_back(note.text);
        }
    }
    return result;
}

std::vector<ImportedTable> previewTables(std::span<const ImportSource> sources,
                                         const ImportOptions& options) {
    try {
        ImportNotes unheard;
        return previewSheets(sheetsOf(sources, unheard), options);
    } catch (const InputError&) {
        return {}; // The import itself has said what is wrong.
    }
}

std::string summaryOf(const Project& project) {
    const auto supports = std::ranges::count_if(
        project.nodes, [](const Node& node) { return node.fixed != Axes{} || node.springs != Vec3(); });
    const auto loaded = std::ranges::count_if(
        project.loadCases, [](const LoadCase& c) { return c != LoadCase{.id = c.id, .kind = c.kind}; });
    std::vector<std::string> parts{
        counted(countOf(project.nodes), "node"), counted(countOf(project.members), "member"),
        counted(countOf(project.groups), "group"), counted(static_cast<int>(supports), "support"),
        counted(static_cast<int>(loaded), "load case")};
    if (!project.combinations.empty()) {
        parts.push_back(counted(countOf(project.combinations), "combination"));
    }
    if (!project.catalogs.empty()) {
        parts.push_back(counted(countOf(project.catalogs), "catalog"));
    }
    return fmt::format("{}D, {}", project.dimensions, listed(parts));
}

} // namespace trussfront
