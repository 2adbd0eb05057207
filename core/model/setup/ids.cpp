#include "core/model/setup/ids.h"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <algorithm>

namespace trussfront {

std::string IdSource::next(std::string_view prefix) {
    lastNumber_ = std::max(lastNumber_, taken_.size());
    for (;;) {
        std::string id = fmt::format("{}{}", prefix, ++lastNumber_);
        if (taken_.insert(id).second) {
            return id;
        }
    }
}

std::string IdSource::named(std::string_view name) {
    std::string id(name);
    for (int number = 2; !taken_.insert(id).second; ++number) {
        id = fmt::format("{} {}", name, number);
    }
    return id;
}

std::string_view nounOf(ObjectKind kind) {
    // In the order of the enum.
    static constexpr std::string_view kNouns[]{"project",        "material", "node",      "member",
                                               "group",          "catalog",  "load case", "combination",
                                               "shape variable", "limit",    "objective", "optimizer"};
    return kNouns[static_cast<int>(kind)];
}

std::string counted(int count, std::string_view noun) {
    return fmt::format("{} {}{}", formatNumber(count), noun, count == 1 ? "" : "s");
}

std::string listed(const std::vector<std::string>& parts) {
    std::string text;
    for (int i = 0; i < countOf(parts); ++i) {
        if (i > 0) {
            text += i + 1 == countOf(parts) ? " and " : ", ";
        }
        text += parts[i];
    }
    return text;
}

std::string listedUpTo(int most, int count, const std::function<std::string(int)>& nameOf) {
    std::vector<std::string> names(std::min(most, count));
    for (int i = 0; i < countOf(names); ++i) {
        names[i] = nameOf(i);
    }
    const std::string rest = count > most ? fmt::format(" and {} more", formatNumber(count - most)) : "";
    return fmt::format("{}{}", fmt::join(names, ", "), rest);
}

} // namespace trussfront
