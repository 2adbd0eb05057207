#pragma once

#include <string_view>

#include "core/io/nastran/bulk_data.h"

namespace trussfront {

// What is known to leave a linear result as it is. Anything else that is not read counts as changing it.

bool isHarmlessEntry(std::string_view name);
bool isHarmlessParameter(std::string_view name);
/// Of executive or case control, where a name may be cut to four letters.
bool isHarmlessCommand(std::string_view name);

/// Whether an entry of a fixed length holds something after its last field.
bool hasSurplusFields(const Card& card);

} // namespace trussfront
