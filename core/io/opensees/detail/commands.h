#pragma once

#include <string_view>

#include "core/model/diagnostic.h"

namespace trussfront::opensees {

enum class CommandKind {
    Unknown,
    Builds,   ///< It may change the structure or its loads.
    Advances, ///< It decides how far the loads rise.
    Harmless, ///< It sets up the solver, or gives results.
};

CommandKind kindOfCommand(std::string_view name);

/// The error for a command that builds the model from within a loop, a condition or a procedure.
InputError needsRunning(std::string_view block, std::string_view command, int line);

} // namespace trussfront::opensees
