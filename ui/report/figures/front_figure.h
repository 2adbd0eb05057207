#pragma once

#include "ui/report/report_document.h"
#include "ui/report/reported_design.h"

namespace trussfront {

/// `objective` against the first one, with the chosen designs ringed, or crossed for the user's own.
Figure frontFigure(const ReportData& data, int objective);

} // namespace trussfront
