#include <QUndoStack>
#include <algorithm>
#include <utility>

#include "ui/document/document.h"
#include "ui/document/run_command.h"

// The part of Document that keeps the pins. Each is stored in its run, or in what is left of that.

namespace trussfront {

PinState Document::stateOfRun(int index) const {
    if (!isOutOfDate(runs_[index])) {
        return PinState::Current;
    }
    const bool answersBrief = layoutOfRun(index) != kNone && !briefHasChanged(*layouts(), *project_);
    return answersBrief ? PinState::OtherLayout : PinState::OutOfDate;
}

std::vector<ProjectPin> Document::pins() const {
    std::vector<ProjectPin> pins;
    for (int r = 0; r < countOf(runs_); ++r) {
        if (!runs_[r].pins.empty()) {
            std::ranges::move(pinsOfRun(runs_[r], runName(r).toStdString(), stateOfRun(r), layoutOfRun(r)),
                              std::back_inserter(pins));
        }
    }
    return pins;
}

std::optional<ProjectPin> Document::pinOf(int run, const Design& design) const {
    if (run == kNone) {
        return std::nullopt;
    }
    std::vector<ProjectPin> all = pins();
    const int found = findPin(all, *runs_[run].model, design);
    return found == kNone ? std::nullopt : std::optional(std::move(all[found]));
}

std::vector<std::string> Document::pinNames() const {
    std::vector<std::string> names;
    for (const Run& run : runs_) {
        std::ranges::transform(run.pins, std::back_inserter(names), &Pin::name);
    }
    return names;
}

std::pair<int, int> Document::locatePin(const std::string& name) const {
    for (int r = 0; r < countOf(runs_); ++r) {
        const std::vector<Pin>& pins = runs_[r].pins;
        if (const auto found = std::ranges::find(pins, name, &Pin::name); found != pins.end()) {
            return {r, static_cast<int>(found - pins.begin())};
        }
    }
    return {kNone, kNone};
}

void Document::showPin(const std::string& name) {
    if (const auto [run, pin] = locatePin(name); run != kNone) {
        showDesignOfRun(run, runs_[run].pins[pin].design);
    }
}

void Document::setPins(int index, std::vector<Pin> pins, const QString& label) {
    const auto setter = [this, number = runNumbers_[index]](std::vector<Pin> list) {
        return [this, number, list = std::move(list)] { replacePins(number, list); };
    };
    undoStack_->push(new RunCommand(label, setter(std::move(pins)), setter(runs_[index].pins)));
}

void Document::replacePins(int number, const std::vector<Pin>& pins) {
    if (const int index = indexOfRun(number); index != kNone) {
        runs_[index].pins = pins;
        Q_EMIT runsChanged();
    }
}

void Document::pin(const RatedDesign& design, const QString& name) {
    pinInRun(currentRunIndex(), design, name);
}

void Document::pinInRun(int run, const RatedDesign& design, const QString& name) {
    if (run == kNone || pinOf(run, design.design)) {
        return;
    }
    std::vector<Pin> pins = runs_[run].pins;
    pins.push_back({.design = design, .name = freePinName(name.simplified().toStdString(), pinNames())});
    setPins(run, std::move(pins), tr("Pin design"));
}

void Document::unpin(const std::string& name) {
    if (const auto [run, pin] = locatePin(name); run != kNone) {
        std::vector<Pin> pins = runs_[run].pins;
        pins.erase(pins.begin() + pin);
        setPins(run, std::move(pins), tr("Unpin design"));
    }
}

bool Document::renamePin(const std::string& name, const QString& newName) {
    const std::string wanted = newName.simplified().toStdString();
    if (wanted == name) {
        return true;
    }
    const auto [run, pin] = locatePin(name);
    if (run == kNone || freePinName(wanted, pinNames()) != wanted) {
        return false;
    }
    std::vector<Pin> pins = runs_[run].pins;
    pins[pin].name = wanted;
    setPins(run, std::move(pins), tr("Rename pin"));
    return true;
}

void Document::keepPinsOf(Run run) {
    // Those of a layout may have gone on to the same layout of a new comparison.
    std::erase_if(run.pins, [&](const Pin& pin) { return locatePin(pin.name).first != kNone; });
    if (!run.pins.empty()) {
        pushRun(tr("Keep pins"), nextDeletedRunNumber_++, pinsAloneOf(std::move(run)));
    }
}

} // namespace trussfront
