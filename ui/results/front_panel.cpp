#include "ui/results/front_panel.h"

#include <QComboBox>
#include <QMenu>
#include <QToolButton>
#include <QVBoxLayout>
#include <utility>

#include "core/design/front_verdicts.h"
#include "core/io/files.h"
#include "core/io/front_csv.h"
#include "ui/document/document.h"
#include "ui/document/optimizer.h"
#include "ui/document/pin_verdicts.h"
#include "ui/document/run_verdicts.h"
#include "ui/document/workspace.h"
#include "ui/qt_text.h"
#include "ui/results/design_text.h"
#include "ui/results/front_chart.h"
#include "ui/results/limit_finder.h"
#include "ui/results/objective_bar.h"
#include "ui/results/reach_menu.h"
#include "ui/results/replay_bar.h"
#include "ui/widgets/actions.h"
#include "ui/widgets/elided_label.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/help_request.h"
#include "ui/widgets/job.h"
#include "ui/widgets/messages.h"
#include "ui/widgets/refresh.h"
#include "ui/widgets/theme.h"

namespace trussfront {

FrontPanel::FrontPanel(Workspace& workspace, Optimizer& optimizer, RunVerdicts& verdicts,
                       const PinVerdicts& pinVerdicts)
    : workspace_(workspace),
      document_(workspace.document()),
      optimizer_(optimizer),
      verdicts_(verdicts),
      pinVerdicts_(pinVerdicts),
      runs_(new QComboBox),
      outOfDate_(new ElidedLabel(tr("Out of date: the model has changed since this run."))),
      objectives_(new ObjectiveBar(settings_)),
      chart_(new FrontChart),
      replay_(new ReplayBar),
      finder_(new LimitFinder(workspace, optimizer)),
      reach_(new ReachMenu(this)) {
    buildActions();
    outOfDate_->setObjectName("outOfDate");
    outOfDate_->setContentsMargins(8, 0, 6, 4);
    setTone(*outOfDate_, Tone::Warning);
    header_ = buildHeader();
    footer_ = buildFooter();
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(0);
    column->addWidget(header_);
    column->addWidget(outOfDate_);
    column->addWidget(objectives_);
    column->addWidget(chart_, 1);
    column->addWidget(footer_);

    connect(chart_, &FrontChart::designChosen, &document_, &Document::showDesign);
    connect(chart_, &FrontChart::pinChosen, &document_, &Document::showPin);
    connect(&pinVerdicts, &PinVerdicts::changed, this, &FrontPanel::plot);
    connect(chart_, &FrontChart::ownDesignChosen, &document_, &Document::showModel);
    connect(chart_, &FrontChart::zoomChanged, this, &FrontPanel::plot);
    connect(reach_, &ReachMenu::reachChosen, &optimizer_, &Optimizer::extendRun);
    connect(replay_, &ReplayBar::frameChanged, this, &FrontPanel::plot);
    connect(&verdicts, &RunVerdicts::changed, this, &FrontPanel::plot);
    connect(finder_, &LimitFinder::limitChanged, replay_, &ReplayBar::goToEnd);
    connect(finder_, &LimitFinder::limitChanged, this, &FrontPanel::plot);
    connect(objectives_, &ObjectiveBar::filtersChanged, this, &FrontPanel::plot);
    connect(objectives_, &ObjectiveBar::axesChanged, this, [this] {
        refresh();
        chart_->resetZoom();
    });
    refreshOn(this, &FrontPanel::refresh, &document_, &Document::runsChanged, &Document::shownChanged,
              &Document::modelAnalyzed, &Document::projectChanged);
    refreshOn(this, &FrontPanel::refresh, &optimizer_, &Optimizer::changed);
    refresh();
}

void FrontPanel::buildActions() {
    knee_ = addCommand(
        *this,
        {"knee", tr("&Knee"), "knee", {}, tr("Show the design beyond which a gain starts to cost dearly")},
        this, [this] {
            replay_->goToEnd();
            if (const std::optional<ChartPoint> knee = chart_->content().knee) {
                document_.showDesign(*knee->design);
                chart_->setFocus();
            }
        });
    refine_ = addCommand(*this,
                         {"refineHere",
                          tr("&Refine here"),
                          "refine",
                          {},
                          tr("Add optimal designs in the range that the chart is zoomed to")},
                         this, &FrontPanel::refineHere);
    zoomOut_ = addCommand(*this,
                          {"wholeFront",
                           tr("&Zoom out"),
                           "fit",
                           {},
                           tr("Show every design. Drag a box or turn the wheel to zoom in")},
                          chart_, &FrontChart::resetZoom);
    showReplay_ = addCommand(*this,
                             {"showReplay",
                              tr("Re&play the run"),
                              {},
                              {},
                              tr("Show how the front formed, with a slider over the generations")},
                             this, [this](bool on) {
                                 refresh();
                                 if (on) {
                                     replay_->playFromStart();
                                 } else {
                                     replay_->goToEnd();
                                 }
                             });
    showReplay_->setCheckable(true);
    delete_ = addCommand(
        *this, {"deleteRun", tr("&Delete this run"), "delete", {}, tr("Its pins stay in the project")}, this,
        [this] {
            if (document_.currentRunIndex() >= document_.firstOwnRun()) {
                document_.removeRun(document_.currentRunIndex());
            }
        });
    exportFront_ = addCommand(*this, {"exportFront", tr("&Front as CSV…")}, this, &FrontPanel::exportFront);
    exportChart_ = addCommand(*this, {"exportChart", tr("C&hart as PNG or SVG…")}, this, [this] {
        savePicture(*this, chart_->picture(), document_.displayName() + " front");
    });
    copyChart_ = addCommand(*this, {"copyChart", tr("Copy c&hart as a picture")}, this, [this] {
        copyPicture(chart_->picture());
        workspace_.showMessage(tr("The chart is on the clipboard."));
    });
}

QMenu* FrontPanel::buildMenu() {
    auto* menu = new QMenu(this);
    menu->setObjectName("chartMenu");
    menu->addAction(refine_);
    menu->addMenu(reach_);
    menu->addAction(showReplay_);
    menu->addSeparator();
    menu->addAction(zoomOut_);
    const std::array scales{ActionSpec{"logX", tr("Logarithmic &across")},
                            ActionSpec{"logY", tr("Logarithmic &up")}};
    for (int axis = 0; axis < 2; ++axis) {
        addCommand(*menu, scales[axis], this, [this, axis](bool on) {
            chart_->setLogarithmic(axis, on);
        })->setCheckable(true);
    }
    menu->addSeparator();
    menu->addActions({copyChart_, exportChart_, exportFront_});
    menu->addSeparator();
    menu->addAction(delete_);
    menu->addSeparator();
    addHelpCommand(*menu, *this);
    return menu;
}

QWidget* FrontPanel::buildHeader() {
    runs_->setObjectName("runList");
    runs_->setAccessibleName(tr("Run"));
    runs_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    connect(runs_, &QComboBox::activated, this,
            [this](int row) { document_.setCurrentRun(document_.firstOwnRun() + row); });

    QMenu* menu = buildMenu();
    chart_->setContextMenuPolicy(Qt::CustomContextMenu);
    const auto popUp = [menu](QWidget* from, QPoint at) { menu->popup(from->mapToGlobal(at)); };
    connect(chart_, &QWidget::customContextMenuRequested, menu,
            [this, popUp](QPoint at) { popUp(chart_, at); });
    QToolButton* more =
        buttonFor(addCommand(*this, {"runMenu", tr("More for this run and its chart"), "more"}));
    connect(more, &QToolButton::clicked, menu, [more, popUp] { popUp(more, more->rect().bottomLeft()); });

    zoomTools_ = new QWidget;
    auto* tools = new QHBoxLayout(zoomTools_);
    tools->setContentsMargins({});
    tools->setSpacing(4);
    tools->addWidget(buttonFor(zoomOut_));
    tools->addWidget(buttonFor(refine_, Qt::ToolButtonTextBesideIcon));

    auto* header = new QWidget;
    auto* row = new QHBoxLayout(header);
    row->setContentsMargins(6, 4, 4, 4);
    row->setSpacing(4);
    row->addWidget(runs_, 1);
    row->addWidget(zoomTools_);
    row->addWidget(buttonFor(knee_, Qt::ToolButtonTextBesideIcon));
    row->addWidget(more);
    return header;
}

QWidget* FrontPanel::buildFooter() {
    auto* footer = new QWidget;
    auto* column = new QVBoxLayout(footer);
    column->setContentsMargins(6, 2, 4, 4);
    column->setSpacing(2);
    column->addWidget(replay_);
    column->addWidget(finder_);
    return footer;
}

void FrontPanel::refresh() {
    const Run* run = document_.currentRun();
    const bool hasFront = run != nullptr && !run->designs.empty();
    const int objectives = run != nullptr ? countOf(run->model->objectives) : 0;
    const bool live = run != nullptr && optimizer_.activeRun() == document_.currentRunIndex();
    if (const auto model = run != nullptr ? run->model : nullptr;
        std::exchange(plottedModel_, model) != model) {
        settings_ = {};
        chart_->resetZoom();
    }
    listRuns();
    header_->setVisible(run != nullptr);
    footer_->setVisible(hasFront && (objectives > 1 || showReplay_->isChecked()));
    replay_->setVisible(showReplay_->isChecked());
    showReplay_->setEnabled(hasFront);
    outOfDate_->setVisible(run != nullptr && document_.isOutOfDate(*run));
    objectives_->setVisible(hasFront && objectives == kMaxObjectives);
    finder_->setVisible(objectives > 1);
    if (hasFront && objectives > 1) {
        objectives_->setRun(*run);
        finder_->setRun(*run, settings_.axes[settings_.axes[1] != 0 ? 1 : 0]);
    }
    const std::vector<Frame> none;
    replay_->setHistory(run != nullptr && !live ? run->history : none,
                        live ? tr("Generation %1").arg(run->generations) : tr("Replay is not saved"));

    // A layout's run is drawn on the chart of the layouts, which has commands of its own.
    const bool isOwn = document_.currentLayout() == kNone;
    knee_->setEnabled(isOwn && hasFront && kneeOf(*run->model, run->designs) != kNone);
    refine_->setEnabled(isOwn && hasFront && objectives > 1 && optimizer_.state() == Optimizer::State::Idle);
    reach_->setRun(run);
    reach_->menuAction()->setEnabled(optimizer_.state() == Optimizer::State::Idle);
    delete_->setEnabled(isOwn && run != nullptr);
    exportFront_->setEnabled(hasFront);
    exportChart_->setEnabled(isOwn && hasFront);
    copyChart_->setEnabled(isOwn && hasFront);
    plot();
}

void FrontPanel::listRuns() {
    const int first = document_.firstOwnRun();
    const auto runs = std::span(document_.runs()).subspan(first, document_.endOfOwnRuns() - first);
    while (runs_->count() > countOf(runs)) {
        runs_->removeItem(runs_->count() - 1);
    }
    for (int r = 0; r < countOf(runs); ++r) {
        if (r == runs_->count()) {
            runs_->addItem({});
        }
        QString state;
        if (first + r == optimizer_.activeRun()) {
            state = tr(" so far");
        } else if (document_.isOutOfDate(runs[r])) {
            state = tr(", out of date");
        } else if (runs[r].stopReason == StopReason::Stopped) {
            state = tr(", stopped");
        }
        const QString pins = runs[r].pins.empty() ? QString() : tr(", %1 pinned").arg(runs[r].pins.size());
        runs_->setItemText(
            r, tr("Run %1: %2").arg(document_.runNumber(first + r)).arg(runYield(runs[r])) + pins + state);
        runs_->setItemData(r, plainToolTip(runDetails(runs[r])), Qt::ToolTipRole);
    }
    runs_->setCurrentIndex(std::max(kNone, document_.currentRunIndex() - first));
    runs_->setToolTip(runs_->currentData(Qt::ToolTipRole).toString());
}

ChartContent FrontPanel::contentOfRun(const Run& run) {
    settings_.frame = replay_->frame() < countOf(run.history) ? replay_->frame() : kNone;
    settings_.view = {kUnfiltered, kUnfiltered};
    if (chart_->isZoomed()) {
        settings_.view = {chart_->visibleRange(0), chart_->visibleRange(1)};
    }
    const bool showsItsDesign = document_.shownRun() == &run;
    ChartContent content = chartContent(run, settings_, ownDesignFor(document_, run),
                                        showsItsDesign ? document_.shownDesign() : std::nullopt);
    addVerdicts(content, run, verdicts_);
    // Where there is no design, the chart gives the reason instead.
    if (!run.designs.empty()) {
        addPins(content, document_.pins(), pinVerdicts_, *run.model, settings_.axes, run.generations);
    }
    if (finder_->limit() && run.model->objectives.size() > 1 && finder_->objective() == settings_.axes[1]) {
        content.limit = *finder_->limit() * objectiveScale(*run.model, finder_->objective());
    }
    return content;
}

void FrontPanel::plot() {
    ChartContent content;
    if (const Run* run = document_.currentRun(); run != nullptr && run->model == plottedModel_) {
        content = contentOfRun(*run);
    } else {
        verdicts_.request(nullptr, {});
        content = chartWithoutRun(document_.project());
        addPins(content, document_.pins(), pinVerdicts_, document_.project(), {0, 1});
    }
    if (!content.selected) {
        selectShownPin(content, document_);
    }
    content.message = blankMessage();
    chart_->setContent(std::move(content));
    zoomTools_->setVisible(chart_->isZoomed());
    zoomOut_->setEnabled(chart_->isZoomed());
}

QString FrontPanel::blankMessage() {
    const Run* run = document_.currentRun();
    if (run == nullptr && optimizer_.state() == Optimizer::State::Idle) {
        return document_.project().members.empty()
                   ? tr("Draw a truss, or start from a template.\nThe best designs for it will appear here.")
                   : tr("Press Optimize to find the best designs.\nThey appear here, and a click shows "
                        "each.");
    }
    if (run == nullptr || !run->designs.empty() || optimizer_.activeRun() == document_.currentRunIndex()) {
        return tr("Looking for a design that meets every limit…");
    }
    if (!run->closest) {
        return toQt(describeInfeasibility(*run));
    }
    if (std::exchange(explained_, run->closest) != run->closest) {
        infeasibility_ = tr("No design meets every limit.");
        // The explanation takes an analysis.
        runJob(
            this, {}, [copy = *run](const JobControl&) { return describeInfeasibility(copy); },
            [this, closest = run->closest](const std::string& text) {
                if (explained_ == closest) {
                    infeasibility_ = toQt(text);
                    plot();
                }
            });
    }
    return infeasibility_;
}

void FrontPanel::refineHere() {
    const Run* run = document_.currentRun();
    if (run == nullptr) {
        return;
    }
    replay_->goToEnd();

    const int axis = settings_.axes[1] != 0 ? 1 : 0;
    const int objective = settings_.axes[axis];
    const double scale = objectiveScale(*run->model, objective);
    const Range visible =
        visibleStretch(chart_->content(), axis, {chart_->visibleRange(0), chart_->visibleRange(1)});
    optimizer_.refineRange(objective, {visible.min / scale, visible.max / scale});
}

void FrontPanel::exportFront() {
    if (document_.currentRun() == nullptr) {
        return;
    }
    const Run run = *document_.currentRun();
    const QString path =
        askSavePath(this, tr("Export the front"), fileNameFor(document_.displayName()) + " front.csv",
                    tr("CSV table (*.csv)"));
    if (!path.isEmpty()) {
        runJob(
            this, tr("Exporting the front"),
            [run, path](const JobControl& control) {
                const std::vector<Assessment> verdicts =
                    assessFront(*run.model, run.designs, 0, control.stop);
                if (!control.stop.stop_requested()) {
                    writeFileAtomically(toPath(path), assessedRunCsv(run, verdicts));
                }
            },
            [this, path] { workspace_.showMessage(tr("Saved %1").arg(path)); });
    }
}

} // namespace trussfront
