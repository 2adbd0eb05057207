#pragma once

#include <string_view>

#include "core/io/import/detail/frame_model.h"

namespace trussfront {

/// Reads the tables of a SAP2000 text file, .s2k or .$2k, of version 8 or later.
FrameModel readSap2000(std::string_view text, ImportNotes& notes);

} // namespace trussfront
