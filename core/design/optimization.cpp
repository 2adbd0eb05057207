#include "core/design/optimization.h"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <algorithm>
#include <chrono>

#include "core/design/design_numbers.h"
#include "core/design/detail/live_front.h"
#include "core/design/detail/own_design.h"
#include "core/design/detail/stopping.h"
#include "core/design/detail/within_reach.h"
#include "core/design/refinement/refinement.h"
#include "core/design/study/distinct_optima.h"
#include "core/model/validation.h"
#include "core/optimize/algorithm.h"
#include "core/version.h"

namespace trussfront {
namespace {

constexpr int kFrames = 100;
// By then a search that runs in full has found the rough places of the basins, and has most of its
// generations left to build on the optima that the survey gives it.
constexpr double kSurveyAt = 0.2;

struct Sweep {
    Method method;
    Scalarization scalarization;
};

constexpr std::array kSweeps{
    Sweep{{"epsilon", "ε-constraint sweep",
           "The gradient solver, with a limit on the second objective that is tightened step by step.", true},
          Scalarization::Epsilon},
    Sweep{{"weighted", "Weighted-sum sweep",
           "The gradient solver on weighted sums of the objectives. It skips the hollows of a front.", true},
          Scalarization::Weighted},
    Sweep{{"tchebycheff", "Tchebycheff sweep",
           "The gradient solver on the largest weighted distance from the ideal point.", true},
          Scalarization::Tchebycheff},
};

const Method& methodCalled(std::string_view name) {
    const auto found = std::ranges::find(methods(), name, &Method::name);
    if (found == methods().end()) {
        std::vector<std::string_view> names(methods().size());
        std::ranges::transform(methods(), names.begin(), &Method::name);
        throw InputError(
            fmt::format("there is no algorithm \"{}\". Choose one of {}", name, fmt::join(names, ", ")),
            {ObjectKind::Optimizer});
    }
    return *found;
}

/// Tries every group at its largest, in the present shape and in a few others, since a mechanism may be
/// the accident of one shape.
void throwIfUnstable(const TrussProblem& problem, const Analyzer& analyzer) {
    const Project& project = problem.structure().project();
    std::vector<double> largest(problem.variables().size());
    std::ranges::transform(problem.variables(), largest.begin(), &Variable::upper);
    Design design = problem.decode(largest);
    design.shape = presentDesign(project).shape;
    std::optional<Mechanism> mechanism = analyzer.analyzeWith(design, {Thoroughness::Limits}).mechanism;
    Random random(1);
    for (int trial = 0; mechanism && !project.shape.empty() && trial < 4; ++trial) {
        for (int v = 0; v < countOf(project.shape); ++v) {
            design.shape[v] =
                std::lerp(project.shape[v].range.min, project.shape[v].range.max, random.uniform());
        }
        if (!analyzer.analyzeWith(design, {Thoroughness::Limits}).mechanism) {
            return;
        }
    }
    if (mechanism) {
        throw UnstableError(std::move(*mechanism));
    }
}

/// What is left of a stopped run, or as much again.
AlgorithmOptions optionsAfter(const Run& past) {
    const OptimizerSettings& settings = past.model->optimizer;
    const int length = std::max(1, settings.generations);
    const bool resumes = past.stopReason == StopReason::Stopped && past.generations > 0;
    const std::int64_t end = resumes ? (past.generations + std::int64_t{length} - 1) / length * length
                                     : std::int64_t{past.generations} + length;
    const std::int64_t spent =
        resumes && settings.evaluations > 0 ? past.evaluations % settings.evaluations : 0;
    return {.seed = settings.seed,
            .generations = static_cast<int>(std::min<std::int64_t>(end, std::numeric_limits<int>::max())),
            .firstGeneration = past.generations,
            .evaluations = settings.evaluations - spent,
            .archive = settings.archive,
            .active = settings.active,
            .clones = settings.clones,
            .reach = settings.reach};
}

std::shared_ptr<const Structure> optimizableStructure(const Project& project) {
    auto structure = std::make_shared<const Structure>(project);
    throwOnError(checkOptimizable(project));
    return structure;
}

/// One stretch of a run, from a past that is empty at the start.
class Optimization {
public:
    Optimization(Run past, const RunControl& control)
        : run_(std::move(past)),
          control_(control),
          project_(*run_.model),
          method_(methodCalled(project_.optimizer.algorithm)),
          structure_(optimizableStructure(project_)),
          analyzer_(structure_),
          problem_(structure_, control.threads),
          work_(*structure_),
          stoppable_(problem_, work_, control.threads, control.stop),
          live_(problem_),
          options_(optionsAfter(run_)),
          // A sweep never steps its search, and uses it only as the archive of the live front.
          search_(makeAlgorithm(method_.isSweep ? algorithms().front().name : method_.name, stoppable_,
                                options_)) {
        if (method_.isSweep || (project_.optimizer.refine && !seeksManyOptima())) {
            refinement_.emplace(problem_, refinementOptions());
        }
        patience_ = patienceOfSearch();
        if (method_.isSweep && !refinement_->canWork() && !control.stop.stop_requested()) {
            throw InputError(
                "a sweep needs an objective other than the number of sections, and at most 3,000 variables. "
                "Choose another algorithm",
                {ObjectKind::Optimizer});
        }
    }

