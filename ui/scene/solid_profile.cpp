#include "ui/scene/solid_profile.h"

#include <algorithm>
#include <numbers>

#include "core/model/sections/open_section.h"
#include "core/model/sections/section_shape.h"

namespace trussfront {
namespace {

using ProfileLoop = std::vector<Vec3>;

double widthOrDepth(const Section& section) {
    return section.width > 0 ? section.width : section.depth;
}

bool hasDrawableSizes(const Section& section) {
    if (section.profile == Profile::Rod) {
        return section.depth > 0;
    }
    const bool isPair = section.profile == Profile::DoubleAngle;
    return section.profile != Profile::Unknown && section.wall > 0 && 2 * section.flange < section.depth &&
           2 * section.wall < std::min(section.depth, widthOrDepth(section)) &&
           (!isPair || outstandingLeg(section) > section.wall);
}

/// Its corners are a multiple of four, so that it is as wide and as deep as the circle.
ProfileLoop facetedCircle(double diameter, double scale) {
    constexpr double kPixelsPerFacet = 3;
    const int facets = 4 * static_cast<int>(std::clamp(diameter * scale / kPixelsPerFacet, 2.0, 8.0));
    ProfileLoop loop(facets);
    for (int i = 0; i < facets; ++i) {
        const double angle = 2 * std::numbers::pi * i / facets;
        loop[i] = diameter / 2 * Vec3{std::cos(angle), std::sin(angle)};
    }
    return loop;
}

ProfileLoop plainBox(double width, double depth) {
    const double x = width / 2;
    const double y = depth / 2;
    return {{-x, -y}, {x, -y}, {x, y}, {-x, y}};
}

/// The bevels stand for a tube's rounded corners, and catch the light as they do.
ProfileLoop bevelledBox(double width, double depth, double bevel) {
    const double x = width / 2;
    const double y = depth / 2;
    return {{bevel - x, -y}, {x - bevel, -y}, {x, bevel - y},  {x, y - bevel},
            {x - bevel, y},  {bevel - x, y},  {-x, y - bevel}, {-x, bevel - y}};
}

SolidProfile openProfile(const Section& section) {
    // Fillets would cost more facets than all the rest.
    const SectionShape shape = typicalShape(section, SectionCorners::Sharp);
    const Vec3 centroid = propertiesOf(shape).centroid;
    SolidProfile profile;
    for (const std::vector<SectionCorner>& corners : shape) {
        std::ranges::transform(corners, std::back_inserter(profile.outlines.emplace_back()),
                               [&](const SectionCorner& at) {
                                   return Vec3{at.x, at.y} - centroid;
                               });
    }
    if (section.profile == Profile::I) {
        profile.seat = plainBox(widthOrDepth(section), section.depth);
    }
    return profile;
}

SolidProfile closedProfile(const ProfileLoop& outline, ProfileLoop bore = {}) {
    return {.outlines = {outline}, .bore = std::move(bore), .seat = outline};
}

SolidProfile uprightProfile(const Section& section, double scale) {
    const double depth = section.depth;
    const double wall = section.wall;
    switch (section.profile) {
    case Profile::Rod:
        return closedProfile(facetedCircle(depth, scale));
    case Profile::RoundTube:
        return closedProfile(facetedCircle(depth, scale), facetedCircle(depth - 2 * wall, scale));
    case Profile::RectangularTube:
        return closedProfile(bevelledBox(widthOrDepth(section), depth, wall),
                             plainBox(widthOrDepth(section) - 2 * wall, depth - 2 * wall));
    default:
        return openProfile(section);
    }
}

void exchangeAxes(ProfileLoop& loop) {
    for (Vec3& corner : loop) {
        std::swap(corner.x, corner.y);
    }
    std::ranges::reverse(loop); // The exchange is a reflection.
}

SolidProfile profileOfGroup(const Project& project, const Design& design, int group, double scale) {
    const Section* section = sectionOf(project, design, group);
    SolidProfile profile;
    if (section == nullptr || !hasDrawableSizes(*section)) {
        profile = closedProfile(facetedCircle(2 * std::sqrt(design.areas[group] / std::numbers::pi), scale));
        profile.isBareArea = true;
    } else {
        profile = uprightProfile(*section, scale);
    }
    if (project.groups[group].turned) {
        std::ranges::for_each(profile.outlines, exchangeAxes);
        exchangeAxes(profile.bore);
        exchangeAxes(profile.seat);
    }
    double low = 0;
    double high = 0;
    for (const ProfileLoop& outline : profile.outlines) {
        for (const Vec3 corner : outline) {
            profile.reach = std::max(profile.reach, norm(corner));
            low = std::min(low, corner.y);
            high = std::max(high, corner.y);
        }
    }
    profile.thickness = high - low;
    return profile;
}

} // namespace

std::vector<SolidProfile> solidProfiles(const Project& project, const Design& design, double scale) {
    std::vector<SolidProfile> profiles(project.groups.size());
    for (int g = 0; g < countOf(profiles); ++g) {
        if (design.areas[g] > 0) {
            profiles[g] = profileOfGroup(project, design, g, scale);
        }
    }
    return profiles;
}

} // namespace trussfront
