#pragma once

#include <span>
#include <string_view>

#include "core/io/tables/table_preview.h"

namespace trussfront {

/// What a column of a table holds. Those along an axis come in the order x, y, z.
enum class ColumnMeaning {
    Unknown, ///< Not understood, so leaving it out may change the answer.
    Ignore,  ///< Of no use to the model, such as a remark or a result.

    Node,
    X,
    Y,
    Z,
    Support,
    RollingSupport, ///< As Support, but "roller x" rolls along x, where otherwise it holds x.
    FixX,
    FixY,
    FixZ,
    FreeX,
    FreeY,
    FreeZ,
    MoveX, ///< A number holds the node, and moves it that far. An empty cell leaves it free.
    MoveY,
    MoveZ,
    SpringX,
    SpringY,
    SpringZ,
    ForceX,
    ForceY,
    ForceZ,
    Down,
    Direction,
    Angle,
    Value,
    Case,
    Mass,

    Member,
    From,
    To,
    Ends,
    FromX,
    FromY,
    FromZ,
    ToX,
    ToY,
    ToZ,

    Group,
    Section,
    Material,
    Area,
    Diameter,
    Wall,
    Bore, ///< The inner diameter.
    Stiffness,
    Modulus,
    Density,
    Tension,
    Compression,
    Allowable,
    Yield,
    SectionProperty,
};

struct MeaningName {
    std::string_view word;  ///< On the command line and in messages: "fix-x".
    std::string_view label; ///< In the window: "Held in x".
};

/// In the order of the enum.
std::span<const MeaningName> meaningNames();

const MeaningName& nameOf(ColumnMeaning meaning);

/// Reads "3:C=fy" (table 3, column C), "Load=fy" (in any table) or "3:=ignore" (all of table 3). Throws
/// InputError.
ColumnChoice parseColumnChoice(std::string_view text);

} // namespace trussfront
