#include <QObject>
#include <QPainter>
#include <algorithm>

#include "core/model/setup/symmetry.h"
#include "ui/qt_text.h"
#include "ui/scene/scene_frame.h"

namespace trussfront {
namespace {

/// With more supports than a tower has legs, only the extremes of them all are labelled.
constexpr int kFewSupports = 4;
constexpr double kReactionLabelGap = 5;

struct ShownSupport {
    int node = kNone;
    ComponentExtremes extremes;
    std::vector<QLineF> arrows; ///< From tail to tip, and measured from the node.
    QRectF reach;               ///< Of its symbol and its arrows, likewise.
    QStringList lines;
    Footprint label;
};

/// One for each way in which it pushes along each axis, outside its symbol and away from the members.
void layOutArrows(const SceneFrame& frame, ShownSupport& support, QPointF pull, double largest) {
    constexpr double kApart = 4;
    const bool isSprung = frame.project.nodes[support.node].springs != Vec3{};
    const double gap = (isSprung ? 2.1 : 1.5) * frame.supportSize();
    support.reach = footprintAt({}, {}, gap).box;
    for (int axis = 0; axis < frame.project.dimensions; ++axis) {
        Vec3 direction;
        direction[axis] = 1;
        const QPointF along = unitOr(frame.camera.projectDirection(direction), {});
        const bool isUp = axis == upAxis(frame.project);
        const QPointF outward = isUp || QPointF::dotProduct(along, pull) > 0 ? -along : along;
        const auto [least, greatest] = support.extremes[axis];
        const bool reverses = least.value < 0 && greatest.value > 0;
        for (const double value : {std::max(greatest.value, 0.0), std::min(least.value, 0.0)}) {
            if (value == 0 || along.isNull()) {
                continue;
            }
            const QPointF side(-along.y(), along.x());
            const QPointF inner = gap * outward + (reverses ? std::copysign(kApart, value) : 0) * side;
            const double length =
                (0.5 + 0.5 * frame.detail) * frame.roominess * 24 * std::abs(value) / largest;
            constexpr double kShortestArrow = 11; // Little more than its head.
            const QPointF outer = inner + (kShortestArrow + length) * outward;
            const bool pointsOut = value * QPointF::dotProduct(along, outward) > 0;
            support.arrows.push_back(pointsOut ? QLineF(inner, outer) : QLineF(outer, inner));
            support.reach |= footprintAt({}, outer, kApart).box;
        }
    }
}

void writeReactions(const SceneFrame& frame, std::span<ShownSupport> supports) {
    for (int axis = frame.project.dimensions - 1; axis >= 0; --axis) {
        const ShownSupport& highest = *std::ranges::max_element(
            supports, {}, [&](const ShownSupport& each) { return each.extremes[axis].greatest.value; });
        const ShownSupport& lowest = *std::ranges::min_element(
            supports, {}, [&](const ShownSupport& each) { return each.extremes[axis].least.value; });
        for (ShownSupport& support : supports) {
            const QStringList lines =
                reactionLines(frame.scene, axis, support.extremes[axis], frame.options.loadCase);
            if (lines.isEmpty() || countOf(supports) <= kFewSupports) {
                support.lines << lines;
                continue;
            }
            if (&support == &highest) {
                support.lines << lines.front();
            }
            if (&support == &lowest) {
                support.lines << lines.back();
            }
            support.lines.removeDuplicates();
        }
    }
    // A label stands clear of the truss, and so may lie nearer to another support than to its own.
    for (ShownSupport& support : supports) {
        if (!support.lines.isEmpty()) {
            support.lines.prepend(
                QObject::tr("Node %1").arg(toQt(frame.project.nodes[support.node].id).simplified()));
        }
    }
}

/// The labels stand clear of the truss: beside a tall one, and else under it.
void layOutReactionLabels(const SceneFrame& frame, std::span<ShownSupport> supports) {
    QRectF truss;
    for (int n = 0; n < countOf(frame.points); ++n) {
        if (frame.showsNode(n)) {
            truss |= footprintAt({}, frame.points[n], 1).box;
        }
    }
    QRectF marks = truss;
    for (const ShownSupport& support : supports) {
        marks |= support.reach.translated(frame.points[support.node]);
    }
    // In space a label has six lines, and four of them would not fit under the truss.
    const bool isTall = truss.height() > (frame.project.dimensions == 3 ? 0.8 : 1.3) * truss.width();
    // The lowest first, as a stack beside the truss grows upwards.
    std::ranges::stable_sort(supports, std::greater(),
                             [&](const ShownSupport& each) { return frame.points[each.node].y(); });
    std::vector<QRectF> taken;
    for (ShownSupport& support : supports) {
        if (support.lines.isEmpty()) {
            continue;
        }
        const QPointF node = frame.points[support.node];
        QRectF box({}, estimatedSize(support.lines));
        QPointF anchor(node.x(), truss.bottom());
        if (!isTall) {
            box.moveCenter(node);
            box.moveTop(marks.bottom() + kReactionLabelGap);
            box = movedInto(box, {marks.left(), box.top(), marks.width(), box.height()});
        } else if (node.x() < truss.center().x()) {
            anchor = {truss.left(), node.y()};
            box.moveBottomRight({marks.left() - kReactionLabelGap, node.y() + support.reach.bottom()});
        } else {
            anchor = {truss.right(), node.y()};
            box.moveBottomLeft({marks.right() + kReactionLabelGap, node.y() + support.reach.bottom()});
        }
        while (std::ranges::any_of(taken, [&](const QRectF& other) { return other.intersects(box); })) {
            box.translate(0, isTall ? -kReactionLabelGap : kReactionLabelGap);
        }
        taken.push_back(box.adjusted(0, -kReactionLabelGap, 0, kReactionLabelGap));
        support.label = {anchor, box.translated(-anchor), true};
    }
}

std::vector<ShownSupport> shownSupports(const SceneFrame& frame) {
    const Envelope envelope = shownEnvelope(frame.scene, frame.options.loadCase, CasePurpose::Either);
    std::vector<ShownSupport> supports;
    double largest = 0;
    for (int n = 0; n < countOf(frame.points); ++n) {
        for (const Extremes& extremes : envelope.reactions[n]) {
            largest = std::max({largest, extremes.greatest.value, -extremes.least.value});
        }
        if (isSupport(frame.project.nodes[n]) && frame.showsNode(n)) {
            supports.push_back({n, envelope.reactions[n]});
        }
    }
    if (supports.empty()) {
        return supports;
    }
    const std::vector<QPointF> pulls = memberPulls(frame);
    for (ShownSupport& support : supports) {
        layOutArrows(frame, support, pulls[support.node], largest);
    }
    writeReactions(frame, supports);
    layOutReactionLabels(frame, supports);
    return supports;
}

} // namespace

QString paintReactions(QPainter& painter, const SceneFrame& frame, LabelPlacer& labels) {
    const std::vector<ShownSupport> supports = shownSupports(frame);
    const QColor& colour = frame.options.colours.reaction;
    for (const ShownSupport& support : supports) {
        for (const QLineF& arrow : support.arrows) {
            const QLineF placed = arrow.translated(frame.points[support.node]);
            paintArrow(painter, placed.p1(), placed.p2(), colour, 0.8 + 0.8 * frame.detail);
        }
    }
    bool lacksRoom = false;
    for (const ShownSupport& support : supports) {
        if (!support.lines.isEmpty() &&
            !labels.placeBlock(support.lines, support.label.box.translated(support.label.anchor),
                               frame.points[support.node], colour)) {
            lacksRoom = true;
        }
    }
    if (lacksRoom) {
        return QObject::tr("No room to label every reaction");
    }
    return countOf(supports) > kFewSupports
               ? QObject::tr("Extreme reactions of these %1 supports").arg(countOf(supports))
               : QString();
}

void addReactionFootprints(const SceneFrame& frame, std::vector<Footprint>& footprints) {
    for (const ShownSupport& support : shownSupports(frame)) {
        footprints.push_back({frame.points[support.node], support.reach});
        if (!support.lines.isEmpty()) {
            footprints.push_back(support.label);
        }
    }
}

} // namespace trussfront
