#include "ui/document/optimizer.h"

#include <utility>

#include "core/design/design_numbers.h"
#include "core/design/exploration.h"
#include "core/design/run_units.h"
#include "core/model/unit_conversion.h"
#include "core/version.h"
#include "ui/document/document.h"

namespace trussfront {

Optimizer::Optimizer(Document& document, QObject* parent)
    : QObject(parent), document_(document), followed_(document.snapshot()) {
    connect(&document, &Document::wasReset, this, [this] { followed_ = document_.snapshot(); });
    connect(&document, &Document::projectChanged, this, &Optimizer::followUnits);
    connect(&document, &Document::wasReset, this, &Optimizer::abandon);
    connect(&document, &Document::runsChanged, this, [this] {
        if (runNumber_ != kNone && activeRun() == kNone) {
            abandon();
        }
    });
}

/// A change of units leaves the problem what it was, so its finished runs are converted with it.
void Optimizer::followUnits() {
    const auto before = std::exchange(followed_, document_.snapshot());
    const Project& now = *followed_;
    // The second comparison is for undo, as converting there and back does not give the same bits.
    if (before->units == now.units || !(sameProblem(convertUnits(*before, now.units), now) ||
                                        sameProblem(*before, convertUnits(now, before->units)))) {
        return;
    }
    for (int r = document_.firstOwnRun(); r < countOf(document_.runs()); ++r) {
        if (r != activeRun() && sameProblem(*document_.runs()[r].model, *before)) {
            document_.showModel();
            document_.correctRun(r, convertRun(document_.runs()[r], now));
        }
    }
}

int Optimizer::activeRun() const {
    return document_.indexOfRun(runNumber_);
}

void Optimizer::start() {
    const auto model = document_.snapshot();
    launch(model, kNone, [model](const RunControl& control) { return optimize(*model, control); });
}

void Optimizer::restart() {
    abandon();
    start();
}

void Optimizer::continueRun() {
    improveCurrentRun(continueAddingDesigns);
}

void Optimizer::extendRun(std::optional<double> reach) {
    if (document_.currentRun() == nullptr) {
        return;
    }
    Run past = *document_.currentRun();
    auto model = std::make_shared<Project>(*past.model);
    model->optimizer.reach = reach;
    past.model = model;
    launch(model, document_.runNumber(document_.currentRunIndex()),
           [past](const RunControl& control) { return continueAddingDesigns(past, control); });
}

void Optimizer::refineRange(int objective, Range range) {
    constexpr int kAddedDesigns = 20;
    improveCurrentRun([=](const Run& run, const RunControl& control) {
        return trussfront::refineRange(run, objective, range, kAddedDesigns, control);
    });
}

void Optimizer::refineAtLimit(int objective, double limit) {
    improveCurrentRun([=](const Run& run, const RunControl& control) {
        return trussfront::refineAtLimit(run, objective, limit, control);
    });
}

void Optimizer::improveCurrentRun(const std::function<Run(const Run&, const RunControl&)>& improve) {
    if (const Run* run = document_.currentRun()) {
        launch(run->model, document_.runNumber(document_.currentRunIndex()),
               [improve, past = *run](const RunControl& control) { return improve(past, control); });
    }
}

void Optimizer::launch(std::shared_ptr<const Project> model, int runNumber, RunWorker::Work work) {
    // A layout's run stays what its comparison made it.
    if (state_ != State::Idle || document_.layoutOfRun(document_.indexOfRun(runNumber)) != kNone) {
        return;
    }
    model_ = std::move(model);
    runNumber_ = runNumber;
    progress_ = {};
    isFirstSnapshot_ = true;
    worker_ = new RunWorker(std::move(work), this);
    // An abandoned worker is left to end by itself, so that the window never waits for it.
    connect(worker_, &RunWorker::finished, worker_, &QObject::deleteLater);
    connect(worker_, &RunWorker::failed, worker_, &QObject::deleteLater);
    connect(worker_, &RunWorker::progressed, this, &Optimizer::takeSnapshot);
    connect(worker_, &RunWorker::finished, this, [this](const Run& run) {
        store(run);
        const int index = activeRun();
        abandon();
        Q_EMIT finished(index);
    });
    connect(worker_, &RunWorker::failed, this, [this](const Diagnostic& reason) {
        abandon();
        Q_EMIT failed(reason);
    });
    setState(State::Running);
    Q_EMIT started(runNumber == kNone);
}

void Optimizer::takeSnapshot(const RunSnapshot& snapshot) {
    progress_ = snapshot.progress;
    Run run = activeRun() == kNone ? Run{.version = std::string(version())} : document_.runs()[activeRun()];
    if (std::exchange(isFirstSnapshot_, false)) {
        fixDesignNumbers(run); // As the work does with its own copy.
    }
    run.designs = snapshot.front;
    if (progress_.generation > run.generations || activeRun() == kNone) {
        // Saved now, it is a run that was stopped here.
        run.stopReason = StopReason::Stopped;
        run.generations = progress_.generation;
        run.evaluations = progress_.evaluations;
    }
    store(std::move(run));
    Q_EMIT changed();
}

void Optimizer::store(Run run) {
    model_ = withLeftOutOf(model_, document_.project());
    run.model = model_;
    if (runNumber_ == kNone) {
        runNumber_ = document_.runNumber(document_.addRun(std::move(run)));
    } else {
        document_.updateRun(activeRun(), std::move(run));
    }
}

void Optimizer::setPaused(bool paused) {
    if (state_ == (paused ? State::Running : State::Paused)) {
        worker_->setPaused(paused);
        setState(paused ? State::Paused : State::Running);
    }
}

void Optimizer::stop() {
    if (worker_ != nullptr) {
        worker_->stop();
        setState(State::Stopping);
    }
}

void Optimizer::abandon() {
    if (worker_ != nullptr) {
        worker_->disconnect(this);
        worker_->stop();
        worker_ = nullptr;
        runNumber_ = kNone;
        setState(State::Idle);
    }
}

void Optimizer::setState(State state) {
    state_ = state;
    Q_EMIT changed();
}

} // namespace trussfront
