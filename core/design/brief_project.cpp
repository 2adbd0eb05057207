#include "core/design/brief_project.h"

#include <fmt/format.h>

#include "core/analysis/joints.h"
#include "core/design/first_sizes.h"
#include "core/model/setup/ids.h"
#include "core/model/templates/from_brief.h"
#include "core/text.h"

namespace trussfront {
namespace {

/// The title and the notes that the project's template wrote.
std::pair<std::string, std::string> wordsOfTemplate(const Project& project) {
    if (!project.brief) {
        return {};
    }
    try {
        Project made = makeFromBrief(*project.brief, project.units);
        settleUncoveredJoints(made);
        return {made.title, made.notes};
    } catch (const InputError&) {
        return {}; // The brief was written by hand, and so were the words.
    }
}

} // namespace

std::vector<int> uncoveredJoints(const Project& project) {
    std::vector<int> nodes;
    if (project.limits.joints) {
        const std::vector<JointStanding> joints = jointCoverage(project);
        for (int n = 0; n < countOf(joints); ++n) {
            if (joints[n].coverage == JointCoverage::NotCovered) {
                nodes.push_back(n);
            }
        }
    }
    return nodes;
}

void settleUncoveredJoints(Project& project) {
    if (!project.brief || !project.brief->separateJoints) {
        return;
    }
    std::vector<std::string> ids;
    for (const int n : uncoveredJoints(project)) {
        project.nodes[n].separateJoint = true;
        ids.push_back(project.nodes[n].id);
    }
    if (!ids.empty()) {
        const std::string notes =
            fmt::format("{} The code does not cover the {} {}, which must be designed separately.",
                        project.notes, ids.size() == 1 ? "joint at node" : "joints at nodes", listed(ids));
        project.notes = trimmed(notes);
    }
}

Project startFromBrief(const Brief& brief, const Units& units) {
    Project project = makeFromBrief(brief, units);
    settleUncoveredJoints(project);
    chooseFirstSizes(project);
    return project;
}

Project withNewBrief(const Project& old, Project fresh) {
    const auto [oldTitle, oldNotes] = wordsOfTemplate(old);
    if (old.title != oldTitle) {
        fresh.title = old.title;
    }
    std::string notes = old.notes;
    if (const std::size_t at = notes.find(oldNotes); !oldNotes.empty() && at != std::string::npos) {
        notes.replace(at, oldNotes.size(), fresh.notes);
    } else if (notes.find(fresh.notes) == std::string::npos) {
        notes += "\n" + fresh.notes;
    }
    fresh.notes = trimmed(notes);
    fresh.optimizer = old.optimizer;
    fresh.titleBlock = old.titleBlock;
    fresh.leftOut = old.leftOut;
    fresh.unknown = old.unknown;
    return fresh;
}

} // namespace trussfront
