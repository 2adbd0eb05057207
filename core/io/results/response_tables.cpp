#include <fmt/format.h>
#include <algorithm>
#include <cmath>

#include "core/analysis/detail/rounding_noise.h"
#include "core/io/results/design_tables.h"
#include "core/io/results/detail/load_tables.h"
#include "core/model/objectives.h"
#include "core/model/setup/symmetry.h"

namespace trussfront {

ResultTable memberForcesTable(const DesignResults& results) {
    const auto& [project, design, analysis] = results;
    ResultTable table{"Forces by case", {{"Member"}}};
    for (const Member& member : project.members) {
        table.rows.push_back({{member.id}});
    }
    for (const CaseResult& result : analysis.cases) {
        table.columns.push_back(amountColumn(result.id, Quantity::Force, project.units));
        table.columns.back().sharesDecimals = true;
        const double scale = forceScaleOf(result);
        for (int m = 0; m < countOf(project.members); ++m) {
            table.rows[m].cells.emplace_back(withoutNoise(result.forces[m], scale));
        }
    }
    return table;
}

ResultTable slackMembersTable(const DesignResults& results) {
    ResultTable table{"Slack members", {{"Case"}, {"Members"}}};
    table.inOnePanel = true;
    table.note =
        "These tension-only members carry nothing. Each case is solved by itself, so a combination is not "
        "the sum of its cases.";
    for (const CaseResult& result : results.analysis.cases) {
        if (result.rodsPush) {
            table.rows.push_back({{result.id, "cannot be carried alone; its own results let the rods push"}});
        } else if (!result.slack.empty()) {
            addRowListing(table, {{result.id}}, results.project, result.slack);
        }
    }
    return table;
}

ResultTable displacementsTable(const DesignResults& results, bool everyCase) {
    const Project& project = results.project;
    ResultTable table{"Displacements", {{"Case"}, {"Node"}}};
    addAxisColumns(table, project, "u", Quantity::Displacement);
    const LimitUse largest = largestDisplacement(results.analysis, gaugeOfAllNodes(project));
    everyCase = everyCase || std::ranges::none_of(results.analysis.cases, &CaseResult::service);
    for (int c = 0; c < countOf(results.analysis.cases); ++c) {
        const CaseResult& result = results.analysis.cases[c];
        const double scale = longestVectorIn(result.displacements);
        for (int n = 0; n < countOf(project.nodes) && (everyCase || result.service); ++n) {
            ResultRow& row = table.rows.emplace_back(ResultRow{
                {result.id, project.nodes[n].id}, false, c == largest.loadCase && n == largest.node});
            addAxisCells(row, project, withoutNoise(result.displacements[n], scale));
        }
    }
    return table;
}

ResultTable reactionsTable(const DesignResults& results) {
    const Project& project = results.project;
    ResultTable table{"Reactions", {{"Case"}, {"Node"}}};
    addAxisColumns(table, project, "R", Quantity::Force);
    for (const CaseResult& result : results.analysis.cases) {
        const double scale = forceScaleOf(result);
        for (int n = 0; n < countOf(project.nodes); ++n) {
            const Node& node = project.nodes[n];
            if (!isSupport(node)) {
                continue;
            }
            ResultRow& row = table.rows.emplace_back(ResultRow{{result.id, node.id}});
            for (int axis = 0; axis < project.dimensions; ++axis) {
                ResultCell& cell = row.cells.emplace_back();
                if (isSupportedAlong(node, axis)) {
                    cell = withoutNoise(result.reactions[n][axis], scale);
                }
            }
        }
    }
    return table;
}

ResultTable equilibriumTable(const DesignResults& results) {
    const auto& [project, design, analysis] = results;
    ResultTable table{"Equilibrium", {{"Case"}}};
    addAxisColumns(table, project, "Loads ", Quantity::Force);
    addAxisColumns(table, project, "Reactions ", Quantity::Force);
    table.columns.insert(table.columns.end(), {{"Left over"}, {"Result"}});
    table.note =
        "Left over is the unbalanced force or moment, as a share of the largest force or moment of the case.";
    for (const CaseResult& result : analysis.cases) {
        Vec3 loads;
        Vec3 reactions;
        Vec3 moment;
        double reach = 0;
        for (int n = 0; n < countOf(project.nodes); ++n) {
            const Vec3 arm = analysis.positions[n] - analysis.positions[0];
            loads += result.loads[n];
            reactions += result.reactions[n];
            moment += cross(arm, result.loads[n] + result.reactions[n]);
            reach = std::max(reach, norm(arm));
        }
        // A case of settlement or temperature may leave nothing but rounding, so one newton is the least
        // scale.
        const double scale = std::max(forceScaleOf(result), 1 / siFactor(Quantity::Force, project.units));
        const double error = std::max(norm(loads + reactions), norm(moment) / reach) / scale;
        ResultRow& row = table.rows.emplace_back(ResultRow{{result.id}, !(error < 1e-5)});
        addAxisCells(row, project, withoutNoise(loads, 1e3 * scale));
        addAxisCells(row, project, withoutNoise(reactions, 1e3 * scale));
        row.cells.insert(row.cells.end(),
                         {fmt::format("{:.0e}", error), row.fails ? "NOT BALANCED" : "balanced"});
    }
    return table;
}

ResultTable frequenciesTable(const DesignResults& results) {
    ResultTable table{"Natural frequencies",
                      {{"Mode", ColumnKind::Amounts},
                       {"Frequency (Hz)", ColumnKind::Amounts},
                       {"Period (s)", ColumnKind::Amounts}}};
    for (const Mode& mode : results.analysis.modes) {
        table.rows.push_back({{countOf(table.rows) + 1.0, mode.frequency, 1 / mode.frequency}});
    }
    return table;
}

} // namespace trussfront
