#include "ui/panels/records/record_paste.h"

#include <fmt/format.h>
#include <algorithm>
#include <map>
#include <numeric>

#include "core/io/table_text.h"
#include "core/model/setup/ids.h"
#include "core/model/setup/quantity_text.h"
#include "core/text.h"

namespace trussfront {
namespace {

bool readsAsQuantity(std::string_view text, Quantity quantity) {
    try {
        if (!trimmed(text).empty() && !isNumber(text)) {
            parseQuantity(text, quantity, {});
        }
        return true;
    } catch (const InputError&) {
        return false;
    }
}

/// A spreadsheet's single column has no tabs, and its `2,5`, `8 ft` or `top chord` must stay whole.
TextTable splitClipboard(std::string_view text, const Column& target, DecimalMark usualMark) {
    TextTable table = splitTable(text, usualMark);
    if (text.find('\t') != std::string_view::npos || table.rows.empty()) {
        return table;
    }
    std::vector<std::string_view> lines = splitLines(text);
    while (trimmed(lines.back()).empty()) {
        lines.pop_back();
    }
    const bool oneColumn =
        target.kind == Column::Kind::Number
            ? std::ranges::all_of(lines, [&](auto line) { return readsAsQuantity(line, target.quantity); })
            : std::ranges::count_if(table.rows.back().cells, isNumber) < 2;
    if (!oneColumn) {
        return table;
    }
    TextTable column{.decimalMark = usualMark};
    for (const std::string_view line : lines) {
        // With a tab after it, a cell is unquoted and left whole.
        const TextTable cell = splitTable(std::string(line) + "\t.");
        column.rows.push_back({countOf(column.rows) + 1, {cell.rows.front().cells.front()}});
        if (const DecimalMark shown = decimalMarkShownBy(line); shown != DecimalMark::Unknown) {
            column.decimalMark = shown;
        }
    }
    return column;
}

class Paster {
public:
    Paster(const Records& records, Project& project, const CellBlock& block, TextTable table)
        : records_(records), project_(project), block_(block), table_(std::move(table)) {}

    void run() {
        if (table_.rows.empty()) {
            throw InputError("the clipboard holds no text to paste");
        }
        const bool headed = readHeadings();
        if (!headed && table_.rows.size() == 1 && table_.rows.front().cells.size() == 1) {
            fillBlock();
        } else {
            if (!headed) {
                mapColumnsByPlace();
            }
            const std::vector<int> rows = targetRows(headed);
            makeRoomFor(rows);
            for (int i = 0; i < countOf(rows); ++i) {
                writeRow(table_.rows[i], rows[i]);
            }
        }
    }

private:
    struct Target {
        int column = kNone;
        std::string unit;
    };

    int columnNamed(const std::string& name) const {
        const auto found = std::ranges::find_if(records_.columns, [&](const Column& column) {
            return sameWord(column.title.toStdString(), name) ||
                   (&column == &records_.columns.front() && isKey(column) &&
                    (sameWord(name, "id") || sameWord(name, "name")));
        });
        return found == records_.columns.end() ? kNone : static_cast<int>(found - records_.columns.begin());
    }

    bool readHeadings() {
        const std::vector<std::string>& first = table_.rows.front().cells;
        std::vector<Target> targets;
        for (const std::string& cell : first) {
            const Heading heading = splitHeading(cell);
            const int whole = columnNamed(cell);
            targets.push_back(whole != kNone ? Target{whole}
                                             : Target{columnNamed(heading.name), heading.unit});
        }
        const auto known = std::ranges::count_if(targets, [](const Target& t) { return t.column != kNone; });
        if (table_.rows.size() < 2 || 2 * known <= countOf(first) || std::ranges::any_of(first, isNumber)) {
            return false;
        }
        for (int i = 0; i < countOf(first); ++i) {
            if (targets[i].column == kNone && !first[i].empty()) {
                throw InputError(fmt::format(R"(this table has no column "{}")", first[i]));
            }
        }
        targets_ = std::move(targets);
        table_.rows.erase(table_.rows.begin());
        return true;
    }

    /// Hidden columns are passed over, but for those after the last that is seen, which take what is left.
    void mapColumnsByPlace() {
        const auto isSeen = [&](int column) { return !std::ranges::binary_search(block_.hidden, column); };
        int lastSeen = countOf(records_.columns) - 1;
        while (lastSeen > 0 && !isSeen(lastSeen)) {
            --lastSeen;
        }
        for (int column = block_.columns.front(); column < countOf(records_.columns); ++column) {
            if (isSeen(column) || column > lastSeen) {
                targets_.push_back({column});
            }
        }
    }

    static std::string cellOfLine(const TableRow& line, int cell) {
        return cell < countOf(line.cells) ? std::string(trimmed(line.cells[cell])) : std::string();
    }

    bool isFilled(int cell) const {
        return std::ranges::any_of(table_.rows,
                                   [&](const TableRow& line) { return !cellOfLine(line, cell).empty(); });
    }

    std::vector<int> targetRows(bool headed) const {
        std::vector<int> keyCells;
        bool hasValues = false;
        for (int cell = 0; cell < countOf(targets_); ++cell) {
            if (targets_[cell].column == kNone || !isFilled(cell)) {
                continue;
            }
            if (isKey(records_.columns[targets_[cell].column])) {
                keyCells.push_back(cell);
            } else {
                hasValues = true;
            }
        }
        // A bare list of keys renames the rows that it is pasted over.
        if (!keyCells.empty() && (headed || hasValues)) {
            return rowsByKey(keyCells);
        }
        std::vector<int> rows = rowsByPlace();
        if (keyCells.empty()) {
            requireNamedRows(rows);
        }
        return rows;
    }

