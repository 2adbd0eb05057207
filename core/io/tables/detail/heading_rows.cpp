#include "core/io/tables/detail/heading_rows.h"

#include <fmt/format.h>
#include <set>

#include "core/text.h"

namespace trussfront::tables {
namespace {

constexpr Terms kWhichOne =
    term::kAxes | term::Vertical | term::kDigits | term::First | term::Second | term::End | term::LetterA;

std::string cellAt(Cells row, int column) {
    return column < countOf(row) ? row[column] : std::string();
}

std::string withoutBrackets(std::string_view cell) {
    const bool bracketed = cell.size() > 2 && (cell.front() == '[' || cell.front() == '(');
    return std::string(bracketed ? cell.substr(1, cell.size() - 2) : cell);
}

bool isUnit(const std::string& text) {
    return quantityOfUnit(text) || (!text.empty() && splitHeading("x " + text).name == "x");
}

/// Beyond splitHeading(): the units of "rho_kg_m3" and "Area in^2", and brackets that hold no unit.
Heading splitTitle(const std::string& title) {
    constexpr std::size_t kLongestUnit = 12;
    const std::string text = halfWidth(title);
    const bool bracketed = text.ends_with(')') || text.ends_with(']');
    for (std::size_t at = text.size() - std::min(text.size(), kLongestUnit); !bracketed && at < text.size();
         ++at) {
        if (at == 0 || std::string_view(" _,/").find(text[at]) == std::string_view::npos) {
            continue;
        }
        std::string unit = text.substr(at + 1);
        std::ranges::replace(unit, '_', '/');
        Heading parts{std::string(trimmed(text.substr(0, at))), unit};
        // The n of "Node n1" and the t of "Stress t" are no units.
        if (quantityOfUnit(unit) &&
            (unit.size() > 1 || wordingOf(parts.name).has(term::Force | term::kAxes))) {
            return parts;
        }
    }
    Heading parts = splitHeading(text);
    if (isBlank(parts.unit)) {
        return {parts.name};
    }
    const Wording inBrackets = wordingOf(parts.unit);
    const bool isName = inBrackets.is(0, ~Terms{term::Unknown | term::Unit}) && !quantityOfUnit(parts.unit) &&
                        parts.unit.find_first_of("=/^") == std::string::npos && inBrackets.terms != 0 &&
                        !isAmount(parts.unit);
    return isName ? Heading{text} : parts; // "Node (i)", "Young's modulus (E)"
}

bool isKnownHeading(const std::string& cell) {
    const Wording words = wordingOf(splitHeading(cell).name);
    return words.has(~Terms{term::Unknown | term::kDigits}) &&
           (!words.has(term::Unknown) || (words.spelled & ~Terms{term::Unknown}) != 0);
}

} // namespace

bool isHeadingRow(Cells row, const RowSurroundings& around) {
    if (std::ranges::any_of(row, isAmount)) {
        return false;
    }
    std::set<std::string_view> known;
    int filled = 0;
    int nodes = 0;
    int overNumbers = 0;
    for (int c = 0; c < countOf(row); ++c) {
        if (isBlank(row[c])) {
            continue;
        }
        ++filled;
        overNumbers += isAmount(cellAt(around.below, c)) ? 1 : 0;
        if (around.nodes.contains(row[c])) {
            ++nodes;
        } else if (isKnownHeading(row[c])) {
            known.insert(row[c]);
        }
    }
    if (filled < 2) { // A list of areas has one column.
        return around.startsAfresh && overNumbers == 1 && around.below.size() == 1 &&
               wordingOf(splitHeading(row.front()).name).has(term::Area | term::LetterA | term::Modulus);
    }
    if (overNumbers >= 2 && (!known.empty() || around.startsAfresh)) {
        return true;
    }
    if (around.nodes.contains(row.front()) && !(around.startsAfresh && overNumbers > 0)) {
        return false; // "A, fixed, free"
    }
    if (around.startsAfresh && nodes == 0 && (overNumbers > 0 || isLowerHeadingRow(row, around.below))) {
        return true;
    }
    // Among rows of text, one such as "tie, rod, steel" has known words too.
    const bool mostAreKnown = around.startsAfresh || overNumbers > 0 || 4 * countOf(known) >= 3 * filled;
    return countOf(known) >= 2 && countOf(known) > nodes && mostAreKnown;
}

bool isLowerHeadingRow(Cells upper, Cells row) {
    std::set<std::string_view> parts;
    for (const std::string& cell : row) {
        // A row of data starts with its id, so "1" and "2" are headings only where that is missing.
        if (isAmount(cell) && (cell.size() > 1 || cell == "0" ||
                               (!row[0].empty() && wordingOf(row[0]).has(term::Unknown | kWhichOne)))) {
            return false;
        }
        const Wording words = wordingOf(splitHeading(cell).name);
        // Below "Fix X", an x is a tick.
        const bool isSaidAbove =
            wordingOf(cellAt(upper, static_cast<int>(&cell - row.data()))).has(term::kAxes);
        if (words.has(kWhichOne) && !words.has(term::Unknown) && !isSaidAbove) {
            parts.insert(cell);
        }
    }
    return parts.size() >= 2;
}

bool numbersColumns(Cells row) {
    int next = 0;
    return row.size() > 2 && row.front().empty() &&
           std::ranges::all_of(row.subspan(1),
                               [&](const std::string& cell) { return parseInteger(cell) == next++; });
}

bool isUnitRow(Cells row) {
    const auto isNothing = [](const std::string& cell) {
        static constexpr std::string_view kLabels[]{"unit",   "units", "text", "unitless",
                                                    "yes/no", "deg",   "°"};
        return isBlank(withoutBrackets(cell)) || findWord(kLabels, withoutBrackets(cell));
    };
    return !row.empty() && std::ranges::none_of(row, isAmount) &&
           std::ranges::all_of(row, [&](const std::string& cell) {
               return isNothing(cell) || isUnit(withoutBrackets(cell));
           });
}

Column headedColumn(const std::string& title) {
    Column column{.title = title, .heading = splitTitle(title)};
    column.wording = wordingOf(column.heading.name);
    if (const Heading marked = splitHeading(title);
        marked.unit == "k" && wordingOf(marked.name).has(term::Force)) {
        column.heading = {marked.name, "kip"};
        column.wording = wordingOf(marked.name);
    }
    return column;
}

std::vector<Column> headedColumns(Cells upper, Cells lower, Cells units, int width) {
    std::vector<Column> columns;
    Column over; // An upper heading reaches to the right, over those that say only which of it they are.
    for (int c = 0; c < width; ++c) {
        Column column = headedColumn(cellAt(lower, c));
        const bool isPart = column.wording.has(kWhichOne) &&
                            column.wording.is(0, kWhichOne | term::Force | term::Load | term::LetterF |
                                                     term::Move | term::LetterR | term::Node);
        if (!cellAt(upper, c).empty() || !isPart) {
            over = headedColumn(cellAt(upper, c));
        }
        if (column.title.empty()) {
            column = over;
        } else if (!over.title.empty() && !isPart && isUnit(withoutBrackets(column.title))) {
            const std::string unit = withoutBrackets(column.title);
            column = over;
            column.heading.unit = unit;
        } else if (isPart && !over.title.empty() && over.title != column.title) {
            column.title = fmt::format("{} {}", over.title, column.title);
            column.heading.name = fmt::format("{} {}", over.heading.name, column.heading.name);
            column.heading.unit = column.heading.unit.empty() ? over.heading.unit : column.heading.unit;
            column.wording = wordingOf(column.heading.name);
        }
        const std::string unit = withoutBrackets(cellAt(units, c));
        if (isUnit(unit)) {
            column.heading.unit = unit;
        }
        columns.push_back(std::move(column));
    }
    return columns;
}

} // namespace trussfront::tables
