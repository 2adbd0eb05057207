#include "ui/editor/select_tool.h"

#include <QKeyEvent>
#include <QPainter>
#include <algorithm>

#include "core/model/editing/drawing.h"
#include "core/model/setup/quantity_text.h"
#include "ui/document/document.h"
#include "ui/editor/overlays.h"
#include "ui/editor/part_text.h"
#include "ui/editor/truss_view.h"
#include "ui/qt_text.h"

namespace trussfront {
namespace {

/// A coordinate stays as it was until it is dragged this far, so that one off the grid can be kept.
constexpr double kStickyPixels = 4;

void toggle(std::vector<int>& indices, int index) {
    if (index != kNone && std::erase(indices, index) == 0) {
        indices.push_back(index);
    }
}

Selection onlySelected(Hit hit) {
    Selection selection;
    toggle(selection.nodes, hit.node);
    toggle(selection.members, hit.member);
    return selection;
}

/// The unit vector along an axis that looks most like this direction on the screen.
Vec3 axisTowards(const Camera& camera, int facingAxis, QPointF direction) {
    const WorkPlane plane{facingAxis};
    const std::array axes{plane.vector(1, 0), plane.vector(-1, 0), plane.vector(0, 1), plane.vector(0, -1)};
    return *std::ranges::max_element(
        axes, {}, [&](Vec3 axis) { return QPointF::dotProduct(camera.projectDirection(axis), direction); });
}

} // namespace

SelectTool::SelectTool(TrussView& view)
    : Tool(view, {"select", tr("Select"), Qt::Key_V, Qt::ArrowCursor,
                  tr("Click to select, double-click for the group, Shift+drag for a box. Drag to move; arrow "
                     "keys nudge. Right button orbits or pans, wheel zooms.")}) {}

std::optional<BoundHandle> SelectTool::handleAt(const Picker& picker, QPointF pixel) const {
    if (!view().paintedOptions().shapeBounds) {
        return std::nullopt;
    }
    std::optional<BoundHandle> handle = picker.handleAt(pixel);
    const int node = picker.nodeAt(pixel);
    const auto distanceTo = [&](Vec3 point) { return pixelsBetween(view().camera().project(point), pixel); };
    if (handle && node != kNone && distanceTo(picker.position(node)) <= distanceTo(handle->at) + 1) {
        return std::nullopt;
    }
    return handle;
}

void SelectTool::hover(const Pointer& pointer) {
    const Picker picker = view().picker();
    if (const auto handle = handleAt(picker, pointer.at); handle != handle_) {
        handle_ = handle;
        view().setCursor(handle ? Qt::SizeAllCursor : info().cursor);
        view().update();
    }
    view().setHovered(handle_ ? Hit{} : picker.hitAt(pointer.at));
}

void SelectTool::leave() {
    if (job_ == Job::None) {
        handle_.reset();
        view().update();
    }
}

void SelectTool::select(Selection parts, bool adding) {
    if (!view().showsModelsParts()) {
        Q_EMIT message(tr("This design is of an earlier model. Go back to the model to select its parts."));
        return;
    }
    if (adding) {
        std::ranges::copy(document().selection().nodes, std::back_inserter(parts.nodes));
        std::ranges::copy(document().selection().members, std::back_inserter(parts.members));
        parts.others.clear();
    }
    document().setSelection(std::move(parts));
}

void SelectTool::click(const Pointer& pointer) {
    const Picker picker = view().picker();
    if (const auto handle = handleAt(picker, pointer.at)) {
        select(selectionOf(document().project(), {ObjectKind::ShapeVariable, handle->variable}), false);
        return;
    }
    const Hit hit = picker.hitAt(pointer.at);
    Selection selection;
    if (pointer.shift() || pointer.control()) {
        selection = {document().selection().nodes, document().selection().members};
    }
    toggle(selection.nodes, hit.node);
    toggle(selection.members, hit.member);
    select(std::move(selection), false);
}

void SelectTool::doubleClick(const Pointer& pointer) {
    const Hit hit = view().picker().hitAt(pointer.at);
    if (hit.member != kNone && view().showsModelsParts()) {
        const Project& project = document().project();
        Selection group = selectionOf(project, {ObjectKind::Group, project.members[hit.member].group});
        if (Parts seen = view().visibility().visibleAmong({{}, group.members});
            seen.members != group.members) {
            group = {.members = std::move(seen.members)};
        }
        select(std::move(group), pointer.shift() || pointer.control());
    } else if (hit == Hit{}) {
        view().fit();
    }
}

bool SelectTool::beginDrag(const Pointer& start) {
    start_ = start;
    pointer_ = start.at;
    const Picker picker = view().picker();
    const Hit hit = picker.hitAt(start.at);
    const bool isModel = document().isShowingModel();
    const bool isSelected = std::ranges::binary_search(document().selection().nodes, hit.node) ||
                            std::ranges::binary_search(document().selection().members, hit.member);
    // In a dense model the pointer is always over something, and a drag there is meant to turn it.
    const bool isDense = view().isOblique() && countOf(document().project().nodes) > 100;
    const bool grips = isSelected || (hit.node != kNone && !isDense && !start.shift());
    handle_ = handleAt(picker, start.at);
    if (handle_ && !start.shift()) {
        job_ = Job::Bound;
    } else if (isModel && grips) {
        beginMove(hit);
    } else if (start.shift() || start.control() || (isModel && !view().isOblique())) {
        job_ = Job::Box;
        return true;
    } else {
        return false;
    }
    before_ = document().snapshot();
    document().beginGesture();
    return true;
}

void SelectTool::beginMove(Hit hit) {
    if (hit.node != kNone && !std::ranges::binary_search(document().selection().nodes, hit.node)) {
        document().setSelection(onlySelected(hit));
    }
    const Project& project = document().project();
    job_ = Job::Move;
    moving_ = nodesOf(project, view().visibility().visibleSelection());
    grip_ = nodePositions(project)[hit.node != kNone ? hit.node : project.members[hit.member].nodes[0]];
}

void SelectTool::drag(const Pointer& pointer) {
    pointer_ = pointer.at;
    if (job_ == Job::Move) {
        moveTo(pointer);
    } else if (job_ == Job::Bound) {
        dragBoundTo(pointer);
    }
}

double SelectTool::snapped(double coordinate, const Pointer& pointer) const {
    const bool snaps = view().aids().snap && !pointer.control();
    const double step = snaps ? view().gridSpacing() : roundSpacing(0.5 / view().camera().scale());
    return WorkPlane{}.snap({coordinate, 0}, step).x;
}

Vec3 SelectTool::shiftTo(const Pointer& pointer) const {
    const Camera& camera = view().camera();
    const WorkPlane plane = WorkPlane{view().facingAxis()}.through(grip_);
    const QPointF target = camera.project(grip_) + pointer.at - start_.at;
    Vec3 shift = camera.pointOnPlane(target, plane.normal, plane.at).value_or(grip_) - grip_;
    if (pointer.shift()) {
        const Vec3 along = plane.lockAngle(shift, 90);
        shift = dot(shift, along) * along;
    } else if (!pointer.control()) {
        Picker picker(*before_, nodePositions(*before_), camera);
        picker.hide(view().visibility().hidden());
        const int node = picker.nodeAt(target, plane);
        if (node != kNone && !std::ranges::binary_search(moving_, node) &&
            plane.through(picker.position(node)) == plane) {
            return picker.position(node) - grip_;
        }
    }
    for (const int axis : {plane.firstAxis(), plane.secondAxis()}) {
        const bool sticks = std::abs(shift[axis]) * camera.scale() < kStickyPixels;
        shift[axis] = sticks ? 0 : snapped(grip_[axis] + shift[axis], pointer) - grip_[axis];
    }
    return shift;
}

void SelectTool::moveTo(const Pointer& pointer) {
    const Vec3 shift = shiftTo(pointer);
    readout_ = pointText(grip_ + shift, Quantity::Length, *before_) + '\n' +
               pointText(shift, Quantity::Length, *before_, "Δ");
    document().edit(tr("Move"), [&](Project& project) {
        project = *before_;
        moveNodes(project, moving_, shift);
    });
}

void SelectTool::dragBoundTo(const Pointer& pointer) {
    const ShapeVariable& variable = before_->shape[handle_->variable];
    const Drive& drive = variable.drives[handle_->drive];
    Vec3 axis;
    axis[drive.axis] = 1;
    const QPointF along = view().camera().scale() * view().camera().projectDirection(axis);
    const double from =
        drive.factor * (handle_->isMax ? variable.range.max : variable.range.min) + drive.offset;
    const double to =
        from + QPointF::dotProduct(pointer.at - start_.at, along) / QPointF::dotProduct(along, along);
    const double bound = roundToDigits((snapped(to, pointer) - drive.offset) / drive.factor, 12);
    // A bound stops at the node, so that the model stays within its own range.
    Range range = variable.range;
    if (handle_->isMax) {
        range.max = std::max({bound, variable.value, range.min});
    } else {
        range.min = std::min({bound, variable.value, range.max});
    }
    handle_->at[drive.axis] = drive.factor * (handle_->isMax ? range.max : range.min) + drive.offset;
    const auto length = [&](double value) {
        return toQt(formatQuantity(value, Quantity::Length, before_->units));
    };
    readout_ = tr("%1: %2 to %3").arg(toQt(variable.id), length(range.min), length(range.max));
    document().edit(tr("Change shape bounds"),
                    [&](Project& project) { project.shape[handle_->variable].range = range; });
}

void SelectTool::endDrag(const Pointer& pointer) {
    if (std::exchange(job_, Job::None) == Job::Box) {
        Parts parts = view().picker().within(QRectF(start_.at, pointer.at).normalized());
        select({std::move(parts.nodes), std::move(parts.members)}, start_.control());
    } else {
        document().endGesture();
    }
    before_.reset();
    readout_.clear();
}

bool SelectTool::cancel() {
    if (std::exchange(before_, nullptr)) {
        document().cancelGesture();
    }
    handle_.reset();
    readout_.clear();
    return std::exchange(job_, Job::None) != Job::None;
}

bool SelectTool::press(const QKeyEvent& key) {
    // In the order of the keys' codes.
    constexpr std::array kArrows{QPointF(-1, 0), QPointF(0, -1), QPointF(1, 0), QPointF(0, 1)};
    const std::vector<int> nodes = nodesOf(document().project(), view().visibility().visibleSelection());
    if (key.key() < Qt::Key_Left || key.key() > Qt::Key_Down || nodes.empty() ||
        !document().isShowingModel()) {
        return false;
    }
    const double step = view().gridSpacing() * (key.modifiers().testFlag(Qt::ShiftModifier) ? 0.1 : 1);
    const Vec3 shift =
        step * axisTowards(view().camera(), view().facingAxis(), kArrows.at(key.key() - Qt::Key_Left));
    if (document().edit(tr("Nudge"), [&](Project& project) { moveNodes(project, nodes, shift); })) {
        Q_EMIT message(
            tr("Moved by %1").arg(toQt(formatQuantity(step, Quantity::Length, document().project().units))));
    }
    return true;
}

void SelectTool::paint(QPainter& painter) const {
    const SceneColours colours = SceneColours::of(view().palette());
    if (job_ == Job::Box) {
        paintRubberBand(painter, QRectF(start_.at, pointer_).normalized(), colours);
    } else if (handle_ && document().isShowingModel()) {
        painter.fillRect(QRectF(view().camera().project(handle_->at) - QPointF(5, 5), QSizeF(10, 10)),
                         colours.bounds);
    }
    if (!readout_.isEmpty()) {
        paintReadout(painter, view().rect(), pointer_, readout_, colours);
    }
}

} // namespace trussfront