    std::vector<int> rowsByKey(const std::vector<int>& keyCells) const {
        using Key = std::vector<std::string>;
        std::multimap<Key, int> unmatched;
        Key key(keyCells.size());
        for (int row = 0; row < records_.count; ++row) {
            std::ranges::transform(keyCells, key.begin(), [&](int cell) {
                const Column& column = records_.columns[targets_[cell].column];
                return editText(column, cellAt(column, project_, row), project_.units).toStdString();
            });
            unmatched.emplace(key, row);
        }
        std::vector<int> rows;
        int next = records_.count;
        for (const TableRow& line : table_.rows) {
            std::ranges::transform(keyCells, key.begin(), [&](int cell) { return cellOfLine(line, cell); });
            // A row is used up, so a repeat becomes a new one: a second load, or an id that is then refused.
            const auto match = unmatched.lower_bound(key);
            const bool isKnown = match != unmatched.end() && match->first == key;
            rows.push_back(isKnown ? unmatched.extract(match).mapped() : next++);
        }
        return rows;
    }

    /// Rows that are selected here and there, as the view selects them, take one line each.
    std::vector<int> rowsByPlace() const {
        const int selected = countOf(block_.rows);
        if (selected == countOf(table_.rows)) {
            return block_.rows;
        }
        if (block_.rows.back() - block_.rows.front() >= selected) {
            throw InputError(fmt::format("the clipboard has {}, but {} are selected",
                                         counted(countOf(table_.rows), "row"), selected));
        }
        std::vector<int> rows(table_.rows.size());
        std::iota(rows.begin(), rows.end(), block_.rows.front());
        return rows;
    }

    /// A new load that is not told its node would land on the first.
    void requireNamedRows(const std::vector<int>& rows) const {
        const Column& first = records_.columns.front();
        if (first.namesRow && rows.back() >= records_.count) {
            throw InputError(fmt::format(R"(new rows need the column "{}", which the clipboard lacks)",
                                         first.title.toStdString()));
        }
    }

    void makeRoomFor(const std::vector<int>& rows) {
        const int missing = std::ranges::max(rows) + 1 - records_.count;
        if (missing > 0 && !records_.append) {
            throw InputError(fmt::format("the clipboard has {} too many", counted(missing, "row")));
        }
        if (missing > 0) {
            records_.append(project_, missing);
        }
    }

    void fillBlock() {
        if (block_.columns.front() > 0) {
            requireNamedRows(block_.rows);
        }
        makeRoomFor(block_.rows);
        for (const int row : block_.rows) {
            for (const int column : block_.columns) {
                writeCell(table_.rows.front(), 0, row, {column});
            }
        }
    }

    void writeRow(const TableRow& source, int row) {
        for (const bool last : {false, true}) {
            for (int i = 0; i < countOf(source.cells); ++i) {
                if (i < countOf(targets_) && targets_[i].column != kNone) {
                    if (records_.columns[targets_[i].column].setLast == last) {
                        writeCell(source, i, row, targets_[i]);
                    }
                } else if (!source.cells[i].empty()) {
                    throw InputError(fmt::format(R"(line {} of the clipboard: there is no column for "{}")",
                                                 source.line, source.cells[i]));
                }
            }
        }
    }

    void writeCell(const TableRow& source, int cell, int row, const Target& target) {
        const Column& column = records_.columns[target.column];
        std::string text = source.cells[cell];
        if (text.empty() && column.applies && !column.blank) {
            return; // It was copied from a row to which the column does not apply.
        }
        try {
            if (column.kind == Column::Kind::Number) {
                if (const auto number = parseNumber(text, table_.decimalMark)) {
                    const bool ownUnit = target.unit == displayUnit(column.quantity, project_.units).symbol;
                    text =
                        fmt::format("{}{}", *number, ownUnit || target.unit.empty() ? "" : " " + target.unit);
                }
            }
            setFromText(column, project_, row, text);
        } catch (const InputError& error) {
            throw InputError(fmt::format("line {} of the clipboard, {}: {}", source.line,
                                         column.title.toStdString(), error.what()));
        }
    }

    const Records& records_;
    Project& project_;
    const CellBlock& block_;
    TextTable table_;
    std::vector<Target> targets_; ///< For each of the clipboard's columns.
};

} // namespace

std::string copyRecords(const Records& records, const Project& project, const CellBlock& block,
                        bool withHeadings, DecimalMark mark) {
    std::vector<std::vector<std::string>> lines;
    if (withHeadings) {
        auto& line = lines.emplace_back();
        for (const int column : block.columns) {
            line.push_back(headingOf(records.columns[column], project.units).toStdString());
        }
    }
    for (const int row : block.rows) {
        auto& line = lines.emplace_back();
        for (const int c : block.columns) {
            const Column& column = records.columns[c];
            QString text = editText(column, cellAt(column, project, row), project.units);
            if (column.kind == Column::Kind::Number && mark == DecimalMark::Comma) {
                text.replace('.', ',');
            }
            line.push_back(text.toStdString());
        }
    }
    return joinTable(lines);
}

void pasteRecords(const Records& records, Project& project, const CellBlock& block, std::string_view text,
                  DecimalMark usualMark) {
    Paster(records, project, block, splitClipboard(text, records.columns[block.columns.front()], usualMark))
        .run();
}

} // namespace trussfront
