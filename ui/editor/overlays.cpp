#include "ui/editor/overlays.h"

#include <QPainter>
#include <algorithm>

#include "core/model/editing/point_index.h"
#include "ui/document/document.h"
#include "ui/editor/part_text.h"
#include "ui/qt_text.h"

namespace trussfront {
namespace {

/// So that the heavier lines fall on round numbers: every 5 of 1 or 2, and every 10 of 5.
int linesPerMajor(double spacing) {
    return std::abs(spacing / std::pow(10, std::floor(std::log10(spacing) + 1e-9)) - 5) < 1e-6 ? 10 : 5;
}

/// The part of the plane that the viewport shows; empty where the plane is seen edge on.
std::optional<Extent> visiblePart(const Camera& camera, const WorkPlane& plane) {
    const QRectF& area = camera.viewport();
    std::vector<Vec3> corners;
    for (const QPointF pixel : {area.topLeft(), area.topRight(), area.bottomLeft(), area.bottomRight()}) {
        const std::optional<Vec3> corner = camera.pointOnPlane(pixel, plane.normal, plane.at);
        if (!corner) {
            return std::nullopt;
        }
        corners.push_back(*corner);
    }
    return extentOf(corners);
}

/// Whole parts go from the middle, where the figures stand that the inspector has too. A doubt comes first,
/// and an uplift last.
QString partsThatFit(const QString& detail, const QFontMetrics& metrics, double width) {
    QStringList parts = detail.split(" · ");
    while (parts.size() > 2 && metrics.horizontalAdvance(parts.join(" · ")) > width) {
        parts.removeAt(1);
    }
    return parts.join(" · ");
}

} // namespace

void paintGrid(QPainter& painter, const Camera& camera, const WorkPlane& plane, double spacing,
               const SceneColours& colours) {
    const std::optional<Extent> part = visiblePart(camera, plane);
    if (!part) {
        return;
    }
    const double foreshortening = std::abs(camera.towardViewer()[plane.normal]);
    while (spacing * camera.scale() * foreshortening < 5) {
        spacing *= linesPerMajor(spacing);
    }
    const int perMajor = linesPerMajor(spacing);
    std::array<QList<QLineF>, 3> byWeight;
    for (const int axis : {plane.firstAxis(), plane.secondAxis()}) {
        const double first = std::ceil(part->low[axis] / spacing);
        for (int i = 0; i <= (part->high[axis] - part->low[axis]) / spacing; ++i) {
            Extent line = *part;
            line.low[axis] = line.high[axis] = (first + i) * spacing;
            const int weight = first + i == 0 ? 2 : std::fmod(first + i, perMajor) == 0 ? 1 : 0;
            byWeight[weight].append({camera.project(line.low), camera.project(line.high)});
        }
    }
    constexpr std::array kInkShares{0.035, 0.08, 0.2};
    painter.save();
    painter.setClipRect(camera.viewport(), Qt::IntersectClip);
    for (int weight = 0; weight < countOf(byWeight); ++weight) {
        painter.setPen(QPen(blended(colours.background, colours.ink, kInkShares[weight]), 0));
        painter.drawLines(byWeight[weight]);
    }
    painter.restore();
}

void paintGridNumbers(QPainter& painter, const Camera& camera, const WorkPlane& plane, double spacing,
                      const Units& units, const SceneColours& colours) {
    const std::optional<Extent> part = visiblePart(camera, plane);
    constexpr double kLeastApart = 60;
    while (spacing * camera.scale() < kLeastApart) {
        spacing *= linesPerMajor(spacing);
    }
    painter.save();
    QFont font = painter.font();
    font.setPixelSize(10);
    painter.setFont(font);
    painter.setPen(blended(colours.background, colours.ink, 0.55));
    // Along the top and the left, clear of each other and of the axes in the corner below.
    const QRectF area = camera.viewport().adjusted(0, 0, -40, -50);
    for (const int axis : {plane.firstAxis(), plane.secondAxis()}) {
        for (int i = 0; part && i <= (part->high[axis] - part->low[axis]) / spacing; ++i) {
            Vec3 point = part->centre();
            point[axis] = (std::ceil(part->low[axis] / spacing) + i) * spacing + 0.0;
            const QPointF at = camera.project(point);
            const bool isColumn = std::abs(at.x() - camera.project(part->centre()).x()) > 1e-6;
            const QPointF corner =
                isColumn ? QPointF(at.x() + 3, area.top() + 11) : QPointF(area.left() + 3, at.y() - 3);
            if (area.contains(corner) && (isColumn || corner.y() > area.top() + 24)) {
                painter.drawText(corner, toQt(formatQuantity(point[axis], Quantity::Length, units, 6)));
            }
        }
    }
    painter.restore();
}

void paintCaption(QPainter& painter, const QRectF& area, const Document& document, const QString& hidden,
                  const SceneColours& colours) {
    const Caption caption = captionOf(document);
    painter.save();
    QRectF line(area.left(), area.top(), area.width(), kCaptionHeight);
    if (!document.isShowingModel()) {
        painter.fillRect(line, blended(colours.background, colours.selection, 0.14));
    }
    line.adjust(10, 0, -10, 0);
    if (!hidden.isEmpty()) {
        // It comes first, so that no long caption can cut it short.
        QRectF badge = line.adjusted(0, 3, 0, -3);
        badge.setLeft(line.right() - painter.fontMetrics().horizontalAdvance(hidden) - 16);
        painter.setPen(colours.doubt);
        painter.setBrush(blended(colours.background, colours.doubt, 0.2));
        painter.drawRoundedRect(badge, 4, 4);
        painter.setPen(colours.ink);
        painter.drawText(badge, Qt::AlignCenter, hidden);
        line.setRight(badge.left() - 10);
    }
    const auto write = [&](const QString& text, bool bold, const QColor& colour) {
        QFont font = painter.font();
        font.setBold(bold);
        painter.setFont(font);
        painter.setPen(colour);
        const QString shown = painter.fontMetrics().elidedText(text.simplified(), Qt::ElideRight,
                                                               static_cast<int>(line.width()));
        painter.drawText(line, Qt::AlignVCenter | Qt::TextSingleLine, shown);
        line.setLeft(line.left() + painter.fontMetrics().horizontalAdvance(shown) +
                     (shown.isEmpty() ? 0 : 10));
    };
    const QColor muted = blended(colours.background, colours.ink, 0.72);
    write(caption.subject, true, colours.ink);
    write(caption.warning, false, colours.overLimit);
    write(partsThatFit(caption.detail, painter.fontMetrics(), line.width()), false, muted);
    if (document.shown().project->nodes.empty()) {
        painter.drawText(area.adjusted(30, 0, -30, 0), Qt::AlignCenter | Qt::TextWordWrap,
                         QObject::tr("Choose Member and click from joint to joint, or type coordinates.\n"
                                     "Then add supports and loads."));
    }
    painter.restore();
}

void paintReadout(QPainter& painter, const QRectF& area, QPointF pointer, const QString& text,
                  const SceneColours& colours, QPointF avoid) {
    QRectF box =
        QFontMetricsF(painter.font()).boundingRect(QRectF(), Qt::AlignLeft, text).adjusted(-6, -3, 6, 3);
    box.moveTopLeft(pointer + QPointF(16, 16));
    if (box.right() > area.right()) {
        box.moveLeft(std::max(area.left(), pointer.x() - 16 - box.width()));
    }
    if (box.bottom() > area.bottom() || (avoid.x() > 0 && avoid.y() > 0 && box.height() + 16 < pointer.y())) {
        box.moveBottom(pointer.y() - 16);
    }
    painter.setPen(colours.faint);
    painter.setBrush(colours.background);
    painter.drawRoundedRect(box, 4, 4);
    painter.setPen(colours.ink);
    painter.drawText(box.adjusted(6, 3, 0, 0), Qt::AlignLeft, text);
}

void paintClipBox(QPainter& painter, const Camera& camera, const Extent& box, const SceneColours& colours) {
    painter.save();
    painter.setClipRect(camera.viewport(), Qt::IntersectClip);
    painter.setPen(QPen(colours.doubt, 1, Qt::DashLine));
    for (int axis = 0; axis < 3; ++axis) {
        const int second = (axis + 1) % 3;
        const int third = (axis + 2) % 3;
        for (const double across : {box.low[second], box.high[second]}) {
            for (const double deep : {box.low[third], box.high[third]}) {
                Extent edge = box;
                edge.low[second] = edge.high[second] = across;
                edge.low[third] = edge.high[third] = deep;
                painter.drawLine(camera.project(edge.low), camera.project(edge.high));
            }
        }
    }
    painter.restore();
}

void paintRubberBand(QPainter& painter, const QRectF& box, const SceneColours& colours) {
    QColor fill = colours.selection;
    fill.setAlpha(32);
    painter.setPen(colours.selection);
    painter.setBrush(fill);
    painter.drawRect(box);
}

} // namespace trussfront
