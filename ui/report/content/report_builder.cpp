#include "ui/report/content/report_builder.h"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <algorithm>
#include <limits>

#include "core/model/diagnostic.h"
#include "core/version.h"
#include "ui/report/content/chapters.h"
#include "ui/report/layouts/layout_chapters.h"
#include "ui/report/logo.h"

namespace trussfront {
namespace {

/// A file may have been edited since its run, so the figures stored with the front are not trusted.
void rateFrontAfresh(ReportData& data, const Analyzer& analyzer, const std::stop_token& stop) {
    Front front = data.request.run ? data.request.run->designs : Front();
    for (RatedDesign& rated : front) {
        if (stop.stop_requested()) {
            break;
        }
        const Analysis analysis =
            analyzer.analyzeWith(rated.design, {.thoroughness = Thoroughness::Verdict, .stop = stop});
        rated.objectives = analysis.mechanism ? std::vector<double>() : analysis.objectives;
        rated.utilization =
            analysis.mechanism ? std::numeric_limits<double>::infinity() : analysis.governing.utilization;
        data.frontVerdicts.push_back(assess(data.project(), analysis).verdict);
    }
    data.front = std::make_shared<const Front>(std::move(front));
}

SharedDesign analyzeChosen(const ReportRequest& request, const ChosenDesign& chosen, const Analyzer& analyzer,
                           const std::stop_token& stop) {
    const Project& project = *request.project;
    ReportedDesign design{request.project, chosen, analyzer.analyzeWith(chosen.design, {.stop = stop})};
    design.outOfDate = request.modelHasChanged();
    design.assessment = assess(project, design.analysis);
    design.joints = checkJoints(project, chosen.design, design.analysis);
    if (request.has(ReportSection::Stability) && design.analysis.secondOrder) {
        design.paths = traceLoadPaths(project, chosen.design, stop);
    }
    return std::make_shared<const ReportedDesign>(std::move(design));
}

/// A request for each problem that has a chosen design. The run goes with the one that it solved.
std::vector<ReportRequest> requestsByModel(const ReportRequest& whole) {
    std::vector<ReportRequest> parts;
    for (const ChosenDesign& chosen : whole.designs) {
        if (chosen.layout != kNone) {
            continue;
        }
        const std::shared_ptr<const Project>& model = chosen.model ? chosen.model : whole.project;
        auto part = std::ranges::find_if(
            parts, [&](const ReportRequest& other) { return sameProblem(*other.project, *model); });
        if (part == parts.end()) {
            part = parts.insert(part, {.project = model,
                                       .openModel = whole.openModel,
                                       .run = chosen.model ? nullptr : whole.run,
                                       .leftOut = whole.leftOut});
        }
        part->designs.push_back(chosen);
    }
    // The cover describes the first.
    std::ranges::stable_sort(parts, {}, &ReportRequest::modelHasChanged);
    return parts;
}

/// Where a report has several models, each chapter says which it is of.
Chapter ofModel(Chapter chapter, std::span<const ReportData> models, const ReportData& model) {
    if (models.size() > 1) {
        const std::string name = fmt::format("model {}", &model - models.data() + 1);
        chapter.title += fmt::format(" ({})", name);
        chapter.tag = chapter.tag.empty() ? name : chapter.tag;
    }
    return chapter;
}

Chapter markedIfOutOfDate(Chapter chapter, const ReportData& model) {
    if (model.request.modelHasChanged()) {
        chapter.warning = "OUT OF DATE";
        chapter.blocks.emplace(
            chapter.blocks.begin(),
            Banner{"OUT OF DATE. This is of an earlier model, which has been changed since.",
                   Outcome::Caution});
    }
    return chapter;
}

std::vector<Chapter> chaptersOfModels(const ReportRequest& request, const std::stop_token& stop) {
    std::vector<ReportData> models;
    std::vector<SharedDesign> designs;
    for (const ReportRequest& part : requestsByModel(request)) {
        models.push_back(analyzeRequest(part, stop));
        std::ranges::copy(models.back().designs, std::back_inserter(designs));
    }
    if (stop.stop_requested()) {
        return {};
    }
    if (designs.empty()) {
        throw InputError("no design is chosen, so there is nothing to report");
    }
    std::vector<Chapter> chapters;
    chapters.push_back(summaryChapter(models, designs));
    for (const ReportData& model : models) {
        if (request.has(ReportSection::Model)) {
            chapters.push_back(ofModel(markedIfOutOfDate(modelChapter(model), model), models, model));
        }
        if (request.has(ReportSection::FrontChart) && model.front->size() > 1) {
            chapters.push_back(ofModel(markedIfOutOfDate(frontChapter(model), model), models, model));
        }
    }
    if (request.has(ReportSection::SideBySide) && designs.size() > 1) {
        chapters.push_back(sideBySideChapter(designs));
    }
    for (const ReportData& model : models) {
        for (const SharedDesign& design : model.designs) {
            if (!stop.stop_requested()) {
                chapters.push_back(ofModel(designChapter(model, design), models, model));
            }
        }
    }
    if (request.has(ReportSection::Methods) && request.comparison) {
        chapters.push_back(comparisonChapter(request.comparison));
    }
    for (const ReportData& model : models) {
        chapters.push_back(ofModel(basisChapter(model), models, model));
    }
    return chapters;
}

} // namespace

ReportData analyzeRequest(const ReportRequest& request, const std::stop_token& stop) {
    const Analyzer analyzer(*request.project);
    ReportData data{.request = request};
    for (const ChosenDesign& chosen : request.designs) {
        if (!stop.stop_requested()) {
            data.designs.push_back(analyzeChosen(request, chosen, analyzer, stop));
        }
    }
    rateFrontAfresh(data, analyzer, stop);
    return data;
}

std::string ReportedDesign::warning() const {
    if (fails()) {
        return analysis.feasible ? "COLLAPSES" : "NOT FEASIBLE";
    }
    if (assessment.verdict == Verdict::Passes) {
        return {};
    }
    return verdictLabel(assessment.verdict).toUpper().toStdString();
}

std::string ReportedDesign::withVerdict(const std::string& label) const {
    std::vector<std::string> caveats;
    if (assessment.verdict != Verdict::Passes) {
        caveats.push_back(verdictLabel(assessment.verdict).toStdString());
    }
    if (outOfDate) {
        caveats.emplace_back(pinCaveat(PinState::OutOfDate));
    }
    return caveats.empty() ? label : fmt::format("{} ({})", label, fmt::join(caveats, ", "));
}

Project ReportData::describedModel() const {
    Project model = project();
    applyDesign(model, designs.front()->chosen.design);
    return model;
}

void addTable(Chapter& chapter, ResultTable table) {
    if (!table.rows.empty()) {
        chapter.blocks.emplace_back(Subheading{table.title});
        chapter.blocks.emplace_back(std::move(table));
    }
}

bool isShortEnoughToPrint(const ResultTable& table) {
    constexpr std::size_t kMostCells = 400;
    return table.rows.size() * table.columns.size() <= kMostCells;
}

void addTableIfShort(Chapter& chapter, ResultTable table) {
    if (isShortEnoughToPrint(table)) {
        addTable(chapter, std::move(table));
    } else {
        chapter.blocks.emplace_back(UnprintedTable{std::move(table)});
    }
}

void addFigures(Chapter& chapter, std::vector<FigureRow> rows) {
    std::ranges::move(rows, std::back_inserter(chapter.blocks));
}

ReportDocument buildReport(const ReportRequest& request, const std::stop_token& stop) {
    ReportDocument document{request.title.empty() ? "Untitled truss" : request.title, request.titleBlock,
                            logoImage(request.titleBlock.logo), request.date,
                            fmt::format("Trussfront {}", version())};
    if (request.isOfModel()) {
        document.chapters = chaptersOfModels(request, stop);
    }
    const bool choosesLayouts =
        std::ranges::count(request.designs, kNone, &ChosenDesign::layout) < countOf(request.designs);
    if (request.layouts && (request.has(ReportSection::Layouts) || choosesLayouts || !request.isOfModel())) {
        addLayoutChapters(document.chapters, request, stop);
    }
    if (stop.stop_requested()) {
        return {};
    }
    if (document.logo.isNull() && !request.titleBlock.logo.empty()) {
        std::vector<ReportBlock>& cover = document.chapters.front().blocks;
        cover.emplace(cover.begin(),
                      Paragraph{"The project's logo is damaged or too large, and is left out.", true});
    }
    document.chapters.back().blocks.emplace_back(Signatures{.lastChance = true});
    return document;
}

} // namespace trussfront
