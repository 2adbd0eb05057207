#include <algorithm>
#include <cmath>
#include <map>

#include "core/io/results/envelope_tables.h"
#include "ui/report/content/chapters.h"
#include "ui/report/figures/truss_figures.h"

namespace trussfront {
namespace {

/// The envelope says what matters, so a long table of every case is printed only where that is asked for.
void addCaseTable(Chapter& chapter, const ReportRequest& request, ResultTable table) {
    if (request.has(ReportSection::Cases)) {
        addTable(chapter, std::move(table));
    } else {
        addTableIfShort(chapter, std::move(table));
    }
}

constexpr const char* kForceEnvelopeNote = "Over the strength cases. Tension is positive.";

/// An envelope of one purpose need not say so in every row.
ResultTable withoutPurpose(ResultTable table) {
    const auto column = std::ranges::find(table.columns, "Cases", &ResultColumn::heading);
    if (column != table.columns.end() && !table.rows.empty()) {
        for (ResultRow& row : table.rows) {
            row.cells[column - table.columns.begin()] = {};
        }
        dropEmptyColumns(table);
    }
    return table;
}

ResultTable groupForceEnvelope(const DesignResults& results) {
    const Project& project = results.project;
    const Envelope envelope = envelopeOf(results.analysis, casesFor(results.analysis, CasePurpose::Strength));
    const auto greatest = [&](int m) { return envelope.forces[m].greatest.value; };
    const auto least = [&](int m) { return envelope.forces[m].least.value; };
    std::map<int, std::vector<int>> groups;
    for (int m = 0; m < countOf(project.members); ++m) {
        if (results.design.areas[project.members[m].group] > 0) {
            groups[project.members[m].group].push_back(m);
        }
    }
    ResultTable table{"Forces by group", {{"Group"}}, {}, kForceEnvelopeNote};
    for (const char* name : {"Greatest", "Least"}) {
        table.columns.push_back(amountColumn(name, Quantity::Force, project.units));
        table.columns.back().sharesDecimals = true;
        table.columns.insert(table.columns.end(), {{"Member"}, {"In case"}});
    }
    for (const auto& [group, members] : groups) {
        const int pulled = std::ranges::max(members, {}, greatest);
        const int pushed = std::ranges::min(members, {}, least);
        table.rows.push_back({{project.groups[group].id, greatest(pulled), project.members[pulled].id,
                               results.analysis.cases[envelope.forces[pulled].greatest.loadCase].id,
                               least(pushed), project.members[pushed].id,
                               results.analysis.cases[envelope.forces[pushed].least.loadCase].id}});
    }
    return table;
}

void addForceEnvelope(Chapter& chapter, const ReportRequest& request, const SharedDesign& design) {
    constexpr int kMostListedMembers = 150;
    const DesignResults results = design->results();
    if (casesFor(results.analysis, CasePurpose::Strength).empty() ||
        !(request.has(ReportSection::Drawings) || request.has(ReportSection::Members))) {
        return;
    }
    chapter.blocks.emplace_back(Subheading{"Force envelope"});
    if (request.has(ReportSection::Drawings)) {
        addFigures(chapter, forceEnvelopeFigures(design));
    }
    if (!request.has(ReportSection::Members)) {
        return;
    }
    ResultTable table = withoutPurpose(forceEnvelopeTable(results, CasePurpose::Strength));
    table.note = kForceEnvelopeNote;
    if (countOf(table.rows) <= kMostListedMembers || request.has(ReportSection::Cases)) {
        chapter.blocks.emplace_back(std::move(table));
    } else {
        chapter.blocks.emplace_back(groupForceEnvelope(results));
        chapter.blocks.emplace_back(UnprintedTable{std::move(table)});
    }
}

/// The rows of the envelope that move farthest.
ResultTable largestDisplacementsTable(const DesignResults& results) {
    constexpr std::size_t kRowsKept = 6;
    const bool hasService = !casesFor(results.analysis, CasePurpose::Service).empty();
    ResultTable table =
        displacementEnvelopeTable(results, hasService ? CasePurpose::Service : CasePurpose::Either);
    std::ranges::stable_sort(table.rows, std::greater(), [](const ResultRow& row) {
        double largest = 0;
        for (const ResultCell& cell : row.cells) {
            if (const double* number = std::get_if<double>(&cell)) {
                largest = std::max(largest, std::abs(*number));
            }
        }
        return largest;
    });
    table.rows.resize(std::min(table.rows.size(), kRowsKept));
    table.title = "Largest displacements";
    return table;
}

/// Foundations are designed from the reactions of the plain load cases, so those are printed however many.
void addReactionsByCase(Chapter& chapter, const ReportRequest& request, const DesignResults& results) {
    ResultTable every = reactionsTable(results);
    if (results.project.combinations.empty() || request.has(ReportSection::Cases) ||
        isShortEnoughToPrint(every)) {
        addTable(chapter, std::move(every));
        return;
    }
    // The load cases come first, and each case has a row for each support.
    ResultTable plain = every;
    plain.rows.resize(every.rows.size() / results.analysis.cases.size() * results.project.loadCases.size());
    plain.title = "Reactions of the load cases";
    plain.note = "With no load factors.";
    if (std::ranges::any_of(results.project.groups, &Group::tensionOnly)) {
        plain.note += " As members may go slack, a combination's reactions are not the sum of these.";
    }
    addTable(chapter, std::move(plain));
    chapter.blocks.emplace_back(UnprintedTable{std::move(every)});
}

void addEquilibrium(Chapter& chapter, const ReportRequest& request, const DesignResults& results) {
    ResultTable table = equilibriumTable(results);
    if (request.has(ReportSection::Cases) || std::ranges::any_of(table.rows, &ResultRow::fails)) {
        addTable(chapter, std::move(table));
        return;
    }
    chapter.blocks.emplace_back(Paragraph{
        "Equilibrium: the loads and the reactions are balanced, in force and in moment, in every case."});
    chapter.blocks.emplace_back(UnprintedTable{std::move(table)});
}

} // namespace

void addForces(Chapter& chapter, const ReportRequest& request, const SharedDesign& design) {
    const DesignResults results = design->results();
    addForceEnvelope(chapter, request, design);
    if (request.has(ReportSection::Members)) {
        if (results.analysis.cases.size() > 1) {
            addCaseTable(chapter, request, memberForcesTable(results));
        }
        addTable(chapter, slackMembersTable(results));
    }
    if (request.has(ReportSection::Cases) && !results.analysis.cases.empty()) {
        chapter.blocks.emplace_back(Subheading{"Loads and forces, case by case"});
        addFigures(chapter, loadCaseFigures(design));
    }
}

void addReactions(Chapter& chapter, const ReportRequest& request, const SharedDesign& design) {
    const DesignResults results = design->results();
    if (results.analysis.cases.empty()) {
        return;
    }
    chapter.blocks.emplace_back(Subheading{"Reaction envelope"});
    if (request.has(ReportSection::Drawings)) {
        chapter.blocks.emplace_back(reactionsFigure(design));
    }
    chapter.blocks.emplace_back(reactionEnvelopeTable(results));
    addReactionsByCase(chapter, request, results);
    addEquilibrium(chapter, request, results);
}

void addDisplacements(Chapter& chapter, const ReportRequest& request, const SharedDesign& design) {
    const DesignResults results = design->results();
    if (results.analysis.cases.empty()) {
        return;
    }
    chapter.blocks.emplace_back(Subheading{"Largest displacements"});
    if (request.has(ReportSection::Drawings)) {
        addFigures(chapter, deformedFigures(design));
    }
    chapter.blocks.emplace_back(largestDisplacementsTable(results));
    addCaseTable(chapter, request, displacementsTable(results, false));
}

} // namespace trussfront
