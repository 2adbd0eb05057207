#include "core/design/study/truss_changes.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <set>
#include <string_view>
#include <tuple>

#include "core/detail/invariant.h"

namespace trussfront {
namespace {

/// Two optima of one problem differ by less than this in areas that are the same to an engineer.
constexpr double kSameAreaShare = 0.005;

/// Of the truss's extent: a millimetre in ten metres.
constexpr double kSamePlaceShare = 1e-4;

/// Templates number their nodes alike, so that ids alone do not show that two trusses are related.
bool isEditOf(const Project& first, const Project& second) {
    using NamedMember = std::tuple<std::string_view, std::string_view, std::string_view>;
    const auto named = [](const Project& project, const Member& member) {
        return NamedMember(member.id, project.nodes[member.nodes[0]].id, project.nodes[member.nodes[1]].id);
    };
    std::set<NamedMember> members;
    for (const Member& member : first.members) {
        members.insert(named(first, member));
    }
    const auto shared = std::ranges::count_if(
        second.members, [&](const Member& member) { return members.contains(named(second, member)); });
    return 2 * shared > std::max(countOf(first.members), countOf(second.members));
}

double samePlaceTolerance(std::span<const Vec3> positions) {
    double extent = 0;
    for (const Vec3& position : positions) {
        extent = std::max(extent, norm(position - positions.front()));
    }
    return kSamePlaceShare * extent;
}

/// For each node of the second truss, the one of the first with its id, or kNone.
std::vector<int> nodesPairedById(const Project& first, const Project& second) {
    std::map<std::string_view, int> indices;
    for (int n = 0; n < countOf(first.nodes); ++n) {
        indices.emplace(first.nodes[n].id, n);
    }
    std::vector<int> twins(second.nodes.size(), kNone);
    for (int n = 0; n < countOf(second.nodes); ++n) {
        if (const auto found = indices.find(second.nodes[n].id); found != indices.end()) {
            twins[n] = found->second;
        }
    }
    return twins;
}

/// Gives each node that has no twin yet a free one in the same place.
void pairNodesByPlace(std::vector<int>& twins, std::span<const Vec3> before, std::span<const Vec3> after,
                      double tolerance) {
    const std::set<int> taken(twins.begin(), twins.end());
    std::multimap<double, int> freeByX;
    for (int n = 0; n < countOf(before); ++n) {
        if (!taken.contains(n)) {
            freeByX.emplace(before[n].x, n);
        }
    }
    for (int n = 0; n < countOf(after); ++n) {
        const auto end = freeByX.upper_bound(after[n].x + tolerance);
        const auto found = std::find_if(
            freeByX.lower_bound(after[n].x - tolerance), end,
            [&](const auto& entry) { return norm(before[entry.second] - after[n]) <= tolerance; });
        if (twins[n] == kNone && found != end) {
            twins[n] = found->second;
            freeByX.erase(found);
        }
    }
}

std::pair<int, int> unorderedEnds(int a, int b) {
    return {std::min(a, b), std::max(a, b)};
}

} // namespace

bool isSameSize(const Project& first, const Design& firstDesign, int firstGroup, const Project& second,
                const Design& secondDesign, int secondGroup) {
    const Section* before = sectionOf(first, firstDesign, firstGroup);
    const Section* after = sectionOf(second, secondDesign, secondGroup);
    const bool areNamed =
        before != nullptr && after != nullptr && !before->name.empty() && !after->name.empty();
    const double area = firstDesign.areas[firstGroup];
    return (!areNamed || before->name == after->name) &&
           std::abs(secondDesign.areas[secondGroup] - area) <= kSameAreaShare * area &&
           first.materials[first.groups[firstGroup].material].id ==
               second.materials[second.groups[secondGroup].material].id;
}

TrussChanges changesBetween(const Project& first, const Design& firstDesign, const Project& second,
                            const Design& secondDesign) {
    invariant(first.units == second.units, "trusses are compared in the same units");
    const std::vector<Vec3> before = nodePositions(first, firstDesign.shape);
    const std::vector<Vec3> after = nodePositions(second, secondDesign.shape);
    const double tolerance = samePlaceTolerance(before);
    std::vector<int> twins =
        isEditOf(first, second) ? nodesPairedById(first, second) : std::vector(after.size(), kNone);
    pairNodesByPlace(twins, before, after, tolerance);

    TrussChanges changes;
    for (int n = 0; n < countOf(after); ++n) {
        if (twins[n] != kNone && norm(after[n] - before[twins[n]]) > tolerance) {
            changes.moved.push_back({n, before[twins[n]], after[n]});
        }
    }
    std::multimap<std::pair<int, int>, int> unpaired;
    for (int m = 0; m < countOf(first.members); ++m) {
        const Member& member = first.members[m];
        if (firstDesign.areas[member.group] > 0) {
            unpaired.emplace(unorderedEnds(member.nodes[0], member.nodes[1]), m);
        }
    }
    for (int m = 0; m < countOf(second.members); ++m) {
        const Member& member = second.members[m];
        if (secondDesign.areas[member.group] == 0) {
            continue;
        }
        const std::pair ends = unorderedEnds(twins[member.nodes[0]], twins[member.nodes[1]]);
        const auto twin = unpaired.lower_bound(ends);
        if (twin == unpaired.end() || twin->first != ends) {
            changes.added.push_back(m);
            continue;
        }
        if (!isSameSize(first, firstDesign, first.members[twin->second].group, second, secondDesign,
                        member.group)) {
            changes.resized.push_back(m);
            changes.resizedFrom.push_back(twin->second);
        }
        unpaired.erase(twin);
    }
    for (const auto& entry : unpaired) {
        changes.removed.push_back(entry.second);
    }
    std::ranges::sort(changes.removed);
    return changes;
}

} // namespace trussfront
