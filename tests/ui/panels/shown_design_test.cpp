#include <QApplication>
#include <QClipboard>
#include <QLabel>
#include <QLineEdit>
#include <QStatusBar>
#include <QTableView>
#include <QTest>
#include <QUndoStack>

#include "core/model/setup/sizing.h"
#include "tests/support/test_registry.h"
#include "tests/support/windy_triangle.h"
#include "tests/ui/panels/panels_fixture.h"

namespace trussfront::test {

/// The panels with a design on show, and the tables of reactions and displacements.
class ShownDesignTest : public QObject {
    Q_OBJECT

    /// The rafters are SHS 90x90x3.6 and the tie has 10 cm². The apex, at 3 m, may move up and down.
    static Project model() {
        Project project = windyTriangle();
        project.groups.push_back(project.groups[0]);
        project.groups[1].id = "tie";
        project.members[2].group = 1;
        const int catalog = ensureBuiltinCatalog(project, "en-shs");
        useCatalog(project, 0, catalog);
        chooseSection(project, 0, catalog, sectionNamed(project, "SHS 90x90x3.6"));
        project.shape = {{.id = "h", .value = 3, .range = {1, 8}, .drives = {{2, 1}}}};
        return project;
    }

    static int sectionNamed(const Project& project, const std::string& name) {
        const std::vector<Section>& sections = project.catalogs[0].sections;
        return static_cast<int>(std::ranges::find(sections, name, &Section::name) - sections.begin());
    }

    /// SHS 160x160x5, a tie of 25 cm², and the apex at 7.5 m, which makes the rafters 8.5 m long.
    static void showTheDesign(PanelsFixture& app) {
        if (app.document().runs().empty()) {
            const int section = sectionNamed(app.project(), "SHS 160x160x5");
            const Design design{
                {app.project().catalogs[0].sections.at(section).area, 25e-4}, {section, kNone}, {7.5}};
            app.document().addRun({.model = app.document().snapshot(), .designs = {{design, {560}, 0.5}}});
        }
        app.document().showDesign(app.document().currentRun()->designs[0]);
        app.waitForAnalysis();
    }

    static QString status(PanelsFixture& app) { return app.window().statusBar()->currentMessage(); }

private Q_SLOTS:
    void theTablesAndThePropertiesGiveTheDesignOnShow() {
        PanelsFixture app(model());
        showTheDesign(app);
        app.clickCell("nodeTable", 2, "Node");
        QVERIFY(!app.document().isShowingModel());
        QCOMPARE(app.cellText("nodeTable", 2, "Y"), "7.5");
        QCOMPARE(app.find<QLineEdit>("Y").text(), "7.5 m");
        QVERIFY2(app.visibleText("caption").startsWith("Design 1"), qPrintable(app.visibleText("caption")));

        app.openTab("Members");
        app.clickCell("memberTable", 0, "Member");
        QCOMPARE(app.cellText("memberTable", 0, "Length"), "8.5");
        QCOMPARE(app.find<QWidget>("Section").property("currentText"), "SHS 160x160x5");
        QVERIFY(app.visibleText("groupPropertiesWhose").startsWith("in Design 1"));

        app.openTab("Shape");
        QCOMPARE(app.cellText("shapeTable", 0, "Value"), "7.5");
        app.openTab("Groups");
        const QTableView& groups = app.clickCell("groupTable", 1, "Area");
        QCOMPARE(app.cellText("groupTable", 0, "Section"), "SHS 160x160x5");
        QCOMPARE(app.cellText("groupTable", 1, "Area"), "25");
        QVERIFY(groups.currentIndex().data(Qt::ToolTipRole).toString().contains("In your model: 10"));
        app.openTab("Problems");
        QVERIFY(app.visibleText("caption").contains("about your model"));

        app.openTab("Groups");
        app.document().showModel();
        QCOMPARE(app.cellText("groupTable", 0, "Section"), "SHS 90x90x3.6");
        QCOMPARE(app.visibleText("caption"), "");
    }

