#include <QAbstractTextDocumentLayout>
#include <QPainter>
#include <QTextDocument>
#include <algorithm>

#include "ui/qt_text.h"
#include "ui/report/output/table_layout.h"

namespace trussfront {
namespace {

constexpr double kLabelWidth = 165;
constexpr double kClauseWidth = 100;
constexpr double kStepPadding = 2;
const TextStyle kStepStyle{10};

void setEquation(QTextDocument& document, const QString& html, double width) {
    document.setDefaultFont(reportFont(kStepStyle.size));
    document.setUseDesignMetrics(true);
    document.setDocumentMargin(0);
    document.setHtml("<p>" + html + "</p>");
    document.setTextWidth(width);
}

struct SetStep {
    QStringList label;
    QString equation;
    QString clause;
    double height = 0;
};

SetStep measureStep(const CheckStep& step, bool isVerdict, double width) {
    const QString html = toQt(formulaHtml(equationOf(step)));
    SetStep set{wrappedLines(toQt(step.label), kStepStyle, kLabelWidth - 14),
                isVerdict ? "<b>" + html + "</b>" : html, toQt(step.clause)};
    QTextDocument document;
    setEquation(document, set.equation, width);
    set.height =
        std::max(document.size().height(), set.label.size() * lineHeight(kStepStyle)) + 2 * kStepPadding;
    return set;
}

void placeStep(PageFlow& flow, const SetStep& step, const QColor& colour) {
    const QRectF strip = flow.take(step.height);
    const QRectF inside = strip.adjusted(5, kStepPadding, -5, 0);
    for (int line = 0; line < step.label.size(); ++line) {
        flow.addLine(inside.translated(0, line * lineHeight(kStepStyle)), step.label[line], kStepStyle);
    }
    flow.addLine(inside.translated(0, 1), step.clause, {9, false, kReportMuted, Qt::AlignRight});
    flow.add([strip, html = step.equation, colour](QPainter& painter) {
        QTextDocument document;
        setEquation(document, html, strip.width() - kLabelWidth - kClauseWidth);
        QAbstractTextDocumentLayout::PaintContext context;
        context.palette.setColor(QPalette::Text, colour);
        painter.save();
        painter.translate(strip.topLeft() + QPointF(kLabelWidth, kStepPadding + 0.8));
        document.documentLayout()->draw(&painter, context);
        painter.restore();
    });
    flow.addFill({strip.left(), strip.bottom(), strip.width(), 0.4}, kReportRule);
}

} // namespace

void layOutWorkedCheck(PageFlow& flow, const WorkedCheck& check) {
    constexpr double kPartHeading = 19;
    std::vector<std::vector<SetStep>> parts;
    std::vector<double> heights;
    for (const CheckPart& part : check.parts) {
        std::vector<SetStep>& steps = parts.emplace_back();
        double& height = heights.emplace_back(kPartHeading);
        for (const CheckStep& step : part.steps) {
            const bool isVerdict = part.utilization && &step == &part.steps.back();
            steps.push_back(measureStep(step, isVerdict, flow.area().width() - kLabelWidth - kClauseWidth));
            height += steps.back().height;
        }
    }
    const auto makeRoom = [&](double height) {
        if (height > flow.roomLeft()) {
            flow.newPage();
            flow.addText(toQt(check.title + ", continued"), {9, false, kReportMuted});
            flow.skip(3);
        }
    };
    constexpr double kTitleRoom = 36;
    constexpr double kShortPart = 110; // A longer one may run over the page, rather than leave a gap.
    flow.keepTogether(kTitleRoom + kShortPart);
    flow.addText(toQt(check.title + ". " + check.code + "."), {});
    flow.skip(5);
    for (int p = 0; p < countOf(parts); ++p) {
        makeRoom(std::min(heights[p], kShortPart));
        const QRectF heading = flow.take(kPartHeading);
        const TextStyle style{10, true, kReportAccent};
        flow.addFill(heading.adjusted(0, 0.4, 0, 0), kReportBand);
        flow.addLine(heading.adjusted(5, 3, 0, 0),
                     wrappedLines(toQt(check.parts[p].title), style, heading.width() - 10).front(), style);
        const bool fails = check.parts[p].utilization > kFeasibleUtilization;
        for (const SetStep& step : parts[p]) {
            makeRoom(step.height);
            placeStep(flow, step, fails && &step == &parts[p].back() ? kReportFailure : kReportInk);
        }
    }
    flow.skip(10);
}

} // namespace trussfront
