#include "core/io/tables/detail/group_maker.h"

#include <fmt/format.h>
#include <cmath>

#include "core/model/sections/builtin_catalogs.h"
#include "core/model/setup/material_presets.h"
#include "core/model/setup/sizing.h"
#include "core/model/setup/starting_objects.h"
#include "core/text.h"

namespace trussfront::tables {
namespace {

/// Tables of sections round their areas to three digits.
constexpr double kSameArea = 0.01;

/// The same for "CHS 60,3×3,2" as for "chs60.3x3.2".
std::string sectionKey(std::string_view name) {
    std::string key = folded(name);
    for (std::size_t at = key.find("×"); at != std::string::npos; at = key.find("×", at)) {
        key.replace(at, std::string_view("×").size(), "x");
    }
    std::ranges::replace(key, ',', '.');
    std::erase(key, ' ');
    return key;
}

bool givesProperties(const GivenSize& size) {
    return size.modulus || size.density || size.tension || size.compression || size.yield;
}

} // namespace

GroupMaker::GroupMaker(TableModel& model)
    : model_(model), project_(model.project), groupIds_(project_.groups), materialIds_(project_.materials) {}

void GroupMaker::defineMaterial(const GivenSize& size) {
    if (!size.modulus) {
        throw InputError("the material has no modulus E");
    }
    if (size.material.empty() || model_.materials.find(size.material) != kNone) {
        model_.materials.add(size.material, kNone); // Throws for a name that is missing or taken.
    }
    materialWith(size);
    ++definedMaterials_;
}

void GroupMaker::defineGroup(const GivenSize& size) {
    Group group = groupOf(size);
    group.id = size.group.empty() ? size.section : size.group;
    groupIds_.named(group.id);
    addGroup(std::move(group), size);
}

void GroupMaker::finish() {
    if (defaults_.modulus && project_.groups.empty()) {
        materialWith(defaults_);
    }
}

int GroupMaker::groupOfMember(const GivenSize& size) {
    Group group = groupOf(size);
    const std::string& name = size.group.empty() ? size.section : size.group;
    if (const int named = model_.groups.find(name); named != kNone) {
        const Group& known = project_.groups[named];
        if ((group.area == 0 || group.area == known.area) &&
            (group.material == kNone || group.material == known.material)) {
            return named;
        }
        group.material = group.material == kNone ? known.material : group.material;
        group.area = group.area == 0 ? known.area : group.area;
    }
    const auto [entry, isNew] = madeGroups_.try_emplace({folded(name), group.area, group.material}, kNone);
    if (isNew) {
        group.id = name.empty() ? groupIds_.next("G") : freeId(groupIds_, name);
        if (!name.empty() && group.id != name) {
            model_.notes.assume(fmt::format(
                "members of \"{}\" differ in size or material, so they became several groups", name));
        }
        entry->second = addGroup(std::move(group), size);
    }
    return entry->second;
}

Group GroupMaker::groupOf(const GivenSize& size) {
    Group group{.material = materialOf(size), .area = size.area.value_or(0)};
    if (size.stiffness && !size.area) {
        group.material = group.material == kNone ? usualMaterial() : group.material;
        group.area = *size.stiffness / project_.materials[group.material].modulus;
        model_.notes.assume("the area of a member is its stiffness EA over the modulus of its material");
    }
    const bool isDefined = model_.groups.find(size.section) != kNone;
    const bool groupMayBeSection = size.section.empty() && model_.groups.find(size.group) == kNone;
    const KnownSection* known =
        isDefined ? nullptr : sectionNamed(groupMayBeSection ? size.group : size.section);
    if (known != nullptr && (group.area == 0 || std::abs(group.area / known->area - 1) < kSameArea)) {
        const auto* builtin = std::get_if<std::string_view>(&known->catalog);
        group.area = known->area;
        group.section = known->name;
        group.catalog =
            builtin != nullptr ? ensureBuiltinCatalog(project_, *builtin) : std::get<int>(known->catalog);
    } else if (isDefined && !size.group.empty()) {
        const Group& section = project_.groups[model_.groups.at(size.section)];
        group.area = group.area == 0 ? section.area : group.area;
        group.material = group.material == kNone ? section.material : group.material;
    } else if (group.area == 0 && !size.section.empty() && !isDefined && !defaults_.area) {
        if (!parseInteger(size.section) || !project_.catalogs.empty()) {
            throw InputError(
                fmt::format("there is no section \"{}\". Give its area in a column or in a table of "
                            "sections, or name a built-in one such as CHS 60.3x3.2",
                            size.section));
        }
        model_.notes.leaveOut("the sizes of the numbered sections, which none of the tables gives");
    }
    return group;
}

const GroupMaker::KnownSection* GroupMaker::sectionNamed(const std::string& name) {
    if (name.empty()) {
        return nullptr;
    }
    const auto index = [&](const std::variant<int, std::string_view>& catalog,
                           const std::vector<Section>& sections) {
        for (const Section& section : sections) {
            sections_.try_emplace(sectionKey(section.name),
                                  KnownSection{catalog, section.name, section.area});
        }
    };
    if (sections_.empty()) {
        for (int c = 0; c < countOf(project_.catalogs); ++c) {
            index(c, project_.catalogs[c].sections);
        }
        for (const BuiltinCatalog& builtin : builtinCatalogs()) {
            index(builtin.name, builtinSections(builtin.name, project_.units));
        }
    }
    const auto found = sections_.find(sectionKey(name));
    return found == sections_.end() ? nullptr : &found->second;
}

int GroupMaker::materialOf(const GivenSize& size) {
    if (givesProperties(size)) {
        return materialWith(size);
    }
    return size.material.empty() ? kNone : materialNamed(size.material);
}

int GroupMaker::materialNamed(const std::string& name) {
    if (const int known = model_.materials.find(name); known != kNone) {
        return known;
    }
    const std::optional<std::string_view> preset = presetNamed(name, project_.units);
    if (!preset && defaults_.modulus) {
        return materialWith({.material = name, .modulus = defaults_.modulus});
    }
    if (!preset && (!parseInteger(name) || definedMaterials_ > 0)) {
        throw InputError(
            fmt::format("there is no material \"{}\". Add columns for E and Density, or name a preset "
                        "such as S355 or A36",
                        name));
    }
    if (!preset) {
        model_.notes.leaveOut("the properties of the numbered materials, which none of the tables gives");
        return usualMaterial();
    }
    Material material = presetMaterial(*preset, project_.units);
    model_.notes.assume(
        fmt::format("material \"{}\" has the properties of the preset {}", name, material.id));
    material.id = name;
    material.modulus = defaults_.modulus.value_or(material.modulus);
    material.density = defaults_.density.value_or(material.density);
    return addMaterial(std::move(material));
}

int GroupMaker::materialWith(const GivenSize& size) {
    GivenSize given = size;
    given.completeFrom(defaults_);

    if (!size.modulus && (!size.material.empty() || !given.modulus)) { // The row amends a material.
        const int amended = size.material.empty() ? usualMaterial() : materialNamed(size.material);
        const Material& material = project_.materials[amended];
        given.modulus = material.modulus;
        given.completeFrom({.density = material.density,
                            .tension = material.tension,
                            .compression = material.compression,
                            .yield = material.yield});
    }
    if (!given.density) {
        model_.notes.assume("a material has no density, so its members have no mass");
    }
    const std::array values{*given.modulus, given.density.value_or(0), given.tension.value_or(0),
                            given.compression.value_or(0), given.yield.value_or(0)};
    const auto [entry, isNew] = madeMaterials_.try_emplace({size.material, values}, kNone);
    if (isNew) {
        entry->second = addMaterial(
            {.id = size.material.empty() ? fmt::format("M{}", madeMaterials_.size()) : size.material,
             .modulus = *given.modulus,
             .density = given.density.value_or(0),
             .tension = given.tension,
             .compression = given.compression,
             .yield = given.yield});
    }
    return entry->second;
}

int GroupMaker::usualMaterial() {
    if (defaults_.modulus) {
        return materialWith({.modulus = defaults_.modulus});
    }
    if (definedMaterials_ > 1) {
        throw InputError(
            "there are several materials, and this row names none. Add a column headed Material");
    }
    if (project_.materials.empty()) {
        Project blank{.units = project_.units};
        Material steel = blank.materials[ensureMaterial(blank)];
        steel.density = defaults_.density.value_or(steel.density);
        addMaterial(std::move(steel));
    }
    const int usual = definedMaterials_ == 1 ? firstOwnMaterial_ : 0;
    model_.notes.assume(fmt::format("members with no material are of {}", project_.materials[usual].id));
    return usual;
}

int GroupMaker::addMaterial(Material material) {
    material.id = freeId(materialIds_, material.id);
    model_.materials.add(material.id, countOf(project_.materials));
    project_.materials.push_back(std::move(material));
    return countOf(project_.materials) - 1;
}

int GroupMaker::addGroup(Group group, const GivenSize& size) {
    if (group.material == kNone && size.lacksModulus && !defaults_.modulus) {
        throw InputError("the modulus is empty, though other rows have one. Fill it in");
    }
    group.material = group.material == kNone ? usualMaterial() : group.material;
    if (group.area == 0 && (defaults_.area || defaults_.stiffness)) {
        group.area = defaults_.area.value_or(defaults_.stiffness.value_or(0) /
                                             project_.materials[group.material].modulus);
    } else if (group.area == 0 && size.lacksArea) {
        throw InputError("the area is empty, though other rows have one. Fill it in");
    } else if (group.area == 0) {
        if (!usualSize_) {
            Project blank{.units = project_.units};
            usualSize_ = blank.groups[trussfront::addGroup(blank)];
        }
        group.area = usualSize_->area;
        group.range = usualSize_->range;
        model_.notes.assume(fmt::format("members with no area start with {}",
                                        formatQuantity(group.area, Quantity::Area, project_.units)));
    }
    model_.groups.add(group.id, countOf(project_.groups));
    project_.groups.push_back(std::move(group));
    return countOf(project_.groups) - 1;
}

/// IdSource::named() tries "name 2", "name 3"… from the start each time, which is too slow for thousands.
std::string GroupMaker::freeId(IdSource& ids, const std::string& name) {
    const int count = ++namesakes_[{&ids, name}];
    return ids.named(count == 1 ? name : fmt::format("{} {}", name, count));
}

} // namespace trussfront::tables
