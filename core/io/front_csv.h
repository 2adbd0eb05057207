#pragma once

#include <span>
#include <string>
#include <string_view>

#include "core/analysis/checks/verdict.h"
#include "core/design/run.h"

namespace trussfront {

/// Quotes text for a CSV cell, with an apostrophe before anything that a spreadsheet would run as a formula.
std::string csvText(std::string_view text);

/// A row for each design: objectives, utilization, sizes and shape, at full precision in the project's units.
std::string frontCsv(const Project& project, const Front& front);

/// The same with a last column, "Verdict", since a utilization under 1 does not show that a design is safe.
std::string assessedFrontCsv(const Project& project, const Front& front,
                             std::span<const Assessment> assessments);

/// The same for a run, whose designs have numbers of their own.
std::string assessedRunCsv(const Run& run, std::span<const Assessment> assessments);

} // namespace trussfront
