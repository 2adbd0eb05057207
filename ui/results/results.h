#pragma once

#include <QObject>
#include <QPointer>

class QAction;
class QMenu;
class QSplitter;
class QToolBar;
class QWidget;

namespace trussfront {

class FrontPanel;
class Inspector;
class Job;
class Optimizer;
class PinVerdicts;
class RunControls;
class RunVerdicts;
class Workspace;

/// The optimizer and its results as a feature of the window: the run's buttons, the chart and the inspector.
class Results : public QObject {
    Q_OBJECT

public:
    Results(Workspace& workspace, QToolBar& runToolBar);
    ~Results() override;

    QWidget* panel() const;
    void start();
    void addDesignAction(QAction* action);
    void addExportActions(QMenu& menu);
    void addCopyActions(QMenu& menu);

private:
    void auditSavedRuns();
    void requireStability();
    void offerBuckledShape();
    void makeRoom(int inspectorHeight);

    Workspace& workspace_;
    Optimizer* optimizer_;
    RunVerdicts* verdicts_;
    PinVerdicts* pinVerdicts_;
    RunControls* controls_;
    FrontPanel* front_;
    Inspector* inspector_;
    QSplitter* panel_;
    QPointer<Job> audit_;
    bool bucklingOffered_ = false; ///< Since the model was last on show, so that the user can turn it off.
    QList<int> usualSplit_;        ///< To go back to, while the inspector has borrowed room from the chart.
};

} // namespace trussfront
