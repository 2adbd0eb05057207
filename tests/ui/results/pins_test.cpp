#include <QAction>
#include <QApplication>
#include <QCheckBox>
#include <QComboBox>
#include <QDialog>
#include <QLabel>
#include <QLineEdit>
#include <QTest>
#include <QUndoStack>
#include <algorithm>
#include "core/io/project_pins.h"
#include "core/model/unit_conversion.h"
#include "tests/support/reference.h"
#include "tests/support/test_registry.h"
#include "tests/ui/support/chart_driver.h"
#include "tests/ui/support/window_fixture.h"
#include "ui/compare/side_by_side_view.h"
#include "ui/qt_text.h"
#include "ui/results/front_chart.h"
#include "ui/results/sortable_table.h"

namespace trussfront::test {

class PinsTest : public QObject {
    Q_OBJECT

    static constexpr int kPinsPatience = 60'000; // ms

    static Project quickRoof() {
        Project project = loadProject(sourcePath("resources/examples/roof-truss.truss")).file.project;
        project.optimizer = {.generations = 60, .refine = false};
        project.optimizer.archive = 15;
        return project;
    }

    static void widenTheSpacing(Project& project) { project.spacing = 1.25 * *project.spacing; }

    static QString badge(WindowFixture& f) { return f.find<QLabel>("designBadge").text(); }

    static void pinByKey(WindowFixture& f, Qt::Key key) {
        QTest::keyClick(&f.find<FrontChart>("frontChart"), key);
        f.waitForAnalysis();
        f.click("pinButton");
    }

    static void openPins(WindowFixture& f) {
        QCoreApplication::processEvents();
        f.openInspectorTab(QString("Pins (%1)").arg(f.document().pins().size()));
    }

    static QString pinCell(WindowFixture& f, int row, int column) {
        return f.find<SortableTable>("pinTable").model()->index(row, column).data().toString();
    }

    static void clickPin(WindowFixture& f, int row) {
        auto& table = f.find<SortableTable>("pinTable");
        QTest::mouseClick(table.viewport(), Qt::LeftButton, {},
                          table.visualRect(table.model()->index(row, 0)).center());
        QCoreApplication::processEvents();
        f.waitForAnalysis();
    }

    static void enterName(QWidget& dialog, const QString& name) {
        auto* field = dialog.findChild<QLineEdit*>();
        field->selectAll();
        QTest::keyClicks(field, name);
        QTest::keyClick(field, Qt::Key_Return);
    }

private Q_SLOTS:
    void aPinOutlivesAnEditANewRunOtherUnitsAndItsRun() {
        WindowFixture f(quickRoof());
        Document& document = f.document();
        auto& chart = f.find<FrontChart>("frontChart");
        const RatedDesign lightest = f.optimize().designs.front();
        pinByKey(f, Qt::Key_Home);
        QVERIFY(badge(f).startsWith("Passes"));
        const auto madeOn = document.snapshot();

        document.edit("Loads", widenTheSpacing);
        f.optimize();
        QCOMPARE(chart.content().pins.size(), 1);
        QCOMPARE(chart.content().pins[0].state, PinState::OutOfDate);
        QTest::mouseClick(chart.viewport(), Qt::LeftButton, {},
                          chart.pixelOf(chart.content().pins[0].at).toPoint());
        f.waitForAnalysis();
        QVERIFY(*document.shown().project == *madeOn && document.shown().design == lightest.design);
        QVERIFY2(document.currentRunIndex() == 1 && chart.content().selected->pin == "Option A",
                 "The chart stays");
        QCOMPARE(badge(f), "Out of date");
        openPins(f);
        QCOMPARE(pinCell(f, 0, 3), "out of date");

        document.edit("Units", [](Project& project) {
            project = convertUnits(project, {LengthUnit::Foot, ForceUnit::Kip, MassUnit::Pound});
        });
        QCOMPARE(chart.content().pins.at(0).at.x(), lightest.objectives[0] / 0.45359237);

        for (int run = 0; run < 2; ++run) {
            chooseFromChartMenu(f, "deleteRun");
        }
        QVERIFY(document.currentRun() == nullptr && document.file().runs.empty());
        QCOMPARE(chart.content().pins.size(), 1);
        saveProject(toPath(f.tempPath("pins.truss")), document.file());
        document.undoStack().undo();
        QVERIFY(document.pins().size() == 1 && document.pins()[0].origin == "run 1");

        document.reset(loadProject(toPath(f.tempPath("pins.truss"))).file);
        openPins(f);
        clickPin(f, 0);
        QCOMPARE(document.shown().analysis->mass, lightest.objectives[0]);
        QCOMPARE(badge(f), "Out of date");
        QVERIFY(f.find<QLabel>("designTitle").text().startsWith("Option A (design 1)"));

        answerDialog("Go back and apply");
        f.click("Apply to model");
        QCOMPARE(document.pins().at(0).state, PinState::Current);
        f.optimize();
        QCOMPARE(f.find<QComboBox>("runList").count(), 1);
    }

    void namesAreUniqueAndEachChangeIsAnUndoStep() {
        WindowFixture f(quickRoof());
        f.optimize();
        pinByKey(f, Qt::Key_Home);
        f.optimize();
        pinByKey(f, Qt::Key_End);
        openPins(f);
        QCOMPARE(pinCell(f, 1, 0), "Option B");
        clickPin(f, 1);
        onNextDialog([](QWidget& first) {
            onNextDialog([](QWidget& second) { enterName(second, "<b>Stiff</b>"); });
            enterName(first, "Option A");
        });
        f.click("renamePinButton");
        QCOMPARE(pinCell(f, 1, 0), "<b>Stiff</b>");
        f.click("removePinButton");
        QCOMPARE(f.document().pins().size(), 1);
        f.document().undoStack().undo();
        QCOMPARE(f.document().pins().at(1).name, "<b>Stiff</b>");
        f.document().undoStack().undo();
        QCOMPARE(f.document().pins().at(1).name, "Option B");
    }

