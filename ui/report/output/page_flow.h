#pragma once

#include <QColor>
#include <QRectF>
#include <QString>
#include <functional>
#include <vector>

#include "ui/report/output/report_style.h"

namespace trussfront {

struct TextStyle {
    int size = 11;
    bool bold = false;
    QColor colour = kReportInk;
    Qt::Alignment alignment = Qt::AlignLeft;
};

double lineHeight(const TextStyle& style);
double textWidth(const QString& text, const TextStyle& style);

/// Breaks at line feeds, between words, and inside a word that is too long.
QStringList wrappedLines(const QString& text, const TextStyle& style, double width);

/// On one line, cut short where it is wider than `width`.
QString elidedText(const std::string& text, const TextStyle& style, double width);

/// One line, in the top of `box`.
void paintTextLine(QPainter& painter, const QRectF& box, const QString& text, const TextStyle& style);

struct Page {
    int chapter = 0; ///< The one that it begins with.
    std::vector<std::function<void(QPainter&)>> strokes;
};

/// Fills pages from the top down.
class PageFlow {
public:
    explicit PageFlow(const QRectF& textArea) : area_(textArea) {}

    const QRectF& area() const { return area_; }
    double roomLeft() const { return area_.bottom() - y_; }
    int pageCount() const { return static_cast<int>(pages_.size()); }

    /// On a new page, or below what is there if that leaves at least `roomNeeded`.
    void startChapter(int chapter, double roomNeeded);
    void newPage();

    /// Has `writeHeading` put `height` of heading above whatever comes next, on the same page.
    void holdHeading(double height, std::function<void()> writeHeading);

    /// Makes room for something that cannot be split.
    void keepTogether(double height);
    /// The next strip of the page, after keepTogether().
    QRectF take(double height);
    void skip(double height) { y_ += height; }

    void add(std::function<void(QPainter&)> stroke) { pages_.back().strokes.push_back(std::move(stroke)); }
    void addLine(const QRectF& box, const QString& text, const TextStyle& style);
    /// Wrapped across the text area less `indent`, and on over the page where need be.
    void addText(const QString& text, const TextStyle& style, double indent = 0);
    void addFill(const QRectF& box, const QColor& colour);

    std::vector<Page> takePages() { return std::move(pages_); }

private:
    QRectF area_;
    double y_ = 0;
    int chapter_ = 0;
    double heldHeight_ = 0;
    std::function<void()> heldHeading_;
    std::vector<Page> pages_;
};

} // namespace trussfront
