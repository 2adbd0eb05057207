#include "core/analysis/detail/members/member_scope.h"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <algorithm>
#include <cmath>
#include <functional>

#include "core/analysis/checks/lateral_spans.h"
#include "core/analysis/checks/strut.h"
#include "core/model/sections/open_section.h"
#include "core/model/setup/ids.h"

namespace trussfront {
namespace {

/// The groups with members for which `holds(group)`, as "all members" or "groups A, B and 3 more"; else
/// empty.
std::string groupsWhere(const Project& project, const std::function<bool(int)>& holds) {
    constexpr int kMostNamedGroups = 6;
    std::vector<bool> used(project.groups.size());
    for (const Member& member : project.members) {
        used[member.group] = true;
    }
    std::vector<std::string> ids;
    for (int g = 0; g < countOf(project.groups); ++g) {
        if (used[g] && holds(g)) {
            ids.push_back(project.groups[g].id);
        }
    }
    if (ids.empty()) {
        return {};
    }
    if (countOf(ids) == std::ranges::count(used, true)) {
        return "all members";
    }
    return fmt::format("group{} {}", ids.size() == 1 ? "" : "s",
                       listedUpTo(kMostNamedGroups, countOf(ids), [&](int i) { return ids[i]; }));
}

template <typename Predicate>
bool mayTakeSectionWhere(const Project& project, int group, Predicate holds) {
    const int catalog = project.groups[group].catalog;
    return catalog != kNone && std::ranges::any_of(project.catalogs[catalog].sections, holds);
}

bool mayBeAngle(const Project& project, int group) {
    return mayTakeSectionWhere(project, group, [](const Section& s) { return s.profile == Profile::Angle; });
}

bool mayLackShape(const Project& project, int group) {
    return project.groups[group].section.empty() || mayTakeSectionWhere(project, group, [](const Section& s) {
               return s.profile != Profile::Rod && wallsOf(&s).profile == Profile::Unknown;
           });
}

bool hasMemberCode(const Project& project) {
    return project.limits.buckling && project.limits.buckling->rule != BucklingRule::Euler;
}

bool hasGussetEnds(const Group& group) {
    return group.ends && group.ends->kind != EndKind::AllRound;
}

bool isRuptureChecked(const Project& project, int g) {
    const Group& group = project.groups[g];
    return hasMemberCode(project) && group.ends && !(hasGussetEnds(group) && mayLackShape(project, g));
}

bool isOneLegChecked(const Project& project, int g) {
    return hasMemberCode(project) && hasGussetEnds(project.groups[g]);
}

std::string restraintSentence(const Project& project) {
    constexpr int kMostNamedRestraints = 24;
    std::vector<std::string> ids;
    for (const Node& node : project.nodes) {
        if (node.lateralRestraint) {
            ids.push_back(node.id);
        }
    }
    std::string places = "at its supports alone";
    if (!ids.empty()) {
        places = fmt::format("at its supports and at node{} {}", ids.size() == 1 ? "" : "s",
                             listedUpTo(kMostNamedRestraints, countOf(ids), [&](int i) { return ids[i]; }));
    }
    return fmt::format(
        "Buckling out of the plane, with the truss held {}. Chords are taken as continuous between these.",
        places);
}

std::string ruleSentence(const Buckling& rule) {
    const std::string safety = rule.safety == 1 ? ""
                                                : fmt::format(", with compression capacity divided by {}",
                                                              formatNumber(rule.safety));
    switch (rule.rule) {
    case BucklingRule::AiscAsd1989:
        return fmt::format(
            "Tension (D1), flexural buckling (E2) and slender walls (Appendix B5) to AISC ASD 1989{}.",
            safety);
    case BucklingRule::Aisc360:
        return fmt::format(
            "Tensile yield (D2, φt = {}), flexural buckling (E3, φc = {}) and slender walls (E7) "
            "to AISC 360, LRFD{}.",
            formatNumber(rule.phiTension), formatNumber(rule.phiCompression), safety);
    case BucklingRule::En1993:
        return fmt::format(
            "Tension (6.2.3), compression (6.2.4), flexural buckling (6.3.1) and class 4 walls to "
            "EN 1993-1-1, with γM0 = {} and γM1 = {}{}.",
            formatNumber(rule.gammaM0), formatNumber(rule.gammaM1), safety);
    case BucklingRule::Euler:
        break;
    }
    return fmt::format("Elastic (Euler) buckling of each member{}.", safety);
}

void addRuleSentences(const Project& project, std::vector<std::string>& sentences) {
    const Limits& limits = project.limits;
    const std::string stressed = groupsWhere(project, [&](int g) {
        const MemberRule rule(project, g);
        return rule.material().tension || rule.material().compression;
    });
    if (!stressed.empty()) {
        sentences.push_back(
            fmt::format("Axial stress against the allowable stresses given, in {}.", stressed));
    }
    if (limits.buckling) {
        sentences.push_back(ruleSentence(*limits.buckling));
    }
    for (const auto& [limit, sense] : {std::pair{limits.slenderness.compression, "compression"},
                                       std::pair{limits.slenderness.tension, "tension"}}) {
        if (limit) {
            sentences.push_back(
                fmt::format("Slenderness KL/r of at most {} in {}.", formatNumber(*limit), sense));
        }
    }
}

void addLateralGap(const Project& project, std::vector<ScopeGap>& gaps) {
    constexpr std::string_view kLateralBracesGap = "the strength of the lateral braces";
    if (project.dimensions == 3) {
        return;
    }
    if (!project.listsLateralRestraints) {
        gaps.push_back({"the lateral braces assumed at every node",
                        "Buckling out of the plane over more than one member: no lateral restraints are "
                        "listed, so every node is taken as held."});
    } else if (std::ranges::all_of(project.nodes,
                                   [&](const Node& n) { return isHeldOutOfPlane(project, n); })) {
        gaps.push_back({kLateralBracesGap, "The strength and stiffness of the lateral restraints."});
    } else {
        gaps.push_back({kLateralBracesGap,
                        "The strength and stiffness of the lateral restraints, and of a chord where it holds "
                        "a web member between them."});
    }
}

} // namespace

void addMemberScope(const Project& project, std::vector<std::string>& sentences) {
    addRuleSentences(project, sentences);
    const auto isExempt = [&](int g) {
        return project.limits.slenderness.tension &&
               !std::isfinite(MemberRule(project, g).slendernessUse({.area = 1}, {1, 1}, false).limit);
    };
    if (const std::string groups = groupsWhere(project, isExempt); !groups.empty()) {
        sentences.push_back(fmt::format(
            "The limit on the slenderness of ties leaves out the rods and cables of {}.", groups));
    }
    if (!project.limits.buckling) {
        return;
    }
    const auto addFor = [&](std::string_view text, const std::function<bool(int)>& holds) {
        if (const std::string groups = groupsWhere(project, holds); !groups.empty()) {
            sentences.push_back(fmt::format(fmt::runtime(text), groups));
        }
    };
    addFor("Torsional and flexural-torsional buckling of open sections, in {}.", [&](int g) {
        return mayTakeSectionWhere(project, g, [&](const Section& s) {
            return isOpen(s.profile) && (s.profile != Profile::Angle || project.groups[g].ends);
        });
    });
    addFor("Angles held by one leg, in {}.",
           [&](int g) { return isOneLegChecked(project, g) && mayBeAngle(project, g); });
    addFor("Rupture at the ends, with holes and shear lag, in {}.",
           [&](int g) { return isRuptureChecked(project, g) && hasGussetEnds(project.groups[g]); });
    addFor("The whole section in tension, with ends connected all round, in {}.",
           [&](int g) { return isRuptureChecked(project, g) && !hasGussetEnds(project.groups[g]); });
    if (project.dimensions == 2 && project.listsLateralRestraints) {
        sentences.push_back(restraintSentence(project));
    }
}

std::vector<ScopeGap> memberGaps(const Project& project) {
    std::vector<ScopeGap> gaps;
    const auto addFor = [&](std::string_view name, std::string_view text,
                            const std::function<bool(int)>& holds) {
        if (const std::string groups = groupsWhere(project, holds); !groups.empty()) {
            gaps.push_back({name, fmt::format(fmt::runtime(text), groups)});
        }
    };
    if (!project.limits.buckling) {
        gaps.push_back({"member buckling", "Buckling of members: no buckling rule is switched on."});
    }
    if (hasMemberCode(project)) {
        addFor("local buckling", "Local buckling of {}: the sizes of their walls are not given.",
               [&](int g) { return !project.groups[g].tensionOnly && mayLackShape(project, g); });
    } else {
        addFor("tensile stress", "Tensile stress in {}: no allowable stress is given.",
               [&](int g) { return !MemberRule(project, g).material().tension; });
        addFor("compressive stress", "Compressive stress in {}: no allowable stress is given.", [&](int g) {
            return !project.groups[g].tensionOnly && !MemberRule(project, g).material().compression;
        });
        gaps.push_back({"local buckling", "Local buckling of thin walls."});
    }
    addFor(
        "eccentricity of angles",
        "Any eccentricity at the ends of angles, in {}: the force is taken as central. For angles that are "
        "held by one leg, choose a member code and ends on a gusset.",
        [&](int g) { return mayBeAngle(project, g) && !isOneLegChecked(project, g); });
    addFor("net sections",
           "Holes, threads, shear lag and tensile rupture, in {}. They need a member code, the group's ends "
           "and its sections' shapes.",
           [&](int g) { return !isRuptureChecked(project, g); });
    addFor("torsional buckling",
           "Torsional and flexural-torsional buckling, in {}. It needs a buckling rule, the sections' shapes "
           "and, for angles, their ends.",
           [&](int g) {
               const bool isOpenGroup =
                   mayTakeSectionWhere(project, g, [](const Section& s) { return isOpen(s.profile); });
               return mayLackShape(project, g) || (isOpenGroup && !project.limits.buckling) ||
                      (mayBeAngle(project, g) && !project.groups[g].ends);
           });
    addLateralGap(project, gaps);
    return gaps;
}

} // namespace trussfront
