#pragma once

#include <vector>

#include "core/model/project.h"

namespace trussfront {

/// A right-angled corner, rounded to `radius`.
struct SectionCorner {
    double x = 0;
    double y = 0;
    double radius = 0;
};

/// Closed loops with the material on their left: the outside runs anticlockwise, and a hole clockwise.
using SectionShape = std::vector<std::vector<SectionCorner>>;

SectionShape rodShape(double diameter);
SectionShape roundTubeShape(double diameter, double wall);
SectionShape rectangularTubeShape(double depth, double width, double wall, double outerRadius,
                                  double innerRadius);
SectionShape angleShape(double depth, double width, double wall, double rootRadius, double toeRadius);

/// Two angles back to back, `gap` apart, from the shape of one.
SectionShape doubleAngleShape(const SectionShape& angle, double gap);

/// The dimensions of an I, a channel or a tee. The web lies along the depth.
struct RolledPlates {
    double depth = 0;
    double width = 0;
    double web = 0;
    double flange = 0;
    double fillet = 0;
};

/// The inner face of a channel's flanges.
struct FlangeTaper {
    double slope = 0;
    double measuredAt = 0; ///< How far from the toe the flange has its nominal thickness.
    double toeRadius = 0;
};

SectionShape iShape(const RolledPlates& plates);
SectionShape teeShape(const RolledPlates& plates);
SectionShape channelShape(const RolledPlates& plates, const FlangeTaper& taper = {});

enum class SectionCorners { Sharp, Rounded };

/// A section does not say how its corners are rounded, so this takes typical radii. Empty where the section
/// has no profile or no sizes.
SectionShape typicalShape(const Section& section, SectionCorners corners);

struct ShapeProperties {
    double area = 0;
    double leastRadius = 0; ///< Of gyration, about the minor principal axis.
    double depthRadius = 0; ///< For buckling along the depth, y.
    double widthRadius = 0;
    Vec3 centroid;
};

/// Exact, rounded corners included.
ShapeProperties propertiesOf(const SectionShape& shape);

/// Polygons for a sketch of the section, centred on its bounding box, to be filled by the even-odd rule.
/// Empty where the section has no profile or no sizes.
std::vector<std::vector<Vec3>> sectionOutline(const Section& section);

} // namespace trussfront
