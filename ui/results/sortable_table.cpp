#include "ui/results/sortable_table.h"

#include <QClipboard>
#include <QCollator>
#include <QGuiApplication>
#include <QHeaderView>
#include <QKeyEvent>
#include <QPainter>
#include <QResizeEvent>
#include <QScopedValueRollback>
#include <QStyledItemDelegate>
#include <algorithm>
#include <numeric>

#include "core/index.h"
#include "ui/scene/scene_colours.h"
#include "ui/widgets/messages.h"

namespace trussfront {
namespace {

constexpr int kUtilizationRole = Qt::UserRole;
constexpr int kRunsOnRole = Qt::UserRole + 1;
/// A longer text may not fit its column, so it has a tooltip.
constexpr int kLongestUncut = 30;

class UtilizationBarDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override {
        QStyleOptionViewItem unfocused = option;
        unfocused.state &= ~QStyle::State_HasFocus;
        QStyledItemDelegate::paint(painter, unfocused, index);
        if (const QVariant value = index.data(kUtilizationRole); value.isValid()) {
            const SceneColours colours = SceneColours::of(option.palette);
            // Under the figure, where it takes no width from the other columns.
            const int length = option.fontMetrics.horizontalAdvance("100%") + 4;
            const double top = option.rect.center().y() + option.fontMetrics.height() / 2.0;
            QRectF bar(option.rect.right() - 2 - length, top, length, 3);
            painter->fillRect(bar, option.palette.mid());
            bar.setWidth(length * std::clamp(value.toDouble(), 0.0, 1.0));
            painter->fillRect(bar, utilizationColour(value.toDouble(), colours));
        }
    }

    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        return index.data(kRunsOnRole).toBool() ? QSize(0, 0)
                                                : QStyledItemDelegate::sizeHint(option, index) + QSize(6, 0);
    }
};

/// For a spreadsheet, which would run "=…" as a formula and misread "1,234" in some countries.
QString pastedText(const ShownCell& cell) {
    QString text = cell.text.simplified();
    if (cell.number) {
        return text.remove(',');
    }
    return !text.isEmpty() && QString("=+-@").contains(text.front()) ? "'" + text : text;
}

} // namespace

class SortableTable::Model : public QAbstractTableModel {
public:
    using QAbstractTableModel::QAbstractTableModel;

    int rowCount(const QModelIndex& /*parent*/) const override { return countOf(order_); }
    int columnCount(const QModelIndex& /*parent*/) const override { return countOf(rows_.titles); }

    QVariant data(const QModelIndex& index, int role) const override {
        if (role != Qt::DisplayRole && role != Qt::TextAlignmentRole && role != kUtilizationRole &&
            role != Qt::DecorationRole && role != Qt::ToolTipRole && role != kRunsOnRole) {
            return {};
        }
        const ShownCell cell = cellAt(index.row(), index.column());
        if (role == Qt::TextAlignmentRole) {
            return static_cast<int>(Qt::AlignVCenter | (cell.number ? Qt::AlignRight : Qt::AlignLeft));
        }
        if (role == kUtilizationRole) {
            return cell.isUtilization ? QVariant(*cell.number) : QVariant();
        }
        if (role == kRunsOnRole) {
            return cell.runsOn;
        }
        if (role == Qt::DecorationRole) {
            return cell.key.isNull() ? QVariant() : QVariant(cell.key);
        }
        if (role == Qt::ToolTipRole) {
            if (!cell.tip.isEmpty()) {
                return plainToolTip(cell.tip);
            }
            return cell.text.size() > kLongestUncut ? plainToolTip(cell.text) : QVariant();
        }
        return cell.text;
    }

    QVariant headerData(int section, Qt::Orientation orientation, int role) const override {
        if (orientation == Qt::Vertical || section >= rows_.titles.size()) {
            return {};
        }
        if (role == Qt::TextAlignmentRole) {
            return order_.empty() ? QVariant() : data(index(0, section), role);
        }
        return role == Qt::DisplayRole ? QVariant(rows_.titles[section]) : QVariant();
    }

    void sort(int column, Qt::SortOrder order) override {
        sortColumn_ = column;
        descending_ = order == Qt::DescendingOrder;
        setRows(rows_);
    }

