#include <fmt/format.h>
#include <algorithm>
#include <cmath>
#include <utility>

#include "core/io/import/deck.h"
#include "core/io/import/detail/deck_springs.h"
#include "core/io/import/detail/likely_units.h"
#include "core/io/import/detail/meshed_beams.h"
#include "core/io/units_text.h"
#include "core/model/editing/point_index.h"
#include "core/model/setup/quantity_text.h"
#include "core/model/validation.h"

namespace trussfront {
namespace {

class DeckFinisher {
public:
    DeckFinisher(Deck& deck, const ImportOptions& options, ImportNotes& notes)
        : deck_(deck), project_(deck.project), options_(options), notes_(notes) {}

    Import finish() {
        placeSprings(deck_, notes_);
        if (project_.members.empty()) {
            const std::vector<ImportNote> notes = notes_.list();
            const auto lost = std::ranges::find_if(notes, &ImportNote::changesAnswer);
            throw InputError("it has no truss members" +
                             (lost == notes.end() ? "" : "; " + sentenceOf(*lost)));
        }
        throwOnError(validate(project_));
        joinMeshedBeams(deck_, notes_);
        chooseUnits();
        dropUnusedNodes();
        flatten();
        const double massScale = chooseMassBasis();
        applyGravity(massScale);
        for (Material& material : project_.materials) {
            material.density = roundToDigits(massScale * material.density);
        }
        for (Node& node : project_.nodes) {
            node.mass = roundToDigits(massScale * node.mass);
        }
        std::ranges::for_each(project_.loadCases, sumLoads);
        chooseObjectives();
        noteWhatIsMissing();
        result_.file.project = std::move(project_);
        return std::move(result_);
    }

private:
    void chooseUnits() {
        if (deck_.statedUnits && !(options_.units && options_.overrideUnits)) {
            project_.units = *deck_.statedUnits;
            if (options_.units && options_.units != deck_.statedUnits) {
                notes_.assume(
                    fmt::format("the file states the units {}, which were used", unitsText(project_.units)));
            }
        } else if (options_.units) {
            project_.units = *options_.units;
            result_.unitsSource = UnitsSource::Options;
        } else if (deck_.titleUnits) {
            project_.units = *deck_.titleUnits;
            notes_.assume(fmt::format("the units {} were taken from the title", unitsText(project_.units)));
        } else {
            project_.units =
                unitsByModulus(std::ranges::max(project_.materials, {}, &Material::modulus).modulus);
            result_.unitsSource = UnitsSource::Guess;
        }
    }

    /// Every place in which the project refers to a node.
    std::vector<int*> usesOfNodes() {
        std::vector<int*> uses;
        for (Member& member : project_.members) {
            uses.insert(uses.end(), {&member.nodes.front(), &member.nodes.back()});
        }
        for (LoadCase& loadCase : project_.loadCases) {
            std::ranges::for_each(loadCase.loads, [&](Load& load) { uses.push_back(&load.node); });
            std::ranges::for_each(loadCase.settlements, [&](Settlement& s) { uses.push_back(&s.node); });
            for (AreaLoad& pressure : loadCase.areaLoads) {
                for (std::vector<int>& corners : pressure.panels) {
                    std::ranges::for_each(corners, [&](int& corner) { uses.push_back(&corner); });
                }
            }
        }
        return uses;
    }

    /// Decks hold nodes that orient beams or define axes. One with a load stays, so that it shows as
    /// unstable.
    void dropUnusedNodes() {
        const std::vector<int*> uses = usesOfNodes();
        std::vector<int> indices(project_.nodes.size(), kNone);
        std::ranges::for_each(uses, [&](const int* node) { indices[*node] = 0; });
        std::vector<Node> kept;
        for (int n = 0; n < countOf(project_.nodes); ++n) {
            Node& node = project_.nodes[n];
            if (indices[n] != kNone) {
                indices[n] = countOf(kept);
                kept.push_back(std::move(node));
            } else if (node.mass != 0 && node.fixed != Axes{true, true, true}) {
                notes_.leaveOut("a mass on a node that no member reaches", "node " + node.id);
            } else if (!deck_.mergedNodes.contains(n)) {
                notes_.passOver("a node that no member reaches", "node " + node.id);
            }
        }
        project_.nodes = std::move(kept);
        std::ranges::for_each(uses, [&](int* node) { *node = indices[*node]; });
    }

    static bool actsAlong(const LoadCase& loadCase, int axis) {
        const auto direction = static_cast<LoadDirection>(axis);
        return !loadCase.areaLoads.empty() ||
               std::ranges::count(loadCase.lineLoads, direction, &LineLoad::direction) > 0 ||
               std::ranges::any_of(loadCase.loads, [&](const Load& load) { return load.force[axis] != 0; }) ||
               std::ranges::any_of(loadCase.settlements,
                                   [&](const Settlement& s) { return s.move[axis] != 0; });
    }

    bool isLoadedAlong(int axis) const {
        return std::ranges::any_of(deck_.gravity, [&](Vec3 g) { return g[axis] != 0; }) ||
               std::ranges::any_of(project_.loadCases, [&](const LoadCase& c) { return actsAlong(c, axis); });
    }

