#pragma once

#include "core/io/abaqus/keywords.h"

namespace trussfront {

/// Notes each keyword that nothing has read, and each unknown parameter of those that were read.
void noteUnreadKeywords(const Keywords& keywords, ImportNotes& notes);

} // namespace trussfront
