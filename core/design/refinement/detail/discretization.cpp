#include "core/design/refinement/detail/discretization.h"

#include "core/design/refinement/detail/section_dive.h"
#include "core/design/refinement/detail/step_search.h"
#include "core/design/refinement/section_search.h"
#include "core/design/refinement/size_sharing.h"
#include "core/design/refinement/thinning.h"
#include "core/model/objectives.h"
#include "core/optimize/random.h"

namespace trussfront {
namespace {

// The stiffest design is mostly of the largest sections, so few are left to choose.
constexpr int kMostSolvesOfStiffEnd = 100;

// Within about 15% of the least mass most members are at their limits, and good designs are few and far
// apart.
constexpr double kNearLightEnd = 0.15;
constexpr int kPointsForEachDive = 4;

} // namespace

bool countsSections(const Project& project) {
    return findObjective(project, ObjectiveType::Sections) != kNone;
}

std::vector<Design> Discretization::quick(std::span<const int> subproblems) const {
    return designsFrom(countOf(subproblems), [&](int i, Relaxation& relaxation) {
        return std::vector{withSections(relaxation, subproblems[i], 0)};
    });
}

std::vector<Design> Discretization::thorough(std::span<const int> subproblems) const {
    const Effort& effort = pool_.effort();
    return designsFrom(countOf(subproblems), [&](int i, Relaxation& relaxation) {
        const Subproblem& subproblem = tracer_.subproblems()[subproblems[i]];
        std::vector<Solution> found = withSharedSizes(relaxation, subproblem);
        if (subproblem.isEnd && !tracer_.isOnCut(subproblems[i])) {
            const int solves =
                isStiffEnd(subproblems[i]) ? std::min(effort.solves, kMostSolvesOfStiffEnd) : effort.solves;
            found.push_back(chooseSections(relaxation, subproblem.goal, subproblem.optima(),
                                           {effort.exact, solves, seed_, true}));
        } else {
            found.push_back(withSections(relaxation, subproblems[i], effort.solvesOnFront));
        }
        if (deservesDive(subproblems[i])) {
            const Goal goal = goalForSections(subproblems[i]);
            found.push_back(putOnSteps(relaxation, goal,
                                       diveForSections(relaxation, goal, subproblem.best, effort.rough),
                                       effort.rough));
        }
        return found;
    });
}

std::vector<Design> Discretization::adapted(std::span<const Candidate> front) const {
    const DesignSpace& space = pool_.space();
    const std::optional<FrontLayout> layout = tracer_.layout();
    return designsFrom(countOf(front), [&](int i, Relaxation& relaxation) {
        const Solution start = space.startWithSections(front[i].design);
        // The first design is the best in the first objective, and stays so.
        if (i == 0 || !layout) {
            return std::vector{
                solveOnSteps(relaxation, tracer_.subproblems()[0].goal, start, pool_.effort().exact)};
        }
        const Goal goal = layout->diagonalThrough(levelsOf(space.project(), front[i].fitness));
        return std::vector{solveOnSteps(relaxation, goal, start, pool_.effort().rough)};
    });
}

/// An end other than the first, whose objective is no amount of material.
bool Discretization::isStiffEnd(int subproblem) const {
    const Project& project = pool_.space().project();
    const std::vector<int> ends = smoothObjectives(project);
    if (subproblem == 0 || subproblem >= countOf(ends)) {
        return false;
    }
    const ObjectiveType type = project.objectives[ends[subproblem]].type;
    return type == ObjectiveType::Displacement || type == ObjectiveType::Compliance ||
           type == ObjectiveType::Frequency;
}

std::vector<Design> Discretization::designsFrom(int tasks, const Task& task) const {
    std::vector<std::vector<Solution>> found(tasks);
    pool_.forEach(tasks, [&](int i, Relaxation& relaxation) { found[i] = task(i, relaxation); });
    std::vector<Design> designs;
    for (const std::vector<Solution>& solutions : found) {
        for (const Solution& solution : solutions) {
            if (solution.isSolved()) {
                designs.push_back(pool_.space().designOf(solution));
            }
        }
    }
    return designs;
}

/// Sections are chosen under fixed forces, which misses designs that share the load otherwise. A dive finds
/// them at twice the cost. The local search spreads them along the front, so few points need one but near the
/// light end.
bool Discretization::deservesDive(int subproblem) const {
    const DesignSpace& space = pool_.space();
    const Subproblem& point = tracer_.subproblems()[subproblem];
    if (hasPlainCatalogs(space) || space.project().limits.joints || !point.best.feasible()) {
        return false;
    }
    const bool isLight = point.best.levels[0] < tracer_.subproblems()[0].best.levels[0] + kNearLightEnd;
    return point.isEnd || isLight || subproblem % kPointsForEachDive == 0;
}

/// No choice of sections lies exactly on the cut, so an end there is rounded like any other point.
Goal Discretization::goalForSections(int subproblem) const {
    const Subproblem& point = tracer_.subproblems()[subproblem];
    if (tracer_.isOnCut(subproblem) && pool_.space().hasCatalogs()) {
        if (const std::optional<FrontLayout> layout = tracer_.layout()) {
            return layout->diagonalThrough(point.best.levels);
        }
    }
    return point.goal;
}

Solution Discretization::withSections(Relaxation& relaxation, int subproblem, int solves) const {
    const Goal goal = goalForSections(subproblem);
    Solution relaxed = tracer_.subproblems()[subproblem].best;
    if (relaxed.isSolved()) {
        relaxed.value = goal.valueAt(relaxed.levels);
    }
    SectionOptions options{pool_.effort().exact, solves, seed_};
    Solution chosen = chooseSections(relaxation, goal, {&relaxed, 1}, options);
    if (chosen.feasible() || !relaxed.feasible() || !pool_.space().project().limits.joints) {
        return chosen;
    }
    // The seed sets the order in which joints are sized, and an unlucky one fails all along the front.
    options.seed = mixBits(seed_ + subproblem + 1);
    options.solves = 0;
    Solution again = chooseSections(relaxation, goal, {&relaxed, 1}, options);
    return again.beats(chosen) ? again : chosen;
}

std::vector<Solution> Discretization::withSharedSizes(Relaxation& relaxation,
                                                      const Subproblem& subproblem) const {
    if (!countsSections(pool_.space().project())) {
        return {};
    }
    const Effort& effort = pool_.effort();
    std::vector<Solution> chain = shareSizes(relaxation, subproblem.goal, subproblem.best, effort.rough);
    for (Solution& shared : chain) {
        shared = chooseSections(relaxation, subproblem.goal, {&shared, 1},
                                {effort.exact, effort.solvesOnFront, seed_});
    }
    return chain;
}

} // namespace trussfront
