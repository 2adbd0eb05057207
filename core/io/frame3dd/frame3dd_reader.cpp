#include "core/io/frame3dd/frame3dd_reader.h"

#include <fmt/format.h>
#include <algorithm>

#include "core/io/frame3dd/number_stream.h"
#include "core/io/import/coordinate_system.h"
#include "core/io/import/detail/beams.h"
#include "core/io/import/error_place.h"
#include "core/io/import/id_index.h"
#include "core/io/table_text.h"
#include "core/io/units_text.h"
#include "core/text.h"

namespace trussfront {
namespace {

std::string_view symbolFor(std::string_view unitInTitle) {
    if (sameWord(unitInTitle, "kips")) {
        return "kip";
    }
    return sameWord(unitInTitle, "lb") ? "lbf" : unitInTitle;
}

/// By custom a title ends with its units, such as "(kips,in)" or "(N, mm, ton)".
std::optional<Units> unitsInTitle(std::string_view title) {
    std::optional<int> length;
    std::optional<int> force;
    std::string_view rest = title.substr(std::min(title.rfind('('), title.size()));
    while (!rest.empty()) {
        const std::string_view word = rest.substr(0, rest.find_first_of("(), ;"));
        const std::string_view symbol = symbolFor(word);
        length = length ? length : findWord(kLengthSymbols, symbol);
        force = force ? force : findWord(kForceSymbols, symbol);
        rest.remove_prefix(std::min(word.size() + 1, rest.size()));
    }
    if (!length || !force) {
        return std::nullopt;
    }
    Units units = usualUnits(static_cast<LengthUnit>(*length));
    units.force = static_cast<ForceUnit>(*force);
    return units;
}

class Frame3ddReader {
public:
    Frame3ddReader(std::span<const std::string_view> lines, ImportNotes& notes) : in_(lines), notes_(notes) {
        const std::string_view title = lines.front().substr(0, lines.front().find_last_not_of("\",; \t") + 1);
        project_.title = trimmed(title.substr(title.starts_with('"') ? 1 : 0));
        deck_.titleUnits = unitsInTitle(project_.title);
    }

    Deck read() {
        readingAt(in_, [&] {
            each("node", &Frame3ddReader::node);
            each("reaction", &Frame3ddReader::reaction);
            each("frame element", &Frame3ddReader::element);
            options();
            each("load case", &Frame3ddReader::loadCase);
            if (!in_.atEnd() && in_.integer("the number of modes") > 0) {
                vibration();
            }
        });
        noteBending();
        return std::move(deck_);
    }

private:
    void each(std::string_view noun, void (Frame3ddReader::*readOne)()) {
        const int count = in_.integer(fmt::format("the number of {}s", noun));
        const std::string what = fmt::format("a {}", noun);
        for (int i = 0; i < count; ++i) {
            (this->*readOne)();
            in_.endRecord(what);
        }
    }

    std::string id(std::string_view what) { return std::to_string(in_.integer(what)); }
    int knownNode() { return nodes_.at(id("a node's number")); }
    int knownMember() { return members_.at(id("a frame element's number")); }

    std::string nameOfNode(int node) const { return "node " + project_.nodes[node].id; }
    std::string nameOfMember(int member) const { return "element " + project_.members[member].id; }

    void node() {
        project_.nodes.push_back({.id = id("a node's number"), .at = in_.vector("a coordinate")});
        nodes_.add(project_.nodes.back().id, countOf(project_.nodes) - 1);
        if (in_.number("a node's radius") != 0) {
            notes_.passOver("the rigid radius of a node, which bears only on bending", placeOf(in_));
        }
    }

    void reaction() {
        for (bool& fixed : project_.nodes[knownNode()].fixed) {
            fixed = in_.integer("a restraint") != 0;
        }
        in_.skip(3, "a restraint");
    }

    void element() {
        Member member{.id = id("a frame element's number"), .nodes = {knownNode(), knownNode()}};
        const double area = in_.number("an area");
        in_.skip(3, "a section property");
        inertias_.push_back({in_.number("a second moment"), in_.number("a second moment")});
        const double modulus = in_.number("a modulus");
        in_.skip(1, "a shear modulus");
        rolls_.push_back(in_.number("a roll angle"));
        member.group = deck_.groupWith(area, modulus, in_.number("a density"));
        members_.add(member.id, countOf(project_.members));
        project_.members.push_back(std::move(member));
    }

    bool liesAndIsLoadedInXy() const {
        const auto isInPlane = [](const LoadCase& loadCase) {
            return std::ranges::all_of(loadCase.loads, [](const Load& load) { return load.force.z == 0; }) &&
                   std::ranges::all_of(loadCase.settlements,
                                       [](const Settlement& s) { return s.move.z == 0; });
        };
        return std::ranges::all_of(project_.nodes, [](const Node& node) { return node.at.z == 0; }) &&
               std::ranges::all_of(deck_.gravity, [](Vec3 gravity) { return gravity.z == 0; }) &&
               std::ranges::all_of(project_.loadCases, isInPlane);
    }

    /// A plane frame bends only about z, so its files hold any value for the other axis.
    void noteBending() {
        const bool isPlane = liesAndIsLoadedInXy();
        for (int m = 0; m < countOf(project_.members); ++m) {
            const auto [aboutY, aboutZ] = inertias_[m];
            const double inertia = isPlane && rolls_[m] == 0 ? aboutZ : std::max(aboutY, aboutZ);
            noteLostBending(deck_, m, inertia, nameOfMember(m), notes_);
        }
    }

