#include "core/io/results/result_json.h"

#include <algorithm>
#include <limits>
#include <nlohmann/json.hpp>

#include "core/analysis/joints.h"
#include "core/design/design_numbers.h"
#include "core/detail/invariant.h"
#include "core/model/setup/symmetry.h"

namespace trussfront {
namespace {

using ResultJson = nlohmann::ordered_json;

/// An object of `value(index)` under each id, less those that are null.
template <typename Objects, typename Value>
ResultJson byId(const Objects& objects, Value value) {
    // Ids are unique, so the search that ordered_json makes for each new key can be spared.
    ResultJson::object_t entries;
    entries.reserve(objects.size());
    for (int i = 0; i < countOf(objects); ++i) {
        if (ResultJson entry = value(i); !entry.is_null()) {
            entries.emplace_back(objects[i].id, std::move(entry));
        }
    }
    return entries;
}

ResultJson vectorResultJson(const Project& project, Vec3 v) {
    return project.dimensions == 3 ? ResultJson{v.x, v.y, v.z} : ResultJson{v.x, v.y};
}

ResultJson numberOrNull(const std::optional<double>& value) {
    return value ? ResultJson(*value) : ResultJson();
}

ResultJson loadPathJson(const Project& project, const Analysis& analysis, const LoadPath& path) {
    ResultJson json{{"id", analysis.cases[path.loadCase].id}, {"limitLoad", numberOrNull(path.limitLoad)}};
    if (!path.forces.empty()) {
        json["displacements"] =
            byId(project.nodes, [&](int n) { return vectorResultJson(project, path.displacements[n]); });
        json["forces"] = byId(project.members, [&](int m) { return path.forces[m]; });
    }
    return json;
}

ResultJson bucklingModeJson(const Project& project, const Analysis& analysis) {
    if (!analysis.buckling) {
        return {};
    }
    const BucklingMode& mode = *analysis.buckling;
    ResultJson drivers = ResultJson::array();
    for (const int member : mode.drivers) {
        drivers.push_back(project.members[member].id);
    }
    return {{"case", analysis.cases[mode.loadCase].id},
            {"drivers", std::move(drivers)},
            {"shape", byId(project.nodes, [&](int n) { return vectorResultJson(project, mode.shape[n]); })}};
}

ResultJson caseResultJson(const Project& project, const CaseResult& result) {
    const auto vector = [&](Vec3 v) { return vectorResultJson(project, v); };
    const auto reaction = [&](int n) {
        return isSupport(project.nodes[n]) ? vector(result.reactions[n]) : ResultJson();
    };
    ResultJson slack = ResultJson::array();
    for (const int member : result.slack) {
        slack.push_back(project.members[member].id);
    }
    return {{"id", result.id},
            {"displacements", byId(project.nodes, [&](int n) { return vector(result.displacements[n]); })},
            {"reactions", byId(project.nodes, reaction)},
            {"forces", byId(project.members, [&](int m) { return result.forces[m]; })},
            {"stresses", byId(project.members, [&](int m) { return result.stresses[m]; })},
            {"slack", std::move(slack)}};
}

ResultJson designResultJson(const Project& project, const RatedDesign& rated, Verdict verdict) {
    const Design& design = rated.design;
    const auto sectionName = [&](int g) {
        const Section* section = sectionOf(project, design, g);
        return section == nullptr || section->name.empty() ? ResultJson() : ResultJson(section->name);
    };
    return {{"objectives", rated.objectives},
            {"utilization", rated.utilization},
            {"verdict", verdictWord(verdict)},
            {"areas", byId(project.groups, [&](int g) { return design.areas[g]; })},
            {"sections", byId(project.groups, sectionName)},
            {"shape", byId(project.shape, [&](int v) { return design.shape[v]; })}};
}

/// JSON has no infinity, and a null would read as 0, a pass, in many a script.
double finiteUtilization(double utilization) {
    return std::min(utilization, std::numeric_limits<double>::max());
}

std::string resultLine(const ResultJson& json) {
    return json.dump(-1, ' ', false, ResultJson::error_handler_t::replace) + '\n';
}

ResultJson jointResultJson(const Project& project, const Analysis& analysis, const JointCheck& joint) {
    const auto idOf = [](const auto& objects, int index) {
        return index == kNone ? ResultJson() : ResultJson(objects[index].id);
    };
    const auto pair = std::ranges::find(joint.pairs, joint.eccentricity, &BracePair::eccentricity);
    const BracePair layout = pair == joint.pairs.end() ? BracePair() : *pair;
    return {{"kind", jointKindName(joint.kind)},
            {"covered", joint.coverage == JointCoverage::Covered},
            {"separate", joint.coverage == JointCoverage::Separate},
            {"reason", joint.reason},
            {"valid", joint.valid},
            {"brokenRule", joint.brokenRule},
            {"utilization", joint.utilization},
            {"mode", joint.mode},
            {"member", idOf(project.members, joint.member)},
            {"case", idOf(analysis.cases, joint.loadCase)},
            {"chord", idOf(project.members, joint.chord)},
            {"eccentricity", joint.eccentricity},
            {"gap", layout.gap},
            {"overlap", layout.overlap},
            {"chordUtilization", joint.bending.utilization}};
}

ResultJson jointsResultJson(const Project& project, const Analysis& analysis) {
    if (!project.limits.joints) {
        return ResultJson::object();
    }
    // An analysis that was put together by hand may lack its design.
    const std::vector<JointCheck> joints = checkJoints(
        project, analysis.design.areas.empty() ? presentDesign(project) : analysis.design, analysis);
    return byId(project.nodes, [&](int n) {
        const bool isJoint = n < countOf(joints) && joints[n].coverage != JointCoverage::NoJoint;
        return isJoint ? jointResultJson(project, analysis, joints[n]) : ResultJson();
    });
}

ResultJson linearResultJson(const Project& project, const Analysis& analysis) {
    ResultJson frequencies = ResultJson::array();
    for (const Mode& mode : analysis.modes) {
        frequencies.push_back(mode.frequency);
    }
    ResultJson cases = ResultJson::array();
    for (const CaseResult& result : analysis.cases) {
        cases.push_back(caseResultJson(project, result));
    }
    const auto utilization = [&](int m) { return finiteUtilization(analysis.members[m].utilization); };
    const bool isLimited = analysis.governing.kind != LimitKind::None;
    const Assessment assessment = assess(project, analysis);
    return {{"mass", analysis.mass},
            {"volume", analysis.volume},
            {"objectives", analysis.objectives},
            {"utilization", finiteUtilization(analysis.governing.utilization)},
            {"feasible", analysis.feasible},
            {"verdict", verdictWord(assessment.verdict)},
            {"doubts", assessment.doubts},
            {"stability", analysis.buckling ? ResultJson(analysis.buckling->factor) : ResultJson()},
            {"bucklingMode", bucklingModeJson(project, analysis)},
            {"governing", isLimited ? describe(analysis.governing, project) : ""},
            {"utilizations", byId(project.members, utilization)},
            {"joints", jointsResultJson(project, analysis)},
            {"frequencies", std::move(frequencies)},
            {"cases", std::move(cases)}};
}

} // namespace

std::string analysisResultJson(const Project& project, const Analysis& analysis) {
    return resultLine(linearResultJson(project, analysis));
}

std::string nonlinearResultJson(const Project& project, const Analysis& analysis,
                                std::span<const LoadPath> paths) {
    ResultJson json = linearResultJson(project, analysis);
    const LoadPath* first = firstToCollapse(paths);
    json["limitLoad"] = numberOrNull(first != nullptr ? first->limitLoad : std::nullopt);
    json["secondOrder"] = ResultJson::array();
    for (const LoadPath& path : paths) {
        json["secondOrder"].push_back(loadPathJson(project, analysis, path));
    }
    return resultLine(json);
}

std::string runResultJson(const Run& run) {
    return assessedRunJson(run, assessFront(*run.model, run.designs));
}

std::string assessedRunJson(const Run& run, std::span<const Assessment> assessments) {
    invariant(assessments.size() == run.designs.size(), "each design has a verdict");
    const Project& project = *run.model;
    const std::vector<int> numbers = designNumbers(run);
    ResultJson designs = ResultJson::array();
    for (int d = 0; d < countOf(run.designs); ++d) {
        designs.push_back(designResultJson(project, run.designs[d], assessments[d].verdict));
        designs.back()["number"] = numbers[d];
    }
    return resultLine({{"algorithm", project.optimizer.algorithm},
                       {"seed", project.optimizer.seed},
                       {"generations", run.generations},
                       {"evaluations", run.evaluations},
                       {"refinementEvaluations", run.refinementEvaluations},
                       {"seconds", run.seconds},
                       {"stopped", run.stopReason == StopReason::Stopped},
                       {"endedEarly", run.endedEarly},
                       {"refinementSkipped", run.refinementSkipped},
                       {"designs", std::move(designs)}});
}

} // namespace trussfront
