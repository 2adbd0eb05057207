#include <QAction>
#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QSlider>
#include <QSvgRenderer>
#include <QTabWidget>
#include <QTest>
#include <QTextBrowser>
#include <algorithm>

#include "core/design/front_verdicts.h"
#include "core/design/optimization.h"
#include "core/io/files.h"
#include "tests/support/reference.h"
#include "tests/support/test_registry.h"
#include "tests/ui/support/chart_driver.h"
#include "tests/ui/support/window_fixture.h"
#include "ui/qt_text.h"
#include "ui/results/front_chart.h"
#include "ui/results/sortable_table.h"

namespace trussfront::test {
namespace {

Project briefProblem(const std::string& name, int generations = 40) {
    Project project = loadProblem(name);
    project.optimizer.generations = generations;
    project.optimizer.archive = 20;
    project.optimizer.refine = false;
    return project;
}

void openInspectorTab(WindowFixture& fixture, QWidget& page) {
    const auto& tabs = fixture.find<QTabWidget>("inspectorTabs");
    QTest::mouseClick(tabs.tabBar(), Qt::LeftButton, {},
                      tabs.tabBar()->tabRect(tabs.indexOf(&page)).center());
}

template <typename Condition>
bool happens(Condition condition) {
    return QTest::qWaitFor(condition, 120'000);
}

} // namespace

class ResultsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void initTestCase() {
        fixture_ = std::make_unique<WindowFixture>();
        chart_ = &fixture_->find<FrontChart>();
    }

    void cleanupTestCase() { fixture_.reset(); }

    void aClickInMidRunShowsTheDesignThatWasPressed() {
        document().reset({briefProblem("fronts/10-bar", 100'000'000)});
        fixture_->click("optimizeButton");
        QVERIFY(happens([&] { return chart_->content().points.size() > 5; }));
        const RatedDesign pressed = *chart_->content().points.back().design;
        const QPoint at = markerPixel(*chart_, countOf(chart_->content().points) - 1);
        QTest::mousePress(chart_->viewport(), Qt::LeftButton, {}, at);
        const int generation = document().currentRun()->generations;
        QVERIFY(happens([&] { return document().currentRun()->generations > generation; }));
        QTest::mouseRelease(chart_->viewport(), Qt::LeftButton, {}, at + QPoint(1, 1));
        QVERIFY(document().shownDesign() == pressed);

        fixture_->click("pauseButton");
        fixture_->click("continueButton");
        fixture_->click("stopButton");
        fixture_->waitForRun();
        QVERIFY(fixture_->find<QComboBox>("runList").currentText().contains("stopped"));
    }

    void keysTableAndChartAgree() {
        const Front front = optimized(briefProblem("fronts/10-bar"));
        QTest::mouseClick(chart_->viewport(), Qt::LeftButton, {}, QPoint(2, 2));
        QVERIFY(document().shownDesign() == front[0]);
        QTest::keyClick(chart_, Qt::Key_Right);
        QVERIFY(document().shownDesign() == front[1]);

        auto& table = fixture_->find<SortableTable>("frontTable");
        openInspectorTab(*fixture_, table);
        QCOMPARE(table.markedRow(), 1);
        QTest::mouseClick(table.horizontalHeader()->viewport(), Qt::LeftButton, {},
                          QPoint(table.columnViewportPosition(2) + 20, 8));
        table.scrollToTop();
        QTest::mouseClick(table.viewport(), Qt::LeftButton, {}, QPoint(10, 5));
        QVERIFY(happens([&] { return document().shownDesign() != front[1]; }));
        QVERIFY2(document().shownDesign() == front.back(), "By rising displacement, the heaviest is first");
        QVERIFY(chart_->content().selected->at == chart_->content().points.back().at);
    }

    void aBoxZoomsAndRefineFillsIt() {
        const Front front = optimized(briefProblem("fronts/10-bar"));
        chooseFromChartMenu(*fixture_, "logX");
        chooseFromChartMenu(*fixture_, "logY");
        QTest::mousePress(chart_->viewport(), Qt::LeftButton, {}, markerPixel(*chart_, 6) - QPoint(3, 3));
        QTest::mouseMove(chart_->viewport(), markerPixel(*chart_, 10));
        QTest::mouseRelease(chart_->viewport(), Qt::LeftButton, {}, markerPixel(*chart_, 10));
        QVERIFY(chart_->isZoomed());
        QVERIFY2(document().shownDesign() == front[0], "A drag is no click");
        const RatedDesign knee = *chart_->content().knee->design;
        QVERIFY2(knee.objectives[0] > front[6].objectives[0] && knee.objectives[0] < front[10].objectives[0],
                 "The knee is that of the range in view");

        const Range zoomed = chart_->visibleRange(1);
        const auto isInside = [&](const RatedDesign& d) {
            return d.objectives[1] > zoomed.min && d.objectives[1] < zoomed.max;
        };
        fixture_->click("Refine here");
        fixture_->waitForRun();
        QVERIFY(std::ranges::count_if(document().currentRun()->designs, isInside) >= 15);
        QVERIFY(chart_->visibleRange(1) == zoomed);
        chooseFromChartMenu(*fixture_, "logX");
        chooseFromChartMenu(*fixture_, "logY");
    }

