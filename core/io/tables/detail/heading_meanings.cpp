#include "core/io/tables/detail/heading_meanings.h"

namespace trussfront::tables {
namespace term {
namespace {

struct Rule {
    Terms needed;
    Terms allowed;
    Meaning meaning;
};

constexpr Terms kOfLoad = Force | Load | LetterF | Node | Value;
constexpr Terms kOfEnd = Node | Member | Id | End;
constexpr Terms kOfSize = Member | Section | Material | Value | Unknown;
constexpr Terms kOfStrength = kOfSize | Stress | Allowable | Force | LetterF;

/// For headings with an axis, which picks one of three meanings. The first rule that fits counts.
constexpr Rule kAxisRules[]{
    {0, Coordinate | Node | Value | Direction | Unknown, Meaning::X},
    {First, kOfEnd | Coordinate, Meaning::FromX},
    {Second, kOfEnd | Coordinate, Meaning::ToX},
    {Force, kOfLoad | Direction | Case | CaseName | First | Second | Three | Unknown, Meaning::ForceX},
    {CaseName, kOfLoad | Case | First | Second | Three | Unknown, Meaning::ForceX},
    {Spring, Node | Fix | Move | Unknown, Meaning::SpringX},
    {Free, Node | Move | Direction, Meaning::FreeX},
};

constexpr Rule kRules[]{
    {First, kOfEnd, Meaning::From},
    {Second, kOfEnd, Meaning::To},
    {Member, Id, Meaning::Member},
    {Fix, Type | Node | Direction | Unknown, Meaning::Support},
    {Case, Force | Load | Id | Type, Meaning::Case},
    {Direction, kOfLoad | Id, Meaning::Direction},
    {Direction | Move, Node, Meaning::Direction},
    {Angle, kOfLoad | Direction, Meaning::Angle},
    {Value, kOfLoad | Move | Fix, Meaning::Value},
    {Force, kOfLoad | Case | CaseName | First | Second | Three, Meaning::Value},
    {CaseName, Case | Node | First | Second | Three, Meaning::Value},
    {Density, kOfSize | Mass | Weight, Meaning::Density},
    {Mass, Node | Unknown, Meaning::Mass},
    {Area, kOfSize | LetterA, Meaning::Area},
    {LetterA, Member | Section, Meaning::Area},
    {Modulus | LetterA, Member | Unknown, Meaning::Stiffness},
    {Modulus, kOfSize & ~Terms{Section}, Meaning::Modulus},
    {Diameter, kOfSize, Meaning::Diameter},
    {Wall, kOfSize, Meaning::Wall},
    {Yield, kOfStrength, Meaning::Yield},
    {Tension, kOfStrength, Meaning::Tension},
    {Compression, kOfStrength, Meaning::Compression},
    {Allowable, kOfStrength, Meaning::Allowable},
    {Material, Member | Id | Type | Group, Meaning::Material},
    {Section, Member | Id | Type | Group, Meaning::Section},
    {Group, Member | Id | Area | Unknown, Meaning::Group},
};

/// The terms without the axis, and with "1", "A" and "End" as the ends that they stand for.
Wording plainTermsOf(const Column& column) {
    Wording words{column.wording.terms & ~kAxes};
    if (!column.wording.has(kAxes) && axisOfHeading(column) != kNone) {
        words.terms &= ~kDigits;
    }
    const auto replace = [&](Terms from, Terms to) {
        words.terms = words.has(from) ? (words.terms & ~from) | to : words.terms;
    };
    replace(One, First);
    replace(Two, Second);
    if (words.has(Node | End) || column.wording.has(kAxes)) {
        replace(LetterA, First);
    }
    if (words.has(Node) && words.has(First | Second) && hasWord(wordsOf(column.title), "local")) {
        words.terms &= ~Terms{Qualified}; // "Local node 1" is a member's first.
    }
    if (words.has(End) && !words.has(First | Second)) {
        words.terms |= Second;
    }
    return words;
}

template <std::size_t Count>
Meaning firstFit(const Rule (&rules)[Count], const Wording& words) {
    const auto* fit =
        std::ranges::find_if(rules, [&](const Rule& r) { return words.is(r.needed, r.allowed); });
    return fit == std::end(rules) ? Meaning::Unknown : fit->meaning;
}

/// Where the words are not known, a unit may still tell.
Meaning meaningOfUnit(const Column& column) {
    const std::optional<Quantity> quantity = quantityOfUnit(column.heading.unit);
    if (quantity == Quantity::Area && column.wording.is(0, Unknown | Section)) {
        return Meaning::Area;
    }
    if (quantity == Quantity::Density && column.wording.is(0, Unknown | Weight | Mass)) {
        return Meaning::Density;
    }
    return Meaning::Unknown;
}

/// In "node0, node1" and "x0, y0, x1, y1" it is 1 that means the second.
void countEndsFromZero(Block& block) {
    if (std::ranges::none_of(block.columns, [](const Column& c) { return c.wording.has(Zero); })) {
        return;
    }
    for (Column& column : block.columns) {
        const Terms digits = column.wording.terms & (Zero | One | Two);
        column.wording.terms = (column.wording.terms & ~kDigits) | digits << 1;
    }
}

} // namespace
} // namespace term

int axisOfHeading(const Column& column) {
    using namespace term;
    const Wording& words = column.wording;
    const bool numbered = !words.has(kAxes) &&
                          words.has(Move | LetterR | LetterF | Direction | Rotation | Moment) &&
                          !words.has(Node | Case);
    const std::array<Terms, 3> axes =
        numbered ? std::array<Terms, 3>{One, Two, Three} : std::array<Terms, 3>{X, Y, Z};
    const auto* named = std::ranges::find(axes, words.terms & (axes[0] | axes[1] | axes[2]));
    return named == axes.end() ? kNone : static_cast<int>(named - axes.begin());
}

Meaning meaningOfHeading(const Column& column) {
    using namespace term;
    const Wording words = plainTermsOf(column);
    if (words.has(Unread | Qualified | Unit)) {
        return words.has(Harmless | Result) ? Meaning::Ignore : Meaning::Unknown;
    }
    if (words.has(Result) || (words.has(Rotation) && !words.has(Force)) ||
        (words.has(Harmless) && !words.has(Force | Fix | Modulus | Area))) {
        return Meaning::Ignore;
    }
    const std::string& number = column.wording.qualifier;
    if (words.has(Direction | Move | LetterR) && !words.has(Force) &&
        (number == "4" || number == "5" || number == "6")) {
        return Meaning::Ignore; // The degrees of freedom that are rotations.
    }
    if (const int axis = axisOfHeading(column); axis != kNone) {
        const Meaning first = firstFit(kAxisRules, words);
        const bool isFlag = first == Meaning::X && words.has(Direction) && !column.wording.has(kAxes);
        return first == Meaning::Unknown || isFlag ? Meaning::Unknown : along(first, axis);
    }
    if (const Meaning byUnit = meaningOfUnit(column); byUnit != Meaning::Unknown) {
        return byUnit;
    }
    if (column.wording.has(kAxes) || isNodeHeading(column)) {
        return Meaning::Unknown;
    }
    return firstFit(kRules, words);
}

void readHeadings(Block& block) {
    using namespace term;
    countEndsFromZero(block);
    const std::string captionUnit = splitHeading(block.caption).unit;
    const std::optional<Quantity> captionQuantity = quantityOfUnit(captionUnit);
    for (Column& column : block.columns) {
        if (column.isOpen()) {
            column.meaning = meaningOfHeading(column);
            column.guessed = column.meaning != Meaning::Unknown && column.wording.has(Unknown);
        }
        if (column.isOpen() && column.wording.has(Unit) &&
            column.wording.has(kAxes | Area | LetterA | Modulus | Density)) {
            Column bare{.heading = column.heading, .wording = {column.wording.terms & ~Terms{Unit}}};
            if (const Meaning meaning = meaningOfHeading(bare); meaning > Meaning::Ignore) {
                column.ask("has a unit that is not understood: write it in brackets, as in Fy (kN)",
                           {meaning});
            }
        }
        const bool isLength =
            isBetween(column.meaning, Meaning::X, Meaning::Z) && block.subject != Subject::Loads;
        const bool isForce = !isLength && (isBetween(column.meaning, Meaning::X, Meaning::Z) ||
                                           isBetween(column.meaning, Meaning::ForceX, Meaning::ForceZ) ||
                                           column.meaning == Meaning::Value);
        if (column.heading.unit.empty() && ((isLength && captionQuantity == Quantity::Length) ||
                                            (isForce && captionQuantity == Quantity::Force))) {
            column.heading.unit = captionUnit;
        }
    }
}

bool isNodeHeading(const Column& column) {
    using namespace term;
    const Wording& words = column.wording;
    // "Nodal load" and "Node fixity" are values, where "Load node" and "Support node" name a node.
    const bool endsInNode =
        words.has(Force | Fix) && words.has(Node) &&
        wordingOf(column.heading.name.substr(column.heading.name.find_last_of(" _") + 1)).is(0, Node | Id);
    return words.is(Node, Id | Unknown) || (endsInNode && words.is(Node, Id | Unknown | Force | Load | Fix));
}

bool isRestraintHeading(const Column& column) {
    using namespace term;
    const Wording words = plainTermsOf(column);
    if (column.heading.name.size() == 1 && quantityOfUnit(column.heading.unit) == Quantity::Force) {
        return false; // "W (kN)" is a load.
    }
    return axisOfHeading(column) != kNone && words.has(Fix | Move | LetterR | Direction) &&
           words.is(0, Fix | Move | LetterR | Direction | Node | Value | Type | Unknown);
}

} // namespace trussfront::tables
