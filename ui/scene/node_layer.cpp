#include <QPainter>
#include <algorithm>
#include <array>
#include <numeric>

#include "core/model/setup/review.h"
#include "core/model/setup/symmetry.h"
#include "ui/qt_text.h"
#include "ui/scene/marks.h"
#include "ui/scene/scene_frame.h"

namespace trussfront {
namespace {

/// Whether the supports of a 2D truss lie one above another, as a cantilever's do.
bool hangsFromWall(const SceneFrame& frame) {
    std::vector<double> across;
    for (int n = 0; n < countOf(frame.positions); ++n) {
        if (isSupport(frame.project.nodes[n])) {
            across.push_back(frame.positions[n].x);
        }
    }
    return frame.project.dimensions == 2 && across.size() > 1 &&
           std::ranges::count(across, across.front()) == countOf(across);
}

/// From the node towards the ground that its support stands on.
QPointF groundDirection(const SceneFrame& frame, const Axes& fixed, QPointF pull, bool onWall) {
    if (onWall && fixed[0]) {
        return {pull.x() >= 0 ? -1.0 : 1.0, 0};
    }
    const int upAxis = frame.project.dimensions - 1;
    Vec3 held;
    held[fixed[upAxis] ? upAxis : fixed[0] ? 0 : 1] = -1;
    const QPointF direction = unitOr(frame.camera.projectDirection(held), {0, 1});
    return !fixed[upAxis] && QPointF::dotProduct(direction, pull) > 0 ? -direction : direction;
}

/// A triangle on the ground; a roller has a gap under it.
void paintSupport(QPainter& painter, QPointF node, QPointF down, double size, bool pinned) {
    const QPointF side(-down.y(), down.x());
    const auto at = [&](double across, double below) { return node + size * (across * side + below * down); };
    const std::array triangle{node, at(-0.6, 1), at(0.6, 1)};
    painter.drawPolygon(triangle.data(), countOf(triangle));
    const double ground = pinned ? 1 : 1.3;
    painter.drawLine(at(-0.95, ground), at(0.95, ground));
    if (pinned && size > 8) {
        for (const double across : {-0.9, -0.5, -0.1, 0.3, 0.7}) {
            painter.drawLine(at(across, 1), at(across + 0.25, 1.3));
        }
    }
}

/// A zigzag from the node to the ground.
void paintSpring(QPainter& painter, QPointF node, QPointF down, double size) {
    const QPointF side(-down.y(), down.x());
    const auto at = [&](double across, double below) { return node + size * (across * side + below * down); };
    const std::array coil{node,         at(0, 0.55),    at(0.4, 0.7), at(-0.4, 0.95),
                          at(0.4, 1.2), at(-0.4, 1.45), at(0, 1.6),   at(0, 1.9)};
    painter.drawPolyline(coil.data(), countOf(coil));
    painter.drawLine(at(-0.7, 1.9), at(0.7, 1.9));
}

/// A diamond round each node that is held out of the plane. It lies over the members, which would hide it.
void paintLateralRestraints(QPainter& painter, const SceneFrame& frame) {
    if (!frame.marksRestraints()) {
        return;
    }
    // Its corners show from under a joint's mark.
    const double radius = (3.2 + 4 * frame.detail) * (frame.marksJoints() ? 1.45 : 1);
    painter.setPen(QPen(frame.options.colours.background, 1));
    for (int n = 0; n < countOf(frame.points); ++n) {
        if (frame.project.nodes[n].lateralRestraint && frame.showsNode(n)) {
            const SceneColours& colours = frame.options.colours;
            painter.setBrush(frame.isNodeDimmed(n) ? colours.faint : colours.ink);
            paintMarkShape(painter, MarkShape::Diamond, frame.points[n], radius);
        }
    }
}

void paintRings(QPainter& painter, const SceneFrame& frame, std::span<const int> nodes, double radius) {
    constexpr int kFewRings = 400;
    for (const int node : nodes) {
        if (node < 0 || node >= countOf(frame.points) || !frame.showsNode(node)) {
            continue;
        }
        if (countOf(nodes) <= kFewRings) {
            painter.drawEllipse(frame.points[node], radius, radius);
        } else {
            painter.fillRect(QRectF(frame.points[node] - QPointF(2, 2), QSizeF(4, 4)), painter.pen().color());
        }
    }
}

} // namespace

void paintSupports(QPainter& painter, const SceneFrame& frame, LabelPlacer& labels) {
    const int dimensions = frame.project.dimensions;
    const std::vector<QPointF> pulls = memberPulls(frame);
    const double size = frame.supportSize();
    const bool onWall = hangsFromWall(frame);
    painter.setPen(QPen(frame.options.colours.ink, frame.detail > 0.5 ? 1.2 : 1));
    painter.setBrush(frame.options.colours.faint);
    const double opacity = painter.opacity();
    for (int n = 0; n < countOf(frame.points); ++n) {
        if (!isSupport(frame.project.nodes[n]) || !frame.showsNode(n)) {
            continue;
        }
        painter.setOpacity(frame.isNodeDimmed(n) ? kDimmedOpacity * opacity : opacity);
        for (int axis = 0; axis < dimensions; ++axis) {
            if (frame.project.nodes[n].springs[axis] > 0) {
                Axes sprung{};
                sprung[axis] = true;
                paintSpring(painter, frame.points[n], groundDirection(frame, sprung, pulls[n], false), size);
            }
        }
        const Axes& fixed = frame.project.nodes[n].fixed;
        const auto held = std::count(fixed.begin(), fixed.begin() + dimensions, true);
        if (held > 0) {
            const QPointF down = groundDirection(frame, fixed, pulls[n], onWall);
            paintSupport(painter, frame.points[n], down, size, held == dimensions);
            labels.reserve(
                QRectF(frame.points[n] + size * (0.8 * down - QPointF(0.6, 0.6)), 1.2 * QSizeF(size, size)));
        }
    }
    painter.setOpacity(opacity);
}

void paintShapeBounds(QPainter& painter, const SceneFrame& frame) {
    const SceneColours& colours = frame.options.colours;
    const double half = 1.5 + 1.5 * frame.detail;
    painter.setBrush(colours.background);
    for (const ShapeBound& bound : shapeBounds(frame.project, frame.positions)) {
        if (frame.hiddenNodes[frame.project.shape[bound.variable].drives[bound.drive].node]) {
            continue;
        }
        const std::array ends{frame.camera.project(bound.atMin), frame.camera.project(bound.atMax)};
        painter.setPen(QPen(colours.bounds, 1.2, Qt::DashLine));
        painter.drawLine(ends[0], ends[1]);
        painter.setPen(QPen(colours.bounds, 1.2));
        for (const QPointF end : ends) {
            painter.drawRect(QRectF(end - QPointF(half, half), 2 * QSizeF(half, half)));
        }
    }
}

void paintNodes(QPainter& painter, const SceneFrame& frame) {
    const SceneColours& colours = frame.options.colours;
    const double radius = 1.2 + 2.3 * frame.detail;
    paintLateralRestraints(painter, frame);
    if (frame.options.nodes) {
        // In a dense model the joints would hide the members; a node with no member must show all the same.
        std::vector<int> nodes(frame.points.size());
        std::iota(nodes.begin(), nodes.end(), 0);
        std::erase_if(nodes, [&](int node) { return !frame.showsNode(node); });
        constexpr int kFewNodes = 400;
        const bool isDense = frame.detail < 0.4 || countOf(nodes) > kFewNodes || frame.options.trueSections;
        std::vector<bool> isJoint(frame.points.size());
        for (const Member& member : frame.project.members) {
            isJoint[member.nodes[0]] = isJoint[member.nodes[1]] = true;
        }
        std::erase_if(nodes,
                      [&](int node) { return isJoint[node] && (isDense || frame.isNodeDimmed(node)); });
        painter.setPen(QPen(colours.ink, 1.2));
        painter.setBrush(colours.background);
        paintRings(painter, frame, nodes, radius);
    }
    if (frame.scene.analysis != nullptr && frame.scene.analysis->mechanism &&
        isStarted(frame.project, SetupStep::Supports)) {
        painter.setPen(QPen(colours.overLimit, 2));
        painter.setBrush(Qt::NoBrush);
        paintRings(painter, frame, frame.scene.analysis->mechanism->nodes, radius + 5);
    }
    painter.setPen(QPen(colours.selection, 2));
    painter.setBrush(Qt::NoBrush);
    paintRings(painter, frame, std::span(&frame.options.hoveredNode, 1), radius + 4);
    painter.setBrush(colours.selection);
    paintRings(painter, frame, frame.options.selectedNodes, radius + 1);
}

void paintNodeLabels(const SceneFrame& frame, LabelPlacer& labels) {
    // A joint's mark takes the room at its node, and among few nodes the id is still wanted beside it.
    constexpr int kFewLabelled = 200;
    const bool isFew = countOf(frame.members) <= kFewLabelled;
    const std::vector<QPointF> pulls = memberPulls(frame);
    for (int n = 0; n < countOf(frame.points); ++n) {
        if (frame.showsNode(n) && !frame.isNodeDimmed(n) && (isFew || labels.hasRoomAt(frame.points[n]))) {
            const std::array<QPointF, 5> directions{
                unitOr(-pulls[n], {0.7, -0.7}), {0.7, -0.7}, {-0.7, -0.7}, {0.7, 0.7}, {-0.7, 0.7}};
            labels.place(toQt(frame.project.nodes[n].id), frame.points[n], directions,
                         frame.marksJoints() ? 12 : 7, frame.options.colours.ink);
        }
    }
}

} // namespace trussfront
