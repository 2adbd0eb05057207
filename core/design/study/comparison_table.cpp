#include "core/design/study/comparison_table.h"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <algorithm>
#include <cmath>

#include "core/model/objectives.h"
#include "core/text.h"

namespace trussfront {
namespace {

std::function<std::string(double)> withDecimals(int decimals) {
    return [decimals](double value) { return fmt::format("{:.{}f}", value, decimals); };
}

std::function<std::string(double)> withDigits(int digits) {
    return [digits](double value) { return formatNumber(value, digits); };
}

Measure endOf(const Project& project, int index) {
    const Objective& objective = project.objectives[index];
    const DisplayUnit unit = displayUnit(objectiveQuantity(objective), project.units);
    const std::string end = fmt::format("{} {}", isMaximised(objective) ? "Highest" : "Least",
                                        lowerCase(objectiveName(objective)));
    return {unit.symbol.empty() ? end : fmt::format("{} ({})", end, unit.symbol),
            "The front's end in this objective.",
            [index, scale = unit.scale](const Trial& trial) { return trial.scores.ends[index] * scale; },
            withDigits(5)};
}

std::string verdictText(const Contender& contender) {
    if (contender.verdict == RankVerdict::Untested || contender.verdict == RankVerdict::Best) {
        return contender.verdict == RankVerdict::Best ? "best" : "–";
    }
    return fmt::format("{}, p {}", contender.verdict == RankVerdict::Level ? "level" : "worse",
                       contender.p < 0.001 ? "< 0.001" : fmt::format("= {:.3f}", contender.p));
}

} // namespace

std::vector<Measure> measuresOf(const Project& project) {
    std::vector<Measure> measures{
        {"Hypervolume", "How much the front dominates, as a share of the best front found. More is better.",
         [](const Trial& trial) { return trial.scores.hypervolume; }, withDecimals(4)},
        {"IGD",
         "Inverted generational distance: how far the best front found lies from this one. Less is better.",
         [](const Trial& trial) { return trial.scores.igd; }, withDecimals(4)},
        {"Spacing", "How unevenly the designs lie along the front. Less is better.",
         [](const Trial& trial) { return trial.scores.spacing; }, withDecimals(4)},
        {"Error ratio", "The share of the designs that are off the best front found. Less is better.",
         [](const Trial& trial) { return trial.scores.errorRatio; }, withDecimals(2)}};
    for (int objective = 0; objective < countOf(project.objectives); ++objective) {
        measures.push_back(endOf(project, objective));
    }
    measures.push_back({"Analyses", "Those of the search and of the refinement.",
                        [](const Trial& trial) {
                            return static_cast<double>(trial.evaluations + trial.refinementEvaluations);
                        },
                        [](double value) { return formatNumber(std::round(value), 1); }});
    measures.push_back({"Time (s)", "The wall time of one run.",
                        [](const Trial& trial) { return trial.seconds; }, withDigits(2)});
    return measures;
}

Quartiles quartilesOf(const Contender& contender, const Measure& measure) {
    std::vector<double> values(contender.trials.size());
    std::ranges::transform(contender.trials, values.begin(), measure.of);
    std::erase_if(values, [](double value) { return std::isnan(value); });
    return quartilesOf(std::move(values));
}

std::vector<std::vector<std::string>> comparisonTable(const Comparison& comparison) {
    const std::vector<Measure> measures = measuresOf(*comparison.model);
    std::vector<std::vector<std::string>> rows{{"Method", "Runs"}};
    for (const Measure& measure : measures) {
        rows.front().push_back(measure.heading);
    }
    rows.front().emplace_back("Rank test");

    for (const Contender& contender : comparison.contenders) {
        const auto empty =
            std::ranges::count_if(contender.trials, [](const Trial& trial) { return trial.front.empty(); });
        std::vector<std::string>& row = rows.emplace_back();
        row.push_back(contender.title);
        row.push_back(fmt::format("{}{}", contender.trials.size(),
                                  empty > 0 ? fmt::format(" ({} infeasible)", empty) : ""));
        for (const Measure& measure : measures) {
            const double median = quartilesOf(contender, measure).median;
            row.push_back(std::isnan(median) ? "–" : measure.text(median));
        }
        row.push_back(verdictText(contender));
    }
    return rows;
}

std::string comparisonSummary(const Comparison& comparison) {
    if (comparison.bestFront.empty()) {
        return "No run found a design within the limits.";
    }
    const auto titles = [&](RankVerdict verdict) {
        std::vector<std::string_view> found;
        for (const Contender& contender : comparison.contenders) {
            if (contender.verdict == verdict) {
                found.emplace_back(contender.title);
            }
        }
        return fmt::format("{}", fmt::join(found, "; "));
    };
    const std::string best = titles(RankVerdict::Best);
    const std::string level = titles(RankVerdict::Level);
    if (best.empty()) {
        return "The rank test needs two methods with at least four seeds each.";
    }
    return level.empty()
               ? fmt::format("Best: {}. Chance does not explain its lead over any other method.", best)
               : fmt::format("Best: {}. Level with it, as far as these seeds can tell: {}.", best, level);
}

std::string comparisonNote(const Comparison& comparison) {
    const bool refined = std::ranges::any_of(comparison.contenders, [](const Contender& contender) {
        return contender.trials.front().refinementEvaluations > 0;
    });
    return fmt::format(
        "Medians over the runs, measured on logarithmic scales against the best front that they found "
        "together. "
        "The rank test is Mann–Whitney's on the hypervolume, with Holm's correction.{}",
        refined ? " Gradient steps are not held to the search's budget: see Analyses." : "");
}

} // namespace trussfront
