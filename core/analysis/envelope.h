#pragma once

#include <array>
#include <span>
#include <vector>

#include "core/analysis/analysis.h"

namespace trussfront {

/// What cases are checked for. A load case that counts only through combinations serves neither purpose.
enum class CasePurpose { Strength, Service, Either };

/// Indices into Analysis::cases. It may be empty, as where no combination is for service.
std::vector<int> casesFor(const Analysis& analysis, CasePurpose purpose);

struct Extreme {
    double value = 0;
    int loadCase = kNone; ///< An index into Analysis::cases: the first that gives the value.
};

/// With their signs, so that the least vertical reaction is the worst uplift.
struct Extremes {
    Extreme least;
    Extreme greatest;
};

/// For x, y and z. They need not come from the same case.
using ComponentExtremes = std::array<Extremes, 3>;

/// The bounds of a design's response over some of its cases. Mere rounding is given as 0.
struct Envelope {
    std::vector<ComponentExtremes> reactions; ///< For each node, from springs too; 0 where it is free.
    std::vector<ComponentExtremes> displacements;
    std::vector<Extremes> forces; ///< For each member; tension is positive.
};

/// `cases` are indices into Analysis::cases. With none, every value is 0 and has no case.
Envelope envelopeOf(const Analysis& analysis, std::span<const int> cases);

/// Whether the node's support must hold it down in some case.
bool hasUplift(const Envelope& envelope, const Project& project, int node);

} // namespace trussfront
