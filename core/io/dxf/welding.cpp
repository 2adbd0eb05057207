#include "core/io/dxf/welding.h"

#include <fmt/format.h>
#include <algorithm>
#include <map>
#include <set>

#include "core/io/dxf/point_tree.h"
#include "core/model/setup/quantity_text.h"

namespace trussfront {
namespace {

std::string positionText(Vec3 at) {
    return fmt::format("x = {:g}, y = {:g}, z = {:g}", at.x, at.y, at.z);
}

class Welder {
public:
    Welder(double tolerance, ImportNotes& notes) : tolerance_(tolerance), notes_(notes) {}

    Framework run(std::span<const DrawnLine> lines) {
        const std::vector<Bar> whole = joinEnds(lines);
        const std::vector<Vec3> drawn = joints_;
        PointTree tree(drawn);
        for (const Bar& bar : whole) {
            split(bar, drawn, tree.near(drawn[bar.joints[0]], drawn[bar.joints[1]], kNearMiss * tolerance_));
        }
        return inOrderOfUse();
    }

private:
    static constexpr double kNearMiss =
        10; ///< Tolerances within which a gap is more likely a slip than meant.

    /// The point where most lines end exactly becomes the joint, so one careless end does not move it.
    std::vector<Bar> joinEnds(std::span<const DrawnLine> lines) {
        std::map<std::array<double, 3>, int> uses;
        std::vector<Vec3> points;
        for (const DrawnLine& line : lines) {
            for (const Vec3& end : line.ends) {
                points.insert(points.end(), uses[{end.x, end.y, end.z}]++ == 0 ? 1 : 0, end);
            }
        }
        std::ranges::stable_sort(points, std::greater(), [&](Vec3 p) { return uses[{p.x, p.y, p.z}]; });
        rounding_ = coincidenceTolerance(points);
        tolerance_ = std::max(tolerance_, rounding_);
        PointIndex index(tolerance_);
        for (const Vec3& point : points) {
            if (const int joint = index.find(point); joint == kNone) {
                index.add(point, countOf(joints_));
                joints_.push_back(point);
            } else if (norm(point - joints_[joint]) > rounding_) {
                notes_.assume("an end was welded to another within the tolerance", positionText(point));
            }
        }
        std::vector<Bar> bars;
        for (const DrawnLine& line : lines) {
            const Bar bar{{index.find(line.ends[0]), index.find(line.ends[1])}, line.layer};
            if (bar.joints[0] == bar.joints[1]) {
                notes_.passOver("a line shorter than the weld tolerance", positionText(line.ends[0]));
            } else {
                bars.push_back(bar);
            }
        }
        return bars;
    }

    void split(const Bar& bar, std::span<const Vec3> drawn, std::span<const int> near) {
        const Vec3 from = drawn[bar.joints[0]];
        const Vec3 to = drawn[bar.joints[1]];
        std::vector<std::pair<double, int>> stops{{1, bar.joints[1]}};
        for (const int joint : near) {
            const double fraction = fractionAlong(from, to, drawn[joint]);
            const Vec3 foot = from + fraction * (to - from);
            const double gap = norm(drawn[joint] - foot);
            if (gap > tolerance_) {
                noteNearMiss(joint);
            } else if (fraction > 0 && fraction < 1 && joint != bar.joints[0] && joint != bar.joints[1]) {
                stops.emplace_back(fraction, joint);
                joints_[joint] = gap > rounding_ ? foot : joints_[joint]; // The chord stays straight.
            }
        }
        if (stops.size() > 1) {
            notes_.assume("a line was split where others end on it", positionText(from));
        }
        std::ranges::sort(stops);
        int start = bar.joints[0];
        for (const auto& [fraction, joint] : stops) {
            pieces_.count();
            addPiece({{start, joint}, bar.layer}, stops.size() == 1, drawn[start]);
            start = joint;
        }
    }

    /// Two whole lines between the same joints can be twin bars, as other programs read them. A piece of a
    /// longer line never is.
    void addPiece(const Bar& piece, bool whole, Vec3 at) {
        const auto [other, isFirst] =
            wholeLines_.emplace(std::minmax(piece.joints[0], piece.joints[1]), whole);
        if (!isFirst && !(whole && other->second)) {
            notes_.passOver("a line drawn over part of another", positionText(at));
            return;
        }
        if (!isFirst) {
            notes_.assume("a line is drawn twice, and makes two members. Delete one if that is a slip",
                          positionText(at));
        }
        bars_.push_back(piece);
    }

    void noteNearMiss(int joint) {
        if (nearMisses_.insert(joint).second) {
            notes_.assume(
                "an end comes near another line but was not welded to it. If they meet, raise the weld "
                "tolerance",
                positionText(joints_[joint]));
        }
    }

    Framework inOrderOfUse() {
        Framework result{.bars = std::move(bars_)};
        std::vector<int> indices(joints_.size(), kNone);
        for (Bar& bar : result.bars) {
            for (int& joint : bar.joints) {
                if (indices[joint] == kNone) {
                    indices[joint] = countOf(result.joints);
                    result.joints.push_back(joints_[joint]);
                }
                joint = indices[joint];
            }
        }
        return result;
    }

    double tolerance_;
    double rounding_ = 0;
    ImportNotes& notes_;
    std::vector<Vec3> joints_;
    std::vector<Bar> bars_;
    std::map<std::pair<int, int>, bool> wholeLines_; ///< For each pair of joints with a bar.
    std::set<int> nearMisses_;
    CountLimit pieces_{kMostImportedObjects, "pieces of lines"};
};

} // namespace

double usualWeldTolerance(std::span<const DrawnLine> lines) {
    std::vector<double> lengths(lines.size());
    std::ranges::transform(lines, lengths.begin(),
                           [](const DrawnLine& line) { return norm(line.ends[1] - line.ends[0]); });
    std::ranges::sort(lengths);
    return lengths.empty() ? 0 : roundToDigits(lengths[lengths.size() / 2] / 500, 1);
}

Framework weld(std::span<const DrawnLine> lines, double tolerance, ImportNotes& notes) {
    return Welder(tolerance, notes).run(lines);
}

} // namespace trussfront
