#include "core/io/tables/detail/size_columns.h"

#include <numbers>

#include "core/model/setup/material_presets.h"
#include "core/text.h"

namespace trussfront::tables {

void GivenSize::completeFrom(const GivenSize& other) {
    for (const auto name : {&GivenSize::group, &GivenSize::section, &GivenSize::material}) {
        this->*name = (this->*name).empty() ? other.*name : this->*name;
    }
    for (const auto value :
         {&GivenSize::area, &GivenSize::stiffness, &GivenSize::modulus, &GivenSize::density,
          &GivenSize::tension, &GivenSize::compression, &GivenSize::yield}) {
        this->*value = this->*value ? this->*value : other.*value;
    }
    lacksArea = lacksArea || other.lacksArea;
    lacksModulus = lacksModulus || other.lacksModulus;
}

SizeColumns::SizeColumns(TableModel& model, const Block& block) : model_(model), block_(block) {
    if (block.has(Meaning::Diameter) && !givesAreas_) {
        model.notes.assume(block.hasAny(Meaning::Wall, Meaning::Bore)
                               ? "members with a diameter and a wall or a bore have the area of a round tube"
                               : "members with a diameter have the area of a solid round bar");
    }
}

Numbers SizeColumns::numbers(Meaning meaning, Quantity quantity) const {
    return {model_, block_, block_.find(meaning), quantity};
}

bool SizeColumns::isGiven(Meaning meaning) const {
    return block_.has(meaning) && !block_.find(meaning)->isEmpty();
}

GivenSize SizeColumns::read(int row) const {
    GivenSize size{.group = idAt(block_, Meaning::Group, row),
                   .section = idAt(block_, Meaning::Section, row),
                   .material = idAt(block_, Meaning::Material, row),
                   .area = area_.at(row),
                   .stiffness = stiffness_.at(row),
                   .modulus = modulus_.at(row),
                   .density = density_.at(row),
                   .tension = tension_.at(row),
                   .compression = compression_.at(row),
                   .yield = yield_.at(row)};
    size.completeFrom({.tension = allowable_.at(row), .compression = allowable_.at(row)});
    if (const std::optional<double> outer = size.area ? std::nullopt : diameter_.at(row)) {
        const double inner =
            bore_.at(row).value_or(std::max(0.0, *outer - 2 * wall_.at(row).value_or(*outer)));
        size.area = std::numbers::pi / 4 * (*outer * *outer - inner * inner);
    }
    if (size.area.value_or(1) <= 0 || size.stiffness.value_or(1) <= 0) {
        throw InputError("the area must be above 0");
    }
    if (size.modulus.value_or(1) <= 0) {
        throw InputError("the modulus must be above 0");
    }
    size.lacksArea = givesAreas_ && !size.area;
    size.lacksModulus = givesModuli_ && !size.modulus;
    return size;
}

std::optional<std::string_view> presetNamed(std::string_view name, const Units& units) {
    static constexpr std::string_view kSteels[]{"steel", "structuralsteel", "mildsteel", "stahl",
                                                "acero", "acier",           "aco",       "钢"};
    static const std::vector<MaterialPreset> presets = materialPresets();
    std::string key = matchKey(unaccented(name));
    if (findWord(kSteels, key)) {
        return isUsCustomary(units) ? "A36" : "S235";
    }
    for (const std::string_view prefix : {"steel", "astm"}) {
        key.erase(0, key.starts_with(prefix) ? prefix.size() : 0);
    }
    for (const MaterialPreset& preset : presets) {
        const std::string presetKey = matchKey(preset.name);
        // The letters after an EN grade give its toughness and how it was made, and leave its strength alone.
        const bool hasSuffix = preset.name.starts_with('S') && key.starts_with(presetKey) &&
                               key.find_first_of("jknmh", presetKey.size()) == presetKey.size();
        if (key == presetKey || hasSuffix) {
            return preset.name;
        }
    }
    return std::nullopt;
}

} // namespace trussfront::tables
