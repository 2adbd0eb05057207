#include "core/io/import/detail/words.h"

#include <fmt/format.h>

#include "core/io/export/plain_model.h"
#include "core/io/import/count_limit.h"
#include "core/io/number_text.h"

namespace trussfront {

std::vector<std::string_view> wordsOf(std::string_view text) {
    constexpr std::string_view kBlanks = " \t\r\n";
    CountLimit limit(kMostWordsInStatement, "words in one statement");
    std::vector<std::string_view> words;
    for (std::size_t at = text.find_first_not_of(kBlanks); at != std::string_view::npos;) {
        const std::size_t end = text.find_first_of(kBlanks, at);
        limit.count();
        words.push_back(text.substr(at, end - at));
        at = text.find_first_not_of(kBlanks, end);
    }
    return words;
}

double numberIn(std::string_view word, std::string_view what) {
    if (const std::optional<double> number = parsePlainNumber(word)) {
        return *number;
    }
    throw InputError(fmt::format("{} must be a number{}, but is \"{}\"", what,
                                 word.find(',') == std::string_view::npos ? "" : " with a decimal point",
                                 shortened(word)));
}

int wholeNumberIn(std::string_view word, std::string_view what) {
    if (const std::optional<int> number = parseInteger(word)) {
        return *number;
    }
    throw InputError(fmt::format("{} must be a whole number, but is \"{}\"", what, shortened(word)));
}

std::string checkedName(std::string_view name) {
    constexpr std::size_t kLongestName = 200;
    CountLimit(kLongestName, "bytes in a name").count(name.size());
    return std::string(name);
}

std::string shortened(std::string_view text) {
    constexpr std::size_t kShownBytes = 60;
    return oneLine(text, kShownBytes);
}

} // namespace trussfront
