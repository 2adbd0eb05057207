#include <fmt/format.h>
#include <fmt/ranges.h>
#include <QPalette>
#include <cmath>

#include "core/analysis/checks/check_scope.h"
#include "core/design/study/comparison_table.h"
#include "core/io/results/model_tables.h"
#include "core/model/objectives.h"
#include "core/model/sections/builtin_catalogs.h"
#include "ui/compare/comparison_plots.h"
#include "ui/report/content/chapters.h"
#include "ui/report/content/unchecked_joints.h"

namespace trussfront {
namespace {

ResultTable methodsTable(const Comparison& comparison) {
    const std::vector<std::vector<std::string>> cells = comparisonTable(comparison);
    const std::vector<Measure> measures = measuresOf(*comparison.model);
    ResultTable table{"Medians of each method", {{cells[0].front()}}, {}, comparisonNote(comparison)};
    for (const Measure& measure : measures) {
        table.columns.push_back({measure.heading, ColumnKind::Amounts});
    }
    table.columns.push_back({cells[0].back()});
    for (int c = 0; c < countOf(comparison.contenders); ++c) {
        const Contender& contender = comparison.contenders[c];
        ResultRow& row = table.rows.emplace_back(ResultRow{{contender.title}});
        for (const Measure& measure : measures) {
            const double median = quartilesOf(contender, measure).median;
            ResultCell& cell = row.cells.emplace_back();
            if (!std::isnan(median)) {
                cell = median;
            }
        }
        row.cells.emplace_back(cells[c + 1].back());
    }
    return table;
}

std::string loadsAsMassText(const Project& project) {
    std::vector<std::string> terms;
    for (const LoadCase& loadCase : project.loadCases) {
        if (loadCase.massFactor > 0) {
            terms.push_back(fmt::format("{} × {}", formatNumber(loadCase.massFactor), loadCase.id));
        }
    }
    if (terms.empty()) {
        return "Loads add no mass.";
    }
    return fmt::format("The downward loads of {} count as mass too.", fmt::join(terms, " + "));
}

BulletList assumptionsOf(const Project& project) {
    BulletList list{
        {"Members are straight, and pinned at their centre lines, so they carry axial force only.",
         ("The forces that are checked come from a linear analysis: the material is elastic, displacements "
          "are small, and supports are rigid unless they are given as springs."),
         ("Loads act at the nodes: half of a member's line load or self-weight goes to each end, and the "
          "corners of a panel share its pressure equally."),
         project.combinations.empty()
             ? "There are no combinations: each load case is checked as it stands, "
               "for strength and service alike, with no load factors."
             : "Members are checked under the strength combinations, and "
               "displacements under the service ones, or the cases that a limit names.",
         ("A displacement is the largest component along an axis. Only where it is said to be in any "
          "direction, or "
          "in a plane, is it the length of the movement.")}};
    if (std::ranges::any_of(project.groups, &Group::tensionOnly)) {
        list.items.emplace_back(
            "A tension-only member goes slack where it would be compressed, and does not sag. Each "
            "combination is solved by itself.");
    }
    if (project.limits.buckling) {
        list.items.emplace_back(
            "A member buckles over its length between held points times its length factor K. Each axis of a "
            "section has its own length; a section that states one radius of gyration buckles about its "
            "weakest axis.");
    }
    if (project.dimensions == 2) {
        list.items.push_back(
            fmt::format("The truss is held out of its plane {}.", lateralRestraintText(project)));
    }
    if (modesNeeded(project) > 0) {
        list.items.push_back(fmt::format(
            "Natural frequencies use the masses at the nodes and a {} mass matrix for the "
            "members. {}",
            project.massMatrix == MassMatrix::Lumped ? "lumped" : "consistent", loadsAsMassText(project)));
    }
    for (const Catalog& catalog : project.catalogs) {
        if (const BuiltinCatalog* builtin = findBuiltinCatalog(catalog.builtin)) {
            list.items.push_back(fmt::format("{}: properties are computed from the nominal sizes ({}).",
                                             builtin->title, builtin->basis));
        }
    }
    return list;
}

std::string commandOfRun(const OptimizerSettings& settings) {
    std::string command = fmt::format("trussfront-cli optimize FILE --algorithm {} --seed {}",
                                      settings.algorithm, settings.seed);
    // The flag also forbids an early end, so a run that allowed one takes its generations from the file.
    if (settings.allGenerations || !settings.refine) {
        command += fmt::format(" --generations {}", settings.generations);
    }
    command += settings.evaluations > 0 ? fmt::format(" --evaluations {}", settings.evaluations) : "";
    command += settings.reach ? fmt::format(" --reach {}", *settings.reach) : "";
    return command + (settings.refine ? "" : " --no-refine");
}

std::string_view endingOfRun(const Run& run) {
    if (run.stopReason == StopReason::Stopped) {
        return "; stopped early by the user";
    }
    if (run.stopReason == StopReason::EvaluationsSpent) {
        return "; ended by the cap on analyses";
    }
    return run.endedEarly ? "; the search ended once it had stopped adding to the front" : "";
}

void addRunRecord(Chapter& chapter, const Run& run) {
    const OptimizerSettings& settings = run.model->optimizer;
    const std::string reach = settings.reach ? fmt::format("reach {}", *settings.reach) : "whole front";
    chapter.blocks.emplace_back(Subheading{"Repeating the run"});
    chapter.blocks.emplace_back(
        FactList{{{"Version", "Trussfront " + run.version},
                  {"Algorithm", fmt::format("{}, {} refinement", settings.algorithm,
                                            settings.refine && !run.refinementSkipped ? "with" : "without")},
                  {"Seed", std::to_string(settings.seed)},
                  {"Settings",
                   fmt::format("{} generations, archive {}, active {}, clones {}, {}", settings.generations,
                               settings.archive, settings.active, settings.clones, reach)},
                  {"Work done", fmt::format("{} generations, {} analyses, and {} more in refinement{}",
                                            run.generations, formatNumber(run.evaluations),
                                            formatNumber(run.refinementEvaluations), endingOfRun(run))},
                  {"Command", commandOfRun(settings)}}});
    chapter.blocks.emplace_back(
        Paragraph{"The same model, version, settings and seed give the same front on any number of threads. "
                  "The command does not "
                  "repeat a stop, a continuation, a merge, or designs added afterwards. The search does not "
                  "prove a design "
                  "optimal; every figure in this report comes from a fresh analysis of its design.",
                  true});
}

} // namespace

Chapter comparisonChapter(const std::shared_ptr<const Comparison>& comparison) {
    Chapter chapter{"Comparison of methods"};
    chapter.blocks.emplace_back(Paragraph{comparisonSummary(*comparison)});
    addTable(chapter, methodsTable(*comparison));
    for (const ComparisonPlot plot : plotsOf(*comparison)) {
        const auto paint = [comparison, plot](QPainter& painter, const QRectF& box) {
            paintComparisonPlot(painter, box, *comparison, plot, QPalette(Qt::white, Qt::white));
        };
        chapter.blocks.emplace_back(FigureRow{{{plotTitle(plot).toStdString(), paint}}, 280});
    }
    return chapter;
}

Chapter basisChapter(const ReportData& data) {
    const Project& project = data.project();
    std::vector<std::string> checked = whatIsChecked(project);
    checked.insert(checked.begin(), "Stability: the truss is not a mechanism.");
    std::vector<std::string> notChecked = whatIsNotChecked(project);
    if (const std::string joints = uncheckedJoints(project, countOf(project.nodes)); !joints.empty()) {
        notChecked.insert(notChecked.begin(), fmt::format("Joints: {}.", joints));
    }
    Chapter chapter{"Assumptions and scope",
                    {Subheading{"Assumptions"}, assumptionsOf(project), Subheading{"What is checked"},
                     BulletList{std::move(checked)}, Subheading{"What is not checked"},
                     BulletList{std::move(notChecked)}}};
    if (!project.leftOut.empty()) {
        chapter.blocks.insert(chapter.blocks.begin(), {Subheading{"Left out when the model was imported"},
                                                       BulletList{project.leftOut}});
    }
    if (data.request.run) {
        addRunRecord(chapter, *data.request.run);
    }
    return chapter;
}

} // namespace trussfront
