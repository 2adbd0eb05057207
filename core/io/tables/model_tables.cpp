#include "core/io/tables/model_tables.h"

#include <fmt/format.h>
#include <algorithm>

#include "core/io/import/detail/likely_units.h"
#include "core/io/tables/detail/block_finder.h"
#include "core/io/tables/detail/combinations.h"
#include "core/io/tables/detail/inference.h"
#include "core/io/tables/detail/model_builder.h"
#include "core/io/tables/detail/remarks.h"
#include "core/io/units_text.h"
#include "core/model/setup/ids.h"
#include "core/model/setup/starting_objects.h"
#include "core/text.h"

namespace trussfront::tables {
namespace {

/// "A" and "E" are headings and letters: after a table's number they are letters. Returns whether a column
/// fits.
bool choose(Block& block, const ColumnChoice& choice) {
    const std::string wanted = folded(choice.column);
    const auto isHeaded = [&](const Column& c) {
        return folded(c.title) == wanted || folded(c.heading.name) == wanted;
    };
    const auto isLettered = [&](const Column& c) { return folded(c.letter) == wanted; };
    const bool byLetter = choice.table != 0 && std::ranges::any_of(block.columns, isLettered);
    bool found = false;
    for (Column& column : block.columns) {
        if (wanted.empty() || (byLetter ? isLettered(column) : isHeaded(column))) {
            column.meaning = choice.meaning;
            column.question.clear();
            column.chosen = found = true;
        }
    }
    return found;
}

/// Returns the first choice that names no column, or null.
const ColumnChoice* applyChoices(std::span<Block> blocks, std::span<const ColumnChoice> choices) {
    const ColumnChoice* unmatched = nullptr;
    for (const ColumnChoice& choice : choices) {
        bool found = false;
        for (int b = 0; b < countOf(blocks); ++b) {
            found = ((choice.table == 0 || choice.table == b + 1) && choose(blocks[b], choice)) || found;
        }
        unmatched = found || unmatched != nullptr ? unmatched : &choice;
    }
    return unmatched;
}

std::string kindNameOf(const Block& block) {
    static constexpr std::string_view kNames[]{
        "materials",        "sections", "groups",  "values for all members",
        "sizes of members", "nodes",    "members", "supports and loads",
        "combinations",     "not read"};
    const bool holds = block.hasAny(Meaning::Support, Meaning::SpringZ);
    const bool loads = block.hasAny(Meaning::ForceX, Meaning::Down);
    if (kindOf(block) == BlockKind::NodeData && holds != loads) {
        return holds ? "supports" : "loads";
    }
    return std::string(kNames[static_cast<int>(kindOf(block))]);
}

std::vector<ImportedTable> previewOf(std::span<const Block> blocks) {
    constexpr int kRowsShown = 30;
    std::vector<ImportedTable> tables;
    for (const Block& block : blocks) {
        tables.push_back({placeOf(block), block.caption, kindNameOf(block), countOf(block.rows)});
        for (const Column& column : block.columns) {
            const auto shown = column.cells.begin() + std::min(kRowsShown, countOf(column.cells));
            tables.back().columns.push_back({column.letter,
                                             column.title,
                                             {column.cells.begin(), shown},
                                             column.meaning,
                                             column.question});
        }
    }
    return tables;
}

/// The unit of the first column from `first` to `last` that has one of these.
std::optional<int> firstUnitOf(std::span<const Block> blocks, Meaning first, Meaning last,
                               std::span<const std::string_view> symbols) {
    static constexpr std::pair<std::string_view, std::string_view> kSpellings[]{
        {"lb", "lbf"}, {"lbs", "lbf"}, {"kips", "kip"}};
    for (const Block& block : blocks) {
        for (const Column& column : block.columns) {
            std::string_view unit = column.heading.unit;
            for (const auto& [spelling, symbol] : kSpellings) {
                unit = sameWord(unit, spelling) ? symbol : unit;
            }
            if (unit.empty() && column.any([](const std::string& cell) { return cell.ends_with('"'); })) {
                unit = "ft";
            }
            if (isBetween(column.meaning, first, last) && findWord(symbols, unit)) {
                return findWord(symbols, unit);
            }
        }
    }
    return std::nullopt;
}

/// The first that has no unit, unless it is so small that it must be in GPa.
std::optional<double> bareModulusOf(std::span<const Block> blocks) {
    constexpr double kLeastInKsi = 1000;
    for (const Block& block : blocks) {
        const Column* column = block.find(Meaning::Modulus);
        if (column != nullptr && column->heading.unit.empty() &&
            roughNumber(column->cells.front()) >= kLeastInKsi) {
            return roughNumber(column->cells.front());
        }
    }
    return std::nullopt;
}

/// The units of the first coordinates and forces that have any, or else those that suit the modulus.
Units unitsOfHeadings(std::span<const Block> blocks) {
    std::optional<int> length = firstUnitOf(blocks, Meaning::X, Meaning::Z, kLengthSymbols);
    length = length ? length : firstUnitOf(blocks, Meaning::FromX, Meaning::ToZ, kLengthSymbols);
    const bool inchSections = std::ranges::any_of(blocks, [](const Block& block) {
        return block.has(Meaning::Area) &&
               lowerCase(block.find(Meaning::Area)->heading.unit).starts_with("in");
    });
    const LengthUnit usual = inchSections ? LengthUnit::Inch : LengthUnit::Metre;
    Units units = usualUnits(length ? static_cast<LengthUnit>(*length) : usual);
    if (const std::optional<int> force =
            firstUnitOf(blocks, Meaning::ForceX, Meaning::Value, kForceSymbols)) {
        units.force = static_cast<ForceUnit>(*force);
    } else if (const std::optional<double> modulus = bareModulusOf(blocks); modulus && !length) {
        return unitsByModulus(*modulus);
    }
    return units;
}

template <typename Object>
void indexIds(IdIndex& index, const std::vector<Object>& objects) {
    for (int i = 0; i < countOf(objects); ++i) {
        index.add(objects[i].id, i);
    }
}

/// Winds are alternatives, but two dead loads are not, and "Roof" and "Ceiling" may well be neither.
bool mayBePartsOfOneCase(std::span<const LoadCase> cases) {
    const auto count = [&](std::string_view name) {
        return std::ranges::count_if(cases, [&](const LoadCase& loadCase) {
            return !wordingOf(loadCase.id).has(term::Case) && caseNamedBy(loadCase.id) == name;
        });
    };
    return count("") > 1 || count("dead ") > 1;
}

/// Who writes loads in several tables, or under captions, may well mean them to act together.
void noteSeparateCases(TableModel& model, std::span<const Block> blocks, std::size_t casesBefore) {
    constexpr int kMostNamed = 5;
    const std::vector<LoadCase>& cases = model.project.loadCases;
    const bool namesNoCase = std::ranges::any_of(blocks, [](const Block& block) {
        return block.hasAny(Meaning::ForceX, Meaning::Value) && !block.has(Meaning::Case);
    });
    if (namesNoCase && cases.size() > casesBefore + 1 && model.project.combinations.empty()) {
        const auto nameOfCase = [&](int c) { return fmt::format(R"("{}")", cases[c].id); };
        const std::string names = listedUpTo(kMostNamed, countOf(cases), nameOfCase);
        model.notes.assume(
            fmt::format("the load cases {} never act together, since no combination joins them", names));
        if (mayBePartsOfOneCase(std::span(cases).subspan(casesBefore))) {
            model.notes.leaveOut(
                fmt::format("any combination of the loads {}, which may be meant to act together", names));
        }
    }
}

/// A report's workbook has tables of nodes and members, but not the checks, the sizing or most kinds of load.
void refuseOwnReport(std::span<const TextTable> sheets) {
    const auto namesProgram = [](const TableRow& row) {
        return row.cells.size() == 2 && row.cells[0] == "Program" && row.cells[1].starts_with("Trussfront ");
    };
    if (std::ranges::any_of(sheets, [&](const TextTable& s) {
            return s.isSheet && std::ranges::any_of(s.rows, namesProgram);
        })) {
        throw InputError(
            "this workbook is a report that Trussfront wrote, and holds only part of the model. Open the "
            ".truss project that it was made from");
    }
}

} // namespace
} // namespace trussfront::tables

