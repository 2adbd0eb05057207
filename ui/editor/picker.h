#pragma once

#include <QPointF>
#include <QRectF>
#include <optional>
#include <vector>

#include "core/model/editing/copying.h"
#include "core/model/editing/work_plane.h"
#include "ui/scene/camera.h"

namespace trussfront {

/// A node or a member, or neither.
struct Hit {
    int node = kNone;
    int member = kNone;

    bool operator==(const Hit&) const = default;
};

/// One end of the range of a shape variable, as it is drawn at one of the nodes that the variable drives.
struct BoundHandle {
    int variable = kNone;
    int drive = kNone;
    bool isMax = false;
    Vec3 at;

    bool operator==(const BoundHandle&) const = default;
};

/// Finds what lies under the pointer, by one pass over the model. It refers to the project and the camera.
class Picker {
public:
    Picker(const Project& project, std::vector<Vec3> positions, const Camera& camera);

    /// These cannot be picked.
    void hide(const Parts& parts);
    /// For each group, in units of length: members that are drawn thick are picked by their sides too.
    void setThicknesses(std::vector<double> thicknesses) { thicknesses_ = std::move(thicknesses); }

    Vec3 position(int node) const { return positions_[node]; }

    /// Of nodes that hide each other, the one on `preferred`, else the one nearest the viewer.
    int nodeAt(QPointF pixel, const std::optional<WorkPlane>& preferred = {}) const;
    int memberAt(QPointF pixel) const;
    /// Nodes come before members.
    Hit hitAt(QPointF pixel) const;
    std::optional<BoundHandle> handleAt(QPointF pixel) const;

    /// The nodes in the box, and the members that lie wholly in it.
    Parts within(const QRectF& box) const;

private:
    const Project& project_;
    const Camera& camera_;
    std::vector<Vec3> positions_;
    std::vector<QPointF> pixels_;
    std::vector<bool> hiddenNodes_;
    std::vector<bool> hiddenMembers_;
    std::vector<double> thicknesses_;
};

double pixelsBetween(QPointF a, QPointF b);

} // namespace trussfront
