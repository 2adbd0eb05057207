#include "core/io/detail/drafting/arrangement.h"

#include <fmt/format.h>
#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <set>

#include "core/analysis/checks/lateral_spans.h"
#include "core/io/detail/drafting/dimensioning.h"
#include "core/io/detail/drafting/lettering.h"
#include "core/io/detail/drafting/restraint_symbols.h"
#include "core/io/export/plain_model.h"
#include "core/io/results/design_tables.h"
#include "core/model/setup/symmetry.h"

namespace trussfront {
namespace {

// What is kept free for the names of sections, above a truss and to its right.
constexpr double kNamesAbove = 46;
constexpr double kNamesBesideTower = 120;
constexpr double kNamesBesideGirder = 26;

/// Which of the model's axes run across the paper and up it, and what is drawn.
struct ViewChoice {
    std::string title;
    int across = 0;
    int up = 1;
    std::vector<int> members;
};

/// The upper layer of a double-layer truss, its lower layer and its web. A node is in the upper layer where
/// it lies above the mean of its neighbours, which holds for curved roofs too.
std::array<std::vector<int>, 3> layersOfGrid(const Project& project, std::span<const Vec3> positions,
                                             std::span<const int> members) {
    std::vector<double> rise(positions.size());
    for (const int m : members) {
        const auto [from, to] = project.members[m].nodes;
        rise[from] += positions[from].z - positions[to].z;
        rise[to] += positions[to].z - positions[from].z;
    }
    std::array<std::vector<int>, 3> layers;
    for (const int m : members) {
        const auto [from, to] = project.members[m].nodes;
        if ((rise[from] > 0) != (rise[to] > 0)) {
            layers[2].push_back(m);
        } else {
            layers[rise[from] > 0 ? 0 : 1].push_back(m);
        }
    }
    return layers;
}

/// From the far end of one to the far end of another in the same line.
DraftLine spanning(const DraftLine& first, const DraftLine& last) {
    const std::array<DraftLine, 4> spans{
        {{first.from, last.from}, {first.from, last.to}, {first.to, last.from}, {first.to, last.to}}};
    return *std::ranges::max_element(spans, {},
                                     [](const DraftLine& line) { return norm(line.to - line.from); });
}

class Draughtsman {
public:
    Draughtsman(const Project& project, const Design& design, std::span<const MarkedPiece> pieces)
        : project_(project),
          design_(design),
          pieces_(pieces),
          positions_(nodePositions(project, design.shape)) {
        std::vector<Vec3> ends;
        for (int m = 0; m < countOf(project.members); ++m) {
            const Member& member = project.members[m];
            if (design.areas[member.group] > 0) {
                members_.push_back(m);
                ends.insert(ends.end(), {positions_[member.nodes[0]], positions_[member.nodes[1]]});
            }
        }
        const Extent extent = extentOf(ends);
        size_ = extent.high - extent.low;
        top_ = extent.high.z;
    }

    std::vector<DraftView> views(PaperRoom room) const {
        if (!(norm(size_) > 0)) {
            return {};
        }
        if (project_.dimensions == 2) {
            const ViewChoice elevation{"Elevation", 0, 1, members_};
            return {draw(elevation, scaleToFit(elevation, room), room)};
        }
        const bool isTall = size_.z > std::max(size_.x, size_.y);
        const PaperRoom each{isTall ? room.width / 2 : room.width, room.height};
        const ViewChoice front{"Front elevation (x, z)", 0, 2, members_};
        const ViewChoice side{"Side elevation (y, z)", 1, 2, members_};
        const double scale = std::min(scaleToFit(front, each), scaleToFit(side, each));
        std::vector<DraftView> drawn{draw(front, scale, each), draw(side, scale, each)};
        for (const ViewChoice& plan : isTall ? plansOfTower() : plansOfLowTruss()) {
            drawn.push_back(draw(plan, scaleToFit(plan, each), each));
        }
        return drawn;
    }

private:
    /// Seen from above, its storeys would lie one on another.
    std::vector<ViewChoice> plansOfTower() const {
        constexpr double kSameLevel = 1e-6;
        const auto isAtTop = [this](int n) { return top_ - positions_[n].z < kSameLevel * size_.z; };
        const auto isHeld = [this](int n) { return isSupport(project_.nodes[n]); };
        std::vector<ViewChoice> plans{{"Plan of the members on the supports (x, y)"},
                                      {"Plan of the top (x, y)"}};
        for (const int m : members_) {
            if (std::ranges::any_of(project_.members[m].nodes, isHeld)) {
                plans[0].members.push_back(m);
            }
            if (std::ranges::all_of(project_.members[m].nodes, isAtTop)) {
                plans[1].members.push_back(m);
            }
        }
        std::erase_if(plans, [](const ViewChoice& plan) { return plan.members.empty(); });
        return plans;
    }

