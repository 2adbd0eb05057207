#include "ui/report/logo.h"

#include <fmt/format.h>
#include <QBuffer>
#include <QFileInfo>
#include <QImageReader>

#include "core/model/diagnostic.h"

namespace trussfront {
namespace {

/// About 400 dots to the inch on the cover, and small enough to travel in the project.
constexpr QSize kLargestLogo(720, 240);

/// A small file may unpack to gigabytes, so the size that it states is judged first.
constexpr qint64 kMostLogoPixels = 25'000'000;

bool statesTooManyPixels(const QImageReader& reader) {
    return static_cast<qint64>(reader.size().width()) * reader.size().height() > kMostLogoPixels;
}

QImage readLogo(QImageReader& reader) {
    QImage image = statesTooManyPixels(reader) ? QImage() : reader.read();
    if (image.width() <= kLargestLogo.width() && image.height() <= kLargestLogo.height()) {
        return image;
    }
    return image.scaled(image.size().scaled(kLargestLogo, Qt::KeepAspectRatio).expandedTo({1, 1}),
                        Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
}

} // namespace

QImage logoImage(const std::string& encoded) {
    QByteArray bytes = QByteArray::fromBase64(QByteArray::fromStdString(encoded));
    if (bytes.isEmpty()) {
        return {};
    }
    QBuffer buffer(&bytes);
    QImageReader reader(&buffer, "png");
    reader.setAutoDetectImageFormat(false);
    return readLogo(reader);
}

std::string logoFromFile(const QString& path) {
    const std::string name = QFileInfo(path).fileName().toStdString();
    QImageReader reader(path);
    reader.setDecideFormatFromContent(true);
    reader.setAutoTransform(true);
    if (!QByteArrayList{"png", "jpeg", "gif", "bmp"}.contains(reader.format())) {
        throw InputError(fmt::format(R"("{}" cannot be read as a PNG, JPEG, GIF or BMP picture)", name));
    }
    if (statesTooManyPixels(reader)) {
        throw InputError(fmt::format(R"("{}" has more than {} million pixels. Save a smaller copy of it)",
                                     name, kMostLogoPixels / 1'000'000));
    }
    const QImage image = readLogo(reader);
    if (image.isNull()) {
        throw InputError(fmt::format(R"("{}" is damaged, and cannot be read as a picture)", name));
    }
    return pngOf(image).toBase64().toStdString();
}

QByteArray pngOf(const QImage& image) {
    QBuffer buffer;
    image.save(&buffer, "png");
    return buffer.data();
}

} // namespace trussfront
