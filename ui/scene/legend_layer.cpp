#include <QObject>
#include <QPainter>
#include <algorithm>

#include "ui/qt_text.h"
#include "ui/scene/scene_frame.h"

namespace trussfront {
namespace {

constexpr double kLegendRow = 14;
constexpr double kLegendInset = 10;
constexpr double kAxesWidth = 66;

QRectF legendRow(const QRectF& box, int row) {
    return {box.left(), box.top() + row * kLegendRow, box.width(), kLegendRow};
}

void writeIn(QPainter& painter, const QRectF& box, Qt::Alignment alignment, const QString& text) {
    const QFontMetricsF metrics(painter.font(), painter.device());
    painter.drawText(box, static_cast<int>(alignment | Qt::AlignVCenter),
                     metrics.elidedText(text, Qt::ElideRight, box.width()));
}

/// In steps, since not every PDF or SVG reader draws gradients alike.
void paintColourBar(QPainter& painter, const QRectF& row, QColor (*colourAt)(double share)) {
    constexpr int kSteps = 20;
    for (int step = 0; step < kSteps; ++step) {
        painter.fillRect(row.adjusted(row.width() * step / kSteps, 3, 0, -3),
                         colourAt(step / (kSteps - 1.0)));
    }
}

QString caseCaption(const SceneFrame& frame) {
    const int loadCase = frame.options.loadCase;
    if (loadCase == kNone) {
        return countOf(frame.scene.analysis->cases) > 1 ? QObject::tr(", all cases") : QString();
    }
    return QObject::tr(", case %1").arg(toQt(frame.scene.analysis->cases[loadCase].id));
}

void paintUtilizationLegend(QPainter& painter, const SceneFrame& frame, const QRectF& box) {
    constexpr double kOverWidth = 36;
    const QRectF scale = box.adjusted(0, 0, -kOverWidth - 8, 0);
    const QRectF over = box.adjusted(box.width() - kOverWidth, 0, 0, 0);
    writeIn(painter, legendRow(box, 0), Qt::AlignLeft,
            QObject::tr("Member utilization") + caseCaption(frame));
    paintColourBar(painter, legendRow(scale, 1), sequentialColour);
    painter.fillRect(legendRow(over, 1).adjusted(0, 3, 0, -3), frame.options.colours.overLimit);
    writeIn(painter, legendRow(scale, 2), Qt::AlignLeft, "0");
    writeIn(painter, legendRow(scale, 2), Qt::AlignHCenter, "50%");
    writeIn(painter, legendRow(scale, 2), Qt::AlignRight, "100%");
    writeIn(painter, legendRow(over, 2), Qt::AlignHCenter, QObject::tr("over"));
}

void paintForceLegend(QPainter& painter, const SceneFrame& frame, const QRectF& box) {
    const DisplayUnit unit = displayUnit(Quantity::Force, frame.project.units);
    const QString largest = toQt(formatNumber(frame.largestForce * unit.scale, 3));
    writeIn(painter, legendRow(box, 0), Qt::AlignLeft,
            QObject::tr("Axial force (%1)").arg(toQt(unit.symbol)) + caseCaption(frame));
    paintColourBar(painter, legendRow(box, 1), [](double share) { return divergingColour(2 * share - 1); });
    writeIn(painter, legendRow(box, 2), Qt::AlignLeft, QObject::tr("−%1 compression").arg(largest));
    writeIn(painter, legendRow(box, 2), Qt::AlignRight, QObject::tr("tension +%1").arg(largest));
}

void paintGroupLegend(QPainter& painter, const SceneFrame& frame, const QRectF& box) {
    constexpr int kRows = 3;
    constexpr double kSwatch = 18;
    const auto& groups = frame.project.groups;
    const QFontMetricsF metrics(painter.font(), painter.device());
    double widest = 0;
    for (int g = 0; g < std::min(countOf(groups), kCategoryColours); ++g) {
        widest = std::max(widest, metrics.horizontalAdvance(toQt(groups[g].id)));
    }
    const double width = std::min(std::clamp(widest, 34.0, 110.0) + kSwatch + 12, box.width());
    const int room = kRows * static_cast<int>(box.width() / width);
    const bool allFit = countOf(groups) <= std::min(room, kCategoryColours);
    const int listed = allFit ? countOf(groups) : std::min(room - 1, kCategoryColours);
    const int cells = listed + (allFit ? 0 : 1);
    const int columns = (cells + kRows - 1) / kRows;
    const QRectF table = box.adjusted(box.width() - columns * width, 0, 0, 0);
    painter.fillRect(table.adjusted(-4, -2, 4, 2), painter.background());
    for (int cell = 0; cell < cells; ++cell) {
        const int column = cell / kRows;
        const QRectF place(table.left() + column * width, legendRow(box, cell % kRows).top(), width,
                           kLegendRow);
        if (cell == listed) {
            writeIn(painter, place, Qt::AlignLeft, QObject::tr("%1 more").arg(countOf(groups) - listed));
        } else {
            painter.fillRect(QRectF(place.left(), place.center().y() - 2, kSwatch - 4, 4),
                             categoryColour(cell));
            writeIn(painter, place.adjusted(kSwatch, 0, -4, 0), Qt::AlignLeft, toQt(groups[cell].id));
        }
    }
}

QString trueSizeNote(const SceneFrame& frame) {
    if (!frame.options.trueSections) {
        return {};
    }
    const bool hasBareAreas = std::ranges::any_of(frame.members, [&](int member) {
        return frame.profiles[frame.project.members[member].group].isBareArea;
    });
    const QString size = frame.drawsSolids ? QObject::tr("True size") : QObject::tr("Lines of true width");
    return hasBareAreas ? QObject::tr("%1; plain areas as solid round bars").arg(size) : size;
}

/// On the line above the key.
void paintLegendNotes(QPainter& painter, const QRectF& line, const QString& notes) {
    const double width = QFontMetricsF(painter.font(), painter.device()).horizontalAdvance(notes);
    painter.fillRect(line.adjusted(std::max(line.width() - width, 0.0) - 4, 0, 4, 0), painter.background());
    writeIn(painter, line, Qt::AlignRight, notes);
}

} // namespace

void paintMovementCaption(const SceneFrame& frame, LabelPlacer& labels) {
    if (!frame.movement.caption.isEmpty()) {
        constexpr double kGap = 6;
        labels.place(labels.elided(frame.movement.caption, 2 * kGap), frame.camera.viewport().topRight(),
                     std::array{QPointF(-1, 1)}, kGap, frame.options.colours.ink);
    }
}

void paintLegend(QPainter& painter, const SceneFrame& frame, QStringList notes) {
    const QRectF view = frame.camera.viewport();
    const QRectF strip(view.left() + kAxesWidth, view.bottom() - 3 * kLegendRow - 6,
                       view.width() - kAxesWidth - kLegendInset, 3 * kLegendRow);
    if (strip.width() < 100) {
        return;
    }
    QColor veil = frame.options.colours.background;
    veil.setAlphaF(0.85F);
    painter.setBackground(veil);
    painter.setPen(frame.options.colours.ink);

    notes << trueSizeNote(frame);
    notes.removeAll(QString());
    if (!notes.isEmpty()) {
        QRectF line = legendRow(strip, -1).translated(0, -1);
        line.setLeft(view.left() + kLegendInset);
        paintLegendNotes(painter, line, notes.join(" · "));
    }

    constexpr double kBarWidth = 230;
    const QRectF box = strip.adjusted(std::max(0.0, strip.width() - kBarWidth), 0, 0, 0);
    const Colouring colouring = frame.options.colouring;
    if (colouring == Colouring::Group) {
        paintGroupLegend(painter, frame, strip);
    } else if (colouring != Colouring::Plain) {
        painter.fillRect(box.adjusted(-4, -2, 4, 2), veil);
        (colouring == Colouring::Force ? paintForceLegend : paintUtilizationLegend)(painter, frame, box);
    }
    if (colouring == Colouring::Plain) {
        paintNodeLegend(painter, frame, strip);
    } else if (colouring != Colouring::Group) {
        paintNodeLegend(painter, frame, strip.adjusted(0, 0, -box.width() - kLegendInset, 0));
    }
}

void paintAxes(QPainter& painter, const SceneFrame& frame) {
    constexpr double kArm = 22;
    const bool flat = frame.project.dimensions == 2;
    const QPointF origin =
        frame.camera.viewport().bottomLeft() + (flat ? QPointF(16, -14) : QPointF(30, -26));
    const QColor& colour = frame.options.colours.member;
    for (int axis = 0; axis < frame.project.dimensions; ++axis) {
        Vec3 direction;
        direction[axis] = 1;
        const QPointF arm = kArm * frame.camera.projectDirection(direction);
        const double length = std::hypot(arm.x(), arm.y());
        if (length < 6) {
            continue;
        }
        paintArrow(painter, origin, origin + arm, colour, 1);
        QRectF letter(0, 0, kLegendRow, kLegendRow);
        letter.moveCenter(origin + (1 + 7 / length) * arm);
        painter.setPen(colour);
        painter.drawText(movedInto(letter, frame.camera.viewport()), Qt::AlignCenter,
                         QString(QChar(axisLetter(axis))));
    }
}

} // namespace trussfront
