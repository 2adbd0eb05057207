#pragma once

#include "core/io/detail/drafting/draft.h"
#include "core/io/detail/drafting/pieces.h"

// The general arrangement drawing of a design, for reports and DXF files alike.

namespace trussfront {

/// The largest that a view may be.
struct PaperRoom {
    double width = 0;
    double height = 0;
};

/// The elevation of a plane truss. For a spatial one, two elevations to one scale and then its plans; those
/// of a tall truss take half of the width each. There are none for a design with no size.
std::vector<DraftView> arrangementViews(const Project& project, const Design& design,
                                        std::span<const MarkedPiece> pieces, PaperRoom room);

/// What the letters and the symbols stand for, in as many views as that takes.
std::vector<DraftView> arrangementKey(const Project& project, const Design& design, PaperRoom room);

/// The project's title and its title block in a frame, without the logo.
DraftView titleBlockView(const Project& project, std::string_view designName);

} // namespace trussfront
