#include "ui/compare/compare_actions.h"

#include <QAction>
#include <QMenu>

#include "ui/compare/alternatives_panel.h"
#include "ui/compare/compare_dialog.h"
#include "ui/document/document.h"
#include "ui/document/workspace.h"
#include "ui/layouts/ranking_panel.h"
#include "ui/widgets/actions.h"

namespace trussfront {

CompareActions::CompareActions(Workspace& workspace) : workspace_(workspace) {
    QMenu& menu = workspace.menu(Menu::Optimize);
    menu.addSeparator();
    QAction* alternatives = addCommand(
        menu,
        {"findAlternatives",
         tr("Find &alternatives…"),
         "search",
         {},
         tr("Find clearly different trusses that are as stiff as the design on show, and nearly as light")},
        this, &CompareActions::openAlternatives);
    alternatives->setPriority(QAction::LowPriority);
    alternatives->setEnabled(false);
    workspace.addDesignAction(alternatives);
    addCommand(menu,
               {"compareMethods",
                tr("Compare &methods…"),
                "compare",
                {},
                tr("Run several algorithms on this model, or overlay saved runs")},
               this, &CompareActions::openComparison);

    Document* document = &workspace.document();
    connect(document, &Document::shownChanged, this,
            [=] { alternatives->setEnabled(!document->isShowingModel()); });
    connect(document, &Document::wasReset, this, &CompareActions::closeDialogs);
}

CompareActions::~CompareActions() {
    delete comparison_;
    delete alternatives_;
}

void CompareActions::openComparison() {
    if (!comparison_) {
        comparison_ = new CompareDialog(workspace_.document(), &workspace_.dialogParent());
        connect(comparison_, &CompareDialog::reportRequested, this, &CompareActions::openReport);
    }
    comparison_->show();
    comparison_->raise();
    comparison_->activateWindow();
}

void CompareActions::openAlternatives() {
    closeAlternatives();
    alternatives_ = new AlternativesPanel(workspace_.document(), &workspace_.dialogParent());
    connect(alternatives_, &AlternativesPanel::reportRequested, this, &CompareActions::openReport);
    connect(alternatives_, &AlternativesPanel::finished, this, &CompareActions::closeAlternatives);
    workspace_.coverBottomPanel(alternatives_);
}

void CompareActions::closeAlternatives() {
    if (!alternatives_) {
        return;
    }
    if (!alternatives_->isHidden()) {
        const bool isOfLayouts = workspace_.document().currentLayout() != kNone;
        workspace_.coverBottomPanel(isOfLayouts ? workspace_.dialogParent().findChild<RankingPanel*>()
                                                : nullptr);
    }
    alternatives_->disconnect(this);
    alternatives_->deleteLater(); // It may be in the middle of a click.
    alternatives_.clear();
}

void CompareActions::closeDialogs() {
    delete comparison_;
    closeAlternatives();
}

void CompareActions::openReport() {
    if (auto* report = workspace_.dialogParent().findChild<QAction*>("report")) {
        report->trigger();
    }
}

} // namespace trussfront
