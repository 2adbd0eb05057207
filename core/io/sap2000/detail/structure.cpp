#include "core/io/sap2000/detail/structure.h"

#include <fmt/format.h>
#include <algorithm>
#include <cmath>
#include <numbers>

#include "core/io/import/deck_text.h"
#include "core/io/import/detail/words.h"
#include "core/io/units_text.h"
#include "core/text.h"

namespace trussfront::sap2000 {
namespace {

/// Turns about z, then about the new y, then about the new x.
Placement turnedBy(Vec3 degrees) {
    return rotationAbout({0, 0, 1}, degrees.x)
        .place(rotationAbout({0, 1, 0}, degrees.y))
        .place(rotationAbout({1, 0, 0}, degrees.z));
}

/// For a file that another program wrote, with dimensions alone. 0 for other shapes.
double areaOfShape(const Record& record) {
    const double depth = record.number("t3", 0);
    const double width = record.number("t2", 0);
    const double flange = record.number("tf", 0);
    const double web = record.number("tw", 0);
    const std::pair<std::string_view, double> areas[]{
        {"Rectangular", depth * width},
        {"Circle", std::numbers::pi / 4 * depth * depth},
        {"Pipe", std::numbers::pi * web * (depth - web)},
        {"Box/Tube", 2 * flange * width + 2 * web * (depth - 2 * flange)},
        {"Angle", flange * width + web * (depth - flange)},
        {"Tee", flange * width + web * (depth - flange)},
        {"Channel", 2 * flange * width + web * (depth - 2 * flange)},
        {"I/Wide Flange", flange * width +
                              record.number("tfb", flange) * (record.number("t2b", width) - web) +
                              web * (depth - flange)}};
    const auto* found =
        std::ranges::find_if(areas, [&](const auto& e) { return record.is("Shape", e.first); });
    return found == std::end(areas) ? 0 : found->second;
}

class StructureReader {
public:
    StructureReader(Database& database, ImportNotes& notes) : database_(database), notes_(notes) {}

    Structure read() {
        each("PROGRAM CONTROL", &StructureReader::units);
        each("ACTIVE DEGREES OF FREEDOM", &StructureReader::freedoms);
        each("COORDINATE SYSTEMS", &StructureReader::system);
        each("JOINT COORDINATES", &StructureReader::joint);
        each("JOINT LOCAL AXES ASSIGNMENTS 1 - TYPICAL", &StructureReader::jointAxes);
        each("JOINT RESTRAINT ASSIGNMENTS", &StructureReader::restraint);
        each("JOINT SPRING ASSIGNMENTS 1 - UNCOUPLED", &StructureReader::spring);
        each("JOINT ADDED MASS ASSIGNMENTS", &StructureReader::mass);
        each("MATERIAL PROPERTIES 01 - GENERAL", &StructureReader::material);
        each("MATERIAL PROPERTIES 02 - BASIC MECHANICAL PROPERTIES", &StructureReader::material);
        each("MATERIAL PROPERTIES 03A - STEEL DATA", &StructureReader::material);
        each("FRAME SECTION PROPERTIES 01 - GENERAL", &StructureReader::section);
        each("CONNECTIVITY - FRAME", &StructureReader::frame);
        each("FRAME SECTION ASSIGNMENTS", &StructureReader::assignSection);
        each("FRAME PROPERTY MODIFIERS", &StructureReader::modifiers);
        each("FRAME LOCAL AXES ASSIGNMENTS 1 - TYPICAL", &StructureReader::frameAxes);
        each("FRAME RELEASE ASSIGNMENTS 1 - GENERAL", &StructureReader::release);
        each("FRAME TENSION AND COMPRESSION LIMITS", &StructureReader::limits);
        each("FRAME AUTO MESH ASSIGNMENTS", &StructureReader::mesh);
        each("FRAME INSERTION POINT ASSIGNMENTS", &StructureReader::insertion);
        each("GROUPS 1 - DEFINITIONS", &StructureReader::ignore);
        each("GROUPS 2 - ASSIGNMENTS", &StructureReader::group);
        return std::move(structure_);
    }

private:
    struct DefinedSection {
        FrameSection section;
        std::string material;
        double stiffnessFactor = 1;
        double weightFactor = 1;
    };

