#include "core/io/import/import_notes.h"

#include <fmt/format.h>
#include <algorithm>

#include "core/text.h"

namespace trussfront {

std::string sentenceOf(const ImportNote& note) {
    return note.kind == NoteKind::LeftOut ? "left out: " + note.text : note.text;
}

void ImportNotes::leaveOut(std::string_view what, std::string_view where) {
    add({.kind = NoteKind::LeftOut, .text = std::string(what), .changesAnswer = true}, where);
}

void ImportNotes::passOver(std::string_view what, std::string_view where) {
    add({.kind = NoteKind::LeftOut, .text = std::string(what)}, where);
}

void ImportNotes::assume(std::string_view text, std::string_view where) {
    add({.kind = NoteKind::Assumed, .text = std::string(text)}, where);
}

void ImportNotes::add(ImportNote note, std::string_view where) {
    constexpr std::size_t kMostNotes = 200;
    const auto same =
        std::ranges::find_if(entries_, [&](const Entry& e) { return e.note.text == note.text; });
    if (same != entries_.end()) {
        ++same->count;
        same->note.changesAnswer |= note.changesAnswer;
    } else if (entries_.size() < kMostNotes) {
        entries_.push_back({std::move(note), std::string(where)});
    } else {
        ++unlisted_;
        unlistedChangeAnswer_ |= note.changesAnswer;
    }
}

std::vector<ImportNote> ImportNotes::list() const {
    std::vector<ImportNote> notes;
    for (const Entry& entry : entries_) {
        notes.push_back(entry.note);
        if (!entry.firstPlace.empty()) {
            notes.back().text += entry.count == 1
                                     ? fmt::format(" ({})", entry.firstPlace)
                                     : fmt::format(" ({} times, from {})", entry.count, entry.firstPlace);
        }
        notes.back().text = wholeCharacters(notes.back().text); // A project could not keep any other.
    }
    if (unlisted_ > 0) {
        notes.push_back({NoteKind::LeftOut, fmt::format("{} more things, too many to list", unlisted_),
                         unlistedChangeAnswer_});
    }
    std::ranges::stable_sort(notes, {}, &ImportNote::kind);
    return notes;
}

} // namespace trussfront
