#pragma once

#include <functional>
#include <map>
#include <set>
#include <span>
#include <string>
#include <vector>

#include "core/io/import/deck_text.h"
#include "core/model/vec3.h"

namespace trussfront {

/// One bulk data entry with its continuations. Field 0 is the first after the name; one past the end is
/// blank.
struct Card {
    std::string name;
    std::vector<std::string> fields;
    SourceLine line;
    std::string_view remark; ///< The comment in the line above it.

    std::string_view text(int field) const;
    bool has(int field) const { return !text(field).empty(); }
    /// These throw InputError for a field of another type, or a blank one with no fallback.
    int integer(int field, std::optional<int> fallback = {}) const;
    double real(int field, std::optional<double> fallback = {}) const;
    Vec3 vector(int first) const { return {real(first, 0), real(first + 1, 0), real(first + 2, 0)}; }
    std::string id(int field) const { return std::to_string(integer(field)); }

    /// Calls `visit` with each id from `first` on, and with both ends of each "a THRU b".
    void forEachRange(int first, const std::function<void(int from, int to)>& visit) const;
};

/// "line 12, GRID"
std::string placeOf(const Card& card);

/// The entries of a bulk data section in small, large or free fields, by name.
class BulkData {
public:
    explicit BulkData(std::span<const SourceLine> lines);

    /// Calls `read` for each entry with one of these names, in the file's order, naming it in any error.
    void forEach(std::initializer_list<std::string_view> names, const std::function<void(const Card&)>& read);

    /// Notes each entry that forEach() was never asked for, unless it cannot change a result, and each that
    /// has more fields than are read.
    void noteUnread(ImportNotes& notes) const;

private:
    std::vector<Card> cards_;
    std::set<std::string_view> asked_;
};

} // namespace trussfront
