#include "core/io/opensees/detail/domain.h"

#include <fmt/format.h>
#include <algorithm>
#include <cmath>

#include "core/io/import/detail/words.h"
#include "core/io/opensees/detail/commands.h"
#include "core/model/setup/quantity_text.h"
#include "core/text.h"

namespace trussfront::opensees {

void Domain::run(std::string_view command, Arguments in) {
    static const std::map<std::string_view, void (Domain::*)(Arguments&)> kOwn{
        {"model", &Domain::model},     {"node", &Domain::node},       {"mass", &Domain::mass},
        {"fix", &Domain::fix},         {"section", &Domain::section}, {"uniaxialMaterial", &Domain::material},
        {"element", &Domain::element}, {"load", &Domain::load},       {"sp", &Domain::sp},
        {"eleLoad", &Domain::eleLoad}, {"remove", &Domain::remove},   {"eigen", &Domain::eigen},
        {"wipe", &Domain::wipe}};
    static const std::map<std::string_view, void (Patterns::*)(Arguments&)> kOfPatterns{
        {"timeSeries", &Patterns::timeSeries}, {"pattern", &Patterns::pattern},
        {"integrator", &Patterns::integrator}, {"analysis", &Patterns::analysis},
        {"analyze", &Patterns::analyze},       {"loadConst", &Patterns::loadConst},
        {"setTime", &Patterns::setTime},       {"reset", &Patterns::reset}};
    if (isWiped_) {
        if (command == "model") {
            notes_.leaveOut("a further model, after the first is wiped", in.place());
        }
    } else if (const auto own = kOwn.find(command); own != kOwn.end()) {
        (this->*own->second)(in);
    } else if (const auto other = kOfPatterns.find(command); other != kOfPatterns.end()) {
        (patterns_.*other->second)(in);
    } else if (command == "fixX" || command == "fixY" || command == "fixZ") {
        fixAlong(command.back() - 'X', in);
    } else if (kindOfCommand(command) != CommandKind::Harmless) {
        notes_.leaveOut(fmt::format("the command {}", shortened(command)), in.place());
    }
}

void Domain::loseTrack(int line) {
    if (!isWiped_) {
        patterns_.loseTrack(Arguments({}, line).place());
    }
}

void Domain::wipe(Arguments& /*in*/) {
    isWiped_ = !model_.joints.empty();
}

void Domain::eigen(Arguments& /*in*/) {
    model_.vibration = true;
}

void Domain::model(Arguments& in) {
    const int dimensions = in.seek("-ndm") ? in.integer("the number of dimensions") : 0;
    if (dimensions < 1 || dimensions > 3 || (!model_.joints.empty() && dimensions != dimensions_)) {
        throw InputError("the model needs -ndm 2 or -ndm 3, and the same throughout");
    }
    dimensions_ = dimensions;
    model_.up = dimensions == 3 ? UpAxis::Z : UpAxis::Y;
    model_.inactive = {false, dimensions < 2, dimensions < 3};
}

Vec3 Domain::vector(Arguments& in, std::string_view what) const {
    Vec3 found;
    for (int axis = 0; axis < dimensions_; ++axis) {
        found[axis] = in.number(what);
    }
    return found;
}

void Domain::node(Arguments& in) {
    if (dimensions_ == 0) {
        throw InputError("a node needs a line such as \"model basic -ndm 2\" before it");
    }
    const std::string tag = std::to_string(in.integer("a node's tag"));
    const int joint = model_.addJoint(tag, vector(in, "a coordinate"));
    nodes_.add(tag, joint);
    if (in.seek("-mass")) {
        addMass(joint, in);
    }
}

void Domain::mass(Arguments& in) {
    addMass(knownNode(in), in);
}

void Domain::addMass(int joint, Arguments& in) {
    const Vec3 masses = vector(in, "a mass");
    const double greatest = std::max({masses.x, masses.y, masses.z});
    for (int axis = 0; axis < dimensions_; ++axis) {
        if (masses[axis] != greatest) {
            notes_.assume("a mass that differs by direction acts with its greatest value in all", in.place());
        }
    }
    model_.joints[joint].mass = greatest;
}

void Domain::fix(Arguments& in) {
    Node& joint = model_.joints[knownNode(in)];
    const Vec3 held = vector(in, "a restraint");
    for (int axis = 0; axis < 3; ++axis) {
        joint.fixed[axis] |= held[axis] != 0;
    }
}

void Domain::fixAlong(int axis, Arguments& in) {
    constexpr double kUsualTolerance = 1e-10;
    const double coordinate = in.number("a coordinate");
    const Vec3 held = vector(in, "a restraint");
    const double tolerance = in.seek("-tol") ? in.number("the tolerance") : kUsualTolerance;
    visits_.count(model_.joints.size());
    for (Node& joint : model_.joints) {
        for (int along = 0; along < 3 && std::abs(joint.at[axis] - coordinate) < tolerance; ++along) {
            joint.fixed[along] |= held[along] != 0;
        }
    }
}

/// A material that is not understood is an error only once a member has it.
void Domain::material(Arguments& in) {
    constexpr double kSlack =
        1e-3; // The share of its stiffness in tension below which a material cannot push.
    const std::string type = shortened(in.text("the type of material"));
    const int tag = in.integer("a material's tag");
    Law law{.lost = fmt::format(
                "the nonlinearity of the material {}, of which only the first stiffness is read", type)};
    if (type == "Elastic") {
        law.modulus = in.number("E");
        double inCompression = law.modulus;
        if (in.numbersAhead() >= 2) {
            in.next("the damping");
            inCompression = in.number("E in compression");
        }
        law.tensionOnly = inCompression < kSlack * law.modulus;
        law.lost =
            law.tensionOnly || inCompression == law.modulus ? "" : "a material's own modulus in compression";
    } else if (type == "InitStrainMaterial" || type == "InitStrain") {
        const auto inner = laws_.find(in.integer("a material's tag"));
        law = inner == laws_.end() ? law : inner->second;
        law.initialStrain += in.number("the initial strain");
    } else if (type == "Steel01" || type == "Steel02" || type == "Steel4") {
        law.yield = in.number("the yield stress");
        law.modulus = in.number("E");
    } else if (type == "Hardening" || type == "ElasticPP") {
        law.modulus = in.number("E");
        law.yield = in.number("the yield point") * (type == "ElasticPP" ? law.modulus : 1);
    } else if (type == "ElasticBilin" || type == "ENT" || type == "ElasticPPGap") {
        law.modulus = in.number("E");
    } else {
        law.lost = type;
    }
    if (!laws_.emplace(tag, std::move(law)).second) {
        throw InputError(fmt::format("material {} is defined twice", tag));
    }
}

const Domain::Law& Domain::knownLaw(Arguments& in) {
    const int tag = in.integer("a material's tag");
    const auto found = laws_.find(tag);
    if (found == laws_.end()) {
        throw InputError(fmt::format("there is no material {}", tag));
    }
    const Law& law = found->second;
    if (!(law.modulus > 0)) {
        throw InputError(
            fmt::format("material {} has no modulus above 0 that can be read{}{}. Make it Elastic", tag,
                        law.lost.empty() ? "" : ": it is ", law.lost));
    }
    if (!law.lost.empty()) {
        notes_.leaveOut(law.lost, in.place());
    }
    return law;
}

void Domain::section(Arguments& in) {
    if (in.text("the type of section") == "Elastic") {
        FrameMember& given = sections_[in.integer("a section's tag")];
        given.material.modulus = in.number("E");
        given.section.area = in.number("the area");
    }
}

void Domain::useElasticSection(FrameMember& member, Arguments& in) {
    const int tag = in.integer("a section's tag");
    const auto found = sections_.find(tag);
    if (found == sections_.end()) {
        throw InputError(fmt::format("there is no section {} of the type Elastic", tag));
    }
    member.section = found->second.section;
    member.material = found->second.material;
}

void Domain::element(Arguments& in) {
    const std::string spelt = shortened(in.text("the type of element"));
    const std::string type = lowerCase(spelt);
    const bool isTruss =
        type == "truss" || type == "corottruss" || type == "trusssection" || type == "corottrusssection";
    if (type == "zerolength") {
        addSpring(in);
        return;
    }
    if (!isTruss && type != "elasticbeamcolumn") {
        notes_.leaveOut(fmt::format("an element of the type {}", spelt), in.place());
        return;
    }
    FrameMember member{.id = std::to_string(in.integer("an element's tag")),
                       .joints = {knownNode(in), knownNode(in)}};
    member.hinges = isTruss ? kPinnedEnds : member.hinges;
    if (in.numbersAhead() == (isTruss ? 1 : 2)) {
        useElasticSection(member, in);
    } else if (isTruss) {
        member.section.area = in.number("the area");
        const Law& law = knownLaw(in);
        member.material = {.modulus = law.modulus, .yield = law.yield};
        member.tensionOnly = law.tensionOnly;
        if (law.initialStrain != 0) { // A bar that starts stretched was made too short.
            const Vec3 span = model_.joints[member.joints[1]].at - model_.joints[member.joints[0]].at;
            misfits_.push_back({countOf(model_.members), -law.initialStrain * norm(span)});
        }
    } else {
        member.section.area = in.number("the area");
        member.material.modulus = in.number("E");
        if (dimensions_ == 2) {
            member.section.inertia = in.number("the second moment of area");
        }
    }
    if (type.starts_with("corot")) {
        notes_.leaveOut("the large displacements of a corotational truss: the analysis is linear",
                        in.place());
    }
    addMember(std::move(member), in);
}

void Domain::addMember(FrameMember member, Arguments& in) {
    if (!(member.section.area > 0 && member.material.modulus > 0)) {
        throw InputError(fmt::format("the area and the modulus of element {} must be above 0", member.id));
    }
    if (in.seek("-rho") || in.seek("-mass")) {
        constexpr int kDigits = 12; // So that members of one density share a material, whatever their areas.
        member.material.density =
            roundToDigits(in.number("the mass for a unit of length") / member.section.area, kDigits);
    }
    if (in.seek("-cMass") && (in.numbersAhead() == 0 || in.number("the flag for consistent mass") != 0)) {
        model_.massMatrix = MassMatrix::Consistent;
    }
    const std::string id = member.id;
    members_.add(id, model_.addMember(std::move(member)));
}

void Domain::addSpring(Arguments& in) {
    in.integer("an element's tag");
    GroundSpring spring{.nodes = {knownNode(in), knownNode(in)}, .place = in.place()};
    std::vector<const Law*> laws(in.seek("-mat") ? in.numbersAhead() : 0);
    std::ranges::generate(laws, [&] { return &knownLaw(in); });
    if (in.seek("-orient") || !in.seek("-dir")) {
        notes_.leaveOut("a zeroLength element with axes of its own", in.place());
        return;
    }
    for (const Law* law : laws) {
        const int direction = in.integer("a spring's direction");
        if (direction >= 1 && direction <= dimensions_) {
            spring.stiffness[direction - 1] += law->modulus;
        }
        if (law->tensionOnly || law->initialStrain != 0) {
            notes_.leaveOut("the slackness or initial strain of a spring", in.place());
        }
    }
    springs_.push_back(std::move(spring));
}

/// Which end is the ground is known only once all restraints are.
void Domain::placeSprings() {
    for (const GroundSpring& spring : springs_) {
        Node& first = model_.joints[spring.nodes[0]];
        Node& second = model_.joints[spring.nodes[1]];
        for (int axis = 0; axis < 3; ++axis) {
            if (first.fixed[axis] != second.fixed[axis]) {
                (first.fixed[axis] ? second : first).springs[axis] += spring.stiffness[axis];
            } else if (!first.fixed[axis] && spring.stiffness[axis] != 0) {
                notes_.leaveOut("a zeroLength element between two nodes that both move", spring.place);
            }
        }
    }
}

void Domain::load(Arguments& in) {
    const int joint = knownNode(in);
    const Vec3 force = vector(in, "a force");
    patterns_.present().direct.loads.push_back({joint, force});
    for (int more = in.numbersAhead(); more > 0; --more) {
        if (in.number("a moment") != 0) {
            notes_.leaveOut("a moment at a node", in.place());
        }
    }
    if (!in.atEnd()) {
        notes_.leaveOut("the options of a load, which acts with its pattern", in.place());
    }
}

void Domain::sp(Arguments& in) {
    const int joint = knownNode(in);
    const int freedom = in.integer("a degree of freedom");
    if (freedom < 1 || freedom > dimensions_) {
        notes_.leaveOut("a prescribed rotation", in.place());
        return;
    }
    Vec3 move;
    move[freedom - 1] = in.number("a displacement");
    model_.joints[joint].fixed[freedom - 1] = true;
    patterns_.present().direct.settlements.push_back({joint, move});
}

/// Only an even load on beams in a plane is read.
void Domain::eleLoad(Arguments& in) {
    std::vector<int> members(in.seek("-ele") ? in.numbersAhead() : 0);
    std::ranges::generate(members,
                          [&] { return members_.find(std::to_string(in.integer("an element's tag"))); });
    const bool onBeams = !members.empty() && std::ranges::all_of(members, [&](int member) {
        return member != kNone && !model_.members[member].hinges[0].major;
    });
    if (!onBeams || dimensions_ != 2 || !in.seek("-beamUniform") || in.numbersAhead() > 2) {
        notes_.leaveOut("a load on an element", in.place());
        return;
    }
    const double across = in.number("the load across a beam");
    const double along = in.numbersAhead() > 0 ? in.number("the load along a beam") : 0;
    for (const int member : members) {
        const Vec3 axis = unitVector(model_.span(member));
        patterns_.present().spread.push_back({member, {-axis.y, axis.x, 0}, {across, across}});
        if (along != 0) {
            patterns_.present().spread.push_back({member, axis, {along, along}});
        }
    }
}

void Domain::remove(Arguments& in) {
    const std::string what = in.text("what to remove");
    if (what == "loadPattern" || what == "pattern") {
        patterns_.removePattern(in);
    } else if (what == "sp" && in.numbersAhead() == 2) { // As a settlement needs first
        Node& joint = model_.joints[knownNode(in)];
        const int freedom = in.integer("a degree of freedom");
        if (freedom >= 1 && freedom <= dimensions_) {
            joint.fixed[freedom - 1] = false;
        }
    } else if (!what.starts_with("recorder") && what != "timeSeries") {
        notes_.leaveOut(fmt::format("the command remove {}", shortened(what)), in.place());
    }
}

FrameModel Domain::finish() {
    if (model_.joints.empty()) {
        throw InputError("it has no plain OpenSees command that makes a node");
    }
    placeSprings();
    if (!misfits_.empty()) {
        patterns_.addLasting("Initial strain").direct.misfits = std::move(misfits_);
    }
    patterns_.finish();
    return std::move(model_);
}

} // namespace trussfront::opensees
