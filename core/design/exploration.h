#pragma once

#include <optional>

#include "core/design/optimization.h"

// Questions put to a finished run, answered by the refinement. All may take long on a large model.

namespace trussfront {

/// The run with about `count` more optimal designs whose `objective` lies in `range`: "Refine here".
Run refineRange(const Run& run, int objective, Range range, int count, const RunControl& control = {});

/// The run with the design added that has the best first objective while `objective` is no worse than
/// `limit`: "lightest with displacement under …". bestWithin() then finds it, or says that the limit is out
/// of reach.
Run refineAtLimit(const Run& run, int objective, double limit, const RunControl& control = {});

/// As continueRun(), but a design of the front stays there until another beats it, so that the front may
/// outgrow its set size. continueRun() alone spaces its designs anew, and keeps hardly any.
Run continueAddingDesigns(const Run& run, const RunControl& control = {});

/// What 1% more of the first objective buys at a design: the share by which `objective` improves, 0.008 for
/// 0.8%. Catalog sizes count as continuous. Empty where the slope cannot be found.
std::optional<double> gainForOnePercent(const Project& project, const Design& design, int objective,
                                        const std::stop_token& stop = {});

/// The local optimum of the first objective that is reached from `design`, which may be infeasible or far
/// off. `limits[i - 1]` is the worst that objective i may be. Empty where no feasible design is reached.
std::optional<RatedDesign> polish(const Project& project, const Design& design,
                                  std::span<const double> limits = {}, const std::stop_token& stop = {});

} // namespace trussfront
