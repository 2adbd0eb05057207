#include "core/analysis/detail/members/member_doubts.h"

#include <fmt/format.h>
#include <algorithm>
#include <cmath>
#include <numbers>

#include "core/analysis/checks/lateral_spans.h"
#include "core/analysis/checks/member_checks.h"
#include "core/analysis/detail/members/lateral_sway.h"
#include "core/analysis/detail/members/rupture.h"
#include "core/analysis/detail/members/strut_modes.h"

namespace trussfront {
namespace {

/// With no buckling rule, names the strut that comes nearest its Euler load, or failing that the one with the
/// largest force.
void addUncheckedStrut(const Project& project, const Analysis& analysis, std::span<const MemberChecks> checks,
                       std::vector<std::string>& doubts) {
    int strut = kNone;
    std::pair<double, double> worst; // The share of the Euler load where it is known, then the force.
    for (int m = 0; m < countOf(checks); ++m) {
        const Group& group = project.groups[project.members[m].group];
        const Section* section = sectionOf(project, analysis.design, project.members[m].group);
        std::pair<double, double> measure{0, checks[m].compression.demand};
        if (section != nullptr && section->radius) {
            const double slenderness =
                group.lengthFactor.value_or(1) * analysis.lengths[m] / *section->radius;
            const double stiffness = project.materials[group.material].modulus * section->area;
            measure.first = measure.second / stiffness * std::pow(slenderness / std::numbers::pi, 2);
        }
        if (measure > worst) {
            worst = measure;
            strut = m;
        }
    }
    if (strut == kNone) {
        return;
    }
    std::string load = formatQuantity(worst.second, Quantity::Force, project.units);
    if (worst.first > 0) {
        load += fmt::format(", {} times its Euler load,", formatNumber(worst.first, 2));
    }
    doubts.push_back(
        fmt::format("no strut is checked for buckling, though member \"{}\" carries {} in compression. "
                    "Choose a “Buckling rule” under Goals, Checks",
                    project.members[strut].id, load));
}

/// The first member in compression for which `holds(member)`, or kNone.
template <typename Predicate>
int firstStrutWhere(std::span<const MemberChecks> checks, Predicate holds) {
    for (int m = 0; m < countOf(checks); ++m) {
        if (checks[m].compression.loadCase != kNone && holds(m)) {
            return m;
        }
    }
    return kNone;
}

void addLateralDoubts(const Project& project, const Analysis& analysis, std::span<const MemberChecks> checks,
                      std::vector<std::string>& doubts) {
    const LateralSpans lateral(project, analysis.design);
    std::vector<bool> overhangs(checks.size());
    for (const LateralSpan& span : lateral.spans()) {
        for (const LateralSpan::Part& part : span.parts) {
            overhangs[part.member] = part.weight > 1;
        }
    }
    if (const int m = firstStrutWhere(checks, [&](int strut) { return overhangs[strut]; }); m != kNone) {
        doubts.push_back(fmt::format(
            "member \"{}\" is in compression, and nothing holds node \"{}\", where its run ends, out of the "
            "plane. Put a lateral restraint there",
            project.members[m].id, project.nodes[lateral.spans()[lateral.spanOf(m)].freeNode].id));
        return;
    }
    if (const std::optional<LateralSway> sway = findLateralSway(project, analysis, lateral)) {
        doubts.push_back(
            fmt::format("under load \"{}\" the members in compression push node \"{}\" out of the plane, and "
                        "its chord cannot hold it. Put a lateral restraint there",
                        analysis.cases[sway->loadCase].id, project.nodes[sway->node].id));
    }
    // The checks take the runs of the whole truss, which removing a member may change.
    const std::vector<MemberLengths> lengths = lateral.lengthsOf(analysis.lengths);
    const auto isLonger = [&](int strut) {
        return lengths[strut].lateral > checks[strut].lengths.lateral * kFeasibleUtilization;
    };
    if (const int m = firstStrutWhere(checks, isLonger); m != kNone) {
        doubts.push_back(
            fmt::format("without the removed members, member \"{}\" is free out of the plane over more than "
                        "the length that was checked. Delete them from the model",
                        project.members[m].id));
    }
}

/// A factor that was meant for the plane also serves out of it, unless the group has its own for that.
void addInheritedFactorDoubt(const Project& project, std::span<const MemberChecks> checks,
                             std::vector<std::string>& doubts) {
    const LateralSpans lateral(project);
    const auto factorOf = [&](const Group& group) {
        return group.lengthFactor.value_or(project.limits.buckling->lengthFactor);
    };
    const int m = firstStrutWhere(checks, [&](int strut) {
        const Group& group = project.groups[project.members[strut].group];
        const int span = lateral.spanOf(strut);
        return span != kNone && lateral.spans()[span].parts.size() > 1 && !group.lengthFactorOut &&
               factorOf(group) < 1;
    });
    if (m != kNone) {
        const Group& group = project.groups[project.members[m].group];
        doubts.push_back(fmt::format(
            R"(member "{}" is in compression, and K = {} of group "{}" also shortens its span between )"
            "lateral restraints. Give that group a “K out”",
            project.members[m].id, formatNumber(factorOf(group)), group.id));
    }
}

/// Whether a gusset holds the section by a plate to one side of its centroid, for which no rule is applied.
bool isHeldOffCentre(const MemberRule& rule, const MemberSize& size) {
    if (size.section == nullptr || !checksGusset(rule)) {
        return false;
    }
    const Profile profile = size.section->profile;
    return rule.framing().turned ? profile == Profile::Tee || profile == Profile::DoubleAngle
                                 : profile == Profile::Channel;
}

bool isHeldByOneBolt(const MemberRule& rule, const MemberSize& size) {
    return isHeldByOneLeg(rule, size) && hasOneBolt(*rule.framing().ends);
}

void addEndDoubts(const Project& project, const Design& design, std::span<const MemberChecks> checks,
                  std::vector<std::string>& doubts) {
    const auto addFor = [&](auto holds, std::string_view text) {
        std::vector<bool> groups(project.groups.size());
        for (int g = 0; g < countOf(groups); ++g) {
            if (project.groups[g].ends) {
                const MemberRule rule(project, g);
                groups[g] = holds(rule, rule.sizeOf(design.areas[g], sectionOf(project, design, g)));
            }
        }
        const int m =
            firstStrutWhere(checks, [&](int strut) { return groups[project.members[strut].group]; });
        if (m != kNone) {
            doubts.push_back(fmt::format(R"(member "{}" of group "{}" {})", project.members[m].id,
                                         project.groups[project.members[m].group].id, text));
        }
    };
    addFor(isHeldByOneBolt,
           "is an angle in compression with one bolt at each end, which the code does not cover. Use two "
           "bolts, or welds");
    addFor(isHeldOffCentre,
           "is in compression, and its gusset lies to one side of its axis. The bending from that is not "
           "checked. Turn the section, or connect it all round");
}

} // namespace

void addMemberDoubts(const Project& project, const Analysis& analysis, std::vector<std::string>& doubts) {
    const std::vector<MemberChecks> checks = checkEachMember(project, analysis.design, analysis);
    if (!project.limits.buckling) {
        addUncheckedStrut(project, analysis, checks, doubts);
        return;
    }
    addLateralDoubts(project, analysis, checks, doubts);
    addInheritedFactorDoubt(project, checks, doubts);
    addEndDoubts(project, analysis.design, checks, doubts);
}

} // namespace trussfront
