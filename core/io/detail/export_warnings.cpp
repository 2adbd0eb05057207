#include "core/io/detail/export_warnings.h"

#include <fmt/format.h>
#include <optional>

#include "core/analysis/checks/verdict.h"
#include "core/io/results/result_table.h"
#include "core/model/diagnostic.h"

namespace trussfront {
namespace {

/// Throws InputError if the project cannot be analysed.
std::optional<ExportWarning> warningOfVerdict(const Project& project, const Design& design) {
    const Analysis analysis = Analyzer(project).analyzeWith(design, {.thoroughness = Thoroughness::Verdict});
    if (analysis.mechanism) {
        return ExportWarning{"NOT FEASIBLE", "the truss is a mechanism"};
    }
    if (!analysis.feasible) {
        return ExportWarning{"NOT FEASIBLE", fmt::format("the largest utilization is {}: {}",
                                                         formatUtilization(analysis.governing.utilization),
                                                         describe(analysis.governing, project))};
    }
    if (const std::optional<std::string> collapse = describeCollapse(project, analysis)) {
        return ExportWarning{"COLLAPSES", *collapse};
    }
    const Assessment assessment = assess(project, analysis);
    if (assessment.verdict == Verdict::Passes) {
        return std::nullopt;
    }
    if (assessment.verdict == Verdict::Doubtful) {
        const int doubts = countOf(assessment.doubts);
        return ExportWarning{"IN DOUBT",
                             assessment.doubts.front() +
                                 (doubts > 1 ? fmt::format(". That is the first of {} doubts", doubts) : "")};
    }
    return ExportWarning{"NOT CHECKED", "no limit or no load bears on this design"};
}

} // namespace

std::vector<ExportWarning> exportWarnings(const Project& project, const Design& design, bool isOutOfDate) {
    std::vector<ExportWarning> warnings;
    try {
        if (std::optional<ExportWarning> warning = warningOfVerdict(project, design)) {
            warnings.push_back(std::move(*warning));
        }
    } catch (const InputError& error) {
        // An unfinished model may still be drawn, or finished in another program.
        warnings.push_back({"NOT CHECKED", fmt::format("the model cannot be analysed: {}", error.what())});
    }
    if (isOutOfDate) {
        warnings.push_back(
            {"OUT OF DATE",
             "this design is of the model that it was made with, which has been changed since"});
    }
    return warnings;
}

} // namespace trussfront
