#include "core/design/layouts/layout_ranking.h"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <algorithm>

#include "core/design/front_verdicts.h"
#include "core/design/rating.h"
#include "core/detail/invariant.h"
#include "core/model/diagnostic.h"
#include "core/model/objectives.h"
#include "core/model/setup/ids.h"
#include "core/text.h"

namespace trussfront {
namespace {

enum class Soundness { Passes, InDoubt, Unknown, Fails, NoDesign };

Soundness soundnessOf(const LayoutVerdicts& verdicts, LayoutDesign place) {
    if (place.design == kNone) {
        return Soundness::NoDesign;
    }
    const std::optional<Verdict> verdict = verdicts[place.layout][place.design];
    if (!verdict) {
        return Soundness::Unknown;
    }
    if (verdict == Verdict::Fails || verdict == Verdict::Unstable) {
        return Soundness::Fails;
    }
    return verdict == Verdict::Passes ? Soundness::Passes : Soundness::InDoubt;
}

std::vector<LayoutDesign> designsOfLayout(const LayoutComparison& comparison, int layout) {
    std::vector<LayoutDesign> places(comparison.layouts[layout].run.designs.size());
    for (int d = 0; d < countOf(places); ++d) {
        places[d] = {layout, d};
    }
    return places;
}

std::vector<LayoutDesign> designsOfAllLayouts(const LayoutComparison& comparison) {
    std::vector<LayoutDesign> places;
    for (int layout = 0; layout < countOf(comparison.layouts); ++layout) {
        std::ranges::copy(designsOfLayout(comparison, layout), std::back_inserter(places));
    }
    return places;
}

double weightAt(const LayoutComparison& comparison, LayoutDesign place) {
    return place.design == kNone ? 0 : designAt(comparison, place).objectives[0];
}

std::string weightText(const LayoutComparison& comparison, LayoutDesign place) {
    const Objective& objective = sampleModel(comparison)->objectives[0];
    const std::string amount =
        formatQuantity(weightAt(comparison, place), objectiveQuantity(objective), comparison.units);
    return objective.type == ObjectiveType::Cost ? "a cost of " + amount : amount;
}

std::vector<LayoutDesign> jointFrontOf(const LayoutComparison& comparison, std::vector<LayoutDesign> rivals) {
    const std::vector<Objective>& objectives = sampleModel(comparison)->objectives;
    const auto badness = [&](LayoutDesign place) {
        std::array<double, kMaxObjectives> values{};
        for (int k = 0; k < countOf(objectives); ++k) {
            values[k] = minimisedForm(objectives[k], designAt(comparison, place).objectives[k]);
        }
        return values;
    };
    // In this order, a design can be beaten only by one that comes before it.
    std::ranges::stable_sort(rivals, {}, badness);
    std::vector<LayoutDesign> front;
    for (const LayoutDesign rival : rivals) {
        const auto isNoWorse = [&](LayoutDesign kept) {
            return std::ranges::equal(badness(kept), badness(rival), std::less_equal());
        };
        if (std::none_of(front.rbegin(), front.rend(), isNoWorse)) {
            front.push_back(rival);
        }
    }
    return front;
}

/// The lightest of `rivals` that is lighter than `chosen`, and is known to be less sound.
std::optional<LayoutDesign> passedOver(const LayoutComparison& comparison, const LayoutVerdicts& verdicts,
                                       std::vector<LayoutDesign> rivals, LayoutDesign chosen) {
    std::erase_if(rivals, [&](LayoutDesign rival) {
        return soundnessOf(verdicts, rival) == Soundness::Unknown ||
               weightAt(comparison, rival) >= weightAt(comparison, chosen);
    });
    if (rivals.empty()) {
        return std::nullopt;
    }
    return std::ranges::min(rivals, {}, [&](LayoutDesign rival) { return weightAt(comparison, rival); });
}

std::string_view shortcomingOf(const LayoutVerdicts& verdicts, LayoutDesign place) {
    return soundnessOf(verdicts, place) == Soundness::Fails ? "fails" : "is in doubt";
}

std::string describeBest(const LayoutComparison& comparison, const LayoutVerdicts& verdicts,
                         LayoutDesign best) {
    const Objective& objective = sampleModel(comparison)->objectives[0];
    const bool byMass = objective.type == ObjectiveType::Mass;
    const std::string least = byMass ? "Lightest" : "Least " + lowerCase(objectiveName(objective));
    const auto named = [&](LayoutDesign place) {
        return fmt::format("{}, at {}", layoutName(comparison.layouts[place.layout]),
                           weightText(comparison, place));
    };
    std::string text = soundnessOf(verdicts, best) == Soundness::Passes
                           ? fmt::format("{} that passes: {}.", least, named(best))
                           : fmt::format("No design is a plain pass. {} in doubt: {}.", least, named(best));
    if (const int separate = separateJointsOf(comparison.layouts[best.layout]); separate > 0) {
        text += fmt::format(" It has {} to be designed separately.", counted(separate, "joint"));
    }
    if (const auto lighter = passedOver(comparison, verdicts, designsOfAllLayouts(comparison), best)) {
        text += fmt::format(" {}, is {} but {}.", named(*lighter), byMass ? "lighter" : "lower",
                            shortcomingOf(verdicts, *lighter));
    }
    return text;
}

/// A layout that loses a restraint is heavier for that, and not for its type.
std::string remarkOnRestraints(const Project& model) {
    try {
        const std::string remark = model.brief ? restraintRemark(*model.brief, model.units) : "";
        if (remark.empty()) {
            return {};
        }
        return fmt::format("Its chord should be held {}. {}.", restraintWords(model.brief->restrainedLengths),
                           remark);
    } catch (const InputError&) {
        return {}; // A saved brief may be one that the templates do not know.
    }
}

bool checksJoints(const Layout& layout) {
    return layout.run.model && layout.run.model->limits.joints;
}

} // namespace

LayoutVerdicts assessLayouts(const LayoutComparison& comparison, int threads, const std::stop_token& stop) {
    LayoutVerdicts verdicts;
    for (const Layout& layout : comparison.layouts) {
        auto& ofLayout = verdicts.emplace_back(layout.run.designs.size());
        if (!ofLayout.empty()) {
            std::ranges::transform(assessFront(*layout.run.model, layout.run.designs, threads, stop),
                                   ofLayout.begin(), &Assessment::verdict);
        }
    }
    return verdicts;
}

const RatedDesign& designAt(const LayoutComparison& comparison, LayoutDesign place) {
    return comparison.layouts[place.layout].run.designs[place.design];
}

LayoutRanking rankLayouts(const LayoutComparison& comparison, const LayoutVerdicts& verdicts) {
    invariant(verdicts.size() == comparison.layouts.size(), "each layout has its verdicts");
    const auto merit = [&](LayoutDesign place) {
        return std::pair(soundnessOf(verdicts, place), weightAt(comparison, place));
    };
    LayoutRanking ranking;
    for (int layout = 0; layout < countOf(comparison.layouts); ++layout) {
        const std::vector<LayoutDesign> designs = designsOfLayout(comparison, layout);
        invariant(verdicts[layout].size() == designs.size(), "each design has a place for its verdict");
        ranking.order.push_back(designs.empty() ? LayoutDesign{layout}
                                                : std::ranges::min(designs, {}, merit));
    }
    std::ranges::stable_sort(ranking.order, {}, merit);
    if (ranking.order.empty() || soundnessOf(verdicts, ranking.order.front()) > Soundness::InDoubt) {
        return ranking;
    }
    ranking.best = ranking.order.front();
    std::vector<LayoutDesign> rivals = designsOfAllLayouts(comparison);
    std::erase_if(rivals, [&](LayoutDesign rival) {
        return soundnessOf(verdicts, rival) != soundnessOf(verdicts, *ranking.best);
    });
    ranking.jointFront = jointFrontOf(comparison, std::move(rivals));
    return ranking;
}

std::string describeRanking(const LayoutComparison& comparison, const LayoutVerdicts& verdicts,
                            const LayoutRanking& ranking) {
    const auto leaderIs = [&](Soundness soundness) {
        return !ranking.order.empty() && soundnessOf(verdicts, ranking.order.front()) == soundness;
    };
    std::string text = "No layout has a design that meets every limit.";
    if (ranking.best) {
        text = describeBest(comparison, verdicts, *ranking.best);
    } else if (leaderIs(Soundness::Unknown)) {
        text = "The designs have not been checked yet.";
    } else if (leaderIs(Soundness::Fails)) {
        text = "Every design fails.";
    }
    const auto settled = std::ranges::count_if(comparison.layouts, isSettled);
    if (settled < countOf(comparison.layouts)) {
        text += fmt::format(" Finished so far: {} of {}.", settled,
                            counted(countOf(comparison.layouts), "layout"));
    }
    return text;
}

std::string remarksOn(const LayoutComparison& comparison, const LayoutVerdicts& verdicts,
                      LayoutDesign place) {
    const Layout& layout = comparison.layouts[place.layout];
    if (place.design == kNone) {
        return isSettled(layout) ? layout.fault : "Not finished.";
    }
    std::vector<std::string> remarks;
    if (!isSettled(layout)) {
        remarks.emplace_back("Not finished, so it may yet do better.");
    }
    if (const auto lighter =
            passedOver(comparison, verdicts, designsOfLayout(comparison, place.layout), place)) {
        remarks.push_back(fmt::format("Its design {}, at {}, {}.", lighter->design + 1,
                                      weightText(comparison, *lighter), shortcomingOf(verdicts, *lighter)));
    }
    if (const std::string restraints = remarkOnRestraints(*layout.run.model); !restraints.empty()) {
        remarks.push_back(restraints);
    }
    // Joints cost steel, so a layout that is spared their check has an advantage.
    if (const int separate = separateJointsOf(layout); separate > 0) {
        remarks.push_back(fmt::format("{} to be designed separately.", counted(separate, "joint")));
    }
    if (!checksJoints(layout) && std::ranges::any_of(comparison.layouts, checksJoints)) {
        remarks.emplace_back("Its joints are not checked, as those of the others are.");
    }
    return fmt::format("{}", fmt::join(remarks, " "));
}

} // namespace trussfront
