#include "ui/window/project_files.h"

#include <QCryptographicHash>
#include <QFileInfo>
#include <QLocale>
#include <QMessageBox>
#include <QPushButton>
#include <QSettings>

#include "core/io/files.h"
#include "core/model/setup/ids.h"
#include "core/model/setup/starting_objects.h"
#include "ui/document/document.h"
#include "ui/document/recovery.h"
#include "ui/qt_text.h"
#include "ui/widgets/actions.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/job.h"
#include "ui/widgets/messages.h"

namespace trussfront {
namespace {

constexpr auto kRecentKey = "files/recent";

/// Of the contents, since a file's time and size can stay the same through a change.
QByteArray fingerprintOf(const QString& path) {
    QFile file(path);
    QCryptographicHash hash(QCryptographicHash::Sha1);
    const bool readable = QFileInfo(path).isFile() && file.size() <= static_cast<qint64>(kMaxFileBytes) &&
                          file.open(QIODevice::ReadOnly);
    return readable && hash.addData(&file) ? hash.result() : QByteArray();
}

void rememberRecent(const QString& path) {
    constexpr int kRemembered = 8;
    QStringList paths = QSettings().value(kRecentKey).toStringList();
    paths.removeAll(path);
    paths.prepend(path);
    QSettings().setValue(kRecentKey, paths.mid(0, kRemembered));
}

enum class Answer { Safe, Destructive, Neither };

/// Enter gives the safe answer and Escape gives neither.
Answer ask(QWidget* parent, const QString& question, const QString& safe, const QString& destructive,
           const QString& neither) {
    QMessageBox box(QMessageBox::Question, "Trussfront", {}, QMessageBox::NoButton, parent);
    box.setTextFormat(Qt::PlainText);
    box.setText(question);
    QPushButton* safeButton = box.addButton(safe, QMessageBox::AcceptRole);
    QPushButton* destructiveButton = box.addButton(destructive, QMessageBox::DestructiveRole);
    box.setEscapeButton(box.addButton(neither, QMessageBox::RejectRole));
    box.setDefaultButton(safeButton);
    box.exec();
    if (box.clickedButton() == safeButton) {
        return Answer::Safe;
    }
    return box.clickedButton() == destructiveButton ? Answer::Destructive : Answer::Neither;
}

} // namespace

ProjectFiles::ProjectFiles(Document& document, QWidget* window)
    : QObject(window), document_(document), window_(window), autosave_(new Autosave(document, this)) {
    connect(autosave_, &Autosave::failed, this, [this](const QString& reason) {
        Q_EMIT remarked(tr("Autosave failed, so save your work: %1").arg(reason));
    });
}

QStringList ProjectFiles::recentPaths() {
    QStringList paths = QSettings().value(kRecentKey).toStringList();
    paths.removeIf([](const QString& path) { return !QFileInfo::exists(path); });
    return paths;
}

void ProjectFiles::open(const QString& path) {
    const QFileInfo file(path);
    if (import_ && file.suffix().compare("truss", Qt::CaseInsensitive) != 0) {
        import_(file.absoluteFilePath());
        return;
    }
    if (opening_) {
        opening_->cancel();
    }
    const auto read = [path = file.absoluteFilePath()](const JobControl&) {
        // The fingerprint comes first, so that a change during the reading counts as one.
        QByteArray fingerprint = fingerprintOf(path);
        return std::pair(std::move(fingerprint), loadProject(toPath(path)));
    };
    // On reloading the question comes first, since the answer may be to save into the file that is read.
    const bool reloading = file.absoluteFilePath() == document_.path();
    const auto show = [this, file, reloading](std::pair<QByteArray, ReadResult> loaded) {
        if (!reloading && !mayDiscard()) {
            return;
        }
        replaceDocument(std::move(loaded.second), file.absoluteFilePath(), loaded.first);
        rememberRecent(file.absoluteFilePath());
        if (const auto& warnings = document_.fileWarnings(); !warnings.empty()) {
            QStringList notes;
            std::ranges::transform(warnings, std::back_inserter(notes), asSentence);
            Q_EMIT noted(
                tr("Opened %1 with %2").arg(file.fileName(), toQt(counted(countOf(warnings), "warning"))),
                notes);
        }
    };
    if (!reloading || mayDiscard()) {
        opening_ = runJob(window_, tr("Opening %1").arg(file.fileName()), read, show);
    }
}

void ProjectFiles::askAndOpen() {
    const QString filters = tr("Trussfront projects (*.truss)") + ";;" + importFilters_;
    const QString path = askOpenPath(window_, tr("Open or import"), withCatchAllFilters(filters));
    if (!path.isEmpty()) {
        open(path);
    }
}

void ProjectFiles::openEmpty() {
    openUntitled({newProject({LengthUnit::Metre, ForceUnit::Kilonewton, MassUnit::Kilogram})});
}

bool ProjectFiles::openUntitled(ProjectFile file) {
    if (!mayDiscard()) {
        return false;
    }
    replaceDocument({std::move(file)}, {}, {});
    return true;
}

void ProjectFiles::replaceDocument(ReadResult contents, const QString& path, const QByteArray& fingerprint) {
    autosave_->discard();
    setFingerprint(fingerprint);
    document_.reset(std::move(contents.file), path, std::move(contents.warnings));
}

void ProjectFiles::setImporter(const QString& nameFilters, std::function<void(const QString&)> import) {
    importFilters_ = nameFilters;
    import_ = std::move(import);
}

void ProjectFiles::setFingerprint(const QByteArray& fingerprint) {
    fingerprint_ = fingerprint;
    autosave_->setFingerprint(fingerprint);
}

bool ProjectFiles::hasChangedOnDisk() const {
    return QFileInfo::exists(document_.path()) && fingerprintOf(document_.path()) != fingerprint_;
}

bool ProjectFiles::save() {
    commitTyping();
    if (document_.path().isEmpty()) {
        return saveAs();
    }
    if (hasChangedOnDisk()) {
        const Answer answer =
            ask(window_,
                tr("%1 has been changed by another program or window since you opened it.\n\n"
                   "Overwriting it loses those changes.")
                    .arg(document_.displayName()),
                tr("Save &as…"), tr("&Overwrite"), tr("Cancel"));
        if (answer != Answer::Destructive) {
            return answer == Answer::Safe && saveAs();
        }
    }
    return write(document_.path());
}

bool ProjectFiles::saveAs() {
    const QString suggestion =
        document_.path().isEmpty() ? fileNameFor(document_.displayName()) + ".truss" : document_.path();
    const QString path =
        askSavePath(window_, tr("Save the project"), suggestion, tr("Trussfront projects (*.truss)"));
    return !path.isEmpty() && write(path);
}

bool ProjectFiles::write(const QString& path) {
    try {
        saveProject(toPath(path), document_.file());
    } catch (const std::exception& error) {
        showWarning(
            window_, tr("The project was not saved."),
            tr("%1\n\nYour work is still open, and any earlier file is unharmed. Use Save as to put it "
               "somewhere else.")
                .arg(toQt(error.what())));
        return false;
    }
    autosave_->discard();
    setFingerprint(fingerprintOf(path));
    document_.markSaved(path);
    rememberRecent(path);
    Q_EMIT remarked(tr("Saved %1").arg(path));
    return true;
}

bool ProjectFiles::mayDiscard() {
    commitTyping();
    if (!document_.isModified()) {
        return true;
    }
    const Answer answer =
        ask(window_,
            tr("Save the changes to “%1”?\n\nEdits, runs and pins that are not saved will be lost.")
                .arg(document_.displayName()),
            tr("&Save"), tr("&Discard"), tr("Cancel"));
    return answer == Answer::Destructive || (answer == Answer::Safe && save());
}

void ProjectFiles::forgetUnsavedWork() {
    // For good, or a run that is still going would write another copy.
    disconnect(&document_, nullptr, autosave_, nullptr);
    autosave_->discard();
}

bool ProjectFiles::offerRecovery() {
    // Slots that are put off stay locked until the end, so that each is offered once.
    std::vector<RecoverySlot> putOff;
    while (std::optional<RecoverySlot> slot = RecoverySlot::abandoned()) {
        const QString question =
            tr("Trussfront ended before “%1” was saved.\n\nIt can be recovered as it was on %2.")
                .arg(slot->origin().name, QLocale().toString(slot->savedAt(), QLocale::ShortFormat));
        const Answer answer = ask(window_, question, tr("&Recover"), tr("&Discard"), tr("&Later"));
        if (answer == Answer::Safe) {
            return recover(std::move(*slot));
        }
        if (answer == Answer::Destructive) {
            slot->clear();
        }
        putOff.push_back(std::move(*slot));
    }
    return false;
}

bool ProjectFiles::recover(RecoverySlot slot) {
    try {
        ProjectFile file = loadProject(toPath(slot.projectPath())).file;
        if (mayDiscard()) {
            const WorkOrigin origin = slot.origin();
            replaceDocument({std::move(file)}, origin.path, origin.fingerprint);
            autosave_->adopt(std::move(slot));
            document_.markModified();
            return true;
        }
    } catch (const InputError& error) {
        showWarning(window_, tr("The work could not be recovered."), toQt(error.what()));
    }
    return false;
}

} // namespace trussfront
