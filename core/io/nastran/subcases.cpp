#include <fmt/format.h>
#include <algorithm>

#include "core/io/import/detail/beams.h"
#include "core/io/import/error_place.h"
#include "core/io/nastran/detail/card_sets.h"
#include "core/io/nastran/nastran_model.h"
#include "core/model/setup/ids.h"

namespace trussfront {
namespace {

/// Enforced displacements, by node and component.
using Movements = std::map<std::pair<int, int>, double>;

class SubcaseReader {
public:
    explicit SubcaseReader(NastranModel& model) : model_(model), deck_(model.deck), grids_(model.grids) {
        model.bulk.forEach({"SPC", "SPC1", "SPCADD"}, [&](const Card& card) { supports_.add(card); });
        model.bulk.forEach(
            {"FORCE", "FORCE1", "FORCE2", "GRAV", "LOAD", "SPCD", "MOMENT", "MOMENT1", "MOMENT2", "PLOAD",
             "PLOAD1", "PLOAD2", "PLOAD4", "RFORCE", "ACCEL", "ACCEL1", "SLOAD"},
            [&](const Card& card) { loads_.add(card); });
        model.bulk.forEach({"DEFORM"}, [&](const Card& card) { misfits_.add(card); });
        model.bulk.forEach({"TEMP", "TEMPRB", "TEMPD"}, [&](const Card& card) {
            for (int f = 0; f < (card.name == "TEMPD" ? 8 : 1) && card.has(f); f += 2) {
                temperatures_.add(card, f);
            }
        });
    }

    void read(std::vector<Subcase> subcases) {
        const bool hasCaseControl = !subcases.empty();
        if (!hasCaseControl) {
            subcases = oneForEachLoadSet();
        }
        forgetMissingSupports(subcases);
        const Restraints common = restraintsOf(subcases.front().supports);
        for (const auto& [freedom, value] : common) {
            grids_.hold(freedom.first, std::to_string(freedom.second + 1));
        }
        grids_.applySupports();
        for (Subcase& subcase : subcases) {
            subcase.id = ids_.named(subcase.id);
            readingAt(NamedPlace{"subcase " + subcase.id}, [&] {
                if (subcase.combines) {
                    addCombination(subcase);
                } else {
                    addCase(subcase, common);
                }
            });
        }
        keepEveryCaseChecked();
        for (const CardSets* sets : {&supports_, &loads_, &temperatures_, &misfits_}) {
            sets->noteUnused(hasCaseControl, model_.notes);
        }
    }

private:
    using Restraints = Movements;

    std::vector<Subcase> oneForEachLoadSet() {
        const std::vector<int> supports = supports_.outermost("SPCADD", 1, 1);
        const Subcase unloaded{.id = "1", .supports = supports.empty() ? 0 : supports.front()};
        std::vector<Subcase> subcases;
        for (const int set : loads_.outermost("LOAD", 3, 2)) {
            subcases.push_back({.id = std::to_string(set), .loads = set, .supports = unloaded.supports});
        }
        model_.notes.assume(
            "the file has no case control, so each load set became a load case, on the first set of "
            "supports");
        return subcases.empty() ? std::vector{unloaded} : subcases;
    }

    /// Preprocessors select a set of supports even where the grid points hold them all.
    void forgetMissingSupports(std::vector<Subcase>& subcases) {
        grids_.applySupports();
        if (std::ranges::all_of(deck_.project.nodes, [](const Node& node) { return node.fixed == Axes{}; })) {
            return;
        }
        for (Subcase& subcase : subcases) {
            if (subcase.supports != 0 && !supports_.has(subcase.supports)) {
                model_.notes.leaveOut(
                    fmt::format("SPC set {}, which is selected but is not in the file: only the "
                                "supports on GRID entries hold",
                                subcase.supports));
                subcase.supports = 0;
            }
        }
    }

