#pragma once

#include <chrono>
#include <filesystem>
#include <stop_token>
#include <string_view>
#include <thread>

#include "core/io/project_file.h"

// Results go to standard output. Messages and progress go to standard error.

namespace trussfront {

/// Throws FileError where the output cannot be written, as on a full disk.
void printResult(std::string_view text);

/// A line of its own.
void printMessage(std::string_view text);
void printWarning(std::string_view text);

/// Loads a project and prints its warnings.
ProjectFile openProject(const std::filesystem::path& path);

/// Prints what the window's Problems list would warn of.
void printReview(const Project& project);

/// As requireWritable(), and throws InputError where the name is that of another format's file.
void requireProjectPath(const std::filesystem::path& path);

/// Throws FileError where `path` plainly cannot be written, so that a long run does not find out at its end.
void requireWritable(const std::filesystem::path& path);

/// Draws nothing unless standard error is a terminal, and wipes its line when it goes. For one thread at a
/// time.
class ProgressBar {
public:
    ProgressBar();
    ProgressBar(const ProgressBar&) = delete;
    ProgressBar& operator=(const ProgressBar&) = delete;
    ~ProgressBar();

    /// Redraws ten times a second at most.
    void show(double fraction, std::string_view label);

private:
    bool isTerminal_;
    std::chrono::steady_clock::time_point lastDrawn_;
};

/// While one lives, Ctrl-C or SIGTERM asks for a stop. A second Ctrl-C ends the program as usual.
class Interruption {
public:
    Interruption();
    Interruption(const Interruption&) = delete;
    Interruption& operator=(const Interruption&) = delete;
    ~Interruption();

    std::stop_token token() const { return source_.get_token(); }

private:
    std::stop_source source_;
    std::jthread watcher_;
};

} // namespace trussfront
