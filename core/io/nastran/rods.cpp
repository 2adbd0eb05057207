#include <fmt/format.h>
#include <algorithm>

#include "core/io/export/plain_model.h"
#include "core/io/import/detail/beams.h"
#include "core/io/import/id_index.h"
#include "core/io/nastran/detail/properties.h"
#include "core/io/nastran/nastran_model.h"

namespace trussfront {
namespace {

class RodReader {
public:
    RodReader(NastranModel& model, double massScale)
        : model_(model), project_(model.deck.project), massScale_(massScale) {}

    void read() {
        BulkData& bulk = model_.bulk;
        bulk.forEach({"MAT1"}, [&](const Card& card) { readMaterial(card); });
        bulk.forEach({"PROD", "PTUBE", "PBAR", "PBEAM", "PBARL", "PBEAML"},
                     [&](const Card& card) { readProperty(card); });
        bulk.forEach({"BAROR"}, [&](const Card& card) { usualProperties_["CBAR"] = card.integer(1, 0); });
        bulk.forEach({"BEAMOR"}, [&](const Card& card) { usualProperties_["CBEAM"] = card.integer(1, 0); });
        bulk.forEach({"CROD", "CONROD", "CTUBE", "CBAR", "CBEAM"},
                     [&](const Card& card) { readElement(card); });
        bulk.forEach({"CONM2"}, [&](const Card& card) { readMass(card); });
    }

private:
    struct Property {
        int material = kNone;
        NastranSection section;
        std::string id;
        int group = kNone; ///< Made when an element first uses it.
    };

    void readMaterial(const Card& card) {
        const auto ifGiven = [&](int field) {
            return card.real(field, 0) != 0 ? std::optional(std::abs(card.real(field))) : std::nullopt;
        };
        if (card.remark == kTensionOnlyRemark) {
            tensionOnlyMaterials_.insert(countOf(project_.materials));
            model_.notes.assume("a group is tension-only, as the remark above it says", placeOf(card.line));
        }
        materials_.add(card.id(0), countOf(project_.materials));
        model_.referenceTemperatures.push_back(card.real(6, 0));
        project_.materials.push_back(
            {.id = card.id(0),
             .modulus = card.has(1) ? card.real(1) : 2 * (1 + card.real(3)) * card.real(2),
             .density = massScale_ * card.real(4, 0),
             .tension = ifGiven(8),
             .compression = ifGiven(9),
             .expansion = card.real(5, 0) != 0 ? std::optional(card.real(5)) : std::nullopt});
    }

    void readProperty(const Card& card) {
        const std::optional<NastranSection> section = sectionOfProperty(card);
        if (!section) {
            return; // Any beam that uses it has a note.
        }
        if (section->tapers) {
            model_.notes.leaveOut("the taper of a member, which has the area of its first end",
                                  placeOf(card));
        }
        if (!properties_.emplace(card.integer(0), Property{materials_.at(card.id(1)), *section, card.id(0)})
                 .second) {
            throw InputError(fmt::format("property {} is defined twice", card.id(0)));
        }
    }

    void readElement(const Card& card) {
        if (card.name == "CONROD") {
            readRodWithProperty(card);
        } else if (card.name == "CBAR" || card.name == "CBEAM") {
            readBeam(card);
        } else {
            constexpr int kSecondRod = 4; // COSMIC Nastran has room for two.
            readRod(card, 0);
            if (card.has(kSecondRod) || card.has(kSecondRod + 1) || card.has(kSecondRod + 2)) {
                readRod(card, kSecondRod);
            }
        }
    }

    void readRod(const Card& card, int first) {
        const int id = card.integer(first + 1, card.integer(first));
        const auto found = properties_.find(id);
        if (found == properties_.end()) {
            throw InputError(fmt::format("there is no property {}", id));
        }
        addMember(card, first, first + 2, found->second);
    }

    void readRodWithProperty(const Card& card) {
        const Property own{materials_.at(card.id(3)),
                           {card.real(4), card.real(7, 0)},
                           fmt::format("rod {}", rodProperties_.size() + 1)};
        const std::tuple key{own.material, own.section.area, own.section.massPerLength};
        addMember(card, 0, 1, rodProperties_.try_emplace(key, own).first->second);
    }

    void readBeam(const Card& card) {
        constexpr int kPinFlags = 8;
        constexpr int kOffsets = 10;
        const int usual = usualProperties_[card.name];
        const auto found = properties_.find(card.integer(1, usual != 0 ? usual : card.integer(0)));
        if (found == properties_.end()) {
            model_.notes.leaveOut("a beam that has no property that can be read", placeOf(card));
            return;
        }
        const std::array released{componentsIn(card.text(kPinFlags)), componentsIn(card.text(kPinFlags + 1))};
        if (released[0][0] || released[1][0]) {
            model_.notes.leaveOut("a beam that is released along its axis", placeOf(card));
            return;
        }
        if (card.vector(kOffsets) != Vec3() || card.vector(kOffsets + 3) != Vec3()) {
            model_.notes.leaveOut("the offsets of a beam's ends", placeOf(card));
        }
        const bool isHinged = std::ranges::all_of(released, [](const auto& end) { return end[4] && end[5]; });
        const int member = addMember(card, 0, 2, found->second);
        model_.hasBeams = true;
        noteLostBending(model_.deck, member, isHinged ? 0 : found->second.section.inertia,
                        "element " + card.id(0), model_.notes);
    }

    int addMember(const Card& card, int idField, int firstEndField, Property& property) {
        if (property.group == kNone) {
            property.group = countOf(project_.groups);
            project_.groups.push_back({.id = property.id,
                                       .material = property.material,
                                       .area = property.section.area,
                                       .tensionOnly = tensionOnlyMaterials_.contains(property.material)});
        }
        const int member = countOf(project_.members);
        if (!model_.members.emplace(card.integer(idField), member).second) {
            throw InputError(fmt::format("element {} is defined twice", card.id(idField)));
        }
        const std::array ends{model_.grids.node(card.integer(firstEndField)),
                              model_.grids.node(card.integer(firstEndField + 1))};
        project_.members.push_back({card.id(idField), ends, property.group});
        if (const double massPerLength = property.section.massPerLength; massPerLength != 0) {
            model_.notes.assume("non-structural mass became masses at the member's nodes", placeOf(card));
            for (const int node : ends) {
                project_.nodes[node].mass +=
                    0.5 * massScale_ * massPerLength * norm(model_.deck.span(member));
            }
        }
        return member;
    }

    void readMass(const Card& card) {
        Node& node = project_.nodes[model_.grids.node(card.integer(1))];
        node.mass += massScale_ * card.real(3, 0);
        const Vec3 unmoved = card.integer(2, 0) == -1 ? node.at : Vec3();
        if (card.vector(4) != unmoved) {
            model_.notes.leaveOut("the offset of a mass from its node", placeOf(card));
        }
        if (card.vector(8) != Vec3() || card.vector(11) != Vec3()) {
            model_.notes.passOver("the rotary inertia of a mass, as a pinned joint does not turn",
                                  placeOf(card));
        }
    }

    NastranModel& model_;
    Project& project_;
    double massScale_;
    IdIndex materials_{"MAT1 material"};
    std::set<int> tensionOnlyMaterials_;         ///< Those that Trussfront's own export marks so.
    std::map<std::string, int> usualProperties_; ///< For an element that names none.
    std::map<int, Property> properties_;
    std::map<std::tuple<int, double, double>, Property> rodProperties_;
};

} // namespace

void readRods(NastranModel& model, double massScale) {
    RodReader(model, massScale).read();
}

} // namespace trussfront
