#include "ui/results/results.h"

#include <QMenu>
#include <QSettings>
#include <QSplitter>

#include "core/model/setup/safe_checks.h"
#include "ui/document/document.h"
#include "ui/document/optimizer.h"
#include "ui/document/pin_verdicts.h"
#include "ui/document/run_audit.h"
#include "ui/document/run_verdicts.h"
#include "ui/document/workspace.h"
#include "ui/layouts/chart_pages.h"
#include "ui/results/first_choice.h"
#include "ui/results/front_panel.h"
#include "ui/results/inspector.h"
#include "ui/results/run_controls.h"
#include "ui/widgets/job.h"

namespace trussfront {
namespace {

constexpr auto kSplitKey = "window/resultsSplit";

} // namespace

Results::Results(Workspace& workspace, QToolBar& runToolBar)
    : workspace_(workspace),
      optimizer_(new Optimizer(workspace.document(), this)),
      verdicts_(new RunVerdicts(this)),
      pinVerdicts_(new PinVerdicts(workspace.document(), this)),
      controls_(new RunControls(workspace, *optimizer_, runToolBar, this)),
      front_(new FrontPanel(workspace, *optimizer_, *verdicts_, *pinVerdicts_)),
      inspector_(new Inspector(workspace, *verdicts_, *pinVerdicts_)),
      panel_(new QSplitter(Qt::Vertical)) {
    setParent(&workspace.dialogParent());
    new FirstChoice(workspace.document(), *optimizer_, *verdicts_, this);
    panel_->setHandleWidth(1);
    panel_->setChildrenCollapsible(false);
    auto* charts = new ChartPages(workspace, front_);
    panel_->addWidget(charts);
    panel_->addWidget(inspector_);
    if (!panel_->restoreState(QSettings().value(kSplitKey).toByteArray())) {
        panel_->setSizes({1000, 1000});
    }
    connect(panel_, &QSplitter::splitterMoved, this, [this] {
        usualSplit_.clear();
        QSettings().setValue(kSplitKey, panel_->saveState());
    });

    QMenu& menu = workspace.menu(Menu::Optimize);
    menu.addAction(charts->compareAction());
    menu.addSeparator();
    menu.addActions(front_->runActions());
    menu.addSeparator();
    menu.addActions(inspector_->designActions());
    menu.addSeparator();
    connect(&workspace.document(), &Document::wasReset, this, &Results::auditSavedRuns);
    connect(&workspace.document(), &Document::shownChanged, this, &Results::offerBuckledShape);
    connect(verdicts_, &RunVerdicts::changed, this, &Results::offerBuckledShape);
    connect(inspector_, &Inspector::stabilityLimitWanted, this, &Results::requireStability);
    connect(inspector_, &Inspector::roomWanted, this, &Results::makeRoom);
}

Results::~Results() {
    // Its parts refer to the optimizer, which goes with this object.
    delete panel_;
}

QWidget* Results::panel() const {
    return panel_;
}

void Results::start() {
    workspace_.raisePanel(panel_);
    controls_->start();
}

void Results::addDesignAction(QAction* action) {
    inspector_->addDesignAction(action);
}

void Results::addExportActions(QMenu& menu) {
    menu.addActions(front_->exportActions());
}

void Results::addCopyActions(QMenu& menu) {
    menu.addAction(front_->copyAction());
}

void Results::requireStability() {
    if (workspace_.document().edit(tr("Require αcr ≥ 10"), addStabilityLimit)) {
        optimizer_->restart();
    }
}

/// Where stability matters to a run, a click on one of its designs shows how that buckles.
void Results::offerBuckledShape() {
    Document& document = workspace_.document();
    if (document.isShowingModel()) {
        if (std::exchange(bucklingOffered_, false)) {
            document.showBuckling(false);
        }
        return;
    }
    const AnalyzedDesign& shown = document.shown();
    if (bucklingOffered_ || document.isShowingBuckling() || !shown.current || !shown.analysis) {
        return;
    }
    if (wantsStabilityLimit(*shown.project, *shown.analysis) ||
        verdicts_->isGovernedByStability(*document.shownRun())) {
        bucklingOffered_ = true;
        document.showBuckling(true);
    }
}

void Results::makeRoom(int inspectorHeight) {
    const QList<int> sizes = panel_->sizes();
    if (inspectorHeight == 0 && !usualSplit_.isEmpty()) {
        panel_->setSizes(std::exchange(usualSplit_, {}));
    } else if (const int lack = inspectorHeight - sizes[1]; lack > 0 && usualSplit_.isEmpty()) {
        usualSplit_ = sizes;
        // A size of 0 would hide the chart; any other is raised to its least.
        panel_->setSizes({std::max(1, sizes[0] - lack), inspectorHeight});
    }
}

void Results::auditSavedRuns() {
    Document& document = workspace_.document();
    if (audit_) {
        audit_->cancel();
    }
    if (document.runs().empty()) {
        return;
    }
    const auto audit = [runs = document.runs()](const JobControl& control) {
        std::vector<std::vector<Correction>> found;
        found.reserve(runs.size());
        for (const Run& run : runs) {
            found.push_back(auditRun(run, control.stop));
        }
        return found;
    };
    std::vector<int> numbers(document.runs().size());
    for (int r = 0; r < countOf(numbers); ++r) {
        numbers[r] = document.runNumber(r);
    }
    audit_ = runJob(
        panel_, {}, audit, [this, &document, numbers](const std::vector<std::vector<Correction>>& found) {
            QStringList names;
            for (int r = 0; r < countOf(found); ++r) {
                if (const int index = document.indexOfRun(numbers[r]); index != kNone && !found[r].empty()) {
                    document.correctRun(index, corrected(document.runs()[index], found[r]));
                    names << document.runName(index);
                }
            }
            if (!names.isEmpty()) {
                workspace_.showError(
                    tr("Some saved figures are not what their designs give."),
                    {.message =
                         tr("The file may have been edited. The figures of %1 are now those of a fresh "
                            "analysis, with designs that break a limit in red.")
                             .arg(names.join("; "))
                             .toStdString()});
            }
        });
}

} // namespace trussfront
