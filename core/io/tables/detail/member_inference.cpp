#include "core/io/tables/detail/heading_meanings.h"
#include "core/io/tables/detail/inference.h"

namespace trussfront::tables::inference {
namespace {

bool joinsNodes(const Column& column, const IdSet& nodes) {
    return column.all([&](const std::string& cell) {
        const auto ends = splitEnds(cell);
        return ends && nodes.contains((*ends)[0]) && nodes.contains((*ends)[1]);
    });
}

/// "I" and "J" are also properties of a section, and "A" and "E" may be a node and an id.
void correctLetters(Block& block, const Findings& found) {
    const auto isNode = [&](const std::string& cell) { return found.nodes.contains(cell); };
    for (Column& column : block.columns) {
        const bool isLetter = column.wording.spelled == 0 && !column.wording.has(term::kDigits);
        if (isLetter && isBetween(column.meaning, From, To) && found.nodeCount > 0 && !column.any(isNode)) {
            column.take(block.has(Area) ? Ignore : Unknown);
        }
    }
    Column* area = block.find(Area);
    const Column* to = block.find(To);
    if (area != nullptr && to == area + 1 && !block.has(From) && area->wording.is(term::LetterA)) {
        area->take(From);
    }
    Column& first = block.columns.front();
    if (first.meaning == Modulus && block.has(From) && first.cells.size() > 1 && first.countsUp()) {
        first.take(Member);
    }
}

/// How many nodes two columns reach as the ends of members; 0 if they cannot be that.
int nodesJoined(const Column& from, const Column& to) {
    IdSet reached;
    for (int r = 0; r < countOf(from.cells); ++r) {
        if (idOf(from.cells[r]) == idOf(to.cells[r])) {
            return 0;
        }
        reached.add(from.cells[r]);
        reached.add(to.cells[r]);
    }
    return reached.size();
}

/// Looks for two columns of nodes side by side, or one of pairs, that reach at least `leastNodes`.
void findEnds(Block& block, const Findings& found, int leastNodes) {
    std::vector<Column*> candidates;
    for (Column& column : block.columns) {
        const bool mayBeEnd =
            column.isOpen() && column.wording.is(0, term::Unknown | term::Node | term::Member | term::Id |
                                                        term::kDigits | term::Move | term::Y);
        if ((mayBeEnd || isBetween(column.meaning, From, To) ||
             (column.meaning == Value && !column.chosen)) &&
            column.isAmong(found.nodes)) {
            candidates.push_back(&column);
        }
    }
    int most = std::max(leastNodes, 1);
    Column* best = nullptr;
    bool isTied = false;
    for (int c = 0; c + 1 < countOf(candidates); ++c) {
        const int reached =
            candidates[c] + 1 == candidates[c + 1] ? nodesJoined(*candidates[c], *candidates[c + 1]) : 0;
        if (reached >= most) {
            // With no more members than nodes, the members' own numbers look like nodes too.
            isTied = best != nullptr && reached == most && !best->countsUp();
            best = candidates[c];
            most = reached;
        }
    }
    if (isTied) {
        best->ask("and more than one column beside it hold nodes", {From, To, Group});
    } else if (best != nullptr) {
        best->guess(From);
        (best + 1)->guess(To);
    }
    for (Column& column : block.columns) {
        const bool mayBeEnds = column.isOpen() || (column.meaning == Member && !column.chosen);
        if (best == nullptr && mayBeEnds && !block.has(Ends) && joinsNodes(column, found.nodes)) {
            column.take(Ends);
        }
    }
}

/// With no nodes to compare with, or one that is wrong, the heading must do, so that the error names the row.
void findEndsByHeading(Block& block) {
    for (Column* column : block.openColumns()) {
        const bool holdsPairs =
            column->all([](const std::string& cell) { return !isNumber(cell) && splitEnds(cell); });
        if (column->wording.is(term::Node, term::Member) && holdsPairs && !block.has(Ends) &&
            !block.hasAny(Support, Mass) && column != &block.columns.front()) {
            column->take(Ends);
        }
    }
}

void findMemberIds(Block& block) {
    if (block.has(Member)) {
        return;
    }
    for (Column* column : block.openColumns()) {
        const bool areWhole =
            column->all([](const std::string& cell) { return !isNumber(cell) || parseInteger(idOf(cell)); });
        const bool leads = column == &block.columns.front() || (column - 1)->meaning == Ignore;
        const bool looksLikeIds =
            leads &&
            (column->wording.is(0, term::Unknown | term::Member | term::Node) ||
             column->wording.has(term::Id)) &&
            column->ids().size() == countOf(column->cells) &&
            (column->countsUp() || !column->holdsAmounts() || column + 1 == block.find(From));
        if (areWhole && (column->wording.is(term::Id, term::Member | term::Unknown) || looksLikeIds)) {
            column->take(Member);
            return;
        }
    }
}

/// Nodes with no ids are numbered by their rows, from 0 if a member ends at node 0.
void settleNumbering(std::span<Block> blocks, const Findings& found) {
    const auto unnamed =
        std::ranges::find_if(blocks, [](const Block& b) { return kindOf(b) == BlockKind::Nodes; });
    if (unnamed == blocks.end() || unnamed->has(Node) || found.addsToModel) {
        return;
    }
    IdSet ends;
    Column* named = nullptr;
    for (Block& block : blocks) {
        for (Column& column : block.columns) {
            if (kindOf(block) != BlockKind::Members || !isBetween(column.meaning, From, Ends)) {
                continue;
            }
            named = &column;
            for (const std::string& cell : column.cells) {
                const std::array same{cell, cell};
                for (const std::string& end :
                     column.meaning == Ends ? splitEnds(cell).value_or(same) : same) {
                    ends.add(end);
                }
            }
        }
    }
    unnamed->firstNumber = ends.contains("0") ? 0 : 1;
    if (named != nullptr && ends.contains("1") && !ends.contains("0") &&
        found.nodeCount == countOf(unnamed->rows) && !ends.contains(std::to_string(found.nodeCount))) {
        named->question =
            nameOf(*named) +
            " does not show whether the nodes are counted from 0 or from 1, since one of them has "
            "no member. Give the table of nodes a column of ids";
    }
}

} // namespace

void inferMembers(std::span<Block> blocks, Findings& found) {
    const auto holdsMembers = [](const Block& block) { return kindOf(block) == BlockKind::Members; };
    for (Block& block : blocks) {
        correctLetters(block, found);
    }
    bool haveMembers = std::ranges::any_of(blocks, holdsMembers);
    for (Block& block : blocks) {
        if (holdsMembers(block) || kindOf(block) == BlockKind::Nodes || block.hasAny(Support, Direction) ||
            block.isLabelled) {
            continue;
        }
        const bool hasOneEnd = block.hasAny(From, To);
        const bool mayBeFirst = !haveMembers && (block.subject == Subject::None ||
                                                 block.subject == Subject::Nodes || block.has(Member));
        if (hasOneEnd || (block.subject == Subject::Members && (!haveMembers || !block.has(Member)))) {
            findEnds(block, found, 0);
        } else if (mayBeFirst) { // A load's node and direction are small whole numbers too, but reach few
                                 // nodes.
            findEnds(block, found, found.nodeCount / 2 + 1);
        }
        if (!holdsMembers(block)) {
            findEndsByHeading(block);
        }
        haveMembers = haveMembers || holdsMembers(block);
    }
    const bool haveInput = std::ranges::any_of(
        blocks, [&](const Block& b) { return holdsMembers(b) && b.subject != Subject::Results; });
    for (Block& block : blocks) {
        if (!holdsMembers(block)) {
            continue;
        }
        if (haveInput && block.subject == Subject::Results) {
            block.ignoreAll();
            continue;
        }
        findMemberIds(block);
        for (const Column& column : block.columns) { // With their coordinates, the ends define the nodes.
            if (block.hasAny(FromX, ToZ) && isBetween(column.meaning, From, To)) {
                std::ranges::for_each(column.cells, [&](const std::string& cell) { found.nodes.add(cell); });
                found.nodeCount = std::max(found.nodeCount, found.nodes.size());
            }
        }
    }
    settleNumbering(blocks, found);
}

} // namespace trussfront::tables::inference
