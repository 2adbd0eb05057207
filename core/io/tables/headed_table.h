#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "core/index.h"
#include "core/io/import/error_place.h"
#include "core/io/import/import_notes.h"
#include "core/io/table_text.h"
#include "core/model/units.h"

namespace trussfront {

struct TablePlace {
    const TextTable& table;
    const TableRow& row;
};

/// "line 7" or "sheet "Nodes", row 7".
std::string placeOf(const TablePlace& place);

/// What the numbers of a table are turned into, and what those with no unit are in.
struct TableUnits {
    Units project;
    bool bareAsDisplayed = false; ///< A bare number is in the window's unit, not the project's.
    bool sawBare = false;
};

struct NumberColumn {
    int index = kNone;
    Quantity quantity = Quantity::Number;
    std::optional<double> scale; ///< From the heading's unit to the project's, if it has one.
};

/// A row of headings with the rows below it. Columns are asked for by `names`: words in order of preference,
/// between spaces, that match a heading whatever its case, spaces and punctuation.
class HeadedTable {
public:
    HeadedTable(const TextTable& table, const TableRow& headings);

    /// Adds a row of data, or takes the first for the units of the headings if that is what it holds.
    void add(const TableRow& row);

    bool has(std::string_view names) const { return search(names) != kNone; }
    /// The column, which now counts as used; or kNone.
    int column(std::string_view names);
    /// Every column with this one name.
    std::vector<int> columns(std::string_view name);
    NumberColumn numberColumn(std::string_view names, Quantity quantity, const Units& units);
    /// Empty where there is no such column, or it has no unit.
    std::string unitOf(std::string_view names) const;
    /// Empty for kNone.
    Heading heading(int column) const { return column == kNone ? Heading() : headings_[column]; }

    /// Without captions and totals.
    std::vector<const TableRow*> dataRows() const;

    /// Calls `read` for each row, naming the row in any error, then notes the columns that were not used.
    void readRows(ImportNotes& notes, const std::function<void(const TableRow&)>& read) const;

    /// Empty for kNone, a short row or a dash.
    static std::string text(const TableRow& row, int column);
    /// In project units. Absent for an empty cell; throws InputError for one that is no number.
    std::optional<double> number(const TableRow& row, const NumberColumn& column, TableUnits& units) const;
    /// As number(), but an empty cell is an error too.
    double required(const TableRow& row, const NumberColumn& column, TableUnits& units) const;

    TablePlace place() const { return {*table_, *headingRow_}; }

private:
    int search(std::string_view names) const;

    const TextTable* table_;
    const TableRow* headingRow_;
    std::vector<Heading> headings_;
    std::vector<std::string> keys_;
    std::vector<bool> used_;
    std::vector<const TableRow*> rows_;
};

/// Cuts a sheet at each row of headings that `isKnown`. Titles are passed over; other rows that belong to no
/// table are noted.
std::vector<HeadedTable> findTables(const TextTable& sheet,
                                    const std::function<bool(const HeadedTable&)>& isKnown,
                                    ImportNotes& notes);

/// Lower case, with no spaces or punctuation.
std::string matchKey(std::string_view text);

} // namespace trussfront
