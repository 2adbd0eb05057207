#pragma once

#include <string_view>

#include "core/io/import/detail/frame_model.h"

namespace trussfront {

/// Reads a STAAD input file, in the units that are in force at its first joint.
FrameModel readStaad(std::string_view text, ImportNotes& notes);

} // namespace trussfront
