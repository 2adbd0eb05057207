#include <fmt/format.h>
#include <QRegularExpression>
#include <set>
#include "core/model/design.h"
#include "core/model/editing/point_index.h"
#include "core/model/objectives.h"
#include "core/model/setup/quantity_text.h"
#include "core/model/setup/span.h"
#include "core/text.h"
#include "ui/panels/records/column_makers.h"
#include "ui/panels/tables/project_records.h"
#include "ui/qt_text.h"

namespace trussfront {
namespace {

template <typename Field>
Column gaugeNodesColumn(Field gauge) {
    return Column{.title = "At nodes",
                  .get =
                      [=](const Project& project, int row) {
                          const Gauge& own = gauge(project, row);
                          return own.allNodes ? Cell() : Cell(nodeListText(project, own.nodes));
                      },
                  .set =
                      [=](Project& project, int row, const Cell& cell) {
                          Gauge& own = gauge(project, row);
                          own.allNodes = textIn(cell).empty() || sameWord(textIn(cell), "all");
                          own.nodes =
                              own.allNodes ? std::vector<int>() : parseNodeList(project, textIn(cell));
                      }}
        .blankMeans("all")
        .explained("Type their ids, or select them in the view and choose “Use selection”");
}

template <typename Field>
Column gaugeAxesColumn(const Project& project, Field gauge) {
    return axesColumn(
               "Along", project.dimensions, [=](const Project& p, int row) { return gauge(p, row).axes; },
               [=](Project& p, int row, Axes axes) { gauge(p, row).axes = axes; })
        .explained("The largest movement along any of these axes counts");
}

/// "Snow or Wind", as gaugedCaseNames() has it. Commas and semicolons part names too.
void setGaugeCases(const Project& project, Gauge& gauge, const std::string& text) {
    static const QRegularExpression kBetweenNames(R"(\s+or\s+|\s*[,;]\s*)");
    const bool isOneName =
        indexOfId(project.loadCases, text) != kNone || indexOfId(project.combinations, text) != kNone;
    std::set<int> loadCases;
    std::set<int> combinations;
    for (const QString& name :
         isOneName ? QStringList{toQt(text)} : toQt(text).split(kBetweenNames, Qt::SkipEmptyParts)) {
        if (const int combination = indexOfId(project.combinations, name.toStdString());
            combination != kNone) {
            combinations.insert(combination);
        } else {
            loadCases.insert(requireId(project.loadCases, ObjectKind::LoadCase, name.toStdString()));
        }
    }
    gauge.loadCases.assign(loadCases.begin(), loadCases.end());
    gauge.combinations.assign(combinations.begin(), combinations.end());
}

/// Each case alone and, once some are named, those together with one more load case.
Words gaugeCaseChoices(const Project& project, const Gauge& gauge) {
    Words choices = idsOf(project.loadCases);
    const std::size_t named = gauge.loadCases.size() + gauge.combinations.size();
    if (named > 1) {
        choices.push_back(gaugedCaseNames(gauge, project));
    }
    for (int c = 0; named > 0 && c < countOf(project.loadCases); ++c) {
        if (std::ranges::count(gauge.loadCases, c) == 0) {
            choices.push_back(
                fmt::format("{} or {}", gaugedCaseNames(gauge, project), project.loadCases[c].id));
        }
    }
    std::ranges::copy(idsOf(project.combinations), std::back_inserter(choices));
    return choices;
}

template <typename Field>
Column gaugeCasesColumn(Field gauge) {
    Column column{.title = "Under", .kind = Column::Kind::Choice, .takesNew = true};
    column.get = [=](const Project& project, int row) {
        const std::string names = gaugedCaseNames(gauge(project, row), project);
        return names.empty() ? Cell() : Cell(names);
    };
    column.set = [=](Project& p, int row, const Cell& cell) {
        setGaugeCases(p, gauge(p, row), textIn(cell));
    };
    column.choices = [=](const Project& p, int row) { return gaugeCaseChoices(p, gauge(p, row)); };
    return std::move(column)
        .blankMeans("service cases")
        .explained("The load cases or combinations in which it is measured");
}

template <typename Field>
Column gaugeResultantColumn(Field gauge) {
    return checkColumn(
               "Resultant", [=](auto& p, int row) -> auto& { return gauge(p, row).resultant; })
        .explained("The length of the movement over these axes counts, and not its largest component");
}

Column fabricationColumn(const Project& shown, const QString& title, double FabricationCosts::*amount) {
    Column column =
        sparseColumn(
            title, Quantity::Number, [amount](auto& p, int) -> auto& { return p.costs.*amount; })
            .onlyIf([](const Project& p, int row) { return p.objectives[row].type == ObjectiveType::Cost; })
            .explained("Added to the cost of the material, in the same currency");
    column.isRare = findObjective(shown, ObjectiveType::Cost) == kNone;
    return column;
}

/// The same limit as a share of the span.
template <typename Field>
Column spanRatioColumn(const Project& shown, Field limit) {
    const double span = referenceSpan(shown);
    const auto get = [=](const Project& p, int row) { return Cell(spanRatioText(limit(p, row), span)); };
    const auto set = [=](Project& project, int row, const Cell& cell) {
        const bool isBare = textIn(cell).find('/') == std::string::npos;
        limit(project, row) = parseDisplacementLimit((isBare ? "L/" : "") + textIn(cell), project);
    };
    const QString length = toQt(formatQuantity(span, Quantity::Length, shown.units));
    return Column{
        .title = span > 0 ? QString("With L = %1").arg(length) : QString("Ratio"), .get = get, .set = set}
        .explained("L is the span between supports, or the length or height of a cantilever");
}

void appendObjective(Project& project) {
    for (const auto type : {ObjectiveType::Mass, ObjectiveType::Displacement, ObjectiveType::Sections}) {
        if (findObjective(project, type) == kNone) {
            project.objectives.push_back({type});
            return;
        }
    }
    project.objectives.emplace_back(); // One too many, which validation refuses in plain words.
}

/// A 300th of the truss's size, as deflection limits usually are.
void appendDisplacementLimit(Project& project) {
    const Extent extent = extentOf(nodePositions(project));
    const Vec3 size = extent.high - extent.low;
    const double scale = displayUnit(Quantity::Displacement, project.units).scale;
    const double shown = roundToDigits(std::max({size.x, size.y, size.z}) / 300 * scale, 2);
    project.limits.displacement.push_back({.max = roundToDigits((shown > 0 ? shown : 1) / scale)});
}

} // namespace

Records objectiveRecords(const Project& project) {
    const auto gauge = fieldOf(&Project::objectives, &Objective::gauge);
    const auto is = [](ObjectiveType type) {
        return [type](const Project& p, int row) { return p.objectives[row].type == type; };
    };
    // In the order of the enum.
    const Words types{"least mass",      "least volume",       "least cost",        "least compliance",
                      "fewest sections", "least displacement", "highest frequency", "least carbon"};
    Records records{
        .noun = "objective",
        .count = countOf(project.objectives),
        .columns = {enumColumn("Objective", types, fieldOf(&Project::objectives, &Objective::type)),
                    gaugeNodesColumn(gauge).onlyIf(is(ObjectiveType::Displacement)),
                    gaugeAxesColumn(project, gauge).onlyIf(is(ObjectiveType::Displacement)),
                    gaugeCasesColumn(gauge).onlyIf(is(ObjectiveType::Displacement)),
                    gaugeResultantColumn(gauge).onlyIf(is(ObjectiveType::Displacement)),
                    numberColumn("Mode", Quantity::Number, fieldOf(&Project::objectives, &Objective::mode))
                        .onlyIf(is(ObjectiveType::Frequency)),
                    fabricationColumn(project, "Each member", &FabricationCosts::member),
                    fabricationColumn(project, "Each joint", &FabricationCosts::joint)},
        .remove = erasingFrom(&Project::objectives),
        .emptyText = "One objective gives the best design; two or three give a front to choose from."};
    if (records.count < kMaxObjectives) {
        records.append = appending(appendObjective);
    }
    return records;
}

Records displacementLimitRecords(const Project& project) {
    const auto limits = [](auto& p) -> auto& {
        return p.limits.displacement;
    };
    const auto gauge = fieldOf(limits, &DisplacementLimit::gauge);
    const auto most = fieldOf(limits, &DisplacementLimit::max);
    Column atMost = numberColumn("At most", Quantity::Displacement, most)
                        .explained("A length, or a share of the span such as L/250");
    atMost.parse = parseDisplacementLimit;
    return {
        .noun = "displacement limit",
        .count = countOf(limits(project)),
        .columns = {atMost, spanRatioColumn(project, most), gaugeNodesColumn(gauge),
                    gaugeAxesColumn(project, gauge), gaugeCasesColumn(gauge), gaugeResultantColumn(gauge)},
        .append = appending(appendDisplacementLimit),
        .remove = erasingFrom(limits),
        .emptyText = "No limit on displacement. Type one, such as L/250."};
}

Records frequencyLimitRecords(const Project& project) {
    const auto limits = [](auto& p) -> auto& {
        return p.limits.frequency;
    };
    return {.noun = "frequency limit",
            .count = countOf(limits(project)),
            .columns =
                {sparseColumn("At least", Quantity::Frequency, fieldOf(limits, &FrequencyLimit::min))
                     .blankMeans("no limit"),
                 numberColumn("Mode", Quantity::Number, fieldOf(limits, &FrequencyLimit::mode)).namingRow(),
                 numberColumn("At most", Quantity::Frequency, fieldOf(limits, &FrequencyLimit::max))
                     .blankMeans("no limit")},
            .append = appending([=](Project& p) {
                limits(p).push_back({.mode = limits(p).empty() ? 1 : limits(p).back().mode + 1});
            }),
            .remove = erasingFrom(limits),
            .finish =
                [=, before = countOf(limits(project))](Project& p) {
                    // Only a new row that was given neither bound needs one to start with.
                    constexpr double kUsualLeast = 5;
                    for (int row = before; row < countOf(limits(p)); ++row) {
                        if (FrequencyLimit& limit = limits(p)[row]; limit.min == 0 && !limit.max) {
                            limit.min = kUsualLeast;
                        }
                    }
                },
            .emptyText =
                "No limit on natural frequency. What vibrates with the truss is a mass on a node, or a load "
                "case that counts as mass."};
}

} // namespace trussfront
