#pragma once

#include <QObject>
#include <QPointer>

class QAction;

namespace trussfront {

class AlternativesPanel;
class CompareDialog;
class Workspace;

/// Adds "Compare methods" and "Find alternatives" to the window.
class CompareActions : public QObject {
    Q_OBJECT

public:
    explicit CompareActions(Workspace& workspace);
    ~CompareActions() override;

private:
    void openComparison();
    void openAlternatives();
    void closeAlternatives();
    void closeDialogs();
    void openReport();

    Workspace& workspace_;
    QPointer<CompareDialog> comparison_; ///< Hidden when it is closed, so that its results stay.
    QPointer<AlternativesPanel> alternatives_;
};

} // namespace trussfront
