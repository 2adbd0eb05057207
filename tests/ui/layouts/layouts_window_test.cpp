#include <QAction>
#include <QApplication>
#include <QCheckBox>
#include <QComboBox>
#include <QDir>
#include <QLabel>
#include <QMessageBox>
#include <QPushButton>
#include <QSpinBox>
#include <QStandardPaths>
#include <QTabBar>
#include <QTest>
#include <QToolButton>
#include <QUndoStack>
#include <algorithm>

#include "core/design/layouts/layout_runs.h"
#include "core/io/files.h"
#include "core/model/unit_conversion.h"
#include "tests/support/layout_briefs.h"
#include "tests/support/reference.h"
#include "tests/support/test_registry.h"
#include "tests/ui/support/window_fixture.h"
#include "ui/briefs/brief_dialog.h"
#include "ui/layouts/layout_choice_dialog.h"
#include "ui/layouts/layout_standings.h"
#include "ui/qt_text.h"
#include "ui/report/content/report_builder.h"
#include "ui/report/report_dialog.h"
#include "ui/results/front_chart.h"
#include "ui/results/sortable_table.h"

namespace trussfront::test {
namespace {

constexpr int kLayoutsPatience = 120'000; // ms

class LayoutsWindow : public WindowFixture {
public:
    using WindowFixture::WindowFixture;

    FrontChart& chart() { return find<FrontChart>("layoutChart"); }
    SortableTable& ranking() { return find<SortableTable>("layoutRanking"); }

    void openTab(int tab) {
        auto& tabs = find<QTabBar>("chartTabs");
        QTest::mouseClick(&tabs, Qt::LeftButton, {}, tabs.tabRect(tab).center());
    }

    /// Pratt and Warren trusses, in even numbers of bays from 4.
    void start(const QString& mostBays = "6") {
        openTab(1);
        click(document().hasLayouts() ? "chooseLayoutsButton" : "beginLayoutsButton");
        auto& dialog = find<LayoutChoiceDialog>();
        if (auto* howe = dialog.findChild<QCheckBox*>("howe"); howe->isChecked()) {
            QTest::mouseClick(howe, Qt::LeftButton, {}, QPoint(8, howe->height() / 2));
        }
        auto& most = find<QSpinBox>("mostBays");
        most.selectAll();
        QTest::keyClicks(&most, mostBays);
        click("startLayouts");
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    }

    bool settles() {
        return QTest::qWaitFor([&] { return find<LayoutStandings>().isFinal(); }, kLayoutsPatience);
    }

    bool showsBest() {
        return settles() &&
               QTest::qWaitFor([&] { return !document().isShowingModel() && document().shown().current; });
    }

    void clickRow(int row) {
        const QRect cell = ranking().visualRect(ranking().model()->index(row, 1));
        QTest::mouseClick(ranking().viewport(), Qt::LeftButton, {}, cell.center());
        waitForAnalysis();
    }

    QString rankedName(int row) { return ranking().model()->index(row, 1).data().toString(); }
    QString shownName() { return document().runName(document().currentRunIndex()); }
};

} // namespace

class LayoutsWindowTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void comparesAndShowsTheLightestPassingTruss() {
        LayoutsWindow f(quickBriefProject());
        const Project model = f.document().project();
        f.start();
        QVERIFY(f.showsBest());
        const ChartContent content = f.chart().content();
        QCOMPARE(content.series.size(), 4);
        QVERIFY(f.ranking().isVisible() && f.document().project() == model && f.document().isModified());
        QCOMPARE(f.document().shown().assessment.verdict, Verdict::Passes);
        for (const ChartPoint& point : content.points) {
            QVERIFY(point.verdict != Verdict::Passes ||
                    point.at.x() >= f.document().shown().analysis->mass - 1e-6);
        }
        QCOMPARE(f.shownName(), f.rankedName(0));

        f.clickRow(3);
        QCOMPARE(f.shownName(), f.rankedName(3));
        const ChartPoint stiffest =
            std::ranges::min(content.points, {}, [](const ChartPoint& p) { return p.at.y(); });
        QTest::mouseClick(f.chart().viewport(), Qt::LeftButton, {}, f.chart().pixelOf(stiffest.at).toPoint());
        f.waitForAnalysis();
        QCOMPARE(f.document().currentLayout(), stiffest.series);
        QVERIFY(std::abs(f.document().shown().analysis->mass - stiffest.at.x()) < 1e-6);
        QTest::keyClick(&f.chart(), Qt::Key_Home);
        QVERIFY(f.document().currentLayout() == stiffest.series &&
                f.document().shownDesign() == f.document().currentRun()->designs.front());
    }

