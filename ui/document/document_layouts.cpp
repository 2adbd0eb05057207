#include <QUndoStack>
#include <algorithm>
#include <utility>

#include "core/detail/invariant.h"
#include "ui/document/document.h"
#include "ui/document/run_command.h"
#include "ui/qt_text.h"

// The part of Document that keeps the comparison of layouts. Their runs are held among its other runs, with
// negative numbers, so that all that shows, checks or pins a design of a run does so for a layout too.

namespace trussfront {

std::optional<LayoutComparison> Document::layouts() const {
    std::optional<LayoutComparison> whole = layouts_.comparison;
    for (int index = 0; index < firstOwnRun(); ++index) {
        whole->layouts[layoutOfRun(index)].run = runs_[index];
    }
    return whole;
}

int Document::firstOwnRun() const {
    return static_cast<int>(std::ranges::lower_bound(runNumbers_, 0) - runNumbers_.begin());
}

int Document::runOfLayout(int layout) const {
    return indexOfRun(layouts_.firstRunNumber + layout);
}

int Document::layoutOfRun(int index) const {
    return index != kNone && index < firstOwnRun() ? runNumbers_[index] - layouts_.firstRunNumber : kNone;
}

QString Document::runName(int index) const {
    if (index >= endOfOwnRuns()) {
        return toQt(kDeletedRunName);
    }
    const int layout = layoutOfRun(index);
    return layout == kNone ? tr("run %1").arg(runNumber(index))
                           : toQt(layoutName(layouts_.comparison->layouts[layout]));
}

Document::NumberedLayouts Document::numbered(std::optional<LayoutComparison> comparison) {
    lowestRunNumber_ -= comparison ? countOf(comparison->layouts) : 0;
    return {std::move(comparison), lowestRunNumber_};
}

Document::NumberedLayouts Document::takeLayouts() {
    NumberedLayouts taken{layouts(), layouts_.firstRunNumber};
    const int count = firstOwnRun();
    runs_.erase(runs_.begin(), runs_.begin() + count);
    runNumbers_.erase(runNumbers_.begin(), runNumbers_.begin() + count);
    layouts_ = {};
    return taken;
}

void Document::putLayouts(NumberedLayouts layouts) {
    invariant(!hasLayouts(), "a document has one comparison of layouts");
    layouts_ = std::move(layouts);
    if (!hasLayouts()) {
        return;
    }
    LayoutComparison& comparison = *layouts_.comparison;
    comparison = layoutsInUnits(std::move(comparison), project_->units);
    for (int layout = countOf(comparison.layouts) - 1; layout >= 0; --layout) {
        if (Run& run = comparison.layouts[layout].run; run.model) {
            runs_.insert(runs_.begin(), std::exchange(run, {}));
            runNumbers_.insert(runNumbers_.begin(), layouts_.firstRunNumber + layout);
        }
    }
}

void Document::exchangeLayouts(NumberedLayouts& other) {
    if (shownLayout() != kNone) {
        showModel();
    }
    if (currentLayout() != kNone) {
        setCurrentRun(kNone);
    }
    putLayouts(std::exchange(other, takeLayouts()));
    Q_EMIT layoutsReplaced();
    Q_EMIT runsChanged();
}

void Document::setLayouts(std::optional<LayoutComparison> comparison) {
    const QString label = comparison ? tr("Compare layouts") : tr("Delete layouts");
    const auto exchange = [this, other = std::make_shared<NumberedLayouts>(numbered(std::move(comparison)))] {
        exchangeLayouts(*other);
    };
    if (hasLayouts()) {
        const std::vector<Run> going(runs_.begin(), runs_.begin() + firstOwnRun());
        undoStack_->beginMacro(label);
        undoStack_->push(new RunCommand(label, exchange, exchange));
        for (const Run& run : going) {
            keepPinsOf(run);
        }
        undoStack_->endMacro();
    } else {
        exchange();
        markModified();
    }
}

void Document::updateLayouts(std::map<int, Layout> later) {
    for (auto& entry : later) {
        const int layout = entry.first;
        Layout state = std::move(entry.second);
        layouts_.comparison->layouts[layout].fault = std::move(state.fault);
        Run& run = runs_[runOfLayout(layout)];
        std::vector<Pin> pins = std::move(run.pins);
        run = runInUnits(std::move(state.run), project_->units);
        run.pins = std::move(pins);
    }
    markModified();
    Q_EMIT runsChanged();
}

void Document::replaceModel(const QString& label, const Project& model, Run run) {
    undoStack_->beginMacro(label);
    edit(label, [&](Project& project) {
        TitleBlock todays = std::move(project.titleBlock);
        project = model;
        project.titleBlock = std::move(todays);
    });
    run.pins.clear(); // They stay with the run of which this is a copy.
    pushRun(label, nextRunNumber_++, std::move(run));
    undoStack_->endMacro();
}

} // namespace trussfront
