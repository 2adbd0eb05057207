#include "core/io/dxf/detail/line_model.h"

#include <fmt/format.h>
#include <algorithm>
#include <utility>

#include "core/io/dxf/dxf_units.h"
#include "core/io/dxf/welding.h"
#include "core/io/units_text.h"
#include "core/model/editing/point_index.h"
#include "core/model/setup/grouping.h"
#include "core/model/setup/safe_checks.h"
#include "core/model/setup/starting_objects.h"

namespace trussfront {
namespace {

struct DrawingUnit {
    LengthUnit unit = LengthUnit::Metre;
    double scale = 1; ///< Turns the drawing's numbers into that unit.
};

std::optional<DrawingUnit> unitOfCode(int code) {
    using enum LengthUnit;
    if (const auto* found = std::ranges::find(kDxfUnitCodes, code); found != kDxfUnitCodes.end()) {
        return DrawingUnit{static_cast<LengthUnit>(found - kDxfUnitCodes.begin())};
    }
    // Miles, kilometres, mils, yards, micrometres, decimetres, decametres, hectometres and survey feet.
    static constexpr std::pair<int, DrawingUnit> kOthers[]{
        {3, {Foot, 5280}}, {7, {Metre, 1000}},       {9, {Inch, 1e-3}},
        {10, {Foot, 3}},   {13, {Millimetre, 1e-3}}, {14, {Centimetre, 10}},
        {15, {Metre, 10}}, {16, {Metre, 100}},       {21, {Foot, 1 / 0.999998}}};
    const auto* other = std::ranges::find(kOthers, code, &std::pair<int, DrawingUnit>::first);
    return other == std::end(kOthers) ? std::nullopt : std::optional(other->second);
}

Extent extentOfLines(std::span<const DrawnLine> lines) {
    std::vector<Vec3> ends;
    for (const DrawnLine& line : lines) {
        ends.insert(ends.end(), line.ends.begin(), line.ends.end());
    }
    return extentOf(ends);
}

/// Settles the project's units, and brings the lines into them.
Units chooseDrawingUnits(int code, const ImportOptions& options, std::vector<DrawnLine>& lines,
                         Import& result, ImportNotes& notes) {
    const std::optional<DrawingUnit> stated = unitOfCode(code);
    if (!stated || (options.units && options.overrideUnits)) {
        constexpr double kLargestInMetres = 500;
        result.unitsSource = options.units ? UnitsSource::Options : UnitsSource::Guess;
        return options.units.value_or(usualUnits(
            extentOfLines(lines).diagonal() > kLargestInMetres ? LengthUnit::Millimetre : LengthUnit::Metre));
    }
    Units units = options.units.value_or(usualUnits(stated->unit));
    if (std::exchange(units.length, stated->unit) != stated->unit) {
        notes.assume(fmt::format("the drawing states that it is in {}, which was used",
                                 unitSymbol(Quantity::Length, units)));
    }
    for (DrawnLine& line : lines) {
        line.ends = {stated->scale * line.ends[0], stated->scale * line.ends[1]};
    }
    return units;
}

/// A drawing in a plane square to an axis becomes 2D, with z as its y where it stands upright.
int flattenDrawing(std::vector<Vec3>& joints, double tolerance, ImportNotes& notes) {
    const Extent extent = extentOf(joints);
    for (int axis = 2; axis >= 0; --axis) {
        if (extent.high[axis] - extent.low[axis] <= tolerance) {
            for (Vec3& at : joints) {
                at = {axis == 0 ? at.y : at.x, axis == 2 ? at.y : at.z, 0};
            }
            if (axis != 2) {
                notes.assume(
                    "the drawing lies in an upright plane, and became a 2D model in which y points up");
            }
            return 2;
        }
    }
    return 3;
}

Project projectOf(const Framework& framework, std::span<const ImportedLayer> layers, const Units& units,
                  int dimensions) {
    Project project = newProject(units, dimensions);
    const Group usual = project.groups[addGroup(project)];
    project.groups.clear();
    std::vector<int> groups(layers.size(), kNone);
    for (const Vec3& at : framework.joints) {
        project.nodes.push_back({.id = std::to_string(project.nodes.size() + 1), .at = at});
    }
    for (const Bar& bar : framework.bars) {
        if (groups[bar.layer] == kNone) {
            groups[bar.layer] = countOf(project.groups);
            project.groups.emplace_back(usual).id = layers[bar.layer].name;
        }
        project.members.push_back(
            {std::to_string(project.members.size() + 1), bar.joints, groups[bar.layer]});
    }
    project.limits.length = {usualLeastLength(project)};
    fillInRoles(project);
    return project;
}

} // namespace

Import importLines(DrawingLines drawn, int unitsCode, const ImportOptions& options, ImportNotes& notes) {
    Import result{.layers = drawn.layers, .blocks = drawn.blocks};
    const Units units = chooseDrawingUnits(unitsCode, options, drawn.lines, result, notes);
    result.weldTolerance = options.weldTolerance.value_or(usualWeldTolerance(drawn.lines));
    Framework framework = weld(drawn.lines, result.weldTolerance, notes);
    const double metres = extentOf(framework.joints).diagonal() * siFactor(Quantity::Length, units);
    if (!framework.bars.empty() && (metres < 0.2 || metres > 5000)) {
        notes.assume(fmt::format("the truss measures {} m from corner to corner: check the unit of length",
                                 formatNumber(metres, 3)));
    }
    const int dimensions = flattenDrawing(framework.joints, result.weldTolerance, notes);
    const Project& project = result.file.project = projectOf(framework, drawn.layers, units, dimensions);
    if (!project.groups.empty()) {
        notes.assume(
            fmt::format("a drawing has no sizes, supports or loads. Every group starts as {} in {}, under "
                        "its own weight and with the usual checks",
                        project.groups.front().section, project.materials.front().id));
    }
    return result;
}

} // namespace trussfront
