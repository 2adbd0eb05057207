#include <fmt/format.h>
#include <algorithm>
#include <cmath>
#include <utility>

#include "core/io/dxf/point_tree.h"
#include "core/io/import/detail/beams.h"
#include "core/io/import/detail/frame_groups.h"
#include "core/io/units_text.h"

namespace trussfront {
namespace {

/// The part of a frame's member that is one member of the truss.
struct FramePiece {
    int member = kNone;
    double from = 0; ///< As fractions of the whole.
    double to = 1;
};

class FrameImporter {
public:
    FrameImporter(FrameModel& model, const ImportOptions& options, ImportNotes& notes)
        : model_(model), options_(options), notes_(notes) {
        points_.resize(model.joints.size());
        std::ranges::transform(model.joints, points_.begin(), &Node::at);
    }

    Import run() {
        project_.title = model_.title;
        project_.massMatrix = model_.massMatrix;
        deck_.statedUnits = model_.units;
        deck_.massBasis = model_.massBasis;
        deck_.vibration = model_.vibration;
        chooseAxes();
        addNodes();
        addMembers();
        for (const FrameCase& loadCase : model_.cases) {
            addCase(loadCase);
        }
        addCombinations();
        return finishDeck(std::move(deck_), options_, notes_);
    }

private:
    bool isLoadedAlong(int axis) const {
        const auto any = [](const auto& loads, auto vectorOf, int along) {
            return std::ranges::any_of(loads, [&](const auto& load) { return (load.*vectorOf)[along] != 0; });
        };
        return !model_.inactive[axis] && std::ranges::any_of(model_.cases, [&](const FrameCase& c) {
            return c.gravity[axis] != 0 || any(c.direct.loads, &Load::force, axis) ||
                   any(c.direct.settlements, &Settlement::move, axis) ||
                   any(c.spread, &SpreadLoad::direction, axis) || any(c.points, &PointLoad::force, axis);
        });
    }

    /// In a project z points up, but a truss that stands in a plane is 2D, and there y does.
    void chooseAxes() {
        std::vector<Vec3> ends;
        for (const FrameMember& member : model_.members) {
            ends.insert(ends.end(), {points_[member.joints[0]], points_[member.joints[1]]});
        }
        const Extent extent = extentOf(ends);
        const int up = model_.up == UpAxis::Y ? 1 : 2;
        for (const int across : {3 - up, 0}) {
            if (extent.high[across] - extent.low[across] > coincidenceTolerance(ends) ||
                isLoadedAlong(across)) {
                continue;
            }
            const int along = 3 - up - across;
            rows_ = {Placement().axes[along], Placement().axes[up], Vec3()};
            project_.dimensions = 2;
            if (across != 2) {
                notes_.assume(
                    fmt::format("the truss and its loads lie in the {}{} plane, and became a 2D model in "
                                "which y points up",
                                axisLetter(along), axisLetter(up)));
            }
            return;
        }
        if (model_.up == UpAxis::Y) {
            rows_ = {Vec3{1, 0, 0}, Vec3{0, 0, -1}, Vec3{0, 1, 0}};
            notes_.assume("the model was turned so that z points up: the file's y is z, and its z is −y");
        }
    }

    /// Adding 0 turns a −0 into 0.
    Vec3 turned(Vec3 v) const { return Vec3{dot(rows_[0], v), dot(rows_[1], v), dot(rows_[2], v)} + Vec3(); }

    /// What acts along an axis that no joint moves along goes straight to the ground.
    Vec3 acting(Vec3 v) const {
        for (int axis = 0; axis < 3; ++axis) {
            if (model_.inactive[axis] && std::exchange(v[axis], 0) != 0) {
                notes_.leaveOut(fmt::format("loads along the file's {}, in which its joints cannot move",
                                            axisLetter(axis)));
            }
        }
        return turned(v);
    }

    void addNodes() {
        project_.nodes.reserve(model_.joints.size());
        for (const Node& joint : model_.joints) {
            Vec3 held;
            for (int axis = 0; axis < 3; ++axis) {
                held[axis] = joint.fixed[axis] || model_.inactive[axis] ? 1 : 0;
            }
            Node node{.id = joint.id, .at = turned(joint.at), .mass = joint.mass};
            for (int axis = 0; axis < 3; ++axis) {
                node.fixed[axis] = turned(held)[axis] != 0;
                const double sign = dot(rows_[axis], {1, 1, 1});
                node.springs[axis] = node.fixed[axis] ? 0 : sign * turned(joint.springs)[axis] + 0.0;
            }
            project_.nodes.push_back(std::move(node));
        }
    }

