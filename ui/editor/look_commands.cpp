#include "ui/editor/look_commands.h"

#include <QMenu>
#include <QToolBar>
#include <QToolButton>

#include "ui/document/document.h"
#include "ui/document/workspace.h"
#include "ui/editor/truss_view.h"
#include "ui/editor/view_controls.h"
#include "ui/widgets/actions.h"
#include "ui/widgets/help_request.h"
#include "ui/widgets/icons.h"

namespace trussfront {
namespace {

ClipBox clipBoxRound(const Project& project, const Parts& parts) {
    const std::vector<Vec3> positions = nodePositions(project);
    std::vector<Vec3> inside;
    std::ranges::transform(nodesOf(project, parts), std::back_inserter(inside),
                           [&](int node) { return positions[node]; });
    const Extent whole = extentOf(positions);
    const Extent part = extentOf(inside);
    ClipBox box;
    for (int axis = 0; axis < 3 && !inside.empty(); ++axis) {
        if (const double size = whole.high[axis] - whole.low[axis]; size > 0) {
            box.low[axis] = (part.low[axis] - whole.low[axis]) / size;
            box.high[axis] = (part.high[axis] - whole.low[axis]) / size;
        }
    }
    return box;
}

} // namespace

LookCommands::LookCommands(Workspace& workspace, TrussView& view, QObject* parent)
    : QObject(parent), workspace_(workspace), view_(view), lookMenu_(new QMenu(tr("Look"), &view)) {
    lookMenu_->setIcon(icon("eye"));
    lookMenu_->setToolTip(tr("Turn the truss, zoom to a part, or hide the rest"));
    QToolBar& bar = workspace.toolBar();
    bar.addSeparator();
    bar.addWidget(newMenuButton("lookButton", *lookMenu_));
    addViewpoints();

    QMenu& menu = workspace.menu(Menu::View);
    QAction* fit = menu.addAction(icon("fit"), tr("&Fit"), tr("Ctrl+0"), &view_, &TrussView::fit);
    fit->setObjectName("fitView");
    fit->setToolTip(tr("Fit the truss in the view (Ctrl+0)"));
    bar.addAction(fit);
    menu.addAction(tr("Zoom &in"), QKeySequence::ZoomIn, this, [this] { view_.zoom(1.25); });
    menu.addAction(tr("Zoom &out"), QKeySequence::ZoomOut, this, [this] { view_.zoom(0.8); });
    addPartActions();
    menu.addSeparator();
    lookMenu_->addSeparator();
    addHelpCommand(*lookMenu_, view_);
}

void LookCommands::addViewpoints() {
    const std::array names{tr("F&ront"), tr("Sid&e"), tr("&Top"), tr("&3D")};
    for (int i = 0; i < countOf(names); ++i) {
        QAction* action = lookMenu_->addAction(names[i], tr("Ctrl+%1").arg(i + 1), this,
                                               [this, i] { view_.look(static_cast<Viewpoint>(i)); });
        workspace_.menu(Menu::View).addAction(action);
        const auto offer = [this, action] {
            action->setVisible(view_.document().shown().project->dimensions == 3);
        };
        connect(&view_.document(), &Document::shownChanged, action, offer);
        offer();
    }
    lookMenu_->addSeparator();
}

QAction* LookCommands::addViewCommand(const QString& name, const QString& text, const QKeySequence& key,
                                      const QString& help) {
    QAction* action = addCommand(*lookMenu_, {name, text, {}, key, help});
    addViewShortcut(view_, *action, key);
    workspace_.menu(Menu::View).addAction(action);
    return action;
}

void LookCommands::addPartActions() {
    Visibility& visibility = view_.visibility();
    QAction* zoom = addViewCommand("zoomToSelection", tr("&Zoom to selection"), Qt::Key_Z,
                                   tr("Fill the view with the selection, and turn about it"));
    workspace_.menu(Menu::View).addSeparator();
    QAction* isolate = addViewCommand("isolate", tr("Iso&late"), Qt::Key_I, tr("Hide all but the selection"));
    QAction* hide = addViewCommand("hideSelection", tr("Hi&de"), Qt::Key_H, tr("Hide the selection"));
    QAction* clip = addViewCommand("clipBox", tr("Clipping &box"), Qt::Key_C,
                                   tr("Show only the members that lie inside a box"));
    QAction* showAll = addViewCommand("showAll", tr("Show &all"), Qt::SHIFT | Qt::Key_H,
                                      tr("Show again all that is hidden"));
    clip->setCheckable(true);
    partActions_ = {zoom, isolate, hide, showAll};
    connect(zoom, &QAction::triggered, &view_, &TrussView::zoomToSelection);
    connect(isolate, &QAction::triggered, this, [this] {
        view_.visibility().isolateSelection();
        view_.fit();
    });
    connect(hide, &QAction::triggered, &visibility, &Visibility::hideSelection);
    connect(clip, &QAction::triggered, this, &LookCommands::toggleClipBox);
    connect(showAll, &QAction::triggered, &view_, &TrussView::showAll);

    const auto enable = [this, zoom, isolate, hide, clip, showAll] {
        const Visibility& now = view_.visibility();
        for (QAction* action : {zoom, isolate, hide}) {
            action->setEnabled(now.visibleSelection() != Parts{} && view_.showsModelsParts());
        }
        clip->setChecked(now.clipBox().has_value());
        showAll->setEnabled(now.hidesAnything() || now.clipBox());
    };
    connect(&visibility, &Visibility::changed, this, enable);
    connect(&view_.document(), &Document::selectionChanged, this, enable);
    enable();
}

/// A new box lies round the selection, or round everything.
void LookCommands::toggleClipBox(bool on) {
    Visibility& visibility = view_.visibility();
    const Parts parts = view_.showsModelsParts() ? visibility.selectionWithMembers() : Parts{};
    visibility.setClipBox(on ? std::optional(clipBoxRound(view_.document().project(), parts)) : std::nullopt);
}

} // namespace trussfront
