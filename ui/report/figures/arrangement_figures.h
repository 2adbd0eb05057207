#pragma once

#include "ui/report/report_document.h"
#include "ui/report/reported_design.h"

namespace trussfront {

/// The general arrangement drawing, which the DXF export has too: its views, then its key.
std::vector<FigureRow> arrangementFigures(const ReportedDesign& design);

} // namespace trussfront