    Run run() && {
        throwIfUnstable(problem_, analyzer_);
        adoptPastFront();
        if (!method_.isSweep) {
            search();
        }
        const bool refines = refinement_ && !control_.stop.stop_requested();
        // The archive is copied, as the refinement goes on feeding it.
        conclude(refines ? refinement_->finish(Population(search_->archive())) : bestOfArchive());
        return std::move(run_);
    }

private:
    bool seeksManyOptima() const { return method_.name == "m-ainet" && project_.objectives.size() == 1; }

    Front distinctOptimaOfArchive() const {
        std::vector<Design> designs;
        designs.reserve(search_->archive().size());
        for (int i = 0; i < search_->archive().size(); ++i) {
            designs.push_back(problem_.decode(search_->archive().genesOf(i)));
        }
        return distinctOptima(project_, std::move(designs), project_.optimizer.refine, control_);
    }

    RefinementOptions refinementOptions() {
        const auto sweep =
            std::ranges::find(kSweeps, method_.name, [](const Sweep& s) { return s.method.name; });
        return {.seed = options_.seed + options_.firstGeneration,
                .points = options_.archive,
                .scalarization = method_.isSweep ? sweep->scalarization : Scalarization::Diagonal,
                .crew = {.threads = control_.threads,
                         .stop = control_.stop,
                         .heartbeat = [this] { notify(Phase::Refining); },
                         .analyses = method_.isSweep ? options_.evaluations : 0},
                .onFound = [this](const Population& found, double done) {
                    search_->adopt(found);
                    refined_ = done;
                    report(Phase::Refining);
                }};
    }

    /// How many generations in a row that gain nothing end the search; empty where it runs in full. A longer
    /// search is more patient in proportion.
    std::optional<int> patienceOfSearch() const {
        const OptimizerSettings& settings = project_.optimizer;
        if (!refinement_ || !refinement_->canJudgeSearch() || settings.allGenerations) {
            return std::nullopt;
        }
        const int usual = refinement_->effort().quietGenerations;
        return usual * std::max(1, settings.generations / OptimizerSettings().generations);
    }

    bool stepSearch() {
        if (control_.stop.stop_requested() || !search_->step()) {
            return false;
        }
        report(Phase::Searching);
        return true;
    }

    void search() {
        // Joints split the designs into families, and a search that is handed optima too soon loses all the
        // others.
        const bool surveysSoon = patience_ && !project_.limits.joints;
        const auto isTimeToSurvey = [&] {
            return search_->progress() >= kSurveyAt ||
                   (surveysSoon && search_->generation() - options_.firstGeneration >= *patience_);
        };
        do {
            if (!stepSearch()) {
                return;
            }
        } while (!isTimeToSurvey());
        survey();
        for (int quiet = 0; stepSearch();) {
            quiet = !patience_ || refinement_->gainsFrom(search_->archive()) ? 0 : quiet + 1;
            if (quiet == patience_ && search_->progress() < 1) {
                endedEarly_ = true;
                return;
            }
        }
    }

    void survey() {
        if (refinement_) {
            refinement_->survey(Population(search_->archive()));
        }
        if (std::ranges::none_of(search_->archive().fitness, &Fitness::feasible)) {
            adoptOwnDesign();
        }
    }

    /// A search that has not found its way within the limits does better to go on from a design that is.
    void adoptOwnDesign() {
        if (std::optional<RatedDesign> own = feasibleOwnDesign(problem_, analyzer_)) {
            search_->adopt(populationOf(problem_, {.designs = {std::move(*own)}}));
        }
    }

    std::int64_t searchAnalyses() const {
        return method_.isSweep ? refinement_->analyses() : search_->evaluations();
    }
    std::int64_t refinementAnalyses() const {
        return refinement_ && !method_.isSweep ? refinement_->analyses() : 0;
    }

    double fractionDone() const {
        if (method_.isSweep) {
            return refined_;
        }
        if (!refinement_) {
            return search_->progress();
        }
        // A search that may end early is the smaller part of the work.
        constexpr double kShareOfShortSearch = 0.1;
        return std::lerp(refined_, endedEarly_ ? 1 : search_->progress(),
                         patience_ ? kShareOfShortSearch : 0.5);
    }

    void adoptPastFront() {
        if (const Population past = populationOf(problem_, run_); !past.empty()) {
            search_->adopt(past);
        }
    }

