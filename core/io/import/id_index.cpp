#include "core/io/import/id_index.h"

#include <fmt/format.h>

#include "core/model/diagnostic.h"
#include "core/text.h"

namespace trussfront {

void IdIndex::add(const std::string& id, int index) {
    if (id.empty()) {
        throw InputError(fmt::format("the {} has no name", noun_));
    }
    if (!exact_.emplace(composed(id), index).second) {
        throw InputError(fmt::format("{} \"{}\" is defined twice", noun_, id));
    }
    if (const auto [entry, isNew] = anyCase_.emplace(folded(id), index); !isNew) {
        entry->second = kNone;
    }
}

int IdIndex::find(const std::string& id) const {
    if (const auto found = exact_.find(composed(id)); found != exact_.end()) {
        return found->second;
    }
    const auto found = anyCase_.find(folded(id));
    return found == anyCase_.end() ? kNone : found->second;
}

int IdIndex::at(const std::string& id) const {
    const int index = find(id);
    if (index == kNone) {
        throw InputError(fmt::format("there is no {} \"{}\"", noun_, id));
    }
    return index;
}

} // namespace trussfront
