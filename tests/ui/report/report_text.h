#pragma once

#include <QTemporaryDir>

#include "core/io/files.h"
#include "core/io/tables/workbook_reader.h"
#include "tests/support/command_line.h"
#include "ui/qt_text.h"
#include "ui/report/content/report_builder.h"
#include "ui/report/report_file.h"

namespace trussfront::test {

inline constexpr std::array kReportSuffixes{"pdf", "html", "xlsx", "csv"};

/// What a report's file says. A PDF's pages end in form feeds, and a workbook's cells in commas.
inline QString textOfReportFile(const QString& path) {
    if (path.endsWith("pdf")) {
        return toQt(runProgram("pdftotext", {"-layout", path, "-"}).output);
    }
    std::string text = readFile(toPath(path));
    if (path.endsWith("xlsx")) {
        ImportNotes notes;
        for (const TextTable& sheet : readWorkbook(std::exchange(text, {}), notes)) {
            for (const auto& row : sheet.rows) {
                for (const std::string& cell : row.cells) {
                    text.append(cell).append(",");
                }
            }
        }
    }
    return toQt(text);
}

inline QString reportText(const ReportRequest& request, const QString& suffix) {
    const QTemporaryDir folder;
    const QString path = folder.filePath("report." + suffix);
    writeReport(buildReport(request), QPageSize(request.pageSize), toPath(path));
    return textOfReportFile(path);
}

} // namespace trussfront::test
