#include "core/io/staad/detail/properties.h"

#include <fmt/format.h>
#include <algorithm>
#include <cmath>
#include <numbers>
#include <utility>

namespace trussfront::staad {
namespace {

/// In kN and m, and in kips and inches, with the expansion for a degree Celsius and for one Fahrenheit.
struct BuiltinMaterial {
    std::string_view start;
    std::array<double, 3> metric; ///< The modulus, the weight of a unit of volume, and the expansion.
    std::array<double, 3> english;
};

constexpr BuiltinMaterial kBuiltinMaterials[]{{"STE", {2.05e8, 76.8195, 12e-6}, {29000, 283e-6, 6.5e-6}},
                                              {"CON", {2.17185e7, 23.5616, 10e-6}, {3150, 86.8e-6, 5.5e-6}},
                                              {"ALU", {6.89476e7, 26.6018, 23e-6}, {10000, 98e-6, 12.8e-6}}};

double ringArea(double outer, double inner) {
    return std::numbers::pi / 4 * (outer * outer - inner * inner);
}

FrameSection checked(FrameSection section) {
    if (!(section.area > 0)) {
        throw InputError("the section's area must be above 0");
    }
    return section;
}

} // namespace

void Properties::readUserTable(Statement& in) {
    if (in.at("TABLE") && in.wordsLeft() > 1) {
        in.take("TABLE");
        userTable_ = in.integer("a table's number");
        userShape_.clear();
    } else if (userShape_.empty()) {
        userShape_ = in.word("a kind of section").substr(0, 3);
    } else if (!in.atNumber() || in.wordsLeft() == 1) {
        userSection_ = in.word("a section's name");
    } else if (!userSection_.empty()) {
        const std::array<double, 3> first{in.numberOr(0), in.numberOr(0), in.numberOr(0)};
        double area = first[0]; // As most kinds begin
        if (userShape_ == "PIP") {
            area = ringArea(first[0], first[1]);
        } else if (userShape_ == "ANG" || userShape_ == "DOU") {
            area = (userShape_ == "DOU" ? 2 : 1) * first[2] * (first[0] + first[1] - first[2]);
        } else if (userShape_ == "ISE") {
            area = 0; // It tapers.
        }
        userAreas_[{userTable_, std::exchange(userSection_, {})}] = input_.scale(2) * area;
    }
}

/// Pairs such as YD 0.3, in the file's units.
Properties::Dimensions Properties::dimensions(Statement& in) {
    Dimensions found;
    while (!in.atEnd()) {
        const std::string name = in.word("a property");
        found[name] = in.number(name);
    }
    return found;
}

FrameSection Properties::prismatic(Statement& in) {
    Dimensions given = dimensions(in);
    const double depth = given["YD"];
    const double width = given["ZD"];
    double area = depth * width;
    if (given.contains("AX")) {
        area = given["AX"];
    } else if (width == 0) {
        area = ringArea(depth, 0);
    } else if (given.contains("YB")) { // A tee, whose web is YB by ZB.
        area = width * (depth - given["YB"]) + given["YB"] * given["ZB"];
    } else if (given.contains("ZB")) {
        area = depth * (width + given["ZB"]) / 2;
    }
    FrameSection section{.area = input_.scale(2) * area};
    if (depth == 0 && given.contains("IZ")) {
        section.inertia = input_.scale(4) * std::max(given["IZ"], given["IY"]);
    }
    return checked(section);
}

FrameSection Properties::fromTable(Statement& in) {
    static constexpr std::string_view kForms[]{"ST", "RA", "D",  "LD", "SD", "SA",
                                               "FR", "T",  "CM", "TC", "BC", "TB"};
    const auto isForm = [](const std::string& word) { return std::ranges::count(kForms, word) > 0; };
    if (!isForm(in.peek()) && isForm(in.peek(1))) {
        in.word("a table's name");
    }
    const std::string form = in.word("ST or another form of section");
    const std::string name = in.word("a section's name");
    if (name == "PIPE" || name == "TUBE") {
        Dimensions given = dimensions(in);
        const double area = name == "PIPE" ? ringArea(given["OD"], given["ID"])
                                           : 2 * given["TH"] * (given["DT"] + given["WT"] - 2 * given["TH"]);
        return checked({.name = name, .area = input_.scale(2) * area});
    }
    if (form == "ST" || form == "RA") {
        return {.name = name};
    }
    if (form == "D" || form == "LD" || form == "SD" || form == "SA" || form == "FR") {
        return {.name = name, .parts = 2};
    }
    return {.name = fmt::format("{} ({})", name, form)}; // Cut, or with plates
}

void Properties::readSection(Statement& in) {
    const std::vector<int> members = input_.memberList(in);
    const std::string kind = in.peek();
    FrameSection section;
    if (in.at("PRISMATIC ROUND") || in.atAny({"TAPERED", "ASSIGN"})) {
        section.name = in.rest();
    } else if (kind == "PR" || in.at("PRISMATIC")) {
        in.word(kind);
        section = prismatic(in);
    } else if (kind == "TA" || in.at("TABLE")) {
        in.word(kind);
        section = fromTable(in);
    } else if (in.take("UPTABLE")) {
        const int table = in.integer("a table's number");
        section.name = in.word("a section's name");
        if (const auto found = userAreas_.find({table, section.name}); found != userAreas_.end()) {
            section.area = found->second;
        }
    } else if (in.atAny({"AX", "YD", "ZD", "IZ"})) {
        section = prismatic(in);
    } else {
        throw InputError("a member's property must be PRISMATIC, TABLE or UPTABLE");
    }
    for (const int member : members) {
        input_.model.members[member].section = section;
    }
}

void Properties::readMaterial(Statement& in) {
    if (in.atAny({"ISOTROPIC", "2DORTHOTROPIC"})) {
        in.word("a kind of material");
        const std::string name = in.word("a material's name");
        defining_ = &(materials_[name] = {.name = name});
        return;
    }
    if (defining_ == nullptr) {
        throw InputError("a material must start with ISOTROPIC and its name");
    }
    if (in.take("E")) {
        defining_->modulus = input_.scale(-2, 1) * in.number("E");
    } else if (in.take("DENSITY")) {
        defining_->density = input_.scale(-3, 1) * in.number("the density");
    } else if (in.take("ALPHA")) {
        defining_->expansion = in.number("ALPHA");
    } else if (in.take("STRENGTH")) {
        Dimensions given = dimensions(in);
        defining_->yield = input_.scale(-2, 1) * given["FY"];
        defining_->ultimate = input_.scale(-2, 1) * given["FU"];
    } else if (!in.atAny({"POISSON", "G", "DAMPING", "CDAMP", "TYPE"})) {
        input_.notes.leaveOut(fmt::format("{} of a material", in.peek()), in.place());
    }
}

FrameMaterial Properties::materialNamed(const std::string& name, bool mayBeDefined) {
    const auto* builtin = std::ranges::find(kBuiltinMaterials, name.substr(0, 3), &BuiltinMaterial::start);
    const bool isBuiltin = builtin != std::end(kBuiltinMaterials);
    if (const auto found = materials_.find(name); found != materials_.end() && (mayBeDefined || !isBuiltin)) {
        return found->second;
    }
    if (!isBuiltin) {
        throw InputError(fmt::format("there is no material \"{}\"", name));
    }
    const bool isEnglish = isUsCustomary(input_.units.nearest);
    const Units listed =
        isEnglish ? Units{LengthUnit::Inch, ForceUnit::Kip} : Units{LengthUnit::Metre, ForceUnit::Kilonewton};
    const std::array<double, 3>& values = isEnglish ? builtin->english : builtin->metric;
    const Units units = input_.model.units.value_or(input_.units.nearest);
    const double stress = conversionFactor(Quantity::Stress, listed, units);
    return {name, stress * values[0], stress / conversionFactor(Quantity::Length, listed, units) * values[1],
            values[2]};
}

bool Properties::atConstant(const Statement& in) {
    return in.atAny({"E", "G", "POISSON", "DENSITY", "ALPHA", "CDAMP", "BETA", "MATERIAL", "REFJT",
                     "REFVECTOR"}) &&
           !in.at("REFERENCE");
}

std::vector<int> Properties::membersOfConstant(Statement& in) {
    if (in.atAny({"PLATE", "SOLID"})) {
        return {};
    }
    if (in.atEnd() || in.take("BEAM")) {
        return input_.allOf(input_.members);
    }
    in.take("MEMBER");
    std::vector<int> members = input_.memberList(in);
    in.expectEnd();
    return members;
}

void Properties::readConstant(Statement& in) {
    std::vector<FrameMember>& members = input_.model.members;
    if (in.take("MATERIAL")) {
        const FrameMaterial material = materialNamed(in.word("a material's name"), true);
        for (const int member : membersOfConstant(in)) {
            members[member].material = material;
        }
    } else if (in.at("BETA") || in.peek().starts_with("REF")) {
        const bool isAngle = in.word("BETA").starts_with("BET") && in.atNumber();
        const double roll = isAngle ? in.number("BETA") : std::nan(""); // Unknown, so no local load is read.
        while (!isAngle && !in.atEnd() && !in.atAny({"MEMBER", "ALL"})) {
            in.word("an orientation");
        }
        for (const int member : membersOfConstant(in)) {
            members[member].roll = roll;
        }
    } else if (in.atAny({"E", "DENSITY", "ALPHA"})) {
        double FrameMaterial::*field = &FrameMaterial::expansion;
        double scale = 1;
        if (!in.at("ALPHA")) {
            field = in.at("E") ? &FrameMaterial::modulus : &FrameMaterial::density;
            scale = input_.scale(in.at("E") ? -2 : -3, 1);
        }
        const std::string name = in.word("a constant");
        const double value =
            in.atNumber() ? scale * in.number(name) : materialNamed(in.word(name), false).*field;
        for (const int member : membersOfConstant(in)) {
            members[member].material.*field = value;
        }
    }
}

} // namespace trussfront::staad
