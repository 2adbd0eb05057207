#include "ui/layouts/ranking_panel.h"

#include <QPainter>
#include <QToolButton>
#include <QVBoxLayout>
#include <algorithm>

#include "core/io/layouts/layout_results.h"
#include "ui/layouts/layout_chart.h"
#include "ui/layouts/layout_standings.h"
#include "ui/qt_text.h"
#include "ui/results/chart_series.h"
#include "ui/results/sortable_table.h"
#include "ui/widgets/elided_label.h"
#include "ui/widgets/help_request.h"
#include "ui/widgets/theme.h"

namespace trussfront {
namespace {

/// The series' mark, on a patch of the chart's background so that it shows in a selected row.
QPixmap seriesKey(const ChartSeries& series, const QWidget& table) {
    constexpr int kSide = 14;
    const SceneColours colours = SceneColours::of(table.palette());
    QPixmap key(QSize(kSide, kSide) * table.devicePixelRatioF());
    key.setDevicePixelRatio(table.devicePixelRatioF());
    key.fill(colours.background);
    QPainter painter(&key);
    painter.setRenderHint(QPainter::Antialiasing);
    paintSeriesMark(painter, series, Verdict::Passes, QPointF(kSide, kSide) / 2, colours);
    return key;
}

ResultRows rankingRows(const LayoutStandings& standings, const QWidget& widget) {
    constexpr int kRankColumn = 0;
    constexpr int kNameColumn = 1;
    const ResultTable table = rankingTable(standings.comparison(), standings.verdicts(), standings.ranking());
    const std::vector<std::vector<std::string>> texts = formattedCells(table);
    const std::vector<ChartSeries> series = layoutSeries(standings.comparison());
    std::vector<std::vector<ShownCell>> cells(table.rows.size());
    for (int row = 0; row < countOf(cells); ++row) {
        for (int column = 0; column < countOf(table.columns); ++column) {
            const auto* number = std::get_if<double>(&table.rows[row].cells[column]);
            cells[row].push_back(
                {toQt(texts[row + 1][column]), number != nullptr ? std::optional(*number) : std::nullopt});
        }
        // The reason that a layout has no design is long, and its row has room.
        if (standings.ranking().order[row].design == kNone && !cells[row].back().text.isEmpty()) {
            const QString reason = cells[row].back().text;
            std::fill(cells[row].begin() + kNameColumn + 1, cells[row].end(), ShownCell());
            cells[row][kNameColumn + 1] = {.text = reason, .runsOn = true};
        }
        cells[row][kRankColumn].number = row;
        cells[row][kNameColumn].key = seriesKey(series[standings.ranking().order[row].layout], widget);
    }
    ResultRows rows{.count = countOf(cells),
                    .cell = [cells](int row, int column) { return cells[row][column]; }};
    std::ranges::transform(texts.front(), std::back_inserter(rows.titles), toQt);
    return rows;
}

} // namespace

RankingPanel::RankingPanel(const LayoutStandings& standings)
    : standings_(standings),
      summary_(new ElidedLabel),
      table_(new SortableTable("layoutRanking", tr("Ranking of the layouts"))) {
    table_->wrapToWidth();
    summary_->setObjectName("layoutSummary");
    summary_->setWordWrap(true);
    summary_->setContentsMargins(8, 5, 8, 3);
    setHeadingFont(*summary_);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    auto* heading = new QHBoxLayout;
    heading->setContentsMargins(0, 0, 4, 0);
    heading->addWidget(summary_, 1);
    heading->addWidget(newHelpButton(), 0, Qt::AlignTop);
    column->addLayout(heading);
    column->addWidget(table_, 1);
    connect(table_, &SortableTable::rowChosen, this, &RankingPanel::chooseRow);
    // A click on the marked row goes back from any other design of its layout.
    connect(table_, &SortableTable::clicked, this, [this] { chooseRow(table_->markedRow()); });
}

void RankingPanel::refresh(int shownLayout) {
    const LayoutRanking& ranking = standings_.ranking();
    const bool hasDesigns = !ranking.order.empty() && ranking.order.front().design != kNone;
    const bool hasPass =
        ranking.best && standings_.verdicts()[ranking.best->layout][ranking.best->design] == Verdict::Passes;
    summary_->setText(hasDesigns || standings_.isFinal()
                          ? toQt(describeRanking(standings_.comparison(), standings_.verdicts(), ranking))
                          : tr("Looking for designs that meet every limit…"));
    setTone(*summary_, hasPass || !standings_.isFinal() ? Tone::Normal : Tone::Warning);
    table_->setRows(rankingRows(standings_, *table_));
    const auto shown = std::ranges::find(ranking.order, shownLayout, &LayoutDesign::layout);
    table_->markRow(shown == ranking.order.end() ? kNone : static_cast<int>(shown - ranking.order.begin()));
}

void RankingPanel::chooseRow(int row) {
    if (row != kNone && row < countOf(standings_.ranking().order)) {
        Q_EMIT chosen(standings_.ranking().order[row]);
    }
}

} // namespace trussfront