    void aDesignOfAnotherModelLeavesThemOnTheModelAndSaysSo() {
        PanelsFixture app(model());
        showTheDesign(app);
        app.document().edit("Remove the tie", [](Project& project) { project.members.pop_back(); });
        app.document().setSelection({.members = {0}});
        showTheDesign(app);
        app.openTab("Groups");
        QCOMPARE(app.cellText("groupTable", 0, "Section"), "SHS 90x90x3.6");
        QVERIFY(app.visibleText("caption").startsWith("This is your model"));
        QCOMPARE(app.visibleText("groupPropertiesWhose"), "in your model");
        app.clickCell("groupTable", 1, "Group");
        QVERIFY(app.document().isShowingModel());
    }

    void changingASizeKeepsTheRestAsItIsSeen() {
        PanelsFixture app(model());
        showTheDesign(app);
        app.openTab("Groups");
        app.typeInCell("groupTable", 1, "Area", "30");
        QVERIFY(app.document().isShowingModel());
        QCOMPARE(app.project().groups[1].area, 30e-4);
        QCOMPARE(app.project().groups[0].section, "SHS 160x160x5");
        QCOMPARE(app.project().nodes[2].at.y, 7.5);
        QVERIFY2(status(app).contains("with this change, is now your model"), qPrintable(status(app)));
        app.document().undoStack().undo();
        QVERIFY(app.project() == model());
    }

    void anyOtherEditLeavesTheModelItsOwnSizes() {
        PanelsFixture app(model());
        showTheDesign(app);
        app.openTab("Loads");
        app.typeInCell("loadTable", 0, "Fy", "-12");
        Project expected = model();
        expected.loadCases[0].loads[0].force.y = -12;
        QVERIFY(app.project() == expected);
        QVERIFY2(status(app).contains("now on show in place of Design 1"), qPrintable(status(app)));
    }

    void upliftIsListedAndItsRowSelectsTheNode() {
        PanelsFixture app(windyTriangle());
        app.openTab("Results");
        QCOMPARE(app.visibleText("caption"),
                 "Your model. Uplift at 1 support, of up to 17.5 kN at node A in ULS 2.");
        QCOMPARE(app.cellText("reactionTable", 2, "Least"), "-17.50");
        QCOMPARE(app.cellText("reactionTable", 2, "Remark"), "uplift");

        app.clickHeading("reactionTable", "Greatest");
        QTableView& table = app.clickCell("reactionTable", 5, "Node");
        QCOMPARE(app.cellText("reactionTable", 5, "Greatest"), "27.50");
        QTRY_COMPARE(app.document().selection().nodes, std::vector{1});
        QTest::keySequence(&table, QKeySequence::Copy);
        QVERIFY(QApplication::clipboard()->text().contains(
            "A\tRy\tstrength\t6.75\tULS 1\t-17.50\tULS 2\tuplift\n"));

        app.enter("resultCases", "Wind");
        QCOMPARE(app.cellText("reactionTable", 0, "Ry"), "-15");
        app.openTab("Results", "Displacements");
        QCOMPARE(app.cellText("displacementTable", 1, "uy").toDouble(), -15.0);
    }

    void theReactionsAreThoseOfTheDesignOnShow() {
        PanelsFixture app(model());
        app.openTab("Results");
        showTheDesign(app);
        // 1.5 × 40 × 7.5 / 8 − 5
        QCOMPARE(app.cellText("reactionTable", 2, "Least"), "-51.25");
        QVERIFY(app.visibleText("caption").startsWith("Design 1"));
        app.document().edit("Remove the tie", [](Project& project) { project.members.pop_back(); });
        app.waitForAnalysis();
        QCOMPARE(app.find<QTableView>("reactionTable").model()->rowCount(), 0);
        QVERIFY(app.visibleText("caption").contains("mechanism"));
    }
};

TRUSSFRONT_TEST(ShownDesignTest)

} // namespace trussfront::test

#include "shown_design_test.moc"
