#include "core/design/study/comparison.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numbers>
#include <numeric>

#include "core/model/objectives.h"
#include "core/optimize/dominance.h"
#include "core/optimize/statistics.h"

namespace trussfront {
namespace {

using Points = std::vector<ObjectivePoint>;

constexpr ObjectivePoint kCorner{1.1, 1.1, 1.1};
constexpr double kOnFrontTolerance = 0.002;
constexpr double kSignificance = 0.05;

/// With fewer seeds, not even samples that lie wholly apart are significant.
constexpr int kSeedsForRankTest = 4;

/// 1 for an objective that is minimised, and −1 for one that is maximised.
double senseOf(const Project& project, int objective) {
    return isMaximised(project.objectives[objective]) ? -1 : 1;
}

Points bestOf(const Project& project, const Points& points) {
    std::vector<Fitness> fitness(points.size());
    for (int index = 0; index < countOf(points); ++index) {
        for (int objective = 0; objective < countOf(project.objectives); ++objective) {
            fitness[index].objectives[objective] = senseOf(project, objective) * points[index][objective];
        }
    }
    Points best;
    for (const int index : nonDominated(fitness)) {
        best.push_back(points[index]);
    }
    return best;
}

/// Scores fronts against the best one. Logarithms make a percent of mass count the same all along the front.
class Yardstick {
public:
    Yardstick(const Project& project, const Points& best, const Points& all)
        : count_(countOf(project.objectives)) {
        for (int objective = 0; objective < count_ && !best.empty(); ++objective) {
            Axis& axis = axes_[objective];
            axis.sense = senseOf(project, objective);
            axis.logarithmic =
                std::ranges::all_of(all, [&](const auto& point) { return point[objective] > 0; });
            const auto place = [&](const ObjectivePoint& point) { return axis.place(point[objective]); };
            const double low = place(std::ranges::min(best, {}, place));
            double span = place(std::ranges::max(best, {}, place)) - low;
            if (span == 0) {
                // The best front is one point. The scale then reaches the worst result, or a factor of two.
                span = std::max(place(std::ranges::max(all, {}, place)) - low, std::numbers::ln2);
            }
            axis.low = low;
            axis.span = span;
        }
        reference_ = scaled(best);
        volume_ = hypervolume(reference_, kCorner, count_);
    }

    double hypervolumeOf(const Points& front) const {
        return front.empty() || reference_.empty() ? 0
                                                   : hypervolume(scaled(front), kCorner, count_) / volume_;
    }

    Scores scoresOf(const Points& front) const {
        constexpr double kNothing = std::numeric_limits<double>::quiet_NaN();
        if (front.empty()) {
            return {
                .igd = kNothing, .spacing = kNothing, .errorRatio = 1, .ends{kNothing, kNothing, kNothing}};
        }
        const Points points = scaled(front);
        Scores scores{.hypervolume = hypervolumeOf(front),
                      .igd = invertedGenerationalDistance(points, reference_),
                      .spacing = spacing(points),
                      .errorRatio = errorRatio(points, reference_, kOnFrontTolerance, count_)};
        for (int objective = 0; objective < count_; ++objective) {
            const auto cost = [&](const auto& point) { return axes_[objective].sense * point[objective]; };
            scores.ends[objective] = std::ranges::min(front, {}, cost)[objective];
        }
        return scores;
    }

private:
    struct Axis {
        double sense = 1;
        bool logarithmic = false;
        double low = 0;
        double span = 1;

        double place(double value) const {
            return (sense * (logarithmic ? std::log(value) : value) - low) / span;
        }
    };

    Points scaled(Points points) const {
        for (ObjectivePoint& point : points) {
            for (int objective = 0; objective < count_; ++objective) {
                point[objective] = axes_[objective].place(point[objective]);
            }
        }
        return points;
    }

