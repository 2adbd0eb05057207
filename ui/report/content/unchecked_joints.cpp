#include "ui/report/content/unchecked_joints.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "core/analysis/checks/check_scope.h"
#include "core/analysis/joints.h"
#include "core/model/setup/ids.h"

namespace trussfront {

std::string uncheckedJoints(const Project& project, int most) {
    if (!project.limits.joints) {
        return {};
    }
    const std::vector<JointStanding> standings = jointCoverage(project);
    std::vector<std::string> phrases;
    const auto addPhrase = [&](JointCoverage coverage, std::string_view why) {
        std::vector<std::string> ids;
        for (int n = 0; n < countOf(standings); ++n) {
            if (standings[n].coverage == coverage) {
                ids.push_back(project.nodes[n].id);
            }
        }
        if (!ids.empty()) {
            phrases.push_back(fmt::format("{} {} ({})", ids.size() == 1 ? "node" : "nodes",
                                          listedUpTo(most, countOf(ids), [&](int i) { return ids[i]; }),
                                          why));
        }
    };
    addPhrase(JointCoverage::Separate, "designed separately");
    addPhrase(JointCoverage::NotCovered, "not covered by the code");
    return fmt::to_string(fmt::join(phrases, " and "));
}

std::string notCheckedWithJoints(const Project& project) {
    const std::string joints = uncheckedJoints(project);
    return notCheckedSummary(project) +
           (joints.empty() ? "" : fmt::format(" Joints not checked: {}.", joints));
}

} // namespace trussfront
