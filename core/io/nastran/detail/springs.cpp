#include "core/io/nastran/detail/springs.h"

#include <fmt/format.h>

namespace trussfront {
namespace {

class NastranSpringReader {
public:
    explicit NastranSpringReader(NastranModel& model) : model_(model), grids_(model.grids) {}

    void read() {
        model_.bulk.forEach({"PELAS"}, [&](const Card& card) {
            for (int first = 0; first <= 4 && card.has(first); first += 4) {
                stiffnesses_[card.integer(first)] = card.real(first + 1);
            }
        });
        model_.bulk.forEach({"PBUSH"}, [&](const Card& card) { readBushProperty(card); });
        model_.bulk.forEach({"CELAS1"},
                            [&](const Card& card) { readScalar(card, propertyOf(card, stiffnesses_)); });
        model_.bulk.forEach({"CELAS2"}, [&](const Card& card) { readScalar(card, card.real(1)); });
        model_.bulk.forEach({"CBUSH"}, [&](const Card& card) { readBush(card); });
    }

private:
    struct Bush {
        Vec3 along;
        Vec3 about;
    };

    template <typename Property>
    static const Property& propertyOf(const Card& card, const std::map<int, Property>& properties) {
        const int id = card.integer(1, card.integer(0));
        const auto found = properties.find(id);
        if (found == properties.end()) {
            throw InputError(fmt::format("there is no property {}", id));
        }
        return found->second;
    }

    /// Each line has a letter for what it gives. Damping and the recovery of stresses change no answer here.
    void readBushProperty(const Card& card) {
        Bush& bush = bushes_[card.integer(0)];
        for (int flag = 1; flag < countOf(card.fields); flag += 8) {
            const std::string_view what = card.text(flag);
            if (what == "K") {
                bush = {card.vector(flag + 1), card.vector(flag + 4)};
            } else if (!what.empty() && what != "B" && what != "GE" && what != "RCV") {
                model_.notes.leaveOut(fmt::format("the line {} of a PBUSH", what), placeOf(card.line));
            }
        }
    }

    void noteRotationalSpring(const Card& card) {
        if (model_.hasBeams) {
            model_.notes.leaveOut("a spring against rotation", placeOf(card));
        } else {
            model_.notes.passOver("a spring against rotation, which no rod feels", placeOf(card));
        }
    }

    void readScalar(const Card& card, double stiffness) {
        DeckSpring spring{.id = card.id(0), .stiffness = stiffness, .place = placeOf(card)};
        int ends = 0;
        int rotations = 0;
        for (const int field : {2, 4}) {
            const int point = card.integer(field, 0);
            if (point == 0 || model_.heldScalarPoints.contains(point)) {
                continue;
            }
            const int component = card.integer(field + 1, 0);
            if (component < 1 || grids_.isScalarPoint(point)) {
                model_.notes.leaveOut("a spring to a scalar point that is not held", spring.place);
                return;
            }
            spring.nodes[ends] = grids_.node(point);
            if (component <= 3) {
                spring.directions[ends] = grids_.freedom(spring.nodes[ends], component - 1);
            } else {
                ++rotations;
            }
            ++ends;
        }
        if (rotations == 0) {
            model_.deck.springs.push_back(std::move(spring));
        } else if (rotations == ends) {
            noteRotationalSpring(card);
        } else {
            model_.notes.leaveOut("a spring between a movement and a rotation", spring.place);
        }
    }

    Vec3 positionOf(int node) const { return model_.deck.project.nodes[node].at; }

    /// A bush acts along the axes of a coordinate system. With none, x runs from its first point to its
    /// second, and only x is of use here.
    void readBush(const Card& card) {
        constexpr int kSystem = 7;
        constexpr int kOffsetSystem = 9;
        const Bush& bush = propertyOf(card, bushes_);
        const std::array ends{grids_.node(card.integer(2)),
                              card.integer(3, 0) == 0 ? kNone : grids_.node(card.integer(3))};
        const Vec3 span = ends[1] == kNone ? Vec3() : positionOf(ends[1]) - positionOf(ends[0]);
        if (card.integer(kOffsetSystem, -1) != -1 && card.vector(kOffsetSystem + 1) != Vec3()) {
            model_.notes.leaveOut("the offset of a CBUSH", placeOf(card.line));
        }
        for (int axis = 0; axis < 3; ++axis) {
            if (bush.along[axis] == 0) {
                continue;
            }
            std::optional<Vec3> direction;
            if (card.has(kSystem) && card.integer(kSystem) >= 0) {
                direction =
                    grids_.direction(card.integer(kSystem), positionOf(ends[0]), Placement().axes[axis]);
            } else if (span == Vec3()) {
                throw InputError("it has no length, so it needs a coordinate system");
            } else if (axis == 0) {
                direction = unitVector(span);
            }
            // Across a gap it acts through the rotations of its ends, which a pinned joint lacks.
            if (direction && norm(cross(span, *direction)) <= 1e-6 * norm(span)) {
                model_.deck.springs.push_back(
                    {card.id(0), ends, {*direction, *direction}, bush.along[axis], placeOf(card)});
            } else {
                model_.notes.leaveOut("the stiffness of a CBUSH across its length", placeOf(card.line));
            }
        }
        if (bush.about != Vec3()) {
            noteRotationalSpring(card);
        }
    }

    NastranModel& model_;
    GridPoints& grids_;
    std::map<int, double> stiffnesses_;
    std::map<int, Bush> bushes_;
};

} // namespace

void readSprings(NastranModel& model) {
    NastranSpringReader(model).read();
}

} // namespace trussfront
