#pragma once

#include <QMainWindow>
#include <array>
#include <memory>
#include <vector>

#include "ui/document/workspace.h"

class QBoxLayout;
class QLabel;
class QStackedWidget;

namespace trussfront {

class Help;
class NotesPanel;
class ProjectFiles;
class Results;
class StartScreen;
class Workbench;

/// The start screen or the workbench, under one menu bar. Features reach it as a Workspace.
class MainWindow : public QMainWindow, public Workspace {
    Q_OBJECT

public:
    MainWindow();
    ~MainWindow() override;

    /// Opens a project, or imports any other file. The reading happens off the window's thread.
    void openPath(const QString& path);
    /// Offers the unsaved work of a window that was killed, if there is any. True if it is now open.
    bool offerRecovery();
    bool isOnStartScreen() const;

    Document& document() override { return *document_; }
    QWidget& dialogParent() override { return *this; }
    QMenu& menu(Menu which) override { return *menus_[static_cast<std::size_t>(which)]; }
    QToolBar& toolBar() override;
    void addDesignAction(QAction* action) override;
    void setView(QWidget* centre, QWidget* picture) override;
    void addSidePanel(const QString& title, QWidget* panel) override;
    void setBottomPanel(const QString& title, QWidget* panel) override;
    void coverBottomPanel(QWidget* cover) override;
    void raisePanel(QWidget* panel) override;
    QAction& viewAloneAction() override;
    void setHint(const QString& text) override;
    void showMessage(const QString& text) override;
    void showNotes(const QString& heading, const QStringList& notes) override;
    void showError(const QString& heading, const Diagnostic& error) override;
    bool openUntitled(ProjectFile file) override;
    void setImporter(const QString& nameFilters, std::function<void(const QString& path)> import) override;
    void setTemplateAction(QAction* action) override;
    void startOptimizing() override;

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void buildFileMenu();
    void buildEditMenu();
    void finishMenus();
    void showStartScreen(bool show);
    void enableForPage();
    void showFileState();

    Document* document_;
    ProjectFiles* files_;
    QBoxLayout* column_;
    QStackedWidget* pages_;
    Help* help_;
    StartScreen* startScreen_;
    Workbench* workbench_;
    NotesPanel* notes_;
    QLabel* hint_;
    Results* results_ = nullptr;
    std::array<QMenu*, static_cast<std::size_t>(Menu::Help) + 1> menus_{};
    QAction* openAction_ = nullptr;
    std::vector<QAction*> needProject_; ///< Disabled on the start screen and under the manual.
    std::vector<std::unique_ptr<QObject>> features_;
};

} // namespace trussfront
