#include "ui/editor/part_text.h"

#include <QObject>
#include <QStringList>
#include <algorithm>

#include "core/analysis/limit_terms.h"
#include "core/model/setup/ids.h"
#include "ui/document/document.h"
#include "ui/qt_text.h"
#include "ui/results/design_text.h"
#include "ui/scene/scene_values.h"

namespace trussfront {
namespace {

class TipTable {
public:
    explicit TipTable(const QString& heading) : html_("<b>" + heading.toHtmlEscaped() + "</b><table>") {}

    void add(const QString& label, const QString& value) {
        html_ += "<tr><td style='white-space:pre'>" + label.toHtmlEscaped() +
                 "  </td><td style='white-space:pre'>" + value.toHtmlEscaped() + "</td></tr>";
    }

    QString html() const { return html_ + "</table>"; }

private:
    QString html_;
};

/// The case that was asked for; failing that, the one in which `size` is largest.
template <typename Size>
const CaseResult& caseToTell(const Analysis& analysis, int loadCase, bool CaseResult::*use, Size size) {
    if (loadCase != kNone && loadCase < countOf(analysis.cases)) {
        return analysis.cases[loadCase];
    }
    return *std::ranges::max_element(
        analysis.cases, {}, [&](const CaseResult& result) { return std::pair(result.*use, size(result)); });
}

/// What rounding leaves beside a real component would otherwise read 3e-15.
Vec3 withoutResidue(Vec3 vector) {
    const double length = norm(vector);
    for (int axis = 0; axis < 3; ++axis) {
        vector[axis] = std::abs(vector[axis]) < 1e-9 * length ? 0 : vector[axis];
    }
    return vector;
}

QString describeNode(const Scene& scene, int n, int loadCase) {
    const Project& project = scene.project;
    TipTable tip(QObject::tr("Node %1").arg(toQt(project.nodes[n].id)));
    tip.add(QObject::tr("At"),
            pointText(nodePositions(project, scene.design.shape)[n], Quantity::Length, project));
    if (!isSolved(scene)) {
        return tip.html();
    }
    const auto addResult = [&](const QString& label, std::vector<Vec3> CaseResult::*field,
                               bool CaseResult::*use, Quantity quantity) {
        const CaseResult& result = caseToTell(*scene.analysis, loadCase, use,
                                              [&](const CaseResult& r) { return norm((r.*field)[n]); });
        if (const Vec3 value = (result.*field)[n]; value != Vec3{}) {
            tip.add(label,
                    QObject::tr("%1   in case %2").arg(pointText(value, quantity, project), toQt(result.id)));
        }
    };
    if (hasJointAt(scene.joints, n)) {
        tip.add(QObject::tr("Joint"), jointStandingText(scene.joints[n]));
    }
    addResult(QObject::tr("Load"), &CaseResult::loads, &CaseResult::strength, Quantity::Force);
    addResult(QObject::tr("Moves"), &CaseResult::displacements, &CaseResult::service, Quantity::Displacement);
    addResult(QObject::tr("Reaction"), &CaseResult::reactions, &CaseResult::strength, Quantity::Force);
    return tip.html();
}

QString describeMember(const Scene& scene, int m, int loadCase) {
    const Project& project = scene.project;
    const Member& member = project.members[m];
    const auto quantity = [&](double value, Quantity kind) {
        return toQt(formatQuantity(value, kind, project.units));
    };
    const std::vector<Vec3> positions = nodePositions(project, scene.design.shape);
    TipTable tip(QObject::tr("Member %1").arg(toQt(member.id)));
    tip.add(QObject::tr("Group"), toQt(project.groups[member.group].id));
    tip.add(QObject::tr("Size"), sizeText(project, scene.design, member.group));
    tip.add(QObject::tr("Length"),
            quantity(norm(positions[member.nodes[1]] - positions[member.nodes[0]]), Quantity::Length));
    if (!isSolved(scene) || scene.design.areas[member.group] == 0) {
        return tip.html();
    }
    const CaseResult& result = caseToTell(*scene.analysis, loadCase, &CaseResult::strength,
                                          [&](const CaseResult& r) { return std::abs(r.forces[m]); });
    const double force = result.forces[m];
    if (std::ranges::binary_search(result.slack, m)) {
        tip.add(QObject::tr("Force"), QObject::tr("none: slack in case %1").arg(toQt(result.id)));
    } else if (std::abs(force) <=
               1e-9 * std::abs(std::ranges::max(result.forces, {}, [](double f) { return std::abs(f); }))) {
        tip.add(QObject::tr("Force"), QObject::tr("none"));
    } else {
        tip.add(force > 0 ? QObject::tr("Tension") : QObject::tr("Compression"),
                QObject::tr("%1, %2, in case %3")
                    .arg(quantity(std::abs(force), Quantity::Force),
                         quantity(std::abs(result.stresses[m]), Quantity::Stress), toQt(result.id)));
    }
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

QString describePart(const Scene& scene, Hit hit, int loadCase) {
    if (hit.node != kNone) {
        return describeNode(scene, hit.node, loadCase);
    }
    return hit.member != kNone ? describeMember(scene, hit.member, loadCase) : QString();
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
        const LimitUse largest = largestDisplacement(analysis);
        caption.detail = toQt(formatQuantity(analysis.mass, Quantity::Mass, project.units));
        if (largest.node != kNone) {
            caption.detail +=
                QObject::tr(" · moves %1 along %2")
                    .arg(toQt(formatQuantity(largest.demand, Quantity::Displacement, project.units)),
                         QChar(axisLetter(largest.axis)));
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
