#pragma once

#include <functional>
#include <map>
#include <span>
#include <string>
#include <vector>

#include "core/io/import/deck_text.h"
#include "core/model/vec3.h"

namespace trussfront {

/// The values between the commas of a data line. One past the end is blank.
class DataLine {
public:
    explicit DataLine(std::string_view text);

    int size() const { return countOf(values_); }
    std::string_view text(int index) const { return index < size() ? values_[index] : std::string_view(); }
    /// These throw InputError for a value of another type, or a blank one with no fallback.
    int integer(int index, std::optional<int> fallback = {}) const;
    double real(int index, std::optional<double> fallback = {}) const;
    Vec3 vector(int first) const { return {real(first, 0), real(first + 1, 0), real(first + 2, 0)}; }

    /// Throws InputError for more values than this, which is how decimal commas show.
    void expectAtMost(int count) const;

private:
    std::vector<std::string_view> values_;
};

/// A line that starts with *, and the data lines below it.
struct Keyword {
    std::string name; ///< In capitals with no spaces, as are the names of parameters.
    std::map<std::string, std::string, std::less<>> parameters;
    std::vector<SourceLine> data;
    SourceLine line;
    bool isRead = false;     ///< Set by whatever takes it into the model.
    std::string_view remark; ///< The comment in the line above it.

    bool has(std::string_view parameter) const { return parameters.contains(parameter); }
    /// Empty where the parameter is absent.
    std::string value(std::string_view parameter) const;
    /// In capitals, for comparing.
    std::string word(std::string_view parameter) const;

    /// Calls `read` for each data line, naming the line in any error.
    void forEachLine(const std::function<void(const DataLine&)>& read) const;

    /// The data lines that hold a value.
    std::vector<SourceLine> filledLines() const;

    /// The parameter as a number. Throws InputError if it is none.
    double real(std::string_view parameter, double fallback) const;

    /// As the file spells it, without its parameters.
    std::string spelling() const;
};

using Keywords = std::vector<Keyword*>;

std::vector<Keyword> readKeywords(std::span<const SourceLine> lines);

/// Calls `read` for each keyword with one of these names, in order, and marks it as read.
void forEachKeyword(const Keywords& keywords, std::initializer_list<std::string_view> names,
                    const std::function<void(const Keyword&)>& read);

/// Throws InputError, naming the keyword and its line.
[[noreturn]] void failAt(const Keyword& keyword, std::string_view complaint);

/// For *INCLUDE, and for any other keyword with INPUT.
std::optional<Inclusion> abaqusInclusion(std::string_view line);

} // namespace trussfront
