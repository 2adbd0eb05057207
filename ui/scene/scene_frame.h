#pragma once

#include <QLineF>
#include <QPen>
#include <QStringList>
#include <vector>

#include "ui/scene/label_placer.h"
#include "ui/scene/scene.h"
#include "ui/scene/scene_values.h"
#include "ui/scene/solid_profile.h"

// What the layers of one picture share, and the layers themselves.

namespace trussfront {

struct SceneFrame {
    SceneFrame(const Scene& shown, const Camera& seenBy, const SceneOptions& wanted);

    QLineF lineOf(int member) const;
    bool isRemoved(int member) const;
    bool isSlack(int member) const;
    /// Whether it is neither hidden nor out of the viewport.
    bool showsNode(int node) const;
    bool isDimmed(int member) const { return !litMembers.empty() && !litMembers[member]; }
    bool isNodeDimmed(int node) const { return !litNodes.empty() && !litNodes[node]; }
    /// In space the loads would be as much in the way of a selection as the other members are.
    bool dimsLoads() const { return !litMembers.empty() && project.dimensions == 3; }
    /// How far the member's colour goes towards the background's, by dimming and by distance.
    double fadeOf(int member) const;
    /// In pixels.
    double widthOf(int member) const { return groupWidths[project.members[member].group]; }
    double supportSize() const { return (4 + 9 * detail) * std::max(roominess, 0.6); }
    /// The height of the strip along the bottom that holds the axes, the legend and its notes.
    double legendHeight() const;
    bool marksJoints() const;
    bool marksRestraints() const;
    bool marksReversals() const;

    const Scene& scene;
    const Project& project;
    const Camera& camera;
    SceneOptions options; ///< As wanted, less what the scene cannot show.

    std::vector<Vec3> positions; ///< Undeformed.
    Movement movement;
    std::vector<Vec3> moved;
    std::vector<QPointF> points; ///< Where the nodes are drawn.

    std::vector<bool> hiddenNodes;
    std::vector<bool> hiddenMembers;
    std::vector<bool> litMembers;       ///< Selected or emphasised; empty where nothing is dimmed.
    std::vector<bool> litNodes;         ///< Their ends, and the selected nodes.
    std::vector<int> members;           ///< Those that can be seen, the farthest first.
    std::vector<double> farness;        ///< Of each node, from −1 to 1; empty without a depth cue.
    std::vector<SolidProfile> profiles; ///< Empty unless the sections are at true size.
    std::vector<double> groupWidths;
    bool drawsSolids = false;
    /// A large truss in motion goes without smoothed edges and rims, which take most of a frame's time.
    bool isHasty = false;

    std::vector<double> forces;    ///< Empty unless the scene is solved.
    std::vector<double> reversals; ///< Empty unless the envelope of the forces is drawn or written.
    std::vector<double> utilizations;
    std::vector<int> slack; ///< In rising order.
    double largestForce = 0;
    /// From 0.2 to 1: lines and symbols shrink where members are short on the screen.
    double detail = 1;
    /// From 0.3 to 1: arrows and bands shrink in a small viewport, to leave room for the truss.
    double roominess = 1;
};

/// In pixels. A thinner line would all but vanish.
inline constexpr double kThinnestLine = 0.8;
/// The opacity of symbols that belong to what is dimmed.
inline constexpr double kDimmedOpacity = 0.3;

/// `fallback` is for a vector that is too short to have a direction.
QPointF unitOr(QPointF vector, QPointF fallback);

/// Whether the line's bounding box comes within `distance` of the area.
bool comesWithin(const QLineF& line, double distance, const QRectF& area);

/// For each node, the sum of the directions in which its members leave it on the screen.
std::vector<QPointF> memberPulls(const SceneFrame& frame);

/// The room that a mark takes. Its anchor moves as the truss is scaled, and its size stays.
struct Footprint {
    QPointF anchor;
    QRectF box;           ///< From the anchor.
    bool isLabel = false; ///< It can do without, in a small viewport.
};

/// A square about a point at `offset` from the anchor.
Footprint footprintAt(QPointF anchor, QPointF offset, double radius);
/// That of a label which LabelPlacer::place() puts beyond that point.
Footprint labelFootprint(QPointF anchor, QPointF offset, QPointF direction, const QString& text);
/// Generous, as there is no painter to measure with while the camera is fitted.
QSizeF estimatedSize(const QStringList& lines);

QPen slackPen(const SceneColours& colours);
/// Before any fading.
QColor memberColour(const SceneFrame& frame, int member);
void paintUndeformed(QPainter& painter, const SceneFrame& frame);
void paintMembers(QPainter& painter, const SceneFrame& frame);
void paintSolids(QPainter& painter, const SceneFrame& frame, std::span<const int> members);
/// A band under each member that drives the buckled shape, and its key and ids.
void paintDrivers(QPainter& painter, const SceneFrame& frame);
void paintDriverLabels(QPainter& painter, const SceneFrame& frame, LabelPlacer& labels);
/// Returns a note for the legend, where not every member has a label.
QString paintMemberLabels(const SceneFrame& frame, LabelPlacer& labels);

void paintSupports(QPainter& painter, const SceneFrame& frame, LabelPlacer& labels);
void paintShapeBounds(QPainter& painter, const SceneFrame& frame);
void paintNodes(QPainter& painter, const SceneFrame& frame);
void paintNodeLabels(const SceneFrame& frame, LabelPlacer& labels);
void paintJoints(QPainter& painter, const SceneFrame& frame, LabelPlacer& labels);
/// Lists the kinds of joint, restraint and member that the scene marks, against the right of `box`.
void paintNodeLegend(QPainter& painter, const SceneFrame& frame, const QRectF& box);

/// Returns a note for the legend, where not every reaction has a label.
QString paintReactions(QPainter& painter, const SceneFrame& frame, LabelPlacer& labels);
void addReactionFootprints(const SceneFrame& frame, std::vector<Footprint>& footprints);

void paintLoads(QPainter& painter, const SceneFrame& frame, LabelPlacer& labels);
void addLoadFootprints(const SceneFrame& frame, std::vector<Footprint>& footprints);
/// The shading lies under the members, and the arrows of line loads and pressures over them.
void paintLoadedPanels(QPainter& painter, const SceneFrame& frame);
void paintSpreadLoads(QPainter& painter, const SceneFrame& frame, LabelPlacer& labels);
void addSpreadLoadFootprints(const SceneFrame& frame, std::vector<Footprint>& footprints);
void paintArrow(QPainter& painter, QPointF tail, QPointF tip, const QColor& colour, double width);

/// Says how the truss is drawn moved, in the top right corner.
void paintMovementCaption(const SceneFrame& frame, LabelPlacer& labels);
/// `notes` say what the layers left out; those that are empty are skipped.
void paintLegend(QPainter& painter, const SceneFrame& frame, QStringList notes);
void paintAxes(QPainter& painter, const SceneFrame& frame);

} // namespace trussfront
