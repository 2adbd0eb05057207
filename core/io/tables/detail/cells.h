#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_set>

#include "core/io/tables/headed_table.h"

namespace trussfront::tables {

/// Empty, a dash, or a program's word for nothing, such as NaN.
bool isBlank(std::string_view cell);

/// A number, or what starts like one: "12 kN", "3-4".
bool isAmount(std::string_view cell);

/// The number, for a look at a column's contents. 1,234 is taken as a thousand and more.
std::optional<double> roughNumber(std::string_view cell);

/// A number, with or without a unit of its own, in project units. Throws InputError for anything else.
double numberInCell(const std::string& cell, std::string_view heading, const NumberColumn& column,
                    DecimalMark mark, TableUnits& units);

/// What the text is a unit of, if it is one.
std::optional<Quantity> quantityOfUnit(std::string_view unit);

/// A cell as an id: a program may write node 7 as 7.00.
std::string idOf(std::string_view cell);

/// Ids in the form in which they are compared.
class IdSet {
public:
    void add(std::string_view cell);
    bool contains(std::string_view cell) const;
    int size() const { return countOf(keys_); }

private:
    std::unordered_set<std::string> keys_;
};

/// The two nodes in a cell such as "1-2", "[1, 2]" or "AB".
std::optional<std::array<std::string, 2>> splitEnds(std::string_view cell);

/// Whether a cell such as "1", "yes" or "free" says held. Absent if it says neither.
std::optional<bool> flagIn(std::string_view cell);

/// "A" for 0, "AA" for 26.
std::string columnLetter(int index);

} // namespace trussfront::tables
