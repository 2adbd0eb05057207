#include "core/model/setup/detail/half_loads.h"

#include <algorithm>
#include <map>
#include <set>

#include "core/model/design.h"
#include "core/model/editing/point_index.h"
#include "core/model/setup/combination_presets.h"
#include "core/model/setup/ids.h"
#include "core/model/setup/load_kinds.h"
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

/// Between the outermost supports.
double midspanOf(const Project& project, std::span<const Vec3> positions) {
    std::vector<Vec3> supports;
    for (int n = 0; n < countOf(project.nodes); ++n) {
        if (isSupport(project.nodes[n])) {
            supports.push_back(positions[n]);
        }
    }
    const Extent extent = extentOf(supports);
    return (extent.low.x + extent.high.x) / 2;
}

std::size_t loadedPartsOf(const LoadCase& loadCase) {
    std::size_t parts = loadCase.loads.size();
    for (const LineLoad& load : loadCase.lineLoads) {
        parts += load.members.size();
    }
    return parts;
}

bool mayBePartial(std::optional<LoadKind> kind) {
    using enum LoadKind;
    return kind == Live || kind == RoofLive || kind == Storage || kind == Snow || kind == MountainSnow;
}

} // namespace

LoadCase halfOf(const Project& project, LoadCase whole, Half half) {
    const std::optional<LoadKind> kind = evidentLoadKind(whole);
    const std::vector<Vec3> positions = nodePositions(project);
    const double roundOff = coincidenceTolerance(positions);
    const double middle = midspanOf(project, positions);
    const double side = half == Half::First ? -1 : 1;
    const auto isOnOtherSide = [&](double x) { return side * (x - middle) < -roundOff; };
    std::erase_if(whole.loads, [&](const Load& load) { return isOnOtherSide(positions[load.node].x); });
    for (LineLoad& load : whole.lineLoads) {
        std::erase_if(load.members, [&](int member) {
            const auto [from, to] = project.members[member].nodes;
            return isOnOtherSide((positions[from].x + positions[to].x) / 2);
        });
    }
    for (AreaLoad& load : whole.areaLoads) {
        std::erase_if(load.panels, [&](const std::vector<int>& corners) {
            return std::ranges::none_of(corners, [&](int n) { return side * positions[n].y < -roundOff; });
        });
    }
    std::erase_if(whole.lineLoads, [](const LineLoad& load) { return load.members.empty(); });
    std::erase_if(whole.areaLoads, [](const AreaLoad& load) { return load.panels.empty(); });
    return {.id = IdSource(project.loadCases, project.combinations)
                      .named(whole.id + std::string(half == Half::First ? kOnHalf : kOnOtherHalf)),
            .loads = std::move(whole.loads),
            .kind = kind,
            .lineLoads = std::move(whole.lineLoads),
            .areaLoads = std::move(whole.areaLoads)};
}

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
            edited.loadCases.push_back(halfOf(edited, edited.loadCases[whole], Half::Second));
        }
    });
}

std::vector<int> casesOnWholeSpanOnly(const Project& project) {
    std::vector<int> cases;
    if (project.dimensions == 3 || std::ranges::count_if(project.nodes, isSupport) < 2) {
        return cases;
    }
    for (int c = 0; c < countOf(project.loadCases); ++c) {
        const LoadCase& whole = project.loadCases[c];
        const std::optional<LoadKind> kind = evidentLoadKind(whole);
        const auto isPart = [&](Half half) {
            const std::size_t parts = loadedPartsOf(halfOf(project, whole, half));
            return parts > 0 && parts < loadedPartsOf(whole);
        };
        if (mayBePartial(kind) && std::ranges::count(project.loadCases, kind, evidentLoadKind) == 1 &&
            isPart(Half::First) && isPart(Half::Second)) {
            cases.push_back(c);
        }
    }
    return cases;
}

void addBothHalves(Project& project) {
    editKeepingPresetCombinations(project, [](Project& edited) {
        for (const int whole : casesOnWholeSpanOnly(edited)) {
            for (const Half half : {Half::First, Half::Second}) {
                edited.loadCases.push_back(halfOf(edited, edited.loadCases[whole], half));
            }
        }
    });
}

} // namespace trussfront
