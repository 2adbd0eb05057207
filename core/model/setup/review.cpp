#include "core/model/setup/review.h"

#include <algorithm>

#include "core/model/design.h"
#include "core/model/objectives.h"
#include "core/model/setup/detail/half_loads.h"
#include "core/model/setup/ids.h"
#include "core/model/setup/line_load.h"
#include "core/model/setup/review_checks.h"
#include "core/model/setup/symmetry.h"
#include "core/model/validation.h"
#include "core/text.h"

namespace trussfront {
namespace {

SetupStep stepOf(ObjectKind kind) {
    switch (kind) {
    case ObjectKind::Material:
    case ObjectKind::Group:
    case ObjectKind::Catalog:
        return SetupStep::Groups;
    case ObjectKind::LoadCase:
    case ObjectKind::Combination:
        return SetupStep::Loads;
    case ObjectKind::ShapeVariable:
        return SetupStep::Shape;
    case ObjectKind::Limit:
    case ObjectKind::Objective:
    case ObjectKind::Optimizer:
        return SetupStep::Goals;
    default:
        return SetupStep::Geometry;
    }
}

/// A message with its quoted ids left out, which is the same for all faults of one sort.
std::string withoutIds(std::string_view message) {
    std::string rest;
    bool quoted = false;
    for (const char c : message) {
        quoted = quoted != (c == '"');
        if (!quoted) {
            rest += c;
        }
    }
    return rest;
}

std::string summarizeChecks(const Limits& limits) {
    // In the order of the enum.
    static constexpr std::string_view kRules[]{"Euler", "AISC ASD", "AISC 360", "EN 1993"};
    std::string text(limits.buckling ? kRules[static_cast<int>(limits.buckling->rule)] : "stresses");
    text += limits.stability ? ", αcr" : ", no αcr";
    if (limits.joints) {
        text += ", joints";
    }
    return text;
}

/// Each has a line of its own, however many there are, since each is dismissed by itself.
void reviewLeftOut(const Project& project, Findings& findings) {
    for (const std::string& leftOut : project.leftOut) {
        findings.addAlone({Severity::Warning, SetupStep::File, leftOutMessage(leftOut), {}, Remedy::Dismiss});
    }
}

void reviewHalfLoads(const Project& project, const Design& design, Findings& findings) {
    const auto isOnHalf = [](const LoadCase& loadCase) { return loadCase.id.ends_with(kOnHalf); };
    if (!project.brief || std::ranges::none_of(project.loadCases, isOnHalf)) {
        return; // Every edit and every verdict comes here, and the copy of a large grid is dear.
    }
    Project shaped = project;
    applyDesign(shaped, design);
    for (const int c : casesLackingOtherHalf(shaped)) {
        findings.warn(
            SetupStep::Loads, {{ObjectKind::LoadCase, c}},
            R"(load case "{}" is on one half only, and the halves are no longer alike. Load the other half too)",
            project.loadCases[c].id);
        findings.offer(Remedy::LoadOtherHalf);
    }
}

/// It is advice and no doubt: a short truss under a uniform load gains nothing from it.
void reviewWholeSpanLoads(const Project& project, Findings& findings) {
    for (const int c : casesOnWholeSpanOnly(project)) {
        findings.warn(
            SetupStep::Loads, {{ObjectKind::LoadCase, c}},
            R"(load case "{}" is only on the whole span. On half of it, it may push diagonals that it now pulls. Load each half too)",
            project.loadCases[c].id);
        findings.offer(Remedy::LoadEachHalf);
    }
}

std::vector<Finding> reviewChecksOf(const Project& project, const Design& design) {
    Findings findings;
    reviewLeftOut(project, findings);
    reviewValues(project, findings);
    reviewThickWalls(project, design, findings);
    reviewHalfLoads(project, design, findings);
    reviewGuessedKinds(project, findings);
    return findings.take();
}

std::string summarizeGoals(const Project& project) {
    std::string text;
    for (const Objective& objective : project.objectives) {
        text += (text.empty() ? "" : ", ") + lowerCase(objectiveName(objective));
    }
    return text;
}

} // namespace

bool actsOnTruss(const LoadCase& loadCase) {
    return loadCase.selfWeight != 0 || holdsForces(loadCase) || holdsStrains(loadCase);
}

void Findings::add(const Diagnostic& diagnostic) {
    add(withoutIds(diagnostic.message),
        {diagnostic.severity, stepOf(diagnostic.object.kind), {}, {diagnostic.object}},
        [&] { return diagnostic.message; });
}

std::vector<Finding> Findings::take() {
    for (const auto& [name, sort] : sorts_) {
        if (sort.count > kMostOfOneSort) {
            found_[sort.last].message +=
                fmt::format(" (and {} more like it)", formatNumber(sort.count - kMostOfOneSort));
        }
    }
    std::ranges::stable_sort(found_, {}, [](const Finding& finding) {
        return std::pair(finding.severity != Severity::Error, finding.step);
    });
    return std::move(found_);
}

std::vector<Finding> reviewModel(const Project& project) {
    Findings findings;
    const auto addAll = [&](const std::vector<Diagnostic>& diagnostics) {
        std::ranges::for_each(diagnostics, [&](const Diagnostic& d) { findings.add(d); });
        return std::ranges::find(diagnostics, Severity::Error, &Diagnostic::severity) == diagnostics.end();
    };
    reviewLeftOut(project, findings);
    if (addAll(validate(project))) {
        addAll(checkAnalysable(project));
        if (!project.members.empty()) {
            addAll(checkOptimizable(project));
            reviewGeometry(project, findings);
        }
        reviewValues(project, findings);
        const Design design = presentDesign(project);
        reviewThickWalls(project, design, findings);
        reviewHalfLoads(project, design, findings);
        reviewGuessedKinds(project, findings);
        reviewWholeSpanLoads(project, findings);
        reviewGroups(project, findings);
    }
    return findings.take();
}

std::vector<Finding> reviewChecks(const Project& project) {
    return reviewChecksOf(project, presentDesign(project));
}

std::vector<std::string> setupDoubts(const Project& project, const Design& design) {
    std::vector<std::string> doubts;
    for (Finding& finding : reviewChecksOf(project, design)) {
        doubts.push_back(std::move(finding.message));
    }
    return doubts;
}

std::string leftOutMessage(const std::string& leftOut) {
    return "the import left out " + leftOut;
}

bool isComplete(const Project& project, SetupStep step) {
    if (step == SetupStep::Checks) {
        return project.limits.buckling && project.limits.stability;
    }
    return isStarted(project, step) && !(step == SetupStep::Loads && carriesOnlyItself(project));
}

std::string summarizeStep(const Project& project, SetupStep step) {
    if (!isStarted(project, step)) {
        return step == SetupStep::Shape ? "optional" : "to do";
    }
    switch (step) {
    case SetupStep::Geometry:
        return counted(countOf(project.members), "member");
    case SetupStep::Supports:
        return counted(static_cast<int>(std::ranges::count_if(project.nodes, isSupport)), "node");
    case SetupStep::Loads:
        if (carriesOnlyItself(project)) {
            return "only self-weight";
        }
        return project.combinations.empty() ? counted(countOf(project.loadCases), "case")
                                            : counted(countOf(project.combinations), "combination");
    case SetupStep::Groups:
        return fmt::format("{} of {} sized", formatNumber(std::ranges::count_if(project.groups, isSized)),
                           formatNumber(countOf(project.groups)));
    case SetupStep::Shape:
        return counted(countOf(project.shape), "variable");
    case SetupStep::Checks:
        return summarizeChecks(project.limits);
    case SetupStep::Goals:
    case SetupStep::File:
        break;
    }
    return summarizeGoals(project);
}

bool carriesOnlyItself(const Project& project) {
    return std::ranges::all_of(project.loadCases, [](const LoadCase& loadCase) {
        return !holdsForces(loadCase) && !holdsStrains(loadCase);
    });
}

bool isStarted(const Project& project, SetupStep step) {
    switch (step) {
    case SetupStep::Geometry:
        return !project.members.empty();
    case SetupStep::Supports:
        return std::ranges::any_of(project.nodes, isSupport);
    case SetupStep::Loads:
        return std::ranges::any_of(project.loadCases, actsOnTruss);
    case SetupStep::Groups:
        return !project.members.empty() && !project.groups.empty();
    case SetupStep::Shape:
        return !project.shape.empty();
    case SetupStep::Checks:
        return project.limits.buckling || project.limits.stability || project.limits.joints;
    case SetupStep::Goals:
    case SetupStep::File:
        break;
    }
    return !project.objectives.empty();
}

} // namespace trussfront
