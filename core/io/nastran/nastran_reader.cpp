#include "core/io/nastran/nastran_reader.h"

#include <fmt/format.h>
#include <algorithm>

#include "core/io/nastran/detail/springs.h"
#include "core/io/nastran/detail/vocabulary.h"
#include "core/io/nastran/nastran_model.h"
#include "core/io/number_text.h"
#include "core/text.h"

namespace trussfront {
namespace {

bool beginsWithWord(std::string_view line, std::string_view word) {
    return sameWord(trimmed(line).substr(0, word.size()), word);
}

std::optional<Inclusion> nastranInclusion(std::string_view line) {
    constexpr std::string_view kWord = "INCLUDE";
    if (!beginsWithWord(line, kWord)) {
        return std::nullopt;
    }
    const std::string_view name = trimmed(trimmed(line).substr(kWord.size()));
    if (name.starts_with('\'') || name.starts_with('"')) {
        const std::size_t close = name.find(name.front(), 1);
        return Inclusion{.file = std::string(name.substr(1, close - 1)),
                         .isUnfinished = close == std::string_view::npos};
    }
    const std::string_view bare = trimmed(name.substr(0, name.find('$')));
    return Inclusion{.file = std::string(bare), .isUnfinished = bare.empty()};
}

void readParameters(BulkData& bulk, Deck& deck, double& massScale, ImportNotes& notes) {
    bulk.forEach({"PARAM"}, [&](const Card& card) {
        const std::string_view name = card.text(0);
        const bool isOn = card.text(1) == "YES" || card.text(1) == "ON" || parseInteger(card.text(1)) > 0;
        const bool isSwitchedOff =
            (name == "LGDISP" && !isOn) || (name == "INREL" && parseInteger(card.text(1)) == 0);
        if (name == "WTMASS") {
            massScale = card.real(1);
            deck.massBasis = massScale != 1 ? std::optional(MassBasis::Consistent) : std::nullopt;
        } else if (name == "COUPMASS") {
            deck.project.massMatrix = isOn ? MassMatrix::Consistent : MassMatrix::Lumped;
        } else if (!isSwitchedOff && !isHarmlessParameter(name)) {
            notes.leaveOut(fmt::format("PARAM {}", name), placeOf(card.line));
        }
    });
}

} // namespace

Deck readNastran(std::string_view text, const ImportSource& source, ImportNotes& notes) {
    const DeckText deckText(text, source, nastranInclusion);
    const std::span<const SourceLine> lines = deckText.lines();
    const auto firstWith = [&](std::string_view word) {
        return std::ranges::find_if(lines,
                                    [&](const SourceLine& line) { return beginsWithWord(line.text, word); });
    };
    const auto end = firstWith("ENDDATA");
    const auto begin = firstWith("BEGIN");
    const bool hasControl = begin < end;
    if (hasControl && end == lines.end()) {
        notes.leaveOut("whatever the file has lost at its end: it has no ENDDATA, so it may be cut short");
    }
    const CaseControl control = readCaseControl({lines.begin(), hasControl ? begin : lines.begin()}, notes);
    BulkData bulk({hasControl ? begin + 1 : lines.begin(), end});
    BulkData controlParameters(control.parameters);

    Deck deck;
    deck.project.title = control.title;
    deck.project.massMatrix = MassMatrix::Lumped;
    deck.vibration = control.vibration;
    double massScale = 1;
    readParameters(bulk, deck, massScale, notes);
    readParameters(controlParameters, deck, massScale, notes);

    GridPoints grids(bulk, deck);
    NastranModel model{bulk, grids, deck, notes};
    readRods(model, massScale);
    const bool selects = std::ranges::any_of(control.subcases, [](const Subcase& subcase) {
        return subcase.loads != 0 || subcase.supports != 0 || subcase.temperatures != 0 ||
               subcase.misfits != 0;
    });
    readSubcases(model, selects ? control.subcases : std::vector<Subcase>());
    readSprings(model);
    bulk.noteUnread(notes);
    return deck;
}

} // namespace trussfront
