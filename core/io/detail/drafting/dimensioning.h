#pragma once

#include <span>

#include "core/io/detail/drafting/draft.h"
#include "core/model/units.h"

namespace trussfront {

/// What dimensions take, below a truss and to its left.
inline constexpr double kDimensionRoom = 72;

/// A chain and an overall size below the nodes and to their left, and the width of a top that is narrower
/// than the whole. Where nodes lie too close for a figure between them, a link spans several.
void addDimensions(DraftView& view, std::span<const Vec3> nodes, const Units& units);

} // namespace trussfront
