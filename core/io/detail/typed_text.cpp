#include "core/io/detail/typed_text.h"

#include <algorithm>
#include <optional>

#include "core/index.h"
#include "core/io/number_text.h"
#include "core/text.h"

namespace trussfront {
namespace {

using LineParts = std::vector<std::string>;

/// What follows the mark of a comment, or nothing if the line is none.
std::optional<std::string_view> commentIn(std::string_view line) {
    line = trimmed(line);
    const std::size_t marks = line.find_first_not_of("#%*/!");
    if (marks == 0 || marks == std::string_view::npos || line[marks] != ' ') {
        return std::nullopt;
    }
    return trimmed(line.substr(marks));
}

/// Splits outside brackets, wherever `isGap` says that the rest of the line starts with a gap.
template <typename IsGap>
LineParts splitOutsideBrackets(std::string_view line, IsGap isGap) {
    LineParts parts(1);
    int depth = 0;
    for (std::size_t at = 0; at < line.size(); ++at) {
        if (depth == 0 && isGap(line.substr(at))) {
            parts.emplace_back();
            continue;
        }
        depth += line[at] == '(' || line[at] == '[' ? 1 : 0;
        depth -= depth > 0 && (line[at] == ')' || line[at] == ']') ? 1 : 0;
        parts.back() += line[at];
    }
    for (std::string& part : parts) {
        part = std::string(trimmed(part));
    }
    std::erase(parts, "");
    return parts;
}

bool isInBrackets(const std::string& part) {
    return part.starts_with('(') || part.starts_with('[');
}

/// A remark in brackets, such as "(1 = fixed)", is no unit and stays a part of its own.
LineParts withUnitsJoined(const LineParts& parts) {
    LineParts joined;
    for (const std::string& part : parts) {
        if (!joined.empty() && isInBrackets(part) && part.find(' ') == std::string::npos) {
            joined.back().append(" ").append(part);
        } else {
            joined.push_back(part);
        }
    }
    return joined;
}

/// "Number of nodes:", where "M1 A B" may be a member.
bool isSentence(std::string_view line, const TableRow& row) {
    static constexpr std::string_view kSmallWords[]{"of", "the", "is", "are"};
    const auto isSmall = [](const std::string& word) { return findWord(kSmallWords, word).has_value(); };
    return !isNumber(row.cells.front()) &&
           (trimmed(line).ends_with(':') || std::ranges::any_of(row.cells, isSmall));
}

struct FittedHeadings {
    LineParts headings;
    std::string remark; ///< What stood in brackets after the last.
};

std::optional<FittedHeadings> headingsIn(std::string_view line, int count, bool maySplitAtSpaces) {
    const auto isComma = [](std::string_view rest) { return rest.front() == ','; };
    const auto isWide = [](std::string_view rest) { return rest.starts_with("  ") || rest.front() == '\t'; };
    const auto isSpace = [](std::string_view rest) { return rest.front() == ' ' || rest.front() == '\t'; };
    std::vector<LineParts> ways{splitOutsideBrackets(line, isComma)};
    if (maySplitAtSpaces && ways.front().size() == 1) {
        ways = {splitOutsideBrackets(line, isWide), splitOutsideBrackets(line, isSpace)};
    }
    for (const LineParts& parts : ways) {
        FittedHeadings fitted{withUnitsJoined(parts)};
        if (countOf(fitted.headings) == count + 1 && isInBrackets(fitted.headings.back())) {
            fitted.remark = std::move(fitted.headings.back());
            fitted.headings.pop_back();
        }
        if (countOf(fitted.headings) == count && std::ranges::none_of(fitted.headings, isNumber)) {
            return fitted;
        }
    }
    return std::nullopt;
}

/// The rows that a line becomes: its headings, below what came before a colon. None if it has no such
/// headings.
std::vector<TableRow> headingRowsOf(std::string_view line, const TableRow& row, int count,
                                    bool maySplitAtSpaces) {
    std::string caption;
    if (const std::size_t colon = line.find(": "); colon != std::string_view::npos) {
        caption = line.substr(0, colon);
        line.remove_prefix(colon + 1);
    }
    std::optional<FittedHeadings> fitted = headingsIn(line, count, maySplitAtSpaces);
    if (!fitted) {
        return {};
    }
    caption = sameWord(caption, "format") ? "" : caption;
    caption = trimmed(caption + " " + fitted->remark);
    std::vector<TableRow> rows;
    if (!caption.empty()) {
        rows.push_back({row.line, {caption}});
    }
    rows.push_back({row.line, std::move(fitted->headings)});
    return rows;
}

} // namespace

void fitHeadingsToRows(TextTable& table, std::string_view text, bool spacesSeparate) {
    const std::vector<std::string_view> lines = splitLines(text);
    const auto lineOf = [&](const TableRow& row) { return lines.at(row.line - 1); };
    std::vector<TableRow> rows;
    rows.reserve(table.rows.size());
    for (std::size_t r = 0; r < table.rows.size(); ++r) {
        TableRow& row = table.rows[r];
        const std::optional<std::string_view> comment = commentIn(lineOf(row));
        const TableRow* below = r + 1 < table.rows.size() ? &table.rows[r + 1] : nullptr;
        const bool isOverValues = below != nullptr && below->cells.size() > 1 && !commentIn(lineOf(*below)) &&
                                  std::ranges::any_of(below->cells, isNumber);
        // Between the rows of a spreadsheet's table, a lone cell is a caption whatever its words.
        const bool isWithinTable = isOverValues && !rows.empty() && rows.back().line == row.line - 1 &&
                                   rows.back().cells.size() == below->cells.size();
        const bool maySplit = spacesSeparate ? comment || !isNumber(row.cells.front())
                                             : row.cells.size() == 1 && !isWithinTable;
        std::vector<TableRow> headings;
        if (isOverValues && maySplit) {
            headings = headingRowsOf(comment.value_or(lineOf(row)), row, countOf(below->cells),
                                     spacesSeparate || comment);
        }
        const bool headsIds = isOverValues && row.cells.size() == below->cells.size(); // "# x y" over "1 0 0"
        if (!headings.empty()) {
            std::ranges::move(headings, std::back_inserter(rows));
        } else if (comment && spacesSeparate && !headsIds) {
            rows.push_back({row.line, {"# " + std::string(*comment)}});
        } else if (spacesSeparate && isSentence(lineOf(row), row)) {
            rows.push_back({row.line, {std::string(trimmed(lineOf(row)))}});
        } else {
            rows.push_back(std::move(row));
        }
    }
    table.rows = std::move(rows);
}

} // namespace trussfront
