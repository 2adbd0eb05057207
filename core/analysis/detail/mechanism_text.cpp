#include "core/analysis/detail/mechanism_text.h"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <algorithm>

#include "core/analysis/geometry.h"
#include "core/model/setup/ids.h"

namespace trussfront {
namespace {

constexpr double kVisibleMotion = 1e-4;

std::string directionText(Vec3 move, int dimensions) {
    const Vec3 direction = move / norm(move);
    std::vector<std::string> cosines;
    for (int axis = 0; axis < dimensions; ++axis) {
        if (std::abs(direction[axis]) > 0.9999) {
            return {axisLetter(axis)};
        }
        cosines.push_back(fmt::format("{:.2f}", std::abs(direction[axis]) < 0.005 ? 0 : direction[axis]));
    }
    return fmt::format("({})", fmt::join(cosines, ", "));
}

} // namespace

std::string movingNodesText(const Project& project, const Mechanism& mechanism) {
    constexpr int kMostNamed = 6;
    return listedUpTo(kMostNamed, countOf(mechanism.nodes), [&](int i) {
        const int node = mechanism.nodes[i];
        return fmt::format(R"(node "{}" {}along {})", project.nodes[node].id, i == 0 ? "moves " : "",
                           directionText(mechanism.motion[node], project.dimensions));
    });
}

Mechanism mechanismOf(std::vector<Vec3> motion) {
    normalizeMotion(motion);
    Mechanism mechanism{.motion = std::move(motion)};
    for (int n = 0; n < countOf(mechanism.motion); ++n) {
        if (norm(mechanism.motion[n]) > kVisibleMotion) {
            mechanism.nodes.push_back(n);
        }
    }
    std::ranges::stable_sort(mechanism.nodes, std::greater(),
                             [&](int n) { return norm(mechanism.motion[n]); });
    return mechanism;
}

} // namespace trussfront
