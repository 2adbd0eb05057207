#include <algorithm>
#include <cmath>
#include <memory>

#include "core/model/design.h"
#include "core/model/setup/load_text.h"
#include "core/model/setup/quantity_text.h"
#include "core/text.h"
#include "ui/panels/records/column_makers.h"
#include "ui/panels/tables/project_records.h"

// Line loads and pressures as they were entered. `Field` gives a row's LineLoad or AreaLoad.

namespace trussfront {
namespace {

constexpr std::string_view kSpacingWord = "spacing";

/// A negative size turns the load round.
template <typename Spread>
void setLoadSize(Spread& load, double size) {
    load.value = load.value > 0 ? size : -size;
}

std::string typedQuantity(double value, Quantity quantity, const Units& units) {
    return editableText(value, quantity, units, 6) + " " + displayUnit(quantity, units).symbol;
}

template <typename Field>
Column wayColumn(const std::vector<LoadWay>& ways, Field field) {
    Words words(ways.size());
    std::ranges::transform(ways, words.begin(), &LoadWay::words);
    const auto get = [=](const Project& p, int row) {
        return wayOf(ways, field(p, row).direction, field(p, row).value);
    };
    const auto set = [=](Project& project, int row, int word) {
        auto& load = field(project, row);
        load.direction = ways[word].direction;
        load.value = ways[word].sign * std::abs(load.value);
        load.projected = load.projected && load.direction != LoadDirection::Normal;
    };
    return wordColumn("Acting", words, get, set)
        .explained("Onto and off are square to the surface: pressure and suction");
}

template <typename Field>
Column projectedColumn(Field field) {
    return checkColumn(
               "On plan", [=](auto& p, int row) -> auto& { return field(p, row).projected; })
        .onlyIf([=](const Project& p, int row) { return field(p, row).direction != LoadDirection::Normal; })
        .explained(
            "By the length or area that is seen along the load: on plan for snow, on elevation for a "
            "sideways load");
}

template <typename Field>
Column totalColumn(const Project& shown, Field field) {
    const auto positions = std::make_shared<const std::vector<Vec3>>(nodePositions(shown));
    Column column = shownNumber("Total", Quantity::Force, [=](const Project& p, int row) {
                        return Cell(norm(totalOf(p, field(p, row), *positions)));
                    }).explained("The size of the resultant, in the present shape");
    column.digits = 4;
    return column;
}

/// Its unit is in each cell, since it is a pressure only where the load has a width.
template <typename Field>
Column lineIntensityColumn(Field field) {
    const auto get = [=](const Project& p, int row) {
        return Cell(typedQuantity(std::abs(field(p, row).value), quantityOf(field(p, row)), p.units));
    };
    const auto set = [=](Project& project, int row, const Cell& cell) {
        LineLoad& load = field(project, row);
        try {
            setLoadSize(load, parseQuantity(textIn(cell), quantityOf(load), project.units));
        } catch (const InputError& error) {
            throw InputError(
                std::string(error.what()) +
                ". A load with a width is a pressure, and one without is a force for each length");
        }
    };
    return {.title = "Load", .get = get, .set = set};
}

/// Giving a load its first width, or taking that away, leaves its force as it is.
template <typename Field>
Column widthColumn(Field field) {
    const auto get = [=](const Project& p, int row) {
        const LineLoad& load = field(p, row);
        if (load.overSpacing) {
            return Cell(std::string(kSpacingWord));
        }
        return load.width ? Cell(typedQuantity(*load.width, Quantity::Length, p.units)) : Cell();
    };
    const auto set = [=](Project& project, int row, const Cell& cell) {
        LineLoad& load = field(project, row);
        const std::optional<double> before = load.overSpacing ? project.spacing : load.width;
        load.overSpacing = sameWord(textIn(cell), kSpacingWord);
        load.width.reset();
        if (!load.overSpacing && !textIn(cell).empty() && textIn(cell) != "none") {
            load.width = parseQuantity(textIn(cell), Quantity::Length, project.units);
        }
        const std::optional<double> after = load.overSpacing ? project.spacing : load.width;
        if (before.has_value() != after.has_value() && after.value_or(1) > 0) {
            load.value = roundToDigits(load.value * before.value_or(1) / after.value_or(1));
        }
    };
    return Column{.title = "× Width", .get = get, .set = set}.blankMeans("none").explained(
        "A length, or “spacing”. With one, the load is a pressure");
}

} // namespace

Records lineLoadRecords(const Project& project, int loadCase) {
    if (loadCase == kNone) {
        return {.noun = "line load", .emptyText = "Add a load case first."};
    }
    const auto loads = [loadCase](auto& p) -> auto& {
        return p.loadCases[loadCase].lineLoads;
    };
    const auto load = [loads](auto& p, int row) -> auto& {
        return loads(p)[row];
    };
    const auto add = [=](Project& p, std::vector<int> members) {
        const LoadWay down = lineLoadWays(p.dimensions).front();
        loads(p).push_back(
            {std::move(members), -parseQuantity("1", Quantity::ForcePerLength, p.units), down.direction});
    };
    const Column members{
        .title = "On members",
        .get = [=](const Project& p, int row) { return Cell(memberIdsText(p, load(p, row).members)); },
        .set = [=](Project& p, int row,
                   const Cell& cell) { load(p, row).members = parseMemberList(p, textIn(cell)); }};
    return {.noun = "line load",
            .count = countOf(loads(project)),
            .columns = {lineIntensityColumn(load), widthColumn(load),
                        wayColumn(lineLoadWays(project.dimensions), load), projectedColumn(load),
                        totalColumn(project, load), members},
            .append = appending(
                [=](Project& p) { add(p, loads(p).empty() ? std::vector<int>() : loads(p).back().members); }),
            .appendFor =
                [=](Project& p, const Selection& selection) {
                    if (!selection.members.empty()) {
                        add(p, selection.members);
                    }
                },
            .remove = erasingFrom(loads),
            .partsOf = [=](const Project& p, int row) { return Selection{.members = load(p, row).members}; },
            .emptyText = "Select the members of a chord, and choose “Line load”."};
}

Records areaLoadRecords(const Project& project, int loadCase) {
    if (loadCase == kNone) {
        return {.noun = "pressure", .emptyText = "Add a load case first."};
    }
    const auto loads = [loadCase](auto& p) -> auto& {
        return p.loadCases[loadCase].areaLoads;
    };
    const auto load = [loads](auto& p, int row) -> auto& {
        return loads(p)[row];
    };
    const Column size{
        "Pressure", Column::Kind::Number, Quantity::Pressure,
        [=](const Project& p, int row) { return Cell(std::abs(load(p, row).value)); },
        [=](Project& p, int row, const Cell& cell) { setLoadSize(load(p, row), std::get<double>(cell)); }};
    const auto corners = [=](const Project& p, int row) {
        Selection selection;
        for (const std::vector<int>& panel : load(p, row).panels) {
            selection.nodes.insert(selection.nodes.end(), panel.begin(), panel.end());
        }
        return selection;
    };
    return {
        .noun = "pressure",
        .count = countOf(loads(project)),
        .columns = {size, wayColumn(areaLoadWays(), load), projectedColumn(load), totalColumn(project, load),
                    shownNumber(
                        "Panels", Quantity::Number,
                        [=](const Project& p, int row) { return cellOf(countOf(load(p, row).panels)); })},
        .remove = erasingFrom(loads),
        .partsOf = corners,
        .emptyText = "Select a face, or one of its members, and choose “Pressure”."};
}

} // namespace trussfront
