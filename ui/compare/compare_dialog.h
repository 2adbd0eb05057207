#pragma once

#include <QDialog>
#include <QPointer>
#include <memory>

#include "core/design/study/comparison.h"

class QLabel;
class QPushButton;

namespace trussfront {

class ComparisonView;
class Document;
class Job;
class SavedRunList;
class StudyForm;

/// Runs a study of the document's model, and shows it with any saved runs. What it shows is also the
/// document's comparison, which is saved and reported.
class CompareDialog : public QDialog {
    Q_OBJECT

public:
    CompareDialog(Document& document, QWidget* parent);

    /// Closing also cancels a study.
    void done(int result) override;

Q_SIGNALS:
    void reportRequested();

private:
    QWidget* makeSidebar();
    QLayout* makeFooter();
    void startStudy();
    void addRunsFromFile();
    void exportCsv(const QString& what, std::string (*write)(const Comparison&));
    void discardStudy();
    void showComparison();
    void updateControls();

    Document& document_;
    Comparison study_;  ///< The latest, without the saved runs.
    QString shortfall_; ///< Says that it was cancelled part of the way.
    QPointer<Job> job_;
    StudyForm* form_;
    SavedRunList* savedRuns_;
    ComparisonView* view_;
    QPushButton* start_;
    QPushButton* export_;
    QPushButton* report_;
    QPushButton* discard_;
    QLabel* status_;
};

} // namespace trussfront
