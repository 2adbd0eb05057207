#pragma once

#include <QWidget>

#include "ui/results/chart_content.h"

class QComboBox;
class QLabel;
class QMenu;

namespace trussfront {

class Document;
class FrontChart;
class LimitFinder;
class ObjectiveBar;
class Optimizer;
class ReachMenu;
class ReplayBar;
class Workspace;

/// The chart of the current run, with the project's pins on it, the list of runs above it, and the limit
/// finder below. What is rare is in its menu.
class FrontPanel : public QWidget {
    Q_OBJECT

public:
    FrontPanel(Workspace& workspace, Optimizer& optimizer, RunVerdicts& verdicts,
               const PinVerdicts& pinVerdicts);

    /// What it offers for the window's menus.
    QList<QAction*> runActions() const { return {knee_, refine_, delete_}; }
    QList<QAction*> exportActions() const { return {exportChart_, exportFront_}; }
    QAction* copyAction() const { return copyChart_; }

private:
    void buildActions();
    QMenu* buildMenu();
    QWidget* buildHeader();
    QWidget* buildFooter();

    void refresh();
    void listRuns();
    void plot();
    ChartContent contentOfRun(const Run& run);
    QString blankMessage();
    void refineHere();
    void exportFront();

    Workspace& workspace_;
    Document& document_;
    Optimizer& optimizer_;
    RunVerdicts& verdicts_;
    const PinVerdicts& pinVerdicts_;
    ChartSettings settings_;
    std::shared_ptr<const Project> plottedModel_;
    std::optional<RatedDesign> explained_; ///< The closest design that `infeasibility_` is about.
    QString infeasibility_;

    QComboBox* runs_;
    QLabel* outOfDate_;
    ObjectiveBar* objectives_;
    FrontChart* chart_;
    ReplayBar* replay_;
    LimitFinder* finder_;
    ReachMenu* reach_;
    QWidget* header_ = nullptr;
    QWidget* footer_ = nullptr;
    QWidget* zoomTools_ = nullptr; ///< On show only while the chart is zoomed.

    QAction* knee_ = nullptr;
    QAction* refine_ = nullptr;
    QAction* zoomOut_ = nullptr;
    QAction* showReplay_ = nullptr;
    QAction* delete_ = nullptr;
    QAction* exportChart_ = nullptr;
    QAction* exportFront_ = nullptr;
    QAction* copyChart_ = nullptr;
};

} // namespace trussfront
