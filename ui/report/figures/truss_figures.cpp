#include "ui/report/figures/truss_figures.h"

#include <fmt/format.h>
#include <QPainter>
#include <algorithm>
#include <cmath>
#include <limits>

#include "core/analysis/envelope.h"
#include "core/model/objectives.h"
#include "core/model/setup/symmetry.h"
#include "ui/report/figures/truss_parts.h"
#include "ui/scene/scene_values.h"

namespace trussfront {
namespace {

/// The scene's sizes suit a screen; on paper they look better a little smaller.
constexpr double kPaperScale = 0.85;
constexpr int kMostLabelledMembers = 90;
constexpr int kMostLabelledLoads = 30;
/// Above this height over width, a truss is drawn as a tower.
constexpr double kTallProportions = 1.5;

Viewpoint usualViewpoint(const Project& project) {
    return project.dimensions == 2 ? Viewpoint::Top : Viewpoint::Oblique;
}

/// Height over width, as the truss is seen.
double proportionsFrom(std::span<const Vec3> positions, Viewpoint viewpoint) {
    Camera camera;
    camera.look(viewpoint);
    QPolygonF points;
    for (const Vec3& position : positions) {
        points << camera.projectDirection(position);
    }
    const QRectF bounds = points.boundingRect();
    return bounds.width() > 1e-9 * bounds.height() ? bounds.height() / bounds.width() : 10;
}

template <typename Paint>
Figure paperFigure(std::string caption, Paint paint) {
    return {std::move(caption), [paint](QPainter& painter, const QRectF& box) {
                painter.translate(box.topLeft());
                painter.scale(kPaperScale, kPaperScale);
                paint(painter, QRectF({}, box.size() / kPaperScale));
            }};
}

Figure sceneFigure(std::string caption, const SharedDesign& design, const SceneOptions& options) {
    return paperFigure(std::move(caption), [design, options](QPainter& painter, const QRectF& box) {
        const Scene scene{*design->project, design->chosen.design, &design->analysis, design->joints};
        paintScene(painter, scene, defaultCamera(scene, box, options), options);
    });
}

/// A tall truss shares its row with another, and gets the height of most of a page.
std::vector<FigureRow> inRows(std::vector<Figure> figures, double proportions, double trimmings,
                              double tallest = 400) {
    const bool isTall = proportions > kTallProportions;
    const int places = isTall && figures.size() > 1 ? 2 : 1;
    const double height =
        std::min(proportions * (kReportWidth / places - 110) + trimmings, isTall ? 2 * tallest : tallest);
    std::vector<FigureRow> rows;
    for (int i = 0; i < countOf(figures); ++i) {
        if (i % places == 0) {
            rows.push_back({.height = height, .places = places});
        }
        rows.back().figures.push_back(std::move(figures[i]));
    }
    return rows;
}

MemberLabel labelsIfRoomy(const Project& project, MemberLabel label) {
    return countOf(project.members) <= kMostLabelledMembers ? label : MemberLabel::None;
}

Figure partFigure(std::string caption, const std::shared_ptr<const Project>& part, bool nodes, bool members) {
    const SceneOptions options{.colouring = Colouring::Plain,
                               .thicknessByArea = false,
                               .loads = false,
                               .nodeLabels = nodes,
                               .memberLabels = members ? MemberLabel::Id : MemberLabel::None,
                               .legend = false};
    return paperFigure(std::move(caption), [part, options](QPainter& painter, const QRectF& box) {
        const Design design = presentDesign(*part);
        const Scene scene{*part, design};
        paintScene(painter, scene, defaultCamera(scene, box, options), options);
    });
}

/// The scene draws the forces of a case, so these stand in for the first.
Figure forcesFigure(std::string caption, const SharedDesign& design, const std::vector<double>& forces) {
    return paperFigure(std::move(caption), [design, forces](QPainter& painter, const QRectF& box) {
        Analysis analysis = design->analysis;
        CaseResult& shown = analysis.cases.front();
        shown.id = "envelope";
        shown.forces = forces;
        shown.slack.clear();
        shown.rodsPush = false;
        const SceneOptions options{.colouring = Colouring::Force,
                                   .loadCase = 0,
                                   .loads = false,
                                   .memberLabels = labelsIfRoomy(*design->project, MemberLabel::Force)};
        const Scene scene{*design->project, design->chosen.design, &analysis};
        paintScene(painter, scene, defaultCamera(scene, box, options), options);
    });
}

/// A wide grid would take pages of parts, in which its rows could not be followed.
FigureRow nodesInPlan(const SharedDesign& design) {
    const auto paint = [design](QPainter& painter, const QRectF& box) {
        const SceneOptions options{.colouring = Colouring::Plain,
                                   .thicknessByArea = false,
                                   .supports = false,
                                   .loads = false,
                                   .nodeLabels = true,
                                   .legend = false};
        const Scene scene{*design->project, design->chosen.design};
        Camera camera;
        camera.setViewport(box);
        fitCamera(camera, scene, options);
        paintScene(painter, scene, camera, options);
    };
    return inRows({paperFigure("Nodes, in plan.", paint)},
                  proportionsFrom(design->analysis.positions, Viewpoint::Top), 150, 720)
        .front();
}

/// A code makes dozens of combinations, whose drawings would bury those that matter. The tables have them
/// all.
bool isWorthDrawing(const ReportedDesign& design, int loadCase) {
    constexpr int kFewCombinations = 8;
    const Project& project = *design.project;
    if (loadCase < countOf(project.loadCases) || countOf(project.combinations) <= kFewCombinations) {
        return true;
    }
    return std::ranges::count(design.analysis.members, loadCase, &LimitUse::loadCase) > 0 ||
           std::ranges::count(design.analysis.limits, loadCase, &LimitUse::loadCase) > 0;
}

/// The nodes and the members that lie above those which stand on the supports.
struct UpperPart {
    std::vector<int> nodes;
    std::vector<int> members;
};

UpperPart upperPartOf(const ReportedDesign& design) {
    const Project& project = *design.project;
    const auto heightOf = [&](int node) { return design.analysis.positions[node][upAxis(project)]; };
    double level = -std::numeric_limits<double>::infinity();
    for (const Member& member : project.members) {
        const auto [from, to] = member.nodes;
        if (isSupport(project.nodes[from]) || isSupport(project.nodes[to])) {
            level = std::max({level, heightOf(from), heightOf(to)});
        }
    }
    const auto isAbove = [&](int node) { return heightOf(node) > level && !isSupport(project.nodes[node]); };
    UpperPart part;
    for (int n = 0; n < countOf(project.nodes); ++n) {
        if (isAbove(n)) {
            part.nodes.push_back(n);
        }
    }
    for (int m = 0; m < countOf(project.members); ++m) {
        if (std::ranges::any_of(project.members[m].nodes, isAbove)) {
            part.members.push_back(m);
        }
    }
    return part;
}

} // namespace

double proportionsOf(const ReportedDesign& design) {
    return proportionsFrom(design.analysis.positions, usualViewpoint(*design.project));
}

Figure thumbnailFigure(const SharedDesign& design) {
    return sceneFigure(design->withVerdict(design->chosen.name), design,
                       {.nodes = false, .joints = false, .loads = false, .legend = false, .axes = false});
}

std::vector<FigureRow> thumbnailRows(std::span<const SharedDesign> designs) {
    const double proportions = proportionsOf(*designs.front());
    const int places = proportions > 1 ? 4 : 2;
    std::vector<FigureRow> rows;
    for (int i = 0; i < countOf(designs); ++i) {
        if (i % places == 0) {
            rows.push_back({.height = std::min(proportions * (kReportWidth / places - 50) + 50,
                                               places == 4 ? 330.0 : 170.0),
                            .places = places});
        }
        rows.back().figures.push_back(thumbnailFigure(designs[i]));
    }
    return rows;
}

std::vector<FigureRow> portraitFigures(const SharedDesign& design) {
    const Figure solid =
        paperFigure("The sections at true size.", [design](QPainter& painter, const QRectF& box) {
            const SceneOptions options{.colouring = Colouring::Plain,
                                       .nodes = false,
                                       .loads = false,
                                       .legend = false,
                                       .axes = false,
                                       .trueSections = true};
            const Scene scene{*design->project, design->chosen.design};
            paintScene(painter, scene, defaultCamera(scene, box, options), options);
        });
    const bool moves = design->analysis.mechanism.has_value();
    const Figure used = sceneFigure(
        moves ? "How the mechanism moves." : "Each member's largest utilization. Thickness follows area.",
        design,
        {.loads = false,
         .nodeLabels = moves,
         .memberLabels = labelsIfRoomy(*design->project, MemberLabel::Utilization)});
    const double proportions = proportionsOf(*design);
    if (proportions > kTallProportions) {
        return inRows({solid, used}, proportions, 110, 270);
    }
    return {inRows({solid}, proportions, 60, 300).front(), inRows({used}, proportions, 110, 340).front()};
}

std::vector<FigureRow> forceEnvelopeFigures(const SharedDesign& design) {
    const Envelope envelope = envelopeOf(design->analysis, casesFor(design->analysis, CasePurpose::Strength));
    std::vector<double> pulls;
    std::vector<double> pushes;
    std::vector<double> either;
    bool reverses = false;
    for (const Extremes& force : envelope.forces) {
        pulls.push_back(std::max(force.greatest.value, 0.0));
        pushes.push_back(std::min(force.least.value, 0.0));
        either.push_back(pulls.back() + pushes.back());
        reverses = reverses || (pulls.back() > 0 && pushes.back() < 0);
    }
    // Two figures on each member would crowd one picture.
    std::vector<Figure> figures;
    if (reverses) {
        figures = {forcesFigure("The greatest tension in any strength case.", design, pulls),
                   forcesFigure("The greatest compression in any strength case.", design, pushes)};
    } else {
        figures = {forcesFigure("The largest force in any strength case. None reverses.", design, either)};
    }
    return inRows(std::move(figures), proportionsOf(*design), 135, 300);
}

FigureRow reactionsFigure(const SharedDesign& design) {
    // Of a tower, the foot alone leaves the figures room.
    const bool isTall = proportionsOf(*design) > kTallProportions;
    const auto paint = [design, hidden = isTall ? upperPartOf(*design) : UpperPart()](QPainter& painter,
                                                                                      const QRectF& box) {
        const SceneOptions options{.colouring = Colouring::Plain,
                                   .thicknessByArea = false,
                                   .loads = false,
                                   .reactions = true,
                                   .hiddenNodes = hidden.nodes,
                                   .hiddenMembers = hidden.members};
        const Scene scene{*design->project, design->chosen.design, &design->analysis};
        paintScene(painter, scene, defaultCamera(scene, box, options), options);
    };
    const Figure figure = paperFigure("The greatest and the least reactions, with their cases.", paint);
    return inRows({figure}, isTall ? 1 : proportionsOf(*design), 150, 430).front();
}

std::vector<FigureRow> loadCaseFigures(const SharedDesign& design) {
    const Project& project = *design->project;
    std::vector<Figure> figures;
    for (int c = 0; c < countOf(design->analysis.cases); ++c) {
        if (!isWorthDrawing(*design, c)) {
            continue;
        }
        const std::string name =
            fmt::format("{} {}", c < countOf(project.loadCases) ? "Load case" : "Combination",
                        design->analysis.cases[c].id);
        // A thicket of arrows would hide the members' colours, so it gets a drawing of its own.
        const bool fewLoads = countOf(nodalLoads(project, c)) <= kMostLabelledLoads;
        if (!fewLoads) {
            figures.push_back(sceneFigure(name + ": loads.", design,
                                          {.colouring = Colouring::Plain,
                                           .loadCase = c,
                                           .thicknessByArea = false,
                                           .loadLabels = false}));
        }
        figures.push_back(sceneFigure(name + (fewLoads ? ": loads and member forces." : ": member forces."),
                                      design,
                                      {.colouring = Colouring::Force,
                                       .loadCase = c,
                                       .loads = fewLoads,
                                       .memberLabels = labelsIfRoomy(project, MemberLabel::Force)}));
    }
    const double proportions = proportionsOf(*design);
    return inRows(std::move(figures), proportions, 150,
                  project.dimensions == 3 && proportions <= kTallProportions ? 560 : 410);
}

std::vector<FigureRow> deformedFigures(const SharedDesign& design) {
    const LimitUse largest = largestDisplacement(design->analysis, gaugeOfAllNodes(*design->project));
    if (largest.demand == 0) {
        return {};
    }
    const std::string caption =
        fmt::format("Deformed shape, exaggerated. The largest is {}: {}.",
                    formatQuantity(largest.demand, Quantity::Displacement, design->project->units),
                    describe(largest, *design->project));
    const SceneOptions options{
        .colouring = Colouring::Plain, .loadCase = largest.loadCase, .loads = false, .deformed = true};
    return inRows({sceneFigure(caption, design, options)}, proportionsOf(*design), 110, 240);
}

FigureRow buckledFigure(const SharedDesign& design) {
    const SceneOptions options{.colouring = Colouring::Plain, .loads = false, .buckled = true};
    return inRows(
               {sceneFigure("How the whole truss buckles, exaggerated. The members that drive it are banded.",
                            design, options)},
               proportionsOf(*design), 170, 250)
        .front();
}

std::vector<FigureRow> keyFigures(const SharedDesign& design) {
    const std::vector<std::shared_ptr<const Project>> parts =
        cutIntoParts(*design->project, design->analysis.positions);
    constexpr int kFewParts = 4;
    if (countOf(parts) > kFewParts && design->project->dimensions == 3 && proportionsOf(*design) < 1) {
        return {nodesInPlan(design)};
    }
    std::vector<FigureRow> rows;
    for (int i = 0; i < countOf(parts); ++i) {
        const std::string suffix =
            parts.size() == 1 ? "." : fmt::format(", part {} of {}.", i + 1, parts.size());
        const double proportions = proportionsFrom(nodePositions(*parts[i]), usualViewpoint(*parts[i]));
        const bool hasRestraints = parts[i]->listsLateralRestraints && parts[i]->dimensions == 2;
        const std::string key = hasRestraints ? " Supports and diamonds are held out of the plane." : "";
        std::vector<Figure> figures{partFigure(fmt::format("Nodes{}{}", suffix, key), parts[i], true, false)};
        if (labelsIfRoomy(*parts[i], MemberLabel::Id) != MemberLabel::None &&
            (parts.size() == 1 || parts[i]->dimensions == 2)) {
            figures.push_back(partFigure("Members" + suffix, parts[i], false, true));
        }
        // A small truss needs only half the width, unless it is long and low.
        if (proportions < (countOf(parts[i]->members) <= 20 ? 0.3 : 0.6)) {
            for (const Figure& figure : figures) {
                rows.push_back({{figure}, proportions * 600 + 90});
            }
            continue;
        }
        for (const Figure& figure : figures) {
            if (rows.empty() || countOf(rows.back().figures) == rows.back().places) {
                rows.push_back({.places = 2});
            }
            rows.back().figures.push_back(figure);
            rows.back().height = std::max(rows.back().height, std::min(proportions * 285 + 90, 440.0));
        }
    }
    return rows;
}

} // namespace trussfront
