#pragma once

#include <algorithm>
#include <string>
#include <vector>

#include "core/io/tables/column_meaning.h"
#include "core/io/tables/detail/cells.h"
#include "core/io/tables/detail/prose.h"
#include "core/io/tables/detail/terms.h"

// Tables are read in stages. findBlocks() cuts a sheet into blocks and finds their headings, inferMeanings()
// gives each column a meaning, and buildModel() reads the blocks by those meanings alone.

namespace trussfront::tables {

using Meaning = ColumnMeaning;

/// ForceY for ForceX and 1.
constexpr Meaning along(Meaning first, int axis) {
    return static_cast<Meaning>(static_cast<int>(first) + axis);
}

constexpr bool isBetween(Meaning meaning, Meaning first, Meaning last) {
    return meaning >= first && meaning <= last;
}

struct Column {
    std::string letter;
    std::string title; ///< The heading as it stands. Empty where there is none.
    Heading heading;
    Wording wording;
    Sense sense = Sense::Unstated;  ///< What the heading says of the way that its loads act.
    std::vector<std::string> cells; ///< One for each row of the block; a blank one is empty.
    Meaning meaning = Meaning::Unknown;
    bool chosen = false;  ///< By the user, so that no inference changes it.
    bool guessed = false; ///< From its contents or its place, which the notes must say.
    std::string question;

    /// Whether its meaning is still to be found.
    bool isOpen() const { return meaning == Meaning::Unknown && !chosen && question.empty(); }
    void take(Meaning found);
    void guess(Meaning found);
    /// Stops the import until the user chooses. `doubt` follows the column's name: "may be a load".
    void ask(std::string_view doubt, std::initializer_list<Meaning> choices);

    template <typename Test>
    bool all(Test test) const {
        return std::ranges::all_of(cells, test);
    }
    template <typename Test>
    bool any(Test test) const {
        return std::ranges::any_of(cells, test);
    }
    bool isEmpty() const;
    bool hasBlanks() const;
    /// Whether every cell that is not blank holds an amount.
    bool holdsAmounts() const;
    bool holdsOnlyZeros() const;
    /// Whether every cell is filled, and one of these.
    bool isAmong(const IdSet& ids) const;
    /// 1, 2, 3… or 0, 1, 2…
    bool countsUp() const;
    IdSet ids() const;
};

/// `column C ("Load")`
std::string nameOf(const Column& column);

/// What a caption, or the name of a sheet or a file, says that a block is about.
enum class Subject { None, Nodes, Members, Supports, Loads, Sizes, Displacements, Results, Unread };

Subject subjectOf(std::string_view caption);

struct BlockRow {
    int line = 0;
    std::string caption; ///< A line of text between this row and the one before.
};

/// A rectangle of cells that is one table.
struct Block {
    const TextTable* sheet = nullptr;
    int line = 0; ///< Of its headings, or else of its first row.
    std::string caption;
    std::vector<Column> columns;
    std::vector<BlockRow> rows;
    Subject subject = Subject::None;
    Sense sense = Sense::Unstated;  ///< What a caption or a note says of the way that its loads act.
    bool listsCombinations = false; ///< A name in each row, and a column of factors for each load case.
    bool isLabelled = false;        ///< It gathers single values with their labels, such as "E, 200 GPa".
    bool followsMembers = false;    ///< It has no ids, and one row for each member.
    int firstNumber = 1;            ///< Of nodes that have no ids.

    /// The first column with this meaning, or null.
    const Column* find(Meaning meaning) const;
    Column* find(Meaning meaning);
    bool has(Meaning meaning) const { return find(meaning) != nullptr; }
    bool hasAny(Meaning first, Meaning last) const;
    /// Those whose meaning is still to be found, and that are not empty.
    std::vector<Column*> openColumns();
    /// Whether the headings, if it has any, say nothing about its values.
    bool isBlind() const;
    void ignoreAll();
};

/// Text that is neither a heading nor a value: a title, a caption or a footnote.
struct Remark {
    const TextTable* sheet = nullptr;
    int line = 0;
    std::string text;
    int tableLine = 0; ///< Of the block whose caption it is.
    bool isBetweenRows = false;
    bool isTitle = false; ///< It stands above all the tables of its sheet.
    bool isRead = false;  ///< Its units or its combination were taken.
};

/// In the order in which they are read, so that each finds what it refers to.
enum class BlockKind {
    Materials,
    Sections,
    Groups,
    Defaults,
    MemberSizes,
    Nodes,
    Members,
    NodeData,
    Combinations,
    None
};

/// Follows from the meanings of its columns.
BlockKind kindOf(const Block& block);

/// Whether a block of this kind is read for such a column.
bool isReadIn(BlockKind kind, Meaning meaning);

struct BlockPlace {
    const TextTable& sheet;
    int line = 0;
};

std::string placeOf(const BlockPlace& place);
std::string placeOf(const Block& block);

} // namespace trussfront::tables
