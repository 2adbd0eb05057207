#include "core/io/detail/drafting/restraint_symbols.h"

#include <fmt/format.h>
#include <initializer_list>

#include "core/model/setup/symmetry.h"

namespace trussfront {
namespace {

/// Draws in a symbol's own axes: x across it, and y from the node towards the ground.
struct SymbolPen {
    std::vector<DraftLine>& lines;
    Vec3 at;
    Vec3 toGround{0, -1, 0};

    void through(std::initializer_list<Vec3> points) const {
        const auto placed = [this](Vec3 point) {
            return at + point.x * leftOf(toGround) + point.y * toGround;
        };
        for (const Vec3* point = points.begin() + 1; point != points.end(); ++point) {
            lines.push_back({placed(point[-1]), placed(*point)});
        }
    }

    void ground(double depth) const {
        through({{-8, depth}, {8, depth}});
        for (const double x : {-5, -1, 3, 7}) {
            through({{x, depth}, {x - 3, depth + 3}});
        }
    }

    /// A roller stands clear of its ground.
    void bearing(bool rolls) const {
        through({{0, 0}, {-5, 9}, {5, 9}, {0, 0}});
        ground(rolls ? 12 : 9);
    }

    void spring() const {
        through({{0, 0}, {0, 3}, {4, 4.5}, {-4, 7}, {4, 9.5}, {0, 11}, {0, 13}});
        ground(13);
    }
};

} // namespace

void addSupportSymbol(std::vector<DraftLine>& lines, Vec3 at, const Node& node, int across, int up) {
    const SymbolPen below{lines, at};
    const SymbolPen beside{lines, at, {-1, 0, 0}};
    if (node.fixed[up]) {
        below.bearing(!node.fixed[across]);
    } else if (node.springs[up] > 0) {
        below.spring();
    }
    if (node.fixed[across] && !node.fixed[up]) {
        beside.bearing(true);
    } else if (!node.fixed[across] && node.springs[across] > 0) {
        beside.spring();
    }
    if (!isSupportedAlong(node, across) && !isSupportedAlong(node, up)) {
        addLateralRestraintSymbol(lines, at);
    }
}

void addPlanSupportSymbol(std::vector<DraftLine>& lines, Vec3 at) {
    SymbolPen{lines, at}.through({{-4, -4}, {4, -4}, {4, 4}, {-4, 4}, {-4, -4}});
}

void addLateralRestraintSymbol(std::vector<DraftLine>& lines, Vec3 at) {
    SymbolPen{lines, at}.through({{-3.5, 0}, {0, 3.5}, {3.5, 0}, {0, -3.5}, {-3.5, 0}});
}

std::string heldAxesText(const Node& node, int dimensions) {
    std::string text;
    for (int axis = 0; axis < dimensions; ++axis) {
        if (node.fixed[axis]) {
            text += axisLetter(axis);
        } else if (node.springs[axis] > 0) {
            text += fmt::format("({})", axisLetter(axis));
        }
    }
    return text;
}

} // namespace trussfront
