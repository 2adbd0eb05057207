#include <fmt/format.h>
#include <algorithm>
#include <map>

#include "core/analysis/limit_terms.h"
#include "core/io/results/joint_tables.h"
#include "core/io/results/stability_tables.h"
#include "ui/report/content/chapters.h"
#include "ui/report/figures/truss_figures.h"
#include "ui/scene/joint_sketch.h"
#include "ui/scene/scene_values.h"
#include "ui/widgets/load_path_plot.h"

namespace trussfront {
namespace {

/// The first to collapse, else that of the case with the least αcr.
const LoadPath& pathWorthPlotting(const ReportedDesign& design) {
    if (const LoadPath* first = firstToCollapse(design.paths)) {
        return *first;
    }
    for (const LoadPath& path : design.paths) {
        if (design.analysis.buckling && design.analysis.buckling->loadCase == path.loadCase) {
            return path;
        }
    }
    return design.paths.front();
}

void addLoadPaths(Chapter& chapter, const SharedDesign& design) {
    const std::shared_ptr<const LoadPath> path(design, &pathWorthPlotting(*design));
    const auto paint = [design, path](QPainter& painter, const QRectF& box) {
        paintLoadPath(painter, box, *design->project, design->analysis, *path, SceneColours::light());
    };
    addTable(chapter, loadPathsTable(design->results(), design->paths));
    const std::string caption =
        fmt::format("Load against deflection in {}, by a geometrically nonlinear analysis.",
                    describeCase(*design->project, path->loadCase));
    chapter.blocks.emplace_back(FigureRow{{{caption, paint}}, 240});
}

/// The node of an invalid joint of each kind, or else of the most utilized. Round and rectangular chords have
/// different formulas, and so count as different kinds.
std::vector<int> governingJoints(std::span<const JointCheck> joints) {
    const auto badness = [&](int node) { return std::pair(!joints[node].valid, joints[node].utilization); };
    std::map<std::pair<JointKind, bool>, int> worst;
    for (const JointCheck& joint : joints) {
        if (joint.coverage == JointCoverage::Covered || !joint.valid) {
            const bool isRound = std::ranges::any_of(joint.chords, &JointMember::round);
            int& node = worst.try_emplace({joint.kind, isRound}, joint.node).first->second;
            node = std::ranges::max(node, joint.node, {}, badness);
        }
    }
    std::vector<int> nodes;
    nodes.reserve(worst.size());
    for (const auto& [kind, node] : worst) {
        nodes.push_back(node);
    }
    std::ranges::stable_sort(nodes, std::greater(), badness);
    return nodes;
}

void addWorkedJoint(Chapter& chapter, const SharedDesign& design, int node) {
    constexpr double kSketchHeight = 200;
    const Project& project = *design->project;
    const JointCheck& joint = design->joints[node];
    const auto paint = [design, node](QPainter& painter, const QRectF& box) {
        paintJointSketch(painter, box, *design->project, design->chosen.design, design->joints[node],
                         SceneColours::light());
    };
    const std::string caption =
        fmt::format("Node {}: {}. To scale, with the chord level.{}", project.nodes[node].id,
                    jointStandingText(joint).toStdString(),
                    joint.pairs.empty() ? "" : " The eccentricity e is positive away from the braces.");
    const std::string_view kind = joint.kind == JointKind::Other ? "invalid" : jointKindName(joint.kind);
    chapter.blocks.emplace_back(Subheading{fmt::format("The governing {} joint", kind), "Joint check"});
    chapter.blocks.emplace_back(FigureRow{{{caption, paint}}, kSketchHeight});
    chapter.blocks.emplace_back(workedJointCheck(project, design->chosen.design, design->analysis, node));
}

} // namespace

void addStability(Chapter& chapter, const SharedDesign& design) {
    if (design->analysis.buckling) {
        ResultTable table = stabilityTable(design->results());
        chapter.blocks.emplace_back(Subheading{table.title});
        chapter.blocks.emplace_back(buckledFigure(design));
        table.title = "Stability"; // A sheet's name has no room for more, and for the design's tag.
        chapter.blocks.emplace_back(std::move(table));
    }
    if (!design->paths.empty()) {
        addLoadPaths(chapter, design);
    }
}

void addJoints(Chapter& chapter, const SharedDesign& design) {
    addTable(chapter, jointSchedule(design->results()));
    for (const int node : governingJoints(design->joints)) {
        addWorkedJoint(chapter, design, node);
    }
}

} // namespace trussfront
