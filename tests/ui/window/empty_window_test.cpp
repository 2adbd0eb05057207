#include <QAction>
#include <QLabel>
#include <QTableView>
#include <QTest>

#include "tests/support/near.h"
#include "tests/support/reference.h"
#include "tests/support/test_registry.h"
#include "tests/ui/editor/editor_fixture.h"
#include "tests/ui/support/chart_driver.h"
#include "ui/results/front_chart.h"

namespace trussfront::test {

/// Whole jobs, from an empty window to a front.
class EmptyWindowTest : public QObject {
    Q_OBJECT

    static void typeChain(EditorFixture& app, std::initializer_list<const char*> points) {
        app.view().setFocus();
        for (const char* point : points) {
            app.typeLine(point);
        }
        app.press(Qt::Key_Escape);
    }

    static void clickChain(EditorFixture& app, std::initializer_list<Vec3> points) {
        for (const Vec3 point : points) {
            app.clickAt(point);
        }
        app.press(Qt::Key_Escape);
    }

    static void typeInEveryGroup(EditorFixture& app, const QString& column, const QString& text) {
        app.clickCell("groupTable", 0, column);
        app.clickCell("groupTable", countOf(app.project().groups) - 1, column, Qt::ShiftModifier);
        typeKeys(text + '\n');
    }

private Q_SLOTS:
    void drawsTheTenBarTrussAndReachesItsReferenceFront() {
        EditorFixture app;
        app.click("Draw a new truss");
        app.enter("Units", "US, inches");
        app.dropUsualChecks();
        app.click("Member");
        typeChain(app, {"0, 360", "@30 ft, 0", "@360, 0", "360 < -90", "360, 0", "0, 0"});
        app.press(Qt::Key_0, Qt::ControlModifier);
        clickChain(app, {{0, 0}, {360, 360}, {720, 0}});
        clickChain(app, {{0, 360}, {360, 0}, {720, 360}});
        clickChain(app, {{360, 0}, {360, 360}});
        app.click("Support");
        app.clickAt({0, 0});
        app.clickAt({0, 360});
        app.click("Load");
        typeInto(app.window(), "loadFy", "-100 kip");
        app.clickAt({360, 0});
        app.clickAt({720, 0});
        QCOMPARE(countOf(app.project().members), 10);

        app.find<QAction>("groupSingly").trigger();
        app.openTab("Materials");
        app.clickCell("materialTable", 0, "Material");
        typeKeys("aluminium\t10000\t0.1\t25\t25\n");
        app.openTab("Groups");
        typeInEveryGroup(app, "Min", "0.1");
        typeInEveryGroup(app, "Max", "30");
        app.openTab("Goals", "Objectives");
        app.pasteAtCell("objectiveTable", 0, "Objective", "least volume");
        app.typeInCell("objectiveTable", 1, "Along", "y");
        app.click("Select");
        app.clickAt({720, 0});
        app.click("useSelectedNodes");
        app.openTab("Goals", "Advanced");
        app.enter("Reach", "whole front");

        const FrontQuality quality =
            measureFront(curveOf(app.optimize().designs), referenceFront("fronts/10-bar"));
        VERIFY_WITHIN(quality.meanExcess, 0, 1e-3);
        VERIFY_WITHIN(quality.lightEnd, 0, 1e-3);
        VERIFY_WITHIN(quality.stiffEnd, 0, 1e-3);
        QVERIFY(quality.hypervolumeRatio >= 0.99);
    }

    void drawsAGirderAsTheManualDoes() {
        EditorFixture app;
        app.click("Draw a new truss");
        app.enter("Units", "SI, metres");
        app.click("At every node");
        app.click("Member");
        typeChain(app, {"0,0", "4,0", "8,0", "12,0", "10,2", "8,0", "6,2", "4,0", "2,2", "0,0"});
        app.press(Qt::Key_0, Qt::ControlModifier);
        app.clickAt({2, 2});
        app.hoverAt(app.pixel({10, 2}));
        pictureForManual(app.window(), "tutorial-draw");
        clickChain(app, {{10, 2}});
        QCOMPARE(countOf(app.project().members), 11);

        app.click("Support");
        app.clickAt({0, 0});
        chooseIn(app.window(), "supportKind", "Roller");
        app.clickAt({12, 0});
        app.click("Load");
        typeInto(app.window(), "loadFy", "-100 kN");
        app.clickAt({4, 0});
        app.clickAt({8, 0});
        app.waitForAnalysis();
        // The middle of the bottom chord carries the moment of 100 kN × 4 m over the depth of 2 m.
        VERIFY_NEAR(app.document().model().analysis->cases[1].forces[1], 200, 1e-9);
        pictureForManual(app.window(), "tutorial-loads");

        app.find<QAction>("groupBySymmetry").trigger();
        QCOMPARE(countOf(app.project().groups), 6);
        app.openTab("Groups");
        QCOMPARE(app.cellText("groupTable", 0, "Role"), "chord");
        pictureForManual(app.window(), "tutorial-groups");
        app.openTab("Problems");
        QTRY_COMPARE(app.problems().filter("only on the whole span").size(), 1);
        app.click("Load each half");
        QTRY_COMPARE(app.problems(), QStringList());

        const Front front = app.optimize().designs;
        QVERIFY(front.size() >= 20);
        clickMarker(app.find<FrontChart>(), 0);
        app.waitForAnalysis();
        QVERIFY(app.find<QLabel>("designBadge").text().startsWith("Passes"));
        QVERIFY(sectionOf(app.project(), app.document().shown().design, 0)->name.starts_with("SHS"));
    }
};

TRUSSFRONT_TEST(EmptyWindowTest)

} // namespace trussfront::test

#include "empty_window_test.moc"
