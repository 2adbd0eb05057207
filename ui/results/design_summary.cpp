#include "ui/results/design_summary.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QToolButton>

#include "core/analysis/checks/verdict.h"
#include "core/design/exploration.h"
#include "core/model/objectives.h"
#include "core/model/setup/review.h"
#include "ui/document/document.h"
#include "ui/qt_text.h"
#include "ui/results/chart_content.h"
#include "ui/results/design_text.h"
#include "ui/results/result_rows.h"
#include "ui/scene/scene_values.h"
#include "ui/widgets/actions.h"
#include "ui/widgets/elided_label.h"
#include "ui/widgets/job.h"
#include "ui/widgets/messages.h"
#include "ui/widgets/refresh.h"
#include "ui/widgets/theme.h"

namespace trussfront {
namespace {

// A longer message would push the tables out of sight. The Problems list has it too.
constexpr int kLongestWrapped = 260;

QString governingText(const LimitUse& governing, const Project& project) {
    constexpr double kReached = 0.99;
    const QString limit = toQt(describe(governing, project));
    if (governing.utilization > kFeasibleUtilization) {
        return QObject::tr("Over the limit: %1").arg(limit);
    }
    return (governing.utilization >= kReached ? QObject::tr("Governed by %1")
                                              : QObject::tr("Nearest limit: %1"))
        .arg(limit);
}

QString gainText(const Project& project, const Design& design, const std::stop_token& stop) {
    const auto name = [&](int k) { return toQt(objectiveName(project.objectives[k])).toLower(); };
    QStringList gains;
    for (int k = 1; k < countOf(project.objectives); ++k) {
        if (const std::optional<double> gain = gainForOnePercent(project, design, k, stop)) {
            const QString share = toQt(formatNumber(*gain < 5e-5 ? 0 : 100 * *gain, 2));
            gains << (isMaximised(project.objectives[k]) ? QObject::tr("%1% higher %2")
                                                         : QObject::tr("%1% less %2"))
                         .arg(share, name(k));
        }
    }
    return gains.isEmpty() ? QString()
                           : QObject::tr("1% more %1 buys %2").arg(name(0), gains.join(QObject::tr(" or ")));
}

} // namespace

DesignSummary::DesignSummary(Document& document)
    : document_(document),
      title_(new ElidedLabel),
      badge_(plainLabel()),
      verdict_(new ElidedLabel),
      comparison_(new ElidedLabel),
      gain_(new ElidedLabel) {
    title_->setObjectName("designTitle");
    badge_->setObjectName("designBadge");
    verdict_->setObjectName("designVerdict");
    comparison_->setObjectName("designComparison");
    gain_->setObjectName("designGain");
    setHeadingFont(*title_, 1.05);
    setHeadingFont(*badge_);
    badge_->setToolTip(tr("The largest utilization: 100% is exactly at a limit"));
    verdict_->setAlignment(Qt::AlignLeft | Qt::AlignTop);
    setTone(*comparison_, Tone::Muted);
    setTone(*gain_, Tone::Muted);

    auto* top = new QHBoxLayout;
    top->addWidget(title_, 1);
    top->addSpacing(6);
    top->addWidget(badge_);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(8, 6, 8, 0);
    column->setSpacing(2);
    column->addLayout(top);
    column->addWidget(verdict_);
    column->addWidget(buildRemedies());
    column->addWidget(comparison_);
    column->addWidget(gain_);
    refreshOn(this, &DesignSummary::refresh, &document, &Document::shownChanged, &Document::runsChanged,
              &Document::modelAnalyzed);
    refresh();
}

QWidget* DesignSummary::buildRemedies() {
    requireStability_ =
        buttonFor(addCommand(*this,
                             {"requireStability",
                              tr("Require αcr ≥ 10 and optimize"),
                              "play",
                              {},
                              tr("Add a limit on buckling of the whole truss, and run again")},
                             this, &DesignSummary::stabilityLimitWanted),
                  Qt::ToolButtonTextBesideIcon);
    allDoubts_ =
        buttonFor(addCommand(*this, {"allDoubts", {}, "warning", {}, tr("Each doubt, with its remedy")}, this,
                             &DesignSummary::doubtsWanted),
                  Qt::ToolButtonTextBesideIcon);
    remedies_ = new QWidget;
    auto* row = new QHBoxLayout(remedies_);
    row->setContentsMargins(0, 1, 0, 1);
    row->addWidget(requireStability_);
    row->addWidget(allDoubts_);
    row->addStretch(1);
    return remedies_;
}

void DesignSummary::refresh() {
    const AnalyzedDesign& shown = document_.shown();
    const Project& project = *shown.project;
    const bool ofRun = !document_.isShowingModel();
    QString title = ofRun ? designName(*document_.shownRun(), *document_.shownDesign()) : tr("Your design");
    if (ofRun && !(shown.current && stands(shown))) {
        title += " · " + objectivesText(project, document_.shownDesign()->objectives);
    } else if (stands(shown) && !project.objectives.empty()) {
        title += " · " + objectivesText(project, shown.analysis->objectives);
    } else if (shown.analysis) {
        title += " · " + toQt(formatQuantity(shown.analysis->mass, Quantity::Mass, project.units));
    }
    title_->setText(title);
    comparison_->setText(contextLine());
    // Lines keep their room as long as there is a run, so that the tables do not jump.
    const Run* run = ofRun ? document_.shownRun() : document_.currentRun();
    comparison_->setVisible(run != nullptr);
    showVerdict();
    showRemedies();
    gain_->setVisible(run != nullptr && run->model->objectives.size() > 1 && remedies_->isHidden());
    showGain();
}

QString DesignSummary::contextLine() const {
    const Run* run = document_.shownRun();
    if (run == nullptr) {
        const bool hasFront = document_.currentRun() != nullptr && !document_.currentRun()->designs.empty();
        return hasFront ? tr("Click a point on the chart to see that design.") : QString();
    }
    const QString runName = document_.runName(document_.shownRunIndex());
    if (document_.shownLayout() != kNone) {
        return tr("Layout: %1").arg(runName);
    }
    if (document_.isOutOfDate(*run)) {
        return tr("From %1, shown on the model that it was made on").arg(runName);
    }
    const AnalyzedDesign& shown = document_.shown();
    const std::optional<OwnDesign> own = ownDesignFor(document_, *run);
    return own && shown.current && stands(shown)
               ? comparisonText(*shown.project, shown.analysis->objectives, own->objectives)
               : QString();
}

void DesignSummary::showVerdict() {
    const AnalyzedDesign& shown = document_.shown();
    const auto say = [&](const QString& badge, Tone tone, const QString& text) {
        badge_->setText(badge);
        setTone(*badge_, tone);
        verdict_->setText(text);
        verdict_->setWordWrap(text.size() < kLongestWrapped);
        // A second line, once needed, keeps its room, so that the tables do not jump from design to design.
        const int twoLines = 2 * verdict_->fontMetrics().lineSpacing();
        if (!document_.isShowingModel() && verdict_->heightForWidth(verdict_->width()) >= twoLines) {
            verdict_->setMinimumHeight(twoLines);
        }
        setTone(*verdict_, tone == Tone::Good ? Tone::Normal : tone);
    };
    if (!shown.current) {
        // The verdict on the design before must not pass for this one's.
        badge_->setText("…");
        setTone(*badge_, Tone::Muted);
        setTone(*verdict_, Tone::Muted);
    } else if (shown.error) {
        say({}, Tone::Muted, tr("Not analysed: %1").arg(toQt(shown.error->message)));
    } else if (!isStarted(*shown.project, SetupStep::Supports)) {
        say({}, Tone::Muted, tr("Put supports on the truss to see it analysed."));
    } else if (shown.analysis->mechanism) {
        say(tr("Unstable"), Tone::Bad, asSentence(shown.analysis->mechanism->description));
    } else {
        const QString text = governingText(shown.analysis->governing, *shown.project);
        const QString use = utilizationText(shown.analysis->governing.utilization);
        const auto& [verdict, doubts] = shown.assessment;
        const bool isOutOfDate = !document_.isShowingModel() &&
                                 document_.stateOfRun(document_.shownRunIndex()) == PinState::OutOfDate;
        if (const auto collapse = describeCollapse(*shown.project, *shown.analysis)) {
            // The utilization is left out: it may be under 100%, and is of a shape that the truss does not
            // keep.
            say(tr("Fails: collapses"), Tone::Bad, asSentence(*collapse));
        } else if (verdict == Verdict::Unchecked) {
            say(tr("Unchecked"), Tone::Warning, tr("The model sets no limit, or has no load."));
        } else if (verdict == Verdict::Doubtful) {
            say(isOutOfDate ? tr("Out of date, in doubt") : tr("In doubt at %1").arg(use), Tone::Warning,
                asSentence(doubts.front()));
        } else if (verdict == Verdict::Passes && isOutOfDate) {
            say(tr("Out of date"), Tone::Warning,
                tr("The model has changed since. This design reached %1 on the earlier one, and is not "
                   "checked on today's.")
                    .arg(use));
        } else if (verdict == Verdict::Passes) {
            say(tr("Passes at %1").arg(use), Tone::Good, text);
        } else {
            say(tr("Fails at %1").arg(use), Tone::Bad, text);
        }
    }
}

void DesignSummary::showRemedies() {
    const AnalyzedDesign& shown = document_.shown();
    remedies_->setEnabled(shown.current);
    if (!shown.current && shown.analysis) {
        return; // The row keeps its room for the moment, so that the tables do not jump.
    }
    const int doubts = countOf(shown.assessment.doubts);
    const bool wantsLimit = stands(shown) && wantsStabilityLimit(*shown.project, *shown.analysis);
    const bool hidesDoubts =
        doubts > 1 ||
        (doubts == 1 && (!verdict_->wordWrap() || shown.assessment.verdict != Verdict::Doubtful));
    allDoubts_->defaultAction()->setText(doubts > 1 ? tr("List the %1 doubts").arg(doubts)
                                                    : tr("Read the doubt"));
    requireStability_->setVisible(wantsLimit);
    allDoubts_->setVisible(hidesDoubts);
    remedies_->setVisible(wantsLimit || hidesDoubts);
}

void DesignSummary::showGain() {
    const AnalyzedDesign& shown = document_.shown();
    const bool wanted = !document_.isShowingModel() && shown.current && stands(shown) &&
                        shown.assessment.verdict != Verdict::Fails;
    gain_->setText(wanted && gainOf_ == shown.analysis ? gainText_ : QString());
    if (gainJob_ && gainSought_ != shown.analysis) {
        gainJob_->cancel();
        gainSought_.reset();
    }
    if (!wanted || gainOf_ == shown.analysis || gainJob_) {
        return;
    }
    gainJob_ = runJob(
        this, {},
        [shown](const JobControl& control) { return gainText(*shown.project, shown.design, control.stop); },
        [this](const QString& text) { gainText_ = text; });
    gainSought_ = shown.analysis;
    gainText_.clear();
    gainOf_.reset();
    connect(gainJob_, &Job::ended, this, [this] {
        gainOf_ = gainSought_;
        gainJob_.clear();
        showGain();
    });
}

} // namespace trussfront
