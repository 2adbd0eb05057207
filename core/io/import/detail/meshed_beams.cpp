#include "core/io/import/detail/meshed_beams.h"

#include <algorithm>
#include <utility>

#include "core/model/setup/removal.h"

namespace trussfront {
namespace {

/// How far off the straight a node may be, as a share of the length. Steel is rolled no straighter.
constexpr double kMostBow = 1e-3;

bool liesBetween(Vec3 point, Vec3 from, Vec3 to) {
    const Vec3 span = to - from;
    return dot(point - from, to - point) > 0 && norm(cross(point - from, span)) <= kMostBow * dot(span, span);
}

/// Elements end to end, with the nodes between them.
struct BeamRow {
    std::array<int, 2> ends{kNone, kNone};
    std::vector<int> elements;
    std::vector<int> innerNodes;
};

/// Where a node between two elements lies on the member that they become.
struct PlaceOnMember {
    int member = kNone;
    double fraction = 0;
};

class BeamJoiner {
public:
    BeamJoiner(Deck& deck, ImportNotes& notes)
        : deck_(deck),
          project_(deck.project),
          notes_(notes),
          membersAt_(project_.nodes.size()),
          isNamed_(project_.nodes.size()),
          actions_(project_.members.size()),
          places_(project_.nodes.size()) {
        for (int m = 0; m < countOf(project_.members); ++m) {
            for (const int node : project_.members[m].nodes) {
                membersAt_[node].push_back(m);
            }
        }
        for (int c = 0; c < countOf(project_.loadCases); ++c) {
            recordActions(c);
        }
        findPlaneAxis();
    }

    void run() {
        for (const BeamRow& row : straightRows()) {
            join(row);
        }
        if (heirs_.empty()) {
            return;
        }
        for (LoadCase& loadCase : project_.loadCases) {
            moveLoadsToEnds(loadCase);
            gatherMisfits(loadCase);
        }
        std::vector<ObjectRef> absorbed;
        absorbed.reserve(heirs_.size());
        for (const auto& [element, heir] : heirs_) {
            absorbed.push_back({ObjectKind::Member, element});
        }
        removeObjects(project_, absorbed);
        deck_.beams.clear(); // The members have new numbers.
    }

private:
    /// One change of temperature or one line load, in one case.
    struct Action {
        int loadCase = kNone;
        int direction = kNone; ///< A LoadDirection, or kNone for a temperature.
        bool projected = false;
        double value = 0;

        bool operator==(const Action&) const = default;
    };

    void recordActions(int c) {
        const LoadCase& loadCase = project_.loadCases[c];
        for (const TemperatureChange& temperature : loadCase.temperatures) {
            actions_[temperature.member].push_back({.loadCase = c, .value = temperature.change});
        }
        for (const LineLoad& load : loadCase.lineLoads) {
            for (const int member : load.members) {
                actions_[member].push_back({c, static_cast<int>(load.direction), load.projected,
                                            load.value * load.width.value_or(1)});
            }
        }
        for (const Settlement& settlement : loadCase.settlements) {
            isNamed_[settlement.node] = true;
        }
        for (const AreaLoad& pressure : loadCase.areaLoads) {
            for (const std::vector<int>& corners : pressure.panels) {
                std::ranges::for_each(corners, [&](int corner) { isNamed_[corner] = true; });
            }
        }
    }

    /// A deck of a plane truss often holds every node across the plane.
    void findPlaneAxis() {
        for (int axis = 0; axis < 3; ++axis) {
            const auto isHeld = [&](const Member& member) {
                return std::ranges::all_of(member.nodes,
                                           [&](int n) { return project_.nodes[n].fixed[axis]; });
            };
            if (std::ranges::all_of(project_.members, isHeld)) {
                heldEverywhere_[axis] = true;
                return;
            }
        }
    }

    int otherEnd(int member, int node) const {
        const auto [from, to] = project_.members[member].nodes;
        return from == node ? to : from;
    }

    Vec3 at(int node) const { return project_.nodes[node].at; }