    void setMovement(Movements& movements, int node, std::string_view components, double value) {
        const std::array<bool, 6> listed = componentsIn(components);
        for (int component = 0; component < 3; ++component) {
            if (listed[component]) {
                movements[{node, component}] = value;
            }
        }
        if (model_.hasBeams && value != 0 && (listed[3] || listed[4] || listed[5])) {
            model_.notes.leaveOut("a prescribed rotation", "node " + deck_.project.nodes[node].id);
        }
    }

    /// SPC and SPCD have the same fields.
    void setMovements(Movements& movements, const Card& card, double factor) {
        for (const int first : {1, 4}) {
            if (!card.has(first)) {
                continue;
            }
            const int point = card.integer(first);
            const double value = factor * card.real(first + 2, 0);
            if (!grids_.isScalarPoint(point)) {
                setMovement(movements, grids_.node(point), card.text(first + 1), value);
            } else if (value == 0) {
                model_.heldScalarPoints.insert(point);
            } else {
                model_.notes.leaveOut("the movement of a scalar point", placeOf(card));
            }
        }
    }

    void holdRange(Movements& movements, int from, int to, std::string_view components) {
        for (std::int64_t point = from; point <= to && grids_.isScalarPoint(static_cast<int>(point));
             ++point) {
            deck_.entries.count();
            model_.heldScalarPoints.insert(static_cast<int>(point));
        }
        if (from != to || !grids_.isScalarPoint(from)) {
            for (const int node : grids_.nodes(from, to)) {
                setMovement(movements, node, components, 0);
            }
        }
    }

    Restraints restraintsOf(int set, bool nested = false) {
        Restraints found;
        supports_.use(set, deck_, [&](const Card& card) {
            if (card.name == "SPC") {
                setMovements(found, card, 1);
            } else if (card.name == "SPC1") {
                card.forEachRange(2, [&](int from, int to) { holdRange(found, from, to, card.text(1)); });
            } else if (nested) {
                throw InputError("an SPCADD cannot be part of another");
            } else {
                card.forEachRange(1, [&](int part, int /*to*/) {
                    for (const auto& [freedom, value] : restraintsOf(part, true)) {
                        found[freedom] += value;
                    }
                });
            }
        });
        return found;
    }

    void addCase(const Subcase& subcase, const Restraints& common) {
        Movements movements = restraintsOf(subcase.supports);
        caseOfSubcase_.push_back(kNone);
        if (!std::ranges::equal(movements, common,
                                [](const auto& a, const auto& b) { return a.first == b.first; })) {
            model_.notes.leaveOut(
                fmt::format("subcase {}, whose supports are not those of the first", subcase.id));
            return;
        }
        const bool moves =
            std::ranges::any_of(movements, [](const auto& entry) { return entry.second != 0; });
        if (subcase.loads == 0 && subcase.temperatures == 0 && subcase.misfits == 0 && !moves) {
            return;
        }
        caseOfSubcase_.back() = countOf(deck_.project.loadCases);
        LoadCase& loadCase = deck_.addCase(subcase.id);
        loads_.use(subcase.loads, deck_, [&](const Card& card) {
            if (card.name == "LOAD") {
                addCombinedLoads(card, movements);
            } else {
                addLoad(card, 1, movements);
            }
        });
        misfits_.use(subcase.misfits, deck_, [&](const Card& card) { addMisfits(card); });
        std::map<int, Vec3> settlements;
        for (const auto& [freedom, value] : movements) {
            if (value != 0) {
                settlements[freedom.first] += value * grids_.freedom(freedom.first, freedom.second);
            }
        }
        for (const auto& [node, move] : settlements) {
            loadCase.settlements.push_back({node, move});
        }
        if (subcase.temperatures != 0) {
            addTemperatures(subcase, loadCase);
        }
    }

