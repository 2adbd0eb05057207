#include "core/io/workbook_writer.h"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <xlsxwriter.h>
#include <algorithm>
#include <cmath>
#include <map>
#include <memory>
#include <set>

#include "core/detail/platform/platform.h"
#include "core/io/detail/unused_name.h"
#include "core/io/files.h"
#include "core/io/front_csv.h"
#include "core/text.h"

namespace trussfront {
namespace {

constexpr std::size_t kMostCellBytes = 32767;

/// The library writes only to a named file, which this keeps in a private folder.
class ScratchWorkbookFile {
public:
    ScratchWorkbookFile() : folder_(unusedNameIn(std::filesystem::temp_directory_path())) {
        std::error_code error;
        if (!create_directory(folder_, error)) {
            throw FileError(fmt::format("cannot make the temporary folder {}", folder_.string()));
        }
        permissions(folder_, std::filesystem::perms::owner_all, error);
    }
    ScratchWorkbookFile(const ScratchWorkbookFile&) = delete;
    ScratchWorkbookFile& operator=(const ScratchWorkbookFile&) = delete;
    ~ScratchWorkbookFile() {
        std::error_code ignored;
        remove_all(folder_, ignored);
    }

    std::filesystem::path path() const { return folder_ / "tables.xlsx"; }

private:
    std::filesystem::path folder_;
};

/// At most `bytes` long, ending with a whole character.
std::string cutToBytes(std::string text, std::size_t bytes) {
    while (bytes < text.size() && (text[bytes] & 0xC0) == 0x80) {
        --bytes;
    }
    text.resize(std::min(text.size(), bytes));
    return text;
}

class WorkbookWriter {
public:
    explicit WorkbookWriter(const std::string& path) : book_(workbook_new(path.c_str()), lxw_workbook_free) {
        if (!book_) {
            throw FileError("cannot start a workbook");
        }
    }

    lxw_worksheet* addSheet(const ResultTable& table) {
        lxw_worksheet* sheet = workbook_add_worksheet(book_.get(), sheetName(table.title).c_str());
        if (sheet == nullptr) {
            throw FileError(fmt::format(R"(cannot add a sheet for "{}")", table.title));
        }
        const std::vector<std::vector<std::string>> shown = formattedCells(table);
        for (int c = 0; c < countOf(table.columns); ++c) {
            writeCell(sheet, 0, c, table.columns[c].heading, 1, format("", true, false));
            const std::string digits = numberFormat(table, c);
            std::size_t width = shown[0][c].size();
            for (int r = 0; r < countOf(table.rows); ++r) {
                const ResultRow& row = table.rows[r];
                if (c < countOf(row.cells)) {
                    writeCell(sheet, r + 1, c, row.cells[c], table.columns[c].scale,
                              format(digits, row.standsOut, row.fails));
                    width = std::max(width, shown[r + 1][c].size());
                }
            }
            require(worksheet_set_column(sheet, c, c, std::clamp(width + 3.0, 9.0, 120.0), nullptr));
        }
        worksheet_freeze_panes(sheet, 1, 0);
        return sheet;
    }

    static void setPageHeader(lxw_worksheet* sheet, const std::string& line) {
        constexpr std::size_t kMostHeaderBytes = 240;
        // An ampersand starts a command there, and the library takes some doubled ones for commands too.
        std::string text;
        for (const char letter : line) {
            const char plain = static_cast<unsigned char>(letter) < ' ' ? ' ' : letter;
            text += letter == '&' ? std::string("＆") : std::string(1, plain);
        }
        require(worksheet_set_header(sheet, ("&L&8 " + cutToBytes(text, kMostHeaderBytes)).c_str()));
    }

    static void addLogo(lxw_worksheet* sheet, int column, const std::string& png) {
        const std::vector<unsigned char> bytes(png.begin(), png.end());
        require(worksheet_insert_image_buffer(sheet, 1, column, bytes.data(), bytes.size()));
    }

    void finish() { require(workbook_close(book_.release())); }

private:
    static void require(lxw_error error) {
        if (error != LXW_NO_ERROR) {
            throw FileError(fmt::format("cannot write the workbook: {}", lxw_strerror(error)));
        }
    }

