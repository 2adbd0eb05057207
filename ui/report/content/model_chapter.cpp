#include <fmt/format.h>

#include "core/analysis/checks/check_scope.h"
#include "core/io/brief_edits.h"
#include "core/io/results/model_tables.h"
#include "core/model/diagnostic.h"
#include "core/model/setup/ids.h"
#include "core/model/templates/brief_text.h"
#include "ui/report/content/chapters.h"
#include "ui/report/figures/truss_figures.h"

namespace trussfront {
namespace {

FactList conventionsOf(const Project& project) {
    const auto unit = [&](Quantity quantity) { return displayUnit(quantity, project.units).symbol; };
    const bool flat = project.dimensions == 2;
    return {
        {{"Units",
          fmt::format(
              "lengths in {}, displacements in {}, areas in {}, forces in {}, stresses in {}, masses in {}",
              unit(Quantity::Length), unit(Quantity::Displacement), unit(Quantity::Area),
              unit(Quantity::Force), unit(Quantity::Stress), unit(Quantity::Mass))},
         {"Axes", flat ? "x to the right and y up; gravity acts along −y"
                       : "right-handed, with z up; gravity acts along −z"},
         {"Signs",
          "tension is positive; loads, displacements and reactions are positive along the axes; a reaction "
          "is "
          "the force of the support on the structure"},
         {"Utilization",
          "demand over limit; a design passes when none is above 1, the whole truss stands, and nothing is "
          "in doubt"}}};
}

void addBrief(Chapter& chapter, const Project& project) {
    if (!project.brief) {
        return;
    }
    FactList facts;
    try {
        for (BriefLine& line : briefLines(*project.brief, project.units)) {
            facts.facts.emplace_back(std::move(line.label), std::move(line.text));
        }
    } catch (const InputError&) {
        return; // No truss was made from this brief, so it says nothing of the model.
    }
    chapter.blocks.emplace_back(Subheading{"The brief"});
    if (const std::vector<std::string> edits = editsSinceBrief(project); !edits.empty()) {
        chapter.blocks.emplace_back(Banner{"The model differs from this brief in its " + listed(edits) +
                                               ". The tables below hold what was analysed.",
                                           Outcome::Caution});
    }
    chapter.blocks.emplace_back(std::move(facts));
    chapter.blocks.emplace_back(Subheading{"Conventions"});
}

} // namespace

Chapter modelChapter(const ReportData& data) {
    const Project& project = data.project();
    Chapter chapter{"Model and loads"};
    if (!project.notes.empty()) {
        chapter.blocks.emplace_back(Paragraph{project.notes});
    }
    addBrief(chapter, project);
    chapter.blocks.emplace_back(conventionsOf(project));
    const SharedDesign& first = data.designs.front();
    if (!project.shape.empty()) {
        chapter.blocks.emplace_back(
            Paragraph{fmt::format("This chapter describes the shape of “{}”.", first->chosen.name)});
    }
    if (std::vector<FigureRow> keys = keyFigures(first); !keys.empty()) {
        chapter.blocks.emplace_back(Subheading{"Numbering"});
        addFigures(chapter, std::move(keys));
    }
    for (ResultTable& table : modelTables(data.describedModel())) {
        // The table of pressures has their totals, which are what a checker compares.
        if (table.title == "Loaded panels") {
            addTableIfShort(chapter, std::move(table));
        } else {
            addTable(chapter, std::move(table));
        }
    }
    return chapter;
}

} // namespace trussfront
