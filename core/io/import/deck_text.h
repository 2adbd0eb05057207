#pragma once

#include <deque>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "core/io/import/count_limit.h"
#include "core/io/import/import.h"

namespace trussfront {

struct SourceLine {
    std::string_view text;
    std::string_view file; ///< Empty in the file that was opened.
    int number = 0;
};

/// "line 12" or "mesh.inp, line 12".
std::string placeOf(const SourceLine& line);

/// A line that stands for the lines of another file.
struct Inclusion {
    std::string file;
    bool keepsLine = false; ///< The line itself comes first, as a keyword that reads its data from the file.
    bool isUnfinished = false; ///< It goes on in the next line, and is to be asked again with that joined on.
};

/// The lines of a solver's input, with those of the files that it includes in their places.
class DeckText {
public:
    using InclusionOf = std::optional<Inclusion> (*)(std::string_view line);

    /// `text` must outlive this.
    DeckText(std::string_view text, const ImportSource& source, InclusionOf inclusionOf);

    std::span<const SourceLine> lines() const { return lines_; }

private:
    void append(std::string_view text, std::string_view file, int depth);
    std::optional<Inclusion> inclusionAt(std::span<const std::string_view> lines, int& index) const;

    const ImportSource& source_;
    InclusionOf inclusionOf_;
    std::deque<std::string> included_;
    std::vector<SourceLine> lines_;
    CountLimit bytes_;
    CountLimit files_{1000, "included files"};
    CountLimit lineCount_{kMostExpandedEntries, "lines"};
};

/// The pieces between separators, trimmed; there is always at least one.
std::vector<std::string_view> splitAt(std::string_view text, char separator);

} // namespace trussfront
