#include "core/io/nastran/grid_points.h"

#include <fmt/format.h>
#include <algorithm>
#include <cmath>

#include "core/io/import/error_place.h"

namespace trussfront {
namespace {

// The fields of GRID, which GRDSET shares.
constexpr int kPositionSystem = 1;
constexpr int kPosition = 2;
constexpr int kDisplacementSystem = 5;
constexpr int kPermanentSupports = 6;

} // namespace

std::array<bool, 6> componentsIn(std::string_view field) {
    if (field.find_first_not_of(" 0123456") != std::string_view::npos) {
        throw InputError(fmt::format("the components \"{}\" must be digits from 1 to 6", field));
    }
    std::array<bool, 6> listed{};
    for (int component = 0; component < countOf(listed); ++component) {
        listed[component] = field.find(static_cast<char>('1' + component)) != std::string_view::npos;
    }
    return listed;
}

GridPoints::GridPoints(BulkData& bulk, Deck& deck) : deck_(deck) {
    readScalarPoints(bulk);
    systems_[0].placement = Placement();
    bulk.forEach({"CORD1R", "CORD1C", "CORD1S", "CORD2R", "CORD2C", "CORD2S"}, [&](const Card& card) {
        const bool hasSecond = card.name.starts_with("CORD1") && card.has(4);
        for (int field = 0; field <= (hasSecond ? 4 : 0); field += 4) {
            if (!systems_.emplace(card.integer(field), System{&card, field}).second) {
                throw InputError(fmt::format("coordinate system {} is defined twice", card.id(field)));
            }
        }
    });
    bulk.forEach({"GRDSET"}, [&](const Card& card) { defaults_ = card; });
    bulk.forEach({"GRID"}, [&](const Card& card) {
        const auto [entry, isNew] = nodes_.emplace(card.integer(0), countOf(cards_));
        if (isNew) {
            cards_.push_back(&card);
        } else if (cards_[entry->second]->fields != card.fields) {
            throw InputError(fmt::format("grid point {} is defined twice", card.id(0)));
        }
    });
    held_.resize(cards_.size());
    for (int n = 0; n < countOf(cards_); ++n) {
        const Card& card = *cards_[n];
        readingAt(card, [&] {
            deck.project.nodes.push_back({.id = card.id(0), .at = positionOf(n, 0)});
            placementOf(withDefault(card, kDisplacementSystem), 0);
            hold(n, (card.has(kPermanentSupports) ? card : defaults_).text(kPermanentSupports));
        });
    }
}

void GridPoints::readScalarPoints(BulkData& bulk) {
    std::vector<std::pair<int, int>> ranges;
    bulk.forEach({"SPOINT"}, [&](const Card& card) {
        card.forEachRange(0, [&](int from, int to) { ranges.emplace_back(from, to); });
    });
    std::ranges::sort(ranges);
    for (const auto& [from, to] : ranges) {
        if (isScalarPoint(from)) {
            int& last = scalarRanges_.rbegin()->second;
            last = std::max(last, to);
        } else {
            scalarRanges_[from] = to;
        }
    }
}

bool GridPoints::isScalarPoint(int id) const {
    const auto after = scalarRanges_.upper_bound(id);
    return after != scalarRanges_.begin() && id <= std::prev(after)->second;
}

int GridPoints::node(int id) const {
    const auto found = nodes_.find(id);
    if (found == nodes_.end()) {
        throw InputError(fmt::format("there is no grid point {}", id));
    }
    return found->second;
}

std::vector<int> GridPoints::nodes(int from, int to) const {
    if (from == to) {
        return {node(from)};
    }
    std::vector<int> found;
    for (auto at = nodes_.lower_bound(std::min(from, to));
         at != nodes_.end() && at->first <= std::max(from, to); ++at) {
        found.push_back(at->second);
    }
    deck_.entries.count(found.size());
    return found;
}

int GridPoints::withDefault(const Card& grid, int field) const {
    return grid.integer(field, defaults_.integer(field, 0));
}

Vec3 GridPoints::positionOf(int node, int depth) {
    return toBasic(withDefault(*cards_[node], kPositionSystem), cards_[node]->vector(kPosition), depth);
}

const Placement& GridPoints::placementOf(int system, int depth) {
    constexpr int kLongestChain = 64;
    const auto found = systems_.find(system);
    if (found == systems_.end()) {
        throw InputError(fmt::format("there is no coordinate system {}", system));
    }
    System& entry = found->second;
    if (!entry.placement) {
        if (depth == kLongestChain) {
            throw InputError(fmt::format("coordinate system {} is defined by way of itself", system));
        }
        const Card& card = *entry.card;
        const auto point = [&](int i) { // The origin, a point on z, and one in the xz plane
            return card.name[4] == '1' ? positionOf(node(card.integer(entry.field + 1 + i)), depth + 1)
                                       : toBasic(card.integer(1, 0), card.vector(2 + 3 * i), depth + 1);
        };
        const Vec3 origin = point(0);
        const Vec3 z = unitVector(point(1) - origin);
        const Vec3 y = unitVector(cross(z, point(2) - origin));
        entry.placement = {origin, {cross(y, z), y, z}};
    }
    return *entry.placement;
}

char GridPoints::kindOf(int system) const {
    return system == 0 ? 'R' : systems_.at(system).card->name.back();
}

Vec3 GridPoints::toBasic(int system, Vec3 coordinates, int depth) {
    const Placement& placement = placementOf(system, depth);
    if (kindOf(system) == 'S') { // (r, θ from z, φ about z)
        const Vec3 meridian = fromCylindrical({coordinates.x, coordinates.y, 0});
        return placement.point(fromCylindrical({meridian.y, coordinates.z, meridian.x}));
    }
    return placement.point(kindOf(system) == 'C' ? fromCylindrical(coordinates) : coordinates);
}

Vec3 GridPoints::direction(int system, Vec3 position, Vec3 components) {
    const Placement& placement = placementOf(system, 0);
    if (kindOf(system) == 'R') {
        return placement.direction(components);
    }
    const Vec3 z = placement.axes[2];
    const Vec3 offset = position - placement.origin;
    const Vec3 around = norm(cross(z, offset)) > 0 ? unitVector(cross(z, offset)) : placement.axes[1];
    if (kindOf(system) == 'C') {
        return Placement{.axes = {cross(around, z), around, z}}.direction(components);
    }
    const Vec3 outward = norm(offset) > 0 ? unitVector(offset) : z;
    return Placement{.axes = {outward, cross(around, outward), around}}.direction(components);
}

Vec3 GridPoints::freedom(int node, int component) {
    return direction(withDefault(*cards_[node], kDisplacementSystem), deck_.project.nodes[node].at,
                     Placement().axes[component]);
}

void GridPoints::hold(int node, std::string_view components) {
    const std::array<bool, 6> listed = componentsIn(components);
    for (int axis = 0; axis < 3; ++axis) {
        held_[node][axis] = held_[node][axis] || listed[axis];
    }
}

void GridPoints::applySupports() {
    for (int n = 0; n < countOf(cards_); ++n) {
        for (int axis = 0; axis < 3; ++axis) {
            double share = 0; // How much of this axis lies in the directions that are held
            for (int component = 0; component < 3; ++component) {
                share += held_[n][component] ? std::pow(freedom(n, component)[axis], 2) : 0;
            }
            if (share > 1e-10 && share < 1 - 1e-10) {
                throw InputError(fmt::format(
                    "{}: grid point {} has a roller that is skew to x, y and z, which a project cannot "
                    "hold. Replace it with a short stiff rod",
                    placeOf(*cards_[n]), cards_[n]->id(0)));
            }
            deck_.project.nodes[n].fixed[axis] = share > 0.5;
        }
    }
}

} // namespace trussfront
