#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace trussfront {

enum class NoteKind {
    LeftOut, ///< The file holds it and the model does not.
    Assumed, ///< The model holds it and the file does not, or not in that form.
};

struct ImportNote {
    NoteKind kind = NoteKind::LeftOut;
    std::string text;
    bool changesAnswer = false; ///< It is left out, and the results may differ for it: see Project::leftOut.
};

/// "left out: …" or the assumption as it stands.
std::string sentenceOf(const ImportNote& note);

/// Collects what a reader has to tell. The same thing left out many times makes one note with a count.
class ImportNotes {
public:
    /// For what may change the answer, such as a load or a stiffness. `what` follows "left out", and `where`
    /// is a place in the file, such as "line 12".
    void leaveOut(std::string_view what, std::string_view where = {});
    /// For what is left out and cannot change the answer, such as a request for output or a drawing's text.
    void passOver(std::string_view what, std::string_view where = {});
    void assume(std::string_view text, std::string_view where = {});

    /// What was left out comes first.
    std::vector<ImportNote> list() const;

private:
    struct Entry {
        ImportNote note;
        std::string firstPlace;
        int count = 1;
    };

    void add(ImportNote note, std::string_view where);

    std::vector<Entry> entries_;
    int unlisted_ = 0;
    bool unlistedChangeAnswer_ = false;
};

} // namespace trussfront