    void extendTakesAFrontBeyondItsReach() {
        Project project = briefProblem("fronts/10-bar");
        project.optimizer.refine = true;
        project.optimizer.reach = 1.5;
        const Front front = optimized(project);
        const double lightest = front.front().objectives[0];
        QVERIFY(front.back().objectives[0] < 1.501 * lightest);

        auto& extend = fixture_->find<QMenu>("extendFront");
        auto& menu = fixture_->find<QMenu>("chartMenu");
        fixture_->click("runMenuButton");
        QTest::mouseClick(&menu, Qt::LeftButton, {}, menu.actionGeometry(extend.menuAction()).center());
        QVERIFY(happens([&] { return extend.isVisible(); }));
        QTest::mouseClick(&extend, Qt::LeftButton, {},
                          extend.actionGeometry(extend.actions().at(1)).center());
        QVERIFY(happens([&] { return document().currentRun()->model->optimizer.reach == 3; }));
        fixture_->waitForRun();
        const double heaviest = document().currentRun()->designs.back().objectives[0];
        QVERIFY(heaviest > 2.9 * lightest && heaviest < 3.001 * lightest);
        QVERIFY(document().runs().size() == 1 && !document().isOutOfDate(*document().currentRun()));
    }

    void lighterDesignsThatFailAreNotTheOnesShown() {
        // With no limit on stability, the light end of this front buckles as a whole.
        Project project = loadProblem("unsafe/column");
        project.objectives.push_back({ObjectiveType::Displacement});
        project.optimizer.archive = 20;
        const Front front = optimized(project);
        const std::vector<Assessment> verdicts = assessFront(project, front);
        const auto standing = std::ranges::find(verdicts, Verdict::Doubtful, &Assessment::verdict);
        QVERIFY(verdicts.front().verdict == Verdict::Fails && standing != verdicts.end());
        QVERIFY(happens([&] { return document().shownDesign() == front[standing - verdicts.begin()]; }));
    }

    void solvesForExactlyTheLimitTyped() {
        optimized(briefProblem("fronts/10-bar"));
        auto& field = fixture_->find<QLineEdit>("limitField");
        QTest::keyClicks(&field, "50.8 mm");
        QTest::keyClick(&field, Qt::Key_Return);
        fixture_->waitForRun();
        // The reference front passes 2 in at 50,229.6 in³.
        QVERIFY(std::abs(document().shown().analysis->objectives[1] - 2) < 1e-4);
        QVERIFY(std::abs(document().shown().analysis->volume / 50229.6 - 1) < 1e-4);
        QVERIFY(happens(
            [&] { return fixture_->find<QLabel>("designGain").text().contains("less displacement"); }));
    }

    void theSliderReplaysAnEarlierFront() {
        optimized(briefProblem("fronts/10-bar"));
        auto& slider = fixture_->find<QSlider>("replaySlider");
        QVERIFY(!slider.isVisible());
        chooseFromChartMenu(*fixture_, "showReplay");
        QVERIFY(slider.isVisible() && happens([&] { return slider.value() == slider.maximum(); }));
        QTest::keyClick(&slider, Qt::Key_Home);
        QCOMPARE(chart_->content().points.size(), document().currentRun()->history.front().front->size());
        QVERIFY(!chart_->content().ghosts.empty());
        fixture_->click("replayButton");
        QVERIFY(happens([&] { return chart_->content().ghosts.empty(); }));
        chooseFromChartMenu(*fixture_, "showReplay");
        QVERIFY(!slider.isVisible());
    }

    void applyingKeepsTheRunCurrentAndAnEditDoesNot() {
        optimized(briefProblem("fronts/25-bar-shape"));
        fixture_->click("Knee");
        const Design knee = document().shownDesign()->design;
        fixture_->click("Apply to model");
        QVERIFY(presentDesign(document().project()) == knee);
        QVERIFY(!fixture_->find<QLabel>("outOfDate").isVisible());
        document().edit("Load", [](Project& project) { project.loadCases[0].loads[0].force.x *= 2; });
        QVERIFY(fixture_->find<QLabel>("outOfDate").isVisible());
        QVERIFY2(!chart_->content().own, "The model is no answer to the run's problem");
    }

