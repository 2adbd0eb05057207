#pragma once

#include <cstddef>
#include <filesystem>
#include <string>
#include <string_view>

#include "core/model/diagnostic.h"

namespace trussfront {

inline constexpr std::size_t kMaxFileBytes = std::size_t{256} << 20;

/// A file cannot be read or written. The message names it and the cause.
class FileError : public InputError {
public:
    using InputError::InputError;
};

std::string readFile(const std::filesystem::path& path);

/// Writes beside `path` and renames, so that a failure or a power cut leaves the old file whole. The
/// file keeps its owner, group, permissions and links; where a rename cannot keep them, it is written over.
void writeFileAtomically(const std::filesystem::path& path, std::string_view bytes);

} // namespace trussfront
