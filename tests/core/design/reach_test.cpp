#include <QTest>
#include <algorithm>

#include "core/design/exploration.h"
#include "core/io/project_file.h"
#include "tests/support/near.h"
#include "tests/support/reference.h"
#include "tests/support/test_registry.h"

namespace trussfront::test {

/// The two ways in which a run saves work: a front of limited reach, and a search that ends early.
class ReachTest : public QObject {
    Q_OBJECT

    static Project withReach(const std::string& name, double reach) {
        Project project = loadProblem(name);
        project.optimizer.reach = reach;
        return project;
    }

    static double extentOf(const Front& front) {
        return front.back().objectives[0] / front.at(0).objectives[0];
    }

private Q_SLOTS:
    /// With this seed, the first order in which the joints are sized finds no sections for the stiffer half.
    void aFrontWithJointsHasNoGapUpToItsReach() {
        const Project project = loadProblem("runs/many-combinations");
        const Front front = optimize(project).designs;
        QVERIFY(!front.empty());
        QVERIFY(front.back().objectives[0] > 0.95 * *project.optimizer.reach * front.front().objectives[0]);
        for (int d = 1; d < countOf(front); ++d) {
            QVERIFY(front[d].objectives[0] < 1.15 * front[d - 1].objectives[0]);
        }
    }

    void everyPointLiesOnTheReferenceWithinTheReach() {
        for (const std::string name : {"fronts/10-bar", "fronts/72-bar", "fronts/72-bar-discrete"}) {
            const Front front = optimize(withReach(name, 1.5)).designs;
            const FrontQuality quality = measureFront(curveOf(front), referenceFront(name));
            QCOMPARE_GE(front.size(), name.ends_with("discrete") ? 30U : 100U);
            QCOMPARE_LE(quality.lightEnd, 0.001);
            QCOMPARE_LE(quality.meanExcess, 0.001);
            QVERIFY(extentOf(front) > 1.48 && extentOf(front) < 1.5 + 1e-8);
        }
    }

    void everyMethodKeepsToItAllAlong() {
        for (const Method& method : methods()) {
            Project project = withReach("fronts/25-bar", 1.5);
            project.optimizer.algorithm = method.name;
            project.optimizer.refine = false;
            project.optimizer.generations = 60;
            const Run run = optimize(project, {.keepHistory = true});
            QVERIFY2(run.designs.size() >= 20 && extentOf(run.designs) > 1.3, method.name.data());
            for (const Frame& frame : run.history) {
                QVERIFY2(frame.front->empty() || extentOf(*frame.front) < 1.5 + 1e-8, method.name.data());
            }
        }
    }

    void aMaximisedFirstObjectiveFallsByTheReach() {
        Project project = withReach("fronts/10-bar", 1.2);
        project.objectives = {{ObjectiveType::Frequency}, {ObjectiveType::Mass}};
        const Front front = optimize(project).designs;
        QCOMPARE_GE(front.size(), 90U);
        VERIFY_NEAR(extentOf(front), 1.2, 1e-3);
    }

    void threeObjectivesShareTheReach() {
        Project project = withReach("fronts/10-bar", 1.5);
        project.objectives.push_back({ObjectiveType::Frequency});
        const Front front = optimize(project).designs;
        QCOMPARE_GE(front.size(), 85U);
        VERIFY_NEAR(front.front().objectives[0], referenceFront("fronts/10-bar").front()[0], 1e-3);
        VERIFY_NEAR(extentOf(front), 1.5, 1e-3);
    }

    void aReachBeyondTheFrontChangesNothing() {
        const Front front = optimize(withReach("fronts/10-bar", 1000)).designs;
        QCOMPARE_GE(measureFront(curveOf(front), referenceFront("fronts/10-bar")).hypervolumeRatio, 0.99);
    }

    void aRunIsExtendedOrAskedBeyondItsReach() {
        Run run = optimize(withReach("fronts/10-bar", 1.5));
        run.pins = {{run.designs.at(7), "kept"}};
        const double stiffer = 0.5 * run.designs.back().objectives[1];
        const Front asked = refineAtLimit(run, 1, stiffer).designs;
        VERIFY_NEAR(asked.at(bestWithin(*run.model, asked, 1, stiffer)).objectives[1], stiffer, 1e-5);

        run.model = std::make_shared<const Project>(withReach("fronts/10-bar", 3));
        VERIFY_NEAR(extentOf(continueRun(run).designs), 3, 1e-4);
        QVERIFY(sameProblem(*run.model, loadProblem("fronts/10-bar")));
        run.model = std::make_shared<const Project>(loadProblem("fronts/10-bar"));
        const Run whole = continueRun(run);
        QCOMPARE_GE(measureFront(curveOf(whole.designs), referenceFront("fronts/10-bar")).hypervolumeRatio,
                    0.99);
        QVERIFY(whole.pins == run.pins);
    }

    void onlyARefinedSearchEndsEarlyAndSaysSo() {
        Project project = loadProblem("fronts/25-bar");
        const Run early = optimize(project);
        QVERIFY(early.endedEarly && early.generations < 200 && early.stopReason == StopReason::Finished);
        QVERIFY(describeShortcuts(early).starts_with("The search ended early"));
        QVERIFY(parseProject(serializeProject({project, {early}})).file.runs.at(0).endedEarly);
        for (const OptimizerSettings& settings :
             {OptimizerSettings{.refine = false}, {.allGenerations = true}}) {
            project.optimizer = settings;
            const Run full = optimize(project);
            QVERIFY(!full.endedEarly && full.generations == 500 && describeShortcuts(full).empty());
        }
    }

    /// No sections near this truss's relaxed optima pass its joints beyond 1.3 times the least mass.
    void jointsDoNotCutTheFrontShort() {
        QCOMPARE_GE(extentOf(optimize(withReach("runs/howe-roof-with-joints", 2)).designs), 1.9);
    }

    void aSearchThatHasFoundNothingGoesOn() {
        Project project = loadProblem("fronts/10-bar");
        project.limits.displacement = {{project.objectives[1].gauge, 1}};
        QCOMPARE(optimize(project).generations, 500);
    }
};

TRUSSFRONT_TEST(ReachTest)

} // namespace trussfront::test

#include "reach_test.moc"
