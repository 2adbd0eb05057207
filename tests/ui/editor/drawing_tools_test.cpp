#include <QLineEdit>
#include <QTest>
#include <QUndoStack>

#include "core/model/setup/starting_objects.h"
#include "tests/support/reference.h"
#include "tests/support/test_registry.h"
#include "tests/ui/editor/editor_fixture.h"

namespace trussfront::test {
namespace {

constexpr Units kDrawingUnits{LengthUnit::Metre, ForceUnit::Kilonewton};

} // namespace

class DrawingToolsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void chainsMembersThroughSnappedClicks() {
        EditorFixture editor(newProject(kDrawingUnits));
        editor.press(Qt::Key_M);
        for (const Vec3 point : {Vec3{0.1, -0.1}, Vec3{7.9, 0.2}, Vec3{4.1, 2.9}, Vec3{0.2, 0.1}}) {
            editor.clickAt(point);
        }
        editor.press(Qt::Key_Escape);
        QCOMPARE(nodePositions(editor.project()), (std::vector<Vec3>{{0, 0}, {8, 0}, {4, 3}}));
        QCOMPARE(countOf(editor.project().members), 3);

        // One drag is one member, and the middle of the chord is split for it.
        editor.drag(editor.pixel({4, 3}), editor.pixel({4, 0}));
        editor.clickAt({12, 6});
        QCOMPARE(countOf(editor.project().members), 5);
        QCOMPARE(editor.document().undoStack().count(), 4);
    }

    void takesTypedPointsLengthsAndLockedAngles() {
        EditorFixture editor(newProject(kDrawingUnits));
        editor.click("Member");
        editor.typeLine("1, 2");
        editor.typeLine("@3*1200 mm, 0");
        editor.typeLine("2 < 90");
        editor.hoverAt(editor.pixel({12, 4.4}), Qt::ShiftModifier);
        editor.typeLine("10 ft");
        QVERIFY(norm(editor.at(3) - Vec3{7.648, 4}) < 1e-12);
        editor.clickAt({7.648 + 3, 4 + 2.7}, Qt::ShiftModifier);
        const Vec3 step = editor.at(4) - editor.at(3);
        QCOMPARE(step.x, step.y);

        editor.typeLine("3 kN, 4");
        QCOMPARE(countOf(editor.project().nodes), 5);
        QVERIFY(editor.find<QLineEdit>("memberEntry").toolTip().contains("kN"));
    }

    void givesNewMembersTheChosenGroup() {
        EditorFixture editor(newProject(kDrawingUnits));
        editor.click("Member");
        for (const char* point : {"0, 0", "4, 0", "8, 0"}) {
            editor.typeLine(point);
        }
        chooseIn(editor.window(), "memberGroup", "New group");
        for (const char* point : {"4, 3", "0, 0", "4, 0"}) {
            editor.typeLine(point);
        }
        std::vector<int> groups;
        std::ranges::transform(editor.project().members, std::back_inserter(groups), &Member::group);
        QCOMPARE(groups, (std::vector{0, 0, 1, 1}));
    }

    void drawsOnAWorkPlaneAndJoinsNodesOffIt() {
        EditorFixture editor(newProject(kDrawingUnits, 3));
        editor.click("Node");
        editor.clickAt({0, 0, 0});
        chooseIn(editor.window(), "nodePlane", "Plane y =");
        typeInto(editor.window(), "nodeLevel", "6");
        editor.clickAt({10.1, 6, 4.1});
        QCOMPARE(editor.at(1), (Vec3{10, 6, 4}));
        editor.click("Member");
        editor.clickAt(editor.at(0));
        editor.clickAt(editor.at(1));
        QCOMPARE(countOf(editor.project().nodes), 2);
        QCOMPARE(countOf(editor.project().members), 1);
    }

