#include "ui/panels/goals_page.h"

#include <QAction>
#include <QBoxLayout>
#include <QLabel>
#include <QScrollArea>
#include <QToolButton>
#include <numeric>

#include "core/analysis/checks/check_scope.h"
#include "core/design/optimization.h"
#include "ui/panels/records/record_form.h"
#include "ui/panels/records/record_table.h"
#include "ui/panels/tables/project_records.h"
#include "ui/qt_text.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/messages.h"
#include "ui/widgets/theme.h"

namespace trussfront {
namespace {

template <typename AnyProject>
auto& gaugeAt(AnyProject& project, bool ofObjective, int row) {
    return ofObjective ? project.objectives[row].gauge : project.limits.displacement[row].gauge;
}

} // namespace

GoalsPage::GoalsPage(PanelSubject& subject)
    : TablePage(subject, "goals", Describes::Problem),
      subject_(subject),
      document_(subject.document()),
      objectives_(makeTable("objectiveTable", objectiveRecords)),
      displacements_(makeTable("displacementLimitTable", displacementLimitRecords)),
      unchecked_(plainLabel()),
      method_(plainLabel()) {
    addPart(tr("Objectives"), objectives_);
    addPart(tr("Displacement limits"), displacements_);
    addPart(tr("Frequency limits"), makeTable("frequencyLimitTable", frequencyLimitRecords));
    addPart(tr("Checks"), makeForm("memberCheckForm", memberCheckRecords, unchecked_));
    addPart(tr("Advanced"), makeForm("optimizerForm", optimizerRecords, method_));
    addAddButton();
    addDeleteButton();
    addGaugeButtons();
    connect(this, &TablePage::partChanged, this, [this](int part) {
        for (QToolButton* button : findChildren<QToolButton*>(Qt::FindDirectChildrenOnly)) {
            button->setVisible(part <=
                               (button->objectName().contains("Nodes") ? Displacements : Frequencies));
        }
    });
    connect(&document_, &Document::projectChanged, this, &GoalsPage::updateTexts);
    updateTexts();
}

QWidget* GoalsPage::makeForm(const QString& name, RecordSource source, QLabel* remark) {
    remark->setWordWrap(true);
    setTone(*remark, Tone::Muted);
    auto* content = new QWidget;
    auto* layout = new QVBoxLayout(content);
    layout->setContentsMargins(6, 6, 6, 2);
    layout->addWidget(new RecordForm(subject_, name, std::move(source), 3));
    layout->addWidget(remark);
    layout->addStretch();
    auto* scroller = new QScrollArea;
    scroller->setWidget(content);
    scroller->setWidgetResizable(true);
    scroller->setFocusPolicy(Qt::NoFocus);
    scroller->setFrameShape(QFrame::NoFrame);
    return scroller;
}

void GoalsPage::addGaugeButtons() {
    auto* use = new QAction(icon("select"), tr("Use selection"), this);
    use->setObjectName("useSelectedNodes");
    use->setToolTip(tr("Measure the displacement at the nodes that are selected in the view"));
    connect(use, &QAction::triggered, this, &GoalsPage::useSelectedNodes);
    addButton(use);
    auto* show = new QAction(icon("eye"), tr("Show nodes"), this);
    show->setObjectName("showGaugeNodes");
    show->setToolTip(tr("Select the nodes at which the displacement is measured"));
    connect(show, &QAction::triggered, this, &GoalsPage::showGaugeNodes);
    addButton(show);
}

void GoalsPage::updateTexts() {
    const Project& project = document_.project();
    setPartCount(Objectives, countOf(project.objectives));
    setPartCount(Displacements, countOf(project.limits.displacement));
    setPartCount(Frequencies, countOf(project.limits.frequency));
    unchecked_->setText(toQt(notCheckedSummary(project)));
    const auto& all = methods();
    const auto method = std::ranges::find(all, project.optimizer.algorithm, &Method::name);
    method_->setText(method == all.end() ? QString() : toQt(method->summary));
}

std::vector<int> GoalsPage::gaugeRows() const {
    const Project& project = document_.project();
    const bool ofObjectives = objectives_->isVisible();
    const auto lacksGauge = [&](int row) {
        return ofObjectives && project.objectives[row].type != ObjectiveType::Displacement;
    };
    std::vector<int> rows = (ofObjectives ? objectives_ : displacements_)->selectedRecords();
    std::erase_if(rows, lacksGauge);
    if (!rows.empty()) {
        return rows;
    }
    rows.resize(ofObjectives ? project.objectives.size() : project.limits.displacement.size());
    std::iota(rows.begin(), rows.end(), 0);
    std::erase_if(rows, lacksGauge);
    return rows.size() == 1 ? rows : std::vector<int>();
}

void GoalsPage::useSelectedNodes() {
    const std::vector<int> rows = gaugeRows();
    const std::vector<int> nodes = document_.selection().nodes;
    if (rows.empty() || nodes.empty()) {
        showRefusal(tr("Select a displacement’s row here, and its nodes in the view."));
        return;
    }
    document_.edit(tr("Choose nodes"), [&](Project& project) {
        for (const int row : rows) {
            Gauge& gauge = gaugeAt(project, objectives_->isVisible(), row);
            gauge.allNodes = false;
            gauge.nodes = nodes;
        }
    });
}

void GoalsPage::showGaugeNodes() {
    const std::vector<int> rows = gaugeRows();
    if (rows.empty()) {
        showRefusal(tr("Select a displacement’s row first."));
        return;
    }
    const Gauge& gauge = gaugeAt(document_.project(), objectives_->isVisible(), rows.front());
    std::vector<int> nodes = gauge.nodes;
    if (gauge.allNodes) {
        nodes.resize(document_.project().nodes.size());
        std::iota(nodes.begin(), nodes.end(), 0);
    }
    subject_.select({.nodes = nodes});
}

} // namespace trussfront
