#include "ui/scene/member_solids.h"

#include <algorithm>

#include "core/model/editing/point_index.h"

namespace trussfront {
namespace {

/// A cut at a shallow angle is long. Beyond this share of the length the two cuts of a member could meet.
constexpr double kLongestCut = 0.4;

/// A model does not say how a member of a space truss is rolled about its axis. Its depth is taken to stand
/// in a vertical plane, as a beam's does, or along x in a post. The heel of an angle and the flange of a tee
/// face away from the middle of the truss.
void orientSolid(MemberSolid& solid, int dimensions, Vec3 middleOfTruss) {
    constexpr double kPostSine = 0.9; // Steeper than 64°, as the legs of a tower are.
    const Vec3 axis = solid.axis();
    if (dimensions == 2) {
        solid.across = {0, 0, 1};
    } else {
        const Vec3 across = cross(axis, std::abs(axis.z) > kPostSine ? Vec3{1, 0, 0} : Vec3{0, 0, 1});
        solid.across = across / norm(across);
    }
    solid.inPlane = cross(solid.across, axis);
    const Vec3 inward = middleOfTruss - solid.pointAt(0.5);
    for (Vec3* direction : {&solid.across, &solid.inPlane}) {
        if (dot(*direction, inward) < 0) {
            *direction = -1 * *direction;
        }
    }
}

struct EndAtNode {
    int solid = kNone;
    SolidEnd* end = nullptr;
};

void cutEndsAtNode(const Project& project, std::span<const MemberSolid> solids,
                   std::span<const EndAtNode> ends) {
    const auto groupOf = [&](const EndAtNode& at) { return project.members[solids[at.solid].member].group; };
    const auto isChord = [&](const EndAtNode& at) {
        return project.groups[groupOf(at)].role == GroupRole::Chord;
    };
    const EndAtNode& host = *std::ranges::max_element(ends, {}, [&](const EndAtNode& at) {
        return std::pair(isChord(at), solids[at.solid].profile->reach);
    });
    const auto cosineToHost = [&](const EndAtNode& at) { return dot(at.end->inward, host.end->inward); };
    const EndAtNode& opposite = *std::ranges::min_element(ends, {}, cosineToHost);

    // Any member continues the host round a gentle bend, and one of its own group round a corner too.
    constexpr double kBendCosine = -0.3;
    constexpr double kCornerCosine = 0.1;
    const bool continues =
        cosineToHost(opposite) < (groupOf(opposite) == groupOf(host) ? kCornerCosine : kBendCosine);
    if (continues) {
        host.end->mitre = opposite.end->mitre = host.end->inward - opposite.end->inward;
    }
    for (const EndAtNode& at : ends) {
        if (&at == &host || (continues && &at == &opposite)) {
            continue;
        }
        const bool leansAway = continues && dot(at.end->inward, opposite.end->inward) > cosineToHost(at);
        at.end->host = leansAway ? opposite.solid : host.solid;
        if (!continues) {
            host.end->overrun = std::max(host.end->overrun, solids[at.solid].profile->thickness / 2);
        }
    }
}

/// Where a line from `offset` along `direction` leaves the host's seat, whose axis passes through the origin.
double exitFromSeat(const MemberSolid& host, Vec3 offset, Vec3 direction, double farthest) {
    const std::vector<Vec3>& seat = host.profile->seat;
    double exit = seat.empty() ? 0 : farthest;
    for (std::size_t i = 0; i < seat.size(); ++i) {
        const Vec3 edge = seat[(i + 1) % seat.size()] - seat[i];
        const Vec3 normal = host.offsetOf({edge.y, -edge.x});
        if (const double rate = dot(normal, direction); rate > 1e-6 * norm(edge)) {
            exit = std::min(exit, dot(normal, host.offsetOf(seat[i]) - offset) / rate);
        }
    }
    return std::max(exit, 0.0);
}

} // namespace

std::vector<MemberSolid> memberSolids(const Project& project, std::span<const int> members,
                                      std::span<const Vec3> positions,
                                      std::span<const SolidProfile> profiles) {
    const Vec3 middle = extentOf(positions).centre();
    std::vector<MemberSolid> solids;
    for (const int m : members) {
        const auto [from, to] = project.members[m].nodes;
        const SolidProfile& profile = profiles[project.members[m].group];
        const double length = norm(positions[to] - positions[from]);
        if (length > 0 && !profile.outlines.empty()) {
            const Vec3 axis = (positions[to] - positions[from]) / length;
            solids.push_back(
                {m, &profile, {{{from, positions[from], axis}, {to, positions[to], -1 * axis}}}, length});
            orientSolid(solids.back(), project.dimensions, middle);
        }
    }
    std::vector<std::vector<EndAtNode>> endsAt(positions.size());
    for (int s = 0; s < countOf(solids); ++s) {
        for (SolidEnd& end : solids[s].ends) {
            endsAt[end.node].push_back({s, &end});
        }
    }
    for (const std::vector<EndAtNode>& ends : endsAt) {
        if (ends.size() > 1) {
            cutEndsAtNode(project, solids, ends);
        }
    }
    return solids;
}

double setbackOf(std::span<const MemberSolid> solids, const MemberSolid& solid, int end, Vec3 offset) {
    const SolidEnd& cut = solid.ends[end];
    const double farthest = kLongestCut * solid.length;
    if (cut.host != kNone) {
        return exitFromSeat(solids[cut.host], offset, cut.inward, farthest);
    }
    if (cut.mitre != Vec3{}) {
        return std::min(-dot(offset, cut.mitre) / dot(cut.inward, cut.mitre), farthest);
    }
    return -cut.overrun;
}

} // namespace trussfront
