#include <QPainter>
#include <algorithm>
#include <cmath>
#include <map>
#include <tuple>

#include "core/model/distributed_loads.h"
#include "core/model/setup/line_load.h"
#include "core/model/setup/load_text.h"
#include "ui/qt_text.h"
#include "ui/scene/scene_frame.h"

// Line loads, pressures and misfits, drawn as they were entered and not as their shares at the nodes.

namespace trussfront {
namespace {

constexpr double kBandGap = 6;     // Between a member's centre line and the first band.
constexpr double kBandHeight = 17; // Just holds a label.
constexpr double kTallestStack = 5 * kBandHeight;
constexpr double kArrowSpacing = 22;
constexpr double kPanelArrow = 24;
constexpr int kPressureLabelRows = 4;

/// A load case that is on show, by itself or in a combination.
struct ShownCase {
    const LoadCase* loads = nullptr;
    double factor = 1;
    bool isNamed = false;

    QString label(const std::string& text) const {
        const std::string times = std::abs(factor) == 1 ? "" : formatNumber(std::abs(factor)) + " × ";
        return toQt(times + text + (isNamed ? " (" + loads->id + ")" : ""));
    }
};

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

/// On the screen; null where the force points at the viewer.
QPointF seenDirection(const SceneFrame& frame, Vec3 force) {
    return unitOr(frame.camera.projectDirection(force / norm(force)), {});
}

/// The part of a line load's band that lies along one member.
struct BandPiece {
    int member = kNone;
    QPointF along;   ///< The way its arrows point.
    QPointF outward; ///< From the member to the band.
};

struct LoadBand {
    QString label;
    std::vector<BandPiece> pieces;
    int level = 0; ///< How many bands lie between it and the members.
    bool isOutermost = true;
};

/// The band lies on the side of its members that is clear of the others. Where neither is, as round the four
/// legs of a tower, it lies on the side that the load comes from.
std::vector<BandPiece> piecesOf(const SceneFrame& frame, const LineLoad& load, double factor,
                                std::span<const QPointF> pulls) {
    std::vector<BandPiece> pieces;
    double intoTruss = 0;
    double eitherWay = 0;
    for (const LoadPatch& patch : patchesOf(frame.project, load)) {
        const Vec3 force = factor * resultantOf(patch, frame.positions);
        if (norm(force) == 0 || frame.hiddenMembers[patch.member]) {
            continue;
        }
        const QLineF line = frame.lineOf(patch.member);
        const QPointF across = unitOr({line.dy(), -line.dx()}, {0, -1});
        BandPiece piece{patch.member, seenDirection(frame, force)};
        // Arrows that run along a member would hide in it, so they lie beside it.
        constexpr double kLeastSine = 0.25;
        const bool crosses = std::abs(QPointF::dotProduct(piece.along, across)) > kLeastSine;
        constexpr QPointF kUpAndLeft(-0.5, -1); // So that legs which lean either way agree.
        const QPointF beside = QPointF::dotProduct(across, kUpAndLeft) >= 0 ? across : -across;
        piece.outward = crosses ? -piece.along : beside;
        const double inward =
            QPointF::dotProduct(piece.outward, pulls[patch.nodes[0]] + pulls[patch.nodes[1]]);
        intoTruss += inward;
        eitherWay += std::abs(inward);
        pieces.push_back(piece);
    }
    constexpr double kClearMajority = 0.6;
    for (BandPiece& piece : pieces) {
        piece.outward *= intoTruss > kClearMajority * eitherWay ? -1 : 1;
    }
    return pieces;
}

/// Bands on the same side of a member are stacked.
std::vector<LoadBand> loadBands(const SceneFrame& frame) {
    std::vector<LoadBand> bands;
    std::vector<QPointF> pulls;
    std::multimap<int, std::pair<int, QPointF>> bandsOn;
    for (const ShownCase& shown : shownCases(frame)) {
        for (const LineLoad& load : shown.loads->lineLoads) {
            if (pulls.empty()) {
                pulls = memberPulls(frame);
            }
            LoadBand band{shown.label(loadText(frame.project, load)),
                          piecesOf(frame, load, shown.factor, pulls)};
            for (const BandPiece& piece : band.pieces) {
                for (auto [entry, last] = bandsOn.equal_range(piece.member); entry != last; ++entry) {
                    const auto [below, outward] = entry->second;
                    if (QPointF::dotProduct(outward, piece.outward) > 0) {
                        band.level = std::max(band.level, bands[below].level + 1);
                        bands[below].isOutermost = false;
                    }
                }
                bandsOn.emplace(piece.member, std::pair(countOf(bands), piece.outward));
            }
            if (!band.pieces.empty()) {
                bands.push_back(std::move(band));
            }
        }
    }
    return bands;
}

double bandHeightFor(const SceneFrame& frame, const std::vector<LoadBand>& bands) {
    int levels = 1;
    for (const LoadBand& band : bands) {
        levels = std::max(levels, band.level + 1);
    }
    // In space, bands lie over the members behind them, so they shrink with the truss.
    const double shrinkage = frame.project.dimensions == 3 ? 0.25 + 0.75 * frame.detail : 1;
    return shrinkage * frame.roominess * std::min(kBandHeight, kTallestStack / levels);
}

void paintBandPiece(QPainter& painter, const SceneFrame& frame, const BandPiece& piece, double inner,
                    double outer) {
    const QLineF line = frame.lineOf(piece.member);
    const QLineF nearEdge = line.translated(inner * piece.outward);
    const QLineF farEdge = line.translated(outer * piece.outward);
    const QPolygonF outline{nearEdge.p1(), nearEdge.p2(), farEdge.p2(), farEdge.p1()};
    if (!frame.camera.viewport().intersects(outline.boundingRect())) {
        return;
    }
    painter.setPen(Qt::NoPen);
    painter.setBrush(loadTint(frame, 0.08));
    painter.drawConvexPolygon(outline);
    painter.setPen(QPen(loadTint(frame, 0.7), 0.8));
    painter.drawLine(farEdge);
    constexpr double kMostArrows = 200; // However far the view is zoomed in.
    const int arrows =
        static_cast<int>(std::clamp(std::round(line.length() / kArrowSpacing), 1.0, kMostArrows));
    for (int i = 0; i < arrows && !piece.along.isNull(); ++i) {
        const QPointF middle = line.pointAt((i + 0.5) / arrows) + (inner + outer) / 2 * piece.outward;
        const QPointF half = (outer - inner) / 2 * piece.along;
        paintArrow(painter, middle - half, middle + half, loadTint(frame, 0.8), 0.8);
    }
}

/// The outermost band has its label beyond it, and the others have theirs along them, staggered.
void labelBand(const SceneFrame& frame, const LoadBand& band, double inner, double outer,
               LabelPlacer& labels) {
    const QColor& colour = frame.options.colours.load;
    const auto spotAt = [&](double share) {
        const double place = share * countOf(band.pieces);
        const BandPiece& piece = band.pieces[static_cast<int>(place)];
        const QLineF line = frame.lineOf(piece.member);
        return std::tuple(line.pointAt(place - std::floor(place)), unitOr({line.dx(), line.dy()}, {1, 0}),
                          piece.outward);
    };
    if (const auto [middle, along, outward] = spotAt(0.5);
        band.isOutermost &&
        labels.place(band.label, middle + outer * outward, std::array{outward}, 4, colour)) {
        return;
    }
    // Off the middle, where a roof has its ridge.
    constexpr std::array kShares{0.25, 0.75, 0.35, 0.65, 0.15, 0.85};
    const double offset = band.isOutermost ? outer + kBandHeight / 2 : (inner + outer) / 2;
    for (int attempt = 0; attempt < countOf(kShares); ++attempt) {
        const auto [at, along, outward] = spotAt(kShares[(attempt + band.level) % countOf(kShares)]);
        if (labels.placeAlong(band.label, at + offset * outward, along, colour)) {
            return;
        }
    }
}

void paintLineLoads(QPainter& painter, const SceneFrame& frame, LabelPlacer& labels) {
    const std::vector<LoadBand> bands = loadBands(frame);
    const double height = bandHeightFor(frame, bands);
    const auto innerOf = [&](const LoadBand& band) { return kBandGap + band.level * height; };
    for (const LoadBand& band : bands) {
        for (const BandPiece& piece : band.pieces) {
            paintBandPiece(painter, frame, piece, innerOf(band) + 1, innerOf(band) + height);
        }
    }
    for (int b = 0; b < countOf(bands) && frame.options.loadLabels; ++b) {
        labelBand(frame, bands[b], innerOf(bands[b]), innerOf(bands[b]) + height, labels);
    }
}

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
            if (labels.place(text, foot, above, kPanelArrow + 4 + row * kBandHeight,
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
    const std::vector<LoadBand> bands = loadBands(frame);
    const double height = bandHeightFor(frame, bands);
    const bool isLabelled = frame.options.loadLabels;
    for (const LoadBand& band : bands) {
        const double outer = kBandGap + (band.level + 1) * height;
        for (const BandPiece& piece : band.pieces) {
            for (const int node : frame.project.members[piece.member].nodes) {
                footprints.push_back(footprintAt(frame.points[node], outer * piece.outward, kBandGap));
                if (isLabelled) {
                    footprints.push_back(labelFootprint(
                        frame.points[node], (outer + kBandGap) * piece.outward, piece.outward, {}));
                }
            }
        }
    }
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
                if (isLabelled) {
                    footprints.push_back({foot, {0, -kPanelArrow - 4 - rows * kBandHeight, 1, 1}, true});
                }
            }
        }
    }
}

} // namespace trussfront
