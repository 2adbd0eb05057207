#include "core/io/tables/detail/support_words.h"

#include <fmt/format.h>

#include "core/io/tables/detail/heading_meanings.h"
#include "core/text.h"

namespace trussfront::tables {
namespace {

/// Lower case, with nothing between its words, and without the word "support".
std::string supportKey(const std::string& cell) {
    std::string key = matchKey(unaccented(idOf(cell)));
    std::erase_if(key, [](char c) { return c == ',' || c == ';' || c == '+' || c == '/' || c == '&'; });
    for (const std::string_view filler : {"support", "joint"}) {
        if (const std::size_t at = key.find(filler); at != std::string::npos && key != filler) {
            key.erase(at, filler.size());
        }
    }
    return key;
}

bool consistsOf(std::string_view text, std::string_view characters) {
    return text.find_first_not_of(characters) == std::string_view::npos;
}

bool isPin(std::string_view key) {
    static constexpr std::string_view kPins[]{
        "pin",    "pinned",       "fixed",        "hinge",      "hinged",       "all",  "both",
        "fest",   "festlager",    "fijo",         "articulado", "articulacion", "fixo", "support",
        "rotule", "articulation", "encastrement", "cerniera",   "铰支座",       "固定"};
    return findWord(kPins, key).has_value();
}

bool isRoller(std::string_view key) {
    static constexpr std::string_view kRollers[]{"roller",      "roll",     "loslager", "rodillo",
                                                 "movil",       "movel",    "rolete",   "rouleau",
                                                 "appuisimple", "carrello", "滚动支座"};
    return findWord(kRollers, key).has_value();
}

/// What is left of the key without "roller".
std::optional<std::string> rollerAxisOf(std::string key) {
    const std::string_view roller = "roller";
    const std::size_t at = key.find(roller);
    if (at == std::string::npos || key == roller) {
        return std::nullopt;
    }
    return key.erase(at, roller.size());
}

Axes lettersIn(std::string_view key) {
    const auto has = [&](char letter) { return key.find(letter) != std::string_view::npos; };
    return {has('x'), has('y'), has('z')};
}

} // namespace

SupportColumn::SupportColumn(const Column& column, int dimensions, bool isOnlyOne, ImportNotes& notes)
    : rollsAlongAxis_(column.meaning == Meaning::RollingSupport), dimensions_(dimensions) {
    std::string all;
    std::size_t shortest = std::string::npos;
    for (const std::string& cell : column.cells) {
        const std::string key = supportKey(cell);
        all += key;
        digits_ = std::max(digits_, key.size());
        shortest = consistsOf(key, "0") ? shortest : std::min(shortest, key.size());
    }
    const bool oneLetter = digits_ == 1 && (consistsOf(all, "y") || consistsOf(all, "x"));
    if (digits_ == 1 &&
        (consistsOf(all, "01") || (consistsOf(all, "yn") && !oneLetter) || (oneLetter && isOnlyOne))) {
        style_ = Style::Flags;
    } else if (digits_ > 1 && consistsOf(all, "01")) {
        style_ = Style::Binary;
        if (static_cast<int>(digits_) < dimensions) {
            throw InputError(
                fmt::format("the codes in {} have two digits, and the model has three axes. If they "
                            "lost a leading zero, write them as letters of xyz",
                            nameOf(column)));
        }
        if (shortest < digits_) {
            notes.assume(fmt::format("the shorter codes in {} were taken to have lost a leading zero",
                                     nameOf(column)));
        }
    } else if (digits_ > 1 && consistsOf(all, "0123456")) {
        style_ = Style::Numbered;
    }
}

SupportKind SupportColumn::read(const std::string& cell) const {
    std::string key = supportKey(cell);
    switch (style_) {
    case Style::Flags: {
        const bool held = flagIn(key).value_or(false);
        return {{held, held, held}};
    }
    case Style::Binary:
        key.insert(0, digits_ - key.size(), '0');
        return {{key[0] == '1', key[1] == '1', key.size() > 2 && key[2] == '1'}};
    case Style::Numbered:
        std::ranges::transform(key, key.begin(),
                               [](char digit) { return static_cast<char>(digit - '1' + 'x'); });
        return {lettersIn(key)};
    case Style::Words:
        break;
    }
    return readWords(cell);
}

SupportKind SupportColumn::readWords(const std::string& cell) const {
    constexpr std::size_t kDegreesOfFreedom = 6;
    const std::string key = supportKey(cell);
    if (consistsOf(key, "xyz") || (consistsOf(key, "uxyz") && key.starts_with('u'))) {
        return {lettersIn(key)};
    }
    if (key.size() == kDegreesOfFreedom && consistsOf(key, "fr")) { // Fixed or released
        return {{key[0] == 'f', key[1] == 'f', key[2] == 'f'}};
    }
    if (isPin(key) || key == "p") {
        return {{true, true, true}};
    }
    if (isRoller(key) || key == "r") {
        return {.isRoller = true};
    }
    if (const std::optional<std::string> rest = rollerAxisOf(key)) {
        if (const std::optional<NamedDirection> named = directionIn(*rest, 1)) {
            const int axis = named->axis == kNone ? dimensions_ - 1 : named->axis;
            Axes held{rollsAlongAxis_, rollsAlongAxis_, rollsAlongAxis_};
            held[axis] = !rollsAlongAxis_;
            return {held};
        }
    }
    if (const Wording words = wordingOf(cell); words.has(term::kAxes) && words.is(term::Fix, term::kAxes)) {
        return {{words.has(term::X), words.has(term::Y), words.has(term::Z)}};
    }
    if (const std::optional<bool> held = flagIn(cell)) {
        return {{*held, *held, *held}};
    }
    throw InputError(fmt::format("the support \"{}\" must be letters of xyz, pin, roller or free{}", cell,
                                 isNumber(cell) ? ": each program has its own numbers for these" : ""));
}

bool isSupportName(const std::string& cell) {
    const std::string key = supportKey(cell);
    return isPin(key) || isRoller(key);
}

bool saysZeroIsHeld(std::string_view legend) {
    const std::string key = matchKey(legend);
    return std::ranges::any_of(
        std::array{"0=fix", "0=held", "0=restr", "0=constr", "1=free", "free=1", "fixed=0"},
        [&](const char* part) { return key.find(part) != std::string::npos; });
}

bool isRollerName(const std::string& cell) {
    return isRoller(supportKey(cell));
}

bool isSpringName(const std::string& cell) {
    static constexpr std::string_view kSprings[]{"spring", "elastic", "feder", "muelle", "ressort"};
    return findWord(kSprings, supportKey(cell)).has_value();
}

bool namesRollerAxis(const std::string& cell) {
    return rollerAxisOf(supportKey(cell)).has_value();
}

std::optional<NamedDirection> directionIn(const std::string& cell, int firstNumber) {
    static constexpr std::pair<std::string_view, NamedDirection> kWords[]{
        {"down", {kNone, -1}},    {"downward", {kNone, -1}}, {"downwards", {kNone, -1}},
        {"gravity", {kNone, -1}}, {"up", {kNone, 1}},        {"upward", {kNone, 1}},
        {"vertical", {kNone, 1}}, {"v", {kNone, 1}},         {"h", {0, 1}},
        {"left", {0, -1}},        {"right", {0, 1}}};
    const auto* word = std::ranges::find_if(kWords, [&](const auto& w) { return sameWord(w.first, cell); });
    if (word != std::end(kWords)) {
        return word->second;
    }
    if (const std::optional<int> number = parseInteger(idOf(cell))) {
        return *number >= firstNumber && *number < firstNumber + 3
                   ? std::optional(NamedDirection{*number - firstNumber})
                   : std::nullopt;
    }
    const Column named{.wording = wordingOf(cell)};
    const int axis = axisOfHeading(named);
    const Terms allowed =
        term::kAxes | term::kDigits | term::Force | term::Load | term::LetterF | term::Move | term::Direction;
    if (axis == kNone || !named.wording.is(0, allowed)) {
        return std::nullopt;
    }
    const bool isNegative = cell.starts_with('-') || cell.ends_with('-') || cell.starts_with("−");
    return NamedDirection{axis, isNegative ? -1.0 : 1.0, named.wording.has(term::Move)};
}

} // namespace trussfront::tables
