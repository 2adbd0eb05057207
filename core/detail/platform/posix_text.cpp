#include <iconv.h>
#include <sys/ioctl.h>
#include <unistd.h>
#include <array>
#include <cerrno>
#include <clocale>
#include <cstdint>
#ifdef __APPLE__
#include <xlocale.h>
#endif

#include "core/detail/platform/platform.h"

namespace trussfront::platform {
namespace {

std::optional<std::string> recode(std::string_view bytes, const char* from, const char* to) {
    iconv_t opened = iconv_open(to, from);
    if (reinterpret_cast<std::intptr_t>(opened) == -1) {
        return std::nullopt;
    }
    const std::unique_ptr<std::remove_pointer_t<iconv_t>, int (*)(iconv_t)> converter(opened, iconv_close);
    std::string text;
    std::array<char, 1 << 14> chunk{};
    char* in = const_cast<char*>(bytes.data()); // iconv only reads it.
    for (std::size_t inLeft = bytes.size(); inLeft > 0;) {
        char* out = chunk.data();
        std::size_t outLeft = chunk.size();
        if (iconv(converter.get(), &in, &inLeft, &out, &outLeft) == static_cast<std::size_t>(-1) &&
            errno != E2BIG) {
            return std::nullopt;
        }
        text.append(chunk.data(), out);
    }
    return text;
}

class ThreadInCLocale {
public:
    ThreadInCLocale() : before_(uselocale(newlocale(LC_ALL_MASK, "C", nullptr))) {}
    ThreadInCLocale(const ThreadInCLocale&) = delete;
    ThreadInCLocale& operator=(const ThreadInCLocale&) = delete;
    ~ThreadInCLocale() { freelocale(uselocale(before_)); }

private:
    locale_t before_;
};

} // namespace

std::optional<std::string> toUtf8(std::string_view bytes, const std::string& encoding) {
    std::optional<std::string> text = recode(bytes, encoding.c_str(), "UTF-8");
    // iconv lets code points beyond Unicode into UTF-8, but not into UTF-16.
    if (text && !recode(*text, "UTF-8", "UTF-16LE")) {
        return std::nullopt;
    }
    return text;
}

void runInCLocale(const std::function<void()>& work) {
    const ThreadInCLocale locale;
    work();
}

std::vector<std::string> startConsole(int count, char** arguments) {
    if (count < 1) {
        return {};
    }
    return {arguments + 1, arguments + count};
}

std::optional<int> terminalColumns() {
    constexpr int kUsualColumns = 80;
    if (isatty(STDERR_FILENO) == 0) {
        return std::nullopt;
    }
    winsize size{};
    return ioctl(STDERR_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0 ? size.ws_col : kUsualColumns;
}

} // namespace trussfront::platform
