#include <QPainter>
#include <algorithm>

#include "ui/scene/scene_frame.h"
#include "ui/scene/solid_order.h"

// Members at true size. Each is a few flat polygons, so a PDF or an SVG keeps them as vectors.

namespace trussfront {
namespace {

/// In pixels. Facets of anything thinner could not be told apart, so it is a line.
constexpr double kThinnestSolid = 1.2;

/// One edge along a piece, and the facet between it and the next.
struct PrismEdge {
    std::array<QPointF, 2> ends;
    double nearness = 0;
    Vec3 facetNormal;
};

using Prism = std::vector<PrismEdge>;

/// Neighbouring facets that all face the viewer, as the edges that bound them.
using FacetRun = std::vector<PrismEdge>;

class SolidPainter {
public:
    SolidPainter(QPainter& painter, const SceneFrame& frame, std::span<const MemberSolid> solids)
        : painter_(painter), frame_(frame), camera_(frame.camera), solids_(solids) {}

    void paint(SolidPiece piece) {
        const MemberSolid& solid = solids_[piece.solid];
        colour_ = memberColour(frame_, solid.member);
        if (solid.member == frame_.options.hoveredMember) {
            colour_ = blended(colour_, frame_.options.colours.selection, 0.6);
        }
        fade_ = frame_.fadeOf(solid.member);
        const double width = solid.profile->thickness * camera_.scale();
        if (2 * solid.profile->reach * camera_.scale() < kThinnestSolid) {
            painter_.setPen(QPen(shaded(1), std::max(width, kThinnestLine), Qt::SolidLine, Qt::FlatCap));
            painter_.drawLine(camera_.project(solid.pointAt(piece.from)),
                              camera_.project(solid.pointAt(piece.to)));
            return;
        }
        // Edges that were as heavy on a thin member as on a thick one would drown its colour.
        edgePen_ = QPen(shaded(0.5), std::min(0.1 * width, 0.7), Qt::SolidLine, Qt::FlatCap);
        std::vector<Prism> prisms;
        std::vector<FacetRun> runs;
        for (const std::vector<Vec3>& outline : solid.profile->outlines) {
            prisms.push_back(prismOf(outline, piece));
            addRuns(prisms.back(), runs);
        }
        // In an open section, the run that comes nearest hides the others: a flange hides its web.
        std::ranges::stable_sort(runs, {}, [](const FacetRun& run) {
            return std::ranges::max(run, {}, &PrismEdge::nearness).nearness;
        });
        for (const FacetRun& run : runs) {
            paintRun(run, piece);
        }
        paintNearEnd(prisms, piece);
    }

private:
    /// Below 1 it is darker than the member's colour, and above it lighter.
    QColor shaded(double brightness) const {
        const QColor lit = blended(colour_, brightness < 1 ? Qt::black : Qt::white, std::abs(brightness - 1));
        return blended(lit, frame_.options.colours.background, fade_);
    }

    /// The light comes over the viewer's left shoulder. A face that is seen square on has the legend's
    /// colour.
    QColor litFrom(Vec3 normal) const {
        constexpr Vec3 kLight{-0.36, -0.62, 0.7};
        constexpr double kContrast = 0.55;
        constexpr double kHighlightGain = 1.8; // So that a tube looks round in any colour.
        const QPointF onScreen = camera_.projectDirection(normal);
        const double excess =
            dot({onScreen.x(), onScreen.y(), dot(normal, camera_.towardViewer())}, kLight) - kLight.z;
        return shaded(1 + kContrast * std::max({excess, kHighlightGain * excess, -kLight.z}));
    }

    Prism prismOf(const std::vector<Vec3>& outline, SolidPiece piece) const {
        const MemberSolid& solid = solids_[piece.solid];
        const double overlap = 0.5 / camera_.scale(); // Or a seam would show between two pieces.
        Prism prism(outline.size());
        for (std::size_t i = 0; i < outline.size(); ++i) {
            const Vec3 offset = solid.offsetOf(outline[i]);
            const double start = setbackOf(solids_, solid, 0, offset);
            const double stop = solid.length - setbackOf(solids_, solid, 1, offset);
            const double from =
                piece.from == 0 ? start : std::clamp(piece.from * solid.length - overlap, start, stop);
            const double to =
                piece.to == 1 ? stop : std::clamp(piece.to * solid.length + overlap, start, stop);
            const Vec3 side = outline[(i + 1) % outline.size()] - outline[i];
            prism[i] = {{camera_.project(solid.ends[0].at + offset + from * solid.axis()),
                         camera_.project(solid.ends[0].at + offset + to * solid.axis())},
                        dot(offset, camera_.towardViewer()),
                        solid.offsetOf({side.y, -side.x}) / norm(side)};
        }
        return prism;
    }

