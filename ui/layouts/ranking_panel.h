#pragma once

#include <QWidget>

#include "core/design/layouts/layout_ranking.h"

class QLabel;

namespace trussfront {

class LayoutStandings;
class SortableTable;

/// The layouts in order of merit, under a line that names the best.
class RankingPanel : public QWidget {
    Q_OBJECT

public:
    explicit RankingPanel(const LayoutStandings& standings);

    /// `shownLayout` is highlighted, unless it is kNone.
    void refresh(int shownLayout);

Q_SIGNALS:
    void chosen(trussfront::LayoutDesign place);

private:
    void chooseRow(int row);

    const LayoutStandings& standings_;
    QLabel* summary_;
    SortableTable* table_;
};

} // namespace trussfront
