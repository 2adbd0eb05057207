#include <QCheckBox>
#include <QComboBox>
#include <QSpinBox>

#include "core/model/editing/drawing.h"
#include "core/model/setup/ids.h"
#include "ui/document/document.h"
#include "ui/document/workspace.h"
#include "ui/editor/edit_commands.h"
#include "ui/editor/form_dialog.h"
#include "ui/editor/truss_view.h"
#include "ui/panels/quantity_field.h"
#include "ui/qt_text.h"

namespace trussfront {
namespace {

Extent extentOfParts(const Project& project, const Parts& parts) {
    const std::vector<Vec3> positions = nodePositions(project);
    std::vector<Vec3> points;
    for (const int node : nodesOf(project, parts)) {
        points.push_back(positions[node]);
    }
    return extentOf(points);
}

const QCheckBox& addLoadsCheck(FormDialog& form) {
    return form.addCheck("withLoads",
                         QObject::tr("Copy supports and loads, except onto nodes that are shared"), true);
}

} // namespace

bool EditCommands::preview(FormDialog& form, const std::function<Parts(Project&)>& change) {
    const auto before = document_.snapshot();
    const Selection selection = document_.selection();
    const auto apply = [&] {
        Parts made;
        const std::optional<Diagnostic> problem =
            document_.tryEdit(form.windowTitle(), [&](Project& project) {
                project = *before;
                made = change(project);
            });
        form.setProblem(problem ? tr("This cannot be done: %1.").arg(toQt(problem->message)) : QString());
        if (!problem) {
            select(std::move(made));
        }
    };
    document_.beginGesture();
    const auto following = connect(&form, &FormDialog::changed, this, apply);
    apply();
    // Beside the view, so that the change can be seen.
    form.adjustSize();
    QPoint corner = view_.mapToGlobal(view_.rect().topRight());
    corner.setX(std::min(corner.x() + 8, view_.window()->geometry().right() - form.width() - 8));
    form.move(corner);
    const bool accepted = form.exec() == QDialog::Accepted;
    disconnect(following);
    if (accepted) {
        document_.endGesture();
    } else {
        document_.cancelGesture();
        document_.setSelection(selection);
    }
    return accepted;
}

void EditCommands::move() {
    const std::vector<int> nodes = nodesOf(document_.project(), selectedOrAll());
    FormDialog form(tr("Move"), tr("Moves %1.").arg(subjectText()), workspace_);
    const VectorFields shift = form.addVector("shift", tr("By"), {});
    preview(form, [&, parts = selected()](Project& project) {
        moveNodes(project, nodes, shift.value());
        return parts;
    });
}

void EditCommands::mirror() {
    const Parts parts = selectedOrAll();
    const Extent extent = extentOfParts(document_.project(), parts);
    FormDialog form(tr("Mirror"),
                    tr("Adds a mirror image of %1. Shape bounds are linked. Nodes on the mirror are shared "
                       "and keep their loads, so double any that stand for half a span.")
                        .arg(subjectText()),
                    workspace_);
    const QStringList axes{tr("Left to right, along x"), tr("Along y"), tr("Along z")};
    const QComboBox& axis = form.addChoice("axis", tr("Flip"), axes.first(document_.project().dimensions), 0);
    QuantityField& at = form.addLength("at", tr("Mirror at"), extent.high.x);
    const QCheckBox& withLoads = addLoadsCheck(form);
    connect(&axis, &QComboBox::currentIndexChanged, &form, [&](int chosen) {
        at.setValue(extent.high[chosen]);
        Q_EMIT form.changed();
    });
    preview(form, [&](Project& project) {
        return trussfront::mirror(project, parts, axis.currentIndex(), at.value(), {withLoads.isChecked()});
    });
}

void EditCommands::repeatAlong() {
    const Parts parts = selectedOrAll();
    const Extent extent = extentOfParts(document_.project(), parts);
    const Vec3 size = extent.high - extent.low;
    // A flat frame in a 3D model is most often repeated across its plane, and anything else end to end.
    const bool isFrame = document_.project().dimensions == 3 && size.y == 0 && size.x > 0;
    const double gap = roundSpacing(std::max(extent.diagonal() / 8, view_.gridSpacing()));
    FormDialog form(
        tr("Repeat along a vector"),
        tr("Adds copies of %1, each one step further on. Nodes that meet are joined.").arg(subjectText()),
        workspace_);
    const VectorFields step =
        form.addVector("step", tr("Step"), isFrame ? Vec3{0, gap} : Vec3{size.x > 0 ? size.x : gap});
    const QSpinBox& copies = form.addCount("copies", tr("Copies"), 1, 1);
    const QCheckBox& withLoads = addLoadsCheck(form);
    preview(form, [&](Project& project) {
        return trussfront::repeatAlong(project, parts, step.value(), copies.value(), {withLoads.isChecked()});
    });
}

void EditCommands::repeatAround() {
    const Parts parts = selectedOrAll();
    FormDialog form(tr("Repeat round an axis"),
                    tr("Adds copies of %1, each turned further, anticlockwise. Nodes that meet are joined.")
                        .arg(subjectText()),
                    workspace_);
    QComboBox& axis = form.addChoice("axis", tr("Axis"), {"x", "y", "z"}, 2);
    axis.setEnabled(document_.project().dimensions == 3);
    const VectorFields centre = form.addVector("centre", tr("Through"), {});
    const QSpinBox& copies = form.addCount("copies", tr("Copies"), 3, 1);
    const QCheckBox& fullTurn = form.addCheck("fullTurn", tr("Spread evenly round a full turn"), true);
    QuantityField& angle = form.addNumber("angle", tr("Angle (°)"), 90);
    const QCheckBox& withLoads = addLoadsCheck(form);
    preview(form, [&](Project& project) {
        angle.setEnabled(!fullTurn.isChecked());
        if (fullTurn.isChecked()) {
            angle.setValue(360.0 / (copies.value() + 1));
        }
        return trussfront::repeatAround(project, parts, axis.currentIndex(), centre.value(), angle.value(),
                                        copies.value(), {withLoads.isChecked()});
    });
}

void EditCommands::split() {
    const std::vector<int> members = selected().members;
    FormDialog form(
        tr("Split members"),
        tr("Divides each selected member into equal pieces. Brace the new nodes: a pin between two "
           "members in line is a mechanism."),
        workspace_);
    const QSpinBox& pieces = form.addCount("pieces", tr("Pieces"), 2, 2);
    preview(form, [&](Project& project) { return splitMembers(project, members, pieces.value()); });
}

void EditCommands::merge() {
    const double size = extentOf(nodePositions(document_.project())).diagonal();
    FormDialog form(tr("Merge coincident nodes"),
                    tr("Joins nodes that lie together, anywhere in the model. Their supports and loads are "
                       "kept, and members that are then doubled go."),
                    workspace_);
    const QuantityField& tolerance =
        form.addLength("tolerance", tr("Closer than"), roundSpacing(2e-5 * size + 1e-6));
    int merged = 0;
    const bool accepted = preview(form, [&](Project& project) {
        merged = mergeCoincidentNodes(project, tolerance.value());
        return Parts{};
    });
    if (accepted) {
        workspace_.showMessage(merged == 0 ? tr("No nodes lie that close together")
                                           : tr("Merged %1 into others").arg(toQt(counted(merged, "node"))));
    }
}

void EditCommands::makeSpatial() {
    FormDialog form(tr("Make 3D"),
                    tr("Stands the truss up in the x–z plane, with z upwards. Its supports and lateral "
                       "restraints then hold y; "
                       "its other nodes need bracing along y."),
                    workspace_);
    const QCheckBox& held =
        form.addCheck("holdInPlane", tr("Hold every node along y, so that the forces stay the same"), false);
    preview(form, [&](Project& project) {
        trussfront::makeSpatial(project, held.isChecked());
        return Parts{};
    });
}

} // namespace trussfront