    void each(std::string_view table, void (StructureReader::*readOne)(const Record&)) {
        database_.each(table, [&](const Record& record) { (this->*readOne)(record); });
    }

    void ignore(const Record& /*record*/) {}

    FrameMember& memberOf(const Record& record) { return model_.members[structure_.frameOf(record)]; }

    /// Such as "KN, m, C". A Ton is a metric one, like a Tonf.
    void units(const Record& record) {
        if (!record.has("CurrUnits")) {
            return;
        }
        const std::vector<std::string_view> words = splitAt(record.text("CurrUnits"), ',');
        const bool inTonnes = sameWord(words[0], "Tonf") || sameWord(words[0], "Ton");
        const std::optional<int> force = findWord(kForceSymbols, sameWord(words[0], "lb") ? "lbf" : words[0]);
        const std::optional<int> length =
            words.size() > 1 ? findWord(kLengthSymbols, words[1]) : std::nullopt;
        if (!length || !(force || inTonnes)) {
            throw InputError(fmt::format(R"(the units "{}" are not a force and a length such as "KN, m, C")",
                                         shortened(record.text("CurrUnits"))));
        }
        model_.units = usualUnits(static_cast<LengthUnit>(*length));
        model_.units->force = inTonnes ? ForceUnit::Kilonewton : static_cast<ForceUnit>(*force);
        structure_.forceScale = inTonnes ? kGravity : 1;
    }

    /// The acceleration that turns the file's masses into weights.
    double gravity() const { return kGravity / siFactor(Quantity::Length, model_.units.value_or(Units())); }

    void freedoms(const Record& record) {
        model_.inactive = {record.is("UX", "No"), record.is("UY", "No"), record.is("UZ", "No")};
    }

    void system(const Record& record) {
        Placement axes = turnedBy(record.vector("AboutZ", "AboutY", "AboutX"));
        axes.origin = record.vector("X", "Y", "Z");
        structure_.systems[upperCase(record.name("Name"))] = axes;
    }

    void joint(const Record& record) {
        Vec3 at;
        if (!record.has("XorR") && !record.has("X")) {
            at = {record.number("GlobalX"), record.number("GlobalY"), record.number("GlobalZ")};
        } else if (record.is("CoordType", "Cylindrical")) {
            at = structure_.axesOf(record, {}).point(fromCylindrical(record.vector("XorR", "T", "Z")));
        } else {
            at = structure_.axesOf(record, {})
                     .point(record.vector(record.has("XorR") ? "XorR" : "X", "Y", "Z"));
        }
        structure_.joints.add(record.name("Joint"), model_.addJoint(record.name("Joint"), at));
    }

    void jointAxes(const Record& record) {
        structure_.jointAxes[structure_.jointOf(record)] =
            turnedBy(record.vector("AngleA", "AngleB", "AngleC"));
    }

    Vec3 alongAxes(const Placement& axes, Vec3 values, const Record& record) {
        const std::optional<Vec3> global = alongGlobalAxes(axes, values);
        if (!global) {
            notes_.leaveOut("the inclination of a support or spring, which now acts along the axes",
                            placeOf(record));
        }
        return global.value_or(values);
    }

    void restraint(const Record& record) {
        const int index = structure_.jointOf(record);
        const Vec3 local{record.isYes("U1") ? 1.0 : 0.0, record.isYes("U2") ? 1.0 : 0.0,
                         record.isYes("U3") ? 1.0 : 0.0};
        const Vec3 held = alongAxes(structure_.axesOfJoint(index), local, record);
        model_.joints[index].fixed = {held.x != 0, held.y != 0, held.z != 0};
    }

