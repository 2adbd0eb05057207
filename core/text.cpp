#include "core/text.h"

#include <utf8proc.h>
#include <algorithm>
#include <cstdlib>
#include <memory>
#include <numeric>
#include <vector>

namespace trussfront {
namespace {

char lowerLetter(char c) {
    return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
}

char upperLetter(char c) {
    return c >= 'a' && c <= 'z' ? static_cast<char>(c - 'a' + 'A') : c;
}

/// Levenshtein's distance, ignoring case.
std::size_t editDistance(std::string_view a, std::string_view b) {
    std::vector<std::size_t> row(b.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (const char letter : a) {
        std::size_t diagonal = row[0]++;
        for (std::size_t j = 1; j < row.size(); ++j) {
            const std::size_t replaced = diagonal + (lowerLetter(letter) == lowerLetter(b[j - 1]) ? 0 : 1);
            diagonal = row[j];
            row[j] = std::min({replaced, row[j] + 1, row[j - 1] + 1});
        }
    }
    return row.back();
}

bool isAscii(std::string_view text) {
    return std::ranges::all_of(text, [](unsigned char c) { return c < 0x80; });
}

constexpr int kComposing = UTF8PROC_STABLE | UTF8PROC_COMPOSE;
constexpr int kFolding = kComposing | UTF8PROC_COMPAT | UTF8PROC_CASEFOLD | UTF8PROC_IGNORE;

std::string normalized(std::string_view text, int steps) {
    utf8proc_uint8_t* result = nullptr;
    const utf8proc_ssize_t length =
        utf8proc_map(reinterpret_cast<const utf8proc_uint8_t*>(text.data()), std::ssize(text), &result,
                     static_cast<utf8proc_option_t>(steps));
    const std::unique_ptr<utf8proc_uint8_t, void (*)(void*)> owner(result, std::free);
    return length < 0 ? std::string(text) : std::string(result, result + length);
}

} // namespace

std::string_view trimmed(std::string_view text) {
    static constexpr std::string_view kSpaces[]{" ", "\t", "\r", "\n", "\u00a0", "\u3000"};
    for (std::size_t before = 0; before != text.size();) {
        before = text.size();
        for (const std::string_view space : kSpaces) {
            text.remove_prefix(text.starts_with(space) ? space.size() : 0);
            text.remove_suffix(text.ends_with(space) ? space.size() : 0);
        }
    }
    return text;
}

std::string lowerCase(std::string_view text) {
    std::string result(text);
    std::ranges::transform(result, result.begin(), lowerLetter);
    return result;
}

std::string upperCase(std::string_view text) {
    std::string result(text);
    std::ranges::transform(result, result.begin(), upperLetter);
    return result;
}

std::string halfWidth(std::string_view text) {
    // U+FF01 to U+FF5E follow the order of '!' to '~'.
    std::string result;
    while (!text.empty()) {
        const std::string_view next = text.substr(0, 3);
        const bool isWide = next.size() == 3 && next >= "\uff01" && next <= "\uff5e";
        result += isWide ? static_cast<char>(' ' + (next[1] & 1) * 0x40 + (next[2] & 0x3f)) : text.front();
        text.remove_prefix(isWide ? 3 : 1);
    }
    return result;
}

std::string composed(std::string_view text) {
    return isAscii(text) ? std::string(text) : normalized(text, kComposing);
}

std::string folded(std::string_view text) {
    return isAscii(text) ? lowerCase(text) : normalized(text, kFolding);
}

std::string unaccented(std::string_view text) {
    return isAscii(text) ? lowerCase(text) : normalized(text, kFolding | UTF8PROC_STRIPMARK);
}

bool sameWord(std::string_view a, std::string_view b) {
    return std::ranges::equal(trimmed(a), trimmed(b), {}, lowerLetter, lowerLetter);
}

std::optional<int> findWord(std::span<const std::string_view> words, std::string_view text) {
    const auto found =
        std::ranges::find_if(words, [&](std::string_view word) { return sameWord(word, text); });
    return found == words.end() ? std::nullopt : std::optional(static_cast<int>(found - words.begin()));
}

std::string_view nearestWord(std::span<const std::string_view> words, std::string_view text) {
    constexpr std::size_t kLongestCompared = 64;
    const auto nearest = std::ranges::min_element(words, {}, [&](std::string_view word) {
        return editDistance(word, text.substr(0, kLongestCompared));
    });
    return nearest == words.end() ? std::string_view() : *nearest;
}

std::string wholeCharacters(std::string_view text) {
    std::string whole;
    while (!text.empty()) {
        utf8proc_int32_t character = 0;
        const utf8proc_ssize_t length =
            utf8proc_iterate(reinterpret_cast<const utf8proc_uint8_t*>(text.data()),
                             static_cast<utf8proc_ssize_t>(text.size()), &character);
        whole.append(text.substr(0, length > 0 ? length : 0));
        text.remove_prefix(length > 0 ? length : 1);
    }
    return whole;
}

} // namespace trussfront
