#include <fmt/format.h>
#include <algorithm>
#include <limits>
#include <utility>

#include "core/io/abaqus/abaqus_model.h"
#include "core/io/abaqus/detail/step_cases.h"
#include "core/io/import/error_place.h"
#include "core/model/setup/ids.h"

namespace trussfront {
namespace {

enum class StepProcedure { Static, Frequency, Buckle, OtherPerturbation, Other };

std::optional<StepProcedure> procedureNamed(std::string_view keyword) {
    using enum StepProcedure;
    static const std::map<std::string_view, StepProcedure> kProcedures{
        {"STATIC", Static},
        {"FREQUENCY", Frequency},
        {"BUCKLE", Buckle},
        {"COMPLEXFREQUENCY", OtherPerturbation},
        {"MODALDYNAMIC", OtherPerturbation},
        {"RANDOMRESPONSE", OtherPerturbation},
        {"RESPONSESPECTRUM", OtherPerturbation},
        {"STEADYSTATEDYNAMICS", OtherPerturbation},
        {"DYNAMIC", Other},
        {"HEATTRANSFER", Other},
        {"VISCO", Other}};
    const auto found = kProcedures.find(keyword);
    return found == kProcedures.end() ? std::nullopt : std::optional(found->second);
}

struct AnalysisStep {
    const Keyword* keyword = nullptr; ///< Null between steps.
    std::string id;
    StepProcedure procedure = StepProcedure::Other;
    double period = 1;
};

class StepReader {
public:
    StepReader(AbaqusModel& model, const Keywords& keywords)
        : model_(model), deck_(model.deck), cases_(model, keywords) {}

    void read(const Keywords& keywords) {
        forEachKeyword(keywords, {"AMPLITUDE"}, [&](const Keyword& keyword) {
            amplitudes_[keyword.word("NAME")] = Amplitude::read(keyword);
        });
        findProcedures(keywords);
        forEachKeyword(
            keywords,
            {"STEP", "ENDSTEP", "LOADCASE", "ENDLOADCASE", "BOUNDARY", "CLOAD", "DLOAD", "TEMPERATURE"},
            [&](const Keyword& keyword) { readKeyword(keyword); });
        if (step_.keyword != nullptr) {
            failAt(*step_.keyword, "it has no *END STEP; the file may be cut short");
        }
        if (steps_ == 0 && (now_.size() > 0 || cases_.hasPrestrain())) {
            addCase("1");
        }
        if (!supports_) {
            adoptSupports();
        }
    }

private:
    /// Looks ahead, since a step's loads depend on its procedure and may come before it.
    void findProcedures(const Keywords& keywords) {
        const Keyword* open = nullptr;
        for (Keyword* keyword : keywords) {
            if (keyword->name == "STEP" || keyword->name == "ENDSTEP") {
                open = keyword->name == "STEP" ? keyword : nullptr;
            } else if (procedureNamed(keyword->name)) {
                if (open == nullptr) {
                    failAt(*keyword, "it belongs after a *STEP");
                }
                keyword->isRead = procedures_.emplace(open, keyword).second;
            }
        }
    }

    void readKeyword(const Keyword& keyword) {
        if (keyword.name == "STEP") {
            beginStep(keyword);
        } else if (keyword.name != "ENDSTEP" && !keyword.name.ends_with("LOADCASE")) {
            now_.read(model_, keyword, timingOf(keyword));
        } else if (step_.keyword == nullptr) {
            failAt(keyword, "it belongs after a *STEP");
        } else if (keyword.name == "ENDSTEP") {
            endStep();
        } else if (keyword.name == "LOADCASE") {
            countStep();
            sharedByCases_ = now_;
            caseId_ = keyword.value("NAME").empty() ? step_.id : keyword.value("NAME");
        } else if (sharedByCases_) {
            if (step_.procedure == StepProcedure::Static) {
                addCase(caseId_);
            }
            now_ = *sharedByCases_;
        }
    }

    double endTime() const { return time_ + step_.period; }

    LoadTiming timingOf(const Keyword& load) {
        if (!load.has("AMPLITUDE")) {
            return {};
        }
        const auto named = amplitudes_.find(load.word("AMPLITUDE"));
        if (named == amplitudes_.end() || !named->second) {
            model_.notes.leaveOut(fmt::format("AMPLITUDE={}, which is no table of factors in this file",
                                              load.value("AMPLITUDE")),
                                  placeOf(load.line));
            return {};
        }
        const Amplitude& amplitude = *named->second;
        const double delay = load.real("TIMEDELAY", 0);
        const LoadTiming timing = amplitude.followsTotalTime()
                                      ? LoadTiming{&amplitude, delay, std::numeric_limits<double>::infinity()}
                                      : LoadTiming{&amplitude, time_ + delay, endTime()};
        timings_.push_back(timing);
        return timing;
    }

    void countStep() {
        stepCount_.count();
        deck_.entries.count(now_.restraints.size() + now_.size());
    }

