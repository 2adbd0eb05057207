#include "core/model/setup/sizing.h"

#include <fmt/format.h>
#include <algorithm>
#include <set>

#include "core/model/design.h"
#include "core/model/sections/builtin_catalogs.h"
#include "core/model/sections/usual_ends.h"
#include "core/model/setup/ids.h"
#include "core/model/setup/quantity_text.h"
#include "core/text.h"

namespace trussfront {
namespace {

constexpr int kMostSteps = 10'000;

void takeSection(Group& group, const Section& section) {
    group.area = section.area;
    group.section = section.name;
}

/// The smallest that has the group's area, else the largest.
void takeNearestSection(Group& group, const std::vector<Section>& sections) {
    group.section.clear();
    if (sections.empty() || (group.removable && group.area == 0)) {
        return;
    }
    // The margin lets an area that was typed as it is shown find its own section.
    const double wanted = group.area * (1 - 1e-5);
    takeSection(group, *std::ranges::min_element(sections, {}, [&](const Section& section) {
                    return std::pair(section.area < wanted, std::abs(section.area - group.area));
                }));
}

std::vector<std::string_view> piecesOf(std::string_view text, std::span<const std::string_view> separators) {
    std::vector<std::string_view> pieces;
    std::size_t start = 0;
    for (std::size_t at = 0; at <= text.size(); ++at) {
        const auto parts = [&](std::string_view separator) { return text.substr(at).starts_with(separator); };
        if (at == text.size() || std::ranges::any_of(separators, parts)) {
            if (const auto piece = trimmed(text.substr(start, at - start)); !piece.empty()) {
                pieces.push_back(piece);
            }
            start = at + 1;
        }
    }
    return pieces;
}

std::vector<std::string_view> listEntries(std::string_view text) {
    static constexpr std::string_view kSeparators[]{"\n", "\r", "\t", ";", ", ", ",\n", ",\r"};
    static constexpr std::string_view kSpace[]{" "};
    static constexpr std::string_view kComma[]{","};
    std::vector<std::string_view> entries;
    for (const std::string_view piece : piecesOf(text, kSeparators)) {
        const bool bare = piece.find_first_not_of("0123456789.,eE ") == std::string_view::npos;
        std::ranges::copy(bare ? piecesOf(piece, kSpace) : std::vector{piece}, std::back_inserter(entries));
    }
    // A bare comma is a decimal one, unless nothing else parts the list and it cannot be.
    if (entries.size() == 1 &&
        (std::ranges::count(text, ',') > 1 || text.find('.') != std::string_view::npos)) {
        return piecesOf(text, kComma);
    }
    return entries;
}

/// Ends that the user has not changed follow the group's sections and role.
template <typename Change>
void keepingUsualEnds(const Project& project, Group& group, Change change) {
    const auto usual = [&] { return usualEnds(project, group).value_or(Ends{}); };
    const bool follows = group.ends == usual();
    change();
    if (follows) {
        group.ends = usual();
    }
}

} // namespace

SizingKind sizingOf(const Group& group) {
    if (group.locked) {
        return SizingKind::Fixed;
    }
    if (group.catalog != kNone) {
        return SizingKind::Catalog;
    }
    return group.range ? SizingKind::Range : SizingKind::Fixed;
}

void setSizing(Project& project, int group, SizingKind sizing) {
    Group& sized = project.groups[group];
    if (sizing == SizingKind::Fixed) {
        sized.locked = sized.range || sized.catalog != kNone;
    } else if (sizing == SizingKind::Range) {
        const double area =
            sized.area > 0 ? sized.area : parseQuantity("10 cm2", Quantity::Area, project.units);
        sized.range = sized.range.value_or(Range{roundToDigits(area / 10), roundToDigits(area * 10)});
        keepingUsualEnds(project, sized, [&] { sized.catalog = kNone; });
        sized.section.clear();
        sized.locked = false;
    } else if (project.catalogs.empty()) {
        throw InputError("there is no catalog to choose from. Add one with Model ▸ Sections");
    } else {
        useCatalog(project, group, std::max(sized.catalog, 0));
    }
}

void useCatalog(Project& project, int group, int catalog) {
    Group& sized = project.groups[group];
    sized.range.reset();
    sized.locked = false;
    if (sized.catalog != catalog) {
        keepingUsualEnds(project, sized, [&] { sized.catalog = catalog; });
        takeNearestSection(sized, project.catalogs[catalog].sections);
    }
}

void chooseSection(Project& project, int group, int catalog, int section) {
    Group& sized = project.groups[group];
    sized.locked = sizingOf(sized) == SizingKind::Fixed;
    sized.range.reset();
    keepingUsualEnds(project, sized, [&] { sized.catalog = catalog; });
    takeSection(sized, project.catalogs[catalog].sections[section]);
}

void setRole(Project& project, int group, std::optional<GroupRole> role) {
    Group& changed = project.groups[group];
    keepingUsualEnds(project, changed, [&] { changed.role = role; });
}

void setArea(Project& project, int group, double area) {
    Group& sized = project.groups[group];
    sized.area = area;
    sized.section.clear();
    if (sized.catalog != kNone && area > 0) {
        const std::vector<Section>& sections = project.catalogs[sized.catalog].sections;
        if (!sections.empty() && !sections.front().name.empty()) {
            takeNearestSection(sized, sections);
        }
    }
}

void replaceSections(Project& project, int catalog, std::vector<Section> sections) {
    for (Group& group : project.groups) {
        if (group.catalog != catalog) {
            continue;
        }
        const auto same = std::ranges::find(sections, group.section, &Section::name);
        if (!group.section.empty() && same != sections.end()) {
            takeSection(group, *same);
        } else {
            takeNearestSection(group, sections);
        }
    }
    project.catalogs[catalog].sections = std::move(sections);
    project.catalogs[catalog].builtin.clear();
}

int addCatalog(Project& project, std::string_view name, std::vector<Section> sections) {
    project.catalogs.push_back(
        {.id = IdSource(project.catalogs).named(name), .sections = std::move(sections)});
    return countOf(project.catalogs) - 1;
}

int ensureBuiltinCatalog(Project& project, std::string_view builtin) {
    const auto found = std::ranges::find(project.catalogs, builtin, &Catalog::builtin);
    if (found != project.catalogs.end()) {
        return static_cast<int>(found - project.catalogs.begin());
    }
    const int catalog = addCatalog(project, builtin, builtinSections(builtin, project.units));
    project.catalogs[catalog].builtin = builtin;
    return catalog;
}

std::vector<Section> areasInSteps(double start, double step, double end) {
    if (!(start > 0 && step > 0)) {
        throw InputError("the start and the step must be above 0");
    }
    if (end < start) {
        throw InputError("the end must not be below the start");
    }
    const double steps = std::floor((end - start) / step + 1e-9);
    if (steps >= kMostSteps) {
        throw InputError(
            fmt::format("that makes over {} sizes. Take a longer step, or give the group a range",
                        formatNumber(kMostSteps)));
    }
    std::vector<Section> sections;
    for (int i = 0; i <= static_cast<int>(steps); ++i) {
        sections.push_back({.area = roundToDigits(start + i * step, 14)});
    }
    return sections;
}

std::vector<Section> parseAreaList(std::string_view text, const Units& units) {
    std::set<double> areas;
    for (const std::string_view entry : listEntries(text)) {
        const double area = parseQuantity(entry, Quantity::Area, units);
        if (area <= 0) {
            throw InputError(fmt::format(R"(the area "{}" must be above 0)", entry));
        }
        areas.insert(area);
    }
    std::vector<Section> sections;
    sections.reserve(areas.size());
    for (const double area : areas) {
        sections.push_back({.area = area});
    }
    return sections;
}

} // namespace trussfront
