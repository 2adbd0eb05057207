#include <QAction>
#include <QComboBox>
#include <QLabel>
#include <QTest>
#include <QTextBrowser>
#include <QToolButton>
#include <algorithm>

#include "core/design/optimization.h"
#include "core/io/project_file.h"
#include "tests/support/reference.h"
#include "tests/support/test_registry.h"
#include "tests/ui/support/chart_driver.h"
#include "tests/ui/support/window_fixture.h"
#include "ui/editor/part_text.h"
#include "ui/editor/truss_view.h"
#include "ui/results/front_chart.h"
#include "ui/results/sortable_table.h"
#include "ui/scene/scene_values.h"
#include "ui/widgets/painted_figure.h"

namespace trussfront::test {

class StabilityResultsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void initTestCase() { fixture_ = std::make_unique<WindowFixture>(); }
    void cleanupTestCase() { fixture_.reset(); }

    void unsafeFilesGetTheirVerdicts_data() {
        QTest::addColumn<QString>("badge");
        QTest::addColumn<QString>("reason");
        QTest::newRow("column") << "Fails"
                                << "buckles at 4.6";
        QTest::newRow("post") << "Fails"
                              << "buckles at 23.3%";
        QTest::newRow("dome") << "Fails"
                              << "snaps through";
        QTest::newRow("no-buckling-rule") << "In doubt"
                                          << "buckling";
        QTest::newRow("no-combinations") << "In doubt"
                                         << "combination";
        QTest::newRow("aluminium") << "In doubt"
                                   << "steel";
        QTest::newRow("timber") << "In doubt"
                                << "Euler";
    }

    void unsafeFilesGetTheirVerdicts() {
        QFETCH(QString, badge);
        QFETCH(QString, reason);
        open(loadProblem(std::string("unsafe/") + QTest::currentDataTag()));
        QVERIFY2(text("designBadge").startsWith(badge), qPrintable(text("designBadge")));
        QVERIFY2(text("designVerdict").contains(reason), qPrintable(text("designVerdict")));
        const Caption caption = captionOf(document());
        QVERIFY(badge == "Fails" ? caption.warning.contains("Collapses")
                                 : caption.detail.contains("In doubt"));
        QCOMPARE(fixture_->find<QToolButton>("requireStabilityButton").isVisible(), badge == "Fails");
    }

