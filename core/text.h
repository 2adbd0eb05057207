#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace trussfront {

/// Without white space, no-break spaces included, at either end.
std::string_view trimmed(std::string_view text);

/// Changes ASCII letters only, whatever the locale.
std::string lowerCase(std::string_view text);
std::string upperCase(std::string_view text);

/// With ASCII in place of the full-width letters, digits and signs that East Asian keyboards type.
std::string halfWidth(std::string_view text);

/// In Unicode's composed form (NFC), so that "ü" is the same whether it was saved as one character or two.
/// Text that is not UTF-8 comes back unchanged.
std::string composed(std::string_view text);

/// One spelling for all that a reader takes for the same name: without letter case in any script, full-width
/// forms, superscripts or invisible characters (NFKC_Casefold). It is for comparing, not for showing.
std::string folded(std::string_view text);

/// As folded(), and without accents.
std::string unaccented(std::string_view text);

/// Equal but for ASCII letter case and white space at the ends.
bool sameWord(std::string_view a, std::string_view b);

/// The index of the first of `words` that is the sameWord() as `text`.
std::optional<int> findWord(std::span<const std::string_view> words, std::string_view text);

/// The word that the fewest typing errors turn into `text`; empty if there are no words.
std::string_view nearestWord(std::span<const std::string_view> words, std::string_view text);

/// Without the bytes that are no whole UTF-8 character, as a cut at a fixed column can leave.
std::string wholeCharacters(std::string_view text);

} // namespace trussfront
