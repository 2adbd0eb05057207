#include "core/io/import/detail/frame_groups.h"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <algorithm>
#include <numbers>

#include "core/io/number_text.h"
#include "core/model/sections/builtin_catalogs.h"
#include "core/text.h"

namespace trussfront {
namespace {

/// A section's name without its spelling: HE200A and "HEA 200" are both HEA and 200.
struct Designation {
    std::string letters;
    std::vector<double> sizes;

    /// To two decimals, since one table has 3/16 where another has 0.188.
    std::string key() const { return fmt::format("{} {:.2f}", letters, fmt::join(sizes, " ")); }
};

/// "3", "0.25", "1/4" or "3-1/2".
double sizeWritten(std::string_view text) {
    const auto valueOf = [](std::string_view part) { return parsePlainNumber(part).value_or(0); };
    const std::size_t slash = text.find('/');
    if (slash == std::string_view::npos) {
        return valueOf(text);
    }
    const std::size_t dash = text.rfind('-', slash);
    const std::size_t start = dash == std::string_view::npos ? 0 : dash + 1;
    const double whole = start == 0 ? 0 : valueOf(text.substr(0, dash));
    return whole +
           valueOf(text.substr(start, slash - start)) / std::max(valueOf(text.substr(slash + 1)), 1.0);
}

Designation designationOf(std::string_view name) {
    constexpr std::string_view kSizeStart = "0123456789.";
    const std::string upper = upperCase(name);
    Designation found;
    for (std::size_t at = 0; at < upper.size();) {
        if (kSizeStart.find(upper[at]) == std::string_view::npos) {
            const bool joinsSizes =
                upper[at] == 'X' && !found.sizes.empty() && upper.find_first_of(kSizeStart, at) == at + 1;
            if (!joinsSizes && upper[at] != ' ' && upper[at] != '_' && upper[at] != '-') {
                found.letters += upper[at];
            }
            ++at;
            continue;
        }
        const std::size_t end = std::min(upper.find_first_not_of("0123456789./-", at), upper.size());
        found.sizes.push_back(sizeWritten(std::string_view(upper).substr(at, end - at)));
        at = end;
    }
    return found;
}

/// STAAD's own spellings, and those of other countries' angles, as the built-in catalogs have them.
Designation usualDesignationOf(std::string_view name) {
    static constexpr std::pair<std::string_view, std::string_view> kLetters[]{
        {"ISA", "L"},        {"UA", "L"},        {"HSST", "HSS"},     {"HSSP", "HSS"},
        {"PIPS", "PIPESTD"}, {"PIPX", "PIPEXS"}, {"PIPD", "PIPEXXS"}, {"UNP", "UPN"}};
    Designation found = designationOf(name);
    std::vector<double>& sizes = found.sizes;
    if (sizes.size() == 1 && found.letters.size() == 4 && found.letters.starts_with("PIP")) {
        sizes[0] /= 10; // PIPS35 is 3½ in.
    }
    for (const auto& [theirs, ours] : kLetters) {
        if (found.letters == theirs) {
            found.letters = ours;
        }
    }
    constexpr std::size_t kLegsEnd = 5;
    if (found.letters == "L" && sizes.size() == 1 && name.size() > kLegsEnd) {
        // L40356 has legs of 4.0 and 3.5 in, and is 6/16 in thick.
        sizes = {sizeWritten(name.substr(1, 2)) / 10, sizeWritten(name.substr(3, 2)) / 10,
                 sizeWritten(name.substr(kLegsEnd)) / 16};
    } else if (sizes.size() == 2 && (found.letters == "L" || found.letters == "SHS")) {
        sizes = {sizes[0], sizes[0], sizes[1]};
    }
    return found;
}

/// In m², of an angle or a tube whose name gives its sizes; else 0. An angle's fillet is not counted, and a
/// tube has the wide corners of a cold-formed one, so that neither area is too great.
double areaOfDesignation(const Designation& named) {
    constexpr double kLargestLegInInches = 12;
    const std::vector<double>& sizes = named.sizes;
    if (sizes.size() < 2 || sizes.back() <= 0 || 2 * sizes.back() >= sizes.front()) {
        return 0;
    }
    const double wall = sizes.back();
    if (named.letters == "CHS" && sizes.size() == 2) {
        return 1e-6 * std::numbers::pi * wall * (sizes[0] - wall);
    }
    if (sizes.size() != 3 || 2 * wall >= sizes[1]) {
        return 0;
    }
    if (named.letters == "L") {
        const double unit =
            sizes[0] > kLargestLegInInches ? 1e-3 : siFactor(Quantity::Length, {LengthUnit::Inch});
        return unit * unit * wall * (sizes[0] + sizes[1] - wall);
    }
    const double corners = 3 * (4 - std::numbers::pi) * wall * wall;
    const bool isBox = named.letters == "SHS" || named.letters == "RHS";
    return isBox ? 1e-6 * (2 * wall * (sizes[0] + sizes[1] - 2 * wall) - corners) : 0;
}

std::optional<double> ifAboveZero(double value) {
    return value > 0 ? std::optional(value) : std::nullopt;
}

} // namespace

std::string DistinctIds::take(const std::string& name) {
    std::string id = name;
    int& number = lastNumbers_.try_emplace(name, 1).first->second;
    while (!taken_.insert(id).second) {
        id = fmt::format("{} {}", name, ++number);
    }
    return id;
}

int FrameGroups::groupOf(const FrameMember& member) {
    const FrameSection& section = member.section;
    const int material = materialOf(member);
    const auto [entry, isNew] = groups_.try_emplace(
        {member.group, section.name, section.area, section.parts, material, member.tensionOnly},
        countOf(project_.groups));
    if (isNew) {
        const std::string sectionName = section.parts > 1 && !section.name.empty()
                                            ? fmt::format("{}× {}", section.parts, section.name)
                                            : section.name;
        const std::string& name = member.group.empty() ? sectionName : member.group;
        Group group{.id = groupIds_.take(name.empty() ? fmt::format("G{}", entry->second + 1) : name),
                    .material = material,
                    .area = section.area,
                    .tensionOnly = member.tensionOnly};
        if (section.area == 0) {
            sizeByName(group, member);
        }
        project_.groups.push_back(std::move(group));
    }
    return entry->second;
}

int FrameGroups::materialOf(const FrameMember& member) {
    constexpr double kSteelModulus = 2e11; // Pa
    constexpr double kSteelDensity = 7850; // kg/m³
    const auto [entry, isNew] = materials_.try_emplace(member.material, countOf(project_.materials));
    if (!isNew) {
        return entry->second;
    }
    FrameMaterial given = member.material;
    if (given.modulus == 0) {
        notes_.leaveOut("the material of members for which the file gives no modulus: steel stands in for it",
                        "such as member " + member.id);
        given.modulus = kSteelModulus / siFactor(Quantity::Stress, units_);
        if (given.density == 0) {
            given.density = kSteelDensity / siFactor(Quantity::Density, units_) / massFactor(basis_, units_);
        }
    }
    project_.materials.push_back(
        {.id = materialIds_.take(given.name.empty() ? fmt::format("M{}", entry->second + 1) : given.name),
         .modulus = given.modulus,
         .density = given.density,
         .yield = ifAboveZero(given.yield),
         .expansion = given.expansion != 0 ? std::optional(given.expansion) : std::nullopt,
         .ultimate = ifAboveZero(given.ultimate)});
    return entry->second;
}

int FrameGroups::catalogNamed(std::string_view builtin) {
    const auto found = std::ranges::find(project_.catalogs, builtin, &Catalog::builtin);
    const auto index = static_cast<int>(found - project_.catalogs.begin());
    if (found == project_.catalogs.end()) {
        project_.catalogs.push_back({.id = std::string(builtin),
                                     .sections = builtinSections(builtin, units_),
                                     .builtin = std::string(builtin)});
    }
    return index;
}

const FrameGroups::BuiltinSection* FrameGroups::findSection(std::string_view name) {
    if (builtinSections_.empty()) {
        for (const std::string_view catalog : builtinCatalogNames()) {
            int index = 0;
            for (const Section& section : builtinSections(catalog, units_)) {
                builtinSections_.try_emplace(designationOf(section.name).key(),
                                             BuiltinSection{catalog, index++, section.area});
            }
        }
    }
    const auto found = builtinSections_.find(usualDesignationOf(name).key());
    return found == builtinSections_.end() ? nullptr : &found->second;
}

void FrameGroups::sizeByName(Group& group, const FrameMember& member) {
    constexpr double kStandInArea = 1e-3; // m², which is a light member of a roof truss.
    const FrameSection& section = member.section;
    const BuiltinSection* builtin = section.name.empty() ? nullptr : findSection(section.name);
    const double named = areaOfDesignation(usualDesignationOf(section.name));
    if (builtin == nullptr && named > 0) {
        group.area = section.parts * named / siFactor(Quantity::Area, units_);
        notes_.assume(fmt::format(
            "no built-in catalog has the section {}, so its area was reckoned from its name", section.name));
        return;
    }
    if (builtin == nullptr) {
        group.area = kStandInArea / siFactor(Quantity::Area, units_);
        const std::string what =
            section.name.empty() ? "the size of members for which the file gives no area"
                                 : fmt::format("the section {}, which no built-in catalog has", section.name);
        notes_.leaveOut(fmt::format("{}: an area of {} stands in for it", what,
                                    formatQuantity(group.area, Quantity::Area, units_)),
                        "group " + group.id);
        return;
    }
    group.area = section.parts * builtin->area;
    if (section.parts > 1) {
        notes_.assume(fmt::format("a pair of {} was read as its area alone", section.name));
        return;
    }
    group.catalog = catalogNamed(builtin->catalog);
    group.section = project_.catalogs[group.catalog].sections[builtin->index].name;
    notes_.assume(fmt::format("the section {} was read as {} of the built-in catalog {}", section.name,
                              group.section, builtin->catalog));
}

} // namespace trussfront
