#pragma once

#include <functional>
#include <map>
#include <set>
#include <vector>

#include "core/io/import/deck.h"
#include "core/io/nastran/bulk_data.h"

namespace trussfront {

/// The entries of one kind, by the set that they belong to.
class CardSets {
public:
    explicit CardSets(std::string_view noun) : noun_(noun) {}

    void add(const Card& card, int field = 0) { sets_[card.integer(field)].push_back(&card); }
    bool has(int set) const { return sets_.contains(set); }

    /// Calls `read` for each entry of a set, which then counts as used. Set 0 has none.
    void use(int set, Deck& deck, const std::function<void(const Card&)>& read);

    /// The sets that no entry called `combiner` lists, from `first` on in steps of `step` fields.
    std::vector<int> outermost(std::string_view combiner, int first, int step) const;

    /// With case control the solver ignores these sets too. Without, they may have been meant.
    void noteUnused(bool hasCaseControl, ImportNotes& notes) const;

private:
    std::string_view noun_;
    std::map<int, std::vector<const Card*>> sets_;
    std::set<int> used_;
};

} // namespace trussfront
