#include "core/io/tables/detail/block_finder.h"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <limits>
#include <map>

#include "core/io/import/count_limit.h"
#include "core/io/tables/detail/heading_rows.h"
#include "core/io/tables/detail/loose_cells.h"

namespace trussfront::tables {
namespace {

constexpr int kWidestSheet = 1000;
constexpr std::size_t kMostBlocks = 2000;
constexpr std::size_t kMostRemarks = 10'000;
/// A caption may stand this many rows above its table, with a count or a remark between.
constexpr int kCaptionReach = 3;

/// Columns from `first` up to, but not including, `end`.
struct Span {
    int first = 0;
    int end = 0;
};

std::string titlesOf(const Block& block) {
    std::vector<std::string_view> titles;
    for (const Column& column : block.columns) {
        if (!column.title.empty()) {
            titles.emplace_back(column.title);
        }
    }
    return fmt::format("{}", fmt::join(titles, ", "));
}

/// Goes down a sheet once. A block is open from its headings or first row, and takes the cells in its columns
/// until other headings start there.
class SheetScanner {
public:
    SheetScanner(const TextTable& sheet, const IdSet& nodes, CountLimit& cells, std::vector<Remark>& remarks,
                 ImportNotes& notes)
        : sheet_(sheet), nodes_(nodes), cells_(cells), remarks_(remarks), notes_(notes) {
        for (std::size_t r = 1; r < sheet.rows.size(); ++r) {
            lineStep_ = std::min(lineStep_, sheet.rows[r].line - sheet.rows[r - 1].line);
        }
    }

    std::vector<Block> scan() {
        for (row_ = 0; row_ < countOf(sheet_.rows); ++row_) {
            readingAt(BlockPlace{sheet_, line()}, [&] { scanRow(); });
        }
        std::vector<Block> blocks;
        for (Growing& grown : blocks_) {
            if (!grown.block.rows.empty()) {
                blocks.push_back(std::move(grown.block));
            } else { // Text that only looked like headings.
                remarks_.push_back({&sheet_, grown.block.line, titlesOf(grown.block)});
            }
        }
        if (!labelled_.columns.empty()) {
            blocks.push_back(std::move(labelled_));
        }
        return blocks;
    }

private:
    struct Growing {
        Block block;
        Span span;
        std::size_t headingCells = 0; ///< In the whole row of its headings; 0 if it has none.
        int firstRow = 0;             ///< Of its data.
        int lastLine = 0;
    };

    struct Caption {
        int row = 0;
        int remark = kNone;
    };

    int line() const { return sheet_.rows[row_].line; }

    Cells cellsIn(int row, Span span) const {
        if (row >= countOf(sheet_.rows)) {
            return {};
        }
        const std::vector<std::string>& all = sheet_.rows[row].cells;
        int end = std::min(span.end, countOf(all));
        while (end > span.first && all[end - 1].empty()) {
            --end;
        }
        return end > span.first ? Cells(all).subspan(span.first, end - span.first) : Cells();
    }

    bool isFilled(int row, int column) const { return !cellsIn(row, {column, column + 1}).empty(); }

    template <typename Test>
    static std::vector<Span> runsOf(Span within, Test belongs) {
        std::vector<Span> runs;
        for (int c = within.first; c < within.end; ++c) {
            if (!belongs(c)) {
                continue;
            }
            if (runs.empty() || runs.back().end != c) {
                runs.push_back({c, c});
            }
            ++runs.back().end;
        }
        return runs;
    }

    void scanRow() {
        const Span all{0, std::numeric_limits<int>::max()};
        const int width = std::max(countOf(cellsIn(row_, all)), countOf(cellsIn(row_ + 1, all)));
        if (width > kWidestSheet) {
            throw InputError(fmt::format("there are more columns than the limit of {}", kWidestSheet));
        }
        owners_.resize(std::max(countOf(owners_), width), kNone);
        cells_.count(owners_.size());
        if (endsTable(cellsIn(row_, all))) {
            return closeAllIn({0, countOf(owners_)});
        }
        const auto isUsed = [&](int c) {
            return owners_[c] != kNone || isFilled(row_, c) || isFilled(row_ + 1, c);
        };
        for (const Span span : runsOf({0, countOf(owners_)}, isUsed)) {
            lookForHeadings(span);
        }
        for (int c = 0; c < width;) {
            if (owners_[c] != kNone) {
                const int first = blocks_[owners_[c]].span.first;
                c = addRow(blocks_[owners_[c]]) ? blocks_[owners_[c]].span.end : first;
            } else {
                c = isFilled(row_, c) ? takeLoose(c) : c + 1;
            }
        }
    }

