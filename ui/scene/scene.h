#pragma once

#include <QRectF>
#include <span>
#include <vector>

#include "core/analysis/analysis.h"
#include "core/analysis/joints.h"
#include "ui/scene/camera.h"
#include "ui/scene/scene_colours.h"

class QPainter;

// Paints a truss on any QPainter: the window, PDF and SVG share it. Sizes are in the painter's units and
// suit a screen's pixels, so scale a printer's painter to about 96 to the inch first.

namespace trussfront {

/// What is painted. It only refers to its parts.
struct Scene {
    const Project& project;
    const Design& design;
    const Analysis* analysis = nullptr; ///< Without one, members are plain or coloured by group.
    std::span<const JointCheck> joints; ///< Of that analysis; empty where they are not checked.
};

enum class Colouring { Utilization, Force, Group, Plain };
enum class MemberLabel { None, Id, Group, Size, Force, Utilization };

struct SceneOptions {
    Colouring colouring = Colouring::Utilization;
    /// Counts the load cases, then the combinations. kNone is the envelope: every case's loads, each member's
    /// worst check and largest force, and the deformed shape of the case that deflects most.
    int loadCase = kNone;

    bool thicknessByArea = true;
    bool nodes = true;
    bool joints = true; ///< Marks each joint with its check, where members are coloured by utilization.
    bool supports = true;
    bool loads = true;
    bool loadLabels = true;
    bool nodeLabels = false;
    MemberLabel memberLabels = MemberLabel::None;
    bool shapeBounds = false;
    bool legend = true;
    bool axes = true;
    /// Draws each member as a shaded solid of its section's shape and size. A bare area is a round bar.
    bool trueSections = false;
    /// Arrows at the supports. The envelope has the greatest and the least along each axis, with their cases.
    bool reactions = false;
    bool depthCue = true; ///< In 3D, members fade with their distance.

    /// A mechanism is always drawn moved, with its loose nodes ringed. Else a mode, else the buckled shape,
    /// else the deformed one.
    bool buckled = false;
    bool deformed = false;
    int mode = kNone; ///< An index into Analysis::modes.
    double phase = 1; ///< From −1 to 1: the share of the movement that is drawn.

    std::span<const int> selectedNodes;
    std::span<const int> selectedMembers;
    int hoveredNode = kNone;
    int hoveredMember = kNone;
    /// Where there are any, the other members are dimmed and go unlabelled, as they are beside a selection.
    std::span<const int> emphasisedMembers;
    /// These are not drawn, and nor is what belongs to them: loads, supports, labels.
    std::span<const int> hiddenNodes;
    std::span<const int> hiddenMembers;
    /// Another frame follows at once, so a large truss is drawn in lines of true width and not in solids.
    bool inMotion = false;

    SceneColours colours = SceneColours::light();
};

/// Paints within the camera's viewport, over what is there: the background is the caller's.
void paintScene(QPainter& painter, const Scene& scene, const Camera& camera, const SceneOptions& options);

/// Fits the camera to what is not hidden, leaving room for its loads, supports, reactions, labels and legend.
void fitCamera(Camera& camera, const Scene& scene, const SceneOptions& options);

/// A fitted camera that faces a 2D truss, or sees a 3D one obliquely.
Camera defaultCamera(const Scene& scene, const QRectF& viewport, const SceneOptions& options);

/// The stretch along which a shape variable can move one node. The painter puts a handle at each end.
struct ShapeBound {
    int variable = kNone;
    int drive = kNone;
    Vec3 atMin;
    Vec3 atMax;
};

std::vector<ShapeBound> shapeBounds(const Project& project, std::span<const Vec3> positions);

} // namespace trussfront
