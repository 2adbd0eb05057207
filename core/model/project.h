#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "core/index.h"
#include "core/model/brief.h"
#include "core/model/goals.h"
#include "core/model/loads.h"
#include "core/model/project_basics.h"
#include "core/model/title_block.h"
#include "core/model/units.h"
#include "core/model/vec3.h"

// A project is a plain value. Its objects refer to each other by index, so an id is only a name, and every
// number is in the project's units. docs/file-format.md says what each field means.

namespace trussfront {

enum class MaterialKind { Steel, Aluminium, Timber, Other };

/// The lower strengths of a grade in walls thicker than `thickness`.
struct ThickWallStrength {
    double thickness = 0;
    double yield = 0;
    std::optional<double> ultimate;
    UnknownKeys unknown;

    bool operator==(const ThickWallStrength&) const = default;
};

struct Material {
    std::string id;
    double modulus = 0;
    double density = 0;
    std::optional<double> tension; ///< Allowable stress; absent means no limit.
    std::optional<double> compression;
    std::optional<double> yield;
    std::optional<double> cost; ///< For a unit of mass.
    std::optional<double> expansion;
    UnknownKeys unknown;
    std::optional<MaterialKind> kind; ///< Absent, it is judged from the modulus and the density.
    std::optional<double> ultimate;   ///< The tensile strength, for rupture at the ends.
    std::vector<ThickWallStrength> thickWalls;
    std::optional<double> carbon; ///< Embodied: the mass of CO₂e for a unit of mass.
    std::string carbonSource;     ///< Where that factor comes from.

    bool operator==(const Material&) const = default;
};

struct Node {
    std::string id;
    Vec3 at; ///< A shape variable overrides the coordinates that it drives: see nodePositions().
    Axes fixed{};
    double mass = 0; ///< Counts in vibration only.
    UnknownKeys unknown;
    bool separateJoint = false;    ///< Its joint is designed elsewhere.
    bool lateralRestraint = false; ///< Counts only where Project::listsLateralRestraints.
    Vec3 springs;                  ///< The stiffness of a spring to the ground along each axis; 0 is none.

    bool operator==(const Node&) const = default;
};

struct Member {
    std::string id;
    std::array<int, 2> nodes{kNone, kNone};
    int group = kNone;
    UnknownKeys unknown;

    bool operator==(const Member&) const = default;
};

/// What a group's members are in a welded joint: a chord runs through it, and a brace ends on the chord.
enum class GroupRole { Chord, Brace };

enum class EndKind {
    AllRound, ///< Every part of the section is connected: welded all round, or running on through the joint.
    WeldedGusset,
    BoltedGusset,
};

/// How a group's members are connected. A gusset lies in the truss's plane and holds the part of the section
/// that does too: one leg of an angle, the web of a channel, or a slot in a tube. A size that is absent is
/// chosen to suit the section, so that it follows the optimizer's choice.
struct Ends {
    EndKind kind = EndKind::AllRound;
    int bolts = 3;                ///< In each line along the member.
    std::optional<int> lines;     ///< Of bolts, in each connected part: the holes in one cut across it.
    std::optional<double> hole;   ///< Its diameter.
    std::optional<double> length; ///< Of the welds, or from the first bolt to the last.
    std::optional<double> connectorSpacing; ///< Between the packings that join a double angle.
    UnknownKeys unknown;

    bool operator==(const Ends&) const = default;
};

/// Members of one material and size. A range or a catalog makes the size a variable.
struct Group {
    std::string id;
    int material = kNone;
    double area = 0;     ///< The present size; 0 where a removable group is removed.
    std::string section; ///< The present size as a name in the catalog; `area` is then that section's.
    std::optional<Range> range;
    int catalog = kNone;
    bool locked = false; ///< Keeps the present size, although there is a range or a catalog.
    bool removable = false;
    std::optional<double> tension;
    std::optional<double> compression;
    std::optional<double> lengthFactor;
    UnknownKeys unknown;
    std::optional<GroupRole> role;
    std::optional<double> lengthFactorOut; ///< For the weak or out-of-plane axis; by default `lengthFactor`.
    bool turned = false; ///< The section's width lies in the truss's plane, where otherwise its depth does.
    std::optional<Ends> ends; ///< Absent, the force is taken as central and rupture is not checked.
    bool tensionOnly =
        false; ///< A rod or a cable, which goes slack where another member would be compressed.

