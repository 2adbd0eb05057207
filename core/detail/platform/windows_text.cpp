#include <windows.h>
// This one needs windows.h before it.
#include <shellapi.h>
#include <charconv>
#include <clocale>
#include <cstdint>

#include "core/detail/platform/platform.h"

namespace trussfront::platform {
namespace {

struct NamedCodePage {
    std::string_view name;
    UINT number;
};

// What uchardet may answer, where the name does not hold the number.
constexpr NamedCodePage kCodePages[]{
    {"UTF-8", CP_UTF8}, {"GB18030", 54936},    {"BIG5", 950},         {"SHIFT_JIS", 932},
    {"EUC-JP", 20932},  {"EUC-KR", 949},       {"UHC", 949},          {"KOI8-R", 20866},
    {"TIS-620", 874},   {"ISO-8859-5", 28595}, {"ISO-8859-7", 28597}, {"MAC-CYRILLIC", 10007},
};

std::optional<UINT> codePageOf(std::string_view encoding) {
    for (const NamedCodePage& page : kCodePages) {
        if (page.name == encoding) {
            return page.number;
        }
    }
    for (const std::string_view prefix : {"WINDOWS-", "CP", "IBM"}) {
        UINT number = 0;
        if (encoding.starts_with(prefix) &&
            std::from_chars(encoding.data() + prefix.size(), encoding.data() + encoding.size(), number).ec ==
                std::errc()) {
            return number;
        }
    }
    return std::nullopt;
}

std::optional<std::wstring> widened(std::string_view bytes, UINT codePage) {
    const auto count = static_cast<int>(bytes.size());
    std::wstring wide(bytes.size(), L'\0'); // No code page makes more units than it has bytes.
    const int made =
        MultiByteToWideChar(codePage, MB_ERR_INVALID_CHARS, bytes.data(), count, wide.data(), count);
    if (made == 0 && count > 0) {
        return std::nullopt;
    }
    wide.resize(made);
    return wide;
}

/// For UTF-16 and UTF-32, which Windows does not count as code pages.
std::optional<std::wstring> widenedUnits(std::string_view bytes, std::size_t unitBytes, bool bigEndian) {
    constexpr std::uint32_t kFirstPaired = 0x10000;
    constexpr std::uint32_t kLastCodePoint = 0x10FFFF;
    constexpr std::uint32_t kHighSurrogates = 0xD800;
    constexpr std::uint32_t kLowSurrogates = 0xDC00;
    constexpr std::uint32_t kSurrogatesOfAKind = 0x400;
    if (bytes.size() % unitBytes != 0) {
        return std::nullopt;
    }
    std::wstring wide;
    for (std::size_t at = 0; at < bytes.size(); at += unitBytes) {
        std::uint32_t unit = 0;
        for (std::size_t b = 0; b < unitBytes; ++b) {
            unit = unit << 8 | static_cast<unsigned char>(bytes[at + (bigEndian ? b : unitBytes - 1 - b)]);
        }
        if (unit > kLastCodePoint) {
            return std::nullopt;
        }
        if (unit >= kFirstPaired) {
            wide += static_cast<wchar_t>(kHighSurrogates + (unit - kFirstPaired) / kSurrogatesOfAKind);
            unit = kLowSurrogates + unit % kSurrogatesOfAKind;
        }
        wide += static_cast<wchar_t>(unit);
    }
    return wide;
}

std::optional<std::string> narrowed(std::wstring_view wide) {
    const auto convert = [&](std::string& text) {
        return WideCharToMultiByte(CP_UTF8, WC_ERR_INVALID_CHARS, wide.data(), static_cast<int>(wide.size()),
                                   text.data(), static_cast<int>(text.size()), nullptr, nullptr);
    };
    std::string text;
    text.resize(convert(text)); // With no room, it tells the room that it needs.
    if (!wide.empty() && convert(text) == 0) {
        return std::nullopt;
    }
    return text;
}

class ThreadInCLocale {
public:
    ThreadInCLocale()
        : sharing_(_configthreadlocale(_ENABLE_PER_THREAD_LOCALE)),
          before_(std::setlocale(LC_NUMERIC, nullptr)) {
        std::setlocale(LC_NUMERIC, "C");
    }
    ThreadInCLocale(const ThreadInCLocale&) = delete;
    ThreadInCLocale& operator=(const ThreadInCLocale&) = delete;
    ~ThreadInCLocale() {
        std::setlocale(LC_NUMERIC, before_.c_str());
        if (sharing_ == _DISABLE_PER_THREAD_LOCALE) {
            _configthreadlocale(sharing_);
        }
    }

private:
    int sharing_;
    std::string before_;
};

} // namespace

std::optional<std::string> toUtf8(std::string_view bytes, const std::string& encoding) {
    std::optional<std::wstring> wide;
    if (encoding.starts_with("UTF-16")) {
        wide = widenedUnits(bytes, 2, encoding.ends_with("BE"));
    } else if (encoding.starts_with("UTF-32")) {
        wide = widenedUnits(bytes, 4, encoding.ends_with("BE"));
    } else if (const std::optional<UINT> codePage = codePageOf(encoding)) {
        wide = widened(bytes, *codePage);
    }
    return wide ? narrowed(*wide) : std::nullopt;
}

void runInCLocale(const std::function<void()>& work) {
    const ThreadInCLocale locale;
    work();
}

/// main() is given its arguments in a legacy code page, which loses letters.
std::vector<std::string> startConsole(int count, char** /*arguments*/) {
    SetConsoleOutputCP(CP_UTF8);
    const std::unique_ptr<LPWSTR[], decltype(&LocalFree)> wide(CommandLineToArgvW(GetCommandLineW(), &count),
                                                               &LocalFree);
    std::vector<std::string> words;
    for (int i = 1; wide != nullptr && i < count; ++i) {
        words.push_back(narrowed(wide[i]).value_or(""));
    }
    return words;
}

std::optional<int> terminalColumns() {
    HANDLE console = GetStdHandle(STD_ERROR_HANDLE);
    CONSOLE_SCREEN_BUFFER_INFO screen{};
    DWORD mode = 0;
    // A console that takes no escape sequences is no terminal to us.
    if (GetConsoleScreenBufferInfo(console, &screen) == 0 || GetConsoleMode(console, &mode) == 0 ||
        SetConsoleMode(console, mode | ENABLE_VIRTUAL_TERMINAL_PROCESSING) == 0) {
        return std::nullopt;
    }
    return screen.srWindow.Right - screen.srWindow.Left + 1;
}

} // namespace trussfront::platform
