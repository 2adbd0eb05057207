#include "core/io/files.h"

#include <fmt/format.h>
#include <cerrno>
#include <optional>
#include <system_error>
#include <vector>

#include "core/detail/platform/platform.h"
#include "core/io/detail/unused_name.h"

namespace trussfront {
namespace {

/// Nothing, where the file is over the limit.
std::optional<std::string> readWithinLimit(const std::filesystem::path& path) {
    constexpr std::size_t kChunkBytes = 1 << 16;
    const platform::Stream file = platform::openToRead(path);
    if (is_regular_file(path) && file_size(path) > kMaxFileBytes) {
        return std::nullopt;
    }
    std::string bytes;
    std::vector<char> chunk(kChunkBytes);
    // A pipe or a device tells no size beforehand.
    while (bytes.size() <= kMaxFileBytes) {
        bytes.append(chunk.data(), std::fread(chunk.data(), 1, chunk.size(), file.get()));
        if (std::ferror(file.get()) != 0) {
            throw std::system_error(errno, std::generic_category());
        }
        if (std::feof(file.get()) != 0 && bytes.size() <= kMaxFileBytes) {
            return bytes;
        }
    }
    return std::nullopt;
}

/// The name that a chain of symbolic links ends in, whether or not a file has it yet.
std::filesystem::path endOfLinks(std::filesystem::path path) {
    constexpr int kMostLinks = 40; // As Linux has it.
    for (int followed = 0; is_symlink(path); ++followed) {
        if (followed == kMostLinks) {
            throw std::system_error(std::make_error_code(std::errc::too_many_symbolic_link_levels));
        }
        path = path.parent_path() / read_symlink(path);
    }
    return path;
}

void replaceFile(const std::filesystem::path& path, std::string_view bytes) {
    if (exists(path)) {
        if (!is_regular_file(path)) {
            platform::writeToDevice(path, bytes);
            return;
        }
        // A rename would pass over "read-only".
        if (const std::error_code refusal = platform::writeRefusal(path)) {
            throw std::system_error(refusal);
        }
    }
    const std::filesystem::path target = endOfLinks(path);
    platform::replaceContent(target, unusedNameIn(target.parent_path()), bytes);
}

} // namespace

std::string readFile(const std::filesystem::path& path) {
    try {
        if (std::optional<std::string> bytes = readWithinLimit(path)) {
            return std::move(*bytes);
        }
    } catch (const std::system_error& error) {
        throw FileError(fmt::format("{} cannot be read: {}", path.string(), error.code().message()));
    }
    throw FileError(fmt::format("{} is larger than the limit of {} MB", path.string(), kMaxFileBytes >> 20));
}

void writeFileAtomically(const std::filesystem::path& path, std::string_view bytes) {
    try {
        replaceFile(path, bytes);
    } catch (const std::system_error& error) {
        throw FileError(fmt::format("{} cannot be written: {}", path.string(), error.code().message()));
    }
}

} // namespace trussfront
