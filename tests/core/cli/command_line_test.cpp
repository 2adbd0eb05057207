#include "tests/support/command_line.h"

#include <QTemporaryDir>
#include <QTest>
#include <csignal>
#include <nlohmann/json.hpp>

#include "core/io/files.h"
#include "core/io/project_file.h"
#include "tests/support/paths.h"
#include "tests/support/test_registry.h"

namespace trussfront::test {
namespace {

/// Two bars at 45° with 10 kN hanging from their apex: each carries 7.071 kN.
constexpr auto kHanger = R"({"format": "truss-project", "version": 1,
 "units": {"length": "m", "force": "kN", "mass": "kg"},
 "materials": [{"id": "steel", "E": 2e8, "density": 7850, "tension": 1e5, "compression": 1e5}],
 "nodes": [{"id": "L", "at": [-1, 1], "fixed": "xy"}, {"id": "R", "at": [1, 1], "fixed": "xy"}, {"id": "A", "at": [0, 0]}],
 "members": [{"id": "1", "nodes": ["L", "A"], "group": "G"}, {"id": "2", "nodes": ["R", "A"], "group": "G"}],
 "groups": [{"id": "G", "material": "steel", "area": 0.001, "range": [0.00001, 0.002]}],
 "loadCases": [{"id": "P", "loads": [{"node": "A", "force": [0, -10]}]}],
 "objectives": [{"type": "mass"}, {"type": "displacement", "nodes": "all", "axes": "y"}]})";

#define VERIFY_SAYS(text, words) QVERIFY2((text).find(words) != std::string::npos, (text).c_str())

} // namespace

/// As Linux tells it: a mask in hexadecimal, with signal 1 lowest.
bool catchesSignal(const QProcess& process, int signal) {
    const std::string status = readFile("/proc/" + std::to_string(process.processId()) + "/status");
    const std::string_view label = "SigCgt:";
    const auto caught = std::stoull(status.substr(status.find(label) + label.size()), nullptr, 16);
    return (caught >> (signal - 1) & 1) != 0;
}

class CommandLineTest : public QObject {
    Q_OBJECT

    /// The hanger's file, with one piece of its text replaced.
    QString hanger(const QString& from = "steel", const QString& to = "steel") {
        QString path = folder_.filePath("Träger 桁.truss");
        writeFileAtomically(path.toStdString(), QString(kHanger).replace(from, to).toStdString());
        return path;
    }

    QTemporaryDir folder_;

private Q_SLOTS:
    void aCollapseIsToldThoughTheLimitsAreMet() {
        const QString dome = dataPath("unsafe/dome.truss").c_str();
        const CommandResult result = runCommandLine({"analyze", dome, "--nonlinear", "--json"});
        QCOMPARE(result.status, 0);
        VERIFY_SAYS(result.messages, "FAILS");
        const auto json = nlohmann::json::parse(result.output);
        QVERIFY(json["feasible"] == true && json["verdict"] == "fails");
        QVERIFY(std::abs(json["stability"].get<double>() - 1.36) < 0.005);
        QVERIFY(std::abs(json["limitLoad"].get<double>() - 0.91) < 0.005);
        VERIFY_SAYS(runCommandLine({"analyze", dome, "--nonlinear"}).output, "Limit loads");

        const auto stable =
            nlohmann::json::parse(runCommandLine({"analyze", hanger(), "--nonlinear", "--json"}).output);
        QVERIFY(stable.at("stability").is_null() && stable.at("limitLoad").is_null());
        QVERIFY(stable["verdict"] == "passes" && stable["doubts"] == nlohmann::json::array());
    }

    void optimizeCountsTheDesignsThatDoNotPass() {
        const CommandResult result =
            runCommandLine({"optimize", dataPath("unsafe/post.truss").c_str(), "--json"});
        QCOMPARE(result.status, 0);
        QVERIFY(nlohmann::json::parse(result.output)["designs"][0]["verdict"] == "fails");
        VERIFY_SAYS(result.messages, "The design fails.");
        VERIFY_SAYS(result.messages, R"("stability": {"min": 10})");
    }

    void analyzePrintsTheClosedForm() {
        const CommandResult result = runCommandLine({"analyze", hanger(), "--json"});
        QCOMPARE(result.status, 0);
        QCOMPARE(result.messages, "");
        const auto json = nlohmann::json::parse(result.output);
        const auto& only = json["cases"][0];
        QCOMPARE(only["id"].get<std::string>(), "P");
        QCOMPARE(only["forces"]["1"].get<double>(), 10 / std::sqrt(2));
        QCOMPARE(only["stresses"]["2"].get<double>(), 1e4 / std::sqrt(2));
        QCOMPARE(only["displacements"]["A"][1].get<double>(), -10 * std::sqrt(2) / 2e5);
        QCOMPARE(only["reactions"]["L"][0].get<double>(), -5.0);
        QVERIFY(!only["reactions"].contains("A") && only["reactions"]["L"].size() == 2);
        QCOMPARE(json["mass"].get<double>(), 2 * std::sqrt(2) * 7.85);
        QCOMPARE(json["utilization"].get<double>(), 0.1 / std::sqrt(2));
        QVERIFY(json["feasible"].get<bool>() && json["frequencies"].is_array());
        VERIFY_SAYS(runCommandLine({"analyze", hanger()}).output, "7.071");
    }

