#include <QPaintEvent>
#include <QPainter>
#include <algorithm>
#include <numbers>

#include "ui/document/document.h"
#include "ui/editor/overlays.h"
#include "ui/editor/truss_view.h"
#include "ui/scene/scene_values.h"
#include "ui/scene/solid_profile.h"

// The part of TrussView that says what is painted where, and so what lies under the pointer.

namespace trussfront {
namespace {

constexpr int kFrameMilliseconds = 33;
constexpr double kSwingMilliseconds = 1600;

} // namespace

bool TrussView::showsBounds(const Selection& selection) const {
    if (!options_.shapeBounds || options_.trueSections) {
        return false;
    }
    constexpr int kFewBounds = 24;
    int bounds = 0;
    for (const ShapeVariable& variable : document_.shown().project->shape) {
        for (const Drive& drive : variable.drives) {
            ++bounds;
            if (std::ranges::binary_search(selection.nodes, drive.node)) {
                return true;
            }
        }
    }
    return bounds <= kFewBounds;
}

SceneOptions TrussView::paintedOptions() const {
    SceneOptions options = options_;
    options.colours = SceneColours::of(palette());
    options.shapeBounds = document_.isShowingModel() && showsBounds(document_.selection());
    options.hiddenNodes = visibility_->hidden().nodes;
    options.hiddenMembers = visibility_->hidden().members;
    const bool isDragging = drag_ == Drag::Tool || drag_ == Drag::Orbit || drag_ == Drag::Pan;
    options.inMotion =
        isDragging || settling_.isActive() || (options.trueSections && (isAnimated() || isPlacingPoints()));
    if (showsModelsParts()) {
        options.selectedNodes = document_.selection().nodes;
        options.selectedMembers = document_.selection().members;
    }
    options.hoveredNode = hovered_.node;
    options.hoveredMember = hovered_.member;
    if (isPlacingPoints()) {
        options.buckled = false;
        options.deformed = false;
        options.mode = kNone;
    }
    const Analysis* analysis = scene().analysis;
    if (isAnimated()) {
        options.phase =
            std::sin(2 * std::numbers::pi * static_cast<double>(clock_.elapsed()) / kSwingMilliseconds);
        if (options.buckled && !analysis->mechanism) {
            // A truss buckles to one side and does not swing back, so the shape only swells and eases.
            constexpr double kSwell = 0.25;
            options.phase = 1 - kSwell + kSwell * options.phase;
        }
    } else if (analysis != nullptr && analysis->mechanism) {
        options.phase = 0;
    }
    return options;
}

Picker TrussView::picker() const {
    const Scene shown = scene();
    std::vector<Vec3> positions = nodePositions(shown.project, shown.design.shape);
    // What swings is picked where it rests. A buckled shape never comes to rest, and is picked where it is.
    const SceneOptions options = paintedOptions();
    if ((options.deformed && !isAnimated()) || (options.buckled && isSolved(shown))) {
        const Movement movement = movementOf(shown, options, positions);
        std::ranges::transform(movement.offsets, positions, positions.begin(), std::plus());
    }
    Picker picker(shown.project, std::move(positions), camera_);
    picker.hide(visibility_->hidden());
    if (options.trueSections) {
        std::vector<double> thicknesses;
        std::ranges::transform(solidProfiles(shown.project, shown.design, 0), std::back_inserter(thicknesses),
                               &SolidProfile::thickness);
        picker.setThicknesses(std::move(thicknesses));
    }
    return picker;
}

QRect TrussView::surroundingsOf(Hit hit) const {
    constexpr double kGlowPixels = 12;
    const Scene shown = scene();
    std::vector<int> nodes;
    double margin = kGlowPixels;
    if (hit.node != kNone) {
        nodes = {hit.node};
    } else if (hit.member != kNone) {
        const Member& member = shown.project.members[hit.member];
        nodes = {member.nodes[0], member.nodes[1]};
        margin += 2 * camera_.scale() * solidProfiles(shown.project, shown.design, 0)[member.group].reach;
    }
    const Picker drawn = picker();
    QRectF box;
    for (const int node : nodes) {
        box |= QRectF(camera_.project(drawn.position(node)), QSizeF(0, 0))
                   .adjusted(-margin, -margin, margin, margin);
    }
    return (box & rect()).toAlignedRect();
}

void TrussView::setHovered(Hit hit) {
    const Hit before = std::exchange(hovered_, hit);
    if (hit == before) {
        return;
    }
    // All the solids of a large truss would take too long to follow the pointer.
    if (options_.trueSections && isSolved(scene()) && !isAnimated()) {
        update(surroundingsOf(before) | surroundingsOf(hit));
    } else {
        update();
    }
}

void TrussView::paintEvent(QPaintEvent* event) {
    QPainter painter(this);
    painter.setClipRect(event->rect());
    const SceneOptions options = paintedOptions();
    painter.fillRect(rect(), options.colours.background);
    const bool wantsGrid = isPlacingPoints() || document_.project().dimensions == 2;
    if (aids_.grid && wantsGrid && document_.isShowingModel()) {
        paintGrid(painter, camera_, aids_.plane, gridSpacing(), options.colours);
        if (isPlacingPoints() && !isOblique()) {
            paintGridNumbers(painter, camera_, aids_.plane, gridSpacing(), document_.project().units,
                             options.colours);
        }
    }
    paintScene(painter, scene(), camera_, options);
    painter.setRenderHint(QPainter::Antialiasing);
    if (const std::optional<ClipBox>& box = visibility_->clipBox()) {
        const Extent whole =
            extentOf(nodePositions(*document_.shown().project, document_.shown().design.shape));
        paintClipBox(painter, camera_, box->within(whole), options.colours);
    }
    paintCaption(painter, rect(), document_, visibility_->notice(), options.colours);
    if (tool_ != nullptr) {
        tool_->paint(painter);
    }
    // Each frame asks for the next, so a view that is hidden or slow never piles them up.
    if (isAnimated() && !animation_.isActive()) {
        animation_.start(kFrameMilliseconds);
    }
}

} // namespace trussfront
