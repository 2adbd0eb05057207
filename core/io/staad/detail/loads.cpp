#include "core/io/staad/detail/loads.h"

#include <fmt/format.h>
#include <algorithm>
#include <cmath>
#include <utility>

#include "core/io/number_text.h"

namespace trussfront::staad {
namespace {

/// 7, or R7 for a reference load.
std::string loadNumber(Statement& in) {
    const std::string word = in.word("a load's number");
    const bool isReference = word.starts_with('R');
    const std::optional<int> number = parseInteger(std::string_view(word).substr(isReference ? 1 : 0));
    if (!number) {
        throw InputError(fmt::format("a load's number must be a whole number, but is \"{}\"", word));
    }
    return fmt::format("{}{}", isReference ? "R" : "", *number);
}

/// With no roll, z is level where y points up, and y is level where z does.
Placement memberAxes(Vec3 span, UpAxis up) {
    const Vec3 x = unitVector(span);
    const Vec3 level = up == UpAxis::Y ? cross(x, {0, 1, 0}) : cross({0, 0, 1}, x);
    const bool isUpright = norm(level) < 1e-9;
    if (up == UpAxis::Y) {
        const Vec3 z = isUpright ? Vec3{0, 0, 1} : unitVector(level);
        return {.axes = {x, cross(z, x), z}};
    }
    const Vec3 y = isUpright ? Vec3{0, 1, 0} : unitVector(level);
    return {.axes = {x, y, cross(x, y)}};
}

} // namespace

void Loads::start(std::string number, const std::string& title) {
    if (finished_.contains(number)) {
        throw InputError(fmt::format("load {} is defined twice", number));
    }
    id_ = title.empty() ? number : fmt::format("{} {}", number, title);
    number_ = std::move(number);
}

void Loads::startCase(Statement& in) {
    finishCase();
    std::string number = loadNumber(in);
    if (in.peek() == "LOADTYPE") {
        in.take("LOADTYPE");
        kind_ = loadKindNamed(in.take("ROOF LIVE") ? "roof live" : in.word("a type of load"));
        while (!in.atEnd() && !in.at("TITLE")) {
            in.word("a type of load");
        }
    }
    in.take("TITLE");
    start(std::move(number), in.rest());
}

void Loads::startCombination(Statement& in) {
    finishCase();
    std::string number = loadNumber(in);
    start(std::move(number), in.rest());
}

/// A case that repeats others is a combination of them and of its own loads.
void Loads::finishCase() {
    if (number_.empty()) {
        return;
    }
    FrameModel& model = input_.model;
    if (factors_.empty()) {
        present();
        factors_ = {{case_, 1}};
    } else {
        if (case_ != kNone) {
            present().direct.id += ", its own loads";
            factors_.push_back({case_, 1});
        }
        model.addCombination(id_, factors_);
        factors_ = model.combinations.back().factors;
    }
    finished_[std::exchange(number_, {})] = std::exchange(factors_, {});
    case_ = kNone;
    kind_.reset();
}

FrameCase& Loads::present() {
    if (number_.empty()) {
        throw InputError("a load must follow a line such as LOAD 1");
    }
    if (case_ == kNone) {
        case_ = input_.model.addCase(id_);
        input_.model.cases[case_].direct.kind = kind_;
    }
    return input_.model.cases[case_];
}

void Loads::readFactors(Statement& in) {
    if (number_.empty()) {
        throw InputError("factors must follow a line such as LOAD 1");
    }
    while (!in.atEnd()) {
        const std::string number = loadNumber(in);
        const double factor = in.number("a load's factor");
        const auto found = finished_.find(number);
        if (found == finished_.end()) {
            input_.notes.leaveOut(
                fmt::format("load {} from load {}, as no such load was read", number, number_), in.place());
            continue;
        }
        input_.model.loadCount.count(found->second.size());
        for (const CaseFactor& term : found->second) {
            factors_.push_back({term.loadCase, factor * term.factor});
        }
    }
}

void Loads::readSelfWeight(Statement& in) {
    Vec3 direction{0, 1, 0};
    if (in.atAny({"X", "Y", "Z"})) {
        direction = Placement().axes[in.word("an axis").front() - 'X'];
    } else if (input_.model.up == UpAxis::Z) {
        direction = {0, 0, 1};
    }
    const double factor = in.numberOr(-1);
    in.take("LIST");
    std::vector<int> members = in.atEnd() ? input_.allOf(input_.members) : input_.memberList(in);
    in.expectEnd();
    std::ranges::sort(members);
    members.erase(std::unique(members.begin(), members.end()), members.end());
    if (members.size() == input_.members.indices.size()) {
        present().gravity += factor * direction;
        return;
    }
    input_.model.loadCount.count(members.size());
    for (const int index : members) {
        const FrameMember& member = input_.model.members[index];
        const double weight = factor * member.material.density * member.section.area;
        present().spread.push_back({index, direction, {weight, weight}});
        if (member.section.area == 0) {
            input_.notes.leaveOut("the weight of a listed member whose section is only named", in.place());
        }
    }
    input_.notes.leaveOut(
        "how the weight of only some members follows their sizes: it became a fixed line load", in.place());
}

/// Pairs such as FY -10. `turning` names what MX, MY and MZ stand for.
Vec3 Loads::components(Statement& in, double scale, std::string_view turning) {
    Vec3 sum;
    do {
        const std::string word = in.word("a direction such as FY");
        if (word.size() != 2 || (word[0] != 'F' && word[0] != 'M') || word[1] < 'X' || word[1] > 'Z') {
            throw InputError(fmt::format("\"{}\" is no direction such as FY", word));
        }
        const double value = in.number(word);
        if (word[0] == 'F') {
            sum[word[1] - 'X'] += scale * value;
        } else if (value != 0) {
            input_.notes.leaveOut(turning, in.place());
        }
    } while (!in.atEnd());
    return sum;
}

void Loads::readJointLoad(Statement& in) {
    const std::vector<int> joints = input_.jointList(in);
    if (in.at("INCLINED")) {
        input_.notes.leaveOut("an inclined load on a joint", in.place());
        return;
    }
    const Vec3 force = components(in, input_.scale(0, 1), "a moment at a joint");
    input_.model.loadCount.count(joints.size());
    for (const int joint : joints) {
        present().direct.loads.push_back({joint, force});
    }
}

void Loads::readSupportDisplacement(Statement& in) {
    const std::vector<int> joints = input_.jointList(in);
    const Vec3 move = components(in, input_.scale(1), "a rotation of a support");
    input_.model.loadCount.count(joints.size());
    for (const int joint : joints) {
        present().direct.settlements.push_back({joint, move});
    }
}

std::optional<Vec3> Loads::directionOn(int member, std::string_view word) const {
    const int axis = word.back() - 'X';
    const double roll = axis == 0 ? 0 : input_.model.members[member].roll;
    if (word.size() == 2) {
        return Placement().axes[axis];
    }
    if (std::isnan(roll)) {
        return std::nullopt;
    }
    return memberAxes(input_.model.span(member), input_.model.up)
        .place(rotationAbout({1, 0, 0}, roll))
        .axes[axis];
}

void Loads::addMemberLoad(int member, std::string_view kind, SpreadLoad load,
                          const std::array<double, 4>& given) {
    const double length = norm(input_.model.span(member));
    const double intensity = input_.scale(-1, 1);
    const auto fraction = [&](double distance) {
        return std::clamp(input_.scale(1) * distance / length, 0.0, 1.0);
    };
    const auto add = [&](double first, double second, std::array<double, 2> fractions) {
        load.values = {intensity * first, intensity * second};
        load.fractions = fractions;
        present().spread.push_back(load);
    };
    const auto between = [&](double from, double to) {
        return std::array{fraction(from), to == 0 ? 1 : fraction(to)};
    };
    if (kind == "CON") {
        present().points.push_back({member, input_.scale(0, 1) * given[0] * load.direction,
                                    given[1] < 0 ? 0.5 : fraction(given[1])});
    } else if (kind == "UNI") {
        add(given[0], given[0], between(given[1], given[2]));
    } else if (kind == "TRA") {
        add(given[0], given[1], between(given[2], given[3]));
    } else if (given[2] == 0) {
        add(given[0], given[1], {0, 1});
    } else { // A triangle with its peak in the middle
        add(given[0], given[2], {0, 0.5});
        add(given[2], given[1], {0.5, 1});
    }
}

void Loads::readMemberLoad(Statement& in) {
    const std::vector<int> members = input_.memberList(in);
    if (in.atAny({"UMOM", "CMOM"})) {
        input_.notes.leaveOut("a moment on a member", in.place());
        return;
    }
    if (!in.atAny({"UNIFORM", "CONCENTRATED", "LINEAR", "TRAPEZOIDAL"})) {
        throw InputError("a member's load must be UNI, CON, LIN or TRAP");
    }
    const std::string kind = in.word("a kind of load").substr(0, 3);
    if (!in.atAny({"X", "Y", "Z", "GX", "GY", "GZ", "PX", "PY", "PZ"})) {
        throw InputError("a member's load needs a direction such as GY");
    }
    const std::string word = in.word("a direction");
    const std::array<double, 4> given{in.number("a load"), in.numberOr(kind == "CON" ? -1 : 0),
                                      in.numberOr(0), in.numberOr(0)};
    in.expectEnd();
    input_.model.loadCount.count(members.size());
    for (const int member : members) {
        if (const std::optional<Vec3> direction = directionOn(member, word)) {
            addMemberLoad(member, kind,
                          {.member = member, .direction = *direction, .projected = word[0] == 'P'}, given);
        } else {
            input_.notes.leaveOut("a load along the local axes of a member whose BETA is no number",
                                  in.place());
        }
    }
}

void Loads::readTemperature(Statement& in) {
    const std::vector<int> members = input_.memberList(in);
    if (!in.atAny({"TEMPERATURE", "STRAIN"})) {
        throw InputError("TEMP, STRAIN or STRAINRATE must follow the members");
    }
    const std::string kind = in.word("TEMP");
    const double value = in.number(kind);
    if (in.numberOr(0) != 0 || in.numberOr(0) != 0) {
        input_.notes.leaveOut("a temperature gradient across a member", in.place());
    }
    input_.model.loadCount.count(members.size());
    for (const int member : members) {
        if (kind.starts_with('T')) {
            present().direct.temperatures.push_back({member, value});
        } else {
            const double length =
                kind.starts_with("STRAINR") ? norm(input_.model.span(member)) : input_.scale(1);
            present().direct.misfits.push_back({member, length * value});
        }
    }
}

} // namespace trussfront::staad
