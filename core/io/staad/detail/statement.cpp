#include "core/io/staad/detail/statement.h"

#include <fmt/format.h>
#include <algorithm>
#include <utility>

#include "core/io/export/plain_model.h"
#include "core/io/import/count_limit.h"
#include "core/io/import/detail/words.h"
#include "core/io/import/error_place.h"
#include "core/io/table_text.h"
#include "core/text.h"

namespace trussfront::staad {
namespace {

bool abbreviates(std::string_view word, std::string_view keyword) {
    constexpr std::size_t kLettersRead = 4;
    constexpr std::size_t kFewestLetters = 3;
    return word.size() >= std::min(kFewestLetters, keyword.size()) &&
           keyword.starts_with(upperCase(word.substr(0, kLettersRead)));
}

class Splitter {
public:
    explicit Splitter(const std::function<bool(Statement&)>& read) : read_(read) {}

    void split(std::string_view text) {
        constexpr std::string_view kEndOfJob = "END JOB";
        bool inGeneratedBlock = false;
        for (std::string_view line : splitLines(text)) {
            ++line_;
            line = trimmed(line);
            if (sameWord(line.substr(0, kEndOfJob.size()), kEndOfJob)) {
                finishStatement(); // What comes before is free text, which may end in a dash.
            }
            if (line.starts_with("<!") || inGeneratedBlock) { // The graphical editor's own data.
                inGeneratedBlock = line.find("!>") == std::string_view::npos;
            } else if (!line.empty() && !line.starts_with('*') && !splitLine(line)) {
                return;
            }
        }
        finishStatement();
    }

private:
    bool splitLine(std::string_view line) {
        // A title may end in a rule of dashes, or in a word with one.
        const bool continues = line == "-" || line.ends_with(" -") || line.ends_with("\t-") ||
                               (line.ends_with('-') && parseInteger(line.substr(line.size() - 2, 1)));
        line.remove_suffix(continues ? 1 : 0);
        while (!(line = trimmed(line)).empty()) {
            if (line.front() == ';') {
                line.remove_prefix(1);
                if (!finishStatement()) {
                    return false;
                }
                line = trimmed(line).starts_with('*') ? "" : line;
            } else if (line.front() == '\'' || line.front() == '"') {
                const std::size_t end = std::min(line.find(line.front(), 1), line.size());
                addWord(line.substr(1, end - 1));
                line.remove_prefix(std::min(end + 1, line.size()));
            } else {
                const std::string_view word = line.substr(0, line.find_first_of(" \t;"));
                line.remove_prefix(word.size());
                addWord(word.ends_with(',') ? word.substr(0, word.size() - 1) : word);
            }
        }
        return continues || finishStatement();
    }

    /// 3*0 stands for 0 0 0.
    void addWord(std::string_view word) {
        std::size_t copies = word.empty() ? 0 : 1;
        if (const std::size_t star = word.find('*'); star != std::string_view::npos) {
            const int count = parseInteger(word.substr(0, star)).value_or(0);
            if (count > 0 && parsePlainNumber(word.substr(star + 1))) {
                copies = count;
                word.remove_prefix(star + 1);
            }
        }
        firstLine_ = words_.empty() ? line_ : firstLine_;
        readingAt(Statement({}, line_), [&] {
            CountLimit(kMostWordsInStatement, "words in one statement").count(words_.size() + copies);
            wordCount_.count(copies);
        });
        words_.insert(words_.end(), copies, word);
    }

    bool finishStatement() {
        Statement statement(std::exchange(words_, {}), firstLine_);
        return statement.atEnd() || readingAt(statement, [&] { return read_(statement); });
    }

    const std::function<bool(Statement&)>& read_;
    std::vector<std::string_view> words_;
    CountLimit wordCount_{kMostExpandedEntries, "words"};
    int line_ = 0;
    int firstLine_ = 0;
};

} // namespace

std::string Statement::place() const {
    return fmt::format("line {}", line_);
}

std::string Statement::peek(std::size_t ahead) const {
    return at_ + ahead < words_.size() ? upperCase(oneLine(words_[at_ + ahead])) : "";
}

bool Statement::atNumber() const {
    return !atEnd() && parsePlainNumber(words_[at_]);
}

bool Statement::at(std::string_view keywords) const {
    for (std::size_t index = at_; !keywords.empty(); ++index) {
        const std::string_view keyword = keywords.substr(0, keywords.find(' '));
        if (index >= words_.size() || !abbreviates(words_[index], keyword)) {
            return false;
        }
        keywords.remove_prefix(std::min(keyword.size() + 1, keywords.size()));
    }
    return true;
}

bool Statement::atAny(std::initializer_list<std::string_view> choices) const {
    return std::ranges::any_of(choices, [&](std::string_view keywords) { return at(keywords); });
}

bool Statement::take(std::string_view keywords) {
    const bool found = at(keywords);
    at_ += found ? 1 + std::ranges::count(keywords, ' ') : 0;
    return found;
}

std::string Statement::word(std::string_view what) {
    if (atEnd()) {
        throw InputError(fmt::format("{} is missing", what));
    }
    return upperCase(checkedName(words_[at_++]));
}

double Statement::number(std::string_view what) {
    return numberIn(word(what), what);
}

int Statement::integer(std::string_view what) {
    return wholeNumberIn(word(what), what);
}

void Statement::expectEnd() const {
    if (!atEnd()) {
        throw InputError(fmt::format("\"{}\" is not understood here", shortened(words_[at_])));
    }
}

std::string Statement::rest() {
    std::string text;
    for (; !atEnd(); ++at_) {
        text.append(text.empty() ? "" : " ").append(oneLine(words_[at_]));
    }
    return oneLine(text);
}

void forEachStatement(std::string_view text, const std::function<bool(Statement&)>& read) {
    Splitter(read).split(text);
}

} // namespace trussfront::staad
