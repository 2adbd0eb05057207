#include "core/design/design_numbers.h"

#include <fmt/format.h>
#include <algorithm>
#include <cmath>
#include <numeric>
#include <set>

#include "core/model/diagnostic.h"
#include "core/model/objectives.h"

namespace trussfront {
namespace {

/// A design that passes through the search's genes, or into other units, comes back with other last bits.
bool differOnlyByRounding(const Design& a, const Design& b) {
    constexpr double kRounding = 1e-10;
    const auto isClose = [](double x, double y) { return std::abs(x - y) <= kRounding * std::abs(x); };
    return a.sections == b.sections && std::ranges::equal(a.areas, b.areas, isClose) &&
           std::ranges::equal(a.shape, b.shape, isClose);
}

int givenNumberOf(const GivenNumbers& given, const Design& design, const std::set<int>& taken) {
    for (const auto& [number, numbered] : given.designs) {
        if (differOnlyByRounding(numbered, design) && !taken.contains(number)) {
            return number;
        }
    }
    return kNone;
}

/// Indices into the front. Where neither mass nor volume is an objective, its own order stands.
std::vector<int> lightestFirstOrder(const Run& run) {
    std::vector<int> order(run.designs.size());
    std::iota(order.begin(), order.end(), 0);
    for (const ObjectiveType type : {ObjectiveType::Volume, ObjectiveType::Mass}) {
        if (const int weight = findObjective(*run.model, type); weight != kNone) {
            std::ranges::stable_sort(order, {}, [&](int d) { return run.designs[d].objectives[weight]; });
        }
    }
    return order;
}

} // namespace

std::vector<int> designNumbers(const Run& run) {
    if (run.designs.empty()) {
        return {};
    }
    std::vector<int> numbers(run.designs.size());
    std::set<int> taken;
    int last = run.numbers.last;
    for (const int d : lightestFirstOrder(run)) {
        const int given = givenNumberOf(run.numbers, run.designs[d].design, taken);
        numbers[d] = given != kNone ? given : ++last;
        taken.insert(numbers[d]);
    }
    return numbers;
}

int numberOfDesign(const Run& run, const Design& design) {
    const auto onFront = std::ranges::find(run.designs, design, &RatedDesign::design);
    if (onFront != run.designs.end()) {
        return designNumbers(run)[onFront - run.designs.begin()];
    }
    return givenNumberOf(run.numbers, design, {});
}

const RatedDesign& designWithNumber(const Run& run, int number) {
    const std::vector<int> numbers = designNumbers(run);
    if (const auto found = std::ranges::find(numbers, number); found != numbers.end()) {
        return run.designs[found - numbers.begin()];
    }
    for (const Pin& pin : run.pins) {
        if (number != kNone && numberOfDesign(run, pin.design.design) == number) {
            return pin.design;
        }
    }
    if (number >= 1 && number <= run.numbers.last) {
        throw InputError(fmt::format(
            "there is no design {} any more: it left the front when others were added to the run", number));
    }
    if (run.numbers.last == 0 || numbers.empty()) {
        throw InputError(fmt::format("there is no design {}: the latest run has {}", number, numbers.size()));
    }
    throw InputError(fmt::format("there is no design {}: the numbers of the latest run end at {}", number,
                                 std::ranges::max(numbers)));
}

void fixDesignNumbers(Run& run) {
    const std::vector<int> numbers = designNumbers(run);
    for (int d = 0; d < countOf(numbers); ++d) {
        run.numbers.designs.try_emplace(numbers[d], run.designs[d].design);
        run.numbers.last = std::max(run.numbers.last, numbers[d]);
    }
}

} // namespace trussfront
