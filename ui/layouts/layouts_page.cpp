#include "ui/layouts/layouts_page.h"

#include <QMenu>
#include <QProgressBar>
#include <QToolButton>
#include <QVBoxLayout>

#include "ui/document/document.h"
#include "ui/document/pin_verdicts.h"
#include "ui/document/workspace.h"
#include "ui/layouts/layout_chart.h"
#include "ui/layouts/layout_choice_dialog.h"
#include "ui/layouts/layout_runner.h"
#include "ui/layouts/layout_standings.h"
#include "ui/layouts/ranking_panel.h"
#include "ui/qt_text.h"
#include "ui/results/front_chart.h"
#include "ui/widgets/actions.h"
#include "ui/widgets/elided_label.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/messages.h"
#include "ui/widgets/theme.h"

namespace trussfront {
namespace {

QString briefIsNeededText() {
    return LayoutsPage::tr(
        "Layouts are made from a brief: a span, its loads and its limits. This project has none. Start one "
        "from "
        "a template, and it keeps its brief.");
}

} // namespace

LayoutsPage::LayoutsPage(Workspace& workspace)
    : workspace_(workspace),
      document_(workspace.document()),
      runner_(new LayoutRunner(document_, this)),
      standings_(new LayoutStandings(document_, *runner_, this)),
      pinVerdicts_(new PinVerdicts(document_, this)),
      chart_(new FrontChart),
      ranking_(new RankingPanel(*standings_)),
      note_(new ElidedLabel(tr("Made from the brief, without edits by hand"))),
      outOfDate_(new ElidedLabel(tr("Out of date: the brief has changed since these layouts were made."))),
      progress_(new QProgressBar) {
    chart_->setObjectName("layoutChart");
    chart_->setAccessibleName(tr("Fronts of the layouts"));
    outOfDate_->setObjectName("layoutsOutOfDate");
    outOfDate_->setContentsMargins(8, 0, 6, 4);
    setTone(*outOfDate_, Tone::Warning);
    header_ = buildHeader();
    invitation_ = buildInvitation();
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(header_);
    column->addWidget(outOfDate_);
    column->addWidget(chart_, 1);
    column->addWidget(invitation_, 1);

    connect(chart_, &FrontChart::seriesDesignChosen, this, &LayoutsPage::showDesign);
    connect(chart_, &FrontChart::pinChosen, &document_, &Document::showPin);
    connect(pinVerdicts_, &PinVerdicts::changed, this, &LayoutsPage::refresh);
    connect(ranking_, &RankingPanel::chosen, this, &LayoutsPage::showRanked);
    connect(standings_, &LayoutStandings::changed, this, &LayoutsPage::refresh);
    connect(standings_, &LayoutStandings::changed, this, &LayoutsPage::offerBest, Qt::QueuedConnection);
    connect(runner_, &LayoutRunner::changed, this, &LayoutsPage::showProgress);
    connect(runner_, &LayoutRunner::failed, this, [this](const QString& reason) {
        showWarning(this, tr("The layouts cannot be compared."), asSentence(reason.toStdString()));
    });
    connect(&document_, &Document::shownChanged, this, &LayoutsPage::refresh);

    connect(&document_, &Document::layoutsReplaced, this, [this] {
        chart_->resetZoom();
        setOpen(isOpen_);
    });
    showProgress();
}

LayoutsPage::~LayoutsPage() {
    delete ranking_;
}

QWidget* LayoutsPage::buildHeader() {
    setTone(*note_, Tone::Muted);
    progress_->setObjectName("layoutProgress");
    progress_->setAccessibleName(tr("Progress of the comparison"));
    choose_ = buttonFor(
        addCommand(*this,
                   {"chooseLayouts", tr("Choose…"), "compare", {}, tr("Choose the layouts to compare")}, this,
                   &LayoutsPage::chooseLayouts),
        Qt::ToolButtonTextBesideIcon);
    cancel_ = buttonFor(
        addCommand(*this,
                   {"cancelLayouts", tr("Cancel"), "stop", {}, tr("Stop, and keep what has been found")},
                   runner_, &LayoutRunner::cancel),
        Qt::ToolButtonTextBesideIcon);

    auto* menu = new QMenu(this);
    addCommand(*menu, {"zoomOutOfLayouts", tr("&Zoom out"), "fit"}, chart_, &FrontChart::resetZoom);
    addCommand(*menu, {"copyLayoutChart", tr("&Copy chart as a picture")}, this,
               [this] { copyPicture(chart_->picture()); });
    addCommand(*menu, {"exportLayoutChart", tr("C&hart as PNG or SVG…")}, this,
               [this] { savePicture(*this, chart_->picture(), document_.displayName() + " layouts"); });
    menu->addSeparator();
    addCommand(*menu, {"deleteLayouts", tr("&Delete these layouts"), "delete"}, this, [this] {
        if (document_.hasLayouts()) {
            document_.setLayouts(std::nullopt);
        }
    });
    QToolButton* more =
        buttonFor(addCommand(*this, {"layoutsMenu", tr("Export or delete the layouts"), "more"}));
    connect(more, &QToolButton::clicked, menu,
            [menu, more] { menu->popup(more->mapToGlobal(more->rect().bottomLeft())); });

    auto* header = new QWidget;
    auto* row = new QHBoxLayout(header);
    row->setContentsMargins(8, 2, 4, 2);
    row->setSpacing(4);
    row->addWidget(note_, 1);
    row->addWidget(progress_, 1);
    row->addWidget(choose_);
    row->addWidget(cancel_);
    row->addWidget(more);
    return header;
}

QWidget* LayoutsPage::buildInvitation() {
    invitationText_ = plainLabel();
    invitationText_->setObjectName("layoutInvitation");
    invitationText_->setWordWrap(true);
    invitationText_->setAlignment(Qt::AlignCenter);
    setTone(*invitationText_, Tone::Muted);
    invitationButton_ =
        buttonFor(addCommand(*this, {"beginLayouts", {}, "compare"}, this,
                             [this] { document_.project().brief ? chooseLayouts() : offerTemplates(); }),
                  Qt::ToolButtonTextBesideIcon);
    auto* invitation = new QWidget;
    auto* column = new QVBoxLayout(invitation);
    column->setContentsMargins(28, 8, 28, 8);
    column->setSpacing(12);
    column->addStretch(1);
    column->addWidget(invitationText_);
    column->addWidget(invitationButton_, 0, Qt::AlignHCenter);
    column->addStretch(1);
    return invitation;
}

void LayoutsPage::setOpen(bool open) {
    isOpen_ = open;
    awaitingBest_ = open ? document_.snapshot() : nullptr;
    workspace_.coverBottomPanel(open && document_.hasLayouts() ? ranking_.get() : nullptr);
    standings_->setWatched(open);
}

void LayoutsPage::offerTemplates() {
    if (auto* action = workspace_.dialogParent().findChild<QAction*>("newFromTemplate")) {
        action->trigger();
    }
}

void LayoutsPage::chooseLayouts() {
    commitTyping();
    if (!document_.project().brief) {
        if (document_.hasLayouts()) {
            showWarning(this, tr("There is no brief."), briefIsNeededText());
        }
        return;
    }
    LayoutChoice choice;
    try {
        choice = usualLayoutChoice(document_.project());
    } catch (const InputError& error) {
        showWarning(this, tr("The project's brief makes no truss."), asSentence(error.what()));
        return;
    }
    auto* dialog = new LayoutChoiceDialog(document_.project(), choice, standings_->comparison(), this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &QDialog::accepted, this, [this, dialog] {
        runner_->start(dialog->choice());
        Q_EMIT started();
    });
    dialog->open();
}

void LayoutsPage::showProgress() {
    const bool running = runner_->isRunning();
    const bool invites = !running && !document_.hasLayouts();
    header_->setVisible(!invites);
    chart_->setVisible(!invites);
    invitation_->setVisible(invites);
    note_->setVisible(!running);
    choose_->setVisible(!running);
    progress_->setVisible(running);
    cancel_->setVisible(running);
    progress_->setValue(qRound(100 * runner_->progress()));
}

void LayoutsPage::refresh() {
    if (!isOpen_) {
        return;
    }
    const bool hasBrief = document_.project().brief.has_value();
    invitationText_->setText(hasBrief
                                 ? tr("Would another type of truss, or another number of bays, be lighter? "
                                      "Optimize several for this project's brief, and see them on one chart.")
                                 : briefIsNeededText());
    invitationButton_->defaultAction()->setText(hasBrief ? tr("Choose layouts…") : tr("New from template…"));
    outOfDate_->setVisible(document_.hasLayouts() &&
                           briefHasChanged(standings_->comparison(), document_.project()));
    showProgress();
    plot();
    ranking_->refresh(document_.shownLayout());
}

void LayoutsPage::plot() {
    const LayoutComparison& comparison = standings_->comparison();
    ChartContent content = layoutChartContent(comparison, standings_->verdicts(), standings_->ranking());
    const auto pointOf = [&](int layout, const RatedDesign& design) {
        return layoutPoint(comparison, layout, design, standings_->verdictOn(layout, design.design));
    };
    std::vector<ProjectPin> others;
    for (ProjectPin& pin : document_.pins()) {
        if (pin.layout == kNone) {
            others.push_back(std::move(pin));
        } else if (pin.layout < countOf(comparison.layouts) &&
                   comparison.layouts[pin.layout].run.model == pin.model) {
            ChartPoint& mark = content.pins.emplace_back(pointOf(pin.layout, pin.design));
            mark.label = toQt(pin.name).simplified();
            mark.state = pin.state == PinState::OutOfDate ? pin.state : PinState::Current;
        }
    }
    // With one objective the chart is by the number of bays, which another pin does not have.
    if (const Project* model = sampleModel(comparison);
        model != nullptr && model->objectives.size() > 1 && !content.points.empty()) {
        addPins(content, others, *pinVerdicts_, *model, {0, 1});
    }
    if (document_.shownLayout() != kNone) {
        content.selected = pointOf(document_.shownLayout(), *document_.shownDesign());
    } else {
        selectShownPin(content, document_);
    }
    content.message = runner_->isRunning() ? tr("The fronts appear here as they form.")
                                           : tr("No layout has a design. The ranking says why.");
    chart_->setContent(std::move(content));
}

void LayoutsPage::showDesign(int layout, const RatedDesign& design) {
    // Showing a design redraws the chart and the ranking, from which this one may have come.
    RatedDesign chosen = design;
    awaitingBest_.reset();
    document_.setCurrentRun(document_.runOfLayout(layout));
    document_.showDesign(std::move(chosen));
    workspace_.coverBottomPanel(ranking_);
}

void LayoutsPage::showRanked(LayoutDesign place) {
    const Layout& layout = standings_->comparison().layouts[place.layout];
    if (place.design != kNone) {
        showDesign(place.layout, layout.run.designs[place.design]);
    } else if (layout.run.closest) {
        showDesign(place.layout, *layout.run.closest);
    } else {
        workspace_.showMessage(toQt(layoutName(layout) + ": " +
                                    remarksOn(standings_->comparison(), standings_->verdicts(), place)));
    }
}

void LayoutsPage::offerBest() {
    const LayoutRanking& ranking = standings_->ranking();
    if (awaitingBest_ == document_.snapshot() && standings_->isFinal() && !ranking.order.empty() &&
        document_.isShowingModel()) {
        awaitingBest_.reset();
        showRanked(ranking.order.front());
    }
}

} // namespace trussfront
