#include <QAction>
#include <QCheckBox>
#include <QLabel>
#include <QListWidget>
#include <QProgressDialog>
#include <QPushButton>
#include <QSpinBox>
#include <QTabBar>
#include <QTableWidget>
#include <QTest>
#include <algorithm>

#include "core/design/optimization.h"
#include "core/design/study/comparison.h"
#include "core/io/files.h"
#include "tests/support/reference.h"
#include "tests/support/test_registry.h"
#include "tests/ui/support/window_fixture.h"
#include "ui/compare/alternatives_panel.h"
#include "ui/compare/compare_dialog.h"
#include "ui/editor/truss_view.h"
#include "ui/qt_text.h"
#include "ui/scene/scene_colours.h"
#include "ui/widgets/job.h"

namespace trussfront::test {
namespace {

CompareDialog& openCompareDialog(WindowFixture& fixture, const QString& seeds, const QString& analyses) {
    fixture.find<QAction>("compareMethods").trigger();
    for (const auto& [name, text] : {std::pair("studySeeds", seeds), {"studyAnalyses", analyses}}) {
        auto& box = fixture.find<QSpinBox>(name);
        box.selectAll();
        QTest::keyClicks(&box, text);
    }
    return fixture.find<CompareDialog>();
}

bool showsColour(QWidget& widget, const QColor& colour) {
    const QImage image = widget.grab().toImage().convertToFormat(QImage::Format_RGB32);
    // The legend, on the right, does not count.
    for (int y = 0; y < image.height(); ++y) {
        const std::span line(reinterpret_cast<const QRgb*>(image.constScanLine(y)), image.width());
        if (std::ranges::count(line.first(line.size() * 4 / 5), colour.rgb()) > 0) {
            return true;
        }
    }
    return false;
}

Run briefRunOf(const std::string& name) {
    Project project = loadProblem(name);
    project.optimizer = {.generations = 10, .refine = false};
    return optimize(project);
}

} // namespace

class CompareTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void comparesPlotsAndExports() {
        WindowFixture fixture(loadProblem("fronts/10-bar"));
        CompareDialog& dialog = openCompareDialog(fixture, "4", "2000");
        clickButton(dialog, "misa");
        clickButton(dialog, "Compare");
        QTRY_VERIFY_WITH_TIMEOUT(fixture.document().comparison(), 60000);
        const auto& table = fixture.find<QTableWidget>("comparisonTable");
        QCOMPARE(table.rowCount(), 5);
        QCOMPARE(table.item(0, 0)->text(), "AICSAMO + refinement");
        QCOMPARE(table.item(0, table.columnCount() - 1)->text(), "best");
        QCOMPARE(table.item(1, 8)->text(), "2,000");

        auto& tabs = fixture.find<QTabBar>("comparisonTabs");
        QCOMPARE(tabs.count(), 4);
        QTRY_VERIFY(tabs.height() > tabs.fontMetrics().height());
        for (int tab = 0; tab < tabs.count(); ++tab) {
            QTest::mouseClick(&tabs, Qt::LeftButton, {}, tabs.tabRect(tab).center());
            QVERIFY(showsColour(fixture.find<QWidget>("comparisonPlot"), categoryColour(4)));
        }

        const QString path = fixture.tempPath("scores.csv");
        answerFileDialog(path);
        fixture.find<QAction>("exportScores").trigger();
        QTRY_VERIFY(QFile::exists(path));
        QCOMPARE(std::ranges::count(readFile(toPath(path)), '\n'), 1 + 5 * 4);

        fixture.document().edit("Stiffen", [](Project& project) { project.materials[0].modulus *= 2; });
        QVERIFY(fixture.find<QLabel>("comparisonStatus").text().contains("changed"));
    }

    void cancelsAndSurvivesAnotherFile() {
        WindowFixture fixture(loadProblem("fronts/200-bar"));
        CompareDialog& dialog = openCompareDialog(fixture, "200", "9000000");
        clickButton(dialog, "Compare");
        QTRY_VERIFY(dialog.findChild<QProgressDialog*>());
        clickButton(*dialog.findChild<QProgressDialog*>(), "Cancel");
        QTRY_VERIFY_WITH_TIMEOUT(!dialog.findChild<Job*>(), 20000);
        QVERIFY(!fixture.document().comparison());

        clickButton(dialog, "Compare");
        QVERIFY(dialog.findChild<Job*>());
        fixture.document().reset({loadProblem("fronts/10-bar")});
        QVERIFY(!fixture.window().findChild<CompareDialog*>());
    }

