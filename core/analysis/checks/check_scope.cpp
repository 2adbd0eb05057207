#include "core/analysis/checks/check_scope.h"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <algorithm>

#include "core/analysis/detail/criteria/criterion.h"
#include "core/analysis/detail/members/member_scope.h"
#include "core/model/distributed_loads.h"
#include "core/model/objectives.h"
#include "core/model/setup/detail/half_loads.h"

namespace trussfront {
namespace {

std::vector<ScopeGap> allGaps(const Project& project) {
    std::vector<ScopeGap> gaps = memberGaps(project);
    if (project.limits.displacement.empty()) {
        gaps.push_back({"a displacement limit", "Displacements are reported, but no limit is set on them."});
    }
    if (std::ranges::none_of(project.loadCases, [](const LoadCase& c) { return c.selfWeight != 0; })) {
        gaps.push_back({"self-weight", "Self-weight: no load case includes it."});
    }
    if (modesNeeded(project) > 0 && std::ranges::all_of(carriedMasses(project, nodePositions(project)),
                                                        [](double mass) { return mass == 0; })) {
        gaps.push_back(
            {"the mass that it carries",
             "Vibration with what the truss carries: no node has a mass, and no load case counts as mass."});
    }
    if (!casesOnWholeSpanOnly(project).empty()) {
        gaps.push_back({"loads on part of the span",
                        "Live load or snow on part of the span: each is given only on the whole."});
    }
    if (project.limits.joints && std::ranges::any_of(project.nodes, &Node::separateJoint)) {
        gaps.push_back(
            {"the joints designed separately", "The joints that are marked as designed separately."});
    }
    if (project.limits.joints) {
        gaps.push_back({"welds and other connections",
                        "Welds, bearings, foundations, and any connection but the tube joints that are "
                        "listed as covered."});
    } else {
        gaps.push_back({"connections", "Connections, bearings and foundations."});
    }
    gaps.push_back(
        {"bending",
         "Bending from stiff joints or loads between nodes, and imperfections of the whole truss."});
    gaps.push_back({"fatigue", "Fatigue, fire, corrosion, and the response to dynamic loads."});
    return gaps;
}

} // namespace

std::string_view ruleTitle(BucklingRule rule) {
    constexpr std::array kTitles{"Euler", "AISC ASD 1989", "AISC 360 (LRFD)", "EN 1993-1-1"};
    return kTitles[static_cast<std::size_t>(rule)];
}

std::vector<std::string> whatIsChecked(const Project& project) {
    std::vector<std::string> checked;
    for (const LimitDefinition& definition : limitDefinitions()) {
        if (definition.addScope != nullptr) {
            definition.addScope(project, checked);
        }
    }
    return checked;
}

std::string describeGauge(const Gauge& gauge, const Project& project) {
    constexpr int kMostNamed = 8;
    std::vector<char> axes;
    for (int axis = 0; axis < project.dimensions; ++axis) {
        if (gauge.axes[axis]) {
            axes.push_back(axisLetter(axis));
        }
    }
    std::string nodes = gauge.allNodes ? "any node" : fmt::format("{} chosen nodes", gauge.nodes.size());
    if (!gauge.allNodes && countOf(gauge.nodes) <= kMostNamed) {
        std::vector<std::string_view> ids(gauge.nodes.size());
        std::ranges::transform(gauge.nodes, ids.begin(),
                               [&](int node) -> std::string_view { return project.nodes[node].id; });
        nodes = fmt::format("node{} {}", ids.size() == 1 ? "" : "s", fmt::join(ids, ", "));
    }
    std::string way = fmt::format("along {}", fmt::join(axes, " or "));
    if (countOf(axes) == project.dimensions) {
        way = gauge.resultant ? "in any direction" : "along any axis";
    } else if (gauge.resultant && axes.size() > 1) {
        way = fmt::format("in the {} plane", fmt::join(axes, ""));
    }
    const std::string cases = gaugedCaseNames(gauge, project);
    return fmt::format("{} at {}{}", way, nodes, cases.empty() ? "" : ", under " + cases);
}

std::vector<std::string> whatIsNotChecked(const Project& project) {
    std::vector<std::string> sentences;
    for (ScopeGap& gap : allGaps(project)) {
        sentences.push_back(std::move(gap.sentence));
    }
    return sentences;
}

std::string notCheckedSummary(const Project& project) {
    std::vector<std::string_view> names;
    for (const ScopeGap& gap : allGaps(project)) {
        names.push_back(gap.name);
    }
    return fmt::format("Not checked: {}.", fmt::join(names, ", "));
}

} // namespace trussfront
