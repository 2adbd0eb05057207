#include "ui/editor/edit_commands.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QMenu>
#include <QMimeData>

#include "core/model/editing/drawing.h"
#include "core/model/setup/faces.h"
#include "core/model/setup/ids.h"
#include "core/model/setup/removal.h"
#include "core/model/unit_conversion.h"
#include "ui/document/document.h"
#include "ui/document/workspace.h"
#include "ui/editor/truss_view.h"
#include "ui/editor/view_controls.h"
#include "ui/qt_text.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/messages.h"

namespace trussfront {
namespace {

/// The data is a project file of only the copied parts.
constexpr const char* kPartsMimeType = "application/x-trussfront-parts";

QString partsText(const Parts& parts) {
    std::vector<std::string> counts;
    for (const auto& [count, noun] :
         {std::pair{countOf(parts.nodes), "node"}, {countOf(parts.members), "member"}}) {
        if (count > 0) {
            counts.push_back(counted(count, noun));
        }
    }
    return toQt(listed(counts));
}

/// The first of 0, 1, 2… steps at which the fragment lands on no node, so that it can be dragged away whole.
Vec3 shiftToFreePlace(const Project& project, const Project& fragment, Vec3 step) {
    const std::vector<Vec3> positions = nodePositions(project);
    PointIndex taken(coincidenceTolerance(positions));
    for (const Vec3& position : positions) {
        taken.add(position, 0);
    }
    Vec3 shift;
    const auto collides = [&](const Node& node) { return taken.find(node.at + shift) != kNone; };
    for (int steps = 1; steps < 1000 && std::ranges::any_of(fragment.nodes, collides); ++steps) {
        shift = steps * step;
    }
    return shift;
}

} // namespace

EditCommands::EditCommands(Workspace& workspace, TrussView& view, QObject* parent)
    : QObject(parent),
      workspace_(workspace),
      document_(workspace.document()),
      view_(view),
      contextMenu_(new QMenu(&view)) {
    QMenu& edit = workspace.menu(Menu::Edit);
    edit.addSeparator();
    add(edit, "cut", tr("Cu&t"), &EditCommands::cut, Needs::Selection, QKeySequence::Cut);
    add(edit, "copy", tr("&Copy"), &EditCommands::copy, Needs::Selection, QKeySequence::Copy)
        ->setIcon(icon("copy"));
    add(edit, "paste", tr("&Paste"), &EditCommands::paste, Needs::Nothing, QKeySequence::Paste)
        ->setIcon(icon("paste"));
    QAction* removal =
        add(edit, "delete", tr("&Delete"), &EditCommands::remove, Needs::Selection, Qt::Key_Delete);
    removal->setIcon(icon("delete"));
    removal->setShortcuts({Qt::Key_Delete, Qt::Key_Backspace});
    for (QMenu* menu : {&edit, contextMenu_}) {
        menu->addSeparator();
    }
    add(edit, "selectAll", tr("Select &all"), &EditCommands::selectAll, Needs::Nodes,
        QKeySequence::SelectAll);
    add(edit, "selectFace", tr("Select &face"), &EditCommands::selectFace, Needs::SpatialSelection,
        Qt::CTRL | Qt::SHIFT | Qt::Key_A);
    addGroupMenu(edit);
    contextMenu_->addSeparator();

    QMenu& model = workspace.menu(Menu::Model);
    add(model, "move", tr("Mo&ve…"), &EditCommands::move, Needs::Nodes);
    add(model, "mirror", tr("M&irror…"), &EditCommands::mirror, Needs::Nodes)->setIcon(icon("mirror"));
    add(model, "repeatAlong", tr("&Repeat along a vector…"), &EditCommands::repeatAlong, Needs::Nodes);
    add(model, "repeatAround", tr("Repeat round an a&xis…"), &EditCommands::repeatAround, Needs::Nodes);
    add(model, "split", tr("S&plit members…"), &EditCommands::split, Needs::Members);
    add(model, "merge", tr("Merge &coincident nodes…"), &EditCommands::merge, Needs::Nodes);
    add(model, "makeSpatial", tr("Make &3D…"), &EditCommands::makeSpatial, Needs::PlaneModel)
        ->setIcon(icon("cube"));
    model.addSeparator();
}

QAction* EditCommands::add(QMenu& menu, const char* name, const QString& text,
                           void (EditCommands::*command)(), Needs needs, const QKeySequence& shortcut) {
    QAction* action = menu.addAction(text, this, [this, command] {
        // What is about to change must be in sight.
        document_.showModel();
        (this->*command)();
    });
    action->setObjectName(QString(name) + "Action");
    addViewShortcut(view_, *action, shortcut);
    contextMenu_->addAction(action);
    const auto enable = [this, action, needs] { action->setEnabled(has(needs)); };
    connect(&document_, &Document::selectionChanged, action, enable);
    connect(&document_, &Document::projectChanged, action, enable);
    connect(&view_.visibility(), &Visibility::changed, action, enable);
    enable();
    return action;
}

bool EditCommands::has(Needs needs) const {
    const Parts selection = selected();
    switch (needs) {
    case Needs::Nodes:
        return !document_.project().nodes.empty();
    case Needs::Selection:
        return !selection.nodes.empty() || !selection.members.empty();
    case Needs::Members:
        return !selection.members.empty();
    case Needs::PlaneModel:
        return document_.project().dimensions == 2;
    case Needs::SpatialSelection:
        return document_.project().dimensions == 3 && !(selection.nodes.empty() && selection.members.empty());
    case Needs::Nothing:
        break;
    }
    return true;
}

void EditCommands::addGroupMenu(QMenu& menu) {
    QMenu* groups = menu.addMenu(tr("Select &group"));
    groups->setObjectName("selectGroupMenu");
    contextMenu_->addMenu(groups);
    connect(groups, &QMenu::aboutToShow, this, [this, groups] {
        groups->clear();
        for (int g = 0; g < countOf(document_.project().groups); ++g) {
            groups->addAction(plainActionText(toQt(document_.project().groups[g].id)), this, [this, g] {
                document_.setSelection(selectionOf(document_.project(), {ObjectKind::Group, g}));
            });
        }
        if (groups->isEmpty()) {
            groups->addAction(tr("There are no groups yet"))->setEnabled(false);
        }
    });
}

void EditCommands::addToMenu(const QList<QAction*>& actions) {
    QAction* first = contextMenu_->actions().front();
    contextMenu_->insertActions(first, actions);
    contextMenu_->insertSeparator(first);
}

void EditCommands::showMenu(QPoint globalPosition) {
    const Hit hit = view_.picker().hitAt(view_.mapFromGlobal(globalPosition));
    const Parts parts = selected();
    const bool isSelected = std::ranges::binary_search(parts.nodes, hit.node) ||
                            std::ranges::binary_search(parts.members, hit.member);
    if (hit != Hit{} && !isSelected && view_.showsModelsParts()) {
        select({{hit.node}, {hit.member}});
    }
    contextMenu_->popup(globalPosition);
}

Parts EditCommands::selected() const {
    return view_.visibility().visibleSelection();
}

Parts EditCommands::allInSight() const {
    return view_.visibility().visibleAmong(partsOtherThan(document_.project(), {}));
}

Parts EditCommands::selectedOrAll() const {
    return has(Needs::Selection) ? selected() : allInSight();
}

QString EditCommands::subjectText() const {
    if (has(Needs::Selection)) {
        return tr("the selection");
    }
    return view_.visibility().hidesAnything() ? tr("all that is not hidden") : tr("the whole model");
}

void EditCommands::select(Parts parts) {
    document_.setSelection({std::move(parts.nodes), std::move(parts.members)});
}

void EditCommands::selectAll() {
    select(allInSight());
}

void EditCommands::selectFace() {
    try {
        select(view_.visibility().visibleAmong(flatFaceOf(document_.project(), selected())));
        workspace_.showMessage(tr("Selected %1").arg(partsText(selected())));
    } catch (const InputError& error) {
        workspace_.showMessage(asSentence(error.what()));
    }
}

void EditCommands::cut() {
    copy();
    remove();
}

void EditCommands::copy() {
    const Project fragment = extract(document_.project(), selected());
    auto* data = new QMimeData;
    data->setData(kPartsMimeType, QByteArray::fromStdString(serializeProject({fragment})));
    QGuiApplication::clipboard()->setMimeData(data);
    workspace_.showMessage(tr("Copied %1").arg(partsText(partsOtherThan(fragment, {}))));
}

void EditCommands::paste() {
    const QMimeData* data = QGuiApplication::clipboard()->mimeData();
    if (data == nullptr || !data->hasFormat(kPartsMimeType)) {
        workspace_.showMessage(
            tr("The clipboard holds no nodes or members. Rows of a spreadsheet go into a table."));
        return;
    }
    const Vec3 step = view_.gridSpacing() * WorkPlane{view_.facingAxis()}.vector(1, 1);
    Parts placed;
    const bool done = document_.edit(tr("Paste"), [&](Project& project) {
        Project fragment =
            convertUnits(parseProject(data->data(kPartsMimeType).toStdString()).file.project, project.units);
        if (fragment.dimensions > project.dimensions) {
            throw InputError("the clipboard holds parts of a 3D model. Make this model 3D first");
        }
        if (project.dimensions == 3) {
            // What held a plane truss sideways is now for this model's members to do.
            fragment.listsLateralRestraints = false;
            trussfront::makeSpatial(fragment, false);
        }
        const Transform transform = translation(shiftToFreePlace(project, fragment, step));
        placed = trussfront::paste(project, fragment, {&transform, 1}, {.linkShape = false});
    });
    if (done) {
        workspace_.showMessage(
            tr("Pasted %1. Drag them into place, then merge coincident nodes.").arg(partsText(placed)));
        select(std::move(placed));
    }
}

void EditCommands::remove() {
    Parts parts = selected();
    // A node would take its hidden members with it, unseen.
    const int spared = view_.visibility().spareNodesOfHiddenMembers(parts);
    const QString kept =
        spared == 0 ? QString() : tr("Kept %1 that hidden members need.").arg(toQt(counted(spared, "node")));
    if (parts == Parts{}) {
        workspace_.showMessage(kept);
        return;
    }
    std::vector<ObjectRef> objects = refsTo(ObjectKind::Node, parts.nodes);
    std::ranges::copy(refsTo(ObjectKind::Member, parts.members), std::back_inserter(objects));
    const QString besides = toQt(describeRemoval(document_.project(), objects));
    if (document_.edit(tr("Delete %1").arg(partsText(parts)),
                       [&](Project& project) { removeObjects(project, objects); })) {
        const QString deleted = besides.isEmpty()
                                    ? tr("Deleted %1").arg(partsText(parts))
                                    : tr("Deleted %1, and also %2").arg(partsText(parts), besides);
        workspace_.showMessage(kept.isEmpty() ? deleted : deleted + ". " + kept);
    }
}

} // namespace trussfront
