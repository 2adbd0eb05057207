#pragma once

#include <QByteArray>
#include <QObject>
#include <QPointer>
#include <QStringList>
#include <functional>

#include "core/io/project_file.h"

class QWidget;

namespace trussfront {

class Autosave;
class Document;
class Job;
class RecoverySlot;

/// Opens, saves and recovers a window's document, and asks before anything would be lost.
class ProjectFiles : public QObject {
    Q_OBJECT

public:
    ProjectFiles(Document& document, QWidget* window);

    static QStringList recentPaths();

    /// Reads off the window's thread. A file that cannot be read leaves the open project as it is.
    void open(const QString& path);
    void askAndOpen();
    void openEmpty();
    bool openUntitled(ProjectFile file);
    void setImporter(const QString& nameFilters, std::function<void(const QString&)> import);

    /// Each says whether the work is now in its file.
    bool save();
    bool saveAs();

    /// Whether the document may be replaced or closed. Asks, and saves, if it has changes.
    bool mayDiscard();
    void forgetUnsavedWork();
    bool offerRecovery();

Q_SIGNALS:
    void remarked(const QString& text);
    void noted(const QString& heading, const QStringList& notes);

private:
    void replaceDocument(ReadResult contents, const QString& path, const QByteArray& fingerprint);
    bool write(const QString& path);
    bool hasChangedOnDisk() const;
    void setFingerprint(const QByteArray& fingerprint);
    bool recover(RecoverySlot slot);

    Document& document_;
    QWidget* window_;
    Autosave* autosave_;
    QByteArray fingerprint_; ///< Of the file as this window last read or wrote it.
    QPointer<Job> opening_;
    QString importFilters_;
    std::function<void(const QString&)> import_;
};

} // namespace trussfront
