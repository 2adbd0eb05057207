#include "ui/briefs/brief_actions.h"

#include <QBoxLayout>
#include <QLabel>
#include <QMenu>
#include <QToolButton>

#include "core/design/brief_project.h"
#include "core/model/templates/brief_text.h"
#include "ui/briefs/brief_dialog.h"
#include "ui/document/document.h"
#include "ui/document/workspace.h"
#include "ui/qt_text.h"
#include "ui/widgets/actions.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/messages.h"

namespace trussfront {
namespace {

void startFromTemplate(Workspace& workspace) {
    BriefDialog dialog(workspace.document().project().units, &workspace.dialogParent());
    if (dialog.exec() == QDialog::Accepted) {
        workspace.openUntitled({dialog.project()});
    }
}

void changeBrief(Workspace& workspace) {
    commitTyping();
    Document& document = workspace.document();
    if (!document.project().brief) {
        return;
    }
    BriefDialog dialog(document.project().units, &workspace.dialogParent());
    try {
        dialog.reopen(document.project());
    } catch (const InputError& error) {
        workspace.showError(QObject::tr("The brief in this file cannot be used"), {.message = error.what()});
        return;
    }
    if (dialog.exec() == QDialog::Accepted) {
        document.setSelection({});
        document.edit(QObject::tr("Change the brief"),
                      [&](Project& project) { project = withNewBrief(project, dialog.project()); });
    }
}

} // namespace

BriefActions::BriefActions(Workspace& workspace) {
    auto* fromTemplate = new QAction(icon("template"), tr("New from &template…"), &workspace.dialogParent());
    fromTemplate->setObjectName("newFromTemplate");
    fromTemplate->setShortcut(tr("Ctrl+T"));
    connect(fromTemplate, &QAction::triggered, this, [&workspace] { startFromTemplate(workspace); });
    workspace.setTemplateAction(fromTemplate);

    QAction* change = addCommand(workspace.menu(Menu::Model),
                                 {"editBrief",
                                  tr("Change the &brief…"),
                                  "template",
                                  {},
                                  tr("Make the truss anew for another span, spacing or load")},
                                 this, [&workspace] { changeBrief(workspace); });
    const Document& document = workspace.document();
    const auto follow = [change, &document] { change->setVisible(document.project().brief.has_value()); };
    connect(&document, &Document::projectChanged, this, follow);
    follow();
}

QWidget* newBriefRow(Workspace& workspace) {
    QLabel* headline = plainLabel();
    headline->setObjectName("briefHeadline");
    headline->setWordWrap(true);
    auto* change = new QToolButton;
    change->setObjectName("editBriefButton");
    change->setText(QObject::tr("Brief…"));
    change->setToolTip(QObject::tr("Change the span, spacing, loads or anything else in the brief"));
    QObject::connect(change, &QToolButton::clicked, change, [&workspace] { changeBrief(workspace); });
    auto* row = new QWidget;
    auto* layout = new QHBoxLayout(row);
    layout->setContentsMargins(10, 4, 4, 6);
    layout->addWidget(headline, 1);
    layout->addWidget(change);
    const Document& document = workspace.document();
    QObject::connect(&document, &Document::projectChanged, row, [row, headline, &document] {
        const Project& project = document.project();
        row->setVisible(project.brief.has_value());
        if (project.brief) {
            // The spacing has a field just below, and the loads follow that.
            Brief brief = *project.brief;
            brief.spacing = project.spacing.value_or(brief.spacing);
            headline->setText(toQt(briefHeadline(brief, project.units)));
        }
    });
    row->hide();
    return row;
}

} // namespace trussfront
