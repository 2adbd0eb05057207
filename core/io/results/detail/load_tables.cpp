#include "core/io/results/detail/load_tables.h"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <algorithm>

#include "core/model/design.h"
#include "core/model/setup/load_text.h"

namespace trussfront {
namespace {

std::string followsShapeNote(const Project& project) {
    return project.shape.empty() ? ""
                                 : " The totals are for the shape that this chapter describes; in each "
                                   "design the loads follow its shape.";
}

ResultTable lineLoadsTable(const Project& project, std::span<const Vec3> positions) {
    ResultTable table{"Line loads", {{"Case"}, {"Load"}, {"Acting"}}};
    addAxisColumns(table, project, "Total F", Quantity::Force);
    table.columns.push_back({"On members"});
    table.note = "Half of each member's share goes to each of its ends." + followsShapeNote(project);
    const std::vector<LoadWay> ways = lineLoadWays(project.dimensions);
    for (const LoadCase& loadCase : project.loadCases) {
        for (const LineLoad& load : loadCase.lineLoads) {
            ResultRow row{
                {loadCase.id, loadText(project, load), ways[wayOf(ways, load.direction, load.value)].words}};
            addAxisCells(row, project, totalOf(project, load, positions));
            addRowListing(table, std::move(row), project, load.members);
        }
    }
    return table;
}

/// The pressures, and the panels of each.
std::vector<ResultTable> pressureTables(const Project& project, std::span<const Vec3> positions) {
    ResultTable pressures{
        "Pressures",
        {{"Pressure", ColumnKind::Amounts}, {"Case"}, {"Load"}, {"Acting"}, {"Panels", ColumnKind::Amounts}}};
    addAxisColumns(pressures, project, "Total F", Quantity::Force);
    pressures.note = "Each corner of a panel takes an equal share." + followsShapeNote(project);
    ResultTable panels{"Loaded panels", {{"Pressure", ColumnKind::Amounts}, {"Corners"}}};
    panels.note = "The corners run anticlockwise as seen from outside the face.";
    const std::vector<LoadWay> ways = areaLoadWays();
    for (const LoadCase& loadCase : project.loadCases) {
        for (const AreaLoad& load : loadCase.areaLoads) {
            const double number = countOf(pressures.rows) + 1;
            pressures.rows.push_back({{number, loadCase.id, loadText(project, load),
                                       ways[wayOf(ways, load.direction, load.value)].words,
                                       static_cast<double>(load.panels.size())}});
            addAxisCells(pressures.rows.back(), project, totalOf(project, load, positions));
            for (const std::vector<int>& corners : load.panels) {
                std::vector<std::string> ids(corners.size());
                std::ranges::transform(corners, ids.begin(), [&](int n) { return project.nodes[n].id; });
                panels.rows.push_back({{number, fmt::to_string(fmt::join(ids, ", "))}});
            }
        }
    }
    return {pressures, panels};
}

ResultTable misfitsTable(const Project& project) {
    ResultTable table{
        "Lack of fit",
        {{"Case"}, {"Member"}, amountColumn("Too long by", Quantity::Displacement, project.units)}};
    table.note = "A member that is made too short is pretensioned.";
    for (const LoadCase& loadCase : project.loadCases) {
        for (const Misfit& misfit : loadCase.misfits) {
            table.rows.push_back({{loadCase.id, project.members[misfit.member].id, misfit.excess}});
        }
    }
    return table;
}

} // namespace

ResultTable loadCasesTable(const Project& project) {
    ResultTable table{"Load cases", {{"Case"}, {"Loads", ColumnKind::Amounts}}};
    addAxisColumns(table, project, "Sum F", Quantity::Force);
    table.columns.insert(table.columns.end(), {{"Self-weight factor", ColumnKind::Amounts},
                                               {"Factor as mass", ColumnKind::Amounts}});
    const std::vector<Vec3> positions = nodePositions(project);
    for (const LoadCase& loadCase : project.loadCases) {
        Vec3 sum;
        for (const Load& load : loadCase.loads) {
            sum += load.force;
        }
        for (const LineLoad& load : loadCase.lineLoads) {
            sum += totalOf(project, load, positions);
        }
        for (const AreaLoad& load : loadCase.areaLoads) {
            sum += totalOf(project, load, positions);
        }
        const std::size_t count =
            loadCase.loads.size() + loadCase.lineLoads.size() + loadCase.areaLoads.size();
        table.rows.push_back({{loadCase.id, static_cast<double>(count)}});
        addAxisCells(table.rows.back(), project, sum);
        table.rows.back().cells.emplace_back(loadCase.selfWeight);
        table.rows.back().cells.push_back(loadCase.massFactor > 0 ? loadCase.massFactor : ResultCell());
    }
    if (std::ranges::any_of(project.loadCases, [](const LoadCase& c) { return c.selfWeight != 0; })) {
        table.note = "The sums are without the self-weight, which depends on the design.";
    }
    return table;
}

std::vector<ResultTable> actionTables(const Project& project) {
    ResultTable loads{"Loads", {{"Case"}, {"Node"}}};
    ResultTable settlements{"Settlements", {{"Case"}, {"Node"}}};
    ResultTable temperatures{"Temperature changes",
                             {{"Case"}, {"Member"}, {"Change (degrees)", ColumnKind::Amounts}}};
    addAxisColumns(loads, project, "F", Quantity::Force);
    addAxisColumns(settlements, project, "u", Quantity::Displacement);
    for (const LoadCase& loadCase : project.loadCases) {
        for (const Load& load : loadCase.loads) {
            loads.rows.push_back({{loadCase.id, project.nodes[load.node].id}});
            addAxisCells(loads.rows.back(), project, load.force);
        }
        for (const Settlement& settlement : loadCase.settlements) {
            settlements.rows.push_back({{loadCase.id, project.nodes[settlement.node].id}});
            addAxisCells(settlements.rows.back(), project, settlement.move);
        }
        for (const TemperatureChange& temperature : loadCase.temperatures) {
            temperatures.rows.push_back(
                {{loadCase.id, project.members[temperature.member].id, temperature.change}});
        }
    }
    const std::vector<Vec3> positions = nodePositions(project);
    std::vector<ResultTable> tables = pressureTables(project, positions);
    tables.insert(tables.begin(), lineLoadsTable(project, positions));
    tables.insert(tables.end(), {loads, settlements, temperatures, misfitsTable(project)});
    return tables;
}

void addRowListing(ResultTable& table, ResultRow row, const Project& project, std::span<const int> members) {
    constexpr int kMostInRow = 40;
    const std::size_t leading = row.cells.size();
    for (int first = 0; first == 0 || first < countOf(members); first += kMostInRow) {
        std::vector<std::string> ids(std::min(kMostInRow, countOf(members) - first));
        std::ranges::transform(members.subspan(first, ids.size()), ids.begin(),
                               [&](int m) { return project.members[m].id; });
        row.cells.emplace_back(fmt::to_string(fmt::join(ids, ", ")));
        table.rows.push_back(row);
        row.cells.assign(leading, {});
    }
}

} // namespace trussfront
