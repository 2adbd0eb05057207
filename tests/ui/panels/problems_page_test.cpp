#include <QListWidget>
#include <QRegularExpression>
#include <QTest>
#include <QTreeWidget>
#include <QUndoStack>

#include "core/model/setup/sizing.h"
#include "core/model/setup/starting_objects.h"
#include "core/model/validation.h"
#include "tests/support/layout_briefs.h"
#include "tests/support/test_registry.h"
#include "tests/support/windy_triangle.h"
#include "tests/ui/panels/panels_fixture.h"
#include "ui/panels/tables/project_records.h"

namespace trussfront::test {

class ProblemsPageTest : public QObject {
    Q_OBJECT

    static QListWidget& clickProblem(PanelsFixture& app, const QString& words) {
        auto& list = app.find<QListWidget>("problemList");
        QListWidgetItem* item = list.findItems(words, Qt::MatchContains).at(0);
        list.scrollToItem(item);
        QTest::mouseClick(list.viewport(), Qt::LeftButton, {}, list.visualItemRect(item).center());
        return list;
    }

    /// It is sound, and passes with nothing in doubt.
    static Project checkedTriangle() {
        Project project = windyTriangle();
        project.groups[0].area = 5e-3;
        project.limits.buckling = {.radius = RadiusLaw{1, 0.5}};
        return project;
    }

    /// It breaks every rule of validate() that names a label.
    static Project wrongEverywhere() {
        Project project = checkedTriangle();
        project.spacing = -1;
        project.costs = {-1, -1};
        project.materials[0].thickWalls = {{-1, 1}};
        project.catalogs = {{"c", {{.name = "s", .area = 1, .depthRadius = -1, .widthRadius = -1}}}};
        project.groups[0].range = Range{-1, -2};
        project.groups[0].lengthFactor = project.groups[0].lengthFactorOut = -1;
        project.groups[0].ends = Ends{.length = -1, .connectorSpacing = -1};
        project.loadCases[0].massFactor = -1;
        project.limits.displacement = {{.max = -1}};
        project.limits.frequency = {{.min = -1}};
        project.limits.slenderness = {.tension = -1, .compression = -1};
        project.limits.stability = {-1};
        project.limits.length = {-1};
        Buckling& rule = *project.limits.buckling;
        rule.lengthFactor = rule.safety = rule.phiTension = rule.phiCompression = rule.phiRupture = -1;
        rule.gammaM0 = rule.gammaM1 = rule.gammaM2 = -1;
        rule.radius = RadiusLaw{-1, -1};
        OptimizerSettings& settings = project.optimizer;
        settings.evaluations = settings.generations = settings.archive = settings.active = settings.clones =
            -1;
        settings.reach = -1;
        return project;
    }

private Q_SLOTS:
    void oneClickLoadsTheOtherHalfOfALopsidedRoof() {
        Project project = quickBriefProject();
        project.loadCases[0].loads.push_back({1, {0, -10}});
        PanelsFixture app(project);
        app.openTab("Problems");
        clickProblem(app, "one half only");
        app.click("Load the other half");
        QCOMPARE(app.project().loadCases.back().id, "Snow on the other half");
        QVERIFY(app.project().combinations.size() > project.combinations.size());
        app.document().undoStack().undo();
        QVERIFY(app.project() == project);
    }

    void deleteDoesWhatTheRowAdvises() {
        Project project = checkedTriangle();
        project.members.push_back({"twin", {1, 0}, 0});
        project.nodes.push_back({.id = "stray", .at = {9, 9}});
        project.nodes.push_back({.id = "astray", .at = {7, 7}});
        PanelsFixture app(project);
        app.openTab("Problems");
        QTest::keyClick(&clickProblem(app, "Delete it, unless"), Qt::Key_Delete);
        QVERIFY(app.project().members == checkedTriangle().members);
        QCOMPARE(app.visibleText("remark"), "Deleted 1 member.");

        // The second press finds no row selected, and so cannot take the node that moved up.
        QListWidget& list = clickProblem(app, R"("stray")");
        QTest::keyClick(&list, Qt::Key_Delete);
        QTest::keyClick(&list, Qt::Key_Delete);
        QCOMPARE(app.project().nodes.back().id, "astray");
        app.click("remedyDelete");
        QVERIFY(app.project() == checkedTriangle());
        app.document().undoStack().setIndex(0);
        QVERIFY(app.project() == project);
    }

