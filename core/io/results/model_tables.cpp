#include "core/io/results/model_tables.h"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <algorithm>
#include <cmath>
#include <set>

#include "core/analysis/checks/check_scope.h"
#include "core/analysis/checks/lateral_spans.h"
#include "core/analysis/checks/member_rule.h"
#include "core/io/results/detail/load_tables.h"
#include "core/model/editing/point_index.h"
#include "core/model/objectives.h"
#include "core/model/sections/builtin_catalogs.h"
#include "core/model/setup/ids.h"
#include "core/text.h"

namespace trussfront {
namespace {

ResultCell cellOf(const std::optional<double>& value) {
    return value ? ResultCell(*value) : ResultCell();
}

ResultTable materialsTable(const Project& project) {
    const Units& units = project.units;
    ResultTable table{"Materials",
                      {{"Material"},
                       amountColumn("E", Quantity::Modulus, units),
                       amountColumn("Density", Quantity::Density, units),
                       amountColumn("Yield", Quantity::Stress, units),
                       amountColumn("Ultimate", Quantity::Stress, units),
                       amountColumn("Allowable tension", Quantity::Stress, units),
                       amountColumn("Allowable compression", Quantity::Stress, units),
                       amountColumn("Cost", Quantity::CostPerMass, units),
                       {"Expansion (10⁻⁶/degree)", ColumnKind::Amounts, 1e6}}};
    for (const Material& m : project.materials) {
        table.rows.push_back(
            {{m.id, m.modulus, m.density, cellOf(m.yield), cellOf(m.ultimate), cellOf(m.tension),
              cellOf(m.compression), cellOf(m.cost), cellOf(m.expansion)}});
    }
    return table;
}

std::string sizingText(const Project& project, const Group& group) {
    std::string text = "fixed";
    if (!group.locked && group.catalog != kNone) {
        const Catalog& catalog = project.catalogs[group.catalog];
        const BuiltinCatalog* builtin = findBuiltinCatalog(catalog.builtin);
        text =
            fmt::format("{}, {}", builtin != nullptr ? std::string(builtin->title) : "catalog " + catalog.id,
                        counted(countOf(catalog.sections), "size"));
    } else if (!group.locked && group.range) {
        text = fmt::format("{} to {}",
                           formatNumber(group.range->min * displayUnit(Quantity::Area, project.units).scale),
                           formatQuantity(group.range->max, Quantity::Area, project.units));
    }
    return group.removable && !group.locked ? text + ", or removed" : text;
}

ResultTable groupsTable(const Project& project) {
    ResultTable table{"Groups",
                      {{"Group"},
                       {"Material"},
                       {"Sizes"},
                       {"Carries"},
                       {"K", ColumnKind::Amounts},
                       amountColumn("Allowable tension", Quantity::Stress, project.units),
                       amountColumn("Allowable compression", Quantity::Stress, project.units)}};
    for (int g = 0; g < countOf(project.groups); ++g) {
        const Group& group = project.groups[g];
        const ResultCell lengthFactor =
            project.limits.buckling ? MemberRule(project, g).lengthFactor() : cellOf(group.lengthFactor);
        table.rows.push_back({{group.id, project.materials[group.material].id, sizingText(project, group),
                               group.tensionOnly ? "tension only" : ResultCell(), lengthFactor,
                               cellOf(group.tension), cellOf(group.compression)}});
    }
    if (const auto& buckling = project.limits.buckling; buckling && buckling->radius) {
        table.note = fmt::format("Without a section, the radius of gyration is {} × area^{}, in {}.",
                                 formatNumber(buckling->radius->a), formatNumber(buckling->radius->b),
                                 unitSymbol(Quantity::Length, project.units));
    }
    return table;
}

std::string endsText(const Ends& ends, const Units& units) {
    if (ends.kind == EndKind::AllRound) {
        return "connected all round";
    }
    std::vector<std::string> parts{ends.kind == EndKind::WeldedGusset ? "welded to a gusset"
                                                                      : "bolted to a gusset"};
    const auto addSize = [&](std::string_view name, const std::optional<double>& size) {
        if (size) {
            parts.push_back(fmt::format("{} {}", name, formatQuantity(*size, Quantity::Displacement, units)));
        }
    };
    if (ends.kind == EndKind::BoltedGusset) {
        parts.push_back(counted(ends.bolts, "bolt") + " in a line");
        if (ends.lines) {
            parts.push_back(counted(*ends.lines, "line"));
        }
        addSize("holes", ends.hole);
    }
    addSize("length", ends.length);
    addSize("packings every", ends.connectorSpacing);
    return fmt::to_string(fmt::join(parts, ", "));
}

/// It has no rows where no group states any of this.
ResultTable groupDetailsTable(const Project& project) {
    ResultTable table{
        "Roles, orientation and ends",
        {{"Group"}, {"Role"}, {"Orientation"}, {"K out of plane", ColumnKind::Amounts}, {"Ends"}}};
    const auto hasDetails = [](const Group& group) {
        return group.role || group.turned || group.lengthFactorOut || group.ends;
    };
    if (std::ranges::none_of(project.groups, hasDetails)) {
        return table;
    }
    for (const Group& group : project.groups) {
        ResultCell role;
        if (group.role) {
            role = *group.role == GroupRole::Chord ? "chord" : "brace";
        }
        table.rows.push_back(
            {{group.id, role, group.turned ? "turned" : "upright", cellOf(group.lengthFactorOut),
              group.ends ? endsText(*group.ends, project.units) : "not stated"}});
    }
    table.note =
        "An upright section has its depth in the plane of the truss, and a turned one its width. A size "
        "of a connection that is not listed is chosen to suit the section.";
    return table;
}

/// "−v + 2"
std::string driveFormula(const Drive& drive) {
    std::string factor = formatNumber(drive.factor) + " ";
    if (std::abs(drive.factor) == 1) {
        factor = drive.factor < 0 ? "−" : "";
    }
    if (drive.offset == 0) {
        return factor + "v";
    }
    return fmt::format("{}v {} {}", factor, drive.offset < 0 ? "−" : "+",
                       formatNumber(std::abs(drive.offset)));
}

/// One line, however many coordinates follow the variable.
std::string drivesText(const Project& project, const std::vector<Drive>& drives) {
    constexpr int kMostSpelledOut = 3;
    if (countOf(drives) <= kMostSpelledOut) {
        std::vector<std::string> each(drives.size());
        std::ranges::transform(drives, each.begin(), [&](const Drive& drive) {
            return fmt::format("{}({}) = {}", axisLetter(drive.axis), project.nodes[drive.node].id,
                               driveFormula(drive));
        });
        return fmt::to_string(fmt::join(each, ", "));
    }
    std::set<int> nodes;
    std::set<std::string> axes;
    std::set<std::string> formulas;
    for (const Drive& drive : drives) {
        nodes.insert(drive.node);
        axes.emplace(1, axisLetter(drive.axis));
        formulas.insert(driveFormula(drive));
    }
    const std::string moved =
        fmt::format("{} of {}", listed({axes.begin(), axes.end()}), counted(countOf(nodes), "node"));
    return formulas.size() == 1 ? fmt::format("{} to {}", moved, *formulas.begin())
                                : moved + ", each by its own multiple of v";
}

ResultTable shapeRangesTable(const Project& project) {
    ResultTable table{"Shape variables",
                      {{"Variable"},
                       amountColumn("Least", Quantity::Length, project.units),
                       amountColumn("Most", Quantity::Length, project.units),
                       amountColumn("Step", Quantity::Displacement, project.units),
                       {"Sets"}}};
    for (const ShapeVariable& variable : project.shape) {
        table.rows.push_back({{variable.id, variable.range.min, variable.range.max, cellOf(variable.step),
                               drivesText(project, variable.drives)}});
    }
    table.note = "x(4) is the x of node 4, and v is the variable's value.";
    return table;
}

ResultTable combinationsTable(const Project& project) {
    constexpr std::array kUses{"strength", "service", "strength and service"};
    ResultTable table{"Combinations", {{"Combination"}, {"Used for"}, {"Sum of"}}};
    for (const Combination& combination : project.combinations) {
        std::vector<std::string> terms;
        for (const CaseFactor& term : combination.factors) {
            terms.push_back(
                fmt::format("{} × {}", formatNumber(term.factor), project.loadCases[term.loadCase].id));
        }
        table.rows.push_back({{combination.id, kUses[static_cast<std::size_t>(combination.use)],
                               fmt::to_string(fmt::join(terms, " + "))}});
    }
    return table;
}

ResultTable nodesTable(const Project& project) {
    ResultTable table{"Nodes", {{"Node"}}};
    addAxisColumns(table, project, "", Quantity::Length);
    table.columns.insert(
        table.columns.end(),
        {{"Fixed"}, amountColumn("Mass", Quantity::Mass, project.units), {"Out of plane"}, {"Joint"}});
    const std::vector<Vec3> positions = nodePositions(project);
    for (int n = 0; n < countOf(project.nodes); ++n) {
        const Node& node = project.nodes[n];
        std::string fixed;
        for (int axis = 0; axis < project.dimensions; ++axis) {
            fixed.append(node.fixed[axis] ? 1 : 0, axisLetter(axis));
        }
        ResultRow& row = table.rows.emplace_back(ResultRow{{node.id}});
        addAxisCells(row, project, positions[n]);
        row.cells.insert(row.cells.end(), {fixed, node.mass > 0 ? node.mass : ResultCell()});
        const bool isListed = project.dimensions == 2 && project.listsLateralRestraints;
        row.cells.push_back(isListed && isHeldOutOfPlane(project, node) ? "held" : ResultCell());
        row.cells.push_back(node.separateJoint ? "designed separately" : ResultCell());
    }
    table.note = project.shape.empty() ? ""
                                       : "For the shape that this chapter describes. A design of another "
                                         "shape lists the nodes that differ.";
    return table;
}

ResultTable springsTable(const Project& project) {
    ResultTable table{"Springs", {{"Node"}}};
    addAxisColumns(table, project, "k", Quantity::ForcePerLength);
    table.note = "Their forces are among the reactions.";
    for (const Node& node : project.nodes) {
        if (node.springs != Vec3{}) {
            table.rows.push_back({{node.id}});
            addAxisCells(table.rows.back(), project, node.springs);
        }
    }
    return table;
}

ResultTable connectivityTable(const Project& project) {
    ResultTable table{"Members", {{"Member"}, {"From"}, {"To"}, {"Group"}}};
    for (const Member& member : project.members) {
        table.rows.push_back({{member.id, project.nodes[member.nodes[0]].id,
                               project.nodes[member.nodes[1]].id, project.groups[member.group].id}});
    }
    return table;
}

} // namespace

std::vector<ResultTable> modelTables(const Project& project) {
    std::vector<ResultTable> tables{materialsTable(project),    groupsTable(project),
                                    groupDetailsTable(project), shapeRangesTable(project),
                                    loadCasesTable(project),    combinationsTable(project)};
    std::ranges::move(actionTables(project), std::back_inserter(tables));
    tables.push_back(nodesTable(project));
    tables.push_back(springsTable(project));
    tables.push_back(connectivityTable(project));
    std::ranges::for_each(tables, dropEmptyColumns);
    return tables;
}

ResultTable shapeValuesTable(const Project& project, const Design& design) {
    ResultTable table{"Shape",
                      {{"Variable"},
                       amountColumn("Value", Quantity::Length, project.units),
                       amountColumn("Least", Quantity::Length, project.units),
                       amountColumn("Most", Quantity::Length, project.units)}};
    for (int v = 0; v < countOf(project.shape); ++v) {
        const ShapeVariable& variable = project.shape[v];
        table.rows.push_back({{variable.id, design.shape[v], variable.range.min, variable.range.max}});
    }
    return table;
}

ResultTable movedNodesTable(const Project& project, const Design& design) {
    ResultTable table{"Moved nodes", {{"Node"}}};
    addAxisColumns(table, project, "", Quantity::Length);
    const std::vector<Vec3> positions = nodePositions(project, design.shape);
    const std::vector<Vec3> present = nodePositions(project);
    const double tolerance = coincidenceTolerance(present);
    table.note = "The other nodes are where the table of nodes has them.";
    for (int n = 0; n < countOf(project.nodes); ++n) {
        if (norm(positions[n] - present[n]) > tolerance) {
            table.rows.push_back({{project.nodes[n].id}});
            addAxisCells(table.rows.back(), project, positions[n]);
        }
    }
    return table;
}

std::string lateralRestraintText(const Project& project) {
    if (std::ranges::all_of(project.nodes,
                            [&](const Node& node) { return isHeldOutOfPlane(project, node); })) {
        return "at every node";
    }
    std::vector<std::string_view> ids;
    for (const Node& node : project.nodes) {
        if (node.lateralRestraint) {
            ids.push_back(node.id);
        }
    }
    constexpr int kMostListed = 16;
    if (ids.empty()) {
        return "at its supports alone";
    }
    if (countOf(ids) > kMostListed) {
        return fmt::format("at its supports and at {} of its {} nodes, which the table of nodes marks",
                           ids.size(), project.nodes.size());
    }
    return fmt::format("at its supports and at {} {}", ids.size() == 1 ? "node" : "nodes",
                       fmt::join(ids, ", "));
}

std::string structureText(const Project& project) {
    return fmt::format(
        "{} truss of {} and {} in {}; {}{}", project.dimensions == 2 ? "plane" : "space",
        counted(countOf(project.nodes), "node"), counted(countOf(project.members), "member"),
        counted(countOf(project.groups), "group"), counted(countOf(project.loadCases), "load case"),
        project.combinations.empty() ? "" : " in " + counted(countOf(project.combinations), "combination"));
}

std::string goalsText(const Project& project) {
    std::vector<std::string> goals;
    for (const Objective& objective : project.objectives) {
        const char* best = isMaximised(objective)                      ? "highest"
                           : objective.type == ObjectiveType::Sections ? "fewest"
                                                                       : "least";
        const bool isGauged = objective.type == ObjectiveType::Displacement;
        goals.push_back(fmt::format("{} {}{}", best, lowerCase(objectiveName(objective)),
                                    isGauged ? " " + describeGauge(objective.gauge, project) : ""));
    }
    return fmt::to_string(fmt::join(goals, " and "));
}

bool hasNamedSections(const Catalog& catalog) {
    return !catalog.sections.empty() && !catalog.sections.front().name.empty();
}

} // namespace trussfront
