#pragma once

#include <cstdint>
#include <span>

#include "core/io/detail/drafting/draft.h"

namespace trussfront {

/// Adds texts to a view where they touch no line and no other text. Each function says whether there was
/// room.
class Lettering {
public:
    /// Keeps within `area`, and clear of what the view holds by now.
    Lettering(DraftView& view, const Extent& area);

    /// Along the line, and just beside it.
    bool writeAlong(const std::string& text, const DraftLine& line);
    /// Level, at this distance from a point.
    bool writeNear(const std::string& text, Vec3 point, double gap);
    /// Level, with the shortest leader to one of the lines.
    bool writeWithLeader(const std::string& text, std::span<const DraftLine> lines);

private:
    /// A leader may cross a line, but not a text.
    enum class Ink : std::uint8_t { None, Line, Text };

    /// Negative outside the area.
    int cellAt(Vec3 point) const;
    /// These stop at the first cell for which `visit` is false, or that lies outside, and then return false.
    template <typename Visit>
    bool visitCells(const DraftLine& line, Visit visit) const;
    template <typename Visit>
    bool visitCells(const DraftText& text, Visit visit) const;

    template <typename Shape>
    void cover(const Shape& shape, Ink ink);
    /// With this much more room above and below it.
    bool write(const DraftText& text, double leading = 0);

    DraftView& view_;
    Extent area_;
    int columns_;
    int rows_;
    std::vector<Ink> cells_;
};

} // namespace trussfront