    bool followsGap(const Growing& grown) const { return line() - grown.lastLine > lineStep_; }

    /// Whether an empty row and then a table's headings follow, as they do below a title block.
    bool standsOverOtherHeadings(Span span) const {
        return row_ + 1 < countOf(sheet_.rows) && sheet_.rows[row_ + 1].line - line() > lineStep_ &&
               !cellsIn(row_ + 1, span).empty() && !isUnitRow(cellsIn(row_ + 1, span)) &&
               isHeadingRow(cellsIn(row_ + 1, span), {cellsIn(row_ + 2, span), nodes_, true});
    }

    void lookForHeadings(Span span) {
        bool afresh = true;
        for (int c = span.first; c < span.end; ++c) {
            if (owners_[c] != kNone && blocks_[owners_[c]].firstRow > row_) {
                return;
            }
            afresh = afresh && (owners_[c] == kNone || followsGap(blocks_[owners_[c]]));
        }
        const Cells cells = cellsIn(row_, span);
        const Cells below = afresh && standsOverOtherHeadings(span) ? Cells() : cellsIn(row_ + 1, span);
        if (afresh && numbersColumns(cells)) {
            closeAllIn(span);
            start(span, std::vector<Column>(span.end - span.first)).firstRow = row_ + 1;
            return;
        }
        if (cells.empty() || isCaseCaption(cells) || !isHeadingRow(cells, {below, nodes_, afresh})) {
            return;
        }
        const bool twoRows =
            isLowerHeadingRow(cells, below) && !isDataOfNodes(below, nodes_) && !isUnitRow(below);
        const int lowest = row_ + (twoRows ? 1 : 0);
        const auto isUsed = [&](int c) {
            return isFilled(row_, c) || isFilled(row_ + 1, c) || isFilled(lowest + 1, c);
        };
        closeAllIn(span);
        for (const Span part : runsOf(span, isUsed)) {
            if (!cellsIn(row_, part).empty() || !cellsIn(lowest, part).empty()) {
                startHeaded(part, lowest);
            }
        }
    }

    void startHeaded(Span span, int lowest) {
        // A lone word over some of the columns is an upper heading: "Load" over the second "X, Y".
        std::vector<std::string> upper(span.end - span.first);
        for (int c = span.first + 1; c < span.end && lowest == row_; ++c) {
            if (const auto above = captions_.find(c);
                above != captions_.end() && above->second.row == row_ - 1) {
                upper[c - span.first] = remarks_[above->second.remark].text;
                remarks_[above->second.remark].isRead = true;
            }
        }
        const Cells units = isUnitRow(cellsIn(lowest + 1, span)) ? cellsIn(lowest + 1, span) : Cells();
        Growing& grown = start(span, headedColumns(lowest == row_ ? Cells(upper) : cellsIn(row_, span),
                                                   cellsIn(lowest, span), units, span.end - span.first));
        grown.headingCells = sheet_.rows[lowest].cells.size();
        grown.firstRow = lowest + (units.empty() ? 1 : 2);
        grown.lastLine = sheet_.rows[grown.firstRow - 1].line;
    }

    Growing& start(Span span, std::vector<Column> columns) {
        CountLimit(kMostBlocks, "tables").count(blocks_.size() + 1);
        for (int c = span.first; c < span.end; ++c) {
            columns[c - span.first].letter = columnLetter(c);
            owners_[c] = countOf(blocks_);
        }
        blocks_.push_back({.block = {.sheet = &sheet_,
                                     .line = line(),
                                     .caption = takeCaption(span, false),
                                     .columns = std::move(columns)},
                           .span = span,
                           .firstRow = row_,
                           .lastLine = line()});
        return blocks_.back();
    }

