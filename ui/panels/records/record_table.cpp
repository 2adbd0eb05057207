#include "ui/panels/records/record_table.h"

#include <QHeaderView>
#include <QPainter>
#include <QScopedValueRollback>
#include <QScrollBar>
#include <algorithm>
#include <numeric>
#include <set>

#include "core/model/setup/removal.h"
#include "ui/panels/records/record_delegate.h"
#include "ui/panels/records/record_model.h"
#include "ui/panels/selections.h"
#include "ui/widgets/theme.h"

// How the table follows the document. Its edits and its keys are in record_table_editing.cpp.

namespace trussfront {

RecordTable::RecordTable(PanelSubject& subject, const QString& name, RecordSource source, QWidget* parent)
    : QTableView(parent),
      subject_(subject),
      document_(subject.document()),
      source_(std::move(source)),
      model_(new RecordModel(this)) {
    setObjectName(name);
    setModel(model_);
    setItemDelegate(new RecordDelegate(this));
    setFrameShape(NoFrame);
    setWordWrap(false);
    // Tab goes from cell to cell only while one is being edited. Otherwise it leaves the table.
    setTabKeyNavigation(false);
    setCornerButtonEnabled(false);
    setAlternatingRowColors(true);
    setHorizontalScrollMode(ScrollPerPixel);
    setEditTriggers(DoubleClicked | EditKeyPressed | AnyKeyPressed);
    verticalHeader()->hide();
    verticalHeader()->setHighlightSections(false);
    verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    verticalHeader()->setMinimumSectionSize(1);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 7);
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setResizeContentsPrecision(0); // Only the rows in sight.

    connect(&subject, &PanelSubject::changed, this, &RecordTable::refresh);
    connect(&document_, &Document::selectionChanged, this, &RecordTable::takeSelection);
    connect(&document_, &Document::wasReset, this, [this] {
        const QScopedValueRollback guard(syncing_, true);
        selectionModel()->clear();
        model_->show(document_.snapshot(), {});
    });
    connect(selectionModel(), &QItemSelectionModel::selectionChanged, this, &RecordTable::giveSelection);
    connect(horizontalScrollBar(), &QScrollBar::valueChanged, this, &RecordTable::keepNamesInSight);
    connect(model_, &RecordModel::cellEdited, this, &RecordTable::setCells);
}

void RecordTable::lead(RecordTable& detail) {
    leads_ = true;
    connect(selectionModel(), &QItemSelectionModel::currentRowChanged, &detail, [&detail] {
        {
            const QScopedValueRollback guard(detail.syncing_, true);
            detail.selectionModel()->clear();
        }
        detail.refresh();
    });
}

int RecordTable::currentRowAmong(int count) const {
    return std::min(std::max(currentIndex().row(), 0), count - 1);
}

std::vector<int> RecordTable::selectedRecords() const {
    std::vector<int> rows = selectedBlock().rows;
    std::erase_if(rows, [&](int row) { return row >= model_->records().count; });
    return rows;
}

CellBlock RecordTable::selectedBlock() const {
    std::set<int> rows;
    std::set<int> columns;
    for (const QItemSelectionRange& range : selectionModel()->selection()) {
        for (int row = range.top(); row <= range.bottom(); ++row) {
            rows.insert(rows.end(), row);
        }
        for (int column = range.left(); column <= range.right(); ++column) {
            columns.insert(column);
        }
    }
    std::vector<int> hidden;
    for (int column = 0; column < model_->columnCount(); ++column) {
        if (isColumnHidden(column)) {
            hidden.push_back(column);
            columns.erase(column);
        }
    }
    if (columns.empty()) {
        rows.clear();
    }
    return {{rows.begin(), rows.end()}, {columns.begin(), columns.end()}, hidden};
}

void RecordTable::refresh() {
    if (!isVisible()) {
        return;
    }
    {
        const QScopedValueRollback guard(syncing_, true);
        const int columnsBefore = model_->columnCount();
        model_->show(subject_.snapshot(), source_(subject_.project()));
        if (subject_.kind() == PanelSubject::Kind::Design) {
            model_->compareWith(document_.snapshot(), source_(document_.project()));
        }
        setAccessibleName(tr("Table: %1").arg(model_->records().noun));
        hideRareColumns();
        fitColumns(columnsBefore != model_->columnCount());
    }
    takeSelection();
    viewport()->update();
}

void RecordTable::showAllColumns(bool all) {
    showsAllColumns_ = all;
    refresh();
    if (all) {
        // Twice, since the names that the first brings into sight take room.
        for (int pass = 0; pass < 2; ++pass) {
            updateGeometries();
            horizontalScrollBar()->setValue(horizontalHeader()->length());
        }
    }
}