    void nodesThatCoincideAreMerged() {
        Project project = checkedTriangle();
        project.nodes.push_back({.id = "C2", .at = {4, 3}});
        project.members[1].nodes[0] = 3;
        PanelsFixture app(project);
        app.openTab("Problems");
        QTest::keyClick(&clickProblem(app, "coincide"), Qt::Key_Delete);
        QVERIFY(app.refusal().contains("does not mend"));
        app.click("remedyMerge");
        QVERIFY(app.project().members == checkedTriangle().members);
    }

    void whatWasLeftOutIsInDoubtUntilItIsDismissed() {
        Project project = checkedTriangle();
        project.leftOut = {"a moment on node C", "<b>a gap</b> in member tie"};
        PanelsFixture app(project);
        const auto verdict = [&] {
            app.waitForAnalysis();
            return app.document().shown().assessment.verdict;
        };
        app.openTab("Problems");
        QCOMPARE(app.problems(), (QStringList{"The import left out a moment on node C.",
                                              "The import left out <b>a gap</b> in member tie."}));
        app.click("remedyDismiss");
        QVERIFY(app.refusal().startsWith("Select a row"));
        QTest::keyClick(&clickProblem(app, "gap"), Qt::Key_Delete);
        QCOMPARE(app.project().leftOut, std::vector<std::string>{"a moment on node C"});
        QCOMPARE(verdict(), Verdict::Doubtful);

        const Run& run = app.optimize();
        app.document().showDesign(run.designs.front());
        const auto doubtsOfImport = [&] {
            app.waitForAnalysis();
            return std::ranges::count(app.document().shown().assessment.doubts,
                                      "the import left out a moment on node C");
        };
        QCOMPARE(doubtsOfImport(), 1);
        app.click("remedyDismiss");
        QVERIFY(!app.document().isShowingModel());
        QCOMPARE(doubtsOfImport(), 0);
        app.document().showModel();
        QCOMPARE(verdict(), Verdict::Passes);
        app.document().undoStack().undo();
        QCOMPARE(verdict(), Verdict::Doubtful);
    }

    void checksAreNotTickedWithoutALimitOnStability() {
        PanelsFixture app(checkedTriangle());
        const QTreeWidgetItem* step =
            app.find<QTreeWidget>("setupChecklist").findItems("Checks", Qt::MatchExactly).at(0);
        QTRY_COMPARE(step->text(1), "Euler, no αcr");
        QCOMPARE(step->data(0, Qt::AccessibleDescriptionRole), "not done");
        app.openTab("Goals", "Checks");
        app.enter("Least αcr", "10");
        QTRY_COMPARE(step->data(0, Qt::AccessibleDescriptionRole), "done");
    }

    void errorsQuoteLabelsThatTheWindowHas() {
        Project sound = checkedTriangle();
        ensureBuiltinCatalog(sound, "en-shs");
        QStringList labels;
        for (const Records& records :
             {groupRecords(sound), materialRecords(sound), sectionRecords(sound, 0), loadCaseRecords(sound),
              objectiveRecords(sound), frequencyLimitRecords(sound), memberCheckRecords(sound),
              optimizerRecords(sound), generalRecords(sound)}) {
            std::ranges::transform(records.columns, std::back_inserter(labels), &Column::title);
        }
        std::vector<Diagnostic> errors = validate(wrongEverywhere());
        sound.limits.buckling->radius.reset();
        errors.push_back(checkAnalysable(sound).at(0));
        QVERIFY(errors.back().message.find("“Bare areas are”") != std::string::npos);
        static const QRegularExpression kQuoted("“([^”]*)”");
        int quoted = 0;
        for (const Diagnostic& error : errors) {
            for (const QRegularExpressionMatch& match :
                 kQuoted.globalMatch(QString::fromStdString(error.message))) {
                QVERIFY2(labels.contains(match.captured(1)), error.message.c_str());
                ++quoted;
            }
        }
        QVERIFY(quoted > 25);
    }
};

TRUSSFRONT_TEST(ProblemsPageTest)

} // namespace trussfront::test

#include "problems_page_test.moc"
