#include "ui/scene/scene_values.h"

#include <QObject>
#include <algorithm>
#include <map>
#include <numeric>

#include "core/analysis/checks/member_checks.h"
#include "core/analysis/limit_terms.h"
#include "core/model/setup/ids.h"
#include "core/model/setup/review.h"
#include "core/model/setup/symmetry.h"
#include "ui/qt_text.h"

namespace trussfront {
namespace {

double longestOf(std::span<const Vec3> vectors) {
    return vectors.empty() ? 0 : norm(std::ranges::max(vectors, {}, norm));
}

double diagonalOf(std::span<const Vec3> points) {
    Vec3 size;
    for (int axis = 0; axis < 3 && !points.empty(); ++axis) {
        const auto [low, high] = std::ranges::minmax(points, {}, [&](Vec3 point) { return point[axis]; });
        size[axis] = high[axis] - low[axis];
    }
    return norm(size);
}

/// The largest of 1, 2 or 5 times a power of ten that is no more than `value`.
double roundedDown(double value) {
    const double power = std::pow(10, std::floor(std::log10(value)));
    return power * (value >= 5 * power ? 5 : value >= 2 * power ? 2 : 1);
}

std::vector<Vec3> scaledBy(double factor, std::vector<Vec3> vectors) {
    for (Vec3& vector : vectors) {
        vector = factor * vector;
    }
    return vectors;
}

/// How far a buckled shape is drawn. A sway of the whole needs more than a kink of a few members to be seen.
double bucklingReach(const Project& project, std::span<const Vec3> shape, std::span<const Vec3> positions) {
    constexpr double kLargestSway = 0.12; // of the truss's size
    constexpr double kLargestTurn = 0.3;  // of a member, in radians
    double reach = kLargestSway * diagonalOf(positions);
    for (const Member& member : project.members) {
        const auto [from, to] = member.nodes;
        const double allowed = kLargestTurn * norm(positions[to] - positions[from]);
        if (const double moved = norm(shape[to] - shape[from]); moved * reach > allowed) {
            reach = allowed / moved;
        }
    }
    return reach;
}

const CaseResult& mostDeflected(const Analysis& analysis) {
    return *std::ranges::max_element(analysis.cases, {}, [](const CaseResult& result) {
        return std::pair(result.service, longestOf(result.displacements));
    });
}

} // namespace

QString utilizationText(double utilization) {
    if (!(utilization < 100)) {
        return QObject::tr("> 9,999%");
    }
    if (utilization > kFeasibleUtilization && utilization < 1.01) {
        return QString::number(std::ceil(1000 * utilization) / 10, 'f', 1) + '%';
    }
    return toQt(formatNumber(std::round(100 * utilization))) + '%';
}

QString signedText(double value, int digits) {
    QString size = toQt(formatNumber(std::abs(value), digits));
    if (value == 0) {
        return size;
    }
    return (value > 0 ? QStringLiteral("+") : QStringLiteral("−")) + size;
}

QString memberListText(const Project& project, std::span<const int> members, int most) {
    const auto idOf = [&](int i) { return project.members[members[i]].id; };
    return (members.size() == 1 ? QObject::tr("member %1") : QObject::tr("members %1"))
        .arg(toQt(listedUpTo(most, countOf(members), idOf)));
}

QString criticalFactorText(const Project& project, const BucklingMode& mode) {
    int digits = 3;
    for (const double bound : {1.0, kFirstOrderStability}) {
        if (mode.factor * kFeasibleUtilization < bound && mode.factor > 0.999 * bound) {
            digits = 7;
        }
    }
    return QObject::tr("αcr = %1 in %2")
        .arg(toQt(formatNumber(mode.factor, digits)), toQt(describeCase(project, mode.loadCase)));
}

QString jointStandingText(const JointCheck& joint) {
    if (!joint.valid) {
        return QObject::tr("outside the range of validity");
    }
    if (joint.coverage == JointCoverage::NotCovered) {
        return QObject::tr("not covered");
    }
    if (joint.coverage == JointCoverage::Separate) {
        return QObject::tr("designed separately");
    }
    return QObject::tr("%1 joint at %2")
        .arg(toQt(jointKindName(joint.kind)), utilizationText(joint.utilization));
}

QString sizeText(const Project& project, const Design& design, int group) {
    if (design.areas[group] == 0) {
        return QObject::tr("removed");
    }
    const Section* section = sectionOf(project, design, group);
    return toQt(section != nullptr && !section->name.empty()
                    ? section->name
                    : formatQuantity(design.areas[group], Quantity::Area, project.units));
}

bool hasJointAt(std::span<const JointCheck> joints, int node) {
    return node >= 0 && node < countOf(joints) && joints[node].coverage != JointCoverage::NoJoint;
}

int worstJoint(std::span<const JointCheck> joints) {
    const auto worst = std::ranges::max_element(joints, {}, [](const JointCheck& joint) {
        return std::tuple(joint.coverage != JointCoverage::NoJoint, !joint.valid, joint.utilization);
    });
    return worst != joints.end() && hasJointAt(joints, worst->node) ? worst->node : kNone;
}

bool isSolved(const Scene& scene) {
    return scene.analysis != nullptr && !scene.analysis->mechanism && !scene.analysis->cases.empty();
}

std::vector<double> memberForces(const Scene& scene, int loadCase) {
    const auto& cases = scene.analysis->cases;
    if (loadCase != kNone) {
        return cases[loadCase].forces;
    }
    const bool anyForStrength = std::ranges::any_of(cases, &CaseResult::strength);
    std::vector<double> largest(scene.project.members.size());
    for (const CaseResult& result : cases) {
        if (result.strength || !anyForStrength) {
            std::ranges::transform(largest, result.forces, largest.begin(),
                                   [](double a, double b) { return std::abs(b) > std::abs(a) ? b : a; });
        }
    }
    return largest;
}

std::vector<double> reversedForces(const Scene& scene) {
    const std::vector<double> largest = memberForces(scene, kNone);
    std::vector<double> reversed(largest.size());
    std::ranges::transform(shownEnvelope(scene, kNone, CasePurpose::Strength).forces, largest,
                           reversed.begin(), [](const Extremes& extremes, double force) {
                               return force > 0 ? std::min(extremes.least.value, 0.0)
                                                : std::max(extremes.greatest.value, 0.0);
                           });
    return reversed;
}

Envelope shownEnvelope(const Scene& scene, int loadCase, CasePurpose purpose) {
    const Analysis& analysis = *scene.analysis;
    const bool isOne = loadCase != kNone && loadCase < countOf(analysis.cases);
    std::vector<int> cases = isOne ? std::vector{loadCase} : casesFor(analysis, purpose);
    if (cases.empty()) {
        cases.resize(analysis.cases.size());
        std::iota(cases.begin(), cases.end(), 0);
    }
    return envelopeOf(analysis, cases);
}

QStringList reactionLines(const Scene& scene, int axis, const Extremes& extremes, int loadCase) {
    const DisplayUnit unit = displayUnit(Quantity::Force, scene.project.units);
    const auto line = [&](const QString& bound, const Extreme& extreme) {
        QStringList words{QString("R") + axisLetter(axis), bound, signedText(extreme.value * unit.scale),
                          toQt(unit.symbol)};
        if (axis == upAxis(scene.project) && extreme.value < 0) {
            words << QObject::tr("uplift");
        }
        if (loadCase == kNone && scene.analysis->cases.size() > 1) {
            words << '(' + toQt(scene.analysis->cases[extreme.loadCase].id) + ')';
        }
        return words.join(' ').simplified();
    };
    if (extremes.least.value != extremes.greatest.value) {
        return {line(QObject::tr("max"), extremes.greatest), line(QObject::tr("min"), extremes.least)};
    }
    return extremes.least.value == 0 ? QStringList() : QStringList{line({}, extremes.least)};
}

std::vector<double> memberUtilizations(const Scene& scene, int loadCase) {
    const Project& project = scene.project;
    const Analysis& analysis = *scene.analysis;
    std::vector<double> utilizations(project.members.size());
    if (loadCase == kNone) {
        std::ranges::transform(analysis.members, utilizations.begin(), &LimitUse::utilization);
        return utilizations;
    }
    const std::vector<MemberChecks> checks = checkEachMemberIn(project, scene.design, analysis, loadCase);
    for (int m = 0; m < countOf(project.members); ++m) {
        utilizations[m] = checks[m].worstAxial().utilization;
        // A member that is too slender is so in every case.
        if (analysis.members[m].kind == LimitKind::Slenderness) {
            utilizations[m] = std::max(utilizations[m], analysis.members[m].utilization);
        }
    }
    return utilizations;
}

std::vector<int> slackMembers(const Scene& scene, int loadCase) {
    const auto& cases = scene.analysis->cases;
    if (loadCase != kNone) {
        return cases[loadCase].slack;
    }
    std::vector<int> always = std::ranges::max_element(cases, {}, &CaseResult::strength)->slack;
    for (const CaseResult& result : cases) {
        if (result.strength) {
            std::erase_if(always,
                          [&](int member) { return !std::ranges::binary_search(result.slack, member); });
        }
    }
    return always;
}

std::vector<Load> nodalLoads(const Project& project, int loadCase) {
    std::vector<Load> loads;
    const auto addSum = [&](const std::vector<CaseFactor>& factors) {
        std::map<int, Vec3> sums;
        for (const CaseFactor& part : factors) {
            for (const Load& load : project.loadCases[part.loadCase].loads) {
                sums[load.node] += part.factor * load.force;
            }
        }
        for (const auto& [node, force] : sums) {
            if (norm(force) > 0) {
                loads.push_back({.node = node, .force = force});
            }
        }
    };
    const int cases = countOf(project.loadCases);
    if (loadCase >= cases) {
        addSum(project.combinations[loadCase - cases].factors);
    }
    for (int c = 0; c < cases; ++c) {
        if (loadCase == kNone || loadCase == c) {
            addSum({{c, 1}});
        }
    }
    return loads;
}

Movement movementOf(const Scene& scene, const SceneOptions& options, std::span<const Vec3> positions) {
    const Analysis* analysis = scene.analysis;
    if (analysis == nullptr || !isStarted(scene.project, SetupStep::Supports)) {
        return {};
    }
    const auto reach = [&] { return 0.06 * diagonalOf(positions); };
    if (analysis->mechanism) {
        return {scaledBy(reach() * options.phase, analysis->mechanism->motion),
                QObject::tr("Mechanism: the ringed nodes move freely")};
    }
    if (options.mode >= 0 && options.mode < countOf(analysis->modes)) {
        const Mode& mode = analysis->modes[options.mode];
        return {
            scaledBy(reach() * options.phase, mode.shape),
            QObject::tr("Mode %1 at %2 Hz").arg(options.mode + 1).arg(toQt(formatNumber(mode.frequency)))};
    }
    if (options.buckled && analysis->buckling) {
        const std::vector<Vec3>& shape = analysis->buckling->shape;
        return {scaledBy(bucklingReach(scene.project, shape, positions) * options.phase, shape),
                QObject::tr("Buckled shape: %1").arg(criticalFactorText(scene.project, *analysis->buckling)),
                analysis->buckling->drivers};
    }
    if (options.buckled && !analysis->cases.empty()) {
        return {.caption = QObject::tr("No multiple of the loads buckles the whole truss")};
    }
    if (!options.deformed || analysis->cases.empty()) {
        return {};
    }
    const CaseResult& result =
        options.loadCase == kNone ? mostDeflected(*analysis) : analysis->cases[options.loadCase];
    const double largest = longestOf(result.displacements);
    if (!(largest > 0)) {
        return {};
    }
    const double factor = roundedDown(1.5 * reach() / largest);
    return {scaledBy(factor * options.phase, result.displacements),
            QObject::tr("Deformed ×%1, case %2").arg(toQt(formatNumber(factor)), toQt(result.id))};
}

} // namespace trussfront
