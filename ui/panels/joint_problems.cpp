#include "ui/panels/joint_problems.h"

#include <fmt/format.h>

#include <map>
#include <set>

#include "core/analysis/joints.h"
#include "core/model/setup/ids.h"
#include "core/model/setup/removal.h"

namespace trussfront {
namespace {

/// `node "3"`, or `nodes "3", "4" and 12 more`.
template <typename Object>
std::string nameSome(ObjectKind kind, const std::vector<Object>& objects, const std::vector<int>& indices) {
    constexpr int kMostNamed = 6;
    const auto quotedId = [&](int i) { return '"' + objects[indices[i]].id + '"'; };
    return fmt::format("{}{} {}", nounOf(kind), indices.size() == 1 ? "" : "s",
                       listedUpTo(kMostNamed, countOf(indices), quotedId));
}

} // namespace

std::vector<Finding> reviewJoints(const Project& project) {
    if (!project.limits.joints) {
        return {};
    }
    const std::vector<JointStanding> joints = jointCoverage(project);
    std::set<int> lackingRole;
    std::vector<bool> awaitsRole(joints.size());
    for (const Member& member : project.members) {
        for (const int node : member.nodes) {
            if (!project.groups[member.group].role && joints[node].coverage == JointCoverage::NotCovered) {
                lackingRole.insert(member.group);
                awaitsRole[node] = true;
            }
        }
    }
    std::vector<Finding> findings;
    if (!lackingRole.empty()) {
        const std::vector<int> groups(lackingRole.begin(), lackingRole.end());
        findings.push_back(
            {Severity::Warning, SetupStep::Groups,
             fmt::format("the joints of {} cannot be checked without a role. Group the members by role, or "
                         "choose chord or brace in the Groups table",
                         nameSome(ObjectKind::Group, project.groups, groups)),
             refsTo(ObjectKind::Group, groups), Remedy::GroupByRole});
    }
    std::map<std::string, std::vector<int>> nodesByReason;
    for (int n = 0; n < countOf(joints); ++n) {
        if (joints[n].coverage == JointCoverage::NotCovered && !awaitsRole[n]) {
            nodesByReason[joints[n].reason].push_back(n);
        }
    }
    for (const auto& [reason, nodes] : nodesByReason) {
        findings.push_back(
            {Severity::Warning, SetupStep::Checks,
             fmt::format(
                 "the joint check does not cover {}: {}. Change the truss there, or design {} separately",
                 nameSome(ObjectKind::Node, project.nodes, nodes), reason,
                 nodes.size() == 1 ? "that joint" : "those joints"),
             refsTo(ObjectKind::Node, nodes), Remedy::SeparateJoints});
    }
    return findings;
}

} // namespace trussfront
