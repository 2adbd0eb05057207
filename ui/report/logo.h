#pragma once

#include <QImage>
#include <string>

namespace trussfront {

/// The picture that TitleBlock::logo holds, no larger than a report needs. Null where there is none, or where
/// it is damaged or too large to unpack.
QImage logoImage(const std::string& encoded);

/// A PNG, JPEG, GIF or BMP file as TitleBlock::logo holds it. Throws InputError, which names the file.
std::string logoFromFile(const QString& path);

QByteArray pngOf(const QImage& image);

} // namespace trussfront
