#include "ui/panels/records/record_model.h"

#include <QGuiApplication>
#include <QPalette>
#include <algorithm>

#include "ui/qt_text.h"
#include "ui/widgets/messages.h"
#include "ui/widgets/theme.h"

namespace trussfront {
namespace {

int rowsShownFor(const Records& records) {
    return records.count + (records.append ? 1 : 0);
}

QVariant alignmentOf(const Column& column) {
    return static_cast<int>((column.kind == Column::Kind::Number ? Qt::AlignRight : Qt::AlignLeft) |
                            Qt::AlignVCenter);
}

QVariant mutedText() {
    return toneColour(Tone::Muted, QGuiApplication::palette());
}

} // namespace

void RecordModel::show(std::shared_ptr<const Project> project, Records records) {
    const bool sameColumns =
        project_ && project_->units == project->units &&
        std::ranges::equal(records_.columns, records.columns, {}, &Column::title, &Column::title);
    const int before = rowCount();
    const int after = rowsShownFor(records);
    const auto take = [&] {
        project_ = std::move(project);
        records_ = std::move(records);
        compared_.reset();
    };
    if (!sameColumns) {
        beginResetModel();
        take();
        endResetModel();
        return;
    }
    if (after > before) {
        beginInsertRows({}, before, after - 1);
        take();
        endInsertRows();
    } else if (after < before) {
        beginRemoveRows({}, after, before - 1);
        take();
        endRemoveRows();
    } else {
        take();
    }
    if (after > 0) {
        Q_EMIT dataChanged(index(0, 0), index(after - 1, columnCount() - 1));
        Q_EMIT headerDataChanged(Qt::Vertical, 0, after - 1);
    }
}

void RecordModel::compareWith(std::shared_ptr<const Project> model, Records records) {
    if (records.count == records_.count && records.columns.size() == records_.columns.size()) {
        compared_ = std::move(model);
        comparedRecords_ = std::move(records);
    }
}

std::optional<Cell> RecordModel::modelsOwnValue(const QModelIndex& index, const Cell& cell) const {
    if (!compared_) {
        return std::nullopt;
    }
    Cell own = cellAt(comparedRecords_.columns[index.column()], *compared_, index.row());
    return own == cell ? std::nullopt : std::optional(std::move(own));
}

QStringList RecordModel::choicesAt(const QModelIndex& index) const {
    const Column& column = records_.columns[index.column()];
    if (index.row() < records_.count) {
        return choiceList(column, *project_, index.row());
    }
    try {
        Project trial = *project_;
        records_.append(trial, 1);
        return choiceList(column, trial, index.row());
    } catch (const InputError&) {
        return {};
    }
}

int RecordModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : rowsShownFor(records_);
}

int RecordModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : countOf(records_.columns);
}

QVariant RecordModel::blankRowData(int column, int role) const {
    if (role == Qt::DisplayRole && column == 0) {
        return tr("+ new");
    }
    if (role == Qt::ToolTipRole) {
        return tr("Type or paste here to add a %1").arg(records_.noun);
    }
    return role == Qt::ForegroundRole ? mutedText() : QVariant();
}

QVariant RecordModel::data(const QModelIndex& index, int role) const {
    if (index.row() >= records_.count) {
        return blankRowData(index.column(), role);
    }
    const Column& column = records_.columns[index.column()];
    const Cell cell = cellAt(column, *project_, index.row());
    const bool blank = std::holds_alternative<std::monostate>(cell);
    if (column.kind == Column::Kind::Check) {
        return role == Qt::CheckStateRole && !blank ? (std::get<bool>(cell) ? Qt::Checked : Qt::Unchecked)
                                                    : QVariant();
    }
    switch (role) {
    case Qt::DisplayRole:
        if (blank) {
            return !column.applies || column.applies(*project_, index.row()) ? column.blank.value_or("") : "";
        }
        return shownText(column, cell, project_->units);
    case Qt::EditRole:
        return editText(column, cell, project_->units);
    case Qt::ToolTipRole:
        if (const std::optional<Cell> own = modelsOwnValue(index, cell)) {
            return plainToolTip(tr("In your model: %1").arg(shownText(column, *own, project_->units)));
        }
        return column.kind == Column::Kind::Text ? plainToolTip(editText(column, cell, project_->units)) : "";
    case Qt::ForegroundRole:
        if (modelsOwnValue(index, cell)) {
            return QGuiApplication::palette().link().color();
        }
        return blank || (!column.set && records_.objectOf) ? mutedText() : QVariant();
    case Qt::TextAlignmentRole:
        return alignmentOf(column);
    default:
        return {};
    }
}

QVariant RecordModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation == Qt::Vertical) {
        const bool isNamed = role == Qt::DisplayRole && section < records_.count && columnCount() > 0;
        return isNamed ? data(index(section, 0), role) : QVariant();
    }
    if (section >= columnCount()) {
        return {};
    }
    const Column& column = records_.columns[section];
    if (role == Qt::DisplayRole) {
        return headingOf(column, project_->units);
    }
    if (role == Qt::ToolTipRole) {
        return plainToolTip(column.tip);
    }
    return role == Qt::TextAlignmentRole ? alignmentOf(column) : QVariant();
}

Qt::ItemFlags RecordModel::flags(const QModelIndex& index) const {
    Qt::ItemFlags flags = QAbstractTableModel::flags(index);
    if (index.isValid() && records_.columns[index.column()].set) {
        const bool ticks = records_.columns[index.column()].kind == Column::Kind::Check;
        flags |= ticks ? Qt::ItemIsUserCheckable : Qt::ItemIsEditable;
    }
    return flags;
}

bool RecordModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    const QString tick = value.toInt() == Qt::Checked ? "yes" : "no";
    Q_EMIT cellEdited(index.row(), index.column(), role == Qt::CheckStateRole ? tick : value.toString());
    return true;
}

QStringList choiceList(const Column& column, const Project& project, int row) {
    QStringList choices;
    if (column.blank) {
        choices << *column.blank;
    }
    for (const std::string& choice : column.choices(project, row)) {
        choices << toQt(choice);
    }
    return choices;
}

} // namespace trussfront
