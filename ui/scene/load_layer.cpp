#include <QPainter>
#include <algorithm>
#include <array>
#include <set>

#include "ui/qt_text.h"
#include "ui/scene/scene_frame.h"

namespace trussfront {
namespace {

constexpr int kCrowd = 60;
constexpr double kLoadLabelGap = 6;

struct LoadArrow {
    int node = kNone;
    int loadCase = kNone; ///< kNone where only one case is drawn.
    double force = 0;
    Vec3 direction;
    QPointF start;      ///< The end at the node.
    QPointF end;        ///< The one away from the node.
    QPointF outward;    ///< On the screen, from the node to that end.
    bool hangs = false; ///< It points away from the node.
    bool isEndOn = false;
};

/// The largest first. Of several cases' loads that point the same way at a node, only the largest is kept.
std::vector<LoadArrow> loadArrows(const SceneFrame& frame) {
    std::vector<LoadArrow> arrows;
    const auto addCase = [&](int loadCase, int named) {
        for (const Load& load : nodalLoads(frame.project, loadCase)) {
            arrows.push_back({load.node, named, norm(load.force), load.force / norm(load.force)});
        }
    };
    if (frame.options.loadCase != kNone || frame.project.loadCases.size() < 2) {
        addCase(frame.options.loadCase, kNone);
    } else {
        for (int c = 0; c < countOf(frame.project.loadCases); ++c) {
            addCase(c, c);
        }
    }
    std::ranges::stable_sort(arrows, std::greater(), &LoadArrow::force);

    std::vector<std::vector<Vec3>> directionsAt(frame.points.size());
    std::vector<LoadArrow> kept;
    for (const LoadArrow& arrow : arrows) {
        const auto isAlike = [&](Vec3 other) { return dot(other, arrow.direction) > 0.99; };
        if (std::ranges::none_of(directionsAt[arrow.node], isAlike)) {
            directionsAt[arrow.node].push_back(arrow.direction);
            kept.push_back(arrow);
        }
    }
    return kept;
}

/// A crowd of arrows is drawn short and faint, or it would hide the truss.
double strengthOf(std::span<const LoadArrow> arrows) {
    return countOf(arrows) > kCrowd ? 0.5 : 1;
}

/// Those that can be seen, with their places on the screen.
std::vector<LoadArrow> placedLoadArrows(const SceneFrame& frame) {
    std::vector<LoadArrow> arrows = loadArrows(frame);
    const double largest = arrows.empty() ? 0 : arrows.front().force;
    std::erase_if(arrows, [&](const LoadArrow& arrow) { return !frame.showsNode(arrow.node); });
    const std::vector<QPointF> pulls = memberPulls(frame);
    const double scale = (0.4 + 0.6 * strengthOf(arrows)) * (0.25 + 0.75 * frame.detail) * frame.roominess;
    std::vector<QPointF> sideTaken(frame.points.size());
    for (LoadArrow& arrow : arrows) {
        const QPointF node = frame.points[arrow.node];
        const QPointF along = unitOr(frame.camera.projectDirection(arrow.direction), {});
        if (along.isNull()) {
            arrow.isEndOn = true;
            arrow.outward = {0.7, -0.7};
            arrow.end = node + 5 * arrow.outward;
            continue;
        }
        // The arrow lies on the side of the node that is clear of members, beside any that is there already.
        arrow.hangs = QPointF::dotProduct(along, pulls[arrow.node]) < -0.05;
        arrow.outward = arrow.hangs ? along : -along;
        const bool crowded = QPointF::dotProduct(sideTaken[arrow.node], arrow.outward) > 0.9;
        sideTaken[arrow.node] = arrow.outward;
        const QPointF aside = (crowded ? 3 + 5 * frame.detail : 0) * QPointF(-along.y(), along.x());
        arrow.start = node + aside + (2 + 3 * frame.detail) * arrow.outward;
        arrow.end = arrow.start + scale * (22 + 20 * arrow.force / largest) * arrow.outward;
    }
    return arrows;
}

QString loadLabel(const SceneFrame& frame, const LoadArrow& arrow) {
    std::string text = formatQuantity(arrow.force, Quantity::Force, frame.project.units, 3);
    if (arrow.loadCase != kNone) {
        text += " (" + frame.project.loadCases[arrow.loadCase].id + ")";
    }
    return toQt(text);
}

void labelLoads(const SceneFrame& frame, std::span<const LoadArrow> arrows, LabelPlacer& labels) {
    // Among many loads, and in space, each size is written once; in a crowd, only each case's largest.
    constexpr int kFewLoads = 8;
    const LoadArrow* last = nullptr;
    int written = 0;
    std::set<int> casesWritten;
    for (const LoadArrow& arrow : arrows) {
        const bool repeats = (countOf(arrows) > kFewLoads || frame.project.dimensions == 3) &&
                             last != nullptr && arrow.force > 0.995 * last->force &&
                             arrow.loadCase == last->loadCase;
        const bool crowds = countOf(arrows) > kCrowd && casesWritten.contains(arrow.loadCase);
        if (repeats || crowds || written == kFewLoads || !labels.hasRoomAt(arrow.end)) {
            continue;
        }
        const std::array<QPointF, 5> sides{arrow.outward, {1, 0}, {-1, 0}, {0, -1}, {0, 1}};
        if (labels.place(loadLabel(frame, arrow), arrow.end, sides, kLoadLabelGap,
                         frame.options.colours.load)) {
            last = &arrow;
            ++written;
            casesWritten.insert(arrow.loadCase);
        }
    }
}

/// All the shafts, then all the heads: a change of pen costs more than either.
void paintArrows(QPainter& painter, std::span<const QLineF> tailsToTips, const QColor& colour, double width) {
    const double head = 3 + 3 * width;
    painter.setPen(QPen(colour, width, Qt::SolidLine, Qt::FlatCap));
    for (const QLineF& arrow : tailsToTips) {
        painter.drawLine(arrow.p1(), arrow.p2() - (head - 1) * unitOr(arrow.p2() - arrow.p1(), {}));
    }
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    for (const QLineF& arrow : tailsToTips) {
        const QPointF along = unitOr(arrow.p2() - arrow.p1(), {});
        const QPointF neck = arrow.p2() - head * along;
        const QPointF side = 0.4 * head * QPointF(-along.y(), along.x());
        const std::array point{arrow.p2(), neck + side, neck - side};
        painter.drawConvexPolygon(point.data(), countOf(point));
    }
}

} // namespace

void paintArrow(QPainter& painter, QPointF tail, QPointF tip, const QColor& colour, double width) {
    paintArrows(painter, std::array{QLineF(tail, tip)}, colour, width);
}

void paintLoads(QPainter& painter, const SceneFrame& frame, LabelPlacer& labels) {
    const std::vector<LoadArrow> arrows = placedLoadArrows(frame);
    const double strength = strengthOf(arrows);
    QColor colour = frame.options.colours.load;
    colour.setAlphaF(static_cast<float>(strength));
    painter.setPen(QPen(colour, 1.5));
    painter.setBrush(Qt::NoBrush);
    std::vector<QLineF> tailsToTips;
    for (const LoadArrow& arrow : arrows) {
        if (arrow.isEndOn) {
            painter.drawEllipse(frame.points[arrow.node], 3 + 4 * frame.detail, 3 + 4 * frame.detail);
        } else {
            tailsToTips.push_back(arrow.hangs ? QLineF(arrow.start, arrow.end)
                                              : QLineF(arrow.end, arrow.start));
        }
    }
    paintArrows(painter, tailsToTips, colour, std::max(strength, 1.8 * strength * frame.detail));
    if (frame.options.loadLabels) {
        labelLoads(frame, arrows, labels);
    }
}

void addLoadFootprints(const SceneFrame& frame, std::vector<Footprint>& footprints) {
    constexpr double kHalfHead = 5;
    for (const LoadArrow& arrow : placedLoadArrows(frame)) {
        const QPointF node = frame.points[arrow.node];
        footprints.push_back(footprintAt(node, arrow.end - node, kHalfHead));
        if (frame.options.loadLabels) {
            // Over an upright arrow a label can slide sideways, so only its height counts.
            const bool isLevel = std::abs(arrow.outward.x()) > std::abs(arrow.outward.y());
            footprints.push_back(labelFootprint(node, arrow.end - node + kLoadLabelGap * arrow.outward,
                                                arrow.outward,
                                                isLevel ? loadLabel(frame, arrow) : QString()));
        }
    }
}

} // namespace trussfront
