#include "core/io/import/deck_text.h"

#include <fmt/format.h>

#include "core/io/files.h"
#include "core/io/import/error_place.h"
#include "core/io/table_text.h"
#include "core/io/text_decoding.h"
#include "core/text.h"

namespace trussfront {

std::string placeOf(const SourceLine& line) {
    return fmt::format("{}{}line {}", line.file, line.file.empty() ? "" : ", ", line.number);
}

DeckText::DeckText(std::string_view text, const ImportSource& source, InclusionOf inclusionOf)
    : source_(source), inclusionOf_(inclusionOf), bytes_(kMaxFileBytes, "bytes in included files") {
    append(text, {}, 0);
}

/// Moves `index` on to the last line of the statement.
std::optional<Inclusion> DeckText::inclusionAt(std::span<const std::string_view> lines, int& index) const {
    constexpr int kMostLinesOfName = 20;
    const int last = std::min(index + kMostLinesOfName, static_cast<int>(lines.size()) - 1);
    std::optional<Inclusion> inclusion = inclusionOf_(lines[index]);
    std::string joined;
    while (inclusion && inclusion->isUnfinished) {
        if (index == last) {
            throw InputError("the name of the included file has no end");
        }
        if (joined.empty()) {
            joined = trimmed(lines[index]);
        }
        joined += trimmed(lines[++index]);
        inclusion = inclusionOf_(joined);
    }
    return inclusion;
}

void DeckText::append(std::string_view text, std::string_view file, int depth) {
    constexpr int kDeepestInclusion = 10;
    const std::vector<std::string_view> contents = splitLines(text);
    for (int i = 0; i < countOf(contents); ++i) {
        const SourceLine line{contents[i], file, i + 1};
        const std::optional<Inclusion> inclusion = readingAt(line, [&] { return inclusionAt(contents, i); });
        lineCount_.count();
        if (!inclusion || inclusion->keepsLine) {
            lines_.push_back(line);
        }
        if (!inclusion) {
            continue;
        }
        const std::string& name = included_.emplace_back(inclusion->file);
        const std::string& more = included_.emplace_back(readingAt(line, [&] {
            if (depth == kDeepestInclusion) {
                throw InputError(fmt::format("files include each other deeper than the limit of {}", depth));
            }
            if (!source_.readIncluded) {
                throw InputError(fmt::format("\"{}\" cannot be included here. Open the file itself", name));
            }
            files_.count();
            return decodeText(source_.readIncluded(name)).utf8;
        }));
        bytes_.count(more.size());
        append(more, name, depth + 1);
    }
}

std::vector<std::string_view> splitAt(std::string_view text, char separator) {
    constexpr std::size_t kMostPieces = 100'000;
    CountLimit limit(kMostPieces, "fields on one line");
    std::vector<std::string_view> pieces;
    for (std::size_t start = 0; start <= text.size();) {
        const std::size_t end = std::min(text.find(separator, start), text.size());
        limit.count();
        pieces.push_back(trimmed(text.substr(start, end - start)));
        start = end + 1;
    }
    return pieces;
}

} // namespace trussfront
