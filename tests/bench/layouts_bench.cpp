#include <fmt/format.h>
#include <fmt/ranges.h>
#include <algorithm>

#include "core/design/front_verdicts.h"
#include "core/design/layouts/layout_plan.h"
#include "core/design/layouts/layout_ranking.h"
#include "core/design/layouts/layout_runs.h"
#include "core/design/optimization.h"
#include "core/workers.h"
#include "tests/bench/harness.h"
#include "tests/support/layout_briefs.h"

namespace trussfront::bench {
namespace {

constexpr double kMostTimesOneLayout = 15;
constexpr double kSecondsForLayouts = 30;

/// Both sides do all that a user waits for: making the models, optimizing them, and assessing every design.
/// The twelve also hand over their live fronts.
void rateTwelveLayouts(int threads) {
    const Project project = startFromBrief(test::roofJobBrief(), test::kBriefUnits);
    const LayoutChoice choice = usualLayoutChoice(project);
    const auto one = [&] {
        const Run run =
            optimize(startFromBrief(test::roofJobBrief(), test::kBriefUnits), {.threads = threads});
        assessFront(*run.model, run.designs, threads);
    };
    double overMeanRun = 0;
    const auto twelve = [&] {
        const StudyControl control{.threads = threads};
        LayoutComparison done;
        const double whole = secondsOf([&] {
            done = optimizeLayouts(planLayouts(project, choice, control), control, [](int, const Layout&) {});
            assessLayouts(done, threads);
        });
        double inRuns = 0;
        for (const Layout& layout : done.layouts) {
            inRuns += layout.run.seconds;
        }
        overMeanRun = whole / (inRuns / countOf(done.layouts));
    };
    const std::vector<double> seconds =
        bestSeconds({one, twelve}, kSecondsForLayouts, threads == 1 ? Timer::Processor : Timer::Wall);
    addRow(
        "layouts",
        {"threads", "layouts", "the brief's own", "all of them", "ratio (≤ 15)", "ratio to their mean run"},
        {std::to_string(Workers(threads).count()),
         fmt::format("{} in {} bays", fmt::join(choice.types, ", "), fmt::join(choice.bays, ", ")),
         durationText(seconds[0]), durationText(seconds[1]),
         judged(fmt::format("{:.1f}", seconds[1] / seconds[0]),
                seconds[1] <= kMostTimesOneLayout * seconds[0]),
         fmt::format("{:.1f}", overMeanRun)});
}

const bool kLayoutPartsAdded = addPart("layouts/one-thread", [] { rateTwelveLayouts(1); }) &&
                               addPart("layouts/all-threads", [] { rateTwelveLayouts(0); });

} // namespace
} // namespace trussfront::bench
