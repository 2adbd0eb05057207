#pragma once

#include <QMainWindow>

#include "ui/widgets/picture_export.h"

class QDockWidget;

namespace trussfront {

class BottomPanel;

/// The page on which a project is worked on: tool bars, the view, and the docks around it.
class Workbench : public QMainWindow {
    Q_OBJECT

public:
    Workbench();

    QToolBar& toolBar() { return *toolBar_; }
    /// At the right end of the same row.
    QToolBar& runToolBar() { return *runToolBar_; }

    void setView(QWidget* centre, QWidget* picture);
    Picture viewPicture() const;

    void addSidePanel(const QString& title, QWidget* panel);
    void setBottomPanel(const QString& title, QWidget* panel);
    void coverBottomPanel(QWidget* cover);
    void setResultsPanel(QWidget* panel);
    void raisePanel(QWidget* panel);
    void addPanelActions(QMenu& menu);
    QAction& viewAloneAction() { return *viewAlone_; }

    /// It comes back when the workbench is next shown for the first time.
    void saveLayout() const;

protected:
    void showEvent(QShowEvent* event) override;

private:
    QDockWidget* addDock(Qt::DockWidgetArea area, const QString& title, QWidget* panel);
    void resetLayout();
    void useDefaultSizes();
    void showViewAlone(bool alone);

    QToolBar* toolBar_;
    QToolBar* runToolBar_;
    QWidget* picture_;
    QAction* viewAlone_;
    QByteArray layoutWithPanels_; ///< While the view is alone.
    BottomPanel* bottom_ = nullptr;
    QList<QDockWidget*> docks_;
    bool laidOut_ = false;
};

} // namespace trussfront
