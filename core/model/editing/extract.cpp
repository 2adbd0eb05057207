#include <algorithm>
#include <utility>

#include "core/model/design.h"
#include "core/model/editing/copying.h"
#include "core/model/setup/line_load.h"

namespace trussfront {
namespace {

/// Copies objects from one list to another as they are asked for, each once.
template <typename Object>
class Subset {
public:
    Subset(const std::vector<Object>& from, std::vector<Object>& to)
        : from_(from), to_(to), indices_(from.size(), kNone) {}

    int take(int index) {
        if (index != kNone && indices_[index] == kNone) {
            indices_[index] = countOf(to_);
            to_.push_back(from_[index]);
        }
        return index == kNone ? kNone : indices_[index];
    }

    /// Those of `items` whose `reference` has been taken, pointing at the copy.
    template <typename Item>
    std::vector<Item> follow(std::vector<Item> items, int Item::*reference) const {
        for (Item& item : items) {
            item.*reference = indices_[item.*reference];
        }
        std::erase_if(items, [&](const Item& item) { return item.*reference == kNone; });
        return items;
    }

    /// The copies of those that have been taken.
    std::vector<int> follow(std::vector<int> indices) const {
        for (int& index : indices) {
            index = indices_[index];
        }
        std::erase(indices, kNone);
        return indices;
    }

    bool has(int index) const { return indices_[index] != kNone; }

private:
    const std::vector<Object>& from_;
    std::vector<Object>& to_;
    std::vector<int> indices_;
};

LoadCase loadsWithin(const LoadCase& source, const Subset<Node>& nodes, const Subset<Member>& members) {
    LoadCase part{.id = source.id,
                  .loads = nodes.follow(source.loads, &Load::node),
                  .settlements = nodes.follow(source.settlements, &Settlement::node),
                  .temperatures = members.follow(source.temperatures, &TemperatureChange::member),
                  .kind = source.kind,
                  .misfits = members.follow(source.misfits, &Misfit::member),
                  .massFactor = source.massFactor};
    for (LineLoad load : source.lineLoads) {
        load.members = members.follow(std::move(load.members));
        if (!load.members.empty()) {
            part.lineLoads.push_back(std::move(load));
        }
    }
    for (AreaLoad load : source.areaLoads) {
        for (const std::vector<int>& corners : std::exchange(load.panels, {})) {
            if (std::vector<int> copies = nodes.follow(corners); copies.size() == corners.size()) {
                load.panels.push_back(std::move(copies));
            }
        }
        if (!load.panels.empty()) {
            part.areaLoads.push_back(std::move(load));
        }
    }
    return part;
}

} // namespace

std::vector<int> nodesOf(const Project& project, const Parts& parts) {
    std::vector<int> nodes = parts.nodes;
    for (const int m : parts.members) {
        nodes.insert(nodes.end(), project.members[m].nodes.begin(), project.members[m].nodes.end());
    }
    std::ranges::sort(nodes);
    nodes.erase(std::unique(nodes.begin(), nodes.end()), nodes.end());
    return nodes;
}

Project extract(const Project& project, const Parts& parts) {
    Project fragment{.units = project.units,
                     .dimensions = project.dimensions,
                     .listsLateralRestraints = project.listsLateralRestraints,
                     .spacing = project.spacing,
                     .leftOut = project.leftOut};
    Subset nodes(project.nodes, fragment.nodes);
    Subset members(project.members, fragment.members);
    Subset groups(project.groups, fragment.groups);
    Subset materials(project.materials, fragment.materials);
    Subset catalogs(project.catalogs, fragment.catalogs);

    const std::vector<Vec3> positions = nodePositions(project);
    for (const int n : nodesOf(project, parts)) {
        const int copy = nodes.take(n);
        fragment.nodes[copy].at = positions[n];
    }
    for (const int m : parts.members) {
        members.take(m);
    }
    for (int m = 0; parts.members.empty() && m < countOf(project.members); ++m) {
        if (nodes.has(project.members[m].nodes[0]) && nodes.has(project.members[m].nodes[1])) {
            members.take(m);
        }
    }
    for (Member& member : fragment.members) {
        member.nodes = {nodes.take(member.nodes[0]), nodes.take(member.nodes[1])};
        member.group = groups.take(member.group);
    }
    for (Group& group : fragment.groups) {
        group.material = materials.take(group.material);
        group.catalog = catalogs.take(group.catalog);
    }
    for (const LoadCase& source : project.loadCases) {
        if (LoadCase loadCase = loadsWithin(source, nodes, members);
            holdsForces(loadCase) || holdsStrains(loadCase)) {
            fragment.loadCases.push_back(std::move(loadCase));
        }
    }
    for (ShapeVariable variable : project.shape) {
        variable.drives = nodes.follow(std::move(variable.drives), &Drive::node);
        if (!variable.drives.empty()) {
            fragment.shape.push_back(std::move(variable));
        }
    }
    return fragment;
}

} // namespace trussfront
