#include "core/model/sections/section_shape.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace trussfront {
namespace {

using std::numbers::pi;

/// The integrals of 1, x, y, x², y² and xy over an area.
struct Moments {
    double area = 0;
    double x = 0;
    double y = 0;
    double xx = 0;
    double yy = 0;
    double xy = 0;
};

/// A corner, with the unit vectors along its two edges.
struct Bend {
    Vec3 at;
    Vec3 back;
    Vec3 ahead;
    double radius = 0;
};

Bend bendAt(const std::vector<SectionCorner>& loop, int index) {
    const auto point = [&](int i) {
        const SectionCorner& corner = loop[(i + countOf(loop)) % countOf(loop)];
        return Vec3{corner.x, corner.y};
    };
    const Vec3 back = point(index - 1) - point(index);
    const Vec3 ahead = point(index + 1) - point(index);
    return {point(index), back / norm(back), ahead / norm(ahead), loop[index].radius};
}

/// Adds the signed triangle between the origin and an edge.
void addEdge(Moments& sum, const SectionCorner& a, const SectionCorner& b) {
    const double twice = a.x * b.y - b.x * a.y;
    sum.area += twice / 2;
    sum.x += twice * (a.x + b.x) / 6;
    sum.y += twice * (a.y + b.y) / 6;
    sum.xx += twice * (a.x * a.x + a.x * b.x + b.x * b.x) / 12;
    sum.yy += twice * (a.y * a.y + a.y * b.y + b.y * b.y) / 12;
    sum.xy += twice * (2 * a.x * a.y + a.x * b.y + b.x * a.y + 2 * b.x * b.y) / 24;
}

/// Takes away the spandrel between a convex corner and its arc, or adds that of a concave one.
void addRounding(Moments& sum, const Bend& bend) {
    const double sign = cross(bend.back, bend.ahead).z;
    const double r = bend.radius;
    const double area = sign * (1 - pi / 4) * r * r;
    const double first = sign * (5.0 / 6 - pi / 4) * r * r * r;
    const double second = sign * (1 - 5 * pi / 16) * r * r * r * r;
    const double product = sign * (19.0 / 24 - pi / 4) * r * r * r * r;
    const Vec3 at = bend.at;
    const Vec3 inward = bend.back + bend.ahead; // ±1 in x and in y, as the edges lie along the axes.
    sum.area += area;
    sum.x += area * at.x + first * inward.x;
    sum.y += area * at.y + first * inward.y;
    sum.xx += area * at.x * at.x + 2 * first * at.x * inward.x + second;
    sum.yy += area * at.y * at.y + 2 * first * at.y * inward.y + second;
    sum.xy +=
        area * at.x * at.y + first * (at.x * inward.y + at.y * inward.x) + product * inward.x * inward.y;
}

std::vector<SectionCorner> roundedRectangle(double depth, double width, double radius) {
    const double x = width / 2;
    const double y = depth / 2;
    return {{-x, -y, radius}, {x, -y, radius}, {x, y, radius}, {-x, y, radius}};
}

/// The loop with each rounded corner, of whatever angle, drawn as short straight edges.
std::vector<SectionCorner> withArcsDrawn(const std::vector<SectionCorner>& loop) {
    constexpr int kArcSteps = 16;
    std::vector<SectionCorner> drawn;
    for (int i = 0; i < countOf(loop); ++i) {
        const Bend bend = bendAt(loop, i);
        if (bend.radius == 0) {
            drawn.push_back(loop[i]);
            continue;
        }
        const double opening = std::acos(dot(bend.back, bend.ahead));
        const Vec3 start = bend.at + bend.radius / std::tan(opening / 2) * bend.back;
        const Vec3 inward = (bend.ahead - std::cos(opening) * bend.back) / std::sin(opening);
        for (int step = 0; step <= kArcSteps; ++step) {
            const double turn = (pi - opening) * step / kArcSteps;
            const Vec3 point =
                start + bend.radius * ((1 - std::cos(turn)) * inward - std::sin(turn) * bend.back);
            drawn.push_back({point.x, point.y});
        }
    }
    return drawn;
}

} // namespace

SectionShape rodShape(double diameter) {
    return {roundedRectangle(diameter, diameter, diameter / 2)};
}

SectionShape roundTubeShape(double diameter, double wall) {
    return rectangularTubeShape(diameter, diameter, wall, diameter / 2, diameter / 2 - wall);
}

SectionShape rectangularTubeShape(double depth, double width, double wall, double outerRadius,
                                  double innerRadius) {
    std::vector<SectionCorner> hole = roundedRectangle(depth - 2 * wall, width - 2 * wall, innerRadius);
    std::ranges::reverse(hole);
    return {roundedRectangle(depth, width, outerRadius), hole};
}

