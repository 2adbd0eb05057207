#include "core/io/results/design_tables.h"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <algorithm>
#include <cmath>
#include <map>

#include "core/analysis/checks/member_checks.h"
#include "core/analysis/checks/member_rule.h"
#include "core/analysis/checks/verdict.h"
#include "core/analysis/limit_terms.h"
#include "core/model/sections/builtin_catalogs.h"
#include "core/model/setup/ids.h"
#include "core/model/setup/span.h"

namespace trussfront {
namespace {

std::string checkName(LimitKind kind) {
    return std::string(termsOf(kind).name);
}

std::string caseName(const Analysis& analysis, int loadCase) {
    return loadCase == kNone ? "" : analysis.cases[loadCase].id;
}

bool breaksLimit(const LimitUse& use) {
    return !(use.utilization <= kFeasibleUtilization);
}

std::string placeCell(const Project& project, const LimitUse& use) {
    if (use.node != kNone) {
        const std::string node = "Node " + project.nodes[use.node].id;
        return use.axis == kNone ? node : fmt::format("{}, {}", node, axisLetter(use.axis));
    }
    if (use.member != kNone) {
        return "Member " + project.members[use.member].id;
    }
    return use.mode != kNone ? fmt::format("Mode {}", use.mode) : "";
}

ResultRow limitRow(const DesignResults& results, const LimitUse& use) {
    const DisplayUnit unit = displayUnit(termsOf(use.kind).quantity, results.project.units);
    // A truss that no load buckles has no αcr.
    const ResultCell value = std::isfinite(valueOf(use)) ? unit.scale * valueOf(use) : ResultCell();
    return {{checkName(use.kind), placeCell(results.project, use), caseName(results.analysis, use.loadCase),
             value, unit.scale * limitOf(use), unit.symbol, use.utilization,
             breaksLimit(use) ? "FAILS" : "passes"},
            breaksLimit(use)};
}

std::string spanRatiosNote(const Project& project) {
    const double span = project.limits.displacement.empty() ? 0 : referenceSpan(project);
    if (span == 0) {
        return {};
    }
    std::vector<std::string> ratios;
    ratios.reserve(project.limits.displacement.size());
    for (const DisplacementLimit& limit : project.limits.displacement) {
        ratios.push_back(fmt::format("{} is {}",
                                     formatQuantity(limit.max, Quantity::Displacement, project.units),
                                     spanRatioText(limit.max, span)));
    }
    return fmt::format("With L = {}, the limit of {}.", formatQuantity(span, Quantity::Length, project.units),
                       fmt::join(ratios, ", and that of "));
}

/// Slenderness is no ratio of the force and the capacity beside it, so it brings its own figures.
std::string governingCheckText(const LimitUse& use) {
    if (use.kind != LimitKind::Slenderness) {
        return checkName(use.kind);
    }
    return fmt::format("KL/r {} / {}", formatNumber(use.demand, 3), formatNumber(use.capacity, 3));
}

/// Empty for a bare area, which has a column of its own.
std::string sectionText(const DesignResults& results, int group) {
    const Section* section = sectionOf(results.project, results.design, group);
    return results.design.areas[group] == 0 ? "removed" : section != nullptr ? section->name : "";
}

/// A doubtful verdict comes with its doubts.
std::string verdictSentences(const DesignResults& results, const Assessment& assessment) {
    const Analysis& analysis = results.analysis;
    const auto& [verdict, doubts] = assessment;
    if (analysis.mechanism) {
        return "UNSTABLE. " + analysis.mechanism->description;
    }
    if (const auto collapse = describeCollapse(results.project, analysis)) {
        return fmt::format("FAILS: {}. {}. {}.", *collapse,
                           analysis.feasible ? "It is within the limits that are set"
                                             : "It also BREAKS A LIMIT, and is not feasible",
                           wantsStabilityLimit(results.project, analysis)
                               ? "Add a limit on stability"
                               : "Make it deeper or stiffer where it gives way");
    }
    if (verdict == Verdict::Unchecked) {
        return "No limit or no load bears on this design, so it has not been checked.";
    }
    const std::string largest =
        fmt::format("The largest utilization is {}: {}.", formatUtilization(analysis.governing.utilization),
                    describe(analysis.governing, results.project));
    if (verdict == Verdict::Doubtful) {
        return fmt::format("IN DOUBT: {}. It is within the limits that are set. {}", fmt::join(doubts, "; "),
                           largest);
    }
    return (analysis.feasible ? "Passes every limit that is set. "
                              : "BREAKS A LIMIT, and is not feasible. ") +
           largest;
}

} // namespace

std::string sizeName(const Project& project, const Design& design, int group) {
    const Section* section = sectionOf(project, design, group);
    if (design.areas[group] == 0) {
        return "removed";
    }
    return section != nullptr && !section->name.empty()
               ? section->name
               : formatQuantity(design.areas[group], Quantity::Area, project.units);
}

std::vector<std::string> tubeStandardSentences(const Project& project, const Design& design) {
    constexpr int kMostGroupsNamed = 6;
    std::map<std::string_view, std::vector<int>> groupsByStandard;
    for (int g = 0; g < countOf(project.groups); ++g) {
        const int catalog = project.groups[g].catalog;
        const BuiltinCatalog* builtin =
            catalog == kNone ? nullptr : findBuiltinCatalog(project.catalogs[catalog].builtin);
        if (builtin != nullptr && sectionOf(project, design, g) != nullptr && design.areas[g] > 0 &&
            !builtin->usCustomary &&
            (builtin->profile == Profile::RoundTube || builtin->profile == Profile::RectangularTube)) {
            groupsByStandard[builtin->basis].push_back(g);
        }
    }
    std::vector<std::string> sentences;
    for (const auto& entry : groupsByStandard) {
        const std::vector<int>& groups = entry.second;
        const auto idOf = [&](int i) { return project.groups[groups[i]].id; };
        const std::string which =
            groupsByStandard.size() > 1 ? " of " + listedUpTo(kMostGroupsNamed, countOf(groups), idOf) : "";
        sentences.push_back(
            fmt::format("Hollow sections{} must be to {}: the checks rely on it.", which, entry.first));
    }
    return sentences;
}

std::string verdictText(const DesignResults& results) {
    const Assessment assessment = assess(results.project, results.analysis);
    if (assessment.verdict == Verdict::Doubtful || assessment.doubts.empty()) {
        return verdictSentences(results, assessment);
    }
    return fmt::format("{} Also in doubt: {}.", verdictSentences(results, assessment),
                       fmt::join(assessment.doubts, "; "));
}

ResultTable limitsTable(const DesignResults& results) {
    ResultTable table{"Limits",
                      {{"Check"},
                       {"Worst at"},
                       {"Case"},
                       {"Value", ColumnKind::Mixed},
                       {"Limit", ColumnKind::Mixed},
                       {"Unit"},
                       {"Utilization", ColumnKind::Utilization},
                       {"Result"}}};
    for (const LimitUse& use : worstOfEachKind(results.project, results.design, results.analysis)) {
        table.rows.push_back(limitRow(results, use));
    }
    for (const LimitUse& use : results.analysis.limits) {
        table.rows.push_back(limitRow(results, use));
    }
    table.note = spanRatiosNote(results.project);
    return table;
}

ResultTable groupScheduleTable(const DesignResults& results) {
    const auto& [project, design, analysis] = results;
    struct Tally {
        double count = 0;
        double mass = 0;
        const LimitUse* worst = nullptr;
    };
    std::vector<Tally> tallies(project.groups.size());
    for (int m = 0; m < countOf(project.members); ++m) {
        Tally& tally = tallies[project.members[m].group];
        const LimitUse& use = analysis.members[m];
        tally.count += 1;
        tally.mass += analysis.memberMasses[m];
        if (use.kind != LimitKind::None &&
            (tally.worst == nullptr || use.utilization > tally.worst->utilization)) {
            tally.worst = &use;
        }
    }
    ResultTable table{"Sizes",
                      {{"Group"},
                       {"Section"},
                       amountColumn("Area", Quantity::Area, project.units),
                       {"Members", ColumnKind::Amounts},
                       amountColumn("Mass", Quantity::Mass, project.units),
                       {"Worst member"},
                       {"Governs"},
                       {"Utilization", ColumnKind::Utilization}}};
    for (int g = 0; g < countOf(tallies); ++g) {
        const auto& [count, mass, worst] = tallies[g];
        ResultRow& row = table.rows.emplace_back(
            ResultRow{{project.groups[g].id, sectionText(results, g), design.areas[g], count, mass}});
        if (worst != nullptr) {
            row.cells.insert(row.cells.end(),
                             {project.members[worst->member].id, checkName(worst->kind), worst->utilization});
            row.fails = breaksLimit(*worst);
        }
    }
    dropEmptyColumns(table);
    return table;
}

ResultTable memberSchedule(const DesignResults& results) {
    const auto& [project, design, analysis] = results;
    const Units& units = project.units;
    const bool hasSlenderness = project.limits.buckling || project.limits.slenderness.tension ||
                                project.limits.slenderness.compression;
    ResultTable table{"Member schedule",
                      {{"Member"},
                       {"Group"},
                       {"Section"},
                       amountColumn("Area", Quantity::Area, units),
                       amountColumn("Length", Quantity::Length, units),
                       {"KL/r", ColumnKind::Amounts},
                       amountColumn("Force", Quantity::Force, units),
                       amountColumn("Stress", Quantity::Stress, units),
                       amountColumn("Checked for", Quantity::Force, units),
                       amountColumn("Capacity", Quantity::Force, units),
                       {"Case"},
                       {"Governs"},
                       {"Utilization", ColumnKind::Utilization}}};
    table.note = "Force, stress and capacity are those of the strength case that uses most of the member.";
    const std::vector<MemberChecks> checks = checkEachMember(project, design, analysis);
    const bool anyIsPushed =
        std::ranges::any_of(checks, [](const MemberChecks& member) { return member.pushedBy != kNone; });
    if (anyIsPushed) {
        table.note +=
            " Between two lateral restraints, each member is checked for the greatest compression there, "
            "which “Checked for” gives where it is another member's.";
    }

    for (int m = 0; m < countOf(project.members); ++m) {
        const int g = project.members[m].group;
        const LimitUse& use = analysis.members[m];
        // A page has no room for both the area and “Checked for”, and a section's area is under Sizes.
        const bool showsArea = !anyIsPushed || sectionText(results, g).empty();
        ResultRow& row = table.rows.emplace_back(
            ResultRow{{project.members[m].id, project.groups[g].id, sectionText(results, g),
                       showsArea ? design.areas[g] : ResultCell(), analysis.lengths[m]},
                      breaksLimit(use),
                      m == analysis.governing.member});
        if (design.areas[g] == 0) {
            continue;
        }
        const MemberRule rule(project, g);
        const MemberSize size = rule.sizeOf(design.areas[g], sectionOf(project, design, g));
        row.cells.push_back(hasSlenderness && !project.groups[g].tensionOnly
                                ? rule.slenderness(size, checks[m].lengths)
                                : ResultCell());
        const LimitUse& axial = checks[m].worstAxial();
        const double force = axial.loadCase == kNone ? 0 : analysis.cases[axial.loadCase].forces[m];
        const bool isPushed = checks[m].pushedBy != kNone && &axial == &checks[m].compression;
        const bool isLimited = axial.kind != LimitKind::None;
        const bool isChecked = isLimited || use.kind == LimitKind::Slenderness;
        row.cells.insert(row.cells.end(),
                         {force, force / size.area, isPushed ? -axial.demand : ResultCell(),
                          isLimited ? axial.capacity : ResultCell(), caseName(analysis, axial.loadCase),
                          isChecked ? governingCheckText(use) : "not checked",
                          isChecked ? use.utilization : ResultCell()});
    }
    dropEmptyColumns(table);
    return table;
}

} // namespace trussfront
