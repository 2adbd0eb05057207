#include "core/analysis/detail/criteria/joint_criterion.h"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <algorithm>
#include <cmath>

#include "core/analysis/detail/criteria/criterion.h"
#include "core/analysis/detail/joints/joint_rating.h"
#include "core/analysis/detail/joints/joint_response.h"
#include "core/model/setup/ids.h"

namespace trussfront {
namespace {

/// However little a joint lies outside its range, the design must not count as feasible.
constexpr double kLeastInvalidUse = 1 + 2 * (kFeasibleUtilization - 1);

/// The gradient of a joint's row takes about twenty checks of it, so a step heeds few of them.
constexpr int kMostJointRows = 6;

/// Maps an excess to between 0 and 1, keeping the order.
double squashedExcess(double excess) {
    return excess / (1 + excess);
}

class JointCriterion : public Criterion {
public:
    explicit JointCriterion(const Project& project) : plan_(project) {}

    const JointPlan& plan() const { return plan_; }

    void check(const Analysis& analysis, std::vector<LimitUse>& uses) const override {
        const StrengthForces forces(analysis);
        const JointState state = forces.stateOf(analysis.design, analysis);
        for (const PlannedJoint& joint : plan_.joints()) {
            const JointRating rating = rateJoint(plan_, joint, state);
            const JointUse& use = rating.reportedUse();
            if (!rating.range.valid()) {
                const double utilization = std::max(rating.range.worst().utilization(), kLeastInvalidUse);
                uses.push_back({LimitKind::JointValidity, utilization, utilization, 1, kNone, joint.node});
            } else if (use.formula != JointFormula::None) {
                uses.push_back({.kind = LimitKind::Joint,
                                .utilization = use.utilization,
                                .demand = use.demand,
                                .capacity = use.demand / use.utilization,
                                .node = joint.node,
                                .loadCase = forces.loadCaseOf(use.strengthCase)});
            }
        }
    }

    /// The search meets the limits in three stages: all the others, then sections that suit each other, then
    /// the joints themselves. A design is charged 1 for each stage that it does not reach.
    std::optional<double> screen(const Design& design, bool breaksOthers) const override {
        if (breaksOthers) {
            return 2;
        }
        double excess = 0;
        for (const std::vector<int>& family : plan_.families()) {
            excess += excessOfSections(plan_, plan_.joints()[family.front()], design);
        }
        if (excess == 0) {
            return std::nullopt;
        }
        return 1 + squashedExcess(excess);
    }

    void checkForSearch(const Analysis& analysis, std::vector<LimitUse>& uses) const override {
        thread_local StrengthForces forces;
        forces.take(analysis);
        const JointState state = forces.stateOf(analysis.design, analysis);
        // It stops at the first joint that fails, and counts those after it as failing too.
        const int count = countOf(plan_.joints());
        for (int j = 0; j < count; ++j) {
            const JointRating rating = rateJointUntil(plan_, plan_.joints()[j], state, 1);
            if (rating.excess() > 0) {
                const double share = (count - 1 - j + squashedExcess(rating.excess())) / count;
                uses.push_back({LimitKind::Joint, std::lerp(kLeastInvalidUse, 2.0, share)});
                return;
            }
        }
    }