    void theModelsOwnRunsStayApart() {
        LayoutsWindow f(quickBriefProject());
        f.start();
        QVERIFY(f.showsBest());
        QVERIFY(!f.find<QAction>("continue").isVisible() && !f.find<QAction>("deleteRun").isEnabled());
        f.optimize();
        QVERIFY(!f.chart().isVisible() && !f.ranking().isVisible());
        QCOMPARE(f.find<QComboBox>("runList").count(), 1);
        QVERIFY(f.find<QComboBox>("runList").currentText().startsWith("Run 1"));
        QCOMPARE(f.document().file().runs.size(), 1);
        f.openTab(1);
        QVERIFY(f.showsBest() && f.document().currentLayout() != kNone);
        f.openTab(0);
        QCOMPARE(f.shownName(), "run 1");
    }

    void cancelKeepsTheFrontsSoFar() {
        Project endless = quickBriefProject();
        endless.optimizer.generations = 100'000'000;
        LayoutsWindow f(endless);
        f.start();
        QTRY_VERIFY_WITH_TIMEOUT(!f.chart().content().points.empty(), kLayoutsPatience);
        f.click("cancelLayoutsButton");
        QVERIFY(f.showsBest());
        QVERIFY(f.find<QLabel>("layoutSummary").text().endsWith("Finished so far: 0 of 4 layouts."));

        // Opening another project abandons the work.
        f.start();
        QTest::qWait(300);
        f.document().reset({loadProblem("fronts/10-bar")});
        QTest::qWait(300);
        QVERIFY(f.document().runs().empty() && !f.find<QTabBar>("chartTabs").isVisible());
    }

    void aLayoutBecomesTheModelInOneUndoStep() {
        LayoutsWindow f(quickBriefProject());
        f.start();
        QVERIFY(f.showsBest());
        f.document().edit("Edit", [](Project& project) { project.limits.displacement.clear(); });
        const Project edited = f.document().project();
        f.clickRow(2);
        const AnalyzedDesign chosen = f.document().shown();
        const Front front = f.document().currentRun()->designs;
        answerDialog("Cancel");
        f.click("Use as model");
        QVERIFY(f.document().project() == edited);
        answerDialog("Overwrite the model");
        f.click("Use as model");
        QVERIFY(presentDesign(f.document().project()) == chosen.design);
        QVERIFY(f.document().project().members == chosen.project->members);
        QVERIFY(f.document().currentRun()->designs == front &&
                !f.document().isOutOfDate(*f.document().currentRun()));
        QVERIFY(f.find<FrontChart>("frontChart").isVisible());

        f.document().undoStack().undo();
        QVERIFY(f.document().project() == edited && f.document().file().runs.empty() &&
                f.document().hasLayouts());
        f.document().undoStack().redo();
        QCOMPARE(f.document().file().runs.size(), 1);
    }

    void pinsAreReportedSideBySideAndOutliveAWiderChoice() {
        LayoutsWindow f(quickBriefProject());
        f.start();
        QVERIFY(f.showsBest());
        for (const int row : {0, 1}) {
            f.clickRow(row);
            f.click("pinButton");
        }
        const QStringList pinned{f.rankedName(0), f.rankedName(1)};
        f.start("8");
        QVERIFY(f.showsBest());
        QCOMPARE(f.chart().content().series.size(), 6);
        QCOMPARE(f.chart().content().pins.size(), 2);
        QVERIFY(f.chart().content().pins[0].label != f.chart().content().pins[1].label);
        f.document().undoStack().undo();
        QVERIFY(f.showsBest());
        QCOMPARE(f.chart().content().series.size(), 4);

        f.click("reportButton");
        const ReportDocument report = buildReport(f.find<ReportDialog>().request());
        for (const QString& name : pinned) {
            const auto isOfIt = [&](const Chapter& chapter) { return toQt(chapter.title).startsWith(name); };
            QCOMPARE(std::ranges::count_if(report.chapters, isOfIt), 3); // Its model, design and assumptions.
        }
        QCOMPARE(report.chapters.size(), 2 + 2 * 3);
    }

    void isRestoredAndFollowsUnitsButNotANewBrief() {
        LayoutsWindow f(quickBriefProject());
        f.start();
        QVERIFY(f.showsBest());
        const double kilograms = f.chart().content().best->at.x();
        f.document().edit("Units", [](Project& project) {
            project = convertUnits(project, {LengthUnit::Foot, ForceUnit::Kip, MassUnit::Pound});
        });
        saveProject(toPath(f.tempPath("layouts.truss")), f.document().file());

        LayoutsWindow later;
        later.window().openPath(f.tempPath("layouts.truss"));
        QTRY_VERIFY(later.document().hasLayouts());
        QVERIFY(later.showsBest());
        QVERIFY(std::abs(later.chart().content().best->at.x() * 0.45359237 / kilograms - 1) < 1e-9);
        QVERIFY(!later.document().isModified() && !later.find<QLabel>("layoutsOutOfDate").isVisible());
        later.document().edit("Span", [](Project& project) { project.brief->span += 1; });
        QVERIFY(later.find<QLabel>("layoutsOutOfDate").isVisible());

        later.find<QAction>("deleteLayouts").trigger();
        QVERIFY(!later.document().file().layouts && !later.ranking().isVisible());
        later.document().undoStack().undo();
        QVERIFY(later.ranking().isVisible() && later.ranking().model()->rowCount() == 4);
    }

