#pragma once

#include <QPoint>
#include <QString>

namespace trussfront {
class FrontChart;
}

namespace trussfront::test {

class WindowFixture;

/// Where the chart's own series draws its point, in the viewport.
QPoint markerPixel(const FrontChart& chart, int point);

void clickMarker(const FrontChart& chart, int point);

/// Opens the menu above the chart, and clicks the entry with this objectName().
void chooseFromChartMenu(WindowFixture& fixture, const QString& name);

} // namespace trussfront::test
