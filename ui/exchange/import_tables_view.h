#pragma once

#include <QWidget>
#include <vector>

#include "core/io/tables/table_preview.h"

class QComboBox;
class QListWidget;
class QTableWidget;

namespace trussfront {

/// The tables that an import found, each with its first rows, and a box over each column for its meaning.
class ImportTablesView : public QWidget {
    Q_OBJECT

public:
    explicit ImportTablesView(QWidget* parent = nullptr);

    /// Turns to the first column that has a question, and otherwise stays with the table on show.
    void setTables(std::vector<ImportedTable> tables);

Q_SIGNALS:
    void meaningChosen(const trussfront::ColumnChoice& choice);

private:
    void showTable(int index);
    QComboBox& boxOfColumn(int column);

    std::vector<ImportedTable> tables_;
    QListWidget* list_;
    QTableWidget* cells_;
};

} // namespace trussfront