    void closeAllIn(Span span) {
        for (int c = span.first; c < span.end; ++c) {
            if (owners_[c] != kNone) {
                const Span owned = blocks_[owners_[c]].span;
                std::fill(owners_.begin() + owned.first, owners_.begin() + owned.end, kNone);
            }
        }
    }

    /// The last one over these columns.
    std::string takeCaption(Span span, bool isBetweenRows) {
        Caption last{.row = row_ - kCaptionReach - 1};
        for (auto at = captions_.lower_bound(span.first - 1);
             at != captions_.end() && at->first < span.end;) {
            last = at->second.row > last.row ? at->second : last;
            at = captions_.erase(at);
        }
        if (last.remark == kNone) {
            return {};
        }
        Remark& remark = remarks_[last.remark];
        remark.isBetweenRows = isBetweenRows;
        remark.tableLine = isBetweenRows ? 0 : line();
        return remark.text;
    }

    int addRemark(std::string text) {
        CountLimit(kMostRemarks, "lines of text").count(remarks_.size() + 1);
        remarks_.push_back(
            {.sheet = &sheet_, .line = line(), .text = std::move(text), .isTitle = blocks_.empty()});
        return countOf(remarks_) - 1;
    }

    /// Returns false if the row is none of the block's, which it then closes.
    bool addRow(Growing& grown) {
        Cells cells = cellsIn(row_, grown.span);
        if (grown.firstRow > row_ || cells.empty()) {
            return true;
        }
        if (grown.headingCells == 0 &&
            (followsGap(grown) || !continuesBareBlock(grown.block, cells, nodes_))) {
            closeAllIn(grown.span);
            return false;
        }
        const bool apart = followsGap(grown) && !grown.block.rows.empty();
        if (grown.block.columns.size() > 1 && takeAside(grown.span.first, cells, apart)) {
            return true;
        }
        while (isFilled(row_, grown.span.end) && owners_[grown.span.end] == kNone) {
            owners_[grown.span.end] = owners_[grown.span.first];
            grown.block.columns.push_back({.letter = columnLetter(grown.span.end++),
                                           .cells = std::vector<std::string>(grown.block.rows.size())});
            cells_.count(grown.block.rows.size());
        }
        doubtSurplusNumber(grown);
        cells = cellsIn(row_, grown.span);
        for (int c = 0; c < countOf(grown.block.columns); ++c) {
            grown.block.columns[c].cells.push_back(c < countOf(cells) && !isBlank(cells[c]) ? cells[c] : "");
        }
        grown.block.rows.push_back({line(), takeCaption(grown.span, true)});
        grown.lastLine = line();
        return true;
    }

    /// A decimal comma in a file of commas cuts a number in two, and moves the rest of its row along.
    void doubtSurplusNumber(Growing& grown) const {
        const std::vector<std::string>& all = sheet_.rows[row_].cells;
        Column& last = grown.block.columns.back();
        if (!sheet_.isSheet && grown.headingCells > 0 && all.size() > grown.headingCells &&
            countOf(all) == grown.span.end && last.title.empty() && last.question.empty() &&
            parseInteger(all.back())) {
            last.question = fmt::format(
                "line {} has more numbers than there are headings. If the file has decimal commas, "
                "separate its columns with semicolons. If not, choose the meaning of column {}",
                line(), last.letter);
        }
    }

    /// Whether the next row has a number alone in this column too. Such a list is more than a scribble.
    bool startsList(int column) const {
        const Cells next = cellsIn(row_ + 1, {column, column + 2});
        return owners_[column] == kNone && next.size() == 1 && isAmount(next.front());
    }