    static std::string numberFormat(const ResultTable& table, int column) {
        const ColumnKind kind = table.columns[column].kind;
        if (kind == ColumnKind::Text || kind == ColumnKind::Mixed) {
            return {};
        }
        const int decimals = kind == ColumnKind::Utilization ? 3 : decimalsOf(table, column);
        return decimals == 0 ? "#,##0" : "#,##0." + std::string(decimals, '0');
    }

    static void writeCell(lxw_worksheet* sheet, int row, int column, const ResultCell& cell, double scale,
                          lxw_format* style) {
        if (const auto* text = std::get_if<std::string>(&cell)) {
            require(
                worksheet_write_string(sheet, row, column, cutToBytes(*text, kMostCellBytes).c_str(), style));
        } else if (const auto* number = std::get_if<double>(&cell)) {
            require(std::isfinite(*number)
                        ? worksheet_write_number(sheet, row, column, *number * scale, style)
                        : worksheet_write_string(sheet, row, column, "∞", style));
        }
    }

    /// Excel's names are short, unique whatever their case, and without certain marks.
    std::string sheetName(std::string title) {
        std::ranges::replace_if(
            title,
            [](unsigned char c) {
                return c < ' ' || std::string_view("[]:*?/\\'").find(c) != std::string_view::npos;
            },
            ' ');
        std::string name = cutToBytes(title, LXW_SHEETNAME_MAX);
        for (int copy = 2; name.empty() || !names_.insert(lowerCase(name)).second; ++copy) {
            name = fmt::format("{} {}", cutToBytes(title, LXW_SHEETNAME_MAX - 6), copy);
        }
        return name;
    }

    lxw_format* format(const std::string& digits, bool bold, bool red) {
        lxw_format*& style = formats_[{digits, bold, red}];
        if (style == nullptr) {
            style = workbook_add_format(book_.get());
            if (!digits.empty()) {
                format_set_num_format(style, digits.c_str());
            }
            if (bold || red) {
                format_set_bold(style);
            }
            if (red) {
                format_set_font_color(style, 0xB3261E);
            }
        }
        return style;
    }

    std::unique_ptr<lxw_workbook, void (*)(lxw_workbook*)> book_;
    std::set<std::string> names_;
    std::map<std::tuple<std::string, bool, bool>, lxw_format*> formats_;
};

std::string csvCell(const ResultCell& cell, double scale) {
    if (const auto* number = std::get_if<double>(&cell)) {
        // Fifteen digits, as the last two would only show the rounding of the change of unit.
        return fmt::format("{:.15g}", *number * scale);
    }
    const auto* text = std::get_if<std::string>(&cell);
    return text != nullptr ? csvText(*text) : "";
}

} // namespace

std::string tablesWorkbook(std::span<const ResultTable> tables) {
    return headedWorkbook(tables, {});
}

std::string headedWorkbook(std::span<const ResultTable> tables, const WorkbookHeading& heading) {
    const ScratchWorkbookFile file;
    // The library prints numbers with printf, which would write a decimal comma under a German locale.
    platform::runInCLocale([&] {
        WorkbookWriter writer(file.path().string());
        for (int t = 0; t < countOf(tables); ++t) {
            lxw_worksheet* sheet = writer.addSheet(tables[t]);
            if (!heading.line.empty()) {
                WorkbookWriter::setPageHeader(sheet, heading.line);
            }
            if (!heading.logoPng.empty() && t == heading.logoSheet) {
                WorkbookWriter::addLogo(sheet, countOf(tables[t].columns), heading.logoPng);
            }
        }
        writer.finish();
    });
    return readFile(file.path());
}

std::string tablesCsv(std::span<const ResultTable> tables) {
    std::string csv = "\xEF\xBB\xBF";
    for (const ResultTable& table : tables) {
        std::vector<std::string> cells(table.columns.size());
        std::ranges::transform(table.columns, cells.begin(),
                               [](const ResultColumn& c) { return csvText(c.heading); });
        csv += fmt::format("{}\r\n{}\r\n", csvText(table.title), fmt::join(cells, ","));
        for (const ResultRow& row : table.rows) {
            for (int c = 0; c < countOf(cells); ++c) {
                cells[c] = c < countOf(row.cells) ? csvCell(row.cells[c], table.columns[c].scale) : "";
            }
            csv += fmt::format("{}\r\n", fmt::join(cells, ","));
        }
        csv += "\r\n";
    }
    return csv;
}

} // namespace trussfront
