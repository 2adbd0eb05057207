#include <QApplication>
#include <QClipboard>
#include <QHeaderView>
#include <QMessageBox>
#include <QTableView>
#include <QTest>
#include <QTimer>
#include <QUndoStack>

#include "core/model/setup/sizing.h"
#include "core/model/setup/starting_objects.h"
#include "tests/support/reference.h"
#include "tests/support/test_registry.h"
#include "tests/ui/panels/panels_fixture.h"
#include "ui/panels/quantity_field.h"

namespace trussfront::test {

class RecordTableTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void typesRowsAsInASpreadsheet() {
        PanelsFixture app(newProject({}));
        app.clickCell("nodeTable", 0, "Node");
        typeKeys("A\t8 ft\t2,5\n");
        app.typeInCell("nodeTable", 1, "X", "3*1200 mm");
        QCOMPARE(app.project().nodes.size(), 2U);
        QCOMPARE(app.project().nodes[0].id, "A");
        QVERIFY((app.project().nodes[0].at == Vec3{2.4384, 2.5}));
        QCOMPARE(app.project().nodes[1].at.x, 3.6);
    }

    void saysWhyAValueIsRefusedAndKeepsTheOld() {
        const Project before = loadProblem("fronts/10-bar");
        PanelsFixture app(before);
        app.typeInCell("nodeTable", 0, "X", "5 kN");
        QCOMPARE(app.refusal(), R"("5 kN" cannot be converted to in.)");
        app.typeInCell("nodeTable", 0, "Node", "2");
        QVERIFY(app.refusal().contains("repeated"));
        app.openTab("Groups");
        app.typeInCell("groupTable", 0, "Min", "500");
        QVERIFY(app.refusal().contains("reversed"));
        app.pasteAtCell("groupTable", 0, "Area", "1\n2\nthree\n");
        QVERIFY2(app.refusal().startsWith("Line 3 of the clipboard, Area"), qPrintable(app.refusal()));
        QVERIFY(app.project() == before);
    }

    void sharesTheSelectionAndEditsManyRowsInOneStep() {
        PanelsFixture app(loadProblem("fronts/25-bar"));
        app.openTab("Groups");
        app.clickCell("groupTable", 0, "Max");
        app.clickCell("groupTable", 1, "Max", Qt::ShiftModifier);
        QCOMPARE(app.document().selection().members, (std::vector{0, 1, 2, 3, 4}));
        typeKeys("9\n");
        QCOMPARE(app.project().groups[0].range->max, 9.0);
        QCOMPARE(app.project().groups[1].range->max, 9.0);
        QVERIFY(app.project().groups[2].range->max != 9);
        QCOMPARE(app.document().undoStack().count(), 1);

        app.openTab("Nodes");
        app.document().setSelection({.nodes = {1, 7}});
        const QModelIndexList rows = app.find<QTableView>("nodeTable").selectionModel()->selectedRows();
        QVERIFY(rows.size() == 2 && rows[0].row() == 1 && rows[1].row() == 7);
        app.enter("Mass", "1 kg");
        QVERIFY(std::abs(app.project().nodes[7].mass - 2.2046226) < 1e-6);
        QCOMPARE(app.project().nodes[1].mass, app.project().nodes[7].mass);
    }

    void pastesByHeadingWithItsUnitsAndMatchesIds() {
        PanelsFixture app(loadProblem("fronts/10-bar"));
        app.pasteAtCell("nodeTable", 0, "Node", "Y (ft)\tid\tX [ft]\r\n31,5\t3\t30\r\n0\t<b>new</b>\t90\r\n");
        QCOMPARE(app.refusal(), "");
        QCOMPARE(app.project().nodes[2].at.y, 378.0);
        QCOMPARE(app.cellText("nodeTable", 6, "Node"), "<b>new</b>");
        QCOMPARE(app.cellText("nodeTable", 6, "X"), "1080");
        app.pasteAtCell("nodeTable", 0, "Node", "id\tX\tY\tZ\n1\t0\t0\t5");
        QVERIFY(app.refusal().contains(R"(no column "Z")"));
    }

    void aCopiedTableRebuildsItself() {
        Project mixed = loadProblem("fronts/10-bar");
        useCatalog(mixed, 1, ensureBuiltinCatalog(mixed, "aisc-pipe"));
        useCatalog(mixed, 2, 0);
        setSizing(mixed, 2, SizingKind::Fixed);
        mixed.groups[3].removable = true;
        mixed.groups[3].lengthFactor = 0.9;
        PanelsFixture app(mixed);
        app.openTab("Groups");
        QTableView& table = app.clickCell("groupTable", 0, "Group");
        QTest::keySequence(&table, QKeySequence::SelectAll);
        QTest::keySequence(&table, QKeySequence::Copy);
        const QString copied = QApplication::clipboard()->text();
        QVERIFY(copied.startsWith("Group\tMaterial\tSize is\tArea (in²)"));

        Project plain = loadProblem("fronts/10-bar");
        plain.catalogs = mixed.catalogs;
        app.document().reset({plain});
        app.pasteAtCell("groupTable", 0, "Group", copied);
        QCOMPARE(app.refusal(), "");
        QVERIFY(app.project() == mixed);
    }

