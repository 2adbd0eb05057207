#pragma once

#include <QPointer>
#include <QWidget>

#include "core/design/layouts/layout_ranking.h"

class QLabel;
class QProgressBar;
class QToolButton;

namespace trussfront {

class Document;
class FrontChart;
class LayoutRunner;
class LayoutStandings;
class PinVerdicts;
class RankingPanel;
class Workspace;

/// The fronts of the layouts on one chart, and the means to start and cancel their comparison. While it is
/// open, their ranking takes the place of the model's tables.
class LayoutsPage : public QWidget {
    Q_OBJECT

public:
    explicit LayoutsPage(Workspace& workspace);
    ~LayoutsPage() override;

    void setOpen(bool open);
    /// Asks which layouts to compare, and starts. Without a brief, it says how to come by one.
    void chooseLayouts();

Q_SIGNALS:
    void started();

private:
    QWidget* buildHeader();
    QWidget* buildInvitation();
    void offerTemplates();
    void refresh();
    void showProgress();
    void plot();
    void showDesign(int layout, const RatedDesign& design);
    void showRanked(LayoutDesign place);
    void offerBest();

    Workspace& workspace_;
    Document& document_;
    LayoutRunner* runner_;
    LayoutStandings* standings_;
    PinVerdicts* pinVerdicts_;
    FrontChart* chart_;
    QPointer<RankingPanel> ranking_;
    QLabel* note_;
    QLabel* outOfDate_;
    QProgressBar* progress_;
    QWidget* header_ = nullptr;
    QWidget* invitation_ = nullptr;
    QLabel* invitationText_ = nullptr;
    QToolButton* invitationButton_ = nullptr;
    QToolButton* choose_ = nullptr;
    QToolButton* cancel_ = nullptr;
    bool isOpen_ = false;
    /// The best design goes on show once it is known, unless by then the user has chosen one or edited this
    /// model.
    std::shared_ptr<const Project> awaitingBest_;
};

} // namespace trussfront
