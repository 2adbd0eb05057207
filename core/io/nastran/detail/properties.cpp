#include "core/io/nastran/detail/properties.h"

#include <algorithm>
#include <numbers>

#include "core/io/import/detail/beams.h"

namespace trussfront {
namespace {

using ShapeSizes = std::array<double, 7>; ///< DIM1 is at 1.

struct LibraryShape {
    std::string_view name;
    int sizes = 0;
    double (*area)(const ShapeSizes& d) = nullptr;
};

const LibraryShape* libraryShapeNamed(std::string_view name) {
    using D = const ShapeSizes&;
    using std::numbers::pi;
    static constexpr LibraryShape kShapes[]{
        {"ROD", 1, [](D d) { return pi * d[1] * d[1]; }},
        {"TUBE", 2, [](D d) { return pi * (d[1] * d[1] - d[2] * d[2]); }},
        {"TUBE2", 2, [](D d) { return pi * d[2] * (2 * d[1] - d[2]); }},
        {"BAR", 2, [](D d) { return d[1] * d[2]; }},
        {"BOX", 4, [](D d) { return d[1] * d[2] - (d[1] - 2 * d[4]) * (d[2] - 2 * d[3]); }},
        {"BOX1", 6, [](D d) { return d[1] * d[2] - (d[1] - d[5] - d[6]) * (d[2] - d[3] - d[4]); }},
        {"L", 4, [](D d) { return d[1] * d[3] + (d[2] - d[3]) * d[4]; }},
        {"T", 4, [](D d) { return d[1] * d[3] + (d[2] - d[3]) * d[4]; }},
        {"T1", 4, [](D d) { return d[1] * d[3] + d[2] * d[4]; }},
        {"T2", 4, [](D d) { return d[1] * d[3] + (d[2] - d[3]) * d[4]; }},
        {"I", 6, [](D d) { return d[2] * d[5] + d[3] * d[6] + (d[1] - d[5] - d[6]) * d[4]; }},
        {"I1", 4, [](D d) { return d[2] * d[4] + d[1] * (d[4] - d[3]); }},
        {"H", 4, [](D d) { return d[2] * d[3] + d[1] * d[4]; }},
        {"CROSS", 4, [](D d) { return d[2] * d[3] + d[1] * d[4]; }},
        {"CHAN", 4, [](D d) { return 2 * d[1] * d[4] + (d[2] - 2 * d[4]) * d[3]; }},
        {"CHAN1", 4, [](D d) { return d[2] * d[4] + d[1] * (d[4] - d[3]); }},
        {"CHAN2", 4, [](D d) { return d[2] * d[4] + 2 * d[1] * (d[3] - d[2]); }},
        {"Z", 4, [](D d) { return d[2] * d[4] + d[1] * (d[4] - d[3]); }},
        {"HAT", 4, [](D d) { return d[2] * (d[3] + 2 * d[4] + 2 * (d[1] - d[2])); }},
        {"HEXA", 3, [](D d) { return d[3] * (d[2] - d[1]); }}};
    const auto* found = std::ranges::find(kShapes, name, &LibraryShape::name);
    return found == std::end(kShapes) ? nullptr : found;
}

/// The sizes start on the second line, and the mass follows. In PBEAML each further station then has a flag
/// for output, a position, and the same again.
std::optional<NastranSection> librarySection(const Card& card) {
    constexpr int kFirstSize = 8;
    const LibraryShape* shape = libraryShapeNamed(card.text(3));
    if (shape == nullptr || (card.has(2) && card.text(2) != "MSCBML0")) { // A library of the user's own
        return std::nullopt;
    }
    ShapeSizes sizes{};
    for (int i = 0; i < shape->sizes; ++i) {
        sizes[i + 1] = card.real(kFirstSize + i);
    }
    NastranSection section{shape->area(sizes), card.real(kFirstSize + shape->sizes, 0)};
    section.inertia = mostInertiaOf(section.area, sizes);
    const int station = shape->sizes + 3;
    for (int first = kFirstSize + station; first < countOf(card.fields); first += station) {
        for (int i = 0; i < shape->sizes; ++i) {
            section.tapers = section.tapers || card.real(first + i, sizes[i + 1]) != sizes[i + 1];
        }
    }
    return section;
}

NastranSection tubeSection(const Card& card) {
    const double diameter = card.real(2);
    const double wall = card.real(3, 0) > 0 ? card.real(3) : diameter / 2;
    return {.area = std::numbers::pi * wall * (diameter - wall),
            .massPerLength = card.real(4, 0),
            .tapers = card.real(5, 0) != 0 && card.real(5) != diameter};
}

/// Each further station of a PBEAM starts a line, with a flag for output, a position and an area.
bool beamTapers(const Card& card) {
    for (int first = 8; first < countOf(card.fields); first += 8) {
        const bool isStation = card.text(first).starts_with("YES") || card.text(first) == "NO";
        if (isStation && card.real(first + 2, card.real(2)) != card.real(2)) {
            return true;
        }
    }
    return false;
}

} // namespace

std::optional<NastranSection> sectionOfProperty(const Card& card) {
    if (card.name == "PROD") {
        return NastranSection{card.real(2), card.real(5, 0)};
    }
    if (card.name == "PTUBE") {
        return tubeSection(card);
    }
    if (card.name == "PBARL" || card.name == "PBEAML") {
        return librarySection(card);
    }
    const bool isBar = card.name == "PBAR";
    return NastranSection{card.real(2), card.real(isBar ? 6 : 7, 0),
                          std::max(card.real(3, 0), card.real(4, 0)), !isBar && beamTapers(card)};
}

} // namespace trussfront
