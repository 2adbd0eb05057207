#pragma once

#include <functional>
#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace trussfront::staad {

/// A command or a line of data, which is read from left to right.
class Statement {
public:
    Statement(std::vector<std::string_view> words, int line) : words_(std::move(words)), line_(line) {}

    std::string place() const;
    bool atEnd() const { return at_ >= words_.size(); }
    int wordsLeft() const { return static_cast<int>(words_.size() - at_); }

    /// In capitals; empty at the end.
    std::string peek(std::size_t ahead = 0) const;
    bool atNumber() const;

    /// Whether these keywords come next. STAAD goes by a word's first four letters, and three may do.
    bool at(std::string_view keywords) const;
    bool atAny(std::initializer_list<std::string_view> choices) const;
    /// As at(), and passes over them.
    bool take(std::string_view keywords);

    /// These throw InputError, naming `what`, where it is not there.
    std::string word(std::string_view what);
    double number(std::string_view what);
    int integer(std::string_view what);
    void expectEnd() const;

    double numberOr(double absent) { return atNumber() ? number("") : absent; }

    /// The words that are left, as they are spelt, cut to the length of a title.
    std::string rest();

private:
    std::vector<std::string_view> words_;
    std::size_t at_ = 0;
    int line_;
};

inline std::string placeOf(const Statement& statement) {
    return statement.place();
}

/// Passes over comments, joins continued lines and splits at semicolons. Stops when `read` returns false.
void forEachStatement(std::string_view text, const std::function<bool(Statement&)>& read);

} // namespace trussfront::staad
