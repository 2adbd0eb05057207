#include <QApplication>
#include <QClipboard>
#include <QTableView>
#include <QTest>
#include <QUndoStack>

#include "tests/support/reference.h"
#include "tests/support/test_registry.h"
#include "tests/ui/panels/panels_fixture.h"

namespace trussfront::test {

class PasteByKeyTest : public QObject {
    Q_OBJECT

    using Loads = std::vector<Load>;

    /// In inches and pounds, with 10 kip on node 2 and 20 kip on node 3.
    static Project loadedAtTwoAndThree() {
        Project project = loadProblem("fronts/10-bar");
        project.loadCases[0].loads = {down(project, 2, 10), down(project, 3, 20)};
        return project;
    }

    static Load down(const Project& project, int node, double kips) {
        return {node - 1, {0, -kips / displayUnit(Quantity::Force, project.units).scale}};
    }

private Q_SLOTS:
    void loadsOnOtherNodesAreAdded_data() {
        QTest::addColumn<QString>("text");
        QTest::newRow("under headings") << "Node\tFx\tFy\n4\t0\t-40\n6\t0\t-60\n";
        QTest::newRow("with the node last") << "Fy (kip)\tnode\n-40\t4\n-60\t6\n";
        QTest::newRow("without headings") << "4\t0\t-40\n6\t0\t-60\n";
    }

    void loadsOnOtherNodesAreAdded() {
        QFETCH(QString, text);
        const Project p = loadedAtTwoAndThree();
        PanelsFixture app(p);
        app.openTab("Loads");
        app.pasteAtCell("loadTable", 0, "Node", text);
        QVERIFY((app.project().loadCases[0].loads ==
                 Loads{down(p, 2, 10), down(p, 3, 20), down(p, 4, 40), down(p, 6, 60)}));
        QCOMPARE(app.visibleText("remark"), "Added 2 loads: node 4, node 6. The paste replaced nothing.");
    }

    void aSecondLoadOnTheNodeIsSaidToStay() {
        Project p = loadedAtTwoAndThree();
        p.loadCases[0].loads.push_back(down(p, 2, 6));
        PanelsFixture app(p);
        app.openTab("Loads");
        app.pasteAtCell("loadTable", 0, "Node", "Node\tFy\n2\t-20\n");
        QCOMPARE(app.visibleText("remark"),
                 "Replaced values in 1 load: node 2 (Fy was -10 kip). Another row stays for node 2.");
    }

    void aLoadOnTheSameNodeIsReplacedAndNamed() {
        const Project p = loadedAtTwoAndThree();
        PanelsFixture app(p);
        app.openTab("Loads");
        app.pasteAtCell("loadTable", 0, "Node", "Node\tFy\n3\t-30\n1\t-5\n3\t-7\n");
        QVERIFY((app.project().loadCases[0].loads ==
                 Loads{down(p, 2, 10), down(p, 3, 30), down(p, 1, 5), down(p, 3, 7)}));
        QCOMPARE(app.visibleText("remark"),
                 "Added 2 loads: node 1, node 3. Replaced values in 1 load: node 3 (Fy was -20 kip).");
        app.document().undoStack().undo();
        QVERIFY(app.project() == p);
        QCOMPARE(app.visibleText("remark"), "");
    }

    void valuesWithoutTheirNodesReplaceButNeverAdd() {
        PanelsFixture app(loadedAtTwoAndThree());
        app.openTab("Loads");
        app.pasteAtCell("loadTable", 0, "Fy", "-1\n-2\n-3\n");
        QCOMPARE(app.refusal(), R"(New rows need the column "Node", which the clipboard lacks.)");
        app.pasteAtCell("loadTable", 0, "Fy", "-1\n-2\n");
        QCOMPARE(app.visibleText("remark"),
                 "Replaced values in 2 loads: node 2 (Fy was -10 kip), node 3 (Fy was -20 kip).");
    }

    void everyOtherKeyIsMatchedToo() {
        Project project = loadedAtTwoAndThree();
        project.loadCases[0].temperatures = {{0, 10}, {1, 20}};
        project.limits.frequency = {{.mode = 1, .min = 5}, {.mode = 2, .min = 8}};
        PanelsFixture app(project);
        app.pasteAtCell("nodeTable", 0, "Node", "4\t300\t0\n3\t300\t360\n");
        QCOMPARE(app.project().nodes[0], project.nodes[0]);
        QVERIFY((app.project().nodes[2].at == Vec3{300, 360} && app.project().nodes[3].at == Vec3{300, 0}));
        app.openTab("Loads", "Temperatures");
        app.pasteAtCell("temperatureTable", 0, "Member", "2\t25\n7\t70\n");
        QVERIFY((app.project().loadCases[0].temperatures ==
                 std::vector<TemperatureChange>{{0, 10}, {1, 25}, {6, 70}}));
        app.openTab("Goals", "Frequency");
        app.pasteAtCell("frequencyLimitTable", 0, "At least", "Mode\tAt least\n2\t9\n");
        QCOMPARE(app.project().limits.frequency[0].min, 5.0);
        QCOMPARE(app.visibleText("remark"),
                 "Replaced values in 1 frequency limit: mode 2 (At least was 8 Hz).");
    }

    void rowsSelectedHereAndThereTakeALineEach() {
        const Project before = loadedAtTwoAndThree();
        PanelsFixture app(before);
        app.clickCell("nodeTable", 0, "X");
        QTableView& table = app.clickCell("nodeTable", 3, "X", Qt::ControlModifier);
        QApplication::clipboard()->setText("700\n350\n1\n");
        QTest::keySequence(&table, QKeySequence::Paste);
        QCOMPARE(app.refusal(), "The clipboard has 3 rows, but 2 are selected.");
        QApplication::clipboard()->setText("700\n350\n");
        QTest::keySequence(&table, QKeySequence::Paste);
        QCOMPARE(app.project().nodes[1], before.nodes[1]);
        QCOMPARE(app.project().nodes[3].at.x, 350.0);
    }

    void cellsGoOnlyToColumnsThatAreSeen() {
        PanelsFixture app(loadedAtTwoAndThree());
        app.document().edit("Turn", [](Project& project) { project.groups[0].turned = true; });
        app.openTab("Groups");
        // Role, Removable and both K lie hidden between Members and Turned.
        app.pasteAtCell("groupTable", 1, "Members", "1\tyes\n");
        QCOMPARE(app.refusal(), "");
        QVERIFY(app.project().groups[1].turned && !app.project().groups[1].removable);
    }
};

TRUSSFRONT_TEST(PasteByKeyTest)

} // namespace trussfront::test

#include "paste_by_key_test.moc"
