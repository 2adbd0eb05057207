#include "core/model/templates/detail/brief_loads.h"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "core/model/setup/combination_presets.h"
#include "core/model/setup/detail/half_loads.h"

namespace trussfront {
namespace {

/// How a pressure acts on a roof.
enum class Acts { DownOnSlope, DownOnPlan, OutOfSurface };

class RoofLoader {
public:
    explicit RoofLoader(DrawnTemplate& drawn)
        : project_(drawn.project), parts_(drawn.parts), builder_(drawn.project), brief_(*project_.brief) {}

    void load(LoadCase& loadCase, double pressure, Acts acts) {
        const double value = acts == Acts::OutOfSurface ? pressure : -pressure;
        const bool projected = acts == Acts::DownOnPlan;
        const LoadDirection up = project_.dimensions == 2 ? LoadDirection::Y : LoadDirection::Z;
        const LoadDirection direction = acts == Acts::OutOfSurface ? LoadDirection::Normal : up;
        if (parts_.loadedChords.empty()) {
            loadCase.areaLoads.push_back({parts_.panels, value, direction, projected});
        } else if (project_.dimensions == 2) {
            loadCase.lineLoads.push_back({.members = loadedMembers(),
                                          .value = value,
                                          .direction = direction,
                                          .projected = projected,
                                          .overSpacing = true});
        } else {
            // The chords are level, and share the width of roof that the truss carries.
            const double width = brief_.spacing / countOf(parts_.loadedChords);
            loadCase.lineLoads.push_back({loadedMembers(), value, up, projected, width});
        }
    }

    /// The whole roof, and then each half that may be loaded alone.
    void addVariableCases(const std::string& id, LoadKind kind, double pressure) {
        LoadCase whole{.id = id, .kind = kind};
        load(whole, pressure, Acts::DownOnPlan);
        project_.loadCases.push_back(whole);
        if (parts_.halves != LoadedHalves::None) {
            project_.loadCases.push_back(halfOf(project_, whole, Half::First));
        }
        if (parts_.halves == LoadedHalves::Both) {
            project_.loadCases.push_back(halfOf(project_, whole, Half::Second));
        }
    }

private:
    std::vector<int> loadedMembers() {
        std::vector<int> members;
        for (const std::vector<int>& chord : parts_.loadedChords) {
            for (int i = 1; i < countOf(chord); ++i) {
                members.push_back(builder_.member(chord[i - 1], chord[i], kNone));
            }
        }
        return members;
    }

    Project& project_;
    const TemplateParts& parts_;
    ModelBuilder builder_;
    const Brief& brief_;
};

void addRoofLoads(const TrussTemplate& kind, DrawnTemplate& drawn) {
    Project& project = drawn.project;
    const Brief& brief = *project.brief;
    RoofLoader loader(drawn);
    if (kind.asks.spacing && project.dimensions == 2) {
        project.spacing = brief.spacing;
    }
    if (brief.dead != 0) {
        loader.load(project.loadCases.front(), brief.dead, Acts::DownOnSlope);
    }
    if (brief.snow != 0) {
        loader.addVariableCases("Snow", LoadKind::Snow, brief.snow);
    }
    if (brief.live != 0) {
        // What is level may be a floor, whose load acts together with the snow and the wind.
        const bool slopes = (brief.pitch > 0 && brief.loadedChord == LoadedChord::Top) || kind.key == "dome";
        loader.addVariableCases("Live", slopes ? LoadKind::RoofLive : LoadKind::Live, brief.live);
    }
    if (brief.wind != 0) {
        LoadCase& wind = project.loadCases.emplace_back(LoadCase{.id = "Wind", .kind = LoadKind::Wind});
        loader.load(wind, brief.wind, Acts::OutOfSurface);
    }
}

/// The wind along one axis, as a pressure on each panel's legs. Its width is that of the outline at the
/// middle of the base's range: if it followed the shape, a narrower tower of the same steel would catch less
/// wind.
void addWindOnLegs(DrawnTemplate& drawn, LoadDirection direction, double factor) {
    Project& project = drawn.project;
    const Brief& brief = *project.brief;
    const std::vector<std::vector<int>>& legs = drawn.parts.loadedChords;
    const double base = (brief.depth.min + brief.depth.max) / 2;
    const double share =
        std::abs(factor) * brief.solidity * towerForceCoefficient(brief.solidity) / countOf(legs);
    const int panels = countOf(legs.front()) - 1;
    ModelBuilder builder(project);
    for (int i = 0; i < panels; ++i) {
        LineLoad load{.value = factor < 0 ? -brief.wind : brief.wind,
                      .direction = direction,
                      .projected = true,
                      .width = share * std::lerp(base, brief.width, (i + 0.5) / panels)};
        load.members.reserve(legs.size());
        for (const std::vector<int>& leg : legs) {
            load.members.push_back(builder.member(leg[i], leg[i + 1], kNone));
        }
        project.loadCases.back().lineLoads.push_back(std::move(load));
    }
}

/// From every side. Two would size the members of a symmetric tower, but not its foundations.
void addTowerWinds(DrawnTemplate& drawn) {
    struct Wind {
        const char* id;
        double x;
        double y;
    };
    static constexpr Wind kWinds[]{{"Wind +x", 1, 0},     {"Wind +x +y", 1, 1}, {"Wind +y", 0, 1},
                                   {"Wind -x +y", -1, 1}, {"Wind -x", -1, 0},   {"Wind -x -y", -1, -1},
                                   {"Wind -y", 0, -1},    {"Wind +x -y", 1, -1}};
    // Across the corners the wind sees more steel, for which ASCE 7 gives this factor.
    const double oblique = std::min(1 + 0.75 * drawn.project.brief->solidity, 1.2) / std::numbers::sqrt2;
    for (const auto& [id, x, y] : kWinds) {
        drawn.project.loadCases.push_back({.id = id, .kind = LoadKind::Wind});
        const double factor = x != 0 && y != 0 ? oblique : 1;
        if (x != 0) {
            addWindOnLegs(drawn, LoadDirection::X, x * factor);
        }
        if (y != 0) {
            addWindOnLegs(drawn, LoadDirection::Y, y * factor);
        }
    }
}

void addTowerLoads(DrawnTemplate& drawn) {
    Project& project = drawn.project;
    const Brief& brief = *project.brief;
    project.notes =
        "The wind follows the stated solidity and not the sizes chosen, so check the solidity of the design "
        "that you take. Crossing braces are not joined.";
    if (brief.topLoad != 0) {
        for (const std::vector<int>& leg : drawn.parts.loadedChords) {
            project.loadCases.front().loads.push_back(
                {leg.back(), {.z = -brief.topLoad / countOf(drawn.parts.loadedChords)}});
        }
    }
    if (brief.wind != 0) {
        addTowerWinds(drawn);
    }
}

} // namespace

void addBriefLoads(const TrussTemplate& kind, DrawnTemplate& drawn) {
    if (kind.asks.tower) {
        addTowerLoads(drawn);
    } else {
        addRoofLoads(kind, drawn);
    }
    applyPresetCombinations(drawn.project, combinationCodeFor(drawn.project));
}

double towerForceCoefficient(double solidity) {
    // ASCE 7, for flat-sided members. Round ones catch less, so it is safe for them too.
    return 4 * solidity * solidity - 5.9 * solidity + 4;
}

} // namespace trussfront
