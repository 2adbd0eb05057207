#pragma once

#include <vector>

#include "core/design/pins.h"
#include "core/io/project_file.h"

namespace trussfront {

/// Drops each pin that is a copy of an earlier one, and renames each that has an earlier one's name or none.
/// Release 1 named the pins of each run apart, and so do files that are merged.
void settlePinNames(ProjectFile& file);

/// All the file's pins, with their names settled: those of its layouts, of its runs, and of deleted runs.
std::vector<ProjectPin> pinsOf(ProjectFile file);

} // namespace trussfront
