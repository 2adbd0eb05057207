#include <fmt/format.h>

#include "core/io/tables/detail/model_builder.h"
#include "core/model/setup/ids.h"

namespace trussfront::tables {
namespace {

/// `the columns "Mz" and F`, cut short for a wide table.
std::string columnsWith(const Block& block, Meaning meaning) {
    constexpr std::size_t kMostNamed = 8;
    std::vector<std::string> names;
    for (const Column& column : block.columns) {
        if (column.meaning == meaning && !column.isEmpty()) {
            names.push_back(column.title.empty() ? column.letter : fmt::format("\"{}\"", column.title));
        }
    }
    if (names.size() > kMostNamed + 1) {
        const std::size_t more = names.size() - kMostNamed;
        names.resize(kMostNamed);
        names.push_back(fmt::format("{} more", more));
    }
    const std::string_view noun = block.isLabelled ? "value" : "column";
    return names.empty() ? "" : fmt::format("the {}{} {}", noun, names.size() > 1 ? "s" : "", listed(names));
}

/// Whether a remark takes its member, support or load away, or makes it act in one direction only.
bool changesItsRow(std::span<const Word> words) {
    return hasWord(words,
                   "remove removed delete deleted inactive disabled omit omitted excluded demolished "
                   "cable slack inclined sloping spring") ||
           (hasWord(words, "tension compression") && hasWord(words, "only"));
}

/// What words in a column's heading or cells have changed, or would have.
void noteTextIn(const Block& block, const Column& column, ImportNotes& notes) {
    if (column.chosen) {
        return;
    }
    if (column.meaning == Meaning::Down) {
        notes.assume(fmt::format("the loads in {} act downward where they are positive, as the text says",
                                 nameOf(column)),
                     placeOf(block));
    } else if (column.sense != Sense::Unstated && column.sense != Sense::Up &&
               column.sense != Sense::UpIsPositive && column.meaning > Meaning::Ignore &&
               !isBetween(column.meaning, Meaning::ForceX, Meaning::Value)) {
        notes.leaveOut(fmt::format("what the heading of {} says of its sign", nameOf(column)),
                       placeOf(block));
    }
    if (column.meaning != Meaning::Ignore || column.holdsAmounts() || kindOf(block) == BlockKind::None) {
        return;
    }
    for (int row = 0; row < countOf(block.rows); ++row) {
        const std::vector<Word> words = wordsOf(column.cells[row]);
        if (changesItsRow(words) || (column.wording.has(term::Harmless) && namesUnreadEffect(words))) {
            notes.leaveOut(fmt::format(R"(the remark "{}")", column.cells[row]),
                           placeOf(BlockPlace{*block.sheet, block.rows[row].line}));
        }
    }
}

} // namespace

void noteColumns(const Block& block, ImportNotes& notes) {
    const std::string unknown = columnsWith(block, Meaning::Unknown);
    const bool isRead = kindOf(block) != BlockKind::None || block.isLabelled;
    if (!unknown.empty()) {
        notes.leaveOut(
            isRead ? unknown
                   : fmt::format("a table whose headings are missing or not understood, with {}", unknown),
            placeOf(block));
    }
    if (const std::string ignored = columnsWith(block, Meaning::Ignore);
        !ignored.empty() && (isRead || unknown.empty())) {
        notes.passOver(fmt::format("{}, which the model does not need", ignored), placeOf(block));
    }
    std::vector<std::string> guesses;
    for (const Column& column : block.columns) {
        noteTextIn(block, column, notes);
        if (column.guessed && column.meaning > Meaning::Ignore) {
            guesses.push_back(
                fmt::format("{} as {}", nameOf(column), trussfront::nameOf(column.meaning).word));
        }
    }
    if (!guesses.empty()) {
        notes.assume(fmt::format("read by their contents or their place: {}", listed(guesses)),
                     placeOf(block));
    }
}

} // namespace trussfront::tables