SectionShape angleShape(double depth, double width, double wall, double rootRadius, double toeRadius) {
    const double x = -width / 2;
    const double y = -depth / 2;
    return {{{x, y},
             {-x, y},
             {-x, y + wall, toeRadius},
             {x + wall, y + wall, rootRadius},
             {x + wall, -y, toeRadius},
             {x, -y}}};
}

SectionShape doubleAngleShape(const SectionShape& angle, double gap) {
    std::vector<SectionCorner> right = angle.front();
    const double back = std::ranges::min(right, {}, &SectionCorner::x).x;
    std::vector<SectionCorner> left;
    for (SectionCorner& corner : right) {
        corner.x += gap / 2 - back;
        left.insert(left.begin(), {-corner.x, corner.y, corner.radius});
    }
    return {right, left};
}

SectionShape iShape(const RolledPlates& plates) {
    const double x = plates.width / 2;
    const double y = plates.depth / 2;
    const double web = plates.web / 2;
    const double inner = y - plates.flange;
    const double r = plates.fillet;
    return {{{-x, -y},
             {x, -y},
             {x, -inner},
             {web, -inner, r},
             {web, inner, r},
             {x, inner},
             {x, y},
             {-x, y},
             {-x, inner},
             {-web, inner, r},
             {-web, -inner, r},
             {-x, -inner}}};
}

SectionShape teeShape(const RolledPlates& plates) {
    const double x = plates.width / 2;
    const double y = plates.depth / 2;
    const double web = plates.web / 2;
    const double inner = -y + plates.flange;
    const double r = plates.fillet;
    return {
        {{-x, -y}, {x, -y}, {x, inner}, {web, inner, r}, {web, y}, {-web, y}, {-web, inner, r}, {-x, inner}}};
}

SectionShape channelShape(const RolledPlates& plates, const FlangeTaper& taper) {
    const double x = plates.width / 2;
    const double y = plates.depth / 2;
    const double web = plates.web - x;
    const double toe = y - plates.flange + taper.slope * taper.measuredAt;
    const double root = toe - taper.slope * (plates.width - plates.web);
    return {withArcsDrawn({{-x, -y},
                           {x, -y},
                           {x, -toe, taper.toeRadius},
                           {web, -root, plates.fillet},
                           {web, root, plates.fillet},
                           {x, toe, taper.toeRadius},
                           {x, y},
                           {-x, y}})};
}

SectionShape typicalShape(const Section& section, SectionCorners corners) {
    const double depth = section.depth;
    const double width = section.width > 0 ? section.width : depth;
    const double wall = section.wall;
    const double narrow = std::min(depth, width);
    if (section.profile == Profile::Rod && depth > 0) {
        return rodShape(depth);
    }
    if (wall <= 0 || 2 * wall >= narrow) {
        return {};
    }
    const bool isRounded = corners == SectionCorners::Rounded;
    const double radius = isRounded ? wall : 0;
    const RolledPlates plates{depth, width, wall, section.flange > 0 ? section.flange : wall,
                              isRounded ? section.fillet : 0};
    switch (section.profile) {
    case Profile::RoundTube:
        return roundTubeShape(depth, wall);
    case Profile::RectangularTube:
        return rectangularTubeShape(depth, width, wall, std::min(1.5 * radius, narrow / 2),
                                    std::min(radius, narrow / 2 - wall));
    case Profile::Angle:
        return angleShape(depth, width, wall, radius / 2, radius / 2);
    case Profile::DoubleAngle:
        return doubleAngleShape(angleShape(depth, (width - section.gap) / 2, wall, radius / 2, radius / 2),
                                section.gap);
    case Profile::I:
        return iShape(plates);
    case Profile::Channel:
        return channelShape(plates);
    case Profile::Tee:
        return teeShape(plates);
    default:
        return {};
    }
}

ShapeProperties propertiesOf(const SectionShape& shape) {
    Moments sum;
    for (const auto& loop : shape) {
        for (int i = 0; i < countOf(loop); ++i) {
            addEdge(sum, loop[i], loop[(i + 1) % countOf(loop)]);
            addRounding(sum, bendAt(loop, i));
        }
    }
    const double xx = sum.xx - sum.x * sum.x / sum.area;
    const double yy = sum.yy - sum.y * sum.y / sum.area;
    const double xy = sum.xy - sum.x * sum.y / sum.area;
    const double least = (xx + yy) / 2 - std::hypot((xx - yy) / 2, xy);
    return {sum.area, std::sqrt(least / sum.area), std::sqrt(yy / sum.area), std::sqrt(xx / sum.area),
            Vec3{sum.x, sum.y} / sum.area};
}

std::vector<std::vector<Vec3>> sectionOutline(const Section& section) {
    std::vector<std::vector<Vec3>> polygons;
    for (const auto& loop : typicalShape(section, SectionCorners::Rounded)) {
        std::vector<Vec3>& polygon = polygons.emplace_back();
        for (const SectionCorner& corner : withArcsDrawn(loop)) {
            polygon.push_back({corner.x, corner.y});
        }
    }
    return polygons;
}

} // namespace trussfront