    void aBrokenLimitIsSaidButIsNoError() {
        const CommandResult result = runCommandLine({"analyze", hanger("1e5", "5e3")});
        QCOMPARE(result.status, 0);
        VERIFY_SAYS(result.output, "BREAKS A LIMIT");
        VERIFY_SAYS(result.messages, "1.414");
    }

    void aMechanismGivesNoNumbers() {
        const QString file = hanger("[0, 0]", "[0, 1]");
        for (const QStringList& arguments :
             {QStringList{"analyze", file, "--json"}, QStringList{"optimize", file},
              QStringList{"report", file, "--out", folder_.filePath("no.pdf")}}) {
            const CommandResult result = runCommandLine(arguments);
            QCOMPARE(result.status, 1);
            QCOMPARE(result.output, "");
            VERIFY_SAYS(result.messages, "unstable");
        }
    }

    void badFilesAreNamed_data() {
        QTest::addColumn<QString>("from");
        QTest::addColumn<QString>("to");
        QTest::addColumn<QString>("named");
        QTest::newRow("unknown node") << R"(["R", "A"])"
                                      << R"(["R", "Q"])"
                                      << R"("Q")";
        QTest::newRow("repeated id") << R"("id": "2")"
                                     << R"("id": "1")"
                                     << R"(member "1")";
        QTest::newRow("negative area") << "0.001"
                                       << "-0.001"
                                       << R"(group "G")";
        QTest::newRow("reversed range") << "[0.00001, 0.002]"
                                        << "[0.002, 0.00001]"
                                        << R"(group "G")";
        QTest::newRow("later version") << R"("version": 1)"
                                       << R"("version": 3)"
                                       << "version";
        QTest::newRow("truncated") << R"("axes": "y"}]})"
                                   << ""
                                   << "line 8";
        QTest::newRow("endless nesting") << "7850" << QString(100000, '[') << "line 3";
        QTest::newRow("rule without data") << R"("objectives")"
                                           << R"("limits": {"buckling": {"rule": "en-1993"}}, "objectives")"
                                           << R"(group "G")";
    }

    void badFilesAreNamed() {
        QFETCH(QString, from);
        QFETCH(QString, to);
        QFETCH(QString, named);
        const CommandResult result = runCommandLine({"analyze", hanger(from, to)});
        QCOMPARE(result.status, 2);
        QCOMPARE(result.output, "");
        VERIFY_SAYS(result.messages, named.toStdString());
    }

    void badUsageIsNamed() {
        const QString file = hanger();
        const std::vector<std::pair<QStringList, const char*>> cases{
            {{}, "Usage"},
            {{"analyse", file}, R"("analyze")"},
            {{"analyze", "absent.truss"}, "absent.truss"},
            {{"analyze", file, "--jsn"}, "--jsn"},
            {{"optimize", file, "--seed", "-1"}, "--seed"},
            {{"optimize", file, "--algorithm", "nsga3"}, "nsga3"},
            {{"optimize", file, "--out", folder_.filePath("absent/run.truss")}, "absent/run.truss"},
            {{"report", file, "--out", folder_.filePath("report.doc")}, ".pdf"},
            {{"report", file, "--out", folder_.filePath("report.pdf"), "--design", "2"}, "no design 2"}};
        for (const auto& [arguments, named] : cases) {
            const CommandResult result = runCommandLine(arguments);
            QCOMPARE(result.status, 2);
            VERIFY_SAYS(result.messages, named);
        }
        QCOMPARE(runCommandLine({"optimize", "--help"}).status, 0);
    }

