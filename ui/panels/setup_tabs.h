#pragma once

#include <QTabWidget>

#include "core/model/setup/review.h"
#include "ui/panels/table_page.h"

namespace trussfront {

class Document;
class GoalsPage;
class PanelSubject;
class ProblemMonitor;
class SetupCommands;

/// The tables under the view, the goals, the results and the problems.
class SetupTabs : public QTabWidget {
    Q_OBJECT

public:
    enum Tab {
        Nodes,
        Members,
        Groups,
        Materials,
        Catalogs,
        Loads,
        Combinations,
        Shape,
        Goals,
        Results,
        Problems
    };

    SetupTabs(PanelSubject& subject, SetupCommands& commands, ProblemMonitor& monitor);

    /// Gives it a tab too, if it is one of the rare ones that start under More.
    void showTab(Tab tab);
    /// Goes to where objects of that kind are edited.
    void showObject(ObjectRef object);
    void showStep(SetupStep step);

private:
    TablePage* addPage(const QString& title, const QString& name, TablePage::Describes describes);
    TablePage* addSimplePage(const QString& title, const QString& name, TablePage::Describes describes,
                             RecordSource source, const QList<QAction*>& actions = {});
    void addCatalogPage();
    void addLoadPage();
    void addShapePage();
    void addProblemPage(ProblemMonitor& monitor);
    void addMoreMenu();
    void hideRareTabs();

    PanelSubject& subject_;
    Document& document_;
    SetupCommands& commands_;
    GoalsPage* goals_ = nullptr;
};

} // namespace trussfront
