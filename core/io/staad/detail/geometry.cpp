#include "core/io/staad/detail/geometry.h"

#include <fmt/format.h>
#include <algorithm>
#include <limits>
#include <utility>

namespace trussfront::staad {
namespace {

constexpr int kMostRepeats = 100'000; // STAAD itself stops at 150.

int repeatCount(Statement& in) {
    const int count = in.integer("the number of repeats");
    if (count < 0 || count > kMostRepeats) {
        throw InputError(fmt::format("the number of repeats must be from 0 to {}", kMostRepeats));
    }
    return count;
}

/// 0 for FX to 2 for FZ, or kNone.
int axisOfForce(std::string_view word) {
    return word.size() == 2 && word[0] == 'F' && word[1] >= 'X' && word[1] <= 'Z' ? word[1] - 'X' : kNone;
}

bool isMoment(std::string_view word) {
    return word == "MX" || word == "MY" || word == "MZ";
}

} // namespace

void Geometry::startJoints(Statement& in) {
    system_ = Coordinates::Cartesian;
    if (in.take("CYLINDRICAL")) {
        system_ = in.take("REVERSE") ? Coordinates::ReverseCylindrical : Coordinates::Cylindrical;
    }
    origin_ = {};
    startMembers();
}

void Geometry::startMembers() {
    given_.clear();
    numbered_.clear();
    lineStart_ = setStart_ = 0;
}

/// A plane model may leave out z.
Vec3 Geometry::coordinates(Statement& in) {
    const double length = input_.scale(1);
    Vec3 given{length * in.number("a coordinate"), in.number("a coordinate"), 0};
    given.z = in.atEnd() ? 0 : in.number("a coordinate");
    given.y *= system_ == Coordinates::Cylindrical ? 1 : length;
    given.z *= system_ == Coordinates::ReverseCylindrical ? 1 : length;
    return given;
}

void Geometry::addJoint(long long number, Vec3 given) {
    Vec3 at = given;
    if (system_ == Coordinates::Cylindrical) {
        at = fromCylindrical(given);
    } else if (system_ == Coordinates::ReverseCylindrical) { // r, y and an angle about y, from x.
        const Vec3 plan = fromCylindrical({given.x, given.z, 0});
        at = {plan.x, given.y, -plan.y};
    }
    input_.joints.add(number, input_.model.addJoint(std::to_string(number), origin_ + at));
    given_.push_back(given);
}

void Geometry::readJoints(Statement& in) {
    if (in.take("JTORIGIN")) {
        origin_ = input_.scale(1) * Vec3{in.number("x"), in.number("y"), in.number("z")};
        for (std::size_t i = 1; i <= given_.size(); ++i) {
            input_.model.joints[input_.model.joints.size() - i].at += origin_;
        }
        given_.clear();
        lineStart_ = setStart_ = 0;
        return;
    }
    if (in.take("REPEAT")) {
        repeatJoints(in);
        return;
    }
    lineStart_ = given_.size();
    setStart_ = std::exchange(afterRepeatAll_, false) ? lineStart_ : setStart_;
    const long long first = in.integer("a joint's number");
    const Vec3 from = coordinates(in);
    addJoint(first, from);
    if (in.atEnd()) {
        return;
    }
    const long long last = in.integer("the last joint's number");
    const Vec3 to = coordinates(in);
    const int step = in.atEnd() ? 1 : in.integer("the step of the joints' numbers");
    in.expectEnd();
    if (step < 1 || last <= first || (last - first) % step != 0) {
        throw InputError(fmt::format("steps of {} do not lead from joint {} to joint {}", step, first, last));
    }
    for (long long number = first + step; number <= last; number += step) {
        const double fraction = static_cast<double>(number - first) / static_cast<double>(last - first);
        addJoint(number, number == last ? to : from + fraction * (to - from));
    }
}

/// Each copy is offset from the one before, by the same offset again where the list has zeros or runs out.
void Geometry::repeatJoints(Statement& in) {
    const bool all = in.take("ALL");
    const int count = repeatCount(in);
    const std::size_t size = given_.size() - (all ? setStart_ : lineStart_);
    afterRepeatAll_ = all;
    if (count > 0 && size == 0) {
        throw InputError("there are no joints to repeat");
    }
    Vec3 offset;
    for (int copy = 0; copy < count; ++copy) {
        const Vec3 given = copy == 0 || !in.atEnd() ? coordinates(in) : Vec3();
        offset = given == Vec3() ? offset : given;
        for (std::size_t i = 0; i < size; ++i) {
            addJoint(input_.joints.indices.rbegin()->first + 1LL, given_[given_.size() - size] + offset);
        }
    }
    lineStart_ = count > 0 ? given_.size() - size : lineStart_;
}

void Geometry::addMember(long long number, long long start, long long end) {
    const auto joint = [&](long long given) {
        return input_.joints.at(
            static_cast<int>(std::clamp<long long>(given, 0, std::numeric_limits<int>::max())));
    };
    FrameMember member{.id = std::to_string(number), .joints = {joint(start), joint(end)}};
    if (input_.isTruss) {
        member.hinges = kPinnedEnds;
    }
    input_.members.add(number, input_.model.addMember(std::move(member)));
    numbered_.push_back({number, start, end});
}

void Geometry::readMembers(Statement& in) {
    if (in.take("REPEAT")) {
        repeatMembers(in);
        return;
    }
    lineStart_ = numbered_.size();
    setStart_ = std::exchange(afterRepeatAll_, false) ? lineStart_ : setStart_;
    long long number = in.integer("a member's number");
    long long start = in.integer("a member's first joint");
    long long end = in.integer("a member's second joint");
    const long long last = in.atEnd() ? number : in.integer("the last member's number");
    const int step = in.atEnd() ? 1 : in.integer("the step of the members' numbers");
    const int jointStep = in.atEnd() ? 1 : in.integer("the step of the joints' numbers");
    in.expectEnd();
    if (step < 1 || last < number) {
        throw InputError(
            fmt::format("steps of {} do not lead from member {} to member {}", step, number, last));
    }
    for (; number <= last; number += step, start += jointStep, end += jointStep) {
        addMember(number, start, end);
    }
}

void Geometry::repeatMembers(Statement& in) {
    const bool all = in.take("ALL");
    const int count = repeatCount(in);
    const std::size_t size = numbered_.size() - (all ? setStart_ : lineStart_);
    afterRepeatAll_ = all;
    if (count == 0) {
        return;
    }
    if (size == 0) {
        throw InputError("there are no members to repeat");
    }
    const int step = in.integer("the step of the members' numbers");
    const int jointStep = in.integer("the step of the joints' numbers");
    in.expectEnd();
    for (std::size_t i = 0; i < count * size; ++i) {
        const auto [number, start, end] = numbered_[numbered_.size() - size];
        addMember(number + step, start + jointStep, end + jointStep);
    }
    lineStart_ = numbered_.size() - size;
}

/// A member that is in several groups goes by the first.
void Geometry::readGroup(Statement& in) {
    if (!in.peek().starts_with('_')) {
        grouped_ = in.atAny({"JOINT", "NODE"}) ? &input_.joints : nullptr;
        grouped_ = in.atAny({"MEMBER", "BEAM", "GEOMETRY"}) ? &input_.members : grouped_;
        return;
    }
    const std::string name = in.word("a group's name");
    if (grouped_ == nullptr) {
        input_.members.groups.try_emplace(name); // Of plates, or of a floor.
        return;
    }
    const bool ofMembers = grouped_ == &input_.members;
    std::vector<int> indices;
    if (!in.atEnd()) {
        indices = ofMembers ? input_.memberList(in) : input_.jointList(in);
    }
    in.expectEnd();
    for (const int index : indices) {
        if (ofMembers && input_.model.members[index].group.empty()) {
            input_.model.members[index].group = name.substr(1);
        }
    }
    grouped_->groups[name] = std::move(indices);
}

void Geometry::readSupport(Statement& in) {
    const std::vector<int> joints = input_.jointList(in);
    if (in.take("INCLINED")) {
        input_.notes.leaveOut("the inclination of a support, which now acts along the axes", in.place());
        while (!in.atEnd() && !in.atAny({"PINNED", "FIXED", "ENFORCED"})) {
            in.word("the inclination");
        }
    }
    if (in.atAny({"ELASTIC", "PLATE", "FOOTING"})) {
        input_.notes.leaveOut("the springs of a foundation", in.place());
        return;
    }
    if (!in.take("PINNED") && !in.take("FIXED") && !in.take("ENFORCED")) {
        throw InputError("a support must be PINNED, FIXED or FIXED BUT");
    }
    Axes fixed{true, true, true};
    Vec3 springs;
    if (in.take("BUT")) {
        while (!in.atEnd()) {
            const std::string word = in.word("a release");
            const bool isSpring = word.starts_with('K');
            const std::string_view freedom = std::string_view(word).substr(isSpring ? 1 : 0);
            const int axis = axisOfForce(freedom);
            if (axis == kNone && !isMoment(freedom)) {
                throw InputError(fmt::format("\"{}\" is no release or spring, such as FX or KFY", word));
            }
            const double stiffness = isSpring ? input_.scale(-1, 1) * in.number("a spring's stiffness") : 0;
            if (axis != kNone) {
                fixed[axis] = false;
                springs[axis] += stiffness;
            }
        }
    }
    in.expectEnd();
    for (const int index : joints) {
        Node& joint = input_.model.joints[index];
        if ((joint.fixed != Axes{} && joint.fixed != fixed) || joint.springs != Vec3()) {
            input_.notes.leaveOut("the earlier support of a joint that is given two", in.place());
        }
        joint.fixed = fixed;
        joint.springs = springs;
    }
}

void Geometry::readRelease(Statement& in) {
    const std::vector<int> members = input_.memberList(in);
    std::array<Hinge, 2> hinges{};
    std::array<bool, 2> atEnds{};
    while (!in.atEnd()) {
        if (in.atAny({"START", "END", "BOTH"})) {
            atEnds = {!in.at("END"), !in.at("START")};
        }
        const std::string word = in.word("a release");
        if (word == "FX" || word == "KFX") {
            input_.notes.leaveOut("a release along a member, which now takes axial force", in.place());
        }
        for (int end = 0; end < 2; ++end) {
            hinges[end].major |= atEnds[end] && word == "MZ";
            hinges[end].minor |= atEnds[end] && word == "MY";
        }
    }
    for (const int member : members) {
        for (int end = 0; end < 2; ++end) {
            input_.model.members[member].hinges[end].major |= hinges[end].major;
            input_.model.members[member].hinges[end].minor |= hinges[end].minor;
        }
    }
}

} // namespace trussfront::staad
