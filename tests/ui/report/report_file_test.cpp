#include "ui/report/report_file.h"

#include <QRegularExpression>
#include <QTemporaryDir>
#include <QTest>
#include <QXmlStreamReader>

#include "core/design/optimization.h"
#include "core/design/study/comparison.h"
#include "core/io/files.h"
#include "core/io/project_file.h"
#include "tests/support/command_line.h"
#include "tests/support/reference.h"
#include "tests/support/test_registry.h"
#include "ui/qt_text.h"
#include "ui/report/content/report_builder.h"

namespace trussfront::test {

class ReportFileTest : public QObject {
    Q_OBJECT

    QString write(const ReportRequest& request, const QString& name) {
        writeReport(buildReport(request), QPageSize(request.pageSize), toPath(folder_.filePath(name)));
        return folder_.filePath(name);
    }

    QString textOf(const ReportRequest& request, const QString& name) {
        return toQt(readFile(toPath(write(request, name))));
    }

    QStringList pdfPages(const ReportRequest& request) {
        const CommandResult text = runProgram("pdftotext", {"-layout", write(request, "report.pdf"), "-"});
        QStringList pages = toQt(text.output).split('\f', Qt::SkipEmptyParts);
        for (QString& page : pages) {
            page = page.simplified();
        }
        return pages;
    }

    static Run quickRun(Project project) {
        project.optimizer = {.seed = 4242, .generations = 15, .refine = false};
        return optimize(project);
    }

    QTemporaryDir folder_;

private Q_SLOTS:
    void holdsEverySectionWithOneSummaryPage() {
        const Project project = loadProject(sourcePath("resources/examples/roof-truss.truss")).file.project;
        const Run run = quickRun(project);
        ReportRequest request = defaultReportRequest(project, &run);
        request.pageSize = QPageSize::Letter;
        request.comparison = std::make_shared<const Comparison>(
            scoreContenders(run.model, {contenderOf(run, "Saved run", project)}));
        const QStringList pages = pdfPages(request);
        QVERIFY(pages[0].contains("Contents") && pages[0].contains("Checked by") &&
                pages[1].contains("1 Model and loads"));
        const QString text = pages.join(' ');
        for (const char* words :
             {"tension is positive", "The front", "side by side", "General arrangement",
              "Dimensions are in mm", "true size", "Force envelope", "Reaction envelope", "Cutting list",
              "Member schedule", "Worked check", "6.3.1.1", "Largest displacements", "Reactions", "balanced",
              "Bill of materials", "Saved run"}) {
            QVERIFY2(text.contains(words), words);
        }
        QVERIFY(pages.back().contains("What is not checked") &&
                pages.back().contains("--seed 4242 --generations 15 --no-refine"));
        const auto listed = QRegularExpression("Assumptions and scope (\\d+)").match(pages[0]);
        QCOMPARE(listed.captured(1).toInt(), pages.size());
        // Two lines of headings and no image: the drawings are vectors.
        QCOMPARE(std::ranges::count(runProgram("pdfimages", {"-list", folder_.filePath("report.pdf")}).output,
                                    '\n'),
                 2);
    }

    void aLongScheduleLosesNoMemberAndRepeatsItsHeadings() {
        const Project project = loadProblem("fronts/942-bar");
        const QStringList pages = pdfPages(defaultReportRequest(project, nullptr));
        const QRegularExpression row(R"( (\d+) A\d+(?: [-\d.,]+){5} 1 (?:Tension|Compression) \d\.\d{3})");
        int next = 1;
        for (int page = 0; page < pages.size(); ++page) {
            QVERIFY(pages[page].contains(QString("Page %1 of %2").arg(page + 1).arg(pages.size())));
            for (const QRegularExpressionMatch& match : row.globalMatch(pages[page])) {
                QCOMPARE(match.captured(1).toInt(), next++);
                QVERIFY(pages[page].contains("Governs Utilization"));
            }
        }
        QCOMPARE(next, 943);
    }

