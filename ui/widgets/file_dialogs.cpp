#include "ui/widgets/file_dialogs.h"

#include <QFileDialog>
#include <QRegularExpression>
#include <QSettings>

namespace trussfront {
namespace {

constexpr auto kFolderKey = "files/folder";

QDir lastFolder() {
    return QSettings().value(kFolderKey, QDir::currentPath()).toString();
}

QString chosenPath(QFileDialog& dialog) {
    if (dialog.exec() != QDialog::Accepted || dialog.selectedFiles().isEmpty()) {
        return {};
    }
    QString path = dialog.selectedFiles().constFirst();
    QSettings().setValue(kFolderKey, QFileInfo(path).absolutePath());
    return path;
}

} // namespace

QString withCatchAllFilters(const QString& nameFilters) {
    QStringList patterns;
    for (const auto& match : QRegularExpression(R"(\*\.[^ )]+)").globalMatch(nameFilters)) {
        patterns << match.captured();
    }
    patterns.removeDuplicates();
    return QObject::tr("All known formats (%1);;%2;;All files (*)").arg(patterns.join(' '), nameFilters);
}

QString askOpenPath(QWidget* parent, const QString& title, const QString& nameFilters) {
    QFileDialog dialog(parent, title, lastFolder().path(), nameFilters);
    dialog.setFileMode(QFileDialog::ExistingFile);
    // Spelt out, the patterns of every format would make the dialog wider than a screen.
    dialog.setOption(QFileDialog::HideNameFilterDetails);
    return chosenPath(dialog);
}

QString askSavePath(QWidget* parent, const QString& title, const QString& suggestion,
                    const QString& nameFilters) {
    QFileDialog dialog(parent, title, lastFolder().absoluteFilePath(suggestion), nameFilters);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    const auto takeSuffix = [&](const QString& filter) {
        dialog.setDefaultSuffix(QRegularExpression(R"(\*\.(\w+))").match(filter).captured(1));
    };
    takeSuffix(nameFilters);
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog, takeSuffix);
    return chosenPath(dialog);
}

QString fileNameFor(const QString& title) {
    constexpr int kLongest = 60;
    QString name = title;
    name.remove(QRegularExpression(R"(\.truss$)")).replace(QRegularExpression(R"([/\\:*?"<>|.,])"), " ");
    name = name.simplified().left(kLongest).trimmed();
    return name.isEmpty() ? "truss" : name;
}

} // namespace trussfront
