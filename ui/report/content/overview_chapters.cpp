#include <fmt/format.h>
#include <fmt/ranges.h>
#include <algorithm>
#include <cmath>

#include "core/analysis/checks/check_scope.h"
#include "core/analysis/checks/verdict.h"
#include "core/io/results/model_tables.h"
#include "core/io/results/result_text.h"
#include "core/model/objectives.h"
#include "core/model/setup/ids.h"
#include "ui/qt_text.h"
#include "ui/report/content/chapters.h"
#include "ui/report/figures/front_figure.h"
#include "ui/report/figures/truss_figures.h"

namespace trussfront {
namespace {

std::string resultWord(Verdict verdict) {
    constexpr std::array kWords{"UNSTABLE", "FAILS", "unchecked", "IN DOUBT", "passes"};
    return kWords[static_cast<std::size_t>(verdict)];
}

std::string governingWords(const ReportedDesign& design) {
    if (const auto collapse = describeCollapse(*design.project, design.analysis)) {
        return *collapse;
    }
    return describe(design.analysis.governing, *design.project);
}

ResultCell massAgainstOwn(const ReportedDesign& design, const ReportedDesign& own) {
    if (&design == &own || own.analysis.mass == 0) {
        return {};
    }
    return std::round(1000 * (design.analysis.mass / own.analysis.mass - 1)) / 10;
}

/// A row for each design: mass, the other objectives, displacement and the verdict.
ResultTable headlineTable(const ReportData& data) {
    const Project& project = data.project();
    const std::vector<SharedDesign> designs = data.withOwn();
    ResultTable table{"Designs", {{"Design"}}};
    for (const SharedDesign& design : designs) {
        table.rows.push_back({{design->chosen.name}, design->fails()});
    }
    const auto addColumn = [&](ResultColumn column, bool needsSolution, const auto& valueOf) {
        table.columns.push_back(std::move(column));
        for (int d = 0; d < countOf(designs); ++d) {
            const bool isKnown = !needsSolution || !designs[d]->analysis.mechanism;
            table.rows[d].cells.push_back(isKnown ? ResultCell(valueOf(*designs[d])) : ResultCell());
        }
    };
    addColumn(amountColumn("Mass", Quantity::Mass, project.units), false,
              [](const ReportedDesign& d) { return d.analysis.mass; });
    if (designs.size() > 1) {
        addColumn({"Against own (%)", ColumnKind::Amounts}, false,
                  [&](const ReportedDesign& d) { return massAgainstOwn(d, *data.own); });
    }
    for (int i = 0; i < countOf(project.objectives); ++i) {
        if (const Objective& objective = project.objectives[i]; objective.type != ObjectiveType::Mass) {
            addColumn(
                amountColumn(objectiveLabel(objective, project), objectiveQuantity(objective), project.units),
                true, [&](const ReportedDesign& d) { return d.analysis.objectives[i]; });
        }
    }
    if (findObjective(project, ObjectiveType::Displacement) == kNone &&
        std::ranges::any_of(data.own->analysis.cases, &CaseResult::service)) {
        addColumn(amountColumn("Displacement", Quantity::Displacement, project.units), true,
                  [](const ReportedDesign& d) { return largestDisplacement(d.analysis).demand; });
    }
    addColumn({"Utilization", ColumnKind::Utilization}, true,
              [](const ReportedDesign& d) { return d.analysis.governing.utilization; });
    addColumn({"Governed by"}, true, governingWords);
    addColumn({"Result"}, false, [](const ReportedDesign& d) { return resultWord(d.assessment.verdict); });
    return table;
}

/// A banner for each kind of warning, naming its designs.
void addWarningBanners(Chapter& chapter, const ReportData& data) {
    for (const std::string_view warning : {"NOT FEASIBLE", "COLLAPSES", "IN DOUBT"}) {
        std::vector<std::string_view> names;
        SharedDesign first;
        for (const SharedDesign& design : data.designs) {
            if (design->warning() == warning) {
                names.push_back(design->chosen.name);
                first = first ? first : design;
            }
        }
        if (!first) {
            continue;
        }
        std::string text = fmt::format("{}: {}.", warning, fmt::join(names, "; "));
        if (const std::vector<std::string>& doubts = first->assessment.doubts; !doubts.empty()) {
            text += " " + asSentence(doubts.front()).toStdString();
            if (doubts.size() > 1 || names.size() > 1) {
                text += " Each design's chapter has all its doubts.";
            }
        } else if (data.designs.size() == 1) {
            text = fmt::format("{}: {}", names.front(), verdictText(first->results()));
        }
        chapter.blocks.emplace_back(Banner{text, first->fails() ? Outcome::Fails : Outcome::Caution});
    }
}

void addSummaryBanners(Chapter& chapter, const ReportData& data) {
    addWarningBanners(chapter, data);
    if (data.request.modelHasChanged) {
        chapter.blocks.emplace_back(
            Banner{"The model has been changed since this run. The whole report, the own design included, is "
                   "of the model as it was when the run was made.",
                   Outcome::Caution});
    }
}

/// The pictures give way to the banners and the table, so that the summary keeps to one page.
void addSummaryPictures(Chapter& chapter, const ReportData& data, int banners) {
    const SharedDesign& first = data.designs.empty() ? data.own : data.designs.front();
    const double room = std::max(120.0, 560.0 - 36 * countOf(data.withOwn()) - 55 * banners);
    const double fitting = proportionsOf(*first) * kReportWidth + 30;
    const Figure truss = thumbnailFigure(first);
    if (data.front->empty() || data.project().objectives.size() < 2) {
        chapter.blocks.emplace_back(FigureRow{{truss}, std::min(room, fitting)});
    } else if (fitting < 0.45 * room) {
        addFigures(chapter, {{{truss}, fitting}, {{frontFigure(data, 1)}, room - fitting - 28}});
    } else {
        chapter.blocks.emplace_back(
            FigureRow{{truss, frontFigure(data, 1)}, std::min(room, std::max(320.0, fitting / 2))});
    }
}

/// The headline table turned on its side, with the sizes and shape below it.
ResultTable sideBySideTable(const ReportData& data) {
    const Project& project = data.project();
    const std::vector<SharedDesign> designs = data.withOwn();
    const ResultTable headline = headlineTable(data);
    ResultTable table{.title = "Side by side", .columns = {{""}}, .inOnePanel = true};
    for (const SharedDesign& design : designs) {
        table.columns.push_back({design->chosen.name, ColumnKind::Mixed});
    }
    const auto addRow = [&](const ResultColumn& heading, const auto& cellOf) {
        ResultRow& row = table.rows.emplace_back(ResultRow{{heading.heading}});
        for (int d = 0; d < countOf(designs); ++d) {
            const ResultCell cell = cellOf(d);
            const auto* number = std::get_if<double>(&cell);
            row.cells.push_back(number == nullptr ? cell : ResultCell(*number * heading.scale));
        }
    };
    for (int c = 1; c < countOf(headline.columns); ++c) {
        // What governs is too long for a narrow column.
        if (headline.columns[c].kind != ColumnKind::Text || c + 1 == countOf(headline.columns)) {
            addRow(headline.columns[c], [&](int d) { return headline.rows[d].cells[c]; });
            table.rows.back().standsOut = true;
        }
    }
    for (int g = 0; g < countOf(project.groups); ++g) {
        const std::string name = project.groups[g].id;
        if (project.groups[g].catalog != kNone &&
            hasNamedSections(project.catalogs[project.groups[g].catalog])) {
            addRow({name}, [&](int d) { return sizeName(project, designs[d]->chosen.design, g); });
        } else {
            addRow(amountColumn(name, Quantity::Area, project.units),
                   [&](int d) { return designs[d]->chosen.design.areas[g]; });
        }
    }
    for (int v = 0; v < countOf(project.shape); ++v) {
        addRow(amountColumn(project.shape[v].id, Quantity::Length, project.units),
               [&](int d) { return designs[d]->chosen.design.shape[v]; });
    }
    return table;
}

} // namespace

Chapter summaryChapter(const ReportData& data) {
    const Project& project = data.project();
    Chapter chapter{"Summary"};
    addSummaryBanners(chapter, data);
    const int banners = countOf(chapter.blocks);
    const auto& buckling = project.limits.buckling;
    FactList facts{
        {{"Structure", structureText(project)},
         {"Members checked to", buckling ? std::string(ruleTitle(buckling->rule))
                                         : "the allowable stresses given, with no buckling check"}}};
    if (project.limits.joints) {
        facts.facts.emplace_back("Joints checked to", jointRuleTitle(project.limits.joints->rule));
    }
    if (project.dimensions == 2) {
        facts.facts.emplace_back("Held out of its plane", lateralRestraintText(project));
    }
    if (data.request.run) {
        facts.facts.emplace_back("Optimized for", fmt::format("{}; {} on the front", goalsText(project),
                                                              counted(countOf(*data.front), "design")));
    }
    chapter.blocks.emplace_back(std::move(facts));

    addSummaryPictures(chapter, data, banners);
    chapter.blocks.emplace_back(headlineTable(data));
    chapter.blocks.emplace_back(Banner{notCheckedSummary(project), Outcome::Caution});
    chapter.blocks.emplace_back(Contents{});
    chapter.blocks.emplace_back(Signatures{});
    return chapter;
}

Chapter frontChapter(const ReportData& data) {
    Chapter chapter{.title = "The front", .followsOn = true};
    chapter.blocks.emplace_back(
        Paragraph{"Among the designs that the run found, none betters one of these in an objective without "
                  "being worse in "
                  "another. The designs of this report are ringed, and the model's own design is a cross."});
    for (int objective = 1; objective < countOf(data.project().objectives); ++objective) {
        chapter.blocks.emplace_back(FigureRow{{frontFigure(data, objective)}, 330});
    }
    ResultTable table = frontResultTable(data.project(), *data.front);
    table.columns.push_back({"Result"});
    for (int i = 0; i < countOf(*data.front); ++i) {
        table.rows[i].cells.emplace_back(resultWord(data.frontVerdicts[i]));
        table.rows[i].fails = isFailure(data.frontVerdicts[i]);
        table.rows[i].standsOut = std::ranges::any_of(
            data.designs, [&](const SharedDesign& d) { return d->chosen.design == (*data.front)[i].design; });
    }
    addTable(chapter, std::move(table));
    return chapter;
}

Chapter sideBySideChapter(const ReportData& data) {
    Chapter chapter{"Designs side by side"};
    addFigures(chapter, thumbnailRows(data.withOwn()));
    chapter.blocks.emplace_back(Paragraph{
        "Colour runs from blue, unused, to amber, fully used; red is over the limit. Within each picture, "
        "thickness follows area.",
        true});
    chapter.blocks.emplace_back(sideBySideTable(data));
    return chapter;
}

} // namespace trussfront
