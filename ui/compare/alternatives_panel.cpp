#include "ui/compare/alternatives_panel.h"

#include <QBoxLayout>
#include <QDoubleSpinBox>
#include <QEvent>
#include <QGridLayout>
#include <QLabel>
#include <QListWidget>
#include <QPainter>
#include <QPushButton>
#include <QToolButton>
#include <algorithm>
#include <cmath>

#include "core/design/study/alternatives.h"
#include "core/design/study/design_difference.h"
#include "core/model/objectives.h"
#include "core/text.h"
#include "ui/document/document.h"
#include "ui/qt_text.h"
#include "ui/results/design_text.h"
#include "ui/scene/marks.h"
#include "ui/scene/scene.h"
#include "ui/widgets/help_request.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/job.h"
#include "ui/widgets/messages.h"
#include "ui/widgets/theme.h"

namespace trussfront {
namespace {

constexpr QSize kAlternativePicture(215, 104);

/// The search looks this far, so that a change of the allowance needs no new one.
constexpr double kWidestAllowance = 0.5;

/// The members whose size differs clearly from the chosen design's are picked out.
QIcon alternativePicture(const Project& project, const Design& chosen, const Design& design,
                         const QWidget& target) {
    const std::vector<int> groups = differenceBetween(project, chosen, design).groups;
    std::vector<int> changed;
    for (int member = 0; member < countOf(project.members); ++member) {
        if (std::ranges::count(groups, project.members[member].group) > 0) {
            changed.push_back(member);
        }
    }
    const SceneOptions options{.colouring = Colouring::Plain,
                               .nodes = false,
                               .loads = false,
                               .legend = false,
                               .axes = false,
                               .selectedMembers = changed,
                               .colours = SceneColours::of(target.palette())};
    QPixmap picture(kAlternativePicture * target.devicePixelRatioF());
    picture.setDevicePixelRatio(target.devicePixelRatioF());
    picture.fill(options.colours.background);
    QPainter painter(&picture);
    constexpr double kScale = 0.7; // Keeps the lines in proportion to so small a picture.
    painter.scale(kScale, kScale);
    const Scene scene{project, design};
    paintScene(painter, scene,
               defaultCamera(scene, QRectF(QPointF(), QSizeF(kAlternativePicture) / kScale), options),
               options);
    painter.end();
    QIcon untinted(picture);
    untinted.addPixmap(picture, QIcon::Selected);
    return untinted;
}

double excessOver(const Project& project, const RatedDesign& chosen, const RatedDesign& design) {
    const int objective = yieldingObjective(project);
    const double change = chosen.objectives[objective] > 0
                              ? design.objectives[objective] / chosen.objectives[objective] - 1
                              : 0;
    return isMaximised(project.objectives[objective]) ? -change : change;
}

} // namespace

AlternativesPanel::AlternativesPanel(Document& document, QWidget* parent)
    : QWidget(parent),
      document_(document),
      runNumber_(document.runNumber(document.shownRunIndex())),
      model_(document.shownRun()->model),
      chosenName_(designName(*document.shownRun(), *document.shownDesign())),
      designs_{*document.shownDesign()},
      outcome_(plainLabel()),
      allowance_(new QDoubleSpinBox),
      gallery_(new QListWidget),
      pin_(new QPushButton(icon("pin"), tr("Pin"))),
      report_(new QPushButton(icon("report"), tr("Pin and report…"))) {
    layOut();
    connect(allowance_, &QDoubleSpinBox::valueChanged, this, &AlternativesPanel::updateCaptions);
    connect(gallery_, &QListWidget::currentRowChanged, this, &AlternativesPanel::showInWindow);
    connect(gallery_, &QListWidget::itemSelectionChanged, this, &AlternativesPanel::updateCaptions);
    connect(&document, &Document::projectChanged, this, &AlternativesPanel::updateCaptions);
    connect(&verdicts_, &RunVerdicts::changed, this, &AlternativesPanel::updateCaptions);
    connect(pin_, &QPushButton::clicked, this, &AlternativesPanel::pinSelected);
    connect(report_, &QPushButton::clicked, this, [this] {
        pinSelected();
        Q_EMIT reportRequested();
    });
    connect(&document, &Document::runsChanged, this, &AlternativesPanel::followRun);
    search();
    fillGallery();
}

void AlternativesPanel::layOut() {
    gallery_->setObjectName("alternativesGallery");
    gallery_->setAccessibleName(tr("Alternatives to %1").arg(chosenName_));
    gallery_->setFrameShape(QFrame::NoFrame);
    gallery_->setViewMode(QListView::IconMode);
    gallery_->setMovement(QListView::Static);
    gallery_->setWrapping(false);
    gallery_->setSelectionMode(QAbstractItemView::ExtendedSelection);
    gallery_->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    gallery_->setIconSize(kAlternativePicture);
    gallery_->setSpacing(3);
    gallery_->setTextElideMode(Qt::ElideMiddle);
    gallery_->setStatusTip(
        tr("Each meets the limits that are set. Highlighted members are under half or over twice the size. "
           "Click a truss to see it in the view."));
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->addWidget(gallery_, 1);
    row->addLayout(layOutControls());
}

QLayout* AlternativesPanel::layOutControls() {
    constexpr int kWidth = 215;
    outcome_->setObjectName("alternativesOutcome");
    outcome_->setWordWrap(true);
    outcome_->setFixedWidth(kWidth);
    setHeadingFont(*outcome_);
    const QString objective = toQt(lowerCase(objectiveName(model_->objectives[yieldingObjective(*model_)])));
    allowance_->setObjectName("alternativesAllowance");
    allowance_->setAccessibleName(tr("Worse in %1 by up to").arg(objective));
    allowance_->setRange(0, 100 * kWidestAllowance);
    allowance_->setDecimals(1);
    allowance_->setValue(10);
    allowance_->setSuffix("%");
    auto* close = new QPushButton(tr("Close"));
    connect(close, &QPushButton::clicked, this, &AlternativesPanel::finished);

    auto* grid = new QGridLayout;
    grid->setContentsMargins(0, 6, 8, 6);
    grid->setSpacing(4);
    grid->addWidget(outcome_, 0, 0, 1, 2, Qt::AlignTop);
    grid->setRowStretch(0, 1);
    grid->addWidget(plainLabel(allowance_->accessibleName()), 1, 0, 1, 2);
    grid->addWidget(allowance_, 2, 0);
    grid->addWidget(pin_, 3, 0);
    grid->addWidget(report_, 3, 1);
    grid->addWidget(newHelpButton(), 4, 0, Qt::AlignLeft);
    grid->addWidget(close, 4, 1);
    return grid;
}

/// Its designs fit no run that has been deleted or put into other units.
void AlternativesPanel::followRun() {
    const int index = document_.indexOfRun(runNumber_);
    if (index == kNone || document_.runs()[index].model->units != model_->units) {
        runNumber_ = kNone;
        Q_EMIT finished();
        return;
    }
    model_ = document_.runs()[index].model;
    verdicts_.request(model_, designs_);
    updateCaptions();
}

void AlternativesPanel::search() {
    const auto work = [model = model_, chosen = designs_.front()](const JobControl& control) {
        return findAlternatives(*model, chosen, kWidestAllowance,
                                {.stop = control.stop, .onProgress = control.report});
    };
    const Job* job =
        runJob(this, tr("Finding alternatives"), work, [this](const std::vector<RatedDesign>& found) {
            designs_.insert(designs_.end(), found.begin(), found.end());
            state_ = State::Found;
            fillGallery();
        });
    connect(job, &Job::ended, this, [this] {
        state_ = state_ == State::Searching ? State::Stopped : state_;
        updateCaptions();
    });
}

void AlternativesPanel::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange) {
        fillGallery();
    }
    QWidget::changeEvent(event);
}

