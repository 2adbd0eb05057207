#include <fmt/format.h>
#include <fmt/ranges.h>
#include <algorithm>
#include <memory>

#include "app/cli/command.h"
#include "app/cli/console.h"
#include "core/design/design_numbers.h"
#include "core/io/export/export.h"
#include "core/io/files.h"
#include "core/io/import/import.h"
#include "core/io/import/stopped_import.h"
#include "core/io/number_text.h"
#include "core/io/tables/column_meaning.h"
#include "core/io/units_text.h"
#include "core/model/setup/ids.h"
#include "core/text.h"

namespace trussfront {
namespace {

struct ConvertArguments {
    std::string in;
    std::string out;
    std::vector<std::string> moreTables;
    std::string units;
    bool overrideUnits = false;
    std::string densities;
    std::vector<std::string> layersLeftOut;
    std::vector<std::string> blocksLeftOut;
    std::vector<std::string> columns;
    std::string up;
    std::string weld;
    int design = 0;
};

ImportOptions importOptionsOf(const ConvertArguments& arguments) {
    ImportOptions options{.overrideUnits = arguments.overrideUnits};
    if (!arguments.units.empty()) {
        options.units = parseUnits(arguments.units);
    }
    if (!arguments.densities.empty()) {
        static constexpr std::string_view kBases[]{"consistent", "mass", "weight"};
        const std::optional<int> basis = findWord(kBases, arguments.densities);
        if (!basis) {
            throw InputError(fmt::format("--densities must be one of {}", fmt::join(kBases, ", ")));
        }
        options.massBasis = static_cast<MassBasis>(*basis);
    }
    if (!arguments.layersLeftOut.empty()) {
        options.layersLeftOut = arguments.layersLeftOut;
    }
    options.blocksLeftOut = arguments.blocksLeftOut;
    std::ranges::transform(arguments.columns, std::back_inserter(options.columns), parseColumnChoice);
    if (!arguments.up.empty()) {
        static constexpr std::string_view kAxes[]{"y", "z"};
        const std::optional<int> axis = findWord(kAxes, arguments.up);
        if (!axis) {
            throw InputError(fmt::format("--up must be y or z, but is \"{}\"", arguments.up));
        }
        options.upAxis = static_cast<UpAxis>(*axis);
    }
    if (!arguments.weld.empty()) {
        options.weldTolerance = parsePlainNumber(arguments.weld);
        if (options.weldTolerance.value_or(-1) < 0) {
            throw InputError(fmt::format("--weld must be a length from 0 up, but is \"{}\"", arguments.weld));
        }
    }
    return options;
}

/// Says what each column was taken for, with the number and the letter that --column knows it by.
void printTables(std::span<const ImportedTable> tables) {
    for (int t = 0; t < countOf(tables); ++t) {
        std::vector<std::string> columns;
        for (const ImportedColumn& column : tables[t].columns) {
            const std::string heading = column.heading.empty() ? "" : fmt::format(" \"{}\"", column.heading);
            columns.push_back(fmt::format("{}{} = {}", column.letter, heading,
                                          column.question.empty() ? nameOf(column.meaning).word : "?"));
        }
        printMessage(fmt::format("table {} ({}; {}, {}): {}", t + 1, tables[t].place, tables[t].kind,
                                 counted(tables[t].rows, "row"), fmt::join(columns, ", ")));
    }
}

/// An example of --column for the first column that is in doubt; empty if none is.
std::string columnAdvice(std::span<const ImportedTable> tables) {
    for (const bool asked : {true, false}) {
        for (int t = 0; t < countOf(tables); ++t) {
            for (const ImportedColumn& column : tables[t].columns) {
                if (asked ? !column.question.empty() : column.meaning == ColumnMeaning::Unknown) {
                    return fmt::format(". To give a column its meaning, add --column {}:{}=MEANING", t + 1,
                                       column.letter);
                }
            }
        }
    }
    return {};
}

Import importShowingTables(std::span<const ImportSource> sources, const ImportOptions& options) {
    try {
        Import read = importModel(sources, options);
        printTables(read.tables);
        return read;
    } catch (const InputError& error) {
        const std::vector<ImportedTable> tables = previewTables(sources, options);
        printTables(tables);
        throw InputError(error.what() + columnAdvice(tables));
    }
}

void checkNames(const std::vector<std::string>& names, const std::vector<ImportedLayer>& known,
                const std::string& lacks) {
    for (const std::string& name : names) {
        const auto isNamed = [&](const ImportedLayer& layer) {
            return folded(trimmed(layer.name)) == folded(trimmed(name));
        };
        if (!name.empty() && std::ranges::none_of(known, isNamed)) {
            throw InputError(fmt::format("{} \"{}\"", lacks, name));
        }
    }
}

Import importInput(const ConvertArguments& arguments) {
    const ImportOptions options = importOptionsOf(arguments);
    std::vector<ImportSource> sources{importSourceOf(arguments.in)};
    std::ranges::transform(arguments.moreTables, std::back_inserter(sources), importSourceOf);
    Import read = importShowingTables(sources, options);
    if (read.unitsSource == UnitsSource::Guess) {
        throw InputError(
            fmt::format("{} does not state its units. Give them with --units LENGTH,FORCE,MASS; its numbers "
                        "suggest --units {}",
                        sources.front().name, unitsText(read.file.project.units)));
    }
    checkNames(arguments.layersLeftOut, read.layers, sources.front().name + " has no lines on a layer");
    checkNames(arguments.blocksLeftOut, read.blocks, sources.front().name + " places no lines of a block");
    if (!options.columns.empty() && read.tables.empty()) {
        printWarning("--column has no effect, as the input has no tables");
    }
    if (read.format == FileFormat::Project && options.units && options.units != read.file.project.units) {
        printWarning("--units has no effect, as a project states its own");
    }
    return read;
}

Export exportChoice(const ProjectFile& file, int design, FileFormat format) {
    if (design == 0) {
        if (format == FileFormat::Project) {
            return {serializeProject(file)};
        }
        if (!file.runs.empty()) {
            printMessage("This is the project's own design. --design N chooses one from its latest run.");
        }
        return exportDesign(file.project, presentDesign(file.project), format);
    }
    if (file.runs.empty()) {
        throw InputError("--design needs a project with a run. Make one with: optimize FILE --out FILE");
    }
    const Run& run = file.runs.back();
    const Design& chosen = designWithNumber(run, design).design;
    Project model = *run.model;
    model.titleBlock = file.project.titleBlock;
    return exportRunDesign(model, chosen, format, !sameProblem(file.project, *run.model),
                           fmt::format("Design {} of run {}", design, file.runs.size()));
}

ExitStatus runConvert(const ConvertArguments& arguments) {
    const FileFormat format = exportFormatOf(arguments.out);
    std::error_code missing;
    if (std::filesystem::equivalent(arguments.in, arguments.out, missing)) {
        throw InputError(
            "IN and OUT are the same file, and whatever the conversion leaves out would be lost");
    }
    const Import read = importInput(arguments);
    for (const ImportNote& note : read.notes) {
        printWarning(sentenceOf(note) + (note.changesAnswer ? ". This may change the answer" : ""));
    }
    const Export written = exportChoice(read.file, arguments.design, format);
    writeFileAtomically(arguments.out, written.bytes);
    for (const std::string& note : written.notes) {
        printMessage("note: " + note);
    }
    printResult(fmt::format("Read {}: {}\nWrote {}: {}\n", nameOf(read.format), summaryOf(read.file.project),
                            nameOf(format), arguments.out));
    return ExitStatus::Done;
}

CommandAction defineConvert(CLI::App& command) {
    const auto arguments = std::make_shared<ConvertArguments>();
    command
        .add_option(
            "IN", arguments->in,
            "A project, a drawing (DXF, OBJ), tables (CSV, XLSX) or the input of another analysis program")
        ->required()
        ->type_name("");
    command.add_option("OUT", arguments->out, "*.truss, *.dxf, *.inp, *.bdf or *.py")
        ->required()
        ->type_name("");
    CLI::Option* units =
        command.add_option("--units", arguments->units, "Of an input that states none, such as mm,kN,kg")
            ->type_name("LENGTH,FORCE,MASS");
    command
        .add_flag("--override-units", arguments->overrideUnits,
                  "Trust --units over those that the input states")
        ->needs(units);
    command
        .add_option("--design", arguments->design, "Export the design of the latest run that has this number")
        ->transform(wholeNumber(1, 1'000'000))
        ->type_name("N");
    command.add_option("--with", arguments->moreTables, "Another file of tables; may be repeated")
        ->allow_extra_args(false)
        ->type_name("FILE");
    command
        .add_option("--column", arguments->columns,
                    "What a column of a table holds, as in Load=fy or 3:C=fy; may be repeated")
        ->allow_extra_args(false)
        ->type_name("[TABLE:]COLUMN=MEANING");
    command
        .add_option("--skip-layer", arguments->layersLeftOut,
                    "A DXF layer or OBJ group to leave out, in place of the hidden ones; may be repeated")
        ->allow_extra_args(false)
        ->type_name("NAME");
    command
        .add_option("--skip-block", arguments->blocksLeftOut,
                    "A DXF block to leave out, such as a symbol; may be repeated")
        ->allow_extra_args(false)
        ->type_name("NAME");
    command.add_option("--up", arguments->up, "The axis that points up in an OBJ file or an OpenSees script")
        ->type_name("y|z");
    command.add_option("--weld", arguments->weld, "Join ends of DXF or OBJ lines that are this near")
        ->type_name("LENGTH");
    command.add_option("--densities", arguments->densities, "What a solver's densities are in")
        ->type_name("consistent|mass|weight");
    return [arguments] { return runConvert(*arguments); };
}

const bool kConvertRegistered =
    registerCommand({4, "convert", "Import another program's file, or export a design", defineConvert});

} // namespace
} // namespace trussfront
