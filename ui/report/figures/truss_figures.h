#pragma once

#include "ui/report/report_document.h"
#include "ui/report/reported_design.h"

// Drawings of a truss, in rows whose height suits its proportions.

namespace trussfront {

/// Height over width, as the truss is usually seen.
double proportionsOf(const ReportedDesign& design);

/// A small picture coloured by utilization, captioned with the design's name.
Figure thumbnailFigure(const SharedDesign& design);

/// Thumbnails, three or four to a row.
std::vector<FigureRow> thumbnailRows(std::span<const SharedDesign> designs);

/// The sections at true size, and each member's utilization.
std::vector<FigureRow> portraitFigures(const SharedDesign& design);

/// For a design that has a strength case. Where a force reverses, tension and compression are drawn apart.
std::vector<FigureRow> forceEnvelopeFigures(const SharedDesign& design);
FigureRow reactionsFigure(const SharedDesign& design);

/// Loads and member forces in each load case and combination. Of many combinations, only those that govern.
std::vector<FigureRow> loadCaseFigures(const SharedDesign& design);

/// Empty where nothing moves.
std::vector<FigureRow> deformedFigures(const SharedDesign& design);

/// For a design that has a buckling mode.
FigureRow buckledFigure(const SharedDesign& design);

/// Where each node and member is. A large truss is cut into parts, so that its labels have room.
std::vector<FigureRow> keyFigures(const SharedDesign& design);

} // namespace trussfront
