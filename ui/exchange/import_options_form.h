#pragma once

#include <QWidget>
#include <array>

#include "core/io/import/import.h"

class QCheckBox;
class QComboBox;
class QFormLayout;
class QLabel;
class QListWidget;
class QPushButton;

namespace trussfront {

class QuantityField;

/// The choices that an import leaves open. It shows only those that the format has.
class ImportOptionsForm : public QWidget {
    Q_OBJECT

public:
    /// `openModel` is what tables could be added to; it may be null.
    ImportOptionsForm(ImportOptions options, std::shared_ptr<const Project> openModel,
                      QWidget* parent = nullptr);

    const ImportOptions& options() const { return options_; }

    /// Shows the values that a reading used.
    void showReading(const Import& reading);
    /// Shows what can still be chosen while tables wait for an answer.
    void showStoppedTables();

    void chooseColumn(const ColumnChoice& choice);

Q_SIGNALS:
    void optionsChanged();
    void moreTablesWanted();

private:
    void addUnitRows();
    void addDrawingRows();
    void addTableRows(std::shared_ptr<const Project> openModel);
    void showUnits(const Import& reading);
    QListWidget* addTickList(const QString& title);
    void showTickList(QListWidget& list, const std::vector<ImportedLayer>& parts);

    ImportOptions options_;
    QFormLayout* form_;
    QLabel* unitsRemark_ = nullptr;
    std::array<QComboBox*, 3> units_{};
    QComboBox* densities_ = nullptr;
    QuantityField* weld_ = nullptr;
    QComboBox* upAxis_ = nullptr;
    QListWidget* layers_ = nullptr;
    QListWidget* blocks_ = nullptr;
    QCheckBox* addToModel_ = nullptr;
    QPushButton* moreTables_ = nullptr;
};

} // namespace trussfront
