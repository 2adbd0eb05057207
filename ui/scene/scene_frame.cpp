#include "ui/scene/scene_frame.h"

#include <QObject>
#include <algorithm>

namespace trussfront {
namespace {

/// More solids than these would be too thin to show a profile, and take too long.
constexpr int kMostSolids = 2500;
/// These still take less than a thirtieth of a second.
constexpr int kMostMovingSolids = 150;

std::vector<bool> flagsAt(std::span<const int> indices, int count) {
    std::vector<bool> flags(count);
    for (const int index : indices) {
        if (index >= 0 && index < count) {
            flags[index] = true;
        }
    }
    return flags;
}

/// Empty where none that can be seen is picked out: a selection of hidden members dims nothing.
std::vector<bool> litMembersOf(const SceneFrame& frame) {
    std::vector<bool> lit;
    for (const std::span<const int> members :
         {frame.options.selectedMembers, frame.options.emphasisedMembers}) {
        for (const int member : members) {
            if (member >= 0 && member < countOf(frame.hiddenMembers) && !frame.hiddenMembers[member]) {
                lit.resize(frame.hiddenMembers.size());
                lit[member] = true;
            }
        }
    }
    return lit;
}

std::vector<bool> litNodesOf(const SceneFrame& frame) {
    if (frame.litMembers.empty()) {
        return {};
    }
    std::vector<bool> lit = flagsAt(frame.options.selectedNodes, countOf(frame.project.nodes));
    for (int m = 0; m < countOf(frame.litMembers); ++m) {
        for (const int node : frame.project.members[m].nodes) {
            lit[node] = lit[node] || frame.litMembers[m];
        }
    }
    return lit;
}

void takeResults(SceneFrame& frame) {
    const Scene& scene = frame.scene;
    SceneOptions& options = frame.options;
    if (!isSolved(scene)) {
        options.reactions = false;
        if (options.colouring != Colouring::Group) {
            options.colouring = Colouring::Plain;
        }
        return;
    }
    frame.forces = memberForces(scene, options.loadCase);
    frame.utilizations = memberUtilizations(scene, options.loadCase);
    if (options.colouring != Colouring::Group) {
        frame.slack = slackMembers(scene, options.loadCase);
    }
    if (options.loadCase == kNone &&
        (options.colouring == Colouring::Force || options.memberLabels == MemberLabel::Force)) {
        frame.reversals = reversedForces(scene);
    }
    for (const double force : frame.forces) {
        frame.largestForce = std::max(frame.largestForce, std::abs(force));
    }
}

/// Judged by the model's lengths, not their projections, so that lines keep their width in an orbit.
double detailOf(const SceneFrame& frame) {
    const auto& members = frame.project.members;
    if (members.empty()) {
        return 1;
    }
    double total = 0;
    for (const Member& member : members) {
        total += norm(frame.positions[member.nodes[1]] - frame.positions[member.nodes[0]]);
    }
    constexpr double kRoomyLength = 90;
    return std::clamp(total / countOf(members) * frame.camera.scale() / kRoomyLength, 0.2, 1.0);
}

/// Unless they are true, widths go as the root of the area, as a solid bar's does.
std::vector<double> widthsOfGroups(const SceneFrame& frame) {
    const std::vector<double>& areas = frame.scene.design.areas;
    double largest = 0;
    for (const Member& member : frame.project.members) {
        largest = std::max(largest, areas[member.group]);
    }
    const double widest = (frame.project.dimensions == 2 ? 8 : 6.5) * frame.detail;
    std::vector<double> widths(areas.size());
    for (int g = 0; g < countOf(areas); ++g) {
        const double share =
            frame.options.thicknessByArea && largest > 0 ? std::sqrt(areas[g] / largest) : 0.35;
        widths[g] = frame.options.trueSections
                        ? std::max(kThinnestLine, frame.profiles[g].thickness * frame.camera.scale())
                        : std::max(1.0, widest * std::min(share, 1.0));
    }
    return widths;
}

std::vector<int> membersBackToFront(const SceneFrame& frame) {
    std::vector<std::pair<double, int>> byNearness;
    for (int m = 0; m < countOf(frame.project.members); ++m) {
        if (!frame.hiddenMembers[m] &&
            comesWithin(frame.lineOf(m), frame.widthOf(m), frame.camera.viewport())) {
            const auto [from, to] = frame.project.members[m].nodes;
            byNearness.emplace_back(frame.camera.nearness(frame.moved[from] + frame.moved[to]), m);
        }
    }
    if (frame.project.dimensions == 3) {
        std::sort(byNearness.begin(), byNearness.end());
    }
    std::vector<int> members(byNearness.size());
    std::ranges::transform(byNearness, members.begin(), &std::pair<double, int>::second);
    return members;
}

/// How far each node lies behind the plane that best fits the picture's depths. Plain distance would fade the
/// foot of a tower and the far edge of a grid; this fades the tower's back and the grid's lower layer.
std::vector<double> farnessOfNodes(const SceneFrame& frame) {
    const auto seen = [&](int node) {
        const QPointF across = frame.camera.projectDirection(frame.positions[node]);
        return Vec3{across.x(), across.y(), -frame.camera.nearness(frame.positions[node])};
    };
    const auto shown = static_cast<double>(std::ranges::count(frame.hiddenNodes, false));
    const auto meanOf = [&](const auto& valueAt) {
        Vec3 sum;
        for (int n = 0; n < countOf(frame.positions); ++n) {
            sum += frame.hiddenNodes[n] ? Vec3{} : valueAt(n);
        }
        return sum / shown;
    };
    const Vec3 mean = meanOf(seen);
    const auto covariances = [&](int axis) {
        return meanOf([&](int node) {
            const Vec3 deviation = seen(node) - mean;
            return deviation[axis] * deviation;
        });
    };
    // The normal equations make the plane's normal square to these two.
    const Vec3 ofX = covariances(0);
    const Vec3 ofY = covariances(1);
    const Vec3 normal = cross(ofX, ofY) / cross(ofX, ofY).z;
    const double spread = std::sqrt(dot(covariances(2), normal));
    constexpr double kFlat = 1e-4; // of the truss's size
    if (!std::isfinite(spread) || !(spread > kFlat * std::sqrt(ofX.x + ofY.y))) {
        return {};
    }
    std::vector<double> farness(frame.positions.size());
    for (int n = 0; n < countOf(farness); ++n) {
        farness[n] = std::clamp(dot(seen(n) - mean, normal) / spread, -1.0, 1.0);
    }
    return farness;
}

} // namespace

SceneFrame::SceneFrame(const Scene& shown, const Camera& seenBy, const SceneOptions& wanted)
    : scene(shown),
      project(shown.project),
      camera(seenBy),
      options(wanted),
      positions(nodePositions(shown.project, shown.design.shape)),
      moved(positions),
      points(positions.size()),
      hiddenNodes(flagsAt(wanted.hiddenNodes, countOf(project.nodes))),
      hiddenMembers(flagsAt(wanted.hiddenMembers, countOf(project.members))) {
    if (options.loadCase >= countOf(project.loadCases) + countOf(project.combinations)) {
        options.loadCase = kNone;
    }
    takeResults(*this);
    movement = movementOf(scene, options, positions);
    if (movement.caption.isEmpty() && isSolved(scene) && options.loadCase != kNone &&
        scene.analysis->cases[options.loadCase].rodsPush) {
        movement.caption =
            QObject::tr("The truss cannot carry this case alone, so it is shown with rods that can push");
    }
    if (!movement.drivers.empty()) {
        options.loadLabels = false; // They would be taken for the drivers' ids.
    }
    std::ranges::transform(movement.offsets, positions, moved.begin(), std::plus());
    std::ranges::transform(moved, points.begin(), [this](Vec3 point) { return camera.project(point); });

    detail = detailOf(*this);
    constexpr double kRoomySide = 220;
    const QRectF& view = camera.viewport();
    roominess = std::clamp(std::min(view.width(), view.height() - legendHeight()) / kRoomySide, 0.3, 1.0);
    if (options.trueSections) {
        profiles = solidProfiles(project, scene.design, options.inMotion ? 0 : camera.scale());
    }
    groupWidths = widthsOfGroups(*this);
    litMembers = litMembersOf(*this);
    litNodes = litNodesOf(*this);
    options.loadLabels = options.loadLabels && !dimsLoads();
    members = membersBackToFront(*this);
    constexpr int kLargeTruss = 300;
    isHasty = options.inMotion && countOf(project.members) > kLargeTruss;
    drawsSolids =
        options.trueSections && countOf(members) <= (options.inMotion ? kMostMovingSolids : kMostSolids);
    if (options.depthCue && project.dimensions == 3 && !members.empty()) {
        farness = farnessOfNodes(*this);
    }
}

QLineF SceneFrame::lineOf(int member) const {
    const auto [from, to] = project.members[member].nodes;
    return {points[from], points[to]};
}

bool SceneFrame::isRemoved(int member) const {
    return scene.design.areas[project.members[member].group] == 0;
}

bool SceneFrame::isSlack(int member) const {
    return std::ranges::binary_search(slack, member);
}

bool SceneFrame::showsNode(int node) const {
    return !hiddenNodes[node] && camera.viewport().contains(points[node]);
}

double SceneFrame::fadeOf(int member) const {
    constexpr double kFarthestFade = 0.5;
    constexpr double kFadeBegins = -0.4; // So that the whole front has the legend's colours.
    const bool isOverLimit =
        options.colouring == Colouring::Utilization && utilizations[member] > kFeasibleUtilization;
    double fade = 0;
    if (!farness.empty() && !isOverLimit) {
        const auto [from, to] = project.members[member].nodes;
        const double behind = (farness[from] + farness[to]) / 2 - kFadeBegins;
        fade = kFarthestFade * std::max(behind, 0.0) / (1 - kFadeBegins);
    }
    if (litMembers.empty()) {
        return fade;
    }
    // Beside dimmed members, one that is picked out must not look dimmed for being far.
    return litMembers[member] ? 0 : 1 - kDimmedOpacity * (1 - fade);
}

double SceneFrame::legendHeight() const {
    constexpr double kKeyHeight = 48;
    constexpr double kNoteHeight = 15;
    if (!options.legend && !options.axes) {
        return 0;
    }
    const bool mayNote =
        options.trueSections || options.reactions || options.memberLabels != MemberLabel::None;
    return kKeyHeight + (options.legend && mayNote ? kNoteHeight : 0);
}

bool SceneFrame::marksRestraints() const {
    // At true size the diamonds would hide how the members meet.
    return options.supports && !options.trueSections && project.dimensions == 2 &&
           project.listsLateralRestraints && std::ranges::any_of(project.nodes, &Node::lateralRestraint);
}

bool SceneFrame::marksJoints() const {
    return options.joints && options.colouring == Colouring::Utilization &&
           scene.joints.size() == points.size();
}

bool SceneFrame::marksReversals() const {
    return options.colouring == Colouring::Force &&
           std::ranges::any_of(reversals, [](double force) { return force != 0; });
}

QPointF unitOr(QPointF vector, QPointF fallback) {
    const double length = std::sqrt(QPointF::dotProduct(vector, vector));
    return length > 0.05 ? vector / length : fallback;
}

bool comesWithin(const QLineF& line, double distance, const QRectF& area) {
    return std::max(line.x1(), line.x2()) + distance >= area.left() &&
           std::min(line.x1(), line.x2()) - distance <= area.right() &&
           std::max(line.y1(), line.y2()) + distance >= area.top() &&
           std::min(line.y1(), line.y2()) - distance <= area.bottom();
}

std::vector<QPointF> memberPulls(const SceneFrame& frame) {
    std::vector<QPointF> pulls(frame.points.size());
    for (const Member& member : frame.project.members) {
        const QPointF along = unitOr(frame.points[member.nodes[1]] - frame.points[member.nodes[0]], {});
        pulls[member.nodes[0]] += along;
        pulls[member.nodes[1]] -= along;
    }
    return pulls;
}

} // namespace trussfront
