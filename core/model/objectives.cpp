#include "core/model/objectives.h"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <algorithm>

namespace trussfront {

std::string objectiveName(const Objective& objective) {
    switch (objective.type) {
    case ObjectiveType::Mass:
        return "Mass";
    case ObjectiveType::Volume:
        return "Volume";
    case ObjectiveType::Cost:
        return "Cost";
    case ObjectiveType::Carbon:
        return "Embodied carbon";
    case ObjectiveType::Compliance:
        return "Compliance";
    case ObjectiveType::Sections:
        return "Different sections";
    case ObjectiveType::Displacement:
        return "Displacement";
    case ObjectiveType::Frequency:
        break;
    }
    return "Frequency " + std::to_string(objective.mode);
}

std::string objectiveLabel(const Objective& objective, const Project& project) {
    std::string label = objectiveName(objective);
    if (objective.type != ObjectiveType::Displacement) {
        return label;
    }
    if (const std::string cases = gaugedCaseNames(objective.gauge, project); !cases.empty()) {
        label += " under " + cases;
    }
    const std::vector<int>& nodes = objective.gauge.nodes;
    if (objective.gauge.allNodes) {
        return label;
    }
    return nodes.size() == 1 ? fmt::format("{}, node {}", label, project.nodes[nodes[0]].id)
                             : fmt::format("{}, {} nodes", label, nodes.size());
}

std::string gaugedCaseNames(const Gauge& gauge, const Project& project) {
    std::vector<std::string_view> names;
    names.reserve(gauge.loadCases.size() + gauge.combinations.size());
    for (const int loadCase : gauge.loadCases) {
        names.push_back(project.loadCases[loadCase].id);
    }
    for (const int combination : gauge.combinations) {
        names.push_back(project.combinations[combination].id);
    }
    return fmt::format("{}", fmt::join(names, " or "));
}

Quantity objectiveQuantity(const Objective& objective) {
    switch (objective.type) {
    case ObjectiveType::Mass:
        return Quantity::Mass;
    case ObjectiveType::Carbon:
        return Quantity::Carbon;
    case ObjectiveType::Volume:
        return Quantity::Volume;
    case ObjectiveType::Compliance:
        return Quantity::Energy;
    case ObjectiveType::Displacement:
        return Quantity::Displacement;
    case ObjectiveType::Frequency:
        return Quantity::Frequency;
    case ObjectiveType::Cost:
    case ObjectiveType::Sections:
        break;
    }
    return Quantity::Number;
}

bool isMaximised(const Objective& objective) {
    return objective.type == ObjectiveType::Frequency;
}

int findObjective(const Project& project, ObjectiveType type) {
    const auto found = std::ranges::find(project.objectives, type, &Objective::type);
    return found == project.objectives.end() ? kNone : static_cast<int>(found - project.objectives.begin());
}

int modesNeeded(const Project& project) {
    int modes = 0;
    for (const FrequencyLimit& limit : project.limits.frequency) {
        modes = std::max(modes, limit.mode);
    }
    for (const Objective& objective : project.objectives) {
        if (objective.type == ObjectiveType::Frequency) {
            modes = std::max(modes, objective.mode);
        }
    }
    return modes;
}

Gauge gaugeOfAllNodes(const Project& project) {
    for (const Objective& objective : project.objectives) {
        if (objective.type == ObjectiveType::Displacement && objective.gauge.resultant) {
            return {.axes = objective.gauge.axes, .resultant = true};
        }
    }
    for (const DisplacementLimit& limit : project.limits.displacement) {
        if (limit.gauge.resultant) {
            return {.axes = limit.gauge.axes, .resultant = true};
        }
    }
    return {};
}

} // namespace trussfront
