#pragma once

#include "core/io/results/design_tables.h"

namespace trussfront {

/// A row for each mark of the general arrangement drawing, with its size, grade, quantity, length, mass and
/// the end cuts that are known, and a total. It may be asked of a mechanism.
ResultTable cuttingList(const DesignResults& results);

} // namespace trussfront
