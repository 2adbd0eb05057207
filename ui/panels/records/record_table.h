#pragma once

#include <QTableView>

#include "ui/panels/panel_subject.h"
#include "ui/panels/records/record_paste.h"

namespace trussfront {

class RecordModel;

/// A spreadsheet-like table of Records that edits the subject and shares the selection. What is typed into
/// one of several selected cells of a column goes into them all. It does no work while it is hidden.
class RecordTable : public QTableView {
    Q_OBJECT

public:
    RecordTable(PanelSubject& subject, const QString& name, RecordSource source, QWidget* parent = nullptr);

    /// Makes `detail` follow this table's current row, which then always stays marked.
    void lead(RecordTable& detail);

    /// The current row if it is among the first `count`, else the nearest that is; kNone if there are none.
    int currentRowAmong(int count) const;

    /// In rising order, without the blank row.
    std::vector<int> selectedRecords() const;

    /// Whether the rare columns are shown even where they are empty.
    void showAllColumns(bool all);

    void addRecord();
    /// Asks first where other objects would go with them.
    void deleteSelected();
    void copy(bool withHeadings);
    void paste();

Q_SIGNALS:
    /// Why the last edit was not made; empty once one is.
    void refusalChanged(const QString& reason);
    /// What a paste added and replaced.
    void pasted(const QString& summary);
    void focused();

protected:
    bool event(QEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void focusInEvent(QFocusEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    bool edit(const QModelIndex& index, EditTrigger trigger, QEvent* event) override;
    void closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint) override;

private:
    using Change = std::function<void(Project&, const Records&)>;

    void refresh();
    void hideRareColumns();
    void fitColumns(bool afresh);
    void keepNamesInSight();
    bool isAtEnd(QAbstractItemDelegate::EndEditHint hint) const;
    void takeSelection();
    void giveSelection();
    CellBlock selectedBlock() const;
    bool apply(const QString& label, const Change& change);
    void setCells(int row, int column, const QString& text);
    void clearOrDelete();

    PanelSubject& subject_;
    Document& document_;
    RecordSource source_;
    RecordModel* model_;
    bool leads_ = false;
    bool showsAllColumns_ = false;
    bool entryRefused_ = false;
    bool syncing_ = false; ///< While one selection is being copied to the other.
};

} // namespace trussfront
