#include "core/design/design_numbers.h"
#include <QTemporaryDir>
#include <QTest>
#include <algorithm>
#include <set>
#include "core/design/exploration.h"
#include "core/design/layouts/layout.h"
#include "core/io/files.h"
#include "core/io/project_file.h"
#include "core/model/diagnostic.h"
#include "tests/support/command_line.h"
#include "tests/support/reference.h"
#include "tests/support/test_registry.h"

namespace trussfront::test {

class DesignNumbersTest : public QObject {
    Q_OBJECT

    static Project quickProblem(const std::string& name) {
        Project project = loadProblem(name);
        project.optimizer = {.generations = 30, .refine = false};
        project.optimizer.archive = 20;
        return project;
    }

    static Run reopened(const Run& run) {
        return parseProject(serializeProject({*run.model, {run}})).file.runs.at(0);
    }

    static void noteNumbers(const Run& run, std::map<int, double>& massOfNumber) {
        const std::vector<int> numbers = designNumbers(run);
        QCOMPARE(std::set(numbers.begin(), numbers.end()).size(), run.designs.size());
        for (int d = 0; d < countOf(numbers); ++d) {
            const double mass = run.designs[d].objectives[0];
            QCOMPARE(massOfNumber.try_emplace(numbers[d], mass).first->second, mass);
        }
    }

private Q_SLOTS:
    void countFromOneLightestFirstEvenWhereMassIsSecond() {
        Project project = quickProblem("fronts/10-bar");
        QCOMPARE(designNumbers(optimize(project)).front(), 1);
        std::swap(project.objectives[0], project.objectives[1]);
        const Run run = optimize(project);
        QVERIFY(run.designs.size() > 5);
        for (int number = 1; number <= countOf(run.designs); ++number) {
            QCOMPARE(designWithNumber(run, number), run.designs[countOf(run.designs) - number]);
        }
        QVERIFY_THROWS_EXCEPTION(InputError, designWithNumber(run, 0));
        QVERIFY_THROWS_EXCEPTION(InputError, designWithNumber(run, countOf(run.designs) + 1));
    }

    void noNumberEverMeansAnotherDesign_data() {
        QTest::addColumn<QString>("problem");
        QTest::newRow("ranges") << "fronts/10-bar";
        QTest::newRow("catalog") << "fronts/10-bar-discrete";
        QTest::newRow("shape") << "fronts/25-bar-shape";
    }

    void noNumberEverMeansAnotherDesign() {
        QFETCH(QString, problem);
        Run run = optimize(quickProblem(problem.toStdString()));
        const double middle = run.designs[run.designs.size() / 2].objectives[1];
        const std::vector<std::function<Run(const Run&)>> additions{
            [&](const Run& past) { return refineAtLimit(past, 1, middle); },
            [&](const Run& past) {
                return refineRange(past, 1, {0.5 * middle, 2 * middle}, 10);
            },
            [](const Run& past) { return continueAddingDesigns(past); }};
        std::map<int, double> massOfNumber;
        noteNumbers(run, massOfNumber);
        for (const auto& addTo : additions) {
            const Run before = run;
            run = reopened(addTo(run));
            QVERIFY(run.designs != before.designs);
            int kept = 0;
            for (const RatedDesign& old : before.designs) {
                for (const RatedDesign& now : run.designs) {
                    if (std::abs(now.objectives[0] / old.objectives[0] - 1) +
                            std::abs(now.objectives[1] / old.objectives[1] - 1) <
                        1e-12) {
                        QCOMPARE(numberOfDesign(run, now.design), numberOfDesign(before, old.design));
                        ++kept;
                    }
                }
            }
            QVERIFY(kept > 0);
            noteNumbers(run, massOfNumber);
        }
        QCOMPARE(designNumbers(runInUnits(run, Units())), designNumbers(run));
    }

    void extendingKeepsAllThatIsNotBeatenAndLosesNoGain() {
        Project project = quickProblem("fronts/10-bar");
        project.optimizer.refine = true;
        project.optimizer.reach = 1.5;
        Run run = optimize(project);
        project.optimizer.reach = 3;
        run.model = std::make_shared<const Project>(project);
        const Run extended = continueAddingDesigns(run);
        const auto hasAsGoodAs = [&](const RatedDesign& design, double slack) {
            return std::ranges::any_of(extended.designs, [&](const RatedDesign& other) {
                return other.objectives[0] <= slack * design.objectives[0] &&
                       other.objectives[1] <= slack * design.objectives[1];
            });
        };
        int kept = 0;
        for (int d = 0; d < countOf(run.designs); ++d) {
            QVERIFY(hasAsGoodAs(run.designs[d], 1));
            if (std::ranges::count(extended.designs, run.designs[d]) == 1) {
                QCOMPARE(designWithNumber(extended, d + 1), run.designs[d]);
                ++kept;
            }
        }
        QVERIFY2(kept >= countOf(run.designs) * 9 / 10, "They were optimal already");
        for (const RatedDesign& found : continueRun(run).designs) {
            QVERIFY(hasAsGoodAs(found, 1.0002));
        }
    }

    void theCommandLineReportsAnAddedDesignByItsNumber() {
        const Run first = optimize(quickProblem("fronts/10-bar"));
        const Run run = refineAtLimit(first, 1, 2);
        const QTemporaryDir folder;
        const QString file = folder.filePath("run.truss");
        const QString out = folder.filePath("report.html");
        saveProject(file.toStdString(), {*run.model, {run}});
        const QString added = QString::number(first.designs.size() + 1);
        QCOMPARE(runCommandLine({"report", file, "--design", added, "--out", out}).status, 0);
        const QString report = QString::fromStdString(readFile(out.toStdString()));
        // The reference front passes 2 in at 50,229.6 in³.
        QVERIFY(report.contains("Design " + added) && report.contains("50,230"));
    }

    void aPinKeepsItsNumberOffTheFront() {
        Run run = optimize(quickProblem("fronts/10-bar"));
        const RatedDesign fifth = run.designs[4];
        run.pins = {{fifth, "Kept"}};
        run = reopened(refineAtLimit(run, 1, fifth.objectives[1]));
        QVERIFY2(std::ranges::count(run.designs, fifth) == 0, "The exact optimum beats it");
        QCOMPARE(designWithNumber(run, 5), fifth);
        run.pins.clear();
        QVERIFY_THROWS_EXCEPTION(InputError, designWithNumber(run, 5));
    }
};

TRUSSFRONT_TEST(DesignNumbersTest)

} // namespace trussfront::test

#include "design_numbers_test.moc"
