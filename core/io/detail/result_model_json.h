#pragma once

#include "core/io/json_record.h"

// The copy of the model that a run or a comparison was made on.

namespace trussfront {

/// Reads the record's "model", which must be one that can be optimized.
Project readModelOfResult(Record& record, int version);

Json writeModelOfResult(const Project& model);

} // namespace trussfront
