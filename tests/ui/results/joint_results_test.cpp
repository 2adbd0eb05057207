#include <QBuffer>
#include <QComboBox>
#include <QLabel>
#include <QPainter>
#include <QRegularExpression>
#include <QSvgGenerator>
#include <QTest>

#include "core/io/project_file.h"
#include "core/io/results/joint_tables.h"
#include "tests/core/analysis/joints/joint_rig.h"
#include "tests/support/reference.h"
#include "tests/support/test_registry.h"
#include "tests/ui/editor/editor_fixture.h"
#include "tests/ui/support/chart_driver.h"
#include "ui/results/front_chart.h"
#include "ui/scene/joint_sketch.h"
#include "ui/scene/scene_values.h"
#include "ui/widgets/painted_figure.h"

namespace trussfront::test {
namespace {

/// All the text that a drawing has, with "|" between the pieces.
QString wordsOfDrawing(const std::function<void(QPainter&)>& paint) {
    QBuffer buffer;
    QSvgGenerator generator;
    generator.setOutputDevice(&buffer);
    QPainter painter(&generator);
    paint(painter);
    painter.end();
    QString words = "|";
    const QString svg = QString::fromUtf8(buffer.data());
    for (const QRegularExpressionMatch& match : QRegularExpression(">([^<>]*)</text>").globalMatch(svg)) {
        words += match.captured(1) + '|';
    }
    return words;
}

QString wordsOfSketch(const JointRig& rig) {
    return wordsOfDrawing([&](QPainter& painter) {
        paintJointSketch(painter, {0, 0, 430, 176}, rig.project, presentDesign(rig.project), rig.check(),
                         SceneColours::light());
    });
}

} // namespace

class JointResultsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void theSketchGivesGapAnglesAndEccentricity() {
        // With axes that meet at the node, the toes are 120 / tan 45° − 60 / sin 45° = 35.1 mm apart.
        const Section chord = boxSection(120, 120, 6);
        const Section brace = boxSection(60, 80, 4);
        const QString words = wordsOfSketch(
            JointRig(onChord(chord, -1e5, -2e5, {braceAt(45, brace, 1e5), braceAt(135, brace, -1e5)})));
        QVERIFY2(words.contains("|gap 35.1 mm|") && words.contains("|e = 0 mm|"), qPrintable(words));
        QCOMPARE(words.count("45.0°"), 2);
        QCOMPARE(words.count("RHS"), 4);
    }

    void theSketchGivesAnOverlap() {
        // Here they overlap by 100 / sin 65° − 120 / tan 65° = 54.4 mm, which is 49% of a footprint of 110.3
        // mm.
        const Section brace = boxSection(100, 100, 5);
        const QString words = wordsOfSketch(JointRig(onChord(
            boxSection(120, 120, 6), -1e5, -2e5, {braceAt(65, brace, 1e5), braceAt(115, brace, -1e5)})));
        QVERIFY2(words.contains("|overlap 54.4 mm (49%)|"), qPrintable(words));
    }

    void aHeelIsSketchedAsTwoTubesWithTheAngleBetweenThem() {
        for (const auto& [tie, rafter] : {std::pair{0.0, 20.0}, std::pair{180.0, 160.0}}) {
            const QString words =
                wordsOfSketch(JointRig({{GroupRole::Chord, rafter, boxSection(120, 120, 4), -1e5},
                                        {GroupRole::Chord, tie, boxSection(50, 50, 5), 1e5}}));
            QVERIFY2(words.count("RHS") == 2 && words.contains("|20.0°|"), qPrintable(words));
        }
    }

    void theScheduleSaysWhichBraceLiesOnTopAndGivesTheAngles() {
        // The narrower brace lies on top, whichever comes first.
        const Section wide = boxSection(100, 100, 5);
        const Section narrow = boxSection(80, 80, 5);
        const auto bracesOf = [](const Section& first, const Section& second) {
            const JointRig rig(onChord(boxSection(120, 120, 6), -1e5, -2e5,
                                       {braceAt(65, first, 1e5), braceAt(110, second, -1e5)}));
            const auto cells =
                formattedCells(jointSchedule({rig.project, presentDesign(rig.project), rig.analysis}));
            return QString::fromStdString(cells[1][3] + "|" + cells[1][4]);
        };
        QCOMPARE(bracesOf(narrow, wide), "2 over 3|65.0, 70.0");
        QCOMPARE(bracesOf(wide, narrow), "3 over 2|70.0, 65.0");
    }

    void noLabelIsLeftOutOfACrowdedSketch() {
        const Section brace = boxSection(100, 100, 5);
        for (const double bend : {0, 12}) {
            for (const double angle : {35, 50, 69, 80}) {
                JointRig rig({{GroupRole::Chord, 180 + bend, boxSection(120, 120, 6), -1e5},
                              {GroupRole::Chord, -bend, boxSection(120, 120, 6), -2e5},
                              braceAt(-angle, brace, 1e5),
                              braceAt(-110, brace, -1e5)});
                for (int g = 0; g < countOf(rig.project.groups); ++g) {
                    rig.project.groups[g].section = rig.project.catalogs[g].sections[0].name =
                        "CFRHS 120x100x12.5";
                }
                const QString words = wordsOfSketch(rig);
                QVERIFY2(words.count("CFRHS") == 4 && words.count("°") == 2 && words.contains("|e = ") &&
                             (words.contains("|gap ") || words.contains("|overlap ")),
                         qPrintable(words));
            }
        }
    }

