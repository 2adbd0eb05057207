#include "core/io/tables/detail/heading_meanings.h"
#include "core/io/tables/detail/inference.h"
#include "core/io/tables/detail/support_words.h"

namespace trussfront::tables::inference {
namespace {

/// The columns of one spelling, such as "Ux, Uy, Uz". They are judged together, since one alone may be all 0.
class AxisColumns {
public:
    template <typename Test>
    AxisColumns(Block& block, Test belongs) : caption_(block.caption) {
        for (Column& column : block.columns) {
            if (column.isOpen() && isRestraintHeading(column) && belongs(column.wording)) {
                columns_.push_back(&column);
            }
        }
    }

    bool empty() const { return columns_.empty(); }

    template <typename Test>
    int count(Test test) const {
        std::ptrdiff_t sum = 0;
        for (const Column* column : columns_) {
            sum += std::ranges::count_if(column->cells, test);
        }
        return static_cast<int>(sum);
    }

    bool areFlags() const {
        return count([](const std::string& cell) { return !flagIn(cell); }) == 0;
    }
    int held() const {
        return count([](const std::string& cell) { return flagIn(cell).value_or(false); });
    }
    int zeros() const {
        return count([](const std::string& cell) { return roughNumber(cell) == 0; });
    }
    /// Blank, or a word such as "free".
    int open() const {
        return count([](const std::string& cell) { return !isAmount(cell) && !flagIn(cell).value_or(true); });
    }

    /// As in "Fix X (0 = fixed)".
    bool explainZeroAsHeld() const {
        return std::ranges::any_of(columns_, [&](const Column* column) {
            return saysZeroIsHeld(column->heading.unit) || saysZeroIsHeld(caption_);
        });
    }

    /// Whether 1 as held would hold nearly everything, as no truss is. In a plane, z may well be held
    /// throughout.
    bool holdNearlyAll(int nodes) const {
        int ones = 0;
        int all = 0;
        for (const Column* column : columns_) {
            if (axisOfHeading(*column) < 2) {
                ones += static_cast<int>(std::ranges::count(column->cells, "1"));
                all += nodes;
            }
        }
        constexpr int kMostOfATripod = 4; // Three of its four nodes are held.
        return nodes > kMostOfATripod && 3 * ones > 2 * all;
    }

    void take(Meaning first) const {
        for (Column* column : columns_) {
            column->take(first == Ignore ? Ignore : along(first, axisOfHeading(*column)));
        }
    }

    void ask(std::string_view doubt, Meaning one, Meaning other) const {
        for (Column* column : columns_) {
            const int axis = axisOfHeading(*column);
            column->ask(doubt, {along(one, axis), along(other, axis)});
        }
    }

private:
    std::string_view caption_;
    std::vector<Column*> columns_;
};

/// `saysHeld`: the headings or the caption speak of supports, and not only of displacements.
void settle(const AxisColumns& columns, bool saysHeld, bool listsEveryNode, int nodes) {
    const bool zeroOrOpen = columns.areFlags() && columns.held() == 0;
    if (columns.explainZeroAsHeld()) {
        columns.take(FreeX);
    } else if (columns.holdNearlyAll(nodes)) {
        columns.ask("would hold nearly every node if 1 means held", FixX, FreeX);
    } else if (columns.areFlags()) {
        // Zeros alone are displacements of 0, where others are not given.
        const bool areMoves = zeroOrOpen && columns.zeros() > 0 && (columns.open() > 0 || !listsEveryNode);
        columns.take(areMoves ? MoveX : FixX);
    } else if (columns.count([](const std::string& cell) { return roughNumber(cell) == -1; }) > 0) {
        columns.ask("has a code of -1, which programs use both for held and for free. Write 1 and 0 instead",
                    FixX, MoveX);
    } else if (columns.open() > 0) {
        columns.take(MoveX);
    } else if (!saysHeld && listsEveryNode) {
        columns.take(Ignore); // The displacements that an analysis gave.
    } else {
        columns.ask("holds neither 1 and 0 alone, nor displacements with gaps for what is free", FixX, MoveX);
    }
}

} // namespace

void inferRestraints(Block& block, const Findings& found) {
    const bool listsEveryNode = countOf(block.rows) >= found.nodeCount;
    const bool captioned = block.subject == Subject::Supports;
    const auto isLetterR = [](const Wording& words) { return words.has(term::LetterR); };
    const AxisColumns held(block,
                           [&](const Wording& words) { return words.has(term::Fix) && !isLetterR(words); });
    const AxisColumns moved(block,
                            [&](const Wording& words) { return !words.has(term::Fix) && !isLetterR(words); });
    const AxisColumns lettered(block, isLetterR);
    // Beside translations, RX is a rotation. Alone it is a restraint if it holds flags, and else a reaction.
    const bool hasTranslations = std::ranges::any_of(block.columns, [&](const Column& column) {
        return !isLetterR(column.wording) &&
               (isRestraintHeading(column) || isBetween(column.meaning, FixX, MoveZ));
    });
    if (hasTranslations || (!lettered.areFlags() && !captioned)) {
        lettered.take(Ignore);
    } else {
        settle(lettered, true, listsEveryNode, found.nodeCount);
    }
    settle(held, true, listsEveryNode, found.nodeCount);
    if (held.empty() &&
        !block.has(
            Support)) { // Beside restraints they are settlements or results, which only the user can tell.
        settle(moved, captioned, listsEveryNode, found.nodeCount);
    }
}

} // namespace trussfront::tables::inference
