#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <unordered_set>
#include <vector>

#include "core/model/diagnostic.h"
#include "core/model/project.h"

namespace trussfront {

/// Hands out ids that none of some objects has. Keep one for a batch: each id then costs constant time.
class IdSource {
public:
    template <typename... Objects>
    explicit IdSource(const std::vector<Objects>&... objects) {
        (reserve(objects), ...);
    }

    /// `prefix` and a number that follows the count of objects: "11" after ten nodes, "G3" after two groups.
    std::string next(std::string_view prefix = {});

    /// `name` itself where it is free, else "name 2", "name 3"…
    std::string named(std::string_view name);

private:
    template <typename Object>
    void reserve(const std::vector<Object>& objects) {
        for (const Object& object : objects) {
            taken_.insert(object.id);
        }
    }

    std::unordered_set<std::string> taken_;
    std::size_t lastNumber_ = 0;
};

/// The index of the object with this id, or kNone.
template <typename Object>
int indexOfId(const std::vector<Object>& objects, std::string_view id) {
    for (int i = 0; i < countOf(objects); ++i) {
        if (objects[i].id == id) {
            return i;
        }
    }
    return kNone;
}

/// "node", "load case".
std::string_view nounOf(ObjectKind kind);

/// "1 node", "3 load cases".
std::string counted(int count, std::string_view noun);

/// "a", "a and b", "a, b and c".
std::string listed(const std::vector<std::string>& parts);

/// Names the first `most` of `count` things: "a, b, c", or "a, b and 12 more".
std::string listedUpTo(int most, int count, const std::function<std::string(int)>& nameOf);

} // namespace trussfront
