#pragma once

#include <string>

#include "core/model/project.h"

namespace trussfront {

/// "node 6 (designed separately)": the joints that the project's joint check passes over, with at most `most`
/// named of each kind. Empty where there are none, or where no joint is checked.
std::string uncheckedJoints(const Project& project, int most = 8);

/// notCheckedSummary(), and then those joints.
std::string notCheckedWithJoints(const Project& project);

} // namespace trussfront
