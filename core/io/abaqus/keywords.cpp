#include "core/io/abaqus/keywords.h"

#include <fmt/format.h>
#include <algorithm>

#include "core/io/import/error_place.h"
#include "core/io/number_text.h"
#include "core/text.h"

namespace trussfront {
namespace {

bool isKeywordLine(std::string_view text) {
    return text.starts_with('*') && !text.starts_with("**");
}

std::string keywordName(std::string_view text) {
    std::string name = upperCase(trimmed(text));
    std::erase_if(name, [](char c) { return c == ' ' || c == '\t'; });
    return name;
}

std::string_view unquoted(std::string_view text) {
    return text.size() > 1 && text.front() == '"' && text.back() == '"' ? text.substr(1, text.size() - 2)
                                                                        : text;
}

void addParameters(Keyword& keyword, std::span<const std::string_view> pieces) {
    for (const std::string_view piece : pieces) {
        if (piece.empty()) {
            continue;
        }
        const std::size_t equals = std::min(piece.find('='), piece.size());
        keyword.parameters[keywordName(piece.substr(0, equals))] =
            unquoted(trimmed(piece.substr(std::min(equals + 1, piece.size()))));
    }
}

Keyword parseKeywordLine(std::string_view text) {
    const std::vector<std::string_view> pieces = splitAt(text.substr(1), ',');
    Keyword keyword{.name = keywordName(pieces.front())};
    addParameters(keyword, std::span(pieces).subspan(1));
    return keyword;
}

} // namespace

DataLine::DataLine(std::string_view text) : values_(splitAt(text, ',')) {
    std::ranges::transform(values_, values_.begin(), unquoted);
    while (!values_.empty() && values_.back().empty()) {
        values_.pop_back();
    }
}

int DataLine::integer(int index, std::optional<int> fallback) const {
    const std::optional<int> value = text(index).empty() ? fallback : parseInteger(text(index));
    if (!value) {
        throw InputError(
            fmt::format("value {} must be a whole number, but is \"{}\"", index + 1, text(index)));
    }
    return *value;
}

double DataLine::real(int index, std::optional<double> fallback) const {
    const std::optional<double> value = text(index).empty() ? fallback : parsePlainNumber(text(index));
    if (!value) {
        throw InputError(fmt::format("value {} must be a number, but is \"{}\"", index + 1, text(index)));
    }
    return *value;
}

void DataLine::expectAtMost(int count) const {
    if (size() > count) {
        throw InputError(
            fmt::format("it has {} values where at most {} belong. Look for a decimal comma", size(), count));
    }
}

std::string Keyword::value(std::string_view parameter) const {
    const auto found = parameters.find(parameter);
    return found == parameters.end() ? std::string() : found->second;
}

std::string Keyword::word(std::string_view parameter) const {
    return upperCase(value(parameter));
}

void Keyword::forEachLine(const std::function<void(const DataLine&)>& read) const {
    for (const SourceLine& source : data) {
        readingAt(source, [&] {
            if (const DataLine values(source.text); values.size() > 0) {
                read(values);
            }
        });
    }
}

std::vector<SourceLine> Keyword::filledLines() const {
    std::vector<SourceLine> filled;
    std::ranges::copy_if(data, std::back_inserter(filled), [](const SourceLine& source) {
        return source.text.find_first_not_of(", \t") != std::string_view::npos;
    });
    return filled;
}

double Keyword::real(std::string_view parameter, double fallback) const {
    const std::optional<double> number = has(parameter) ? parsePlainNumber(value(parameter)) : fallback;
    if (!number) {
        failAt(*this, fmt::format("{} must be a number, but is \"{}\"", parameter, value(parameter)));
    }
    return *number;
}

std::string Keyword::spelling() const {
    return upperCase(trimmed(line.text.substr(0, line.text.find(','))));
}

std::vector<Keyword> readKeywords(std::span<const SourceLine> lines) {
    std::vector<Keyword> keywords;
    CountLimit limit(kMostImportedObjects, "keywords");
    bool mayContinue = false;
    std::string_view remark;
    for (const SourceLine& line : lines) {
        const std::string_view text = trimmed(line.text);
        if (text.empty() || text.starts_with("**")) {
            remark = trimmed(text.substr(std::min<std::size_t>(2, text.size())));
            continue;
        }
        const bool continues = mayContinue && text.find('=') != std::string_view::npos;
        mayContinue = (continues || isKeywordLine(text)) && text.ends_with(',');
        if (isKeywordLine(text)) {
            limit.count();
            keywords.push_back(parseKeywordLine(text));
            keywords.back().line = line;
            keywords.back().remark = remark;
        } else if (continues) {
            addParameters(keywords.back(), splitAt(text, ','));
        } else if (!keywords.empty()) {
            keywords.back().data.push_back(line);
        }
        remark = {};
    }
    return keywords;
}

void forEachKeyword(const Keywords& keywords, std::initializer_list<std::string_view> names,
                    const std::function<void(const Keyword&)>& read) {
    for (Keyword* keyword : keywords) {
        if (std::ranges::find(names, keyword->name) != names.end()) {
            keyword->isRead = true;
            read(*keyword);
        }
    }
}

void failAt(const Keyword& keyword, std::string_view complaint) {
    throw InputError(fmt::format("{}, {}: {}", placeOf(keyword.line), keyword.spelling(), complaint));
}

std::optional<Inclusion> abaqusInclusion(std::string_view line) {
    const std::string_view text = trimmed(line);
    const bool goesOnFromKeyword = sameWord(text.substr(0, text.find('=')), "INPUT");
    if (!isKeywordLine(text) && !goesOnFromKeyword) {
        return std::nullopt;
    }
    Keyword keyword;
    if (goesOnFromKeyword) {
        addParameters(keyword, splitAt(text, ','));
    } else {
        keyword = parseKeywordLine(text);
    }
    if (!keyword.value("INPUT").empty()) {
        return Inclusion{keyword.value("INPUT"), keyword.name != "INCLUDE"};
    }
    return keyword.name == "INCLUDE" ? std::optional(Inclusion{.isUnfinished = true}) : std::nullopt;
}

} // namespace trussfront
