#include "core/io/tables/detail/terms.h"

#include <algorithm>
#include <optional>
#include <vector>

#include "core/text.h"

namespace trussfront::tables {
namespace {

/// Text that is longer is a sentence, and no heading.
constexpr std::size_t kLongestHeading = 120;
/// "modulusofelasticity" has three. With more, or with more single letters, almost any word could be pieced
/// together.
constexpr int kMostParts = 3;

enum class Glyph { Separator, Digit, Lower, Upper };

Glyph glyphOf(char c) {
    if (c >= '0' && c <= '9') {
        return Glyph::Digit;
    }
    if (c >= 'A' && c <= 'Z') {
        return Glyph::Upper;
    }
    return (c >= 'a' && c <= 'z') || static_cast<unsigned char>(c) >= 0x80 ? Glyph::Lower : Glyph::Separator;
}

/// Cuts at punctuation and between letters and digits, and if asked before the capitals of "nodeId".
std::vector<std::string_view> splitWords(std::string_view text, bool atCapitals) {
    std::vector<std::string_view> words;
    Glyph before = Glyph::Separator;
    for (std::size_t at = 0; at < text.size(); ++at) {
        const Glyph glyph = glyphOf(text[at]);
        const bool goesOn = before != Glyph::Separator &&
                            (before == Glyph::Digit) == (glyph == Glyph::Digit) &&
                            !(atCapitals && before == Glyph::Lower && glyph == Glyph::Upper);
        if (glyph != Glyph::Separator && goesOn) {
            words.back() = {words.back().data(), words.back().size() + 1};
        } else if (glyph != Glyph::Separator) {
            words.push_back(text.substr(at, 1));
        }
        before = glyph;
    }
    return words;
}

/// The terms of known words that were run together, as in "xcoord".
std::optional<Wording> piecedTogether(std::string_view word, int parts, int letters) {
    if (word.empty()) {
        return Wording();
    }
    for (std::size_t length = word.size(); length > 0 && parts > 0; --length) {
        const Terms* terms = termsOfWord(word.substr(0, length));
        const int lettersLeft = letters - (length == 1 ? 1 : 0);
        // Short filler words are too easily found inside others: "into" is no "in" and "to".
        const bool isSafe =
            terms != nullptr &&
            (*terms != 0 || length > 3 || word.substr(0, length) == "is" || word.substr(0, length) == "of");
        // V and W are displacements only by themselves.
        if (!isSafe || lettersLeft < 0 || (length == 1 && (word[0] == 'v' || word[0] == 'w'))) {
            continue;
        }
        std::optional<Wording> rest = piecedTogether(word.substr(length), parts - 1, lettersLeft);
        if (rest) {
            rest->terms |= *terms;
            rest->spelled |= length > 1 ? *terms : 0;
            return rest;
        }
    }
    return std::nullopt;
}

std::optional<Wording> knownWord(std::string_view word) {
    const std::string plain = unaccented(word);
    if (const Terms* terms = termsOfWord(plain)) {
        return Wording{*terms, plain.size() > 1 ? *terms : 0};
    }
    if (glyphOf(word.front()) == Glyph::Digit) {
        return std::nullopt;
    }
    return piecedTogether(plain, kMostParts, plain.size() == 2 ? 2 : 1);
}

void addWord(Wording& whole, std::string_view word) {
    const Wording part = knownWord(word).value_or(Wording{term::Unknown, term::Unknown});
    whole.terms |= part.terms;
    whole.spelled |= part.spelled;
    if (part.has(term::Unknown | term::Case | term::CaseName | term::kDigits)) {
        whole.qualifier.append(whole.qualifier.empty() ? "" : " ").append(word);
    }
}

} // namespace

Wording wordingOf(std::string_view text) {
    if (text.size() > kLongestHeading) {
        return {term::Unknown, term::Unknown};
    }
    std::string plain = halfWidth(composed(trimmed(text)));
    if (plain == "#" || plain == "№" || plain == "N°" || plain == "Nº") {
        return {term::Id, term::Id};
    }
    for (const std::string_view mark : {"’", "‘", "´", "–", "—", "°", "\u00a0", "\u3000"}) {
        for (std::size_t at = plain.find(mark); at != std::string::npos; at = plain.find(mark, at)) {
            plain.replace(at, mark.size(), " ");
        }
    }
    Wording wording;
    for (const std::string_view word : splitWords(plain, false)) {
        for (const std::string_view part : splitWords(word, !knownWord(word))) {
            addWord(wording, part);
        }
    }
    return wording;
}

} // namespace trussfront::tables
