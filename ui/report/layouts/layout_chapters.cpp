#include "ui/report/layouts/layout_chapters.h"

#include <fmt/format.h>
#include <algorithm>

#include "core/io/layouts/layout_results.h"
#include "core/io/results/design_tables.h"
#include "core/model/diagnostic.h"
#include "core/model/templates/brief_text.h"
#include "core/text.h"
#include "ui/document/run_audit.h"
#include "ui/layouts/layout_chart.h"
#include "ui/qt_text.h"
#include "ui/report/content/chapters.h"
#include "ui/report/content/unchecked_joints.h"
#include "ui/report/figures/truss_figures.h"
#include "ui/report/layouts/layout_figure.h"
#include "ui/report/layouts/layout_request.h"

namespace trussfront {
namespace {

/// The layouts, with every figure and verdict from a fresh analysis.
struct RankedLayouts {
    LayoutComparison comparison;
    LayoutVerdicts verdicts;
    LayoutRanking ranking;
};

RankedLayouts rankAfresh(LayoutComparison comparison, const std::stop_token& stop) {
    for (Layout& layout : comparison.layouts) {
        if (layout.run.model) {
            const std::vector<Correction> corrections = auditRun(layout.run, stop);
            layout.run = corrected(std::move(layout.run), corrections);
        }
    }
    LayoutVerdicts verdicts = assessLayouts(comparison, 0, stop);
    LayoutRanking ranking = rankLayouts(comparison, verdicts);
    return {std::move(comparison), std::move(verdicts), std::move(ranking)};
}

/// A report on these designs of one layout.
ReportRequest requestForLayout(const ReportRequest& whole, std::vector<ChosenDesign> designs) {
    Project model = *whole.layouts->layouts[designs.front().layout].run.model;
    applyDesign(model, designs.front().design);
    return {.project = std::make_shared<const Project>(std::move(model)),
            .designs = std::move(designs),
            .leftOut = whole.leftOut};
}

/// Adds the chapters of each layout that has chosen designs, and returns those designs.
std::vector<SharedDesign> addChosenLayouts(std::vector<Chapter>& chapters, const ReportRequest& whole,
                                           const RankedLayouts& ranked, const std::stop_token& stop) {
    std::vector<SharedDesign> designs;
    for (const LayoutDesign place : ranked.ranking.order) {
        std::vector<ChosenDesign> chosen = whole.designs;
        std::erase_if(chosen, [&](const ChosenDesign& design) { return design.layout != place.layout; });
        if (chosen.empty()) {
            continue;
        }
        const ReportRequest request = requestForLayout(whole, std::move(chosen));
        const ReportData data = analyzeRequest(request, stop);
        if (stop.stop_requested()) {
            break;
        }
        const Layout& layout = ranked.comparison.layouts[place.layout];
        const auto addOfLayout = [&](Chapter chapter) {
            chapter.title = fmt::format("{}: {}", layoutName(layout), lowerCase(chapter.title));
            chapter.tag = shortLayoutName(layout);
            chapters.push_back(std::move(chapter));
        };
        if (request.has(ReportSection::Model)) {
            addOfLayout(modelChapter(data));
        }
        for (const SharedDesign& design : data.designs) {
            chapters.push_back(designChapter(data, design));
            designs.push_back(design);
        }
        addOfLayout(basisChapter(data));
    }
    return designs;
}

void addLayoutBanners(Chapter& chapter, const ReportRequest& request, const RankedLayouts& ranked,
                      const std::vector<SharedDesign>& chosen) {
    const std::optional<LayoutDesign>& best = ranked.ranking.best;
    Outcome outcome = Outcome::Fails;
    if (best) {
        outcome = ranked.verdicts[best->layout][best->design] == Verdict::Passes ? Outcome::Passes
                                                                                 : Outcome::Caution;
    }
    chapter.blocks.emplace_back(
        Banner{describeRanking(ranked.comparison, ranked.verdicts, ranked.ranking), outcome});
    for (const SharedDesign& design : chosen) {
        if (const std::string warning = design->warning(); !warning.empty()) {
            chapter.blocks.emplace_back(
                Banner{fmt::format("{}: {}. Its chapter says why.", warning, design->chosen.name),
                       design->fails() ? Outcome::Fails : Outcome::Caution});
        }
    }
    if (request.briefHasChanged) {
        chapter.blocks.emplace_back(
            Banner{"The project's brief has been changed since these layouts were made. They answer the "
                   "earlier brief, "
                   "which is given with them.",
                   Outcome::Caution});
    }
}

void addLayoutsChart(Chapter& chapter, const RankedLayouts& ranked, const std::vector<SharedDesign>& chosen) {
    constexpr double kChartHeight = 290;
    ChartContent content = layoutChartContent(ranked.comparison, ranked.verdicts, ranked.ranking);
    for (const SharedDesign& design : chosen) {
        if (!design->analysis.mechanism) {
            content.pins.push_back(layoutPoint(ranked.comparison, design->chosen.layout,
                                               {design->chosen.design, design->analysis.objectives},
                                               design->assessment.verdict));
            content.pins.back().label = toQt(design->withVerdict(design->chosen.tag));
        }
    }
    if (!content.points.empty()) {
        chapter.blocks.emplace_back(FigureRow{{layoutsFigure(std::move(content))}, kChartHeight});
    }
}

Chapter rankingChapter(const ReportRequest& request, const RankedLayouts& ranked,
                       const std::vector<SharedDesign>& chosen) {
    Chapter chapter{"Layouts compared"};
    addLayoutBanners(chapter, request, ranked, chosen);
    addLayoutsChart(chapter, ranked, chosen);
    ResultTable table = rankingTable(ranked.comparison, ranked.verdicts, ranked.ranking);
    dropEmptyColumns(table);
    table.note = fmt::format("{} Purlins, bracing and connections are not counted.", kLayoutsAreFromBrief);
    chapter.blocks.emplace_back(std::move(table));
    return chapter;
}

FactList briefFacts(const LayoutComparison& comparison) {
    FactList list;
    try {
        for (BriefLine& line : sharedBriefLines(comparison)) {
            list.facts.emplace_back(std::move(line.label), std::move(line.text));
        }
    } catch (const InputError& error) {
        list.facts.emplace_back("Brief", fmt::format("cannot be read: {}", error.what()));
    }
    if (const Project* model = sampleModel(comparison)) {
        const OptimizerSettings& settings = model->optimizer;
        list.facts.emplace_back(
            "Optimizer",
            fmt::format("{}, {} refinement, seed {}, up to {} generations", settings.algorithm,
                        settings.refine ? "with" : "without", settings.seed, settings.generations));
    }
    return list;
}

/// A column for each design. Layouts have different groups, so a row may have gaps.
ResultTable layoutsSideBySide(const std::vector<SharedDesign>& designs) {
    ResultTable table{.title = "Layouts side by side", .columns = {{""}}, .inOnePanel = true};
    for (const SharedDesign& design : designs) {
        table.columns.push_back({design->chosen.tag, ColumnKind::Mixed});
        const auto put = [&](const std::string& label, ResultCell value, bool standsOut = false) {
            auto row = std::ranges::find(table.rows, ResultCell(label),
                                         [](const ResultRow& r) { return r.cells.front(); });
            if (row == table.rows.end()) {
                row = table.rows.insert(
                    row, {.cells = std::vector<ResultCell>(designs.size() + 1), .standsOut = standsOut});
                row->cells.front() = label;
            }
            row->cells[table.columns.size() - 1] = std::move(value);
        };
        const Project& model = *design->project;
        put("Mass", formatQuantity(design->analysis.mass, Quantity::Mass, model.units), true);
        put("Utilization", formatUtilization(design->analysis.governing.utilization), true);
        put("Result", verdictLabel(design->assessment.verdict).toStdString(), true);
        put("Members", std::to_string(model.members.size()));
        put("Nodes", std::to_string(model.nodes.size()));
        for (int v = 0; v < countOf(model.shape); ++v) {
            put(model.shape[v].id,
                formatQuantity(design->chosen.design.shape[v], Quantity::Length, model.units));
        }
        for (int g = 0; g < countOf(model.groups); ++g) {
            put(model.groups[g].id, sizeName(model, design->chosen.design, g));
        }
    }
    return table;
}

Chapter galleryChapter(const ReportRequest& whole, const RankedLayouts& ranked,
                       const std::vector<SharedDesign>& chosen, const std::stop_token& stop) {
    Chapter chapter{
        .title = "The brief and its layouts", .blocks = {briefFacts(ranked.comparison)}, .followsOn = true};
    if (whole.has(ReportSection::SideBySide) && chosen.size() > 1) {
        addTable(chapter, layoutsSideBySide(chosen));
    }
    std::vector<SharedDesign> pictured;
    for (ChosenDesign& design :
         leadingLayouts(ranked.comparison, ranked.ranking, countOf(ranked.ranking.order))) {
        if (!whole.has(ReportSection::Drawings) || stop.stop_requested()) {
            break;
        }
        ReportRequest request = requestForLayout(whole, {std::move(design)});
        request.leftOut.set();
        for (const SharedDesign& analysed : analyzeRequest(request, stop).designs) {
            ReportedDesign named = *analysed;
            named.chosen.name +=
                ": " + formatQuantity(named.analysis.mass, Quantity::Mass, ranked.comparison.units);
            pictured.push_back(std::make_shared<const ReportedDesign>(std::move(named)));
        }
    }
    if (!pictured.empty()) {
        chapter.blocks.emplace_back(Subheading{"The ranked design of each layout"});
        addFigures(chapter, thumbnailRows(pictured));
        chapter.blocks.emplace_back(
            Paragraph{"Colour runs from blue, unused, to amber, fully used; red is over the limit.", true});
    }
    return chapter;
}

void makeIntoSummary(Chapter& chapter, const RankedLayouts& ranked) {
    chapter.title = "Summary";
    if (const std::optional<LayoutDesign>& best = ranked.ranking.best) {
        chapter.blocks.emplace_back(Banner{
            notCheckedWithJoints(*ranked.comparison.layouts[best->layout].run.model), Outcome::Caution});
    }
    chapter.blocks.emplace_back(Contents{});
    chapter.blocks.emplace_back(Signatures{});
}

} // namespace

void addLayoutChapters(std::vector<Chapter>& chapters, const ReportRequest& request,
                       const std::stop_token& stop) {
    const RankedLayouts ranked = rankAfresh(*request.layouts, stop);
    std::vector<Chapter> inFull;
    const std::vector<SharedDesign> chosen = addChosenLayouts(inFull, request, ranked, stop);
    if (stop.stop_requested()) {
        return;
    }
    chapters.push_back(rankingChapter(request, ranked, chosen));
    if (chapters.size() == 1) {
        makeIntoSummary(chapters.front(), ranked);
    }
    chapters.push_back(galleryChapter(request, ranked, chosen, stop));
    std::ranges::move(inFull, std::back_inserter(chapters));
}

} // namespace trussfront
