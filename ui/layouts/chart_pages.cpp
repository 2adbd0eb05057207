#include "ui/layouts/chart_pages.h"

#include <QSignalBlocker>
#include <QStackedWidget>
#include <QTabBar>
#include <QVBoxLayout>

#include "ui/document/document.h"
#include "ui/document/workspace.h"
#include "ui/layouts/layouts_page.h"
#include "ui/widgets/actions.h"

namespace trussfront {

ChartPages::ChartPages(Workspace& workspace, QWidget* ownFront)
    : workspace_(workspace),
      document_(workspace.document()),
      tabs_(new QTabBar),
      pages_(new QStackedWidget),

      compare_(
          addCommand(*this, {"compareLayouts", tr("Compare &layouts…"), "compare", Qt::CTRL | Qt::Key_F5,
                             tr("Optimize other types of truss and numbers of bays for the same brief")})) {
    tabs_->setObjectName("chartTabs");
    tabs_->setAccessibleName(tr("Charts"));
    tabs_->setExpanding(false);
    tabs_->addTab(tr("This model"));
    tabs_->setTabToolTip(tabs_->addTab(tr("Compare layouts")), compare_->statusTip());
    pages_->addWidget(ownFront);

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(tabs_);
    column->addWidget(pages_, 1);

    connect(compare_, &QAction::triggered, this, [this] {
        workspace_.raisePanel(this);
        choose(Layouts);
        layouts_->chooseLayouts();
    });
    connect(tabs_, &QTabBar::currentChanged, this, &ChartPages::choose);

    connect(&document_, &Document::runsChanged, this, &ChartPages::followCurrentRun);
    connect(&document_, &Document::projectChanged, this, &ChartPages::showTabsIfNeeded);
    connect(&document_, &Document::layoutsReplaced, this, &ChartPages::showTabsIfNeeded);
    connect(&document_, &Document::wasReset, this, [this] {
        ownRunNumber_ = kNone;
        open(document_.hasLayouts() && document_.currentRun() == nullptr ? Layouts : OwnFront);
    });
    showTabsIfNeeded();
}

void ChartPages::choose(int page) {
    if (page == OwnFront) {
        const int last = document_.endOfOwnRuns() - 1;
        const int latest = last >= document_.firstOwnRun() ? last : kNone;
        const int before = document_.indexOfRun(ownRunNumber_);
        document_.setCurrentRun(before != kNone ? before : latest);
    } else if (document_.currentLayout() == kNone) {
        document_.setCurrentRun(kNone);
    }
    open(page);
}

void ChartPages::open(int page) {
    if (page == Layouts && layouts_ == nullptr) {
        layouts_ = new LayoutsPage(workspace_);
        pages_->addWidget(layouts_);
        connect(layouts_, &LayoutsPage::started, this, [this] { choose(Layouts); });
    }
    const QSignalBlocker quiet(tabs_);
    tabs_->setCurrentIndex(page);
    pages_->setCurrentIndex(page);
    if (layouts_ != nullptr) {
        layouts_->setOpen(page == Layouts);
    }
    showTabsIfNeeded();
}

void ChartPages::followCurrentRun() {
    if (document_.currentRun() == nullptr) {
        return;
    }
    const Page page = document_.currentLayout() == kNone ? OwnFront : Layouts;
    if (page == OwnFront) {
        ownRunNumber_ = document_.runNumber(document_.currentRunIndex());
    }
    if (page != pages_->currentIndex()) {
        open(page);
    }
}

void ChartPages::showTabsIfNeeded() {
    tabs_->setVisible(document_.project().brief || document_.hasLayouts() ||
                      pages_->currentIndex() == Layouts);
}

} // namespace trussfront
