#include "ui/results/inspector.h"

#include <QMenu>
#include <QMessageBox>
#include <QScrollBar>
#include <QTabWidget>
#include <QTextBrowser>
#include <QToolButton>
#include <QVBoxLayout>
#include <algorithm>

#include "core/analysis/checks/check_scope.h"
#include "ui/document/document.h"
#include "ui/document/workspace.h"
#include "ui/layouts/adopt_layout.h"
#include "ui/qt_text.h"
#include "ui/results/check_pages.h"
#include "ui/results/design_summary.h"
#include "ui/results/design_text.h"
#include "ui/results/joint_page.h"
#include "ui/results/pins_page.h"
#include "ui/results/result_rows.h"
#include "ui/results/stability_page.h"
#include "ui/scene/scene_values.h"
#include "ui/widgets/actions.h"
#include "ui/widgets/elided_label.h"
#include "ui/widgets/refresh.h"
#include "ui/widgets/theme.h"

namespace trussfront {
namespace {

QTextBrowser* textPage(const QString& name, const QString& accessibleName) {
    auto* page = new QTextBrowser;
    page->setObjectName(name);
    page->setAccessibleName(accessibleName);
    page->setFrameShape(QFrame::NoFrame);
    page->setOpenLinks(false);
    page->setTabChangesFocus(true);
    page->document()->setDocumentMargin(8);
    page->document()->setDefaultStyleSheet(kCheckPageStyle);
    return page;
}

void setPageKeepingPlace(QTextBrowser& page, const QString& html) {
    const int place = page.verticalScrollBar()->value();
    page.setHtml(html);
    page.verticalScrollBar()->setValue(place);
}

int mostUtilizedMember(const Analysis& analysis) {
    return static_cast<int>(std::ranges::max_element(analysis.members, {}, &LimitUse::utilization) -
                            analysis.members.begin());
}

} // namespace

Inspector::Inspector(Workspace& workspace, const RunVerdicts& verdicts, const PinVerdicts& pinVerdicts)
    : workspace_(workspace),
      document_(workspace.document()),
      verdicts_(verdicts),
      tabs_(new QTabWidget),
      sizes_(new SortableTable("sizeTable", tr("Sizes and shape"))),
      members_(new SortableTable("memberResultTable", tr("Member results"))),
      check_(textPage("checkPage", tr("Worked check"))),
      joints_(new JointPage),
      stability_(new StabilityPage),
      limits_(textPage("limitsPage", tr("Limits"))),
      front_(new SortableTable("frontTable", tr("Designs on the front"))),
      pins_(new PinsPage(workspace, pinVerdicts)),
      notChecked_(new ElidedLabel),
      buttons_(new QHBoxLayout),
      more_(new QMenu(this)),
      pin_(addCommand(*this,
                      {"pin", tr("&Pin"), "pin", Qt::CTRL | Qt::Key_K,
                       tr("Keep this design in the project, to compare and to report")},
                      this, &Inspector::togglePin)),
      apply_(addCommand(
          *this,
          {"apply", tr("&Apply to model"), "apply", {}, tr("Give your model this design's sizes and shape")},
          this, &Inspector::applyToModel)) {
    buildTabs();
    notChecked_->setObjectName("notChecked");
    notChecked_->setContentsMargins(8, 4, 8, 0);
    notChecked_->setWordWrap(true);
    QFont small = font();
    small.setPointSizeF(0.85 * small.pointSizeF());
    notChecked_->setFont(small);
    setTone(*notChecked_, Tone::Muted);

    auto* summary = new DesignSummary(document_);
    connect(summary, &DesignSummary::stabilityLimitWanted, this, &Inspector::stabilityLimitWanted);
    connect(summary, &DesignSummary::doubtsWanted, this, [this] {
        tabs_->setCurrentWidget(limits_);
        limits_->verticalScrollBar()->setValue(0);
    });

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(0);
    column->addWidget(summary);
    column->addWidget(tabs_, 1);
    column->addWidget(notChecked_);
    column->addLayout(buildButtons());

    refreshOn(this, &Inspector::refresh, &document_, &Document::shownChanged, &Document::runsChanged);
    connect(&document_, &Document::selectionChanged, this, &Inspector::followSelection);
    connect(&document_, &Document::wasReset, this, [this] {
        member_ = joint_ = kNone;
        document_.showBuckling(stabilityIsOpen_);
    });
    connect(&verdicts, &RunVerdicts::changed, this, [this] {
        if (tabs_->currentWidget() == front_) {
            fillFrontTable();
        }
    });
    refresh();
}

QLayout* Inspector::buildButtons() {
    addDesignAction(pin_);
    addDesignAction(apply_);
    more_->setObjectName("designMenu");
    more_->addAction(pins_->sideBySideAction());
    QToolButton* more = buttonFor(addCommand(*this, {"moreForDesign", tr("More for this design"), "more"}));
    connect(more, &QToolButton::clicked, more_, [this, more] {
        more_->popup(more->mapToGlobal(more->rect().topRight()) -
                     QPoint(more_->sizeHint().width(), more_->sizeHint().height()));
    });
    auto* row = new QHBoxLayout;
    row->setContentsMargins(6, 4, 4, 5);
    row->setSpacing(4);
    row->addLayout(buttons_, 1);
    row->addWidget(more);
    return row;
}

QList<QAction*> Inspector::designActions() const {
    return {pin_, apply_, pins_->sideBySideAction()};
}

void Inspector::buildTabs() {
    tabs_->setObjectName("inspectorTabs");
    tabs_->tabBar()->setAccessibleName(tr("Pages of the inspector"));
    tabs_->setMinimumHeight(110);
    sizes_->wrapToWidth();
    // All eight tabs are to fit across a small screen's panel.
    tabs_->tabBar()->setStyleSheet("QTabBar::tab { padding: 5px 6px; }");
    const auto add = [&](QWidget* page, const QString& title, const QString& help) {
        tabs_->setTabToolTip(tabs_->addTab(page, title), help);
    };
    add(sizes_, tr("Sizes"), tr("Each group's size and each shape variable's value"));
    add(members_, tr("Members"),
        tr("Each member's forces and the case that governs. Double-click for its check"));
    add(check_, tr("Check"), tr("The worked check of the selected member, or of the most utilized"));
    add(joints_, tr("Joints"), tr("The sketch and the worked check of the selected joint, or of the worst"));
    add(stability_, tr("Stability"),
        tr("Buckling of the whole truss, its limit load and its second-order forces"));
    add(limits_, tr("Limits"), tr("Doubts, displacements, frequencies, and what is and is not checked"));
    add(front_, tr("Front"), tr("Every design on the front. Click a title to sort"));
    add(pins_, tr("Pins"), tr("The designs that you keep, from every run of the project"));
    connect(tabs_, &QTabWidget::currentChanged, this, &Inspector::followTab);
    connect(joints_, &JointPage::jointChosen, this, &Inspector::chooseJoint);

    connect(sizes_, &SortableTable::rowChosen, this, &Inspector::chooseVariable);
    connect(members_, &SortableTable::rowChosen, this, &Inspector::chooseMember);
    for (SortableTable* table : {sizes_, members_}) {
        connect(table, &SortableTable::activated, this, [this] { tabs_->setCurrentWidget(check_); });
    }
    connect(front_, &SortableTable::rowChosen, this,
            [this](int row) { document_.showDesign(document_.currentRun()->designs[row]); });
}

void Inspector::followTab() {
    constexpr int kTallPageHeight = 290;
    const QWidget* page = tabs_->currentWidget();
    if (const bool isOpen = page == stability_; std::exchange(stabilityIsOpen_, isOpen) != isOpen) {
        document_.showBuckling(isOpen);
    }
    fillPresentTab();
    const bool isTall = page == stability_ || page == joints_ || page == check_;
    Q_EMIT roomWanted(isTall ? kTallPageHeight + height() - tabs_->height() : 0);
}

void Inspector::addDesignAction(QAction* action) {
    if (action->priority() == QAction::LowPriority) {
        more_->addAction(action);
        return;
    }
    QToolButton* button = buttonFor(action, Qt::ToolButtonTextBesideIcon);
    button->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    buttons_->addWidget(button);
    // One that comes late would otherwise be the last of the whole window.
    if (buttons_->count() > 1 && isAncestorOf(button)) {
        setTabOrder(buttons_->itemAt(buttons_->count() - 2)->widget(), button);
    }
}

void Inspector::refresh() {
    const Run* run = document_.currentRun();
    const AnalyzedDesign& shown = document_.shown();
    const bool ofRun = !document_.isShowingModel();
    pin_->setEnabled(ofRun);
    pin_->setText(document_.pinOf(document_.shownRunIndex(), shown.design) ? tr("Un&pin") : tr("&Pin"));
    apply_->setEnabled(ofRun);
    apply_->setText(document_.shownLayout() == kNone ? tr("&Apply to model") : tr("Use &as model"));
    tabs_->setTabVisible(tabs_->indexOf(joints_), shown.project->limits.joints.has_value());
    tabs_->setTabVisible(tabs_->indexOf(front_), run != nullptr);
    const int pins = countOf(document_.pins());
    tabs_->setTabVisible(tabs_->indexOf(pins_), pins > 0);
    tabs_->setTabText(tabs_->indexOf(pins_), tr("Pins (%1)").arg(pins));
    notChecked_->setText(toQt(notCheckedSummary(*shown.project)));
    fillPresentTab();
}

void Inspector::fillFrontTable() {
    const Run* run = document_.currentRun();
    front_->setRows(run != nullptr ? frontRows(*run, verdicts_) : ResultRows());
    const bool showsItsDesign = run != nullptr && run == document_.shownRun();
    front_->markRow(showsItsDesign ? frontIndexOf(*run, document_.shown().design) : kNone);
}

void Inspector::fillPresentTab() {
    const AnalyzedDesign& shown = document_.shown();
    const QWidget* page = tabs_->currentWidget();
    if (member_ >= countOf(shown.project->members)) {
        member_ = kNone;
    }
    if (page == front_) {
        fillFrontTable();
    } else if (page == pins_ || (!shown.current && shown.analysis)) {
        // The pins look after themselves. Any other page stays whole as it was until the analysis comes.
    } else if (page == sizes_) {
        sizes_->setRows(sizeRows(shown));
    } else if (page == members_) {
        members_->setRows(memberRows(shown));
        members_->markRow(member_);
    } else if (page == joints_) {
        joints_->setSubject(shown, joint_);
    } else if (page == stability_) {
        stability_->setSubject(shown);
    } else if (page == check_ ? !hasChecks(shown) : !stands(shown)) {
        (page == check_ ? check_ : limits_)
            ->setPlainText(tr("Checks appear once the truss stands and has a load case."));
    } else if (page == check_) {
        setPageKeepingPlace(
            *check_,
            memberCheckPage(shown, member_ != kNone ? member_ : mostUtilizedMember(*shown.analysis)));
    } else {
        setPageKeepingPlace(*limits_, limitsPage(shown, palette()));
    }
}

bool Inspector::sharesSelection() const {
    return document_.isShowingModel() || !document_.isOutOfDate(*document_.shownRun());
}

void Inspector::followSelection() {
    const std::vector<int>& selected = document_.selection().members;
    const std::vector<int>& nodes = document_.selection().nodes;
    if (sharesSelection() && selected.empty() && nodes.size() == 1 &&
        hasJointAt(document_.shown().jointChecks(), nodes.front())) {
        joint_ = nodes.front();
        tabs_->setCurrentWidget(joints_);
        fillPresentTab();
    }
    if (sharesSelection() && !std::ranges::binary_search(selected, member_)) {
        member_ = selected.empty() ? kNone : selected.front();
        if (selected.empty() && document_.selection().others.empty()) {
            sizes_->markRow(kNone);
        }
        fillPresentTab();
    }
}

void Inspector::chooseMember(int member) {
    member_ = member;
    if (sharesSelection()) {
        document_.setSelection({.members = {member}});
    }
}

void Inspector::chooseJoint(int node) {
    joint_ = node;
    if (sharesSelection()) {
        document_.setSelection({.nodes = {node}});
    }
    fillPresentTab();
}

void Inspector::chooseVariable(int row) {
    const AnalyzedDesign& shown = document_.shown();
    const int groups = countOf(shown.project->groups);
    member_ = row < groups ? worstMembers(shown)[row] : kNone;
    if (sharesSelection()) {
        const ObjectRef object = row < groups ? ObjectRef{ObjectKind::Group, row}
                                              : ObjectRef{ObjectKind::ShapeVariable, row - groups};
        document_.setSelection(selectionOf(document_.project(), object));
    }
}

void Inspector::togglePin() {
    if (document_.isShowingModel()) {
        return;
    }
    const AnalyzedDesign& shown = document_.shown();
    const int run = document_.shownRunIndex();
    if (const std::optional<ProjectPin> pin = document_.pinOf(run, shown.design)) {
        document_.unpin(pin->name);
    } else if (shown.current && stands(shown)) {
        document_.pinInRun(run,
                           {shown.design, shown.analysis->objectives, shown.analysis->governing.utilization});
    } else {
        document_.pinInRun(run, *document_.shownDesign());
    }
}

void Inspector::applyToModel() {
    if (document_.isShowingModel()) {
        return;
    }
    if (document_.shownLayout() != kNone) {
        return adoptShownLayout(workspace_);
    }
    const AnalyzedDesign chosen = document_.shown();
    const QString name = designName(*document_.shownRun(), *document_.shownDesign());
    const bool outOfDate = document_.isOutOfDate(*document_.shownRun());
    if (outOfDate) {
        QMessageBox box(
            QMessageBox::Question, "Trussfront",
            tr("The model has changed since this run, so the design may not suit it.\n\n"
               "Go back to the model of the run, with this design? Undo brings back the present one."),
            QMessageBox::Cancel, this);
        box.addButton(tr("&Go back and apply"), QMessageBox::AcceptRole);
        if (box.exec() == QMessageBox::Cancel) {
            return;
        }
    }
    const bool applied = document_.edit(tr("Apply design"), [&](Project& project) {
        if (outOfDate) {
            TitleBlock todays = std::move(project.titleBlock);
            project = *chosen.project;
            project.titleBlock = std::move(todays);
        }
        applyDesign(project, chosen.design);
    });
    if (applied) {
        document_.showModel();
        workspace_.showMessage(tr("%1 is now your model.").arg(name));
    }
}

} // namespace trussfront
