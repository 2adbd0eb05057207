#include "app/cli/console.h"

#include <fmt/format.h>
#include <algorithm>
#include <array>
#include <atomic>
#include <cerrno>
#include <condition_variable>
#include <csignal>
#include <cstdio>
#include <mutex>
#include <system_error>

#include "core/detail/platform/platform.h"
#include "core/io/file_format.h"
#include "core/io/files.h"
#include "core/io/results/text_columns.h"
#include "core/model/setup/review.h"
#include "core/text.h"

namespace trussfront {
namespace {

constexpr std::array kStopSignals{SIGINT, SIGTERM};

// A signal handler may do little more than set a flag, so a thread looks at that this often.
constexpr std::chrono::milliseconds kStopPollInterval{20};

std::atomic_flag stopSignalled;

void noteStopSignal(int signal) {
    std::signal(signal, SIG_DFL);
    stopSignalled.test_and_set();
}

void handleStopSignals(void (*handler)(int)) {
    for (const int signal : kStopSignals) {
        std::signal(signal, handler);
    }
}

void writeToError(std::string_view text) {
    std::fwrite(text.data(), 1, text.size(), stderr);
}

[[noreturn]] void failToWrite(std::string_view what, std::error_code error) {
    throw FileError(fmt::format("cannot write {}: {}", what, error.message()));
}

/// A project is JSON, and may be named so.
bool isOtherFormat(const std::filesystem::path& path) {
    const FileFormat format = formatOfName(path.filename().string()).value_or(FileFormat::Project);
    return format != FileFormat::Project && format != FileFormat::Slientruss;
}

} // namespace

void printResult(std::string_view text) {
    if (std::fwrite(text.data(), 1, text.size(), stdout) != text.size() || std::fflush(stdout) != 0) {
        failToWrite("the output", {errno, std::generic_category()});
    }
}

void printMessage(std::string_view text) {
    writeToError(printable(text) + '\n');
}

void printWarning(std::string_view text) {
    printMessage(fmt::format("warning: {}", text));
}

ProjectFile openProject(const std::filesystem::path& path) {
    ReadResult result;
    try {
        result = loadProject(path);
    } catch (const InputError& error) {
        if (std::error_code ignored; !isOtherFormat(path) || !std::filesystem::exists(path, ignored)) {
            throw;
        }
        throw InputError(
            fmt::format("{}\nTo import another program's file, use: convert IN OUT.truss", error.what()));
    }
    for (const std::string& warning : result.warnings) {
        printWarning(warning);
    }
    return std::move(result.file);
}

void printReview(const Project& project) {
    for (const Finding& finding : reviewModel(project)) {
        if (finding.severity == Severity::Warning) {
            printWarning(finding.message);
        }
    }
}

void requireProjectPath(const std::filesystem::path& path) {
    const std::string suffix = lowerCase(path.extension().string());
    if ((isOtherFormat(path) && suffix != ".txt" && suffix != ".dat") || suffix == ".pdf" ||
        suffix == ".html") {
        throw InputError(fmt::format(
            "--out writes a project, so name it *.truss, not *{}. Use report or convert for other formats",
            suffix));
    }
    requireWritable(path);
}

void requireWritable(const std::filesystem::path& path) {
    std::error_code ignored;
    if (std::filesystem::is_directory(path, ignored)) {
        failToWrite(path.string(), std::make_error_code(std::errc::is_a_directory));
    }
    std::filesystem::path decisive = path;
    if (!std::filesystem::exists(path, ignored)) {
        decisive = path.has_parent_path() ? path.parent_path() : ".";
    }
    if (const std::error_code refusal = platform::writeRefusal(decisive)) {
        failToWrite(path.string(), refusal);
    }
}

ProgressBar::ProgressBar() : isTerminal_(platform::terminalColumns().has_value()) {}

ProgressBar::~ProgressBar() {
    if (isTerminal_) {
        writeToError("\r\x1b[K");
    }
}

void ProgressBar::show(double fraction, std::string_view label) {
    const auto now = std::chrono::steady_clock::now();
    if (!isTerminal_ || now - lastDrawn_ < std::chrono::milliseconds(100)) {
        return;
    }
    lastDrawn_ = now;
    constexpr int kWidth = 30;
    const int filled = std::clamp(static_cast<int>(fraction * kWidth), 0, kWidth);
    std::string line =
        fmt::format("[{:#<{}}{:.<{}}] {:3.0f}%  {}", "", filled, "", kWidth - filled, 100 * fraction, label);
    // A line that wraps cannot be drawn over.
    line.resize(std::min<std::size_t>(line.size(), platform::terminalColumns().value_or(kWidth) - 1));
    writeToError("\r" + line + "\x1b[K");
}

Interruption::Interruption() {
    stopSignalled.clear();
    watcher_ = std::jthread([this](const std::stop_token& done) {
        std::mutex mutex;
        std::unique_lock lock(mutex);
        std::condition_variable_any sleeper; // Unlike a sleep, its wait ends with the run.
        while (!stopSignalled.test() && !done.stop_requested()) {
            sleeper.wait_for(lock, done, kStopPollInterval, [] { return false; });
        }
        source_.request_stop();
    });
    handleStopSignals(noteStopSignal);
}

Interruption::~Interruption() {
    handleStopSignals(SIG_DFL);
}

} // namespace trussfront
