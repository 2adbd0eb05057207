#pragma once

#include "core/io/results/result_table.h"
#include "core/model/design.h"

namespace trussfront {

/// Materials, groups, sections, shape variables, loads, combinations, nodes and members. Some may have no
/// rows.
std::vector<ResultTable> modelTables(const Project& project);

ResultTable shapeValuesTable(const Project& project, const Design& design);

/// The nodes that this design puts elsewhere than the project's present one does.
ResultTable movedNodesTable(const Project& project, const Design& design);

/// "plane truss of 6 nodes and 10 members in 10 groups; 1 load case"
std::string structureText(const Project& project);

/// "least mass and least displacement along y at any node"
std::string goalsText(const Project& project);

bool hasNamedSections(const Catalog& catalog);

/// Where a plane truss is held out of its plane: "at every node", "at its supports and at nodes 3, 5".
std::string lateralRestraintText(const Project& project);

} // namespace trussfront