    /// One plan of a double-layer truss would be a thicket.
    std::vector<ViewChoice> plansOfLowTruss() const {
        constexpr int kFewMembers = 40;
        constexpr int kMembersForEachInLayer = 12; // A thinner layer is only the rim of a single one.
        const auto [upper, lower, web] = layersOfGrid(project_, positions_, members_);
        if (countOf(members_) <= kFewMembers ||
            std::min(upper.size(), lower.size()) * kMembersForEachInLayer < members_.size()) {
            return {{"Plan (x, y)", 0, 1, members_}};
        }
        return {{"Plan of the upper members (x, y)", 0, 1, upper},
                {"Plan of the lower members (x, y)", 0, 1, lower},
                {"Plan of the members between them (x, y)", 0, 1, web}};
    }

    double scaleToFit(const ViewChoice& choice, PaperRoom room) const {
        const double beside =
            size_[choice.up] > size_[choice.across] / 2 ? kNamesBesideTower : kNamesBesideGirder;
        // A truss that is seen end on has no size of its own to fit.
        const double least = norm(size_) / 1000;
        return std::min((room.width - kDimensionRoom - beside) / std::max(size_[choice.across], least),
                        (room.height - kDimensionRoom - kNamesAbove) / std::max(size_[choice.up], least));
    }

    /// The front is seen from −y, the side from +x and a plan from above.
    double nearness(const ViewChoice& choice, int node) const {
        const int axis = 3 - choice.across - choice.up;
        return axis == 1 ? -positions_[node].y : positions_[node][axis];
    }

    using Spot = std::pair<double, double>;

    static Spot spotOf(Vec3 point) { return {std::round(4 * point.x), std::round(4 * point.y)}; }

    /// The lines of the members that are neither seen end on nor hidden behind another.
    std::map<int, DraftLine> visibleMembers(const ViewChoice& choice, std::span<const Vec3> points) const {
        std::vector<int> members = choice.members;
        std::ranges::stable_sort(members, std::greater(), [&](int m) {
            return nearness(choice, project_.members[m].nodes[0]) +
                   nearness(choice, project_.members[m].nodes[1]);
        });
        std::set<std::pair<Spot, Spot>> taken;
        std::map<int, DraftLine> visible;
        for (const int m : members) {
            const DraftLine line{points[project_.members[m].nodes[0]], points[project_.members[m].nodes[1]]};
            const Spot from = spotOf(line.from);
            const Spot to = spotOf(line.to);
            if (from != to && taken.emplace(std::min(from, to), std::max(from, to)).second) {
                visible[m] = line;
            }
        }
        return visible;
    }

    /// The nearest first.
    std::vector<int> nodesOf(const ViewChoice& choice) const {
        std::set<int> used;
        for (const int m : choice.members) {
            used.insert(project_.members[m].nodes.begin(), project_.members[m].nodes.end());
        }
        std::vector<int> nodes(used.begin(), used.end());
        std::ranges::stable_sort(nodes, std::greater(), [&](int n) { return nearness(choice, n); });
        return nodes;
    }

    /// Returns the supports that are drawn.
    std::vector<int> addRestraints(DraftView& view, const ViewChoice& choice, std::span<const int> nodes,
                                   std::span<const Vec3> points) const {
        std::vector<int> supports;
        std::set<Spot> taken;
        for (const int n : nodes) {
            const Node& node = project_.nodes[n];
            if (!isSupport(node)) {
                if (project_.dimensions == 2 && isHeldOutOfPlane(project_, node)) {
                    addLateralRestraintSymbol(view.restraints, points[n]);
                }
            } else if (taken.insert(spotOf(points[n])).second) {
                supports.push_back(n);
                if (choice.up == upAxis(project_)) {
                    addSupportSymbol(view.restraints, points[n], node, choice.across, choice.up);
                } else {
                    addPlanSupportSymbol(view.restraints, points[n]);
                }
            }
        }
        return supports;
    }

    /// A piece as this view shows it.
    struct SeenPiece {
        const MarkedPiece* piece = nullptr;
        std::vector<DraftLine> lines; ///< The whole of it where that is in view, then each member.
    };

    std::map<int, std::vector<SeenPiece>> piecesByGroup(const std::map<int, DraftLine>& visible) const {
        std::map<int, std::vector<SeenPiece>> groups;
        for (const MarkedPiece& piece : pieces_) {
            for (const std::vector<int>& copy : piece.copies) {
                SeenPiece seen{&piece};
                for (const int member : copy) {
                    if (const auto line = visible.find(member); line != visible.end()) {
                        seen.lines.push_back(line->second);
                    }
                }
                if (copy.size() > 1 && seen.lines.size() == copy.size()) {
                    seen.lines.insert(seen.lines.begin(), spanning(seen.lines.front(), seen.lines.back()));
                }
                if (!seen.lines.empty()) {
                    groups[piece.group].push_back(std::move(seen));
                }
            }
        }
        return groups;
    }

