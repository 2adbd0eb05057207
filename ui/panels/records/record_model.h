#pragma once

#include <QAbstractTableModel>
#include <memory>

#include "ui/panels/records/column.h"

namespace trussfront {

/// Shows Records of one version of the project. Where rows can be added, a blank one follows the last.
/// It changes nothing itself: edits are passed on by a signal.
class RecordModel : public QAbstractTableModel {
    Q_OBJECT

public:
    using QAbstractTableModel::QAbstractTableModel;

    /// Views keep their selection and scroll position unless the columns are different.
    void show(std::shared_ptr<const Project> project, Records records);

    /// Marks the values that differ from those of `model`, until the next show(). `records` are its own.
    void compareWith(std::shared_ptr<const Project> model, Records records);

    const Records& records() const { return records_; }
    const Project& project() const { return *project_; }

    /// What the cell's drop-down list offers, the blank first.
    QStringList choicesAt(const QModelIndex& index) const;

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

Q_SIGNALS:
    void cellEdited(int row, int column, const QString& text);

private:
    QVariant blankRowData(int column, int role) const;
    /// The model's value, where it is compared with and has another than `cell`.
    std::optional<Cell> modelsOwnValue(const QModelIndex& index, const Cell& cell) const;

    std::shared_ptr<const Project> project_;
    Records records_;
    std::shared_ptr<const Project> compared_;
    Records comparedRecords_;
};

/// The column's choices for a drop-down list, after the word for the blank if it has one.
QStringList choiceList(const Column& column, const Project& project, int row);

} // namespace trussfront
