#pragma once

#include <map>
#include <vector>

#include "core/io/nastran/case_control.h"
#include "core/io/nastran/grid_points.h"

namespace trussfront {

/// What the readers of the structure and of its loads share.
struct NastranModel {
    BulkData& bulk;
    GridPoints& grids;
    Deck& deck;
    ImportNotes& notes;
    std::map<int, int> members;                ///< By element id.
    std::vector<double> referenceTemperatures; ///< For each material.
    bool hasBeams = false;
    std::set<int> heldScalarPoints;
};

/// Reads materials, properties, elements and masses. `massScale` multiplies every mass.
void readRods(NastranModel& model, double massScale);

/// Reads supports and loads. With no subcases, each load set becomes a load case.
void readSubcases(NastranModel& model, std::vector<Subcase> subcases);

} // namespace trussfront
