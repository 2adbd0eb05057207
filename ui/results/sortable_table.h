#pragma once

#include <QPixmap>
#include <QStringList>
#include <QTableView>
#include <functional>
#include <optional>
#include <vector>

namespace trussfront {

struct ShownCell {
    QString text;
    std::optional<double> number; ///< Sorts the column, and sets the text to the right.
    bool isUtilization = false;   ///< Draws `number` as a bar.
    QPixmap key;                  ///< Before the text, as in a legend.
    QString tip;                  ///< Plain text.
    bool runsOn = false;          ///< Covers the rest of its row, in a table that wraps.
};

/// Cells are made only when they are seen or sorted, so `cell` must own what it reads.
struct ResultRows {
    QStringList titles;
    int count = 0;
    std::function<ShownCell(int row, int column)> cell;
};

/// A read-only table that sorts by a click on a title and copies to a spreadsheet. Rows are known by their
/// place in ResultRows, however they are sorted.
class SortableTable : public QTableView {
    Q_OBJECT

public:
    SortableTable(const QString& name, const QString& accessibleName);

    /// Keeps the order and the scroll position while the titles stay the same.
    void setRows(ResultRows rows);
    /// Has the columns share the table's width and their texts wrap, so that none is cut off.
    void wrapToWidth();
    /// Highlights a row, or none for kNone, without rowChosen().
    void markRow(int row);
    int markedRow() const;
    /// Puts all of it on the clipboard, for a spreadsheet.
    void copy() const;

Q_SIGNALS:
    /// By the mouse or the keyboard.
    void rowChosen(int row);

protected:
    void currentChanged(const QModelIndex& current, const QModelIndex& previous) override;
    void keyPressEvent(QKeyEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    bool event(QEvent* event) override;

private:
    class Model;

    void shareWidth();
    void wrapRow(int place);

    Model* model_;
    std::vector<int> neededWidths_;
    bool marking_ = false;
};

} // namespace trussfront