namespace trussfront {

Import readModelTables(std::span<const TextTable> sheets, const ImportOptions& options, ImportNotes& notes) {
    using namespace tables;
    refuseOwnReport(sheets);
    std::vector<Remark> remarks;
    std::vector<Block> blocks = findBlocks(sheets, options.base.get(), remarks, notes);
    if (const ColumnChoice* unmatched = applyChoices(blocks, options.columns)) {
        throw InputError(unmatched->table == 0
                             ? fmt::format(R"(no table has a column headed "{}")", unmatched->column)
                             : fmt::format(R"(there is no table {} with a column "{}")", unmatched->table,
                                           unmatched->column));
    }
    takeStatedSenses(blocks, remarks);
    inference::inferMeanings(blocks, options.base.get());
    takeStatedUnits(blocks, remarks, notes);

    const Units units = options.base ? options.base->units : options.units.value_or(unitsOfHeadings(blocks));
    TableModel model{.project = options.base
                                    ? *options.base
                                    : Project{.units = units, .objectives = newProject(units).objectives},
                     .units = {.project = units, .bareAsDisplayed = options.base != nullptr},
                     .notes = notes};
    Project& project = model.project;
    indexIds(model.nodes, project.nodes);
    indexIds(model.members, project.members);
    indexIds(model.groups, project.groups);
    indexIds(model.materials, project.materials);
    indexIds(model.cases, project.loadCases);
    const std::size_t casesBefore = project.loadCases.size();
    buildModel(model, blocks);
    readCombinations(model, blocks, remarks);
    noteRemarks(blocks, remarks, notes);
    noteSeparateCases(model, blocks, casesBefore);
    if (std::ranges::all_of(blocks, [](const Block& block) { return kindOf(block) == BlockKind::None; })) {
        throw InputError(
            "no table was found. Nodes need the headings X and Y, members From and To, loads Node and Fx, Fy "
            "or Fz, and sections Area. Add them, or choose the meaning of each column");
    }
    const bool addsToModel = options.base && !options.base->nodes.empty();
    settleDimensions(model, !addsToModel);
    if (addsToModel && project.dimensions != options.base->dimensions) {
        throw InputError("the table has values along z, and the model is 2D. Make the model 3D first");
    }
    if (options.base && model.units.sawBare) {
        notes.assume(fmt::format("numbers with no unit were read as the window shows them: {}, {}, {}",
                                 displayUnit(Quantity::Length, units).symbol,
                                 displayUnit(Quantity::Force, units).symbol,
                                 displayUnit(Quantity::Area, units).symbol));
    }
    Import result{.file = {std::move(project)}, .tables = previewOf(blocks)};
    if (model.units.sawBare && !options.base) {
        result.unitsSource = options.units ? UnitsSource::Options : UnitsSource::Guess;
    }
    return result;
}

std::vector<ImportedTable> previewSheets(std::span<const TextTable> sheets, const ImportOptions& options) {
    using namespace tables;
    refuseOwnReport(sheets);
    ImportNotes unheard;
    std::vector<Remark> remarks;
    std::vector<Block> blocks = findBlocks(sheets, options.base.get(), remarks, unheard);
    applyChoices(blocks, options.columns);
    takeStatedSenses(blocks, remarks);
    inference::inferMeanings(blocks, options.base.get());
    return previewOf(blocks);
}

} // namespace trussfront
