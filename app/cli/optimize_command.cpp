#include <fmt/format.h>
#include <algorithm>
#include <cmath>
#include <limits>
#include <memory>
#include <optional>

#include "app/cli/command.h"
#include "app/cli/console.h"
#include "core/analysis/checks/verdict.h"
#include "core/design/design_numbers.h"
#include "core/design/optimization.h"
#include "core/io/number_text.h"
#include "core/io/results/result_json.h"
#include "core/io/results/result_text.h"
#include "core/model/diagnostic.h"
#include "core/text.h"

namespace trussfront {
namespace {

/// What is not given is as the project has it.
struct OptimizeArguments {
    std::string file;
    std::optional<std::string> algorithm;
    std::optional<std::uint64_t> seed;
    std::optional<int> generations;
    std::optional<std::int64_t> evaluations;
    std::optional<std::string> reach;
    int threads = 0;
    bool noRefine = false;
    std::optional<std::string> out;
    bool json = false;
};

/// Empty for the whole front.
std::optional<double> reachIn(const std::string& text) {
    if (lowerCase(text) == "all") {
        return std::nullopt;
    }
    const std::optional<double> reach = parseNumber(text, DecimalMark::Point);
    // "1,500" could be either.
    if (!reach || text.find(',') != std::string::npos || !(*reach > 1) || !std::isfinite(*reach)) {
        throw InputError(
            fmt::format(R"(--reach takes a number above 1, such as 1.5, or "all", not "{}")", text));
    }
    return reach;
}

Project withSettings(Project project, const OptimizeArguments& arguments) {
    OptimizerSettings& settings = project.optimizer;
    settings.algorithm = lowerCase(arguments.algorithm.value_or(settings.algorithm));
    settings.seed = arguments.seed.value_or(settings.seed);
    settings.generations = arguments.generations.value_or(settings.generations);
    settings.evaluations = arguments.evaluations.value_or(settings.evaluations);
    settings.allGenerations = settings.allGenerations || arguments.generations;
    if (arguments.reach) {
        settings.reach = reachIn(*arguments.reach);
    }
    settings.refine = settings.refine && !arguments.noRefine;
    return project;
}

Run optimizeWithProgress(const Project& project, int threads) {
    const Interruption interruption;
    ProgressBar bar;
    const auto show = [&](const Progress& progress) {
        bar.show(progress.fraction,
                 progress.phase == Phase::Refining
                     ? "refining"
                     : fmt::format("generation {}/{}", progress.generation, progress.generations));
    };
    return optimize(project, {.threads = threads, .stop = interruption.token(), .onProgress = show});
}

/// Says how many designs are not a plain pass, and why the first of the worst kind is not.
void warnOfVerdicts(const Run& run, std::span<const Assessment> assessments) {
    const std::string counts = describeVerdictCounts(assessments);
    if (counts.empty()) {
        return;
    }
    const auto index = std::ranges::min_element(assessments, {}, &Assessment::verdict) - assessments.begin();
    const Design& design = run.designs[index].design;
    const Analysis analysis = Analyzer(*run.model).analyzeWith(design, {Thoroughness::Verdict});
    printMessage(counts);
    printMessage(
        fmt::format("Design {}: {}", designNumbers(run)[index], verdictText({*run.model, design, analysis})));
    if (wantsStabilityLimit(*run.model, analysis)) {
        printMessage(R"(To keep the optimizer to stable designs, add "stability": {"min": 10} to "limits".)");
    }
}

ExitStatus runOptimize(const OptimizeArguments& arguments) {
    ProjectFile file = openProject(arguments.file);
    if (arguments.out) {
        requireProjectPath(*arguments.out);
    }
    printReview(file.project);
    const Run run = optimizeWithProgress(withSettings(file.project, arguments), arguments.threads);
    // Saved first, as a reader that closes the pipe early ends the program; printed even if the save fails.
    std::exception_ptr saveFailure;
    try {
        if (arguments.out) {
            file.runs.push_back(run);
            saveProject(*arguments.out, file);
        }
    } catch (const InputError&) {
        saveFailure = std::current_exception();
    }
    const std::vector<Assessment> assessments = assessFront(*run.model, run.designs, arguments.threads);
    printResult(arguments.json ? assessedRunJson(run, assessments) : assessedRunText(run, assessments));
    if (saveFailure) {
        std::rethrow_exception(saveFailure);
    }
    if (run.stopReason == StopReason::Stopped) {
        printMessage(fmt::format("Stopped after {} generations. This is the front so far.", run.generations));
    }
    if (run.designs.empty()) {
        printMessage(describeInfeasibility(run));
        return ExitStatus::NoDesign;
    }
    warnOfVerdicts(run, assessments);
    return ExitStatus::Done;
}

CommandAction defineOptimize(CLI::App& command) {
    const auto arguments = std::make_shared<OptimizeArguments>();
    const auto addCount = [&](const char* name, auto& value, std::uint64_t least, std::uint64_t most,
                              const char* help) {
        command.add_option(name, value, help)->transform(wholeNumber(least, most))->type_name("N");
    };
    command.add_option("FILE", arguments->file, "A project, *.truss")->required()->type_name("");
    command
        .add_option(
            "--algorithm", arguments->algorithm,
            "aicsamo (the default), nnia, misa, m-ainet, nsga2, demo,\nepsilon, weighted or tchebycheff")
        ->type_name("NAME");
    addCount("--seed", arguments->seed, 0, std::numeric_limits<std::uint64_t>::max(),
             "The same seed gives the same front");
    addCount("--generations", arguments->generations, 1, 100'000'000,
             "Search for exactly this long, with no early end");
    command
        .add_option("--reach", arguments->reach,
                    "End the front at this many times the best first objective;\nall gives the whole front")
        ->type_name("X");
    addCount("--evaluations", arguments->evaluations, 0, 1'000'000'000'000,
             "A cap on the search's analyses, those of refinement apart; 0 is none");
    addCount("--threads", arguments->threads, 0, 1024, "0, the default, uses every core");
    command.add_flag("--no-refine", arguments->noRefine, "Search without the gradient refinement");
    command.add_option("--out", arguments->out, "Write the project with the run added")->type_name("FILE");
    command.add_flag("--json", arguments->json, "Print JSON in place of tables");
    command.footer("Ctrl-C stops the run and keeps the front so far.");
    return [arguments] { return runOptimize(*arguments); };
}

const bool kOptimizeRegistered =
    registerCommand({2, "optimize", "Find the front of best designs", defineOptimize});

} // namespace
} // namespace trussfront
