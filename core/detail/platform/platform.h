#pragma once

#include <cstdio>
#include <filesystem>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <system_error>
#include <vector>

// All that Trussfront asks of the operating system beyond standard C++. The files beside this one answer it
// for POSIX systems and for Windows. Text, and paths as text, are UTF-8 on both.

namespace trussfront::platform {

// Files. A failure throws std::system_error.

struct StreamCloser {
    void operator()(std::FILE* stream) const { std::fclose(stream); }
};

using Stream = std::unique_ptr<std::FILE, StreamCloser>;

/// A binary stream.
Stream openToRead(const std::filesystem::path& path);

/// Gives a file new content and waits until that is on the disk. The file keeps its owner, group and
/// permissions. `spare` is an unused name in the same folder, and `target` is no symbolic link.
void replaceContent(const std::filesystem::path& target, const std::filesystem::path& spare,
                    std::string_view bytes);

/// Writes to a device or a pipe, which has no content to replace.
void writeToDevice(const std::filesystem::path& path, std::string_view bytes);

/// Why an existing file or folder may not be written, or no error.
std::error_code writeRefusal(const std::filesystem::path& path);

// Text

/// Nothing, where the encoding is unknown or the bytes are not valid in it. It is named as by IANA, or as
/// "CP1252".
std::optional<std::string> toUtf8(std::string_view bytes, const std::string& encoding);

/// Runs `work` while this thread's C library prints numbers with a decimal point.
void runInCLocale(const std::function<void()>& work);

// The console

/// Readies standard output and error for UTF-8, and returns the program's arguments without its name.
std::vector<std::string> startConsole(int count, char** arguments);

/// The width of the terminal that standard error goes to; nothing where it goes elsewhere.
std::optional<int> terminalColumns();

} // namespace trussfront::platform