    void oneClickAddsTheLimitAndRunsAgain() {
        Project column = loadProblem("unsafe/column");
        column.optimizer.generations = 30;
        open(column);
        fixture_->click("requireStabilityButton");
        QVERIFY(eventually([&] { return document().currentRun() != nullptr; }));
        fixture_->waitForRun();
        QCOMPARE(document().project().limits.stability->min, 10.0);
        QVERIFY(!document().isShowingModel());
        QVERIFY(document().shown().analysis->buckling->factor > 9.9999);
        QVERIFY(!text("designBadge").startsWith("Fails"));
        QVERIFY(!fixture_->find<QToolButton>("requireStabilityButton").isVisible());

        QTest::keyClick(&fixture_->window(), Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(document().project() == column);
    }

    void aClickOnTheColumnsLiveFrontShowsItsBuckledShape() {
        Project column = withDeflectionGoal(loadProblem("stability/lattice-column"));
        column.optimizer.generations = 100'000'000;
        open(column);
        fixture_->click("optimizeButton");
        QVERIFY(eventually([&] {
            return chart().content().points.size() > 5 && document().currentRun()->generations > 20;
        }));
        clickMarker(chart(), 0);
        QVERIFY(eventually([&] { return view().paintedOptions().buckled; }));
        const double phase = view().paintedOptions().phase;
        QVERIFY(eventually([&] { return view().paintedOptions().phase != phase; }));
        fixture_->click("stopButton");
        fixture_->waitForRun();
        waitForVerdicts();
        QVERIFY(std::ranges::none_of(chart().content().points, isFailure, &ChartPoint::verdict));

        const AnalyzedDesign& shown = document().shown();
        const Movement movement = movementOf({*shown.project, shown.design, shown.analysis.get()},
                                             view().paintedOptions(), shown.analysis->positions);
        QVERIFY(movement.caption.contains("αcr = ") && !movement.drivers.empty());

        fixture_->find<QAction>("buckled").trigger();
        clickMarker(chart(), countOf(chart().content().points) - 1);
        fixture_->waitForAnalysis();
        QVERIFY2(!view().paintedOptions().buckled, "Once it is turned off, it stays off");
        fixture_->find<QAction>("buckled").trigger();
        fixture_->find<QAction>("deformed").trigger();
        QVERIFY(view().options().deformed && !view().options().buckled && !document().isShowingBuckling());
        fixture_->find<QAction>("deformed").trigger();
    }

    void aSavedRunsDesignsAreMarkedByTheirVerdicts() {
        Project column = withDeflectionGoal(loadProblem("unsafe/column"));
        column.optimizer = {.generations = 25, .archive = 30, .refine = false};
        document().reset({column, {optimize(column)}});
        waitForVerdicts();
        const std::vector<ChartPoint>& points = chart().content().points;
        QCOMPARE(points.front().verdict, Verdict::Fails);
        QVERIFY(points.front().design->utilization <= kFeasibleUtilization);
        QVERIFY(points.front().tip.contains("fails") && chart().content().own->label.contains("fails"));
        QVERIFY(points.back().verdict != Verdict::Fails);

        fixture_->openInspectorTab("Front");
        const QAbstractItemModel& table = *fixture_->find<SortableTable>("frontTable").model();
        QCOMPARE(table.index(0, 4).data().toString(), "fails");
        clickMarker(chart(), 0);
        fixture_->waitForAnalysis();
        QVERIFY(text("designBadge").startsWith("Fails") && view().options().buckled);
        pictureForManual(fixture_->window(), "verdict-marks");
        fixture_->click("backToModel");
        QVERIFY(!view().options().buckled);
        fixture_->openInspectorTab("Sizes");
    }

    void theStabilityTabTracesTheDomeToItsLimitLoad() {
        open(loadProblem("unsafe/dome"));
        QVERIFY2(fixture_->find<PaintedFigure>("loadPathPlot").isBlank(), "Nobody has looked yet");
        fixture_->openInspectorTab("Stability");
        QVERIFY(view().options().buckled);
        QVERIFY2(text("criticalFactor").contains("αcr = 1.36 in combination"),
                 qPrintable(text("criticalFactor")));
        QVERIFY(text("bucklingDrivers").startsWith("Driven by member"));

        fixture_->click("Cancel");
        QVERIFY(text("limitLoad").contains("not finished"));
        fixture_->click("Analyse");
        QVERIFY(eventually([&] { return text("limitLoad").startsWith("Limit load"); }));
        QVERIFY2(std::abs(text("limitLoad").section(' ', 2, 2).toDouble() - 0.91) < 0.006,
                 qPrintable(text("limitLoad")));
        QVERIFY(!fixture_->find<PaintedFigure>("loadPathPlot").isBlank());
        pictureForManual(fixture_->window(), "stability");

        fixture_->click("secondOrderForcesButton");
        const auto& forces = fixture_->find<SortableTable>("secondOrderTable");
        QVERIFY(forces.isVisible());
        QCOMPARE(forces.model()->index(0, 2).data().toString(), "collapses first");
        fixture_->click("secondOrderForcesButton");
        fixture_->openInspectorTab("Sizes");
        QVERIFY(!view().options().buckled);
    }

    void aBuckledMemberIsPickedWhereItIsDrawn() {
        open(loadProblem("unsafe/post"));
        fixture_->find<QAction>("buckled").trigger();
        const AnalyzedDesign& shown = document().shown();
        const std::vector<Vec3>& positions = shown.analysis->positions;
        const Movement movement = movementOf({*shown.project, shown.design, shown.analysis.get()},
                                             view().paintedOptions(), positions);
        const Vec3 nearTheKink = 0.8 * (positions[1] + movement.offsets[1]);
        QTest::mouseClick(&view(), Qt::LeftButton, {}, view().camera().project(nearTheKink).toPoint());
        QCOMPARE(document().selection().members, std::vector{0});
    }

    void severalDoubtsAreListedWithTheirRemedies() {
        Project project = loadProblem("unsafe/aluminium");
        project.materials[0].id = "<b>alloy</b>";
        project.combinations.clear();
        open(project);
        fixture_->click("allDoubtsButton");
        const auto& page = fixture_->find<QTextBrowser>("limitsPage");
        QVERIFY(page.isVisible());
        const QString doubts = page.toPlainText();
        QVERIFY2(doubts.contains("<b>alloy</b>") && doubts.contains("combination"), qPrintable(doubts));
    }

private:
    static Project withDeflectionGoal(Project project) {
        project.objectives.push_back({.type = ObjectiveType::Displacement});
        return project;
    }

    static bool eventually(const std::function<bool()>& condition) {
        return QTest::qWaitFor(condition, 120'000);
    }

    Document& document() { return fixture_->document(); }
    FrontChart& chart() { return fixture_->find<FrontChart>(); }
    TrussView& view() { return fixture_->find<TrussView>(); }
    QString text(const QString& label) { return fixture_->find<QLabel>(label).text(); }

    void open(Project project) {
        document().reset({std::move(project)});
        fixture_->waitForAnalysis();
    }

    void waitForVerdicts() {
        const auto isKnown = [](const ChartPoint& point) { return point.verdict.has_value(); };
        QVERIFY(eventually([&] { return std::ranges::all_of(chart().content().points, isKnown); }));
    }

    std::unique_ptr<WindowFixture> fixture_;
};

TRUSSFRONT_TEST(StabilityResultsTest)

} // namespace trussfront::test

#include "stability_results_test.moc"
