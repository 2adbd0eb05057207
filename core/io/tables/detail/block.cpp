#include "core/io/tables/detail/block.h"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <utility>

namespace trussfront::tables {
namespace {

BlockKind kindOfSizes(const Block& block) {
    using enum ColumnMeaning;
    const bool hasSize = block.hasAny(Area, Stiffness);
    if (!block.hasAny(Group, Yield)) {
        return BlockKind::None;
    }
    if (block.has(Member) || block.followsMembers) {
        return BlockKind::MemberSizes;
    }
    if (block.has(Group)) {
        return block.hasAny(Section, Yield) ? BlockKind::Groups : BlockKind::None;
    }
    if (block.has(Area) && !block.has(Modulus) && !block.has(Material) && !block.isLabelled) {
        return BlockKind::Sections;
    }
    if (block.has(Section)) {
        return hasSize ? BlockKind::Groups : BlockKind::None;
    }
    if (block.has(Material) && block.has(Modulus) && !hasSize) {
        return BlockKind::Materials;
    }
    if (!block.hasAny(Area, Yield)) {
        return BlockKind::None;
    }
    return block.rows.size() == 1 ? BlockKind::Defaults : BlockKind::MemberSizes;
}

} // namespace

void Column::take(Meaning found) {
    meaning = chosen ? meaning : found;
}

void Column::guess(Meaning found) {
    guessed = !chosen && (guessed || found != meaning);
    take(found);
}

void Column::ask(std::string_view doubt, std::initializer_list<Meaning> choices) {
    std::vector<std::string_view> words;
    words.reserve(choices.size());
    for (const Meaning choice : choices) {
        words.push_back(trussfront::nameOf(choice).word);
    }
    question = fmt::format("{} {}. Choose its meaning, such as {} or ignore", nameOf(*this), doubt,
                           fmt::join(words, ", "));
    take(Meaning::Unknown);
}

bool Column::isEmpty() const {
    return all([](const std::string& cell) { return cell.empty(); });
}

bool Column::hasBlanks() const {
    return any([](const std::string& cell) { return cell.empty(); });
}

bool Column::holdsAmounts() const {
    return all([](const std::string& cell) { return cell.empty() || isAmount(cell); });
}

bool Column::holdsOnlyZeros() const {
    return all([](const std::string& cell) { return cell.empty() || roughNumber(cell) == 0; });
}

bool Column::isAmong(const IdSet& ids) const {
    return all([&](const std::string& cell) { return ids.contains(cell); });
}

bool Column::countsUp() const {
    double next = !cells.empty() && roughNumber(cells.front()) == 0 ? 0 : 1;
    return all([&](const std::string& cell) { return roughNumber(cell) == next++; });
}

IdSet Column::ids() const {
    IdSet found;
    for (const std::string& cell : cells) {
        found.add(cell);
    }
    return found;
}

std::string nameOf(const Column& column) {
    return column.title.empty() ? fmt::format("column {}", column.letter)
                                : fmt::format(R"(column {} ("{}"))", column.letter, column.title);
}

Subject subjectOf(std::string_view caption) {
    const Wording words{wordingOf(caption).spelled};
    if (words.has(term::Unread | term::Spring) || words.is(term::Member | term::Load, ~Terms{term::Node})) {
        return Subject::Unread;
    }
    if (words.has(term::Load | term::Case | term::CaseName)) {
        return Subject::Loads;
    }
    if (words.has(term::Result) || words.is(term::Member | term::Force, ~Terms{term::Node})) {
        return Subject::Results;
    }
    static constexpr std::pair<Terms, Subject> kSubjects[]{
        {term::Force, Subject::Loads},
        {term::Fix, Subject::Supports},
        {term::Move, Subject::Displacements},
        {term::Member, Subject::Members},
        {term::Material | term::Section | term::Group | term::Area, Subject::Sizes},
        {term::Node | term::Coordinate, Subject::Nodes}};
    const auto* found = std::ranges::find_if(kSubjects, [&](const auto& s) { return words.has(s.first); });
    return found == std::end(kSubjects) ? Subject::None : found->second;
}

const Column* Block::find(Meaning meaning) const {
    const auto found = std::ranges::find(columns, meaning, &Column::meaning);
    return found == columns.end() ? nullptr : &*found;
}

Column* Block::find(Meaning meaning) {
    const auto found = std::ranges::find(columns, meaning, &Column::meaning);
    return found == columns.end() ? nullptr : &*found;
}

bool Block::hasAny(Meaning first, Meaning last) const {
    return std::ranges::any_of(columns, [&](const Column& c) { return isBetween(c.meaning, first, last); });
}

std::vector<Column*> Block::openColumns() {
    std::vector<Column*> open;
    for (Column& column : columns) {
        if (column.isOpen() && !column.isEmpty()) {
            open.push_back(&column);
        }
    }
    return open;
}

bool Block::isBlind() const {
    return !isLabelled && std::ranges::all_of(columns, [](const Column& column) {
        return column.wording.is(0, term::Unknown | term::Id | term::Node | term::Member | term::kDigits);
    });
}

void Block::ignoreAll() {
    for (Column& column : columns) {
        column.take(Meaning::Ignore);
    }
}

BlockKind kindOf(const Block& block) {
    using enum ColumnMeaning;
    if (block.listsCombinations) {
        return BlockKind::Combinations;
    }
    if ((block.has(From) && block.has(To)) || block.has(Ends) ||
        (block.hasAny(FromX, FromZ) && block.hasAny(ToX, ToZ))) {
        return BlockKind::Members;
    }
    if (std::ranges::count_if(std::array{X, Y, Z}, [&](Meaning axis) { return block.has(axis); }) >= 2) {
        return BlockKind::Nodes;
    }
    if (block.hasAny(Support, Direction) || (block.has(Node) && block.has(Mass)) ||
        (block.has(Angle) && block.has(Value))) {
        return BlockKind::NodeData;
    }
    return kindOfSizes(block);
}

bool isReadIn(BlockKind kind, Meaning meaning) {
    using enum ColumnMeaning;
    switch (kind) {
    case BlockKind::Materials:
        return meaning == Material || isBetween(meaning, Modulus, Yield);
    case BlockKind::Sections:
        return meaning == Section || meaning == Area || meaning == SectionProperty;
    case BlockKind::Groups:
    case BlockKind::Defaults:
        return isBetween(meaning, Group, Yield);
    case BlockKind::MemberSizes:
        return meaning == Member || isBetween(meaning, Group, Yield);
    case BlockKind::Nodes:
        return isBetween(meaning, Node, Mass);
    case BlockKind::Members:
        return isBetween(meaning, Member, Yield);
    case BlockKind::NodeData:
        return meaning == Node || isBetween(meaning, Support, Mass);
    case BlockKind::Combinations:
        return meaning == Case || meaning == Value;
    case BlockKind::None:
        break;
    }
    return false;
}

std::string placeOf(const BlockPlace& place) {
    return placeOf(TablePlace{place.sheet, TableRow{place.line}});
}

std::string placeOf(const Block& block) {
    return placeOf(BlockPlace{*block.sheet, block.line});
}

} // namespace trussfront::tables
