#pragma once

#include <span>

#include "ui/report/reported_design.h"

namespace trussfront {

/// "passes", "IN DOUBT", "FAILS"… A design that is out of date is never said to pass.
std::string resultWord(Verdict verdict, bool outOfDate);

/// A row for each design: mass, the other objectives, displacement and the verdict. The designs may be of
/// different models, so a column may have gaps.
ResultTable headlineTable(std::span<const SharedDesign> designs);

/// That turned on its side, with the sizes and the shape below it.
ResultTable sideBySideTable(std::span<const SharedDesign> designs);

} // namespace trussfront
