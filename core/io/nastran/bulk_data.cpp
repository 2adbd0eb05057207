#include "core/io/nastran/bulk_data.h"

#include <fmt/format.h>
#include <algorithm>

#include "core/io/import/error_place.h"
#include "core/io/nastran/detail/vocabulary.h"
#include "core/io/number_text.h"
#include "core/text.h"

namespace trussfront {
namespace {

constexpr std::size_t kSmallField = 8;
constexpr std::size_t kFieldsOnALine = 8;
constexpr std::size_t kDataColumns = 72; ///< In fixed fields. A label follows, and after it anything at all.
constexpr std::size_t kCardColumns = 80;

/// Nastran may leave out the E of an exponent: 2.59-4.
std::optional<double> parseNastranReal(std::string_view text) {
    const std::size_t sign = text.find_first_of("+-", 1);
    if (sign != std::string_view::npos && text[sign - 1] != 'E' && text[sign - 1] != 'D') {
        return parsePlainNumber(fmt::format("{}E{}", text.substr(0, sign), text.substr(sign)));
    }
    return parsePlainNumber(text);
}

/// In capitals, without its comment, and with one byte for each column.
std::string inColumns(std::string_view text) {
    static constexpr std::pair<std::string_view, char> kWideSigns[]{{"\u2212", '-'}, {"\u00a0", ' '}};
    std::string line;
    for (text = text.substr(0, text.find('$')); !text.empty();) {
        const auto* wide =
            std::ranges::find_if(kWideSigns, [&](const auto& s) { return text.starts_with(s.first); });
        if (wide != std::end(kWideSigns)) {
            line += wide->second;
            text.remove_prefix(wide->first.size());
            continue;
        }
        if (text.front() == '\t') {
            line.append(kSmallField - line.size() % kSmallField, ' ');
        } else {
            line += text.front();
        }
        text.remove_prefix(1);
    }
    return upperCase(line);
}

struct CardLine {
    std::string head; ///< The name, or the label of a continuation.
    std::vector<std::string> fields;
    std::string label; ///< Of the continuation that should follow.
};

std::size_t fieldsAfter(std::string_view head) {
    return head.starts_with('*') || head.ends_with('*') ? kFieldsOnALine / 2 : kFieldsOnALine;
}

CardLine splitFreeFields(std::string_view text) {
    const std::vector<std::string_view> pieces = splitAt(text, ',');
    CardLine line{std::string(pieces.front()), {pieces.begin() + 1, pieces.end()}};
    if (const std::size_t gap = line.head.find(' '); gap != std::string::npos && !line.head.ends_with('*')) {
        const std::string first(trimmed(line.head.substr(gap))); // As in "PARAM POST,-1"
        if (first.find(' ') != std::string::npos) {
            throw InputError("it mixes fixed fields with commas. Look for a decimal comma");
        }
        line.fields.insert(line.fields.begin(), first);
        line.head.resize(gap);
    }
    const std::size_t count = fieldsAfter(line.head);
    if (line.fields.size() == count + 1 &&
        (line.fields.back().starts_with('+') || !parseNastranReal(line.fields.back()))) {
        line.label = line.fields.back();
        line.fields.pop_back();
    }
    line.fields.resize((line.fields.size() + count - 1) / count * count);
    return line;
}

CardLine splitFixedFields(std::string_view text) {
    const auto columns = [&](std::size_t from, std::size_t width) {
        return std::string(trimmed(text.substr(std::min(from, text.size()), width)));
    };
    CardLine line{.head = columns(0, kSmallField), .label = columns(9 * kSmallField, kSmallField)};
    const bool isName = !line.head.empty() && line.head.front() >= 'A';
    if (isName && (text.front() == ' ' ||
                   line.head.substr(0, line.head.find_last_not_of(" *")).find(' ') != std::string::npos)) {
        throw InputError(
            "the fields are out of line. Give each 8 columns from the first, or put commas between them");
    }
    const std::size_t count = fieldsAfter(line.head);
    const std::size_t width = kSmallField * kFieldsOnALine / count;
    for (std::size_t f = 0; f < count; ++f) {
        line.fields.push_back(columns(kSmallField + f * width, width));
    }
    return line;
}

std::string incremented(std::string_view before, std::string step) {
    std::erase_if(step, [](char c) { return c == '(' || c == ')' || c == '*'; });
    if (parseInteger(before) && parseInteger(step)) {
        return std::to_string(std::int64_t{*parseInteger(before)} + *parseInteger(step));
    }
    if (!parseNastranReal(before) || !parseNastranReal(step)) {
        throw InputError(fmt::format(R"("{}" cannot be added to "{}")", step, before));
    }
    return upperCase(fmt::format("{:#}", *parseNastranReal(before) + *parseNastranReal(step)));
}

/// Fills in "=" (as above), "==" (all the rest as above) and "*n" (n more than above).
std::vector<std::string> replicate(std::vector<std::string> fields, const Card& above) {
    for (int f = 0; f < countOf(fields); ++f) {
        if (fields[f] == "==") {
            fields.resize(f);
            fields.insert(fields.end(), above.fields.begin() + std::min(f, countOf(above.fields)),
                          above.fields.end());
            break;
        }
        if (fields[f] == "=") {
            fields[f] = above.text(f);
        } else if (fields[f].starts_with('*')) {
            fields[f] = incremented(above.text(f), fields[f]);
        }
    }
    return fields;
}

class CardAssembler {
public:
    std::vector<Card> take() { return std::move(cards_); }

