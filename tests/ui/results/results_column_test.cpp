#include <QAccessible>
#include <QApplication>
#include <QLabel>
#include <QScrollBar>
#include <QSet>
#include <QTabBar>
#include <QTabWidget>
#include <QTest>
#include "tests/core/analysis/steel_model.h"
#include "tests/support/paths.h"
#include "tests/support/test_registry.h"
#include "tests/ui/support/chart_driver.h"
#include "tests/ui/support/window_fixture.h"
#include "ui/results/inspector.h"
#include "ui/results/sortable_table.h"

namespace trussfront::test {

class ResultsColumnTest : public QObject {
    Q_OBJECT

    std::unique_ptr<WindowFixture> fixture_;

private Q_SLOTS:
    void initTestCase() {
        Project project = loadProject(sourcePath("resources/examples/roof-truss.truss")).file.project;
        project.optimizer = {.generations = 30, .refine = false};
        fixture_ = std::make_unique<WindowFixture>(project);
        const Front front = fixture_->optimize().designs;
        fixture_->document().pin(front.front());
        fixture_->document().pin(front.back());
    }

    void cleanupTestCase() { fixture_.reset(); }

    void whatGovernsIsNotCutOffOnASmallScreen() {
        const auto& table = fixture_->find<SortableTable>("sizeTable");
        const QAbstractItemModel& model = *table.model();
        const int last = model.columnCount() - 1;
        QCOMPARE(model.headerData(last, Qt::Horizontal).toString(), "Governed by");
        QVERIFY(table.columnViewportPosition(last) + table.columnWidth(last) <= table.viewport()->width());
        for (int row = 0; row < model.rowCount(); ++row) {
            const QRect cell = table.visualRect(model.index(row, last));
            const QSize text =
                table.fontMetrics()
                    .boundingRect(cell, Qt::TextWordWrap, model.index(row, last).data().toString())
                    .size();
            QVERIFY(text.width() <= cell.width() && text.height() <= cell.height());
        }
        const auto& verdict = fixture_->find<QLabel>("designVerdict");
        QVERIFY(verdict.wordWrap() && verdict.heightForWidth(verdict.width()) <= verdict.height());
    }

    void tabReachesEveryControlAndEachHasAName() {
        chooseFromChartMenu(*fixture_, "showReplay");
        const QWidget& column = *fixture_->find<Inspector>().parentWidget();
        QTabBar& bar = *fixture_->find<QTabWidget>("inspectorTabs").tabBar();
        for (int tab = 0; tab < bar.count(); ++tab) {
            QVERIFY(bar.isTabVisible(tab));
            QTest::mouseClick(&bar, Qt::LeftButton, {}, bar.tabRect(tab).center());
            QCOMPARE(bar.currentIndex(), tab);
            fixture_->window().activateWindow();
            QSet<QWidget*> reached;
            for (const Qt::Key key : {Qt::Key_Tab, Qt::Key_Backtab}) {
                bar.setFocus();
                QTRY_VERIFY(bar.hasFocus());
                for (QSet<QWidget*> passed; column.isAncestorOf(QApplication::focusWidget());) {
                    QWidget* focus = QApplication::focusWidget();
                    QVERIFY2(!passed.contains(focus), focus->metaObject()->className());
                    passed.insert(focus);
                    reached.insert(focus);
                    QTest::keyClick(focus, key);
                }
            }
            for (QWidget* control : column.findChildren<QWidget*>()) {
                if (control->isVisible() && control->isEnabled() &&
                    (control->focusPolicy() & Qt::TabFocus) != 0 && control->focusProxy() == nullptr) {
                    const QByteArray what =
                        control->metaObject()->className() + (" " + control->objectName().toUtf8());
                    QVERIFY2(reached.contains(control), what);
                    QVERIFY2(
                        !QAccessible::queryAccessibleInterface(control)->text(QAccessible::Name).isEmpty(),
                        what);
                }
            }
        }
    }

    void aRodThatIsPushedIsCalledSlack() {
        // A bay with crossed rods, pushed to the right: the falling rod would be in compression.
        Project project =
            steelModel({{0, 0}, {4, 0}, {0, 3}, {4, 3}}, {{0, 2}, {1, 3}, {2, 3}, {0, 3}, {1, 2}});
        project.nodes[0].fixed = project.nodes[1].fixed = kPinned;
        project.groups.push_back({.id = "rods", .material = 0, .area = 1e-4, .tensionOnly = true});
        project.members[3].group = project.members[4].group = 1;
        project.loadCases[0].loads = {{2, {8000, 0}}};
        fixture_->document().reset({project});
        fixture_->waitForAnalysis();
        fixture_->openInspectorTab("Members");
        const QAbstractItemModel& model = *fixture_->find<SortableTable>("memberResultTable").model();
        constexpr int kForceColumn = 3;
        QCOMPARE(model.headerData(kForceColumn, Qt::Horizontal).toString(), "Force (kN)");
        QCOMPARE(model.index(4, kForceColumn).data().toString(), "slack");
        QCOMPARE(model.index(3, kForceColumn).data().toDouble(), 8 / 0.8);
    }
};

TRUSSFRONT_TEST(ResultsColumnTest)

} // namespace trussfront::test

#include "results_column_test.moc"
