#include "ui/layouts/adopt_layout.h"

#include <QMessageBox>

#include "core/io/layouts/layout_adoption.h"
#include "core/model/setup/ids.h"
#include "ui/document/document.h"
#include "ui/document/workspace.h"
#include "ui/qt_text.h"

namespace trussfront {
namespace {

bool mayOverwriteModel(Workspace& workspace, const QString& name, const Project& model) {
    const Document& document = workspace.document();
    QStringList losses;
    if (const std::vector<std::string> edits = editsLostToLayout(document.project(), model); !edits.empty()) {
        losses << QObject::tr(
                      "Layouts are made from the brief, so your edits by hand will be overwritten: %1.")
                      .arg(toQt(listed(edits)));
    }
    if (briefHasChanged(*document.layouts(), document.project())) {
        losses << QObject::tr(
            "The brief has changed since this layout was made, and goes back to what it was.");
    }
    if (losses.isEmpty()) {
        return true;
    }
    losses << QObject::tr("Make %1 the model? Undo brings back the present one.").arg(name);
    QMessageBox box(QMessageBox::Question, "Trussfront", losses.join("\n\n"), QMessageBox::Cancel,
                    &workspace.dialogParent());
    box.setTextFormat(Qt::PlainText);
    box.addButton(QObject::tr("&Overwrite the model"), QMessageBox::AcceptRole);
    return box.exec() != QMessageBox::Cancel;
}

} // namespace

void adoptShownLayout(Workspace& workspace) {
    Document& document = workspace.document();
    const QString name = document.runName(document.shownRunIndex());
    Run run = *document.shownRun();
    const Project model = modelFromLayout(document.project(), run, document.shownDesign()->design);
    if (mayOverwriteModel(workspace, name, model)) {
        document.replaceModel(QObject::tr("Make layout the model"), model, std::move(run));
        workspace.showMessage(QObject::tr("%1 is now your model, with its front as a run.").arg(name));
    }
}

} // namespace trussfront
