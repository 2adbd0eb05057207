#include "core/io/table_text.h"

#include <fmt/format.h>
#include <algorithm>

#include "core/index.h"
#include "core/io/detail/typed_text.h"
#include "core/model/diagnostic.h"
#include "core/text.h"

namespace trussfront {
namespace {

constexpr char kNoSeparator = '\0';
constexpr std::string_view kFormulaStarts = "=+-@";

/// Reads text cell by cell, by RFC 4180, but lets spaces stand around a quoted cell.
class CellScanner {
public:
    CellScanner(std::string_view text, char separator) : text_(text), separator_(separator) {}

    std::vector<TableRow> rows() {
        std::vector<TableRow> found;
        while (!text_.empty()) {
            TableRow row{.line = line_};
            do {
                row.cells.push_back(cell());
            } while (skip(separator_));
            skip('\r');
            skip('\n');
            ++line_;
            if (separator_ == ' ') {
                std::erase(row.cells, "");
            }
            if (std::ranges::count(row.cells, "") < countOf(row.cells)) {
                found.push_back(std::move(row));
            }
        }
        return found;
    }

private:
    bool skip(char c) {
        const bool there = text_.starts_with(c);
        text_.remove_prefix(there ? 1 : 0);
        return there;
    }

    std::string cell() {
        if (++cells_ > kMostTableCells) {
            throw InputError(fmt::format("the table has more than the limit of {} cells", kMostTableCells));
        }
        while (skip(' ')) {
        }
        std::string content = skip('"') ? quoted() : "";
        const char ends[]{separator_, '\r', '\n'};
        const std::size_t length = std::min(text_.find_first_of(ends, 0, std::size(ends)), text_.size());
        content += text_.substr(0, length);
        text_.remove_prefix(length);
        const std::string_view bare = trimmed(content);
        const bool guarded = bare.starts_with('\'') && bare.find_first_of(kFormulaStarts) == 1;
        return std::string(bare.substr(guarded ? 1 : 0));
    }

    std::string quoted() {
        std::string content;
        do {
            const std::size_t close = text_.find('"');
            if (close == std::string_view::npos) {
                throw InputError(fmt::format("line {}: a quote (\") is opened and never closed", line_));
            }
            content += text_.substr(0, close + 1);
            text_.remove_prefix(close + 1);
        } while (skip('"'));
        content.pop_back();
        line_ += static_cast<int>(std::ranges::count(content, '\n'));
        return content;
    }

