#pragma once

#include "core/io/import/import_notes.h"
#include "core/io/tables/detail/block.h"

namespace trussfront::tables {

struct SupportKind {
    Axes held{};
    bool isRoller = false; ///< It holds the node vertically, whichever axis that turns out to be.
};

/// Reads a column of supports. What "Y" or "11" means shows only in the column as a whole.
class SupportColumn {
public:
    /// `isOnlyOne`: nothing else holds the model, so the column cannot mean one direction alone.
    SupportColumn(const Column& column, int dimensions, bool isOnlyOne, ImportNotes& notes);

    /// Throws InputError.
    SupportKind read(const std::string& cell) const;

private:
    enum class Style { Words, Flags, Binary, Numbered };

    SupportKind readWords(const std::string& cell) const;

    Style style_ = Style::Words;
    std::size_t digits_ = 0; ///< Of a binary code.
    bool rollsAlongAxis_;
    int dimensions_;
};

/// "pin", "roller", "fixed".
bool isSupportName(const std::string& cell);
bool isRollerName(const std::string& cell);

/// Whether a legend such as "0 = fixed" turns the usual flags round.
bool saysZeroIsHeld(std::string_view legend);

/// "spring" or "elastic support".
bool isSpringName(const std::string& cell);

/// "roller x", "y-roller" or "horizontal roller".
bool namesRollerAxis(const std::string& cell);

struct NamedDirection {
    int axis = kNone; ///< kNone is vertical.
    double sign = 1;
    bool isMove = false; ///< "UX", as against "FX" or "X".
};

/// "X", "-y", "FZ", "down", or the number of an axis where x is `firstNumber`.
std::optional<NamedDirection> directionIn(const std::string& cell, int firstNumber);

} // namespace trussfront::tables
