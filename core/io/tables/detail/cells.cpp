#include "core/io/tables/detail/cells.h"

#include <fmt/format.h>
#include <algorithm>
#include <cmath>

#include "core/model/setup/quantity_text.h"
#include "core/text.h"

namespace trussfront::tables {
namespace {

bool isDigit(char c) {
    return c >= '0' && c <= '9';
}

bool isLetter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

/// 12'-6", 6 1/2" or 12 ft 6 in, with no arithmetic.
bool isFeetAndInches(std::string_view cell) {
    const auto has = [&](std::string_view mark) { return cell.find(mark) != std::string_view::npos; };
    return std::ranges::any_of(std::array{"'", "\"", "′", "″", "’", "”", "ft"}, has) &&
           cell.find_first_of("+*()=", 1) == std::string_view::npos;
}

/// The dash of 12' - 6" or 12 ft-6 in is no minus.
std::string withoutDashAfterFeet(std::string cell) {
    const std::size_t dash = cell.find('-', 1);
    if (dash != std::string::npos && !isDigit(cell[dash - 1])) {
        cell[dash] = ' ';
    }
    return cell;
}

} // namespace

bool isBlank(std::string_view cell) {
    static constexpr std::string_view kNothing[]{"-", "–", "—", "none", "nan", "null", "n/a"};
    return cell.empty() || (cell.size() <= 4 && !isDigit(cell.back()) && findWord(kNothing, cell));
}

bool isAmount(std::string_view cell) {
    const std::size_t start = cell.find_first_not_of("+-.([");
    if (start == std::string_view::npos || isLetter(cell[start])) {
        return false;
    }
    if (isDigit(cell[start])) {
        return !cell.starts_with("1st") && !cell.starts_with("2nd");
    }
    return isNumber(cell);
}

std::optional<double> roughNumber(std::string_view cell) {
    return parseNumber(cell, DecimalMark::Point);
}

double numberInCell(const std::string& cell, std::string_view heading, const NumberColumn& column,
                    DecimalMark mark, TableUnits& units) {
    if (const std::optional<double> value = parseNumber(cell, mark)) {
        units.sawBare =
            units.sawBare || (!column.scale && column.quantity != Quantity::Number && *value != 0);
        const double bare = units.bareAsDisplayed ? 1 / displayUnit(column.quantity, units.project).scale : 1;
        const double scale = column.scale.value_or(bare);
        return scale == 1 ? *value : roundToDigits(*value * scale);
    }
    const bool isLength = column.quantity == Quantity::Length || column.quantity == Quantity::Displacement;
    if (isLength && isAmount(cell) && isFeetAndInches(cell)) {
        return parseQuantity(withoutDashAfterFeet(cell), column.quantity, units.project);
    }
    // Only a number with its unit: arithmetic would make 1/2/2024 and 3-4 into values.
    const std::size_t unitAt = std::min(
        cell.find_last_of("0123456789", cell.find_first_of("abcdfgiklmnptCFGIKLMNPT")) + 1, cell.size());
    const std::optional<double> amount = parseNumber(cell.substr(0, unitAt), mark);
    const std::string_view unit = trimmed(std::string_view(cell).substr(unitAt));
    if (!amount || unit.empty() || !isLetter(unit.front()) || unit.find_first_of("+-") != std::string::npos) {
        throw InputError(fmt::format(R"("{}" under "{}" is not a number)", cell, heading));
    }
    try {
        return roundToDigits(*amount *
                             parseQuantity(fmt::format("1 {}", unit), column.quantity, units.project));
    } catch (const InputError&) {
        throw InputError(fmt::format(R"("{}" under "{}" is not a number with a unit such as {})", cell,
                                     heading, displayUnit(column.quantity, units.project).symbol));
    }
}

std::optional<Quantity> quantityOfUnit(std::string_view unit) {
    constexpr std::size_t kLongestUnit = 12;
    if (unit.empty() || unit.size() > kLongestUnit || !isLetter(unit.front()) ||
        unit.find_first_of(" +-") != std::string_view::npos) {
        return std::nullopt;
    }
    // "kN/m³" is read for a density and "kg/cm²" for a stress, so the order decides only what "t" is.
    for (const Quantity quantity : {Quantity::Length, Quantity::Force, Quantity::Area, Quantity::Stress,
                                    Quantity::Density, Quantity::ForcePerLength}) {
        try {
            parseQuantity(fmt::format("1 {}", unit), quantity, {});
            return quantity;
        } catch (const InputError&) {
            continue;
        }
    }
    return std::nullopt;
}

std::string idOf(std::string_view cell) {
    constexpr double kLargestId = 1e15;
    if (cell.ends_with(",0") || cell.ends_with(",00")) {
        const std::string_view whole = cell.substr(0, cell.find(','));
        return std::string(parseInteger(whole) ? whole : cell);
    }
    if (cell.find('.') != std::string_view::npos) {
        const std::optional<double> number = parsePlainNumber(cell);
        if (number && *number == std::floor(*number) && *number >= 0 && *number < kLargestId) {
            return fmt::format("{:.0f}", *number);
        }
    }
    return composed(cell);
}

void IdSet::add(std::string_view cell) {
    if (!cell.empty()) {
        keys_.insert(folded(idOf(cell)));
    }
}

bool IdSet::contains(std::string_view cell) const {
    return keys_.contains(folded(idOf(cell)));
}

std::optional<std::array<std::string, 2>> splitEnds(std::string_view cell) {
    if (cell.size() == 2 && isLetter(cell[0]) && isLetter(cell[1])) {
        return std::array{std::string(1, cell[0]), std::string(1, cell[1])};
    }
    if (cell.size() > 2 && (cell.front() == '[' || cell.front() == '(')) {
        cell = trimmed(cell.substr(1, cell.size() - 2));
    }
    for (const std::string_view joint : {",", ";", "->", "→", "–", " to ", " - ", "-", " ", "_"}) {
        const std::size_t at = cell.find(joint, 1);
        if (at != std::string_view::npos && at + joint.size() < cell.size()) {
            return std::array{idOf(trimmed(cell.substr(0, at))),
                              idOf(trimmed(cell.substr(at + joint.size())))};
        }
    }
    return std::nullopt;
}

std::optional<bool> flagIn(std::string_view cell) {
    static constexpr std::string_view kFree[]{"",     "no",     "n",   "false", "free",  "nein",
                                              "frei", "falsch", "non", "nao",   "libre", "livre"};
    static constexpr std::string_view kHeld[]{
        "yes",  "y",  "x",    "true", "fixed", "fix", "pin", "pinned", "restrained", "constrained",
        "held", "ja", "fest", "wahr", "oui",   "si",  "sim", "fijo",   "fixo",       "✓"};
    if (const std::optional<double> number = roughNumber(cell)) {
        return *number == 0 || *number == 1 ? std::optional(*number == 1) : std::nullopt;
    }
    const std::string word = unaccented(cell);
    if (findWord(kHeld, word)) {
        return true;
    }
    return findWord(kFree, word) ? std::optional(false) : std::nullopt;
}

std::string columnLetter(int index) {
    constexpr int kLetters = 26;
    const auto last = static_cast<char>('A' + index % kLetters);
    return index < kLetters ? std::string(1, last) : columnLetter(index / kLetters - 1) + last;
}

} // namespace trussfront::tables
