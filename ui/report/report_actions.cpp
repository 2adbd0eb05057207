#include "ui/report/report_actions.h"

#include <QAction>
#include <QDir>
#include <QMenu>
#include <algorithm>

#include "core/model/validation.h"
#include "ui/document/document.h"
#include "ui/document/workspace.h"
#include "ui/report/layouts/layout_request.h"
#include "ui/report/report_dialog.h"
#include "ui/widgets/icons.h"

namespace trussfront {
namespace {

/// The run of the design on show, or else the current one if it is still the model's.
const Run* runToReport(const Document& document) {
    if (!document.isShowingModel()) {
        // What is left of a deleted run has no front to report.
        const bool isOwnRun =
            document.shownLayout() == kNone && document.shownRunIndex() < document.endOfOwnRuns();
        return isOwnRun ? document.shownRun() : nullptr;
    }
    const Run* run = document.currentLayout() == kNone ? document.currentRun() : nullptr;
    return run != nullptr && !document.isOutOfDate(*run) ? run : nullptr;
}

/// The pins and the design on show. The model is on show most of the time, so it is chosen only where it has
/// no pin to stand for it.
ReportRequest requestForModel(const Document& document) {
    const Run* run = runToReport(document);
    ReportRequest request = defaultReportRequest(document.project(), run);
    request.designs.clear();
    const std::vector<ProjectPin> pins = document.pins();
    choosePins(request, pins);
    const bool hasCurrentPin = std::ranges::any_of(
        pins, [](const ProjectPin& pin) { return pin.state == PinState::Current && pin.layout == kNone; });
    if (run != nullptr && !document.isShowingModel()) {
        addOnce(request.designs, designOfRun(*run, document.shownDesign()->design));
    } else if (document.isShowingModel() && !hasCurrentPin) {
        request.designs.insert(request.designs.begin(), ownDesign(request));
    }
    return request;
}

/// With a layout on show, the report is of the layouts. Otherwise they follow the model.
ReportRequest requestFor(const Document& document) {
    ReportRequest request = requestForModel(document);
    if (document.hasLayouts()) {
        offerLayouts(request, *document.layouts(), document.project());
    }
    if (document.shownLayout() != kNone) {
        reportLayoutsAlone(request, {designOfLayout(*request.layouts, document.shownLayout(),
                                                    document.shownDesign()->design)});
    }
    if (request.title.empty()) {
        request.title = document.displayName().toStdString();
    }
    request.comparison = document.comparison();
    return request;
}

} // namespace

ReportActions::ReportActions(Workspace& workspace) : workspace_(workspace) {
    auto* action = new QAction(icon("report"), tr("&Report…"), &workspace.menu(Menu::File));
    action->setObjectName("report");
    action->setShortcut(QKeySequence::Print);
    action->setToolTip(tr("Report the pinned designs and this one as PDF, HTML, XLSX or CSV"));
    connect(action, &QAction::triggered, this, &ReportActions::openDialog);
    workspace.menu(Menu::File).addAction(action);
    workspace.addDesignAction(action);

    Document& document = workspace.document();
    const auto follow = [action, &document] {
        action->setEnabled(!document.shown().project->members.empty());
    };
    connect(&document, &Document::shownChanged, this, follow);
    follow();
}

void ReportActions::openDialog() {
    ReportRequest request = requestFor(workspace_.document());
    for (const Diagnostic& problem : checkAnalysable(*request.project)) {
        if (problem.severity == Severity::Error && request.isOfModel()) {
            return workspace_.showError(tr("The model cannot be analysed, so there is nothing to report"),
                                        problem);
        }
    }
    auto* dialog = new ReportDialog(std::move(request), &workspace_.dialogParent());
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &ReportDialog::saved, this, [this](const QString& path) {
        workspace_.showMessage(tr("Saved the report as %1").arg(QDir::toNativeSeparators(path)));
    });
    connect(dialog, &ReportDialog::titleBlockEdited, this, [this](const TitleBlock& block) {
        workspace_.document().edit(tr("Edit the title block"),
                                   [&](Project& project) { project.titleBlock = block; });
    });
    dialog->open();
}

} // namespace trussfront
