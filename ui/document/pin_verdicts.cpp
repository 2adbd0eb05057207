#include "ui/document/pin_verdicts.h"

#include <utility>

#include "ui/document/document.h"

namespace trussfront {

PinVerdicts::PinVerdicts(const Document& document, QObject* parent) : QObject(parent), document_(document) {
    connect(&document, &Document::runsChanged, this, &PinVerdicts::followPins);
    followPins();
}

std::optional<Verdict> PinVerdicts::find(const ProjectPin& pin) const {
    const auto found = byModel_.find(pin.model);
    return found == byModel_.end() ? std::nullopt : found->second.find(*pin.model, pin.design.design);
}

void PinVerdicts::followPins() {
    std::map<std::shared_ptr<const Project>, Front> wanted;
    for (const Run& run : document_.runs()) {
        for (const Pin& pin : run.pins) {
            wanted[run.model].push_back(pin.design);
        }
    }
    std::erase_if(byModel_, [&](const auto& entry) { return !wanted.contains(entry.first); });
    for (auto& [model, designs] : wanted) {
        const auto [entry, isNew] = byModel_.try_emplace(model);
        if (isNew) {
            connect(&entry->second, &RunVerdicts::changed, this, &PinVerdicts::changed);
        }
        entry->second.request(model, std::move(designs));
    }
}

} // namespace trussfront