    void theLegendTellsTheKindsOfJointApart() {
        const Project project = loadProblem("joints/roof-truss");
        const Analysis analysis = analyze(project);
        std::vector<JointCheck> joints(project.nodes.size());
        for (int n = 0; n < countOf(joints); ++n) {
            joints[n].node = n;
        }
        const auto words = [&] {
            const Scene scene{project, analysis.design, &analysis, joints};
            return wordsOfDrawing([&](QPainter& painter) {
                paintScene(painter, scene, defaultCamera(scene, {0, 0, 650, 400}, {}), {});
            });
        };
        joints[0].coverage = joints[1].coverage = JointCoverage::Covered;
        QVERIFY(words().contains("|joint, same scale|") && !words().contains("out of range"));
        joints[1].valid = false;
        joints[2].coverage = JointCoverage::NotCovered;
        joints[3].coverage = JointCoverage::Separate;
        for (const char* entry : {"out of range", "not covered", "designed separately"}) {
            QVERIFY2(words().contains(entry), entry);
        }
    }

    void aClickOnAJointShowsItsSketchAndCalculation() {
        EditorFixture fixture(loadProject(sourcePath("resources/examples/roof-truss.truss")).file.project);
        const std::span<const JointCheck> joints = fixture.document().shown().jointChecks();
        const auto paired = std::ranges::find(joints, JointKind::KGap, &JointCheck::kind);
        QVERIFY(paired != joints.end());
        const int node = paired->node;
        fixture.clickAt(fixture.at(node));
        const auto& sketch = fixture.find<PaintedFigure>("jointSketch");
        QVERIFY(sketch.isVisible() && !sketch.isBlank());
        auto& list = fixture.find<QComboBox>("jointList");
        QVERIFY(list.currentText().startsWith(
            QString::fromStdString("Node " + fixture.project().nodes[node].id + ":")));
        QVERIFY(fixture.find<QLabel>("jointCalculation").text().contains("EN 1993-1-8"));
        pictureForManual(fixture.window(), "joints");

        QTest::keyClick(&list, Qt::Key_Down);
        QVERIFY(list.currentData().toInt() != node);
        QCOMPARE(fixture.document().selection().nodes, std::vector{list.currentData().toInt()});

        fixture.document().edit("No joints", [](Project& project) { project.limits.joints.reset(); });
        fixture.waitForAnalysis();
        QVERIFY(!sketch.isVisible());
    }

    void theRoofsFrontIsAPlainPassWithSoundJoints() {
        Project roof = loadProject(sourcePath("resources/examples/roof-truss.truss")).file.project;
        roof.optimizer = {.generations = 20, .archive = 20, .refine = false};
        WindowFixture fixture(roof);
        fixture.optimize();
        const FrontChart& chart = fixture.find<FrontChart>();
        const auto countOfVerdict = [&](KnownVerdict verdict) {
            return std::ranges::count(chart.content().points, verdict, &ChartPoint::verdict);
        };
        QVERIFY(QTest::qWaitFor([&] { return countOfVerdict(std::nullopt) == 0; }, 120'000));
        QCOMPARE(countOfVerdict(Verdict::Passes), countOf(chart.content().points));

        clickMarker(chart, countOf(chart.content().points) / 5);
        fixture.waitForAnalysis();
        const std::span<const JointCheck> joints = fixture.document().shown().jointChecks();
        QVERIFY(!fixture.document().isShowingModel() && !joints.empty());
        QVERIFY(std::ranges::all_of(joints, &JointCheck::passes));
        QVERIFY(fixture.find<QLabel>("designBadge").text().startsWith("Passes"));
    }

    void eachCasesUtilizationsAgreeWithTheMemberChecks() {
        Project project = loadProblem("joints/roof-truss");
        project.limits.slenderness = {};
        project.listsLateralRestraints = true;
        for (Node& node : project.nodes) {
            node.lateralRestraint = false;
        }
        project.groups.back().ends = Ends{.kind = EndKind::BoltedGusset};
        const Analysis analysis = analyze(project);
        std::vector<double> worst(project.members.size());
        for (int c = 0; c < countOf(analysis.cases); ++c) {
            const std::vector<double> inCase = memberUtilizations({project, analysis.design, &analysis}, c);
            for (int m = 0; analysis.cases[c].strength && m < countOf(worst); ++m) {
                worst[m] = std::max(worst[m], inCase[m]);
            }
        }
        for (int m = 0; m < countOf(worst); ++m) {
            QCOMPARE(worst[m], analysis.members[m].utilization);
        }
    }
};

TRUSSFRONT_TEST(JointResultsTest)

} // namespace trussfront::test

#include "joint_results_test.moc"
