#include "ui/report/figures/front_figure.h"

#include <fmt/format.h>
#include <QPainter>

#include "core/model/objectives.h"
#include "core/text.h"
#include "ui/qt_text.h"
#include "ui/scene/label_placer.h"
#include "ui/widgets/plot_frame.h"

namespace trussfront {
namespace {

enum class Mark { OnFront, Chosen, Own };

struct PlottedDesign {
    QPointF at; ///< In the units of the axes.
    Mark mark = Mark::OnFront;
    Verdict verdict = Verdict::Passes;
    QString label;
};

void paintMark(QPainter& painter, QPointF at, const PlottedDesign& point, const SceneColours& colours) {
    if (point.mark == Mark::OnFront) {
        paintVerdictMark(painter, point.verdict, at, 2.6, colours);
        return;
    }
    painter.setPen(QPen(verdictColour(point.verdict, colours, colours.ink), 1.5));
    if (point.mark == Mark::Own) {
        painter.drawLine(at + QPointF(-4, -4), at + QPointF(4, 4));
        painter.drawLine(at + QPointF(-4, 4), at + QPointF(4, -4));
        return;
    }
    painter.setBrush(Qt::NoBrush);
    painter.drawEllipse(at, 5.5, 5.5);
}

void paintFront(QPainter& painter, const QRectF& box, const std::vector<PlottedDesign>& points,
                const QString& xTitle, const QString& yTitle) {
    std::vector<double> xs;
    std::vector<double> ys;
    std::vector<KnownVerdict> verdicts;
    for (const PlottedDesign& point : points) {
        xs.push_back(point.at.x());
        ys.push_back(point.at.y());
        if (point.mark == Mark::OnFront) {
            verdicts.emplace_back(point.verdict);
        }
    }
    const SceneColours colours = SceneColours::light();
    const PlotFrame frame(painter, box, axisAround(xTitle, xs, true), axisAround(yTitle, ys, true), colours);
    LabelPlacer labels(painter, QRectF(frame.area().bottomLeft(), box.topRight()).normalized(),
                       colours.background);
    if (const QRectF legend =
            paintVerdictLegend(painter, verdicts, frame.area().topRight() + QPointF(-24, 1), colours);
        !legend.isNull()) {
        labels.reserve(legend);
    }
    for (const PlottedDesign& point : points) {
        const QPointF at = frame.map(point.at.x(), point.at.y());
        paintMark(painter, at, point, colours);
        labels.reserve(QRectF(at - QPointF(2, 2), QSizeF(4, 4)));
    }
    for (const PlottedDesign& point : points) {
        if (!point.label.isEmpty()) {
            labels.placeBesideMark(point.label, frame.map(point.at.x(), point.at.y()), 5.5,
                                   verdictColour(point.verdict, colours, colours.ink));
        }
    }
}

} // namespace

Figure frontFigure(const ReportData& data, int objective) {
    const Project& project = data.project();
    const auto column = [&](int index) {
        const Objective& which = project.objectives[index];
        return amountColumn(objectiveLabel(which, project), objectiveQuantity(which), project.units);
    };
    const ResultColumn x = column(0);
    const ResultColumn y = column(objective);
    std::vector<PlottedDesign> points;
    const auto add = [&](const std::vector<double>& objectives, Mark mark, Verdict verdict,
                         const std::string& label) {
        if (objective < countOf(objectives)) {
            points.push_back(
                {{objectives[0] * x.scale, objectives[objective] * y.scale}, mark, verdict, toQt(label)});
        }
    };
    for (int d = 0; d < countOf(*data.front); ++d) {
        add((*data.front)[d].objectives, Mark::OnFront, data.frontVerdicts[d], "");
    }
    for (const SharedDesign& design : data.designs) {
        add(design->analysis.objectives, design->chosen.isOwn ? Mark::Own : Mark::Chosen,
            design->assessment.verdict, design->withVerdict(design->chosen.tag));
    }
    return {fmt::format("The front: {} against {}.", lowerCase(objectiveName(project.objectives[objective])),
                        lowerCase(objectiveName(project.objectives[0]))),
            [points, x, y](QPainter& painter, const QRectF& box) {
                paintFront(painter, box, points, toQt(x.heading), toQt(y.heading));
            }};
}

} // namespace trussfront