    bool operator==(const Group&) const = default;
};

enum class Profile { Unknown, RoundTube, RectangularTube, Angle, Rod, I, Channel, Tee, DoubleAngle };

struct Section {
    std::string name; ///< Empty in a catalog that is a plain list of areas.
    double area = 0;
    std::optional<double> radius;        ///< The least radius of gyration.
    std::optional<double> massPerLength; ///< Overrides density × area.
    Profile profile = Profile::Unknown;
    double depth = 0; ///< With width and wall, what the check for slender walls needs.
    double width = 0;
    double wall = 0;
    std::optional<BucklingCurve> curve;
    UnknownKeys unknown;
    double flange = 0; ///< The flanges' thickness in an I, a channel or a tee, whose `wall` is the web's.
    double fillet = 0; ///< The radius between web and flange.
    double gap = 0;    ///< Between the backs of a double angle; its `width` includes this.
    std::optional<double> depthRadius; ///< Of gyration, for buckling along the depth: an I's strong axis.
    std::optional<double> widthRadius; ///< The same along the width. Both are `radius` where absent.
    std::optional<BucklingCurve> depthCurve; ///< For buckling along the depth, where `curve` is not.
    // Where one of these four is absent, it is reckoned from the section's dimensions.
    std::optional<double> torsion;     ///< St Venant's constant, J.
    std::optional<double> warping;     ///< Cw
    std::optional<double> shearCentre; ///< Its distance from the centroid.
    std::optional<double> partRadius;  ///< The least radius of gyration of one angle of a pair.

    bool operator==(const Section&) const = default;
};

struct Catalog {
    std::string id;
    std::vector<Section> sections; ///< In the user's order. All have names, or none has.
    std::string builtin;           ///< Names the built-in catalog that `sections` was filled from.
    UnknownKeys unknown;

    bool operator==(const Catalog&) const = default;
};

/// Sets one coordinate to factor × value + offset.
struct Drive {
    int node = kNone;
    int axis = 0;
    double factor = 1;
    double offset = 0;
    UnknownKeys unknown;

    bool operator==(const Drive&) const = default;
};

struct ShapeVariable {
    std::string id;
    double value = 0;
    Range range;
    std::vector<Drive> drives;
    UnknownKeys unknown;
    std::optional<double> step; ///< The optimizer gives the variable only whole multiples of it.

    bool operator==(const ShapeVariable&) const = default;
};

/// What the cost of a design holds beside its material.
struct FabricationCosts {
    double member = 0;
    double joint = 0; ///< For each node at which members meet.
    UnknownKeys unknown;

    bool operator==(const FabricationCosts&) const = default;
};

enum class MassMatrix { Consistent, Lumped };

struct Project {
    std::string title;
    std::string notes;
    Units units;
    int dimensions = 2;
    std::vector<Material> materials;
    std::vector<Node> nodes;
    std::vector<Member> members;
    std::vector<Group> groups;
    std::vector<Catalog> catalogs;
    std::vector<LoadCase> loadCases;
    std::vector<Combination> combinations;
    std::vector<ShapeVariable> shape;
    Limits limits;
    std::vector<Objective> objectives;
    MassMatrix massMatrix = MassMatrix::Consistent;
    OptimizerSettings optimizer;
    UnknownKeys unknown;
    UnknownKeys unknownInUnits;
    /// In 2D, whether only the supports and the nodes with a `lateralRestraint` are held out of the plane.
    /// Otherwise every node is.
    bool listsLateralRestraints = false;
    std::optional<double> spacing; ///< The distance between trusses.
    FabricationCosts costs;
    std::optional<Brief> brief; ///< What a template made it from.
    /// What an import dropped that changes the answer. Each leaves the verdict in doubt until it is
    /// dismissed.
    std::vector<std::string> leftOut;
    TitleBlock titleBlock;

    bool operator==(const Project&) const = default;
};

} // namespace trussfront
