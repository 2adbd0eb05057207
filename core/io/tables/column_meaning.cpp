#include "core/io/tables/column_meaning.h"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <algorithm>

#include "core/io/number_text.h"
#include "core/model/diagnostic.h"
#include "core/text.h"

namespace trussfront {
namespace {

constexpr MeaningName kMeaningNames[]{
    {"unknown", "Not understood"},
    {"ignore", "Not needed"},
    {"node", "Node"},
    {"x", "x"},
    {"y", "y"},
    {"z", "z"},
    {"support", "Support"},
    {"rolling-support", "Support (“roller x” rolls along x)"},
    {"fix-x", "Held in x"},
    {"fix-y", "Held in y"},
    {"fix-z", "Held in z"},
    {"free-x", "Free in x"},
    {"free-y", "Free in y"},
    {"free-z", "Free in z"},
    {"move-x", "Given move in x"},
    {"move-y", "Given move in y"},
    {"move-z", "Given move in z"},
    {"spring-x", "Spring in x"},
    {"spring-y", "Spring in y"},
    {"spring-z", "Spring in z"},
    {"fx", "Load in x"},
    {"fy", "Load in y"},
    {"fz", "Load in z"},
    {"down", "Load downward"},
    {"direction", "Direction"},
    {"angle", "Angle of load"},
    {"value", "Size of load"},
    {"case", "Load case"},
    {"mass", "Mass at node"},
    {"member", "Member"},
    {"from", "From node"},
    {"to", "To node"},
    {"ends", "Both nodes"},
    {"from-x", "From x"},
    {"from-y", "From y"},
    {"from-z", "From z"},
    {"to-x", "To x"},
    {"to-y", "To y"},
    {"to-z", "To z"},
    {"group", "Group"},
    {"section", "Section"},
    {"material", "Material"},
    {"area", "Area"},
    {"diameter", "Diameter"},
    {"wall", "Wall thickness"},
    {"bore", "Inner diameter"},
    {"stiffness", "Stiffness EA"},
    {"modulus", "Modulus E"},
    {"density", "Density"},
    {"tension", "Allowable tension"},
    {"compression", "Allowable compression"},
    {"allowable", "Allowable stress"},
    {"yield", "Yield stress"},
    {"property", "Property of a section"},
};
static_assert(countOf(kMeaningNames) == static_cast<int>(ColumnMeaning::SectionProperty) + 1);

} // namespace

std::span<const MeaningName> meaningNames() {
    return kMeaningNames;
}

const MeaningName& nameOf(ColumnMeaning meaning) {
    return kMeaningNames[static_cast<int>(meaning)];
}

ColumnChoice parseColumnChoice(std::string_view text) {
    const std::size_t equals = text.rfind('=');
    if (equals == std::string_view::npos || equals == 0) {
        throw InputError(
            fmt::format(R"("{}" must name a column and its meaning, as in Load=fy or 3:C=fy)", text));
    }
    std::vector<std::string_view> words;
    std::ranges::transform(kMeaningNames, std::back_inserter(words), &MeaningName::word);
    const std::optional<int> meaning = findWord(words, text.substr(equals + 1));
    if (!meaning) {
        throw InputError(fmt::format(R"("{}" is no meaning of a column. Use one of {})",
                                     text.substr(equals + 1), fmt::join(words, ", ")));
    }
    ColumnChoice choice{.meaning = static_cast<ColumnMeaning>(*meaning)};
    std::string_view column = text.substr(0, equals);
    if (const std::size_t colon = column.find(':'); colon != std::string_view::npos) {
        if (const std::optional<int> table = parseInteger(column.substr(0, colon))) {
            choice.table = *table;
            column.remove_prefix(colon + 1);
        }
    }
    choice.column = trimmed(column);
    return choice;
}

} // namespace trussfront
