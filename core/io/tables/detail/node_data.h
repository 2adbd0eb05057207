#pragma once

#include <map>
#include <set>

#include "core/io/tables/detail/column_values.h"

namespace trussfront::tables {

/// Reads supports, masses and loads, once all the nodes are there and show which way is up.
class NodeDataReader {
public:
    /// `addsToModel`: the project had nodes before.
    NodeDataReader(TableModel& model, std::span<const Block> blocks, bool addsToModel);

    /// `nodes` has the node of each row.
    void read(const Block& block, std::span<const int> nodes);

    /// Places what had to wait for every load: rollers and given displacements.
    void finish();

private:
    /// A force that is written as "?".
    struct Reaction {
        int node = kNone;
        int axis = 0;
        std::string place;
    };

    void readHeldDirections(const Block& block, const Column& directions, std::span<const int> nodes);
    void readSupports(const Block& block, std::span<const int> nodes);
    void readAxisSupports(const Block& block, std::span<const int> nodes);
    void readForces(const Block& block, std::span<const int> nodes);
    void readByDirection(const Block& block, std::span<const int> nodes);
    void hold(int node, int axis, double move);
    void addLoad(const Block& block, const std::string& caseName, int node, Vec3 force);

    TableModel& model_;
    Project& project_;
    int up_ = 1;
    bool oneSourceOfSupports_ = false;
    std::string unnamedCase_;      ///< The case of the present block's loads that name none.
    std::string caseOfDirections_; ///< The case that "Vertical loads" and "Horizontal loads" share.
    std::set<std::string> directionCaptions_;
    std::vector<Reaction> reactions_;
    std::vector<int> rollers_;
    std::map<int, Vec3> moves_;
};

/// The load case that each row of a block names: in a cell, in the cell above, or in a caption between the
/// rows.
std::vector<std::string> casesOfRows(const Block& block, ImportNotes& notes);

} // namespace trussfront::tables
