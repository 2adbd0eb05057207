#include "core/io/import/id_index.h"

#include <fmt/format.h>

#include "core/model/diagnostic.h"
#include "core/text.h"

namespace trussfront {

void IdIndex::add(const std::string& id, int index) {
    if (id.empty()) {
        throw InputError(fmt::format("the {} has no name", noun_));
    }
    const std::string exact = composed(id);
    const auto [first, isNew] = firsts_.try_emplace(folded(id), Entry{exact, index});
    if (isNew) {
        return;
    }
    if (first->second.id == exact || !namesakes_.emplace(exact, index).second) {
        throw InputError(fmt::format("{} \"{}\" is defined twice", noun_, id));
    }
    first->second.hasNamesakes = true;
}

int IdIndex::find(const std::string& id) const {
    const auto first = firsts_.find(folded(id));
    if (first == firsts_.end()) {
        return kNone;
    }
    if (!first->second.hasNamesakes || first->second.id == composed(id)) {
        return first->second.index;
    }
    const auto namesake = namesakes_.find(composed(id));
    return namesake == namesakes_.end() ? kNone : namesake->second;
}

int IdIndex::at(const std::string& id) const {
    const int index = find(id);
    if (index == kNone) {
        throw InputError(fmt::format("there is no {} \"{}\"", noun_, id));
    }
    return index;
}

} // namespace trussfront
