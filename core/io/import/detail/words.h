#pragma once

#include <string>
#include <string_view>
#include <vector>

// Pieces of the formats that are words between blanks. Each function throws InputError for what it cannot
// read.

namespace trussfront {

inline constexpr std::size_t kMostWordsInStatement = 1'000'000;

std::vector<std::string_view> wordsOf(std::string_view text);

/// `what` names the number in the message: "a coordinate".
double numberIn(std::string_view word, std::string_view what);
int wholeNumberIn(std::string_view word, std::string_view what);

/// A name that is short enough to be copied to every member that bears it.
std::string checkedName(std::string_view name);

/// The start of a text, for a message.
std::string shortened(std::string_view text);

} // namespace trussfront