    void paperworkLeavesThePinOnShowAndItsDoubtsFollow() {
        Project project = quickRoof();
        project.leftOut = {"A moment at node T3"};
        WindowFixture f(project);
        f.optimize();
        pinByKey(f, Qt::Key_End);
        QVERIFY(badge(f).startsWith("In doubt"));
        f.document().edit("Job", [](Project& edited) { edited.titleBlock.job = "1204"; });
        f.document().edit("Dismiss", [](Project& edited) { edited.leftOut.clear(); });
        f.waitForAnalysis();
        QVERIFY(!f.document().isShowingModel() && badge(f).startsWith("Passes"));
        f.document().undoStack().undo();
        f.waitForAnalysis();
        QVERIFY(!f.document().isShowingModel() && badge(f).startsWith("In doubt"));
    }

    void aDesignKeepsItsNumberWhenTheLimitFinderAddsOne() {
        WindowFixture f(quickRoof());
        const Front front = f.optimize().designs;
        auto& field = f.find<QLineEdit>("limitField");
        QTest::keyClicks(&field, "L/1200");
        QTest::keyClick(&field, Qt::Key_Return);
        f.waitForRun();
        // The span is 24 m.
        QCOMPARE(*f.find<FrontChart>("frontChart").content().limit, 20.0);
        QVERIFY(f.document().shown().analysis->objectives[1] <= 0.020 * (1 + 1e-6));
        QVERIFY(f.find<QLabel>("designTitle").text().startsWith(QString("Design %1 ").arg(front.size() + 1)));

        f.document().reset(parseProject(serializeProject(f.document().file())).file);
        f.openInspectorTab("Front");
        const QAbstractItemModel& table = *f.find<SortableTable>("frontTable").model();
        const Front& now = f.document().currentRun()->designs;
        QVERIFY(now != front);
        for (int row = 0; row < countOf(now); ++row) {
            const auto before =
                std::ranges::find(front, now[row].design, &RatedDesign::design) - front.begin();
            QCOMPARE(table.index(row, 0).data().toInt(), before + 1);
        }
    }

    void pinsOfTwoModelsStandSideBySide() {
        WindowFixture f(quickRoof());
        Document& document = f.document();
        f.optimize();
        pinByKey(f, Qt::Key_Home);
        QVERIFY(!f.find<QAction>("sideBySide").isEnabled());
        pinByKey(f, Qt::Key_End);
        document.edit("Units", [](Project& project) {
            project.members.push_back({"tie", {0, 8}, 0});
            project.limits.joints.reset();
            project = convertUnits(project, {LengthUnit::Millimetre, ForceUnit::Newton, MassUnit::Kilogram});
        });
        f.optimize();
        pinByKey(f, Qt::Key_Home);
        openPins(f);
        f.click("sideBySideButton");
        auto& view = f.find<SideBySideView>();
        QTRY_COMPARE_WITH_TIMEOUT(view.pins().size(), 3, kPinsPatience);
        pictureForManual(*view.window(), "side-by-side");
        QCOMPARE(view.pins()[2].changes.added, std::vector{31});
        QVERIFY(view.pins()[2].changes.removed.empty() && !view.pins()[1].changes.resized.empty());

        // Of the marks only the added member's band is blue, and it is in the third frame alone.
        const auto blueIn = [&](int pin) {
            const QImage frame = view.grab(view.cameraFor(pin).viewport().toRect()).toImage();
            int pixels = 0;
            for (int at = 0; at < frame.width() * frame.height(); ++at) {
                const QColor colour = frame.pixelColor(at % frame.width(), at / frame.width());
                pixels += colour.blue() > 220 && colour.red() < 170 ? 1 : 0;
            }
            return pixels;
        };
        QVERIFY(blueIn(1) == 0 && blueIn(2) > 200);
        QTest::keyClick(view.window()->findChild<QCheckBox*>(), Qt::Key_Space);
        QCOMPARE(blueIn(2), 0);

        // One scale: the 24 m between the supports is as long in each frame, before and after a zoom.
        const auto spanIn = [&](int pin) {
            const std::vector<Vec3> nodes = nodePositions(*view.pins()[pin].pin.model);
            return (view.cameraFor(pin).project(nodes[8]) - view.cameraFor(pin).project(nodes[0])).x();
        };
        const double fitted = spanIn(0);
        QVERIFY(fitted > 300 && fitted < view.cameraFor(0).viewport().width());
        QTest::keyClick(&view, Qt::Key_Plus);
        QVERIFY(spanIn(0) > fitted && std::abs(spanIn(2) - spanIn(0)) < 1e-6);

        const QAbstractItemModel& table = *f.find<SortableTable>("differenceTable").model();
        QCOMPARE(table.index(0, 1).data().toString(), "out of date");
        QVERIFY(!table.index(0, 3).data().toString().contains("out of date"));
        const int changes = table.match(table.index(0, 0), Qt::DisplayRole, "Changes").at(0).row();
        QVERIFY(table.index(changes, 3).data().toString().contains("1 member added"));

        QTest::keyClick(&f.find<QComboBox>("comparedPin2"), Qt::Key_Home);
        QTRY_COMPARE_WITH_TIMEOUT(view.pins().size(), 2, kPinsPatience);
        document.unpin("Option C");
        QVERIFY(view.pins().empty());
        document.reset({});
        QTRY_VERIFY(f.window().findChild<SideBySideView*>() == nullptr);
    }
};

TRUSSFRONT_TEST(PinsTest)

} // namespace trussfront::test

#include "pins_test.moc"