void AlternativesPanel::fillGallery() {
    verdicts_.request(model_, designs_);
    for (int card = 0; card < countOf(designs_); ++card) {
        QListWidgetItem* item =
            card < gallery_->count() ? gallery_->item(card) : new QListWidgetItem(gallery_);
        item->setIcon(alternativePicture(*model_, designs_.front().design, designs_[card].design, *this));
        item->setSizeHint(kAlternativePicture + QSize(8, 4 * fontMetrics().height() + 12));
        item->setTextAlignment(Qt::AlignHCenter | Qt::AlignTop);
    }
    updateCaptions();
}

void AlternativesPanel::updateCaptions() {
    const int runIndex = document_.indexOfRun(runNumber_);
    if (runIndex == kNone) {
        return;
    }
    const std::vector<ProjectPin> pins = document_.pins();
    const PinState state =
        document_.stateOfRun(runIndex) == PinState::OutOfDate ? PinState::OutOfDate : PinState::Current;
    int shown = 0;
    for (int card = 0; card < gallery_->count(); ++card) {
        const RatedDesign& rated = designs_[card];
        const double excess = 100 * excessOver(*model_, designs_.front(), rated);
        QStringList lines{card == 0 ? chosenName_
                                    : tr("Alternative %1 (%2%)")
                                          .arg(card)
                                          .arg(QString::asprintf("%+.1f", excess).replace('-', u'−')),
                          objectivesText(*model_, rated.objectives) + " · " +
                              pinStanding(state, verdicts_.find(*model_, rated.design))};
        lines.front() += findPin(pins, *model_, rated.design) != kNone ? tr(" · pinned") : QString();
        for (const std::string& change : describeChanges(*model_, designs_.front().design, rated.design)) {
            lines << toQt(change).simplified();
        }
        QListWidgetItem* item = gallery_->item(card);
        item->setToolTip(plainToolTip(lines.mid(0, 20).join('\n')));
        item->setText(
            (lines.size() > 4 ? lines.mid(0, 3) << tr("and %1 more changes").arg(lines.size() - 3) : lines)
                .join('\n'));
        item->setHidden(excess > allowance_->value());
        shown += card > 0 && !item->isHidden() ? 1 : 0;
    }
    outcome_->setText(outcomeText(shown));
    pin_->setEnabled(!gallery_->selectedItems().isEmpty());
    report_->setEnabled(pin_->isEnabled());
}

QString AlternativesPanel::outcomeText(int shown) const {
    if (state_ != State::Found) {
        return state_ == State::Searching ? tr("Searching…") : tr("The search did not finish.");
    }
    if (shown > 0) {
        return shown == 1 ? tr("One clearly different truss does as well")
                          : tr("%1 clearly different trusses do as well").arg(shown);
    }
    return designs_.size() > 1
               ? tr("None is that close. The nearest needs %1%.")
                     .arg(std::ceil(1000 * excessOver(*model_, designs_[0], designs_[1])) / 10)
               : tr("No clearly different truss was found that does as well.");
}

void AlternativesPanel::showInWindow(int card) {
    if (card >= 0) {
        document_.showDesignOfRun(document_.indexOfRun(runNumber_), designs_[card]);
    }
}

void AlternativesPanel::pinSelected() {
    for (int card = 0; card < gallery_->count(); ++card) {
        if (gallery_->item(card)->isSelected() && !gallery_->item(card)->isHidden()) {
            document_.pinInRun(document_.indexOfRun(runNumber_), designs_[card],
                               card == 0 ? QString() : tr("Alternative %1").arg(card));
        }
    }
}

} // namespace trussfront
