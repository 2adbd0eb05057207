#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/analysis/analysis.h"

namespace trussfront {

enum class Verdict {
    Unstable,
    Fails,     ///< It breaks a limit, or collapses.
    Unchecked, ///< No limit bears on it, or no load.
    Doubtful,  ///< It is feasible, but that may not mean what the user takes it to.
    Passes,
};

struct Assessment {
    Verdict verdict = Verdict::Unchecked;
    /// Plain text, a sentence each. A design that is not Doubtful has only those of Project::leftOut, since
    /// what is missing may as well be why it fails.
    std::vector<std::string> doubts;
};

/// What the window, the reports and the command line all say of a design.
Assessment assess(const Project& project, const Analysis& analysis);

/// Says how the whole truss collapses under less than its load, if it does. It then fails, whatever its
/// limits.
std::optional<std::string> describeCollapse(const Project& project, const Analysis& analysis);

/// Whether αcr is under 10, and the project does not yet ask for αcr ≥ 10.
bool wantsStabilityLimit(const Project& project, const Analysis& analysis);

/// "passes", "doubtful", "unchecked", "fails" or "unstable".
std::string_view verdictWord(Verdict verdict);

/// Says so where a case moves the truss too far for a linear analysis to hold.
std::optional<std::string> doubtOfLinearity(const Project& project, const Analysis& analysis);

/// The work that the member forces do through the members' rotations, over the strain energy. It is about the
/// share of the response that a linear analysis leaves out, and 1/αcr where the case's shape is the buckled
/// one.
double secondOrderShare(const Project& project, const Analysis& analysis, const CaseResult& result);

} // namespace trussfront
