#pragma once

#include <functional>
#include <span>
#include <string_view>

#include "core/model/diagnostic.h"

namespace trussfront::script {

/// A bracket or a string is left open. The message names its line.
struct UnclosedError : InputError {
    using InputError::InputError;
};

struct Token {
    enum class Kind { Name, Number, Text, Sign };

    Kind kind = Kind::Sign;
    int line = 0;
    std::string_view text; ///< Of a string, what stands between its quotes.

    /// Whether it is this name or sign.
    bool is(std::string_view word) const { return kind != Kind::Text && text == word; }
    bool opens() const { return is("(") || is("[") || is("{"); }
    bool closes() const { return is(")") || is("]") || is("}"); }
};

using Tokens = std::span<const Token>;

/// Splits Python into lines, of which brackets and backslashes make several one, and gives each with its
/// indentation. Throws UnclosedError.
void forEachLogicalLine(std::string_view text, const std::function<void(Tokens, int)>& read);

/// The index of the first token outside all brackets that `matches`, or the number of tokens.
std::size_t findOutsideBrackets(Tokens tokens, const std::function<bool(const Token&)>& matches);

} // namespace trussfront::script
