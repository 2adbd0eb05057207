#include "ui/editor/truss_view.h"

#include <algorithm>

#include "core/model/setup/symmetry.h"
#include "ui/document/document.h"
#include "ui/editor/overlays.h"
#include "ui/scene/scene_values.h"

namespace trussfront {
namespace {

constexpr double kLeastGridPixels = 14;

bool reachesBeyond(const Extent& extent, const Extent& other) {
    return extentOf(std::array{extent.low, extent.high, other.low, other.high}).diagonal() > other.diagonal();
}

} // namespace

TrussView::TrussView(Document& document, QWidget* parent)
    : QWidget(parent), document_(document), visibility_(new Visibility(document, this)) {
    setObjectName("trussView");
    setAccessibleName(tr("Truss view"));
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    setContextMenuPolicy(Qt::PreventContextMenu);
    setAttribute(Qt::WA_OpaquePaintEvent);
    setMinimumSize(240, 180);
    options_.shapeBounds = true;

    clock_.start();
    animation_.setSingleShot(true);
    connect(&animation_, &QTimer::timeout, this, qOverload<>(&QWidget::update));
    constexpr int kSettlingMilliseconds = 200; // Longer than between two notches of a wheel.
    settling_.setSingleShot(true);
    settling_.setInterval(kSettlingMilliseconds);
    connect(&settling_, &QTimer::timeout, this, qOverload<>(&QWidget::update));
    connect(visibility_, &Visibility::changed, this, [this] {
        hovered_ = {};
        update();
    });
    connect(&document, &Document::wasReset, this, &TrussView::startAfresh);
    connect(&document, &Document::projectChanged, this, &TrussView::followProject);
    connect(&document, &Document::shownChanged, this, &TrussView::followShown);
    connect(&document, &Document::selectionChanged, this, qOverload<>(&QWidget::update));
    connect(&document, &Document::runsChanged, this, qOverload<>(&QWidget::update));
    connect(&document, &Document::bucklingToggled, this, &TrussView::followBuckling);
    connect(&document, &Document::revealed, this, &TrussView::bringIntoView);
    startAfresh();
}

void TrussView::look(Viewpoint viewpoint) {
    const bool isPlane = document_.shown().project->dimensions == 2;
    camera_.look(isPlane ? Viewpoint::Top : viewpoint);
    if (document_.project().dimensions == 3 && !isOblique() && aids_.plane.normal != facingAxis()) {
        setAids({aids_.grid, aids_.snap, aids_.spacing, {facingAxis(), 0}});
    }
    fit();
}

void TrussView::fit() {
    const Project& project = *document_.shown().project;
    if (project.nodes.size() < 2) {
        // A sheet for a truss of everyday size, with the origin near its corner.
        const double metre = 1 / siFactor(Quantity::Length, project.units);
        const Vec3 start = project.nodes.empty() ? Vec3{} : project.nodes.front().at;
        const Vec3 size = metre * Vec3{24, 12, project.dimensions == 3 ? 8.0 : 0.0};
        camera_.fit(std::array{start, start + size}, {50, 30, 30, 80});
    } else {
        fitAllBut(visibility_->hidden());
    }
    fitted_ = true;
    update();
}

void TrussView::fitAllBut(const Parts& ignored) {
    SceneOptions options = options_;
    options.shapeBounds = showsBounds({});
    options.hiddenNodes = ignored.nodes;
    options.hiddenMembers = ignored.members;
    fitCamera(camera_, scene(), options);
}

void TrussView::zoomToSelection() {
    const Project& project = document_.project();
    Parts parts = visibility_->selectionWithMembers();
    parts.nodes = nodesOf(project, parts);
    fitAllBut(partsOtherThan(project, parts));
    constexpr double kWithSurroundings = 0.85;
    zoom(kWithSurroundings);
}

void TrussView::showAll() {
    visibility_->showAll();
    if (fitted_) {
        fit();
    }
}

void TrussView::expectMoreFrames() {
    settling_.start();
}

void TrussView::zoom(double factor) {
    camera_.zoom(factor, camera_.viewport().center());
    fitted_ = false;
    update();
}

int TrussView::facingAxis() const {
    const Vec3 toward = camera_.towardViewer();
    return std::max({0, 1, 2}, [&](int a, int b) { return std::abs(toward[a]) < std::abs(toward[b]); });
}

bool TrussView::isOblique() const {
    return std::abs(camera_.towardViewer()[facingAxis()]) < 1 - 1e-9;
}

void TrussView::setOptions(const SceneOptions& options) {
    const bool needsRoom = options.deformed != options_.deformed || options.mode != options_.mode ||
                           options.buckled != options_.buckled || options.reactions != options_.reactions ||
                           options.loads != options_.loads || options.loadLabels != options_.loadLabels;
    const bool startsDeformed = options.deformed && !options_.deformed;
    options_ = options;
    // The truss moves in one way at a time.
    options_.mode = startsDeformed ? kNone : options.mode;
    options_.deformed = options.deformed && options_.mode == kNone;
    options_.buckled = options.buckled && !options.deformed && options.mode == kNone;
    document_.showBuckling(options_.buckled);
    if (needsRoom && fitted_) {
        fit();
    }
    update();
    Q_EMIT optionsChanged();
}

void TrussView::followBuckling(bool on) {
    if (SceneOptions options = options_; std::exchange(options.buckled, on) != on) {
        options.deformed = false;
        options.mode = kNone;
        setOptions(options);
    }
}

void TrussView::setAids(const DrawingAids& aids) {
    if (aids != aids_) {
        aids_ = aids;
        update();
        Q_EMIT aidsChanged();
    }
}

double TrussView::gridSpacing() const {
    if (aids_.spacing > 0) {
        return aids_.spacing;
    }
    const double least = kLeastGridPixels / camera_.scale();
    const bool inFeet = document_.project().units.length == LengthUnit::Inch && least > 6;
    return inFeet ? 12 * roundSpacing(least / 12) : roundSpacing(least);
}

void TrussView::setTool(Tool& tool) {
    if (tool_ == &tool) {
        return;
    }
    if (tool_ != nullptr) {
        tool_->cancel();
        tool_->leave();
    }
    if (drag_ != Drag::None) {
        drag_ = Drag::Spent;
    }
    tool_ = &tool;
    hovered_ = {};
    setCursor(tool.info().cursor);
    update();
    Q_EMIT toolChanged();
}

bool TrussView::showsModelsParts() const {
    return haveSameParts(*document_.shown().project, document_.project());
}

Scene TrussView::scene() const {
    const AnalyzedDesign& shown = document_.shown();
    const Analysis* analysis = shown.analysis.get();
    // A truss that has no supports yet is loose all over, and ringing every node would help nobody.
    if (analysis != nullptr && analysis->mechanism && isPlacingPoints() &&
        std::ranges::none_of(shown.project->nodes, isSupport)) {
        analysis = nullptr;
    }
    return {*shown.project, shown.design, analysis, shown.jointChecks()};
}

bool TrussView::isAnimated() const {
    const Analysis* analysis = scene().analysis;
    if (analysis == nullptr || isPlacingPoints()) {
        return false;
    }
    if (analysis->mechanism) {
        // It holds still for a pointer that is about to take hold of it.
        return hovered_ == Hit{} && drag_ != Drag::Tool;
    }
    if (options_.buckled) {
        return analysis->buckling.has_value();
    }
    return options_.mode != kNone && options_.mode < countOf(analysis->modes);
}

void TrussView::startAfresh() {
    drag_ = Drag::None;
    if (tool_ != nullptr) {
        tool_->cancel();
    }
    const Project& project = document_.project();
    units_ = project.units;
    shownLength_ = project.units.length;
    dimensions_ = shownDimensions_ = project.dimensions;
    extent_ = extentOf(nodePositions(project));
    hovered_ = {};
    options_.loadCase = options_.mode = kNone;
    setAids({.grid = aids_.grid, .snap = aids_.snap});
    look(Viewpoint::Oblique);
    Q_EMIT optionsChanged();
}

void TrussView::followProject() {
    const Project& project = document_.project();
    DrawingAids aids = aids_;
    const double factor =
        conversionFactor(Quantity::Length, std::exchange(units_, project.units), project.units);
    aids.spacing *= factor;
    aids.plane.at *= factor;
    if (std::exchange(dimensions_, project.dimensions) != project.dimensions) {
        // A 2D model that is made 3D stands in the x–z plane.
        aids.plane = {project.dimensions == 2 ? 2 : 1, 0};
    }
    setAids(aids);

    const std::vector<Vec3> positions = nodePositions(project);
    const Extent before = std::exchange(extent_, extentOf(positions));
    const auto isInView = [&](int node) {
        return camera_.viewport().contains(camera_.project(positions[node]));
    };
    const bool outgrew = reachesBeyond(extent_, before) &&
                         !std::ranges::all_of(partsOtherThan(project, visibility_->hidden()).nodes, isInView);
    const bool dwindled = fitted_ && !isPlacingPoints() && extent_.diagonal() < 0.6 * before.diagonal();
    if (drag_ == Drag::None && (outgrew || dwindled)) {
        fit();
    }
}

void TrussView::followShown() {
    const Project& project = *document_.shown().project;
    if (hovered_.node >= countOf(project.nodes) || hovered_.member >= countOf(project.members)) {
        hovered_ = {};
    }
    const bool rescaled = std::exchange(shownLength_, project.units.length) != project.units.length;
    // The room that reactions need is known only once there are some.
    const bool gainedReactions =
        !std::exchange(wasSolved_, isSolved(scene())) && wasSolved_ && options_.reactions;
    if (std::exchange(shownDimensions_, project.dimensions) != project.dimensions) {
        look(Viewpoint::Oblique);
    } else if (rescaled || (gainedReactions && fitted_ && drag_ == Drag::None)) {
        fit();
    }
    update();
}

void TrussView::bringIntoView(ObjectRef object) {
    const Project& project = document_.project();
    const Selection selection = selectionOf(project, object);
    const std::vector<Vec3> positions = nodePositions(project);
    const Parts parts{selection.nodes, selection.members};
    if (visibility_->visibleAmong(parts) != parts) {
        showAll();
    }
    for (const int node : nodesOf(project, parts)) {
        if (!camera_.viewport().contains(camera_.project(positions[node]))) {
            fit();
            return;
        }
    }
}

void TrussView::resizeEvent(QResizeEvent* /*event*/) {
    camera_.setViewport(QRectF(rect()).adjusted(0, kCaptionHeight, 0, 0));
    if (options_.trueSections) {
        expectMoreFrames();
    }
    if (fitted_) {
        fit();
    }
}

} // namespace trussfront