    /// A plane truss has no stiffness across its plane, and solvers such as Nastran hold it there unasked.
    void flatten() {
        std::vector<Vec3> points(project_.nodes.size());
        std::ranges::transform(project_.nodes, points.begin(), &Node::at);
        const Extent extent = extentOf(points);
        const double rounding = 1e-12 * extent.diagonal();
        for (int axis = project_.dimensions == 3 ? 2 : kNone; axis >= 0; --axis) {
            if (extent.high[axis] - extent.low[axis] > rounding || isLoadedAlong(axis)) {
                continue;
            }
            if (!std::ranges::all_of(project_.nodes, [&](const Node& node) { return node.fixed[axis]; })) {
                notes_.assume(fmt::format("the truss and its loads lie in a plane, so no node moves along {}",
                                          axisLetter(axis)));
            }
            const bool becomes2d = axis == 2 && std::abs(extent.high.z) <= rounding;
            project_.dimensions = becomes2d ? 2 : 3;
            for (Node& node : project_.nodes) {
                node.fixed[axis] = !becomes2d;
                node.springs[axis] = 0;
                node.at.z = becomes2d ? 0 : node.at.z;
            }
            return;
        }
    }

    /// Statics never shows a density that is a weight, so many decks have one. Returns the massFactor().
    double chooseMassBasis() {
        const Units& units = project_.units;
        const double density = std::ranges::max(project_.materials, {}, &Material::density).density;
        const auto isReal = [&](MassBasis basis) {
            const double kilograms = density * massFactor(basis, units) * siFactor(Quantity::Density, units);
            return kilograms >= 50 && kilograms <= 25000; // Balsa to osmium
        };
        static constexpr MassBasis kBases[]{MassBasis::Consistent, MassBasis::MassUnit, MassBasis::Weight};
        const auto* real = std::ranges::find_if(kBases, isReal);
        const MassBasis basis = options_.massBasis.value_or(
            deck_.massBasis.value_or(real != std::end(kBases) ? *real : MassBasis::Consistent));
        const double factor = massFactor(basis, units);
        if (density > 0) {
            result_.massBasis = basis;
        }
        if (density > 0 && (!isReal(basis) || !deck_.massBasis)) {
            notes_.assume(fmt::format(
                "the density {:g} was read in {}, which makes it {}{}", density, densityUnitOf(basis, units),
                formatQuantity(density * factor, Quantity::Density, units),
                isReal(basis) ? "" : ". No structural material has that: check the units"));
        }
        return factor;
    }

    /// However the densities were read, each member must weigh what it does in the deck.
    void applyGravity(double massScale) {
        const int down = project_.dimensions - 1;
        const double unitWeight = massScale / massFactor(MassBasis::Weight, project_.units);
        for (int c = 0; c < countOf(project_.loadCases); ++c) {
            Vec3 sideways = deck_.gravity[c];
            LoadCase& loadCase = project_.loadCases[c];
            loadCase.selfWeight = roundToDigits(-std::exchange(sideways[down], 0) / unitWeight, 12) + 0.0;
            if (sideways == Vec3()) {
                continue;
            }
            notes_.assume(fmt::format("gravity that is not along {} became loads at nodes, which do not "
                                      "follow the members' sizes",
                                      axisLetter(down)),
                          "load case " + loadCase.id);
            deck_.entries.count(2 * project_.members.size());
            for (int m = 0; m < countOf(project_.members); ++m) {
                const Member& member = project_.members[m];
                const double mass =
                    deck_.materialOf(m).density * project_.groups[member.group].area * norm(deck_.span(m));
                for (const int node : member.nodes) {
                    loadCase.loads.push_back({node, 0.5 * mass * sideways});
                }
            }
        }
    }

    static void sumLoads(LoadCase& loadCase) {
        std::map<int, Vec3> sums;
        for (const Load& load : std::exchange(loadCase.loads, {})) {
            sums[load.node] += load.force;
        }
        for (const auto& [node, force] : sums) {
            if (force != Vec3()) {
                loadCase.loads.push_back({node, force});
            }
        }
    }

    void chooseObjectives() {
        project_.objectives = {{.type = ObjectiveType::Mass}};
        if (!project_.loadCases.empty()) {
            project_.objectives.push_back({.type = ObjectiveType::Displacement});
        }
        if (deck_.vibration && result_.massBasis) {
            project_.objectives.push_back({.type = ObjectiveType::Frequency});
        }
    }

    void noteWhatIsMissing() {
        for (const Material& material : project_.materials) {
            if (material.density == 0) {
                notes_.assume("a material has no density, so its members have no mass",
                              "material " + material.id);
            }
            if (!material.tension || !material.compression) {
                notes_.assume(
                    "a material lacks allowable stresses. Until you give them, its strength is not checked",
                    "material " + material.id);
            }
        }
    }

    Deck& deck_;
    Project& project_;
    const ImportOptions& options_;
    ImportNotes& notes_;
    Import result_;
};

} // namespace

Import finishDeck(Deck deck, const ImportOptions& options, ImportNotes& notes) {
    return DeckFinisher(deck, options, notes).finish();
}

} // namespace trussfront