    void readProcedure(const Keyword& procedure) {
        step_.procedure = procedureNamed(procedure.name).value_or(StepProcedure::Other);
        const bool takesTime =
            step_.procedure == StepProcedure::Static || step_.procedure == StepProcedure::Other;
        if (takesTime && !procedure.data.empty()) {
            const SourceLine& line = procedure.data.front();
            const double period = readingAt(line, [&] { return DataLine(line.text).real(1, 0); });
            step_.period = period > 0 ? period : 1;
        }
    }

    void beginStep(const Keyword& keyword) {
        if (step_.keyword != nullptr) {
            failAt(*step_.keyword, "it has no *END STEP");
        }
        countStep();
        ++steps_;
        step_ = {&keyword, keyword.value("NAME").empty() ? std::to_string(steps_) : keyword.value("NAME")};
        if (const auto found = procedures_.find(&keyword); found != procedures_.end()) {
            readProcedure(*found->second);
        }
        if (keyword.has("NLGEOM") && keyword.word("NLGEOM") != "NO") {
            model_.notes.leaveOut("the large displacements that NLGEOM asks for", placeOf(keyword.line));
        }
        const bool isGeneral =
            step_.procedure == StepProcedure::Static || step_.procedure == StepProcedure::Other;
        if (keyword.has("PERTURBATION") || !isGeneral) {
            beforePerturbation_ = std::exchange(now_, now_.unloaded());
        }
        now_.beginStep();
    }

    void endStep() {
        if (step_.procedure == StepProcedure::Frequency) {
            deck_.vibration = true;
            if (!supports_) {
                adoptSupports();
            }
        } else if (step_.procedure != StepProcedure::Static) {
            model_.notes.leaveOut(fmt::format("step {}, which is not static", step_.id),
                                  placeOf(step_.keyword->line));
        } else if (!sharedByCases_) {
            addCase(step_.id);
        }
        if (beforePerturbation_) {
            endPerturbation();
        } else {
            time_ = endTime();
        }
        sharedByCases_.reset();
        step_ = {};
    }

    /// A perturbation has only its own loads, and they end with it. In Abaqus what acted before then acts
    /// again. CalculiX keeps the step's supports, and after *BUCKLE drops the earlier loads; where it would
    /// differ from what is done here, the loads are marked as disputed.
    void endPerturbation() {
        const StepLoads own = std::exchange(now_, *std::exchange(beforePerturbation_, std::nullopt));
        if (model_.isForAbaqus) {
            return;
        }
        const bool isDeclared = step_.keyword->has("PERTURBATION");
        const bool isBuckle = step_.procedure == StepProcedure::Buckle;
        if (isBuckle) {
            const StepLoads earlier = std::exchange(now_, {.restraints = now_.restraints});
            now_.dispute(earlier);
        } else if (isDeclared) {
            now_.dispute(StepLoads(now_));
        }
        if (!(isBuckle && isDeclared)) {
            now_.dispute(own);
        }
        for (const LoadKey& key : own.restraints.keys()) {
            if (!now_.restraints.has(key)) {
                now_.restraints.set(key, 0);
            }
        }
    }

    void adoptSupports() {
        supports_ = now_.restraints.keys();
        for (const auto& [node, axis] : *supports_) {
            deck_.project.nodes[node].fixed[axis] = true;
        }
    }

    void notePeaks(const std::string& id) {
        std::erase_if(timings_, [&](const LoadTiming& timing) { return timing.until <= time_; });
        for (const LoadTiming& timing : timings_) {
            deck_.entries.count(timing.amplitude->size());
            if (timing.amplitude->peaksWithin(time_ - timing.origin, endTime() - timing.origin)) {
                model_.notes.leaveOut(fmt::format("the peak of an amplitude before the end of step {}", id));
            }
        }
    }

    void addCase(const std::string& id) {
        deck_.entries.count(now_.restraints.size() + now_.size());
        if (!supports_) {
            adoptSupports();
        } else if (supports_ != now_.restraints.keys()) {
            model_.notes.leaveOut(fmt::format("step {}, whose supports are not those of the first", id));
            return;
        }
        if (now_.isDisputed()) {
            model_.notes.leaveOut(
                fmt::format("which loads last into step {} past a perturbation step, as Abaqus and CalculiX "
                            "differ on that. Give the step's loads with OP=NEW",
                            id));
        }
        notePeaks(id);
        cases_.add(caseIds_.named(id), now_, endTime(), beforePerturbation_.has_value());
    }

    AbaqusModel& model_;
    Deck& deck_;
    StepCases cases_;
    std::map<std::string, std::optional<Amplitude>> amplitudes_;
    std::vector<LoadTiming> timings_;
    std::map<const Keyword*, const Keyword*> procedures_; ///< By *STEP.
    StepLoads now_;
    std::optional<StepLoads> beforePerturbation_;
    std::optional<StepLoads> sharedByCases_; ///< In a step with *LOAD CASE.
    std::optional<std::vector<LoadKey>> supports_;
    AnalysisStep step_;
    std::string caseId_;
    double time_ = 0; ///< The total time at the start of the step.
    int steps_ = 0;
    IdSource caseIds_;
    CountLimit stepCount_{kMostCases, "steps"};
};

} // namespace

void readSteps(AbaqusModel& model, const Keywords& keywords) {
    StepReader(model, keywords).read(keywords);
}

} // namespace trussfront
