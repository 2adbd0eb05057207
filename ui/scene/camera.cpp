#include "ui/scene/camera.h"

#include <algorithm>
#include <limits>
#include <numbers>

namespace trussfront {
namespace {

constexpr double kQuarterTurn = std::numbers::pi / 2;

/// Axis views should be exact, or a point picked in one gets a stray 1e-17.
Vec3 withoutRoundOff(Vec3 direction) {
    for (int axis = 0; axis < 3; ++axis) {
        if (std::abs(direction[axis]) < 1e-12) {
            direction[axis] = 0;
        }
    }
    return direction;
}

} // namespace

void Camera::turnTo(double yaw, double pitch) {
    yaw_ = yaw;
    pitch_ = std::clamp(pitch, -kQuarterTurn, kQuarterTurn);
    right_ = withoutRoundOff({std::cos(yaw_), std::sin(yaw_), 0});
    towardViewer_ = withoutRoundOff(
        {std::sin(yaw_) * std::cos(pitch_), -std::cos(yaw_) * std::cos(pitch_), std::sin(pitch_)});
    up_ = cross(towardViewer_, right_);
}

void Camera::look(Viewpoint viewpoint) {
    switch (viewpoint) {
    case Viewpoint::FromFront:
        return turnTo(0, 0);
    case Viewpoint::FromSide:
        return turnTo(kQuarterTurn, 0);
    case Viewpoint::Top:
        return turnTo(0, kQuarterTurn);
    case Viewpoint::Oblique:
        // Not isometric: at 45° the corners of a square tower hide each other.
        return turnTo(0.5, 0.38);
    }
}

void Camera::fit(std::span<const Vec3> points, const QMarginsF& margins) {
    if (points.empty()) {
        return;
    }
    const auto extent = [&](Vec3 direction) {
        const auto [low, high] =
            std::ranges::minmax(points, {}, [&](Vec3 point) { return dot(point, direction); });
        return std::pair(dot(low + high, direction) / 2, dot(high - low, direction));
    };
    const auto [across, width] = extent(right_);
    const auto [upward, height] = extent(up_);
    pivot_ = across * right_ + upward * up_ + extent(towardViewer_).first * towardViewer_;

    // Margins that would leave less than a quarter of the viewport shrink until they leave that.
    const auto shareKept = [](double wanted, double side) {
        return wanted > 0 ? std::min(0.75 * side / wanted, 1.0) : 1;
    };
    const double wide = shareKept(margins.left() + margins.right(), viewport_.width());
    const double high = shareKept(margins.top() + margins.bottom(), viewport_.height());
    const QRectF room = viewport_.marginsRemoved(
        {wide * margins.left(), high * margins.top(), wide * margins.right(), high * margins.bottom()});
    shift_ = room.center() - viewport_.center();
    constexpr double kUnbounded = std::numeric_limits<double>::infinity();
    const double scale = std::min(width > 0 ? room.width() / width : kUnbounded,
                                  height > 0 ? room.height() / height : kUnbounded);
    if (std::isfinite(scale) && scale > 0) {
        scale_ = scale;
    }
}

void Camera::orbit(QPointF drag) {
    constexpr double kRadiansPerPixel = 0.008;
    turnTo(yaw_ - kRadiansPerPixel * drag.x(), pitch_ + kRadiansPerPixel * drag.y());
}

void Camera::pan(QPointF drag) {
    shift_ += drag;
}

void Camera::zoom(double factor, QPointF anchor) {
    factor = std::clamp(scale_ * factor, 1e-7, 1e7) / scale_;
    const QPointF fromCentre = anchor - viewport_.center();
    shift_ = fromCentre + factor * (shift_ - fromCentre);
    scale_ *= factor;
}

Vec3 Camera::unproject(QPointF pixel, Vec3 depthOf) const {
    const QPointF offset = (pixel - project(depthOf)) / scale_;
    return depthOf + offset.x() * right_ - offset.y() * up_;
}

std::optional<Vec3> Camera::pointOnPlane(QPointF pixel, int axis, double level) const {
    if (std::abs(towardViewer_[axis]) < 0.02) {
        return std::nullopt;
    }
    Vec3 point = unproject(pixel, pivot_);
    point += (level - point[axis]) / towardViewer_[axis] * towardViewer_;
    point[axis] = level;
    return point;
}

} // namespace trussfront