    void renamingReachesWhatRefersToIt() {
        PanelsFixture app(loadProblem("fronts/10-bar"));
        app.typeInCell("nodeTable", 1, "Node", "tip");
        app.openTab("Loads");
        QCOMPARE(app.cellText("loadTable", 0, "Node"), "tip");
        QVERIFY(serializeProject(app.document().file()).find(R"("node": "tip")") != std::string::npos);
    }

    void deletingSaysWhatGoesWithIt() {
        PanelsFixture app(loadProblem("fronts/10-bar"));
        QTest::keyClick(&app.clickCell("nodeTable", 1, "Node"), Qt::Key_Delete);
        QCOMPARE(app.find<QMessageBox>().text(),
                 "Deleting 1 node also deletes 3 members, 1 load and 1 objective.");
        QCOMPARE(app.project().nodes.size(), 6U);
        app.closeDialog("Delete");
        QCOMPARE(app.project().members.size(), 7U);
        QTest::keySequence(&app.clickCell("nodeTable", 0, "Node"), QKeySequence::Undo);
        QCOMPARE(app.project().members.size(), 10U);
    }

    void addsARowForEachSelectedMember() {
        PanelsFixture app(loadProblem("fronts/10-bar"));
        app.openTab("Loads", "Temperatures");
        app.document().setSelection({.members = {0, 1}});
        app.click("loadsAdd");
        typeKeys("30\n");
        QVERIFY(
            (app.project().loadCases[0].temperatures == std::vector<TemperatureChange>{{0, 30}, {1, 30}}));

        app.typeInCell("loadCaseTable", 1, "Case", "settle");
        app.openTab("Loads", "Settlements");
        app.clickCell("settlementTable", 0, "Node");
        typeKeys("6\t\t-0.5\n");
        QVERIFY((app.project().loadCases[1].settlements == std::vector<Settlement>{{5, {0, -0.5}}}));
    }

    void tabLeavesATableUnlessACellIsBeingEdited() {
        PanelsFixture app(loadProblem("fronts/10-bar"));
        app.openTab("Groups");
        QTableView& groups = app.clickCell("groupTable", 0, "Area");
        typeKeys("\t");
        QVERIFY(!groups.hasFocus() && !groups.isAncestorOf(QApplication::focusWidget()));

        app.openTab("Loads");
        QTableView& loads = app.clickCell("loadTable", 0, "Fx");
        typeKeys("1\t");
        QCOMPARE(QApplication::focusWidget()->accessibleName(), "Fy (kip)");
        // Through the second load and the blank row, and out.
        typeKeys(QString(8, '\t'));
        QVERIFY(!loads.hasFocus() && !loads.isAncestorOf(QApplication::focusWidget()));
    }

    void tabLeavesAnEmptyFieldEmpty() {
        PanelsFixture app(loadProblem("fronts/10-bar"));
        auto* field = new QuantityField(Quantity::Length, {}, &app.window());
        field->clear();
        field->show();
        field->setFocus();
        typeKeys("\t");
        QCOMPARE(field->text(), "");
    }

    void namesStayInSightUnderAllColumns() {
        PanelsFixture app(loadProblem("fronts/10-bar"));
        app.openTab("Groups");
        const auto& table = app.find<QTableView>("groupTable");
        QVERIFY(!table.verticalHeader()->isVisible());
        app.click("groupsMore");
        QVERIFY(table.columnViewportPosition(0) < 0 && table.verticalHeader()->isVisible());
        QCOMPARE(table.model()->headerData(3, Qt::Vertical).toString().toStdString(),
                 app.project().groups[3].id);
    }

    void rareTablesAndPropertiesAreOneClickAway() {
        PanelsFixture app(loadProblem("fronts/10-bar"));
        QVERIFY(!app.find<QWidget>("Units").isVisible());
        app.click("moreProperties");
        QVERIFY(app.find<QWidget>("Units").isVisible());
        QTimer::singleShot(0, [] {
            QWidget* menu = QApplication::activePopupWidget();
            QTest::keyClick(menu, Qt::Key_Down);
            QTest::keyClick(menu, Qt::Key_Return);
        });
        QTest::mouseClick(&app.find<QWidget>("moreTables"), Qt::LeftButton);
        QVERIFY(app.find<QTableView>("materialTable").isVisible());
    }

    void choosingACaseKeepsWhatIsSelected() {
        PanelsFixture app(loadProblem("fronts/10-bar"));
        app.document().setSelection({.nodes = {0, 2}});
        app.openTab("Loads");
        app.clickCell("loadCaseTable", 0, "Case");
        QCOMPARE(app.document().selection().nodes, (std::vector{0, 2}));
    }

    void aRefusedEntryIsCorrectedInItsOwnCell() {
        PanelsFixture app(loadProblem("fronts/10-bar"));
        const Node below = app.project().nodes[1];
        app.typeInCell("nodeTable", 0, "Y", "-1,200");
        QVERIFY(app.refusal().contains("-1200"));
        typeKeys("-1200\n");
        QCOMPARE(app.project().nodes[0].at.y, -1200.0);
        QCOMPARE(app.project().nodes[1], below);
    }
};

TRUSSFRONT_TEST(RecordTableTest)

} // namespace trussfront::test

#include "record_table_test.moc"
