#include "ui/editor/editor.h"

#include <QActionGroup>
#include <QBoxLayout>
#include <QMenu>
#include <QStackedWidget>
#include <QToolBar>
#include <QToolButton>

#include "ui/document/document.h"
#include "ui/document/workspace.h"
#include "ui/editor/clip_bar.h"
#include "ui/editor/edit_commands.h"
#include "ui/editor/look_commands.h"
#include "ui/editor/member_tool.h"
#include "ui/editor/restraint_tool.h"
#include "ui/editor/select_tool.h"
#include "ui/editor/stamp_tools.h"
#include "ui/editor/truss_view.h"
#include "ui/editor/view_controls.h"
#include "ui/widgets/actions.h"
#include "ui/widgets/icons.h"

namespace trussfront {

Editor::Editor(Workspace& workspace)
    : workspace_(workspace),
      centre_(new QWidget),
      view_(new TrussView(workspace.document())),
      strips_(new QStackedWidget),
      toolActions_(new QActionGroup(this)) {
    auto* top = new QHBoxLayout;
    top->setContentsMargins(6, 3, 6, 3);
    top->addWidget(strips_, 1);
    auto* layout = new QVBoxLayout(centre_);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(top);
    layout->addWidget(new ClipBar(*view_));
    layout->addWidget(view_, 1);
    // The strips must not keep the view from being made narrow.
    strips_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);

    QBoxLayout& selectStrip = addTool(*new SelectTool(*view_));
    for (Tool* tool :
         std::initializer_list<Tool*>{new NodeTool(*view_), new MemberTool(*view_), new SupportTool(*view_),
                                      new LoadTool(*view_), new RestraintTool(*view_)}) {
        addTool(*tool).addStretch(1);
    }
    workspace.menu(Menu::Model).addSeparator();
    auto* look = new LookCommands(workspace, *view_, this);
    QToolButton* showAll = buttonFor(&look->showAllAction(), Qt::ToolButtonTextOnly);
    showAll->setFocusPolicy(Qt::TabFocus);
    top->addWidget(showAll);
    showAll->hide();
    connect(&look->showAllAction(), &QAction::enabledChanged, showAll, &QWidget::setVisible);
    new ViewControls(workspace, *view_, selectStrip, *top, this);
    QToolButton* alone = buttonFor(&workspace.viewAloneAction());
    alone->setFocusPolicy(Qt::TabFocus); // The keys stay with the view.
    top->addWidget(alone);
    auto* commands = new EditCommands(workspace, *view_, this);
    commands->addToMenu(look->partActions());

    Document& document = workspace.document();
    QAction* restraint = toolActions_->actions().back();
    layout->insertWidget(1, newLateralHoldQuestion(document, *restraint));
    connect(&document, &Document::projectChanged, this, [this, &document, restraint] {
        restraint->setEnabled(document.project().dimensions == 2);
        if (!restraint->isEnabled() && view_->tool() == tools_.back()) {
            view_->setTool(*tools_.front());
        }
    });
    connect(view_, &TrussView::toolChanged, this, &Editor::followTool);
    connect(view_, &TrussView::escaped, this, &Editor::escape);
    connect(view_, &TrussView::menuRequested, commands, &EditCommands::showMenu);
    connect(&document, &Document::shownChanged, this, [this, &document] {
        if (!document.isShowingModel()) {
            view_->setTool(*tools_.front());
        }
    });
    connect(&document, &Document::wasReset, this, [this] {
        view_->setTool(*tools_.front());
        view_->setFocus();
    });
    view_->setTool(*tools_.front());
    workspace.setView(centre_, view_);
}

QBoxLayout& Editor::addTool(Tool& tool) {
    const ToolInfo& info = tool.info();
    auto* action = toolActions_->addAction(icon(info.id), info.name);
    action->setObjectName(info.id + "Tool");
    action->setCheckable(true);
    action->setToolTip(QString("%1 (%2)").arg(info.name, info.shortcut.toString(QKeySequence::NativeText)));
    action->setStatusTip(info.hint);
    addViewShortcut(*view_, *action, info.shortcut);
    connect(action, &QAction::triggered, this, [this, &tool] {
        if (&tool != tools_.front()) {
            workspace_.document().showModel();
        }
        view_->setTool(tool);
        view_->setFocus();
    });
    connect(&tool, &Tool::message, this, [this](const QString& text) { workspace_.showMessage(text); });
    workspace_.menu(Menu::Model).addAction(action);
    workspace_.toolBar().addAction(action);
    auto* button = qobject_cast<QToolButton*>(workspace_.toolBar().widgetForAction(action));
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    tools_ << &tool;

    auto* page = new QWidget;
    strips_->addWidget(page);
    auto* strip = new QHBoxLayout(page);
    strip->setContentsMargins({});
    strip->setSpacing(6);
    tool.addOptions(*strip);
    return *strip;
}

void Editor::followTool() {
    const auto index = static_cast<int>(tools_.indexOf(view_->tool()));
    strips_->setCurrentIndex(index);
    toolActions_->actions().at(index)->setChecked(true);
    workspace_.setHint(view_->tool()->info().hint);
}

void Editor::escape() {
    Document& document = workspace_.document();
    if (view_->tool() != tools_.front()) {
        view_->setTool(*tools_.front());
    } else if (!document.selection().empty()) {
        document.setSelection({});
    } else {
        document.showModel();
    }
}

} // namespace trussfront