/// Once the first column scrolls away, the rows' headers stand in for it.
void RecordTable::keepNamesInSight() {
    const Records& records = model_->records();
    const bool hasNames = !records.columns.empty() && isKey(records.columns.front());
    if (hasNames) {
        verticalHeader()->setFixedWidth(std::min(columnWidth(0), width() / 3));
    }
    verticalHeader()->setVisible(hasNames && horizontalScrollBar()->value() > 0);
}

void RecordTable::hideRareColumns() {
    const Records& records = model_->records();
    std::vector<int> rows(records.count);
    std::iota(rows.begin(), rows.end(), 0);
    for (int c = 0; c < countOf(records.columns); ++c) {
        setColumnHidden(c, !showsAllColumns_ && isFoldedAway(records.columns[c], model_->project(), rows));
    }
}

/// Columns only grow while they stay the same, so that nothing jumps about during an edit.
void RecordTable::fitColumns(bool afresh) {
    const int letter = fontMetrics().averageCharWidth();
    for (int c = 0; c < model_->columnCount(); ++c) {
        const int wanted = std::max(sizeHintForColumn(c), horizontalHeader()->sectionSizeHint(c));
        const int roomy = model_->columnCount() > 7 ? 7 * letter : 11 * letter;
        setColumnWidth(c, std::max(std::clamp(wanted, roomy, 45 * letter), afresh ? 0 : columnWidth(c)));
    }
}

void RecordTable::takeSelection() {
    const Records& records = model_->records();
    if (syncing_ || !isVisible() || !records.objectOf || &model_->project() != &subject_.project()) {
        return;
    }
    const SelectionLookup selected(document_.selection());
    std::vector<int> rows;
    for (int row = 0; row < records.count; ++row) {
        if (selected.contains(records.objectOf(subject_.project(), row))) {
            rows.push_back(row);
        }
    }
    if (rows.empty() && leads_ && records.count > 0 && currentIndex().row() < records.count) {
        rows = {currentRowAmong(records.count)};
    }
    if (rows == selectedRecords()) {
        return;
    }
    QItemSelection ranges;
    for (std::size_t first = 0, last = 0; first < rows.size(); first = ++last) {
        while (last + 1 < rows.size() && rows[last + 1] == rows[last] + 1) {
            ++last;
        }
        ranges.select(model_->index(rows[first], 0), model_->index(rows[last], model_->columnCount() - 1));
    }
    const QScopedValueRollback guard(syncing_, true);
    selectionModel()->select(ranges, QItemSelectionModel::ClearAndSelect);
    if (!rows.empty() && !std::ranges::binary_search(rows, currentIndex().row())) {
        const QModelIndex first = model_->index(rows.front(), std::max(currentIndex().column(), 0));
        selectionModel()->setCurrentIndex(first, QItemSelectionModel::NoUpdate);
        scrollTo(first);
    }
}

void RecordTable::giveSelection() {
    const Records& records = model_->records();
    if (syncing_ || !(records.objectOf || records.partsOf) || &model_->project() != &subject_.project()) {
        return;
    }
    std::vector<ObjectRef> objects;
    for (const int row : selectedRecords()) {
        if (records.objectOf) {
            objects.push_back(records.objectOf(subject_.project(), row));
            continue;
        }
        const Selection parts = records.partsOf(subject_.project(), row);
        std::ranges::copy(refsTo(ObjectKind::Node, parts.nodes), std::back_inserter(objects));
        std::ranges::copy(refsTo(ObjectKind::Member, parts.members), std::back_inserter(objects));
    }
    // The blank row keeps the view's selection, which the new row may take its node from.
    if (!objects.empty() || !selectionModel()->hasSelection()) {
        const QScopedValueRollback guard(syncing_, true);
        Selection selection = selectionOfAll(subject_.project(), objects);
        // A case is chosen in order to load what is selected.
        if (!objects.empty() && (objects.front().kind == ObjectKind::LoadCase ||
                                 objects.front().kind == ObjectKind::Combination)) {
            selection.nodes = document_.selection().nodes;
            selection.members = document_.selection().members;
        }
        subject_.select(std::move(selection));
    }
}

void RecordTable::showEvent(QShowEvent* event) {
    QTableView::showEvent(event);
    refresh();
}

void RecordTable::focusInEvent(QFocusEvent* event) {
    QTableView::focusInEvent(event);
    Q_EMIT focused();
}

void RecordTable::paintEvent(QPaintEvent* event) {
    QTableView::paintEvent(event);
    if (model_->records().count == 0) {
        QPainter painter(viewport());
        painter.setPen(toneColour(Tone::Muted, palette()));
        const int rows = model_->rowCount() * verticalHeader()->defaultSectionSize();
        painter.drawText(viewport()->rect().adjusted(16, rows, -16, 0), Qt::AlignCenter | Qt::TextWordWrap,
                         model_->records().emptyText);
    }
}

} // namespace trussfront
