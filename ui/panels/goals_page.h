#pragma once

#include "ui/panels/table_page.h"

namespace trussfront {

/// Objectives, limits, member checks and the optimizer's settings.
class GoalsPage : public TablePage {
    Q_OBJECT

public:
    enum Part { Objectives, Displacements, Frequencies, MemberChecks, Advanced };

    explicit GoalsPage(PanelSubject& subject);

private:
    QWidget* makeForm(const QString& name, RecordSource source, QLabel* remark);
    void addGaugeButtons();
    void updateTexts();

    /// The rows of the table on show that measure a displacement: the selected ones, else the only one.
    std::vector<int> gaugeRows() const;
    void useSelectedNodes();
    void showGaugeNodes();

    PanelSubject& subject_;
    Document& document_;
    RecordTable* objectives_;
    RecordTable* displacements_;
    QLabel* unchecked_;
    QLabel* method_;
};

} // namespace trussfront
