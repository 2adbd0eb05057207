#include "ui/compare/compare_dialog.h"

#include <QBoxLayout>
#include <QLabel>
#include <QMenu>
#include <QPushButton>
#include <QScreen>

#include "core/io/files.h"
#include "core/io/results/comparison_files.h"
#include "ui/compare/comparison_view.h"
#include "ui/compare/saved_run_list.h"
#include "ui/compare/study_form.h"
#include "ui/document/document.h"
#include "ui/qt_text.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/job.h"
#include "ui/widgets/messages.h"
#include "ui/widgets/theme.h"

namespace trussfront {

CompareDialog::CompareDialog(Document& document, QWidget* parent)
    : QDialog(parent),
      document_(document),
      form_(new StudyForm),
      savedRuns_(new SavedRunList(document)),
      view_(new ComparisonView),
      start_(new QPushButton(tr("&Compare"))),
      export_(new QPushButton(icon("export"), tr("&Export CSV"))),
      report_(new QPushButton(icon("report"), tr("&Report…"))),
      discard_(new QPushButton(icon("delete"), tr("&Discard"))),
      status_(plainLabel()) {
    setWindowTitle(tr("Compare methods"));
    auto* body = new QHBoxLayout;
    body->setSpacing(14);
    body->addWidget(makeSidebar());
    body->addWidget(view_, 1);
    auto* column = new QVBoxLayout(this);
    column->addLayout(body, 1);
    column->addLayout(makeFooter());
    resize(QSize(1290, 760).boundedTo(screen()->availableSize() - QSize(40, 70)));

    connect(start_, &QPushButton::clicked, this, &CompareDialog::startStudy);
    connect(report_, &QPushButton::clicked, this, &CompareDialog::reportRequested);
    connect(form_, &StudyForm::methodsChanged, this, &CompareDialog::updateControls);
    connect(&document, &Document::projectChanged, this, &CompareDialog::updateControls);
    connect(savedRuns_, &SavedRunList::overlayChanged, this, &CompareDialog::showComparison);
    connect(discard_, &QPushButton::clicked, this, &CompareDialog::discardStudy);
    if (const std::shared_ptr<const Comparison> saved = document.comparison()) {
        study_ = *saved;
        savedRuns_->setBasis(saved->model);
        view_->setComparison(saved);
    }
    updateControls();
}

QWidget* CompareDialog::makeSidebar() {
    start_->setDefault(true);
    setPrimary(*start_);
    QLabel* heading = plainLabel(tr("Overlay saved runs"));
    setHeadingFont(*heading);
    auto* add = new QPushButton(icon("open"), tr("From a &file…"));
    connect(add, &QPushButton::clicked, this, &CompareDialog::addRunsFromFile);

    auto* sidebar = new QWidget;
    auto* column = new QVBoxLayout(sidebar);
    column->setContentsMargins({});
    column->addWidget(form_);
    column->addWidget(start_);
    column->addSpacing(8);
    column->addWidget(heading);
    column->addWidget(savedRuns_, 1);
    column->addWidget(add);
    return sidebar;
}

QLayout* CompareDialog::makeFooter() {
    auto* menu = new QMenu(export_);
    menu->addAction(tr("&Scores of each run…"), this, [this] { exportCsv(tr("scores"), comparisonCsv); })
        ->setObjectName("exportScores");
    menu->addAction(tr("&Fronts of each run…"), this,
                    [this] { exportCsv(tr("fronts"), comparisonFrontsCsv); })
        ->setObjectName("exportFronts");
    export_->setMenu(menu);
    auto* close = new QPushButton(tr("Close"));
    connect(close, &QPushButton::clicked, this, &QDialog::reject);
    status_->setObjectName("comparisonStatus");
    setTone(*status_, Tone::Warning);

    auto* footer = new QHBoxLayout;
    footer->addWidget(status_, 1);
    discard_->setToolTip(tr("Take this comparison out of the project"));
    footer->addWidget(discard_);
    footer->addWidget(export_);
    footer->addWidget(report_);
    footer->addWidget(close);
    return footer;
}

void CompareDialog::done(int result) {
    if (job_) {
        job_->cancel();
    }
    QDialog::done(result);
}

void CompareDialog::startStudy() {
    // A job drops a cancelled result, but the runs that had finished are worth having.
    const auto result = std::make_shared<Comparison>();
    const Study study = form_->study();
    const auto work = [result, study, model = document_.snapshot()](const JobControl& control) {
        *result = runStudy(*model, study, {.stop = control.stop, .onProgress = control.report});
    };
    job_ = runJob(this, tr("Comparing the methods"), work, [] {});
    connect(job_, &Job::ended, this, [this, result, planned = study.seeds * countOf(study.methods)] {
        job_ = nullptr;
        if (!result->contenders.empty()) {
            study_ = std::move(*result);
            int finished = 0;
            for (const Contender& contender : study_.contenders) {
                finished += countOf(contender.trials);
            }
            shortfall_ = finished < planned ? tr("Cancelled after %1 of %2 runs.").arg(finished).arg(planned)
                                            : QString();
            savedRuns_->setBasis(study_.model);
        }
        showComparison();
    });
    updateControls();
}

void CompareDialog::addRunsFromFile() {
    const QString path =
        askOpenPath(this, tr("Overlay the runs of a project"), tr("Truss projects (*.truss)"));
    try {
        if (!path.isEmpty()) {
            savedRuns_->addFile(path);
        }
    } catch (const InputError& error) {
        showWarning(this, tr("The runs cannot be overlaid."), toQt(error.what()));
    }
}

void CompareDialog::exportCsv(const QString& what, std::string (*write)(const Comparison&)) {
    const std::shared_ptr<const Comparison> comparison = document_.comparison();
    const QString path =
        askSavePath(this, tr("Export the comparison"),
                    fileNameFor(document_.displayName().remove(".truss") + " " + what) + ".csv",
                    tr("CSV tables (*.csv)"));
    if (!path.isEmpty()) {
        runJob(
            this, tr("Exporting the comparison"),
            [=](const JobControl& /*control*/) { writeFileAtomically(toPath(path), write(*comparison)); },
            [] {});
    }
}

void CompareDialog::discardStudy() {
    study_ = {};
    shortfall_.clear();
    savedRuns_->setBasis(nullptr);
    showComparison();
}

void CompareDialog::showComparison() {
    std::vector<Contender> contenders = study_.contenders;
    for (Contender& overlaid : savedRuns_->contenders()) {
        // A comparison from a file holds the runs that were overlaid when it was saved.
        const auto isIt = [&](const Contender& other) {
            return other.title == overlaid.title &&
                   other.trials.front().front == overlaid.trials.front().front;
        };
        if (std::ranges::none_of(study_.contenders, isIt)) {
            contenders.push_back(std::move(overlaid));
        }
    }
    document_.setComparison(contenders.empty() ? nullptr
                                               : std::make_shared<const Comparison>(scoreContenders(
                                                     savedRuns_->basis(), std::move(contenders))));
    view_->setComparison(document_.comparison());
    updateControls();
}

void CompareDialog::updateControls() {
    start_->setEnabled(!job_ && !form_->study().methods.empty());
    discard_->setEnabled(!job_ && study_.model);
    export_->setEnabled(document_.comparison() != nullptr);
    report_->setEnabled(document_.comparison() != nullptr);
    const bool stale = study_.model && !sameProblem(*study_.model, document_.project());
    status_->setText(stale ? tr("The model has changed since this comparison.") : shortfall_);
}

} // namespace trussfront
