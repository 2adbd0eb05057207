#pragma once

#include <optional>

#include "core/io/nastran/bulk_data.h"

namespace trussfront {

/// What a property entry says of the section at an element's first end.
struct NastranSection {
    double area = 0;
    double massPerLength = 0; ///< Beside that of the material.
    double inertia = 0;       ///< As noteLostBending() takes it.
    bool tapers = false;
};

/// Reads PROD, PTUBE, PBAR, PBEAM, PBARL or PBEAML. Absent for a shape that is not known.
std::optional<NastranSection> sectionOfProperty(const Card& card);

} // namespace trussfront
