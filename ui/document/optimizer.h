#pragma once

#include <QObject>

#include "ui/document/run_worker.h"

namespace trussfront {

class Document;

/// Makes and improves a document's runs, one at a time, keeping the document up to date with the front so
/// far. Opening another project, or deleting the run, abandons the work.
class Optimizer : public QObject {
    Q_OBJECT

public:
    enum class State { Idle, Running, Paused, Stopping };

    explicit Optimizer(Document& document, QObject* parent = nullptr);

    State state() const { return state_; }
    const Progress& progress() const { return progress_; }
    /// The index of the run that is being worked on, or kNone.
    int activeRun() const;

    // These five do nothing unless it is idle. All but the first work on the current run.
    void start();
    void continueRun();
    /// To a greater reach, or with none to the end of the front.
    void extendRun(std::optional<double> reach);
    void refineRange(int objective, Range range);
    void refineAtLimit(int objective, double limit);

    /// Starts a new run at once. One that is going ends with its front so far.
    void restart();

    void setPaused(bool paused);
    void stop();

Q_SIGNALS:
    /// Of state() or progress().
    void changed();
    /// `isNew` is false for work on a run that there was already.
    void started(bool isNew);
    void finished(int runIndex);
    void failed(const trussfront::Diagnostic& reason);

private:
    void improveCurrentRun(const std::function<Run(const Run&, const RunControl&)>& improve);
    void launch(std::shared_ptr<const Project> model, int runNumber, RunWorker::Work work);
    void takeSnapshot(const RunSnapshot& snapshot);
    void store(Run run);
    void abandon();
    void followUnits();
    void setState(State state);

    Document& document_;
    std::shared_ptr<const Project> followed_; ///< The model as followUnits() last saw it.
    RunWorker* worker_ = nullptr;
    State state_ = State::Idle;
    Progress progress_;
    bool isFirstSnapshot_ = false;
    std::shared_ptr<const Project> model_;
    int runNumber_ = kNone; ///< kNone until a new run has something to show.
};

} // namespace trussfront
