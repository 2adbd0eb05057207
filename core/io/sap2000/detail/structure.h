#pragma once

#include "core/io/import/detail/frame_model.h"
#include "core/io/import/id_index.h"
#include "core/io/sap2000/detail/database.h"

namespace trussfront::sap2000 {

/// The joints and frames of a file, and what is needed to put loads on them.
struct Structure {
    FrameModel model;
    double forceScale = 1; ///< Turns the file's forces into the project's, which has no tonnes of force.
    IdIndex joints{"joint"};
    IdIndex frames{"frame"};
    std::map<int, Placement> jointAxes;       ///< Of the joints that have their own.
    std::map<std::string, Placement> systems; ///< By name, in capitals.

    int jointOf(const Record& record) const { return joints.at(record.name("Joint")); }
    int frameOf(const Record& record) const { return frames.at(record.name("Frame")); }

    Placement axesOfJoint(int joint) const;
    /// Axis 1 runs along it, and axis 2 points upwards before it is turned.
    Placement axesOfFrame(int frame) const;
    /// The axes that a record's CoordSys names.
    Placement axesOf(const Record& record, const Placement& local) const;
};

Structure readStructure(Database& database, ImportNotes& notes);

/// Reads patterns, cases and combinations into the structure's model.
void readLoads(Database& database, Structure& structure, ImportNotes& notes);

} // namespace trussfront::sap2000
