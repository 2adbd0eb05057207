#pragma once

#include <QPointer>
#include <QWidget>
#include <string>
#include <vector>

namespace trussfront {

class Document;
class PinVerdicts;
class SideBySideDialog;
class SortableTable;
class Workspace;

/// The list of the project's pins, with what can be done with them.
class PinsPage : public QWidget {
    Q_OBJECT

public:
    PinsPage(Workspace& workspace, const PinVerdicts& verdicts);

    QAction* sideBySideAction() const { return sideBySide_; }

private:
    void refresh();
    void showRow(int row);
    void renameMarked();
    void unpinMarked();
    void openSideBySide();

    Document& document_;
    const PinVerdicts& verdicts_;
    std::vector<std::string> names_; ///< One for each row.
    SortableTable* table_;
    QAction* sideBySide_;
    QAction* rename_;
    QAction* unpin_;
    QPointer<SideBySideDialog> dialog_;
};

} // namespace trussfront
