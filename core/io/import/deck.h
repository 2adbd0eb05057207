#pragma once

#include <array>
#include <map>
#include <optional>
#include <set>
#include <vector>

#include "core/io/import/count_limit.h"
#include "core/io/import/import.h"

namespace trussfront {

/// A linear spring, which finishDeck() makes a spring of a node, or a member of the same stiffness.
struct DeckSpring {
    std::string id;
    std::array<int, 2> nodes{kNone, kNone}; ///< The second is kNone for the ground.
    std::array<Vec3, 2> directions;         ///< The unit vector that it acts along at each end.
    double stiffness = 0;
    std::string place; ///< In the file.
};

/// Another solver's model as its file gives it: in three dimensions, and in numbers whose units may be
/// unknown.
struct Deck {
    Project project{.dimensions = 3};
    std::vector<Vec3> gravity;          ///< For each load case, the acceleration of every member.
    std::optional<Units> statedUnits;   ///< Beyond doubt.
    std::optional<Units> titleUnits;    ///< As a title mentions them.
    std::optional<MassBasis> massBasis; ///< Where the file leaves no doubt.
    bool vibration = false;             ///< Whether the file asks for natural frequencies.
    std::set<int> mergedNodes;          ///< Those that another node, or a spring to the ground, stands for.
    CountLimit entries{kMostExpandedEntries, "loads and set entries"};
    std::vector<DeckSpring> springs; ///< Beside those that a reader has put in Node::springs itself.
    std::set<int> beams;             ///< The members that had stiffness in bending.

    LoadCase& addCase(std::string id);

    /// These add to the last load case.
    void addLoad(int node, Vec3 force);
    void addMemberLoad(int member, Vec3 force, double fractionAlong = 0.5);
    /// Accelerates the members and the masses at nodes.
    void addGravity(Vec3 acceleration);
    /// `excess` is how much too long the member is made.
    void addMisfit(int member, double excess);

    /// From a member's first node to its second.
    Vec3 span(int member) const;
    const Material& materialOf(int member) const;

    /// The group with these properties, which is made if there is none; for formats that have no groups.
    int groupWith(double area, double modulus, double density, double expansion = 0);

private:
    std::map<std::array<double, 3>, int> materials_;
    std::map<std::pair<double, int>, int> groups_;
};

/// Makes a deck a project: settles its units and masses, makes a flat model 2D, and drops nodes of no use.
Import finishDeck(Deck deck, const ImportOptions& options, ImportNotes& notes);

/// One of the unit of `basis`, in the mass unit of `units`.
double massFactor(MassBasis basis, const Units& units);

} // namespace trussfront
