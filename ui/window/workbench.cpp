#include "ui/window/workbench.h"

#include <QBoxLayout>
#include <QDockWidget>
#include <QLabel>
#include <QMenu>
#include <QPainter>
#include <QSettings>
#include <QTabWidget>
#include <QToolBar>
#include <QToolButton>
#include <algorithm>

#include "core/detail/invariant.h"
#include "ui/widgets/actions.h"
#include "ui/widgets/help_request.h"
#include "ui/widgets/messages.h"
#include "ui/widgets/theme.h"
#include "ui/window/bottom_panel.h"

namespace trussfront {
namespace {

constexpr auto kLayoutKey = "window/layout";

// The panels get what their tables need at 1366×768, and little more on a larger screen: the rest is the
// view's.
int setupWidth(int window) {
    return std::clamp(window * 17 / 100, 235, 290);
}

int resultsWidth(int window) {
    return std::clamp(window * 30 / 100, 440, 600);
}

int tablesHeight(int window) {
    return std::min(window * 29 / 100, 280);
}

QToolBar* addFixedToolBar(QMainWindow& window, const QString& name) {
    QToolBar* bar = window.addToolBar(name);
    bar->setObjectName(name);
    bar->setMovable(false);
    bar->setIconSize({20, 20});
    return bar;
}

} // namespace

Workbench::Workbench()
    : toolBar_(addFixedToolBar(*this, "tools")),
      runToolBar_(addFixedToolBar(*this, "run")),
      picture_(new QWidget),
      viewAlone_(addCommand(*this, {"viewAlone", tr("View &alone"), "expand", Qt::Key_F11,
                                    tr("Give the view the whole window, or bring the panels back")})) {
    setWindowFlags(Qt::Widget);
    setContextMenuPolicy(Qt::NoContextMenu);
    // The chart and the inspector need the whole height.
    setCorner(Qt::BottomRightCorner, Qt::RightDockWidgetArea);
    setCorner(Qt::BottomLeftCorner, Qt::BottomDockWidgetArea);
    setCentralWidget(picture_);
    viewAlone_->setCheckable(true);
    connect(viewAlone_, &QAction::toggled, this, &Workbench::showViewAlone);
}

void Workbench::setView(QWidget* centre, QWidget* picture) {
    setCentralWidget(centre);
    picture_ = picture;
}

Picture Workbench::viewPicture() const {
    return {picture_->size(), [view = picture_](QPainter& painter) { view->render(&painter, {}, {}, {}); }};
}

QDockWidget* Workbench::addDock(Qt::DockWidgetArea area, const QString& title, QWidget* panel) {
    auto* dock = new QDockWidget(title, this);
    dock->setObjectName(title + " dock");
    dock->setFeatures(QDockWidget::DockWidgetClosable);
    // Title bars would take a tenth of a small screen's height.
    dock->setTitleBarWidget(new QWidget);
    dock->setWidget(panel);
    addDockWidget(area, dock);
    docks_.append(dock);
    return dock;
}

void Workbench::addSidePanel(const QString& title, QWidget* panel) {
    QLabel* heading = plainLabel(title);
    setHeadingFont(*heading);
    auto* titleBar = new QWidget;
    auto* row = new QHBoxLayout(titleBar);
    row->setContentsMargins(10, 3, 2, 0);
    row->addWidget(heading, 1);
    row->addWidget(newHelpButton());
    QDockWidget* dock = addDock(Qt::LeftDockWidgetArea, title, panel);
    delete dock->titleBarWidget();
    dock->setTitleBarWidget(titleBar);
}

void Workbench::setBottomPanel(const QString& title, QWidget* panel) {
    auto* tabs = qobject_cast<QTabWidget*>(panel);
    invariant(tabs != nullptr, "the bottom panel has tabs to fold down to");
    bottom_ = new BottomPanel(tabs);
    bottom_->addCornerButton(newHelpButton());
    QDockWidget* dock = addDock(Qt::BottomDockWidgetArea, title, bottom_);
    connect(bottom_, &BottomPanel::unfolded, this, [this, dock](int wanted) {
        dock->layout()->activate(); // Or it would still hold the dock to its folded height.
        resizeDocks({dock}, {wanted > 0 ? wanted : tablesHeight(height())}, Qt::Vertical);
    });
}

void Workbench::coverBottomPanel(QWidget* cover) {
    bottom_->setCover(cover);
    if (cover != nullptr) {
        raisePanel(cover);
    }
}

void Workbench::setResultsPanel(QWidget* panel) {
    if (auto* tabs = panel->findChild<QTabWidget*>("inspectorTabs")) {
        tabs->setCornerWidget(newHelpButton());
    }
    addDock(Qt::RightDockWidgetArea, tr("Results"), panel);
}

void Workbench::raisePanel(QWidget* panel) {
    viewAlone_->setChecked(false);
    bottom_->reveal(panel);
    for (QDockWidget* dock : docks_) {
        if (dock->isAncestorOf(panel)) {
            dock->show();
        }
    }
}

void Workbench::addPanelActions(QMenu& menu) {
    for (QDockWidget* dock : docks_) {
        menu.addAction(dock->toggleViewAction());
    }
    menu.addSeparator();
    menu.addAction(&bottom_->openAction());
    addCommand(menu, {"resetLayout", tr("&Reset the layout")}, this, &Workbench::resetLayout);
}

void Workbench::showViewAlone(bool alone) {
    if (alone) {
        layoutWithPanels_ = saveState();
        for (QDockWidget* dock : docks_) {
            dock->hide();
        }
        picture_->setFocus();
    } else {
        restoreState(layoutWithPanels_);
    }
    for (QDockWidget* dock : docks_) {
        dock->toggleViewAction()->setEnabled(!alone);
    }
}

void Workbench::resetLayout() {
    viewAlone_->setChecked(false);
    useDefaultSizes();
}

void Workbench::useDefaultSizes() {
    for (QDockWidget* dock : docks_) {
        dock->show();
        switch (dockWidgetArea(dock)) {
        case Qt::LeftDockWidgetArea:
            resizeDocks({dock}, {setupWidth(width())}, Qt::Horizontal);
            break;
        case Qt::RightDockWidgetArea:
            resizeDocks({dock}, {resultsWidth(width())}, Qt::Horizontal);
            break;
        default:
            resizeDocks({dock}, {tablesHeight(height())}, Qt::Vertical);
        }
    }
}

void Workbench::saveLayout() const {
    if (laidOut_) {
        QSettings().setValue(kLayoutKey, viewAlone_->isChecked() ? layoutWithPanels_ : saveState());
        bottom_->save();
    }
}

void Workbench::showEvent(QShowEvent* event) {
    QMainWindow::showEvent(event);
    if (!laidOut_) {
        laidOut_ = true;
        for (const QToolBar* bar : {toolBar_, runToolBar_}) {
            for (QToolButton* button : bar->findChildren<QToolButton*>()) {
                button->setFocusPolicy(Qt::TabFocus);
            }
        }
        bottom_->restore();
        // Restored any sooner, the panels would be squeezed into a window that has no size yet.
        if (!restoreState(QSettings().value(kLayoutKey).toByteArray())) {
            useDefaultSizes();
        }
    }
}

} // namespace trussfront