    void putsSupportsAndLoadsOnAndTakesThemOff() {
        EditorFixture editor(loadProblem("fronts/10-bar"));
        editor.click("Support");
        chooseIn(editor.window(), "supportKind", "Roller");
        editor.clickAt({720, 0});
        QCOMPARE(editor.project().nodes[1].fixed, (Axes{false, true, false}));
        editor.clickAt({720, 0});
        QCOMPARE(editor.project().nodes[1].fixed, Axes{});

        editor.click("Load");
        chooseIn(editor.window(), "loadCase", "New case");
        typeInto(editor.window(), "loadFx", "2 kip");
        typeInto(editor.window(), "loadFy", "0");
        editor.drag(editor.pixel({300, 400}), editor.pixel({760, 300}));
        QCOMPARE(editor.project().loadCases.at(1).loads, (std::vector<Load>{{0, {2000, 0}}, {2, {2000, 0}}}));
        editor.clickAt({720, 360});
        QCOMPARE(countOf(editor.project().loadCases.at(1).loads), 1);
    }

    void selectsByClickBoxAndGroup() {
        EditorFixture editor(loadProblem("fronts/10-bar"));
        editor.document().edit("Group", [](Project& project) { project.members[3].group = 1; });
        const Selection& selection = editor.document().selection();
        editor.clickAt({720, 0});
        editor.clickAt({180, 360}, Qt::ShiftModifier);
        QCOMPARE(selection, (Selection{{1}, {0}}));
        editor.drag(editor.pixel({300, 400}), editor.pixel({760, -40}));
        QCOMPARE(selection, (Selection{{0, 1, 2, 3}, {1, 3, 4, 5, 8, 9}}));
        QTest::mouseDClick(&editor.view(), Qt::LeftButton, {}, editor.pixel({540, 360}));
        QCOMPARE(selection.members, (std::vector{1, 3}));
        editor.press(Qt::Key_Escape);
        QVERIFY(selection.empty());
    }

    void aDragIsAnalysedAsItGoesAndIsOneStep() {
        EditorFixture editor(loadProblem("fronts/10-bar"));
        const Project before = editor.project();
        editor.view().setAids({.spacing = 60});
        editor.hold(editor.pixel({720, 360}), editor.pixel({721, 190}));
        editor.waitForAnalysis();
        QCOMPARE(editor.document().model().analysis->lengths[5], 180);
        QTest::mouseRelease(&editor.view(), Qt::LeftButton, {}, editor.pixel({721, 190}));
        QCOMPARE(editor.document().undoStack().count(), 1);

        editor.press(Qt::Key_Left);
        QCOMPARE(editor.at(0), (Vec3{660, 180}));
        editor.hold(editor.pixel({660, 180}), editor.pixel({500, 100}));
        editor.press(Qt::Key_Z, Qt::ControlModifier);
        editor.press(Qt::Key_Escape);
        QTest::mouseRelease(&editor.view(), Qt::LeftButton);
        QCOMPARE(editor.at(0), (Vec3{660, 180}));

        editor.press(Qt::Key_Z, Qt::ControlModifier);
        editor.press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(editor.project(), before);
    }

    void dragsShapeBoundsByTheirHandles() {
        EditorFixture editor(loadProblem("fronts/25-bar-shape"));
        editor.view().setAids({.spacing = 10});
        editor.press(Qt::Key_1, Qt::ControlModifier);
        // Node 3 lies at -x4, so its outer handle is the variable's maximum.
        editor.drag(editor.pixel({-60, 40, 100}), editor.pixel({-81, 40, 110}));
        QCOMPARE(editor.project().shape[0].range, (Range{20, 80}));
        editor.drag(editor.pixel({37.5, 40, 130}), editor.pixel({37.5, 40, 20}));
        QCOMPARE(editor.project().shape[2].range, (Range{90, 100}));
        QCOMPARE(editor.document().undoStack().count(), 2);
    }
};

TRUSSFRONT_TEST(DrawingToolsTest)

} // namespace trussfront::test

#include "drawing_tools_test.moc"
