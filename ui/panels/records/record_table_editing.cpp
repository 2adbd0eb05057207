#include <QClipboard>
#include <QComboBox>
#include <QGuiApplication>
#include <QKeyEvent>
#include <QMenu>
#include <QMessageBox>
#include <QPushButton>
#include <algorithm>
#include <numeric>

#include "core/model/setup/combination_presets.h"
#include "core/model/setup/ids.h"
#include "core/model/setup/removal.h"
#include "core/model/validation.h"
#include "ui/document/workspace.h"
#include "ui/panels/delete_key.h"
#include "ui/panels/records/paste_account.h"
#include "ui/panels/records/record_delegate.h"
#include "ui/panels/records/record_model.h"
#include "ui/panels/records/record_table.h"
#include "ui/qt_text.h"
#include "ui/widgets/icons.h"

namespace trussfront {
namespace {

DecimalMark markOfLocale() {
    return QLocale().decimalPoint() == "," ? DecimalMark::Comma : DecimalMark::Point;
}

/// Keys that the window binds to the view's tools, but that mean something in a table.
bool belongsToTable(const QKeyEvent& key) {
    const bool plain = (key.modifiers() & (Qt::ControlModifier | Qt::AltModifier | Qt::MetaModifier)) == 0;
    const bool moves = key.key() >= Qt::Key_Home && key.key() <= Qt::Key_PageDown;
    return (plain && (moves || !key.text().isEmpty() || key.key() == Qt::Key_F2)) || isDeleteKey(key) ||
           key.matches(QKeySequence::Copy) || key.matches(QKeySequence::Cut) ||
           key.matches(QKeySequence::Paste) || key.matches(QKeySequence::SelectAll);
}

} // namespace

bool RecordTable::apply(const QString& label, const Change& change) {
    const auto reason = subject_.tryEdit(label, [&](Project& project) {
        const Records records = source_(project);
        change(project, records);
        if (records.finish) {
            records.finish(project);
        }
    });
    Q_EMIT refusalChanged(reason ? asSentence(reason->message) : QString());
    return !reason;
}

void RecordTable::setCells(int row, int column, const QString& text) {
    const Records& shown = model_->records();
    const bool isNew = row >= shown.count;
    std::vector<int> rows{row};
    if (!isNew && !shown.columns[column].isId && selectionModel()->isSelected(model_->index(row, column))) {
        rows = selectedRecords();
    }
    const QString label = isNew ? tr("Add %1").arg(shown.noun) : tr("Change %1").arg(shown.noun);
    // The row that is typed in stays selected, though the edit may add it or give it another node.
    const bool wasSyncing = std::exchange(syncing_, true);
    entryRefused_ = !apply(label, [&](Project& project, const Records& records) {
        if (isNew) {
            records.append(project, 1);
        }
        for (const int each : rows) {
            setFromText(records.columns[column], project, each, text.toStdString());
        }
    });
    syncing_ = wasSyncing;
    giveSelection();
}

void RecordTable::addRecord() {
    const int row = model_->records().count;
    if (model_->records().appendFor) {
        apply(tr("Add %1").arg(model_->records().noun), [&](Project& project, const Records& records) {
            records.appendFor(project, document_.selection());
        });
        if (model_->records().count > row) {
            // The rows are selected, as their objects are, so a value typed now goes into them all.
            selectionModel()->setCurrentIndex(model_->index(row, 1), QItemSelectionModel::NoUpdate);
            setFocus();
            return;
        }
    }
    if (!model_->records().append) {
        Q_EMIT refusalChanged(model_->records().emptyText);
    } else if (apply(tr("Add %1").arg(model_->records().noun),
                     [](Project& project, const Records& records) { records.append(project, 1); })) {
        selectionModel()->setCurrentIndex(model_->index(row, 0), QItemSelectionModel::ClearAndSelect);
        giveSelection();
        setFocus();
    }
}

void RecordTable::deleteSelected() {
    const std::vector<int> rows = selectedRecords();
    const Records& shown = model_->records();
    if (rows.empty()) {
        Q_EMIT refusalChanged(tr("Select the rows to delete first."));
        return;
    }
    const QString what = toQt(counted(countOf(rows), shown.noun.toStdString()));
    if (shown.remove) {
        apply(tr("Delete %1").arg(what),
              [&](Project& project, const Records& records) { records.remove(project, rows); });
        return;
    }
    const std::vector<ObjectRef> objects = refsTo(shown.objectOf(document_.project(), 0).kind, rows);
    const auto remove = [this, objects, what, asked = document_.snapshot()] {
        if (asked == document_.snapshot()) {
            apply(tr("Delete %1").arg(what), [&](Project& project, const Records&) {
                const auto removeThem = [&](Project& edited) { removeObjects(edited, objects); };
                if (objects.front().kind == ObjectKind::LoadCase) {
                    editKeepingPresetCombinations(project, removeThem);
                } else {
                    removeThem(project);
                }
            });
        }
    };
    const std::string losses = describeRemoval(document_.project(), objects);
    if (losses.empty()) {
        remove();
        return;
    }
    auto* box = new QMessageBox(QMessageBox::Question, tr("Delete"),
                                tr("Deleting %1 also deletes %2.").arg(what, toQt(losses)),
                                QMessageBox::Cancel, this);
    box->setAttribute(Qt::WA_DeleteOnClose);
    QPushButton* confirm = box->addButton(tr("Delete"), QMessageBox::AcceptRole);
    box->setDefaultButton(confirm);
    connect(confirm, &QPushButton::clicked, this, remove);
    box->open();
}

/// Delete empties the cells where they all may be empty, as in a spreadsheet; else it removes their rows.
void RecordTable::clearOrDelete() {
    const std::vector<int> rows = selectedRecords();
    const std::vector<int> columns = selectedBlock().columns;
    const auto mayBeBlank = [&](int column) { return model_->records().columns[column].blank.has_value(); };
    if (rows.empty() || !std::ranges::all_of(columns, mayBeBlank)) {
        deleteSelected();
        return;
    }
    apply(tr("Clear cells"), [&](Project& project, const Records& records) {
        for (const QModelIndex& index : selectedIndexes()) {
            if (index.row() < records.count) {
                setFromText(records.columns[index.column()], project, index.row(), {});
            }
        }
    });
}

void RecordTable::copy(bool withHeadings) {
    CellBlock block{selectedRecords(), selectedBlock().columns};
    if (withHeadings && countOf(block.columns) + countOf(selectedBlock().hidden) == model_->columnCount()) {
        // Whole rows go with their hidden values, which the headings let a paste find again.
        block.columns.resize(model_->columnCount());
        std::iota(block.columns.begin(), block.columns.end(), 0);
    }
    if (!block.rows.empty()) {
        QGuiApplication::clipboard()->setText(
            toQt(copyRecords(model_->records(), model_->project(), block, withHeadings, markOfLocale())));
    }
}

void RecordTable::paste() {
    if (model_->columnCount() == 0) {
        return;
    }
    CellBlock block = selectedBlock();
    if (block.rows.empty()) {
        block.rows = {model_->records().count};
        block.columns = {0};
    } else if (block.rows.size() > 1) {
        block.rows = selectedRecords();
    }
    const std::string text = QGuiApplication::clipboard()->text().toStdString();
    PasteAccount account;
    const auto reason = subject_.tryEdit(tr("Paste"), [&](Project& project) {
        const Project before = project;
        const Records records = source_(before);
        pasteRecords(records, project, block, text, markOfLocale());
        if (records.finish) {
            records.finish(project);
        }
        throwOnError(validate(project));
        account = accountOfPaste(source_, before, project);
    });
    Q_EMIT refusalChanged(reason ? asSentence(reason->message) : QString());
    if (reason) {
        return;
    }
    Q_EMIT pasted(account.summary);
    if (!account.details.isEmpty()) {
        subject_.workspace().showNotes(tr("The paste replaced these values. Undo brings them back."),
                                       account.details);
    }
}

bool RecordTable::event(QEvent* event) {
    if (event->type() == QEvent::ShortcutOverride && belongsToTable(*static_cast<QKeyEvent*>(event))) {
        event->accept();
        return true;
    }
    return QTableView::event(event);
}

void RecordTable::keyPressEvent(QKeyEvent* event) {
    const bool enters = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    if (event->matches(QKeySequence::Copy) || event->matches(QKeySequence::Cut)) {
        const bool everything =
            model_->records().count > 1 && countOf(selectedBlock().rows) == model_->rowCount();
        copy(everything);
    } else if (event->matches(QKeySequence::Paste)) {
        paste();
    } else if (isDeleteKey(*event)) {
        clearOrDelete();
    } else if (enters && state() != EditingState) {
        edit(currentIndex(), EditKeyPressed, nullptr);
    } else if (event->key() == Qt::Key_Escape) {
        clearSelection();
        Q_EMIT refusalChanged({});
    } else {
        QTableView::keyPressEvent(event);
    }
}

void RecordTable::mousePressEvent(QMouseEvent* event) {
    const QModelIndex index = indexAt(event->pos());
    const bool onArrow =
        isChoiceCell(index) && event->pos().x() > visualRect(index).right() - kChoiceArrowWidth;
    if (!onArrow || event->button() != Qt::LeftButton || event->modifiers() != Qt::NoModifier) {
        QTableView::mousePressEvent(event);
        return;
    }
    // The arrow keeps a selection that it is in, so that one choice serves all the rows.
    selectionModel()->setCurrentIndex(index, selectionModel()->isSelected(index)
                                                 ? QItemSelectionModel::NoUpdate
                                                 : QItemSelectionModel::ClearAndSelect);
    edit(index, EditKeyPressed, nullptr);
}

void RecordTable::contextMenuEvent(QContextMenuEvent* event) {
    const int rows = countOf(selectedRecords());
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    const QModelIndex current = currentIndex();
    menu->addAction(icon("edit"), rows > 1 ? tr("Set in %1 rows").arg(rows) : tr("Edit"), this,
                    [this] { edit(currentIndex(), EditKeyPressed, nullptr); })
        ->setEnabled(current.flags().testFlag(Qt::ItemIsEditable));
    menu->addSeparator();
    menu->addAction(icon("copy"), tr("Copy"), this, [this] { copy(false); })->setEnabled(rows > 0);
    menu->addAction(tr("Copy with headings"), this, [this] { copy(true); })->setEnabled(rows > 0);
    menu->addAction(icon("paste"), tr("Paste"), this, &RecordTable::paste);
    menu->addSeparator();
    menu->addAction(icon("add"), tr("Add row"), this, &RecordTable::addRecord)
        ->setEnabled(model_->records().append != nullptr);
    menu->addAction(icon("delete"), rows > 1 ? tr("Delete rows") : tr("Delete row"), this,
                    &RecordTable::deleteSelected)
        ->setEnabled(rows > 0);
    menu->popup(event->globalPos());
}

bool RecordTable::edit(const QModelIndex& index, EditTrigger trigger, QEvent* event) {
    const bool began = QTableView::edit(index, trigger, event);
    auto* box = qobject_cast<QComboBox*>(indexWidget(index));
    if (began && box != nullptr && (trigger == DoubleClicked || trigger == EditKeyPressed)) {
        box->setProperty("opened", true);
        box->showPopup();
    }
    return began;
}

/// Whether Tab or Shift+Tab would go round to the table's other end, and so never leave it.
bool RecordTable::isAtEnd(QAbstractItemDelegate::EndEditHint hint) const {
    const QModelIndex cell = currentIndex();
    if (hint == QAbstractItemDelegate::EditPreviousItem) {
        return cell.row() == 0 && cell.column() == 0;
    }
    int last = model_->columnCount() - 1;
    while (last > 0 && isColumnHidden(last)) {
        --last;
    }
    return hint == QAbstractItemDelegate::EditNextItem && cell.row() + 1 == model_->rowCount() &&
           cell.column() == last;
}

void RecordTable::closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint) {
    QTableView::closeEditor(editor, isAtEnd(hint) ? QAbstractItemDelegate::NoHint : hint);
    // Enter goes on to the row below, as in a spreadsheet, unless this one is to be corrected.
    const bool refused = std::exchange(entryRefused_, false);
    const QModelIndex below = currentIndex().siblingAtRow(currentIndex().row() + 1);
    if (hint == QAbstractItemDelegate::SubmitModelCache && !leads_ && !refused && below.isValid() &&
        selectedBlock().rows.size() == 1) {
        selectionModel()->setCurrentIndex(below, QItemSelectionModel::ClearAndSelect);
    }
}

} // namespace trussfront
