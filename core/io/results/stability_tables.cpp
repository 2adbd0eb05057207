#include "core/io/results/stability_tables.h"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <cmath>

namespace trussfront {
namespace {

std::string foremostMembersText(const Project& project, std::span<const int> members) {
    constexpr int kMostNamed = 4;
    std::vector<std::string_view> ids;
    for (const int member : members.first(std::min(kMostNamed, countOf(members)))) {
        ids.push_back(project.members[member].id);
    }
    return fmt::format("{}{}", fmt::join(ids, ", "), countOf(members) > kMostNamed ? " and others" : "");
}

} // namespace

ResultTable stabilityTable(const DesignResults& results) {
    ResultTable table{
        "Buckling of the whole truss",
        {{"αcr", ColumnKind::Mixed}, {"Case"}, {"Driven by members"}, {"Held back by members"}}};
    table.note =
        "αcr is the factor on the case at which the truss buckles with its members staying straight.";
    if (const std::optional<BucklingMode>& mode = results.analysis.buckling) {
        table.rows.push_back({{mode->factor, results.analysis.cases[mode->loadCase].id,
                               foremostMembersText(results.project, mode->drivers),
                               foremostMembersText(results.project, mode->restraints)},
                              mode->factor < 1});
    }
    return table;
}

ResultTable loadPathsTable(const DesignResults& results, std::span<const LoadPath> paths) {
    const Project& project = results.project;
    ResultTable table{"Limit loads",
                      {{"Case"},
                       {"Limit load", ColumnKind::Mixed},
                       {"Moves most"},
                       amountColumn("Displacement there", Quantity::Displacement, project.units)}};
    table.note = "A limit load is a factor on the case. The truss is taken as elastic and perfect.";
    for (const LoadPath& path : paths) {
        const ResultCell limit =
            path.limitLoad ? ResultCell(*path.limitLoad) : fmt::format("above {}", kHighestLoadFactor);
        table.rows.push_back({{results.analysis.cases[path.loadCase].id, limit,
                               fmt::format("Node {}, {}", project.nodes[path.node].id, axisLetter(path.axis)),
                               path.points.back().displacement},
                              path.limitLoad && *path.limitLoad < 1});
    }
    return table;
}

ResultTable secondOrderForcesTable(const DesignResults& results, std::span<const LoadPath> paths) {
    const Project& project = results.project;
    ResultTable table{"Second-order forces",
                      {{"Member"},
                       {"Case"},
                       amountColumn("Linear", Quantity::Force, project.units),
                       amountColumn("Second-order", Quantity::Force, project.units)}};
    table.columns[2].sharesDecimals = table.columns[3].sharesDecimals = true;
    table.note =
        "At the full load, in the case that gives each member its largest force. A case that collapses "
        "before its full load is left out.";
    for (int m = 0; m < countOf(project.members); ++m) {
        const LoadPath* worst = nullptr;
        for (const LoadPath& path : paths) {
            if (!path.forces.empty() &&
                (worst == nullptr || std::abs(path.forces[m]) > std::abs(worst->forces[m]))) {
                worst = &path;
            }
        }
        if (worst != nullptr) {
            const CaseResult& linear = results.analysis.cases[worst->loadCase];
            table.rows.push_back({{project.members[m].id, linear.id, linear.forces[m], worst->forces[m]}});
        }
    }
    return table;
}

} // namespace trussfront
