#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <string>
#include <vector>

#include "core/design/run.h"
#include "core/optimize/indicators.h"

namespace trussfront {

/// A front as it stood after some of a trial's analyses.
struct Checkpoint {
    std::int64_t analyses = 0;         ///< The refinement's included.
    std::vector<ObjectivePoint> front; ///< Not saved.
    double hypervolume = 0;
};

/// Measured against the best front that the whole comparison found, on logarithmic scales that it spans from
/// 0 to 1.
struct Scores {
    double hypervolume = 0; ///< As a share of that front's, up to the corner at 1.1.
    double igd = 0;
    double spacing = 0;
    double errorRatio = 0;
    ObjectivePoint ends{}; ///< The best value of each objective; NaN without a feasible design.
};

/// One run of one method. Its points are in the project's units, and a frequency is positive.
struct Trial {
    std::uint64_t seed = 0;
    std::int64_t evaluations = 0;
    std::int64_t refinementEvaluations = 0;
    double seconds = 0;
    std::vector<ObjectivePoint> front;
    std::vector<Checkpoint> trace;
    Scores scores;
};

enum class RankVerdict {
    Untested, ///< Too few seeds to tell.
    Best,     ///< It has the greatest median hypervolume.
    Level,    ///< The rank test cannot tell it from the best.
    Worse,
};

/// A method with its trials, or a saved run as a single trial.
struct Contender {
    std::string name;  ///< "nsga2+refine"
    std::string title; ///< "NSGA-II, refined". Plain text.
    std::vector<Trial> trials;
    int medianTrial = 0; ///< By hypervolume.
    RankVerdict verdict = RankVerdict::Untested;
    double p = 1; ///< Of the rank test against the best, with Holm's correction.
};

struct Comparison {
    std::shared_ptr<const Project> model;
    std::vector<Contender> contenders; ///< Each has at least one trial.
    std::vector<ObjectivePoint> bestFront;
};

/// Fills in the scores and verdicts. Contenders without a trial are left out.
Comparison scoreContenders(std::shared_ptr<const Project> model, std::vector<Contender> contenders);

/// A front's objectives.
std::vector<ObjectivePoint> pointsOf(const Front& front);

/// A run as a trial without a trace.
Trial trialOf(const Run& run);

/// Whether the run has the project's kinds of objective, in the same order, so that their fronts share axes.
bool canOverlay(const Run& run, const Project& project);

/// A saved run as a contender, in the units of a project that it canOverlay().
Contender contenderOf(const Run& run, std::string title, const Project& project);

} // namespace trussfront