    void setRows(ResultRows rows) {
        const bool sameShape = rows.count == rows_.count && rows.titles == rows_.titles;
        if (!sameShape) {
            beginResetModel();
        }
        rows_ = std::move(rows);
        arrange();
        if (!sameShape) {
            endResetModel();
        } else if (rows_.count > 0) {
            Q_EMIT dataChanged(index(0, 0), index(rows_.count - 1, countOf(rows_.titles) - 1));
        }
    }

    const QStringList& titles() const { return rows_.titles; }
    ShownCell cellAt(int place, int column) const { return rows_.cell(order_[place], column); }
    int rowAt(const QModelIndex& index) const { return index.isValid() ? order_[index.row()] : kNone; }
    QModelIndex indexOf(int row) const {
        return index(static_cast<int>(std::ranges::find(order_, row) - order_.begin()), 0);
    }

private:
    void arrange() {
        order_.resize(rows_.count);
        std::iota(order_.begin(), order_.end(), 0);
        if (sortColumn_ < 0 || sortColumn_ >= countOf(rows_.titles)) {
            return;
        }
        std::vector<ShownCell> keys(rows_.count);
        std::ranges::transform(order_, keys.begin(), [&](int row) { return rows_.cell(row, sortColumn_); });
        // The C locale's collator cannot put "9" before "10".
        QCollator collator{QLocale(QLocale::English)};
        collator.setNumericMode(true);
        std::ranges::stable_sort(order_, [&](int a, int b) {
            const ShownCell& left = keys[descending_ ? b : a];
            const ShownCell& right = keys[descending_ ? a : b];
            return left.number || right.number ? left.number < right.number : collator(left.text, right.text);
        });
    }

    ResultRows rows_;
    std::vector<int> order_;
    int sortColumn_ = kNone;
    bool descending_ = false;
};

SortableTable::SortableTable(const QString& name, const QString& accessibleName) : model_(new Model(this)) {
    setObjectName(name);
    setAccessibleName(accessibleName);
    setModel(model_);
    setItemDelegate(new UtilizationBarDelegate(this));
    setFrameShape(QFrame::NoFrame);
    setShowGrid(false);
    setWordWrap(false);
    setAlternatingRowColors(true);
    setTabKeyNavigation(false);
    setSelectionBehavior(SelectRows);
    setSelectionMode(SingleSelection);
    setHorizontalScrollMode(ScrollPerPixel);
    verticalHeader()->hide();
    verticalHeader()->setMinimumSectionSize(0);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setStretchLastSection(true);
    horizontalHeader()->setResizeContentsPrecision(40);
    horizontalHeader()->setSortIndicator(kNone, Qt::AscendingOrder);
    horizontalHeader()->setSortIndicatorClearable(true);
    connect(horizontalHeader(), &QHeaderView::sortIndicatorChanged, this,
            [this](int column, Qt::SortOrder order) {
                const int marked = markedRow();
                model_->sort(column, order);
                shareWidth();
                markRow(marked);
            });
    horizontalHeader()->setSortIndicatorShown(true);
}

void SortableTable::setRows(ResultRows rows) {
    const QScopedValueRollback guard(marking_, true);
    const bool otherColumns = rows.titles != model_->titles();
    if (otherColumns) {
        horizontalHeader()->setSortIndicator(kNone, Qt::AscendingOrder);
    }
    model_->setRows(std::move(rows));
    // Columns only grow, so that they stand still while the user steps through the designs.
    constexpr int kWidest = 260;
    if (otherColumns) {
        neededWidths_.assign(model_->titles().size(), 0);
    }
    for (int column = 0; column < countOf(neededWidths_); ++column) {
        const int title = fontMetrics().horizontalAdvance(model_->titles()[column]) + 16;
        const int needed = std::min(std::max(sizeHintForColumn(column), title), kWidest);
        neededWidths_[column] = std::max(neededWidths_[column], needed);
        if (!wordWrap() && (otherColumns || needed > columnWidth(column))) {
            setColumnWidth(column, needed);
        }
    }
    shareWidth();
}

void SortableTable::wrapToWidth() {
    setWordWrap(true);

    setVerticalScrollMode(ScrollPerPixel);
    // A bar that came and went would change the width, and with it the height that made it come.
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
}