    static bool writeOnPiece(Lettering& lettering, const std::string& text, const SeenPiece& seen) {
        return std::ranges::any_of(seen.lines,
                                   [&](const DraftLine& line) { return lettering.writeAlong(text, line); });
    }

    std::string sizeLabel(const std::string& mark, int group) const {
        constexpr std::size_t kLongestName = 32;
        return fmt::format("{}: {}", mark, oneLine(sizeName(project_, design_, group), kLongestName));
    }

    /// Takes out the piece that gets the name, as it needs no other mark.
    bool nameAlongPiece(Lettering& lettering, int group, std::vector<SeenPiece>& pieces) const {
        const auto named = std::ranges::find_if(pieces, [&](const SeenPiece& seen) {
            return writeOnPiece(lettering, sizeLabel(seen.piece->mark, group), seen);
        });
        if (named == pieces.end()) {
            return false;
        }
        pieces.erase(named);
        return true;
    }

    void nameSections(Lettering& lettering, std::map<int, std::vector<SeenPiece>>& groups) const {
        constexpr std::size_t kMostLeadersTried = 12;
        std::vector<int> unnamed;
        for (auto& [group, pieces] : groups) {
            if (!nameAlongPiece(lettering, group, pieces)) {
                unnamed.push_back(group);
            }
        }
        for (const int group : unnamed) {
            const std::vector<SeenPiece>& pieces = groups[group];
            std::vector<DraftLine> targets;
            for (std::size_t p = 0; p < pieces.size(); p += 1 + pieces.size() / kMostLeadersTried) {
                targets.push_back(pieces[p].lines.front());
            }
            lettering.writeWithLeader(sizeLabel(groupLetter(group), group), targets);
        }
    }

    void letterMembers(Lettering& lettering, const std::map<int, DraftLine>& visible) const {
        constexpr int kMostNamedGroups = 80; // More names would bury the truss. The key has them all.
        std::map<int, std::vector<SeenPiece>> groups = piecesByGroup(visible);
        if (countOf(groups) <= kMostNamedGroups) {
            nameSections(lettering, groups);
        }
        for (const auto& [group, pieces] : groups) {
            for (const SeenPiece& seen : pieces) {
                writeOnPiece(lettering, seen.piece->mark, seen);
            }
        }
    }

    void letterSupports(Lettering& lettering, std::span<const int> supports,
                        std::span<const Vec3> points) const {
        constexpr double kBesideSymbol = 7;
        for (const int n : supports) {
            const std::string held = heldAxesText(project_.nodes[n], project_.dimensions);
            if (!lettering.writeNear(held, points[n], kBesideSymbol)) {
                lettering.writeNear(held, points[n], 2 * kBesideSymbol);
            }
        }
    }

    DraftView draw(const ViewChoice& choice, double scale, PaperRoom room) const {
        DraftView view{choice.title, scale};
        std::vector<Vec3> points(positions_.size());
        std::ranges::transform(positions_, points.begin(), [&](Vec3 at) {
            return scale * Vec3{at[choice.across], at[choice.up], 0};
        });
        const std::map<int, DraftLine> visible = visibleMembers(choice, points);
        for (const auto& [member, line] : visible) {
            view.members.push_back(line);
        }
        const std::vector<int> nodes = nodesOf(choice);
        std::vector<Vec3> corners(nodes.size());
        std::ranges::transform(nodes, corners.begin(), [&](int n) { return points[n]; });
        addDimensions(view, corners, project_.units);
        const std::vector<int> supports = addRestraints(view, choice, nodes, points);

        const Extent truss = extentOf(corners);
        const Vec3 low = truss.low - Vec3{kDimensionRoom, kDimensionRoom, 0};
        constexpr double kEdge = 2;
        Lettering lettering(view, {low, {low.x + room.width - kEdge, truss.high.y + kNamesAbove - kEdge, 0}});
        // In an elevation of a spatial truss, one support hides others that may hold differently.
        if (choice.up != 2) {
            letterSupports(lettering, supports, points);
        }
        letterMembers(lettering, visible);
        return view;
    }

    const Project& project_;
    const Design& design_;
    std::span<const MarkedPiece> pieces_;
    std::vector<Vec3> positions_;
    std::vector<int> members_; ///< Those that the design has.
    Vec3 size_;
    double top_ = 0;
};

} // namespace

std::vector<DraftView> arrangementViews(const Project& project, const Design& design,
                                        std::span<const MarkedPiece> pieces, PaperRoom room) {
    return Draughtsman(project, design, pieces).views(room);
}

} // namespace trussfront
