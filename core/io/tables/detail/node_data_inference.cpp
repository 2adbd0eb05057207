#include <cmath>

#include "core/io/tables/detail/heading_meanings.h"
#include "core/io/tables/detail/inference.h"
#include "core/io/tables/detail/support_words.h"

namespace trussfront::tables::inference {
namespace {

bool isFlag(const std::string& cell) {
    return flagIn(cell).has_value();
}

bool holdsValues(const Column& column) {
    return isBetween(column.meaning, Support, Value) || isRestraintHeading(column);
}

/// In "No., Joint No., Fx" both of the first two are among the nodes, and the first only counts the rows.
void findNodeColumn(Block& block, const Findings& found) {
    if (block.has(Node)) {
        return;
    }
    std::vector<Column*> candidates;
    bool beforeValues = true;
    for (Column& column : block.columns) {
        if (column.isOpen() && isNodeHeading(column) && !column.isEmpty()) {
            candidates = {&column};
            break;
        }
        // "Support" over 1, 4 lists the nodes that have one.
        const bool mayList = column.meaning == Support && &column == &block.columns.front() &&
                             !column.chosen && block.columns.size() > 1 &&
                             column.ids().size() == countOf(column.cells);
        beforeValues = beforeValues && (mayList || !holdsValues(column));
        const bool mayName =
            mayList || (column.isOpen() && column.wording.is(0, term::Id | term::Unknown | term::Force |
                                                                    term::Load | term::Fix));
        if (beforeValues && mayName && (column.isAmong(found.nodes) || column.wording.is(term::Id))) {
            candidates.push_back(&column);
        }
    }
    if (block.isBlind() && candidates.size() > 1) {
        candidates.resize(1);
    }
    if (candidates.size() == 2 && (candidates[0]->countsUp() || !candidates[0]->isAmong(found.nodes))) {
        candidates.front()->take(Ignore);
        candidates.erase(candidates.begin());
    }
    if (candidates.size() > 1) {
        candidates.back()->ask("may be the node, and so may the column before it", {Node, Case});
    } else if (!candidates.empty()) {
        candidates[0]->wording.has(term::Node | term::Id) ? candidates[0]->take(Node)
                                                          : candidates[0]->guess(Node);
    }
}

/// Under the caption "Loads" or "Supports", with no headings: the node, then a column for each axis.
void takeBareColumns(Block& block, const Findings& found) {
    std::vector<Column*> open = block.openColumns();
    const bool oneRowANode = countOf(open) == found.dimensions && countOf(block.rows) == found.nodeCount;
    if (!oneRowANode || (!open.empty() && open[0]->countsUp())) {
        findNodeColumn(block, found);
        open = block.openColumns();
    }
    const bool isLoads = block.subject == Subject::Loads;
    if (!isLoads && open.size() == 1 && !open[0]->holdsAmounts()) {
        open[0]->guess(Support);
        return;
    }
    const auto isDirection = [](const std::string& cell) {
        return cell != "0" && directionIn(cell, 1).has_value();
    };
    if (isLoads && open.size() == 2 && !open[0]->holdsAmounts() && open[0]->all(isDirection)) {
        open[0]->guess(Direction);
        open[1]->guess(Value);
        return;
    }
    const bool fitsAxes =
        countOf(open) >= found.dimensions && open.size() <= 3 &&
        (isLoads ? !(open.size() == 2 && open[0]->all(isDirection))
                 : std::ranges::all_of(open, [](const Column* c) { return c->all(isFlag); }));
    for (int c = 0; c < countOf(open); ++c) {
        const int axis = std::min(c, 2);
        if (fitsAxes && isLoads) {
            open[c]->guess(along(ForceX, axis));
        } else if (fitsAxes) {
            open[c]->wording.terms = term::Fix | term::X << axis;
            open[c]->guessed = true;
        } else {
            open[c]->ask("has no heading that is understood",
                         {along(isLoads ? ForceX : FixX, axis), Direction, Value});
        }
    }
}

/// The size of a load is nothing without its direction.
void settleLoadDirection(Block& block, int dimensions) {
    Column* direction = block.find(Direction);
    const auto isPastAxes = [](const std::string& cell) {
        constexpr double kLastDegreeOfFreedom = 6;
        return std::abs(roughNumber(cell).value_or(0)) > kLastDegreeOfFreedom;
    };
    if (direction != nullptr && block.has(Value) && direction->any(isPastAxes)) {
        direction->guess(Angle);
    } else if (direction != nullptr && !block.has(Value)) {
        const std::vector<Column*> open = block.openColumns();
        if (open.size() == 1 && open[0]->holdsAmounts()) {
            open[0]->guess(Value);
        }
    }
    for (Column& column : block.columns) {
        const bool isVertical =
            column.isOpen() && column.wording.has(term::Vertical) && column.wording.has(term::Force);
        const bool lacksDirection = column.meaning == Value && !block.has(Direction) && !block.has(Angle);
        if ((isVertical || lacksDirection) && column.holdsOnlyZeros()) {
            column.take(Ignore);
        } else if (lacksDirection) {
            column.ask("gives no direction for its loads", {Down, ForceX, ForceY, ForceZ});
        } else if (isVertical &&
                   column.all([](const std::string& cell) { return roughNumber(cell).value_or(0) <= 0; }) &&
                   dimensions == 2) {
            column.guess(ForceY);
        } else if (isVertical) {
            column.ask("does not say whether up or down is positive", {Down, ForceY, ForceZ});
        }
    }
}

void settleSupportWords(Block& block) {
    Column& first = block.columns.front();
    if (first.meaning == Support && !block.openColumns().empty() && first.cells.size() > 1 &&
        first.countsUp()) {
        first.take(Ignore); // In "Support, Node, Type" it only counts the rows.
    }
    for (Column* column : block.openColumns()) {
        const bool mayHold = column->wording.is(0, term::Type | term::Node | term::Unknown);
        if (mayHold && !block.has(Support) && column->any(isSupportName)) {
            column->guess(Support);
        }
    }
    Column* support = block.find(Support);
    if (support == nullptr || support->chosen) {
        return;
    }
    if (block.hasAny(FixX, MoveZ) &&
        (support->countsUp() || support->any(isSupportName) || support->any(namesRollerAxis))) {
        support->take(Ignore); // The columns for each axis say the same, and say it exactly.
    } else if (support->any(namesRollerAxis)) {
        support->ask(
            "names an axis for a roller. Some mean the axis that it holds, and some the one that it rolls "
            "along",
            {Support, RollingSupport});
    }
}

} // namespace

void inferNodeData(Block& block, const Findings& found) {
    const BlockKind kind = kindOf(block);
    if (block.subject ==
        Subject::Displacements) { // An analysis gives one for every node, and supports only for some.
        const bool isComplete =
            countOf(block.rows) >= found.nodeCount && std::ranges::none_of(block.columns, &Column::hasBlanks);
        const bool hasSizes = std::ranges::any_of(block.columns, [](const Column& c) {
            return isRestraintHeading(c) ? !c.all(isFlag) : c.wording.has(term::Move);
        });
        block.subject =
            isComplete && hasSizes && !block.hasAny(ForceX, Direction) ? Subject::Results : Subject::Supports;
    }
    if (block.subject == Subject::Results && kind != BlockKind::Nodes && kind != BlockKind::Members &&
        !block.isLabelled) {
        block.ignoreAll();
    }
    if ((kind != BlockKind::Nodes && kind != BlockKind::NodeData && kind != BlockKind::None) ||
        block.isLabelled || block.has(Member)) {
        return;
    }
    if (kind != BlockKind::Nodes) {
        const bool isCaptioned = block.subject == Subject::Loads || block.subject == Subject::Supports;
        if (isCaptioned && block.isBlind() && kind == BlockKind::None) {
            takeBareColumns(block, found);
        }
        for (Column* column : block.openColumns()) { // "Tx" under the caption "Loads"
            if (block.subject == Subject::Loads && kind == BlockKind::None && isRestraintHeading(*column) &&
                !column->wording.has(term::Fix | term::LetterR) && column->wording.spelled == 0) {
                column->guess(along(ForceX, axisOfHeading(*column)));
            }
        }
    }
    if (block.subject != Subject::Unread) {
        inferRestraints(block, found);
    }
    if (kind == BlockKind::NodeData || (kind == BlockKind::None && !block.isBlind())) {
        findNodeColumn(block, found);
    }
    if (block.has(Node) || kind != BlockKind::None) {
        settleSupportWords(block);
        inferLoadSense(block, found.dimensions);
        settleLoadDirection(block, found.dimensions);
    }
    if (kindOf(block) == BlockKind::NodeData && !block.has(Node) && countOf(block.rows) != found.nodeCount &&
        found.nodeCount > 0 &&
        std::ranges::all_of(block.columns, [](const Column& c) { return c.question.empty(); })) {
        block.columns.front().question =
            "no column of this table names a node, and it has not one row for each node. Add a column headed "
            "Node, "
            "or choose that meaning for " +
            nameOf(block.columns.front());
    }
}

} // namespace trussfront::tables::inference