    /// kNone, with a note, for an element that is no member.
    int memberIn(const Card& card, int field) {
        const auto found = model_.members.find(card.integer(field));
        if (found == model_.members.end()) {
            model_.notes.leaveOut(fmt::format("a {} on an element that is no member", card.name),
                                  placeOf(card.line));
            return kNone;
        }
        return found->second;
    }

    void addMisfits(const Card& card) {
        for (const int field : {1, 3, 5}) {
            if (const int member = card.has(field) ? memberIn(card, field) : kNone; member != kNone) {
                deck_.addMisfit(member, card.real(field + 1));
            }
        }
    }

    /// PLOAD1 along x, y or z: a force at one point, or a trapezoid between two.
    void addBeamLoad(const Card& card, double factor) {
        const int member = memberIn(card, 1);
        if (member == kNone) {
            return;
        }
        const Vec3 axis = Placement().axes[card.text(2).back() - 'X'];
        const Vec3 span = deck_.span(member);
        const double unit = card.text(3).starts_with("FR") ? 1 : 1 / norm(span);
        const double from = unit * card.real(4, 0);
        const double extent = card.has(6) ? unit * card.real(6) - from : 0;
        const auto add = [&](double force, double fraction) {
            addLoadAlongBeam(deck_, member, factor * force * axis, fraction, placeOf(card), model_.notes);
        };
        if (extent == 0) {
            add(card.real(5, 0), from);
            return;
        }
        const double length = extent * norm(card.text(3).ends_with("PR") ? cross(span, axis) : span);
        add(card.real(5, 0) * length / 2, from + extent / 3);
        add(card.real(7, 0) * length / 2, from + 2 * extent / 3);
    }

    void addCombinedLoads(const Card& card, Movements& movements) {
        for (int f = 2; f < countOf(card.fields); f += 2) {
            loads_.use(card.integer(f + 1, 0), deck_,
                       [&](const Card& part) { addLoad(part, card.real(1) * card.real(f), movements); });
        }
    }

    void addLoad(const Card& card, double factor, Movements& movements) {
        const auto at = [&](int field) { return deck_.project.nodes[grids_.node(card.integer(field))].at; };
        const auto apply = [&](double size, Vec3 direction) {
            deck_.addLoad(grids_.node(card.integer(1)), factor * size * direction);
        };
        if (card.name == "FORCE") {
            apply(card.real(3, 0), grids_.direction(card.integer(2, 0), at(1), card.vector(4)));
        } else if (card.name == "FORCE1") {
            apply(card.real(2), unitVector(at(4) - at(3)));
        } else if (card.name == "FORCE2") {
            apply(card.real(2), unitVector(cross(at(4) - at(3), at(6) - at(5))));
        } else if (card.name == "GRAV") {
            deck_.addGravity(factor * card.real(2) *
                             grids_.direction(card.integer(1, 0), {}, card.vector(3)));
        } else if (card.name == "PLOAD1" &&
                   (card.text(2) == "FX" || card.text(2) == "FY" || card.text(2) == "FZ")) {
            addBeamLoad(card, factor);
        } else if (card.name == "SPCD") {
            setMovements(movements, card, factor);
        } else if (card.name == "LOAD") {
            throw InputError("a LOAD cannot be part of another");
        } else {
            model_.notes.leaveOut(fmt::format("the load {}", card.name), placeOf(card.line));
        }
    }

