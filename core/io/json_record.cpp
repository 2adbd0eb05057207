#include "core/io/json_record.h"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <algorithm>
#include <cmath>
#include <limits>

#include "core/model/detail/set_aside.h"
#include "core/model/diagnostic.h"
#include "core/text.h"

namespace trussfront {

void RecordWarnings::add(std::string_view object, const std::string& remark) {
    constexpr int kMostRemarks = 1000;
    const auto [entry, isNew] = indices_.emplace(remark, countOf(entries_));
    if (!isNew) {
        ++entries_[entry->second].others;
    } else if (entries_.size() < kMostRemarks) {
        entries_.push_back({std::string(object) + remark});
    } else {
        throw InputError(fmt::format("{}there are more different unknown keys than the limit of {}", object,
                                     kMostRemarks));
    }
}

std::vector<std::string> RecordWarnings::list() const {
    std::vector<std::string> warnings;
    for (const Entry& entry : entries_) {
        warnings.push_back(entry.others == 0 ? entry.first
                                             : fmt::format("{} (It is in {} more of the objects.)",
                                                           entry.first, entry.others));
    }
    return warnings;
}

Record::Record(const Json& value, std::string name, RecordWarnings& warnings)
    : value_(value), name_(std::move(name)), warnings_(warnings) {
    if (!value.is_object()) {
        fail("it must be an object in { }");
    }
}

std::string Record::identify(std::string_view noun) {
    std::string id = asId("id", get("id"));
    name_ = fmt::format("{} \"{}\"", noun, id);
    return id;
}

const Json* Record::find(std::string_view key) {
    asked_.push_back(key);
    const Json* found = nullptr;
    for (const auto& [name, value] : value_.get_ref<const Json::object_t&>()) {
        if (name.size() >= key.size() && sameWord(name, key)) {
            if (found != nullptr) {
                fail(fmt::format("the key \"{}\" is repeated", key));
            }
            found = &value;
        }
    }
    return found != nullptr && found->is_null() ? nullptr : found;
}

const Json& Record::get(std::string_view key) {
    const Json* value = find(key);
    if (value == nullptr) {
        // A key that looks more like this one than like any other that was asked for may be a slip for it.
        std::string hint;
        for (const auto& [name, other] : value_.get_ref<const Json::object_t&>()) {
            const bool alike =
                lowerCase(name.substr(0, 2)) == lowerCase(key.substr(0, 2)) && !sameWord(name, key);
            hint = alike && nearestWord(asked_, name) == key ? fmt::format(". Is \"{}\" meant for it?", name)
                                                             : hint;
        }
        fail(fmt::format("\"{}\" is missing{}", key, hint));
    }
    return *value;
}

std::optional<double> Record::optionalNumber(std::string_view key) {
    const Json* value = find(key);
    return value != nullptr ? std::optional(asNumber(key, *value)) : std::nullopt;
}

std::int64_t Record::wholeNumber(std::string_view key, std::int64_t fallback) {
    constexpr double kLargestExact = 0x1p53;
    const std::optional<double> value = optionalNumber(key);
    if (value && (*value != std::floor(*value) || std::abs(*value) > kLargestExact)) {
        failExpecting(key, "a whole number", get(key));
    }
    return value ? static_cast<std::int64_t>(*value) : fallback;
}

int Record::count(std::string_view key, int fallback) {
    const std::int64_t value = wholeNumber(key, fallback);
    if (std::abs(value) > std::numeric_limits<int>::max()) {
        failExpecting(key, "a smaller number", get(key));
    }
    return static_cast<int>(value);
}

bool Record::flag(std::string_view key, bool fallback) {
    const Json* value = find(key);
    if (value != nullptr && !value->is_boolean()) {
        failExpecting(key, "true or false", *value);
    }
    return value != nullptr ? value->get<bool>() : fallback;
}

std::string Record::text(std::string_view key, std::string_view fallback) {
    const Json* value = find(key);
    return value != nullptr ? asId(key, *value) : std::string(fallback);
}

std::vector<double> Record::numbers(std::string_view key) {
    std::vector<double> values;
    for (const Json& value : list(key)) {
        values.push_back(asNumber(key, value));
    }
    return values;
}

std::vector<std::string> Record::texts(std::string_view key) {
    std::vector<std::string> values;
    for (const Json& value : list(key)) {
        if (!value.is_string()) {
            failExpecting(key, "a list of texts", value);
        }
        values.push_back(value.get<std::string>());
    }
    return values;
}

Vec3 Record::vector(std::string_view key, int dimensions) {
    const std::vector<double> values = numbers(key);
    if (countOf(values) != dimensions) {
        failExpecting(key, fmt::format("{0} numbers, as the model is {0}D", dimensions), get(key));
    }
    return {values[0], values[1], dimensions == 3 ? values[2] : 0};
}

Range Record::range(std::string_view key) {
    const std::vector<double> values = numbers(key);
    if (values.size() != 2) {
        failExpecting(key, "[min, max]", get(key));
    }
    return {values[0], values[1]};
}

Axes Record::axes(std::string_view key, Axes fallback) {
    if (find(key) == nullptr) {
        return fallback;
    }
    Axes result{};
    for (const char letter : lowerCase(trimmed(text(key)))) {
        if (letter >= 'x' && letter <= 'z') {
            result[letter - 'x'] = true;
        } else if (letter != ' ' && letter != ',') {
            failExpecting(key, "letters of \"xyz\"", get(key));
        }
    }
    return result;
}

int Record::choiceIndex(std::string_view key, std::span<const std::string_view> words) {
    const std::optional<int> index = findWord(words, asId(key, get(key)));
    if (!index) {
        failExpecting(key, fmt::format("one of {}", fmt::join(words, ", ")), get(key));
    }
    return *index;
}

std::span<const Json> Record::list(std::string_view key) {
    const Json* value = find(key);
    if (value == nullptr) {
        return {};
    }
    if (!value->is_array()) {
        failExpecting(key, "a list in [ ]", *value);
    }
    return value->get_ref<const Json::array_t&>();
}

Record Record::child(const Json& value, std::string_view name) const {
    const std::string within = name_.empty() ? within_ : within_ + name_ + ", ";
    Record record(value, within + std::string(name), warnings_);
    record.within_ = within;
    record.name_ = name;
    return record;
}

double Record::asNumber(std::string_view key, const Json& value) const {
    if (!value.is_number()) {
        failExpecting(key, value.is_string() ? "a number with no quotes or unit" : "a number", value);
    }
    return value.get<double>();
}

std::string Record::asId(std::string_view key, const Json& value) const {
    if (!value.is_string() && !value.is_number()) {
        failExpecting(key, "text in quotes", value);
    }
    return value.is_string() ? value.get<std::string>() : value.dump();
}

void Record::setAside(std::string_view key, std::string_view fault) {
    setAside_.emplace_back(key, fault);
}

UnknownKeys Record::finish() {
    Json::object_t unknown;
    for (const auto& [key, fault] : setAside_) {
        const std::string name = fmt::format("{}{}", key, kSetAsideSuffix);
        warnings_.add(
            subject(),
            fmt::format(
                R"(the key "{}" does not hold what format version 2 means by it, and has no effect ({}). It is kept as "{}")",
                key, fault, name));
        unknown.emplace_back(name, get(key));
    }
    for (const auto& [name, value] : value_.get_ref<const Json::object_t&>()) {
        if (std::ranges::find(asked_, name) == asked_.end() && !findWord(asked_, name)) {
            warnings_.add(subject(),
                          fmt::format(R"(the key "{}" is unknown and has no effect. Did you mean "{}"?)",
                                      name, nearestWord(asked_, name)));
            unknown.emplace_back(name, value);
        }
    }
    return unknown.empty() ? UnknownKeys() : Json(std::move(unknown)).dump();
}

std::string Record::subject() const {
    return within_ + name_ + (name_.empty() ? "" : ": ");
}

void Record::fail(std::string_view complaint) const {
    throw InputError(subject().append(complaint));
}

void Record::failExpecting(std::string_view key, std::string_view expected, const Json& found) const {
    constexpr std::size_t kLongestQuote = 60;
    std::string quote = found.dump();
    if (quote.size() > kLongestQuote) {
        quote = found.dump(-1, ' ', /*ensure_ascii=*/true).substr(0, kLongestQuote) + "…";
    }
    fail(fmt::format("\"{}\" must be {}, but is {}", key, expected, quote));
}

void restoreUnknown(Json& object, const UnknownKeys& unknown) {
    if (unknown.empty()) {
        return;
    }
    const Json extra = parseJson(unknown);
    for (const auto& [key, value] : extra.get_ref<const Json::object_t&>()) {
        object.get_ref<Json::object_t&>().emplace_back(key, value);
    }
}

} // namespace trussfront
