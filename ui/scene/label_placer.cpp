#include "ui/scene/label_placer.h"

#include <QPainter>
#include <algorithm>
#include <array>
#include <cmath>

namespace trussfront {
namespace {

constexpr double kCellSize = 3;
constexpr double kLabelPadding = 2;

} // namespace

QRectF boxBeyond(QPointF point, QPointF direction, QSizeF size) {
    const double longer = std::max({std::abs(direction.x()), std::abs(direction.y()), 1e-9});
    QRectF box({}, size);
    box.moveCenter(point +
                   QPointF(direction.x() * size.width(), direction.y() * size.height()) / (2 * longer));
    return box;
}

QRectF movedInto(QRectF box, const QRectF& area) {
    box.moveLeft(std::max(std::min(box.left(), area.right() - box.width()), area.left()));
    box.moveTop(std::max(std::min(box.top(), area.bottom() - box.height()), area.top()));
    return box;
}

LabelPlacer::LabelPlacer(QPainter& painter, const QRectF& area, const QColor& background)
    : painter_(painter),
      metrics_(painter.font(), painter.device()),
      area_(area),
      background_(background),
      grid_(0, 0, static_cast<int>(std::max(area.width(), 0.0) / kCellSize) + 1,
            static_cast<int>(std::max(area.height(), 0.0) / kCellSize) + 1),
      taken_(grid_.width() * grid_.height()) {
    background_.setAlphaF(0.85F);
}

QRect LabelPlacer::cellsOf(const QRectF& box) const {
    const auto cell = [&](QPointF point) {
        const QPointF scaled = (point - area_.topLeft()) / kCellSize;
        return QPoint(static_cast<int>(scaled.x()), static_cast<int>(scaled.y()));
    };
    return QRect(cell(box.topLeft()), cell(box.bottomRight())) & grid_;
}

void LabelPlacer::reserve(const QRectF& box) {
    if (!area_.intersects(box)) {
        return;
    }
    const QRect cells = cellsOf(box);
    for (int row = cells.top(); row <= cells.bottom(); ++row) {
        std::fill_n(taken_.begin() + row * grid_.width() + cells.left(), cells.width(), true);
    }
}

bool LabelPlacer::isFree(const QRectF& box) const {
    if (!area_.contains(box)) {
        return false;
    }
    const QRect cells = cellsOf(box);
    for (int row = cells.top(); row <= cells.bottom(); ++row) {
        for (int column = cells.left(); column <= cells.right(); ++column) {
            if (taken_[row * grid_.width() + column]) {
                return false;
            }
        }
    }
    return true;
}

bool LabelPlacer::hasRoomAt(QPointF point) const {
    return isFree(QRectF(point, QSizeF(1, 1)));
}

std::optional<QRectF> LabelPlacer::place(const QString& text, QPointF anchor,
                                         std::span<const QPointF> directions, double gap,
                                         const QColor& colour) {
    const QSizeF size(widthOf(text), metrics_.height());
    for (const QPointF direction : directions) {
        const QRectF box = boxBeyond(anchor + gap * direction, direction, size);
        if (isFree(box)) {
            reserve(box);
            painter_.fillRect(box, background_);
            painter_.setPen(colour);
            painter_.drawText(box.topLeft() + QPointF(kLabelPadding, metrics_.ascent()), text);
            return box;
        }
    }
    return std::nullopt;
}

bool LabelPlacer::placeAlong(const QString& text, QPointF centre, QPointF along, const QColor& colour) {
    const QSizeF size(widthOf(text), metrics_.height());
    // A row of small squares stands for the turned box. They are narrow enough for labels to lie side by
    // side.
    const double side = 0.6 * size.height();
    std::vector<QRectF> squares(static_cast<int>(size.width() / side) + 1, QRectF(0, 0, side, side));
    for (std::size_t i = 0; i < squares.size(); ++i) {
        squares[i].moveCenter(
            centre + side * (static_cast<double>(i) - static_cast<double>(squares.size() - 1) / 2) * along);
    }
    const QSizeF turned(std::abs(along.x()) * size.width() + std::abs(along.y()) * size.height(),
                        std::abs(along.y()) * size.width() + std::abs(along.x()) * size.height());
    if (!area_.contains(boxBeyond(centre, {}, turned)) ||
        !std::ranges::all_of(squares, [this](const QRectF& square) { return isFree(square); })) {
        return false;
    }
    for (const QRectF& square : squares) {
        reserve(square);
    }
    const bool readsBackwards = std::abs(along.x()) < 1e-6 ? along.y() > 0 : along.x() < 0;
    const QRectF box(QPointF(-size.width() / 2, -size.height() / 2), size);
    painter_.save();
    painter_.translate(centre);
    painter_.rotate(-QLineF({}, readsBackwards ? -along : along).angle());
    painter_.fillRect(box.adjusted(0, 1, 0, -1), background_);
    painter_.setPen(colour);
    painter_.drawText(box.topLeft() + QPointF(kLabelPadding, metrics_.ascent()), text);
    painter_.restore();
    return true;
}

void LabelPlacer::drawLeader(QPointF anchor, const QRectF& box, const QColor& colour) {
    const QPointF nearest(std::clamp(anchor.x(), box.left(), box.right()),
                          std::clamp(anchor.y(), box.top(), box.bottom()));
    if (nearest != anchor) {
        painter_.setPen(QPen(colour, 0.6));
        painter_.drawLine(anchor, nearest);
    }
}

bool LabelPlacer::placeOnLeader(const QString& text, QPointF anchor, QPointF outward, const QColor& colour) {
    const QPointF side(-outward.y(), outward.x());
    const std::array directions{outward, 0.7 * (outward + side), 0.7 * (outward - side), -outward};
    for (const double length : {12.0, 26.0, 42.0, 60.0}) {
        if (const std::optional<QRectF> box = place(text, anchor, directions, length, colour)) {
            drawLeader(anchor, *box, colour);
            painter_.setBrush(colour);
            painter_.drawEllipse(anchor, 1.3, 1.3);
            return true;
        }
    }
    return false;
}

bool LabelPlacer::placeBlock(const QStringList& lines, const QRectF& wanted, QPointF anchor,
                             const QColor& colour) {
    constexpr double kInset = 2;
    QSizeF size(0, metrics_.height() * static_cast<double>(lines.size()));
    for (const QString& line : lines) {
        size.setWidth(std::max(size.width(), widthOf(elided(line, 4 * kInset)) + kInset));
    }
    const QRectF inside = area_.adjusted(kInset, kInset, -kInset, -kInset);
    const QRectF first = movedInto(boxBeyond(anchor, {}, size), wanted);
    // Ever farther, by turns above and below.
    for (int step = 0; kCellSize * step < 2 * area_.height(); ++step) {
        const QRectF box =
            movedInto(first.translated(0, (step % 2 == 0 ? -0.5 : 0.5) * kCellSize * step), inside);
        if (!isFree(box)) {
            continue;
        }
        reserve(box);
        drawLeader(anchor, box, colour);
        painter_.setPen(QPen(colour, 0.6));
        painter_.setBrush(background_);
        painter_.drawRoundedRect(box, kInset, kInset);
        QPointF baseline = box.topLeft() + QPointF(kLabelPadding + kInset / 2, metrics_.ascent());
        for (const QString& line : lines) {
            painter_.drawText(baseline, elided(line, 4 * kInset));
            baseline.ry() += metrics_.height();
        }
        return true;
    }
    return false;
}

double LabelPlacer::widthOf(const QString& text) const {
    return metrics_.horizontalAdvance(text) + 2 * kLabelPadding;
}

QString LabelPlacer::elided(const QString& text, double margin) const {
    return metrics_.elidedText(text, Qt::ElideRight, area_.width() - margin - 2 * kLabelPadding);
}

} // namespace trussfront
