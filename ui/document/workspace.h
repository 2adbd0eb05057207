#pragma once

#include <QStringList>
#include <functional>

#include "core/io/project_file.h"
#include "core/model/diagnostic.h"

class QAction;
class QMenu;
class QToolBar;
class QWidget;

namespace trussfront {

class Document;

/// Import and Export are submenus of File.
enum class Menu { File, Import, Export, Edit, View, Model, Optimize, Help };

/// The window as a feature sees it. A feature is a QObject that is made with a Workspace, adds its actions
/// and panels in its constructor, and is destroyed before the Document. The window takes over the widgets.
class Workspace {
public:
    virtual ~Workspace() = default;

    virtual Document& document() = 0;
    /// The parent for dialogs and jobs.
    virtual QWidget& dialogParent() = 0;

    /// What is added to File lands above Quit. Shortcuts work once an action is in a menu.
    virtual QMenu& menu(Menu which) = 0;
    /// What is added lands between Undo and Optimize, where there are about 850 pixels.
    virtual QToolBar& toolBar() = 0;
    /// A button under the inspector, for what is done with the design on show.
    virtual void addDesignAction(QAction* action) = 0;

    /// The middle of the window. `picture`, inside it, is what "Copy view" and "Export view" render.
    virtual void setView(QWidget* centre, QWidget* picture) = 0;
    /// A dock on the left, about 250 pixels wide, below those added before.
    virtual void addSidePanel(const QString& title, QWidget* panel) = 0;
    /// The dock under the view, about 900 by 190 pixels.
    virtual void setBottomPanel(const QString& title, QWidget* panel) = 0;
    /// Shows `cover` in that dock, until it is null or the panel is raised.
    virtual void coverBottomPanel(QWidget* cover) = 0;
    /// Opens the dock that holds the widget, if the user closed it.
    virtual void raisePanel(QWidget* panel) = 0;
    /// Checkable, and in the View menu: gives the view the whole window, and brings the panels back.
    virtual QAction& viewAloneAction() = 0;

    /// What the present tool does, in the status bar until the next hint.
    virtual void setHint(const QString& text) = 0;
    /// A passing remark in the status bar.
    virtual void showMessage(const QString& text) = 0;
    /// Plain text that stays in a panel until it is dismissed. With no notes, the heading is a passing
    /// remark.
    virtual void showNotes(const QString& heading, const QStringList& notes) = 0;
    /// A message box that does not block the caller, with a button that selects the object.
    virtual void showError(const QString& heading, const Diagnostic& error) = 0;

    /// Opens untitled work, after asking about unsaved changes. False if the user keeps the old.
    virtual bool openUntitled(ProjectFile file) = 0;
    /// Takes the files, opened or dropped, that are not `*.truss`. `nameFilters` is as in a file dialog.
    virtual void setImporter(const QString& nameFilters, std::function<void(const QString& path)> import) = 0;
    /// Becomes "New from template" in the File menu and on the start screen.
    virtual void setTemplateAction(QAction* action) = 0;
    /// What Optimize does.
    virtual void startOptimizing() = 0;
};

} // namespace trussfront
