#include "core/io/import/detail/deck_springs.h"

#include <algorithm>
#include <cmath>

#include "core/model/setup/ids.h"

namespace trussfront {
namespace {

/// Decks give coordinates to about six digits, so directions agree no better than this.
constexpr double kSpringSkew = 1e-6;

class SpringPlacer {
public:
    SpringPlacer(Deck& deck, ImportNotes& notes) : deck_(deck), project_(deck.project), notes_(notes) {
        for (const LoadCase& loadCase : project_.loadCases) {
            for (const Settlement& settlement : loadCase.settlements) {
                settling_.insert(settlement.node);
            }
        }
        for (const Member& member : project_.members) {
            reached_.insert(member.nodes.begin(), member.nodes.end());
        }
    }

    void place(const DeckSpring& spring) {
        const std::array still{standsStill(spring, 0), standsStill(spring, 1)};
        if (spring.stiffness == 0 || (still[0] && still[1])) {
            notes_.passOver("a spring that has no stiffness or cannot stretch", spring.place);
        } else if (spring.stiffness < 0) {
            notes_.leaveOut("a spring of negative stiffness", spring.place);
        } else if (still[0] || still[1]) {
            placeGrounded(spring, still[0] ? 1 : 0);
        } else if (isAxial(spring)) {
            addMember(spring, spring.nodes);
        } else {
            notes_.leaveOut("a spring between two nodes that does not act along the line between them",
                            spring.place);
        }
    }

private:
    bool standsStill(const DeckSpring& spring, int end) const {
        const int node = spring.nodes[end];
        if (node == kNone) {
            return true;
        }
        for (int axis = 0; axis < 3; ++axis) {
            if (!project_.nodes[node].fixed[axis] && std::abs(spring.directions[end][axis]) > kSpringSkew) {
                return false;
            }
        }
        return !settling_.contains(node);
    }

    bool isAxial(const DeckSpring& spring) const {
        if (spring.nodes[0] == kNone || spring.nodes[1] == kNone) {
            return false;
        }
        const Vec3 span = project_.nodes[spring.nodes[1]].at - project_.nodes[spring.nodes[0]].at;
        return norm(spring.directions[0] - spring.directions[1]) < kSpringSkew &&
               norm(cross(span, spring.directions[0])) < kSpringSkew * norm(span);
    }

    /// `end` is the one that moves.
    void placeGrounded(const DeckSpring& spring, int end) {
        const int node = spring.nodes[end];
        const int ground = spring.nodes[1 - end];
        const Vec3 direction = spring.directions[end];
        const int axis = axisAlong(direction);
        // As a member it brings its force to the support that takes it in the deck.
        if (isAxial(spring) && (axis == kNone || reached_.contains(ground))) {
            addMember(spring, spring.nodes);
            return;
        }
        if (ground != kNone) {
            deck_.mergedNodes.insert(ground);
        }
        if (axis != kNone) {
            project_.nodes[node].springs[axis] += spring.stiffness;
            return;
        }
        const double length = project_.members.empty() ? 1 : norm(deck_.span(0));
        project_.nodes.push_back({.id = nodeIds_.named("ground " + spring.id),
                                  .at = project_.nodes[node].at - length * direction,
                                  .fixed = {true, true, true}});
        addMember(spring, {node, countOf(project_.nodes) - 1});
    }

    static int axisAlong(Vec3 direction) {
        for (int axis = 0; axis < 3; ++axis) {
            Vec3 across = direction;
            across[axis] = 0;
            if (norm(across) < kSpringSkew) {
                return axis;
            }
        }
        return kNone;
    }

    /// Weightless, and as stiff as the stiffest other, so that it misleads no guess at the units.
    int springMaterial() {
        if (material_ == kNone) {
            const std::vector<Material>& others = project_.materials;
            const double modulus =
                others.empty() ? 1 : std::ranges::max(others, {}, &Material::modulus).modulus;
            material_ = countOf(others);
            project_.materials.push_back({.id = IdSource(others).named("spring"), .modulus = modulus});
        }
        return material_;
    }

    void addMember(const DeckSpring& spring, std::array<int, 2> ends) {
        const int material = springMaterial();
        const double length = norm(project_.nodes[ends[1]].at - project_.nodes[ends[0]].at);
        project_.members.push_back({memberIds_.named(spring.id), ends, countOf(project_.groups)});
        project_.groups.push_back({.id = groupIds_.named("spring " + spring.id),
                                   .material = material,
                                   .area = spring.stiffness * length / project_.materials[material].modulus});
        notes_.assume(
            "a spring became a weightless member of the same stiffness. Keep its size and its length",
            spring.place);
    }

    Deck& deck_;
    Project& project_;
    ImportNotes& notes_;
    IdSource nodeIds_{project_.nodes};
    IdSource memberIds_{project_.members};
    IdSource groupIds_{project_.groups};
    std::set<int> settling_;
    std::set<int> reached_; ///< By members.
    int material_ = kNone;
};

} // namespace

void placeSprings(Deck& deck, ImportNotes& notes) {
    if (deck.springs.empty()) {
        return;
    }
    SpringPlacer placer(deck, notes);
    for (const DeckSpring& spring : deck.springs) {
        placer.place(spring);
    }
}

} // namespace trussfront
