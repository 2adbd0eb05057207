#pragma once

#include <QColor>
#include <QFontMetricsF>
#include <QLineF>
#include <QRectF>
#include <QStringList>
#include <optional>
#include <span>
#include <vector>

class QPainter;

namespace trussfront {

/// The box of this size that lies just beyond `point` in `direction`, or on the point for a null direction.
QRectF boxBeyond(QPointF point, QPointF direction, QSizeF size);

/// The box, moved as little as will bring it inside the area. One that is too large keeps to the left and
/// top.
QRectF movedInto(QRectF box, const QRectF& area);

/// Draws labels where there is room and leaves out the rest, so that none overlaps another or is cut off.
class LabelPlacer {
public:
    /// Uses the painter's present font.
    LabelPlacer(QPainter& painter, const QRectF& area, const QColor& background);

    /// Keeps labels off a part of the area.
    void reserve(const QRectF& box);

    /// Draws the text `gap` away from `anchor` in the first of `directions` that is free, and returns its
    /// box. A null direction is on the anchor itself.
    std::optional<QRectF> place(const QString& text, QPointF anchor, std::span<const QPointF> directions,
                                double gap, const QColor& colour);

    /// As near to a mark of this radius as there is room, with a line back to it, since marks may lie close.
    bool placeBesideMark(const QString& text, QPointF mark, double radius, const QColor& colour);

    /// Draws the text centred on a point and turned to run along a line, if there is room.
    bool placeAlong(const QString& text, QPointF centre, QPointF along, const QColor& colour);

    /// The two halves of that, for labels that must be placed together or not at all.
    bool hasRoomAlong(const QString& text, QPointF centre, QPointF along) const;
    void drawAlong(const QString& text, QPointF centre, QPointF along, const QColor& colour);

    /// Labels on leaders keep off this line if they can.
    void avoid(const QLineF& line);

    /// Draws the text some way off, towards `outward` if it can, with a line back to `anchor`.
    bool placeOnLeader(const QString& text, QPointF anchor, QPointF outward, const QColor& colour);

    /// Draws lines of text in a frame, as near to `wanted` as there is room, with a line back to `anchor`.
    bool placeBlock(const QStringList& lines, const QRectF& wanted, QPointF anchor, const QColor& colour);

    double widthOf(const QString& text) const;
    /// Cut short where it is wider than the area less `margin`.
    QString elided(const QString& text, double margin) const;

    /// A quick look, before the trouble of making a text, whether a label could go at this point.
    bool hasRoomAt(QPointF point) const;

private:
    QRect cellsOf(const QRectF& box) const;
    bool isFree(const QRectF& box) const;
    bool coversAny(const QRectF& box, const std::vector<bool>& cells) const;
    std::vector<QRectF> squaresAlong(const QString& text, QPointF centre, QPointF along) const;
    void drawLeader(QPointF anchor, const QRectF& box, const QColor& colour);

    QPainter& painter_;
    QFontMetricsF metrics_;
    QRectF area_;
    QColor background_;
    QRect grid_;
    std::vector<bool> taken_;
    std::vector<bool> avoided_;
    std::vector<QRectF> markLabels_;
    std::vector<QLineF> markLeaders_;
};

} // namespace trussfront
