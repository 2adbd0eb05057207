#pragma once

#include "core/io/abaqus/keywords.h"
#include "core/io/import/coordinate_system.h"

namespace trussfront {

/// The top of the file, or an instance of a part.
struct AbaqusScope {
    std::string key;      ///< Starts its labels.
    std::string idPrefix; ///< Starts the ids of its objects, where several scopes could clash.
    Placement placement;
    Keywords keywords;
};

/// Instances first, as the top of the file refers to them.
std::vector<AbaqusScope> scopesOf(const Keywords& keywords, CountLimit& entries);

} // namespace trussfront
