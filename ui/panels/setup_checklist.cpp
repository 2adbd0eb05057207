#include "ui/panels/setup_checklist.h"

#include <QEvent>
#include <QHeaderView>
#include <algorithm>

#include "ui/document/document.h"
#include "ui/panels/problem_list.h"
#include "ui/panels/problem_monitor.h"
#include "ui/panels/records/column.h"
#include "ui/qt_text.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/messages.h"
#include "ui/widgets/theme.h"

namespace trussfront {
namespace {

struct StepText {
    const char* title;
    const char* advice;
};

// As in kStepsInOrder.
constexpr StepText kStepTexts[kStepsInOrder.size()]{
    {"Geometry", "Draw the members with the Member tool, or paste nodes and members into their tables"},
    {"Supports", "Hold nodes with the Support tool"},
    {"Loads", "Load nodes with the Load tool, or add self-weight, a line load or a pressure"},
    {"Groups", "Say which members share a size, and what sizes the optimizer may give them"},
    {"Checks",
     "Choose a buckling rule and a least αcr, without which a design may buckle, and the check of joints"},
    {"Shape", "Let the optimizer move nodes within bounds, if you like"},
    {"Goals", "Choose what to minimize, and the limits on displacement and frequency"},
};

} // namespace

SetupChecklist::SetupChecklist(Document& document, ProblemMonitor& monitor)
    : document_(document), monitor_(monitor) {
    setObjectName("setupChecklist");
    setAccessibleName(tr("Steps of the model’s setup"));
    setColumnCount(2);
    setHeaderHidden(true);
    setRootIsDecorated(false);
    setFrameShape(NoFrame);
    setSelectionMode(NoSelection);
    setAllColumnsShowFocus(true);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    viewport()->setAutoFillBackground(false);
    viewport()->setCursor(Qt::PointingHandCursor);
    header()->setSectionResizeMode(0, QHeaderView::ResizeToContents);
    const int rowHeight = fontMetrics().height() + 7;
    setFixedHeight(countOf(kStepsInOrder) * rowHeight);
    for (const StepText& step : kStepTexts) {
        auto* item = new QTreeWidgetItem(this, {step.title});
        item->setSizeHint(1, {0, rowHeight});
        item->setTextAlignment(1, Qt::AlignRight | Qt::AlignVCenter);
    }
    for (const auto signal : {&QTreeWidget::itemClicked, &QTreeWidget::itemActivated}) {
        connect(this, signal, this, [this](QTreeWidgetItem* item) {
            Q_EMIT chosen(kStepsInOrder.at(indexOfTopLevelItem(item)), item->data(0, Qt::UserRole).toBool());
        });
    }
    connect(&monitor, &ProblemMonitor::changed, this, &SetupChecklist::fill);
    fill();
}

void SetupChecklist::fill() {
    const Project& project = document_.project();
    const QColor muted = toneColour(Tone::Muted, palette());
    for (int row = 0; row < topLevelItemCount(); ++row) {
        const SetupStep step = kStepsInOrder.at(row);
        // Errors come first, so this is the worst.
        const auto worst = std::ranges::find(monitor_.findings(), step, &Finding::step);
        const bool started = isStarted(project, step);
        const bool troubled = started && worst != monitor_.findings().end();
        QTreeWidgetItem* item = topLevelItem(row);
        if (troubled) {
            item->setIcon(0, severityIcon(worst->severity, palette()));
        } else if (isComplete(project, step)) {
            item->setIcon(0, icon("check", toneColour(Tone::Good, palette())));
        } else if (started && step == SetupStep::Checks) {
            item->setIcon(0, severityIcon(Severity::Warning, palette()));
        } else {
            item->setIcon(0, icon("pending", muted));
        }
        item->setData(0, Qt::UserRole, troubled);
        item->setText(1, toQt(summarizeStep(project, step)));
        item->setForeground(1, muted);
        const QString tip = plainToolTip(troubled ? asSentence(worst->message) : kStepTexts[row].advice);
        item->setData(0, Qt::AccessibleDescriptionRole,
                      isComplete(project, step) && !troubled ? tr("done") : tr("not done"));
        item->setToolTip(0, tip);
        item->setToolTip(1, tip);
    }
}

void SetupChecklist::changeEvent(QEvent* event) {
    QTreeWidget::changeEvent(event);
    if (event->type() == QEvent::PaletteChange) {
        fill();
    }
}

} // namespace trussfront