    /// Those that finishDeck() will settle on, or failing that those in which it takes a modulus for steel's.
    Units workingUnits() const {
        if (options_.units && (options_.overrideUnits || !model_.units)) {
            return *options_.units;
        }
        return model_.units.value_or(usualUnits(LengthUnit::Metre));
    }

    /// The joints along a member, by their fraction of its length, from the first after its start to its end.
    std::vector<std::pair<double, int>> stopsOf(const FrameMember& member, PointTree& tree) const {
        constexpr double kOnMember = 1e-4; // Of its length: 1 mm in 10 m, as programs merge joints.
        std::vector<std::pair<double, int>> stops{{1, member.joints[1]}};
        if (member.joinsJointsOnIt) {
            const Vec3 from = points_[member.joints[0]];
            const Vec3 to = points_[member.joints[1]];
            for (const int joint : tree.near(from, to, kOnMember * norm(to - from))) {
                const double fraction = fractionAlong(from, to, points_[joint]);
                if (isUsed_[joint] && fraction > kOnMember && fraction < 1 - kOnMember) {
                    stops.emplace_back(fraction, joint);
                }
            }
            std::ranges::sort(stops);
        }
        return stops;
    }

    void markUsedJoints() {
        isUsed_.reserve(points_.size());
        for (const Node& joint : model_.joints) {
            isUsed_.push_back(joint.fixed != Axes{} || joint.springs != Vec3());
        }
        for (const FrameMember& member : model_.members) {
            isUsed_[member.joints[0]] = isUsed_[member.joints[1]] = true;
        }
        for (const FrameCase& loadCase : model_.cases) {
            std::ranges::for_each(loadCase.direct.loads,
                                  [&](const Load& load) { isUsed_[load.node] = true; });
        }
    }

    bool isHinged(const FrameMember& member) const {
        const bool bendsAboutMajorAxis = project_.dimensions == 2 && member.roll == 0;
        return std::ranges::all_of(
            member.hinges, [&](Hinge hinge) { return hinge.major && (hinge.minor || bendsAboutMajorAxis); });
    }

    void addMembers() {
        FrameGroups groups(project_, workingUnits(), model_.massBasis, notes_);
        PointTree tree(points_);
        DistinctIds ids;
        CountLimit count(kMostFrameObjects, "members");
        markUsedJoints();
        std::ranges::for_each(model_.members, [&](const FrameMember& member) { ids.take(member.id); });
        for (const FrameMember& member : model_.members) {
            std::vector<FramePiece>& pieces = pieces_.emplace_back();
            if (member.deleted) {
                continue;
            }
            const int group = groups.groupOf(member);
            const std::vector<std::pair<double, int>> stops = stopsOf(member, tree);
            const bool isWhole = stops.size() == 1;
            const std::string where = "member " + member.id;
            std::pair<double, int> start{0, member.joints[0]};
            for (const std::pair<double, int>& stop : stops) {
                count.count();
                pieces.push_back({countOf(project_.members), start.first, stop.first});
                project_.members.push_back(
                    {isWhole ? member.id : ids.take(fmt::format("{}-{}", member.id, pieces.size())),
                     {start.second, stop.second},
                     group});
                if (!isWhole || !isHinged(member)) {
                    noteLostBending(deck_, pieces.back().member, member.section.inertia, where, notes_);
                }
                start = stop;
            }
            if (!isWhole) {
                notes_.assume("a member was split at the joints that lie on it", where);
            }
        }
    }

    const std::vector<FramePiece>& piecesOf(int member) {
        model_.loadCount.count(pieces_[member].size() > 1 ? pieces_[member].size() : 0);
        return pieces_[member];
    }

    void addToEnds(int member, Vec3 force, double fractionAlong) {
        addLoadAlongBeam(deck_, member, force, fractionAlong, "member " + project_.members[member].id,
                         notes_);
    }

    void addPointLoad(const PointLoad& load) {
        for (const FramePiece& piece : piecesOf(load.member)) {
            if (load.fraction <= piece.to && piece.to > piece.from) {
                addToEnds(piece.member, acting(load.force),
                          (load.fraction - piece.from) / (piece.to - piece.from));
                return;
            }
        }
    }

