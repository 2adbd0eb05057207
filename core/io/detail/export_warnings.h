#pragma once

#include <span>
#include <string>
#include <vector>

#include "core/model/design.h"

namespace trussfront {

/// What whoever receives an exported design must be told.
struct ExportWarning {
    std::string heading; ///< "NOT FEASIBLE", "COLLAPSES", "IN DOUBT", "NOT CHECKED" or "OUT OF DATE".
    std::string reason;  ///< Plain text, with no full stop.
};

/// From a fresh analysis. Empty for a plain pass that is up to date.
std::vector<ExportWarning> exportWarnings(const Project& project, const Design& design, bool isOutOfDate);

/// The DXF drawing, with the warnings right under its views.
std::string writeStampedDxf(const Project& project, const Design& design,
                            std::span<const ExportWarning> warnings, std::string_view designName);

} // namespace trussfront
