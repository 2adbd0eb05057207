#include "ui/editor/picker.h"

#include <algorithm>
#include <limits>

#include "core/model/design.h"
#include "ui/scene/scene.h"

namespace trussfront {
namespace {

constexpr double kNodeReach = 9;
constexpr double kMemberReach = 6;
constexpr double kHandleReach = 6;

/// Keeps the best of the candidates in reach: the closest to the pointer, and of those that are drawn on top
/// of each other, the one of highest rank.
class Closest {
public:
    explicit Closest(double reach) : distance_(reach) {}

    bool mayTake(double distance) const { return distance <= distance_ + (index_ == kNone ? 0 : kTie); }

    void offer(int index, double distance, double rank) {
        if (mayTake(distance) && (distance < distance_ - kTie || rank > rank_)) {
            index_ = index;
            distance_ = distance;
            rank_ = rank;
        }
    }

    int index() const { return index_; }

private:
    static constexpr double kTie = 0.25;

    int index_ = kNone;
    double distance_;
    double rank_ = -std::numeric_limits<double>::infinity();
};

} // namespace

double pixelsBetween(QPointF a, QPointF b) {
    return std::sqrt(QPointF::dotProduct(a - b, a - b));
}

Picker::Picker(const Project& project, std::vector<Vec3> positions, const Camera& camera)
    : project_(project),
      camera_(camera),
      positions_(std::move(positions)),
      pixels_(positions_.size()),
      hiddenNodes_(project.nodes.size()),
      hiddenMembers_(project.members.size()) {
    std::ranges::transform(positions_, pixels_.begin(), [&](Vec3 point) { return camera.project(point); });
}

void Picker::hide(const Parts& parts) {
    for (const int node : parts.nodes) {
        hiddenNodes_.at(node) = true;
    }
    for (const int member : parts.members) {
        hiddenMembers_.at(member) = true;
    }
}

int Picker::nodeAt(QPointF pixel, const std::optional<WorkPlane>& preferred) const {
    Closest closest(kNodeReach);
    for (int n = 0; n < countOf(pixels_); ++n) {
        if (const double distance = pixelsBetween(pixels_[n], pixel);
            closest.mayTake(distance) && !hiddenNodes_[n]) {
            const bool isPreferred =
                preferred &&
                std::abs(positions_[n][preferred->normal] - preferred->at) * camera_.scale() < 1e-3;
            closest.offer(n, distance,
                          isPreferred ? std::numeric_limits<double>::max() : camera_.nearness(positions_[n]));
        }
    }
    return closest.index();
}

int Picker::memberAt(QPointF pixel) const {
    Closest closest(kMemberReach);
    for (int m = 0; m < countOf(project_.members); ++m) {
        const auto [from, to] = project_.members[m].nodes;
        const QPointF along = pixels_[to] - pixels_[from];
        const double squared = std::max(QPointF::dotProduct(along, along), 1e-12);
        const double share =
            std::clamp(QPointF::dotProduct(pixel - pixels_[from], along) / squared, 0.0, 1.0);
        const double thickness = thicknesses_.empty() ? 0 : thicknesses_[project_.members[m].group];
        const double distance = std::max(
            pixelsBetween(pixels_[from] + share * along, pixel) - thickness * camera_.scale() / 2, 0.0);
        if (closest.mayTake(distance) && !hiddenMembers_[m]) {
            closest.offer(m, distance,
                          camera_.nearness((1 - share) * positions_[from] + share * positions_[to]));
        }
    }
    return closest.index();
}

Hit Picker::hitAt(QPointF pixel) const {
    const int node = nodeAt(pixel);
    return {node, node == kNone ? memberAt(pixel) : kNone};
}

std::optional<BoundHandle> Picker::handleAt(QPointF pixel) const {
    std::vector<BoundHandle> handles;
    Closest closest(kHandleReach);
    for (const ShapeBound& bound : shapeBounds(project_, nodePositions(project_))) {
        const Drive& drive = project_.shape[bound.variable].drives[bound.drive];
        Vec3 along;
        along[drive.axis] = 1;
        // A range that is seen end on cannot be dragged along.
        if (drive.factor == 0 || hiddenNodes_[drive.node] ||
            pixelsBetween(camera_.projectDirection(along), {}) < 0.1) {
            continue;
        }
        for (const bool isMax : {false, true}) {
            const Vec3 at = isMax ? bound.atMax : bound.atMin;
            closest.offer(countOf(handles), pixelsBetween(camera_.project(at), pixel), camera_.nearness(at));
            handles.push_back({bound.variable, bound.drive, isMax, at});
        }
    }
    return closest.index() == kNone ? std::nullopt : std::optional(handles[closest.index()]);
}

Parts Picker::within(const QRectF& box) const {
    Parts parts;
    for (int n = 0; n < countOf(pixels_); ++n) {
        if (box.contains(pixels_[n]) && !hiddenNodes_[n]) {
            parts.nodes.push_back(n);
        }
    }
    for (int m = 0; m < countOf(project_.members); ++m) {
        const auto [from, to] = project_.members[m].nodes;
        if (box.contains(pixels_[from]) && box.contains(pixels_[to]) && !hiddenMembers_[m]) {
            parts.members.push_back(m);
        }
    }
    return parts;
}

} // namespace trussfront
