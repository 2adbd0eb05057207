#include "ui/panels/setup_panels.h"

#include <QBoxLayout>
#include <QLineEdit>
#include <QMenu>

#include "ui/briefs/brief_actions.h"
#include "ui/document/document.h"
#include "ui/document/workspace.h"
#include "ui/panels/panel_subject.h"
#include "ui/panels/problem_monitor.h"
#include "ui/panels/properties_panel.h"
#include "ui/panels/setup_checklist.h"
#include "ui/panels/setup_commands.h"
#include "ui/panels/setup_tabs.h"
#include "ui/widgets/icons.h"

namespace trussfront {
namespace {

QWidget* makeSideColumn(QWidget* brief, QWidget* checklist, QWidget* properties) {
    auto* rule = new QFrame;
    rule->setFixedHeight(1);
    rule->setAutoFillBackground(true);
    rule->setBackgroundRole(QPalette::Mid);
    auto* inset = new QHBoxLayout;
    inset->setContentsMargins(6, 0, 4, 6);
    inset->addWidget(checklist);
    auto* column = new QWidget;
    auto* layout = new QVBoxLayout(column);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(brief);
    layout->addLayout(inset);
    layout->addWidget(rule);
    layout->addWidget(properties, 1);
    return column;
}

} // namespace

SetupPanels::SetupPanels(Workspace& workspace) {
    Document& document = workspace.document();
    // The window's widgets use these three, and outlive this object, but not the document.
    auto* subject = new PanelSubject(workspace, &document);
    auto* monitor = new ProblemMonitor(document, &document);
    auto* commands = new SetupCommands(*subject, &document);
    auto* tabs = new SetupTabs(*subject, *commands, *monitor);
    auto* checklist = new SetupChecklist(document, *monitor);
    auto* properties = new PropertiesPanel(*subject);
    QWidget* column = makeSideColumn(newBriefRow(workspace), checklist, properties);
    workspace.addSidePanel(tr("Model setup"), column);
    workspace.setBottomPanel(tr("Tables"), tabs);

    const auto show = [&workspace, tabs](ObjectRef object) {
        workspace.raisePanel(tabs);
        tabs->showObject(object);
    };
    connect(&document, &Document::revealed, tabs, show);
    connect(commands, &SetupCommands::made, tabs, [&document, show](ObjectRef object) {
        object.index == kNone ? show(object) : document.reveal(object);
    });
    connect(checklist, &SetupChecklist::chosen, tabs, [&workspace, tabs](SetupStep step, bool hasProblem) {
        workspace.raisePanel(tabs);
        if (hasProblem) {
            tabs->showTab(SetupTabs::Problems);
        } else {
            tabs->showStep(step);
        }
    });

    QAction* title = workspace.menu(Menu::Model).addAction(icon("edit"), tr("&Title and notes"));
    title->setObjectName("editTitle");
    connect(title, &QAction::triggered, properties, [&workspace, &document, properties] {
        document.setSelection({});
        workspace.raisePanel(properties);
        properties->showAll();
        if (auto* field = properties->findChild<QLineEdit*>("Title")) {
            field->selectAll();
            field->setFocus();
        }
    });
    QMenu& optimize = workspace.menu(Menu::Optimize);
    optimize.addAction(tr("&Goals"), tabs, [show] { show({ObjectKind::Objective}); })
        ->setObjectName("showGoals");
    optimize
        .addAction(icon("settings"), tr("Ad&vanced settings"), tabs,
                   [show] { show({ObjectKind::Optimizer}); })
        ->setObjectName("showAdvanced");
}

} // namespace trussfront
