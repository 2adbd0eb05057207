#include "tests/ui/support/painted_texts.h"

#include <QBuffer>
#include <QPainter>
#include <QSvgGenerator>
#include <QXmlStreamReader>

namespace trussfront::test {

QStringList paintedTexts(const std::function<void(QPainter&)>& paint) {
    QBuffer buffer;
    QSvgGenerator svg;
    svg.setOutputDevice(&buffer);
    svg.setSize({2000, 2000});
    {
        QPainter painter(&svg);
        paint(painter);
    }
    QStringList texts;
    for (QXmlStreamReader reader(buffer.data()); !reader.atEnd();) {
        if (reader.readNext() == QXmlStreamReader::StartElement && reader.name() == QLatin1String("text")) {
            texts << reader.readElementText();
        }
    }
    return texts;
}

} // namespace trussfront::test
