#include <fmt/format.h>
#include <cmath>
#include <set>
#include <unordered_map>

#include "core/io/tables/detail/heading_meanings.h"
#include "core/io/tables/detail/inference.h"

namespace trussfront::tables::inference {
namespace {

bool isUnique(const Column& column) {
    return column.ids().size() == countOf(column.cells);
}

/// Text or whole numbers, as ids are.
bool couldBeIds(const Column& column) {
    return column.all([](const std::string& cell) {
        const std::optional<double> number = roughNumber(cell);
        return !number || (*number >= 0 && *number == std::floor(*number));
    });
}

std::vector<Column*> coordinatesOf(Block& block) {
    std::vector<Column*> coordinates;
    for (Column& column : block.columns) {
        if (isBetween(column.meaning, X, Z)) {
            coordinates.push_back(&column);
        }
    }
    return coordinates;
}

/// The names that members are known to end at.
std::vector<std::string> namedEnds(std::span<const Block> blocks) {
    std::vector<std::string> ends;
    for (const Block& block : blocks) {
        for (const Column& column : block.columns) {
            if (block.has(From) && block.has(To) && isBetween(column.meaning, From, To)) {
                ends.insert(ends.end(), column.cells.begin(), column.cells.end());
            }
        }
    }
    return ends;
}

/// Of the columns that could be the ids, the one that members refer to, and else the one whose heading says
/// so.
void findNodeIds(Block& block, std::span<const std::string> ends) {
    if (block.has(Node)) {
        return;
    }
    const Column* firstCoordinate = coordinatesOf(block).front();
    std::pair<std::ptrdiff_t, int> bestScore{-1, 0};
    Column* best = nullptr;
    for (Column& column : block.columns) {
        const int byHeading =
            isNodeHeading(column) ? 2 : static_cast<int>(column.wording.is(term::Id, term::Unknown));
        const bool isCandidate = column.isOpen() || (column.meaning == From && !column.chosen);
        if (!isCandidate || column.isEmpty() || (byHeading == 0 && !couldBeIds(column)) ||
            isRestraintHeading(column)) {
            continue;
        }
        const IdSet ids = column.ids();
        const auto referred =
            std::ranges::count_if(ends, [&](const std::string& end) { return ids.contains(end); });
        // An id that comes twice or not at all is a slip to report, and no reason to number the rows instead.
        const bool leads = &column < firstCoordinate && 2 * ids.size() > countOf(column.cells);
        const bool fits = isUnique(column) && referred > 0 && referred == std::ssize(ends);
        if ((byHeading > 0 || leads || fits) && std::pair(referred, byHeading) > bestScore) {
            bestScore = {referred, byHeading};
            best = &column;
        }
    }
    if (best != nullptr) {
        bestScore.second > 0 || best->countsUp() ? best->take(Node) : best->guess(Node);
    }
}

/// Where each node lies, as text that is equal for equal places.
using Places = std::unordered_map<std::string, std::string>;

std::string placeIn(std::span<Column* const> coordinates, int row) {
    std::string place;
    for (const Column* column : coordinates) {
        place += fmt::format("{:.6g} ", roughNumber(column->cells[row]).value_or(0));
    }
    return place;
}

/// "X" and "Y" under the caption "Loads" or "Supports", or beside nodes that have their places already, are
/// no coordinates. Returns whether the block was such a one.
bool takeAxesForOtherValues(Block& block, const Places& places, const Findings& found) {
    const std::vector<Column*> coordinates = coordinatesOf(block);
    const Column* ids = block.find(Node);
    if (found.nodeCount == 0 || std::ranges::any_of(coordinates, &Column::chosen)) {
        return false;
    }
    const bool repeatsIds =
        ids != nullptr && ids->all([&](const std::string& id) { return places.contains(idOf(id)); });
    bool repeatsPlaces = repeatsIds;
    for (int r = 0; repeatsPlaces && r < countOf(block.rows); ++r) {
        repeatsPlaces = places.at(idOf(ids->cells[r])).starts_with(placeIn(coordinates, r));
    }
    const bool hasOwnValues =
        block.hasAny(Support, Value) || std::ranges::any_of(block.columns, isRestraintHeading);
    const bool areWords = std::ranges::none_of(coordinates, &Column::holdsAmounts);
    for (Column* column : coordinates) {
        const int axis = axisOfHeading(*column);
        if (block.subject == Subject::Results ||
            (repeatsPlaces && (hasOwnValues || block.subject == Subject::None))) {
            column->take(Ignore);
        } else if (block.subject == Subject::Loads && !hasOwnValues) {
            column->take(along(ForceX, axis));
        } else if (block.subject == Subject::Displacements) {
            column->take(Unknown);
            column->wording.terms = (column->wording.terms & term::kAxes) | term::Move;
        } else if ((block.subject == Subject::Supports || areWords) && !hasOwnValues) {
            column->take(Unknown);
            column->wording.terms = (column->wording.terms & term::kAxes) | term::Fix;
        } else if (block.subject == Subject::Unread || (repeatsIds && column->guessed)) {
            column->take(Unknown);
        } else if (repeatsIds) {
            column->ask("is about nodes that have their coordinates already",
                        {along(ForceX, axis), along(FixX, axis)});
        }
    }
    return kindOf(block) != BlockKind::Nodes;
}

void countNodes(Block& block, Findings& found, Places& places) {
    const std::vector<Column*> coordinates = coordinatesOf(block);
    const Column* ids = block.find(Node);
    for (int r = 0; r < countOf(block.rows); ++r) {
        const std::string id = ids != nullptr ? idOf(ids->cells[r]) : std::to_string(found.nodeCount + r + 1);
        found.nodes.add(id);
        places.emplace(id, placeIn(coordinates, r));
    }
    if (ids == nullptr && found.nodeCount == 0) {
        found.nodes.add("0"); // The members will show whether the rows count from 0 or from 1.
    }
    found.nodeCount += countOf(block.rows);
    if (const Column* z = block.find(Z); z != nullptr && !z->holdsOnlyZeros()) {
        found.dimensions = 3;
    }
}

/// Rows of two points each, which meet as members do: a truss has no more nodes than members.
bool takeAsEndPoints(Block& block) {
    std::vector<Column*> numbers = block.openColumns();
    const bool hasIds = numbers.size() == 5 || numbers.size() == 7;
    if (numbers.size() < 4 || numbers.size() > 7 || block.rows.size() < 3 ||
        (hasIds && !isUnique(*numbers.front()))) {
        return false;
    }
    numbers.erase(numbers.begin(), numbers.begin() + (hasIds ? 1 : 0));
    const std::span<Column* const> all = numbers;
    const int axes = countOf(numbers) / 2;
    std::set<std::string> points;
    for (int r = 0; r < countOf(block.rows); ++r) {
        points.insert({placeIn(all.first(axes), r), placeIn(all.last(axes), r)});
    }
    if (points.size() > block.rows.size() || !std::ranges::all_of(numbers, &Column::holdsAmounts) ||
        numbers.front()->countsUp()) {
        return false;
    }
    for (int axis = 0; axis < axes; ++axis) {
        numbers[axis]->guess(along(FromX, axis));
        numbers[axes + axis]->guess(along(ToX, axis));
    }
    return true;
}

/// With no headings to go by: ids if there are any, then the coordinates.
bool takeAsBareNodes(Block& block) {
    std::vector<Column*> open = block.openColumns();
    if (open.size() < 2 || block.rows.size() < 2 || !open[1]->holdsAmounts() || open[1]->hasBlanks()) {
        return false;
    }
    Column& first = *open.front();
    const bool couldBeId = open.size() > 2 && couldBeIds(first) && isUnique(first);
    if (couldBeId && (!first.holdsAmounts() || first.countsUp() || open.size() > 3 || isNodeHeading(first))) {
        first.guess(Node);
        open.erase(open.begin());
    } else if (couldBeId && !block.has(Node)) {
        first.ask("may be the ids of the nodes, or their x", {Node, X});
        return true;
    }
    const auto isFlag = [](const std::string& cell) { return flagIn(cell).has_value(); };
    const bool hasZ = open.size() == 3 && open[2]->holdsAmounts() &&
                      (open[2]->holdsOnlyZeros() || !open[2]->all(isFlag) || open[0]->all(isFlag));
    for (int c = 0; c < countOf(open); ++c) {
        if (c < 2 || hasZ) {
            open[c]->guess(along(X, c));
        } else if (open[c]->holdsAmounts()) {
            open[c]->ask("stands beside the coordinates with no heading that is understood",
                         {Z, FixX, FixY, ForceX, ForceY});
        }
    }
    return true;
}

/// The block that holds the nodes where no headings say so: the one so captioned, or else the first.
void findBareNodes(std::span<Block> blocks) {
    for (const Subject subject : {Subject::Nodes, Subject::None, Subject::Members}) {
        for (Block& block : blocks) {
            const bool isBare =
                block.isBlind() && block.subject == subject && kindOf(block) == BlockKind::None;
            if (isBare && subject != Subject::Nodes && takeAsEndPoints(block)) {
                return;
            }
            const bool isAlone = blocks.size() == 1 && subject == Subject::None;
            if (isBare && subject != Subject::Members && !isAlone && takeAsBareNodes(block)) {
                return;
            }
        }
    }
}

} // namespace

void inferNodes(std::span<Block> blocks, Findings& found) {
    for (Block& block : blocks) { // A table of sections may give the x and y of their centroids.
        if (block.has(Area) && std::ranges::none_of(block.columns, isNodeHeading) &&
            kindOf(block) == BlockKind::Nodes) {
            std::ranges::for_each(coordinatesOf(block), [](Column* column) { column->take(Unknown); });
        }
    }
    const auto givesPlaces = [](const Block& block) {
        return kindOf(block) == BlockKind::Nodes || block.hasAny(FromX, ToZ);
    };
    if (found.nodeCount == 0 && std::ranges::none_of(blocks, givesPlaces)) {
        findBareNodes(blocks);
    }
    std::vector<Block*> candidates;
    for (Block& block : blocks) {
        if (kindOf(block) == BlockKind::Nodes) {
            candidates.push_back(&block);
        }
    }
    std::stable_partition(candidates.begin(), candidates.end(), [](const Block* block) {
        return block->subject == Subject::None || block->subject == Subject::Nodes;
    });
    const std::vector<std::string> ends = namedEnds(blocks);
    Places places;
    for (Block* block : candidates) {
        findNodeIds(*block, block == candidates.front() ? std::span(ends) : std::span<const std::string>());
        if (!takeAxesForOtherValues(*block, places, found)) {
            countNodes(*block, found, places);
        }
    }
}

} // namespace trussfront::tables::inference
