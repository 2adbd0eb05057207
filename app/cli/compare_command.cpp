#include <fmt/format.h>
#include <fmt/ranges.h>
#include <limits>
#include <memory>
#include <optional>

#include "app/cli/command.h"
#include "app/cli/console.h"
#include "core/design/study/comparison_table.h"
#include "core/design/study/study.h"
#include "core/io/files.h"
#include "core/io/results/comparison_files.h"
#include "core/io/results/text_columns.h"
#include "core/model/diagnostic.h"
#include "core/text.h"

namespace trussfront {
namespace {

struct CompareArguments {
    std::string file;
    Study study;
    std::optional<std::uint64_t> seed;
    int threads = 0;
    bool noRefine = false;
    std::optional<std::string> out;
    bool json = false;
};

Study studyAskedFor(const CompareArguments& arguments) {
    Study study = arguments.study;
    if (arguments.noRefine) {
        study.methods.clear();
        for (std::string name : arguments.study.methods) {
            name.resize(name.size() - (name.ends_with(kRefinedSuffix) ? kRefinedSuffix.size() : 0));
            if (std::ranges::count(study.methods, name) == 0) {
                study.methods.push_back(name);
            }
        }
    }
    return study;
}

Comparison compareWithProgress(const Project& project, const Study& study, int threads) {
    const Interruption interruption;
    Comparison comparison;
    {
        ProgressBar bar;
        const std::string label = fmt::format("{} runs", study.seeds * study.methods.size());
        comparison = runStudy(project, study,
                              {threads, interruption.token(), [&](double share) { bar.show(share, label); }});
    }
    if (interruption.token().stop_requested()) {
        printMessage("Stopped. These are the runs that had finished.");
    }
    return comparison;
}

ExitStatus runCompare(const CompareArguments& arguments) {
    Project project = openProject(arguments.file).project;
    project.optimizer.seed = arguments.seed.value_or(project.optimizer.seed);
    if (arguments.out) {
        if (!lowerCase(*arguments.out).ends_with(".csv")) {
            throw InputError(fmt::format("--out writes a table, so \"{}\" must end in .csv", *arguments.out));
        }
        requireWritable(*arguments.out);
    }
    const Comparison comparison = compareWithProgress(project, studyAskedFor(arguments), arguments.threads);
    if (arguments.out) {
        writeFileAtomically(*arguments.out, comparisonCsv(comparison));
    }
    printResult(arguments.json ? comparisonJson(comparison)
                               : fmt::format("{}\n{}\n{}\n", alignedColumns(comparisonTable(comparison)),
                                             comparisonSummary(comparison), comparisonNote(comparison)));
    return comparison.bestFront.empty() ? ExitStatus::NoDesign : ExitStatus::Done;
}

CommandAction defineCompare(CLI::App& command) {
    const auto arguments = std::make_shared<CompareArguments>();
    Study& study = arguments->study;
    command.add_option("FILE", arguments->file, "A project, *.truss")->required()->type_name("");
    command
        .add_option("--algorithms", study.methods,
                    fmt::format("Each runs plain, or with refinement as NAME{}. The default is\n{}",
                                kRefinedSuffix, fmt::join(study.methods, ",")))
        ->delimiter(',')
        ->allow_extra_args(false)
        ->type_name("A,B");
    command
        .add_option("--seeds", study.seeds, fmt::format("Runs of each algorithm; {} by default", study.seeds))
        ->transform(wholeNumber(1, kMostSeeds))
        ->type_name("N");
    command.add_option("--seed", arguments->seed, "The first seed")
        ->transform(wholeNumber(0, std::numeric_limits<std::uint64_t>::max()))
        ->type_name("N");
    command
        .add_option("--evaluations", study.evaluations,
                    fmt::format("The analyses of each search; {} by default", study.evaluations))
        ->transform(wholeNumber(1, 1'000'000'000'000))
        ->type_name("N");
    command.add_option("--threads", arguments->threads, "Runs at once; 0, the default, uses every core")
        ->transform(wholeNumber(0, 1024))
        ->type_name("N");
    command.add_flag("--no-refine", arguments->noRefine, "Run every algorithm plain");
    command.add_option("--out", arguments->out, "Write a row for each run")->type_name("NAME.csv");
    command.add_flag("--json", arguments->json, "Print JSON in place of the table");
    command.footer("Ctrl-C stops the study and keeps the runs that have finished.");
    return [arguments] { return runCompare(*arguments); };
}

const bool kCompareRegistered =
    registerCommand({5, "compare", "Run several algorithms over several seeds", defineCompare});

} // namespace
} // namespace trussfront
