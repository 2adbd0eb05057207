#include "core/design/exploration.h"

#include <fmt/format.h>
#include <algorithm>
#include <chrono>
#include <cmath>

#include "core/design/design_numbers.h"
#include "core/design/rating.h"
#include "core/design/refinement/refinement.h"
#include "core/design/refinement/section_search.h"
#include "core/design/refinement/thinning.h"
#include "core/model/diagnostic.h"
#include "core/model/objectives.h"
#include "core/optimize/dominance.h"

namespace trussfront {
namespace {

void checkObjective(const Project& project, int objective) {
    if (objective < 0 || objective >= countOf(project.objectives)) {
        throw InputError(fmt::format("there is no objective {}", objective + 1), {ObjectKind::Objective});
    }
}

/// The best of the first other objective, with `objective` at `level` or better. Empty where either has no
/// gradient.
std::optional<Goal> goalWithin(const Project& project, int objective, double level) {
    std::vector<int> others = smoothObjectives(project);
    if (std::erase(others, objective) == 0 || others.empty()) {
        return std::nullopt;
    }
    Goal goal = endGoal(others, others.front());
    goal.bounds[objective] = level;
    return goal;
}

/// The run with those new designs added that `choose` picks from all that were found for the goals.
template <typename Choose>
Run withSolutions(const Run& run, std::span<const Goal> goals, const RunControl& control, Choose choose) {
    const auto started = std::chrono::steady_clock::now();
    const Project& project = *run.model;
    const auto structure = std::make_shared<const Structure>(project);
    TrussProblem problem(structure, control.threads);
    Progress progress{Phase::Refining, run.generations, run.generations, run.evaluations,
                      run.refinementEvaluations};
    progress.front = [&] { return run.designs; };
    const auto notify = [&] {
        if (control.onProgress) {
            control.onProgress(progress);
        }
    };
    Refinement refinement(problem,
                          {.seed = project.optimizer.seed,
                           .crew = {control.threads, control.stop, notify},
                           .onFound = [&](const Population&, double done) { progress.fraction = done; }});
    std::vector<Design> designs =
        choose(quickFront(problem, designsOf(refinement.solveFor(goals, populationOf(problem, run)))));
    for (const RatedDesign& rated : run.designs) {
        designs.push_back(rated.design);
    }
    Run result = run;
    fixDesignNumbers(result);
    result.designs = verifiedFront(project, Analyzer(structure), std::move(designs), control.threads);
    result.closest = result.designs.empty() ? run.closest : std::nullopt;
    result.refinementEvaluations += refinement.analyses();
    result.seconds += std::chrono::duration<double>(std::chrono::steady_clock::now() - started).count();
    return result;
}

/// A design that gains less than this share in every objective is the same optimum, found again.
bool isNoGainOn(const Fitness& known, const Fitness& found) {
    constexpr double kSameOptimum = 1e-4;
    return std::ranges::equal(known.objectives, found.objectives, [](double old, double now) {
        return now >= old - kSameOptimum * std::abs(old);
    });
}

/// The known designs, and the found ones that gain on them, without any that another beats.
Front joinedFronts(const Project& project, Front known, const Front& found) {
    const auto fitnessOfDesign = [&](const RatedDesign& design) { return fitnessOf(project, design); };
    // A run that was saved while it was going has designs that no full analysis has confirmed.
    std::erase_if(known, [&](const RatedDesign& design) {
        return design.utilization == 0 || !fitnessOfDesign(design).feasible();
    });
    std::vector<Fitness> fitness(known.size());
    std::ranges::transform(known, fitness.begin(), fitnessOfDesign);
    Front all = known;
    for (const RatedDesign& design : found) {
        const Fitness own = fitnessOfDesign(design);
        const auto covers = [&](const Fitness& old) { return isNoGainOn(old, own); };
        if (std::none_of(fitness.begin(), fitness.begin() + countOf(known), covers)) {
            all.push_back(design);
            fitness.push_back(own);
        }
    }
    Front front;
    for (const int d : nonDominated(fitness)) {
        front.push_back(std::move(all[d]));
    }
    std::ranges::sort(front, {}, &RatedDesign::objectives);
    return front;
}

} // namespace

Run continueAddingDesigns(const Run& run, const RunControl& control) {
    Run result = continueRun(run, control);
    // With one objective there is no front to add to: the best design takes the place of the last.
    if (run.model->objectives.size() > 1 && !result.designs.empty()) {
        result.designs = joinedFronts(*run.model, run.designs, result.designs);
    }
    return result;
}

Run refineRange(const Run& run, int objective, Range range, int count, const RunControl& control) {
    const Project& project = *run.model;
    checkObjective(project, objective);
    if (run.designs.empty() || count < 1) {
        return run;
    }
    const auto valueOf = [=](const RatedDesign& design) { return design.objectives[objective]; };
    const double low = std::max(range.min, valueOf(*std::ranges::min_element(run.designs, {}, valueOf)));
    const double high = std::min(range.max, valueOf(*std::ranges::max_element(run.designs, {}, valueOf)));
    std::vector<Goal> goals;
    for (int i = 0; i < count && low < high; ++i) {
        const Objective& measure = project.objectives[objective];
        const double level = std::lerp(levelOf(measure, low), levelOf(measure, high), (i + 0.5) / count);
        if (std::optional<Goal> goal = goalWithin(project, objective, level)) {
            goals.push_back(std::move(*goal));
        }
    }
    return withSolutions(run, goals, control, [&](Front found) {
        std::erase_if(found, [&](const RatedDesign& design) {
            return valueOf(design) < low || valueOf(design) > high ||
                   std::ranges::count(run.designs, design.design, &RatedDesign::design) > 0;
        });
        const int kept = std::min(count, countOf(found));
        std::vector<Design> designs(kept);
        for (int i = 0; i < kept; ++i) {
            designs[i] = found[(2 * i + 1) * countOf(found) / (2 * kept)].design;
        }
        return designs;
    });
}

Run refineAtLimit(const Run& run, int objective, double limit, const RunControl& control) {
    const Project& project = *run.model;
    checkObjective(project, objective);
    const std::optional<Goal> goal =
        goalWithin(project, objective, levelOf(project.objectives[objective], limit));
    if (!goal || !(limit > 0)) {
        return run;
    }
    return withSolutions(run, {&*goal, 1}, control, [&](const Front& found) {
        const int best = bestWithin(project, found, objective, limit);
        return best == kNone ? std::vector<Design>() : std::vector{found[best].design};
    });
}

std::optional<double> gainForOnePercent(const Project& project, const Design& design, int objective,
                                        const std::stop_token& stop) {
    checkObjective(project, objective);
    const auto structure = std::make_shared<const Structure>(project);
    const DesignSpace space(*structure);
    const Effort effort = effortFor(space);
    const std::optional<RatedDesign> rated = rateAfresh(Analyzer(structure), design);
    const std::vector<int> smooth = smoothObjectives(project);
    if (!rated || !effort.affordable || objective == 0 ||
        std::ranges::count(smooth, 0) + std::ranges::count(smooth, objective) < 2) {
        return std::nullopt;
    }
    // Both points are optima, so that the gain is the front's slope and not the design's distance from it.
    Goal goal = Goal::least(objective);
    goal.bounds[0] = levelOf(project.objectives[0], rated->objectives[0]) + 10 * effort.exact.tolerance;
    Relaxation relaxation(space, stop);
    const Solution here = relaxation.solve(goal, space.startAt(design), effort.exact);
    goal.bounds[0] += std::log(1.01);
    const Solution further = relaxation.solve(goal, here, effort.exact);
    if (!here.feasible() || !further.feasible() || !std::isfinite(here.value) || stop.stop_requested()) {
        return std::nullopt;
    }
    const double gain = std::max(0.0, here.value - further.value);
    return isMaximised(project.objectives[objective]) ? std::expm1(gain) : -std::expm1(-gain);
}

std::optional<RatedDesign> polish(const Project& project, const Design& design,
                                  std::span<const double> limits, const std::stop_token& stop) {
    const auto structure = std::make_shared<const Structure>(project);
    const DesignSpace space(*structure);
    const Effort effort = effortFor(space);
    const std::vector<int> smooth = smoothObjectives(project);
    Design polished = design;
    if (effort.affordable && !smooth.empty()) {
        Goal goal = Goal::least(smooth.front());
        for (const int k : smooth) {
            goal.bounds[k] =
                k > 0 && k <= countOf(limits) ? levelOf(project.objectives[k], limits[k - 1]) : kUnbounded;
        }
        Relaxation relaxation(space, stop);
        const Solution relaxed = relaxation.solve(goal, space.startAt(design), effort.exact);
        const Solution real =
            chooseSections(relaxation, goal, {&relaxed, 1}, {effort.exact, effort.solvesOnFront});
        if (!real.feasible()) {
            return std::nullopt;
        }
        polished = space.designOf(real);
    }
    std::optional<RatedDesign> rated = rateAfresh(Analyzer(structure), std::move(polished));
    for (int k = 1; rated && k <= countOf(limits) && k < countOf(project.objectives); ++k) {
        if (levelOf(project.objectives[k], rated->objectives[k]) >
            levelOf(project.objectives[k], limits[k - 1]) + 1e-9) {
            return std::nullopt;
        }
    }
    return rated && rated->utilization <= kFeasibleUtilization ? rated : std::nullopt;
}

} // namespace trussfront
