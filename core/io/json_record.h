#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "core/io/json_text.h"
#include "core/model/project.h"

namespace trussfront {

/// Gives the same remark on many objects once, with a count, so that it cannot crowd out a different one.
class RecordWarnings {
public:
    /// Throws InputError past a limit on different remarks, since none may go unsaid.
    void add(std::string_view object, const std::string& remark);
    std::vector<std::string> list() const;

private:
    struct Entry {
        std::string first;
        int others = 0;
    };

    std::vector<Entry> entries_;
    std::map<std::string, int> indices_;
};

/// Reads the keys of one JSON object. Each error names the object and the key, and the keys that were never
/// asked for are the unknown ones. Keys and choices may be in any letter case; null counts as absent.
class Record {
public:
    /// `name` is how messages refer to the object.
    Record(const Json& value, std::string name, RecordWarnings& warnings);

    /// Reads "id", by which messages call the object from then on.
    std::string identify(std::string_view noun);

    const Json* find(std::string_view key);
    const Json& get(std::string_view key);

    double number(std::string_view key) { return asNumber(key, get(key)); }
    std::optional<double> optionalNumber(std::string_view key);
    std::int64_t wholeNumber(std::string_view key, std::int64_t fallback);
    int count(std::string_view key, int fallback);
    bool flag(std::string_view key, bool fallback);
    std::string text(std::string_view key, std::string_view fallback = {});
    std::vector<double> numbers(std::string_view key);
    std::vector<std::string> texts(std::string_view key);
    Vec3 vector(std::string_view key, int dimensions);
    Range range(std::string_view key);
    Axes axes(std::string_view key, Axes fallback);

    /// The enumerator whose word, in `words`, the key holds.
    template <typename Enum>
    Enum choice(std::string_view key, std::span<const std::string_view> words) {
        return static_cast<Enum>(choiceIndex(key, words));
    }

    template <typename Enum>
    std::optional<Enum> optionalChoice(std::string_view key, std::span<const std::string_view> words) {
        return find(key) != nullptr ? std::optional(choice<Enum>(key, words)) : std::nullopt;
    }

    /// Empty where the key is absent.
    std::span<const Json> list(std::string_view key);

    Record child(const Json& value, std::string_view name) const;

    /// Reads each object of a list with `read`, and keeps its unknown keys.
    template <typename Read>
    auto records(std::string_view key, std::string_view noun, Read read) {
        std::vector<std::invoke_result_t<Read, Record&>> objects;
        for (const Json& value : list(key)) {
            Record record = child(value, std::string(noun) + " " + std::to_string(objects.size() + 1));
            objects.push_back(read(record));
            objects.back().unknown = record.finish();
        }
        return objects;
    }

    double asNumber(std::string_view key, const Json& value) const;
    /// A string, or a number's digits.
    std::string asId(std::string_view key, const Json& value) const;

    /// Keeps a key that could not be read among the unknown ones, under another name, and warns of it.
    void setAside(std::string_view key, std::string_view fault);

    /// Warns of the keys that were not asked for, and returns them.
    UnknownKeys finish();

    [[noreturn]] void fail(std::string_view complaint) const;
    [[noreturn]] void failExpecting(std::string_view key, std::string_view expected, const Json& found) const;

private:
    /// The object's name and a colon, or nothing at the top of the file.
    std::string subject() const;
    int choiceIndex(std::string_view key, std::span<const std::string_view> words);

    const Json& value_;
    std::string within_; ///< The enclosing objects, as the start of a message.
    std::string name_;
    RecordWarnings& warnings_;
    std::vector<std::string_view> asked_;
    std::vector<std::pair<std::string_view, std::string>> setAside_; ///< Each key, with its fault.
};

/// Adds the keys that finish() returned to an object that is being written.
void restoreUnknown(Json& object, const UnknownKeys& unknown);

} // namespace trussfront
