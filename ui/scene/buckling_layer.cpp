#include <QObject>
#include <QPainter>
#include <array>

#include "ui/qt_text.h"
#include "ui/scene/scene_frame.h"

namespace trussfront {
namespace {

/// More ids than this would crowd a picture. The inspector and the report's table list them all.
constexpr int kNamedDrivers = 4;

QPen driverPen(const SceneFrame& frame, double width) {
    QColor colour = frame.options.colours.load;
    colour.setAlphaF(0.45F);
    return {colour, width, Qt::SolidLine, Qt::RoundCap};
}

} // namespace

void paintDrivers(QPainter& painter, const SceneFrame& frame) {
    painter.setPen(driverPen(frame, 5 + 15 * frame.detail));
    for (const int member : frame.movement.drivers) {
        if (const QLineF line = frame.lineOf(member); line.length() > 0.01 && !frame.hiddenMembers[member]) {
            painter.drawLine(line);
        }
    }
}

void paintDriverLabels(QPainter& painter, const SceneFrame& frame, LabelPlacer& labels) {
    const std::span<const int> drivers = frame.movement.drivers;
    if (drivers.empty() || !frame.options.legend) {
        return;
    }
    constexpr double kBelowCaption = 18;
    const QColor& colour = frame.options.colours.load;
    const std::array<QPointF, 1> leftwards{{{-1, 1}}};
    const QString key =
        QObject::tr("driven by %1").arg(memberListText(frame.project, drivers, kNamedDrivers));
    const QPointF corner = frame.camera.viewport().topRight() + QPointF(0, kBelowCaption);
    if (const std::optional<QRectF> box =
            labels.place(labels.elided(key, 40), corner, leftwards, 6, colour)) {
        labels.reserve(box->adjusted(-28, 0, 0, 0));
        painter.setPen(driverPen(frame, 8));
        painter.drawLine(QLineF(box->left() - 22, box->center().y(), box->left() - 8, box->center().y()));
    }

    for (const int member : drivers.first(std::min(countOf(drivers), kNamedDrivers))) {
        if (frame.hiddenMembers[member]) {
            continue;
        }
        const QLineF line = frame.lineOf(member);
        const QPointF side = unitOr({line.dy(), -line.dx()}, {1, 0});
        labels.place(toQt(frame.project.members[member].id), line.center(), std::array{side, -side},
                     4 + 8 * frame.detail, colour);
    }
}

} // namespace trussfront
