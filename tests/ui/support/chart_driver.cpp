#include "tests/ui/support/chart_driver.h"

#include <QMenu>
#include <QTest>
#include <QXYSeries>

#include "tests/ui/support/window_fixture.h"
#include "ui/results/front_chart.h"

namespace trussfront::test {

QPoint markerPixel(const FrontChart& chart, int point) {
    auto* series = static_cast<QXYSeries*>(chart.chart()->series().constLast());
    return chart.mapFromScene(
        chart.chart()->mapToScene(chart.chart()->mapToPosition(series->at(point), series)));
}

void clickMarker(const FrontChart& chart, int point) {
    QTest::mouseClick(chart.viewport(), Qt::LeftButton, {}, markerPixel(chart, point));
}

void chooseFromChartMenu(WindowFixture& fixture, const QString& name) {
    fixture.click("runMenuButton");
    auto& menu = fixture.find<QMenu>("chartMenu");
    QTest::mouseClick(&menu, Qt::LeftButton, {}, menu.actionGeometry(&fixture.find<QAction>(name)).center());
}

} // namespace trussfront::test
