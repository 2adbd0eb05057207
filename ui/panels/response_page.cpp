#include "ui/panels/response_page.h"

#include <QComboBox>
#include <algorithm>
#include <cmath>

#include "core/model/setup/ids.h"
#include "core/model/setup/symmetry.h"
#include "ui/panels/panel_subject.h"
#include "ui/qt_text.h"
#include "ui/results/design_text.h"
#include "ui/results/sortable_table.h"
#include "ui/widgets/actions.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/theme.h"

namespace trussfront {
namespace {

/// `mark` stands before the last cell of each row that stands out.
ResultRows sortableRowsOf(ResultTable table, const QPixmap& mark) {
    const auto texts = std::make_shared<const std::vector<std::vector<std::string>>>(formattedCells(table));
    ResultRows rows{.count = countOf(table.rows)};
    for (const std::string& heading : texts->front()) {
        rows.titles << toQt(heading);
    }
    rows.cell = [texts, mark, table = std::make_shared<const ResultTable>(std::move(table))](int row,
                                                                                             int column) {
        ShownCell cell{toQt((*texts)[row + 1][column])};
        if (const auto* number = std::get_if<double>(&table->rows[row].cells[column])) {
            cell.number = *number;
        }
        if (table->rows[row].standsOut && column + 1 == countOf(table->columns)) {
            cell.key = mark;
        }
        return cell;
    };
    return rows;
}

/// Empty where there are results.
QString whyNoResponse(const AnalyzedDesign& shown) {
    if (!shown.analysis) {
        return ResponsePage::tr("It cannot be analysed yet: see Problems.");
    }
    if (shown.analysis->mechanism) {
        return ResponsePage::tr("It is a mechanism, so it has no reactions.");
    }
    return shown.analysis->cases.empty() ? ResponsePage::tr("It has no load case.") : QString();
}

} // namespace

ResponsePage::ResponsePage(PanelSubject& subject)
    : TablePage(subject, "results", Describes::Itself),
      document_(subject.document()),
      reactions_(new SortableTable("reactionTable", tr("Reactions"))),
      displacements_(new SortableTable("displacementTable", tr("Displacements"))),
      cases_(new QComboBox) {
    addPart(tr("Reactions"), reactions_, Counted::No);
    addPart(tr("Displacements"), displacements_, Counted::No);
    cases_->setObjectName("resultCases");
    cases_->setAccessibleName(tr("Cases"));
    cases_->setToolTip(tr("The greatest and the least over the cases, or one case"));
    cases_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    cases_->setMinimumContentsLength(9);
    addControl(cases_);
    addButton(addCommand(*this,
                         {"copyResults", tr("Copy"), "copy", {}, tr("Copy the table, for a spreadsheet")},
                         this, [this] { shownTable().copy(); }));
    for (SortableTable* table : {reactions_, displacements_}) {
        connect(table, &SortableTable::rowChosen, this, &ResponsePage::selectNodeOf);
    }
    connect(cases_, &QComboBox::activated, this, &ResponsePage::refresh);
    connect(this, &TablePage::partChanged, this, &ResponsePage::refresh);
    connect(&document_, &Document::shownChanged, this, &ResponsePage::refresh);
    connect(&subject, &PanelSubject::changed, this, &ResponsePage::refresh);
    connect(&document_, &Document::selectionChanged, this, &ResponsePage::markSelectedNode);
}

void ResponsePage::showEvent(QShowEvent* event) {
    TablePage::showEvent(event);
    refresh();
}

SortableTable& ResponsePage::shownTable() const {
    return shownPart() == 0 ? *reactions_ : *displacements_;
}

void ResponsePage::refresh() {
    if (!isVisible()) {
        return;
    }
    const AnalyzedDesign& shown = document_.shown();
    const QString title = document_.isShowingModel() ? tr("Your model") : shownDesignTitle(document_);
    // The rows of the design before stay for the moment, greyed, so that the table does not jump.
    shownTable().viewport()->setEnabled(shown.current);
    if (!shown.current) {
        showCaption(tr("%1 is being analysed…").arg(title));
        return;
    }
    project_ = shown.project;
    nodeOfRow_.clear();
    const QString obstacle = whyNoResponse(shown);
    cases_->setEnabled(obstacle.isEmpty());
    if (!obstacle.isEmpty()) {
        shownTable().setRows({});
        showCaption(QString("%1. %2").arg(title, obstacle));
        return;
    }
    offerCases(*shown.analysis);
    const DesignResults results{*shown.project, shown.design, *shown.analysis};
    ResultTable table = chosenTable(results);
    for (const ResultRow& row : table.rows) {
        nodeOfRow_.push_back(std::get<std::string>(row.cells.front()));
    }
    const bool ofReactions = &shownTable() == reactions_;
    const QIcon warning = icon("warning", toneColour(Tone::Warning, palette()));
    shownTable().setRows(
        sortableRowsOf(std::move(table), ofReactions ? warning.pixmap(fontMetrics().height()) : QPixmap()));
    showCaption(
        QString("%1. %2").arg(title, ofReactions ? upliftText(results) : tr("Downward is negative.")));
    markSelectedNode();
}

void ResponsePage::offerCases(const Analysis& analysis) {
    std::vector<Choice> choices{{tr("Envelope")}};
    const std::vector<int> strength = casesFor(analysis, CasePurpose::Strength);
    const std::vector<int> service = casesFor(analysis, CasePurpose::Service);
    if (strength != service && !strength.empty() && !service.empty()) {
        choices.push_back({tr("All strength"), CasePurpose::Strength});
        choices.push_back({tr("All service"), CasePurpose::Service});
    }
    if (analysis.cases.size() == 1) {
        choices.clear();
    }
    for (int c = 0; c < countOf(analysis.cases); ++c) {
        choices.push_back({toQt(analysis.cases[c].id), {}, c});
    }
    if (choices == choices_) {
        return;
    }
    // The only case was no choice of the user's, and must not hide those that are added.
    const QString before = choices_.size() > 1 ? cases_->currentText() : QString();
    choices_ = std::move(choices);
    cases_->clear();
    for (const Choice& choice : choices_) {
        cases_->addItem(choice.title);
    }
    cases_->setCurrentIndex(std::max(cases_->findText(before), 0));
}

ResultTable ResponsePage::chosenTable(const DesignResults& results) const {
    const Choice& choice = choices_[cases_->currentIndex()];
    const bool ofReactions = &shownTable() == reactions_;
    if (choice.loadCase != kNone) {
        return (ofReactions ? caseReactionsTable : caseDisplacementsTable)(results, choice.loadCase);
    }
    return (ofReactions ? reactionEnvelopeTable : displacementEnvelopeTable)(results, choice.purpose);
}

QString ResponsePage::upliftText(const DesignResults& results) const {
    const Project& project = results.project;
    const Choice& choice = choices_[cases_->currentIndex()];
    std::vector<int> cases{choice.loadCase};
    if (choice.loadCase == kNone) {
        cases = casesFor(results.analysis, choice.purpose.value_or(CasePurpose::Either));
    }
    const Envelope envelope = envelopeOf(results.analysis, cases);
    int lifted = 0;
    int worstNode = kNone;
    Extreme worst;
    for (int n = 0; n < countOf(project.nodes); ++n) {
        lifted += hasUplift(envelope, project, n) ? 1 : 0;
        if (const Extreme least = envelope.reactions[n][upAxis(project)].least; least.value < worst.value) {
            worst = least;
            worstNode = n;
        }
    }
    if (lifted == 0) {
        return tr("No uplift. A reaction is the force of the support on the truss.");
    }
    return tr("Uplift at %1, of up to %2 at node %3 in %4.")
        .arg(toQt(counted(lifted, "support")),
             toQt(formatQuantity(-worst.value, Quantity::Force, project.units)),
             toQt(project.nodes[worstNode].id), toQt(results.analysis.cases[worst.loadCase].id));
}

bool ResponsePage::sharesNodes() const {
    return project_ &&
           std::ranges::equal(project_->nodes, document_.project().nodes, {}, &Node::id, &Node::id);
}

void ResponsePage::selectNodeOf(int row) {
    if (row < countOf(nodeOfRow_) && sharesNodes()) {
        document_.setSelection({.nodes = {indexOfId(project_->nodes, nodeOfRow_[row])}});
    }
}

void ResponsePage::markSelectedNode() {
    if (!isVisible()) {
        return;
    }
    const std::vector<int>& nodes = document_.selection().nodes;
    if (nodes.size() != 1 || !sharesNodes()) {
        shownTable().markRow(kNone);
        return;
    }
    // A node has several rows, and the one that was clicked stays marked.
    const std::string& id = project_->nodes[nodes.front()].id;
    const int marked = shownTable().markedRow();
    if (marked == kNone || marked >= countOf(nodeOfRow_) || nodeOfRow_[marked] != id) {
        const auto first = std::ranges::find(nodeOfRow_, id);
        shownTable().markRow(first == nodeOfRow_.end() ? kNone
                                                       : static_cast<int>(first - nodeOfRow_.begin()));
    }
}

} // namespace trussfront
