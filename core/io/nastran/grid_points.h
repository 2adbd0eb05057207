#pragma once

#include <map>
#include <vector>

#include "core/io/import/coordinate_system.h"
#include "core/io/import/deck.h"
#include "core/io/nastran/bulk_data.h"

namespace trussfront {

/// The grid points of a bulk data section, and the coordinate systems that they and the loads are given in.
class GridPoints {
public:
    /// Adds a node to `deck` for each point.
    GridPoints(BulkData& bulk, Deck& deck);

    /// The node of a point. Throws InputError where there is none.
    int node(int id) const;

    /// Whether SPOINT defines the id.
    bool isScalarPoint(int id) const;

    /// The nodes from one id to another; a range may pass over ids that no point has.
    std::vector<int> nodes(int from, int to) const;

    /// A vector at a position, from the components that it has there in a coordinate system.
    Vec3 direction(int system, Vec3 position, Vec3 components);

    /// The direction of a node's degree of freedom, from 0 to 2.
    Vec3 freedom(int node, int component);

    /// Holds a node in the components that a field such as "1236" lists.
    void hold(int node, std::string_view components);

    /// Turns what hold() was told into supports. Throws InputError for a roller that is skew to the axes.
    void applySupports();

private:
    struct System {
        const Card* card = nullptr;
        int field = 0; ///< Where its definition starts.
        std::optional<Placement> placement;
    };

    const Placement& placementOf(int system, int depth);
    char kindOf(int system) const;
    Vec3 toBasic(int system, Vec3 coordinates, int depth);
    Vec3 positionOf(int node, int depth);
    void readScalarPoints(BulkData& bulk);
    int withDefault(const Card& grid, int field) const;

    Deck& deck_;
    std::map<int, System> systems_;
    std::map<int, int> nodes_;
    std::vector<const Card*> cards_;
    std::vector<Axes> held_;
    Card defaults_;
    std::map<int, int> scalarRanges_; ///< The last id of each by its first. They do not overlap.
};

/// Which of the six components a field such as "123 56" lists. Throws InputError for any other text.
std::array<bool, 6> componentsIn(std::string_view field);

} // namespace trussfront
