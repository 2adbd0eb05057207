#include "core/analysis/checks/lateral_spans.h"

#include <QTest>
#include <numbers>

#include "core/analysis/checks/member_checks.h"
#include "core/analysis/detail/members/member_doubts.h"
#include "tests/core/analysis/steel_model.h"
#include "tests/support/near.h"
#include "tests/support/test_registry.h"

namespace trussfront::test {
namespace {

constexpr int kFirstTopNode = 7;
constexpr int kFirstTopMember = 6;
constexpr int kFirstWebMember = 11;

/// A Warren girder of six bays of 2 m, 1.5 m deep, under Euler's rule. Nodes 0 to 6 and members 0 to 5 are
/// its bottom chord; then come the top chord and the web. Only its supports are held out of the plane.
Project warrenGirder() {
    std::vector<Vec3> nodes;
    std::vector<std::array<int, 2>> members;
    for (int i = 0; i <= 6; ++i) {
        nodes.push_back({2.0 * i, 0});
    }
    for (int i = 0; i < 6; ++i) {
        nodes.push_back({2.0 * i + 1, 1.5});
        members.push_back({i, i + 1});
    }
    for (int i = 0; i < 5; ++i) {
        members.push_back({kFirstTopNode + i, kFirstTopNode + i + 1});
    }
    for (int i = 0; i < 6; ++i) {
        members.insert(members.end(), {{i, kFirstTopNode + i}, {kFirstTopNode + i, i + 1}});
    }
    Project project = steelModel(nodes, members);
    project.nodes[0].fixed = kPinned;
    project.nodes[6].fixed[1] = true;
    project.loadCases[0].loads = {{3, {0, -1000}}};
    project.limits.buckling = Buckling{.radius = RadiusLaw{.a = 0.03, .b = 0}};
    project.listsLateralRestraints = true;
    return project;
}

void restrain(Project& project, std::initializer_list<int> nodes) {
    for (const int node : nodes) {
        project.nodes[node].lateralRestraint = true;
    }
}

std::vector<MemberChecks> girderChecks(const Project& project) {
    return checkEachMember(project, presentDesign(project), analyze(project));
}

QString lateralDoubt(const Project& project) {
    std::vector<std::string> doubts;
    addMemberDoubts(project, analyze(project), doubts);
    return doubts.empty() ? QString() : QString::fromStdString(doubts.front());
}

} // namespace

class LateralSpansTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aChordBucklesBetweenItsRestraints() {
        Project project = warrenGirder();
        restrain(project, {2, 7, 10, 12});
        const std::vector<MemberChecks> checks = girderChecks(project);
        for (const auto& [member, length] :
             {std::pair{0, 4.0}, {1, 4.0}, {2, 8.0}, {5, 8.0}, {6, 6.0}, {8, 6.0}, {9, 4.0}}) {
            QCOMPARE(checks[member].lengths.lateral, length);
        }
        VERIFY_NEAR(checks[kFirstTopMember].compression.capacity,
                    kAxial * std::pow(std::numbers::pi * 0.03 / 6, 2), 1e-12);
        for (int m = kFirstWebMember; m < countOf(checks); ++m) {
            QCOMPARE(checks[m].lengths.lateral, std::hypot(1, 1.5));
        }
        QCOMPARE(lateralDoubt(project), "");

        project.listsLateralRestraints = false;
        QCOMPARE(girderChecks(project)[kFirstTopMember].lengths.lateral, 2.0);
    }

    void theLengthFollowsTheShapeAndRoundsACorner() {
        Project project = warrenGirder();
        restrain(project, {9, 12});
        project.shape = {{"rise", 2.5, {1, 2.5}, {{8, 1}}}};
        QCOMPARE(girderChecks(project)[kFirstTopMember].lengths.lateral,
                 std::hypot(1, 1.5) + 2 * std::hypot(2, 1));
    }

    void aLightMemberCarriesTheGreatestCompressionOfItsSpan() {
        Project project = warrenGirder();
        restrain(project, {7, 10, 12});
        project.groups.push_back({.id = "light", .material = 0, .area = kArea / 10});
        project.members[kFirstTopMember].group = 1;
        const MemberChecks checks = girderChecks(project)[kFirstTopMember];
        // The moment at midspan is 500 N × 6 m.
        VERIFY_NEAR(checks.compression.demand, 3000 / 1.5, 1e-9);
        QCOMPARE(checks.pushedBy, kFirstTopMember + 2);
    }

