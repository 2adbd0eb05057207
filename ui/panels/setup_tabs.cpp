#include "ui/panels/setup_tabs.h"

#include <QMenu>
#include <QTabBar>
#include <QToolButton>

#include "ui/document/workspace.h"
#include "ui/panels/goals_page.h"
#include "ui/panels/problem_list.h"
#include "ui/panels/problem_monitor.h"
#include "ui/panels/problems_page.h"
#include "ui/panels/records/record_table.h"
#include "ui/panels/response_page.h"
#include "ui/panels/setup_commands.h"
#include "ui/panels/tables/project_records.h"

namespace trussfront {
namespace {

constexpr std::array kRareTabs{SetupTabs::Materials, SetupTabs::Catalogs, SetupTabs::Combinations,
                               SetupTabs::Shape};

/// Makes a table of the parts of that one among `objects` which is current in `leader`.
template <typename Object>
RecordTable* makeDetail(TablePage& page, RecordTable* leader, std::vector<Object> Project::*objects,
                        const QString& name, Records (*records)(const Project&, int)) {
    RecordTable* detail = page.makeTable(name, [=](const Project& project) {
        return records(project, leader->currentRowAmong(countOf(project.*objects)));
    });
    leader->lead(*detail);
    return detail;
}

} // namespace

SetupTabs::SetupTabs(PanelSubject& subject, SetupCommands& commands, ProblemMonitor& monitor)
    : subject_(subject), document_(subject.document()), commands_(commands) {
    using enum TablePage::Describes;
    setObjectName("setupTabs");
    setAccessibleName(tr("Tables"));
    tabBar()->setAccessibleName(tr("Tables"));
    QAction* grouping = commands.groupingMenu()->menuAction();
    addSimplePage(tr("Nodes"), "node", Design, nodeRecords)->addMoreButton();
    addSimplePage(tr("Members"), "member", Design, memberRecords, {grouping});
    addSimplePage(tr("Groups"), "group", Design, groupRecords, {grouping, commands.sectionsAction()})
        ->addMoreButton();
    addSimplePage(tr("Materials"), "material", Problem, materialRecords,
                  {commands.materialMenu()->menuAction()})
        ->addMoreButton();
    addCatalogPage();
    addLoadPage();
    addSimplePage(tr("Combinations"), "combination", Problem, combinationRecords,
                  {commands.combinationsAction()});
    addShapePage();
    goals_ = new GoalsPage(subject);
    addTab(goals_, tr("Goals"));
    addTab(new ResponsePage(subject), tr("Results"));
    setTabToolTip(Results, tr("Reactions and displacements"));
    addProblemPage(monitor);
    addMoreMenu();
}

TablePage* SetupTabs::addPage(const QString& title, const QString& name, TablePage::Describes describes) {
    auto* page = new TablePage(subject_, name, describes);
    addTab(page, title);
    return page;
}

TablePage* SetupTabs::addSimplePage(const QString& title, const QString& name, TablePage::Describes describes,
                                    RecordSource source, const QList<QAction*>& actions) {
    TablePage* page = addPage(title, name + "s", describes);
    page->place(page->makeTable(name + "Table", std::move(source)));
    for (QAction* action : actions) {
        page->addButton(action);
    }
    page->addAddButton();
    page->addDeleteButton();
    return page;
}

void SetupTabs::addCatalogPage() {
    TablePage* page = addPage(tr("Catalogs"), "catalogs", TablePage::Describes::Problem);
    RecordTable* catalogs = page->makeTable("catalogTable", catalogRecords);
    page->place(catalogs, 26);
    page->place(makeDetail(*page, catalogs, &Project::catalogs, "sectionTable", sectionRecords));
    for (QAction* action :
         {commands_.sectionsAction(), commands_.areaListAction(), commands_.catalogFileAction()}) {
        page->addButton(action);
    }
    page->addDeleteButton();
    page->addMoreButton();
}

void SetupTabs::addLoadPage() {
    TablePage* page = addPage(tr("Loads"), "loads", TablePage::Describes::Design);
    RecordTable* cases = page->makeTable("loadCaseTable", loadCaseRecords);
    page->place(cases, 43);
    const auto addPart = [&](const QString& title, const QString& name, auto records) {
        page->addPart(title, makeDetail(*page, cases, &Project::loadCases, name, records));
    };
    addPart(tr("Forces"), "loadTable", loadRecords);
    addPart(tr("Line loads"), "lineLoadTable", lineLoadRecords);
    addPart(tr("Pressures"), "pressureTable", areaLoadRecords);
    addPart(tr("Settlements"), "settlementTable", settlementRecords);
    addPart(tr("Temperatures"), "temperatureTable", temperatureRecords);
    addPart(tr("Misfits"), "misfitTable", misfitRecords);
    constexpr int kLineLoadPart = 1;
    constexpr int kPressurePart = 2;
    page->addButton(commands_.lineLoadAction());
    page->addButton(commands_.pressureAction());
    page->addAddButton();
    page->addDeleteButton();

    const auto followCase = [this, page, cases] {
        static const LoadCase kEmpty;
        const Project& project = document_.project();
        const int current = cases->currentRowAmong(countOf(project.loadCases));
        commands_.setCurrentLoadCase(current);
        const LoadCase& shown = current == kNone ? kEmpty : project.loadCases[current];
        const std::array counts{countOf(shown.loads),        countOf(shown.lineLoads),
                                countOf(shown.areaLoads),    countOf(shown.settlements),
                                countOf(shown.temperatures), countOf(shown.misfits)};
        for (int part = 0; part < countOf(counts); ++part) {
            page->setPartCount(part, counts[part]);
        }
        page->setPartOffered(kPressurePart, project.dimensions == 3);
    };
    const auto followNewCase = [page, followCase] {
        followCase();
        page->showFilledPart();
    };
    connect(&document_, &Document::projectChanged, page, followCase);
    connect(&document_, &Document::wasReset, page, followNewCase);
    connect(cases->selectionModel(), &QItemSelectionModel::currentRowChanged, page, followNewCase);
    connect(&commands_, &SetupCommands::addedLineLoad, page, [page] { page->showPart(kLineLoadPart); });
    connect(&commands_, &SetupCommands::addedPressure, page, [page] { page->showPart(kPressurePart); });
}

void SetupTabs::addShapePage() {
    TablePage* page = addPage(tr("Shape"), "shape", TablePage::Describes::Design);
    RecordTable* variables = page->makeTable("shapeTable", shapeRecords);
    page->place(variables);
    page->place(makeDetail(*page, variables, &Project::shape, "driveTable", driveRecords));
    page->addButton(commands_.shapeAction());
    page->addDeleteButton();
}

void SetupTabs::addProblemPage(ProblemMonitor& monitor) {
    auto* page = new ProblemsPage(subject_, commands_, monitor);
    addTab(page, tr("Problems"));
    connect(&page->list(), &ProblemList::opened, this, [this](const Finding& finding) {
        const bool isOfChecks = finding.step == SetupStep::Checks && !finding.objects.empty() &&
                                finding.objects.front().kind == ObjectKind::Limit;
        if (isOfChecks || finding.objects.empty() || finding.objects.front().kind == ObjectKind::Project) {
            showStep(finding.step);
        } else {
            showObject(finding.objects.front());
        }
    });
    connect(&monitor, &ProblemMonitor::changed, this, [this, &monitor] {
        const std::vector<Finding>& findings = monitor.findings();
        setTabText(Problems, findings.empty() ? tr("Problems") : tr("Problems (%1)").arg(findings.size()));
        setTabIcon(Problems, findings.empty() ? QIcon() : severityIcon(findings.front().severity, palette()));
    });
}

/// The last tab holds only the button, so that it stands right after the others.
void SetupTabs::addMoreMenu() {
    auto* button = new QToolButton;
    button->setObjectName("moreTables");
    button->setText(tr("More"));
    button->setToolTip(tr("The tables of materials, catalogs, combinations and shape variables"));
    button->setAutoRaise(true);
    button->setMinimumWidth(button->sizeHint().width() +
                            2 * fontMetrics().averageCharWidth()); // For its arrow.
    button->setPopupMode(QToolButton::InstantPopup);
    auto* menu = new QMenu(button);
    button->setMenu(menu);
    for (const Tab tab : kRareTabs) {
        QAction* action = menu->addAction(tabText(tab), this, [this, tab] {
            subject_.workspace().raisePanel(this);
            showTab(tab);
        });
        action->setObjectName(widget(tab)->objectName() + "Tab");
    }
    const int last = addTab(new QWidget, {});
    setTabEnabled(last, false);
    tabBar()->setTabButton(last, QTabBar::LeftSide, button);
    connect(&document_, &Document::wasReset, this, &SetupTabs::hideRareTabs);
    hideRareTabs();
}

void SetupTabs::hideRareTabs() {
    for (const Tab tab : kRareTabs) {
        setTabVisible(tab, tab == currentIndex());
    }
}

void SetupTabs::showTab(Tab tab) {
    setTabVisible(tab, true);
    setCurrentIndex(tab);
}

void SetupTabs::showObject(ObjectRef object) {
    // In the order of ObjectKind.
    static constexpr Tab kTabs[]{Problems, Materials,    Nodes, Members, Groups, Catalogs,
                                 Loads,    Combinations, Shape, Goals,   Goals,  Goals};
    showTab(kTabs[static_cast<int>(object.kind)]);
    if (object.kind == ObjectKind::Objective) {
        goals_->showPart(GoalsPage::Objectives);
    } else if (object.kind == ObjectKind::Limit) {
        goals_->showPart(object.index == kNone ? GoalsPage::Frequencies : GoalsPage::Displacements);
    } else if (object.kind == ObjectKind::Optimizer) {
        goals_->showPart(GoalsPage::Advanced);
    }
}

void SetupTabs::showStep(SetupStep step) {
    // In the order of SetupStep.
    static constexpr Tab kTabs[]{Members, Nodes, Loads, Groups, Shape, Goals, Problems, Goals};
    showTab(kTabs[static_cast<int>(step)]);
    if (step == SetupStep::Checks) {
        goals_->showPart(GoalsPage::MemberChecks);
    } else if (step == SetupStep::Goals) {
        goals_->showPart(GoalsPage::Objectives);
    }
}

} // namespace trussfront
