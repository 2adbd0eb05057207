#pragma once

#include <QWidget>

#include "core/index.h"

class QHBoxLayout;
class QLabel;
class QMenu;
class QTabWidget;
class QTextBrowser;

namespace trussfront {

class Document;
class JointPage;
class PinsPage;
class PinVerdicts;
class RunVerdicts;
class SortableTable;
class StabilityPage;
class Workspace;

/// All about the design on show, with the tables of the front and the pins, and what can be done with it.
class Inspector : public QWidget {
    Q_OBJECT

public:
    Inspector(Workspace& workspace, const RunVerdicts& verdicts, const PinVerdicts& pinVerdicts);

    /// One of low priority goes into the menu at the end of the row of buttons.
    void addDesignAction(QAction* action);
    QList<QAction*> designActions() const;

Q_SIGNALS:
    void stabilityLimitWanted();
    /// A page with a drawing or a calculation was opened, for which the inspector would be this tall; 0 once
    /// it is left.
    void roomWanted(int pixels);

private:
    void buildTabs();
    void followTab();
    QLayout* buildButtons();
    void fillFrontTable();
    void refresh();
    void fillPresentTab();
    /// Whether the shown design's members are the model's, so that the two can share a selection.
    bool sharesSelection() const;
    void followSelection();
    void chooseMember(int member);
    void chooseJoint(int node);
    void chooseVariable(int row);

    void togglePin();
    void applyToModel();

    Workspace& workspace_;
    Document& document_;
    const RunVerdicts& verdicts_;
    QTabWidget* tabs_;
    SortableTable* sizes_;
    SortableTable* members_;
    QTextBrowser* check_;
    JointPage* joints_;
    StabilityPage* stability_;
    QTextBrowser* limits_;
    SortableTable* front_;
    PinsPage* pins_;
    QLabel* notChecked_;
    QHBoxLayout* buttons_;
    QMenu* more_;
    QAction* pin_;
    QAction* apply_;
    int member_ = kNone; ///< The one whose check is worked; kNone for the most utilized.
    int joint_ = kNone;  ///< Likewise, the node whose joint is.
    bool stabilityIsOpen_ = false;
};

} // namespace trussfront
