#pragma once

#include <QChartView>
#include <array>

#include "ui/results/chart_content.h"
#include "ui/results/chart_scale.h"
#include "ui/widgets/picture_export.h"

class QCategoryAxis;
class QLineSeries;
class QScatterSeries;

namespace trussfront {

/// The Pareto chart. It handles the mouse itself and passes none of it on to Qt Charts, whose rubber band
/// swallows clicks and whose view crashes on a press where no item lies (QTBUG-118669).
class FrontChart : public QChartView {
    Q_OBJECT

public:
    FrontChart();

    const ChartContent& content() const { return content_; }
    void setContent(ChartContent content);

    void setLogarithmic(int axis, bool logarithmic);
    bool isZoomed() const { return zoomed_; }
    void resetZoom();
    /// In the content's units. Axis 0 is across.
    Range visibleRange(int axis) const;

    /// Where a point of the content is in viewport().
    QPointF pixelOf(QPointF values) const;

    Picture picture();

Q_SIGNALS:
    void designChosen(const trussfront::RatedDesign& design);
    /// In place of designChosen(), on a chart that has series.
    void seriesDesignChosen(int series, const trussfront::RatedDesign& design);
    void pinChosen(const std::string& name);
    void ownDesignChosen();
    void zoomChanged();

protected:
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;
    void drawForeground(QPainter* painter, const QRectF& exposed) override;

private:
    struct Press {
        QPointF at;
        QPointF last;
        Qt::MouseButton button = Qt::NoButton;
        /// Resolved at the press, since a live front may have moved on by the release.
        std::optional<ChartPoint> target;
        bool dragging = false;
    };

    void applyColours();
    void redraw();
    void fitScales();
    void labelAxes();
    void fillSeries();
    void zoomTo(const QRectF& pixels);
    void step(int by);
    void choose(const ChartPoint& point);
    QRectF plotArea() const;
    QRectF seriesLegendBox() const;
    bool isBlank() const {
        return content_.points.empty() && content_.ghosts.empty() && content_.pins.empty();
    }
    /// The user's design, drawn at the edge where it lies far outside the front.
    std::optional<QPointF> ownPixel() const;
    std::optional<ChartPoint> pointNear(QPointF pixel) const;

    /// Qt's series has one shape of marker, so it draws the points only where all of them pass.
    bool allPass() const;
    QRectF paintVerdicts(QPainter& painter) const;
    void paintMarks(QPainter& painter) const;
    void paintColourBar(QPainter& painter) const;
    void paintHover(QPainter& painter) const;

    ChartContent content_;
    std::array<ChartScale, 2> scales_;
    std::array<QCategoryAxis*, 2> axes_{};
    QLineSeries* line_;
    QScatterSeries* ghosts_;
    QScatterSeries* points_;
    bool zoomed_ = false;
    std::optional<Press> press_;
    std::optional<QPointF> pointer_;
};

} // namespace trussfront
