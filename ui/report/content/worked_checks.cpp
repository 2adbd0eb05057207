#include <fmt/format.h>
#include <algorithm>
#include <cmath>

#include "core/analysis/checks/member_checks.h"
#include "ui/report/content/chapters.h"

namespace trussfront {
namespace {

/// Where every member is a group of its own, the schedule serves better than thousands of pages.
constexpr int kMostWorkedGroups = 200;

/// Members of one length are equally slender, and then the one whose strength is more used tells more.
bool governsOver(const MemberChecks& one, const MemberChecks& other) {
    constexpr double kSameUse = 1e-9;
    const double excess = one.worst().utilization - other.worst().utilization;
    return std::abs(excess) > kSameUse
               ? excess > 0
               : one.worstAxial().utilization > other.worstAxial().utilization + kSameUse;
}

/// The worst check of each group that has any, in the order of the groups.
std::vector<LimitUse> governingOfEachGroup(const Project& project, std::span<const MemberChecks> checks) {
    std::vector<LimitUse> governing(project.groups.size());
    for (int m = 0; m < countOf(checks); ++m) {
        LimitUse& kept = governing[project.members[m].group];
        if (kept.member == kNone) {
            keepWorseUse(kept, checks[m].worst());
        } else if (governsOver(checks[m], checks[kept.member])) {
            kept = checks[m].worst();
        }
    }
    std::erase_if(governing, [](const LimitUse& use) { return use.member == kNone; });
    return governing;
}

} // namespace

void addWorkedChecks(Chapter& chapter, const DesignResults& results) {
    const Project& project = results.project;
    const std::vector<MemberChecks> checks = checkEachMember(project, results.design, results.analysis);
    std::vector<LimitUse> governing = governingOfEachGroup(project, checks);
    if (countOf(governing) > kMostWorkedGroups) {
        chapter.blocks.emplace_back(Paragraph{
            fmt::format("Of the {} groups, the {} that are most utilized have a worked check below.",
                        formatNumber(countOf(governing)), kMostWorkedGroups)});
        std::ranges::stable_sort(governing, std::greater(), &LimitUse::utilization);
        governing.resize(kMostWorkedGroups);
    }
    const auto add = [&](int member, Subheading heading) {
        chapter.blocks.emplace_back(std::move(heading));
        chapter.blocks.emplace_back(workedCheck(project, results.design, results.analysis, member));
    };
    for (const LimitUse& use : governing) {
        add(use.member,
            {"Worked check: " + project.groups[project.members[use.member].group].id, "Worked check"});
    }
    // Where slenderness governs a group, its member may carry little.
    LimitUse mostLoaded;
    for (const MemberChecks& member : checks) {
        keepWorseUse(mostLoaded, member.worstAxial());
    }
    if (mostLoaded.member != kNone &&
        std::ranges::count(governing, mostLoaded.member, &LimitUse::member) == 0) {
        add(mostLoaded.member, {"Worked check of the member whose strength is most used", "Strength check"});
    }
}

} // namespace trussfront
