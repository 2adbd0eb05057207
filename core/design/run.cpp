#include "core/design/run.h"

#include <fmt/format.h>
#include <algorithm>
#include <cmath>

#include "core/analysis/analysis.h"
#include "core/analysis/detail/criteria/joint_criterion.h"
#include "core/analysis/limit_terms.h"
#include "core/model/objectives.h"

namespace trussfront {
namespace {

/// Without what cannot change a run's results.
Project essentials(Project project) {
    Design neutral = presentDesign(project);
    std::ranges::fill(neutral.shape, 0);
    for (int g = 0; g < countOf(project.groups); ++g) {
        if (isSized(project.groups[g])) {
            neutral.areas[g] = 0;
            neutral.sections[g] = kNone;
        }
    }
    applyDesign(project, neutral);
    project.title.clear();
    project.notes.clear();
    project.titleBlock = {};
    project.leftOut.clear();
    project.optimizer = {};
    project.unknown.clear();
    return project;
}

/// The objective's value with its sign such that less is better.
double badness(const Project& project, int objective, double value) {
    return isMaximised(project.objectives[objective]) ? -value : value;
}

} // namespace

bool sameProblem(const Project& a, const Project& b) {
    return &a == &b ||
           (a.members == b.members && a.loadCases == b.loadCases && essentials(a) == essentials(b));
}

std::vector<std::string> mainDifferences(const Project& a, const Project& b) {
    if (a.units != b.units) {
        return {"units"}; // Every number then differs.
    }
    std::vector<std::string> parts;
    const auto addIf = [&](bool differs, const char* part) {
        if (differs) {
            parts.emplace_back(part);
        }
    };
    addIf(a.spacing != b.spacing, "spacing");
    addIf(a.loadCases != b.loadCases, "loads");
    addIf(a.combinations != b.combinations, "combinations");
    addIf(a.members != b.members, "members");
    addIf(a.materials != b.materials, "materials");
    addIf(a.limits != b.limits, "limits");
    return parts;
}

std::shared_ptr<const Project> withLeftOutOf(std::shared_ptr<const Project> model, const Project& project) {
    if (model->leftOut == project.leftOut || !sameProblem(*model, project)) {
        return model;
    }
    auto following = std::make_shared<Project>(*model);
    following->leftOut = project.leftOut;
    return following;
}

int bestWithin(const Project& project, const Front& front, int objective, double limit) {
    const auto first = [&](int d) { return badness(project, 0, front[d].objectives[0]); };
    int best = kNone;
    for (int d = 0; d < countOf(front); ++d) {
        const bool within =
            badness(project, objective, front[d].objectives[objective]) <= badness(project, objective, limit);
        if (within && (best == kNone || first(d) < first(best))) {
            best = d;
        }
    }
    return best;
}

int kneeOf(const Project& project, const Front& front) {
    if (front.size() < 3 || project.objectives.size() < 2) {
        return kNone;
    }
    // With each objective scaled from 0 to 1, the least sum lies farthest from the chord between the ends.
    std::vector<double> sums(front.size());
    for (int k = 0; k < countOf(project.objectives); ++k) {
        const auto value = [&](const RatedDesign& design) {
            return badness(project, k, design.objectives[k]);
        };
        const double best = value(*std::ranges::min_element(front, {}, value));
        const double span = value(*std::ranges::max_element(front, {}, value)) - best;
        for (int d = 0; d < countOf(front) && span > 0; ++d) {
            sums[d] += (value(front[d]) - best) / span;
        }
    }
    return static_cast<int>(std::min_element(sums.begin() + 1, sums.end() - 1) - sums.begin());
}

std::string describeShortcuts(const Run& run) {
    if (run.refinementSkipped) {
        return "The gradient refinement was skipped, as there are over 3,000 variables: these designs may be "
               "far from "
               "optimal. Put members in fewer groups.";
    }
    return run.endedEarly ? "The search ended early, as it had stopped adding to the front." : "";
}

std::string describeInfeasibility(const Run& run) {
    const Project& project = *run.model;
    const std::string_view opening = run.stopReason == StopReason::Finished
                                         ? "No design meets every limit."
                                         : "The run ended before any design met every limit.";
    const std::optional<Analysis> closest =
        run.closest ? std::optional(Analyzer(project).analyze(run.closest->design)) : std::nullopt;
    if (!closest || closest->mechanism) {
        return fmt::format(
            "{} None that was tried could be solved. Check the supports and the shape's bounds.", opening);
    }
    const LimitUse& use = closest->governing;
    if (use.kind == LimitKind::Joint || use.kind == LimitKind::JointValidity) {
        return fmt::format("{} The closest is blocked by {}", opening,
                           describeJointFailure(project, *closest, use.node));
    }
    return fmt::format("{} The closest is blocked by {}: {}, which misses the limit by {}%. {}", opening,
                       describe(use, project), describeAmounts(use, project.units),
                       formatNumber(100 * (use.utilization - 1), 3), termsOf(use.kind).remedy);
}

} // namespace trussfront
