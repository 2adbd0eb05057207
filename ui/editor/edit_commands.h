#pragma once

#include <QKeySequence>
#include <QObject>
#include <QPoint>
#include <functional>

#include "core/model/editing/copying.h"

class QAction;
class QMenu;

namespace trussfront {

class Document;
class FormDialog;
class TrussView;
class Workspace;

/// The commands that act on the selected nodes and members, in the Edit and Model menus.
class EditCommands : public QObject {
public:
    EditCommands(Workspace& workspace, TrussView& view, QObject* parent);

    /// Puts these at the top of the menu on the right button.
    void addToMenu(const QList<QAction*>& actions);
    void showMenu(QPoint globalPosition);

private:
    enum class Needs { Nothing, Nodes, Selection, Members, PlaneModel, SpatialSelection };

    QAction* add(QMenu& menu, const char* name, const QString& text, void (EditCommands::*command)(),
                 Needs needs, const QKeySequence& shortcut = {});
    bool has(Needs needs) const;
    void addGroupMenu(QMenu& menu);

    // What is hidden is in none of these.
    Parts selected() const;
    Parts allInSight() const;
    /// What is selected, or with nothing selected, the whole model.
    Parts selectedOrAll() const;
    QString subjectText() const;
    void select(Parts parts);

    void cut();
    void copy();
    void paste();
    void remove();
    void selectAll();
    void selectFace();

    // These ask for their values in a dialog.
    void move();
    void mirror();
    void repeatAlong();
    void repeatAround();
    void split();
    void merge();
    void makeSpatial();

    /// Shows `change` in the view while the form is filled in, and keeps it, as one undo step, on OK.
    /// The parts that it returns become the selection.
    bool preview(FormDialog& form, const std::function<Parts(Project&)>& change);

    Workspace& workspace_;
    Document& document_;
    TrussView& view_;
    QMenu* contextMenu_;
};

} // namespace trussfront
