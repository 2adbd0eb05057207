#pragma once

#include <vector>

#include "core/design/run.h"

// A run's designs are numbered from 1, lightest first. Those that are added later take the next numbers, so
// that a number which someone has noted never comes to mean another design.

namespace trussfront {

/// For each of `run.designs`.
std::vector<int> designNumbers(const Run& run);

/// Of a design that is on the run's front, or that was when others were added; otherwise kNone.
int numberOfDesign(const Run& run, const Design& design);

/// The design of the front, or the pin, with this number. Throws InputError, which says what there is.
const RatedDesign& designWithNumber(const Run& run, int number);

/// Has the designs keep their present numbers. To be called before the front is changed.
void fixDesignNumbers(Run& run);

} // namespace trussfront
