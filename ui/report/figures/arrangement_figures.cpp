#include "ui/report/figures/arrangement_figures.h"

#include <QPainter>
#include <algorithm>

#include "core/io/detail/drafting/arrangement.h"
#include "ui/qt_text.h"
#include "ui/report/output/report_style.h"

namespace trussfront {
namespace {

/// With its heading and its caption, the tallest view fits a Letter page.
constexpr PaperRoom kArrangementRoom{kReportWidth - 12, 800};
constexpr double kViewBorder = 2;

/// A draft's y runs up, and a painter's down.
class DraftPainter {
public:
    DraftPainter(QPainter& painter, const Extent& bounds) : painter_(painter), bounds_(bounds) {}

    void paint(const DraftView& view) {
        constexpr int kManyLines = 300;
        paintLines(view.members, kReportInk, countOf(view.members) > kManyLines ? 0.7 : 1.1);
        paintLines(view.restraints, kReportAccent, 0.8);
        paintLines(view.rules, kReportMuted, 0.5);
        for (const DraftDimension& dimension : view.dimensions) {
            paintLines(dimension.lines(), kReportMuted, 0.5);
            paintText(dimension.text());
        }
        for (const DraftText& text : view.texts) {
            paintText(text);
        }
    }

private:
    QPointF pointOf(Vec3 at) const { return {at.x - bounds_.low.x, bounds_.high.y - at.y}; }

    void paintLines(const std::vector<DraftLine>& lines, const QColor& colour, double width) {
        painter_.setPen(QPen(colour, width, Qt::SolidLine, Qt::RoundCap));
        for (const DraftLine& line : lines) {
            painter_.drawLine(pointOf(line.from), pointOf(line.to));
        }
    }

    /// A text that would be wider than its room is narrowed.
    void paintText(const DraftText& text) {
        constexpr int kFontSize = 10; // A font's size in pixels is a whole number, so the painter is scaled.
        const QFont font = reportFont(kFontSize);
        const QString words = toQt(text.text);
        const double natural = QFontMetricsF(font).horizontalAdvance(words);
        const double size = text.size / kFontSize;
        painter_.save();
        painter_.setFont(font);
        painter_.setPen(kReportInk);
        painter_.translate(pointOf(text.at));
        painter_.rotate(QLineF(0, 0, text.along.x, text.along.y).angle());
        painter_.scale(std::min(size, text.width() / std::max(natural, 1.0)), size);
        painter_.drawText(QPointF(text.startsThere ? 0 : -natural / 2, 0.36 * kFontSize), words);
        painter_.restore();
    }

    QPainter& painter_;
    Extent bounds_;
};

QSizeF sizeOnPaper(const DraftView& view) {
    const Extent bounds = view.bounds();
    return {bounds.high.x - bounds.low.x + 2 * kViewBorder, bounds.high.y - bounds.low.y + 2 * kViewBorder};
}

/// Views that are given the same `room` keep the same scale. One with a title is centred over it.
Figure draftFigure(DraftView view, QSizeF room) {
    const auto shared = std::make_shared<const DraftView>(std::move(view));
    return {shared->title, [shared, room](QPainter& painter, const QRectF& box) {
                const double scale = std::min(box.width() / room.width(), box.height() / room.height());
                const QSizeF size = scale * sizeOnPaper(*shared);
                const double indent = shared->title.empty() ? 0 : (box.width() - size.width()) / 2;
                painter.translate(box.left() + indent, box.bottom() - size.height());
                painter.scale(scale, scale);
                painter.translate(kViewBorder, kViewBorder);
                DraftPainter(painter, shared->bounds()).paint(*shared);
            }};
}

FigureRow draftRow(std::span<DraftView> views) {
    constexpr double kLegibleShare = 0.9;
    QSizeF room(kReportWidth / countOf(views), 0);
    for (const DraftView& view : views) {
        room = room.expandedTo(sizeOnPaper(view));
    }
    FigureRow row{.height = room.height(), .leastShare = kLegibleShare};
    for (DraftView& view : views) {
        row.figures.push_back(draftFigure(std::move(view), room));
    }
    return row;
}

} // namespace

std::vector<FigureRow> arrangementFigures(const ReportedDesign& design) {
    const Project& project = *design.project;
    const Design& chosen = design.chosen.design;
    std::vector<DraftView> views =
        arrangementViews(project, chosen, markPieces(project, chosen, design.joints), kArrangementRoom);
    const auto isNarrow = [&](std::size_t v) {
        return v < views.size() && sizeOnPaper(views[v]).width() <= kReportWidth / 2;
    };
    std::vector<FigureRow> rows;
    for (std::size_t v = 0; v < views.size(); v += rows.back().figures.size()) {
        rows.push_back(draftRow(std::span(views).subspan(v, isNarrow(v) && isNarrow(v + 1) ? 2 : 1)));
    }
    for (DraftView& key : arrangementKey(project, chosen, kArrangementRoom)) {
        rows.push_back(draftRow({&key, 1}));
    }
    return rows;
}

} // namespace trussfront
