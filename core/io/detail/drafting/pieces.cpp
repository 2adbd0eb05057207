#include "core/io/detail/drafting/pieces.h"

#include <fmt/format.h>
#include <algorithm>
#include <cmath>
#include <map>
#include <tuple>

#include "core/analysis/geometry.h"

namespace trussfront {
namespace {

/// Follows the chords through the nodes at which they need no cut.
class ChordRuns {
public:
    ChordRuns(const Project& project, const Design& design, const Geometry& geometry)
        : project_(project), geometry_(geometry), chordsAt_(project.nodes.size()) {
        for (int m = 0; m < countOf(project.members); ++m) {
            const Member& member = project.members[m];
            if (project.groups[member.group].role == GroupRole::Chord && design.areas[member.group] > 0) {
                chordsAt_[member.nodes[0]].push_back(m);
                chordsAt_[member.nodes[1]].push_back(m);
            }
        }
    }

    /// From `member` on through `node`, as far as the piece goes.
    std::vector<int> beyond(int member, int node) const {
        std::vector<int> run;
        for (int next = following(member, node); next != kNone && next != member;
             next = following(next, node)) {
            run.push_back(next);
            node = otherEnd(next, node);
        }
        return run;
    }

private:
    int otherEnd(int member, int node) const {
        const auto [from, to] = project_.members[member].nodes;
        return from == node ? to : from;
    }

    Vec3 leaving(int member, int node) const {
        return (project_.members[member].nodes[0] == node ? 1.0 : -1.0) * geometry_.directions[member];
    }

    /// Where chords cross, only one could run on, and the model does not say which.
    int following(int member, int node) const {
        constexpr double kStraight = 1e-4; // Radians: the rounding of typed coordinates.
        const std::vector<int>& chords = chordsAt_[node];
        if (chords.size() != 2 || std::ranges::count(chords, member) == 0) {
            return kNone;
        }
        const int next = chords[0] == member ? chords[1] : chords[0];
        const bool runsOn = project_.members[next].group == project_.members[member].group &&
                            norm(leaving(member, node) + leaving(next, node)) < kStraight;
        return runsOn ? next : kNone;
    }

    const Project& project_;
    const Geometry& geometry_;
    std::vector<std::vector<int>> chordsAt_;
};

/// Only a brace in a joint that has been laid out has a known cut.
std::string endCutAt(const JointCheck& joint, int member) {
    const auto brace = std::ranges::find(joint.braces, member, &JointMember::member);
    if (joint.coverage != JointCoverage::Covered || !joint.valid || brace == joint.braces.end()) {
        return {};
    }
    const bool isSaddled = std::ranges::any_of(joint.chords, &JointMember::round);
    const bool isLapped = std::ranges::any_of(joint.pairs, [&](const BracePair& pair) {
        return pair.overlap > 0 && joint.braces[pair.braces[0]].member == member;
    });
    return fmt::format("{:.1f}°{}{}", brace->angle, isSaddled ? ", saddled" : "", isLapped ? ", lapped" : "");
}

void numberPieces(std::vector<MarkedPiece>& pieces) {
    std::ranges::stable_sort(pieces, {},
                             [](const MarkedPiece& piece) { return std::pair(piece.group, -piece.length); });
    int number = 0;
    for (int p = 0; p < countOf(pieces); ++p) {
        number = p > 0 && pieces[p - 1].group == pieces[p].group ? number + 1 : 1;
        pieces[p].mark = fmt::format("{}{}", groupLetter(pieces[p].group), number);
    }
}

} // namespace

std::vector<MarkedPiece> markPieces(const Project& project, const Design& design,
                                    std::span<const JointCheck> joints) {
    const Geometry geometry = geometryOf(project, design.shape);
    const ChordRuns runs(project, design, geometry);
    std::vector<MarkedPiece> pieces;
    std::map<std::tuple<int, std::string, std::array<std::string, 2>>, int> alike;
    std::vector<bool> isCut(project.members.size());
    for (int m = 0; m < countOf(project.members); ++m) {
        const Member& member = project.members[m];
        if (isCut[m] || design.areas[member.group] == 0) {
            continue;
        }
        std::vector<int> run = runs.beyond(m, member.nodes[0]);
        std::ranges::reverse(run);
        run.push_back(m);
        std::ranges::copy(runs.beyond(m, member.nodes[1]), std::back_inserter(run));

        MarkedPiece piece{.group = member.group};
        for (const int part : run) {
            piece.length += geometry.lengths[part];
            isCut[part] = true;
        }
        if (!joints.empty()) {
            piece.cuts = {endCutAt(joints[member.nodes[0]], m), endCutAt(joints[member.nodes[1]], m)};
            std::ranges::sort(piece.cuts, std::greater());
        }
        const auto [entry, isNew] = alike.try_emplace(
            {piece.group, draftedLength(piece.length, project.units), piece.cuts}, countOf(pieces));
        if (isNew) {
            pieces.push_back(std::move(piece));
        }
        pieces[entry->second].copies.push_back(std::move(run));
    }
    numberPieces(pieces);
    return pieces;
}

std::string groupLetter(int group) {
    constexpr std::string_view kLetters = "ABCDEFGHJKLMNPQRSTUVWXYZ";
    std::string letters;
    for (int rest = group; rest >= 0; rest = rest / countOf(kLetters) - 1) {
        letters.insert(letters.begin(), kLetters[rest % kLetters.size()]);
    }
    return letters;
}

double roundedAsDrafted(double length, const Units& units) {
    const double steps = displayUnit(Quantity::Displacement, units).scale * (isUsCustomary(units) ? 100 : 1);
    return std::round(length * steps) / steps;
}

std::string draftedLength(double length, const Units& units) {
    constexpr int kEveryDigit = 8;
    return formatNumber(roundedAsDrafted(length, units) * displayUnit(Quantity::Displacement, units).scale,
                        kEveryDigit);
}

} // namespace trussfront
