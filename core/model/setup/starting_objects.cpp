#include "core/model/setup/starting_objects.h"
#include <algorithm>

#include "core/model/setup/ids.h"
#include "core/model/setup/material_presets.h"
#include "core/model/setup/quantity_text.h"

#include "core/detail/invariant.h"
#include "core/model/editing/drawing.h"
#include "core/model/sections/usual_ends.h"
#include "core/model/setup/combination_presets.h"
#include "core/model/setup/flattening.h"
#include "core/model/setup/safe_checks.h"
#include "core/model/setup/sizing.h"
#include "core/model/unit_conversion.h"

namespace trussfront {
namespace {

/// A member code needs a real section. Without one, any area will do.
Group firstGroup(Project& project) {
    const bool customary = isUsCustomary(project.units);
    Group group{.material = ensureMaterial(project)};
    if (project.limits.buckling && !project.limits.buckling->radius) {
        group.catalog = ensureBuiltinCatalog(project, customary ? "aisc-hss-square" : "en-shs");
        group.section = customary ? "HSS4X4X1/4" : "SHS 100x100x5";
        const std::vector<Section>& sections = project.catalogs[group.catalog].sections;
        const auto section = std::ranges::find(sections, group.section, &Section::name);
        invariant(section != sections.end(), "the starting section is in its catalog");
        group.area = section->area;
        group.ends = usualEnds(project, group);
        return group;
    }
    const auto area = [&](std::string_view metric, std::string_view us) {
        return parseQuantity(customary ? us : metric, Quantity::Area, project.units);
    };
    group.area = area("20 cm2", "3 in2");
    group.range = Range{area("1 cm2", "0.1 in2"), area("200 cm2", "35 in2")};
    return group;
}

/// A new project with what the user may have said before drawing anything.
Project restarted(const Project& project, const Units& units, int dimensions) {
    Project fresh = newProject(units, dimensions);
    fresh.title = project.title;
    fresh.notes = project.notes;
    fresh.titleBlock = project.titleBlock;
    if (dimensions == project.dimensions) {
        fresh.listsLateralRestraints = project.listsLateralRestraints;
    }
    return fresh;
}

bool isStillNew(const Project& project) {
    return project.nodes.empty() && project == restarted(project, project.units, project.dimensions);
}

} // namespace

Project newProject(const Units& units, int dimensions) {
    Project project{.units = units, .dimensions = dimensions};
    ensureMaterial(project);
    // The second case's kind follows its name, so that renaming it to "Snow" is enough.
    project.loadCases = {{.id = "Dead", .selfWeight = 1, .kind = LoadKind::Dead}, {.id = "Live"}};
    setUsualChecks(project);
    applyPresetCombinations(project, combinationCodeFor(project));
    if (dimensions == 2) {
        project.limits.joints = {jointRuleFor(project)};
        project.listsLateralRestraints = true;
    }
    project.objectives = {{.type = ObjectiveType::Mass}, {.type = ObjectiveType::Displacement}};
    project.optimizer.reach = kUsualReach;
    return project;
}

void switchUnits(Project& project, const Units& units) {
    if (isStillNew(project)) {
        project = restarted(project, units, project.dimensions);
    } else {
        project = convertUnits(project, units);
    }
}

void switchDimensions(Project& project, int dimensions) {
    if (isStillNew(project)) {
        project = restarted(project, project.units, dimensions);
    } else if (dimensions == 2) {
        makePlanar(project);
    } else {
        makeSpatial(project, false);
    }
}

int ensureMaterial(Project& project) {
    const char* steel = isUsCustomary(project.units) ? "A500 C" : "S355";
    return project.materials.empty() ? addMaterial(project, presetMaterial(steel, project.units)) : 0;
}

int ensureGroup(Project& project) {
    return project.groups.empty() ? addGroup(project) : 0;
}

int ensureLoadCase(Project& project) {
    return project.loadCases.empty() ? addLoadCase(project) : 0;
}

int addMaterial(Project& project, Material material) {
    material.id = IdSource(project.materials).named(material.id);
    project.materials.push_back(std::move(material));
    return countOf(project.materials) - 1;
}

int addGroup(Project& project) {
    Group group = project.groups.empty() ? firstGroup(project) : project.groups.back();
    group.id = IdSource(project.groups).next("G");
    project.groups.push_back(std::move(group));
    return countOf(project.groups) - 1;
}

int addLoadCase(Project& project) {
    // It is numbered after the cases alone, but may not take a combination's id.
    IdSource ids(project.loadCases);
    std::string id = ids.next();
    while (indexOfId(project.combinations, id) != kNone) {
        id = ids.next();
    }
    project.loadCases.push_back({.id = std::move(id)});
    return countOf(project.loadCases) - 1;
}

int addCombinedLoadCase(Project& project) {
    editKeepingPresetCombinations(project, addLoadCase);
    return countOf(project.loadCases) - 1;
}

int addCombination(Project& project) {
    ensureLoadCase(project);
    Combination combination{.id = IdSource(project.loadCases, project.combinations)
                                      .named("C" + std::to_string(project.combinations.size() + 1))};
    for (int c = 0; c < countOf(project.loadCases); ++c) {
        combination.factors.push_back({c, 1});
    }
    project.combinations.push_back(std::move(combination));
    return countOf(project.combinations) - 1;
}

} // namespace trussfront
