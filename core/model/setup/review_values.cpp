#include <algorithm>

#include "core/model/detail/set_aside.h"
#include "core/model/setup/grouping.h"
#include "core/model/setup/review_checks.h"

namespace trussfront {
namespace {

// In SI units. Each takes in timber and steel, and neither of them when it is a thousand times off.
constexpr Range kLikelyModulus{2e9, 1e12}; // Steel in ksi that is read in ksf has 1.4 GPa.
constexpr Range kLikelyDensity{100, 25'000};
constexpr Range kLikelyStrength{2e6, 3e9};

void reviewMaterial(const Project& project, int index, Findings& findings) {
    const Material& material = project.materials[index];
    const auto check = [&](std::string_view what, std::optional<double> value, Quantity quantity,
                           Range likely, double steel) {
        const double toSi = siFactor(quantity, project.units);
        const bool odd = value && *value > 0 && (*value * toSi < likely.min || *value * toSi > likely.max);
        if (odd) {
            findings.warn(SetupStep::Groups, {{ObjectKind::Material, index}},
                          R"(material "{}": {} of {} looks far too {} (steel has {}). Check its unit)",
                          material.id, what, formatQuantity(*value, quantity, project.units),
                          *value * toSi < likely.min ? "low" : "high",
                          formatQuantity(steel / toSi, quantity, project.units, 3));
        }
        return odd;
    };
    check("a modulus", material.modulus, Quantity::Modulus, kLikelyModulus, 210e9);
    check("a density", material.density, Quantity::Density, kLikelyDensity, 7850);
    for (const auto& strength : {material.yield, material.ultimate, material.tension, material.compression}) {
        if (check("a strength", strength, Quantity::Stress, kLikelyStrength, 355e6)) {
            return;
        }
    }
    if (material.yield &&
        std::max(material.tension.value_or(0), material.compression.value_or(0)) > 1.001 * *material.yield) {
        findings.warn(SetupStep::Groups, {{ObjectKind::Material, index}},
                      R"(material "{}": an allowable stress is above its yield stress)", material.id);
    }
    const auto isStronger = [&](const ThickWallStrength& wall) { return wall.yield > *material.yield; };
    if (material.yield && std::ranges::any_of(material.thickWalls, isStronger)) {
        findings.warn(
            SetupStep::Groups, {{ObjectKind::Material, index}},
            R"(material "{}": thick walls have a higher yield stress than thin ones. Check its unit)",
            material.id);
    }
}

/// Such a key may as well be a check that was asked for with a slip, and is now missing.
void reviewSetAsideKeys(const Project& project, Findings& findings) {
    const auto check = [&](const UnknownKeys& keys, ObjectRef object) {
        if (const std::size_t end = keys.find(std::string(kSetAsideSuffix) + '"'); end != std::string::npos) {
            const std::size_t start = keys.rfind('"', end) + 1;
            findings.warn(
                SetupStep::Checks, {object},
                R"(the file's key "{}" could not be read, so a check may be missing. Correct it in the file, or delete it there)",
                keys.substr(start, end - start));
        }
    };
    const auto checkEach = [&](const auto& objects, ObjectKind kind) {
        for (int i = 0; i < countOf(objects); ++i) {
            check(objects[i].unknown, {kind, i});
        }
    };
    check(project.unknown, {});
    check(project.limits.unknown, {ObjectKind::Limit});
    checkEach(project.groups, ObjectKind::Group);
}

void reviewStrengthLimits(const Project& project, Findings& findings) {
    const auto& buckling = project.limits.buckling;
    if ((buckling && buckling->rule != BucklingRule::Euler) || !isStarted(project, SetupStep::Loads)) {
        return;
    }
    const std::vector<int> counts = memberCounts(project);
    for (int g = 0; g < countOf(project.groups); ++g) {
        const Group& group = project.groups[g];
        const Material& material = project.materials[group.material];
        const bool tension = group.tension || material.tension;
        const bool compression = group.compression || material.compression || buckling || group.tensionOnly;
        if (counts[g] > 0 && !(tension && compression)) {
            findings.warn(
                SetupStep::Groups, {{ObjectKind::Group, g}},
                R"(group "{}" is not checked in {}. Give material "{}" an allowable stress under “{}”)",
                group.id, tension ? "compression" : "tension", material.id,
                tension ? "Compression" : "Tension");
        }
    }
}

void reviewFactors(const Buckling& buckling, Findings& findings) {
    const auto check = [&](bool raisesCapacity, std::string_view name, double value) {
        if (raisesCapacity) {
            findings.warn(SetupStep::Checks, {{ObjectKind::Limit}},
                          "{} is {}, which makes members count as stronger than they are", name,
                          formatNumber(value));
        }
    };
    const bool isAisc = buckling.rule == BucklingRule::Aisc360;
    const bool isEn = buckling.rule == BucklingRule::En1993;
    // Even with both ends clamped, a strut buckles over half its length.
    check(buckling.lengthFactor < 0.5, "“Length factor K”", buckling.lengthFactor);
    check(buckling.safety < 1, "“Safety factor”", buckling.safety);
    check(isAisc && buckling.phiTension > 1, "“φ, tension”", buckling.phiTension);
    check(isAisc && buckling.phiCompression > 1, "“φ, compression”", buckling.phiCompression);
    check(isAisc && buckling.phiRupture > 1, "“φ, rupture”", buckling.phiRupture);
    check(isEn && buckling.gammaM2 < 1, "“γM2”", buckling.gammaM2);
    check(isEn && buckling.gammaM0 < 1, "“γM0”", buckling.gammaM0);
    check(isEn && buckling.gammaM1 < 1, "“γM1”", buckling.gammaM1);
}

void reviewDisplacementLimits(const Project& project, Findings& findings) {
    for (int l = 0; l < countOf(project.limits.displacement); ++l) {
        const Gauge& gauge = project.limits.displacement[l].gauge;
        bool seesMovement = gauge.allNodes;
        for (const int node : gauge.nodes) {
            for (int axis = 0; axis < project.dimensions; ++axis) {
                seesMovement = seesMovement || (gauge.axes[axis] && !project.nodes[node].fixed[axis]);
            }
        }
        if (!seesMovement) {
            findings.warn(SetupStep::Goals, {{ObjectKind::Limit, l}},
                          "displacement limit {} is only on nodes that are held in its direction", l + 1);
        }
    }
}

void reviewLoads(const Project& project, Findings& findings) {
    std::vector<bool> combined(project.loadCases.size(), project.combinations.empty());
    std::vector<bool> checked = combined;
    for (int c = 0; c < countOf(project.combinations); ++c) {
        const Combination& combination = project.combinations[c];
        for (const CaseFactor& term : combination.factors) {
            if (term.factor != 0) {
                combined[term.loadCase] = true;
                checked[term.loadCase] = checked[term.loadCase] || combination.use != CombinationUse::Service;
            }
        }
        if (combination.factors.empty()) {
            findings.warn(SetupStep::Loads, {{ObjectKind::Combination, c}},
                          R"(combination "{}" has no load case in it. Give it a factor, or delete it)",
                          combination.id);
            findings.offer(Remedy::Delete);
        }
    }
    for (int c = 0; c < countOf(project.loadCases); ++c) {
        if (!combined[c]) {
            findings.warn(SetupStep::Loads, {{ObjectKind::LoadCase, c}},
                          R"(load case "{}" is in no combination, so nothing is checked against it)",
                          project.loadCases[c].id);
            findings.offer(Remedy::CombineCases);
        } else if (!checked[c]) {
            findings.warn(
                SetupStep::Loads, {{ObjectKind::LoadCase, c}},
                R"(load case "{}" is in no strength combination, so no member is checked against it)",
                project.loadCases[c].id);
        }
    }
}

} // namespace

void reviewValues(const Project& project, Findings& findings) {
    for (int m = 0; m < countOf(project.materials); ++m) {
        reviewMaterial(project, m, findings);
    }
    reviewSetAsideKeys(project, findings);
    reviewStrengthLimits(project, findings);
    reviewLoads(project, findings);
    reviewCodes(project, findings);
    reviewDisplacementLimits(project, findings);
    if (project.limits.buckling) {
        reviewFactors(*project.limits.buckling, findings);
    }
}

void reviewGroups(const Project& project, Findings& findings) {
    const std::vector<int> counts = memberCounts(project);
    const bool weighs = std::ranges::find(project.objectives, ObjectiveType::Mass, &Objective::type) !=
                        project.objectives.end();
    for (int g = 0; g < countOf(project.groups) && !project.members.empty(); ++g) {
        const Group& group = project.groups[g];
        const Material& material = project.materials[group.material];
        if (counts[g] == 0) {
            findings.warn(SetupStep::Groups, {{ObjectKind::Group, g}},
                          R"(group "{}" has no members. Give it some, or delete it)", group.id);
            findings.offer(Remedy::Delete);
        } else if (weighs && material.density == 0 && group.section.empty()) {
            findings.warn(SetupStep::Groups, {{ObjectKind::Material, group.material}},
                          R"(group "{}" weighs nothing, as material "{}" has no density)", group.id,
                          material.id);
        }
    }
}

} // namespace trussfront
