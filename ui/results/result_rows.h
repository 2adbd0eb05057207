#pragma once

#include <vector>

#include "core/analysis/nonlinear.h"
#include "core/design/pins.h"
#include "ui/document/analyzed_design.h"
#include "ui/document/run_verdicts.h"
#include "ui/results/sortable_table.h"

// The inspector's tables. Those of a design leave out results unless it is analysed and stands.

namespace trussfront {

class PinVerdicts;

/// Whether the design's analysis has forces and checks.
bool hasChecks(const AnalyzedDesign& subject);

/// Whether it is analysed and no mechanism. With no load case it still has objectives and frequencies.
bool stands(const AnalyzedDesign& subject);

/// For each group, its member with the highest utilization, or kNone.
std::vector<int> worstMembers(const AnalyzedDesign& subject);

/// A row for each group, then one for each shape variable.
ResultRows sizeRows(const AnalyzedDesign& subject);

/// A row for each member, with the envelope of its force and the case that governs.
ResultRows memberRows(const AnalyzedDesign& subject);

/// A row for each member, with its linear force and its second-order one in the path's case.
ResultRows secondOrderRows(const AnalyzedDesign& subject, const std::shared_ptr<const LoadPath>& path);

ResultRows frontRows(const Run& run, const RunVerdicts& verdicts);

/// With the objectives and the units of `project`.
ResultRows pinRows(std::vector<ProjectPin> pins, const Project& project, const PinVerdicts& verdicts);

} // namespace trussfront
