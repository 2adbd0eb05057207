#pragma once

#include <string>

#include "core/io/export/plain_model.h"

namespace trussfront {

/// An ASCII DXF of release 12, which every CAD program reads: a line for each member, a layer for each group.
std::string writeDxf(const PlainModel& model);

/// The same with the design's general arrangement drawing, its verdict unless that is a plain pass, and the
/// title block, on layers of their own. Throws InputError for a design with no members.
std::string writeDxf(const Project& project, const Design& design);

} // namespace trussfront
