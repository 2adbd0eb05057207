#pragma once

#include "core/io/tables/detail/block.h"
#include "core/model/project.h"

namespace trussfront::tables::inference {

using enum ColumnMeaning;

/// Gives every column a meaning, from its heading and its contents, or else a question. `base` is the project
/// that the blocks add to, or null. Columns that the user has chosen stay as they are.
void inferMeanings(std::span<Block> blocks, const Project* base);

/// What the steps of inferMeanings() have found so far.
struct Findings {
    IdSet nodes;
    int nodeCount = 0;
    int dimensions = 2;
    bool addsToModel = false;
};

// The steps, in their order.

void inferNodes(std::span<Block> blocks, Findings& found);
void inferMembers(std::span<Block> blocks, Findings& found);
void inferSizes(std::span<Block> blocks, const Project* base);
void inferNodeData(Block& block, const Findings& found);

/// Asks, or leaves a doubt, where one column of a block changes what another means.
void compareColumns(Block& block);

/// Takes words such as "+ve down" out of a heading, and keeps what they say.
void takeSenseFromHeading(Column& column);

/// Turns the loads that are said to be positive downward, and asks where text and signs disagree.
void inferLoadSense(Block& block, int dimensions);

/// Settles the columns along the axes that may be restraints, rotations, reactions or displacements.
void inferRestraints(Block& block, const Findings& found);

} // namespace trussfront::tables::inference
