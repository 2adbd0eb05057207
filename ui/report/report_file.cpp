#include "ui/report/report_file.h"

#include <fmt/format.h>
#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>

#include "core/io/files.h"
#include "core/io/workbook_writer.h"
#include "core/text.h"
#include "ui/qt_text.h"
#include "ui/report/logo.h"
#include "ui/report/output/paged_report.h"
#include "ui/report/output/report_html.h"

namespace trussfront {
namespace {

std::string reportPdf(const ReportDocument& document, const QPageSize& pageSize, const std::stop_token& stop,
                      const std::function<void(double)>& onProgress) {
    const PagedReport report(document, pageSize, stop);
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setPageSize(pageSize);
    writer.setPageMargins({});
    writer.setResolution(96);
    writer.setTitle(toQt(document.title));
    writer.setCreator(toQt(document.program));
    QPainter painter;
    if (!painter.begin(&writer)) {
        throw FileError("cannot start a PDF");
    }
    for (int page = 0; page < report.pageCount() && !stop.stop_requested(); ++page) {
        if (page > 0) {
            writer.newPage();
        }
        report.paintPage(painter, page);
        if (onProgress) {
            onProgress((page + 1.0) / report.pageCount());
        }
    }
    painter.end();
    return buffer.data().toStdString();
}

/// Gathers a report's tables. A spreadsheet has no room for prose among them, so the title block, the
/// verdicts, the scope and the tables' own notes go into one more.
class SheetGatherer {
public:
    static constexpr int kNotesPlace = 1; ///< After the summary's table.

    explicit SheetGatherer(const ReportDocument& document) {
        (*this)(FactList{{{"Project", document.title}, {"Company", document.titleBlock.company}}});
        (*this)(titleFacts(document));
        addNote("Program", document.program);
        for (const Chapter& chapter : document.chapters) {
            heading_ = {chapter.title};
            tag_ = chapter.tag;
            for (const ReportBlock& block : chapter.blocks) {
                std::visit(*this, block);
            }
        }
        tables_.insert(tables_.begin() + std::min(kNotesPlace, countOf(tables_)), notes_);
    }

    const std::vector<ResultTable>& tables() const { return tables_; }

    void operator()(const Subheading& heading) { heading_ = heading; }
    void operator()(const Paragraph& paragraph) {
        if (!paragraph.isNote) {
            addNote(heading_.text, paragraph.text);
        }
    }
    void operator()(const Banner& banner) {
        addNote(heading_.text, banner.text, banner.outcome == Outcome::Fails);
    }
    void operator()(const UnprintedTable& unprinted) { (*this)(unprinted.table); }
    void operator()(const FigureRow& /*figures*/) {}
    void operator()(const Contents& /*contents*/) {}
    void operator()(const Signatures& /*signatures*/) {}

    void operator()(const FactList& list) {
        for (const auto& [name, value] : list.facts) {
            addNote(name, value);
        }
    }

    void operator()(const BulletList& list) {
        for (const std::string& item : list.items) {
            addNote(heading_.text, item);
        }
    }

    void operator()(const ResultTable& table) {
        tables_.emplace_back(table).title = tagged(table.title);
        if (!table.note.empty()) {
            addNote(tables_.back().title, table.note);
        }
    }

    void operator()(const WorkedCheck& check) {
        if (tables_.empty() || tables_.back().title != tagged(heading_.sheet)) {
            tables_.push_back({tagged(heading_.sheet), {{"Step"}, {"Calculation"}, {"Clause"}}});
        }
        std::vector<ResultRow>& rows = tables_.back().rows;
        rows.push_back({{check.title, {}, check.code}, false, true});
        for (const CheckPart& part : check.parts) {
            rows.push_back({{part.title}, part.utilization > kFeasibleUtilization, true});
            for (const CheckStep& step : part.steps) {
                rows.push_back({{step.label, formulaText(equationOf(step)), step.clause}});
            }
        }
    }

private:
    std::string tagged(const std::string& title) const {
        return tag_.empty() ? title : fmt::format("{} ({})", title, tag_);
    }

    void addNote(const std::string& item, const std::string& text, bool fails = false) {
        notes_.rows.push_back({{item, text}, fails});
    }

    std::vector<ResultTable> tables_;
    ResultTable notes_{"Notes", {{"Item"}, {"Text"}}};
    Subheading heading_;
    std::string tag_;
};

std::string reportWorkbook(const ReportDocument& document) {
    constexpr QSize kLogoInSheet(270, 90);
    WorkbookHeading heading{.line = runningLine(document), .logoSheet = SheetGatherer::kNotesPlace};
    if (!document.logo.isNull()) {
        const QSize size = document.logo.size().scaled(kLogoInSheet, Qt::KeepAspectRatio).expandedTo({1, 1});
        heading.logoPng =
            pngOf(document.logo.scaled(size, Qt::IgnoreAspectRatio, Qt::SmoothTransformation)).toStdString();
    }
    return headedWorkbook(SheetGatherer(document).tables(), heading);
}

} // namespace

ReportFormat reportFormatOf(const std::filesystem::path& path) {
    constexpr std::array<std::string_view, 4> kSuffixes{".pdf", ".html", ".xlsx", ".csv"};
    const std::string suffix = path.extension().string();
    const std::optional<int> found = findWord(kSuffixes, sameWord(suffix, ".htm") ? ".html" : suffix);
    if (!found) {
        throw InputError(
            fmt::format(R"("{}": a report's name must end in .pdf, .html, .xlsx or .csv)", path.string()));
    }
    return static_cast<ReportFormat>(*found);
}

void writeReport(const ReportDocument& document, const QPageSize& pageSize, const std::filesystem::path& path,
                 const std::stop_token& stop, const std::function<void(double fraction)>& onProgress) {
    std::string bytes;
    switch (reportFormatOf(path)) {
    case ReportFormat::Pdf:
        bytes = reportPdf(document, pageSize, stop, onProgress);
        break;
    case ReportFormat::Html:
        bytes = reportHtml(document, pageSize);
        break;
    case ReportFormat::Workbook:
        bytes = reportWorkbook(document);
        break;
    case ReportFormat::Csv:
        bytes = tablesCsv(SheetGatherer(document).tables());
        break;
    }
    if (!stop.stop_requested()) {
        writeFileAtomically(path, bytes);
    }
}

} // namespace trussfront
