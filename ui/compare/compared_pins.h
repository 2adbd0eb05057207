#pragma once

#include <stop_token>
#include <vector>

#include "core/analysis/checks/verdict.h"
#include "core/design/pins.h"
#include "core/design/study/truss_changes.h"

namespace trussfront {

/// One of the pins that stand side by side, analysed afresh on its own model.
struct ComparedPin {
    ProjectPin pin; ///< With its model and its figures in the units of the comparison.
    Verdict verdict = Verdict::Unchecked;
    double mass = 0;
    bool posesFirstsProblem = true;
    std::vector<std::string> otherParts; ///< What its model differs in from the first's: "loads".
    TrussChanges changes;                ///< From the first.
};

/// Takes an analysis of each, so it is for another thread than the window's.
std::vector<ComparedPin> comparePins(std::span<const ProjectPin> pins, const Units& units,
                                     const std::stop_token& stop = {});

} // namespace trussfront
