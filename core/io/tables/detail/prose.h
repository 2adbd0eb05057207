#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/io/tables/detail/terms.h"

// Text in sentences: titles, captions and footnotes. Unlike a heading, it is read by whole words only.

namespace trussfront::tables {

struct Word {
    std::string_view text;
    std::string key; ///< In lower case, with no accents.
    Terms terms = 0; ///< None for a single letter.

    /// `list` has spaces between its words.
    bool isIn(std::string_view list) const;
};

/// The words point into `text`.
std::vector<Word> wordsOf(std::string_view text);

bool hasWord(std::span<const Word> words, std::string_view list);
Terms termsOf(std::span<const Word> words);

/// What a text says about the way that vertical loads act.
enum class Sense {
    Unstated,
    Up,
    Down,
    UpIsPositive,
    DownIsPositive,
    PerhapsDown, ///< "Down" may be meant otherwise, as in "Hold-down loads".
    Unclear,
};

Sense senseOf(std::span<const Word> words);

/// "down", "positive", "+ve".
bool isSenseWord(const Word& word);

/// "Fy (kN)" of "Fy (kN) +ve down".
std::string withoutSense(std::string_view text);

/// Whether it speaks of what no table is read for: factors, self-weight, settlements, temperatures.
bool namesUnreadEffect(std::span<const Word> words);

/// The words that could name a load case: "wind " of "Wind at the ridge", and all of "Case 2". Empty if none.
std::string caseNamedBy(std::string_view text);

/// "Vertical loads" or "Forces in x (kN)", which are parts of a load case and not names of one.
bool namesOnlyDirection(std::string_view caption);

} // namespace trussfront::tables
