#include "core/model/setup/unit_words.h"

#include <algorithm>
#include <cmath>

#include "core/text.h"

namespace trussfront {
namespace {

struct UnitWord {
    std::string_view word;
    Quantity quantity;
    Units units;
    double multiple = 1;
};

constexpr Units kInchPound{LengthUnit::Inch, ForceUnit::PoundForce, MassUnit::Pound};
constexpr Units kFootPound{LengthUnit::Foot, ForceUnit::PoundForce, MassUnit::Pound};

constexpr UnitWord kUnitWords[]{
    {"m", Quantity::Length},
    {"metres", Quantity::Length},
    {"meters", Quantity::Length},
    {"cm", Quantity::Length, {LengthUnit::Centimetre}},
    {"mm", Quantity::Length, {LengthUnit::Millimetre}},
    {"in", Quantity::Length, kInchPound},
    {"inch", Quantity::Length, kInchPound},
    {"inches", Quantity::Length, kInchPound},
    {"\"", Quantity::Length, kInchPound},
    {"ft", Quantity::Length, kFootPound},
    {"feet", Quantity::Length, kFootPound},
    {"'", Quantity::Length, kFootPound},
    {"N", Quantity::Force},
    {"daN", Quantity::Force, {}, 10},
    {"kN", Quantity::Force, {}, 1e3},
    {"MN", Quantity::Force, {}, 1e6},
    {"kgf", Quantity::Force, {}, kGravity},
    {"tf", Quantity::Force, {}, 1e3 * kGravity},
    {"lbf", Quantity::Force, kInchPound},
    {"kip", Quantity::Force, kInchPound, 1e3},
    {"kips", Quantity::Force, kInchPound, 1e3},
    {"plf", Quantity::ForcePerLength, kFootPound},
    {"klf", Quantity::ForcePerLength, kFootPound, 1e3},
    {"g", Quantity::Mass, {}, 1e-3},
    {"kg", Quantity::Mass},
    {"t", Quantity::Mass, {}, 1e3},
    {"tonne", Quantity::Mass, {}, 1e3},
    {"tonnes", Quantity::Mass, {}, 1e3},
    {"lb", Quantity::Mass, kInchPound},
    {"lbs", Quantity::Mass, kInchPound},
    {"pcf", Quantity::Density, kFootPound},
    {"Pa", Quantity::Stress},
    {"kPa", Quantity::Stress, {}, 1e3},
    {"MPa", Quantity::Stress, {}, 1e6},
    {"GPa", Quantity::Stress, {}, 1e9},
    {"psi", Quantity::Stress, kInchPound},
    {"psf", Quantity::Stress, kFootPound},
    {"ksf", Quantity::Stress, kFootPound, 1e3},
    {"ksi", Quantity::Stress, kInchPound, 1e3},
    {"Hz", Quantity::Frequency},
};

} // namespace

Dimension dimensionOf(Quantity quantity) {
    switch (quantity) {
    case Quantity::Length:
    case Quantity::Displacement:
        return {.length = 1};
    case Quantity::Area:
        return {.length = 2};
    case Quantity::Volume:
        return {.length = 3};
    case Quantity::Force:
        return {.force = 1};
    case Quantity::ForcePerLength:
        return {.length = -1, .force = 1};
    case Quantity::Stress:
    case Quantity::Modulus:
    case Quantity::Pressure:
        return {.length = -2, .force = 1};
    case Quantity::Mass:
    case Quantity::Carbon:
        return {.mass = 1};
    case Quantity::Density:
        return {.length = -3, .mass = 1};
    case Quantity::MassPerLength:
        return {.length = -1, .mass = 1};
    case Quantity::CostPerMass:
        return {.mass = -1};
    case Quantity::Energy:
        return {.length = 1, .force = 1};
    case Quantity::Frequency:
        return {.frequency = 1};
    case Quantity::Number:
        break;
    }
    return {};
}

UnitMeasure times(UnitMeasure a, UnitMeasure b, int power) {
    const double size = std::pow(b.value, std::abs(power));
    a.value = power < 0 ? a.value / size : a.value * size;
    a.dimension.length += power * b.dimension.length;
    a.dimension.force += power * b.dimension.force;
    a.dimension.mass += power * b.dimension.mass;
    a.dimension.frequency += power * b.dimension.frequency;
    return a;
}

std::optional<UnitMeasure> unitNamed(std::string_view word, Quantity wanted, const Units& units) {
    if (dimensionOf(wanted).force != 0 && (sameWord(word, "lb") || sameWord(word, "lbs"))) {
        word = "lbf";
    }
    const auto* found =
        std::ranges::find_if(kUnitWords, [&](const UnitWord& unit) { return sameWord(unit.word, word); });
    if (found == std::end(kUnitWords)) {
        return std::nullopt;
    }
    // Engineers give a load in tonnes and a density in kN/m³, and mean the weight of that mass.
    const double inSi = found->multiple * siFactor(found->quantity, found->units);
    if (found->quantity == Quantity::Mass && dimensionOf(wanted).force != 0) {
        return UnitMeasure{inSi * kGravity / siFactor(Quantity::Force, units), dimensionOf(Quantity::Force)};
    }
    if (found->quantity == Quantity::Force && wanted == Quantity::Density) {
        return UnitMeasure{inSi / kGravity / siFactor(Quantity::Mass, units), dimensionOf(Quantity::Mass)};
    }
    return UnitMeasure{found->multiple * conversionFactor(found->quantity, found->units, units),
                       dimensionOf(found->quantity)};
}

} // namespace trussfront
