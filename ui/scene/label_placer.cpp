#include "ui/scene/label_placer.h"

#include <QPainter>
#include <algorithm>
#include <array>
#include <cmath>

namespace trussfront {
namespace {

constexpr double kCellSize = 3;
constexpr double kLabelPadding = 2;

QPointF nearestIn(const QRectF& box, QPointF point) {
    return {std::clamp(point.x(), box.left(), box.right()), std::clamp(point.y(), box.top(), box.bottom())};
}

/// A line that passes through a box crosses one of its diagonals.
bool runsThrough(const QLineF& line, const QRectF& box) {
    return line.intersects({box.topLeft(), box.bottomRight()}) == QLineF::BoundedIntersection ||
           line.intersects({box.topRight(), box.bottomLeft()}) == QLineF::BoundedIntersection;
}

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
      taken_(grid_.width() * grid_.height()),
      avoided_(taken_) {
    background_.setAlphaF(0.95F);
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

void LabelPlacer::avoid(const QLineF& line) {
    constexpr double kMostSteps = 400; // However far the view is zoomed in.
    const int steps = static_cast<int>(std::min(line.length() / kCellSize, kMostSteps)) + 1;
    for (int step = 0; step <= steps; ++step) {
        const QPointF at = line.pointAt(static_cast<double>(step) / steps);
        if (area_.contains(at)) {
            const QPoint cell = cellsOf({at, at}).topLeft();
            avoided_[cell.y() * grid_.width() + cell.x()] = true;
        }
    }
}

bool LabelPlacer::coversAny(const QRectF& box, const std::vector<bool>& cells) const {
    const QRect under = cellsOf(box);
    for (int row = under.top(); row <= under.bottom(); ++row) {
        for (int column = under.left(); column <= under.right(); ++column) {
            if (cells[row * grid_.width() + column]) {
                return true;
            }
        }
    }
    return false;
}

bool LabelPlacer::isFree(const QRectF& box) const {
    return area_.contains(box) && !coversAny(box, taken_);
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

bool LabelPlacer::placeBesideMark(const QString& text, QPointF mark, double radius, const QColor& colour) {
    static constexpr std::array<QPointF, 8> kSides{
        {{0.7, -0.7}, {1, 0}, {0, -1}, {-0.7, -0.7}, {-1, 0}, {-0.7, 0.7}, {0, 1}, {0.7, 0.7}}};
    const QSizeF size(widthOf(text), metrics_.height());
    for (const double gap : {9, 16, 28, 48}) {
        for (const QPointF side : kSides) {
            const QRectF box = boxBeyond(mark + (radius + gap) * side, side, size);
            const QLineF leader(mark, nearestIn(box, mark));
            const auto isStruck = [&](const QRectF& other) { return runsThrough(leader, other); };
            const auto strikes = [&](const QLineF& other) { return runsThrough(other, box); };
            if (!isFree(box) || std::ranges::any_of(markLabels_, isStruck) ||
                std::ranges::any_of(markLeaders_, strikes)) {
                continue;
            }
            place(text, mark, std::array{side}, radius + gap, colour);
            drawLeader(leader.pointAt(radius / leader.length()), box, colour);
            markLabels_.push_back(box);
            markLeaders_.push_back(leader);
            return true;
        }
    }
    return false;
}

/// A row of small squares stands for a turned box. They are narrow enough for labels to lie side by side.
std::vector<QRectF> LabelPlacer::squaresAlong(const QString& text, QPointF centre, QPointF along) const {
    const double side = metrics_.height() / 2;
    std::vector<QRectF> squares(static_cast<int>(metrics_.horizontalAdvance(text) / side) + 1,
                                QRectF(0, 0, side, side));
    for (std::size_t i = 0; i < squares.size(); ++i) {
        squares[i].moveCenter(
            centre + side * (static_cast<double>(i) - static_cast<double>(squares.size() - 1) / 2) * along);
    }
    return squares;
}

bool LabelPlacer::hasRoomAlong(const QString& text, QPointF centre, QPointF along) const {
    const QSizeF turned(std::abs(along.x()) * widthOf(text) + std::abs(along.y()) * metrics_.height(),
                        std::abs(along.y()) * widthOf(text) + std::abs(along.x()) * metrics_.height());
    return area_.contains(boxBeyond(centre, {}, turned)) &&
           std::ranges::all_of(squaresAlong(text, centre, along),
                               [this](const QRectF& square) { return isFree(square); });
}

bool LabelPlacer::placeAlong(const QString& text, QPointF centre, QPointF along, const QColor& colour) {
    if (!hasRoomAlong(text, centre, along)) {
        return false;
    }
    drawAlong(text, centre, along, colour);
    return true;
}

void LabelPlacer::drawAlong(const QString& text, QPointF centre, QPointF along, const QColor& colour) {
    for (const QRectF& square : squaresAlong(text, centre, along)) {
        reserve(square);
    }
    const QSizeF size(widthOf(text), metrics_.height());
    const bool readsBackwards = std::abs(along.x()) < 1e-6 ? along.y() > 0 : along.x() < 0;
    const QRectF box(QPointF(-size.width() / 2, -size.height() / 2), size);
    painter_.save();
    painter_.translate(centre);
    painter_.rotate(-QLineF({}, readsBackwards ? -along : along).angle());
    painter_.fillRect(box.adjusted(1, 2, -1, -2), background_);
    painter_.setPen(colour);
    painter_.drawText(box.topLeft() + QPointF(kLabelPadding, metrics_.ascent()), text);
    painter_.restore();
}

void LabelPlacer::drawLeader(QPointF anchor, const QRectF& box, const QColor& colour) {
    const QPointF nearest = nearestIn(box, anchor);
    if (nearest != anchor) {
        painter_.setPen(QPen(colour, 0.6));
        painter_.drawLine(anchor, nearest);
        avoid({anchor, nearest});
    }
}

bool LabelPlacer::placeOnLeader(const QString& text, QPointF anchor, QPointF outward, const QColor& colour) {
    const QPointF side(-outward.y(), outward.x());
    const std::array directions{outward, 0.7 * (outward + side), 0.7 * (outward - side), -outward, side,
                                -side};
    const QSizeF size(widthOf(text), metrics_.height());
    for (const bool mayCoverLines : {false, true}) {
        for (const double length : {10.0, 22.0, 36.0, 52.0, 70.0}) {
            for (const QPointF direction : directions) {
                const QRectF box = boxBeyond(anchor + length * direction, direction, size);
                if (isFree(box) && (mayCoverLines || !coversAny(box, avoided_))) {
                    place(text, anchor, std::array{direction}, length, colour);
                    drawLeader(anchor, box, colour);
                    painter_.setBrush(colour);
                    painter_.drawEllipse(anchor, 1.3, 1.3);
                    return true;
                }
            }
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