    bool isInsideRow(int n) const {
        const Node& node = project_.nodes[n];
        if (membersAt_[n].size() != 2 || isNamed_[n] || node.fixed != heldEverywhere_ ||
            node.springs != Vec3()) {
            return false;
        }
        const int a = membersAt_[n].front();
        const int b = membersAt_[n].back();
        return deck_.beams.contains(a) && deck_.beams.contains(b) &&
               project_.members[a].group == project_.members[b].group && actions_[a] == actions_[b] &&
               liesBetween(node.at, at(otherEnd(a, n)), at(otherEnd(b, n)));
    }

    BeamRow rowFrom(int start, int element) const {
        BeamRow row{.ends = {start, otherEnd(element, start)}, .elements = {element}};
        while (isInsideRow(row.ends[1])) {
            const std::vector<int>& both = membersAt_[row.ends[1]];
            row.innerNodes.push_back(row.ends[1]);
            row.elements.push_back(both.front() == row.elements.back() ? both.back() : both.front());
            row.ends[1] = otherEnd(row.elements.back(), row.ends[1]);
        }
        return row;
    }

    /// A finely meshed arch turns little at each node, so the whole row is looked at too.
    std::vector<BeamRow> straightRows() const {
        std::vector<BeamRow> rows;
        for (int start = 0; start < countOf(project_.nodes); ++start) {
            if (isInsideRow(start)) {
                continue;
            }
            for (const int element : membersAt_[start]) {
                BeamRow row = rowFrom(start, element);
                const auto isInLine = [&](int n) { return liesBetween(at(n), at(start), at(row.ends[1])); };
                // Each row is found from both its ends.
                if (row.elements.front() < row.elements.back() &&
                    std::ranges::all_of(row.innerNodes, isInLine)) {
                    rows.push_back(std::move(row));
                }
            }
        }
        return rows;
    }

    void join(const BeamRow& row) {
        const int member = row.elements.front();
        project_.members[member].nodes = row.ends;
        for (const int element : std::span(row.elements).subspan(1)) {
            heirs_[element] = member;
        }
        for (const int node : row.innerNodes) {
            const double fraction = norm(at(node) - at(row.ends[0])) / norm(deck_.span(member));
            places_[node] = {member, fraction};
            const double mass = std::exchange(project_.nodes[node].mass, 0);
            project_.nodes[row.ends[0]].mass += (1 - fraction) * mass;
            project_.nodes[row.ends[1]].mass += fraction * mass;
            deck_.mergedNodes.insert(node);
        }
        notes_.assume("beam elements in a straight row became one member, which has the first one's number",
                      "element " + project_.members[member].id);
    }

    void moveLoadsToEnds(LoadCase& loadCase) {
        for (const Load& load : std::exchange(loadCase.loads, {})) {
            const auto [member, fraction] = places_[load.node];
            if (member == kNone) {
                loadCase.loads.push_back(load);
                continue;
            }
            const auto [from, to] = project_.members[member].nodes;
            loadCase.loads.push_back({from, (1 - fraction) * load.force});
            loadCase.loads.push_back({to, fraction * load.force});
            if (load.force != Vec3()) {
                notes_.leaveOut(
                    "the bending or the step in force from a load between a member's ends, which went to "
                    "those ends",
                    "node " + project_.nodes[load.node].id);
            }
        }
    }

    void gatherMisfits(LoadCase& loadCase) const {
        std::map<int, double> sums;
        for (const Misfit& misfit : std::exchange(loadCase.misfits, {})) {
            const auto heir = heirs_.find(misfit.member);
            sums[heir != heirs_.end() ? heir->second : misfit.member] += misfit.excess;
        }
        for (const auto& [member, excess] : sums) {
            loadCase.misfits.push_back({member, excess});
        }
    }

    Deck& deck_;
    Project& project_;
    ImportNotes& notes_;
    std::vector<std::vector<int>> membersAt_;
    std::vector<bool> isNamed_;                ///< Whether a settlement or a panel needs the node.
    std::vector<std::vector<Action>> actions_; ///< On each member. One member cannot bear two sets of them.
    Axes heldEverywhere_{};
    std::vector<PlaceOnMember> places_; ///< For each node.
    std::map<int, int> heirs_;          ///< For each element that goes, the member that it is part of.
};

} // namespace

void joinMeshedBeams(Deck& deck, ImportNotes& notes) {
    if (!deck.beams.empty()) {
        BeamJoiner(deck, notes).run();
    }
}

} // namespace trussfront
