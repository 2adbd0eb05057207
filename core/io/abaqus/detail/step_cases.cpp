#include "core/io/abaqus/detail/step_cases.h"

#include <fmt/format.h>
#include <cmath>

#include "core/io/import/coordinate_system.h"
#include "core/io/import/detail/beams.h"

namespace trussfront {

StepCases::StepCases(AbaqusModel& model, const Keywords& keywords)
    : model_(model), deck_(model.deck), initialTemperatures_(deck_.project.nodes.size()) {
    forEachKeyword(keywords, {"INITIALCONDITIONS"},
                   [&](const Keyword& keyword) { readInitialConditions(keyword); });
}

void StepCases::readInitialConditions(const Keyword& keyword) {
    const std::string type = keyword.word("TYPE");
    if (type == "TEMPERATURE") {
        keyword.forEachLine([&](const DataLine& line) {
            for (const int node : model_.nodeLabels.resolve("", line.text(0))) {
                initialTemperatures_[node] = line.real(1, 0);
            }
        });
    } else if ((type == "STRESS" || type == "PLASTIC STRAIN") && !keyword.has("GEOSTATIC")) {
        keyword.forEachLine([&](const DataLine& line) { readPrestrain(keyword, line); });
    } else {
        model_.notes.leaveOut(fmt::format("initial conditions of type {}", type), placeOf(keyword.line));
    }
}

/// Abaqus gives the stress along an element. CalculiX makes the element a brick, and gives a tensor in x, y
/// and z at each of its points of integration.
void StepCases::readPrestrain(const Keyword& keyword, const DataLine& line) {
    constexpr int kValuesWithTensor = 8;
    constexpr int kPointsOfBrick = 8;
    const bool isStress = keyword.word("TYPE") == "STRESS";
    const bool isTensor = line.size() == kValuesWithTensor;
    const std::string place = placeOf(keyword.line);
    if (!isTensor && (!isStress || line.vector(2) != Vec3() || line.vector(5) != Vec3())) {
        model_.notes.leaveOut("an initial stress or strain in a form that cannot be read", place);
        return;
    }
    for (const int element : model_.elementLabels.resolve("", line.text(0))) {
        const int member = model_.elements[element].member;
        if (member == kNone) {
            model_.notes.leaveOut("the initial stress of an element that is no member", place);
            continue;
        }
        double along = line.real(1, 0);
        if (isTensor) {
            const Vec3 axis = unitVector(deck_.span(member));
            const Vec3 normal = line.vector(2);
            along = dot(normal, {axis.x * axis.x, axis.y * axis.y, axis.z * axis.z}) +
                    2 * dot(line.vector(5), {axis.x * axis.y, axis.x * axis.z, axis.y * axis.z});
            if (isStress && std::abs(normal.x + normal.y + normal.z - along) > 1e-3 * std::abs(along)) {
                model_.notes.leaveOut("an initial stress across a member", place);
            }
            along /= kPointsOfBrick;
        }
        freeStrains_[{member, isTensor ? line.integer(1) : 0}] =
            isStress ? -along / deck_.materialOf(member).modulus : along;
    }
}

void StepCases::add(std::string id, const StepLoads& loads, double time, bool isPerturbation) {
    deck_.addCase(std::move(id));
    for (const auto& [key, force] : loads.forces.valuesAt(time)) {
        deck_.addLoad(model_.joints[key.first], force * Placement().axes[key.second]);
    }
    addSettlements(loads.restraints.valuesAt(time));
    addBodyLoads(loads.bodyLoads.valuesAt(time));
    addTemperatures(loads.temperatures.valuesAt(time), isPerturbation);
    if (isPerturbation) {
        return;
    }
    deck_.entries.count(freeStrains_.size());
    std::map<int, double> strains;
    for (const auto& [key, share] : freeStrains_) {
        strains[key.first] += share;
    }
    for (const auto& [member, strain] : strains) {
        if (strain != 0) {
            deck_.addMisfit(member, strain * norm(deck_.span(member)));
        }
    }
}

void StepCases::addSettlements(const std::map<LoadKey, double>& moves) {
    std::map<int, Vec3> ofNodes;
    for (const auto& [key, move] : moves) {
        if (move != 0) {
            ofNodes[key.first][key.second] = move;
        }
    }
    for (const auto& [node, move] : ofNodes) {
        deck_.project.loadCases.back().settlements.push_back({node, move});
    }
}

void StepCases::addBodyLoads(const std::map<LoadKey, Vec3>& loads) {
    std::vector<Vec3> onMembers;
    for (const auto& [key, value] : loads) {
        if (key.second == Gravity && model_.elements[key.first].member != kNone) {
            onMembers.push_back(value);
        }
    }
    const bool isSelfWeight = !onMembers.empty() && std::ranges::count(onMembers, onMembers.front()) ==
                                                        countOf(deck_.project.members);
    deck_.gravity.back() = isSelfWeight ? onMembers.front() : Vec3();
    for (const auto& [key, value] : loads) {
        const AbaqusElement& element = model_.elements[key.first];
        const int member = element.member;
        const bool isGravity = key.second == Gravity;
        if (element.mass != 0 && isGravity) {
            deck_.addLoad(model_.joints[element.nodes[0]], element.mass * value);
        }
        if (member == kNone || (isSelfWeight && isGravity) || value == Vec3()) {
            continue;
        }
        const double length = norm(deck_.span(member));
        if (key.second >= OnLengthX) {
            addLoadAlongBeam(deck_, member, length * value, 0.5, "element " + element.id, model_.notes);
            continue;
        }
        const double volume = deck_.project.groups[element.group].area * length;
        deck_.addMemberLoad(member, volume * (isGravity ? deck_.materialOf(member).density : 1) * value);
        model_.notes.assume("body forces became loads at nodes, which do not follow the members' sizes");
    }
}

void StepCases::addTemperatures(const std::map<LoadKey, double>& temperatures, bool isPerturbation) {
    if (temperatures.empty()) {
        return;
    }
    const auto changeAt = [&](int node) {
        const auto found = temperatures.find({node, 0});
        const double before = isPerturbation ? 0 : initialTemperatures_[node];
        return found == temperatures.end() ? 0 : found->second - before;
    };
    deck_.entries.count(model_.elements.size());
    for (const AbaqusElement& element : model_.elements) {
        if (element.member == kNone || !deck_.materialOf(element.member).expansion) {
            continue;
        }
        const double atEnds = (changeAt(element.nodes[0]) + changeAt(element.nodes[1])) / 2;
        // Simpson's rule, where there is a node in the middle.
        const double change = element.middle == kNone ? atEnds : (atEnds + 2 * changeAt(element.middle)) / 3;
        if (change != 0) {
            deck_.project.loadCases.back().temperatures.push_back({element.member, change});
        }
    }
}

} // namespace trussfront
