#include "ui/exchange/import_tables_view.h"

#include <QAbstractItemView>
#include <QComboBox>
#include <QHBoxLayout>
#include <QHeaderView>
#include <QListWidget>
#include <QTableWidget>
#include <algorithm>

#include "core/io/tables/column_meaning.h"
#include "core/model/setup/ids.h"
#include "ui/qt_text.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/theme.h"

namespace trussfront {
namespace {

bool isAskedAbout(const ImportedColumn& column) {
    return !column.question.empty();
}

bool isNotUnderstood(const ImportedColumn& column) {
    return column.meaning == ColumnMeaning::Unknown;
}

bool holdsQuestion(const ImportedTable& table) {
    return std::ranges::any_of(table.columns, isAskedAbout);
}

QIcon signOfDoubt(bool stopsImport, const QPalette& palette) {
    return icon("warning", toneColour(stopsImport ? Tone::Bad : Tone::Warning, palette));
}

} // namespace

ImportTablesView::ImportTablesView(QWidget* parent)
    : QWidget(parent), list_(new QListWidget), cells_(new QTableWidget) {
    list_->setObjectName("importTables");
    list_->setAccessibleName(tr("The tables that were found"));
    list_->setFixedWidth(14 * fontMetrics().height());
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list_->setTextElideMode(Qt::ElideMiddle);
    cells_->setObjectName("importCells");
    cells_->setAccessibleName(tr("The meaning of each column, and its first cells"));
    cells_->setEditTriggers(QAbstractItemView::NoEditTriggers);
    cells_->setSelectionMode(QAbstractItemView::NoSelection);
    cells_->setTabKeyNavigation(false);
    cells_->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    cells_->setWordWrap(false);
    cells_->verticalHeader()->hide();
    cells_->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
    cells_->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    connect(list_, &QListWidget::currentRowChanged, this, &ImportTablesView::showTable);

    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->addWidget(list_);
    row->addWidget(cells_);
}

void ImportTablesView::setTables(std::vector<ImportedTable> tables) {
    tables_ = std::move(tables);
    const auto asking = std::ranges::find_if(tables_, holdsQuestion);
    const int shown = asking != tables_.end()
                          ? static_cast<int>(asking - tables_.begin())
                          : std::min(std::max(list_->currentRow(), 0), countOf(tables_) - 1);
    const QSignalBlocker blocker(list_);
    list_->clear();
    for (const ImportedTable& table : tables_) {
        const QString kind = toQt(table.kind);
        auto* item = new QListWidgetItem(
            tr("%1, %2").arg(kind.left(1).toUpper() + kind.mid(1), toQt(counted(table.rows, "row"))), list_);
        item->setText(item->text() + QChar::LineSeparator + toQt(table.place));
        const bool isWhole = std::ranges::none_of(table.columns, isNotUnderstood) && !holdsQuestion(table);
        item->setIcon(isWhole ? icon("check", toneColour(Tone::Good, palette()))
                              : signOfDoubt(holdsQuestion(table), palette()));
    }
    list_->setCurrentRow(shown);
    showTable(shown);
}

/// The boxes are kept from one reading to the next, so that the one in use keeps the focus.
QComboBox& ImportTablesView::boxOfColumn(int column) {
    if (auto* box = qobject_cast<QComboBox*>(cells_->cellWidget(0, column))) {
        return *box;
    }
    auto* box = new QComboBox;
    for (const MeaningName& name : meaningNames()) {
        box->addItem(toQt(name.label));
    }
    box->view()->setMinimumWidth(box->view()->sizeHintForColumn(0) + 2 * fontMetrics().height());
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->setMaxVisibleItems(20);
    connect(box, &QComboBox::activated, this, [this, column](int meaning) {
        const int table = list_->currentRow();
        Q_EMIT meaningChosen(
            {table + 1, tables_[table].columns[column].letter, static_cast<ColumnMeaning>(meaning)});
    });
    cells_->setCellWidget(0, column, box);
    setTabOrder(column == 0 ? cells_ : cells_->cellWidget(0, column - 1), box);
    return *box;
}

void ImportTablesView::showTable(int index) {
    if (index < 0) {
        cells_->setColumnCount(0);
        return;
    }
    const std::vector<ImportedColumn>& columns = tables_[index].columns;
    cells_->setColumnCount(countOf(columns));
    cells_->setRowCount(1 + countOf(columns.front().firstCells));
    const int em = fontMetrics().height();
    for (int c = 0; c < countOf(columns); ++c) {
        const ImportedColumn& column = columns[c];
        const QString title = column.heading.empty()
                                  ? toQt(column.letter)
                                  : tr("%1: %2").arg(toQt(column.letter), toQt(column.heading).simplified());
        cells_->setHorizontalHeaderItem(c, new QTableWidgetItem(title));
        for (int r = 0; r < countOf(column.firstCells); ++r) {
            cells_->setItem(r + 1, c, new QTableWidgetItem(toQt(column.firstCells[r])));
        }
        QComboBox& box = boxOfColumn(c);
        box.setObjectName("meaningOf" + toQt(column.letter));
        box.setAccessibleName(tr("Meaning of column %1").arg(title));
        box.setItemText(0, isAskedAbout(column) ? tr("Choose…") : toQt(nameOf(ColumnMeaning::Unknown).label));
        box.setItemIcon(0, signOfDoubt(isAskedAbout(column), palette()));
        box.setCurrentIndex(static_cast<int>(column.meaning));
        const int boxWidth =
            fontMetrics().horizontalAdvance(box.currentText()) + (box.currentIndex() == 0 ? 4 : 3) * em;
        cells_->setColumnWidth(
            c,
            std::clamp(std::max(boxWidth, cells_->horizontalHeader()->sectionSizeHint(c)), 5 * em, 14 * em));
        cells_->setRowHeight(0, box.sizeHint().height() + 2);
    }
    if (const auto asked = std::ranges::find_if(columns, isAskedAbout); asked != columns.end()) {
        const int column = static_cast<int>(asked - columns.begin());
        cells_->scrollTo(cells_->model()->index(0, column));
        boxOfColumn(column).setFocus();
    }
}

} // namespace trussfront