    void add(const SourceLine& source) {
        const std::string text = inColumns(source.text);
        if (trimmed(std::string_view(text).substr(0, kCardColumns)).empty()) {
            const std::size_t mark = source.text.find('$');
            remark_ =
                mark == std::string_view::npos ? std::string_view() : trimmed(source.text.substr(mark + 1));
            return;
        }
        CardLine line = text.find(',') < kDataColumns ? splitFreeFields(text) : splitFixedFields(text);
        const bool continues = line.head.empty() || line.head.front() == '+' || line.head.front() == '*';
        if (cards_.empty() && (continues || line.head.front() == '=')) {
            throw InputError("this line continues or repeats an entry, but none comes before it");
        }
        if (continues) {
            extend(line);
        } else if (line.head.front() == '=' && line.head != "=" && line.head != "==") {
            repeat(source, line.head);
        } else {
            pattern_ = line.head == "==" ? std::vector<std::string>{"=="} : std::move(line.fields);
            start(source, line.head.front() == '=' ? cards_.back().name
                                                   : line.head.substr(0, line.head.find_first_of(" *")));
        }
        label_ = std::move(line.label);
        remark_ = {};
    }

private:
    void start(const SourceLine& source, std::string name) {
        Card card{std::move(name), cards_.empty() ? pattern_ : replicate(pattern_, cards_.back()), source,
                  remark_};
        fields_.count(card.fields.size() + 1);
        cards_.push_back(std::move(card));
    }

    void extend(const CardLine& line) {
        if (line.head.size() > 1 && label_.size() > 1 && line.head.substr(1) != label_.substr(1) &&
            line.head.substr(1) != label_) {
            throw InputError(
                fmt::format("the continuation {} must follow the entry that it continues", line.head));
        }
        std::vector<std::string>& fields = cards_.back().fields;
        const std::size_t count = fieldsAfter(line.head);
        fields_.count(line.fields.size());
        fields.resize((fields.size() + count - 1) / count * count);
        fields.insert(fields.end(), line.fields.begin(), line.fields.end());
    }

    void repeat(const SourceLine& source, std::string count) {
        std::erase_if(count, [](char c) { return c == '(' || c == ')' || c == '='; });
        const int times = parseInteger(count).value_or(0);
        if (times < 1) {
            throw InputError("a repeat must be written as =(n)");
        }
        repeats_.count(times);
        for (int i = 0; i < times; ++i) {
            start(source, cards_.back().name);
        }
    }

    std::vector<Card> cards_;
    std::vector<std::string> pattern_;
    std::string label_;
    std::string_view remark_;
    CountLimit fields_{kMostExpandedEntries, "fields"};
    CountLimit repeats_{100'000, "repeated entries"};
};

} // namespace

std::string_view Card::text(int field) const {
    return field < countOf(fields) ? fields[field] : std::string_view();
}

int Card::integer(int field, std::optional<int> fallback) const {
    const std::optional<int> value = has(field) ? parseInteger(text(field)) : fallback;
    if (!value) {
        throw InputError(
            fmt::format("field {} must be a whole number, but is \"{}\"", field + 2, text(field)));
    }
    return *value;
}

double Card::real(int field, std::optional<double> fallback) const {
    const std::optional<double> value = has(field) ? parseNastranReal(text(field)) : fallback;
    if (!value) {
        throw InputError(fmt::format("field {} must be a number, but is \"{}\"", field + 2, text(field)));
    }
    return *value;
}

void Card::forEachRange(int first, const std::function<void(int, int)>& visit) const {
    for (int f = first; f < countOf(fields); ++f) {
        if (text(f + 1) == "THRU") {
            visit(integer(f), integer(f + 2));
            f += 2;
        } else if (has(f)) {
            visit(integer(f), integer(f));
        }
    }
}

std::string placeOf(const Card& card) {
    return placeOf(card.line) + ", " + card.name;
}

BulkData::BulkData(std::span<const SourceLine> lines) {
    CardAssembler assembler;
    for (const SourceLine& line : lines) {
        readingAt(line, [&] { assembler.add(line); });
    }
    cards_ = assembler.take();
}

void BulkData::forEach(std::initializer_list<std::string_view> names,
                       const std::function<void(const Card&)>& read) {
    asked_.insert(names);
    for (const Card& card : cards_) {
        if (std::ranges::find(names, card.name) != names.end()) {
            readingAt(card, [&] { read(card); });
        }
    }
}

void BulkData::noteUnread(ImportNotes& notes) const {
    for (const Card& card : cards_) {
        if (!asked_.contains(card.name) && !isHarmlessEntry(card.name)) {
            notes.leaveOut(fmt::format("the entry {}", card.name), placeOf(card.line));
        } else if (hasSurplusFields(card)) {
            notes.leaveOut(fmt::format("the last fields of a {}, which has more than it should", card.name),
                           placeOf(card.line));
        }
    }
}
} // namespace trussfront
