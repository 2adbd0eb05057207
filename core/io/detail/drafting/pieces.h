#pragma once

#include <array>
#include <span>
#include <string>
#include <vector>

#include "core/analysis/joints.h"

// What there is to cut, under the marks that the drawing and the cutting list share.

namespace trussfront {

/// Pieces that are alike in group, length and end cuts.
struct MarkedPiece {
    std::string mark; ///< Its group's letter and a number, the longest first: "B2".
    int group = kNone;
    double length = 0;               ///< From node to node.
    std::array<std::string, 2> cuts; ///< "52.1°, lapped"; empty where a cut is not known.
    /// The members of each piece. It has several where a chord runs straight on through its joints.
    std::vector<std::vector<int>> copies;
};

/// In the order of the groups, without those that are removed. `joints` may be empty.
std::vector<MarkedPiece> markPieces(const Project& project, const Design& design,
                                    std::span<const JointCheck> joints);

/// "A", "B"… "AA", without the I and O that read as digits.
std::string groupLetter(int group);

/// To a millimetre, or a hundredth of an inch.
double roundedAsDrafted(double length, const Units& units);

/// That in mm or inches, without the unit.
std::string draftedLength(double length, const Units& units);

} // namespace trussfront