    std::string_view text_;
    char separator_;
    int line_ = 1;
    std::size_t cells_ = 0;
};

bool separates(std::string_view line, char separator) {
    bool inQuotes = false;
    return std::ranges::any_of(separator == '\t' ? line : trimmed(line), [&](char c) {
        inQuotes = inQuotes != (c == '"');
        return c == separator && !inQuotes;
    });
}

bool hasNumbersBetweenSpaces(std::string_view line) {
    int numbers = 0;
    for (std::string_view rest = line; !rest.empty() && numbers < 2;) {
        const std::size_t length = std::min(rest.find(' '), rest.size() - 1) + 1;
        numbers += parsePlainNumber(rest.substr(0, length)) ? 1 : 0;
        rest.remove_prefix(length);
    }
    return numbers == 2 && !isNumber(line);
}

/// Whether a cell between tabs is two decimals, as "1.0 2.5". The "1 2" of a member's ends is one cell.
bool mixesTabsAndSpaces(std::string_view line) {
    while (!line.empty()) {
        const std::string_view cell = line.substr(0, line.find('\t'));
        if (std::ranges::count(cell, '.') > 1 &&
            cell.find_first_not_of("0123456789.eE+- ") == std::string_view::npos &&
            hasNumbersBetweenSpaces(cell)) {
            return true;
        }
        line.remove_prefix(std::min(cell.size() + 1, line.size()));
    }
    return false;
}

/// The lines, but for breaks within a quoted cell. A quote in mid-cell is an inch mark.
std::vector<std::string_view> splitRecords(std::string_view text) {
    std::vector<std::string_view> records;
    bool inQuotes = false;
    for (const std::string_view line : splitLines(text)) {
        if (inQuotes) {
            records.back() = {records.back().begin(), line.end()};
        } else {
            records.push_back(line);
        }
        for (std::size_t at = line.find('"'); at != std::string_view::npos; at = line.find('"', at + 1)) {
            inQuotes = !inQuotes &&
                       (at == 0 || std::string_view("\t;,|\"").find(line[at - 1]) != std::string_view::npos);
        }
    }
    return records;
}

char guessSeparator(std::string_view text) {
    constexpr std::size_t kSampleBytes = 1 << 16;
    std::vector<std::string_view> lines = splitRecords(text.substr(0, kSampleBytes));
    const auto isComment = [](std::string_view line) {
        return line.starts_with("# ") || line.starts_with("% ");
    };
    if (!std::ranges::all_of(lines, isComment)) {
        std::erase_if(lines, isComment); // Their prose and their sketches say nothing of the table.
    }
    const auto linesWith = [&](char separator) {
        return std::ranges::count_if(lines,
                                     [&](std::string_view line) { return separates(line, separator); });
    };
    // Commas come last, as they also stand in numbers and titles.
    const auto commas = linesWith(',');
    const auto most = std::max({linesWith('\t'), linesWith(';'), commas});
    for (const char separator : {'\t', ';', '|'}) {
        if (2 * linesWith(separator) > most) {
            return separator == '\t' && std::ranges::any_of(lines, mixesTabsAndSpaces) ? ' ' : separator;
        }
    }
    const auto spaced = std::ranges::count_if(lines, hasNumbersBetweenSpaces);
    const bool oneColumn = std::ranges::all_of(
        lines, [](std::string_view line) { return !separates(line, ',') || isNumber(line); });
    if (!oneColumn && 2 * commas > spaced) {
        return ',';
    }
    return spaced > 0 ? ' ' : kNoSeparator;
}

DecimalMark decimalMarkOf(const std::vector<TableRow>& rows, char separator, DecimalMark usualMark) {
    bool points = false;
    bool commas = false;
    bool anyPoint = false;
    for (const TableRow& row : rows) {
        for (const std::string& cell : row.cells) {
            const DecimalMark shown = decimalMarkShownBy(cell);
            points = points || shown == DecimalMark::Point;
            commas = commas || shown == DecimalMark::Comma;
            anyPoint = anyPoint || (cell.find('.') != std::string::npos && isNumber(cell));
        }
    }
    if (points || commas) {
        return !commas ? DecimalMark::Point : !points ? DecimalMark::Comma : DecimalMark::Unknown;
    }
    if (separator == ',' || separator == ' ') {
        return DecimalMark::Point;
    }
    // Semicolons go with decimal commas, except where, as in Switzerland, they go with points.
    return separator == ';' && !anyPoint ? DecimalMark::Comma : usualMark;
}

} // namespace

TextTable splitTable(std::string_view text, DecimalMark usualMark) {
    const std::string_view first = text.substr(0, text.find_first_of("\r\n"));
    const bool stated = first.size() == 5 && sameWord(first.substr(0, 4), "sep="); // Excel's hint
    const char separator = stated ? first.back() : guessSeparator(text);
    text.remove_prefix(stated ? first.size() : 0);
    std::string spaced;
    if (separator == ' ') {
        spaced = text;
        std::ranges::replace(spaced, '\t', ' ');
    }
    TextTable table{.rows = CellScanner(separator == ' ' ? spaced : text, separator).rows()};
    if (separator == ' ' || separator == '\t') {
        fitHeadingsToRows(table, text, separator == ' ');
    }
    table.decimalMark = decimalMarkOf(table.rows, separator, usualMark);
    return table;
}

std::string joinTable(std::span<const std::vector<std::string>> rows) {
    std::string text;
    for (const std::vector<std::string>& row : rows) {
        for (const std::string& cell : row) {
            const bool isFormula = trimmed(cell).find_first_of(kFormulaStarts) == 0 && !isNumber(cell);
            const bool quote = cell.find_first_of("\t\r\n\"") != std::string::npos ||
                               (row.size() == 1 && cell.find_first_of(",;| ") != std::string::npos);
            text.append(quote ? 1 : 0, '"').append(isFormula ? 1 : 0, '\'');
            for (const char c : cell) {
                text.append(c == '"' ? 2 : 1, c);
            }
            text.append(quote ? 1 : 0, '"').append(&cell == &row.back() ? 0 : 1, '\t');
        }
        text += '\n';
    }
    return text;
}

Heading splitHeading(std::string_view text) {
    const std::string plain = halfWidth(text);
    text = trimmed(plain);
    const auto splitAt = [&](std::size_t at, std::size_t closing) {
        return Heading{std::string(trimmed(text.substr(0, at))),
                       std::string(trimmed(text.substr(at + 1, text.size() - at - 1 - closing)))};
    };
    if (const std::size_t open = text.find_first_of("([");
        open != std::string_view::npos && open > 0 && (text.ends_with(')') || text.ends_with(']'))) {
        return splitAt(open, 1);
    }
    // With no brackets, only a known unit tells "x_mm" from "node_1".
    static constexpr std::string_view kUnits[]{
        "m",   "cm",  "mm",  "in",  "ft",  "m2",  "cm2",  "mm2",   "in2",   "ft2",   "m²",    "cm²",  "mm²",
        "in²", "ft²", "cm4", "mm4", "in4", "N",   "kN",   "lbf",   "kip",   "kips",  "kgf",   "kg",   "lb",
        "Pa",  "kPa", "MPa", "GPa", "psi", "ksi", "kg/m", "lb/ft", "kg/m3", "kg/m³", "N/mm2", "N/mm²"};
    for (std::size_t at = 1; at < text.size(); ++at) {
        if (std::string_view(" _,/").find(text[at]) != std::string_view::npos &&
            findWord(kUnits, text.substr(at + 1))) {
            return splitAt(at, 0);
        }
    }
    return {std::string(text)};
}

std::vector<std::string_view> splitLines(std::string_view text) {
    constexpr std::size_t kMostLines = 20'000'000;
    std::vector<std::string_view> lines;
    while (!text.empty()) {
        if (lines.size() == kMostLines) {
            throw InputError(fmt::format("the file has more than the limit of {} lines", kMostLines));
        }
        const std::size_t length = std::min(text.find_first_of("\r\n"), text.size());
        lines.push_back(text.substr(0, length));
        text.remove_prefix(length);
        text.remove_prefix(text.starts_with('\r') ? 1 : 0);
        text.remove_prefix(text.starts_with('\n') ? 1 : 0);
    }
    return lines;
}

} // namespace trussfront
