#include <fmt/format.h>
#include <algorithm>
#include <memory>

#include "app/cli/command.h"
#include "app/cli/console.h"
#include "core/design/study/merge.h"
#include "core/io/project_pins.h"
#include "core/model/diagnostic.h"

namespace trussfront {
namespace {

struct MergeArguments {
    std::vector<std::string> files;
    std::string out;
};

/// Files written from one project each carry a copy of the runs that it already had.
bool isCopyOf(const Run& a, const Run& b) {
    return a.seconds == b.seconds && a.model->optimizer == b.model->optimizer && a.designs == b.designs &&
           a.pins == b.pins;
}

/// Each file's latest run must be of the one model. Older runs of another are history, and are left out.
std::vector<Run> gatherRuns(const std::vector<std::string>& paths, ProjectFile& first) {
    std::vector<Run> runs;
    for (const std::string& path : paths) {
        const ProjectFile file = openProject(path);
        if (file.runs.empty()) {
            throw InputError(fmt::format("{} holds no run. \"optimize --out\" writes one that does", path));
        }
        if (runs.empty()) {
            first = file;
        }
        const Project& model = *first.runs.back().model;
        if (!sameProblem(model, *file.runs.back().model)) {
            throw InputError(fmt::format(
                "the latest run of {} is of another model than that of {}, so they cannot be merged", path,
                paths.front()));
        }
        for (int index = countOf(file.runs) - 1; index >= 0; --index) {
            const Run& run = file.runs[index];
            if (!sameProblem(model, *run.model)) {
                printWarning(
                    fmt::format("{}: run {} is of another model, and is not merged", path, index + 1));
            } else if (std::ranges::none_of(runs, [&](const Run& other) { return isCopyOf(run, other); })) {
                runs.push_back(run);
            }
        }
    }
    return runs;
}

ExitStatus runMerge(const MergeArguments& arguments) {
    requireProjectPath(arguments.out);
    ProjectFile file;
    const std::vector<Run> runs = gatherRuns(arguments.files, file);
    const Run merged = mergeRuns(runs);
    // What was not merged stays, as the output may take the place of the first file.
    std::erase_if(file.runs, [&](const Run& run) { return sameProblem(*run.model, *merged.model); });
    file.runs.push_back(merged);
    settlePinNames(file);
    saveProject(arguments.out, file);
    printResult(fmt::format("Merged {} {} into a front of {} {}.\n", runs.size(),
                            runs.size() == 1 ? "run" : "runs", merged.designs.size(),
                            merged.designs.size() == 1 ? "design" : "designs"));
    if (merged.designs.empty()) {
        printMessage(describeInfeasibility(merged));
        return ExitStatus::NoDesign;
    }
    return ExitStatus::Done;
}

CommandAction defineMerge(CLI::App& command) {
    const auto arguments = std::make_shared<MergeArguments>();
    command.add_option("FILE", arguments->files, "Projects with runs of one model")
        ->required()
        ->type_name("");
    command.add_option("--out", arguments->out, "Write the first project with the joined run")
        ->required()
        ->type_name("FILE");
    return [arguments] { return runMerge(*arguments); };
}

const bool kMergeRegistered =
    registerCommand({6, "merge", "Join runs of one model into one front", defineMerge});

} // namespace
} // namespace trussfront
