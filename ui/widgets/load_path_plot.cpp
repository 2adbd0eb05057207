#include "ui/widgets/load_path_plot.h"

#include <QObject>
#include <QPainter>
#include <array>
#include <cmath>

#include "ui/qt_text.h"
#include "ui/scene/label_placer.h"
#include "ui/scene/marks.h"
#include "ui/widgets/plot_frame.h"

namespace trussfront {

void paintLoadPath(QPainter& painter, const QRectF& box, const Project& project, const Analysis& analysis,
                   const LoadPath& path, const SceneColours& colours) {
    if (path.node == kNone || path.points.empty()) {
        painter.setPen(colours.ink);
        painter.drawText(box, Qt::AlignCenter, QObject::tr("Nothing moves in this case."));
        return;
    }
    // Whichever way the node moves, the curve runs to the right.
    const double sign = path.points.back().displacement < 0 ? -1 : 1;
    const DisplayUnit unit = displayUnit(Quantity::Displacement, project.units);
    const double highest = std::max(1.0, path.points.back().factor);
    std::vector<double> moves{0};
    for (const PathPoint& point : path.points) {
        moves.push_back(sign * unit.scale * point.displacement);
    }
    const QString across = QObject::tr("Node %1 along %2%3 (%4)")
                               .arg(toQt(project.nodes[path.node].id).left(30), sign < 0 ? "−" : "",
                                    QChar(axisLetter(path.axis)), toQt(unit.symbol));
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    const PlotFrame frame(painter, box, axisAround(across, moves),
                          axisAround(QObject::tr("Load factor"), std::array{0.0, 1.15 * highest}), colours);
    const QRectF& area = frame.area();
    painter.setClipRect(area, Qt::IntersectClip);
    LabelPlacer labels(painter, area, colours.background);

    const double fullLoad = frame.map(0, 1).y();
    painter.setPen(QPen(colours.load, 1, Qt::DotLine));
    painter.drawLine(QLineF(area.left(), fullLoad, area.right(), fullLoad));
    const double linear =
        sign * unit.scale * analysis.cases[path.loadCase].displacements[path.node][path.axis];
    QLineF straight(frame.map(0, 0), frame.map(linear * highest, highest));
    // After an early collapse, the linear answer lies far off the plot.
    if (const double end = std::clamp(straight.x2(), area.left(), area.right()); end != straight.x2()) {
        straight.setP2(straight.pointAt((end - straight.x1()) / straight.dx()));
    }
    painter.setPen(QPen(colours.member, 1, Qt::DashLine));
    painter.drawLine(straight);
    QPolygonF curve;
    for (int p = 0; p < countOf(path.points); ++p) {
        curve << frame.map(moves[p + 1], path.points[p].factor);
    }
    painter.setPen(QPen(colours.selection, 2));
    painter.drawPolyline(curve);

    const std::array<QPointF, 4> around{{{-1, -1}, {-1, 1}, {1, -1}, {1, 1}}};
    if (path.limitLoad) {
        const QColor& colour = *path.limitLoad < 1 ? colours.overLimit : colours.ink;
        painter.setPen(Qt::NoPen);
        painter.setBrush(colour);
        paintMarkShape(painter, MarkShape::Disc, curve.back(), 4);
        labels.place(QObject::tr("limit load %1").arg(toQt(formatNumber(*path.limitLoad, 3))), curve.back(),
                     around, 5, colour);
    }
    // At whichever end of its line the curve is not.
    const double end = fullLoad < area.center().y() ? area.left() : area.right();
    labels.place(QObject::tr("full load"), {end, fullLoad}, around, 3, colours.load);
    for (const double share : {0.6, 0.4, 0.8}) {
        if (labels.place(QObject::tr("linear"), straight.pointAt(share), around, 4, colours.member)) {
            break;
        }
    }
    painter.restore();
}

} // namespace trussfront
