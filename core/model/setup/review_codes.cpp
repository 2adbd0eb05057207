#include <algorithm>

#include "core/model/sections/wall_strength.h"
#include "core/model/setup/combination_presets.h"
#include "core/model/setup/grouping.h"
#include "core/model/setup/load_kinds.h"
#include "core/model/setup/material_presets.h"
#include "core/model/setup/review_checks.h"
#include "core/text.h"

// Whether the member code suits the loads and the materials that it is given.

namespace trussfront {
namespace {

// EN 1993-1-1, Table 3.1 lowers a grade's strengths above this thickness, in metres.
constexpr double kThickSteelWall = 0.040;

std::string_view steelCodeName(BucklingRule rule) {
    return rule == BucklingRule::En1993 ? "EN 1993" : "AISC";
}

/// How the strength combinations treat one load case.
struct Factoring {
    double largest = 0;            ///< Of its factors; 0 where it is in none.
    bool withFactoredLoad = false; ///< One of its combinations factors some load.
};

std::vector<Factoring> factoringOfCases(const Project& project) {
    const auto isFactored = [&](const CaseFactor& term) {
        const LoadCase& loadCase = project.loadCases[term.loadCase];
        const bool holdsFactors = evidentLoadKind(loadCase) == LoadKind::Factored;
        return std::abs(term.factor) > 1 || (term.factor != 0 && holdsFactors);
    };
    std::vector<Factoring> cases(project.loadCases.size());
    if (project.combinations.empty()) {
        for (int c = 0; c < countOf(cases); ++c) {
            cases[c] = {1, isFactored({c, 1})};
        }
    }
    for (const Combination& combination : project.combinations) {
        if (combination.use == CombinationUse::Service) {
            continue;
        }
        const bool factored = std::ranges::any_of(combination.factors, isFactored);
        for (const CaseFactor& term : combination.factors) {
            Factoring& factoring = cases[term.loadCase];
            factoring.largest = std::max(factoring.largest, std::abs(term.factor));
            factoring.withFactoredLoad = factoring.withFactoredLoad || factored;
        }
    }
    return cases;
}

bool lacksItsFactor(std::optional<LoadKind> kind, const Factoring& factoring, BucklingRule rule) {
    using enum LoadKind;
    const bool isAisc = rule == BucklingRule::Aisc360;
    if (factoring.largest == 0 || factoring.largest > 1 || kind == Factored) {
        return false;
    }
    // ASCE 7 gives wind at strength level, and snow too from its 2022 edition on.
    if (isAisc && kind == Wind) {
        return factoring.largest < 1;
    }
    if (isAisc && (kind == Snow || kind == MountainSnow)) {
        return factoring.largest < 1 || !factoring.withFactoredLoad;
    }
    if (kind == Temperature || kind == SupportMovement) {
        return false;
    }
    // A case of unknown kind may be an earthquake or an accident, which take a factor of 1.
    return kind.has_value();
}

/// Returns whether it found that no load at all is factored.
bool reviewLoadFactors(const Project& project, BucklingRule rule, Findings& findings) {
    const std::vector<Factoring> cases = factoringOfCases(project);
    const char* remedy = rule == BucklingRule::En1993 ? "EN 1990" : "ASCE 7 LRFD";
    if (std::ranges::none_of(cases, &Factoring::withFactoredLoad)) {
        const auto isAsd = [](const Combination& c) { return c.id.starts_with("ASD"); };
        const char* fault = "no load combination is factored";
        if (std::ranges::any_of(project.combinations, isAsd)) {
            fault = "the combinations are for allowable stress design (ASD)";
        }
        findings.warn(SetupStep::Loads, {{ObjectKind::Combination}},
                      "{} needs factored loads, and {}. Generate the combinations of {}, or set the kind of "
                      "cases that hold design values to \"{}\"",
                      rule == BucklingRule::En1993 ? "EN 1993" : "AISC 360 (LRFD)", fault, remedy,
                      loadKindTitle(LoadKind::Factored));
        findings.offer(Remedy::CombineCases);
        return true;
    }
    for (int c = 0; c < countOf(cases); ++c) {
        const LoadCase& loadCase = project.loadCases[c];
        const std::optional<LoadKind> kind = evidentLoadKind(loadCase);
        const bool aloneAndBare = project.combinations.empty() && kind != LoadKind::Factored;
        if (actsOnTruss(loadCase) && (aloneAndBare || lacksItsFactor(kind, cases[c], rule))) {
            findings.warn(SetupStep::Loads, {{ObjectKind::LoadCase, c}},
                          R"(load case "{}" is never factored, as {} needs. Generate the combinations of {})",
                          loadCase.id, steelCodeName(rule), remedy);
            findings.offer(Remedy::CombineCases);
        }
    }
    return false;
}

/// A dead load is always there, so checking it apart from the others misses their sum under any rule.
void reviewUncombinedCases(const Project& project, Findings& findings) {
    if (!project.combinations.empty()) {
        return;
    }
    const auto isKnownApart = [](const LoadCase& loadCase) {
        const LoadKind kind = evidentLoadKind(loadCase).value_or(LoadKind::Unused);
        return actsOnTruss(loadCase) && kind != LoadKind::Unused && kind != LoadKind::Factored;
    };
    const auto dead = std::ranges::find_if(project.loadCases, [](const LoadCase& loadCase) {
        return actsOnTruss(loadCase) && evidentLoadKind(loadCase) == LoadKind::Dead;
    });
    if (dead == project.loadCases.end()) {
        return;
    }
    for (const LoadCase& other : project.loadCases) {
        if (&other != &*dead && isKnownApart(other)) {
            findings.warn(
                SetupStep::Loads, {{ObjectKind::Combination}},
                R"(load cases "{}" and "{}" act together, but each is checked alone. Generate combinations)",
                dead->id, other.id);
            findings.offer(Remedy::CombineCases);
            return;
        }
    }
}

void reviewMaterialKinds(const Project& project, BucklingRule rule, Findings& findings) {
    std::vector<bool> used(project.materials.size());
    for (const Member& member : project.members) {
        used[project.groups[member.group].material] = true;
    }
    for (int m = 0; m < countOf(used); ++m) {
        const Material& material = project.materials[m];
        const MaterialKind kind = materialKindOf(material, project.units);
        if (!used[m] || kind == MaterialKind::Steel) {
            continue;
        }
        if (rule != BucklingRule::Euler) {
            // In the order of the enum.
            static constexpr std::string_view kIs[]{"is steel", "is aluminium", "is timber", "is not steel"};
            findings.warn(SetupStep::Checks, {{ObjectKind::Material, m}},
                          "material \"{}\" {}{}, and {} is a code for steel, so its buckling strength may be "
                          "overstated. Choose a steel, or check its members to their own code",
                          material.id, kIs[static_cast<int>(kind)],
                          material.kind ? "" : " by its modulus and density", steelCodeName(rule));
        } else if (kind == MaterialKind::Timber) {
            findings.warn(
                SetupStep::Checks, {{ObjectKind::Material, m}},
                "material \"{}\" is timber, and Euler's load alone can be over twice what a timber strut "
                "may carry. Check its struts to a timber code, such as EN 1995 or the NDS",
                material.id);
        }
    }
}

} // namespace

void reviewCodes(const Project& project, Findings& findings) {
    const std::optional<Buckling>& buckling = project.limits.buckling;
    const bool isLimitState =
        buckling && (buckling->rule == BucklingRule::En1993 || buckling->rule == BucklingRule::Aisc360);
    const bool nothingFactored = isLimitState && isStarted(project, SetupStep::Loads) &&
                                 reviewLoadFactors(project, buckling->rule, findings);
    if (!nothingFactored) {
        reviewUncombinedCases(project, findings);
    }
    if (buckling) {
        reviewMaterialKinds(project, buckling->rule, findings);
    }
}

void reviewGuessedKinds(const Project& project, Findings& findings) {
    for (int c = 0; c < countOf(project.loadCases); ++c) {
        const LoadCase& loadCase = project.loadCases[c];
        if (actsOnTruss(loadCase) && !evidentLoadKind(loadCase) && holdsPresetCombinations(project)) {
            findings.warn(SetupStep::Loads, {{ObjectKind::LoadCase, c}},
                          R"(load case "{}" is combined as a {} load, which is a guess. Choose its kind)",
                          loadCase.id, lowerCase(loadKindTitle(guessLoadKind(loadCase))));
            findings.offer(Remedy::CombineCases);
        }
    }
}

void reviewThickWalls(const Project& project, const Design& design, Findings& findings) {
    const double thick = kThickSteelWall / siFactor(Quantity::Length, project.units);
    const std::vector<int> counts = memberCounts(project);
    for (int g = 0; g < countOf(project.groups); ++g) {
        const Group& group = project.groups[g];
        const Material& material = project.materials[group.material];
        const Section* section = sectionOf(project, design, g);
        if (counts[g] == 0 || section == nullptr || !material.thickWalls.empty() ||
            materialKindOf(material, project.units) != MaterialKind::Steel) {
            continue;
        }
        const double wall = thickestWall(section);
        if (wall > thick * (1 + 1e-9)) {
            findings.warn(
                SetupStep::Groups, {{ObjectKind::Material, group.material}},
                "group \"{}\" is {} thick, and steel over 40 mm has a lower yield stress. Give material "
                "\"{}\" its strength in thick walls, starting with “Thick over”",
                group.id, formatQuantity(wall, Quantity::Displacement, project.units), material.id);
        }
    }
}

} // namespace trussfront