    /// Takes cells that are no row of a table: a caption, a sum, or if they stand `apart` a labelled value.
    bool takeAside(int first, Cells cells, bool apart) {
        while (cells.front().empty()) {
            cells = cells.subspan(1);
            ++first;
        }
        if (const std::optional<std::string> sentence = sentenceIn(cells);
            sentence && (apart || cells.size() == 1)) {
            addRemark(*sentence);
        } else if (std::optional<Column> value = apart ? labelledValueIn(cells, nodes_) : std::nullopt) {
            value->letter = fmt::format("{}{}", columnLetter(first), line());
            labelled_.line = labelled_.columns.empty() ? line() : labelled_.line;
            labelled_.rows = {{labelled_.line}};
            labelled_.columns.push_back(std::move(*value));
            CountLimit(kWidestSheet, "single values").count(labelled_.columns.size());
        } else if (const std::optional<std::string> caption = captionIn(cells, nodes_, apart)) {
            captions_[first] = {row_, addRemark(*caption)};
        } else if (isSumRow(cells)) {
            notes_.passOver("a row of totals", placeOf(BlockPlace{sheet_, line()}));
        } else if (apart && cells.size() == 1 && isAmount(cells.front()) && !startsList(first)) {
            notes_.passOver("a number that stands by itself", placeOf(BlockPlace{sheet_, line()}));
        } else if (cells.front().starts_with("# ") || cells.front() == "#") {
            addRemark(fmt::format("{}", fmt::join(cells, " ")));
        } else {
            return false;
        }
        return true;
    }

    /// Takes the cells from this column on that no block has, and returns the column after them.
    int takeLoose(int first) {
        Span span{first, first};
        while (span.end < countOf(owners_) && owners_[span.end] == kNone &&
               (isFilled(row_, span.end) || (isFilled(row_ + 1, span.end) && isFilled(row_, span.end + 1)))) {
            ++span.end;
        }
        const Cells cells = cellsIn(row_, span);
        if (takeAside(first, cells, true)) {
            return span.end;
        }
        Growing& grown = start(span, std::vector<Column>(span.end - span.first));
        if (isRowTag(cells.front())) {
            grown.block.caption = cells.front();
            grown.block.columns.front().meaning = Meaning::Ignore;
        }
        addRow(grown);
        return grown.span.end;
    }

    const TextTable& sheet_;
    const IdSet& nodes_;
    CountLimit& cells_;
    std::vector<Remark>& remarks_;
    ImportNotes& notes_;
    int lineStep_ = 2; ///< Some programs write an empty line after every line, and that is no gap.
    int row_ = 0;
    std::vector<Growing> blocks_;
    std::vector<int> owners_;         ///< The open block in each column.
    std::map<int, Caption> captions_; ///< By column: those that no block or row has taken yet.
    Block labelled_{.sheet = &sheet_, .isLabelled = true};
};

/// A sheet's or a file's name speaks for a block that is alone in it, and a sheet of results for all.
void findSubjects(std::vector<Block>& blocks, const TextTable& sheet, bool isOneOfSeveral) {
    const std::string stem = sheet.name.substr(0, sheet.name.rfind('.'));
    const Subject named = subjectOf(sheet.isSheet ? sheet.title : stem);
    const bool speaks = std::ranges::count(blocks, false, &Block::isLabelled) <= 1 ||
                        (named == Subject::Results && isOneOfSeveral);
    for (Block& block : blocks) {
        block.subject = subjectOf(block.caption);
        block.subject = block.subject == Subject::None && speaks ? named : block.subject;
    }
}

} // namespace

std::vector<Block> findBlocks(std::span<const TextTable> sheets, const Project* base,
                              std::vector<Remark>& remarks, ImportNotes& notes) {
    const IdSet nodes = likelyNodeNames(sheets, base);
    CountLimit cells(kMostTableCells, "cells");
    CountLimit count(kMostBlocks, "tables");
    std::vector<Block> blocks;
    for (const TextTable& sheet : sheets) {
        const std::optional<TextTable> pairs = asPairs(sheet);
        std::vector<Block> more =
            regrouped(SheetScanner(pairs ? *pairs : sheet, nodes, cells, remarks, notes).scan());
        std::ranges::for_each(more, [&](Block& block) { block.sheet = &sheet; });
        findSubjects(more, sheet, sheets.size() > 1);
        count.count(more.size());
        std::ranges::move(more, std::back_inserter(blocks));
    }
    return blocks;
}

} // namespace trussfront::tables
