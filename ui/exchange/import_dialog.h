#pragma once

#include <QDialog>
#include <QPointer>
#include <vector>

#include "core/io/import/import.h"

class QLabel;
class QListWidget;
class QPushButton;
class QTabWidget;

namespace trussfront {

class ImportOptionsForm;
class ImportPreview;
class ImportTablesView;
class Job;

struct ImportRequest {
    std::vector<ImportSource> sources;
    ImportOptions options;
    std::shared_ptr<const Project> openModel; ///< What tables could be added to; it may be null.
};

/// What a request gave.
struct ImportReading {
    std::shared_ptr<const ImportRequest> request;
    std::shared_ptr<const Import> imported; ///< Null where it stopped with `error`.
    std::string error;
    std::vector<ImportedTable> tables; ///< Also where it stopped, so that the user can say what they hold.
};

/// Slow, so it belongs off the window's thread.
ImportReading readingOf(ImportRequest request);

/// Shows what was read and what was left out, and reads again, off the window's thread, as options change.
class ImportDialog : public QDialog {
    Q_OBJECT

public:
    ImportDialog(const QString& name, const ImportReading& first, QWidget* parent);

    const ImportRequest& request() const { return *request_; }
    const Import& imported() const { return *imported_; }

Q_SIGNALS:
    /// Import was clicked. The receiver closes the dialog once it has taken the result.
    void confirmed();

private:
    void layOut();
    void readAgain(const QString& extraFile = {});
    void showReading(const ImportReading& reading);
    void showModel();
    void showNotes();

    std::shared_ptr<const ImportRequest> request_;
    std::shared_ptr<const Import> imported_;
    QPointer<Job> reading_;
    QLabel* summary_;
    ImportPreview* preview_;
    ImportOptionsForm* form_;
    QTabWidget* pages_;
    ImportTablesView* tables_;
    QListWidget* notes_;
    QPushButton* importButton_ = nullptr;
};

} // namespace trussfront