    bool facesViewer(Vec3 normal) const { return dot(normal, camera_.towardViewer()) > 1e-6; }

    void addRuns(const Prism& prism, std::vector<FacetRun>& runs) const {
        const auto edge = [&](std::size_t i) -> const PrismEdge& { return prism[i % prism.size()]; };
        for (std::size_t first = 1; first <= prism.size(); ++first) {
            if (facesViewer(edge(first).facetNormal) && !facesViewer(edge(first - 1).facetNormal)) {
                FacetRun& run = runs.emplace_back(1, edge(first));
                for (std::size_t i = first; facesViewer(edge(i).facetNormal); ++i) {
                    run.push_back(edge(i + 1));
                }
            }
        }
    }

    /// Each facet also lies under the next, so that no background shows between the two.
    void paintRun(const FacetRun& run, SolidPiece piece) {
        const auto rimOf = [&](std::size_t first, std::size_t edges, int end) {
            QPolygonF rim;
            for (std::size_t i = first; i < std::min(first + edges, run.size()); ++i) {
                rim << run[i].ends[end];
            }
            return rim;
        };
        painter_.setPen(Qt::NoPen);
        for (std::size_t first = 0; first + 1 < run.size(); ++first) {
            QPolygonF facets = rimOf(first, 3, 0);
            std::ranges::reverse_copy(rimOf(first, 3, 1), std::back_inserter(facets));
            painter_.setBrush(litFrom(run[first].facetNormal));
            painter_.drawPolygon(facets, Qt::WindingFill);
        }
        if (frame_.isHasty) {
            return;
        }
        painter_.setPen(edgePen_);
        painter_.drawLine(run.front().ends[0], run.front().ends[1]);
        painter_.drawLine(run.back().ends[0], run.back().ends[1]);
        constexpr double kFaintestRim = 0.4; // A lighter pen's rim is not worth its time.
        if (edgePen_.widthF() > kFaintestRim && piece.from == 0) {
            painter_.drawPolyline(rimOf(0, run.size(), 0));
        }
        if (edgePen_.widthF() > kFaintestRim && piece.to == 1) {
            painter_.drawPolyline(rimOf(0, run.size(), 1));
        }
    }

    /// The cut face at the end that points to the viewer, and the dark inside of a tube.
    void paintNearEnd(const std::vector<Prism>& prisms, SolidPiece piece) {
        const MemberSolid& solid = solids_[piece.solid];
        const int end = facesViewer(solid.axis()) ? 1 : 0;
        const Vec3 outward = -1 * solid.ends[end].inward;
        const bool isReached = end == 0 ? piece.from == 0 : piece.to == 1;
        if (!isReached || !facesViewer(outward)) {
            return;
        }
        const auto paintFace = [&](const Prism& prism, const QColor& colour) {
            QPolygonF face(countOf(prism));
            std::ranges::transform(prism, face.begin(),
                                   [&](const PrismEdge& edge) { return edge.ends[end]; });
            painter_.setBrush(colour);
            painter_.drawPolygon(face);
        };
        painter_.setPen(Qt::NoPen);
        for (const Prism& prism : prisms) {
            paintFace(prism, litFrom(outward));
        }
        // Where the end lies against another member, nobody can look into it.
        if (!solid.profile->bore.empty() && solid.ends[end].host == kNone &&
            solid.ends[end].mitre == Vec3{}) {
            paintFace(prismOf(solid.profile->bore, piece), shaded(0.4));
        }
    }

    QPainter& painter_;
    const SceneFrame& frame_;
    const Camera& camera_;
    std::span<const MemberSolid> solids_;

    // Those of the piece in hand.
    QColor colour_;
    double fade_ = 0;
    QPen edgePen_;
};

} // namespace

void paintSolids(QPainter& painter, const SceneFrame& frame, std::span<const int> members) {
    const std::vector<MemberSolid> solids = memberSolids(frame.project, members, frame.moved, frame.profiles);
    std::vector<SolidPiece> pieces = paintingOrder(solids, frame.camera);
    // What is picked out shows through what is dimmed.
    std::stable_partition(pieces.begin(), pieces.end(),
                          [&](SolidPiece piece) { return frame.isDimmed(solids[piece.solid].member); });
    // A hover repaints only the surroundings of one member.
    const QRectF exposed = painter.clipBoundingRect();
    SolidPainter solidPainter(painter, frame, solids);
    for (const SolidPiece piece : pieces) {
        const MemberSolid& solid = solids[piece.solid];
        if (comesWithin(frame.lineOf(solid.member), 2 * solid.profile->reach * frame.camera.scale(),
                        exposed)) {
            solidPainter.paint(piece);
        }
    }
}

} // namespace trussfront
