#include "core/analysis/checks/verdict.h"

#include <fmt/format.h>
#include <algorithm>
#include <array>
#include <cmath>

#include "core/analysis/detail/criteria/criterion.h"
#include "core/analysis/detail/load_doubts.h"
#include "core/analysis/detail/stability/second_order.h"
#include "core/model/distributed_loads.h"
#include "core/model/setup/review.h"

namespace trussfront {
namespace {

// EN 1993-1-1, 5.2.1 allows a first-order analysis from αcr = 10 up.
constexpr double kMostSecondOrderShare = kFeasibleUtilization / kFirstOrderStability;

// An αcr below this comes from the trace of stiffness that a slack rod is left with.
constexpr double kUnheldFactor = 1e-3;

/// A least length says nothing of what the truss can carry.
bool isLimited(const Analysis& analysis) {
    const auto bears = [](const LimitUse& use) {
        return use.kind != LimitKind::None && use.kind != LimitKind::Length;
    };
    return std::ranges::any_of(analysis.members, bears) || std::ranges::any_of(analysis.limits, bears);
}

std::vector<std::string> leftOutDoubts(const Project& project) {
    std::vector<std::string> doubts(project.leftOut.size());
    std::ranges::transform(project.leftOut, doubts.begin(), leftOutMessage);
    return doubts;
}

/// A normal load acts on a member's upper side, so it jumps to the other face as the member passes the
/// vertical.
void addTurnedLoad(const Project& project, const Analysis& analysis, std::vector<std::string>& doubts) {
    const std::vector<Vec3> drawn = nodePositions(project);
    for (int c = 0; c < countOf(project.loadCases); ++c) {
        for (const LineLoad& load : project.loadCases[c].lineLoads) {
            const auto turned = std::ranges::find_if(load.members, [&](int m) {
                const Vec3 before = acrossMember(drawn, project.members[m]);
                const Vec3 after = acrossMember(analysis.positions, project.members[m]);
                return load.direction == LoadDirection::Normal && normalSide(before) != normalSide(after);
            });
            if (turned != load.members.end()) {
                doubts.push_back(fmt::format(
                    R"(member "{}" has turned past the vertical, so the normal load of {} acts on its other face. )"
                    "Narrow the shape's bounds, or give the load an axis",
                    project.members[*turned].id, describeCase(project, c)));
                return;
            }
        }
    }
}

} // namespace

double secondOrderShare(const Project& project, const Analysis& analysis, const CaseResult& result) {
    double geometric = 0;
    double elastic = 0;
    for (int m = 0; m < countOf(project.members); ++m) {
        const Member& member = project.members[m];
        const auto [from, to] = member.nodes;
        const double span = analysis.lengths[m];
        // Smaller strains are the rounding of a truss that settles or expands freely.
        const double strain =
            result.stresses[m] / project.materials[project.groups[member.group].material].modulus;
        if (result.forces[m] == 0 || std::abs(strain) < 1e-9) {
            continue;
        }
        const Vec3 move = result.displacements[to] - result.displacements[from];
        const double stretch = dot(move, analysis.positions[to] - analysis.positions[from]) / span;
        geometric += result.forces[m] * (dot(move, move) - stretch * stretch) / span;
        elastic += result.forces[m] * strain * span;
    }
    for (int n = 0; n < countOf(project.nodes); ++n) {
        elastic -= dot(springForce(project.nodes[n], result.displacements[n]), result.displacements[n]);
    }
    return elastic > 0 ? std::abs(geometric) / elastic : 0;
}

std::optional<std::string> doubtOfLinearity(const Project& project, const Analysis& analysis) {
    for (const CaseResult& result : analysis.cases) {
        if ((result.strength || result.service) &&
            secondOrderShare(project, analysis, result) > kMostSecondOrderShare) {
            return fmt::format(
                "under load \"{}\" the truss moves too far for a linear analysis. Make it deeper or stiffer",
                result.id);
        }
    }
    return std::nullopt;
}

std::optional<std::string> describeCollapse(const Project& project, const Analysis& analysis) {
    if (bucklesBelow(analysis, 1)) {
        const BucklingMode& mode = *analysis.buckling;
        if (mode.factor < kUnheldFactor && !mode.restraints.empty() &&
            std::ranges::binary_search(analysis.cases[mode.loadCase].slack, mode.restraints.front())) {
            return fmt::format(
                R"(under {}, tension-only member "{}" carries nothing, and the truss falls over the way that )"
                "slackens it",
                describeCase(project, mode.loadCase), project.members[mode.restraints.front()].id);
        }
        return fmt::format("the whole truss buckles at {}% of {}",
                           formatNumber(100 * analysis.buckling->factor, 3),
                           describeCase(project, analysis.buckling->loadCase));
    }
    if (analysis.secondOrder && analysis.secondOrder->limitLoad.value_or(HUGE_VAL) <= 1) {
        return fmt::format("the truss snaps through or buckles, as it deflects, at {}% of {}",
                           formatNumber(100 * *analysis.secondOrder->limitLoad, 3),
                           describeCase(project, analysis.secondOrder->loadCase));
    }
    return std::nullopt;
}

bool wantsStabilityLimit(const Project& project, const Analysis& analysis) {
    const bool isSet = project.limits.stability && project.limits.stability->min >= kFirstOrderStability;
    return !isSet && bucklesBelow(analysis, kFirstOrderStability);
}

std::string_view verdictWord(Verdict verdict) {
    constexpr std::array kWords{"unstable", "fails", "unchecked", "doubtful", "passes"};
    return kWords[static_cast<std::size_t>(verdict)];
}

Assessment assess(const Project& project, const Analysis& analysis) {
    if (analysis.mechanism || !analysis.feasible || describeCollapse(project, analysis)) {
        return {analysis.mechanism ? Verdict::Unstable : Verdict::Fails, leftOutDoubts(project)};
    }
    const bool isTried = isStarted(project, SetupStep::Loads) || !project.limits.frequency.empty();
    if (!isTried || !isLimited(analysis)) {
        return {Verdict::Unchecked, leftOutDoubts(project)};
    }
    // An analysis that was put together by hand may lack its design.
    const bool hasDesign = !analysis.design.areas.empty();
    std::vector<std::string> doubts =
        setupDoubts(project, hasDesign ? analysis.design : presentDesign(project));
    for (const LimitDefinition& definition : limitDefinitions()) {
        if (definition.addDoubts != nullptr && hasDesign) {
            definition.addDoubts(project, analysis, doubts);
        }
    }
    addTurnedLoad(project, analysis, doubts);
    addLostLoad(project, analysis, doubts);
    if (std::optional<std::string> doubt = doubtOfLinearity(project, analysis)) {
        doubts.push_back(std::move(*doubt));
    }
    return {doubts.empty() ? Verdict::Passes : Verdict::Doubtful, std::move(doubts)};
}

} // namespace trussfront
