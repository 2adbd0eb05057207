#pragma once

#include "core/io/detail/drafting/draft.h"
#include "core/model/project.h"

namespace trussfront {

/// A pin, a roller or springs, for what the support holds along the two axes of an elevation.
void addSupportSymbol(std::vector<DraftLine>& lines, Vec3 at, const Node& node, int across, int up);

/// A square, which stands for a support of any kind in a plan.
void addPlanSupportSymbol(std::vector<DraftLine>& lines, Vec3 at);

/// A diamond: the node is held square to the paper.
void addLateralRestraintSymbol(std::vector<DraftLine>& lines, Vec3 at);

/// The axes along which a support holds, with springs in brackets: "x(y)".
std::string heldAxesText(const Node& node, int dimensions);

} // namespace trussfront
