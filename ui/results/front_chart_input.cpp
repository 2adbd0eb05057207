#include <QApplication>
#include <QMouseEvent>
#include <algorithm>
#include <cmath>
#include <utility>

#include "ui/results/front_chart.h"

// The part of FrontChart that answers the mouse and the keyboard.

namespace trussfront {

std::optional<QPointF> FrontChart::ownPixel() const {
    if (!content_.own) {
        return std::nullopt;
    }
    const QPointF pixel = pixelOf(content_.own->at);
    const QRectF area = plotArea();
    if (std::isnan(pixel.x() + pixel.y()) || !area.isValid() || (zoomed_ && !area.contains(pixel))) {
        return std::nullopt;
    }
    return QPointF(std::clamp(pixel.x(), area.left(), area.right()),
                   std::clamp(pixel.y(), area.top(), area.bottom()));
}

std::optional<ChartPoint> FrontChart::pointNear(QPointF pixel) const {
    constexpr double kReach = 14;
    const QRectF area = plotArea().adjusted(-1, -1, 1, 1);
    const ChartPoint* nearest = nullptr;
    double least = kReach;
    const auto consider = [&](const ChartPoint& point, QPointF at) {
        if (const double distance = QLineF(pixel, at).length(); distance < least && area.contains(at)) {
            least = distance;
            nearest = &point;
        }
    };
    for (const auto* list : {&content_.pins, &content_.points}) {
        for (const ChartPoint& point : *list) {
            consider(point, pixelOf(point.at));
        }
    }
    if (const std::optional<QPointF> own = ownPixel()) {
        consider(*content_.own, *own);
    }
    return nearest != nullptr ? std::optional(*nearest) : std::nullopt;
}

void FrontChart::zoomTo(const QRectF& pixels) {
    const QRectF area = plotArea();
    const std::array shares{
        Range{(pixels.left() - area.left()) / area.width(), (pixels.right() - area.left()) / area.width()},
        Range{(area.bottom() - pixels.bottom()) / area.height(),
              (area.bottom() - pixels.top()) / area.height()}};
    std::array<ChartScale, 2> zoomed = scales_;
    for (int axis = 0; axis < 2; ++axis) {
        const Range old = scales_[axis].shown;
        Range& shown = zoomed[axis].shown;
        shown = {std::lerp(old.min, old.max, shares[axis].min),
                 std::lerp(old.min, old.max, shares[axis].max)};
        const double low = zoomed[axis].valueAt(shown.min);
        const double high = zoomed[axis].valueAt(shown.max);
        if (!(high - low > 1e-6 * std::abs(high) && high - low < 1e18)) {
            return;
        }
    }
    scales_ = zoomed;
    zoomed_ = true;
    redraw();
    Q_EMIT zoomChanged();
}

void FrontChart::mousePressEvent(QMouseEvent* event) {
    if (!isBlank() && event->button() != Qt::RightButton) {
        press_ = Press{event->position(), event->position(), event->button(), pointNear(event->position())};
    }
}

void FrontChart::mouseMoveEvent(QMouseEvent* event) {
    pointer_ = event->position();
    if (press_) {
        press_->dragging |=
            (event->position() - press_->at).manhattanLength() >= QApplication::startDragDistance();
        if (press_->dragging && press_->button == Qt::MiddleButton) {
            zoomTo(plotArea().translated(press_->last - event->position()));
        }
        press_->last = event->position();
    }
    viewport()->setCursor(!press_ && pointNear(*pointer_) ? Qt::PointingHandCursor : Qt::ArrowCursor);
    viewport()->update();
}

void FrontChart::mouseReleaseEvent(QMouseEvent* /*event*/) {
    const std::optional<Press> press = std::exchange(press_, std::nullopt);
    viewport()->update();
    if (!press || press->button != Qt::LeftButton) {
        return;
    }
    if (press->dragging) {
        const QRectF box = QRectF(press->at, press->last).normalized() & plotArea();
        if (std::min(box.width(), box.height()) >= 3) {
            zoomTo(box);
        }
    } else if (press->target) {
        choose(*press->target);
    }
}

void FrontChart::choose(const ChartPoint& point) {
    if (!point.design) {
        Q_EMIT ownDesignChosen();
    } else if (!point.pin.empty()) {
        Q_EMIT pinChosen(point.pin);
    } else if (point.series == kNone) {
        Q_EMIT designChosen(*point.design);
    } else {
        Q_EMIT seriesDesignChosen(point.series, *point.design);
    }
}

void FrontChart::mouseDoubleClickEvent(QMouseEvent* event) {
    if (pointNear(event->position())) {
        mousePressEvent(event);
    } else {
        resetZoom();
    }
}

void FrontChart::wheelEvent(QWheelEvent* event) {
    if (isBlank() || event->angleDelta().y() == 0) {
        return;
    }
    const double factor = std::pow(0.998, event->angleDelta().y());
    const QPointF anchor = event->position();
    const QRectF area = plotArea();
    zoomTo({anchor + factor * (area.topLeft() - anchor), anchor + factor * (area.bottomRight() - anchor)});
}

void FrontChart::step(int by) {
    std::vector<const ChartPoint*> order;
    for (const ChartPoint& point : content_.points) {
        if (!content_.selected || point.series == content_.selected->series) {
            order.push_back(&point);
        }
    }
    if (order.empty()) {
        return;
    }
    const auto placeOf = [](const ChartPoint* point) { return std::pair(point->at.x(), point->at.y()); };
    std::ranges::stable_sort(order, {}, placeOf);
    int target = by > 0 ? by - 1 : countOf(order) + by;
    if (const std::optional<ChartPoint>& from = content_.selected) {
        const auto found = std::ranges::find_if(order, [&](const ChartPoint* point) {
            return point->at == from->at && point->design->design == from->design->design;
        });
        // A design that has left the front lies between two that are on it.
        const auto next = std::ranges::lower_bound(order, placeOf(&*from), {}, placeOf);
        target = found != order.end() ? static_cast<int>(found - order.begin()) + by
                                      : static_cast<int>(next - order.begin()) + (by > 0 ? by - 1 : by);
    }
    const ChartPoint chosen = *order[std::clamp(target, 0, countOf(order) - 1)];
    if (zoomed_ && !plotArea().contains(pixelOf(chosen.at))) {
        zoomTo(plotArea().translated(pixelOf(chosen.at) - plotArea().center()));
    }
    choose(chosen);
}

void FrontChart::keyPressEvent(QKeyEvent* event) {
    constexpr int kPage = 10;
    const int all = countOf(content_.points);
    switch (event->key()) {
    case Qt::Key_Left:
    case Qt::Key_Up:
        return step(-1);
    case Qt::Key_Right:
    case Qt::Key_Down:
        return step(1);
    case Qt::Key_PageUp:
        return step(-kPage);
    case Qt::Key_PageDown:
        return step(kPage);
    case Qt::Key_Home:
        return step(-all);
    case Qt::Key_End:
        return step(all);
    case Qt::Key_Escape:
        return resetZoom();
    default:
        event->ignore();
    }
}

void FrontChart::leaveEvent(QEvent* /*event*/) {
    pointer_.reset();
    viewport()->update();
}

} // namespace trussfront
