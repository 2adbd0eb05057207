#include "ui/manual/manual_style.h"

#include <QPainter>
#include <QPalette>
#include <QSvgRenderer>
#include <QTextDocument>
#include <QTextTable>
#include <QUrl>
#include <algorithm>

#include "ui/manual/manual_pages.h"

namespace trussfront {
namespace {

constexpr int kLineHeightPercent = 118;
constexpr double kCodeScale = 0.92; // A fixed font looks larger than the text around it.

void styleBlock(const QTextBlock& block, const QPalette& palette) {
    QTextCursor cursor(block);
    QTextBlockFormat format = block.blockFormat();
    const auto space = [&](int above, int below) {
        format.setTopMargin(above);
        format.setBottomMargin(below);
    };
    if (format.headingLevel() > 0) {
        space(format.headingLevel() == 1 ? 0 : 22, 8);
    } else if (format.hasProperty(QTextFormat::BlockCodeLanguage)) {
        format.setBackground(palette.window());
        format.setNonBreakableLines(false);
    } else if (cursor.currentTable() != nullptr || block.text().isEmpty()) {
        space(0, 0);
    } else if (block.text().contains(QChar::ObjectReplacementCharacter)) {
        space(12, 12);
    } else {
        const int gap = block.textList() != nullptr ? 4 : 10;
        space(gap, gap);
        format.setLineHeight(kLineHeightPercent, QTextBlockFormat::ProportionalHeight);
    }
    cursor.setBlockFormat(format);
}

void styleTable(QTextTable& table, const QPalette& palette) {
    QTextTableFormat format = table.format();
    format.setBorder(0);
    format.setBorderCollapse(true);
    format.setCellSpacing(0);
    format.setCellPadding(5);
    format.setTopMargin(6);
    format.setBottomMargin(10);
    table.setFormat(format);
    for (int row = 0; row < table.rows(); ++row) {
        for (int column = 0; column < table.columns(); ++column) {
            QTextTableCell cell = table.cellAt(row, column);
            QTextTableCellFormat look = cell.format().toTableCellFormat();
            look.setRightPadding(12);
            look.setBottomBorder(1);
            look.setBottomBorderStyle(QTextFrameFormat::BorderStyle_Solid);
            look.setBottomBorderBrush(palette.mid());
            if (row == 0) {
                look.setBackground(palette.window());
            }
            cell.setFormat(look);
        }
    }
}

void styleSpan(TextSpan& span, const QFont& font, const QPalette& palette) {
    QTextCharFormat& format = span.format;
    const QString target = format.anchorHref();
    const QString page = target.section('#', 0, 0);
    if (!page.isEmpty() && (page.contains('/') || !page.endsWith(".md"))) {
        // The source code and the web are not at hand, so such a link only says where it leads.
        format.setAnchor(false);
        format.setAnchorHref({});
        format.clearForeground();
        format.setToolTip(target);
    } else if (!target.isEmpty()) {
        format.setForeground(palette.link());
    }
    const QStringList families = format.fontFamilies().toStringList();
    if (format.fontFixedPitch() || (!families.isEmpty() && families.front() != font.family())) {
        format.setFontPointSize(kCodeScale * font.pointSizeF());
    }
    span.cursor.setCharFormat(format);
}

QImage pictureWithin(const QString& name, int width, double pixelRatio) {
    const auto pixelsFor = [&](QSize natural) {
        return natural * (pixelRatio * std::min(1.0, double(width) / std::max(1, natural.width())));
    };
    QImage picture;
    if (name.endsWith(".svg")) {
        QSvgRenderer drawing(manualResource(name));
        picture = QImage(pixelsFor(drawing.defaultSize()), QImage::Format_RGB32);
        picture.fill(Qt::white); // Its ink is dark in either theme.
        QPainter painter(&picture);
        drawing.render(&painter);
    } else if (picture.load(manualResource(name))) {
        picture = picture.scaled(pixelsFor(picture.size()), Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
    }
    picture.setDevicePixelRatio(pixelRatio);
    return picture;
}

} // namespace

void styleManualPage(QTextDocument& document, const QPalette& palette) {
    QTextCursor edit(&document);
    edit.beginEditBlock();
    document.setIndentWidth(22);
    for (QTextBlock block = document.begin(); block.isValid(); block = block.next()) {
        styleBlock(block, palette);
    }
    for (QTextFrame* frame : document.rootFrame()->childFrames()) {
        if (auto* table = qobject_cast<QTextTable*>(frame)) {
            styleTable(*table, palette);
        }
    }
    for (TextSpan& span : spansOf(document)) {
        styleSpan(span, document.defaultFont(), palette);
    }
    edit.endEditBlock();
}

void fitManualPictures(QTextDocument& document, int width, double pixelRatio) {
    for (TextSpan& span : spansOf(document)) {
        if (!span.format.isImageFormat()) {
            continue;
        }
        QTextImageFormat format = span.format.toImageFormat();
        const QImage picture = pictureWithin(format.name(), width, pixelRatio);
        document.addResource(QTextDocument::ImageResource, QUrl(format.name()), picture);
        format.setWidth(picture.deviceIndependentSize().width());
        format.setHeight(picture.deviceIndependentSize().height());
        span.cursor.setCharFormat(format);
    }
}

} // namespace trussfront
