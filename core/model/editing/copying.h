#pragma once

#include <span>
#include <vector>

#include "core/model/editing/transform.h"
#include "core/model/project.h"

namespace trussfront {

/// Some of a model's nodes and members.
struct Parts {
    std::vector<int> nodes;
    std::vector<int> members;

    bool operator==(const Parts&) const = default;
};

/// The nodes and the ends of the members, each once, in rising order.
std::vector<int> nodesOf(const Project& project, const Parts& parts);

/// A valid project of only these parts, with their groups, materials, catalogs, loads and shape bounds.
/// Where the parts are only nodes, the members between them come too. What an import left out may
/// have belonged to these parts, so its record goes with them, and on into a project that they are pasted in.
Project extract(const Project& project, const Parts& parts);

struct CopyOptions {
    bool supportsAndLoads = true;
    /// Copies follow the shape variables that their originals follow, as far as axes turn into axes.
    bool linkShape = true;
};

/// Adds one copy of `fragment` for each transform, and returns where the copies are. A node or member that
/// is already there is shared and left as it is. Groups, materials, catalogs and load cases are matched by
/// id, and added where they are missing. Throws InputError if a copy would leave a 2D model's plane, or if
/// the model would become too large.
Parts paste(Project& project, const Project& fragment, std::span<const Transform> transforms,
            const CopyOptions& options = {});

Parts mirror(Project& project, const Parts& parts, int axis, double at, const CopyOptions& options = {});

Parts repeatAlong(Project& project, const Parts& parts, Vec3 step, int copies,
                  const CopyOptions& options = {});

/// Each copy is turned `degrees` further round the line through `centre` along `axis`.
Parts repeatAround(Project& project, const Parts& parts, int axis, Vec3 centre, double degrees, int copies,
                   const CopyOptions& options = {});

} // namespace trussfront
