#include "core/design/study/design_difference.h"

#include <fmt/format.h>
#include <algorithm>
#include <cmath>
#include <numeric>

namespace trussfront {

std::vector<double> groupVolumes(const Project& project, const Design& design) {
    const std::vector<Vec3> positions = nodePositions(project, design.shape);
    std::vector<double> volumes(project.groups.size());
    for (const Member& member : project.members) {
        volumes[member.group] +=
            design.areas[member.group] * norm(positions[member.nodes[1]] - positions[member.nodes[0]]);
    }
    return volumes;
}

DesignDifference differenceBetween(const Project& project, const Design& from, const Design& to) {
    const std::vector<double> before = groupVolumes(project, from);
    const std::vector<double> after = groupVolumes(project, to);
    const double total = std::accumulate(before.begin(), before.end(), 0.0);
    const auto moved = [&](int group) { return std::abs(after[group] - before[group]); };
    DesignDifference difference;
    for (int group = 0; group < countOf(project.groups); ++group) {
        difference.materialMoved += moved(group) / total;
        const auto [smaller, larger] = std::minmax(from.areas[group], to.areas[group]);
        if (moved(group) > 0 && larger >= 2 * smaller) {
            difference.groups.push_back(group);
        }
    }
    std::ranges::stable_sort(difference.groups, std::greater(), moved);
    for (int variable = 0; variable < countOf(project.shape); ++variable) {
        const Range& range = project.shape[variable].range;
        if (6 * std::abs(to.shape[variable] - from.shape[variable]) > range.max - range.min) {
            difference.shape.push_back(variable);
        }
    }
    return difference;
}

std::vector<std::string> describeChanges(const Project& project, const Design& from, const Design& to) {
    const DesignDifference difference = differenceBetween(project, from, to);
    std::vector<std::string> lines;
    for (const int variable : difference.shape) {
        const auto value = [&](const Design& design) {
            return formatQuantity(design.shape[variable], Quantity::Length, project.units, 3);
        };
        lines.push_back(fmt::format("{}: {} → {}", project.shape[variable].id, value(from), value(to)));
    }
    for (const int group : difference.groups) {
        const auto size = [&](const Design& design) {
            const Section* section = sectionOf(project, design, group);
            if (design.areas[group] == 0) {
                return std::string("none");
            }
            return section != nullptr && !section->name.empty()
                       ? section->name
                       : formatQuantity(design.areas[group], Quantity::Area, project.units, 3);
        };
        lines.push_back(fmt::format("Group {}: {} → {}", project.groups[group].id, size(from), size(to)));
    }
    return lines;
}

} // namespace trussfront
