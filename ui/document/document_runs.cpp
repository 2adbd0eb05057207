#include <QUndoStack>
#include <algorithm>
#include <utility>

#include "core/detail/invariant.h"
#include "ui/document/document.h"
#include "ui/document/run_command.h"

// The part of Document that keeps its runs.

namespace trussfront {
int Document::endOfOwnRuns() const {
    return static_cast<int>(std::ranges::lower_bound(runNumbers_, kFirstDeletedRunNumber) -
                            runNumbers_.begin());
}

const Run* Document::currentRun() const {
    const int index = currentRunIndex();
    return index == kNone ? nullptr : &runs_[index];
}

void Document::setCurrentRun(int index) {
    if (index != currentRunIndex()) {
        showModel();
        currentRunNumber_ = index == kNone ? kNone : runNumbers_[index];
        Q_EMIT runsChanged();
    }
}

int Document::indexOfRun(int number) const {
    const auto found = std::ranges::find(runNumbers_, number);
    return found == runNumbers_.end() ? kNone : static_cast<int>(found - runNumbers_.begin());
}

bool Document::isOutOfDate(const Run& run) const {
    const auto [entry, isNew] = outOfDate_.try_emplace(run.model);
    if (isNew) {
        entry->second = !sameProblem(*run.model, *project_);
    }
    return entry->second;
}

int Document::addRun(Run run) {
    markModified();
    insertRun(nextRunNumber_++, std::move(run));
    return endOfOwnRuns() - 1;
}

void Document::insertRun(int number, Run run) {
    const bool becomesCurrent = number < kFirstDeletedRunNumber;
    if (becomesCurrent) {
        showModel();
    }
    const auto at = std::ranges::lower_bound(runNumbers_, number) - runNumbers_.begin();
    runNumbers_.insert(runNumbers_.begin() + at, number);
    runs_.insert(runs_.begin() + at, std::move(run));
    if (becomesCurrent) {
        currentRunNumber_ = number;
    }
    Q_EMIT runsChanged();
}

void Document::updateRun(int index, Run run) {
    run.pins = runs_[index].pins;
    correctRun(index, std::move(run));
}

void Document::correctRun(int index, Run run) {
    runs_[index] = std::move(run);
    markModified();
    Q_EMIT runsChanged();
}

void Document::discardRun(int number, Run& kept) {
    const int index = indexOfRun(number);
    if (index == kNone) {
        return;
    }
    const bool wasCurrent = index == currentRunIndex();
    if (wasCurrent || index == shownRunIndex()) {
        showModel();
    }
    kept = std::move(runs_[index]);
    runs_.erase(runs_.begin() + index);
    runNumbers_.erase(runNumbers_.begin() + index);
    if (wasCurrent) {
        currentRunNumber_ = firstOwnRun() == endOfOwnRuns() ? kNone : runNumbers_[endOfOwnRuns() - 1];
    }
    Q_EMIT runsChanged();
}

void Document::pushRun(const QString& label, int number, Run run) {
    const auto kept = std::make_shared<Run>(std::move(run));
    undoStack_->push(new RunCommand(
        label, [this, number, kept] { insertRun(number, *kept); },
        [this, number, kept] { discardRun(number, *kept); }));
}

void Document::removeRun(int index) {
    invariant(index >= firstOwnRun() && index < endOfOwnRuns(),
              "only one of the model's own runs is deleted");
    const int number = runNumbers_[index];
    const auto kept = std::make_shared<Run>();
    undoStack_->beginMacro(tr("Delete run"));
    undoStack_->push(new RunCommand(
        {}, [this, number, kept] { discardRun(number, *kept); },
        [this, number, kept] { insertRun(number, *kept); }));
    keepPinsOf(*kept);
    undoStack_->endMacro();
}

} // namespace trussfront
