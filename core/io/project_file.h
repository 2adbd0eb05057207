#pragma once

#include <filesystem>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/design/layouts/layout.h"
#include "core/design/run.h"
#include "core/model/project.h"

namespace trussfront {

struct Comparison;

/// The latest. A file is saved as the first version that holds all of it.
inline constexpr int kFormatVersion = 2;

/// All that a *.truss file holds.
struct ProjectFile {
    Project project;
    std::vector<Run> runs; ///< Oldest first.
    std::optional<LayoutComparison> layouts;
    std::vector<Run> deletedRuns;                 ///< Those that had pins, as pinsAloneOf() leaves them.
    std::shared_ptr<const Comparison> comparison; ///< The latest one of methods. May be null.
};

struct ReadResult {
    ProjectFile file;
    std::vector<std::string> warnings;
};

/// Reads a file's bytes, in any encoding. The project passes validate(), or InputError names the object or
/// line.
ReadResult parseProject(std::string_view bytes);

/// As parseProject(); messages begin with the file's name.
ReadResult loadProject(const std::filesystem::path& path);

/// As loadProject(), and also for a file of only "units" and a "brief", whose project then has no members.
ReadResult loadProjectOrBrief(const std::filesystem::path& path);

std::string serializeProject(const ProjectFile& file);

/// Throws FileError, leaving any old file whole.
void saveProject(const std::filesystem::path& path, const ProjectFile& file);

} // namespace trussfront
