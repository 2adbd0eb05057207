#pragma once

#include "core/io/tables/detail/block.h"

namespace trussfront::tables {

/// What a heading says by itself. Unknown where that takes the contents or the other columns too, as for ids
/// and restraints.
Meaning meaningOfHeading(const Column& column);

/// Gives each column that the user has not chosen the meaning of its heading.
void readHeadings(Block& block);

/// The axis that the heading names, or kNone. "U2" and "F2" are along y.
int axisOfHeading(const Column& column);

/// "Node", "Joint No." or "Loaded node".
bool isNodeHeading(const Column& column);

/// "Fix X", "UY" or "Rz": along one axis, and perhaps a restraint.
bool isRestraintHeading(const Column& column);

} // namespace trussfront::tables
