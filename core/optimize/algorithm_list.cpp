#include <fmt/format.h>
#include <algorithm>
#include <array>
#include <stdexcept>

#include "core/optimize/aicsamo.h"
#include "core/optimize/algorithm.h"
#include "core/optimize/nnia.h"
#include "core/optimize/rivals.h"

namespace trussfront {
namespace {

template <typename Method>
std::unique_ptr<Algorithm> construct(Problem& problem, const AlgorithmOptions& options) {
    return std::make_unique<Method>(problem, options);
}

constexpr std::array kAlgorithms{
    AlgorithmInfo{"aicsamo", "AICSAMO",
                  "Clones the designs in the thinnest parts of the front, and mutates them ever more finely.",
                  construct<Aicsamo>},
    AlgorithmInfo{"nnia", "NNIA", "AICSAMO's forerunner, whose mutations stay the same size.",
                  construct<Nnia>},
    AlgorithmInfo{"misa", "MISA", "An immune algorithm that flips bits, and spreads the front over a grid.",
                  makeMisa},
    AlgorithmInfo{"m-ainet", "m-AINet", "An immune network that finds many distinct local optima.",
                  makeMAinet},
    AlgorithmInfo{"nsga2", "NSGA-II", "The standard genetic algorithm for several objectives.", makeNsga2},
    AlgorithmInfo{"demo", "DEMO",
                  "Differential evolution, which steps along the differences between designs.", makeDemo},
};

} // namespace

std::span<const AlgorithmInfo> algorithms() {
    return kAlgorithms;
}

std::unique_ptr<Algorithm> makeAlgorithm(std::string_view name, Problem& problem,
                                         const AlgorithmOptions& options) {
    const auto* found = std::ranges::find(kAlgorithms, name, &AlgorithmInfo::name);
    if (found == kAlgorithms.end()) {
        throw std::invalid_argument(fmt::format("There is no algorithm named \"{}\".", name));
    }
    return found->make(problem, options);
}

} // namespace trussfront
