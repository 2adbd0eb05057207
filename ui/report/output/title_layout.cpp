#include "ui/report/output/title_layout.h"

#include <QPainter>
#include <algorithm>

#include "ui/qt_text.h"

namespace trussfront {
namespace {

const TextStyle kMarginStyle{9, false, kReportMuted};
const TextStyle kRightMarginStyle{9, false, kReportMuted, Qt::AlignRight};

QSizeF logoSizeWithin(const QImage& logo, QSizeF room) {
    return logo.isNull() ? QSizeF(0, 0) : QSizeF(logo.size()).scaled(room, Qt::KeepAspectRatio);
}

void paintLogo(QPainter& painter, const QRectF& box, const QImage& logo) {
    if (!logo.isNull()) {
        painter.setRenderHint(QPainter::SmoothPixmapTransform);
        painter.setRenderHint(QPainter::LosslessImageRendering);
        painter.drawImage(box, logo);
    }
}

/// On at most `most` lines, the last of which is cut short where need be.
QStringList linesWithin(const std::string& text, const TextStyle& style, double width, int most) {
    constexpr int kMoreThanFits = 600;
    QStringList lines = wrappedLines(toQt(text).simplified().left(kMoreThanFits), style, width);
    if (lines.size() > most) {
        lines[most - 1] = elidedText(lines.mid(most - 1).join(' ').toStdString(), style, width);
        lines.resize(most);
    }
    return lines;
}

void layOutHeading(PageFlow& flow, const ReportDocument& document) {
    constexpr QSizeF kLogoRoom(170, 56);
    const QSizeF logo = logoSizeWithin(document.logo, kLogoRoom);
    const QRectF top = flow.take(0);
    const double width = top.width() - (logo.isEmpty() ? 0 : logo.width() + 16);
    flow.add([box = QRectF({top.right() - logo.width(), top.top()}, logo),
              image = document.logo](QPainter& painter) { paintLogo(painter, box, image); });
    const auto add = [&](const std::string& text, const TextStyle& style) {
        for (const QString& line : linesWithin(text, style, width, 3)) {
            flow.addLine(flow.take(line.isEmpty() ? 0 : lineHeight(style)), line, style);
        }
    };
    add(document.titleBlock.company, {12, true});
    add(document.title, {22, true, kReportAccent});
    add("Design report", {12, false, kReportMuted});
    flow.skip(std::max(0.0, top.top() + logo.height() - flow.take(0).top()) + 6);
}

} // namespace

void layOutTitleBlock(PageFlow& flow, const ReportDocument& document) {
    constexpr int kCellsInRow = 3;
    constexpr double kInset = 6;
    constexpr double kLabelHeight = 14;
    const TextStyle valueStyle;
    layOutHeading(flow, document);
    flow.addFill(flow.take(1.5), kReportAccent);
    const FactList list = titleFacts(document);
    const double width = flow.area().width() / kCellsInRow;
    for (int first = 0; first < countOf(list.facts); first += kCellsInRow) {
        const QRectF top = flow.take(0);
        qsizetype mostLines = 1;
        for (int cell = 0; cell < kCellsInRow; ++cell) {
            const auto& [label, value] = list.facts[first + cell];
            const QRectF box = top.translated(cell * width + kInset, 3);
            flow.addLine(box, toQt(label), {8, false, kReportMuted});
            const QStringList lines = linesWithin(value, valueStyle, width - 2 * kInset, 3);
            for (int line = 0; line < lines.size(); ++line) {
                flow.addLine(box.translated(0, kLabelHeight - 3 + line * lineHeight(valueStyle)), lines[line],
                             valueStyle);
            }
            mostLines = std::max(mostLines, lines.size());
        }
        const QRectF row = flow.take(kLabelHeight + mostLines * lineHeight(valueStyle) + 3);
        flow.addFill({row.left(), row.bottom(), row.width(), 0.6}, kReportRule);
        for (int edge = 0; edge <= kCellsInRow; ++edge) {
            flow.addFill({row.left() + edge * (width - 0.2), row.top(), 0.6, row.height()}, kReportRule);
        }
    }
    flow.skip(12);
}

void paintPageHeader(QPainter& painter, const QRectF& textArea, const ReportDocument& document,
                     const Chapter& chapter) {
    constexpr QSizeF kLogoRoom(80, 24);
    const QSizeF logo = logoSizeWithin(document.logo, kLogoRoom);
    QRectF line(textArea.left(), textArea.top() - 42, textArea.width(), 13);
    paintLogo(painter, {line.topLeft(), logo}, document.logo);
    line.setLeft(line.left() + (logo.isEmpty() ? 0 : logo.width() + 8));
    const double half = line.width() / 2 - 10;
    TextStyle style = kRightMarginStyle;
    std::string title = chapter.title;
    if (!chapter.warning.empty()) {
        style.bold = true;
        style.colour = coloursOf(chapter.fails ? Outcome::Fails : Outcome::Caution).edge;
        title = chapter.warning + " · " + title;
    }
    paintTextLine(painter, line, elidedText(document.title, kMarginStyle, half), kMarginStyle);
    paintTextLine(painter, line, elidedText(title, style, half), style);
    paintTextLine(painter, line.translated(0, line.height()),
                  elidedText(jobLine(document.titleBlock), kMarginStyle, line.width()), kMarginStyle);
}

void paintPageFooter(QPainter& painter, const QRectF& textArea, const ReportDocument& document, int page,
                     int pageCount) {
    constexpr double kPageNumberRoom = 110;
    const QRectF footer(textArea.left(), textArea.bottom() + 20, textArea.width(), 14);
    painter.fillRect(QRectF(footer.left(), footer.top() - 5, footer.width(), 0.5), kReportRule);
    paintTextLine(painter, footer,
                  elidedText(originLine(document), kMarginStyle, footer.width() - kPageNumberRoom),
                  kMarginStyle);
    paintTextLine(painter, footer, QString("Page %1 of %2").arg(page + 1).arg(pageCount), kRightMarginStyle);
}

} // namespace trussfront