    int count_;
    std::array<Axis, 3> axes_;
    Points reference_;
    double volume_ = 0;
};

/// A trace from a file has lost its fronts. It keeps its shape, and ends at the trial's score.
void scoreTrace(Trial& trial, const Yardstick& yardstick) {
    if (trial.trace.empty()) {
        return;
    }
    const double savedEnd = trial.trace.back().front.empty() ? trial.trace.back().hypervolume : 0;
    for (Checkpoint& checkpoint : trial.trace) {
        checkpoint.hypervolume = savedEnd > 0 ? checkpoint.hypervolume * (trial.scores.hypervolume / savedEnd)
                                              : yardstick.hypervolumeOf(checkpoint.front);
    }
}

/// Rounded, so that runs which reach the same optimum tie.
std::vector<double> hypervolumesOf(const Contender& contender) {
    std::vector<double> values;
    for (const Trial& trial : contender.trials) {
        values.push_back(std::round(trial.scores.hypervolume * 1e6));
    }
    return values;
}

int medianTrialOf(const Contender& contender) {
    std::vector<int> order(contender.trials.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {},
                             [&](int trial) { return contender.trials[trial].scores.hypervolume; });
    return order[(order.size() - 1) / 2];
}

void giveVerdicts(std::vector<Contender>& contenders) {
    std::vector<Contender*> tested;
    for (Contender& contender : contenders) {
        contender.verdict = RankVerdict::Untested;
        if (countOf(contender.trials) >= kSeedsForRankTest) {
            tested.push_back(&contender);
        }
    }
    if (tested.size() < 2) {
        return;
    }
    Contender* best = std::ranges::max(tested, {}, [](const Contender* contender) {
        return quartilesOf(hypervolumesOf(*contender)).median;
    });
    best->verdict = RankVerdict::Best;
    std::erase(tested, best);
    std::vector<double> p(tested.size());
    std::ranges::transform(tested, p.begin(), [&](const Contender* contender) {
        return rankTest(hypervolumesOf(*contender), hypervolumesOf(*best)).p;
    });
    p = holmCorrected(p);
    for (int index = 0; index < countOf(tested); ++index) {
        tested[index]->p = p[index];
        tested[index]->verdict = p[index] < kSignificance ? RankVerdict::Worse : RankVerdict::Level;
    }
}

} // namespace

Comparison scoreContenders(std::shared_ptr<const Project> model, std::vector<Contender> contenders) {
    std::erase_if(contenders, [](const Contender& contender) { return contender.trials.empty(); });
    Points all;
    for (const Contender& contender : contenders) {
        for (const Trial& trial : contender.trials) {
            all.insert(all.end(), trial.front.begin(), trial.front.end());
        }
    }
    Points best = bestOf(*model, all);
    const Yardstick yardstick(*model, best, all);
    for (Contender& contender : contenders) {
        for (Trial& trial : contender.trials) {
            trial.scores = yardstick.scoresOf(trial.front);
            scoreTrace(trial, yardstick);
        }
        contender.medianTrial = medianTrialOf(contender);
    }
    if (!best.empty()) {
        giveVerdicts(contenders);
    }
    return {std::move(model), std::move(contenders), std::move(best)};
}

std::vector<ObjectivePoint> pointsOf(const Front& front) {
    Points points(front.size());
    for (int index = 0; index < countOf(front); ++index) {
        std::ranges::copy(front[index].objectives, points[index].begin());
    }
    return points;
}

Trial trialOf(const Run& run) {
    return {.seed = run.model->optimizer.seed,
            .evaluations = run.evaluations,
            .refinementEvaluations = run.refinementEvaluations,
            .seconds = run.seconds,
            .front = pointsOf(run.designs)};
}

bool canOverlay(const Run& run, const Project& project) {
    return std::ranges::equal(run.model->objectives, project.objectives, {}, objectiveName, objectiveName);
}

Contender contenderOf(const Run& run, std::string title, const Project& project) {
    Trial trial = trialOf(run);
    for (int objective = 0; objective < countOf(project.objectives); ++objective) {
        const double factor = conversionFactor(objectiveQuantity(project.objectives[objective]),
                                               run.model->units, project.units);
        for (ObjectivePoint& point : trial.front) {
            point[objective] *= factor;
        }
    }
    return {.name = run.model->optimizer.algorithm, .title = std::move(title), .trials = {std::move(trial)}};
}

} // namespace trussfront