    void overlaysSavedRuns() {
        WindowFixture fixture(loadProblem("fronts/10-bar"));
        fixture.document().addRun(briefRunOf("fronts/10-bar"));
        fixture.document().addRun(briefRunOf("lightest/10-bar"));
        CompareDialog& dialog = openCompareDialog(fixture, "1", "100");
        auto& list = fixture.find<QListWidget>("savedRuns");
        const QRect first = list.visualItemRect(list.item(0));
        QTest::mouseClick(list.viewport(), Qt::LeftButton, {}, {first.left() + 10, first.center().y()});
        QCOMPARE(fixture.document().comparison()->contenders.size(), 1);
        QVERIFY(!list.item(1)->flags().testFlag(Qt::ItemIsEnabled));

        const QString path = fixture.tempPath("<b>other.truss");
        saveProject(toPath(path), {loadProblem("fronts/10-bar"), {briefRunOf("fronts/10-bar")}});
        answerFileDialog(path);
        clickButton(dialog, "From a file…");
        QVERIFY(
            fixture.find<QTableWidget>("comparisonTable").item(1, 0)->text().startsWith("<b>other, run 1"));

        fixture.document().removeRun(0);
        QCOMPARE(fixture.document().comparison()->contenders.size(), 1);
    }

    void aComparisonIsSavedWithTheProject() {
        WindowFixture fixture(loadProblem("fronts/10-bar"));
        clickButton(openCompareDialog(fixture, "1", "1000"), "Compare");
        QTRY_VERIFY_WITH_TIMEOUT(fixture.document().comparison(), 60000);
        QVERIFY(fixture.document().isModified());
        const QString hypervolume = fixture.find<QTableWidget>("comparisonTable").item(1, 1)->text();

        fixture.document().reset(parseProject(serializeProject(fixture.document().file())).file);
        CompareDialog& dialog = openCompareDialog(fixture, "1", "1000");
        QCOMPARE(fixture.find<QTableWidget>("comparisonTable").item(1, 1)->text(), hypervolume);
        QVERIFY(!fixture.document().isModified());
        clickButton(dialog, "Discard");
        QVERIFY(!fixture.document().file().comparison && fixture.document().isModified());
    }

    void findsShowsAndPinsAnAlternative() {
        WindowFixture fixture(loadProblem("lightest/10-bar"));
        Document& document = fixture.document();
        auto& action = fixture.find<QAction>("findAlternatives");
        QVERIFY(!action.isEnabled());
        document.addRun(optimize(document.project()));
        document.showDesign(document.currentRun()->designs.at(0));
        action.trigger();
        auto& gallery = fixture.find<QListWidget>("alternativesGallery");
        QTRY_VERIFY_WITH_TIMEOUT(gallery.count() > 1, 60000);
        const auto& view = fixture.find<TrussView>();
        QVERIFY2(gallery.isVisible() && gallery.window() == view.window() &&
                     gallery.mapToGlobal(QPoint()).y() >= view.mapToGlobal(view.rect().bottomLeft()).y(),
                 "It does not cover the view");
        pictureForManual(fixture.window(), "alternatives");

        QTest::mouseClick(gallery.viewport(), Qt::LeftButton, {},
                          gallery.visualItemRect(gallery.item(1)).center());
        QVERIFY(std::abs(document.shownDesign()->objectives[0] - 5076.7) < 0.1);
        clickButton(fixture.find<AlternativesPanel>(), "Pin");
        QCOMPARE(document.currentRun()->pins.at(0).design, *document.shownDesign());
        QVERIFY(gallery.item(1)->text().contains("pinned"));
        clickButton(fixture.find<AlternativesPanel>(), "Pin and report…");
        QVERIFY(fixture.find<QListWidget>("reportDesigns").item(0)->text().contains("Alternative 1"));

        document.removeRun(0);
        QTRY_VERIFY(!fixture.window().findChild<AlternativesPanel*>());
    }
};

TRUSSFRONT_TEST(CompareTest)

} // namespace trussfront::test

#include "compare_test.moc"
