#pragma once

#include <array>
#include <optional>
#include <string>
#include <vector>

#include "core/io/import/coordinate_system.h"
#include "core/io/import/deck.h"

// What STAAD, SAP2000 and OpenSees have in common. Their readers fill a FrameModel in the file's own axes,
// and importFrame() makes a truss of it.

namespace trussfront {

inline constexpr std::size_t kMostFrameObjects = 200'000; ///< Of joints, and of members.
inline constexpr std::size_t kMostFrameLoads = 2'000'000;

struct FrameSection {
    std::string name;
    double area = 0;               ///< 0 where the file does not give it.
    std::optional<double> inertia; ///< The greater second moment of area.
    int parts = 1;                 ///< How many of the named section lie side by side.
};

struct FrameMaterial {
    std::string name;
    double modulus = 0; ///< 0 where the file does not give it.
    double density = 0; ///< In FrameModel::massBasis.
    double expansion = 0;
    double yield = 0;
    double ultimate = 0;

    // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 misreads a defaulted comparison.
    auto operator<=>(const FrameMaterial&) const = default;
};

/// The bending that one end of a member is released from.
struct Hinge {
    bool major = false;
    bool minor = false;
};

inline constexpr std::array<Hinge, 2> kPinnedEnds{{{true, true}, {true, true}}};

struct FrameMember {
    std::string id;
    std::array<int, 2> joints{kNone, kNone};
    std::string group;
    FrameSection section;
    FrameMaterial material;
    std::array<Hinge, 2> hinges{};
    double roll = 0; ///< About its own axis, in degrees.
    bool tensionOnly = false;
    bool joinsJointsOnIt = false;
    bool deleted = false;
};

/// A force for a unit of length that varies linearly between two fractions of a member's length.
struct SpreadLoad {
    int member = kNone;
    Vec3 direction; ///< A unit vector.
    std::array<double, 2> values{};
    std::array<double, 2> fractions{0, 1};
    bool projected = false; ///< On the length that is seen along the direction.
};

struct PointLoad {
    int member = kNone;
    Vec3 force;
    double fraction = 0;
};

struct FrameCase {
    LoadCase direct; ///< Its id and kind, and its loads, settlements, temperatures and misfits.
    Vec3 gravity;    ///< Multiplies the members' densities.
    std::vector<SpreadLoad> spread;
    std::vector<PointLoad> points;
};

struct FrameModel {
    std::string title;
    std::optional<Units> units;
    MassBasis massBasis = MassBasis::Weight;
    MassMatrix massMatrix = MassMatrix::Lumped;
    bool vibration = false;
    UpAxis up = UpAxis::Z;
    Axes inactive{}; ///< No joint moves along these.
    std::vector<Node> joints;
    std::vector<FrameMember> members;
    std::vector<FrameCase> cases;
    std::vector<Combination> combinations;
    CountLimit loadCount{kMostFrameLoads, "loads"};

    /// These return the index, and throw InputError at a limit.
    int addJoint(std::string id, Vec3 at);
    int addMember(FrameMember member);
    int addCase(std::string id);
    void addCombination(std::string id, std::vector<CaseFactor> factors);

    Vec3 span(int member) const;
};

/// What stiffnesses along `axes` are along x, y and z; empty if they are inclined to those.
std::optional<Vec3> alongGlobalAxes(const Placement& axes, Vec3 stiffnesses);

/// The kind that programs call "Dead", "Roof Live" and so on.
std::optional<LoadKind> loadKindNamed(std::string_view name);

/// Stands the model upright, pins its members, and gives them groups. See also finishDeck().
Import importFrame(FrameModel model, const ImportOptions& options, ImportNotes& notes);

} // namespace trussfront
