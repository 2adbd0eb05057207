#include <algorithm>

#include "ui/scene/scene_frame.h"

// Fitting the camera. The truss shrinks and its marks do not, so the scale is found by bisection.

namespace trussfront {
namespace {

constexpr double kFitBorder = 3;

std::vector<Vec3> pointsToFit(const SceneFrame& frame) {
    // A mode or a mechanism swings to both sides.
    const bool swings = !frame.options.deformed && !frame.options.buckled;
    std::vector<Vec3> points;
    for (int n = 0; n < countOf(frame.positions); ++n) {
        if (frame.hiddenNodes[n]) {
            continue;
        }
        points.push_back(frame.positions[n]);
        if (!frame.movement.offsets.empty()) {
            points.push_back(frame.moved[n]);
        }
        if (!frame.movement.offsets.empty() && swings) {
            points.push_back(frame.positions[n] - frame.movement.offsets[n]);
        }
    }
    if (frame.options.shapeBounds) {
        for (const ShapeBound& bound : shapeBounds(frame.project, frame.positions)) {
            if (!frame.hiddenNodes[frame.project.shape[bound.variable].drives[bound.drive].node]) {
                points.insert(points.end(), {bound.atMin, bound.atMax});
            }
        }
    }
    return points;
}

/// What any node needs: for its support or spring, its joint's mark, and the members that end there.
double roomRoundNodes(const SceneFrame& frame) {
    constexpr double kRoundMarks = 10;
    constexpr double kSpringLength = 2.1; // Of a support's size.
    double room = kRoundMarks;
    if (frame.options.supports) {
        room = std::max(room, kSpringLength * frame.supportSize());
    }
    for (const SolidProfile& profile : frame.profiles) {
        room = std::max(room, 2 * profile.reach * frame.camera.scale()); // A mitre's point is the farthest.
    }
    return room;
}

std::vector<Footprint> footprintsOf(const SceneFrame& frame, std::span<const Vec3> points) {
    constexpr double kRoundLabels = 26;
    const SceneOptions& options = frame.options;
    const bool isLabelled = options.nodeLabels || options.memberLabels != MemberLabel::None;
    const double room = std::max(roomRoundNodes(frame), isLabelled ? kRoundLabels * frame.roominess : 0);
    std::vector<Footprint> footprints(points.size());
    std::ranges::transform(points, footprints.begin(),
                           [&](Vec3 point) { return footprintAt(frame.camera.project(point), {}, room); });
    if (options.loads) {
        addLoadFootprints(frame, footprints);
        addSpreadLoadFootprints(frame, footprints);
    }
    if (options.reactions) {
        addReactionFootprints(frame, footprints);
    }
    return footprints;
}

/// What the marks cover once the truss is magnified about the origin of the screen.
QRectF coveredBy(std::span<const Footprint> footprints, double zoom) {
    QRectF covered;
    for (const Footprint& footprint : footprints) {
        covered |= footprint.box.translated(zoom * footprint.anchor);
    }
    return covered;
}

/// At most 1, and 0 where the marks alone are too large.
double largestZoom(std::span<const Footprint> footprints, QSizeF room) {
    constexpr int kHalvings = 14; // Good to a tenth of a pixel.
    double fits = 0;
    double overflows = 1;
    for (int step = 0; step < kHalvings; ++step) {
        const double zoom = (fits + overflows) / 2;
        const QRectF covered = coveredBy(footprints, zoom);
        if (covered.width() <= room.width() && covered.height() <= room.height()) {
            fits = zoom;
        } else {
            overflows = zoom;
        }
    }
    return fits;
}

QRectF roomForTruss(const SceneFrame& frame, double widthOfTruss) {
    constexpr double kCaptionLine = 18;
    double captions = 0;
    if (frame.options.legend && (frame.options.buckled || !frame.movement.caption.isEmpty())) {
        captions = frame.options.buckled ? 2 * kCaptionLine : kCaptionLine; // αcr, then what drives it.
    }
    // In a wide view a tower stands between the axes and the legend, unless that lists the groups.
    constexpr double kWidestKey = 400;
    const QRectF& view = frame.camera.viewport();
    const bool clearsLegend =
        frame.options.colouring != Colouring::Group && widthOfTruss < view.width() - 2 * kWidestKey;
    return view.adjusted(kFitBorder, kFitBorder + captions, -kFitBorder,
                         -kFitBorder - (clearsLegend ? 0 : frame.legendHeight()));
}

} // namespace

Footprint footprintAt(QPointF anchor, QPointF offset, double radius) {
    return {anchor, {offset - QPointF(radius, radius), 2 * QSizeF(radius, radius)}};
}

Footprint labelFootprint(QPointF anchor, QPointF offset, QPointF direction, const QString& text) {
    return {anchor, boxBeyond(offset, direction, estimatedSize({text})), true};
}

QSizeF estimatedSize(const QStringList& lines) {
    constexpr double kLetterWidth = 6.4;
    constexpr double kLineHeight = 14;
    qsizetype letters = 0;
    for (const QString& line : lines) {
        letters = std::max(letters, line.size());
    }
    return {kLetterWidth * static_cast<double>(letters + 1), kLineHeight * static_cast<double>(lines.size())};
}

void fitCamera(Camera& camera, const Scene& scene, const SceneOptions& options) {
    const std::vector<Vec3> points = pointsToFit(SceneFrame(scene, camera, options));
    if (points.empty()) {
        return;
    }
    // Marks are largest at this scale, so whatever room they ask for here is enough at a smaller one.
    camera.fit(points, {kFitBorder, kFitBorder, kFitBorder, kFitBorder});
    const SceneFrame frame(scene, camera, options);
    std::vector<Footprint> footprints = footprintsOf(frame, points);
    const QRectF room = roomForTruss(frame, coveredBy(footprints, 1).width());
    std::vector<Footprint> withoutLabels = footprints;
    std::erase_if(withoutLabels, [](const Footprint& footprint) { return footprint.isLabel; });

    // Labels may take this much from the truss. Beyond that they go where they find room.
    constexpr double kLeastShareLeft = 0.45;
    double zoom = largestZoom(footprints, room.size());
    if (const double bare = largestZoom(withoutLabels, room.size()); zoom < kLeastShareLeft * bare) {
        zoom = bare;
        footprints = std::move(withoutLabels);
    }
    if (zoom > 0) {
        camera.zoom(zoom, {});
        camera.pan(room.center() - coveredBy(footprints, zoom).center());
    }
}

Camera defaultCamera(const Scene& scene, const QRectF& viewport, const SceneOptions& options) {
    Camera camera;
    camera.setViewport(viewport);
    camera.look(scene.project.dimensions == 2 ? Viewpoint::Top : Viewpoint::Oblique);
    fitCamera(camera, scene, options);
    return camera;
}

} // namespace trussfront
