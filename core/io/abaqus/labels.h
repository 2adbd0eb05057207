#pragma once

#include <string>
#include <unordered_map>
#include <vector>

#include "core/io/abaqus/keywords.h"

namespace trussfront {

/// The numbers and named sets of nodes, or of elements. Each belongs to a scope: an instance's name and a
/// dot, or nothing at the top of the file.
class Labels {
public:
    Labels(std::string_view noun, CountLimit& entries) : noun_(noun), entries_(entries) {}

    /// Also adds it to `set`, if that is a name. Throws InputError if the number is taken.
    void add(const std::string& scope, int number, int index, const std::string& set);

    /// Does nothing where `set` is empty.
    void addToSet(const std::string& scope, const std::string& set, std::span<const int> indices);

    /// kNone where there is none.
    int find(const std::string& scope, std::int64_t number) const;

    /// What a number or a set's name in a data line stands for; the solvers try the number first. Throws
    /// InputError where it is neither.
    std::vector<int> resolve(const std::string& scope, std::string_view name);

    /// The same for a parameter such as ELSET=2, which names a set even where it looks like a number.
    std::vector<int> resolveSet(const std::string& scope, std::string_view name);

    /// Whether resolve() takes this for a number although a set with other contents has it as its name.
    bool hidesSet(const std::string& scope, std::string_view name) const;

    /// As resolve(), where exactly one is meant.
    int one(const std::string& scope, std::string_view name);

    /// Reads *NSET or *ELSET, whose parameter of the same name names the set.
    void readSet(const std::string& scope, const Keyword& keyword);

private:
    std::string_view noun_;
    CountLimit& entries_;
    std::unordered_map<std::string, int> numbers_;
    std::unordered_map<std::string, std::vector<int>> sets_;
};

} // namespace trussfront
