#pragma once

#include <optional>
#include <span>
#include <string>

#include "core/io/file_format.h"

namespace trussfront {

/// OBJ, STAAD, SAP2000 or OpenSees, by signs that no table has.
/// `lines` are the first that are not empty, trimmed and in capitals.
std::optional<FileFormat> programThatWrote(std::span<const std::string> lines);

} // namespace trussfront
