#include <fmt/format.h>
#include <algorithm>

#include "core/model/design.h"
#include "core/model/detail/gauges.h"
#include "core/model/distributed_loads.h"
#include "core/model/objectives.h"
#include "core/model/shape_steps.h"
#include "core/model/validation.h"

namespace trussfront {
namespace {

// Results are held for every node and member in every case: this many take about 2 GB.
constexpr double kMostResults = 5e7;

class Complaints {
public:
    template <typename... Args>
    void add(ObjectRef object, fmt::format_string<Args...> text, Args&&... args) {
        found_.push_back({Severity::Error, fmt::format(text, std::forward<Args>(args)...), object});
    }

    std::vector<Diagnostic> take() { return std::move(found_); }

private:
    std::vector<Diagnostic> found_;
};

std::vector<bool> groupsInUse(const Project& project) {
    std::vector<bool> used(project.groups.size());
    for (const Member& member : project.members) {
        used[member.group] = true;
    }
    return used;
}

bool needsRadius(const Limits& limits, const Group& group) {
    const bool hasLaw = limits.buckling && limits.buckling->radius;
    return !group.tensionOnly && !hasLaw &&
           (limits.buckling || limits.slenderness.tension || limits.slenderness.compression);
}

void checkLengths(const Project& project, Complaints& complaints) {
    const std::vector<Vec3> positions = nodePositions(project);
    const auto lengthOf = [&](const Member& m) {
        return norm(positions[m.nodes[1]] - positions[m.nodes[0]]);
    };
    double longest = 0;
    for (const Member& member : project.members) {
        longest = std::max(longest, lengthOf(member));
    }
    for (int m = 0; m < countOf(project.members); ++m) {
        const Member& member = project.members[m];
        if (lengthOf(member) <= 1e-12 * longest) {
            complaints.add({ObjectKind::Member, m},
                           R"(member "{}" has no length: nodes "{}" and "{}" coincide. Move or merge them)",
                           member.id, project.nodes[member.nodes[0]].id, project.nodes[member.nodes[1]].id);
        }
    }
}

bool holeExceedsEverySection(const Project& project, const Group& group) {
    if (!group.ends || group.ends->kind != EndKind::BoltedGusset || !group.ends->hole) {
        return false;
    }
    return std::ranges::all_of(project.catalogs[group.catalog].sections, [&](const Section& s) {
        return s.wall > 0 && std::max(s.depth, s.width) < *group.ends->hole;
    });
}

void checkGroupData(const Project& project, Complaints& complaints) {
    const std::vector<bool> used = groupsInUse(project);
    const Design design = presentDesign(project);
    const auto& buckling = project.limits.buckling;
    for (int g = 0; g < countOf(project.groups); ++g) {
        if (!used[g]) {
            continue;
        }
        const ObjectRef object{ObjectKind::Group, g};
        const Group& group = project.groups[g];
        const Material& material = project.materials[group.material];
        const Section* section = sectionOf(project, design, g);
        if (buckling && buckling->rule != BucklingRule::Euler && !material.yield) {
            complaints.add(
                object, R"(group "{}": the buckling rule needs a yield stress, and material "{}" has none)",
                group.id, material.id);
        }
        if (needsRadius(project.limits, group) && group.area > 0 &&
            (section == nullptr || !section->radius)) {
            complaints.add(
                object,
                "group \"{}\": the buckling or slenderness check needs a radius of gyration. Choose a "
                "section that has one, or a buckling rule and what “Bare areas are”, under Goals, Checks",
                group.id);
        }
        if (section != nullptr && holeExceedsEverySection(project, group)) {
            complaints.add(
                object,
                R"(group "{}": a hole of {} is wider than every section of its catalog. Check its unit)",
                group.id, formatQuantity(*group.ends->hole, Quantity::Displacement, project.units));
        }
        if (findObjective(project, ObjectiveType::Cost) != kNone && !material.cost) {
            complaints.add(object, R"(group "{}": cost is an objective, and material "{}" has no cost)",
                           group.id, material.id);
        }
        if (findObjective(project, ObjectiveType::Carbon) != kNone && !material.carbon) {
            complaints.add(
                object,
                R"(group "{}": embodied carbon is an objective, and material "{}" has no “Carbon” factor)",
                group.id, material.id);
        }
    }
}

void checkImposedStrains(const Project& project, Complaints& complaints) {
    for (int c = 0; c < countOf(project.loadCases); ++c) {
        const LoadCase& loadCase = project.loadCases[c];
        for (const Settlement& settlement : loadCase.settlements) {
            const Node& node = project.nodes[settlement.node];
            for (int axis = 0; axis < project.dimensions; ++axis) {
                if (settlement.move[axis] != 0 && !node.fixed[axis]) {
                    complaints.add({ObjectKind::LoadCase, c},
                                   R"(load case "{}": node "{}" settles along {}, where it has no support)",
                                   loadCase.id, node.id, axisLetter(axis));
                }
            }
        }
        for (const TemperatureChange& temperature : loadCase.temperatures) {
            const int g = project.members[temperature.member].group;
            const Material& material = project.materials[project.groups[g].material];
            if (!material.expansion) {
                complaints.add(
                    {ObjectKind::Group, g},
                    R"(group "{}": load case "{}" changes its temperature, and material "{}" has no expansion, α)",
                    project.groups[g].id, loadCase.id, material.id);
                break;
            }
        }
    }
}

bool measuresNothing(const Gauge& gauge, int dimensions) {
    const bool hasAxis = gauge.axes[0] || gauge.axes[1] || (dimensions == 3 && gauge.axes[2]);
    return !hasAxis || (!gauge.allNodes && gauge.nodes.empty());
}

void checkGauges(const Project& project, Complaints& complaints) {
    for (int i = 0; i < countOf(project.limits.displacement); ++i) {
        if (measuresNothing(project.limits.displacement[i].gauge, project.dimensions)) {
            complaints.add({ObjectKind::Limit, i},
                           "displacement limit {}: choose at least one node and one axis", i + 1);
        }
    }
    for (int i = 0; i < countOf(project.objectives); ++i) {
        const Objective& objective = project.objectives[i];
        if (objective.type == ObjectiveType::Displacement &&
            measuresNothing(objective.gauge, project.dimensions)) {
            complaints.add({ObjectKind::Objective, i}, "objective {}: choose at least one node and one axis",
                           i + 1);
        }
    }
}

bool needsServiceCases(const Project& project) {
    return !std::ranges::all_of(gaugesOf(project), [](const Gauge* gauge) { return namesCases(*gauge); }) ||
           findObjective(project, ObjectiveType::Compliance) != kNone;
}

bool needsStrengthCases(const Project& project) {
    return project.limits.buckling || project.limits.slenderness.compression ||
           std::ranges::any_of(project.groups, [&](const Group& group) {
               const Material& material = project.materials[group.material];
               return group.tension || group.compression || material.tension || material.compression;
           });
}

void checkCombinations(const Project& project, Complaints& complaints) {
    const auto allAre = [&](CombinationUse use) {
        return !project.combinations.empty() &&
               std::ranges::all_of(project.combinations, [&](const Combination& c) { return c.use == use; });
    };
    if (allAre(CombinationUse::Service) && needsStrengthCases(project)) {
        complaints.add({ObjectKind::Combination, 0},
                       "no combination is for strength, so the members would go unchecked. Add one");
    }
    if (allAre(CombinationUse::Strength) && needsServiceCases(project)) {
        complaints.add({ObjectKind::Combination, 0},
                       "no combination is for service, so displacements would go unchecked. Add one");
    }
}

void checkModes(const Project& project, Complaints& complaints) {
    std::vector<bool> hasMass(project.nodes.size());
    for (const Member& member : project.members) {
        if (project.materials[project.groups[member.group].material].density > 0) {
            hasMass[member.nodes[0]] = hasMass[member.nodes[1]] = true;
        }
    }
    const std::vector<double> carried = carriedMasses(project, nodePositions(project));
    int modes = 0;
    for (int n = 0; n < countOf(project.nodes); ++n) {
        const Node& node = project.nodes[n];
        if (hasMass[n] || carried[n] > 0) {
            modes += static_cast<int>(
                std::count(node.fixed.begin(), node.fixed.begin() + project.dimensions, false));
        }
    }
    if (modesNeeded(project) > modes) {
        complaints.add({ObjectKind::Limit},
                       "the frequency of mode {} is asked for, but the model has only {} modes with mass",
                       modesNeeded(project), modes);
    }
}

bool isLoaded(const LoadCase& loadCase) {
    return loadCase.selfWeight != 0 || !loadCase.settlements.empty() || !loadCase.temperatures.empty() ||
           !loadCase.lineLoads.empty() || !loadCase.areaLoads.empty() || !loadCase.misfits.empty() ||
           std::ranges::any_of(loadCase.loads, [](const Load& load) { return load.force != Vec3{}; });
}

void checkSizedGroup(const Project& project, int g, Complaints& complaints) {
    const Group& group = project.groups[g];
    const ObjectRef object{ObjectKind::Group, g};
    if (group.catalog != kNone) {
        const Catalog& catalog = project.catalogs[group.catalog];
        if (catalog.sections.empty()) {
            complaints.add(object, R"(group "{}": catalog "{}" is empty)", group.id, catalog.id);
        }
        if (needsRadius(project.limits, group) &&
            !std::ranges::all_of(catalog.sections, [](const Section& s) { return s.radius.has_value(); })) {
            complaints.add(
                object,
                R"(group "{}": some sections of catalog "{}" have no radius of gyration to check. Fill in their “Radius”)",
                group.id, catalog.id);
        }
    } else if (needsRadius(project.limits, group) && group.area == 0) {
        complaints.add(
            object,
            R"(group "{}": it has no radius of gyration to check. Give it a catalog, or say what “Bare areas are”)",
            group.id);
    } else if (!group.range && group.area == 0) {
        complaints.add(object,
                       R"(group "{}": it is removed and has no size to come back with. Give it an “Area”)",
                       group.id);
    }
}

} // namespace

std::vector<Diagnostic> checkAnalysable(const Project& project) {
    Complaints complaints;
    if (project.members.empty()) {
        complaints.add({}, "the model has no members. Draw some between its nodes");
        return complaints.take();
    }
    const int cases = countOf(project.loadCases) + countOf(project.combinations);
    if (static_cast<double>(cases) * (countOf(project.nodes) + countOf(project.members)) > kMostResults) {
        complaints.add({ObjectKind::LoadCase, 0}, "{} cases are too many for a model of this size", cases);
    }
    checkLengths(project, complaints);
    checkGroupData(project, complaints);
    checkImposedStrains(project, complaints);
    checkGauges(project, complaints);
    checkCombinations(project, complaints);
    checkModes(project, complaints);
    return complaints.take();
}

std::vector<Diagnostic> checkOptimizable(const Project& project) {
    Complaints complaints;
    if (project.objectives.empty()) {
        complaints.add({ObjectKind::Objective}, "there is no objective. Choose one, such as mass");
    }
    const std::vector<bool> used = groupsInUse(project);
    bool hasVariable =
        std::ranges::any_of(project.shape, [](const ShapeVariable& v) { return !v.drives.empty(); });
    for (int g = 0; g < countOf(project.groups); ++g) {
        if (used[g] && isSized(project.groups[g])) {
            hasVariable = true;
            checkSizedGroup(project, g, complaints);
        }
    }
    for (int v = 0; v < countOf(project.shape); ++v) {
        if (const ShapeVariable& variable = project.shape[v]; ShapeSteps(variable).empty()) {
            complaints.add(
                {ObjectKind::ShapeVariable, v},
                R"(shape variable "{}": no whole multiple of its step, {}, lies between {} and {}. )"
                "Widen the range, or shorten the step",
                variable.id,
                formatQuantity(ShapeSteps(variable).step(), Quantity::Displacement, project.units),
                formatQuantity(variable.range.min, Quantity::Length, project.units),
                formatQuantity(variable.range.max, Quantity::Length, project.units));
        }
    }
    if (!hasVariable) {
        complaints.add(
            {ObjectKind::Group, project.groups.empty() ? kNone : 0},
            "there is nothing to optimize. Give a group a range or a catalog, or add a shape variable");
    }
    if (std::ranges::none_of(project.loadCases, isLoaded) &&
        (modesNeeded(project) == 0 || needsServiceCases(project) || !gaugesOf(project).empty())) {
        complaints.add({ObjectKind::LoadCase}, "there is no load. Put one on a node");
    }
    return complaints.take();
}

} // namespace trussfront
