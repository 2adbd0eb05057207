#include "core/io/import/detail/script/tokens.h"

#include <fmt/format.h>
#include <algorithm>
#include <vector>

#include "core/io/import/count_limit.h"

namespace trussfront::script {
namespace {

constexpr std::size_t kMostTokensInLine = 5'000'000; // An exported model's table of nodes is one line.

bool isDigit(char c) {
    return c >= '0' && c <= '9';
}

bool isInName(char c) {
    return isDigit(c) || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' || (c & 0x80) != 0;
}

class Tokenizer {
public:
    Tokenizer(std::string_view text, const std::function<void(Tokens, int)>& read)
        : rest_(text), read_(read) {}

    void run() {
        while (!rest_.empty()) {
            const char c = rest_.front();
            if (c == '\n') {
                endLine();
            } else if (rest_.starts_with("\\\n")) {
                rest_.remove_prefix(2);
                ++line_;
            } else if (c == '#') {
                rest_.remove_prefix(std::min(rest_.find('\n'), rest_.size()));
            } else if (c == ' ' || c == '\t' || c == '\f' || rest_.starts_with("\u00A0")) {
                rest_.remove_prefix(rest_.starts_with("\u00A0") ? 2 : 1);
                indent_ += tokens_.empty() ? 1 : 0;
            } else {
                readToken();
            }
        }
        if (depth_ > 0) {
            throw UnclosedError(fmt::format("line {}: a bracket is not closed", tokens_.front().line));
        }
        finishLine();
    }

private:
    void endLine() {
        rest_.remove_prefix(1);
        ++line_;
        if (depth_ == 0) {
            finishLine();
        }
    }

    void finishLine() {
        if (!tokens_.empty()) {
            read_(tokens_, indent_);
        }
        tokens_.clear();
        indent_ = 0;
    }

    void add(Token::Kind kind, std::size_t length) {
        CountLimit(kMostTokensInLine, "words in one statement").count(tokens_.size() + 1);
        tokens_.push_back({kind, line_, rest_.substr(0, length)});
        rest_.remove_prefix(length);
    }

    void readToken() {
        const char c = rest_.front();
        if (c == '"' || c == '\'') {
            readString();
        } else if (isDigit(c) || (c == '.' && rest_.size() > 1 && isDigit(rest_[1]))) {
            add(Token::Kind::Number, lengthOfNumber());
        } else if (rest_.starts_with("\u2212")) { // A minus that a word processor has set
            add(Token::Kind::Sign, 3);
            tokens_.back().text = "-";
        } else if (isInName(c)) {
            add(Token::Kind::Name, std::ranges::find_if_not(rest_, isInName) - rest_.begin());
        } else {
            std::size_t length = rest_.starts_with("**") || rest_.starts_with("//") ? 2 : 1;
            const bool takesEquals = std::string_view("+-*/%=!<>:&|^@").find(c) != std::string_view::npos;
            length += takesEquals && rest_.substr(length).starts_with('=') ? 1 : 0;
            add(Token::Kind::Sign, length);
            depth_ =
                std::max(0, depth_ + (tokens_.back().opens() ? 1 : 0) - (tokens_.back().closes() ? 1 : 0));
        }
    }

    std::size_t lengthOfNumber() const {
        std::size_t length = 1;
        for (; length < rest_.size(); ++length) {
            const char c = rest_[length];
            const bool signsExponent =
                (c == '+' || c == '-') && (rest_[length - 1] == 'e' || rest_[length - 1] == 'E');
            if (!isInName(c) && c != '.' && !signsExponent) {
                break;
            }
        }
        return length;
    }

    void readString() {
        const bool isTriple = rest_.starts_with(R"(""")") || rest_.starts_with("'''");
        const std::string_view quote = rest_.substr(0, isTriple ? 3 : 1);
        rest_.remove_prefix(quote.size());
        std::size_t length = 0;
        while (length < rest_.size() && !rest_.substr(length).starts_with(quote) &&
               (isTriple || rest_[length] != '\n')) {
            length += rest_[length] == '\\' ? 2 : 1;
        }
        if (length >= rest_.size() || rest_[length] == '\n') {
            throw UnclosedError(fmt::format("line {}: a quote is not closed", line_));
        }
        add(Token::Kind::Text, length);
        line_ += static_cast<int>(std::ranges::count(tokens_.back().text, '\n'));
        rest_.remove_prefix(quote.size());
    }

    std::string_view rest_;
    const std::function<void(Tokens, int)>& read_;
    std::vector<Token> tokens_;
    int line_ = 1;
    int indent_ = 0;
    int depth_ = 0;
};

} // namespace

void forEachLogicalLine(std::string_view text, const std::function<void(Tokens, int)>& read) {
    Tokenizer(text, read).run();
}

std::size_t findOutsideBrackets(Tokens tokens, const std::function<bool(const Token&)>& matches) {
    int depth = 0;
    for (std::size_t i = 0; i < tokens.size(); ++i) {
        depth -= tokens[i].closes() ? 1 : 0;
        if (depth <= 0 && matches(tokens[i])) {
            return i;
        }
        depth += tokens[i].opens() ? 1 : 0;
    }
    return tokens.size();
}

} // namespace trussfront::script