    void options() {
        // Older files lack the plot's zoom. The number of load cases is the last of these lines.
        const int forPlots = in_.singleLinesAhead() == 5 ? 2 : 3;
        in_.skip(1, "the flag for shear deformation");
        if (in_.number("the flag for geometric stiffness") != 0) {
            notes_.leaveOut("the geometric stiffness that the file asks for");
        }
        in_.skip(forPlots, "an option for plots");
    }

    void loadCase() {
        deck_.addCase(std::to_string(project_.loadCases.size() + 1));
        deck_.addGravity(in_.vector("the gravity"));
        in_.endRecord("the gravity");
        each("loaded node", &Frame3ddReader::nodeLoad);
        each("uniform load", &Frame3ddReader::uniformLoad);
        each("trapezoidal load", &Frame3ddReader::trapezoidalLoad);
        each("concentrated load", &Frame3ddReader::concentratedLoad);
        each("temperature load", &Frame3ddReader::temperature);
        each("prescribed displacement", &Frame3ddReader::settlement);
    }

    void nodeLoad() {
        const int loaded = knownNode();
        deck_.addLoad(loaded, in_.vector("a force"));
        if (in_.vector("a moment") != Vec3()) {
            notes_.leaveOut("a moment at a node", nameOfNode(loaded));
        }
    }

    /// Adds a force given in the member's own axes, in which y is level before the roll and z is the upper
    /// side.
    void addLocalLoad(int member, Vec3 force, double distance) {
        const Vec3 span = deck_.span(member);
        const Vec3 x = unitVector(span);
        const Vec3 y = x.x == 0 && x.y == 0 ? Vec3{0, 1, 0} : unitVector(cross({0, 0, 1}, x));
        const Placement axes =
            Placement{.axes = {x, y, cross(x, y)}}.place(rotationAbout({1, 0, 0}, rolls_[member]));
        addLoadAlongBeam(deck_, member, axes.direction(force), distance / norm(span), nameOfMember(member),
                         notes_);
    }

    void uniformLoad() {
        const int member = knownMember();
        const double length = norm(deck_.span(member));
        addLocalLoad(member, length * in_.vector("a uniform load"), length / 2);
    }

    void trapezoidalLoad() {
        const int member = knownMember();
        for (const Vec3& axis : Placement().axes) {
            const double from = in_.number("the start of a load");
            const double length = in_.number("the end of a load") - from;
            for (const double centroid : {1.0 / 3, 2.0 / 3}) { // A trapezoid is two triangles.
                addLocalLoad(member, 0.5 * length * in_.number("a load's intensity") * axis,
                             from + centroid * length);
            }
        }
    }

    void concentratedLoad() {
        const int member = knownMember();
        const Vec3 force = in_.vector("a force");
        addLocalLoad(member, force, in_.number("a load's position"));
    }

    /// Here each load has its own expansion, and in a project each material: the product is what counts.
    void temperature() {
        const int member = knownMember();
        const double expansion = in_.number("an expansion");
        in_.skip(2, "a section's depth");
        std::array<double, 4> faces{};
        std::ranges::generate(faces, [&] { return in_.number("a temperature"); });
        if (faces[0] != faces[1] || faces[2] != faces[3]) {
            notes_.leaveOut("a temperature gradient across a member", nameOfMember(member));
        }
        if (expansion != 0) {
            Material& material = project_.materials[project_.groups[project_.members[member].group].material];
            material.expansion = material.expansion.value_or(expansion);
            const double mean = (faces[0] + faces[1] + faces[2] + faces[3]) / 4;
            project_.loadCases.back().temperatures.push_back(
                {member, mean * (expansion / *material.expansion)});
        }
    }

    void settlement() {
        const int moved = knownNode();
        project_.loadCases.back().settlements.push_back({moved, in_.vector("a displacement")});
        if (in_.vector("a rotation") != Vec3()) {
            notes_.leaveOut("a prescribed rotation", nameOfNode(moved));
        }
    }

    /// What follows the masses only animates and condenses.
    void vibration() {
        deck_.vibration = true;
        in_.skip(1, "the method for modes");
        project_.massMatrix =
            in_.integer("the flag for lumped mass") != 0 ? MassMatrix::Lumped : MassMatrix::Consistent;
        in_.skip(3, "an option for modes");
        each("node with extra mass", &Frame3ddReader::nodeMass);
        each("frame element with extra mass", &Frame3ddReader::memberMass);
    }

    void nodeMass() {
        Node& loaded = project_.nodes[knownNode()];
        loaded.mass += in_.number("a mass");
        if (in_.vector("a rotary inertia") != Vec3()) {
            notes_.passOver("the rotary inertia of a mass, as a pinned joint does not turn", placeOf(in_));
        }
    }

    void memberMass() {
        const Member& member = project_.members[knownMember()];
        const double mass = in_.number("a mass");
        for (const int end : member.nodes) {
            project_.nodes[end].mass += mass / 2;
        }
    }

    NumberStream in_;
    ImportNotes& notes_;
    Deck deck_;
    Project& project_ = deck_.project;
    IdIndex nodes_{"node"};
    IdIndex members_{"frame element"};
    std::vector<double> rolls_;
    std::vector<std::array<double, 2>> inertias_;
};

} // namespace

Deck readFrame3dd(std::string_view text, ImportNotes& notes) {
    std::vector<std::string_view> lines = splitLines(text);
    const auto title =
        std::ranges::find_if(lines, [](std::string_view line) { return !trimmed(line).empty(); });
    if (title == lines.end()) {
        throw InputError("it is empty");
    }
    if (!parseInteger(title->substr(0, title->find_first_of("#%?")))) {
        std::iter_swap(title, lines.begin()); // Empty lines may come before the title, or stand for it.
    }
    return Frame3ddReader(lines, notes).read();
}

} // namespace trussfront
