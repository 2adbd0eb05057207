#include "ui/report/content/headline_table.h"

#include <fmt/format.h>
#include <algorithm>
#include <cmath>
#include <map>

#include "core/io/results/model_tables.h"
#include "core/model/objectives.h"

namespace trussfront {
namespace {

/// Fills a table that has a row for each design, making each column when it is first needed.
class DesignColumns {
public:
    explicit DesignColumns(std::span<const SharedDesign> designs) : table_{"Designs", {{"Design"}}} {
        for (const SharedDesign& design : designs) {
            table_.rows.push_back({{design->chosen.name}, design->fails()});
        }
    }

    void put(int design, ResultColumn column, ResultCell cell) {
        // Each design's numbers are in its own model's units, so they are kept in the heading's.
        if (double* number = std::get_if<double>(&cell)) {
            *number *= std::exchange(column.scale, 1);
        }
        // Two objectives, or a group and a variable, may have the same heading.
        const int repeat = repeats_[{design, column.heading}]++;
        const auto [place, isNew] = places_.try_emplace({repeat, column.heading}, countOf(table_.columns));
        if (isNew) {
            table_.columns.push_back(std::move(column));
        }
        std::vector<ResultCell>& cells = table_.rows[design].cells;
        cells.resize(table_.columns.size());
        cells[place->second] = std::move(cell);
    }

    ResultTable table() const {
        ResultTable table = table_;
        dropEmptyColumns(table);
        return table;
    }

private:
    ResultTable table_;
    std::map<std::pair<int, std::string>, int> repeats_;
    std::map<std::pair<int, std::string>, int> places_;
};

std::string governingWords(const ReportedDesign& design) {
    return describeCollapse(*design.project, design.analysis)
        .value_or(describe(design.analysis.governing, *design.project));
}

double kilogramsOf(const ReportedDesign& design) {
    return design.analysis.mass * siFactor(Quantity::Mass, design.project->units);
}

void putMasses(DesignColumns& columns, std::span<const SharedDesign> designs) {
    const auto own = std::ranges::find_if(designs, [](const SharedDesign& d) { return d->chosen.isOwn; });
    for (int d = 0; d < countOf(designs); ++d) {
        const ReportedDesign& design = *designs[d];
        columns.put(d, amountColumn("Mass", Quantity::Mass, design.project->units), design.analysis.mass);
        if (own != designs.end() && !design.chosen.isOwn && kilogramsOf(**own) > 0) {
            columns.put(d, {"Against own (%)", ColumnKind::Amounts},
                        std::round(1000 * (kilogramsOf(design) / kilogramsOf(**own) - 1)) / 10);
        }
    }
}

void putObjectives(DesignColumns& columns, int d, const ReportedDesign& design) {
    const Project& project = *design.project;
    for (int i = 0; i < countOf(project.objectives); ++i) {
        if (const Objective& objective = project.objectives[i]; objective.type != ObjectiveType::Mass) {
            columns.put(
                d,
                amountColumn(objectiveLabel(objective, project), objectiveQuantity(objective), project.units),
                design.analysis.objectives[i]);
        }
    }
    if (findObjective(project, ObjectiveType::Displacement) == kNone &&
        std::ranges::any_of(design.analysis.cases, &CaseResult::service)) {
        columns.put(d, amountColumn("Displacement", Quantity::Displacement, project.units),
                    largestDisplacement(design.analysis, gaugeOfAllNodes(project)).demand);
    }
}

ResultTable sizesOfEach(std::span<const SharedDesign> designs) {
    DesignColumns columns(designs);
    for (int d = 0; d < countOf(designs); ++d) {
        const Project& project = *designs[d]->project;
        const Design& design = designs[d]->chosen.design;
        for (int g = 0; g < countOf(project.groups); ++g) {
            const Group& group = project.groups[g];
            if (group.catalog != kNone && hasNamedSections(project.catalogs[group.catalog])) {
                columns.put(d, {group.id}, sizeName(project, design, g));
            } else {
                columns.put(d, amountColumn(group.id, Quantity::Area, project.units), design.areas[g]);
            }
        }
        for (int v = 0; v < countOf(project.shape); ++v) {
            columns.put(d, amountColumn(project.shape[v].id, Quantity::Length, project.units),
                        design.shape[v]);
        }
    }
    return columns.table();
}

} // namespace

std::string resultWord(Verdict verdict, bool outOfDate) {
    constexpr std::array kWords{"UNSTABLE", "FAILS", "unchecked", "IN DOUBT", "passes"};
    std::string word = kWords[static_cast<std::size_t>(verdict)];
    if (!outOfDate) {
        return word;
    }
    return "OUT OF DATE; " + (verdict == Verdict::Passes ? "met the limits of its own model" : word);
}

ResultTable headlineTable(std::span<const SharedDesign> designs) {
    DesignColumns columns(designs);
    putMasses(columns, designs);
    for (int d = 0; d < countOf(designs); ++d) {
        if (!designs[d]->analysis.mechanism) {
            putObjectives(columns, d, *designs[d]);
        }
    }
    for (int d = 0; d < countOf(designs); ++d) {
        const ReportedDesign& design = *designs[d];
        const bool stands = !design.analysis.mechanism;
        columns.put(d, {"Utilization", ColumnKind::Utilization},
                    stands ? design.analysis.governing.utilization : ResultCell());
        columns.put(d, {"Governed by"}, stands ? governingWords(design) : ResultCell());
        columns.put(d, {"Result"}, resultWord(design.assessment.verdict, design.outOfDate));
    }
    return columns.table();
}

ResultTable sideBySideTable(std::span<const SharedDesign> designs) {
    ResultTable table{.title = "Side by side", .columns = {{""}}, .inOnePanel = true};
    for (const SharedDesign& design : designs) {
        table.columns.push_back({design->chosen.name, ColumnKind::Mixed});
    }
    const auto addColumnAsRow = [&](const ResultTable& from, int column, bool standsOut) {
        ResultRow& row = table.rows.emplace_back(ResultRow{{from.columns[column].heading}, false, standsOut});
        for (const ResultRow& design : from.rows) {
            row.cells.push_back(design.cells[column]);
        }
    };
    const ResultTable headline = headlineTable(designs);
    for (int c = 1; c < countOf(headline.columns); ++c) {
        // What governs is too long for a narrow column.
        if (headline.columns[c].kind != ColumnKind::Text || c + 1 == countOf(headline.columns)) {
            addColumnAsRow(headline, c, true);
        }
    }
    const ResultTable sizes = sizesOfEach(designs);
    for (int c = 1; c < countOf(sizes.columns); ++c) {
        addColumnAsRow(sizes, c, false);
    }
    return table;
}

} // namespace trussfront
