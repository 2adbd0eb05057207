#include "core/io/units_text.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "core/io/enum_words.h"
#include "core/io/import/deck_text.h"
#include "core/text.h"

namespace trussfront {
namespace {

constexpr std::string_view kUnitsRemarkStart = "Trussfront units (length, force, mass):";

template <typename Unit>
Unit unitAmong(std::span<const std::string_view> symbols, std::string_view kind, std::string_view word) {
    const std::optional<int> index = findWord(symbols, word);
    if (!index) {
        throw InputError(
            fmt::format("\"{}\" is no unit of {}. Use one of {}", word, kind, fmt::join(symbols, ", ")));
    }
    return static_cast<Unit>(*index);
}

} // namespace

Units parseUnits(std::string_view text) {
    const std::vector<std::string_view> words = splitAt(text, ',');
    if (words.size() != 3) {
        throw InputError(
            fmt::format("the units \"{}\" must be a length, a force and a mass, such as mm,kN,kg", text));
    }
    return {unitAmong<LengthUnit>(kLengthSymbols, "length", words[0]),
            unitAmong<ForceUnit>(kForceSymbols, "force", words[1]),
            unitAmong<MassUnit>(kMassSymbols, "mass", words[2])};
}

std::string unitsText(const Units& units) {
    return fmt::format("{},{},{}", wordFor(kLengthSymbols, units.length), wordFor(kForceSymbols, units.force),
                       wordFor(kMassSymbols, units.mass));
}

std::string unitsRemark(const Units& units) {
    return fmt::format("{} {}", kUnitsRemarkStart, unitsText(units));
}

std::optional<Units> findUnitsRemark(std::string_view text) {
    constexpr std::size_t kTopBytes = 4096;
    const std::string top = lowerCase(text.substr(0, kTopBytes));
    const std::size_t at = top.find(lowerCase(kUnitsRemarkStart));
    if (at == std::string::npos) {
        return std::nullopt;
    }
    const std::string_view rest = text.substr(at + kUnitsRemarkStart.size());
    return parseUnits(rest.substr(0, rest.find_first_of("\r\n")));
}

Units usualUnits(LengthUnit length) {
    return isUsCustomary({length}) ? Units{length, ForceUnit::Kip, MassUnit::Pound}
                                   : Units{length, ForceUnit::Kilonewton, MassUnit::Kilogram};
}

} // namespace trussfront