    void anInterruptStopsTheRunAndKeepsItsFront() {
        QProcess process;
        startCommandLine(process, {"optimize", dataPath("fronts/10-bar.truss").c_str(), "--generations",
                                   "1000000", "--no-refine", "--json"});
        QVERIFY(process.waitForStarted());
        QTRY_VERIFY_WITH_TIMEOUT(catchesSignal(process, SIGTERM), 60'000);
        process.terminate();
        const CommandResult result = finishCommand(process);
        QCOMPARE(result.status, 0);
        VERIFY_SAYS(result.messages, "topped");
        QVERIFY(!nlohmann::json::parse(result.output)["designs"].empty());
    }

    void optimizeRepeatsAndSavesItsRun() {
        const QString out = folder_.filePath("run.truss");
        const QStringList arguments{"optimize", hanger(), "--seed", "010", "--generations", "20", "--json"};
        const CommandResult result = runCommandLine(arguments + QStringList{"--threads", "1", "--out", out});
        QCOMPARE(result.status, 0);
        QCOMPARE(result.messages, "");
        const auto json = nlohmann::json::parse(result.output);
        QCOMPARE(json["seed"].get<int>(), 10);
        QVERIFY(std::abs(json["designs"][0]["areas"]["G"].get<double>() / (1e-4 / std::sqrt(2)) - 1) < 1e-4);
        QVERIFY(nlohmann::json::parse(
                    runCommandLine(arguments + QStringList{"--threads", "2"}).output)["designs"] ==
                json["designs"]);
        const ProjectFile saved = loadProject(out.toStdString()).file;
        QCOMPARE(saved.runs.at(0).designs.size(), json["designs"].size());
        QCOMPARE(saved.runs[0].model->optimizer.seed, 10);

        const auto capped = nlohmann::json::parse(
            runCommandLine(arguments + QStringList{"--no-refine", "--evaluations", "250"}).output);
        QVERIFY(capped["evaluations"] <= 250 && capped["refinementEvaluations"] == 0);
    }

    void noFeasibleDesignNamesTheLimit() {
        const CommandResult result =
            runCommandLine({"optimize", hanger("1e5", "1e3"), "--generations", "5", "--json"});
        QCOMPARE(result.status, 1);
        QVERIFY(nlohmann::json::parse(result.output)["designs"] == nlohmann::json::array());
        VERIFY_SAYS(result.messages, "tension");
    }

    void ctrlCOnATerminalKeepsTheFront() {
        // script(1) lends the program a terminal, where the progress bar shows that the run is under way.
        const QString out = folder_.filePath("stopped.truss");
        const QString command = QString("exec '%1' optimize '%2' --generations 100000000 --out '%3'")
                                    .arg(buildPath("bin/trussfront-cli").c_str(), hanger(), out);
        QProcess process;
        process.start("script", {"--quiet", "--return", "--command", command, "/dev/null"});
        for (QByteArray shown; shown.count("%  generation") < 2; shown += process.readAllStandardOutput()) {
            QVERIFY2(process.waitForReadyRead(60'000), shown);
        }
        process.write("\x03");
        const CommandResult result = finishCommand(process);
        QCOMPARE(result.status, 0);
        VERIFY_SAYS(result.output, "front so far");
        const Run run = loadProject(out.toStdString()).file.runs.at(0);
        QVERIFY(run.stopReason == StopReason::Stopped && !run.designs.empty());
    }

    void reportsChosenDesignsWithNoDisplay() {
        const QString run = folder_.filePath("reported.truss");
        const QString pdf = folder_.filePath("Bericht ü.PDF");
        QCOMPARE(runCommandLine({"optimize", hanger(), "--generations", "10", "--out", run}).status, 0);
        const CommandResult result =
            runCommandLine({"report", "--design", "3", run, "--design", "1", "--out", pdf, "--author",
                            "R. Maillart", "--page-size", "letter", "--sections", "Members,check"});
        QCOMPARE(result.messages, "");
        QCOMPARE(result.status, 0);
        const std::string text = runProgram("pdftotext", {pdf, "-"}).output;
        for (const char* words : {"Design 3", "Design 1", "R. Maillart", "Member schedule"}) {
            VERIFY_SAYS(text, words);
        }
        QVERIFY(text.find("Design 2") == std::string::npos &&
                text.find("Bill of materials") == std::string::npos);
        VERIFY_SAYS(runProgram("pdfinfo", {pdf}).output, "letter");
    }

    void optimizeKeepsOffFilesOfOtherFormats() {
        const QString deck = folder_.filePath("deck.bdf");
        writeFileAtomically(deck.toStdString(), "BEGIN BULK");
        QCOMPARE(runCommandLine({"optimize", hanger(), "--out", deck}).status, 2);
        QCOMPARE(readFile(deck.toStdString()), "BEGIN BULK");
        VERIFY_SAYS(runCommandLine({"analyze", deck}).messages, "convert");
    }

    void aDoubtfulModelIsWarnedOf() {
        const QString file = hanger("2e8", "2e5");
        VERIFY_SAYS(runCommandLine({"analyze", file, "--json"}).messages, "IN DOUBT");
        VERIFY_SAYS(runCommandLine({"optimize", file, "--generations", "5"}).messages, "far too low");
    }
};

TRUSSFRONT_TEST(CommandLineTest)

} // namespace trussfront::test

#include "command_line_test.moc"
