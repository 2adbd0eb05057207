#pragma once

#include <QObject>
#include <QPointer>
#include <functional>

#include "core/io/export/export.h"
#include "core/io/import/import.h"

namespace trussfront {

class Job;
class Workspace;
struct ImportReading;
struct ImportRequest;

/// Import from a file, a dropped file or the clipboard, and export of the design on show.
class ExchangeActions : public QObject {
    Q_OBJECT

public:
    explicit ExchangeActions(Workspace& workspace);

private:
    void askAndImport();
    void importFile(const QString& path);
    void importClipboard();
    /// `load` runs off the window's thread.
    void startImport(const QString& name, std::function<ImportSource()> load);
    void preview(const QString& name, const ImportReading& first);
    bool adopt(const QString& name, const ImportRequest& request, Import result);
    void exportShown(const ExportFormat& format);

    Workspace& workspace_;
    QPointer<Job> reading_;
};

} // namespace trussfront
