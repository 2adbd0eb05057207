#include <fmt/format.h>
#include <QObject>
#include <QPainter>
#include <algorithm>
#include <cmath>
#include <map>
#include <set>
#include <tuple>

#include "core/model/distributed_loads.h"
#include "core/model/setup/load_text.h"
#include "ui/scene/spread_loads.h"

namespace trussfront {
namespace {

constexpr double kBandGap = 6;     // Between a member's centre line and the first band.
constexpr double kBandHeight = 17; // Just holds a label.
constexpr double kTallestStack = 5 * kBandHeight;
constexpr double kArrowSpacing = 22;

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
    const LoadCase* loads = nullptr;
    bool standsForLegs = false; ///< Its one piece stands for the same load on each leg of a tower.
};

/// Whether the members are the legs of one panel of a tower: a few upright ones, side by side.
bool areTowerLegs(const SceneFrame& frame, std::span<const int> members) {
    constexpr int kMostLegs = 4;
    constexpr double kUprightSine = 0.9;
    if (frame.project.dimensions == 2 || members.size() < 2 || countOf(members) > kMostLegs) {
        return false;
    }
    const auto heightOfMiddle = [&](int member) {
        const auto [from, to] = frame.project.members[member].nodes;
        return (frame.positions[from].z + frame.positions[to].z) / 2;
    };
    return std::ranges::all_of(members, [&](int member) {
        const auto [from, to] = frame.project.members[member].nodes;
        const Vec3 span = frame.positions[to] - frame.positions[from];
        return std::abs(span.z) > kUprightSine * norm(span) &&
               std::abs(heightOfMiddle(member) - heightOfMiddle(members.front())) < std::abs(span.z) / 4;
    });
}

/// A band on each leg would hide the tower, so one is drawn: outside it, on the side that the wind comes
/// from.
BandPiece windwardPiece(const SceneFrame& frame, std::span<const BandPiece> pieces) {
    const double windward = pieces.front().along.x() < 0 ? 1 : -1;
    BandPiece piece = std::ranges::max(
        pieces, {}, [&](const BandPiece& each) { return windward * frame.lineOf(each.member).center().x(); });
    piece.outward *= windward * piece.outward.x() < 0 ? -1 : 1;
    return piece;
}

/// The band lies on the side of its members that is clear of the others. Where neither is, it lies on the
/// side that the load comes from.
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

/// Winds from every side would bury a tower, so of the envelope's cases on its legs two are drawn.
struct UndrawnLegCases {
    std::set<const LoadCase*> cases;
    const LoadCase* lastDrawn = nullptr; ///< Its label says so.
};

UndrawnLegCases undrawnLegCases(const SceneFrame& frame) {
    constexpr int kMostLegCases = 2;
    const auto isOnLegs = [&](const LineLoad& load) { return areTowerLegs(frame, load.members); };
    UndrawnLegCases undrawn;
    int found = 0;
    for (const LoadCase& loadCase : frame.project.loadCases) {
        if (frame.options.loadCase != kNone || loadCase.lineLoads.empty() ||
            !std::ranges::all_of(loadCase.lineLoads, isOnLegs)) {
            continue;
        }
        if (++found <= kMostLegCases) {
            undrawn.lastDrawn = &loadCase;
        } else {
            undrawn.cases.insert(&loadCase);
        }
    }
    return undrawn;
}

/// Bands on the same side of a member are stacked.
std::vector<LoadBand> loadBands(const SceneFrame& frame) {
    std::vector<LoadBand> bands;
    std::vector<QPointF> pulls;
    std::multimap<int, std::pair<int, QPointF>> bandsOn;
    const UndrawnLegCases undrawn = undrawnLegCases(frame);
    for (const ShownCase& shown : shownCases(frame)) {
        if (undrawn.cases.contains(shown.loads)) {
            continue;
        }
        for (const LineLoad& load : shown.loads->lineLoads) {
            if (pulls.empty()) {
                pulls = memberPulls(frame);
            }
            LoadBand band{shown.label(loadText(frame.project, load)),
                          piecesOf(frame, load, shown.factor, pulls)};
            band.loads = shown.loads;
            if (!band.pieces.empty() && areTowerLegs(frame, load.members)) {
                band.standsForLegs = true;
                band.pieces = {windwardPiece(frame, band.pieces)};
                band.label = shown.label(fmt::format("{}\non each of {} legs", loadText(frame.project, load),
                                                     load.members.size()));
                if (!undrawn.cases.empty() && shown.loads == undrawn.lastDrawn) {
                    band.label += QObject::tr("\n%1 more such cases are not drawn").arg(undrawn.cases.size());
                }
            }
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

int levelsOf(const std::vector<LoadBand>& bands) {
    return bands.empty() ? 1 : std::ranges::max_element(bands, {}, &LoadBand::level)->level + 1;
}

double bandHeightFor(const SceneFrame& frame, const std::vector<LoadBand>& bands) {
    // In space, bands lie over the members behind them, so they shrink with the truss.
    const double shrinkage = frame.project.dimensions == 3 ? 0.25 + 0.75 * frame.detail : 1;
    return shrinkage * frame.roominess * std::min(kBandHeight, kTallestStack / levelsOf(bands));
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

/// Where the label of a band on a tower goes: level, and beyond the whole stack.
Footprint legLabel(const SceneFrame& frame, const LoadBand& band, double stackHeight) {
    const BandPiece& piece = band.pieces.front();
    const QPointF side(piece.outward.x() < 0 ? -1 : 1, 0);
    return {frame.lineOf(piece.member).center(),
            boxBeyond((stackHeight + 2 * kBandGap) * side, side, estimatedSize(band.label.split('\n'))),
            true};
}

/// A tower has a load for each panel in each case. A few for each case stand for them, spread up its height.
std::vector<const LoadBand*> labelledLegBands(const std::vector<LoadBand>& bands) {
    constexpr int kMostLegLabels = 3;
    std::vector<std::vector<const LoadBand*>> byCase;
    for (const LoadBand& band : bands) {
        if (band.standsForLegs && (byCase.empty() || byCase.back().front()->loads != band.loads)) {
            byCase.emplace_back();
        }
        if (band.standsForLegs) {
            byCase.back().push_back(&band);
        }
    }
    std::vector<const LoadBand*> labelled;
    const int count =
        byCase.size() == 1 ? std::min(kMostLegLabels, countOf(byCase.front())) : countOf(byCase);
    for (int i = 0; i < count; ++i) {
        std::vector<const LoadBand*>& ofCase = byCase[i % countOf(byCase)];
        std::ranges::stable_sort(ofCase, {},
                                 [](const LoadBand* band) { return band->pieces.front().member; });
        labelled.push_back(ofCase[(2 * i + 1) * countOf(ofCase) / (2 * count)]);
    }
    return labelled;
}

} // namespace

void paintLineLoads(QPainter& painter, const SceneFrame& frame, LabelPlacer& labels) {
    const std::vector<LoadBand> bands = loadBands(frame);
    const double height = bandHeightFor(frame, bands);
    const auto innerOf = [&](const LoadBand& band) { return kBandGap + band.level * height; };
    for (const LoadBand& band : bands) {
        for (const BandPiece& piece : band.pieces) {
            paintBandPiece(painter, frame, piece, innerOf(band) + 1, innerOf(band) + height);
        }
    }
    if (!frame.options.loadLabels) {
        return;
    }
    for (const LoadBand& band : bands) {
        if (!band.standsForLegs) {
            labelBand(frame, band, innerOf(band), innerOf(band) + height, labels);
        }
    }
    for (const LoadBand* band : labelledLegBands(bands)) {
        const Footprint label = legLabel(frame, *band, levelsOf(bands) * height);
        const QPointF inBand = label.anchor + (innerOf(*band) + height / 2) * band->pieces.front().outward;
        if (frame.camera.viewport().contains(inBand)) {
            labels.placeBlock(band->label.split('\n'), label.box.translated(label.anchor), inBand,
                              frame.options.colours.load);
        }
    }
}

void addLineLoadFootprints(const SceneFrame& frame, std::vector<Footprint>& footprints) {
    const std::vector<LoadBand> bands = loadBands(frame);
    const double height = bandHeightFor(frame, bands);
    const bool isLabelled = frame.options.loadLabels;
    if (isLabelled) {
        std::ranges::transform(
            labelledLegBands(bands), std::back_inserter(footprints),
            [&](const LoadBand* band) { return legLabel(frame, *band, levelsOf(bands) * height); });
    }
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
}

} // namespace trussfront