    void addResponses(const Statics& statics, std::vector<ResponseEntry>& entries) const override {
        entries.push_back(
            {makeJointResponse(plan_, statesFor(statics, &Loading::strength)), kNone, kMostJointRows, true});
    }

private:
    JointPlan plan_;
};

void addJointCriterion(const Structure& structure, Criteria& criteria) {
    if (!structure.project().limits.joints) {
        return;
    }
    auto criterion = std::make_shared<JointCriterion>(structure.project());
    if (criterion->plan().limitsAnything()) {
        criteria.push_back(std::move(criterion));
    }
}

/// "node 3" or "nodes 1, 2, 5 and 12 more".
std::string jointNodesText(const Project& project, std::span<const int> nodes) {
    constexpr int kMostNamed = 6;
    const auto idOf = [&](int i) { return project.nodes[nodes[i]].id; };
    return fmt::format("node{} {}", nodes.size() == 1 ? "" : "s",
                       listedUpTo(kMostNamed, countOf(nodes), idOf));
}

void addJointScope(const Project& project, std::vector<std::string>& sentences) {
    if (!project.limits.joints) {
        return;
    }
    const std::vector<PlannedJoint> joints = planJoints(project);
    const auto covered = std::ranges::count(joints, JointCoverage::Covered, &PlannedJoint::coverage);
    if (covered > 0) {
        sentences.push_back(fmt::format(
            "Range of validity and resistance of {} welded joints to {}, and the moment of their "
            "eccentricity in "
            "compressed chords.",
            covered == countOf(joints) ? "all" : fmt::format("{} of the {}", covered, joints.size()),
            jointRuleTitle(project.limits.joints->rule)));
    }
}

/// One doubt for each reason, so that a truss with no roles does not get one for each node.
void addJointDoubts(const Project& project, const Analysis& analysis, std::vector<std::string>& doubts) {
    constexpr int kMostReasons = 3;
    if (!project.limits.joints) {
        return;
    }
    const auto isPresent = [&](const MemberEnd& end) { return analysis.design.areas[end.group] > 0; };
    std::vector<std::pair<std::string, std::vector<int>>> reasons;
    for (const PlannedJoint& joint : planJoints(project)) {
        const auto members =
            std::ranges::count_if(joint.chords, isPresent) + std::ranges::count_if(joint.braces, isPresent);
        if (joint.coverage != JointCoverage::NotCovered || members < 2) {
            continue;
        }
        auto same = std::ranges::find(reasons, joint.reason, &decltype(reasons)::value_type::first);
        if (same == reasons.end()) {
            same = reasons.insert(same, {joint.reason, {}});
        }
        same->second.push_back(joint.node);
    }
    while (countOf(reasons) > kMostReasons) {
        auto& [reason, nodes] = reasons[reasons.size() - 2];
        reason = "the joint schedule says why";
        nodes.insert(nodes.end(), reasons.back().second.begin(), reasons.back().second.end());
        reasons.pop_back();
    }
    for (const auto& [reason, nodes] : reasons) {
        const bool isOne = nodes.size() == 1;
        doubts.push_back(
            fmt::format("the {} at {} {} not checked: {}. Change that, or mark {} as designed separately",
                        isOne ? "joint" : "joints", jointNodesText(project, nodes), isOne ? "is" : "are",
                        reason, isOne ? "it" : "them"));
    }
}

} // namespace

const JointPlan* jointPlanOf(const Structure& structure) {
    for (const auto& criterion : structure.criteria()) {
        if (const auto* joints = dynamic_cast<const JointCriterion*>(criterion.get())) {
            return &joints->plan();
        }
    }
    return nullptr;
}

std::string describeJointFailure(const Project& project, const Analysis& analysis, int node) {
    const JointCheck joint = checkJoints(project, analysis.design, analysis)[node];
    const std::string place = "the joint at node " + project.nodes[node].id;
    if (!joint.valid) {
        return fmt::format("{}, where {}. {}", place, joint.brokenRule,
                           termsOf(LimitKind::JointValidity).remedy);
    }
    return fmt::format("{} ({}, member {}, {}), which is used to {}%. {}", place, joint.mode,
                       project.members[joint.member].id, describeCase(project, joint.loadCase),
                       formatNumber(100 * joint.utilization), termsOf(LimitKind::Joint).remedy);
}

LimitDefinition jointLimit() {
    return {
        .terms =
            {{.kind = LimitKind::Joint,
              .name = "Joint",
              .phrase = "the joint at {}",
              .quantity = Quantity::Force,
              .remedy = "Allow its chord a thicker wall, or mark the joint as designed separately."},
             {.kind = LimitKind::JointValidity,
              .name = "Joint's range",
              .phrase = "the range of validity of the joint at {}",
              .remedy =
                  "Allow its members other sections or angles, or mark the joint as designed separately."}},
        .addCriteria = addJointCriterion,
        .addScope = addJointScope,
        .addDoubts = addJointDoubts};
}

} // namespace trussfront
