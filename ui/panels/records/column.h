#pragma once

#include <QString>
#include <functional>
#include <optional>
#include <span>
#include <string>
#include <variant>
#include <vector>

#include "core/model/diagnostic.h"
#include "core/model/project.h"
#include "ui/document/selection.h"

// A description of some of a project's values, from which tables and forms alike are made.

namespace trussfront {

/// Nothing, a number in project units, a text or a tick.
using Cell = std::variant<std::monostate, double, std::string, bool>;

struct Column {
    enum class Kind { Text, Paragraph, Number, Choice, Check };

    QString title;
    Kind kind = Kind::Text;
    Quantity quantity = Quantity::Number;
    std::function<Cell(const Project&, int row)> get;
    /// Null where the value is only shown. It may throw InputError.
    std::function<void(Project&, int row, const Cell&)> set;
    std::function<std::vector<std::string>(const Project&, int row)> choices;
    /// Where it is false, a table's cell is blank and a form leaves the field out. Null is always.
    std::function<bool(const Project&, int row)> applies;
    /// Reads a number that may be typed in other ways too. Null is parseQuantity().
    std::function<double(std::string_view text, const Project&)> parse;
    QString tip;
    int digits = 6;               ///< As shown; editing and copying give more.
    std::optional<QString> blank; ///< What no value means, where the value may be left out.
    bool isId = false;            ///< No two rows may share it.
    bool setLast = false;         ///< Setting the other columns changes it, so a paste ends with it.
    bool takesNew = false;        ///< A choice that is pasted need not be among those on offer.

    bool isRare = false;       ///< It is hidden while no row has a value in it, unless more is asked for.
    bool isTuckedAway = false; ///< It is hidden even where it has values, unless more is asked for.
    bool namesRow = false;     ///< It says what the row is about, as a load's node does. Rows may share it.

    Column&& explained(const QString& text) &&;
    Column&& blankMeans(const QString& text) &&;
    Column&& rare() &&;
    Column&& namingRow() &&;
    Column&& onlyIf(std::function<bool(const Project&, int row)> condition) &&;
};

/// One sort of object as rows. It is made afresh for each version of the project.
struct Records {
    QString noun; ///< "load case"
    int count = 0;
    std::vector<Column> columns;
    /// Adds rows with values that pass validate(). Null where rows cannot be added.
    std::function<void(Project&, int count)> append;
    /// Adds a row for each selected node or member that has none. May be null.
    std::function<void(Project&, const Selection&)> appendFor;
    /// What is selected with the row, and what selects it. May be null.
    std::function<ObjectRef(const Project&, int row)> objectOf;
    /// Null where a row is its object, and goes by removeObjects().
    std::function<void(Project&, std::span<const int> rows)> remove;
    /// Runs after the cells of one edit have all been set. May be null.
    std::function<void(Project&)> finish;
    /// What is selected with a row that stands for many objects, in place of `objectOf`. May be null.
    std::function<Selection(const Project&, int row)> partsOf;
    QString emptyText; ///< Says what to do where there are no rows.
};

using RecordSource = std::function<Records(const Project&)>;

Cell cellAt(const Column& column, const Project& project, int row);

/// Whether a paste finds its rows by this column.
inline bool isKey(const Column& column) {
    return column.isId || column.namesRow;
}

/// Whether the column stays out of sight for these rows until more is asked for.
bool isFoldedAway(const Column& column, const Project& project, std::span<const int> rows);

/// "X (m)"
QString headingOf(const Column& column, const Units& units);

/// For reading.
QString shownText(const Column& column, const Cell& cell, const Units& units);

/// In full, for editing and copying.
QString editText(const Column& column, const Cell& cell, const Units& units);

/// Sets a cell from text, unless that is the text that it has. Throws InputError.
void setFromText(const Column& column, Project& project, int row, const std::string& text);

} // namespace trussfront
