#include "core/design/layouts/layout_plan.h"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <algorithm>
#include <numeric>
#include <set>

#include "core/design/brief_project.h"
#include "core/model/diagnostic.h"
#include "core/model/setup/ids.h"
#include "core/model/templates/from_brief.h"
#include "core/model/validation.h"
#include "core/text.h"
#include "core/workers.h"

namespace trussfront {
namespace {

// A dozen layouts show the trend, and can still be told apart on a chart.
constexpr int kUsualTypes = 3;
constexpr int kUsualBayCounts = 4;
constexpr int kFewestUsualBays = 4; // Every type can be drawn with so many.

const Brief& requireBrief(const Project& project) {
    if (!project.brief) {
        throw InputError(R"(layouts are made from a "brief", and this project has none)");
    }
    return *project.brief;
}

std::vector<const TrussTemplate*> templatesChosen(const Brief& brief, const std::vector<std::string>& types) {
    const std::vector<const TrussTemplate*> suitable = alternativesFor(brief);
    std::vector<const TrussTemplate*> chosen;
    for (const std::string& type : types) {
        const TrussTemplate* kind = &templateWithKey(type);
        if (std::ranges::count(suitable, kind) == 0) {
            std::vector<std::string_view> keys(suitable.size());
            std::ranges::transform(suitable, keys.begin(), &TrussTemplate::key);
            throw InputError(fmt::format(R"("{}" does not answer this brief. Choose from {})", kind->key,
                                         fmt::join(keys, ", ")));
        }
        if (std::ranges::count(chosen, kind) == 0) {
            chosen.push_back(kind);
        }
    }
    return chosen;
}

/// A step that keeps nodes at the restraints, as a layout that loses one is far heavier. Otherwise 2, since a
/// ridge and some types need an even number.
int usualBayStep(const Brief& brief, int ownBays) {
    const int lengths = brief.restrainedLengths;
    if (lengths <= 2 || ownBays % lengths != 0) {
        return 2;
    }
    return allowsBays(brief, ownBays + lengths) ? lengths : std::lcm(2, lengths);
}

/// The namesakes in `to` of some of `from`. Empty where one has none.
template <typename Case>
std::optional<std::vector<int>> sameCasesIn(const std::vector<Case>& to, const std::vector<Case>& from,
                                            std::vector<int> indices) {
    for (int& index : indices) {
        index = indexOfId(to, from[index].id);
    }
    return std::ranges::count(indices, kNone) == 0 ? std::optional(indices) : std::nullopt;
}

/// A layout has other nodes than the project, so the gauge is over all of them. It keeps its cases where the
/// brief has them too.
Gauge gaugeForLayout(const Gauge& gauge, const Project& project, const Project& model) {
    Gauge carried{.axes = gauge.axes, .resultant = gauge.resultant};
    if (project.dimensions != model.dimensions) {
        // Up is y in a plane and z in space. A plane truss has nothing across it.
        carried.axes = {gauge.axes[0], gauge.axes[project.dimensions - 1],
                        gauge.axes[project.dimensions - 1]};
    }
    const auto loadCases = sameCasesIn(model.loadCases, project.loadCases, gauge.loadCases);
    const auto combinations = sameCasesIn(model.combinations, project.combinations, gauge.combinations);
    if (loadCases && combinations) {
        carried.loadCases = *loadCases;
        carried.combinations = *combinations;
    }
    return carried;
}

/// The first objective ranks the layouts. Where the project has none that can, it is the mass.
void carryObjectives(const Project& project, Project& model) {
    if (project.objectives.empty()) {
        return;
    }
    model.objectives = project.objectives;
    for (Objective& objective : model.objectives) {
        if (objective.type == ObjectiveType::Displacement) {
            objective.gauge = gaugeForLayout(objective.gauge, project, model);
        }
    }
    const auto ranking = std::ranges::find_if(model.objectives, ranksLayouts);
    if (ranking != model.objectives.end()) {
        std::rotate(model.objectives.begin(), ranking, ranking + 1);
    } else {
        model.objectives.insert(model.objectives.begin(), {.type = ObjectiveType::Mass});
        model.objectives.resize(std::min(countOf(model.objectives), kMaxObjectives));
    }
}

/// Cost and carbon mean what the project's prices and factors make them.
void carryRates(const Project& project, Project& model) {
    model.costs = project.costs;
    for (Material& material : model.materials) {
        if (const int m = indexOfId(project.materials, material.id); m != kNone) {
            material.cost = project.materials[m].cost;
            material.carbon = project.materials[m].carbon;
            material.carbonSource = project.materials[m].carbonSource;
        }
    }
}

void makeModelOf(Layout& layout, Brief brief, const Project& project) {
    brief.type = layout.type;
    brief.bays = layout.bays;
    try {
        Project model = startFromBrief(brief, project.units);
        model.optimizer = project.optimizer;
        carryObjectives(project, model);
        carryRates(project, model);
        throwOnError(validate(model));
        throwOnError(checkAnalysable(model));
        throwOnError(checkOptimizable(model));
        layout.run = {.model = std::make_shared<const Project>(std::move(model)),
                      .stopReason = StopReason::Stopped};
    } catch (const InputError& error) {
        layout.fault = faultSentence("It cannot be made", error.what());
    }
}

} // namespace

std::vector<int> bayRange(int least, int most, int step) {
    std::vector<int> counts;
    for (int bays = least; bays <= most; bays += step) {
        counts.push_back(bays);
    }
    return counts;
}

bool ranksLayouts(const Objective& objective) {
    return objective.type == ObjectiveType::Mass || objective.type == ObjectiveType::Volume ||
           objective.type == ObjectiveType::Cost || objective.type == ObjectiveType::Carbon;
}

Project projectOfBareBrief(const Project& bare) {
    Project model = startFromBrief(requireBrief(bare), bare.units);
    const std::optional<double> usualReach = model.optimizer.reach;
    model.optimizer = bare.optimizer;
    if (!model.optimizer.reach) {
        model.optimizer.reach = usualReach;
    }
    if (!bare.title.empty()) {
        model.title = bare.title;
    }
    model.notes = std::string(trimmed(bare.notes + "\n" + model.notes));
    model.titleBlock = bare.titleBlock;
    model.leftOut = bare.leftOut;
    model.unknown = bare.unknown;
    carryObjectives(bare, model);
    carryRates(bare, model);
    return model;
}

LayoutChoice usualLayoutChoice(const Project& project) {
    const Brief brief = completeBrief(requireBrief(project), project.units);
    LayoutChoice choice{.types = {brief.type}};
    for (const TrussTemplate* kind : alternativesFor(brief)) {
        if (kind->key != brief.type && countOf(choice.types) < kUsualTypes) {
            choice.types.emplace_back(kind->key);
        }
    }
    const int own = baysOf(brief, project.units);
    const int step = usualBayStep(brief, own);
    int least = own;
    while (least > own - kUsualBayCounts / 2 * step && least - step >= kFewestUsualBays) {
        least -= step;
    }
    choice.bays = bayRange(least, std::min(least + (kUsualBayCounts - 1) * step, kMostLayoutBays), step);
    return choice;
}

LayoutComparison planLayouts(const Project& project, const LayoutChoice& choice,
                             const StudyControl& control) {
    LayoutComparison comparison{project.units, completeBrief(requireBrief(project), project.units)};
    const std::vector<const TrussTemplate*> kinds = templatesChosen(comparison.brief, choice.types);
    const std::set<int> bayCounts(choice.bays.begin(), choice.bays.end());
    const int count = countOf(kinds) * countOf(bayCounts);
    if (count < 1 || count > kMostLayouts) {
        throw InputError(fmt::format("{} and {} of bays make {} layouts. Choose from 1 to {}",
                                     counted(countOf(kinds), "type"), counted(countOf(bayCounts), "number"),
                                     count, kMostLayouts));
    }
    for (const TrussTemplate* kind : kinds) {
        for (const int bays : bayCounts) {
            comparison.layouts.push_back({std::string(kind->key), std::string(kind->title), bays});
        }
    }
    Workers(control.threads).forEach(count, [&](int index, int /*worker*/) {
        Layout& layout = comparison.layouts[index];
        if (control.stop.stop_requested()) {
            layout.fault = "The comparison was stopped before it was made.";
        } else {
            makeModelOf(layout, comparison.brief, project);
        }
    });
    return comparison;
}

void keepEarlierResults(LayoutComparison& planned, const LayoutComparison& earlier) {
    for (Layout& layout : planned.layouts) {
        const auto isSame = [&](const Layout& old) {
            return old.run.model && layout.run.model && *old.run.model == *layout.run.model;
        };
        if (const auto old = std::ranges::find_if(earlier.layouts, isSame); old != earlier.layouts.end()) {
            layout = *old;
        }
    }
}

} // namespace trussfront
