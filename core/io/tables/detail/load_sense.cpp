#include "core/io/tables/detail/heading_rows.h"
#include "core/io/tables/detail/inference.h"

namespace trussfront::tables::inference {
namespace {

double signedValueIn(const std::string& cell) {
    if (const std::optional<double> number = roughNumber(cell); number || !isAmount(cell)) {
        return number.value_or(0);
    }
    return cell.starts_with('-') || cell.starts_with('(') ? -1 : 1; // It has a unit or a decimal comma.
}

bool hasSign(const Column& column, double sign) {
    return column.any([&](const std::string& cell) { return sign * signedValueIn(cell) > 0; });
}

/// Whether a remark in some row, such as "downward", is against the way that the load there would act.
bool isAgainstRemarks(const Block& block, const Column& loads) {
    const double upward = loads.meaning == Down ? -1 : 1;
    for (const Column& remarks : block.columns) {
        if (remarks.chosen || remarks.meaning > Ignore || remarks.holdsAmounts()) {
            continue;
        }
        for (int row = 0; row < countOf(block.rows); ++row) {
            const double value = signedValueIn(loads.cells[row]);
            const Sense said = senseOf(wordsOf(remarks.cells[row]));
            if ((said == Sense::Down && upward * value > 0) || (said == Sense::Up && upward * value < 0) ||
                (said == Sense::DownIsPositive && upward > 0 && value != 0)) {
                return true;
            }
        }
    }
    return false;
}

/// Whether a column that names no axis holds vertical loads. "Up is positive" does not make them so.
bool isVerticalBySense(const Column& column, Sense sense) {
    const Wording& words = column.wording;
    if (column.isOpen() && words.is(term::Vertical | term::Force, term::Load | term::LetterF | term::Node)) {
        return true;
    }
    const bool isLoad = column.meaning == Value || (column.isOpen() && words.is(term::Weight, term::Node));
    const bool saysDown = sense == Sense::Down || sense == Sense::DownIsPositive;
    return isLoad && (column.sense != Sense::Unstated || (saysDown && !words.has(term::CaseName)));
}

/// `isUpAxis`: Down would act along the axis that the heading names, if it names one.
void applySense(Column& column, Sense sense, bool isUpAxis, Meaning upward) {
    const bool hasPositive = hasSign(column, 1);
    const bool hasNegative = hasSign(column, -1);
    const bool isOwn = column.sense != Sense::Unstated;
    if (sense == Sense::Unstated || (!hasPositive && !hasNegative)) {
        return;
    }
    // Below "Gravity loads" a minus agrees with the caption. Below "Fy down" it may turn the load round.
    const bool agrees = sense == Sense::UpIsPositive || (sense == Sense::Up && (isOwn || !hasNegative)) ||
                        (((sense == Sense::Down && !isOwn) || sense == Sense::PerhapsDown) && !hasPositive);
    const bool isReversed =
        sense == Sense::DownIsPositive || (sense == Sense::Down && hasPositive && (isOwn || !hasNegative));
    if (agrees) {
        column.guess(upward);
    } else if (isReversed && isUpAxis) {
        column.take(Down);
    } else if (isUpAxis) {
        column.ask("may be positive up or down: the text about its sign leaves that open", {Down, upward});
    } else {
        column.ask(
            "is said to act downward, and z is the vertical. If that is not so, give its loads the "
            "signs of their axis",
            {upward, Down});
    }
}

} // namespace

void takeSenseFromHeading(Column& column) {
    const Sense sense = senseOf(wordsOf(column.title));
    if (sense == Sense::Unstated || !wordingOf(withoutSense(column.title))
                                         .has(term::Force | term::Weight | term::CaseName | term::kAxes)) {
        return;
    }
    if (column.wording.has(term::Case | term::CaseName) && (sense == Sense::Up || sense == Sense::Down)) {
        // "Wind down" may be only the name of a load case.
        column.sense = sense == Sense::Down && hasSign(column, 1) ? Sense::PerhapsDown : Sense::Unstated;
        return;
    }
    std::string unit = withoutSense(column.heading.unit);
    unit.erase(unit.find_last_not_of(" ()[]") + 1);
    const Column plain = headedColumn(withoutSense(column.heading.name));
    column.sense = sense;
    column.wording = plain.wording;
    column.heading.unit = unit.empty() ? plain.heading.unit : unit;
}

void inferLoadSense(Block& block, int dimensions) {
    const Meaning upward = dimensions == 3 ? ForceZ : ForceY;
    const bool isLoadedUpward = std::ranges::any_of(
        block.columns, [&](const Column& c) { return c.meaning == upward && !c.holdsOnlyZeros(); });
    for (Column& column : block.columns) {
        if (column.chosen || !column.question.empty()) {
            continue;
        }
        const bool isOwn = column.sense != Sense::Unstated;
        const Sense sense = isOwn ? column.sense : block.sense;
        if (column.meaning == Value && block.hasAny(Direction, Angle)) {
            if (sense == Sense::DownIsPositive || sense == Sense::Unclear) {
                column.ask(
                    "has directions beside it, and a text says which way is positive. It can be read "
                    "only by the directions",
                    {Value});
            }
        } else if (column.meaning == upward || isVerticalBySense(column, sense)) {
            applySense(column, sense, true, upward);
        } else if (isBetween(column.meaning, ForceX, ForceZ) &&
                   (isOwn || (column.meaning != ForceX && !isLoadedUpward))) {
            applySense(column, sense, false, column.meaning);
        }
        const bool mayBeVertical = column.meaning == Down || column.meaning == upward ||
                                   (column.meaning == ForceY && !isLoadedUpward);
        if (mayBeVertical && isAgainstRemarks(block, column)) {
            column.ask("has a sign that goes against the remark beside it",
                       {Down, column.meaning == Down ? upward : column.meaning});
        }
    }
}

} // namespace trussfront::tables::inference
