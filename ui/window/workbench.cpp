#include "ui/window/workbench.h"

#include <QDockWidget>
#include <QLabel>
#include <QMenu>
#include <QPainter>
#include <QSettings>
#include <QStackedWidget>
#include <QToolBar>
#include <algorithm>

#include "ui/widgets/actions.h"
#include "ui/widgets/messages.h"
#include "ui/widgets/theme.h"

namespace trussfront {
namespace {

constexpr auto kLayoutKey = "window/layout";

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
    setFocusProxy(picture);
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
    heading->setContentsMargins(10, 6, 6, 2);
    setHeadingFont(*heading);
    QDockWidget* dock = addDock(Qt::LeftDockWidgetArea, title, panel);
    delete dock->titleBarWidget();
    dock->setTitleBarWidget(heading);
}

void Workbench::setBottomPanel(const QString& title, QWidget* panel) {
    bottom_ = new QStackedWidget;
    bottom_->addWidget(panel);
    addDock(Qt::BottomDockWidgetArea, title, bottom_);
}

void Workbench::coverBottomPanel(QWidget* cover) {
    if (cover == nullptr) {
        bottom_->setCurrentIndex(0);
        return;
    }
    if (bottom_->indexOf(cover) < 0) {
        bottom_->addWidget(cover);
    }
    bottom_->setCurrentWidget(cover);
    raisePanel(cover);
}

void Workbench::setResultsPanel(QWidget* panel) {
    addDock(Qt::RightDockWidgetArea, tr("Results"), panel);
}

void Workbench::raisePanel(QWidget* panel) {
    viewAlone_->setChecked(false);
    if (bottom_->widget(0)->isAncestorOf(panel)) {
        bottom_->setCurrentIndex(0);
    }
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
    menu.addAction(tr("&Reset the layout"), this, &Workbench::useDefaultSizes);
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

void Workbench::useDefaultSizes() {
    viewAlone_->setChecked(false);
    for (QDockWidget* dock : docks_) {
        dock->show();
        switch (dockWidgetArea(dock)) {
        case Qt::LeftDockWidgetArea:
            resizeDocks({dock}, {std::clamp(width() * 18 / 100, 230, 300)}, Qt::Horizontal);
            break;
        case Qt::RightDockWidgetArea:
            resizeDocks({dock}, {std::clamp(width() * 34 / 100, 400, 640)}, Qt::Horizontal);
            break;
        default:
            resizeDocks({dock}, {height() * 27 / 100}, Qt::Vertical);
        }
    }
}

void Workbench::saveLayout() const {
    if (laidOut_) {
        QSettings().setValue(kLayoutKey, viewAlone_->isChecked() ? layoutWithPanels_ : saveState());
    }
}

void Workbench::showEvent(QShowEvent* event) {
    QMainWindow::showEvent(event);
    if (!laidOut_) {
        laidOut_ = true;
        // Restored any sooner, the panels would be squeezed into a window that has no size yet.
        if (!restoreState(QSettings().value(kLayoutKey).toByteArray())) {
            useDefaultSizes();
        }
    }
}

} // namespace trussfront
