#include "core/io/import/deck.h"

#include <fmt/format.h>

namespace trussfront {

LoadCase& Deck::addCase(std::string id) {
    CountLimit(kMostCases, "load cases").count(project.loadCases.size() + 1);
    gravity.emplace_back();
    return project.loadCases.emplace_back(LoadCase{.id = std::move(id)});
}

void Deck::addLoad(int node, Vec3 force) {
    entries.count();
    project.loadCases.back().loads.push_back({node, force});
}

void Deck::addMemberLoad(int member, Vec3 force, double fractionAlong) {
    addLoad(project.members[member].nodes[0], (1 - fractionAlong) * force);
    addLoad(project.members[member].nodes[1], fractionAlong * force);
}

void Deck::addGravity(Vec3 acceleration) {
    gravity.back() += acceleration;
    entries.count(project.nodes.size());
    for (int n = 0; n < countOf(project.nodes); ++n) {
        if (project.nodes[n].mass != 0) {
            addLoad(n, project.nodes[n].mass * acceleration); // A project's node masses only vibrate.
        }
    }
}

void Deck::addMisfit(int member, double excess) {
    entries.count();
    project.loadCases.back().misfits.push_back({member, excess});
}

Vec3 Deck::span(int member) const {
    const std::array<int, 2>& ends = project.members[member].nodes;
    return project.nodes[ends[1]].at - project.nodes[ends[0]].at;
}

const Material& Deck::materialOf(int member) const {
    return project.materials[project.groups[project.members[member].group].material];
}

int Deck::groupWith(double area, double modulus, double density, double expansion) {
    const int material =
        materials_.try_emplace({modulus, density, expansion}, countOf(project.materials)).first->second;
    if (material == countOf(project.materials)) {
        project.materials.push_back({.id = fmt::format("M{}", material + 1),
                                     .modulus = modulus,
                                     .density = density,
                                     .expansion = expansion != 0 ? std::optional(expansion) : std::nullopt});
    }
    const int group = groups_.try_emplace({area, material}, countOf(project.groups)).first->second;
    if (group == countOf(project.groups)) {
        project.groups.push_back({.id = fmt::format("G{}", group + 1), .material = material, .area = area});
    }
    return group;
}

std::string densityUnitOf(MassBasis basis, const Units& units) {
    const std::string force = unitSymbol(Quantity::Force, units);
    const std::string length = unitSymbol(Quantity::Length, units);
    if (basis == MassBasis::MassUnit) {
        return unitSymbol(Quantity::Density, units);
    }
    return basis == MassBasis::Weight ? fmt::format("{}/{}³, a weight", force, length)
                                      : fmt::format("{}·s²/{}⁴", force, length);
}

double massFactor(MassBasis basis, const Units& units) {
    const double newtons = siFactor(Quantity::Force, units) / siFactor(Quantity::Mass, units);
    switch (basis) {
    case MassBasis::Consistent:
        return newtons / siFactor(Quantity::Length, units);
    case MassBasis::Weight:
        return newtons / kGravity;
    case MassBasis::MassUnit:
        break;
    }
    return 1;
}

} // namespace trussfront
