#pragma once

#include <QKeySequence>
#include <QObject>

#include "ui/scene/scene.h"

class QAction;
class QBoxLayout;
class QMenu;
class QToolButton;

namespace trussfront {

class TrussView;
class Workspace;

/// Gives an action a shortcut that works only while the view has the focus, so that the key keeps its
/// meaning in tables and fields.
void addViewShortcut(TrussView& view, QAction& action, const QKeySequence& shortcut);

/// A flat button that opens the menu, with the menu's title, icon and tooltip.
QToolButton* newMenuButton(const QString& name, QMenu& menu);

/// How the truss is drawn: the list of cases, the buttons over the view, and their entries in the View menu.
class ViewControls : public QObject {
public:
    /// `selectStrip` is shown with the Select tool, and `everyStrip` with all of them.
    ViewControls(Workspace& workspace, TrussView& view, QBoxLayout& selectStrip, QBoxLayout& everyStrip,
                 QObject* parent);

private:
    void addCaseList();
    void addBuckledAction(QMenu& menu);
    QAction* addSectionsAction();
    QMenu& addColourMenu();
    QMenu& addShowMenu();
    QMenu& addMotionMenu();
    void addModes(QMenu& menu);
    QMenu& addGridMenu();
    void addBackButton(QBoxLayout& strip);

    /// A checkable action that sets one of the view's options to `on`, and when it is unchecked, to `off`.
    template <typename Value>
    QAction* addOption(QMenu& menu, const QString& text, Value SceneOptions::*option, Value on, Value off);

    Workspace& workspace_;
    TrussView& view_;
};

} // namespace trussfront
