#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "core/io/import/deck_text.h"

namespace trussfront {

/// The sets that a subcase selects; 0 selects none.
struct Subcase {
    std::string id;
    int loads = 0;
    int supports = 0;
    int temperatures = 0;
    int initialTemperatures = 0;
    bool combines = false;       ///< It is a SUBCOM: a sum of the subcases before it.
    std::vector<double> factors; ///< Of that sum.
    int misfits = 0;
};

struct CaseControl {
    std::string title;
    std::vector<Subcase> subcases; ///< At least one.
    bool vibration = false;
    std::vector<SourceLine> parameters; ///< PARAM lines, which mean the same as in the bulk data.
};

/// Reads the lines before BEGIN BULK.
CaseControl readCaseControl(std::span<const SourceLine> lines, ImportNotes& notes);

} // namespace trussfront
