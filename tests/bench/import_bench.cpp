#include <fmt/format.h>
#include <array>

#include "core/io/import/import.h"
#include "tests/bench/harness.h"

namespace trussfront::bench {
namespace {

constexpr int kFewMembers = 5'000;
constexpr int kManyMembers = 50'000;
/// Ten times the members, with half as much again for the larger model's misses of the processor's cache.
constexpr double kMostImportRatio = 15;

/// A strip of triangles in which every member has an area and a modulus of its own.
ImportSource stripTable(int members, bool oneGroupName) {
    std::string text = "Node,X,Y\n";
    auto out = std::back_inserter(text);
    for (int n = 0; n < members / 2 + 2; ++n) {
        fmt::format_to(out, "{},{},{}\n", n + 1, 500 * n, 1000 * (n % 2));
    }
    text += oneGroupName ? "Member,From,To,Area,E,Group,Material\n" : "Member,From,To,Area,E\n";
    for (int m = 0; m < members; ++m) {
        fmt::format_to(out, "{},{},{},{},{}{}\n", m + 1, m / 2 + 1, m / 2 + 2 + m % 2, 1000 + m, 200'000 + m,
                       oneGroupName ? ",web,steel" : "");
    }
    return {"strip.csv", text};
}

void rateTableImport(bool oneGroupName) {
    const auto converting = [&](int members) {
        return [sources = std::array{stripTable(members, oneGroupName)}] {
            serializeProject(importModel(sources, {.units = Units{LengthUnit::Millimetre}}).file);
        };
    };
    const std::vector<double> seconds = bestSeconds({converting(kFewMembers), converting(kManyMembers)}, 3);
    const double ratio = seconds[1] / seconds[0];
    addRow("table-import",
           {"each member has its own area and modulus", "5,000 members", "50,000 members", "ratio (≤ 15)"},
           {oneGroupName ? "under one group's and one material's name" : "with no names",
            durationText(seconds[0]), durationText(seconds[1]),
            judged(fmt::format("{:.1f}", ratio), ratio <= kMostImportRatio)});
}

const bool kImportPartsAdded = addPart("import/tables", [] { rateTableImport(false); }) &&
                               addPart("import/named-tables", [] { rateTableImport(true); });

} // namespace
} // namespace trussfront::bench
