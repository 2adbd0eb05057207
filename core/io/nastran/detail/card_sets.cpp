#include "core/io/nastran/detail/card_sets.h"

#include <fmt/format.h>

#include "core/io/import/error_place.h"

namespace trussfront {

void CardSets::use(int set, Deck& deck, const std::function<void(const Card&)>& read) {
    if (set == 0) {
        return;
    }
    if (!has(set)) {
        throw InputError(fmt::format("there is no {} set {}", noun_, set));
    }
    used_.insert(set);
    for (const Card* card : sets_.at(set)) {
        deck.entries.count(card->fields.size() / 8 + 1);
        readingAt(*card, [&] { read(*card); });
    }
}

std::vector<int> CardSets::outermost(std::string_view combiner, int first, int step) const {
    std::set<int> parts;
    for (const auto& [set, cards] : sets_) {
        for (const Card* card : cards) {
            for (int f = first; card->name == combiner && f < countOf(card->fields); f += step) {
                parts.insert(readingAt(*card, [&] { return card->integer(f, 0); }));
            }
        }
    }
    std::vector<int> found;
    for (const auto& [set, cards] : sets_) {
        if (!parts.contains(set)) {
            found.push_back(set);
        }
    }
    return found;
}

void CardSets::noteUnused(bool hasCaseControl, ImportNotes& notes) const {
    for (const auto& [set, cards] : sets_) {
        if (used_.contains(set)) {
            continue;
        }
        const std::string what = fmt::format("{} set {}, which no imported subcase selects", noun_, set);
        if (hasCaseControl) {
            notes.passOver(what, placeOf(cards.front()->line));
        } else {
            notes.leaveOut(what, placeOf(cards.front()->line));
        }
    }
}

} // namespace trussfront
