#pragma once

#include <cstdint>
#include <string>
#include <string_view>

// A heading is read word by word, not looked up whole: "Joint No.", "node_id" and "KnotenNr" all come to the
// terms Node and Id.

namespace trussfront::tables {

using Terms = std::uint64_t;

namespace term {

enum : Terms {
    X = 1ULL << 0,
    Y = 1ULL << 1,
    Z = 1ULL << 2,
    Vertical = 1ULL << 3,
    Zero = 1ULL << 4,
    One = 1ULL << 5,
    Two = 1ULL << 6,
    Three = 1ULL << 7,
    First = 1ULL << 8,
    Second = 1ULL << 9,
    End = 1ULL << 10, ///< The second end, unless the heading says which.
    Node = 1ULL << 11,
    Member = 1ULL << 12,
    Id = 1ULL << 13,
    Coordinate = 1ULL << 14,
    Force = 1ULL << 15,
    Load = 1ULL << 16,
    Moment = 1ULL << 17,
    Fix = 1ULL << 18,
    Free = 1ULL << 19,
    Move = 1ULL << 20,
    Rotation = 1ULL << 21,
    Spring = 1ULL << 22,
    Direction = 1ULL << 23,
    Angle = 1ULL << 24,
    Value = 1ULL << 25,
    Case = 1ULL << 26,
    CaseName = 1ULL << 27,
    Mass = 1ULL << 28,
    Weight = 1ULL << 29,
    Group = 1ULL << 30,
    Section = 1ULL << 31,
    Material = 1ULL << 32,
    Type = 1ULL << 33,
    Area = 1ULL << 34,
    Diameter = 1ULL << 35,
    Wall = 1ULL << 36,
    Modulus = 1ULL << 37,
    Density = 1ULL << 38,
    Tension = 1ULL << 39,
    Compression = 1ULL << 40,
    Allowable = 1ULL << 41,
    Yield = 1ULL << 42,
    Stress = 1ULL << 43,
    Result = 1ULL << 44,
    Harmless = 1ULL << 45,  ///< Remarks, lengths and what only bending needs.
    Unread = 1ULL << 46,    ///< What changes the answer and no table is read for, such as a temperature.
    Qualified = 1ULL << 47, ///< "Least", "total", "shear": not the plain value.
    Unit = 1ULL << 48,
    LetterA = 1ULL << 49, ///< An area, or the first end.
    LetterF = 1ULL << 50,
    LetterR = 1ULL << 51, ///< A restraint, a rotation, a reaction or a radius.
    Unknown = 1ULL << 52,
};

inline constexpr Terms kAxes = X | Y | Z;
inline constexpr Terms kDigits = Zero | One | Two | Three;

} // namespace term

struct Wording {
    Terms terms = 0;
    Terms spelled = 0;     ///< Those of them that come from more than a single letter.
    std::string qualifier; ///< The words that could name a load case: "Wind 2" of "Fx Wind 2".

    bool has(Terms any) const { return (terms & any) != 0; }
    /// Whether it has all of `needed`, and beside them nothing but some of `allowed`.
    bool is(Terms needed, Terms allowed = 0) const {
        return (terms & needed) == needed && (terms & ~(needed | allowed)) == 0;
    }
};

Wording wordingOf(std::string_view text);

/// The terms of one word in lower case with no accents; null if it is not in the vocabulary.
const Terms* termsOfWord(std::string_view word);

} // namespace trussfront::tables
