#pragma once

#include <string_view>

#include "core/io/import/detail/frame_model.h"

namespace trussfront {

/// Reads an OpenSees script, in Tcl or Python, without running it. Throws InputError, naming the line, where
/// only running it would tell what the model is.
FrameModel readOpenSees(std::string_view text, ImportNotes& notes);

} // namespace trussfront
