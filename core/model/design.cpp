#include "core/model/design.h"

#include <algorithm>
#include <cmath>

namespace trussfront {
namespace {

int presentSection(const Project& project, const Group& group) {
    if (group.catalog == kNone || group.area == 0) {
        return kNone;
    }
    const auto& sections = project.catalogs[group.catalog].sections;
    const auto found = std::ranges::find_if(sections, [&](const Section& section) {
        return group.section.empty() ? section.area == group.area : section.name == group.section;
    });
    return found == sections.end() ? kNone : static_cast<int>(found - sections.begin());
}

std::vector<double> presentShape(const Project& project) {
    std::vector<double> values(project.shape.size());
    std::ranges::transform(project.shape, values.begin(), &ShapeVariable::value);
    return values;
}

} // namespace

Design presentDesign(const Project& project) {
    Design design{.shape = presentShape(project)};
    for (const Group& group : project.groups) {
        const int section = presentSection(project, group);
        design.sections.push_back(section);
        design.areas.push_back(section == kNone ? group.area
                                                : project.catalogs[group.catalog].sections[section].area);
    }
    return design;
}

void applyDesign(Project& project, const Design& design) {
    for (int g = 0; g < countOf(project.groups); ++g) {
        const Section* section = sectionOf(project, design, g);
        Group& group = project.groups[g];
        if (design.areas[g] == 0 && group.area > 0 && !group.range && group.catalog == kNone) {
            group.range = {group.area, group.area}; // So that it has a size to come back with.
        }
        group.area = design.areas[g];
        group.section = section != nullptr ? section->name : std::string();
    }
    for (int v = 0; v < countOf(project.shape); ++v) {
        project.shape[v].value = design.shape[v];
    }
    const std::vector<Vec3> positions = nodePositions(project, design.shape);
    for (int n = 0; n < countOf(project.nodes); ++n) {
        project.nodes[n].at = positions[n];
    }
}

const Section* sectionOf(const Project& project, const Design& design, int group) {
    const int section = design.sections[group];
    return section == kNone ? nullptr : &project.catalogs[project.groups[group].catalog].sections[section];
}

std::vector<Vec3> nodePositions(const Project& project, std::span<const double> shape) {
    std::vector<Vec3> positions(project.nodes.size());
    std::ranges::transform(project.nodes, positions.begin(), &Node::at);
    for (int v = 0; v < countOf(project.shape); ++v) {
        for (const Drive& drive : project.shape[v].drives) {
            constexpr double kDust = 1e-14; // What is left where the two terms cancel.
            const double coordinate = drive.factor * shape[v] + drive.offset;
            positions[drive.node][drive.axis] =
                std::abs(coordinate) < kDust * std::abs(drive.offset) ? 0 : coordinate;
        }
    }
    return positions;
}

std::vector<Vec3> nodePositions(const Project& project) {
    return nodePositions(project, presentShape(project));
}

bool isSized(const Group& group) {
    return !group.locked && (group.range || group.catalog != kNone || group.removable);
}

} // namespace trussfront
