#include <fmt/format.h>
#include <algorithm>
#include <charconv>
#include <limits>
#include <memory>
#include <optional>
#include <utility>

#include "app/cli/command.h"
#include "app/cli/console.h"
#include "app/cli/reporting.h"
#include "core/design/layouts/layout_plan.h"
#include "core/design/layouts/layout_runs.h"
#include "core/design/pins.h"
#include "core/io/layouts/layout_adoption.h"
#include "core/io/layouts/layout_results.h"
#include "core/model/diagnostic.h"
#include "core/model/setup/ids.h"
#include "core/model/templates/from_brief.h"
#include "core/text.h"

namespace trussfront {
namespace {

struct LayoutsArguments {
    std::string file;
    std::vector<std::string> types;
    std::vector<std::string> bays;
    int bayStep = 1;
    std::optional<std::uint64_t> seed;
    std::optional<int> generations;
    bool noRefine = false;
    int threads = 0;
    std::optional<std::string> out;
    bool apply = false;
    bool overwriteEdits = false;
    std::optional<std::string> report;
    int leaders = 0;
    bool json = false;
};

/// "8", or "6-12" for each of those.
std::vector<int> bayCountsIn(std::string_view text, int step) {
    const auto numberIn = [](std::string_view digits) {
        int value = 0;
        const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), value);
        return error == std::errc() && end == digits.data() + digits.size() ? value : 0;
    };
    const std::size_t dash = text.find('-');
    const int least = numberIn(trimmed(text.substr(0, dash)));
    const int most = dash == std::string_view::npos ? least : numberIn(trimmed(text.substr(dash + 1)));
    if (least < 1 || most < least || most > kMostLayoutBays) {
        throw InputError(fmt::format(R"(--bays: "{}" is not a number from 1 to {}, nor a range such as 6-12)",
                                     text, kMostLayoutBays));
    }
    return bayRange(least, most, step);
}

LayoutChoice layoutsAskedFor(const Project& project, const LayoutsArguments& arguments) {
    LayoutChoice choice = usualLayoutChoice(project);
    if (arguments.types.size() == 1 && sameWord(arguments.types.front(), "all")) {
        choice.types.clear();
        for (const TrussTemplate* kind : alternativesFor(*project.brief)) {
            choice.types.emplace_back(kind->key);
        }
    } else if (!arguments.types.empty()) {
        choice.types = arguments.types;
    }
    if (!arguments.bays.empty()) {
        choice.bays.clear();
        for (const std::string& text : arguments.bays) {
            std::ranges::copy(bayCountsIn(text, arguments.bayStep), std::back_inserter(choice.bays));
        }
    }
    return choice;
}

/// A bare brief gets the model that it makes, with any title, settings and objectives that stand beside it.
ProjectFile openProjectOrBrief(const std::string& path) {
    ReadResult read = loadProjectOrBrief(path);
    std::ranges::for_each(read.warnings, printWarning);
    Project& project = read.file.project;
    if (project.brief && project.nodes.empty()) {
        project = projectOfBareBrief(project);
    }
    return std::move(read.file);
}

Project withLayoutSettings(Project project, const LayoutsArguments& arguments) {
    OptimizerSettings& settings = project.optimizer;
    settings.seed = arguments.seed.value_or(settings.seed);
    settings.generations = arguments.generations.value_or(settings.generations);
    settings.allGenerations = settings.allGenerations || arguments.generations.has_value();
    settings.refine = settings.refine && !arguments.noRefine;
    return project;
}

void warnOfEdits(const Project& project, const LayoutComparison& planned, const LayoutsArguments& arguments) {
    const Project* model = sampleModel(planned);
    const std::string edits = model != nullptr ? listed(editsLostToLayout(project, *model)) : "";
    if (edits.empty()) {
        return;
    }
    if (arguments.apply && !arguments.overwriteEdits) {
        throw InputError(fmt::format(
            "--apply would overwrite edits made by hand: {}. Add --overwrite-edits to let it", edits));
    }
    printWarning(
        fmt::format("the layouts are made from the brief, without the edits made by hand: {}", edits));
}

LayoutComparison compareLayoutsWithProgress(const Project& project, const LayoutsArguments& arguments) {
    const Interruption interruption;
    StudyControl control{arguments.threads, interruption.token()};
    LayoutComparison planned =
        planLayouts(withLayoutSettings(project, arguments), layoutsAskedFor(project, arguments), control);
    warnOfEdits(project, planned, arguments);
    ProgressBar bar;
    const std::string label = counted(countOf(planned.layouts), "layout");
    control.onProgress = [&](double share) { bar.show(share, label); };
    return optimizeLayouts(std::move(planned), control);
}

/// Pins are the user's work. They stay with a layout that is made again just as it was, or else in the
/// project.
void keepPins(ProjectFile& file, const LayoutComparison& earlier) {
    LayoutComparison& comparison = *file.layouts;
    for (const Layout& old : earlier.layouts) {
        if (old.run.pins.empty()) {
            continue;
        }
        const auto same = std::ranges::find_if(comparison.layouts, [&](const Layout& layout) {
            return layout.run.model && sameProblem(*layout.run.model, *old.run.model);
        });
        if (same != comparison.layouts.end()) {
            same->run.pins = old.run.pins;
        } else {
            file.deletedRuns.push_back(pinsAloneOf(old.run));
        }
    }
}