    void anEditedRunIsNotShownAsSafe() {
        const Project project = briefProblem("fronts/10-bar");
        Run run = optimize(project);
        std::ranges::fill(run.designs[0].design.areas, 0.5);
        document().reset({project, {run}});
        document().showDesign(run.designs[0]);
        fixture_->waitForAnalysis();
        QVERIFY(fixture_->find<QLabel>("designBadge").text().startsWith("Fails"));
        QVERIFY(happens([&] { return QApplication::activeModalWidget() != nullptr; }));
        QApplication::activeModalWidget()->close();
        QVERIFY(happens([&] { return chart_->content().points[0].verdict.has_value(); }));
        QCOMPARE(chart_->content().points[0].verdict, Verdict::Fails);
    }

    void anInfeasibleRunNamesTheLimit() {
        Project project = briefProblem("lightest/10-bar");
        project.limits.displacement[0].max = 0.01;
        QVERIFY(optimized(project).empty());
        QVERIFY(happens([&] { return chart_->content().message.contains("blocked by displacement"); }));
        QVERIFY(fixture_->find<QLabel>("designBadge").text().startsWith("Fails"));
    }

    void oneObjectiveShowsItsBestWithItsFrequencies() {
        Project project = briefProblem("lightest/10-bar-frequency");

        const Front front = optimized(project);
        QVERIFY(document().shownDesign() == front.at(0));
        QCOMPARE(chart_->content().titles[0], "Generation");
        auto& limits = fixture_->find<QTextBrowser>("limitsPage");
        openInspectorTab(*fixture_, limits);
        QVERIFY2(limits.toPlainText().contains("with 7 Hz required"), qPrintable(limits.toPlainText()));
        QVERIFY(limits.toPlainText().contains("Not checked"));
    }

    void theCheckIsOfTheSelectedMember() {
        Project project = briefProblem("fronts/10-bar");
        project.groups[project.members[4].group].id = "<i>post</i>";
        document().reset({project});
        fixture_->waitForAnalysis();
        auto& check = fixture_->find<QTextBrowser>("checkPage");
        openInspectorTab(*fixture_, check);
        document().setSelection({.members = {4}});
        QVERIFY(check.toPlainText().startsWith("Member 5, group <i>post</i>"));
        const int roomForCheck = check.height();
        fixture_->openInspectorTab("Sizes");
        QTRY_VERIFY2(fixture_->find<SortableTable>("sizeTable").height() < roomForCheck,
                     "The chart has its room back");
    }

    void threeObjectivesHaveAxesColourAndFilters() {
        Project project = briefProblem("fronts/10-bar-discrete");
        project.objectives.push_back({.type = ObjectiveType::Sections});
        const Front front = optimized(project);
        QCOMPARE(chart_->content().colourBar->title, "Different sections");
        QTest::keyClick(&fixture_->find<QComboBox>("axisUp"), Qt::Key_Down);
        QCOMPARE(chart_->content().titles[1], "Different sections");
        QVERIFY(chart_->content().colourBar->title.startsWith("Displacement"));

        fixture_->click("filterButton");
        auto& most = fixture_->find<QLineEdit>("filterTo2");
        most.selectAll();
        QTest::keyClicks(&most, "5");
        most.window()->close();
        const auto few =
            std::ranges::count_if(front, [](const RatedDesign& d) { return d.objectives[2] <= 5; });
        QVERIFY(few > 0 && few < countOf(front));
        QCOMPARE(countOf(chart_->content().points), few);
    }

    void exportsTheFrontAndPictures() {
        const Front front = optimized(briefProblem("fronts/10-bar"));
        const auto exported = [&](const QString& action, const QString& name) {
            const QString path = fixture_->tempPath(name);
            answerFileDialog(path);
            fixture_->find<QAction>(action).trigger();
            return happens([&] { return QFile::exists(path); })
                       ? QByteArray::fromStdString(readFile(toPath(path)))
                       : QByteArray();
        };
        const QByteArray csv = exported("exportFront", "front.csv");
        QCOMPARE(csv.count('\n'), countOf(front) + 1);
        QVERIFY2(csv.count(",doubtful\r\n") == countOf(front), "Its struts are unchecked for buckling");
        QCOMPARE(QImage::fromData(exported("exportChart", "chart.png")).size(),
                 3 * chart_->viewport()->size());
        for (const auto& [action, text] :
             {std::pair("exportChart", "node 2 (in)"), std::pair("exportView", "utilization")}) {
            const QByteArray svg = exported(action, QString(action) + ".svg");
            QVERIFY(QSvgRenderer(svg).isValid());
            QVERIFY2(svg.contains(text) && !svg.contains("<image"), action);
        }
        fixture_->find<QAction>("copyView").trigger();
        QVERIFY(!QApplication::clipboard()->image().isNull());
    }

private:
    Document& document() { return fixture_->document(); }

    Front optimized(Project project) {
        document().reset({std::move(project)});
        return fixture_->optimize().designs;
    }

    std::unique_ptr<WindowFixture> fixture_;
    FrontChart* chart_ = nullptr;
};

TRUSSFRONT_TEST(ResultsTest)

} // namespace trussfront::test

#include "results_test.moc"
