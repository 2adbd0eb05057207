#include "ui/results/chart_content.h"

#include <QObject>
#include <algorithm>
#include <cmath>

#include "core/analysis/analysis.h"
#include "core/design/design_numbers.h"
#include "ui/document/document.h"
#include "ui/document/pin_verdicts.h"
#include "ui/document/run_verdicts.h"
#include "ui/qt_text.h"
#include "ui/results/design_text.h"

namespace trussfront {
namespace {

/// Turns designs into points for one choice of axes.
class Plotter {
public:
    Plotter(const Run& run, const ChartSettings& settings) : run_(run), axes_(settings.axes) {}

    QPointF placeOf(const std::vector<double>& objectives) const {
        if (objectives.size() == 1) {
            return {static_cast<double>(run_.generations), valueOf(objectives, 0)};
        }
        return {valueOf(objectives, axes_[0]), valueOf(objectives, axes_[1])};
    }

    double valueOf(const std::vector<double>& objectives, int objective) const {
        return objectives[objective] * objectiveScale(*run_.model, objective);
    }

    ChartPoint pointOf(const RatedDesign& design, const QString& name) const {
        return {.at = placeOf(design.objectives),
                .design = std::make_shared<const RatedDesign>(design),
                .tip = name + "\n" + objectivesText(*run_.model, design.objectives)};
    }

private:
    const Run& run_;
    std::array<int, 2> axes_;
};

QString generationName(int generation) {
    return QObject::tr("Generation %1").arg(generation);
}

void plotProgress(ChartContent& content, const Run& run, const ChartSettings& settings,
                  const Plotter& plotter) {
    content.titles = {QObject::tr("Generation"), objectiveTitle(*run.model, 0)};
    content.wholeNumbers[0] = true;
    content.joined = true;
    content.isHistory = true;
    content.extent.emplace_back(0, plotter.placeOf(run.designs.front().objectives).y());
    for (int f = 0; f + 1 < countOf(run.history); ++f) {
        const Frame& frame = run.history[f];
        if (frame.front->empty()) {
            continue;
        }
        ChartPoint point = plotter.pointOf(frame.front->front(), generationName(frame.generation));
        point.at.setX(frame.generation);
        if (settings.frame == kNone || f <= settings.frame) {
            content.points.push_back(std::move(point));
        } else {
            content.ghosts.push_back(point.at);
        }
    }
    for (const RatedDesign& best : run.designs) {
        content.points.push_back(plotter.pointOf(best, designName(run, best)));
    }
}

std::optional<ChartPoint> kneeInView(const Project& project, const std::vector<ChartPoint>& points,
                                     const ChartSettings& settings) {
    const auto holds = [](Range range, double value) { return value >= range.min && value <= range.max; };
    std::vector<ChartPoint> visible;
    Front designs;
    for (const ChartPoint& point : points) {
        if (holds(settings.view[0], point.at.x()) && holds(settings.view[1], point.at.y())) {
            visible.push_back(point);
            designs.push_back(*point.design);
        }
    }
    const int knee = kneeOf(project, designs);
    if (knee == kNone) {
        return std::nullopt;
    }
    visible[knee].label = QObject::tr("knee");
    return visible[knee];
}

void nameAxes(ChartContent& content, const Project& project, std::array<int, 2> axes) {
    for (int axis = 0; axis < 2; ++axis) {
        content.titles[axis] = objectiveTitle(project, axes[axis]);
        content.wholeNumbers[axis] = project.objectives[axes[axis]].type == ObjectiveType::Sections;
    }
}

std::optional<QPointF> placeOfPin(const ProjectPin& pin, const Project& project, std::array<int, 2> axes,
                                  double across) {
    const auto along = [&](int objective) {
        const std::optional<double> value = pinObjective(pin, project, objective);
        return value ? std::optional(*value * objectiveScale(project, objective)) : std::nullopt;
    };
    const bool single = project.objectives.size() == 1;
    const std::optional<double> x = single ? across : along(axes[0]);
    const std::optional<double> y = along(single ? 0 : axes[1]);
    return x && y ? std::optional(QPointF(*x, *y)) : std::nullopt;
}

void plotFront(ChartContent& content, const Run& run, const ChartSettings& settings, const Plotter& plotter) {
    const Project& project = *run.model;
    nameAxes(content, project, settings.axes);
    const Frame* frame = settings.frame == kNone ? nullptr : &run.history[settings.frame];
    const Front& front = frame != nullptr ? *frame->front : run.designs;
    const std::vector<int> numbers = designNumbers(run);
    for (int d = 0; d < countOf(front); ++d) {
        if (settings.admits(front[d])) {
            content.points.push_back(
                plotter.pointOf(front[d], frame != nullptr ? generationName(frame->generation)
                                                           : QObject::tr("Design %1").arg(numbers[d])));
        } else {
            content.ghosts.push_back(plotter.placeOf(front[d].objectives));
        }
    }
    if (frame != nullptr) {
        for (const RatedDesign& design : run.designs) {
            content.ghosts.push_back(plotter.placeOf(design.objectives));
        }
        // Axes that hold every frame stand still during the replay.
        for (const Frame& other : run.history) {
            for (const RatedDesign& design : *other.front) {
                content.extent.push_back(plotter.placeOf(design.objectives));
            }
        }
    } else {
        content.knee = kneeInView(project, content.points, settings);
    }

    content.joined = project.objectives.size() == 2;
    if (!content.joined) {
        const int third = kMaxObjectives - settings.axes[0] - settings.axes[1];
        const auto value = [&](const RatedDesign& design) {
            return plotter.valueOf(design.objectives, third);
        };
        const auto [least, most] = std::ranges::minmax_element(run.designs, {}, value);
        const Range range{value(*least), value(*most)};
        content.colourBar = ColourBar{objectiveTitle(project, third), range};
        for (ChartPoint& point : content.points) {
            point.shade =
                range.max > range.min ? (value(*point.design) - range.min) / (range.max - range.min) : 0;
        }
    }
}

} // namespace

bool ChartSettings::admits(const RatedDesign& design) const {
    for (int k = 0; k < countOf(design.objectives); ++k) {
        if (design.objectives[k] < filters[k].min || design.objectives[k] > filters[k].max) {
            return false;
        }
    }
    return true;
}

std::optional<OwnDesign> ownDesignFor(const Document& document, const Run& run) {
    const Analysis* analysis = document.model().analysis.get();
    if (analysis == nullptr || analysis->mechanism || document.isOutOfDate(run) ||
        analysis->objectives.size() != run.model->objectives.size()) {
        return std::nullopt;
    }
    return OwnDesign{analysis->objectives, document.model().assessment.verdict};
}

ChartContent chartWithoutRun(const Project& project) {
    ChartContent content;
    if (project.objectives.size() > 1) {
        nameAxes(content, project, {0, 1});
    } else if (!project.objectives.empty()) {
        content.titles = {QObject::tr("Generation"), objectiveTitle(project, 0)};
        content.wholeNumbers[0] = true;
    }
    return content;
}

void addPins(ChartContent& content, std::span<const ProjectPin> pins, const PinVerdicts& verdicts,
             const Project& project, std::array<int, 2> axes, double across) {
    if (project.objectives.empty()) {
        return;
    }
    for (const ProjectPin& pin : pins) {
        if (const std::optional<QPointF> at = placeOfPin(pin, project, axes, across)) {
            const KnownVerdict verdict = verdicts.find(pin);
            const QStringList tip{
                QObject::tr("%1 of %2").arg(pinTitle(pin.name, pin.number), toQt(pin.origin)),
                objectivesText(*pin.model, pin.design.objectives), pinStanding(pin.state, verdict)};
            content.pins.push_back({.at = *at,
                                    .design = std::make_shared<const RatedDesign>(pin.design),
                                    .label = toQt(pin.name).simplified(),
                                    .tip = tip.join('\n'),
                                    .verdict = verdict,
                                    .pin = pin.name,
                                    .state = pin.state});
        }
    }
}

void selectShownPin(ChartContent& content, const Document& document) {
    if (const std::optional<ProjectPin> shown =
            document.pinOf(document.shownRunIndex(), document.shown().design)) {
        if (const auto mark = std::ranges::find(content.pins, shown->name, &ChartPoint::pin);
            mark != content.pins.end()) {
            content.selected = *mark;
        }
    }
}

void addVerdicts(ChartContent& content, const Run& run, RunVerdicts& verdicts) {
    Front wanted = run.designs;
    for (ChartPoint& point : content.points) {
        point.verdict = verdicts.find(run, point.design->design);
        point.tip += "\n" + verdictLabel(point.verdict);
        wanted.push_back(*point.design);
    }
    verdicts.request(run.model, std::move(wanted));
}

Range visibleStretch(const ChartContent& content, int axis, const std::array<Range, 2>& view) {
    const auto along = [](QPointF point, int which) { return which == 0 ? point.x() : point.y(); };
    const Range& across = view[1 - axis];
    Range stretch{kUnfiltered.max, kUnfiltered.min};
    const auto include = [&](double value) {
        stretch = {std::min(stretch.min, value), std::max(stretch.max, value)};
    };
    // A box is seldom square to the front, which leaves it through its sides as well.
    for (int p = 0; p < countOf(content.points); ++p) {
        const QPointF to = content.points[p].at;
        const QPointF from = content.points[content.joined && p > 0 ? p - 1 : p].at;
        const double start = along(from, 1 - axis);
        const double end = along(to, 1 - axis);
        if (end >= across.min && end <= across.max) {
            include(along(to, axis));
        }
        for (const double side : {across.min, across.max}) {
            if ((start < side) != (end < side)) {
                include(std::lerp(along(from, axis), along(to, axis), (side - start) / (end - start)));
            }
        }
    }
    stretch = {std::max(stretch.min, view[axis].min), std::min(stretch.max, view[axis].max)};
    return stretch.min < stretch.max ? stretch : view[axis];
}

ChartContent chartContent(const Run& run, const ChartSettings& settings, const std::optional<OwnDesign>& own,
                          const std::optional<RatedDesign>& selected) {
    ChartContent content;
    if (run.designs.empty()) {
        return content;
    }
    const Plotter plotter(run, settings);
    const bool single = run.model->objectives.size() == 1;
    (single ? plotProgress : plotFront)(content, run, settings, plotter);

    const auto markOf = [&](const RatedDesign& design) {
        ChartPoint mark = plotter.pointOf(design, designName(run, design));
        const auto isIt = [&](const ChartPoint& point) { return point.design->design == design.design; };
        if (const auto found = std::find_if(content.points.rbegin(), content.points.rend(), isIt);
            found != content.points.rend()) {
            mark.at = found->at;
        }
        return mark;
    };
    if (selected) {
        content.selected = markOf(*selected);
    }
    if (own) {
        QString name = QObject::tr("your design");
        if (own->verdict != Verdict::Passes) {
            name += QString(" (%1)").arg(verdictLabel(own->verdict));
        }
        content.own = ChartPoint{.at = plotter.placeOf(own->objectives),
                                 .label = name,
                                 .tip = name + "\n" + objectivesText(*run.model, own->objectives),
                                 .verdict = own->verdict};
    }
    return content;
}

} // namespace trussfront