    void shareOut(const SpreadLoad& load) {
        const Vec3 span = model_.span(load.member);
        const double length = norm(load.projected ? cross(span, load.direction) : span);
        const auto valueAt = [&](double fraction) {
            return std::lerp(load.values[0], load.values[1],
                             (fraction - load.fractions[0]) / (load.fractions[1] - load.fractions[0]));
        };
        for (const FramePiece& piece : piecesOf(load.member)) {
            const double from = std::max(piece.from, load.fractions[0]);
            const double to = std::min(piece.to, load.fractions[1]);
            if (from >= to) {
                continue;
            }
            for (const auto& [peak, foot] : {std::pair(from, to), std::pair(to, from)}) { // Two triangles.
                addToEnds(piece.member, 0.5 * valueAt(peak) * (to - from) * length * acting(load.direction),
                          ((2 * peak + foot) / 3 - piece.from) / (piece.to - piece.from));
            }
        }
    }

    /// An even load along an axis stays a line load, so that it follows a change of shape.
    void addSpreadLoads(const FrameCase& loadCase) {
        std::map<std::tuple<int, int, bool>, double> sums; // By member, axis and projection
        for (const SpreadLoad& load : loadCase.spread) {
            const Vec3 direction = acting(load.direction);
            int axis = 0;
            while (axis < 3 && std::abs(direction[axis]) != 1) {
                ++axis;
            }
            if (axis == 3 || load.values[0] != load.values[1] || load.fractions != std::array{0.0, 1.0}) {
                shareOut(load);
                continue;
            }
            for (const FramePiece& piece : piecesOf(load.member)) {
                sums[{piece.member, axis, load.projected}] += direction[axis] * load.values[0];
            }
        }
        std::map<std::tuple<int, bool, double>, std::vector<int>> alike;
        for (const auto& [key, value] : sums) {
            if (!std::isfinite(value)) {
                throw InputError("a load along a member is too large to calculate with");
            }
            alike[{std::get<1>(key), std::get<2>(key), value}].push_back(std::get<0>(key));
        }
        for (auto& [key, members] : alike) {
            project_.loadCases.back().lineLoads.push_back(
                {.members = std::move(members),
                 .value = std::get<2>(key),
                 .direction = static_cast<LoadDirection>(std::get<0>(key)),
                 .projected = std::get<1>(key)});
            notes_.assume(
                "even loads along members became line loads, which act at the members' ends; the bending "
                "that they cause is not checked");
        }
    }

    void addCase(const FrameCase& given) {
        LoadCase& loadCase = deck_.addCase(caseIds_.take(given.direct.id));
        loadCase.kind = given.direct.kind;
        deck_.gravity.back() = acting(given.gravity);
        for (const Load& load : given.direct.loads) {
            deck_.addLoad(load.node, acting(load.force));
        }
        for (const Settlement& settlement : given.direct.settlements) {
            loadCase.settlements.push_back({settlement.node, acting(settlement.move)});
        }
        for (const TemperatureChange& temperature : given.direct.temperatures) {
            for (const FramePiece& piece : piecesOf(temperature.member)) {
                loadCase.temperatures.push_back({piece.member, temperature.change});
            }
        }
        for (const Misfit& misfit : given.direct.misfits) {
            for (const FramePiece& piece : piecesOf(misfit.member)) {
                deck_.addMisfit(piece.member, misfit.excess * (piece.to - piece.from));
            }
        }
        std::ranges::for_each(given.points, [&](const PointLoad& load) { addPointLoad(load); });
        addSpreadLoads(given);
    }

    /// A project with combinations checks nothing else, so a case that is in none gets its own.
    void addCombinations() {
        std::vector<bool> isCombined(model_.cases.size(), model_.combinations.empty());
        for (const Combination& combination : model_.combinations) {
            for (const CaseFactor& term : combination.factors) {
                isCombined[term.loadCase] = true;
            }
        }
        for (int c = 0; c < countOf(isCombined); ++c) {
            if (!isCombined[c]) {
                model_.addCombination(project_.loadCases[c].id + " alone", {{c, 1}});
            }
        }
        project_.combinations = std::move(model_.combinations);
        for (Combination& combination : project_.combinations) {
            combination.id = caseIds_.take(combination.id);
        }
    }

    FrameModel& model_;
    const ImportOptions& options_;
    ImportNotes& notes_;
    Deck deck_;
    Project& project_ = deck_.project;
    std::array<Vec3, 3> rows_ = Placement().axes; ///< The project's axes, in those of the file.
    std::vector<Vec3> points_;
    std::vector<bool> isUsed_;
    std::vector<std::vector<FramePiece>> pieces_; ///< For each member of the frame.
    DistinctIds caseIds_;
};

} // namespace

Import importFrame(FrameModel model, const ImportOptions& options, ImportNotes& notes) {
    return FrameImporter(model, options, notes).run();
}

} // namespace trussfront