    void spring(const Record& record) {
        const int index = structure_.jointOf(record);
        const Vec3 given = structure_.forceScale * record.vector("U1", "U2", "U3");
        if (std::min({given.x, given.y, given.z}) < 0) {
            throw InputError("a spring's stiffness must not be negative");
        }
        model_.joints[index].springs +=
            alongAxes(structure_.axesOf(record, structure_.axesOfJoint(index)), given, record);
    }

    void mass(const Record& record) {
        const Vec3 masses = record.vector("Mass1", "Mass2", "Mass3");
        const double greatest = std::max({masses.x, masses.y, masses.z});
        if (masses != Vec3{greatest, greatest, greatest}) {
            notes_.assume("a mass that differs by direction acts with its greatest value in all",
                          placeOf(record));
        }
        model_.joints[structure_.jointOf(record)].mass += structure_.forceScale * gravity() * greatest;
    }

    /// Older versions have all of a material in its first table, with other names.
    void material(const Record& record) {
        FrameMaterial& found = materials_[upperCase(record.name("Material"))];
        found.name = record.name("Material");
        const auto set = [&](double& value, std::string_view field, double scale) {
            value = record.has(field) ? scale * record.number(field) : value;
        };
        const double force = structure_.forceScale;
        set(found.modulus, "E", force);
        set(found.modulus, "E1", force);
        set(found.density, "UnitMass", force * gravity());
        set(found.density, "UnitWeight", force);
        set(found.expansion, "A", 1);
        set(found.expansion, "A1", 1);
        set(found.yield, "Fy", force);
        set(found.ultimate, "Fu", force);
    }

    void section(const Record& record) {
        DefinedSection defined{
            {.name = record.name("SectionName"), .area = record.number("Area", areaOfShape(record))},
            checkedName(record.text("Material")),
            record.number("AMod", 1),
            record.number("WMod", 1)};
        if (record.has("I33") && record.has("I22")) {
            defined.section.inertia = std::max(record.number("I33") * record.number("I3Mod", 1),
                                               record.number("I22") * record.number("I2Mod", 1));
        }
        sections_[upperCase(record.name("SectionName"))] = std::move(defined);
    }

    /// SAP2000 joins a frame to the joints that lie on it, unless its meshing is switched off.
    void frame(const Record& record) {
        FrameMember member{.id = record.name("Frame"),
                           .joints = {structure_.joints.at(record.name("JointI")),
                                      structure_.joints.at(record.name("JointJ"))},
                           .joinsJointsOnIt = true};
        structure_.frames.add(record.name("Frame"), model_.addMember(std::move(member)));
        if (record.isYes("IsCurved")) {
            notes_.leaveOut("the curve of a frame, which became straight", placeOf(record));
        }
    }

    static void modify(FrameMember& member, double stiffnessFactor, double weightFactor) {
        if (!(stiffnessFactor > 0)) {
            throw InputError(
                fmt::format("frame {} has no axial stiffness, as its area's modifier is 0", member.id));
        }
        member.material.modulus *= stiffnessFactor;
        member.material.density *= weightFactor;
    }

    void assignSection(const Record& record) {
        FrameMember& member = memberOf(record);
        const std::string name = record.name("AnalSect");
        const auto found = sections_.find(upperCase(name));
        const DefinedSection defined =
            found == sections_.end() ? DefinedSection{{.name = name}} : found->second;
        const bool isOwn = record.has("MatProp") && !record.is("MatProp", "Default");
        const auto given = materials_.find(upperCase(isOwn ? record.name("MatProp") : defined.material));
        member.deleted = sameWord(name, "None");
        member.section = defined.section;
        member.material = given == materials_.end() ? FrameMaterial() : given->second;
        modify(member, defined.stiffnessFactor, defined.weightFactor);
        if (member.deleted) {
            notes_.leaveOut("a frame whose section is None, and any load on it", placeOf(record));
        }
    }

    void modifiers(const Record& record) {
        FrameMember& member = memberOf(record);
        modify(member, record.number("AMod", 1), record.number("WMod", record.number("WeightMod", 1)));
        if (member.section.inertia) {
            *member.section.inertia *= std::max(record.number("I2Mod", record.number("I22Mod", 1)),
                                                record.number("I3Mod", record.number("I33Mod", 1)));
        }
    }

