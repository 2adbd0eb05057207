#include "ui/scene/scene.h"

#include <QPainter>

#include "ui/scene/scene_frame.h"

namespace trussfront {
namespace {

constexpr int kScenePixelSize = 11;

} // namespace

void paintScene(QPainter& painter, const Scene& scene, const Camera& camera, const SceneOptions& options) {
    const SceneFrame frame(scene, camera, options);
    painter.save();
    painter.setClipRect(camera.viewport(), Qt::IntersectClip);
    painter.setRenderHint(QPainter::Antialiasing, !frame.isHasty);
    QFont font = painter.font();
    font.setPixelSize(kScenePixelSize);
    font.setBold(false);
    painter.setFont(font);
    LabelPlacer labels(painter, camera.viewport(), options.colours.background);
    if (frame.legendHeight() > 0) {
        labels.reserve(
            camera.viewport().adjusted(0, camera.viewport().height() - frame.legendHeight(), 0, 0));
    }

    if (!frame.movement.offsets.empty()) {
        paintUndeformed(painter, frame);
    }
    const double opacity = painter.opacity();
    const double loadOpacity = frame.dimsLoads() ? kDimmedOpacity * opacity : opacity;
    if (options.loads) {
        painter.setOpacity(loadOpacity);
        paintLoadedPanels(painter, frame);
        painter.setOpacity(opacity);
    }
    if (options.supports) {
        paintSupports(painter, frame, labels);
    }
    paintDrivers(painter, frame);
    paintMembers(painter, frame);
    if (options.shapeBounds) {
        paintShapeBounds(painter, frame);
    }
    paintNodes(painter, frame);
    if (frame.marksJoints()) {
        paintJoints(painter, frame, labels);
    }

    // Labels take what room is left, so those that matter most come first.
    QStringList notes;
    if (options.legend) {
        paintMovementCaption(frame, labels);
    }
    paintDriverLabels(painter, frame, labels);
    if (frame.options.reactions) {
        notes << paintReactions(painter, frame, labels);
    }
    if (options.loads) {
        painter.setOpacity(loadOpacity);
        paintSpreadLoads(painter, frame, labels);
        paintLoads(painter, frame, labels);
        painter.setOpacity(opacity);
    }
    if (options.nodeLabels) {
        paintNodeLabels(frame, labels);
    }
    notes << paintMemberLabels(frame, labels);
    if (options.legend) {
        paintLegend(painter, frame, notes);
    }
    if (options.axes) {
        paintAxes(painter, frame);
    }
    painter.restore();
}

std::vector<ShapeBound> shapeBounds(const Project& project, std::span<const Vec3> positions) {
    std::vector<ShapeBound> bounds;
    for (int v = 0; v < countOf(project.shape); ++v) {
        const ShapeVariable& variable = project.shape[v];
        for (int d = 0; d < countOf(variable.drives); ++d) {
            const Drive& drive = variable.drives[d];
            ShapeBound bound{v, d, positions[drive.node], positions[drive.node]};
            bound.atMin[drive.axis] = drive.factor * variable.range.min + drive.offset;
            bound.atMax[drive.axis] = drive.factor * variable.range.max + drive.offset;
            bounds.push_back(bound);
        }
    }
    return bounds;
}

} // namespace trussfront
