#include "app/cli/reporting.h"

#include <fmt/format.h>
#include <QGuiApplication>

#include "app/cli/console.h"
#include "core/text.h"
#include "ui/report/content/report_builder.h"
#include "ui/report/layouts/layout_request.h"
#include "ui/report/report_file.h"

namespace trussfront {

void requireReportPath(const std::filesystem::path& path) {
    reportFormatOf(path);
    requireWritable(path);
}

ReportRequest layoutsReportRequest(const ProjectFile& file, const LayoutVerdicts& verdicts, int leaders) {
    ReportRequest request = defaultReportRequest(file.project, nullptr);
    offerLayouts(request, *file.layouts, file.project);
    if (leaders == 0 && pinsOfLayouts(*file.layouts).empty()) {
        leaders = 1;
    }
    reportLayoutsAlone(request, leadingLayouts(*file.layouts, rankLayouts(*file.layouts, verdicts), leaders));
    return request;
}

void writeReportFile(const ReportRequest& request, const std::filesystem::path& path) {
    // Fonts need an application, which must neither look for a display nor speak of one.
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qputenv("QT_QPA_PLATFORMTHEME", "");
    qInstallMessageHandler([](QtMsgType, const QMessageLogContext&, const QString& message) {
        if (!message.startsWith("QStandardPaths")) {
            printWarning(message.toStdString());
        }
    });
    int count = 1;
    std::string name = "trussfront-cli";
    std::array<char*, 2> words{name.data(), nullptr};
    const QGuiApplication application(count, words.data());

    const ReportDocument document = buildReport(request);
    {
        ProgressBar bar;
        writeReport(document, QPageSize(request.pageSize), path, {},
                    [&](double done) { bar.show(done, "writing"); });
    }
    if (document.logo.isNull() && !document.titleBlock.logo.empty()) {
        printWarning("the project's logo is damaged or too large, and is left out");
    }
    for (const Chapter& chapter : document.chapters) {
        if (!chapter.warning.empty()) {
            printWarning(
                fmt::format("{}: {}, as the report says", chapter.title, lowerCase(chapter.warning)));
        }
    }
    if (request.briefHasChanged && (request.has(ReportSection::Layouts) || !request.isOfModel())) {
        printWarning("the brief has changed since the layouts were made, as the report says");
    }
}

} // namespace trussfront
