#pragma once

#include <string>
#include <string_view>
#include <unordered_map>

namespace trussfront {

/// Finds the objects of one kind by the ids that a file gives them.
class IdIndex {
public:
    explicit IdIndex(std::string_view noun) : noun_(noun) {}

    /// Throws InputError if the id is taken.
    void add(const std::string& id, int index);

    /// The object with this id or, if it is the only one, with this id in another letter case; or kNone.
    int find(const std::string& id) const;

    /// As find(), but throws InputError where there is none.
    int at(const std::string& id) const;

private:
    struct Entry {
        std::string id;
        int index = 0;
        bool hasNamesakes = false;
    };

    std::string_view noun_;
    std::unordered_map<std::string, Entry> firsts_;  ///< By the id in any letter case.
    std::unordered_map<std::string, int> namesakes_; ///< Those that differ from an earlier id only in case.
};

} // namespace trussfront
