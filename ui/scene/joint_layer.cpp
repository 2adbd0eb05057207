#include <QObject>
#include <QPainter>
#include <algorithm>
#include <array>

#include "ui/scene/marks.h"
#include "ui/scene/scene_frame.h"

namespace trussfront {
namespace {

enum class NodeMark { None, Checked, Overloaded, Invalid, NotCovered, Separate, Restraint, Slack, Reversal };

NodeMark jointMarkOf(const SceneFrame& frame, const JointCheck& joint) {
    if (!joint.valid) {
        return NodeMark::Invalid;
    }
    // At true size a mark would hide how the members meet, so it is kept for what needs attention.
    const auto ifNothingIsWrong = [&](NodeMark mark) {
        return frame.options.trueSections ? NodeMark::None : mark;
    };
    switch (joint.coverage) {
    case JointCoverage::Covered:
        return joint.passes() ? ifNothingIsWrong(NodeMark::Checked) : NodeMark::Overloaded;
    case JointCoverage::NotCovered:
        return NodeMark::NotCovered;
    case JointCoverage::Separate:
        return ifNothingIsWrong(NodeMark::Separate);
    case JointCoverage::NoJoint:
        break;
    }
    return NodeMark::None;
}

void paintNodeMark(QPainter& painter, NodeMark mark, double utilization, QPointF at, double radius,
                   const SceneColours& colours) {
    painter.setPen(QPen(colours.ink, 1.1));
    if (mark == NodeMark::Checked) {
        painter.setBrush(sequentialColour(utilization));
        paintMarkShape(painter, MarkShape::Disc, at, radius);
    } else if (mark == NodeMark::NotCovered) {
        painter.setBrush(colours.doubt);
        paintMarkShape(painter, MarkShape::Triangle, at, radius);
    } else if (mark == NodeMark::Restraint) {
        painter.setBrush(colours.ink);
        paintMarkShape(painter, MarkShape::Diamond, at, 0.85 * radius);
    } else if (mark == NodeMark::Slack) {
        QPen pen = slackPen(colours);
        pen.setDashPattern({2.5, 1.5}); // Short enough for three dashes to fit.
        painter.setPen(pen);
        painter.drawLine(at - QPointF(1.7 * radius, 0), at + QPointF(1.7 * radius, 0));
    } else if (mark == NodeMark::Reversal) {
        painter.setPen(QPen(divergingColour(1), 3, Qt::SolidLine, Qt::FlatCap));
        painter.drawLine(at - QPointF(1.7 * radius, 0), at + QPointF(1.7 * radius, 0));
        painter.setPen(QPen(colours.ink, 0.8));
        painter.setBrush(divergingColour(-0.7));
        paintMarkShape(painter, MarkShape::Square, at, 0.7 * radius);
    } else if (mark == NodeMark::Separate) {
        painter.setBrush(colours.background);
        paintMarkShape(painter, MarkShape::Square, at, 0.85 * radius);
    } else {
        painter.setBrush(colours.overLimit);
        paintMarkShape(painter, MarkShape::Square, at, radius);
    }
    if (mark == NodeMark::Invalid) {
        const double arm = 0.55 * radius;
        painter.setPen(QPen(Qt::white, 1.5));
        painter.drawLine(at - QPointF(arm, arm), at + QPointF(arm, arm));
        painter.drawLine(at - QPointF(arm, -arm), at + QPointF(arm, -arm));
    }
}

bool hasNodeMark(const SceneFrame& frame, NodeMark mark) {
    if (mark == NodeMark::Restraint) {
        return frame.marksRestraints();
    }
    if (mark == NodeMark::Slack) {
        return !frame.slack.empty();
    }
    if (mark == NodeMark::Reversal) {
        return frame.marksReversals();
    }
    return frame.marksJoints() && std::ranges::any_of(frame.scene.joints, [&](const JointCheck& joint) {
               return jointMarkOf(frame, joint) == mark;
           });
}

} // namespace

void paintJoints(QPainter& painter, const SceneFrame& frame, LabelPlacer& labels) {
    const SceneOptions& options = frame.options;
    const double radius = 2 + 4.5 * frame.detail;
    for (const JointCheck& joint : frame.scene.joints) {
        const QPointF at = frame.points[joint.node];
        const NodeMark mark = jointMarkOf(frame, joint);
        if (mark == NodeMark::None || !frame.showsNode(joint.node)) {
            continue;
        }
        const double opacity = painter.opacity();
        painter.setOpacity(frame.isNodeDimmed(joint.node) ? kDimmedOpacity * opacity : opacity);
        paintNodeMark(painter, mark, joint.utilization, at, radius, options.colours);
        painter.setOpacity(opacity);
        labels.reserve(QRectF(at - QPointF(radius, radius), at + QPointF(radius, radius)));
        // The mark hides the dot that shows a node to be selected.
        if (std::ranges::binary_search(options.selectedNodes, joint.node)) {
            painter.setPen(QPen(options.colours.selection, 2.5));
            painter.setBrush(Qt::NoBrush);
            painter.drawEllipse(at, radius + 7, radius + 7);
        }
    }
}

void paintNodeLegend(QPainter& painter, const SceneFrame& frame, const QRectF& box) {
    constexpr int kRows = 3;
    constexpr double kMarkRoom = 17;
    const std::array names{std::pair{NodeMark::Checked, QObject::tr("joint, same scale")},
                           std::pair{NodeMark::Overloaded, QObject::tr("joint overloaded")},
                           std::pair{NodeMark::Invalid, QObject::tr("joint out of range")},
                           std::pair{NodeMark::NotCovered, QObject::tr("joint not covered")},
                           std::pair{NodeMark::Separate, QObject::tr("designed separately")},
                           std::pair{NodeMark::Restraint, QObject::tr("held out of plane")},
                           std::pair{NodeMark::Slack, QObject::tr("slack member")},
                           std::pair{NodeMark::Reversal, QObject::tr("force reverses")}};
    const QFontMetricsF metrics(painter.font(), painter.device());
    std::vector<std::pair<NodeMark, QString>> entries;
    double width = 0;
    for (const auto& entry : names) {
        if (hasNodeMark(frame, entry.first)) {
            entries.push_back(entry);
            width = std::max(width, kMarkRoom + metrics.horizontalAdvance(entry.second) + 10);
        }
    }
    const int columns = (countOf(entries) + kRows - 1) / kRows;
    if (columns * width > box.width()) {
        return;
    }
    const QRectF table = box.adjusted(box.width() - columns * width, 0, 0, 0);
    painter.fillRect(table, painter.background());
    const double height = box.height() / kRows;
    for (int i = 0; i < countOf(entries); ++i) {
        const int column = i / kRows;
        const QRectF cell(table.left() + column * width, table.top() + i % kRows * height, width, height);
        paintNodeMark(painter, entries[i].first, 0.5, {cell.left() + 7, cell.center().y()}, 4.5,
                      frame.options.colours);
        painter.setPen(frame.options.colours.ink);
        painter.drawText(cell.adjusted(kMarkRoom, 0, 0, 0), Qt::AlignVCenter, entries[i].second);
    }
}

} // namespace trussfront
