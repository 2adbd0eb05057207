#include <windows.h>
#include <algorithm>
#include <cerrno>

#include "core/detail/platform/platform.h"

namespace trussfront::platform {
namespace {

/// Throws for a system call that failed, with the cause that it left.
void expectSuccess(bool succeeded) {
    if (!succeeded) {
        throw std::system_error(static_cast<int>(GetLastError()), std::system_category());
    }
}

class OutputHandle {
public:
    OutputHandle(const std::filesystem::path& path, DWORD disposition)
        : value_(CreateFileW(path.c_str(), GENERIC_WRITE, FILE_SHARE_READ, nullptr, disposition,
                             FILE_ATTRIBUTE_NORMAL, nullptr)) {
        expectSuccess(value_ != INVALID_HANDLE_VALUE);
    }
    OutputHandle(const OutputHandle&) = delete;
    OutputHandle& operator=(const OutputHandle&) = delete;
    ~OutputHandle() { CloseHandle(value_); }

    HANDLE get() const { return value_; }

private:
    HANDLE value_;
};

void writeAll(const OutputHandle& file, std::string_view bytes) {
    constexpr std::size_t kMostAtOnce = 1 << 24; // A network drive may refuse more.
    while (!bytes.empty()) {
        const auto count = static_cast<DWORD>(std::min(bytes.size(), kMostAtOnce));
        DWORD written = 0;
        expectSuccess(WriteFile(file.get(), bytes.data(), count, &written, nullptr) != 0);
        bytes.remove_prefix(written);
    }
}

void writeNewFile(const std::filesystem::path& path, std::string_view bytes) {
    const OutputHandle file(path, CREATE_NEW);
    writeAll(file, bytes);
    expectSuccess(FlushFileBuffers(file.get()) != 0);
}

/// ReplaceFileW() hands the old file's access list and attributes on, which a move would not.
void putInPlace(const std::filesystem::path& spare, const std::filesystem::path& target) {
    // With no name to move the old file to, a failure half-way would delete it.
    std::filesystem::path old = spare;
    old += ".old";
    if (ReplaceFileW(target.c_str(), spare.c_str(), old.c_str(), REPLACEFILE_IGNORE_MERGE_ERRORS, nullptr,
                     nullptr) == 0) {
        const DWORD error = GetLastError();
        if (error == ERROR_UNABLE_TO_MOVE_REPLACEMENT_2) {
            MoveFileExW(old.c_str(), target.c_str(), MOVEFILE_WRITE_THROUGH);
        }
        throw std::system_error(static_cast<int>(error), std::system_category());
    }
    DeleteFileW(old.c_str());
}

} // namespace

Stream openToRead(const std::filesystem::path& path) {
    Stream stream(_wfopen(path.c_str(), L"rb"));
    if (stream == nullptr) {
        throw std::system_error(errno, std::generic_category());
    }
    return stream;
}

void replaceContent(const std::filesystem::path& target, const std::filesystem::path& spare,
                    std::string_view bytes) {
    try {
        writeNewFile(spare, bytes);
        if (std::filesystem::exists(target)) {
            putInPlace(spare, target);
        } else {
            expectSuccess(MoveFileExW(spare.c_str(), target.c_str(), MOVEFILE_WRITE_THROUGH) != 0);
        }
    } catch (const std::system_error&) {
        DeleteFileW(spare.c_str());
        throw;
    }
}

void writeToDevice(const std::filesystem::path& path, std::string_view bytes) {
    writeAll(OutputHandle(path, OPEN_EXISTING), bytes);
}

std::error_code writeRefusal(const std::filesystem::path& path) {
    const DWORD attributes = GetFileAttributesW(path.c_str());
    if (attributes == INVALID_FILE_ATTRIBUTES) {
        return {static_cast<int>(GetLastError()), std::system_category()};
    }
    // On a folder the mark only tells Explorer that it has a look of its own.
    if ((attributes & FILE_ATTRIBUTE_READONLY) != 0 && (attributes & FILE_ATTRIBUTE_DIRECTORY) == 0) {
        return std::make_error_code(std::errc::permission_denied);
    }
    return {};
}

} // namespace trussfront::platform
