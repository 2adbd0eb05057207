#include <memory>

#include "app/cli/command.h"
#include "app/cli/console.h"
#include "core/analysis/checks/verdict.h"
#include "core/design/optimization.h"
#include "core/io/results/result_json.h"
#include "core/io/results/result_text.h"

namespace trussfront {
namespace {

struct AnalyzeArguments {
    std::string file;
    int modes = 0;
    bool nonlinear = false;
    bool json = false;
};

ExitStatus runAnalyze(const AnalyzeArguments& arguments) {
    const Project project = openProject(arguments.file).project;
    const Design design = presentDesign(project);
    const Analysis analysis = Analyzer(project).analyze(design, arguments.modes);
    if (analysis.mechanism) {
        // What an import left out may be why nothing holds it.
        for (const std::string& doubt : assess(project, analysis).doubts) {
            printWarning(doubt);
        }
        throw UnstableError(*analysis.mechanism);
    }
    const DesignResults results{project, design, analysis};
    if (arguments.nonlinear) {
        const std::vector<LoadPath> paths = traceLoadPaths(project, design);
        printResult(arguments.json ? nonlinearResultJson(project, analysis, paths)
                                   : analysisResultText(results) + nonlinearResultText(results, paths));
    } else {
        printResult(arguments.json ? analysisResultJson(project, analysis) : analysisResultText(results));
    }
    if (assess(project, analysis).verdict != Verdict::Passes) {
        printMessage(verdictText(results));
    }
    return ExitStatus::Done;
}

CommandAction defineAnalyze(CLI::App& command) {
    const auto arguments = std::make_shared<AnalyzeArguments>();
    command.add_option("FILE", arguments->file, "A project, *.truss")->required()->type_name("");
    command.add_option("--modes", arguments->modes, "Find at least this many natural frequencies")
        ->transform(wholeNumber(0, 100))
        ->type_name("N");
    command.add_flag("--nonlinear", arguments->nonlinear,
                     "Also find the limit load and the second-order forces");
    command.add_flag("--json", arguments->json, "Print JSON in place of tables");
    return [arguments] { return runAnalyze(*arguments); };
}

const bool kAnalyzeRegistered =
    registerCommand({1, "analyze", "Analyse the design that a project holds", defineAnalyze});

} // namespace
} // namespace trussfront
