#pragma once

#include <span>

#include "ui/compare/compared_pins.h"
#include "ui/results/sortable_table.h"

namespace trussfront {

/// A column for each pin: its verdict and figures, and then only the sizes and shape variables that differ.
ResultRows sideBySideRows(std::span<const ComparedPin> pins);

} // namespace trussfront
