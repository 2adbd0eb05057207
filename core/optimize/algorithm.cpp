#include "core/optimize/algorithm.h"

#include <fmt/format.h>
#include <algorithm>
#include <cmath>
#include <stdexcept>

#include "core/optimize/reach.h"

namespace trussfront {
namespace {

template <typename Number>
void requireAtLeast(std::string_view what, Number value, int least) {
    if (!(value >= least)) {
        throw std::invalid_argument(fmt::format("{} must be at least {}, not {}.", what, least, value));
    }
}

void requireSense(const Problem& problem, const AlgorithmOptions& options) {
    requireAtLeast("The number of generations", options.generations, 1);
    requireAtLeast("The first generation", options.firstGeneration, 0);
    requireAtLeast("The number of evaluations", options.evaluations, 0);
    requireAtLeast("The size of the archive", options.archive, 1);
    requireAtLeast("The size of the active set", options.active, 1);
    requireAtLeast("The number of clones", options.clones, 1);
    requireAtLeast("The crossover index", options.crossoverIndex.value_or(0), 0);
    requireAtLeast("The reach", options.reach.value_or(1), 1);
    requireAtLeast("The number of variables", countOf(problem.variables()), 1);
    if (problem.objectiveCount() < 1 || problem.objectiveCount() > countOf(Fitness().objectives)) {
        throw std::invalid_argument(
            fmt::format("A problem has one to three objectives, not {}.", problem.objectiveCount()));
    }
    for (const auto& [lower, upper, discrete] : problem.variables()) {
        const bool whole = lower == std::floor(lower) && upper == std::floor(upper);
        if (!std::isfinite(upper - lower) || lower > upper || (discrete && !whole)) {
            throw std::invalid_argument(fmt::format("A variable cannot range from {} to {}.", lower, upper));
        }
    }
}

} // namespace

Algorithm::Algorithm(Problem& problem, const AlgorithmOptions& options, double usualCrossoverIndex)
    : problem_(problem),
      options_(options),
      variation_(problem.variables(), options.crossoverIndex.value_or(usualCrossoverIndex)),
      random_(options.seed, options.firstGeneration),
      generation_(options.firstGeneration) {
    requireSense(problem, options);
}

bool Algorithm::step() {
    if (generation_ >= options_.generations || evaluationsSpent() || converged()) {
        return false;
    }
    narrowReach();
    if (generation_ == options_.firstGeneration) {
        start();
    } else {
        breed();
    }
    ++generation_;
    return true;
}

void Algorithm::narrowReach() {
    if (!options_.reach || objectiveCount() == 1) {
        return;
    }
    double worst = -std::numeric_limits<double>::infinity();
    for (const Fitness& member : archive().fitness) {
        if (member.feasible()) {
            reachLimit_ = std::min(reachLimit_, reachBound(options_.reach, member.objectives[0]));
            worst = std::max(worst, member.objectives[0]);
        }
    }
    if (worst > reachLimit_) {
        dropBeyondReach();
    }
}

void Algorithm::penalizeBeyondReach(Fitness& fitness) const {
    if (const double first = fitness.objectives[0]; fitness.feasible() && first > reachLimit_) {
        fitness.violation = (first - reachLimit_) / std::max(std::abs(first), std::abs(reachLimit_));
    }
}

double Algorithm::progress() const {
    const double spent = options_.evaluations > 0
                             ? static_cast<double>(evaluations_) / static_cast<double>(options_.evaluations)
                             : 0;
    return std::min(1.0, std::max(spent, static_cast<double>(generation_) / options_.generations));
}

void Algorithm::start() {
    Population candidates = variation_.draw(options_.archive, random_);
    evaluate(candidates);
    adopt(candidates);
}

void Algorithm::evaluate(Population& candidates) {
    if (options_.evaluations > 0 && options_.evaluations - evaluations_ < candidates.size()) {
        candidates.resize(static_cast<int>(options_.evaluations - evaluations_));
    }
    if (candidates.empty()) {
        return;
    }
    problem_.evaluate(candidates.genes, candidates.fitness);
    evaluations_ += candidates.size();
    // A NaN has no place in any order, and would derail the sorting.
    for (Fitness& fitness : candidates.fitness) {
        const auto& [first, second, third] = fitness.objectives;
        if (!std::isfinite(first + second + third)) {
            fitness = {.violation = kUnsolvable};
        }
        penalizeBeyondReach(fitness);
    }
}

} // namespace trussfront
