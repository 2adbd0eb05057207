#include "core/io/results/result_text.h"

#include <fmt/format.h>

#include "core/analysis/checks/check_scope.h"
#include "core/design/design_numbers.h"
#include "core/detail/invariant.h"
#include "core/io/results/joint_tables.h"
#include "core/io/results/stability_tables.h"
#include "core/io/results/text_columns.h"
#include "core/model/objectives.h"
#include "core/text.h"

namespace trussfront {
namespace {

std::string titledColumns(const ResultTable& table) {
    return table.rows.empty() ? ""
                              : fmt::format("\n{}\n{}", table.title, alignedColumns(formattedCells(table)));
}

std::string titleLine(const Project& project) {
    return project.title.empty() ? "" : project.title + '\n';
}

ResultTable sizesTable(const Project& project, const Design& design, int number) {
    ResultTable table{fmt::format("Design {}", number), {{"Variable"}, {"Value"}}};
    for (int g = 0; g < countOf(project.groups); ++g) {
        table.rows.push_back({{project.groups[g].id, sizeName(project, design, g)}});
    }
    for (int v = 0; v < countOf(project.shape); ++v) {
        table.rows.push_back(
            {{project.shape[v].id, formatQuantity(design.shape[v], Quantity::Length, project.units, 5)}});
    }
    return table;
}

} // namespace

std::string analysisResultText(const DesignResults& results) {
    const Project& project = results.project;
    std::string text =
        titleLine(project) + objectivesText(project, results.analysis) + '\n' + verdictText(results) + '\n';
    text += titledColumns(limitsTable(results)) + titledColumns(stabilityTable(results)) +
            titledColumns(memberSchedule(results)) + titledColumns(jointSchedule(results));
    if (results.analysis.cases.size() > 1) {
        text += titledColumns(memberForcesTable(results));
    }
    text += titledColumns(slackMembersTable(results));
    text += titledColumns(displacementsTable(results, true)) + titledColumns(reactionsTable(results)) +
            titledColumns(frequenciesTable(results));
    return printable(text + '\n' + notCheckedSummary(project) + '\n');
}

std::string nonlinearResultText(const DesignResults& results, std::span<const LoadPath> paths) {
    return printable(titledColumns(loadPathsTable(results, paths)) +
                     titledColumns(secondOrderForcesTable(results, paths)));
}

std::string runResultText(const Run& run) {
    return assessedRunText(run, assessFront(*run.model, run.designs));
}

std::string assessedRunText(const Run& run, std::span<const Assessment> assessments) {
    invariant(assessments.size() == run.designs.size(), "each design has a verdict");
    const Project& project = *run.model;
    std::string text = titleLine(project);
    text += fmt::format("{}, seed {}: {} generations, {} analyses and {} in refinement, {} s\n",
                        project.optimizer.algorithm, project.optimizer.seed, run.generations,
                        formatNumber(run.evaluations), formatNumber(run.refinementEvaluations),
                        formatNumber(run.seconds, 2));
    if (const std::string shortcuts = describeShortcuts(run); !shortcuts.empty()) {
        text += shortcuts + "\n";
    }
    if (!run.designs.empty()) {
        ResultTable front = frontResultTable(project, run.designs);
        const std::vector<int> numbers = designNumbers(run);
        front.columns.push_back({"Verdict"});
        for (int d = 0; d < countOf(front.rows); ++d) {
            front.rows[d].cells.front() = static_cast<double>(numbers[d]);
            front.rows[d].cells.emplace_back(std::string(verdictWord(assessments[d].verdict)));
        }
        text += titledColumns(front) +
                titledColumns(sizesTable(project, run.designs.front().design, numbers.front())) + '\n' +
                notCheckedSummary(project) + '\n';
    }
    return printable(text);
}

ResultTable frontResultTable(const Project& project, const Front& front) {
    ResultTable table{"Front", {{"Design", ColumnKind::Amounts}}};
    for (const Objective& objective : project.objectives) {
        table.columns.push_back(
            amountColumn(objectiveLabel(objective, project), objectiveQuantity(objective), project.units));
    }
    table.columns.push_back({"Utilization", ColumnKind::Utilization});
    for (const RatedDesign& rated : front) {
        ResultRow& row = table.rows.emplace_back(ResultRow{{countOf(table.rows) + 1.0}});
        row.cells.insert(row.cells.end(), rated.objectives.begin(), rated.objectives.end());
        row.cells.resize(table.columns.size() - 1);
        row.cells.emplace_back(rated.utilization);
        row.fails = rated.utilization > kFeasibleUtilization;
    }
    return table;
}

std::string objectivesText(const Project& project, const Analysis& analysis) {
    std::string text = "Mass " + formatQuantity(analysis.mass, Quantity::Mass, project.units);
    for (int i = 0; i < countOf(analysis.objectives); ++i) {
        const Objective& objective = project.objectives[i];
        if (objective.type != ObjectiveType::Mass) {
            text += fmt::format(
                ", {}{} {}", lowerCase(objectiveName(objective)),
                objective.type == ObjectiveType::Frequency ? " at" : "",
                formatQuantity(analysis.objectives[i], objectiveQuantity(objective), project.units));
        }
        if (objective.type == ObjectiveType::Displacement && !objective.gauge.allNodes) {
            text += fmt::format(
                " {} ({} at any node)", describeGauge(objective.gauge, project),
                formatQuantity(largestDisplacement(analysis).demand, Quantity::Displacement, project.units));
        }
    }
    return text;
}

} // namespace trussfront
