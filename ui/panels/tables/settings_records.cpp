#include <fmt/format.h>
#include <charconv>

#include "core/design/optimization.h"

#include "core/model/setup/starting_objects.h"

#include "ui/panels/records/column_makers.h"
#include "ui/panels/tables/project_records.h"

namespace trussfront {
namespace {

constexpr UnitPreset kUnitPresets[]{
    {"SI, metres", {LengthUnit::Metre, ForceUnit::Kilonewton, MassUnit::Kilogram}},
    {"SI, millimetres", {LengthUnit::Millimetre, ForceUnit::Newton, MassUnit::Kilogram}},
    {"US, feet", {LengthUnit::Foot, ForceUnit::Kip, MassUnit::Pound}},
    {"US, inches", {LengthUnit::Inch, ForceUnit::PoundForce, MassUnit::Pound}},
};

template <typename Member>
auto settingField(Member member) {
    return [member](auto& project, int) -> auto& {
        return project.optimizer.*member;
    };
}

int methodIndex(const Project& project) {
    const auto& all = methods();
    const auto found = std::ranges::find(all, project.optimizer.algorithm, &Method::name);
    return found == all.end() ? kNone : static_cast<int>(found - all.begin());
}

bool breeds(const Project& project, int /*row*/) {
    return methodIndex(project) == kNone || !methods()[methodIndex(project)].isSweep;
}

Column algorithmColumn() {
    Words titles;
    for (const Method& method : methods()) {
        titles.emplace_back(method.title);
    }
    return wordColumn(
        "Algorithm", titles, [](const Project& project, int) { return methodIndex(project); },
        [](Project& project, int, int word) { project.optimizer.algorithm = methods()[word].name; });
}

/// As text, since a double cannot hold every seed.
Column seedColumn() {
    return Column{
        .title = "Seed",
        .get = [](const Project& project, int) { return Cell(std::to_string(project.optimizer.seed)); },
        .set =
            [](Project& project, int, const Cell& cell) {
                const std::string text = textIn(cell);
                const char* end = text.data() + text.size();
                const auto read = std::from_chars(text.data(), end, project.optimizer.seed);
                if (read.ec != std::errc() || read.ptr != end) {
                    throw InputError(fmt::format(R"("{}" is not a whole number from 0 up)", text));
                }
            }}
        .explained("The same seed gives the same front");
}

Column unitPresetColumn() {
    Words names;
    for (const UnitPreset& preset : kUnitPresets) {
        names.emplace_back(preset.name);
    }
    const auto get = [](const Project& project, int) {
        const auto* found = std::ranges::find(kUnitPresets, project.units.length,
                                              [](const UnitPreset& preset) { return preset.units.length; });
        return found == std::end(kUnitPresets) ? kNone : static_cast<int>(found - std::begin(kUnitPresets));
    };
    return wordColumn("Units", names, get,
                      [](Project& p, int, int word) { switchUnits(p, kUnitPresets[word].units); })
        .explained("Switching converts the model, which stays physically the same");
}

template <typename Unit>
Column baseUnitColumn(const QString& title, std::span<const std::string_view> symbols, Unit Units::*unit) {
    return wordColumn(
        title, {symbols.begin(), symbols.end()},
        [unit](const Project& project, int) { return static_cast<int>(project.units.*unit); },
        [unit](Project& project, int, int word) {
            Units units = project.units;
            units.*unit = static_cast<Unit>(word);
            switchUnits(project, units);
        });
}

Column dimensionsColumn() {
    return wordColumn(
        "Truss", {"plane, 2D", "space, 3D"},
        [](const Project& project, int) { return project.dimensions - 2; },
        [](Project& project, int, int word) { switchDimensions(project, word + 2); });
}

} // namespace

std::span<const UnitPreset> unitPresets() {
    return kUnitPresets;
}

Records optimizerRecords(const Project& /*project*/) {
    const auto count = [](const QString& title, auto member, const QString& tip) {
        return numberColumn(title, Quantity::Number, settingField(member)).explained(tip);
    };
    Column cap = count("Most analyses", &OptimizerSettings::evaluations,
                       "Ends the search early. The refinement’s analyses do not count")
                     .blankMeans("no cap");
    cap.get = [](const Project& p, int) {
        return p.optimizer.evaluations == 0 ? Cell() : cellOf(p.optimizer.evaluations);
    };
    return {
        .noun = "optimizer settings",
        .count = 1,
        .columns = {
            algorithmColumn(),
            checkColumn("Refine", settingField(&OptimizerSettings::refine))
                .onlyIf(breeds)
                .explained("Polishes the designs with gradients. Without it the algorithm runs as published"),
            seedColumn(),
            count("Generations", &OptimizerSettings::generations, "The longest that the search goes on")
                .onlyIf(breeds),
            checkColumn("All generations", settingField(&OptimizerSettings::allGenerations))
                .onlyIf([](const Project& p, int row) { return breeds(p, row) && p.optimizer.refine; })
                .explained("The search goes on even once it has stopped adding to the refined front"),
            count("Reach", &OptimizerSettings::reach,
                  "The front ends at this many times the best first objective: 2 is twice the least mass")
                .blankMeans("whole front"),
            count("Front size", &OptimizerSettings::archive, "The most designs on the front"),
            std::move(cap),
            count("Active designs", &OptimizerSettings::active, "How many designs are cloned in a generation")
                .onlyIf(breeds),
            count("Clones", &OptimizerSettings::clones, "How many new designs a generation tries")
                .onlyIf(breeds),
            enumColumn(
                "Mass matrix", {"consistent", "lumped"}, [](auto& p, int) -> auto& { return p.massMatrix; })
                .explained("For vibration. Lumped puts half of each member at either end"),
        }};
}

Records generalRecords(const Project& project) {
    Column spacing = numberColumn(
                         "Spacing", Quantity::Length, [](auto& p, int) -> auto& { return p.spacing; })
                         .onlyIf([](const Project& p, int) { return p.dimensions == 2 || p.spacing; })
                         .explained("The distance between trusses, which turns a pressure into a line load");
    Column notes = textColumn(
        "Notes", [](auto& p, int) -> auto& { return p.notes; });
    notes.kind = Column::Kind::Paragraph;
    Records records{.noun = "project",
                    .count = 1,
                    .columns = {
                        textColumn(
                            "Title", [](auto& p, int) -> auto& { return p.title; })
                            .blankMeans("untitled"),
                        dimensionsColumn(),
                        spacing,
                        unitPresetColumn(),
                        baseUnitColumn("Length in", kLengthSymbols, &Units::length),
                        baseUnitColumn("Mass in", kMassSymbols, &Units::mass),
                        baseUnitColumn("Force in file", kForceSymbols, &Units::force)
                            .explained("The unit that the file is written in. The window shows kN or kip"),
                        notes,
                    }};
    // The units matter before the first node is drawn, and seldom after.
    for (Column& column : records.columns) {
        column.isTuckedAway =
            !project.nodes.empty() && column.title != "Title" && column.title != spacing.title;
    }
    return records;
}

} // namespace trussfront
