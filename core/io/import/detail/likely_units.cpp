#include "core/io/import/detail/likely_units.h"

#include <algorithm>
#include <utility>

#include "core/io/units_text.h"

namespace trussfront {

Units unitsByModulus(double modulus) {
    using enum LengthUnit;
    static constexpr std::pair<double, Units> kFromModulus[]{
        {2e9, {Metre}},
        {5e7, {Metre, ForceUnit::Kilonewton}},
        {1e6, {Inch, ForceUnit::PoundForce, MassUnit::Pound}},
        {5e4, {Millimetre}},
        {1e3, {Inch, ForceUnit::Kip, MassUnit::Pound}}};
    const auto* found = std::ranges::find_if(kFromModulus, [&](const auto& e) { return modulus >= e.first; });
    return found == std::end(kFromModulus) ? usualUnits(Millimetre) : found->second;
}

} // namespace trussfront
