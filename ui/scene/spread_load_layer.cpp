#include <QPainter>
#include <algorithm>
#include <cmath>
#include <map>

#include "core/model/distributed_loads.h"
#include "core/model/setup/line_load.h"
#include "core/model/setup/load_text.h"
#include "ui/qt_text.h"
#include "ui/scene/spread_loads.h"

// Line loads, pressures and misfits, drawn as they were entered and not as their shares at the nodes.

namespace trussfront {
namespace {

constexpr double kPanelArrow = 24;
constexpr int kPressureLabelRows = 4;
constexpr double kPressureRowHeight = 17;

bool isPanelHidden(const SceneFrame& frame, std::span<const int> corners) {
    return std::ranges::any_of(corners, [&](int corner) { return frame.hiddenNodes[corner]; });
}

double panelArrowLength(const SceneFrame& frame) {
    return kPanelArrow * (0.4 + 0.6 * frame.detail) * frame.roominess;
}

QPointF middleOfPanel(const SceneFrame& frame, std::span<const int> corners) {
    QPointF middle;
    for (const int corner : corners) {
        middle += frame.points[corner] / countOf(corners);
    }
    return middle;
}

/// Arrows stand on some of the panels, on the side that their normals point to.
void paintPressureArrows(QPainter& painter, const SceneFrame& frame, const AreaLoad& load, double factor) {
    constexpr int kMostArrows = 40;
    const std::vector<LoadPatch> patches = patchesOf(load);
    for (int i = 0; i < countOf(patches); i += 1 + countOf(patches) / kMostArrows) {
        const Vec3 force = factor * resultantOf(patches[i], frame.positions);
        if (norm(force) == 0 || seenDirection(frame, force).isNull() ||
            isPanelHidden(frame, patches[i].nodes)) {
            continue;
        }
        const QPointF foot = middleOfPanel(frame, patches[i].nodes);
        const QPointF shaft = panelArrowLength(frame) * seenDirection(frame, force);
        const bool pullsAway = dot(force, vectorArea(patches[i].nodes, frame.positions)) > 0;
        const QPointF tail = pullsAway ? foot : foot - shaft;
        paintArrow(painter, tail, tail + shaft, loadTint(frame, 0.8), 1);
    }
}

/// Over the highest of its panels, where no member runs through the text, or else on any of them.
void labelPressure(const SceneFrame& frame, const AreaLoad& load, const QString& text, LabelPlacer& labels) {
    std::vector<QPointF> feet;
    for (const std::vector<int>& corners : load.panels) {
        if (!isPanelHidden(frame, corners)) {
            feet.push_back(middleOfPanel(frame, corners));
        }
    }
    std::ranges::sort(feet, {}, &QPointF::y);
    const std::array above{QPointF(0, -1)};
    for (const QPointF foot : feet) {
        for (int row = 0; row < kPressureLabelRows && labels.hasRoomAt(foot); ++row) {
            if (labels.place(text, foot, above, kPanelArrow + 4 + row * kPressureRowHeight,
                             frame.options.colours.load)) {
                return;
            }
        }
    }
}

/// Two strokes across the member, as for a cut.
void paintMisfits(QPainter& painter, const SceneFrame& frame, const ShownCase& shown, LabelPlacer& labels) {
    constexpr int kMostLabelled = 8;
    int labelled = 0;
    for (const Misfit& misfit : shown.loads->misfits) {
        if (frame.hiddenMembers[misfit.member]) {
            continue;
        }
        const QLineF line = frame.lineOf(misfit.member);
        const QPointF at = line.pointAt(0.25); // Clear of a crossing, and of the member's own label.
        const QPointF along = unitOr({line.dx(), line.dy()}, {1, 0});
        const QPointF across(along.y(), -along.x());
        painter.setPen(QPen(frame.options.colours.load, 1.6));
        for (const QPointF middle : {at - 2.5 * along, at + 2.5 * along}) {
            painter.drawLine(middle - 7 * across, middle + 7 * across);
        }
        if (frame.options.loadLabels && labelled < kMostLabelled) {
            const QString text = shown.label(misfitText(
                frame.project, {misfit.member, shown.factor < 0 ? -misfit.excess : misfit.excess}));
            labelled +=
                labels.place(text, at, std::array{across, -across}, 9, frame.options.colours.load) ? 1 : 0;
        }
    }
}

} // namespace

QString ShownCase::label(const std::string& text) const {
    const std::string times = std::abs(factor) == 1 ? "" : formatNumber(std::abs(factor)) + " × ";
    return toQt(times + text + (isNamed ? " (" + loads->id + ")" : ""));
}

std::vector<ShownCase> shownCases(const SceneFrame& frame) {
    const std::vector<LoadCase>& cases = frame.project.loadCases;
    const int chosen = frame.options.loadCase;
    std::vector<ShownCase> shown;
    if (chosen >= countOf(cases)) {
        for (const CaseFactor& term : frame.project.combinations[chosen - countOf(cases)].factors) {
            shown.push_back({&cases[term.loadCase], term.factor, true});
        }
    }
    for (int c = 0; c < countOf(cases); ++c) {
        if (chosen == kNone || chosen == c) {
            shown.push_back({&cases[c], 1, chosen == kNone && cases.size() > 1});
        }
    }
    std::erase_if(shown, [](const ShownCase& each) { return each.factor == 0; });
    return shown;
}

QColor loadTint(const SceneFrame& frame, double opacity) {
    QColor colour = frame.options.colours.load;
    colour.setAlphaF(static_cast<float>(opacity));
    return colour;
}

QPointF seenDirection(const SceneFrame& frame, Vec3 force) {
    return unitOr(frame.camera.projectDirection(force / norm(force)), {});
}

void paintLoadedPanels(QPainter& painter, const SceneFrame& frame) {
    // A panel is shaded once, for its largest pressure, or several cases would blot out the truss.
    std::map<std::vector<int>, std::pair<double, const std::vector<int>*>> panels;
    double largest = 0;
    for (const ShownCase& shown : shownCases(frame)) {
        for (const AreaLoad& load : shown.loads->areaLoads) {
            const double pressure = std::abs(shown.factor * load.value);
            largest = std::max(largest, pressure);
            for (const std::vector<int>& corners : load.panels) {
                auto& entry = panels[panelKey(corners)];
                entry = {std::max(entry.first, pressure), &corners};
            }
        }
    }
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing, false); // Smoothed edges would leave seams.
    painter.setPen(Qt::NoPen);
    for (const auto& entry : panels) {
        const auto [pressure, corners] = entry.second;
        if (pressure > 0 && !isPanelHidden(frame, *corners)) {
            QPolygonF outline(countOf(*corners));
            std::ranges::transform(*corners, outline.begin(),
                                   [&](int corner) { return frame.points[corner]; });
            painter.setBrush(loadTint(frame, 0.05 + 0.13 * pressure / largest));
            painter.drawPolygon(outline);
        }
    }
    painter.restore();
}

