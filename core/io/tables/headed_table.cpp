#include "core/io/tables/headed_table.h"

#include <fmt/format.h>
#include <algorithm>

#include "core/io/tables/detail/cells.h"
#include "core/model/setup/ids.h"
#include "core/model/setup/quantity_text.h"
#include "core/text.h"

namespace trussfront {
namespace {

constexpr std::size_t kMostColumns = 1000;

bool isBlankCell(std::string_view cell) {
    return cell.empty() || cell == "-" || cell == "\u2013" || cell == "\u2014";
}

int filledCells(const TableRow& row) {
    return countOf(row.cells) - static_cast<int>(std::ranges::count(row.cells, ""));
}

bool hasNumber(const TableRow& row) {
    return std::ranges::any_of(row.cells, isNumber);
}

/// The unit in a cell such as "mm" or "[kN]"; empty if it holds anything else.
std::string unitAlone(std::string_view cell) {
    if (cell.size() > 2 && (cell.front() == '[' || cell.front() == '(')) {
        cell = cell.substr(1, cell.size() - 2);
    }
    return splitHeading(fmt::format("x {}", cell)).name == "x" ? std::string(cell) : std::string();
}

/// A caption between tables, or a sum below one.
bool isRemark(const TableRow& row, const TableRow& headings) {
    const std::string& first = *std::ranges::find_if(row.cells, [](const auto& c) { return !c.empty(); });
    static constexpr std::string_view kSums[]{"total", "totals", "sum", "summe", "grandtotal"};
    return first.starts_with("# ") || findWord(kSums, matchKey(first)) ||
           (filledCells(row) == 1 && filledCells(headings) > 1 && !isNumber(first));
}

} // namespace

std::string placeOf(const TablePlace& place) {
    return fmt::format("{}{}{} {}", place.table.name, place.table.name.empty() ? "" : ", ",
                       place.table.isSheet ? "row" : "line", place.row.line);
}

std::string matchKey(std::string_view text) {
    std::string key = folded(trimmed(text));
    std::erase_if(
        key, [](char c) { return std::string_view(" \t\r\n_-.:#*'()[]").find(c) != std::string_view::npos; });
    return text == "#" ? "no" : key;
}

HeadedTable::HeadedTable(const TextTable& table, const TableRow& headings)
    : table_(&table), headingRow_(&headings), used_(headings.cells.size()) {
    for (const std::string& cell : headings.cells) {
        Heading heading = splitHeading(cell);
        if (matchKey(heading.name) == "node" && heading.unit.size() == 1) {
            heading = {cell}; // "Node (i)"
        }
        heading.unit = isBlankCell(heading.unit) ? "" : heading.unit;
        keys_.push_back(matchKey(heading.name));
        headings_.push_back(std::move(heading));
    }
}

void HeadedTable::add(const TableRow& row) {
    const bool onlyUnits = rows_.empty() && std::ranges::all_of(row.cells, [](const std::string& cell) {
                               return isBlankCell(cell) || cell == "[-]" || !unitAlone(cell).empty();
                           });
    if (!onlyUnits) {
        rows_.push_back(&row);
        return;
    }
    for (std::size_t c = 0; c < std::min(row.cells.size(), headings_.size()); ++c) {
        if (const std::string unit = unitAlone(row.cells[c]); !unit.empty()) {
            headings_[c].unit = unit;
        }
    }
}

int HeadedTable::search(std::string_view names) const {
    while (!names.empty()) {
        const std::string_view name = names.substr(0, names.find(' '));
        if (const auto found = std::ranges::find(keys_, name); found != keys_.end()) {
            return static_cast<int>(found - keys_.begin());
        }
        names.remove_prefix(std::min(name.size() + 1, names.size()));
    }
    return kNone;
}

int HeadedTable::column(std::string_view names) {
    const int index = search(names);
    if (index == kNone) {
        return kNone;
    }
    if (std::ranges::count(headings_, headings_[index].name, &Heading::name) > 1) {
        throw InputError(fmt::format("{}: two columns are headed \"{}\"; rename or delete one",
                                     placeOf(place()), headings_[index].name));
    }
    used_[index] = true;
    return index;
}

std::vector<int> HeadedTable::columns(std::string_view name) {
    std::vector<int> found;
    for (int c = 0; c < countOf(keys_); ++c) {
        if (keys_[c] == name) {
            found.push_back(c);
            used_[c] = true;
        }
    }
    return found;
}

NumberColumn HeadedTable::numberColumn(std::string_view names, Quantity quantity, const Units& units) {
    NumberColumn found{column(names), quantity};
    const Heading named = heading(found.index);
    if (!named.unit.empty() && quantity != Quantity::Number) {
        try {
            found.scale = parseQuantity("1 " + named.unit, quantity, units);
        } catch (const InputError&) {
            throw InputError(fmt::format(R"({}: "{}" is no unit for the column "{}". Use one such as {})",
                                         placeOf(place()), named.unit, named.name,
                                         displayUnit(quantity, units).symbol));
        }
    }
    return found;
}

std::vector<const TableRow*> HeadedTable::dataRows() const {
    std::vector<const TableRow*> rows = rows_;
    std::erase_if(rows, [&](const TableRow* row) { return isRemark(*row, *headingRow_); });
    return rows;
}

std::string HeadedTable::unitOf(std::string_view names) const {
    return heading(search(names)).unit;
}

void HeadedTable::readRows(ImportNotes& notes, const std::function<void(const TableRow&)>& read) const {
    for (const TableRow* row : rows_) {
        if (isRemark(*row, *headingRow_)) {
            notes.passOver("a row of text or totals", placeOf({*table_, *row}));
            continue;
        }
        readingAt(TablePlace{*table_, *row}, [&] {
            for (std::size_t c = headings_.size(); c < row->cells.size(); ++c) {
                if (isNumber(row->cells[c])) {
                    throw InputError(
                        "there are more numbers than headings. If the file has decimal commas, "
                        "separate its columns with semicolons");
                }
            }
            read(*row);
        });
    }
    std::vector<std::string> unused;
    for (int c = 0; c < countOf(headings_); ++c) {
        if (!used_[c] &&
            std::ranges::any_of(rows_, [&](const TableRow* row) { return !text(*row, c).empty(); })) {
            const std::string& name = headingRow_->cells[c];
            unused.push_back(name.empty() ? "with no heading" : '"' + name + '"');
        }
    }
    if (!unused.empty()) {
        notes.passOver(fmt::format("the column{} {}", unused.size() > 1 ? "s" : "", listed(unused)),
                       placeOf(place()));
    }
}

std::string HeadedTable::text(const TableRow& row, int column) {
    return column == kNone || column >= countOf(row.cells) || isBlankCell(row.cells[column])
               ? ""
               : row.cells[column];
}

std::optional<double> HeadedTable::number(const TableRow& row, const NumberColumn& column,
                                          TableUnits& units) const {
    const std::string cell = text(row, column.index);
    if (cell.empty()) {
        return std::nullopt;
    }
    return tables::numberInCell(cell, headings_[column.index].name, column, table_->decimalMark, units);
}

double HeadedTable::required(const TableRow& row, const NumberColumn& column, TableUnits& units) const {
    const std::optional<double> value = number(row, column, units);
    if (!value) {
        throw InputError(fmt::format("the cell under \"{}\" is empty", heading(column.index).name));
    }
    return *value;
}

std::vector<HeadedTable> findTables(const TextTable& sheet,
                                    const std::function<bool(const HeadedTable&)>& isKnown,
                                    ImportNotes& notes) {
    std::vector<HeadedTable> tables;
    const auto headsTable = [&](std::size_t r) {
        return r < sheet.rows.size() && sheet.rows[r].cells.size() <= kMostColumns &&
               !hasNumber(sheet.rows[r]) && isKnown(HeadedTable(sheet, sheet.rows[r]));
    };
    for (std::size_t r = 0; r < sheet.rows.size(); ++r) {
        const TableRow& row = sheet.rows[r];
        const bool isCaption = filledCells(row) == 1 && !hasNumber(row) && headsTable(r + 1);
        if (isCaption) {
            continue;
        }
        if (headsTable(r)) {
            tables.emplace_back(sheet, row);
        } else if (!tables.empty()) {
            tables.back().add(row);
        } else if (hasNumber(row)) {
            notes.leaveOut("a row of numbers under no known headings", placeOf({sheet, row}));
        }
    }
    return tables;
}

} // namespace trussfront
