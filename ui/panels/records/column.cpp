#include "ui/panels/records/column.h"

#include <fmt/format.h>
#include <algorithm>

#include "core/model/setup/ids.h"
#include "core/model/setup/quantity_text.h"
#include "core/text.h"
#include "ui/qt_text.h"

namespace trussfront {
namespace {

QString cellText(const Column& column, const Cell& cell, const Units& units, int digits) {
    if (const auto* number = std::get_if<double>(&cell)) {
        return toQt(editableText(*number, column.quantity, units, digits));
    }
    if (const auto* ticked = std::get_if<bool>(&cell)) {
        return *ticked ? "yes" : "no";
    }
    const auto* text = std::get_if<std::string>(&cell);
    return text != nullptr ? toQt(*text) : QString();
}

bool readTick(std::string_view text) {
    static constexpr std::string_view kYes[]{"yes", "true", "1", "x"};
    static constexpr std::string_view kNo[]{"no", "false", "0", ""};
    if (!findWord(kYes, text) && !findWord(kNo, text)) {
        throw InputError(fmt::format(R"("{}" is neither yes nor no)", text));
    }
    return findWord(kYes, text).has_value();
}

std::string readChoice(const std::vector<std::string>& choices, std::string_view text) {
    auto found = std::ranges::find(choices, text);
    if (found == choices.end()) {
        found = std::ranges::find_if(choices, [&](const std::string& c) { return sameWord(c, text); });
    }
    if (found != choices.end()) {
        return *found;
    }
    constexpr int kMostListed = 8;
    const bool few = !choices.empty() && countOf(choices) <= kMostListed;
    throw InputError(
        fmt::format(R"("{}" is not among the choices{})", text, few ? ": " + listed(choices) : ""));
}

Cell readCell(const Column& column, const Project& project, int row, std::string_view text) {
    if (column.kind == Column::Kind::Paragraph) {
        return std::string(text);
    }
    text = trimmed(text);
    if (column.kind == Column::Kind::Check) {
        return readTick(text);
    }
    if (column.blank &&
        (text.empty() || (column.kind != Column::Kind::Text && toQt(text) == *column.blank))) {
        return {};
    }
    if (column.kind == Column::Kind::Number) {
        return column.parse ? column.parse(text, project)
                            : parseQuantity(text, column.quantity, project.units);
    }
    if (text.empty()) {
        throw InputError("it cannot be left empty");
    }
    return column.kind == Column::Kind::Choice && !column.takesNew
               ? readChoice(column.choices(project, row), text)
               : std::string(text);
}

} // namespace

Column&& Column::explained(const QString& text) && {
    tip = text;
    return std::move(*this);
}

Column&& Column::blankMeans(const QString& text) && {
    blank = text;
    return std::move(*this);
}

Column&& Column::rare() && {
    isRare = true;
    return std::move(*this);
}

Column&& Column::namingRow() && {
    namesRow = true;
    return std::move(*this);
}

Column&& Column::onlyIf(std::function<bool(const Project&, int)> condition) && {
    applies = std::move(condition);
    return std::move(*this);
}

Cell cellAt(const Column& column, const Project& project, int row) {
    return !column.applies || column.applies(project, row) ? column.get(project, row) : Cell();
}

bool isFoldedAway(const Column& column, const Project& project, std::span<const int> rows) {
    const auto isEmpty = [&](int row) {
        const Cell cell = cellAt(column, project, row);
        return cell == Cell() || cell == Cell(false);
    };
    return column.isTuckedAway || (column.isRare && std::ranges::all_of(rows, isEmpty));
}

QString headingOf(const Column& column, const Units& units) {
    const std::string symbol = displayUnit(column.quantity, units).symbol;
    return symbol.empty() ? column.title : column.title + " (" + toQt(symbol) + ")";
}

QString shownText(const Column& column, const Cell& cell, const Units& units) {
    return cellText(column, cell, units, column.digits);
}

QString editText(const Column& column, const Cell& cell, const Units& units) {
    return cellText(column, cell, units, 12);
}

void setFromText(const Column& column, Project& project, int row, const std::string& text) {
    // Reading back what was shown would round the value.
    if (column.set && toQt(text) != editText(column, cellAt(column, project, row), project.units)) {
        column.set(project, row, readCell(column, project, row, text));
    }
}

} // namespace trussfront