void paintSpreadLoads(QPainter& painter, const SceneFrame& frame, LabelPlacer& labels) {
    paintLineLoads(painter, frame, labels);
    const std::vector<ShownCase> cases = shownCases(frame);
    for (const ShownCase& shown : cases) {
        for (const AreaLoad& load : shown.loads->areaLoads) {
            paintPressureArrows(painter, frame, load, shown.factor);
        }
    }
    for (const ShownCase& shown : cases) {
        for (int i = 0; i < countOf(shown.loads->areaLoads) && frame.options.loadLabels; ++i) {
            const AreaLoad& load = shown.loads->areaLoads[i];
            labelPressure(frame, load, shown.label(loadText(frame.project, load)), labels);
        }
        paintMisfits(painter, frame, shown, labels);
    }
}

void addSpreadLoadFootprints(const SceneFrame& frame, std::vector<Footprint>& footprints) {
    addLineLoadFootprints(frame, footprints);
    int rows = 0;
    for (const ShownCase& shown : shownCases(frame)) {
        for (const AreaLoad& load : shown.loads->areaLoads) {
            rows = std::min(rows + 1, kPressureLabelRows);
            for (const std::vector<int>& corners : load.panels) {
                if (isPanelHidden(frame, corners)) {
                    continue;
                }
                const QPointF foot = middleOfPanel(frame, corners);
                footprints.push_back(footprintAt(foot, {}, panelArrowLength(frame) + 2));
                if (frame.options.loadLabels) {
                    footprints.push_back(
                        {foot, {0, -kPanelArrow - 4 - rows * kPressureRowHeight, 1, 1}, true});
                }
            }
        }
    }
}

} // namespace trussfront
