#include "core/io/import/detail/frame_model.h"

#include <fmt/format.h>
#include <map>

#include "core/text.h"

namespace trussfront {

int FrameModel::addJoint(std::string id, Vec3 at) {
    constexpr double kFarthest = 1e30; // As validate() allows. The geometry is worked on before that runs.
    CountLimit(kMostFrameObjects, "joints").count(joints.size() + 1);
    if (!(norm(at) <= kFarthest)) {
        throw InputError(fmt::format("joint {} is too far away to calculate with", id));
    }
    joints.push_back({.id = std::move(id), .at = at});
    return countOf(joints) - 1;
}

int FrameModel::addMember(FrameMember member) {
    CountLimit(kMostFrameObjects, "members").count(members.size() + 1);
    members.push_back(std::move(member));
    const int index = countOf(members) - 1;
    if (norm(span(index)) == 0) {
        throw InputError(fmt::format("both ends of member {} are at the same point", members.back().id));
    }
    return index;
}

int FrameModel::addCase(std::string id) {
    CountLimit(kMostCases, "load cases and combinations").count(cases.size() + combinations.size() + 1);
    cases.push_back({.direct = {.id = std::move(id)}});
    return countOf(cases) - 1;
}

void FrameModel::addCombination(std::string id, std::vector<CaseFactor> factors) {
    CountLimit(kMostCases, "load cases and combinations").count(cases.size() + combinations.size() + 1);
    std::map<int, double> sums;
    for (const CaseFactor& term : factors) {
        sums[term.loadCase] += term.factor;
    }
    factors.clear();
    for (const auto& [loadCase, factor] : sums) {
        factors.push_back({loadCase, factor});
    }
    combinations.push_back({.id = std::move(id), .factors = std::move(factors)});
}

Vec3 FrameModel::span(int member) const {
    const std::array<int, 2>& ends = members[member].joints;
    return joints[ends[1]].at - joints[ends[0]].at;
}

std::optional<Vec3> alongGlobalAxes(const Placement& axes, Vec3 stiffnesses) {
    const double rounding = 1e-12 * norm(stiffnesses);
    Vec3 diagonal;
    for (int row = 0; row < 3; ++row) {
        Vec3 force;
        for (int local = 0; local < 3; ++local) {
            force += stiffnesses[local] * axes.axes[local][row] * axes.axes[local];
        }
        diagonal[row] = force[row] > rounding ? force[row] : 0;
        force[row] = 0;
        if (norm(force) > rounding) {
            return std::nullopt;
        }
    }
    return diagonal;
}

std::optional<LoadKind> loadKindNamed(std::string_view name) {
    using enum LoadKind;
    static constexpr std::pair<std::string_view, LoadKind> kKinds[]{
        {"dead", Dead},          {"super dead", Dead}, {"live", Live}, {"reducible live", Live},
        {"roof live", RoofLive}, {"snow", Snow},       {"wind", Wind}, {"temperature", Temperature}};
    for (const auto& [word, kind] : kKinds) {
        if (sameWord(word, name)) {
            return kind;
        }
    }
    return std::nullopt;
}

} // namespace trussfront
