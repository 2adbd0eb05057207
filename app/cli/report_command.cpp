#include <fmt/format.h>
#include <algorithm>
#include <memory>
#include <optional>

#include "app/cli/command.h"
#include "app/cli/console.h"
#include "app/cli/reporting.h"
#include "core/design/design_numbers.h"
#include "core/design/layouts/layout_plan.h"
#include "core/design/optimization.h"
#include "core/io/project_pins.h"
#include "core/model/diagnostic.h"
#include "core/text.h"
#include "ui/report/layouts/layout_request.h"

namespace trussfront {
namespace {

struct ReportArguments {
    std::string file;
    std::string out;
    std::vector<int> designs;
    bool own = false;
    bool layouts = false;
    bool cases = false;
    int leaders = 0;
    std::vector<std::string> sections;
    std::optional<std::string> title;
    std::optional<std::string> author;
    std::optional<std::string> date;
    std::string pageSize;
};

std::vector<std::string> sectionWords() {
    std::vector<std::string> words;
    words.reserve(std::size(kReportSections));
    for (const ReportSectionName& section : kReportSections) {
        words.emplace_back(section.word);
    }
    return words;
}

std::vector<std::string> pageSizeWords() {
    std::vector<std::string> words(kReportPageSizes.size());
    std::ranges::transform(kReportPageSizes, words.begin(),
                           [](auto size) { return QPageSize::key(size).toStdString(); });
    return words;
}

std::vector<ChosenDesign> numberedDesigns(const std::vector<int>& numbers, const ReportRequest& request) {
    std::vector<ChosenDesign> designs;
    for (const int number : numbers) {
        if (request.run) {
            addOnce(designs, designOfRun(*request.run, designWithNumber(*request.run, number).design));
        } else if (number == 1) {
            addOnce(designs, ownDesign(request));
        } else {
            throw InputError(fmt::format("there is no design {}: the file holds no run", number));
        }
    }
    return designs;
}

ReportRequest requestOfModel(ProjectFile file, const ReportArguments& arguments) {
    const Run* run = file.runs.empty() || arguments.own ? nullptr : &file.runs.back();
    ReportRequest request = defaultReportRequest(file.project, run);
    request.comparison = file.comparison;
    if (!arguments.designs.empty()) {
        request.designs = numberedDesigns(arguments.designs, request);
    } else if (!arguments.own) {
        choosePins(request, pinsOf(file));
        if (file.layouts) {
            offerLayouts(request, std::move(*file.layouts), file.project);
        }
    }
    return request;
}

ReportRequest requestOfLayouts(const ProjectFile& file, const ReportArguments& arguments) {
    if (!file.layouts) {
        throw InputError(R"(the file holds no layouts. "layouts --out" writes one that does)");
    }
    return layoutsReportRequest(file, assessLayouts(*file.layouts), arguments.leaders);
}

ReportRequest requestFrom(const ReportArguments& arguments) {
    ProjectFile file = openProject(arguments.file);
    settlePinNames(file);
    const bool hasOnlyLayouts =
        file.layouts && file.runs.empty() && !arguments.own && arguments.designs.empty();
    ReportRequest request = arguments.layouts || arguments.leaders > 0 || hasOnlyLayouts
                                ? requestOfLayouts(file, arguments)
                                : requestOfModel(std::move(file), arguments);
    const std::string fileName = std::filesystem::path(arguments.file).stem().string();
    request.title = arguments.title.value_or(request.title.empty() ? fileName : request.title);
    request.titleBlock.designer = arguments.author.value_or(request.titleBlock.designer);
    request.date = arguments.date.value_or(request.date);
    for (const QPageSize::PageSizeId size : kReportPageSizes) {
        request.pageSize =
            sameWord(QPageSize::key(size).toStdString(), arguments.pageSize) ? size : request.pageSize;
    }
    for (int i = 0; i < countOf(kReportSections) && !arguments.sections.empty(); ++i) {
        request.leftOut[i] = std::ranges::count(arguments.sections, kReportSections[i].word) == 0;
    }
    if (arguments.cases) {
        request.leftOut.reset(static_cast<std::size_t>(ReportSection::Cases));
    }
    return request;
}

ExitStatus runReport(const ReportArguments& arguments) {
    requireReportPath(arguments.out);
    const ReportRequest request = requestFrom(arguments);
    if (request.isOfModel()) {
        printReview(*request.project);
        if (const auto mechanism = request.run ? std::nullopt : analyze(*request.project).mechanism) {
            throw UnstableError(*mechanism);
        }
    }
    writeReportFile(request, arguments.out);
    if (request.modelHasChanged()) {
        printWarning(
            "the model has changed since its latest run, which is what is reported. --own reports the model");
    }
    return ExitStatus::Done;
}

CommandAction defineReport(CLI::App& command) {
    const auto arguments = std::make_shared<ReportArguments>();
    command.add_option("FILE", arguments->file, "A project, *.truss")->required()->type_name("");
    command.add_option("--out", arguments->out, "NAME.pdf, NAME.html, NAME.xlsx or NAME.csv")
        ->required()
        ->type_name("FILE");
    CLI::Option* designs =
        command
            .add_option("--design", arguments->designs,
                        "A design of the latest run, by its number in the window; may be repeated.\n"
                        "Without it: every pin, and the ends and the knee of a latest run that has none")
            ->allow_extra_args(false)
            ->delimiter(',')
            ->transform(wholeNumber(1, 1'000'000))
            ->type_name("N");
    CLI::Option* own =
        command.add_flag("--own", arguments->own, "Report the file's own design, although it holds a run")
            ->excludes(designs);
    command
        .add_flag("--layouts", arguments->layouts, "Report the file's layouts alone, with their pins in full")
        ->excludes(designs, own);
    command.add_option("--top", arguments->leaders, "The same, with the best N layouts in full too")
        ->transform(wholeNumber(1, kMostLayouts))
        ->type_name("N")
        ->excludes(designs, own);
    command.add_option("--sections", arguments->sections, "Only these, with commas between")
        ->allow_extra_args(false)
        ->delimiter(',')
        ->transform(CLI::IsMember(sectionWords(), CLI::ignore_case))
        ->type_name("");
    command.add_flag("--cases", arguments->cases, "Add the drawings and the tables of each case");
    command.add_option("--title", arguments->title, "In place of the project's");
    command.add_option("--author", arguments->author, "In place of the title block's designer");
    command.add_option("--date", arguments->date, "In place of today's");
    command.add_option("--page-size", arguments->pageSize, "By default Letter for US units, else A4")
        ->transform(CLI::IsMember(pageSizeWords(), CLI::ignore_case))
        ->type_name("");
    return [arguments] { return runReport(*arguments); };
}

const bool kReportRegistered =
    registerCommand({3, "report", "Write a report as PDF, HTML, XLSX or CSV", defineReport});

} // namespace
} // namespace trussfront
