#include "core/io/abaqus/labels.h"

#include <fmt/format.h>
#include <algorithm>

#include "core/io/number_text.h"
#include "core/text.h"

namespace trussfront {

void Labels::add(const std::string& scope, int number, int index, const std::string& set) {
    CountLimit(kMostImportedObjects, "nodes or elements").count(numbers_.size() + 1);
    if (!numbers_.emplace(scope + std::to_string(number), index).second) {
        throw InputError(fmt::format("{} {} is defined twice", noun_, number));
    }
    addToSet(scope, set, {&index, 1});
}

void Labels::addToSet(const std::string& scope, const std::string& set, std::span<const int> indices) {
    if (!set.empty()) {
        std::ranges::copy(indices, std::back_inserter(sets_[scope + set]));
    }
}

int Labels::find(const std::string& scope, std::int64_t number) const {
    const auto found = numbers_.find(scope + std::to_string(number));
    return found == numbers_.end() ? kNone : found->second;
}

std::vector<int> Labels::resolve(const std::string& scope, std::string_view name) {
    const std::optional<int> number = parseInteger(name);
    const std::string key = scope + (number ? std::to_string(*number) : upperCase(name));
    if (const auto found = numbers_.find(key); found != numbers_.end()) {
        return {found->second};
    }
    if (!sets_.contains(scope + upperCase(name))) {
        throw InputError(fmt::format("there is no {}{} \"{}\"", noun_, number ? "" : " set", name));
    }
    return resolveSet(scope, name);
}

bool Labels::hidesSet(const std::string& scope, std::string_view name) const {
    const std::string key = scope + upperCase(name);
    const auto number = numbers_.find(key);
    const auto set = sets_.find(key);
    return number != numbers_.end() && set != sets_.end() && set->second != std::vector{number->second};
}

std::vector<int> Labels::resolveSet(const std::string& scope, std::string_view name) {
    const auto set = sets_.find(scope + upperCase(name));
    if (set == sets_.end()) {
        return resolve(scope, name);
    }
    entries_.count(set->second.size());
    std::vector<int> members = set->second; // What is listed twice is in the set once.
    std::ranges::sort(members);
    members.erase(std::unique(members.begin(), members.end()), members.end());
    return members;
}

int Labels::one(const std::string& scope, std::string_view name) {
    const std::vector<int> found = resolve(scope, name);
    if (found.size() != 1) {
        throw InputError(fmt::format("\"{}\" must stand for one {}", name, noun_));
    }
    return found.front();
}

void Labels::readSet(const std::string& scope, const Keyword& keyword) {
    if (keyword.name == "NSET" && keyword.has("ELSET")) {
        failAt(keyword, "a set made from elements cannot be read. List its nodes");
    }
    const std::string source = keyword.has("INSTANCE") ? keyword.word("INSTANCE") + "." : scope;
    std::vector<int>& set = sets_[scope + keyword.word(keyword.name)];
    keyword.forEachLine([&](const DataLine& line) {
        if (keyword.has("GENERATE")) {
            const int last = line.integer(1);
            const int step = std::max(1, line.integer(2, 1));
            entries_.count(std::max<std::int64_t>(0, std::int64_t{last} - line.integer(0)) / step);
            for (std::int64_t number = line.integer(0); number <= last; number += step) {
                if (const int index = find(source, number); index != kNone) {
                    set.push_back(index);
                }
            }
            return;
        }
        for (int i = 0; i < line.size(); ++i) {
            const std::vector<int> more =
                line.text(i).empty() ? std::vector<int>() : resolve(source, line.text(i));
            set.insert(set.end(), more.begin(), more.end());
        }
    });
}

} // namespace trussfront