    /// The front, or the least infeasible design.
    std::vector<Candidate> bestOfArchive() const {
        const Population& archive = search_->archive();
        std::vector<Candidate> best;
        for (const int i : frontWithinReach(project_, archive.fitness)) {
            best.push_back({problem_.decode(archive.genesOf(i)), archive.fitness[i]});
        }
        return best;
    }

    void report(Phase phase) {
        // The front moves fastest at first, so the frames lie on a square law.
        const int frame = static_cast<int>(kFrames * std::sqrt(fractionDone()));
        if (control_.keepHistory && frame > lastFrame_ && !control_.stop.stop_requested()) {
            lastFrame_ = frame;
            run_.history.push_back({search_->generation(), std::make_shared<const Front>(presentFront())});
        }
        notify(phase);
    }

    void notify(Phase phase) {
        if (control_.onProgress) {
            const auto before = Clock::now();
            control_.onProgress({.phase = phase,
                                 .generation = search_->generation(),
                                 .generations = options_.generations,
                                 .evaluations = run_.evaluations + searchAnalyses(),
                                 .refinementEvaluations = run_.refinementEvaluations + refinementAnalyses(),
                                 .fraction = fractionDone(),
                                 .front = [this] { return presentFront(); }});
            started_ += Clock::now() - before; // A pause is not the run's time.
        }
    }

    Front presentFront() { return live_.of(bestOfArchive()); }

    /// Within its reach a run never returns less than the user had, whatever its algorithm and however soon
    /// it is stopped. The design is not among the first, since a search that starts from it is drawn into its
    /// basin.
    void keepOwnDesign() {
        std::optional<RatedDesign> own = feasibleOwnDesign(problem_, analyzer_);
        if (!own || isCoveredBy(project_, run_.designs, *own)) {
            return;
        }
        // Beyond the reach it must not even take another's place.
        Front with = run_.designs;
        addToFront(project_, *own, options_.archive, with);
        trimToReach(project_, with);
        if (std::ranges::find(with, *own) != with.end()) {
            run_.designs = std::move(with);
        }
    }

    StopReason stopReason() const {
        if (control_.stop.stop_requested()) {
            return StopReason::Stopped;
        }
        return search_->evaluationsSpent() ? StopReason::EvaluationsSpent : StopReason::Finished;
    }

    void conclude(const std::vector<Candidate>& best) {
        run_.designs = seeksManyOptima() ? distinctOptimaOfArchive()
                                         : verifiedUnlessStopped(project_, analyzer_, designsOf(best), work_,
                                                                 control_.threads, control_.stop);
        keepOwnDesign();
        run_.closest =
            run_.designs.empty() && !best.empty() ? rateAfresh(analyzer_, best.front().design) : std::nullopt;
        run_.stopReason = stopReason();
        run_.endedEarly = endedEarly_;
        run_.refinementSkipped = refinement_ && !refinement_->effort().affordable;
        run_.generations = search_->generation();
        run_.evaluations += searchAnalyses();
        run_.refinementEvaluations += refinementAnalyses();
        run_.version = version();
        if (control_.keepHistory) {
            run_.history.push_back({run_.generations, std::make_shared<const Front>(run_.designs)});
        }
        run_.seconds += std::chrono::duration<double>(Clock::now() - started_).count();
    }

    using Clock = std::chrono::steady_clock;

    Clock::time_point started_ = Clock::now();
    Run run_;
    const RunControl& control_;
    const Project& project_;
    const Method& method_;
    std::shared_ptr<const Structure> structure_;
    Analyzer analyzer_;
    TrussProblem problem_;
    WorkEstimate work_;
    StoppableProblem stoppable_;
    LiveFront live_;
    AlgorithmOptions options_;
    std::unique_ptr<Algorithm> search_;
    std::optional<Refinement> refinement_;
    std::optional<int> patience_;
    bool endedEarly_ = false;
    double refined_ = 0; ///< The share of the refinement that is done.
    int lastFrame_ = kNone;
};

} // namespace

std::span<const Method> methods() {
    static const std::vector<Method> all = [] {
        std::vector<Method> list;
        for (const AlgorithmInfo& info : algorithms()) {
            list.push_back({info.name, info.title, info.summary});
        }
        for (const Sweep& sweep : kSweeps) {
            list.push_back(sweep.method);
        }
        return list;
    }();
    return all;
}

Run optimize(const Project& project, const RunControl& control) {
    return Optimization({.model = std::make_shared<const Project>(project)}, control).run();
}

Run continueRun(const Run& run, const RunControl& control) {
    Run past = run;
    fixDesignNumbers(past);
    // Every other frame goes, so that the history stays bounded however often a run is continued.
    for (int f = countOf(past.history) - 2; f > 0; f -= 2) {
        past.history.erase(past.history.begin() + f);
    }
    return Optimization(std::move(past), control).run();
}

} // namespace trussfront