    /// Each member's own, else the mean of its ends', else its material's reference temperature.
    std::vector<double> memberTemperatures(int set) {
        const Project& project = deck_.project;
        deck_.entries.count(project.nodes.size() + project.members.size());
        std::vector<std::optional<double>> ofNodes(project.nodes.size());
        std::vector<std::optional<double>> ofMembers(project.members.size());
        std::optional<double> usual;
        temperatures_.use(set, deck_, [&](const Card& card) {
            for (int f = 0; card.name == "TEMPD" && f < 8; f += 2) {
                usual = card.integer(f, 0) == set ? card.real(f + 1) : usual;
            }
            for (int f = 1; card.name == "TEMP" && f < 7 && card.has(f); f += 2) {
                ofNodes[grids_.node(card.integer(f))] = card.real(f + 1);
            }
            const auto heat = [&](int from, int to) {
                for (auto at = model_.members.lower_bound(from);
                     at != model_.members.end() && at->first <= to; ++at) {
                    deck_.entries.count();
                    ofMembers[at->second] = 0.5 * (card.real(2) + card.real(3, card.real(2)));
                }
            };
            if (card.name == "TEMPRB") {
                heat(card.integer(1), card.integer(1));
                card.forEachRange(16, heat);
                if (card.vector(4) != Vec3() || card.real(7, 0) != 0) {
                    model_.notes.leaveOut("a temperature gradient across a member", placeOf(card));
                }
            }
        });
        std::vector<double> found;
        for (const Member& member : project.members) {
            const double otherwise =
                usual.value_or(model_.referenceTemperatures[project.groups[member.group].material]);
            const double mean = 0.5 * (ofNodes[member.nodes[0]].value_or(otherwise) +
                                       ofNodes[member.nodes[1]].value_or(otherwise));
            found.push_back(ofMembers[found.size()].value_or(mean));
        }
        return found;
    }

    void addTemperatures(const Subcase& subcase, LoadCase& loadCase) {
        const std::vector<double> before = memberTemperatures(subcase.initialTemperatures);
        const std::vector<double> after = memberTemperatures(subcase.temperatures);
        for (int m = 0; m < countOf(after); ++m) {
            if (after[m] != before[m] && deck_.materialOf(m).expansion) {
                loadCase.temperatures.push_back({m, after[m] - before[m]});
            }
        }
    }

    /// The factors belong to the subcases that come last before it.
    void addCombination(const Subcase& subcase) {
        if (subcase.factors.empty() || subcase.factors.size() > caseOfSubcase_.size()) {
            throw InputError(
                "its SUBSEQ needs a factor for each of the subcases that it combines, and no more");
        }
        Combination combination{.id = subcase.id};
        const std::size_t first = caseOfSubcase_.size() - subcase.factors.size();
        for (std::size_t i = 0; i < subcase.factors.size(); ++i) {
            if (subcase.factors[i] != 0 && caseOfSubcase_[first + i] == kNone) {
                model_.notes.leaveOut(
                    fmt::format("SUBCOM {}, which needs a subcase that was not imported", subcase.id));
                return;
            }
            if (subcase.factors[i] != 0) {
                combination.factors.push_back({caseOfSubcase_[first + i], subcase.factors[i]});
            }
        }
        deck_.project.combinations.push_back(std::move(combination));
    }

    /// Once a project has combinations only they are checked, which would hide a subcase that is in none.
    void keepEveryCaseChecked() {
        std::vector<Combination>& combinations = deck_.project.combinations;
        std::set<int> combined;
        for (const Combination& combination : combinations) {
            std::ranges::for_each(combination.factors,
                                  [&](CaseFactor term) { combined.insert(term.loadCase); });
        }
        for (int c = 0; !combinations.empty() && c < countOf(deck_.project.loadCases); ++c) {
            if (!combined.contains(c)) {
                combinations.push_back(
                    {.id = ids_.named(deck_.project.loadCases[c].id + " alone"), .factors = {{c, 1}}});
            }
        }
    }

    NastranModel& model_;
    Deck& deck_;
    GridPoints& grids_;
    CardSets supports_{"SPC"};
    CardSets loads_{"load"};
    CardSets temperatures_{"temperature"};
    CardSets misfits_{"DEFORM"};
    IdSource ids_;
    std::vector<int> caseOfSubcase_;
};

} // namespace

void readSubcases(NastranModel& model, std::vector<Subcase> subcases) {
    SubcaseReader(model).read(std::move(subcases));
}

} // namespace trussfront
