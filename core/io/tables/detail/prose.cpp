#include "core/io/tables/detail/prose.h"

#include <algorithm>

#include "core/io/tables/detail/cells.h"
#include "core/text.h"

namespace trussfront::tables {
namespace {

constexpr std::string_view kDownWords = "down downward downwards gravity abwarts unten abajo ↓";
constexpr std::string_view kUpWords = "up upward upwards aufwarts oben arriba ↑";
constexpr std::string_view kSideWords = "left right leftward rightward leftwards rightwards";
constexpr std::string_view kPlusWords = "positive positiv positivo positif +ve +";
constexpr std::string_view kMinusWords = "negative negativ negativo negatif minus -ve -";

/// The length of a word that needs no space around it, if the text starts with one.
std::size_t lengthOfSign(std::string_view text) {
    if (text.starts_with("-)") || text.starts_with("- =") || text.starts_with("-=")) {
        return 1;
    }
    for (const std::string_view sign : {"+ve", "-ve", "+", "↓", "↑", "%", "×"}) {
        if (text.starts_with(sign) && !text.substr(1).starts_with("ver")) {
            return sign.size();
        }
    }
    return 0;
}

bool partsWords(std::string_view text) {
    const bool isFullStop = text.front() == '.' && (text.size() == 1 || text[1] == ' ');
    return isFullStop ||
           std::string_view(" \t\n,;:=()[]_-*#!\"").find(text.front()) != std::string_view::npos;
}

} // namespace

bool Word::isIn(std::string_view list) const {
    for (std::size_t at = list.find(key); at != std::string_view::npos; at = list.find(key, at + 1)) {
        const std::size_t end = at + key.size();
        if ((at == 0 || list[at - 1] == ' ') && (end == list.size() || list[end] == ' ')) {
            return true;
        }
    }
    return false;
}

std::vector<Word> wordsOf(std::string_view text) {
    std::vector<Word> words;
    while (!text.empty()) {
        std::size_t length = lengthOfSign(text);
        if (length == 0 && partsWords(text)) {
            text.remove_prefix(1);
            continue;
        }
        const auto endsAt = [&](std::string_view rest) {
            return rest.empty() || partsWords(rest) || lengthOfSign(rest) > 0 || rest.starts_with("Down");
        };
        if (length == 0) {
            for (length = 1; !endsAt(text.substr(length));) {
                ++length;
            }
        }
        Word word{text.substr(0, length), unaccented(text.substr(0, length))};
        const Terms* terms = termsOfWord(word.key);
        // "Last" is a load in German only, and far more often starts "Last revised".
        if (length > 1 && word.key != "last") {
            word.terms = terms != nullptr ? *terms : Terms{term::Unknown};
        }
        words.push_back(std::move(word));
        text.remove_prefix(length);
    }
    return words;
}

bool hasWord(std::span<const Word> words, std::string_view list) {
    return std::ranges::any_of(words, [&](const Word& word) { return word.isIn(list); });
}

Terms termsOf(std::span<const Word> words) {
    Terms terms = 0;
    for (const Word& word : words) {
        terms |= word.terms;
    }
    return terms;
}

Sense senseOf(std::span<const Word> words) {
    std::vector<const Word*> ways;
    std::vector<bool> arePositive;
    for (const Word& word : words) {
        if (word.isIn(kDownWords) || word.isIn(kUpWords) || word.isIn(kSideWords)) {
            ways.push_back(&word);
        } else if (word.isIn(kPlusWords) || word.isIn(kMinusWords)) {
            arePositive.push_back(word.isIn(kPlusWords));
        }
    }
    // One sign is for all the ways, as in "positive right and down". Several go with them in order.
    if (!ways.empty() && arePositive.size() > 1 && arePositive.size() != ways.size()) {
        return Sense::Unclear;
    }
    Sense sense = Sense::Unstated;
    for (std::size_t w = 0; w < ways.size(); ++w) {
        const bool isDown = ways[w]->isIn(kDownWords);
        const bool isSideways = ways[w]->isIn(kSideWords);
        Sense said = isDown ? Sense::Down : Sense::Up;
        if (!arePositive.empty()) {
            const bool isPositive = arePositive[std::min(w, arePositive.size() - 1)];
            if (isSideways && ways[w]->key.starts_with("left") == isPositive) {
                return Sense::Unclear;
            }
            said = isDown == isPositive ? Sense::DownIsPositive : Sense::UpIsPositive;
        }
        if (!isSideways) {
            sense = sense == Sense::Unstated || sense == said ? said : Sense::Unclear;
        }
    }
    return sense != Sense::Unstated && hasWord(words, "not except unless") ? Sense::Unclear : sense;
}

bool isSenseWord(const Word& word) {
    return word.isIn(kDownWords) || word.isIn(kUpWords) || word.isIn(kPlusWords) || word.isIn(kMinusWords);
}

std::string withoutSense(std::string_view text) {
    std::string rest;
    std::size_t from = 0;
    for (const Word& word : wordsOf(text)) {
        if (isSenseWord(word) || word.isIn("is acting")) {
            const auto at = static_cast<std::size_t>(word.text.data() - text.data());
            rest += text.substr(from, at - from);
            from = at + word.text.size();
        }
    }
    rest += text.substr(from);
    rest.erase(rest.find_last_not_of(" ,;:=_-") + 1);
    return rest.erase(0, rest.find_first_not_of(" ,;:=_-"));
}

bool namesUnreadEffect(std::span<const Word> words) {
    return (termsOf(words) & term::Unread) != 0 ||
           hasWord(words,
                   "factors multiply multiplied multiplier divide divided scaled selfweight settle "
                   "settles settled sinks heated cooled °c °f prestressed pretensioned preload") ||
           (hasWord(words, "self own") && hasWord(words, "weight wt"));
}

std::string caseNamedBy(std::string_view text) {
    const std::vector<Word> words = wordsOf(text);
    if ((termsOf(words) & term::Case) != 0) {
        return folded(text);
    }
    std::string name;
    for (const Word& word : words) {
        name += (word.terms & term::CaseName) != 0 ? word.key + ' ' : "";
    }
    return name;
}

bool namesOnlyDirection(std::string_view caption) {
    const std::vector<Word> words = wordsOf(caption);
    const auto isDirection = [](const Word& word) {
        return word.isIn("x y z fx fy fz px py pz horizontal vertical lateral downward");
    };
    return std::ranges::any_of(words, isDirection) && std::ranges::all_of(words, [&](const Word& word) {
               return isDirection(word) || isSenseWord(word) || quantityOfUnit(word.text) ||
                      word.isIn("components") ||
                      (word.terms != 0 &&
                       Wording{word.terms}.is(0, term::Force | term::Load | term::Node | term::Direction)) ||
                      word.isIn("along the applied");
           });
}

} // namespace trussfront::tables
