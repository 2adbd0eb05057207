#include "core/io/detail/drafting/dimensioning.h"

#include <algorithm>
#include <cmath>

#include "core/index.h"
#include "core/io/detail/drafting/pieces.h"

namespace trussfront {
namespace {

/// Nodes that are closer than this on paper are in line.
constexpr double kSameStation = 0.01;

/// Dimensions along one axis of the paper.
class Dimensioner {
public:
    Dimensioner(DraftView& view, std::span<const Vec3> nodes, const Units& units, int axis)
        : view_(view),
          nodes_(nodes),
          extent_(extentOf(nodes)),
          units_(units),
          axis_(axis),
          other_(1 - axis) {}

    void addChainAndOverall() {
        constexpr double kClearOfSupports = 24;
        constexpr double kLineSpacing = 17;
        const double start = extent_.low[other_] - kClearOfSupports;
        const std::vector<double> chain = chainStations();
        double reach = -kLineSpacing;
        if (chain.size() > 2) {
            addLinks(chain, start, reach);
            reach -= kLineSpacing;
        } else if (const std::vector<double> edge = stationsAt(extent_.low[other_]);
                   isWider(chain, edge) && fits(edge.front(), edge.back())) {
            addLinks({edge.front(), edge.back()}, start,
                     reach); // The eaves, under a rise too small for a figure
            reach -= kLineSpacing;
        }
        if (chain.size() > 1) {
            addLinks({chain.front(), chain.back()}, start, reach);
        }
    }

    void addNarrowTop() {
        constexpr double kClearOfNodes = 6;
        const std::vector<double> top = stationsAt(extent_.high[other_]);
        const double width = top.back() - top.front();
        if (width > kSameStation && width < extent_.high[axis_] - extent_.low[axis_] - kSameStation) {
            addLinks({top.front(), top.back()}, extent_.high[other_] + kClearOfNodes, 2 * kClearOfNodes);
        }
    }

private:
    static std::vector<double> distinct(std::vector<double> stations) {
        std::ranges::sort(stations);
        const auto isSame = [](double a, double b) { return b - a < kSameStation; };
        stations.erase(std::unique(stations.begin(), stations.end(), isSame), stations.end());
        return stations;
    }

    static bool isWider(const std::vector<double>& stations, const std::vector<double>& others) {
        return stations.back() - stations.front() > others.back() - others.front() + kSameStation;
    }

    std::vector<double> stationsAt(double level) const {
        std::vector<double> stations;
        for (const Vec3& node : nodes_) {
            if (std::abs(node[other_] - level) < kSameStation) {
                stations.push_back(node[axis_]);
            }
        }
        return distinct(std::move(stations));
    }

    /// Every node where there is room. Otherwise those along one edge, whose spacing means something.
    std::vector<double> chainStations() const {
        std::vector<double> all(nodes_.size());
        std::ranges::transform(nodes_, all.begin(), [this](Vec3 node) { return node[axis_]; });
        all = distinct(std::move(all));
        if (all.size() <= 2 || legible(all) == all) {
            return all;
        }
        std::vector<double> edge = stationsAt(extent_.low[other_]);
        if (std::vector<double> opposite = stationsAt(extent_.high[other_]);
            isWider(opposite, edge) && !isWider(all, opposite)) {
            edge = std::move(opposite);
        }
        if (edge.size() < 2) {
            return legible(all);
        }
        edge.insert(edge.end(), {all.front(), all.back()});
        return legible(distinct(std::move(edge)));
    }

    std::string figure(double from, double to) const {
        return draftedLength((to - from) / view_.scale, units_);
    }

    bool fits(double from, double to) const {
        constexpr double kClearOfTicks = 3;
        return to - from >= DraftText{figure(from, to)}.width() + kClearOfTicks;
    }

    std::vector<double> legible(const std::vector<double>& stations) const {
        std::vector<double> kept{stations.front()};
        for (const double station : stations) {
            if (fits(kept.back(), station) && fits(station, stations.back())) {
                kept.push_back(station);
            }
        }
        kept.push_back(stations.back());
        return kept;
    }

    void addLinks(const std::vector<double>& stations, double level, double reach) {
        for (int i = 1; i < countOf(stations); ++i) {
            DraftDimension link{.figure = figure(stations[i - 1], stations[i])};
            link.measured.from[axis_] = stations[i - 1];
            link.measured.to[axis_] = stations[i];
            link.measured.from[other_] = level;
            link.measured.to[other_] = level;
            link.offset[other_] = reach;
            view_.dimensions.push_back(std::move(link));
        }
    }

    DraftView& view_;
    std::span<const Vec3> nodes_;
    Extent extent_;
    const Units& units_;
    int axis_;
    int other_;
};

} // namespace

void addDimensions(DraftView& view, std::span<const Vec3> nodes, const Units& units) {
    Dimensioner level(view, nodes, units, 0);
    level.addChainAndOverall();
    Dimensioner(view, nodes, units, 1).addChainAndOverall();
    // Above a girder, the room is better spent on the names of its sections.
    const Extent extent = extentOf(nodes);
    if (extent.high.y - extent.low.y > extent.high.x - extent.low.x) {
        level.addNarrowTop();
    }
}

} // namespace trussfront