    void frameAxes(const Record& record) { memberOf(record).roll = record.number("Angle", 0); }

    void release(const Record& record) {
        if (!record.isYes("PartialFix")) {
            memberOf(record).hinges = {Hinge{record.isYes("M3I"), record.isYes("M2I")},
                                       Hinge{record.isYes("M3J"), record.isYes("M2J")}};
        }
        if (record.isYes("PI") || record.isYes("PJ")) {
            notes_.leaveOut("a release along a frame, which now takes axial force", placeOf(record));
        }
    }

    void limits(const Record& record) {
        const bool limitsCompression = record.isYes("CompLimit");
        const bool isSlack = limitsCompression && record.number("Compression", 0) == 0;
        memberOf(record).tensionOnly = isSlack;
        if (isSlack) {
            notes_.assume(
                "a frame with no compression is tension-only in every case, where SAP2000 has it so only "
                "in nonlinear ones",
                placeOf(record));
        }
        if (record.isYes("TensLimit") || (limitsCompression && !isSlack)) {
            notes_.leaveOut("a limit on a frame's tension or compression", placeOf(record));
        }
    }

    void mesh(const Record& record) {
        memberOf(record).joinsJointsOnIt = record.isYes("AutoMesh") && !record.is("AtJoints", "No");
        if (record.isYes("AutoMesh") && record.isYes("AtFrames")) {
            notes_.leaveOut("the joints that meshing would make where frames cross", placeOf(record));
        }
    }

    void insertion(const Record& record) {
        const bool isOffset = std::ranges::any_of(record.fields, [&](const auto& field) {
            const std::string name = upperCase(field.first);
            return (name.starts_with("JTOFF") || name.starts_with("OFFSET")) && record.number(name, 0) != 0;
        });
        if (isOffset || (record.has("CardinalPt") && !record.text("CardinalPt").starts_with("10"))) {
            notes_.leaveOut("the offset of a frame from its joints", placeOf(record));
        }
    }

    /// A frame that is in several groups goes by the first.
    void group(const Record& record) {
        if (record.is("ObjectType", "Frame") && !record.is("GroupName", "All")) {
            std::string& name = model_.members[structure_.frames.at(record.name("ObjectLabel"))].group;
            name = name.empty() ? record.name("GroupName") : name;
        }
    }

    Database& database_;
    ImportNotes& notes_;
    Structure structure_;
    FrameModel& model_ = structure_.model;
    std::map<std::string, FrameMaterial> materials_;
    std::map<std::string, DefinedSection> sections_;
};

} // namespace

Placement Structure::axesOfJoint(int joint) const {
    const auto found = jointAxes.find(joint);
    return found == jointAxes.end() ? Placement() : found->second;
}

Placement Structure::axesOfFrame(int frame) const {
    constexpr double kSineOfVertical = 1e-3; // SAP2000's own tolerance
    const Vec3 along = unitVector(model.span(frame));
    const Vec3 reference = std::hypot(along.x, along.y) < kSineOfVertical ? Vec3{1, 0, 0} : Vec3{0, 0, 1};
    const Vec3 third = unitVector(cross(along, reference));
    return Placement{.axes = {along, cross(third, along), third}}.place(
        rotationAbout({1, 0, 0}, model.members[frame].roll));
}

Placement Structure::axesOf(const Record& record, const Placement& local) const {
    if (!record.has("CoordSys") || record.is("CoordSys", "GLOBAL")) {
        return {};
    }
    if (record.is("CoordSys", "Local")) {
        return local;
    }
    const auto found = systems.find(upperCase(record.name("CoordSys")));
    if (found == systems.end()) {
        throw InputError(fmt::format("there is no coordinate system \"{}\"", record.name("CoordSys")));
    }
    return found->second;
}

Structure readStructure(Database& database, ImportNotes& notes) {
    return StructureReader(database, notes).read();
}

} // namespace trussfront::sap2000
