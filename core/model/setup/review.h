#pragma once

#include <array>
#include <string>
#include <vector>

#include "core/model/design.h"
#include "core/model/diagnostic.h"
#include "core/model/project.h"

namespace trussfront {

/// The stages of setting up a problem. `File` is none of them: it stands for what was noticed on opening
/// the file.
enum class SetupStep { Geometry, Supports, Loads, Groups, Shape, Goals, File, Checks };

/// The enumerators before `File`.
inline constexpr int kSetupSteps = 6;

/// Every stage, in the order in which they are usually done.
inline constexpr std::array kStepsInOrder{SetupStep::Geometry, SetupStep::Supports, SetupStep::Loads,
                                          SetupStep::Groups,   SetupStep::Checks,   SetupStep::Shape,
                                          SetupStep::Goals};

/// What the window can offer to do about a finding.
enum class Remedy {
    None,
    CombineCases,
    GroupByRole,
    SeparateJoints,
    Delete,     ///< The finding's objects are of no use.
    MergeNodes, ///< Some nodes coincide.
    Dismiss,    ///< See leftOutMessage().
    LoadOtherHalf,
    LoadEachHalf,
};

struct Finding {
    Severity severity = Severity::Warning;
    SetupStep step = SetupStep::Geometry;
    std::string message; ///< Plain text that names the object and says what to do.
    std::vector<ObjectRef> objects;
    Remedy remedy = Remedy::None;

    bool operator==(const Finding&) const = default;
};

/// What stops an analysis or an optimization, and what merely looks wrong; errors first. It needs no analysis
/// and takes time in proportion to the model. A fault that is repeated many times is summed up in one line.
std::vector<Finding> reviewModel(const Project& project);

/// Those of its warnings that leave a pass in doubt: loads or groups that no check sees, a code that does not
/// suit the loads or the material, and unlikely numbers.
std::vector<Finding> reviewChecks(const Project& project);

/// The messages of reviewChecks(), for a design that need not be the project's own. Each gives the reason and
/// the remedy.
std::vector<std::string> setupDoubts(const Project& project, const Design& design);

/// How one of Project::leftOut is worded, as a finding and as a doubt.
std::string leftOutMessage(const std::string& leftOut);

/// Whether the step is started and lacks nothing that a safe design needs, such as a limit on stability.
bool isComplete(const Project& project, SetupStep step);

/// "5 nodes, 7 members": where the step stands, in a few words.
std::string summarizeStep(const Project& project, SetupStep step);

/// Whether no case holds anything but self-weight.
bool carriesOnlyItself(const Project& project);

/// Whether the user has done anything towards the step.
bool isStarted(const Project& project, SetupStep step);

} // namespace trussfront
