#include "core/model/templates/from_brief.h"

#include <algorithm>
#include <cmath>

#include "core/model/setup/detail/half_loads.h"
#include "core/model/setup/shape_setup.h"
#include "core/model/setup/symmetry.h"
#include "core/model/shape_steps.h"
#include "core/model/templates/detail/brief_loads.h"
#include "core/model/templates/detail/brief_size.h"
#include "core/model/templates/detail/plane_checks.h"
#include "core/model/validation.h"

namespace trussfront {
namespace {

void putShapeOnSteps(Project& project) {
    for (ShapeVariable& variable : project.shape) {
        variable.value = ShapeSteps(variable).nearest(variable.value);
    }
    settleDrivenNodes(project);
}

/// Draws the truss at its likely depth, unless another lets more of its joints be checked. A joint that is
/// drawn with a flat brace goes unchecked at every depth.
DrawnTemplate drawAtFirstDepth(const TrussTemplate& kind, const Brief& brief, const Units& units) {
    const int bays = baysOf(brief, units);
    const auto drawAt = [&](double depth) {
        DrawnTemplate drawn = drawTemplate(kind, sizeOfBrief(kind, brief, bays, depth), units, brief);
        putShapeOnSteps(drawn.project);
        return drawn;
    };
    const auto flaws = [](const DrawnTemplate& drawn) {
        return drawn.project.dimensions == 2 ? countOf(shallowJoints(drawn.project)) : 0;
    };
    const Range open = openDepths(kind, brief);
    DrawnTemplate best = drawAt(likelyDepth(kind, brief));
    for (const double share : {0.5, 0.75, 1.0, 0.25, 0.0}) {
        if (flaws(best) == 0) {
            break;
        }
        if (DrawnTemplate other = drawAt(std::lerp(open.min, open.max, share)); flaws(other) < flaws(best)) {
            best = std::move(other);
        }
    }
    return best;
}

void restrainChords(DrawnTemplate& drawn) {
    Project& project = drawn.project;
    const std::vector<int>& unloaded = drawn.parts.unloadedChord;
    std::vector<double> places(unloaded.size());
    std::ranges::transform(unloaded, places.begin(),
                           [&](int n) { return project.nodes[n].at.x / project.brief->span; });
    std::vector<int> held = drawn.parts.loadedChords.front();
    for (const int place : restrainedPlaces(places, project.brief->restrainedLengths)) {
        held.push_back(unloaded[place]);
    }
    project.listsLateralRestraints = true;
    for (const int n : held) {
        project.nodes[n].lateralRestraint = !isSupport(project.nodes[n]);
    }
}

/// A wind across the corners moves the top along both axes.
void gaugeSway(Project& project) {
    const Gauge sway{.axes = {true, true, false}, .resultant = true};
    project.objectives.back().gauge = sway;
    for (DisplacementLimit& limit : project.limits.displacement) {
        limit.gauge = sway;
    }
}

} // namespace

Project makeFromBrief(const Brief& brief, const Units& units) {
    const TrussTemplate& kind = templateWithKey(brief.type);
    DrawnTemplate drawn = drawAtFirstDepth(kind, completeBrief(brief, units), units);
    addBriefLoads(kind, drawn);
    if (drawn.project.dimensions == 2) {
        restrainChords(drawn);
        checkJointsOfTemplate(drawn.project);
    }
    addOtherHalves(drawn.project); // An odd number of bays may leave the halves unlike.
    if (kind.asks.tower) {
        gaugeSway(drawn.project);
    }
    throwOnError(validate(drawn.project));
    return std::move(drawn.project);
}

} // namespace trussfront