void applyBestLayout(ProjectFile& file, const LayoutVerdicts& verdicts, const LayoutRanking& ranking) {
    if (!ranking.best) {
        printWarning("no design is fit to be the model, which stays as it was");
        return;
    }
    const Layout& layout = file.layouts->layouts[ranking.best->layout];
    file.project = modelFromLayout(file.project, layout.run, designAt(*file.layouts, *ranking.best).design);
    file.runs.push_back(layout.run);
    file.runs.back().pins.clear(); // They stay with the layout.
    const bool passes = verdicts[ranking.best->layout][ranking.best->design] == Verdict::Passes;
    printMessage(
        fmt::format("{} is now the model{}.", layoutName(layout), passes ? "" : ", though it is in doubt"));
}

ExitStatus runLayouts(const LayoutsArguments& arguments) {
    ProjectFile file = openProjectOrBrief(arguments.file);
    if (arguments.out) {
        requireProjectPath(*arguments.out);
    }
    if (arguments.report) {
        requireReportPath(*arguments.report);
    }
    const std::optional<LayoutComparison> earlier =
        std::exchange(file.layouts, compareLayoutsWithProgress(file.project, arguments));
    if (earlier) {
        keepPins(file, *earlier);
    }
    const LayoutVerdicts verdicts = assessLayouts(*file.layouts, arguments.threads);
    const LayoutRanking ranking = rankLayouts(*file.layouts, verdicts);
    if (arguments.apply) {
        applyBestLayout(file, verdicts, ranking);
    }
    // Saved first, as a reader that closes the pipe early ends the program; printed even if the save fails.
    const std::string result = (arguments.json ? layoutsJson : layoutsText)(*file.layouts, verdicts);
    try {
        if (arguments.out) {
            saveProject(*arguments.out, file);
        }
        if (arguments.report) {
            writeReportFile(layoutsReportRequest(file, verdicts, arguments.leaders), *arguments.report);
        }
    } catch (const InputError&) {
        printResult(result);
        throw;
    }
    printResult(result);
    if (!std::ranges::all_of(file.layouts->layouts, isSettled)) {
        printMessage("Stopped. These are the layouts so far.");
    }
    return ranking.order.front().design == kNone ? ExitStatus::NoDesign : ExitStatus::Done;
}

CommandAction defineLayouts(CLI::App& command) {
    const auto arguments = std::make_shared<LayoutsArguments>();
    const auto addList = [&](const char* name, auto& values, const char* form, const char* help) {
        command.add_option(name, values, help)->delimiter(',')->allow_extra_args(false)->type_name(form);
    };
    const auto addCount = [&](const char* name, auto& value, std::uint64_t least, std::uint64_t most,
                              const char* help) {
        return command.add_option(name, value, help)->transform(wholeNumber(least, most))->type_name("N");
    };
    command
        .add_option("FILE", arguments->file, R"(A project with a brief, or a file of "units" and a "brief")")
        ->required()
        ->type_name("");
    addList(
        "--types", arguments->types, "A,B",
        "Such as pratt,howe,warren, or all that suit the brief.\nBy default the brief's own and two more");
    addList("--bays", arguments->bays, "N,N-N",
            "Such as 6,8,10 or 6-12. By default four numbers about the brief's own");
    addCount("--step", arguments->bayStep, 1, kMostLayoutBays, "Between the numbers of such a range")
        ->needs("--bays");
    addCount("--seed", arguments->seed, 0, std::numeric_limits<std::uint64_t>::max(),
             "The same seed gives the same fronts");
    addCount("--generations", arguments->generations, 1, 100'000'000, "How long to search each layout");
    command.add_flag("--no-refine", arguments->noRefine, "Search without the gradient refinement");
    addCount("--threads", arguments->threads, 0, 1024, "0, the default, uses every core");
    CLI::Option* out = command.add_option("-o,--out", arguments->out, "Write the project with the layouts")
                           ->type_name("FILE");
    CLI::Option* apply =
        command.add_flag("--apply", arguments->apply, "In that project, make the best layout the model")
            ->needs(out);
    command.add_flag("--overwrite-edits", arguments->overwriteEdits, "Even if the model was edited by hand")
        ->needs(apply);
    CLI::Option* report =
        command.add_option("--report", arguments->report, "Write NAME.pdf, NAME.html, NAME.xlsx or NAME.csv")
            ->type_name("FILE");
    addCount("--top", arguments->leaders, 1, kMostLayouts, "Report the best N layouts in full")
        ->needs(report);
    command.add_flag("--json", arguments->json, "Print JSON in place of the table");
    command.footer(
        fmt::format("{}\nCtrl-C stops the work and keeps the layouts so far.", kLayoutsAreFromBrief));
    return [arguments] { return runLayouts(*arguments); };
}

const bool kLayoutsRegistered = registerCommand(
    {7, "layouts", "Optimize several types of truss and numbers of bays for one brief", defineLayouts});

} // namespace
} // namespace trussfront
