#pragma once

#include <QDialog>
#include <memory>
#include <thread>
#include <vector>

#include "ui/report/report_request.h"

class QCheckBox;
class QComboBox;
class QLabel;
class QLineEdit;
class QListWidget;
class QPushButton;
class QTimer;

namespace trussfront {

class PagedReport;
class PagePreview;

/// Chooses what a report holds, shows its pages, and saves it.
class ReportDialog : public QDialog {
    Q_OBJECT

public:
    /// The request's designs start ticked.
    ReportDialog(ReportRequest request, QWidget* parent);
    ~ReportDialog() override;

    /// As the controls now stand.
    ReportRequest request() const;

Q_SIGNALS:
    void saved(const QString& path);
    void titleBlockEdited(const trussfront::TitleBlock& block);
    void previewReturned(QPrivateSignal);

private:
    QLayout* makeDetails();
    QWidget* makeDesignList();
    QWidget* makeSectionChoice();
    QLayout* makeButtons();
    void editTitleBlock();
    void showTitleBlock();
    void schedulePreview();
    void startPreview();
    void showPreview();
    void save();

    ReportRequest base_;
    std::vector<ChosenDesign> offered_;
    QLineEdit* title_ = nullptr;
    QLabel* titleBlockLine_ = nullptr;
    QComboBox* pageSize_ = nullptr;
    QListWidget* designs_ = nullptr;
    std::vector<QCheckBox*> sections_;
    QComboBox* format_ = nullptr;
    QLabel* status_ = nullptr;
    QPushButton* saveButton_ = nullptr;
    PagePreview* preview_;
    QTimer* previewDelay_;
    // The preview's thread writes these two, and the window reads them once it has joined it.
    std::shared_ptr<const PagedReport> previewPages_;
    QString previewFailure_;
    std::jthread previewThread_;
};

} // namespace trussfront
