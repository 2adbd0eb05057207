#pragma once

#include "core/design/study/comparison.h"
#include "core/io/json_record.h"

namespace trussfront {

/// The scores and the verdicts are worked out afresh from the fronts. Throws InputError.
Comparison readComparison(Record& record);

/// Leaves out the fronts of the checkpoints, which would make it thirty times as long.
Json writeComparison(const Comparison& comparison);

} // namespace trussfront
