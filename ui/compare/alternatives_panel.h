#pragma once

#include <QWidget>
#include <memory>
#include <vector>

#include "core/design/run.h"
#include "ui/document/run_verdicts.h"

class QDoubleSpinBox;
class QLabel;
class QListWidget;
class QPushButton;

namespace trussfront {

class Document;

/// A gallery of trusses that differ clearly from the design on show, and are nearly as good. It lies under
/// the view, and starts its search at once.
class AlternativesPanel : public QWidget {
    Q_OBJECT

public:
    AlternativesPanel(Document& document, QWidget* parent);

Q_SIGNALS:
    /// The selected designs have been pinned.
    void reportRequested();
    /// The user closed it, or its run went.
    void finished();

protected:
    void changeEvent(QEvent* event) override;

private:
    enum class State { Searching, Found, Stopped };

    void layOut();
    QLayout* layOutControls();
    void followRun();
    void search();
    void fillGallery();
    void updateCaptions();
    QString outcomeText(int shown) const;
    void showInWindow(int card);
    void pinSelected();

    Document& document_;
    int runNumber_;
    std::shared_ptr<const Project> model_;
    QString chosenName_;
    State state_ = State::Searching;
    std::vector<RatedDesign> designs_; ///< One for each card: the chosen design, then the alternatives.
    RunVerdicts verdicts_;
    QLabel* outcome_;
    QDoubleSpinBox* allowance_;
    QListWidget* gallery_;
    QPushButton* pin_;
    QPushButton* report_;
};

} // namespace trussfront
