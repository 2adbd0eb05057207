#pragma once

#include <optional>

#include "core/analysis/envelope.h"
#include "core/io/results/design_tables.h"

// The greatest and the least of a design's response, with their cases. Strength and service cases have rows
// of their own, unless they are the same cases; a purpose that is given keeps a table to its cases. Each row
// starts with the id of its node or member. None of these may be asked of a mechanism.

namespace trussfront {

/// A row for each direction in which a node is held, rigidly or by a spring. Rows with uplift stand out.
ResultTable reactionEnvelopeTable(const DesignResults& results, std::optional<CasePurpose> only = {});

/// A row for each direction in which a node moves. The row with the largest movement stands out.
ResultTable displacementEnvelopeTable(const DesignResults& results, std::optional<CasePurpose> only = {});

/// A row for each member that is not removed.
ResultTable forceEnvelopeTable(const DesignResults& results, std::optional<CasePurpose> only = {});

/// One of Analysis::cases, with a row for each support or node and a column for each axis.
ResultTable caseReactionsTable(const DesignResults& results, int loadCase);
ResultTable caseDisplacementsTable(const DesignResults& results, int loadCase);

} // namespace trussfront