    void storedFiguresAreNotTrusted() {
        const Project project = loadProblem("fronts/10-bar");
        Run run = quickRun(project);
        // With every bar at 1 in², member 3 carries 204.6 kip against 25, and the volume is 4,196 in³.
        std::ranges::fill(run.designs[0].design.areas, 1);
        ReportRequest request = defaultReportRequest(project, &run);
        const QStringList pages = pdfPages(request);
        QVERIFY2(pages[0].contains("NOT FEASIBLE: Design 1.") && pages[0].contains("4,196") &&
                     pages[0].contains("8.185"),
                 qPrintable(pages[0]));
        const QStringList marked = pages.filter("NOT FEASIBLE · Design 1");
        QVERIFY(marked.size() > 1 && marked[0].contains("BREAKS A LIMIT"));
        request.leftOut.set();
        for (const char* name : {"report.html", "report.csv"}) {
            QVERIFY(textOf(request, name).contains("BREAKS A LIMIT") &&
                    textOf(request, name).contains("Fatigue"));
        }
    }

    void unsafeFilesGetTheirVerdicts_data() {
        QTest::addColumn<QString>("warning");
        QTest::addColumn<QString>("reason");
        QTest::newRow("column") << "COLLAPSES"
                                << "FAILS: the whole truss buckles at 4.6";
        QTest::newRow("post") << "COLLAPSES"
                              << "FAILS: the whole truss buckles at 23.3%";
        QTest::newRow("dome") << "COLLAPSES"
                              << "FAILS: the truss snaps through";
        QTest::newRow("no-buckling-rule") << "IN DOUBT"
                                          << "buckling";
        QTest::newRow("no-combinations") << "IN DOUBT"
                                         << "combination";
        QTest::newRow("aluminium") << "IN DOUBT"
                                   << "steel";
        QTest::newRow("timber") << "IN DOUBT"
                                << "Euler";
    }

    void unsafeFilesGetTheirVerdicts() {
        QFETCH(QString, warning);
        QFETCH(QString, reason);
        const ReportRequest request =
            defaultReportRequest(loadProblem(std::string("unsafe/") + QTest::currentDataTag()), nullptr);
        const QStringList pages = pdfPages(request);
        QVERIFY2(pages[0].contains(reason) && !pages[0].contains("passes", Qt::CaseInsensitive),
                 qPrintable(pages[0]));
        QVERIFY(!pages.filter(warning + " · Own design").isEmpty());
        const QString text = pages.join(' ');
        QVERIFY(!text.contains("Passes every limit"));
        QCOMPARE(text.contains("Load against deflection"), warning == "COLLAPSES");
        QCOMPARE(text.contains("Buckled shape: αcr = "), warning == "COLLAPSES");
    }

    void aFeasibleFrontThatCollapsesIsMarked() {
        Project column = loadProblem("unsafe/column");
        column.objectives.push_back({.type = ObjectiveType::Displacement});
        const Run run = quickRun(column);
        ReportRequest request = defaultReportRequest(column, &run);
        const QString csv = textOf(request, "report.csv");
        QVERIFY(csv.contains("COLLAPSES: Design 1"));
        QVERIFY(csv.contains(QRegularExpression(R"(\n1,[\d.]+,[\d.]+,(0\.\d+|1),FAILS)")));
        QVERIFY(textOf(request, "report.html").contains(QRegularExpression(R"(fails \(\d+\))")));
    }

