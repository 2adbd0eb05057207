#pragma once

#include <QString>

class QWidget;

// File dialogs that start in the folder last used. They return an empty string on Cancel.

namespace trussfront {

/// The filters, between one for all of their patterns and one for all files.
QString withCatchAllFilters(const QString& nameFilters);

QString askOpenPath(QWidget* parent, const QString& title, const QString& nameFilters);

/// A name typed without a suffix gets that of the chosen filter. `suggestion` is a path or a bare name.
QString askSavePath(QWidget* parent, const QString& title, const QString& suggestion,
                    const QString& nameFilters);

/// A title made fit to be a file's name, without a suffix.
QString fileNameFor(const QString& title);

} // namespace trussfront
