#include <memory>
#include <set>

#include "core/model/design.h"
#include "core/model/editing/drawing.h"
#include "core/model/setup/grouping.h"
#include "core/model/setup/quantity_text.h"
#include "core/model/setup/removal.h"
#include "core/model/setup/shape_setup.h"
#include "ui/panels/records/column_makers.h"
#include "ui/panels/tables/project_records.h"

namespace trussfront {
namespace {

auto sharedPositions(const Project& project) {
    return std::make_shared<const std::vector<Vec3>>(nodePositions(project));
}

Column coordinateColumn(const Project& shown, const std::shared_ptr<const std::vector<Vec3>>& positions,
                        int axis) {
    const bool driven = !shown.shape.empty();
    return {QChar('X' + axis), Column::Kind::Number, Quantity::Length,
            [=](const Project& project, int row) {
                return Cell(driven && row < countOf(*positions) ? (*positions)[row][axis]
                                                                : project.nodes[row].at[axis]);
            },
            [=](Project& project, int row, const Cell& cell) {
                setCoordinate(project, row, axis, std::get<double>(cell));
            }};
}

Column springColumn(int axis) {
    Column column = sparseColumn(QString("Spring ") + axisLetter(axis), Quantity::ForcePerLength,
                                 componentOf(fieldOf(&Project::nodes, &Node::springs), axis));
    column.set = [axis](Project& project, int row, const Cell& cell) {
        Vec3 springs = project.nodes[row].springs;
        springs[axis] = numberIn(cell).value_or(0);
        setSprings(project, std::array{row}, springs);
    };
    return std::move(column)
        .blankMeans("none")
        .explained("The stiffness of a spring to the ground, in place of a rigid support")
        .rare();
}

void appendNodes(Project& project, int count) {
    IdSource ids(project.nodes);
    for (int i = 0; i < count; ++i) {
        project.nodes.push_back({.id = ids.next()});
    }
}

Column endColumn(const QString& title, int end) {
    Column column = referenceColumn(
        title, ObjectKind::Node,
        &Project::nodes, [end](auto& p, int row) -> auto& { return p.members[row].nodes[end]; });
    if (end == 0) {
        // The ends are typed one after the other, so the first may for the moment be the second.
        column.set = [](Project& project, int row, const Cell& cell) {
            auto& [from, to] = project.members[row].nodes;
            const int node = requireId(project.nodes, ObjectKind::Node, textIn(cell));
            to = node == to ? from : to;
            from = node;
        };
    }
    return column;
}

/// A group's name that is not yet known makes that group, so that a list of members can be pasted first.
Column memberGroupColumn() {
    Column column = referenceColumn("Group", ObjectKind::Group, &Project::groups,
                                    fieldOf(&Project::members, &Member::group));
    column.takesNew = true;
    column.set = [](Project& project, int row, const Cell& cell) {
        int group = indexOfId(project.groups, textIn(cell));
        if (group == kNone) {
            group = countOf(project.groups);
            project.groups.push_back(project.groups[project.members[row].group]);
            project.groups.back().id = textIn(cell);
        }
        project.members[row].group = group;
    };
    return column;
}

void appendMembers(Project& project, int count) {
    const int last = countOf(project.nodes) - 1;
    if (last < 1) {
        throw InputError("a member needs two nodes. Add them first");
    }
    const int group = groupForDrawing(project);
    IdSource ids(project.members);
    for (int i = 0; i < count; ++i) {
        project.members.push_back({.id = ids.next(), .nodes = {last - 1, last}, .group = group});
    }
}

/// The first members need a group before their own is set.
void dropUnusedStartingGroup(Project& project, int groupsBefore) {
    if (groupsBefore == 0 && !project.groups.empty() && memberCounts(project).front() == 0) {
        removeObjects(project, std::array{ObjectRef{ObjectKind::Group, 0}});
    }
}

/// Changes a drive, and then its offset so that the node stays where it is.
Column keepingPlace(Column column, int variable) {
    column.set = [variable, set = std::move(column.set)](Project& project, int row, const Cell& cell) {
        settleDrivenNodes(project);
        set(project, row, cell);
        Drive& drive = project.shape[variable].drives[row];
        drive.offset = roundToDigits(project.nodes[drive.node].at[drive.axis] -
                                     drive.factor * project.shape[variable].value);
    };
    return column;
}

void appendDrives(Project& project, int variable, int count) {
    std::set<std::pair<int, int>> driven;
    for (const ShapeVariable& each : project.shape) {
        for (const Drive& drive : each.drives) {
            driven.emplace(drive.node, drive.axis);
        }
    }
    ShapeVariable& target = project.shape[variable];
    const int axis = target.drives.empty() ? project.dimensions - 1 : target.drives.back().axis;
    for (int node = 0; count > 0; ++node) {
        if (node == countOf(project.nodes)) {
            throw InputError("there is no node left for the variable to move");
        }
        if (!driven.contains({node, axis})) {
            target.drives.push_back({node, axis, 1, project.nodes[node].at[axis] - target.value});
            --count;
        }
    }
}

} // namespace

Records nodeRecords(const Project& project) {
    Records records{.noun = "node",
                    .count = countOf(project.nodes),
                    .columns = {idColumn("Node", &Project::nodes)},
                    .append = appendNodes,
                    .objectOf = rowsAre(ObjectKind::Node),
                    .emptyText = "Draw in the view, type here, or paste rows of id and coordinates."};
    const auto positions = sharedPositions(project);
    for (int axis = 0; axis < project.dimensions; ++axis) {
        records.columns.push_back(coordinateColumn(project, positions, axis));
    }
    records.columns.push_back(
        axesColumn(
            "Support", project.dimensions, [](const Project& p, int row) { return p.nodes[row].fixed; },
            [](Project& p, int row, Axes axes) { setSupport(p, std::array{row}, axes); })
            .blankMeans("free")
            .explained("The directions in which the node is held"));
    records.columns.push_back(sparseColumn("Mass", Quantity::Mass, fieldOf(&Project::nodes, &Node::mass))
                                  .explained("Counts in vibration only; it is not a load"));
    if (project.dimensions == 2) {
        records.columns.push_back(
            checkColumn("Held sideways", fieldOf(&Project::nodes, &Node::lateralRestraint))
                .onlyIf([](const Project& p, int row) {
                    return p.listsLateralRestraints && p.nodes[row].fixed == Axes{};
                })
                .explained("A purlin, beam or brace holds it out of the truss’s plane")
                .rare());
    }
    records.columns.push_back(
        checkColumn("Separate joint", fieldOf(&Project::nodes, &Node::separateJoint))
            .onlyIf([](const Project& p, int) { return p.limits.joints.has_value(); })
            .explained("Its joint is designed separately: it is not checked, and the report lists it as such")
            .rare());
    for (int axis = 0; axis < project.dimensions; ++axis) {
        records.columns.push_back(springColumn(axis));
    }
    return records;
}

Records memberRecords(const Project& project) {
    const auto length = [positions = sharedPositions(project)](const Project& p, int row) {
        return Cell(norm((*positions)[p.members[row].nodes[1]] - (*positions)[p.members[row].nodes[0]]));
    };
    return {.noun = "member",
            .count = countOf(project.members),
            .columns = {idColumn("Member", &Project::members), endColumn("From", 0), endColumn("To", 1),
                        memberGroupColumn(), shownNumber("Length", Quantity::Length, length)},
            .append = appendMembers,
            .objectOf = rowsAre(ObjectKind::Member),
            .finish = [groups = countOf(project.groups)](Project& p) { dropUnusedStartingGroup(p, groups); },
            .emptyText = "Draw with the Member tool, or paste rows of id, the two nodes and a group."};
}

Records shapeRecords(const Project& project) {
    const auto range = fieldOf(&Project::shape, &ShapeVariable::range);
    Column value = numberColumn("Value", Quantity::Length, fieldOf(&Project::shape, &ShapeVariable::value));
    value.set = [](Project& p, int row, const Cell& cell) {
        p.shape[row].value = std::get<double>(cell);
        settleDrivenNodes(p);
    };
    return {.noun = "shape variable",
            .count = countOf(project.shape),
            .columns =
                {idColumn("Variable", &Project::shape),
                 std::move(value).explained("The present value. The optimizer chooses between Min and Max"),
                 numberColumn(
                     "Min", Quantity::Length, [=](auto& p, int row) -> auto& { return range(p, row).min; }),
                 numberColumn(
                     "Max", Quantity::Length, [=](auto& p, int row) -> auto& { return range(p, row).max; }),
                 numberColumn("Step", Quantity::Displacement, fieldOf(&Project::shape, &ShapeVariable::step))
                     .explained("The optimizer gives the variable only whole multiples of it")},
            .append = appending([](Project& p) { p.shape.push_back({.id = IdSource(p.shape).next("v")}); }),
            .objectOf = rowsAre(ObjectKind::ShapeVariable),
            .emptyText = "To let the optimizer move nodes, select them and choose “Add bounds”."};
}

Records driveRecords(const Project& project, int variable) {
    if (variable == kNone) {
        return {.noun = "moved node"};
    }
    const auto drives = [variable](auto& p) -> auto& {
        return p.shape[variable].drives;
    };
    const Words axes = project.dimensions == 2 ? Words{"x", "y"} : Words{"x", "y", "z"};
    const QString rule = "The coordinate is factor × value + offset";
    return {
        .noun = "moved node",
        .count = countOf(drives(project)),
        .columns =
            {keepingPlace(
                 referenceColumn("Node", ObjectKind::Node, &Project::nodes, fieldOf(drives, &Drive::node)),
                 variable)
                 .namingRow(),
             keepingPlace(enumColumn("Axis", axes, fieldOf(drives, &Drive::axis)), variable).namingRow(),
             keepingPlace(numberColumn("Factor", Quantity::Number, fieldOf(drives, &Drive::factor)), variable)
                 .explained(rule),
             numberColumn("Offset", Quantity::Length, fieldOf(drives, &Drive::offset)).explained(rule)},
        .append = [variable](Project& p, int count) { appendDrives(p, variable, count); },
        .objectOf =
            [=](const Project& p, int row) {
                return ObjectRef{ObjectKind::Node, drives(p)[row].node};
            },
        .remove =
            [=](Project& p, std::span<const int> rows) {
                settleDrivenNodes(p);
                erasingFrom(drives)(p, rows);
            },
        .finish = settleDrivenNodes,
        .emptyText = "The nodes that this variable moves."};
}

} // namespace trussfront