    void givesJointsRestraintsAndEndsInEveryFormat() {
        Project project = loadProblem("joints/roof-truss");
        project.listsLateralRestraints = true;
        for (Node& node : project.nodes) {
            node.lateralRestraint = &node == &project.nodes[3];
        }
        project.groups[0].turned = true;
        project.groups[0].ends = Ends{.kind = EndKind::BoltedGusset, .bolts = 4};
        ReportRequest request = defaultReportRequest(project, nullptr);
        for (const QString& text :
             {pdfPages(request).join(' '), textOf(request, "report.html"), textOf(request, "report.csv")}) {
            for (const std::string& words :
                 {"at its supports and at node " + project.nodes[3].id, std::string("Joint schedule"),
                  std::string("EN 1993-1-8"), std::string("turned"),
                  std::string("bolted to a gusset, 4 bolts in a line")}) {
                QVERIFY2(text.contains(toQt(words)), words.c_str());
            }
        }
        QVERIFY(textOf(request, "report.html").contains(QRegularExpression("The governing [A-Z].* joint")));
        QVERIFY(textOf(request, "report.csv").contains("Joint check ("));
        QVERIFY(pdfPages(request).join(' ').contains(
            QRegularExpression("Node Kind Chord Braces [^.]* Governs Utilization")));
        request.leftOut.set(static_cast<std::size_t>(ReportSection::Joints));
        QVERIFY(!textOf(request, "report.csv").contains("Joint schedule"));
    }

    void aMechanismIsReportedWithoutForces() {
        Project project = loadProblem("fronts/10-bar");
        project.nodes[5].fixed = {};
        const QString text = pdfPages(defaultReportRequest(project, nullptr)).join(' ');
        QVERIFY(text.contains("UNSTABLE") && !text.contains("Member schedule") &&
                !text.contains("passes every", Qt::CaseInsensitive));
    }

    void theUsersTextStaysText() {
        Project project = loadProblem("fronts/10-bar");
        project.title = project.notes = project.nodes[0].id = project.members[2].id = "<b>%1 & \"x\"</b>";
        project.groups[2].id = project.loadCases[0].id = project.materials[0].id = "<script>F_{y}";
        project.members[0].id = "=1+1";
        const ReportRequest request = defaultReportRequest(project, nullptr);
        QVERIFY(pdfPages(request)[0].contains(toQt(project.title)));
        QVERIFY(!textOf(request, "report.csv").contains("\n=1+1"));

        const QString html = textOf(request, "report.html");
        QVERIFY(html.contains("Compression, case &lt;script&gt;F_{y}") && !html.contains("<script") &&
                !html.contains("<b>%1"));
        QVERIFY(!html.contains(QRegularExpression("src=|href=.[^#]|url[(]|@import")));
        QXmlStreamReader body(html.mid(html.indexOf("<body>")).remove("</html>"));
        int drawings = 0;
        while (!body.atEnd()) {
            drawings += body.readNext() == QXmlStreamReader::StartElement && body.name() == u"svg" ? 1 : 0;
        }
        QVERIFY2(!body.hasError(), qPrintable(body.errorString()));
        QVERIFY(drawings >= 6);
    }

    void aWideTableKeepsEveryColumnOnThePage() {
        Project project = loadProblem("fronts/10-bar");
        for (int i = 2; i <= 30; ++i) {
            project.loadCases.push_back(
                {.id = "wind" + std::to_string(i), .loads = project.loadCases[0].loads});
        }
        ReportRequest request = defaultReportRequest(project, nullptr);
        request.leftOut.set().reset(static_cast<std::size_t>(ReportSection::Members));
        const QString forces = pdfPages(request).join(' ').section("Forces by case", 1);
        for (const LoadCase& loadCase : project.loadCases) {
            QVERIFY2(forces.contains(toQt(loadCase.id) + " "), loadCase.id.c_str());
        }
    }

    void aStopOrAFailureLeavesTheOldFile() {
        const ReportDocument document =
            buildReport(defaultReportRequest(loadProblem("fronts/10-bar"), nullptr));
        const std::filesystem::path path = toPath(folder_.filePath("old.pdf"));
        writeFileAtomically(path, "old");
        std::stop_source stop;
        writeReport(document, QPageSize(QPageSize::A4), path, stop.get_token(),
                    [&](double) { stop.request_stop(); });
        QCOMPARE(readFile(path), "old");
        QVERIFY_THROWS_EXCEPTION(FileError,
                                 writeReport(document, QPageSize(QPageSize::A4), path / "below.xlsx"));
    }
};

TRUSSFRONT_TEST(ReportFileTest)

} // namespace trussfront::test

#include "report_file_test.moc"
