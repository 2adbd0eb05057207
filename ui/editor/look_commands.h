#pragma once

#include <QKeySequence>
#include <QObject>

class QAction;
class QMenu;

namespace trussfront {

class TrussView;
class Workspace;

/// Where the truss is seen from, and how much of it: the top of the View menu, and the Look button.
class LookCommands : public QObject {
public:
    LookCommands(Workspace& workspace, TrussView& view, QObject* parent);

    /// Zoom to selection, Isolate, Hide and Show all, for the menu on the right button.
    const QList<QAction*>& partActions() const { return partActions_; }
    QAction& showAllAction() const { return *partActions_.back(); }

private:
    void addViewpoints();
    void addPartActions();
    /// In both menus, with a key that works while the view has the focus.
    QAction* addViewCommand(const QString& name, const QString& text, const QKeySequence& key,
                            const QString& help);
    void toggleClipBox(bool on);

    Workspace& workspace_;
    TrussView& view_;
    QMenu* lookMenu_;
    QList<QAction*> partActions_;
};

} // namespace trussfront
