#include <map>
#include <set>

#include "core/io/tables/detail/inference.h"
#include "core/io/tables/detail/support_words.h"
#include "core/text.h"

// A column that is sound by itself can still be contradicted by another of its table, or have no use beside
// it.

namespace trussfront::tables::inference {
namespace {

bool isSpareText(const Column& column) {
    return !column.chosen && column.question.empty() && column.meaning <= Ignore && !column.holdsAmounts();
}

bool loadsANodeUnderTwoNames(const Column& nodes, const Column& names) {
    std::map<std::string_view, std::string_view> firstNames;
    for (int row = 0; row < countOf(nodes.cells); ++row) {
        if (firstNames.try_emplace(nodes.cells[row], names.cells[row]).first->second != names.cells[row]) {
            return true;
        }
    }
    return false;
}

/// Added up, a dead load and an uplift cancel.
void findCasesAmongNames(Block& block) {
    if (kindOf(block) != BlockKind::NodeData || !block.hasAny(ForceX, Value) || block.has(Case)) {
        return;
    }
    for (Column& column : block.columns) {
        if (!isSpareText(column)) {
            continue;
        }
        std::set<std::string> cases;
        std::ranges::transform(column.cells, std::inserter(cases, cases.end()), caseNamedBy);
        const bool allNameCases = cases.erase("") == 0;
        // With a row for each direction, a node comes twice in one case.
        const bool repeatsANode = block.has(Node) && !block.hasAny(Direction, Angle) &&
                                  loadsANodeUnderTwoNames(*block.find(Node), column);
        if (cases.size() > 1 && allNameCases && !column.wording.has(term::Harmless)) {
            column.guess(Case);
            return;
        }
        if (cases.size() > 1 || repeatsANode) {
            column.ask("may name load cases. If it is left out, all the loads act together", {Case});
            return;
        }
    }
}

void settleAngle(Block& block) {
    Column* angle = block.find(Angle);
    if (angle == nullptr || angle->chosen || kindOf(block) == BlockKind::None) {
        return;
    }
    if (!block.has(Value) || block.has(Direction)) { // It may be the slope of a support.
        angle->take(angle->holdsOnlyZeros() ? Ignore : Unknown);
        return;
    }
    const auto isPlain = [](const Word& word) {
        return word.isIn(
            "deg degree degrees ° º rad radian radians grad clockwise cw anticlockwise "
            "counterclockwise anti counter ccw from x + axis horizontal positive in");
    };
    if (!std::ranges::all_of(wordsOf(angle->heading.unit), isPlain)) {
        angle->ask("may not be measured from the x axis, as it would be read", {Angle});
    }
}

void settleRollerDirections(Block& block) {
    Column* supports = block.find(Support);
    const Column* directions = block.has(Value) ? nullptr : block.find(Direction);
    for (int row = 0; supports != nullptr && directions != nullptr && row < countOf(block.rows); ++row) {
        if (!supports->chosen && isRollerName(supports->cells[row]) && !directions->cells[row].empty()) {
            supports->ask(
                "has a direction beside a roller. Some mean the one that it holds, and some the one "
                "that it rolls along",
                {Support, RollingSupport});
            return;
        }
    }
}

/// "Vertical, 30" is as likely a weight as a lift, unless another row has a minus.
void settleVerticalLoads(Block& block) {
    Column* values = block.find(Value);
    const Column* directions = block.find(Direction);
    if (values == nullptr || directions == nullptr || values->chosen || block.sense == Sense::UpIsPositive ||
        values->sense == Sense::UpIsPositive || block.subject == Subject::Supports) {
        return;
    }
    bool lifts = false;
    for (int row = 0; row < countOf(block.rows); ++row) {
        if (sameWord(directions->cells[row], "vertical") || sameWord(directions->cells[row], "v")) {
            if (values->cells[row].starts_with('-') || roughNumber(values->cells[row]).value_or(0) < 0) {
                return;
            }
            lifts = lifts || roughNumber(values->cells[row]) != 0;
        }
    }
    if (lifts) {
        values->ask(
            "has only positive loads beside \"vertical\", which would lift the truss. If they are weights, "
            "write \"down\" there",
            {Value});
    }
}

/// A length is not needed, but an error in it or a buckling length is. A rotation in degrees beside a support
/// is its slope.
void doubtHarmlessNumbers(Block& block) {
    for (Column& column : block.columns) {
        if (column.meaning != Ignore || !column.holdsAmounts() || column.holdsOnlyZeros() ||
            column.wording.has(term::Result) || kindOf(block) == BlockKind::None) {
            continue;
        }
        const std::vector<Word> words = wordsOf(column.title);
        const bool isOtherLength = hasWord(words, "length lengths") &&
                                   (column.wording.has(term::Unknown) || hasWord(words, "effective"));
        const bool isSlope =
            block.has(Support) && column.wording.has(term::Rotation) && hasWord(words, "deg degrees °");
        if (isOtherLength || isSlope) {
            column.take(Unknown);
        }
    }
}

/// Without an area, a diameter and a wall make a round tube.
void settleTubes(Block& block) {
    if (block.has(Area) || kindOf(block) == BlockKind::None) {
        return;
    }
    const auto namesOtherShape = [](const Column& column) {
        return !column.holdsAmounts() && column.any([](const std::string& cell) {
            return hasWord(wordsOf(cell), "shs rhs square rectangular box angle flat plate channel");
        });
    };
    Column* diameter = block.find(Diameter);
    if (diameter != nullptr && !diameter->chosen && std::ranges::any_of(block.columns, namesOtherShape)) {
        diameter->ask(
            "would make round members of sections that are said not to be. Give their areas instead",
            {Diameter});
    } else if (diameter == nullptr && block.has(Wall) && !block.has(Section)) {
        block.find(Wall)->take(Unknown);
    }
}

} // namespace

void compareColumns(Block& block) {
    if (block.isLabelled) {
        return;
    }
    findCasesAmongNames(block);
    settleAngle(block);
    settleRollerDirections(block);
    settleVerticalLoads(block);
    settleTubes(block);
    doubtHarmlessNumbers(block);
}

} // namespace trussfront::tables::inference