    void aFreeEndDoublesItsOverhangAndLeavesADoubt() {
        // On a deck truss that hangs from its top corners, the bottom chord ends in the air.
        Project project = warrenGirder();
        project.nodes[0].fixed = project.nodes[6].fixed = {};
        project.nodes[7].fixed = project.nodes[12].fixed = kPinned;
        project.loadCases[0].loads = {{0, {0, -1000}}};
        restrain(project, {2, 4, 6, 8, 9, 10, 11});
        QCOMPARE(girderChecks(project)[0].lengths.lateral, 2 * 4.0 + 4);
        QVERIFY(
            lateralDoubt(project).contains(R"(member "1" is in compression, and nothing holds node "1")"));

        project.nodes[2].lateralRestraint = project.nodes[4].lateralRestraint = false;
        QCOMPARE(girderChecks(project)[0].lengths.lateral, 2 * 12.0);
        // A web member that ends on that chord has a free end too.
        QCOMPARE(girderChecks(project)[kFirstWebMember + 1].lengths.lateral, 2 * std::hypot(1, 1.5));

        restrain(project, {0});
        QCOMPARE(lateralDoubt(project), "");
    }

    void aPostPushesOverTheTieOfATrussThatDips() {
        // A king post of length h under a load P, on a tie that sags by s. With no bending, the foot of the
        // post has the stiffness N·(1/s − 1/h) out of the plane: it stands only if the top lies above the
        // supports.
        for (const double top : {0.2, -0.2}) {
            Project project =
                steelModel({{0, 0}, {10, 0}, {5, top}, {5, -1}}, {{0, 2}, {2, 1}, {0, 3}, {3, 1}, {2, 3}});
            project.nodes[0].fixed = kPinned;
            project.nodes[1].fixed[1] = true;
            project.loadCases[0].loads = {{2, {0, -1e4}}};
            project.limits.buckling = Buckling{.radius = RadiusLaw{.a = 0.005, .b = 0}};
            project.listsLateralRestraints = true;
            restrain(project, {2});
            QCOMPARE(lateralDoubt(project).contains(R"(push node "4" out of the plane)"), top < 0);
        }
    }

    void aFactorThatShortensTheSpanMustBeStatedForIt() {
        Project project = warrenGirder();
        restrain(project, {7, 10, 12});
        project.groups[0].lengthFactor = 0.5;
        QVERIFY(lateralDoubt(project).contains("Give that group a “K out”"));
        project.groups[0].lengthFactorOut = 0.5;
        QCOMPARE(lateralDoubt(project), "");

        // Held at every node, the compressed chord has no span of several members.
        project.groups[0].lengthFactorOut.reset();
        restrain(project, {1, 2, 3, 4, 5, 8, 9, 11});
        QCOMPARE(lateralDoubt(project), "");
    }

    void rolesDecideBeforeStraightness() {
        // At node 1, the brace 1–3 lies more nearly in line with the chord 0–1 than the chord 1–2 does.
        Project project = steelModel({{0, 0}, {4, 0}, {7, 4}, {9, 1}}, {{0, 1}, {1, 2}, {1, 3}});
        project.listsLateralRestraints = true;
        restrain(project, {0, 2, 3});
        const std::vector<double> lengths{4, 5, 6};
        QCOMPARE(LateralSpans(project).lengthsOf(lengths)[0].lateral, 10.0);
        project.groups[0].role = GroupRole::Chord;
        project.groups.push_back({.id = "web", .material = 0, .area = kArea, .role = GroupRole::Brace});
        project.members[2].group = 1;
        QCOMPARE(LateralSpans(project).lengthsOf(lengths)[0].lateral, 9.0);
    }

    void removingTheWayToARestraintLeavesADoubt() {
        Project project = warrenGirder();
        restrain(project, {7, 12});
        // So deep that no diagonal carries the chord on.
        for (int n = kFirstTopNode; n < countOf(project.nodes); ++n) {
            project.nodes[n].at.y = 3;
        }
        project.nodes[6].fixed = kPinned;
        project.groups.push_back({.id = "gone", .material = 0, .area = kArea, .removable = true});
        project.members[kFirstTopMember + 1].group = 1;
        project.nodes[3].fixed[1] = true;
        project.loadCases[0].loads = {{5, {0, -1000}}};
        QCOMPARE(lateralDoubt(project), "");
        project.groups[1].area = 0;
        QVERIFY(!lateralDoubt(project).isEmpty());
    }
};

TRUSSFRONT_TEST(LateralSpansTest)

} // namespace trussfront::test

#include "lateral_spans_test.moc"