    void pinsOutliveTheirLayouts() {
        LayoutsWindow f(quickBriefProject());
        f.start();
        QVERIFY(f.showsBest());
        f.click("pinButton");
        const Design pinned = f.document().shown().design;
        f.find<QAction>("deleteLayouts").trigger();
        QVERIFY(f.document().pins().size() == 1 && f.document().pins()[0].design.design == pinned);
        f.document().undoStack().undo();
        QVERIFY(f.document().pins().size() == 1 && f.document().pins()[0].layout != kNone);
    }

    void unsavedLayoutsAreRecovered() {
        const QDir folder(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) +
                          "/recovery");
        LayoutsWindow f(quickBriefProject());
        f.start();
        QVERIFY(f.showsBest());
        const std::string work = serializeProject(f.document().file());
        const auto isCopied = [&] {
            return std::ranges::any_of(folder.entryInfoList({"*.truss"}), [&](const QFileInfo& file) {
                return readFile(toPath(file.filePath())) == work;
            });
        };
        QVERIFY(QTest::qWaitFor(isCopied, kLayoutsPatience));
        // What a killed window leaves is that copy, with no live lock on it.
        writeFileAtomically(toPath(folder.filePath("killed.truss")), work);

        LayoutsWindow later;
        answerDialog("Recover");
        QVERIFY(later.window().offerRecovery());
        QVERIFY(later.showsBest() && later.document().isModified());
        QCOMPARE(later.rankedName(0), f.rankedName(0));
        QCOMPARE(later.chart().content().points.size(), f.chart().content().points.size());
    }

    void aLayoutWithNoDesignSaysWhyInFull() {
        const Project project = quickBriefProject();
        LayoutComparison comparison = planLayouts(project, {{"pratt"}, {4}});
        Project tooStiff = *comparison.layouts[0].run.model;
        tooStiff.limits.displacement.at(0).max = 1e-6;
        comparison.layouts[0].run.model = std::make_shared<const Project>(tooStiff);
        LayoutsWindow f;
        f.document().reset({project, {}, optimizeLayouts(comparison)});
        QVERIFY(f.settles());
        QCoreApplication::processEvents();
        const SortableTable& table = f.ranking();
        const QModelIndex remarks = table.model()->index(0, 2);
        QVERIFY(remarks.data().toString().startsWith("No design meets every limit"));
        const QRect cell = table.visualRect(remarks);
        QVERIFY(cell.right() < table.viewport()->width() && cell.width() > table.width() / 2);
        QVERIFY(
            table.fontMetrics().boundingRect(cell, Qt::TextWordWrap, remarks.data().toString()).height() <=
            cell.height());
    }

    void anEditedFigureIsNotBelieved() {
        const Project project = quickBriefProject();
        LayoutComparison comparison = optimizeLayouts(planLayouts(project, {{"pratt", "howe"}, {4}}));
        RatedDesign& forged = comparison.layouts[1].run.designs.front();
        const Section& least = project.catalogs[0].sections[0];
        std::ranges::fill(forged.design.sections, 0);
        std::ranges::fill(forged.design.areas, least.area);
        forged.objectives[0] = 1;
        LayoutsWindow f;
        f.document().reset({project, {}, comparison});
        QVERIFY(f.showsBest());
        QCOMPARE(f.document().shown().assessment.verdict, Verdict::Passes);
        QVERIFY(f.find<QLabel>("layoutSummary").text().contains("is lighter but fails"));
    }

    void withNoBriefItLeadsToTheTemplates() {
        LayoutsWindow f(loadProblem("fronts/10-bar"));
        QVERIFY(!f.find<QTabBar>("chartTabs").isVisible());
        f.find<QAction>("compareLayouts").trigger();
        QVERIFY(f.find<QLabel>("layoutInvitation").isVisible());
        bool offered = false;
        onNextDialog([&](QWidget& dialog) {
            offered = dynamic_cast<BriefDialog*>(&dialog) != nullptr;
            dialog.close();
        });
        f.click("New from template…");
        QTRY_VERIFY(offered);
    }

    void takesTheManualsPicture() {
        if (!qEnvironmentVariableIsSet("TRUSSFRONT_PICTURES")) {
            QSKIP("TRUSSFRONT_PICTURES is not set");
        }
        LayoutsWindow f(startFromBrief(roofJobBrief(), kBriefUnits));
        f.find<QAction>("compareLayouts").trigger();
        f.click("startLayouts");
        QVERIFY(f.showsBest());
        pictureForManual(f.window(), "layouts");
    }
};

TRUSSFRONT_TEST(LayoutsWindowTest)

} // namespace trussfront::test

#include "layouts_window_test.moc"
