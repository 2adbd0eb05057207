#include "core/model/templates/brief_stock.h"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <algorithm>

#include "core/model/diagnostic.h"
#include "core/model/sections/builtin_catalogs.h"
#include "core/model/setup/material_presets.h"
#include "core/text.h"

namespace trussfront {
namespace {

constexpr OfferedSections kOfferedSections[]{
    {"SHS", "en-shs"},
    {"CHS", "en-chs"},
    {"RHS", "en-rhs"},
    {"Cold-formed SHS", "en-shs-cold"},
    {"Cold-formed CHS", "en-chs-cold"},
    {"Angles", "en-angle"},
    {"Double angles", "en-angle-double"},
    {"HEA", "en-hea"},
    {"Square HSS", "aisc-hss-square"},
    {"Round HSS", "aisc-hss-round"},
    {"Rectangular HSS", "aisc-hss-rect"},
    {"Pipe", "aisc-pipe"},
    {"Angles", "aisc-angle"},
    {"Double angles", "aisc-angle-double"},
    {"W shapes", "aisc-w"},
};

bool isSameStockName(std::string_view a, std::string_view b) {
    const auto squeezed = [](std::string_view text) {
        std::string letters = lowerCase(text);
        std::erase_if(letters, [](char c) { return c == ' ' || c == '-'; });
        return letters;
    };
    return squeezed(a) == squeezed(b);
}

} // namespace

std::span<const OfferedSections> offeredSections() {
    return kOfferedSections;
}

std::vector<std::string_view> offeredGrades() {
    std::vector<std::string_view> grades;
    for (const MaterialPreset& preset : materialPresets()) {
        if (preset.family.ends_with("steel")) {
            grades.push_back(preset.name);
        }
    }
    return grades;
}

std::string catalogNamed(std::string_view text, const Units& units) {
    for (const BuiltinCatalog& catalog : builtinCatalogs()) {
        if (catalog.profile != Profile::Rod && isSameStockName(text, catalog.name)) {
            return std::string(catalog.name);
        }
    }
    std::string_view found;
    std::vector<std::string_view> choices;
    for (const auto& [name, catalog] : kOfferedSections) {
        const bool suitsUnits = findBuiltinCatalog(catalog)->usCustomary == isUsCustomary(units);
        if (isSameStockName(text, name) && (found.empty() || suitsUnits)) {
            found = catalog;
        }
        if (std::ranges::count(choices, name) == 0) {
            choices.push_back(name);
        }
    }
    if (found.empty()) {
        throw InputError(fmt::format(
            R"(The sections cannot be "{}". Choose from {}, or name a built-in catalog other than rods)",
            text, fmt::join(choices, ", ")));
    }
    return std::string(found);
}

std::string gradeNamed(std::string_view text) {
    const std::vector<std::string_view> grades = offeredGrades();
    for (const std::string_view grade : grades) {
        if (isSameStockName(text, grade)) {
            return std::string(grade);
        }
    }
    throw InputError(
        fmt::format(R"(The grade cannot be "{}". Choose from {})", text, fmt::join(grades, ", ")));
}

std::string_view sectionsName(std::string_view catalog) {
    const auto* offered = std::ranges::find(kOfferedSections, catalog, &OfferedSections::catalog);
    if (offered != std::end(kOfferedSections)) {
        return offered->name;
    }
    const BuiltinCatalog* builtin = findBuiltinCatalog(catalog);
    return builtin == nullptr ? catalog : builtin->title;
}

std::string_view usualGrade(std::string_view catalog) {
    const BuiltinCatalog* builtin = findBuiltinCatalog(catalog);
    if (builtin == nullptr || !builtin->usCustomary) {
        return "S355";
    }
    switch (builtin->profile) {
    case Profile::RoundTube:
    case Profile::RectangularTube:
        return catalog == "aisc-pipe" ? "A53 B" : "A500 C";
    case Profile::I:
    case Profile::Tee:
        return "A992";
    default:
        return "A36";
    }
}

} // namespace trussfront
