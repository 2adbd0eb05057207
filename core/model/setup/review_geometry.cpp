#include <algorithm>
#include <unordered_map>

#include "core/model/design.h"
#include "core/model/editing/model_builder.h"
#include "core/model/setup/review_checks.h"
#include "core/model/setup/symmetry.h"

namespace trussfront {
namespace {

// A member that the bounds can shrink to this share of its length counts as collapsing.
constexpr double kCollapsedShare = 0.01;

using MemberAtEnds = std::unordered_map<std::uint64_t, int>;

MemberAtEnds reviewMembers(const Project& project, Findings& findings) {
    MemberAtEnds memberAt(project.members.size());
    for (int m = 0; m < countOf(project.members); ++m) {
        const Member& member = project.members[m];
        const auto [first, isNew] = memberAt.emplace(nodePairKey(member.nodes[0], member.nodes[1]), m);
        if (!isNew) {
            findings.warn(SetupStep::Geometry, {{ObjectKind::Member, m}},
                          R"(member "{}" doubles member "{}". Delete it, unless two bars are meant)",
                          member.id, project.members[first->second].id);
            findings.offer(Remedy::Delete);
        }
    }
    return memberAt;
}

void reviewNodes(const Project& project, const std::vector<Vec3>& points, const MemberAtEnds& memberAt,
                 Findings& findings) {
    std::vector<bool> joined(points.size());
    for (const Member& member : project.members) {
        joined[member.nodes[0]] = joined[member.nodes[1]] = true;
    }
    PointIndex index(coincidenceTolerance(points));
    for (int n = 0; n < countOf(points); ++n) {
        const std::string& id = project.nodes[n].id;
        if (!joined[n]) {
            findings.warn(SetupStep::Geometry, {{ObjectKind::Node, n}},
                          R"(node "{}" is loose: no member ends on it. Join it or delete it)", id);
            findings.offer(Remedy::Delete);
        }
        const int twin = index.find(points[n]);
        if (twin == kNone) {
            index.add(points[n], n);
        } else if (points[twin] != points[n] || !memberAt.contains(nodePairKey(twin, n))) {
            // Where a member joins two equal points, checkAnalysable() has said so.
            findings.warn(SetupStep::Geometry, {{ObjectKind::Node, twin}, {ObjectKind::Node, n}},
                          R"(nodes "{}" and "{}" coincide. Merge them, or move one)", project.nodes[twin].id,
                          id);
            findings.offer(Remedy::MergeNodes);
        }
    }
}

/// How far a node moves for a unit of one variable.
struct Pull {
    int variable = kNone;
    Vec3 rate;
};

void addPull(std::vector<Pull>& pulls, int variable, Vec3 rate) {
    const auto found = std::ranges::find(pulls, variable, &Pull::variable);
    (found == pulls.end() ? pulls.emplace_back(Pull{variable}) : *found).rate += rate;
}

/// The shortest that the variables can make `span`: a small convex problem, solved by coordinate descent.
double shortestLength(const Project& project, Vec3 span, const std::vector<Pull>& pulls) {
    constexpr int kSweeps = 12;
    std::vector<double> moved(pulls.size());
    for (int sweep = 0; sweep < (pulls.size() > 1 ? kSweeps : 1); ++sweep) {
        for (int p = 0; p < countOf(pulls); ++p) {
            const Vec3 rate = pulls[p].rate;
            if (rate != Vec3{}) {
                const ShapeVariable& variable = project.shape[pulls[p].variable];
                const double best =
                    std::clamp(moved[p] - dot(span, rate) / dot(rate, rate),
                               variable.range.min - variable.value, variable.range.max - variable.value);
                span += (best - moved[p]) * rate;
                moved[p] = best;
            }
        }
    }
    return norm(span);
}

void reviewCollapse(const Project& project, const std::vector<Vec3>& points, Findings& findings) {
    std::vector<std::vector<Pull>> pullsAt(points.size());
    for (int v = 0; v < countOf(project.shape); ++v) {
        for (const Drive& drive : project.shape[v].drives) {
            Vec3 rate;
            rate[drive.axis] = drive.factor;
            addPull(pullsAt[drive.node], v, rate);
        }
    }
    for (int m = 0; m < countOf(project.members); ++m) {
        const auto [from, to] = project.members[m].nodes;
        std::vector<Pull> pulls = pullsAt[to];
        for (const Pull& pull : pullsAt[from]) {
            addPull(pulls, pull.variable, -1 * pull.rate);
        }
        const Vec3 span = points[to] - points[from];
        if (!pulls.empty() && shortestLength(project, span, pulls) < kCollapsedShare * norm(span)) {
            const int v = std::ranges::max_element(pulls, {}, [&](const Pull& pull) {
                              return std::abs(dot(pull.rate, span));
                          })->variable;
            findings.warn(
                SetupStep::Shape, {{ObjectKind::ShapeVariable, v}, {ObjectKind::Member, m}},
                R"(shape variable "{}" can shrink member "{}" to nothing. Narrow its range, or set “Least length”)",
                project.shape[v].id, project.members[m].id);
        }
    }
}

void reviewVariables(const Project& project, Findings& findings) {
    for (int v = 0; v < countOf(project.shape); ++v) {
        const ShapeVariable& variable = project.shape[v];
        const double slack = 1e-9 * (variable.range.max - variable.range.min);
        if (variable.drives.empty()) {
            findings.warn(SetupStep::Shape, {{ObjectKind::ShapeVariable, v}},
                          R"(shape variable "{}" moves no node. Give it one, or delete it)", variable.id);
            findings.offer(Remedy::Delete);
        } else if (variable.value < variable.range.min - slack ||
                   variable.value > variable.range.max + slack) {
            findings.warn(
                SetupStep::Shape, {{ObjectKind::ShapeVariable, v}},
                R"(shape variable "{}" is at {}, outside its range, so no result will look like this)",
                variable.id, formatQuantity(variable.value, Quantity::Length, project.units));
        }
    }
}

/// The optimizer would shorten the span, and shed the line loads on it.
void reviewMovingSupports(const Project& project, Findings& findings) {
    std::vector<bool> endsLoadedMember(project.nodes.size());
    for (const LoadCase& loadCase : project.loadCases) {
        for (const LineLoad& load : loadCase.lineLoads) {
            if (load.direction != LoadDirection::Normal &&
                static_cast<int>(load.direction) != upAxis(project)) {
                continue;
            }
            for (const int member : load.members) {
                std::ranges::for_each(project.members[member].nodes,
                                      [&](int n) { endsLoadedMember[n] = true; });
            }
        }
    }
    for (int v = 0; v < countOf(project.shape); ++v) {
        const ShapeVariable& variable = project.shape[v];
        const auto drive = std::ranges::find_if(variable.drives, [&](const Drive& each) {
            return each.axis != upAxis(project) && each.factor != 0 && isSupport(project.nodes[each.node]) &&
                   endsLoadedMember[each.node];
        });
        if (drive != variable.drives.end() && variable.range.min < variable.range.max) {
            findings.warn(
                SetupStep::Shape, {{ObjectKind::ShapeVariable, v}},
                R"(shape variable "{}" moves the support at node "{}", so the optimizer can shorten the span and shed its load. Delete it, unless the span is free)",
                variable.id, project.nodes[drive->node].id);
            findings.offer(Remedy::Delete);
        }
    }
}

} // namespace

void reviewGeometry(const Project& project, Findings& findings) {
    const std::vector<Vec3> points = nodePositions(project);
    reviewNodes(project, points, reviewMembers(project, findings), findings);
    if (std::ranges::none_of(project.nodes, isSupport)) {
        findings.addAlone(
            {Severity::Error, SetupStep::Supports, "nothing holds the truss. Put supports on its nodes"});
    }
    if (!project.shape.empty()) {
        reviewVariables(project, findings);
        reviewMovingSupports(project, findings);
        // A least length keeps the optimizer from such designs.
        if (!project.limits.length) {
            reviewCollapse(project, points, findings);
        }
    }
}

} // namespace trussfront
