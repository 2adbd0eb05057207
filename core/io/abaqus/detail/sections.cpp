#include "core/io/abaqus/detail/sections.h"

#include <fmt/format.h>
#include <algorithm>
#include <numbers>

#include "core/io/import/detail/beams.h"
#include "core/io/import/error_place.h"
#include "core/text.h"

namespace trussfront {
namespace {

/// Absent for a shape that is not read.
std::optional<double> areaOfAbaqusShape(std::string_view shape, const DataLine& line) {
    using std::numbers::pi;
    const auto size = [&](int number) { return line.real(number - 1); };
    if (shape == "GENERAL") {
        return size(1);
    }
    if (shape == "RECT") {
        return size(1) * size(2);
    }
    if (shape == "CIRC") { // Abaqus gives a radius, and CalculiX the two axes of an ellipse.
        return line.size() == 1 ? pi * size(1) * size(1) : pi * size(1) * size(2) / 4;
    }
    if (shape == "PIPE" || shape == "THICKPIPE") { // The outer radius and the wall
        return pi * size(2) * (2 * size(1) - size(2));
    }
    if (shape == "BOX") { // Two sides, then four walls in turn
        return size(1) * size(2) - (size(1) - size(3) - size(5)) * (size(2) - size(4) - size(6));
    }
    if (shape == "I") { // An offset, the depth, the flanges' widths and thicknesses, and the web
        return size(3) * size(5) + size(4) * size(6) + (size(2) - size(5) - size(6)) * size(7);
    }
    if (shape == "L") { // The legs, then their thicknesses
        return size(1) * size(3) + (size(2) - size(3)) * size(4);
    }
    if (shape == "HEX") { // The radius to a corner, and the wall
        return 6 * size(2) * (size(1) - size(2) / std::numbers::sqrt3);
    }
    if (shape == "TRAPEZOID") { // The base, the height and the top
        return (size(1) + size(3)) / 2 * size(2);
    }
    return std::nullopt;
}

double inertiaOfAbaqusShape(std::string_view shape, const DataLine& line, double area) {
    if (shape == "GENERAL") {
        return std::max(line.real(1, 0), line.real(3, 0));
    }
    std::vector<double> dimensions(line.size());
    for (int i = 0; i < line.size(); ++i) {
        dimensions[i] = line.real(i, 0);
    }
    return mostInertiaOf(area, dimensions);
}

} // namespace

AbaqusSections::AbaqusSections(AbaqusModel& model, const Keywords& keywords)
    : model_(model), project_(model.deck.project) {
    forEachKeyword(keywords, {"MATERIAL", "ELASTIC", "DENSITY", "EXPANSION", "NOCOMPRESSION", "USERMATERIAL"},
                   [&](const Keyword& keyword) { readMaterialKeyword(keyword); });
}

void AbaqusSections::readMaterialKeyword(const Keyword& keyword) {
    if (keyword.name == "MATERIAL") {
        readingAt(keyword.line, [&] { materialIndices_.add(keyword.word("NAME"), countOf(materials_)); });
        materials_.push_back({{.id = materialIds_.named(keyword.value("NAME"))}});
        return;
    }
    if (materials_.empty()) {
        failAt(keyword, "it needs a *MATERIAL above it");
    }
    Material& material = materials_.back().material;
    if (keyword.name == "NOCOMPRESSION") {
        materials_.back().tensionOnly = true;
        return;
    }
    // CalculiX chooses this law by the material's name. Its first constant is the modulus.
    if (keyword.name == "USERMATERIAL" && !upperCase(material.id).starts_with("TENSION_ONLY")) {
        model_.notes.leaveOut("the keyword *USER MATERIAL", placeOf(keyword.line));
        return;
    }
    if (keyword.has("TYPE") && !keyword.word("TYPE").starts_with("ISO")) {
        model_.notes.leaveOut("a property of a material that differs by direction", placeOf(keyword.line));
        return; // A truss that uses such a material is refused for its lack of a modulus.
    }
    const std::vector<SourceLine> lines = keyword.filledLines();
    if (lines.empty()) {
        failAt(keyword, "it needs a data line below it");
    }
    if (lines.size() > 1) {
        model_.notes.leaveOut("how a material depends on temperature, beyond its first values",
                              placeOf(keyword.line));
    }
    readingAt(lines.front(), [&] {
        const DataLine line(lines.front().text);
        if (keyword.name == "DENSITY") {
            line.expectAtMost(2);
            material.density = line.real(0);
        } else if (keyword.name == "EXPANSION") {
            line.expectAtMost(2);
            material.expansion = line.real(0);
        } else {
            line.expectAtMost(3);
            material.modulus = line.real(0);
            materials_.back().tensionOnly |= keyword.name == "USERMATERIAL";
        }
    });
}

void AbaqusSections::read(const AbaqusScope& scope) {
    forEachKeyword(scope.keywords,
                   {"SOLIDSECTION", "BEAMSECTION", "BEAMGENERALSECTION", "FRAMESECTION", "MASS"},
                   [&](const Keyword& keyword) {
                       const std::vector<int> elements = readingAt(keyword.line, [&] {
                           return model_.elementLabels.resolveSet(scope.key, keyword.value("ELSET"));
                       });
                       if (keyword.name == "MASS") {
                           assignMass(keyword, elements);
                       } else {
                           assignSection(keyword, elements);
                       }
                   });
}

void AbaqusSections::assignSection(const Keyword& keyword, std::span<const int> elements) {
    const bool isSolid = keyword.name == "SOLIDSECTION";
    for (const int index : elements) {
        AbaqusElement& element = model_.elements[index];
        if (element.kind != (isSolid ? AbaqusElementKind::Truss : AbaqusElementKind::Beam)) {
            continue;
        }
        if (!sections_.contains(&keyword)) {
            sections_[&keyword] = isSolid ? trussSection(keyword) : beamSection(keyword);
        }
        element.hasSection = true;
        element.group = sections_[&keyword].group;
        element.inertia = sections_[&keyword].inertia;
    }
}

void AbaqusSections::assignMass(const Keyword& keyword, std::span<const int> elements) {
    keyword.forEachLine([&](const DataLine& line) {
        model_.deck.entries.count(elements.size());
        for (const int index : elements) {
            if (AbaqusElement& element = model_.elements[index]; element.kind == AbaqusElementKind::Mass) {
                element.mass = line.real(0);
                element.hasSection = true;
            }
        }
        if (line.size() > 1) {
            model_.notes.leaveOut("the values of a *MASS after its first", placeOf(keyword.line));
        }
    });
}

AbaqusSections::GivenSection AbaqusSections::trussSection(const Keyword& keyword) {
    std::optional<double> area;
    keyword.forEachLine([&](const DataLine& line) {
        line.expectAtMost(1);
        if (area) {
            throw InputError("a *SOLID SECTION has one area, and this is a second");
        }
        area = line.real(0);
    });
    if (!area) {
        model_.notes.assume("a section gives no area, so it has the default of 1", placeOf(keyword.line));
    }
    return {addGroup(keyword, area.value_or(1))};
}

AbaqusSections::GivenSection AbaqusSections::beamSection(const Keyword& keyword) {
    std::string shape = keyword.word("SECTION");
    std::erase(shape, ' ');
    if (shape.empty()) {
        shape = keyword.name == "FRAMESECTION" || keyword.name == "BEAMGENERALSECTION" ? "GENERAL" : "none";
    }
    const std::vector<SourceLine> lines = keyword.filledLines();
    if (lines.empty()) {
        failAt(keyword, "it needs a data line below it");
    }
    const DataLine sizes(lines.front().text);
    const std::optional<double> area =
        readingAt(lines.front(), [&] { return areaOfAbaqusShape(shape, sizes); });
    if (!area) {
        model_.notes.leaveOut(fmt::format("the beams whose section has the shape {}", shape),
                              placeOf(keyword.line));
        return {};
    }
    if (shape == "CIRC" && sizes.size() == 1 && !model_.isForAbaqus) {
        model_.notes.assume(
            "the one size of a CIRC section is its radius, as in Abaqus. CalculiX takes it for "
            "the diameter",
            placeOf(keyword.line));
    }
    const double inertia =
        readingAt(lines.front(), [&] { return inertiaOfAbaqusShape(shape, sizes, *area); });
    return {addGroup(keyword, *area), keyword.has("PINNED") ? 0 : inertia};
}

/// A general section names no material, and has the modulus, shear modulus and expansion in its last line.
AbaqusSections::DefinedMaterial& AbaqusSections::materialOf(const Keyword& keyword) {
    if (keyword.has("MATERIAL") || keyword.name == "SOLIDSECTION" || keyword.name == "BEAMSECTION") {
        return materials_[readingAt(keyword.line,
                                    [&] { return materialIndices_.at(keyword.word("MATERIAL")); })];
    }
    const std::vector<SourceLine> lines = keyword.filledLines();
    if (lines.size() < 2 || lines.size() > 3) {
        failAt(keyword, "it needs a line of sizes, one for a direction and one that starts with the modulus");
    }
    Material material{.id = materialIds_.named(keyword.value("ELSET")),
                      .density = keyword.real("DENSITY", 0)};
    readingAt(lines.back(), [&] {
        const DataLine line(lines.back().text);
        material.modulus = line.real(0);
        if (line.real(2, 0) != 0) {
            material.expansion = line.real(2);
        }
    });
    return materials_.emplace_back(DefinedMaterial{std::move(material)});
}

int AbaqusSections::addGroup(const Keyword& keyword, double area) {
    DefinedMaterial& defined = materialOf(keyword);
    if (defined.material.modulus == 0) {
        failAt(keyword, fmt::format("material \"{}\" has no isotropic *ELASTIC", defined.material.id));
    }
    if (defined.index == kNone) {
        defined.index = countOf(project_.materials);
        project_.materials.push_back(defined.material);
    }
    const bool isMarked = model_.tensionOnlySets.contains(keyword.word("ELSET"));
    if (isMarked) {
        model_.notes.assume("a group is tension-only, as the remark above it says", placeOf(keyword.line));
    }
    project_.groups.push_back({.id = groupIds_.named(keyword.value("ELSET")),
                               .material = defined.index,
                               .area = area,
                               .tensionOnly = defined.tensionOnly || isMarked});
    return countOf(project_.groups) - 1;
}

} // namespace trussfront
