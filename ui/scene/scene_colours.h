#pragma once

#include <QColor>

class QPalette;

// The scales run between blue and yellow or orange, which every common kind of colour blindness tells apart.

namespace trussfront {

struct SceneColours {
    QColor background;
    QColor ink;   ///< Text, nodes and supports.
    QColor faint; ///< The undeformed shape and removed members.
    QColor member;
    QColor load;
    QColor bounds;
    QColor selection;
    QColor overLimit;
    QColor doubt;
    QColor reaction;

    /// Also for paper.
    static SceneColours light();
    static SceneColours dark();
    static SceneColours of(const QPalette& palette);
};

/// `from`, moved by this share of the way to `to`.
QColor blended(const QColor& from, const QColor& to, double share);

/// From blue at 0 to amber at 1.
QColor sequentialColour(double share);

/// From blue at −1, compression, through grey to vermilion at 1, tension.
QColor divergingColour(double share);

/// For groups, runs and other things that have no order. The colours repeat after kCategoryColours.
QColor categoryColour(int index);
inline constexpr int kCategoryColours = 10;

/// The sequential colour, or the one for a broken limit.
QColor utilizationColour(double utilization, const SceneColours& colours);

} // namespace trussfront
