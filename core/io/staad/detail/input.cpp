#include "core/io/staad/detail/input.h"

#include <fmt/format.h>
#include <algorithm>
#include <cmath>
#include <limits>

#include "core/io/number_text.h"
#include "core/io/units_text.h"

namespace trussfront::staad {
namespace {

template <typename Unit>
struct UnitWord {
    std::string_view start; ///< Two letters tell STAAD's units apart.
    Unit unit;
    double multiple = 1;
};

constexpr UnitWord<LengthUnit> kLengthWords[]{
    {"IN", LengthUnit::Inch},       {"FT", LengthUnit::Foot},       {"FE", LengthUnit::Foot},
    {"FO", LengthUnit::Foot},       {"ME", LengthUnit::Metre},      {"CM", LengthUnit::Centimetre},
    {"MM", LengthUnit::Millimetre}, {"DM", LengthUnit::Metre, 0.1}, {"KM", LengthUnit::Metre, 1000}};

constexpr UnitWord<ForceUnit> kForceWords[]{{"KI", ForceUnit::Kip},
                                            {"PO", ForceUnit::PoundForce},
                                            {"KN", ForceUnit::Kilonewton},
                                            {"NE", ForceUnit::Newton},
                                            {"KG", ForceUnit::KilogramForce},
                                            {"DN", ForceUnit::Newton, 10},
                                            {"MN", ForceUnit::Kilonewton, 1000},
                                            {"MT", ForceUnit::Kilonewton, kGravity}};

bool atGeometry(const Statement& in) {
    return in.atAny({"X", "Y", "Z", "XRANGE", "YRANGE", "ZRANGE"}) || in.peek() == "XR" ||
           in.peek() == "YR" || in.peek() == "ZR";
}

} // namespace

int Numbered::at(int number) const {
    const auto found = indices.find(number);
    if (found == indices.end()) {
        throw InputError(fmt::format("there is no {} {}", noun, number));
    }
    return found->second;
}

void Numbered::add(long long number, int index) {
    if (number < 1 || number > std::numeric_limits<int>::max()) {
        throw InputError(fmt::format("{} cannot be the number of a {}", number, noun));
    }
    if (!indices.emplace(static_cast<int>(number), index).second) {
        throw InputError(fmt::format("{} {} is defined twice", noun, number));
    }
}

void Input::readUnits(Statement& in) {
    while (!in.atEnd()) {
        const std::string word = in.word("a unit");
        const std::string start = word.substr(0, 2);
        const auto* length = std::ranges::find(kLengthWords, start, &UnitWord<LengthUnit>::start);
        const auto* force = std::ranges::find(kForceWords, start, &UnitWord<ForceUnit>::start);
        // KILONEWTON and the like start as KIP does.
        if (length != std::end(kLengthWords) && !word.starts_with("MEG")) {
            units.nearest.length = length->unit;
            units.nearest.mass = usualUnits(length->unit).mass;
            units.lengthMultiple = length->multiple;
        } else if (force != std::end(kForceWords) && !word.starts_with("KIL")) {
            units.nearest.force = force->unit;
            units.forceMultiple = force->multiple;
        } else {
            throw InputError(
                fmt::format("\"{}\" is none of STAAD's units: INCHES, FEET, METER, CM, MMS, DME, KM, "
                            "KIP, POUND, KNS, NEWTON, DNS, MNS, KG or MTON",
                            word));
        }
    }
}

double Input::scale(int lengthPower, int forcePower) {
    if (!model.units) {
        model.units = units.nearest;
    }
    const double length =
        units.lengthMultiple * conversionFactor(Quantity::Length, units.nearest, *model.units);
    const double force = units.forceMultiple * conversionFactor(Quantity::Force, units.nearest, *model.units);
    return std::pow(length, lengthPower) * std::pow(force, forcePower);
}

bool Input::atList(const Statement& in) {
    return in.atNumber() || in.peek().starts_with('_') || in.at("ALL") || atGeometry(in);
}

std::vector<int> Input::allOf(const Numbered& objects) {
    listed.count(objects.indices.size());
    std::vector<int> all;
    all.reserve(objects.indices.size());
    for (const auto& [number, index] : objects.indices) {
        all.push_back(index);
    }
    return all;
}

std::vector<int> Input::list(Statement& in, const Numbered& objects) {
    if (!atList(in)) {
        throw InputError(fmt::format("a list of {}s is missing", objects.noun));
    }
    std::vector<int> found;
    if (atGeometry(in)) {
        addByGeometry(in, objects, found);
    } else if (in.take("ALL")) {
        found = allOf(objects);
    }
    while (in.atNumber() || in.peek().starts_with('_')) {
        if (in.atNumber()) {
            addNumbers(in, objects, found);
            continue;
        }
        const std::string name = in.word("a group");
        const auto group = objects.groups.find(name);
        if (group == objects.groups.end()) {
            throw InputError(fmt::format("there is no group of {}s named {}", objects.noun, name));
        }
        listed.count(group->second.size());
        found.insert(found.end(), group->second.begin(), group->second.end());
    }
    return found;
}

/// A range may have gaps, but a number that stands alone must exist.
void Input::addNumbers(Statement& in, const Numbered& objects, std::vector<int>& found) {
    const int first = in.integer("a number in a list");
    if (!in.take("TO")) {
        if (objects.indices.contains(first) || !(hasPlates && &objects == &members)) {
            found.push_back(objects.at(first));
        }
        return;
    }
    const int last = in.integer("the end of a range");
    const int step = in.take("BY") ? in.integer("the step of a range") : 1;
    if (first < 0 || last < first || step < 1) {
        throw InputError(fmt::format("the range {} TO {} BY {} does not rise", first, last, step));
    }
    const auto end = objects.indices.upper_bound(last);
    for (auto entry = objects.indices.lower_bound(first); entry != end; ++entry) {
        listed.count();
        if ((entry->first - first) % step == 0) {
            found.push_back(entry->second);
        }
    }
}

/// X takes the members that are parallel to x, and XRANGE what lies between two values of x.
void Input::addByGeometry(Statement& in, const Numbered& objects, std::vector<int>& found) {
    const std::string word = in.word("an axis");
    const int axis = word.front() - 'X';
    const bool ofMembers = &objects == &members;
    if (word.size() == 1 && !ofMembers) {
        throw InputError("only members can be listed by their direction");
    }
    const double low = word.size() == 1 ? 0 : scale(1) * in.number("the start of a range");
    const double high = word.size() == 1 ? 0 : scale(1) * in.number("the end of a range");
    const auto isWithin = [&](int joint) {
        return model.joints[joint].at[axis] >= low && model.joints[joint].at[axis] <= high;
    };
    std::ranges::copy_if(allOf(objects), std::back_inserter(found), [&](int index) {
        if (word.size() == 1) {
            return std::abs(model.span(index)[axis]) >= (1 - 1e-12) * norm(model.span(index));
        }
        return ofMembers ? std::ranges::all_of(model.members[index].joints, isWithin) : isWithin(index);
    });
}

} // namespace trussfront::staad
