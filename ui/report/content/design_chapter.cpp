#include <fmt/format.h>
#include <algorithm>

#include "core/analysis/checks/verdict.h"
#include "core/io/results/cutting_list.h"
#include "core/io/results/model_tables.h"
#include "core/io/results/result_text.h"
#include "core/io/results/stability_tables.h"
#include "ui/qt_text.h"
#include "ui/report/content/chapters.h"
#include "ui/report/figures/arrangement_figures.h"
#include "ui/report/figures/truss_figures.h"

namespace trussfront {
namespace {

void addVerdictBanner(Chapter& chapter, const ReportedDesign& design) {
    const auto& [verdict, doubts] = design.assessment;
    if (verdict == Verdict::Doubtful && doubts.size() > 1) {
        chapter.blocks.emplace_back(Banner{
            fmt::format(
                "IN DOUBT, for the {} reasons below. It is within the limits that are set. The largest "
                "utilization is {}: {}.",
                doubts.size(), formatUtilization(design.analysis.governing.utilization),
                describe(design.analysis.governing, *design.project)),
            Outcome::Caution});
        BulletList list;
        for (const std::string& doubt : doubts) {
            list.items.push_back(asSentence(doubt).toStdString());
        }
        chapter.blocks.emplace_back(std::move(list));
    } else if (verdict == Verdict::Passes && design.outOfDate) {
        chapter.blocks.emplace_back(
            Banner{fmt::format("It met the limits of its own model. The largest utilization is {}: {}.",
                               formatUtilization(design.analysis.governing.utilization),
                               describe(design.analysis.governing, *design.project)),
                   Outcome::Caution});
    } else if (design.fails()) {
        chapter.blocks.emplace_back(Banner{verdictText(design.results()), Outcome::Fails});
    } else {
        chapter.blocks.emplace_back(Banner{verdictText(design.results()),
                                           verdict == Verdict::Passes ? Outcome::Passes : Outcome::Caution});
    }
}

/// The joint schedule may show a figure above the largest utilization, which a checker must not be left to
/// find.
void addChordBendingRemark(Chapter& chapter, const ReportedDesign& design) {
    const auto bending = [](const JointCheck& joint) { return joint.valid ? joint.bending.utilization : 0; };
    const auto worst = std::ranges::max_element(design.joints, {}, bending);
    if (worst != design.joints.end() && bending(*worst) > design.analysis.governing.utilization) {
        chapter.blocks.emplace_back(
            Paragraph{fmt::format("With the moment of the joint's eccentricity, the chord at node {} reaches "
                                  "{} (“Chord with e” in the joint schedule). That counts as a utilization "
                                  "only where the moment makes the chord fail.",
                                  design.project->nodes[worst->node].id, formatUtilization(bending(*worst))),
                      true});
    }
}

void addResults(Chapter& chapter, const ReportRequest& request, const SharedDesign& design) {
    const DesignResults results = design->results();
    addForces(chapter, request, design);
    if (request.has(ReportSection::Reactions)) {
        addReactions(chapter, request, design);
    }
    if (request.has(ReportSection::Displacements)) {
        addDisplacements(chapter, request, design);
    }
    addTable(chapter, frequenciesTable(results));
    if (request.has(ReportSection::Stability)) {
        addStability(chapter, design);
    }
    if (!design->paths.empty()) {
        addTable(chapter, secondOrderForcesTable(results, design->paths));
    }
    if (request.has(ReportSection::Members)) {
        addTable(chapter, memberSchedule(results));
    }
    if (request.has(ReportSection::WorkedCheck)) {
        addWorkedChecks(chapter, results);
    }
    if (request.has(ReportSection::Joints)) {
        addJoints(chapter, design);
    }
}

std::string pageWarning(const ReportedDesign& design) {
    std::string warning = design.warning();
    if (!design.outOfDate) {
        return warning;
    }
    return warning.empty() ? "OUT OF DATE" : warning + ", OUT OF DATE";
}

} // namespace

Chapter designChapter(const ReportData& data, const SharedDesign& design) {
    const ReportRequest& request = data.request;
    const DesignResults results = design->results();
    const bool stands = !results.analysis.mechanism;
    Chapter chapter{.title = design->chosen.name,
                    .tag = design->chosen.tag,
                    .warning = pageWarning(*design),
                    .fails = design->fails()};
    if (design->outOfDate) {
        chapter.blocks.emplace_back(
            Banner{"OUT OF DATE. All that follows is for the model that this design was made with, which has "
                   "been changed since.",
                   Outcome::Caution});
    }
    addVerdictBanner(chapter, *design);
    addChordBendingRemark(chapter, *design);
    chapter.blocks.emplace_back(Paragraph{objectivesText(results.project, results.analysis) + "."});
    if (request.has(ReportSection::Drawings)) {
        addFigures(chapter, portraitFigures(design));
    }
    if (stands) {
        addTable(chapter, limitsTable(results));
        addTable(chapter, groupScheduleTable(results));
    }
    addTable(chapter, shapeValuesTable(results.project, results.design));
    if (request.has(ReportSection::Model)) {
        addTable(chapter, movedNodesTable(data.describedModel(), results.design));
    }
    if (request.has(ReportSection::Drawings)) {
        chapter.blocks.emplace_back(Subheading{"General arrangement"});
        addFigures(chapter, arrangementFigures(*design));
    }
    if (stands) {
        addResults(chapter, request, design);
    }
    if (request.has(ReportSection::Cutting)) {
        addTable(chapter, cuttingList(results));
    }
    if (request.has(ReportSection::Materials)) {
        addTable(chapter, billOfMaterials(results));
    }
    return chapter;
}

} // namespace trussfront
