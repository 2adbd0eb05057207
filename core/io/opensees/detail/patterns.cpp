#include "core/io/opensees/detail/patterns.h"

#include <fmt/format.h>
#include <algorithm>
#include <utility>

#include "core/io/import/detail/words.h"
#include "core/io/number_text.h"
#include "core/model/setup/quantity_text.h"

namespace trussfront::opensees {
namespace {

void scaleCase(FrameCase& loadCase, double factor) {
    for (Load& load : loadCase.direct.loads) {
        load.force = factor * load.force;
    }
    for (Settlement& settlement : loadCase.direct.settlements) {
        settlement.move = factor * settlement.move;
    }
    for (SpreadLoad& load : loadCase.spread) {
        load.values = {factor * load.values[0], factor * load.values[1]};
    }
}

} // namespace

Patterns::Series Patterns::seriesOf(std::string_view type, Arguments& in) {
    if (!type.starts_with("Linear") && !type.starts_with("Constant")) {
        return {Shape::Other};
    }
    return {type.starts_with("Linear") ? Shape::Linear : Shape::Constant,
            in.seek("-factor") ? in.number("a series' factor") : 1};
}

void Patterns::timeSeries(Arguments& in) {
    const std::string type = in.text("the type of series");
    const int tag = in.integer("a series' tag");
    series_[tag] = seriesOf(type, in);
}

void Patterns::pattern(Arguments& in) {
    const std::string type = in.text("the type of pattern");
    const int tag = in.integer("a pattern's tag");
    latest_ = kNone;
    if (type != "Plain") {
        notes_.leaveOut(fmt::format("the pattern {}", shortened(type)), in.place());
        return;
    }
    const std::string given = in.text("the pattern's time series");
    Series series;
    if (const std::optional<int> seriesTag = parseInteger(given)) {
        if (!series_.contains(*seriesTag)) {
            throw InputError(fmt::format("there is no time series {}", *seriesTag));
        }
        series = series_[*seriesTag];
    } else { // Older scripts describe the series in place: "Linear -factor 2".
        std::vector<Value> words;
        std::ranges::transform(wordsOf(given), std::back_inserter(words),
                               [](std::string_view word) { return Value::ofText(std::string(word)); });
        Arguments described(std::move(words), 0);
        series = seriesOf(described.text("the pattern's time series"), described);
    }
    if (in.seek("-fact") || in.seek("-factor")) {
        series.factor *= in.number("a pattern's factor");
    }
    if (series.shape == Shape::Other) {
        notes_.leaveOut("how a pattern varies in time: its loads are as written", in.place());
    }
    latest_ = model_.addCase(fmt::format("Pattern {}", tag));
    hasNewPattern_ = true;
    if (!acting_.emplace(tag, Acting{latest_, series}).second) {
        throw InputError(fmt::format("pattern {} is defined twice", tag));
    }
}

void Patterns::integrator(Arguments& in) {
    step_.reset();
    if (in.text("the integrator") != "LoadControl") {
        return;
    }
    const Value& step = in.next("the step of the load");
    const bool adapts = in.numbersAhead() >= 3;
    if (step.kind == Value::Kind::Unknown) {
        return;
    }
    step_ = step.asNumber("the step of the load");
    if (adapts) {
        in.next("the number of iterations");
        if (in.number("the least step") != *step_ || in.number("the greatest step") != *step_) {
            step_.reset();
        }
    }
}

void Patterns::analysis(Arguments& in) {
    isStatic_ = in.text("the type of analysis") == "Static";
}

void Patterns::analyze(Arguments& in) {
    const Value steps = in.atEnd() ? Value::ofNumber(1) : in.next("the number of steps");
    if (!isStatic_) {
        notes_.leaveOut("a transient analysis", in.place());
    }
    if (!isStatic_ || !step_ || steps.kind == Value::Kind::Unknown) {
        loseTrack(in.place());
        return;
    }
    time_ += *step_ * steps.asNumber("the number of steps");
    visits_.count(acting_.size());
    for (auto& [tag, acting] : acting_) {
        acting.isAnalysed = true;
    }
}

/// Fixes a pattern's loads at their present level. One that is never analysed stays as it is written.
void Patterns::hold(Acting& acting) {
    FrameCase& loadCase = model_.cases[acting.loadCase];
    double factor = acting.series.factor;
    if (acting.series.shape == Shape::Linear && !lostAt_.empty()) {
        notes_.leaveOut(fmt::format("the level to which the analysis raises {}: its loads are as written",
                                    loadCase.direct.id),
                        lostAt_);
    } else if (acting.series.shape == Shape::Linear && acting.isAnalysed) {
        factor *= roundToDigits(time_, 12);
    }
    if (factor != 1) {
        notes_.assume(fmt::format("the loads of {} were multiplied by {:g}, as the script applies them",
                                  loadCase.direct.id, factor));
        scaleCase(loadCase, factor);
    }
    acting.series = {Shape::Constant};
}

void Patterns::loadConst(Arguments& in) {
    visits_.count(acting_.size());
    for (auto& [tag, acting] : acting_) {
        hold(acting);
    }
    if (in.seek("-time")) {
        setTime(in);
    }
}

void Patterns::setTime(Arguments& in) {
    time_ = in.number("the time");
    lostAt_.clear();
}

void Patterns::removePattern(Arguments& in) {
    const auto found = acting_.find(in.integer("a pattern's tag"));
    if (found != acting_.end()) {
        combine();
        hold(found->second);
        acting_.erase(found);
    }
}

FrameCase& Patterns::present() {
    if (latest_ == kNone) {
        throw InputError("a load must follow a plain pattern");
    }
    model_.loadCount.count();
    return model_.cases[latest_];
}

FrameCase& Patterns::addLasting(std::string id) {
    lasting_.push_back(model_.addCase(std::move(id)));
    return model_.cases.back();
}

void Patterns::combine() {
    if (std::exchange(hasNewPattern_, false)) {
        std::vector<int>& cases = together_.emplace_back();
        for (const auto& [tag, acting] : acting_) {
            cases.push_back(acting.loadCase);
        }
    }
}

void Patterns::finish() {
    combine();
    for (auto& [tag, acting] : acting_) {
        hold(acting);
    }
    for (std::vector<int>& cases : together_) {
        cases.insert(cases.end(), lasting_.begin(), lasting_.end());
        std::vector<CaseFactor> factors(cases.size());
        std::ranges::transform(cases, factors.begin(), [](int loadCase) { return CaseFactor{loadCase, 1}; });
        if (factors.size() > 1) {
            model_.addCombination("Patterns together", std::move(factors));
        }
    }
}

} // namespace trussfront::opensees
