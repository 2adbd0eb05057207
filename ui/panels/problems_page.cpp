#include "ui/panels/problems_page.h"

#include <QToolButton>
#include <algorithm>

#include "core/model/editing/drawing.h"
#include "core/model/editing/point_index.h"
#include "core/model/setup/detail/half_loads.h"
#include "core/model/setup/ids.h"
#include "core/model/setup/removal.h"
#include "ui/panels/panel_subject.h"
#include "ui/panels/problem_list.h"
#include "ui/panels/problem_monitor.h"
#include "ui/panels/setup_commands.h"
#include "ui/qt_text.h"
#include "ui/widgets/actions.h"

namespace trussfront {

ProblemsPage::ProblemsPage(PanelSubject& subject, SetupCommands& commands, ProblemMonitor& monitor)
    : TablePage(subject, "problems", Describes::Model),
      document_(subject.document()),
      monitor_(monitor),
      list_(new ProblemList(monitor)) {
    place(list_);
    connect(list_, &ProblemList::deleteKeyPressed, this, &ProblemsPage::deleteKeyPressed);
    addRemedy(Remedy::CombineCases,
              {"remedyCombine",
               tr("Combine the cases…"),
               "template",
               {},
               tr("Say what each load case is, and combine them to a code")},
              [&commands] { commands.combinationsAction()->trigger(); });
    addRemedy(Remedy::LoadOtherHalf,
              {"remedyOtherHalf",
               tr("Load the other half"),
               "load",
               {},
               tr("Add a case for the half that has none, and combine it like the first")},
              [this] {
                  mend(tr("Load the other half"), addOtherHalves, tr("Added the loads on the other half."));
              });
    addRemedy(Remedy::LoadEachHalf,
              {"remedyEachHalf",
               tr("Load each half"),
               "load",
               {},
               tr("Add a case for each half of the span, and combine them like the whole")},
              [this] { mend(tr("Load each half"), addBothHalves, tr("Added the loads on each half.")); });
    addRemedy(Remedy::GroupByRole,
              {"remedyRoles",
               tr("Group by role"),
               "member",
               {},
               tr("Part the groups that have no role into chords and braces")},
              [this, &commands] { commands.giveRoles(list_->objectsToMend(Remedy::GroupByRole)); });
    addRemedy(Remedy::SeparateJoints,
              {"remedySeparate",
               tr("Design separately"),
               "edit",
               {},
               tr("Mark the joints of the selected row, or all that are not covered, as designed separately. "
                  "The report lists them")},
              [this, &commands] { commands.markSeparate(list_->objectsToMend(Remedy::SeparateJoints)); });
    addRemedy(Remedy::MergeNodes,
              {"remedyMerge", tr("Merge nodes"), "node", {}, tr("Merge all the nodes that coincide")},
              [this] { mergeNodes(); });
    addRemedy(
        Remedy::Delete,
        {"remedyDelete", tr("Delete it"), "delete", {}, tr("Delete what the selected row is about (Delete)")},
        [this] { getRidOfRow(Remedy::Delete); });
    addRemedy(Remedy::Dismiss,
              {"remedyDismiss",
               tr("Dismiss"),
               "check",
               {},
               tr("You have allowed for what the import left out, so it no longer puts the verdict in doubt "
                  "(Delete)")},
              [this] { getRidOfRow(Remedy::Dismiss); });
}

void ProblemsPage::addRemedy(Remedy remedy, const ActionSpec& spec, const std::function<void()>& apply) {
    QToolButton* button = addButton(addCommand(*this, spec, this, [this, apply] {
        monitor_.catchUp();
        apply();
    }));
    const auto follow = [this, remedy, button] {
        button->setVisible(std::ranges::count(monitor_.findings(), remedy, &Finding::remedy) > 0);
    };
    connect(&monitor_, &ProblemMonitor::changed, button, follow);
    follow();
}

void ProblemsPage::deleteKeyPressed() {
    monitor_.catchUp();
    const std::optional<Finding> row = list_->selectedFinding();
    if (row && (row->remedy == Remedy::Delete || row->remedy == Remedy::Dismiss)) {
        getRidOfRow(row->remedy);
    } else if (row) {
        showRefusal(tr("Deleting does not mend this. The row goes once its cause does."));
    }
}

void ProblemsPage::getRidOfRow(Remedy remedy) {
    const std::vector<Finding>& findings = monitor_.findings();
    std::optional<Finding> row = list_->selectedFinding();
    if (!row && std::ranges::count(findings, remedy, &Finding::remedy) == 1) {
        row = *std::ranges::find(findings, remedy, &Finding::remedy);
    }
    if (!row || row->remedy != remedy) {
        showRefusal(remedy == Remedy::Dismiss ? tr("Select a row about what the import left out first.")
                                              : tr("Select a row that advises deleting first."));
    } else if (remedy == Remedy::Dismiss) {
        dismiss(row->message);
    } else {
        deleteObjects(row->objects);
    }
}

void ProblemsPage::deleteObjects(const std::vector<ObjectRef>& objects) {
    const QString what = toQt(counted(countOf(objects), nounOf(objects.front().kind)));
    const QString losses = toQt(describeRemoval(document_.project(), objects));
    mend(
        tr("Delete %1").arg(what), [&](Project& project) { removeObjects(project, objects); },
        losses.isEmpty() ? tr("Deleted %1.").arg(what)
                         : tr("Deleted %1, and with that %2.").arg(what, losses));
}

void ProblemsPage::dismiss(const std::string& message) {
    const auto isMeant = [&](const std::string& leftOut) { return leftOutMessage(leftOut) == message; };
    mend(
        tr("Dismiss a note of the import"),
        [&](Project& project) { std::erase_if(project.leftOut, isMeant); },
        tr("Dismissed. Undo brings it back."));
}

void ProblemsPage::mergeNodes() {
    const auto merge = [](Project& project) {
        mergeCoincidentNodes(project, coincidenceTolerance(nodePositions(project)));
    };
    mend(tr("Merge nodes"), merge, tr("Merged the nodes that coincided."));
}

void ProblemsPage::mend(const QString& label, const std::function<void(Project&)>& change,
                        const QString& remark) {
    if (const std::optional<Diagnostic> reason = document_.tryEdit(label, change)) {
        showRefusal(asSentence(reason->message));
        return;
    }
    monitor_.catchUp();
    showRemark(remark);
}

} // namespace trussfront
