#pragma once

#include <QStringList>
#include <vector>

#include "core/analysis/envelope.h"
#include "ui/scene/scene.h"

// The numbers behind a picture, before any is turned into pixels.

namespace trussfront {

/// "37%", and never "100%" for a limit that is broken.
QString utilizationText(double utilization);

/// "+120" or "−45", with a true minus sign, which is long enough to be seen.
QString signedText(double value, int digits = 3);

/// "members 7, 12, 3 and 5 more", or "member 7".
QString memberListText(const Project& project, std::span<const int> members, int most);

/// "αcr = 4.25 in case wind". A factor just under 1 or 10 keeps the digits that show it.
QString criticalFactorText(const Project& project, const BucklingMode& mode);

/// "K gap joint at 87%", "outside the range of validity", "not covered" or "designed separately".
QString jointStandingText(const JointCheck& joint);

/// The section's name, the area with its unit, or "removed".
QString sizeText(const Project& project, const Design& design, int group);

/// Whether anything is welded at the node, which may be kNone.
bool hasJointAt(std::span<const JointCheck> joints, int node);

/// The node of an invalid joint, else of the most utilized; kNone where there is no joint.
int worstJoint(std::span<const JointCheck> joints);

/// Whether the scene has forces and displacements to show.
bool isSolved(const Scene& scene);

/// For each member, in one case or as the envelope. The scene must be solved.
std::vector<double> memberForces(const Scene& scene, int loadCase);
std::vector<double> memberUtilizations(const Scene& scene, int loadCase);

/// For each member, the largest force of the other sign than the envelope's; 0 where it does not reverse.
std::vector<double> reversedForces(const Scene& scene);

/// Over one case or, for kNone, over those of a purpose; where none has that purpose, over them all.
Envelope shownEnvelope(const Scene& scene, int loadCase, CasePurpose purpose);

/// "Ry max +142 kN (ULS snow)" and "Ry min −68 kN uplift (ULS wind)". There is one line where the two are the
/// same, without its case if `loadCase` names it, and none where both are 0.
QStringList reactionLines(const Scene& scene, int axis, const Extremes& extremes, int loadCase);

/// Those that are slack in one case or, for the envelope, in every strength case. The scene must be solved.
std::vector<int> slackMembers(const Scene& scene, int loadCase);

/// The forces on nodes in a load case or combination, or in each load case in turn. Without self-weight.
std::vector<Load> nodalLoads(const Project& project, int loadCase);

/// How the nodes are drawn moved.
struct Movement {
    std::vector<Vec3> offsets; ///< For each node; empty where nothing moves.
    QString caption;
    std::span<const int> drivers; ///< The members that drive a buckled shape.
};

Movement movementOf(const Scene& scene, const SceneOptions& options, std::span<const Vec3> positions);

} // namespace trussfront
