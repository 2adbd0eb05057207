#include <fmt/format.h>

#include "core/io/tables/detail/model_builder.h"

namespace trussfront::tables {
namespace {

/// Whether the nodes lie in a plane square to the axis, and nothing acts along it.
bool isFlatAlong(const Project& project, int axis) {
    const auto isLevel = [&](const Node& node) { return node.at[axis] == project.nodes.front().at[axis]; };
    return std::ranges::all_of(project.nodes, isLevel) &&
           std::ranges::all_of(project.loadCases, [&](const LoadCase& loadCase) {
               return std::ranges::all_of(loadCase.loads,
                                          [&](const Load& l) { return l.force[axis] == 0; }) &&
                      std::ranges::all_of(loadCase.settlements,
                                          [&](const Settlement& s) { return s.move[axis] == 0; });
           });
}

/// The two axes of the plane become x and y.
void turnIntoPlane(Project& project, int across) {
    const int first = across == 0 ? 1 : 0;
    const int second = across == 2 ? 1 : 2;
    const auto turn = [&](auto& values) { values = {values[first], values[second], {}}; };
    for (Node& node : project.nodes) {
        turn(node.at);
        turn(node.fixed);
        turn(node.springs);
    }
    for (LoadCase& loadCase : project.loadCases) {
        std::ranges::for_each(loadCase.loads, turn, &Load::force);
        std::ranges::for_each(loadCase.settlements, turn, &Settlement::move);
    }
}

} // namespace

void settleDimensions(TableModel& model, bool mayTurn) {
    Project& project = model.project;
    if (project.nodes.empty() || project.dimensions == 3) {
        return;
    }
    if (isFlatAlong(project, 2) && (mayTurn || project.nodes.front().at.z == 0)) {
        turnIntoPlane(project, 2);
        return;
    }
    for (const int across : {1, 0}) {
        if (mayTurn && isFlatAlong(project, across)) {
            turnIntoPlane(project, across);
            model.notes.assume(
                fmt::format("the truss lies in the {}–z plane, so it became a 2D model with z as its y",
                            across == 0 ? 'y' : 'x'));
            return;
        }
    }
    project.dimensions = 3;
}

} // namespace trussfront::tables
