#include "ui/editor/part_text.h"

#include <QObject>
#include <QStringList>
#include <algorithm>

#include "core/analysis/limit_terms.h"
#include "core/model/objectives.h"
#include "core/model/setup/ids.h"
#include "core/model/setup/symmetry.h"
#include "ui/document/document.h"
#include "ui/qt_text.h"
#include "ui/results/design_text.h"
#include "ui/scene/scene_values.h"

namespace trussfront {
namespace {

class TipTable {
public:
    TipTable(const QString& heading, const QString& subject)
        : html_("<nobr><b>" + heading.toHtmlEscaped() + "</b> · " + subject.toHtmlEscaped() +
                "</nobr><table>") {}

    void add(const QString& label, const QString& value) {
        html_ += "<tr><td style='white-space:pre'>" + label.toHtmlEscaped() +
                 "  </td><td style='white-space:pre'>" + value.toHtmlEscaped() + "</td></tr>";
    }

    /// The label stands only beside the first line.
    void add(QString label, const QStringList& lines) {
        for (const QString& line : lines) {
            add(std::exchange(label, {}), line);
        }
    }

    QString html() const { return html_ + "</table>"; }

private:
    QString html_;
};

/// What rounding leaves beside a real component would otherwise read 3e-15.
Vec3 withoutResidue(Vec3 vector) {
    const double length = norm(vector);
    for (int axis = 0; axis < 3; ++axis) {
        vector[axis] = std::abs(vector[axis]) < 1e-9 * length ? 0 : vector[axis];
    }
    return vector;
}

/// For each axis, the farthest that the node moves each way, with its case.
QStringList movementLines(const Scene& scene, int node, int loadCase) {
    const DisplayUnit unit = displayUnit(Quantity::Displacement, scene.project.units);
    const ComponentExtremes moves = shownEnvelope(scene, loadCase, CasePurpose::Service).displacements[node];
    QStringList lines;
    for (int axis = 0; axis < scene.project.dimensions; ++axis) {
        const auto [least, greatest] = moves[axis];
        for (const Extreme& extreme :
             {greatest.value > 0 ? greatest : Extreme{}, least.value < 0 ? least : Extreme{}}) {
            if (extreme.loadCase != kNone) {
                lines << QString("%1 %2 %3 (%4)")
                             .arg(QString(axisLetter(axis)), signedText(extreme.value * unit.scale, 4),
                                  toQt(unit.symbol), toQt(scene.analysis->cases[extreme.loadCase].id));
            }
        }
    }
    return lines;
}

/// The load on the node in the case on show or, for all cases, in each load case.
QStringList loadLines(const Scene& scene, int node, int loadCase) {
    constexpr int kMostLines = 8;
    QStringList lines;
    for (int c = 0; c < countOf(scene.analysis->cases); ++c) {
        const CaseResult& result = scene.analysis->cases[c];
        const bool isShown = loadCase == kNone ? result.combination == kNone : c == loadCase;
        if (isShown && result.loads[node] != Vec3{}) {
            lines << QString("%1 (%2)").arg(pointText(result.loads[node], Quantity::Force, scene.project),
                                            toQt(result.id));
        }
    }
    if (lines.size() > kMostLines) {
        return lines.first(kMostLines - 1)
               << QObject::tr("and in %1 more cases").arg(lines.size() - kMostLines + 1);
    }
    return lines;
}

QString describeNode(const Scene& scene, int n, int loadCase, const QString& subject) {
    const Project& project = scene.project;
    TipTable tip(QObject::tr("Node %1").arg(toQt(project.nodes[n].id)), subject);
    tip.add(QObject::tr("At"),
            pointText(nodePositions(project, scene.design.shape)[n], Quantity::Length, project));
    if (!isSolved(scene)) {
        return tip.html();
    }
    if (hasJointAt(scene.joints, n)) {
        tip.add(QObject::tr("Joint"), jointStandingText(scene.joints[n]));
    }
    tip.add(QObject::tr("Load"), loadLines(scene, n, loadCase));
    tip.add(QObject::tr("Moves"), movementLines(scene, n, loadCase));
    const ComponentExtremes reactions = shownEnvelope(scene, loadCase, CasePurpose::Either).reactions[n];
    QStringList lines;
    for (int axis = project.dimensions - 1; axis >= 0; --axis) {
        lines << reactionLines(scene, axis, reactions[axis], loadCase);
    }
    tip.add(QObject::tr("Reaction"), lines);
    return tip.html();
}

/// The greatest tension and the greatest compression: a member may have both.
void addForces(TipTable& tip, const Scene& scene, int m, int loadCase) {
    const auto add = [&](const QString& label, const Extreme& extreme) {
        const CaseResult& result = scene.analysis->cases[extreme.loadCase];
        const Units& units = scene.project.units;
        tip.add(label, QObject::tr("%1, %2, in case %3")
                           .arg(toQt(formatQuantity(std::abs(extreme.value), Quantity::Force, units)),
                                toQt(formatQuantity(std::abs(result.stresses[m]), Quantity::Stress, units)),
                                toQt(result.id)));
    };
    const auto [least, greatest] = shownEnvelope(scene, loadCase, CasePurpose::Strength).forces[m];
    if (greatest.value > 0) {
        add(QObject::tr("Tension"), greatest);
    }
    if (least.value < 0) {
        add(QObject::tr("Compression"), least);
    }
    const CaseResult& lightest = scene.analysis->cases[least.loadCase];
    if (std::ranges::binary_search(lightest.slack, m)) {
        tip.add(QObject::tr("Force"), QObject::tr("none: slack in case %1").arg(toQt(lightest.id)));
    } else if (least.value == 0 && greatest.value == 0) {
        tip.add(QObject::tr("Force"), QObject::tr("none"));
    }
}

/// The most that any support must hold down, in any case; 0 where none lifts.
double worstUplift(const Scene& scene) {
    double worst = 0;
    for (const ComponentExtremes& reactions : shownEnvelope(scene, kNone, CasePurpose::Either).reactions) {
        worst = std::max(worst, -reactions[upAxis(scene.project)].least.value);
    }
    return worst;
}

QString describeMember(const Scene& scene, int m, int loadCase, const QString& subject) {
    const Project& project = scene.project;
    const Member& member = project.members[m];
    const auto quantity = [&](double value, Quantity kind) {
        return toQt(formatQuantity(value, kind, project.units));
    };
    const std::vector<Vec3> positions = nodePositions(project, scene.design.shape);
    TipTable tip(QObject::tr("Member %1").arg(toQt(member.id)), subject);
    tip.add(QObject::tr("Group"), toQt(project.groups[member.group].id));
    tip.add(QObject::tr("Size"), sizeText(project, scene.design, member.group));
    tip.add(QObject::tr("Length"),
            quantity(norm(positions[member.nodes[1]] - positions[member.nodes[0]]), Quantity::Length));
    if (!isSolved(scene) || scene.design.areas[member.group] == 0) {
        return tip.html();
    }
    addForces(tip, scene, m, loadCase);
    if (const LimitUse& use = scene.analysis->members[m]; use.kind != LimitKind::None) {
        tip.add(QObject::tr("Utilization"),
                QObject::tr("%1 at worst, for %2")
                    .arg(utilizationText(use.utilization), toQt(termsOf(use.kind).name).toLower()));
    }
    return tip.html();
}

} // namespace

QString pointText(Vec3 point, Quantity quantity, const Project& project, const QString& prefix) {
    point = withoutResidue(point);
    QStringList parts;
    for (int axis = 0; axis < project.dimensions; ++axis) {
        parts << prefix + axisLetter(axis) + ' ' + toQt(formatQuantity(point[axis], quantity, project.units));
    }
    return parts.join("   ");
}

QString describePart(const Scene& scene, Hit hit, int loadCase, const QString& subject) {
    if (hit.node != kNone) {
        return describeNode(scene, hit.node, loadCase, subject);
    }
    return hit.member != kNone ? describeMember(scene, hit.member, loadCase, subject) : QString();
}

Caption captionOf(const Document& document) {
    const AnalyzedDesign& shown = document.shown();
    const Project& project = *shown.project;
    Caption caption{shownDesignTitle(document)};
    if (!document.isShowingModel() && document.stateOfRun(document.shownRunIndex()) == PinState::OutOfDate) {
        caption.warning = QObject::tr("Out of date: the model has changed since this run");
    }
    const Scene scene{project, shown.design, shown.analysis.get()};
    if (isSolved(scene)) {
        const Analysis& analysis = *shown.analysis;
        const LimitUse largest = largestDisplacement(analysis, gaugeOfAllNodes(project));
        caption.detail = toQt(formatQuantity(analysis.mass, Quantity::Mass, project.units));
        if (largest.node != kNone) {
            caption.detail +=
                QObject::tr(" · moves %1")
                    .arg(toQt(formatQuantity(largest.demand, Quantity::Displacement, project.units)));
            caption.detail +=
                largest.axis == kNone ? QString() : QObject::tr(" along %1").arg(axisLetter(largest.axis));
        }
        const QString use = utilizationText(analysis.governing.utilization);
        if (caption.warning.isEmpty() && describeCollapse(project, analysis)) {
            caption.warning = QObject::tr("Collapses under its load");
        } else if (!analysis.feasible && caption.warning.isEmpty()) {
            caption.warning = QObject::tr("Over a limit: %1").arg(use);
        } else if (analysis.governing.kind != LimitKind::None) {
            caption.detail += (project.limits.buckling ? QObject::tr(" · utilization %1")
                                                       : QObject::tr(" · %1 used, buckling unchecked"))
                                  .arg(use);
        }
        if (const double uplift = worstUplift(scene); uplift > 0) {
            caption.detail += QObject::tr(" · uplift %1")
                                  .arg(toQt(formatQuantity(uplift, Quantity::Force, project.units, 3)));
        }
        if (shown.assessment.verdict == Verdict::Doubtful) {
            caption.detail.prepend(QObject::tr("In doubt · "));
        }
    } else if (shown.error && !project.members.empty()) {
        caption.warning = QObject::tr("Not analysed: %1").arg(toQt(shown.error->message));
    } else if (!project.nodes.empty()) {
        caption.detail = toQt(counted(countOf(project.nodes), "node") + ", " +
                              counted(countOf(project.members), "member"));
    }
    return caption;
}

} // namespace trussfront
