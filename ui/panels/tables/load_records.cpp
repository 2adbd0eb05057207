#include <memory>
#include <set>

#include "core/model/design.h"
#include "core/model/objectives.h"
#include "core/model/setup/combination_presets.h"
#include "core/model/setup/load_kinds.h"
#include "core/model/setup/load_text.h"
#include "core/model/setup/starting_objects.h"
#include "core/text.h"
#include "ui/panels/records/column_makers.h"
#include "ui/panels/tables/project_records.h"
#include "ui/qt_text.h"

namespace trussfront {
namespace {

/// The rows of a list whose entries each act on one node or member, which is their field `target`.
template <typename List, typename Entry, typename Target>
Records actionRecords(const Project& project, const QString& noun, List list, int Entry::*target,
                      std::vector<Target> Project::*targets) {
    constexpr bool kOnNodes = std::is_same_v<Target, Node>;
    constexpr ObjectKind kKind = kOnNodes ? ObjectKind::Node : ObjectKind::Member;
    const auto add = [=](Project& p, int index) { list(p).emplace_back().*target = index; };
    return {.noun = noun,
            .count = countOf(list(project)),
            .columns = {referenceColumn(kOnNodes ? "Node" : "Member", kKind, targets, fieldOf(list, target))
                            .namingRow()},
            .append = appending([=](Project& p) {
                if ((p.*targets).empty()) {
                    throw InputError("draw the truss first");
                }
                add(p, 0);
            }),
            .appendFor =
                [=](Project& p, const Selection& selection) {
                    const std::vector<int>& selected = kOnNodes ? selection.nodes : selection.members;
                    std::set<int> wanting(selected.begin(), selected.end());
                    for (const Entry& entry : list(p)) {
                        wanting.erase(entry.*target);
                    }
                    std::ranges::for_each(wanting, [&](int index) { add(p, index); });
                },
            .objectOf =
                [=](const Project& p, int row) {
                    return ObjectRef{kKind, list(p)[row].*target};
                },
            .remove = erasingFrom(list)};
}

template <typename Field>
void addComponents(Records& records, int dimensions, const QString& prefix, Quantity quantity, Field field) {
    for (int axis = 0; axis < dimensions; ++axis) {
        const bool up = axis == dimensions - 1;
        records.columns.push_back(sparseColumn(prefix + axisLetter(axis), quantity, componentOf(field, axis))
                                      .explained(up ? "Downward is negative" : ""));
    }
}

Records withoutLoadCase(const QString& noun) {
    return {.noun = noun, .emptyText = "Add a load case first."};
}

Column factorColumn(const Project& shown, int loadCase) {
    const auto get = [loadCase](const Project& project, int row) {
        const auto& factors = project.combinations[row].factors;
        const auto found = std::ranges::find(factors, loadCase, &CaseFactor::loadCase);
        return found == factors.end() ? Cell() : Cell(found->factor);
    };
    const auto set = [loadCase](Project& project, int row, const Cell& cell) {
        auto& factors = project.combinations[row].factors;
        std::erase_if(factors, [&](const CaseFactor& term) { return term.loadCase == loadCase; });
        if (const auto factor = numberIn(cell)) {
            factors.push_back({loadCase, *factor});
            std::ranges::sort(factors, {}, &CaseFactor::loadCase);
        }
    };
    const QString id = toQt(shown.loadCases[loadCase].id);
    return Column{"× " + id, Column::Kind::Number, Quantity::Number, get, set}.blankMeans("").explained(
        "The factor on load case " + id);
}

Column massFactorColumn(const Project& shown) {
    Column column =
        sparseColumn("As mass", Quantity::Number, fieldOf(&Project::loadCases, &LoadCase::massFactor))
            .blankMeans("none")
            .explained("The share of its downward loads that vibrates with the truss: 1 for dead load");
    column.isRare = modesNeeded(shown) == 0;
    return column;
}

Column loadKindColumn() {
    Words titles;
    for (const LoadKind kind : kLoadKindsInOrder) {
        titles.push_back(lowerCase(loadKindTitle(kind)));
    }
    const auto get = [](const Project& project, int row) {
        const std::optional<LoadKind> kind = evidentLoadKind(project.loadCases[row]);
        return kind
                   ? static_cast<int>(std::ranges::find(kLoadKindsInOrder, *kind) - kLoadKindsInOrder.begin())
                   : kNone;
    };
    const auto set = [](Project& project, int row, int word) {
        project.loadCases[row].kind =
            word == kNone ? std::nullopt : std::optional(kLoadKindsInOrder.at(word));
    };
    return wordColumn("Kind", titles, get, set)
        .blankMeans("not said")
        .explained(
            "Decides its factors in the code’s combinations. Until you choose, it follows the case’s name");
}

} // namespace

Records loadCaseRecords(const Project& project) {
    return {
        .noun = "load case",
        .count = countOf(project.loadCases),
        .columns = {keepingCombinations(idColumn("Case", &Project::loadCases)),
                    keepingCombinations(
                        sparseColumn("Self-weight", Quantity::Number,
                                     fieldOf(&Project::loadCases, &LoadCase::selfWeight))
                            .blankMeans("none")
                            .explained("The factor on the members’ own weight, which follows the design")),
                    keepingCombinations(loadKindColumn()), massFactorColumn(project)},
        .append = appending(addCombinedLoadCase),
        .objectOf = rowsAre(ObjectKind::LoadCase)};
}

Records loadRecords(const Project& project, int loadCase) {
    if (loadCase == kNone) {
        return withoutLoadCase("load");
    }
    const auto loads = [loadCase](auto& p) -> auto& {
        return p.loadCases[loadCase].loads;
    };
    Records records = actionRecords(project, "load", loads, &Load::node, &Project::nodes);
    addComponents(records, project.dimensions, "F", Quantity::Force, fieldOf(loads, &Load::force));
    records.emptyText = "Use the Load tool, or select nodes and choose Add. Downward is negative.";
    return records;
}

Records settlementRecords(const Project& project, int loadCase) {
    if (loadCase == kNone) {
        return withoutLoadCase("settlement");
    }
    const auto moves = [loadCase](auto& p) -> auto& {
        return p.loadCases[loadCase].settlements;
    };
    Records records = actionRecords(project, "settlement", moves, &Settlement::node, &Project::nodes);
    addComponents(records, project.dimensions, "Δ", Quantity::Displacement,
                  fieldOf(moves, &Settlement::move));
    records.emptyText = "To move a support, select it and choose Add.";
    return records;
}

Records temperatureRecords(const Project& project, int loadCase) {
    if (loadCase == kNone) {
        return withoutLoadCase("temperature change");
    }
    const auto changes = [loadCase](auto& p) -> auto& {
        return p.loadCases[loadCase].temperatures;
    };
    Records records =
        actionRecords(project, "temperature change", changes, &TemperatureChange::member, &Project::members);
    records.columns.push_back(
        numberColumn("Change (°C)", Quantity::Number, fieldOf(changes, &TemperatureChange::change))
            .explained("Other degrees will do, if the material’s expansion is in the same"));
    records.emptyText = "To warm or cool members, select them and choose Add. The presets expand per °C.";
    return records;
}

Records misfitRecords(const Project& project, int loadCase) {
    if (loadCase == kNone) {
        return withoutLoadCase("misfit");
    }
    const auto misfits = [loadCase](auto& p) -> auto& {
        return p.loadCases[loadCase].misfits;
    };
    const auto positions = std::make_shared<const std::vector<Vec3>>(nodePositions(project));
    const auto stiffness = [=](const Project& p, int row) {
        return axialStiffness(p, misfits(p)[row].member, *positions);
    };
    const auto getPretension = [=](const Project& p, int row) {
        return Cell(0 - misfits(p)[row].excess * stiffness(p, row));
    };
    const auto setPretension = [=](Project& p, int row, const Cell& cell) {
        if (stiffness(p, row) == 0) {
            throw InputError("the member has no size or no length to be pretensioned with");
        }
        misfits(p)[row].excess = 0 - std::get<double>(cell) / stiffness(p, row);
    };
    Records records = actionRecords(project, "misfit", misfits, &Misfit::member, &Project::members);
    records.columns.push_back(
        numberColumn("Too long by", Quantity::Displacement, fieldOf(misfits, &Misfit::excess))
            .explained("Negative where it is made too short, which pretensions it"));
    records.columns.push_back(
        Column{"Pretension", Column::Kind::Number, Quantity::Force, getPretension, setPretension}.explained(
            "The same as a force, for the member’s present size between ends that cannot move. The length is "
            "what is kept"));
    records.emptyText = "For a lack of fit or a pretension, select the members and choose Add.";
    return records;
}

Records combinationRecords(const Project& project) {
    Records records{
        .noun = "combination",
        .count = countOf(project.combinations),
        .columns = {idColumn("Combination", &Project::combinations),
                    enumColumn("Use", {"strength", "service", "both"},
                               fieldOf(&Project::combinations, &Combination::use))
                        .explained(
                            "Strength combinations check the members; service ones, the displacements")},
        .append = appending(addCombination),
        .objectOf = rowsAre(ObjectKind::Combination),
        .emptyText = "With no combinations, each load case is checked alone and unfactored."};
    for (int c = 0; c < countOf(project.loadCases); ++c) {
        records.columns.push_back(factorColumn(project, c));
    }
    return records;
}

} // namespace trussfront
