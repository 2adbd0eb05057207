#include <QTest>
#include <algorithm>
#include "core/design/design_numbers.h"
#include "core/design/optimization.h"
#include "core/design/study/study.h"
#include "core/io/json_text.h"
#include "core/io/project_pins.h"
#include "core/model/diagnostic.h"
#include "core/model/unit_conversion.h"
#include "tests/support/reference.h"
#include "tests/support/test_registry.h"

namespace trussfront::test {

class SavedResultsTest : public QObject {
    Q_OBJECT

    ProjectFile whole_;

private Q_SLOTS:
    void initTestCase() {
        Project project = loadProblem("fronts/10-bar");
        project.optimizer = {.generations = 10, .refine = false};
        Run run = optimize(project);
        run.pins = {{run.designs.at(2), "Option A"}};
        fixDesignNumbers(run);
        Run deleted = run;
        deleted.pins = {{run.designs.at(3), "Gone"}};
        whole_ = {.project = project,
                  .runs = {run},
                  .deletedRuns = {pinsAloneOf(deleted)},
                  .comparison = std::make_shared<const Comparison>(
                      runStudy(project, {.methods = {"aicsamo", "nsga2"}, .seeds = 4, .evaluations = 1500}))};
    }

    void allComesBackInAVersion1File() {
        const std::string text = serializeProject(whole_);
        QCOMPARE(parseJson(text)["version"].get<int>(), 1);
        const ReadResult read = parseProject(text);
        QVERIFY(read.warnings.empty());
        QCOMPARE(serializeProject(read.file), text);
        const std::vector<ProjectPin> pins = pinsOf(read.file);
        QVERIFY(pins.size() == 2 && pins[0].origin == "run 1" && pins[0].number == 3);
        QVERIFY(pins[1].name == "Gone" && pins[1].origin == kDeletedRunName && pins[1].number == 4);

        const Comparison& saved = *whole_.comparison;
        const Comparison& back = *read.file.comparison;
        QVERIFY(*back.model == *saved.model && back.bestFront == saved.bestFront &&
                back.contenders.size() == 2);
        for (int c = 0; c < 2; ++c) {
            const Contender& was = saved.contenders[c];
            const Contender& is = back.contenders[c];
            QVERIFY(is.title == was.title && is.verdict == was.verdict && is.p == was.p);
            QVERIFY(std::ranges::equal(is.trials, was.trials, [](const Trial& a, const Trial& b) {
                return a.seed == b.seed && a.front == b.front && a.scores.igd == b.scores.igd &&
                       a.evaluations == b.evaluations &&
                       std::ranges::equal(a.trace, b.trace, {}, &Checkpoint::hypervolume,
                                          &Checkpoint::hypervolume);
            }));
        }
    }

    void aFaultIsNamedOrInVersion1SetAside_data() {
        QTest::addColumn<QString>("where");
        QTest::addColumn<QString>("value");
        QTest::addColumn<QString>("complaint");
        const auto row = [](const char* where, const char* value, const char* complaint) {
            QTest::addRow("%s = %s", where, value) << where << value << complaint;
        };
        row("/comparison", R"("with the old bridge")", "comparison");
        row("/comparison/model", "null", "model");
        row("/comparison/model/members", "[]", "model");
        row("/comparison/methods", "[]", "at least one");
        row("/comparison/methods/1/trials", "[]", "method 2");
        row("/comparison/methods/0/trials/2/seed", "-1", "trial 3");
        row("/comparison/methods/0/trials/0/front", "[[1, 2, 3, 4]]", "rows of 2 numbers");
        row("/comparison/methods/0/trials/0/front", "[[1, -2]]", "not negative");
        row("/comparison/methods/0/trials/0/front", "[[1e300, 2]]", "front");
        row("/comparison/methods/0/trials/0/trace", "[[5, 0.1], [5, 0.2]]", "must rise");
        row("/deletedRuns", "3", "deletedRuns");
        row("/deletedRuns/0/pins/0/areas", "[1]", "deleted run 1");
        row("/runs/0/numbers", "[7]", "numbers");
        row("/runs/0/numbers/last", "2000000000", "last");
        row("/runs/0/numbers/designs", "[1]", "has 1 numbers");
        row("/runs/0/numbers/designs/1", "1", "two designs have the number 1");
        row("/runs/0/numbers/pins/0", "2.5", "no whole number");
    }

    void aFaultIsNamedOrInVersion1SetAside() {
        QFETCH(QString, where);
        QFETCH(QString, value);
        QFETCH(QString, complaint);
        Json json = parseJson(serializeProject(whole_));
        json[Json::json_pointer(where.toStdString())] = Json::parse(value.toStdString());

        const ReadResult read = parseProject(printJson(json));
        QVERIFY(read.warnings.size() == 1 && QString::fromStdString(read.warnings[0]).contains(complaint));
        QVERIFY(read.file.runs.at(0).designs == whole_.runs[0].designs);
        const qsizetype keyEnd = where.indexOf('/', where.startsWith("/runs") ? 8 : 1);
        const std::string key = where.left(keyEnd).toStdString();
        QVERIFY2(parseJson(serializeProject(read.file))[Json::json_pointer(key + " (version 1)")] ==
                     json[Json::json_pointer(key)],
                 "What could not be read is kept");

        json["version"] = 2;
        QVERIFY_THROWS_EXCEPTION(InputError, parseProject(printJson(json)));
    }

    void pinsOfRelease1GetNamesOfTheirOwn() {
        ProjectFile file{whole_.project, {whole_.runs[0], whole_.runs[0], whole_.runs[0]}};
        file.runs[2].pins = {{file.runs[2].designs[0], "Option A"}, {file.runs[2].designs[1], ""}};
        const std::vector<ProjectPin> pins = pinsOf(file);
        QVERIFY2(pins.size() == 3, "The second run's pin is a copy of the first's");
        QVERIFY(pins[0].name == "Option A" && pins[1].name == "Option A (2)" && pins[2].name == "Option B");
    }

    void aPinIsPlacedInTheProjectsUnitsAndObjectives() {
        ProjectFile file = whole_;
        QCOMPARE(pinsOf(file)[0].state, PinState::Current);
        file.project =
            convertUnits(file.project, {LengthUnit::Millimetre, ForceUnit::Newton, MassUnit::Kilogram});
        file.project.loadCases[0].loads[0].force.y *= 2;
        file.project.objectives = {file.project.objectives[1], {ObjectiveType::Compliance}};
        const ProjectPin pin = pinsOf(file)[0];
        QCOMPARE(pin.state, PinState::OutOfDate);
        QCOMPARE(*pinObjective(pin, file.project, 0), 25.4 * pin.design.objectives[1]);
        QVERIFY(!pinObjective(pin, file.project, 1));
    }

    void whatAnImportLeftOutIsADoubtOfEveryPin() {
        ProjectFile file = whole_;
        file.project.leftOut = {"A moment at node 2"};
        for (const ProjectPin& pin : pinsOf(parseProject(serializeProject(file)).file)) {
            QVERIFY(pin.state == PinState::Current && pin.model->leftOut == file.project.leftOut);
        }
    }
};

TRUSSFRONT_TEST(SavedResultsTest)

} // namespace trussfront::test

#include "saved_results_test.moc"
