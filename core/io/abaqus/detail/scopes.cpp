#include "core/io/abaqus/detail/scopes.h"

#include <fmt/format.h>
#include <algorithm>
#include <set>

namespace trussfront {
namespace {

/// An instance is moved by its first data line, then turned about the axis in its second.
Placement placementOfInstance(const Keyword& instance) {
    Placement placement;
    instance.forEachLine([&](const DataLine& line) {
        if (line.size() <= 3) {
            placement.origin = line.vector(0);
            return;
        }
        Placement turn = rotationAbout(line.vector(3) - line.vector(0), line.real(6));
        turn.origin = line.vector(0) - turn.direction(line.vector(0));
        placement = turn.place(placement);
    });
    return placement;
}

} // namespace

std::vector<AbaqusScope> scopesOf(const Keywords& keywords, CountLimit& entries) {
    std::map<std::string, Keywords> parts;
    std::set<std::string> instanced;
    std::vector<AbaqusScope> scopes;
    AbaqusScope top;
    Keywords* open = &top.keywords;
    for (Keyword* keyword : keywords) {
        if (keyword->name == "PART") {
            open = &parts[keyword->word("NAME")];
        } else if (keyword->name == "INSTANCE") {
            keyword->isRead = true;
            const auto part = parts.find(keyword->word("PART"));
            if (part == parts.end()) {
                failAt(*keyword, fmt::format("there is no part \"{}\"", keyword->value("PART")));
            }
            std::ranges::for_each(part->second, [&](const Keyword* k) { entries.count(1 + k->data.size()); });
            scopes.push_back({keyword->word("NAME") + ".", keyword->value("NAME") + ".",
                              placementOfInstance(*keyword), part->second});
            instanced.insert(part->first);
            open = &scopes.back().keywords;
        } else if (keyword->name == "ENDPART" || keyword->name == "ENDINSTANCE") {
            open = &top.keywords;
        } else {
            open->push_back(keyword);
        }
    }
    // A part that has no instance is not in the model, for the solver either.
    for (const auto& [name, ofPart] : parts) {
        if (!scopes.empty() && !instanced.contains(name)) {
            std::ranges::for_each(ofPart, [](Keyword* keyword) { keyword->isRead = true; });
        }
    }
    if (scopes.size() == 1 && std::ranges::count(top.keywords, "NODE", &Keyword::name) == 0) {
        scopes.front().idPrefix.clear();
    }
    scopes.push_back(std::move(top));
    return scopes;
}

} // namespace trussfront
