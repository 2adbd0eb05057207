#include "ui/scene/solid_order.h"

#include <algorithm>
#include <numeric>

namespace trussfront {
namespace {

/// Each round halves the pieces that are in a ring. A ring that outlasts them is a joint's width across.
constexpr int kCuttingRounds = 4;

struct AxisSegment {
    Vec3 start;
    Vec3 end;
};

/// The shortest vector from a point of `a` to one of `b`.
Vec3 gapBetween(const AxisSegment& a, const AxisSegment& b) {
    const Vec3 u = a.end - a.start;
    const Vec3 v = b.end - b.start;
    const Vec3 w = b.start - a.start;
    const auto shareOf = [](double part, double whole) {
        return whole > 0 ? std::clamp(part / whole, 0.0, 1.0) : 0;
    };
    const double first =
        shareOf(dot(w, u) * dot(v, v) - dot(w, v) * dot(u, v), dot(u, u) * dot(v, v) - dot(u, v) * dot(u, v));
    const double alongB = shareOf(dot(first * u - w, v), dot(v, v));
    const double alongA = shareOf(dot(w + alongB * v, u), dot(u, u));
    return w + alongB * v - alongA * u;
}

struct SeenPiece {
    SolidPiece piece;
    AxisSegment inSpace;
    AxisSegment onScreen;
    double radius = 0; ///< In pixels.
    QRectF box;
    double nearness = 0;
    double frontReach = 0; ///< How far its profile stands out towards the viewer.
    bool needsCutting = false;
};

SeenPiece seenPiece(const MemberSolid& solid, SolidPiece piece, const Camera& camera) {
    SeenPiece seen{piece, {solid.pointAt(piece.from), solid.pointAt(piece.to)}};
    const QPointF start = camera.project(seen.inSpace.start);
    const QPointF end = camera.project(seen.inSpace.end);
    seen.onScreen = {{start.x(), start.y()}, {end.x(), end.y()}};
    const double radius = seen.radius = solid.profile->reach * camera.scale();
    seen.box = QRectF(start, end).normalized().adjusted(-radius, -radius, radius, radius);
    seen.nearness = camera.nearness(0.5 * (seen.inSpace.start + seen.inSpace.end));
    for (const std::vector<Vec3>& outline : solid.profile->outlines) {
        for (const Vec3 corner : outline) {
            seen.frontReach = std::max(seen.frontReach, dot(solid.offsetOf(corner), camera.towardViewer()));
        }
    }
    return seen;
}

/// The normal, from `a` to `b`, of a plane that parts two members at their common node.
Vec3 partingAtNode(const SolidEnd& a, const SolidEnd& b) {
    const double cosine = dot(a.inward, b.inward);
    if (a.host == kNone && b.host != kNone) {
        return b.inward - cosine * a.inward;
    }
    if (b.host == kNone && a.host != kNone) {
        return cosine * b.inward - a.inward;
    }
    return b.inward - a.inward;
}

/// The same for any two pieces; about zero where their axes cross.
Vec3 partingOf(std::span<const MemberSolid> solids, const SeenPiece& a, const SeenPiece& b) {
    const auto reachesEnd = [](const SolidPiece& piece, int end) {
        return end == 0 ? piece.from == 0 : piece.to == 1;
    };
    for (const int endOfA : {0, 1}) {
        for (const int endOfB : {0, 1}) {
            const SolidEnd& first = solids[a.piece.solid].ends[endOfA];
            const SolidEnd& second = solids[b.piece.solid].ends[endOfB];
            if (first.node == second.node && reachesEnd(a.piece, endOfA) && reachesEnd(b.piece, endOfB)) {
                return partingAtNode(first, second);
            }
        }
    }
    return gapBetween(a.inSpace, b.inSpace) / solids[a.piece.solid].length;
}

bool liesBehind(std::span<const MemberSolid> solids, const SeenPiece& a, const SeenPiece& b, Vec3 toViewer) {
    constexpr double kLevel = 1e-7;
    if (const double facing = dot(partingOf(solids, a, b), toViewer); std::abs(facing) > kLevel) {
        return facing > 0;
    }
    // Side by side, as all members of a plane truss are, the one that stands out farther is in front.
    return std::pair(a.frontReach, a.piece.solid) < std::pair(b.frontReach, b.piece.solid);
}

/// Whether two members pass through each other and are seen nearly in line, as cross braces are from the
/// side. Each is then in front for half of the way.
bool changePlaces(const MemberSolid& a, const MemberSolid& b, const SeenPiece& ofA, const SeenPiece& ofB,
                  Vec3 toViewer) {
    constexpr double kNearlyInLine = 0.3; // The sine of the angle between them on the screen.
    const Vec3 u = ofA.onScreen.end - ofA.onScreen.start;
    const Vec3 v = ofB.onScreen.end - ofB.onScreen.start;
    const auto isEndOfB = [&](const SolidEnd& end) {
        return end.node == b.ends[0].node || end.node == b.ends[1].node;
    };
    return norm(cross(u, v)) < kNearlyInLine * norm(u) * norm(v) && std::ranges::none_of(a.ends, isEndOfB) &&
           (dot(a.axis(), toViewer) != 0 || dot(b.axis(), toViewer) != 0) &&
           norm(gapBetween(ofA.inSpace, ofB.inSpace)) < a.profile->reach + b.profile->reach;
}

/// For each piece, those that it covers. It sweeps from left to right, and sorts the pieces for that.
std::vector<std::vector<int>> coveredPieces(std::span<const MemberSolid> solids, std::vector<SeenPiece>& seen,
                                            Vec3 toViewer) {
    std::ranges::stable_sort(seen, {}, [](const SeenPiece& piece) { return piece.box.left(); });
    std::vector<std::vector<int>> covered(seen.size());
    for (int i = 0; i < countOf(seen); ++i) {
        SeenPiece& a = seen[i];
        for (int j = i + 1; j < countOf(seen) && seen[j].box.left() < a.box.right(); ++j) {
            SeenPiece& b = seen[j];
            if (b.box.top() > a.box.bottom() || a.box.top() > b.box.bottom() ||
                a.piece.solid == b.piece.solid ||
                norm(gapBetween(a.onScreen, b.onScreen)) > a.radius + b.radius) {
                continue;
            }
            const bool areTangled =
                changePlaces(solids[a.piece.solid], solids[b.piece.solid], a, b, toViewer);
            if (areTangled) {
                a.needsCutting = b.needsCutting = true;
            }
            if (areTangled ? a.nearness < b.nearness : liesBehind(solids, a, b, toViewer)) {
                covered[j].push_back(i);
            } else {
                covered[i].push_back(j);
            }
        }
    }
    return covered;
}

/// Depth first, so that only a relation that closes a ring is broken. Its two pieces then need cutting.
std::vector<int> sortedByCover(std::span<SeenPiece> seen, const std::vector<std::vector<int>>& covered) {
    enum class Visit { NotYet, Open, Done };
    std::vector<int> farthestFirst(seen.size());
    std::iota(farthestFirst.begin(), farthestFirst.end(), 0);
    std::ranges::stable_sort(farthestFirst, {}, [&](int piece) { return seen[piece].nearness; });

    std::vector<int> sorted;
    std::vector<Visit> visits(seen.size(), Visit::NotYet);
    std::vector<std::size_t> followed(seen.size());
    std::vector<int> path;
    for (const int root : farthestFirst) {
        if (visits[root] == Visit::NotYet) {
            path.push_back(root);
        }
        while (!path.empty()) {
            const int piece = path.back();
            visits[piece] = Visit::Open;
            if (followed[piece] == covered[piece].size()) {
                visits[piece] = Visit::Done;
                sorted.push_back(piece);
                path.pop_back();
                continue;
            }
            const int behind = covered[piece][followed[piece]++];
            if (visits[behind] == Visit::NotYet) {
                path.push_back(behind);
            } else if (visits[behind] == Visit::Open) {
                seen[piece].needsCutting = seen[behind].needsCutting = true;
            }
        }
    }
    return sorted;
}

} // namespace

std::vector<SolidPiece> paintingOrder(std::span<const MemberSolid> solids, const Camera& camera) {
    std::vector<SeenPiece> seen(solids.size());
    for (int s = 0; s < countOf(solids); ++s) {
        seen[s] = seenPiece(solids[s], {s}, camera);
    }
    std::vector<int> sorted;
    for (int round = 0;; ++round) {
        const std::vector<std::vector<int>> covered = coveredPieces(solids, seen, camera.towardViewer());
        sorted = sortedByCover(seen, covered);
        if (round == kCuttingRounds || std::ranges::none_of(seen, &SeenPiece::needsCutting)) {
            break;
        }
        for (int i = 0; i < countOf(sorted); ++i) {
            if (seen[i].needsCutting) {
                const auto [solid, from, to] = seen[i].piece;
                seen[i] = seenPiece(solids[solid], {solid, from, (from + to) / 2}, camera);
                seen.push_back(seenPiece(solids[solid], {solid, (from + to) / 2, to}, camera));
            }
        }
    }
    std::vector<SolidPiece> pieces(seen.size());
    std::ranges::transform(sorted, pieces.begin(), [&](int index) { return seen[index].piece; });
    return pieces;
}

} // namespace trussfront
