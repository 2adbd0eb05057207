#pragma once

#include <cstdint>
#include <map>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "core/model/design.h"

namespace trussfront {

struct RatedDesign {
    Design design;
    std::vector<double> objectives; ///< In the order and units of the project; a frequency is positive.
    double utilization = 0;

    bool operator==(const RatedDesign&) const = default;
};

/// Feasible designs, none of which dominates another, by rising first objective.
using Front = std::vector<RatedDesign>;

/// A design that the user keeps. It is a copy, so it outlives a front that goes on improving.
struct Pin {
    RatedDesign design;
    std::string name;
    UnknownKeys unknown;

    bool operator==(const Pin&) const = default;
};

/// The front as it stood at one moment of a run.
struct Frame {
    int generation = 0;
    std::shared_ptr<const Front> front;
};

/// The numbers that a run's designs had when others were last added to it; see design_numbers.h.
struct GivenNumbers {
    std::map<int, Design> designs; ///< Some may have left the front since.
    int last = 0;                  ///< No number up to this one is given again.
};

enum class StopReason { Finished, EvaluationsSpent, Stopped };

struct Run {
    std::shared_ptr<const Project> model; ///< What it ran on; `model->optimizer` holds the settings and seed.
    Front designs;
    std::optional<RatedDesign> closest; ///< Where no design is feasible, the one that comes nearest.
    std::vector<Pin> pins;
    StopReason stopReason = StopReason::Finished;
    int generations = 0;                    ///< Those done.
    std::int64_t evaluations = 0;           ///< The search's analyses.
    std::int64_t refinementEvaluations = 0; ///< The refinement's.
    double seconds = 0;
    std::string version;        ///< Of the program that made it.
    std::vector<Frame> history; ///< For replay: a bounded number of frames, which are not saved.
    UnknownKeys unknown;
    bool endedEarly =
        false; ///< The search had stopped adding to the refined front, and left its other generations out.
    bool refinementSkipped = false; ///< Refinement was asked for, but the variables are too many.
    GivenNumbers numbers;
};

/// Whether two projects pose the same problem. Titles, settings and the present values of variables may
/// differ.
bool sameProblem(const Project& a, const Project& b);

/// Those of the differences that most often explain why one design is lighter than another: "loads",
/// "limits".
std::vector<std::string> mainDifferences(const Project& a, const Project& b);

/// A run's model with the project's list of what an import left out, if the two pose the same problem. That
/// list changes no design, but is a doubt in every verdict.
std::shared_ptr<const Project> withLeftOutOf(std::shared_ptr<const Project> model, const Project& project);

/// The design with the best first objective among those no worse than `limit` in `objective`, or kNone.
int bestWithin(const Project& project, const Front& front, int objective, double limit);

/// The design at which the front bends most, where a gain in one objective starts to cost dearly; or kNone.
int kneeOf(const Project& project, const Front& front);

/// A sentence for a run whose search ended early or whose refinement was skipped, and otherwise nothing.
std::string describeShortcuts(const Run& run);

/// Says which limit stands in the way of a run that found no feasible design, and by how much.
std::string describeInfeasibility(const Run& run);

} // namespace trussfront
