#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/model/editing/point_index.h"

// A drawing as plain lines and texts, which a report paints and a DXF file holds. Its points lie on paper, in
// units of 1/96 inch, with y upwards and z zero.

namespace trussfront {

inline constexpr double kDraftTextSize = 8.5;

struct DraftLine {
    Vec3 from;
    Vec3 to;
};

struct DraftText {
    std::string text; ///< Plain, on one line.
    Vec3 at;          ///< The middle of the text or, with `startsThere`, of its left end.
    Vec3 along{1, 0, 0};
    double size = kDraftTextSize; ///< Of the font.
    bool startsThere = false;

    /// The room that it is given, which a usual sans-serif font does not exceed by much.
    double width() const;
    Vec3 middle() const { return startsThere ? at + width() / 2 * along : at; }
};

/// A level or upright distance.
struct DraftDimension {
    DraftLine measured; ///< From left to right, or upwards. Its extension lines start at these points.
    Vec3 offset;        ///< From them to the dimension line.
    std::string figure;

    /// The dimension line, the extension lines and the ticks.
    std::vector<DraftLine> lines() const;
    DraftText text() const;
};

struct DraftView {
    std::string title;
    double scale = 1; ///< Paper for a unit of length. The model's origin lies at the paper's.
    std::vector<DraftLine> members;
    std::vector<DraftLine> restraints;
    std::vector<DraftDimension> dimensions;
    std::vector<DraftText> texts;
    std::vector<DraftLine> rules; ///< The thin lines that go with texts: leaders and frames.

    /// Around all that it holds.
    Extent bounds() const;
};

/// A quarter turn anticlockwise.
constexpr Vec3 leftOf(Vec3 direction) {
    return {-direction.y, direction.x, 0};
}

} // namespace trussfront
