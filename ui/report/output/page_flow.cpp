#include "ui/report/output/page_flow.h"

#include <QFontMetricsF>
#include <QPainter>
#include <QTextLayout>
#include <utility>

#include "ui/qt_text.h"

namespace trussfront {
namespace {

QFont fontOf(const TextStyle& style) {
    return reportFont(style.size, style.bold);
}

} // namespace

double lineHeight(const TextStyle& style) {
    return 1.35 * style.size;
}

double textWidth(const QString& text, const TextStyle& style) {
    return QFontMetricsF(fontOf(style)).horizontalAdvance(text);
}

QStringList wrappedLines(const QString& text, const TextStyle& style, double width) {
    if (!text.contains('\n') && textWidth(text, style) <= width) {
        return {text};
    }
    QTextOption option;
    option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    option.setUseDesignMetrics(true);
    QStringList lines;
    for (const QString& paragraph : text.split('\n')) {
        QTextLayout layout(paragraph, fontOf(style));
        layout.setTextOption(option);
        layout.beginLayout();
        for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine()) {
            line.setLineWidth(width);
            lines << paragraph.mid(line.textStart(), line.textLength()).trimmed();
        }
        layout.endLayout();
    }
    return lines;
}

QString elidedText(const std::string& text, const TextStyle& style, double width) {
    constexpr std::size_t kMoreThanFits = 2000;
    return QFontMetricsF(fontOf(style))
        .elidedText(toQt(text.substr(0, kMoreThanFits)).simplified(), Qt::ElideRight, width);
}

void paintTextLine(QPainter& painter, const QRectF& box, const QString& text, const TextStyle& style) {
    const double share = style.alignment == Qt::AlignRight     ? 1
                         : style.alignment == Qt::AlignHCenter ? 0.5
                                                               : 0;
    const double left = box.left() + (share > 0 ? share * (box.width() - textWidth(text, style)) : 0);
    painter.setFont(fontOf(style));
    painter.setPen(style.colour);
    painter.drawText(QPointF(left, box.top() + 1.02 * style.size), text);
}

void PageFlow::startChapter(int chapter, double roomNeeded) {
    constexpr double kGap = 26;
    chapter_ = chapter;
    y_ += kGap;
    if (pages_.empty() || roomLeft() < roomNeeded) {
        newPage();
    }
}

void PageFlow::newPage() {
    pages_.push_back({chapter_});
    y_ = area_.top();
}

void PageFlow::holdHeading(double height, std::function<void()> writeHeading) {
    heldHeight_ = height;
    heldHeading_ = std::move(writeHeading);
}

void PageFlow::keepTogether(double height) {
    if (height + std::exchange(heldHeight_, 0) > roomLeft() && y_ > area_.top()) {
        newPage();
    }
    if (const auto writeHeading = std::exchange(heldHeading_, nullptr)) {
        writeHeading();
    }
}

QRectF PageFlow::take(double height) {
    keepTogether(height);
    y_ += height;
    return {area_.left(), y_ - height, area_.width(), height};
}

void PageFlow::addLine(const QRectF& box, const QString& text, const TextStyle& style) {
    if (!text.isEmpty()) {
        add([=](QPainter& painter) { paintTextLine(painter, box, text, style); });
    }
}

void PageFlow::addText(const QString& text, const TextStyle& style, double indent) {
    for (const QString& line : wrappedLines(text, style, area_.width() - indent)) {
        addLine(take(lineHeight(style)).adjusted(indent, 0, 0, 0), line, style);
    }
}

void PageFlow::addFill(const QRectF& box, const QColor& colour) {
    add([=](QPainter& painter) { painter.fillRect(box, colour); });
}

} // namespace trussfront
