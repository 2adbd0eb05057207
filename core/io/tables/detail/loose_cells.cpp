#include "core/io/tables/detail/loose_cells.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "core/io/tables/detail/combinations.h"
#include "core/io/tables/detail/support_words.h"
#include "core/text.h"

namespace trussfront::tables {

bool isCaseCaption(Cells cells) {
    if (cells.size() != 2 || isAmount(cells[0])) {
        return false;
    }
    return wordingOf(cells[0]).is(term::Case, term::Force | term::Load | term::Id) &&
           !wordingOf(cells[1]).has(term::Node | term::kAxes | term::Id | term::Harmless | term::Unread);
}

std::optional<std::string> captionIn(Cells cells, const IdSet& nodes, bool apart) {
    const bool isText = (cells.size() == 1 || apart) && std::ranges::none_of(cells, isAmount) &&
                        !isDataOfNodes(cells, nodes) && !isBlank(cells.front()) && !flagIn(cells.front()) &&
                        !isSupportName(cells.front());
    const bool joinsNodes =
        isText && splitEnds(cells.front()) && nodes.contains(splitEnds(cells.front())->front());
    if ((!isText || joinsNodes) && !isCaseCaption(cells)) {
        return std::nullopt;
    }
    return fmt::format("{}", fmt::join(cells, " "));
}

std::optional<Column> labelledValueIn(Cells cells, const IdSet& nodes) {
    constexpr std::size_t kLongestId = 3;
    std::vector<std::string> parts(cells.begin(), cells.end());
    std::erase(parts, "=");
    if (const std::size_t equals = cells.front().find('=');
        cells.size() == 1 && equals != std::string::npos) {
        const std::string_view text = cells.front();
        parts = {std::string(trimmed(text.substr(0, equals))), std::string(trimmed(text.substr(equals + 1)))};
    }
    if (parts.size() < 2 || parts.size() > 3 || isAmount(parts[0]) || !isAmount(parts[1]) ||
        (parts.size() == 3 && isAmount(parts[2])) || isCaseCaption(cells) || isSumRow(cells)) {
        return std::nullopt;
    }
    Column column = headedColumn(parts[0]);
    const bool isProperty = column.wording.has(term::Modulus | term::Area | term::LetterA | term::Density) &&
                            !column.wording.has(term::kDigits) && !parts[1].starts_with('-');
    if (!isProperty && cells.size() > 1 && (nodes.contains(parts[0]) || parts[0].size() <= kLongestId)) {
        return std::nullopt;
    }
    if (parts.size() == 3 && isUnitRow({&parts[2], 1})) {
        column.heading.unit = headedColumns({}, {}, {&parts[2], 1}, 1).front().heading.unit;
    } else if (parts.size() == 3 && parts[0].size() <= kLongestId) {
        return std::nullopt; // "A, 10, down"
    } else if (parts.size() == 3) {
        column.heading.unit = parts[2];
    }
    column.cells = {parts[1]};
    return column;
}

bool isSumRow(Cells cells) {
    static constexpr std::string_view kSums[]{"total", "totals", "sum", "summe", "grandtotal", "Σ", "合计"};
    return !isAmount(cells.front()) && findWord(kSums, matchKey(cells.front()));
}

bool endsTable(Cells cells) {
    static constexpr std::string_view kEnds[]{"end", "*end", "];", "]"};
    return cells.size() == 1 && findWord(kEnds, cells.front());
}

bool isRowTag(const std::string& cell) {
    if (cell.size() < 2 || isAmount(cell)) {
        return false;
    }
    const Wording words = wordingOf(cell);
    return words.terms == words.spelled && (words.is(term::Node) || words.is(term::Member) ||
                                            words.is(term::Fix) || words.is(term::Force, term::Load));
}

bool isDataOfNodes(Cells cells, const IdSet& nodes) {
    const auto isNode = [&](const std::string& cell) { return nodes.contains(cell); };
    return isNode(cells.front()) || (!cells.front().empty() && std::ranges::count_if(cells, isNode) >= 2);
}

bool continuesBareBlock(const Block& block, Cells cells, const IdSet& nodes) {
    if (block.rows.empty()) {
        return true;
    }
    const std::string& tag = block.columns.front().cells.front();
    return (cells.front() == tag || !isRowTag(tag)) && !captionIn(cells, nodes, false);
}

std::optional<std::string> sentenceIn(Cells cells) {
    std::string text = fmt::format("{}", fmt::join(cells, " = "));
    if (cells.size() <= 2 && isCombinationText(text)) {
        return text;
    }
    if (cells.size() > 1 || !isAmount(text)) {
        return std::nullopt;
    }
    const auto isSpelled = [](const Word& word) { return word.text.size() > 2 && !isAmount(word.text); };
    return std::ranges::count_if(wordsOf(text), isSpelled) >= 2 ? std::optional(text) : std::nullopt;
}

IdSet likelyNodeNames(std::span<const TextTable> sheets, const Project* base) {
    IdSet names;
    for (const TextTable& sheet : sheets) {
        for (const TableRow& row : sheet.rows) {
            for (std::size_t c = 0; c + 2 < row.cells.size(); ++c) {
                const bool leads = c == 0 || row.cells[c - 1].empty() || (c == 1 && isAmount(row.cells[0])) ||
                                   isRowTag(row.cells[c - 1]);
                if (leads && !isAmount(row.cells[c]) && !isRowTag(row.cells[c]) &&
                    isAmount(row.cells[c + 1]) && isAmount(row.cells[c + 2])) {
                    names.add(row.cells[c]);
                }
            }
        }
    }
    for (int n = 0; base != nullptr && n < countOf(base->nodes); ++n) {
        names.add(base->nodes[n].id);
    }
    return names;
}

std::optional<TextTable> asPairs(const TextTable& sheet) {
    TextTable pairs{.name = sheet.name};
    for (const TableRow& row : sheet.rows) {
        const std::string& cell = row.cells.front();
        const std::size_t comma = cell.find(',');
        if (sheet.isSheet || row.cells.size() > 1 || comma == std::string::npos || !isNumber(cell)) {
            return std::nullopt;
        }
        pairs.rows.push_back({row.line, {cell.substr(0, comma), cell.substr(comma + 1)}});
    }
    return pairs;
}

} // namespace trussfront::tables
