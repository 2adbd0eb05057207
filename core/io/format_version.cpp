#include <algorithm>

#include "core/io/project_json.h"
#include "core/model/detail/gauges.h"
#include "core/model/sections/builtin_catalogs.h"

namespace trussfront {
namespace {

bool sectionNeedsVersion2(const Section& s) {
    return s.profile > Profile::Rod || s.flange != 0 || s.fillet != 0 || s.gap != 0 || s.depthRadius ||
           s.widthRadius || s.depthCurve || s.torsion || s.warping || s.shearCentre || s.partRadius;
}

bool catalogNeedsVersion2(const Catalog& catalog) {
    if (const BuiltinCatalog* builtin = findBuiltinCatalog(catalog.builtin)) {
        return builtin->formatVersion > 1;
    }
    return std::ranges::any_of(catalog.sections, sectionNeedsVersion2);
}

bool setsRuptureFactors(const Buckling& rule) {
    return rule.phiRupture != Buckling().phiRupture || rule.gammaM2 != Buckling().gammaM2;
}

bool materialNeedsVersion2(const Material& m) {
    return m.kind || m.ultimate || !m.thickWalls.empty() || m.carbon || !m.carbonSource.empty();
}

bool nodeNeedsVersion2(const Node& node) {
    return node.separateJoint || node.springs != Vec3{};
}

bool groupNeedsVersion2(const Group& g) {
    return g.role || g.lengthFactorOut || g.turned || g.ends || g.tensionOnly;
}

bool loadCaseNeedsVersion2(const LoadCase& c) {
    return c.kind || !c.lineLoads.empty() || !c.areaLoads.empty() || !c.misfits.empty() || c.massFactor != 0;
}

bool gaugeNeedsVersion2(const Gauge& gauge) {
    return gauge.resultant || namesCases(gauge);
}

bool objectiveNeedsVersion2(const Objective& objective) {
    return objective.type == ObjectiveType::Carbon ||
           (objective.type == ObjectiveType::Displacement && gaugeNeedsVersion2(objective.gauge));
}

bool limitsNeedVersion2(const Limits& limits) {
    return limits.stability || limits.length || limits.joints ||
           (limits.buckling && setsRuptureFactors(*limits.buckling)) ||
           std::ranges::any_of(limits.displacement, gaugeNeedsVersion2, &DisplacementLimit::gauge) ||
           std::ranges::any_of(limits.frequency, [](const FrequencyLimit& l) { return l.max.has_value(); });
}

} // namespace

int formatVersionOf(const Project& project) {
    const bool needsVersion2 =
        limitsNeedVersion2(project.limits) || (project.listsLateralRestraints && project.dimensions == 2) ||
        project.spacing || project.brief || project.costs != FabricationCosts() || project.optimizer.reach ||
        !project.leftOut.empty() || std::ranges::any_of(project.catalogs, catalogNeedsVersion2) ||
        std::ranges::any_of(project.materials, materialNeedsVersion2) ||
        std::ranges::any_of(project.nodes, nodeNeedsVersion2) ||
        std::ranges::any_of(project.groups, groupNeedsVersion2) ||
        std::ranges::any_of(project.loadCases, loadCaseNeedsVersion2) ||
        std::ranges::any_of(project.shape, [](const ShapeVariable& v) { return v.step.has_value(); }) ||
        std::ranges::any_of(project.objectives, objectiveNeedsVersion2);
    return needsVersion2 ? 2 : 1;
}

} // namespace trussfront