void SortableTable::shareWidth() {
    if (!wordWrap() || neededWidths_.empty()) {
        return;
    }
    const int narrowest = fontMetrics().horizontalAdvance(tr("Governed by")) + 16;
    std::vector<int> widths = neededWidths_;
    // The widest column gives way first.
    for (int excess = std::accumulate(widths.begin(), widths.end(), -viewport()->width()); excess > 0;
         --excess) {
        int& widest = *std::ranges::max_element(widths);
        if (widest <= narrowest) {
            break;
        }
        --widest;
    }
    const int spare = viewport()->width() - std::accumulate(widths.begin(), widths.end(), 0);
    for (int& width : widths) {
        width += std::max(0, spare) / countOf(widths);
    }
    horizontalHeader()->setStretchLastSection(false);
    for (int column = 0; column < countOf(widths); ++column) {
        setColumnWidth(column, widths[column]);
    }
    horizontalHeader()->setStretchLastSection(true);
    // Measuring every row of a longer table would hold up each step from one design to the next.
    constexpr int kMostWrappedRows = 150;
    clearSpans();
    const int rows = model_->rowCount({});
    for (int row = 0; row < rows && rows <= kMostWrappedRows; ++row) {
        wrapRow(row);
    }
}

void SortableTable::wrapRow(int place) {
    const int padding = 2 * (style()->pixelMetric(QStyle::PM_FocusFrameHMargin, nullptr, this) + 1);
    int lines = 1;
    for (int column = 0; column < countOf(neededWidths_); ++column) {
        const ShownCell cell = model_->cellAt(place, column);
        const int key = cell.key.isNull() ? 0 : qRound(cell.key.deviceIndependentSize().width()) + padding;
        int width = columnWidth(column);
        if (cell.runsOn) {
            setSpan(place, column, 1, countOf(neededWidths_) - column);
            width = horizontalHeader()->length() - horizontalHeader()->sectionPosition(column);
        }
        const QRect room(0, 0, width - padding - key, 0);
        const int height = fontMetrics().boundingRect(room, Qt::TextWordWrap, cell.text).height();
        lines = std::max(lines, qRound(static_cast<double>(height) / fontMetrics().lineSpacing()));
    }
    setRowHeight(place, verticalHeader()->defaultSectionSize() + (lines - 1) * fontMetrics().lineSpacing());
}

void SortableTable::resizeEvent(QResizeEvent* event) {
    QTableView::resizeEvent(event);
    if (event->size().width() != event->oldSize().width()) {
        shareWidth();
    }
}

void SortableTable::markRow(int row) {
    const QScopedValueRollback guard(marking_, true);
    if (row != markedRow()) {
        setCurrentIndex(model_->indexOf(row));
    }
    if (row == kNone) {
        clearSelection();
    }
}

int SortableTable::markedRow() const {
    return selectionModel()->hasSelection() ? model_->rowAt(currentIndex()) : kNone;
}

void SortableTable::currentChanged(const QModelIndex& current, const QModelIndex& previous) {
    QTableView::currentChanged(current, previous);
    if (!marking_ && current.isValid() && current.row() != previous.row()) {
        // Later, since whoever listens may refill this table while Qt is still in its mouse handler.
        QMetaObject::invokeMethod(
            this,
            [this, row = model_->rowAt(current)] {
                if (row < model_->rowCount({})) {
                    Q_EMIT rowChosen(row);
                }
            },
            Qt::QueuedConnection);
    }
}

bool SortableTable::event(QEvent* event) {
    if (event->type() == QEvent::ShortcutOverride &&
        static_cast<QKeyEvent*>(event)->matches(QKeySequence::Copy)) {
        event->accept();
        return true;
    }
    if (event->type() == QEvent::Show) {
        QMetaObject::invokeMethod(
            this, [this] { scrollTo(currentIndex()); }, Qt::QueuedConnection);
    }
    // Qt makes the first row current when a table gets the focus, which is no choice of the user's.
    const QScopedValueRollback guard(marking_, marking_ || event->type() == QEvent::FocusIn);
    return QTableView::event(event);
}

void SortableTable::keyPressEvent(QKeyEvent* event) {
    if (event->matches(QKeySequence::Copy)) {
        copy();
    } else {
        QTableView::keyPressEvent(event);
    }
}

void SortableTable::copy() const {
    QStringList cells;
    for (const QString& title : model_->titles()) {
        cells << pastedText({title});
    }
    QString text = cells.join('\t') + '\n';
    for (int place = 0; place < model_->rowCount({}); ++place) {
        for (int column = 0; column < cells.size(); ++column) {
            cells[column] = pastedText(model_->cellAt(place, column));
        }
        text += cells.join('\t') + '\n';
    }
    QGuiApplication::clipboard()->setText(text);
}

} // namespace trussfront
