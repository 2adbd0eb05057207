#include "core/model/setup/detail/half_loads.h"

#include <algorithm>
#include <map>
#include <set>

#include "core/model/design.h"
#include "core/model/editing/point_index.h"
#include "core/model/setup/combination_presets.h"
#include "core/model/setup/ids.h"
#include "core/model/setup/symmetry.h"

namespace trussfront {
namespace {

std::string wholeCaseOf(const LoadCase& half) {
    return half.id.substr(0, half.id.size() - kOnHalf.size());
}

bool keepsMembers(const Project& project, const NodeMap& images) {
    std::map<std::pair<int, int>, int> groups;
    for (const Member& member : project.members) {
        groups[std::minmax(member.nodes[0], member.nodes[1])] = member.group;
    }
    return std::ranges::all_of(project.members, [&](const Member& member) {
        const auto image = groups.find(std::minmax(images[member.nodes[0]], images[member.nodes[1]]));
        return image != groups.end() && image->second == member.group;
    });
}

bool keepsRestraintsAndPointLoads(const Project& project, const NodeMap& images) {
    std::vector<std::vector<std::pair<int, double>>> loads(project.nodes.size());
    for (int c = 0; c < countOf(project.loadCases); ++c) {
        for (const Load& load : project.loadCases[c].loads) {
            loads[load.node].emplace_back(c, load.force[upAxis(project)]);
        }
    }
    for (int n = 0; n < countOf(project.nodes); ++n) {
        if (loads[n] != loads[images[n]] ||
            project.nodes[n].lateralRestraint != project.nodes[images[n]].lateralRestraint) {
            return false;
        }
    }
    return true;
}

bool movesLoadsOf(const Project& project, const LoadCase& loadCase, const NodeMap& images) {
    std::set<int> loaded;
    for (const LineLoad& load : loadCase.lineLoads) {
        for (const int member : load.members) {
            loaded.insert(project.members[member].nodes.begin(), project.members[member].nodes.end());
        }
    }
    for (const AreaLoad& load : loadCase.areaLoads) {
        for (const std::vector<int>& corners : load.panels) {
            loaded.insert(corners.begin(), corners.end());
        }
    }
    return loaded.empty() ||
           std::ranges::any_of(loaded, [&](int node) { return !loaded.contains(images[node]); });
}

/// As a brief divides a roof: by x along a span, where a member across the middle is in both halves, and by y
/// on a dome.
LoadCase otherHalfOf(const Project& project, LoadCase whole) {
    constexpr double kRoundOff = 1e-9;
    const std::vector<Vec3> positions = nodePositions(project);
    const Extent extent = extentOf(positions);
    for (LineLoad& load : whole.lineLoads) {
        std::erase_if(load.members, [&](int member) {
            const auto [from, to] = project.members[member].nodes;
            return positions[from].x + positions[to].x <
                   extent.low.x + extent.high.x - kRoundOff * extent.diagonal();
        });
    }
    for (AreaLoad& load : whole.areaLoads) {
        std::erase_if(load.panels, [&](const std::vector<int>& corners) {
            return std::ranges::none_of(
                corners, [&](int n) { return positions[n].y < -kRoundOff * extent.diagonal(); });
        });
    }
    std::erase_if(whole.lineLoads, [](const LineLoad& load) { return load.members.empty(); });
    std::erase_if(whole.areaLoads, [](const AreaLoad& load) { return load.panels.empty(); });
    return {.id = whole.id + std::string(kOnOtherHalf),
            .kind = whole.kind,
            .lineLoads = std::move(whole.lineLoads),
            .areaLoads = std::move(whole.areaLoads)};
}

} // namespace

std::vector<int> casesLackingOtherHalf(const Project& project) {
    std::vector<int> cases;
    for (int c = 0; project.brief && c < countOf(project.loadCases); ++c) {
        const LoadCase& half = project.loadCases[c];
        if (half.id.ends_with(kOnHalf) && indexOfId(project.loadCases, wholeCaseOf(half)) != kNone &&
            indexOfId(project.loadCases, wholeCaseOf(half) + std::string(kOnOtherHalf)) == kNone) {
            cases.push_back(c);
        }
    }
    if (cases.empty()) {
        return cases;
    }
    for (const NodeMap& images : findSymmetries(project)) {
        if (!cases.empty() && keepsMembers(project, images) &&
            keepsRestraintsAndPointLoads(project, images)) {
            std::erase_if(cases, [&](int c) { return movesLoadsOf(project, project.loadCases[c], images); });
        }
    }
    return cases;
}

void addOtherHalves(Project& project) {
    editKeepingPresetCombinations(project, [](Project& edited) {
        for (const int half : casesLackingOtherHalf(edited)) {
            const int whole = indexOfId(edited.loadCases, wholeCaseOf(edited.loadCases[half]));
            edited.loadCases.push_back(otherHalfOf(edited, edited.loadCases[whole]));
        }
    });
}

} // namespace trussfront
