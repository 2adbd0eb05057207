#pragma once

#include <stop_token>

#include "ui/report/report_document.h"
#include "ui/report/reported_design.h"

namespace trussfront {

/// For a request whose designs are all of its project. After a stop, it is incomplete.
ReportData analyzeRequest(const ReportRequest& request, const std::stop_token& stop);

/// `models` are in the order of their chapters, and `designs` are those of them all.
Chapter summaryChapter(std::span<const ReportData> models, std::span<const SharedDesign> designs);
Chapter modelChapter(const ReportData& data);
Chapter frontChapter(const ReportData& data);
Chapter sideBySideChapter(std::span<const SharedDesign> designs);
Chapter designChapter(const ReportData& data, const SharedDesign& design);
Chapter comparisonChapter(const std::shared_ptr<const Comparison>& comparison);
Chapter basisChapter(const ReportData& data);

// Parts of a design's chapter, for one that is no mechanism.
void addStability(Chapter& chapter, const SharedDesign& design);
void addJoints(Chapter& chapter, const SharedDesign& design);
void addWorkedChecks(Chapter& chapter, const DesignResults& results);
void addForces(Chapter& chapter, const ReportRequest& request, const SharedDesign& design);
void addReactions(Chapter& chapter, const ReportRequest& request, const SharedDesign& design);
void addDisplacements(Chapter& chapter, const ReportRequest& request, const SharedDesign& design);

/// Adds a table with its title as a subheading, unless it has no rows.
void addTable(Chapter& chapter, ResultTable table);

/// Whether it takes no more than about half a page.
bool isShortEnoughToPrint(const ResultTable& table);

/// As addTable(), but a longer table is left to the spreadsheets.
void addTableIfShort(Chapter& chapter, ResultTable table);

void addFigures(Chapter& chapter, std::vector<FigureRow> rows);

} // namespace trussfront
