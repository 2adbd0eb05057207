#include <QCategoryAxis>
#include <QPainter>
#include <algorithm>

#include "ui/qt_text.h"
#include "ui/results/chart_series.h"
#include "ui/results/design_text.h"
#include "ui/results/front_chart.h"
#include "ui/scene/label_placer.h"
#include "ui/scene/scene_colours.h"
#include "ui/widgets/theme.h"

// The part of FrontChart that paints over Qt Charts' series: marks, labels and what follows the pointer.

namespace trussfront {
namespace {

QRectF boxAround(QPointF centre, double half) {
    return {centre - QPointF(half, half), 2 * QSizeF(half, half)};
}

/// Hollow where it is out of date, so that this shows even where its label finds no room.
void paintPinMark(QPainter& painter, const ChartPoint& pin, QPointF at, const SceneColours& colours) {
    constexpr double kHalf = 6.5;
    const std::array diamond{at + QPointF(kHalf, 0), at + QPointF(0, kHalf), at - QPointF(kHalf, 0),
                             at - QPointF(0, kHalf)};
    painter.setPen(QPen(colours.ink, 1));
    if (pin.state == PinState::OutOfDate) {
        painter.setBrush(Qt::NoBrush);
    } else {
        painter.setBrush(isFailure(pin.verdict) ? colours.overLimit : sequentialColour(1));
    }
    painter.drawPolygon(diamond.data(), countOf(diamond));
}

} // namespace

void FrontChart::drawForeground(QPainter* painter, const QRectF& /*exposed*/) {
    painter->save();
    painter->setTransform(viewportTransform().inverted(), true);
    painter->setFont(font());
    if (isBlank()) {
        painter->setPen(toneColour(Tone::Muted, palette()));
        painter->drawText(viewport()->rect().adjusted(28, 8, -28, -8), Qt::AlignCenter | Qt::TextWordWrap,
                          content_.message);
    } else {
        painter->setFont(axes_[0]->labelsFont());
        paintMarks(*painter);
        paintColourBar(*painter);
        paintHover(*painter);
    }
    painter->restore();
}

/// Returns the legend's box.
QRectF FrontChart::paintVerdicts(QPainter& painter) const {
    const SceneColours colours = SceneColours::of(palette());
    const QRectF area = plotArea();
    std::vector<KnownVerdict> verdicts(content_.points.size());
    std::ranges::transform(content_.points, verdicts.begin(), &ChartPoint::verdict);
    // The corner itself is left for the user's design, which is often drawn there.
    const QRectF legend = paintVerdictLegend(painter, verdicts, area.topRight() + QPointF(-24, 1), colours,
                                             !content_.isHistory);

    // The worse verdicts go on top, and of a huge front only one point in each few pixels is drawn.
    const std::array<KnownVerdict, 6> order{std::nullopt,      Verdict::Passes, Verdict::Unchecked,
                                            Verdict::Doubtful, Verdict::Fails,  Verdict::Unstable};
    for (const KnownVerdict verdict : order) {
        QSet<QPoint> taken;
        for (const ChartPoint& point : content_.points) {
            const QPointF at = pixelOf(point.at);
            if (point.verdict == verdict && area.contains(at) && !taken.contains((at / 3).toPoint())) {
                taken.insert((at / 3).toPoint());
                paintVerdictMark(painter, verdict, at, points_->markerSize() / 2, colours,
                                 content_.colourBar ? sequentialColour(point.shade) : QColor());
            }
        }
    }
    return legend;
}

void FrontChart::paintMarks(QPainter& painter) const {
    const SceneColours colours = SceneColours::of(palette());
    const QRectF area = plotArea();
    LabelPlacer labels(painter, area, colours.background);
    if (!content_.series.empty()) {
        paintSeries(
            painter, content_, [this](QPointF values) { return pixelOf(values); }, area, colours);
        paintSeriesLegend(painter, content_, seriesLegendBox(), colours);
    } else if (!allPass()) {
        labels.reserve(paintVerdicts(painter));
    }
    // Many fronts would leave no room for a label near its mark.
    for (const ChartPoint& point : content_.points) {
        if (point.series == kNone) {
            labels.reserve(boxAround(pixelOf(point.at), 2));
        }
    }
    for (const ChartPoint& pin : content_.pins) {
        labels.reserve(boxAround(pixelOf(pin.at), 8));
    }
    const auto label = [&](const QString& text, QPointF at, const QColor& colour) {
        const QString fitted =
            painter.fontMetrics().elidedText(text, Qt::ElideMiddle, qRound(0.6 * area.width()));
        labels.placeBesideMark(fitted, at, 6, colour);
    };

    if (content_.limit) {
        const double y = pixelOf({1, *content_.limit}).y();
        if (y > area.top() && y < area.bottom()) {
            painter.setPen(QPen(colours.bounds, 1, Qt::DashLine));
            painter.drawLine(QLineF(area.left(), y, area.right(), y));
        }
    }
    if (const std::optional<QPointF> at = ownPixel()) {
        const QColor colour = verdictColour(content_.own->verdict, colours, colours.ink);
        const QRectF box = boxAround(*at, 4.5);
        painter.setPen(QPen(colour, 2, Qt::SolidLine, Qt::RoundCap));
        painter.drawLine(box.topLeft(), box.bottomRight());
        painter.drawLine(box.topRight(), box.bottomLeft());
        labels.reserve(box);
        const bool beyond = !area.contains(pixelOf(content_.own->at));
        label(beyond ? tr("%1, off the chart").arg(content_.own->label) : content_.own->label, *at, colour);
    }
    if (const std::optional<ChartPoint>& best = content_.best; best && area.contains(pixelOf(best->at))) {
        labels.reserve(boxAround(pixelOf(best->at), 6));
        label(best->label, pixelOf(best->at), verdictColour(best->verdict, colours, colours.ink));
    }
    for (const ChartPoint& pin : content_.pins) {
        if (const QPointF at = pixelOf(pin.at); area.contains(at)) {
            paintPinMark(painter, pin, at, colours);
            // The diamond hides the mark that would tell the verdict.
            const bool isPlain =
                pin.state == PinState::Current && (!pin.verdict || pin.verdict == Verdict::Passes);
            const QColor plain =
                pin.state == PinState::OutOfDate ? toneColour(Tone::Muted, palette()) : colours.ink;
            label(
                isPlain ? pin.label : QString("%1 (%2)").arg(pin.label, pinStanding(pin.state, pin.verdict)),
                at, verdictColour(pin.verdict, colours, plain));
        }
    }
    painter.setBrush(Qt::NoBrush);
    if (content_.knee && area.contains(pixelOf(content_.knee->at))) {
        painter.setPen(QPen(colours.bounds, 1.6));
        painter.drawEllipse(pixelOf(content_.knee->at), 5, 5);
        label(content_.knee->label, pixelOf(content_.knee->at), colours.bounds);
    }
    if (content_.selected && area.contains(pixelOf(content_.selected->at))) {
        painter.setPen(QPen(colours.ink, 2));
        painter.drawEllipse(pixelOf(content_.selected->at), 8, 8);
    }
}

void FrontChart::paintColourBar(QPainter& painter) const {
    if (!content_.colourBar) {
        return;
    }
    constexpr int kSteps = 16;
    constexpr double kStepWidth = 5;
    const QFontMetricsF metrics(painter.font());
    const double baseline = 4 + metrics.ascent();
    double x = plotArea().right();
    const auto writeLeftwards = [&](const QString& text, double gap) {
        x -= metrics.horizontalAdvance(text);
        painter.drawText(QPointF(x, baseline), text);
        x -= gap;
    };
    painter.setPen(palette().color(QPalette::Text));
    writeLeftwards(toQt(formatNumber(content_.colourBar->range.max, 3)), 5 + kSteps * kStepWidth);
    for (int step = 0; step < kSteps; ++step) {
        painter.fillRect(QRectF(x + step * kStepWidth, baseline - 8, (kSteps - step) * kStepWidth, 8),
                         sequentialColour(step / (kSteps - 1.0)));
    }
    x -= 5;
    writeLeftwards(toQt(formatNumber(content_.colourBar->range.min, 3)), 10);
    writeLeftwards(content_.colourBar->title, 0);
}

void FrontChart::paintHover(QPainter& painter) const {
    const SceneColours colours = SceneColours::of(palette());
    if (press_ && press_->dragging) {
        if (press_->button == Qt::LeftButton) {
            QColor tint = colours.selection;
            tint.setAlphaF(0.15F);
            painter.setPen(colours.selection);
            painter.setBrush(tint);
            painter.drawRect(QRectF(press_->at, press_->last).normalized() & plotArea());
        }
        return;
    }
    const std::optional<ChartPoint> point = pointer_ ? pointNear(*pointer_) : std::nullopt;
    if (!point) {
        return;
    }
    const QPointF at = point->design ? pixelOf(point->at) : *ownPixel();
    painter.setPen(QPen(colours.selection, 1.5));
    painter.setBrush(Qt::NoBrush);
    painter.drawEllipse(at, 7, 7);

    QRectF card = QRectF(painter.fontMetrics().boundingRect(QRect(), 0, point->tip)).adjusted(-7, -4, 7, 4);
    card.moveBottomLeft(at + QPointF(12, -12));
    card.moveLeft(std::max(2.0, std::min(card.left(), viewport()->width() - card.width() - 2)));
    if (card.top() < 2) {
        card.moveTop(at.y() + 14);
    }
    painter.setPen(colours.faint);
    painter.setBrush(colours.background);
    painter.drawRoundedRect(card, 4, 4);
    painter.setPen(colours.ink);
    painter.drawText(card.adjusted(7, 4, 0, 0), Qt::AlignLeft | Qt::AlignTop, point->tip);
}

} // namespace trussfront
