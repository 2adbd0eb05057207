#include <utility>

#include "core/io/tables/detail/block_finder.h"
#include "core/io/tables/detail/heading_meanings.h"

namespace trussfront::tables {
namespace {

/// What the headings so far say that a table is about.
struct Topic {
    bool nodeId = false;
    bool nodeValues = false;
    bool memberEnds = false;
    bool sizes = false;

    void add(const Column& column) {
        const Meaning meaning = meaningOfHeading(column);
        nodeId = nodeId || isNodeHeading(column);
        nodeValues =
            nodeValues || isBetween(meaning, Meaning::X, Meaning::Down) || isRestraintHeading(column);
        memberEnds = memberEnds || isBetween(meaning, Meaning::From, Meaning::ToZ);
        sizes = sizes || isBetween(meaning, Meaning::Area, Meaning::Yield);
    }
};

Topic topicOf(std::span<const Column> columns) {
    Topic topic;
    for (const Column& column : columns) {
        topic.add(column);
    }
    return topic;
}

/// The column at which a second table starts, or the count of columns.
int secondTableAt(std::span<const Column> columns) {
    constexpr int kLookAhead = 4; // An id and three values tell what a table is about.
    Topic left;
    for (int c = 0; c < countOf(columns); ++c) {
        const Meaning meaning = meaningOfHeading(columns[c]);
        const Topic right = topicOf(columns.subspan(c, std::min(kLookAhead, countOf(columns) - c)));
        const bool startsMembers = left.nodeValues && !left.memberEnds && right.memberEnds &&
                                   isBetween(meaning, Meaning::Member, Meaning::Ends);
        const bool startsNodes =
            right.nodeValues && !right.memberEnds &&
            (isNodeHeading(columns[c]) ? left.memberEnds || (left.nodeValues && left.nodeId)
                                       : left.memberEnds && meaning == Meaning::X);
        if (startsMembers || startsNodes) {
            const bool hasOwnId = c > 2 && columns[c - 1].wording.is(term::Id);
            return hasOwnId ? c - 1 : c;
        }
        left.add(columns[c]);
    }
    return countOf(columns);
}

void dropEmptyRows(Block& block) {
    int kept = 0;
    for (int r = 0; r < countOf(block.rows); ++r) {
        if (std::ranges::all_of(block.columns, [&](const Column& c) { return c.cells[r].empty(); })) {
            continue;
        }
        std::swap(block.rows[kept], block.rows[r]);
        for (Column& column : block.columns) {
            std::swap(column.cells[kept], column.cells[r]);
        }
        ++kept;
    }
    block.rows.resize(kept);
    for (Column& column : block.columns) {
        column.cells.resize(kept);
    }
}

/// Whether `right` holds more values for the rows of `left`, and has no ids to say so.
bool belongsTo(const Block& right, const Block& left) {
    if (right.line != left.line || right.isLabelled ||
        std::ranges::any_of(right.columns, [](const Column& c) {
            const Meaning meaning = meaningOfHeading(c);
            return c.wording.is(term::Id) || c.wording.has(term::Unknown) || c.title.empty() ||
                   isBetween(meaning, Meaning::Group, Meaning::Material) || meaning == Meaning::Member ||
                   isBetween(meaning, Meaning::X, Meaning::Z);
        })) {
        return false;
    }
    const Topic ours = topicOf(left.columns);
    const Topic theirs = topicOf(right.columns);
    const bool fits = ours.memberEnds ? theirs.sizes && right.rows.size() == left.rows.size()
                                      : ours.nodeValues && theirs.nodeValues;
    return fits && !theirs.nodeId && !theirs.memberEnds &&
           std::ranges::includes(left.rows, right.rows, {}, &BlockRow::line, &BlockRow::line);
}

void join(Block& left, Block right) {
    for (Column& column : right.columns) {
        std::vector<std::string> cells(left.rows.size());
        for (int r = 0; r < countOf(right.rows); ++r) {
            const auto beside = std::ranges::lower_bound(left.rows, right.rows[r].line, {}, &BlockRow::line);
            cells[beside - left.rows.begin()] = std::move(column.cells[r]);
        }
        column.cells = std::move(cells);
        left.columns.push_back(std::move(column));
    }
}

} // namespace

std::vector<Block> regrouped(std::vector<Block> blocks) {
    std::vector<Block> result;
    for (Block& block : blocks) {
        if (!result.empty() && belongsTo(block, result.back())) {
            join(result.back(), std::move(block));
            continue;
        }
        std::vector<Column> columns = std::exchange(block.columns, {});
        for (std::span<Column> rest = columns; !rest.empty();) {
            const int width = block.isLabelled ? countOf(rest) : secondTableAt(rest);
            Block part = block;
            std::ranges::move(rest.first(width), std::back_inserter(part.columns));
            dropEmptyRows(part);
            if (!part.rows.empty()) {
                result.push_back(std::move(part));
            }
            rest = rest.subspan(width);
            block.caption.clear();
        }
    }
    return result;
}

} // namespace trussfront::tables
