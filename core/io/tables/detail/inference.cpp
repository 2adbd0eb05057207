#include "core/io/tables/detail/inference.h"

#include <fmt/format.h>

#include "core/io/tables/detail/combinations.h"
#include "core/io/tables/detail/heading_meanings.h"
#include "core/text.h"

namespace trussfront::tables::inference {
namespace {

/// Of two columns with one meaning, the user's counts, then one whose heading has no stray word.
void settleRivals(Block& block) {
    const auto rank = [](const Column& column) {
        return column.chosen
                   ? 3
                   : static_cast<int>(!column.guessed) +
                         static_cast<int>(column.wording.spelled != 0 && isBetween(column.meaning, From, To));
    };
    std::vector<Column*> holders(meaningNames().size());
    for (Column& column : block.columns) {
        Column*& holder = holders[static_cast<int>(column.meaning)];
        if (column.meaning <= Ignore || column.meaning == SectionProperty || holder == nullptr) {
            holder = &column;
            continue;
        }
        if (isBetween(column.meaning, ForceX, Down) &&
            (column.chosen || column.wording.qualifier != holder->wording.qualifier)) {
            continue; // Load cases side by side.
        }
        if (rank(column) > rank(*holder)) {
            holder->take(Unknown);
            holder = &column;
        } else if (rank(column) < rank(*holder) || column.cells == holder->cells) {
            column.take(column.cells == holder->cells ? Ignore : Unknown);
        } else if (column.title == holder->title) {
            column.ask(fmt::format(R"(repeats column {}: two columns are headed "{}")", holder->letter,
                                   column.title),
                       {ForceX, FixX});
        } else {
            column.ask(fmt::format("seems to hold the same as {}", nameOf(*holder)), {column.meaning});
        }
    }
}

/// Whether leaving out a column that is not read cannot change the answer.
bool isHarmless(const Column& column, BlockKind kind) {
    const Wording& words = column.wording;
    if (column.isEmpty() ||
        (column.holdsOnlyZeros() && !isRestraintHeading(column) && kind != BlockKind::None)) {
        return true;
    }
    const bool numbersRows = column.letter == "A" && words.is(0, term::Unknown) && column.countsUp();
    if (column.holdsAmounts() && (!column.heading.unit.empty() || hasWord(wordsOf(column.title), "of")) &&
        words.has(term::Id)) {
        return false; // "ID (mm)" is a size, and "No. of angles" a count.
    }
    const bool isName = words.is(term::Id, term::Force | term::Load | term::Fix) ||
                        (words.terms != 0 && words.is(0, term::Id | term::Node | term::Member));
    const bool saysGlobal = column.all([](const std::string& cell) { return sameWord(cell, "global"); });
    if (numbersRows || isName || saysGlobal) {
        return kind != BlockKind::None;
    }
    if (column.heading.name == "G" || words.is(term::Qualified | term::Modulus)) { // The shear modulus
        return kind != BlockKind::Nodes && kind != BlockKind::NodeData && kind != BlockKind::None;
    }
    if (kind == BlockKind::Members || kind == BlockKind::MemberSizes) {
        // What an analysis or the geometry gave, and end releases, which a pinned member has anyway.
        const bool isResult =
            words.has(term::Force | term::Stress | term::Angle | term::Weight | term::Mass) &&
            words.is(0, term::Force | term::LetterF | term::Stress | term::Angle | term::Weight | term::Mass |
                            term::Member | term::Qualified);
        return isResult || words.has(term::Fix) || words.is(term::Id, term::Unknown);
    }
    return kind == BlockKind::Nodes &&
           (words.is(term::Group, term::Id) || (words.is(term::Type, term::Node) && !column.holdsAmounts()));
}

/// A table with nothing but ids and what an analysis gave for them.
bool listsResults(const Block& block) {
    const auto isKeyOrResult = [&](const Column& column) {
        return column.meaning == Ignore || column.meaning == Node || column.meaning == Case ||
               column.wording.is(term::Id) || (block.has(Member) && isHarmless(column, BlockKind::Members));
    };
    return (block.has(Member) || block.has(Ignore)) && std::ranges::all_of(block.columns, isKeyOrResult);
}

/// A value with a label matters if the label is about loads, supports or sizes. "Span" and "Revision" are
/// not.
bool labelMayMatter(const Column& column) {
    const std::vector<Word> words = wordsOf(column.title);
    if (namesUnreadEffect(words) || hasWord(words, "uls sls safety fos gamma γ dead live wind snow")) {
        return true;
    }
    return column.wording.has(term::Force | term::Fix | term::Unread | term::Spring | term::Area |
                              term::Modulus | term::Density | term::Stress | term::Yield) &&
           !column.wording.has(term::Id | term::Result);
}

Column* columnHeaded(Block& block, std::string_view name) {
    const auto found =
        std::ranges::find_if(block.columns, [&](const Column& c) { return sameWord(c.heading.name, name); });
    return found == block.columns.end() ? nullptr : &*found;
}

/// "Horizontal" and "Vertical", or H beside V, are the parts of a load where a caption or a unit says so.
void readTextbookLoads(Block& block) {
    const auto takeAsForce = [&](Column* column, Terms direction) {
        if (column != nullptr &&
            (block.subject == Subject::Loads || quantityOfUnit(column->heading.unit) == Quantity::Force)) {
            column->wording = {term::Force | direction};
        }
    };
    const bool hasLetters = columnHeaded(block, "H") != nullptr && columnHeaded(block, "V") != nullptr;
    takeAsForce(columnHeaded(block, hasLetters ? "H" : "Horizontal"), term::X);
    takeAsForce(columnHeaded(block, hasLetters ? "V" : "Vertical"), term::Vertical);
}

/// D beside t are the diameter and the wall of a tube. Beside a width, D would be a depth.
void readTubeLetters(Block& block) {
    Column* diameter = columnHeaded(block, "D");
    Column* wall = columnHeaded(block, "t");
    if (diameter != nullptr && wall != nullptr && columnHeaded(block, "B") == nullptr &&
        columnHeaded(block, "Width") == nullptr &&
        quantityOfUnit(diameter->heading.unit) == Quantity::Length &&
        quantityOfUnit(wall->heading.unit) == Quantity::Length) {
        diameter->wording = {term::Diameter | term::Unknown};
        wall->wording = {term::Wall | term::Unknown};
    }
}

/// Beside an outer diameter, ID is the inner one.
void readBore(Block& block) {
    const auto isBore = [](const Column& column) {
        const bool isInner =
            column.wording.has(term::Diameter) && hasWord(wordsOf(column.title), "inner inside internal");
        return isInner || (sameWord(column.heading.name, "ID") &&
                           quantityOfUnit(column.heading.unit) == Quantity::Length);
    };
    const auto bore = std::ranges::find_if(block.columns, isBore);
    if (bore != block.columns.end() && std::ranges::any_of(block.columns, [&](const Column& column) {
            return &column != &*bore && column.meaning == Diameter;
        })) {
        bore->take(Bore);
    }
}

/// "Nodes, Elements" over "4, 5", with which many a program's input starts.
bool listsCounts(const Block& block) {
    const auto counts = [&](Terms things) {
        return std::ranges::any_of(block.columns, [&](const Column& c) {
            return c.wording.is(things, term::Id) && unaccented(c.heading.name).ends_with('s');
        });
    };
    return block.rows.size() == 1 && counts(term::Node) && counts(term::Member) &&
           std::ranges::all_of(block.columns,
                               [](const Column& c) { return parseInteger(c.cells.front()).has_value(); });
}

/// A textbook heads the displacements u and v, and writes "?" for one that is to be found, and so is free.
void readTextbookMoves(Block& block) {
    const bool hasV = columnHeaded(block, "v") != nullptr;
    for (Column& column : block.columns) {
        if (hasV && sameWord(column.heading.name, "u")) {
            column.wording.terms |= term::X;
        }
        if (isRestraintHeading(column) && column.wording.has(term::Move)) {
            std::ranges::replace(column.cells, std::string("?"), std::string());
        }
    }
}

/// Settles the columns that the block's kind has no use for.
void settleLeftovers(Block& block) {
    if (block.isLabelled) {
        for (Column& column : block.columns) {
            column.take(isBetween(column.meaning, Area, Yield) ? column.meaning : Unknown);
        }
    }
    if (kindOf(block) == BlockKind::None && listsResults(block)) {
        block.ignoreAll();
    }
    const BlockKind kind = kindOf(block);
    const bool waits =
        std::ranges::any_of(block.columns, [](const Column& c) { return !c.question.empty(); });
    for (Column& column : block.columns) {
        const bool isRead = isReadIn(kind, column.meaning);
        if (isRead || column.meaning == Ignore || !column.question.empty() ||
            (waits && kind == BlockKind::None)) {
            continue;
        }
        if (column.chosen && column.meaning != Unknown) {
            column.question = fmt::format(
                "{} was chosen as {}, which the other columns of its table do not go with. Choose their "
                "meanings too",
                nameOf(column), trussfront::nameOf(column.meaning).word);
        }
        const bool harmless = block.isLabelled ? !labelMayMatter(column) : isHarmless(column, kind);
        column.take(harmless ? Ignore : Unknown);
    }
}

} // namespace

void inferMeanings(std::span<Block> blocks, const Project* base) {
    Findings found;
    if (base != nullptr) {
        std::ranges::for_each(base->nodes, [&](const auto& node) { found.nodes.add(node.id); });
        found.nodeCount = countOf(base->nodes);
        found.dimensions = base->dimensions;
        found.addsToModel = !base->nodes.empty();
    }
    for (Block& block : blocks) {
        findFactorColumns(block);
        if (!block.listsCombinations) {
            readTextbookLoads(block);
            std::ranges::for_each(block.columns, takeSenseFromHeading);
            readTextbookMoves(block);
            readTubeLetters(block);
            readHeadings(block);
            readBore(block);
        }
        if (listsCounts(block)) {
            block.ignoreAll();
        }
    }
    inferNodes(blocks, found);
    inferMembers(blocks, found);
    inferSizes(blocks, base);
    for (Block& block : blocks) {
        if (!block.listsCombinations) {
            inferNodeData(block, found);
            settleRivals(block);
            compareColumns(block);
        }
        settleLeftovers(block);
    }
}

} // namespace trussfront::tables::inference
