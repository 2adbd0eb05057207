#include <QRegularExpression>
#include <QTest>
#include <set>

#include "core/analysis/joints.h"
#include "core/design/design_numbers.h"
#include "core/io/project_file.h"
#include "core/io/results/design_tables.h"
#include "tests/support/layout_briefs.h"
#include "tests/support/near.h"
#include "tests/support/reference.h"
#include "tests/support/test_registry.h"
#include "tests/ui/report/report_text.h"
#include "ui/report/content/chapters.h"

namespace trussfront::test {

class ReportContentTest : public QObject {
    Q_OBJECT

    /// Two bars meet 4.321 m above supports that are 8 m apart. At their own size they fail.
    static Project apex() {
        Project project{.title = "Apex"};
        project.materials = {
            {.id = "steel", .modulus = 2e11, .density = 8000, .tension = 1e8, .compression = 1e8}};
        project.groups = {{.id = "Legs", .material = 0, .area = 1e-5, .range = Range{1e-5, 1e-2}}};
        project.nodes = {{.id = "A", .fixed = {true, true}},
                         {.id = "B", .at = {8, 0}, .fixed = {true, true}},
                         {.id = "C", .at = {4, 4.321}}};
        project.members = {{"left", {0, 2}, 0}, {"right", {1, 2}, 0}};
        project.shape = {{"Rise", 4.321, {2, 5}, {{2, 1}}}};
        project.loadCases = {{.id = "Hung", .loads = {{2, {0, 60'000}}}}};
        project.objectives = {{ObjectiveType::Mass}, {ObjectiveType::Displacement}};
        return project;
    }

    static Run runOf(const Project& project) {
        const auto design = [](double area, double rise) {
            return RatedDesign{{{area}, {kNone}, {rise}}, {area, 1 / area}};
        };
        return {.model = std::make_shared<const Project>(project),
                .designs = {design(1e-3, 3), design(2e-3, 3.5)}};
    }

    template <typename Block>
    static std::vector<Block> blocksOf(const ReportRequest& request) {
        std::vector<Block> found;
        for (const Chapter& chapter : buildReport(request).chapters) {
            for (const ReportBlock& block : chapter.blocks) {
                if (const auto* wanted = std::get_if<Block>(&block)) {
                    found.push_back(*wanted);
                }
            }
        }
        return found;
    }

    static QStringList casesDrawn(const ReportRequest& request) {
        const QRegularExpression caption("^(?:Load case|Combination) (.*):");
        QStringList cases;
        for (const FigureRow& row : blocksOf<FigureRow>(request)) {
            for (const Figure& figure : row.figures) {
                cases << caption.match(toQt(figure.caption)).captured(1);
            }
        }
        cases.removeAll("");
        return cases;
    }

    QString commandLineReport(const ProjectFile& file, const QString& suffix, const QStringList& flags = {}) {
        const QString in = folder_.filePath("in.truss");
        const QString out = folder_.filePath("out." + suffix);
        saveProject(toPath(in), file);
        const CommandResult result = runCommandLine(QStringList{"report", in, "--out", out} + flags);
        return result.status == 0 ? textOfReportFile(out) : toQt(result.messages);
    }

    QTemporaryDir folder_;

private Q_SLOTS:
    void nothingIsSaidOfADesignThatIsNotChosen() {
        const ProjectFile file{apex(), {runOf(apex())}};
        const QRegularExpression discarded(R"(Own design|Against own|FAILS|\b4[.,]321\b(?!\d))");
        for (const char* suffix : kReportSuffixes) {
            const QString text = commandLineReport(file, suffix, {"--design", "1"});
            QVERIFY2(text.contains("Design 1") && !text.contains(discarded) && !text.contains("Moved nodes"),
                     suffix);
            QVERIFY2(commandLineReport(file, suffix, {"--own"}).contains(discarded), suffix);
        }
        QVERIFY(commandLineReport(file, "csv", {"--design", "2"}).contains("C,4,3.5"));
    }

    void aSecondShapeListsOnlyTheNodesThatDiffer() {
        const Run run = runOf(apex());
        const QString csv = reportText(defaultReportRequest(apex(), &run), "csv");
        QVERIFY(csv.contains("Moved nodes (2)\r\nNode,x (m),y (m)\r\nC,4,3.5\r\n\r\n"));
        QVERIFY(!csv.contains("Moved nodes (1)"));
    }

    void aPinIsReportedOnItsOwnModel() {
        Run old = runOf(apex());
        old.pins = {{old.designs[0], "Before"}};
        Project heavier = apex();
        heavier.loadCases[0].loads[0].force.y = 90'000;
        const QString csv = commandLineReport({heavier, {old, runOf(heavier)}}, "csv");
        // In a 3-4-5 triangle each leg carries 5/6 of the load.
        QVERIFY2(csv.contains(QRegularExpression(R"(Force envelope \(Before\)\r\n.*\r\nleft,Legs,50,)")),
                 qPrintable(csv));
        QVERIFY(csv.contains(QRegularExpression(R"(Force envelope \(1\)\r\n.*\r\nleft,Legs,75,)")));
        QVERIFY(csv.contains("OUT OF DATE: Before (design 1 of run 1). "));
        QCOMPARE(csv.count("This is of an earlier model"), 1);
        QVERIFY(csv.contains("OUT OF DATE; met the limits of its own model"));
        QVERIFY(csv.contains("It met the limits of its own model. ") && !csv.contains("passes, OUT"));
        QVERIFY(csv.contains(QRegularExpression("DIFFERENT MODELS.*“Before .* in its loads\\.")));
        QVERIFY(!commandLineReport({apex(), {runOf(apex())}}, "csv").contains("DIFFERENT MODELS"));
    }

    void aPinOfADeletedRunGoesByItsName() {
        Run run = runOf(apex());
        run.pins = {{run.designs[0], "Kept"}};
        ReportRequest request = defaultReportRequest(apex(), nullptr);
        choosePins(request, pinsOfRun(run, kDeletedRunName, PinState::Current));
        QCOMPARE(request.designs.back().name, "Kept");
    }

    void theCoverAndTheClosingPageNameTheJointsThatAreNotChecked() {
        Project project = loadProblem("joints/roof-truss");
        const std::vector<JointStanding> standings = jointCoverage(project);
        for (Node& node : project.nodes) {
            node.separateJoint = false;
        }
        const auto covered = std::ranges::find(standings, JointCoverage::Covered, &JointStanding::coverage);
        Node& node = project.nodes.at(covered - standings.begin());
        node.separateJoint = true;
        ReportRequest request = defaultReportRequest(project, nullptr);
        request.leftOut.set();
        const QString text = reportText(request, "html");
        for (const char* lead : {"except at", "Joints not checked:", "<li>Joints:"}) {
            QVERIFY2(text.contains(QString("%1 node %2 (designed separately)").arg(lead, toQt(node.id))),
                     lead);
        }
    }

    void aChordThatIsUsedMoreWithItsMomentIsExplained() {
        const Project project = loadProblem("joints/roof-truss");
        const ReportData data = analyzeRequest(defaultReportRequest(project, nullptr), {});
        const auto isExplained = [&](double share) {
            ReportedDesign design = *data.designs.front();
            for (JointCheck& joint : design.joints) {
                joint.bending.utilization = share * design.analysis.governing.utilization;
            }
            const Chapter chapter = designChapter(data, std::make_shared<const ReportedDesign>(design));
            return std::ranges::any_of(chapter.blocks, [](const ReportBlock& block) {
                const auto* paragraph = std::get_if<Paragraph>(&block);
                return paragraph != nullptr && toQt(paragraph->text).contains("Chord with e");
            });
        };
        QVERIFY(isExplained(1.002) && !isExplained(0.998));
    }

    void theReactionsOfTheLoadCasesArePrintedAndEquilibriumIsALine() {
        Project project = apex();
        for (int c = 1; c <= 60; ++c) {
            project.combinations.push_back({.id = std::to_string(c), .factors = {{0, 0.1 * c}}});
        }
        const ReportRequest request = defaultReportRequest(project, nullptr);
        const std::vector<ResultTable> tables = blocksOf<ResultTable>(request);
        const auto plain = std::ranges::find(tables, "Reactions of the load cases", &ResultTable::title);
        QVERIFY(plain != tables.end() && plain->rows.size() == 2);
        for (const ResultRow& support : plain->rows) {
            QCOMPARE(std::get<double>(support.cells.back()), -30'000.0);
        }
        QCOMPARE(std::ranges::count(tables, "Equilibrium", &ResultTable::title), 0);
        QVERIFY(reportText(request, "html").contains("are balanced, in force and in moment"));
        QVERIFY(reportText(request, "csv").contains("Equilibrium (Own)\r\n"));
    }

    void aDesignKeepsItsNumberWhenALighterOneIsAdded() {
        Run run = runOf(apex());
        fixDesignNumbers(run);
        run.designs.insert(run.designs.begin(), {{{8e-4}, {kNone}, {3}}, {8e-4, 1250}});
        // Design 1 is still 10 m of 10 cm², and the new one is design 3.
        const QString csv = commandLineReport({apex(), {run}}, "csv", {"--design", "1"});
        QVERIFY2(csv.contains("\nDesign 1,80,") && csv.contains("\n3,64,"), qPrintable(csv));
    }

    void onlyGoverningCombinationsAreDrawnAndOnlyOnRequest() {
        Project project = apex();
        for (const int factor : {1, 2, 3, 4, 9, 5, 6, 7}) {
            project.combinations.push_back({.id = std::to_string(factor), .factors = {{0, 1.0 * factor}}});
        }
        const auto withCases = [&] {
            ReportRequest request = defaultReportRequest(project, nullptr);
            request.leftOut.reset(static_cast<std::size_t>(ReportSection::Cases));
            return request;
        };
        QCOMPARE(casesDrawn(defaultReportRequest(project, nullptr)), QStringList());
        QCOMPARE(casesDrawn(withCases()).size(), 1 + 8);
        project.combinations.push_back({.id = "8", .factors = {{0, 8}}});
        QCOMPARE(casesDrawn(withCases()), (QStringList{"Hung", "9"}));
        QVERIFY(commandLineReport({project}, "html", {"--cases"}).contains("Combination 9:"));
        QVERIFY(commandLineReport({project}, "html", {"--sections", "cases"}).contains("Combination 9:"));
    }

    void ofEquallySlenderMembersTheMoreLoadedIsWorked() {
        Project project = apex();
        project.groups[0].area = 1e-2;
        project.limits.buckling = {.radius = RadiusLaw{0.3, 0.5}};
        project.limits.slenderness.compression = 200;
        project.loadCases[0].loads[0].force = {500, -1000}; // It leans on the right leg.
        const std::vector<WorkedCheck> checks = blocksOf<WorkedCheck>(defaultReportRequest(project, nullptr));
        QCOMPARE(checks.size(), 1);
        QVERIFY2(checks[0].title.find("right") != std::string::npos, checks[0].title.c_str());
    }

    void aResultantObjectiveIsTheLargestDisplacementToo() {
        Project project = apex();
        project.objectives[1].gauge.resultant = true;
        project.loadCases[0].loads[0].force = {60'000, 60'000};
        const double moved = norm(analyze(project).cases[0].displacements[2]);
        const std::string wanted =
            "The largest is " + formatQuantity(moved, Quantity::Displacement, project.units);
        QVERIFY(reportText(defaultReportRequest(project, nullptr), "html").contains(toQt(wanted)));
    }

    void eachRowOfTheScheduleDividesOut() {
        const Project project = startFromBrief(roofJobBrief(), kBriefUnits);
        const Analysis analysis = analyze(project);
        const ResultTable table = memberSchedule({project, analysis.design, analysis});
        int pushed = 0;
        for (const ResultRow& row : table.rows) {
            const auto cell = [&](const std::string& heading) {
                const auto column = std::ranges::find_if(
                    table.columns, [&](const ResultColumn& c) { return c.heading.starts_with(heading); });
                return row.cells.at(column - table.columns.begin());
            };
            const bool isPushed = std::holds_alternative<double>(cell("Checked for"));
            pushed += isPushed ? 1 : 0;
            if (!std::get<std::string>(cell("Governs")).starts_with("KL/r")) {
                VERIFY_NEAR(std::abs(std::get<double>(cell(isPushed ? "Checked for" : "Force"))) /
                                std::get<double>(cell("Capacity")),
                            std::get<double>(cell("Utilization")), 1e-9);
            }
        }
        QVERIFY(pushed > 0);
    }

    void worksTheWorstOfEachGroupAndOfEachKindOfJoint() {
        const Project project = loadProblem("joints/roof-truss");
        const Analysis analysis = analyze(project);
        const std::vector<WorkedCheck> checks = blocksOf<WorkedCheck>(defaultReportRequest(project, nullptr));
        const auto worstWorked = [&](const std::string& words) {
            double worst = -1;
            for (const WorkedCheck& check : checks) {
                worst =
                    check.title.find(words) == std::string::npos ? worst : std::max(worst, check.utilization);
            }
            return worst;
        };
        for (int m = 0; m < countOf(project.members); ++m) {
            const std::string& group = project.groups[project.members[m].group].id;
            QVERIFY2(worstWorked("group " + group + ",") >= analysis.members[m].utilization - 1e-9,
                     group.c_str());
        }
        std::set<QString> kinds;
        for (const JointCheck& joint : checkJoints(project, analysis.design, analysis)) {
            if (joint.coverage == JointCoverage::Covered) {
                kinds.insert(QString("The governing %1 joint").arg(toQt(jointKindName(joint.kind))));
            }
        }
        QVERIFY(kinds.size() > 1);
        const std::vector<Subheading> headings = blocksOf<Subheading>(defaultReportRequest(project, nullptr));
        for (const QString& kind : kinds) {
            QCOMPARE(std::ranges::count(headings, kind.toStdString(), &Subheading::text), 1);
        }
    }

    void whatAnImportLeftOutShowsBesideAFailure() {
        Project project = apex();
        project.leftOut = {"the moment on node C"};
        ReportRequest request = defaultReportRequest(project, nullptr);
        request.leftOut.set();
        for (const char* suffix : kReportSuffixes) {
            const QString text = reportText(request, suffix).simplified();
            QVERIFY2(text.contains("BREAKS A LIMIT") && text.contains("LEFT OUT") &&
                         text.count("the moment on node C") >= 2,
                     suffix);
        }
    }

    void spreadsheetsKeepTheTablesThatAreNotPrinted() {
        const ReportRequest request = defaultReportRequest(loadProblem("fronts/200-bar"), nullptr);
        QVERIFY(reportText(request, "html").contains("“Forces by case” has 200 rows"));
        const QString csv = reportText(request, "csv");
        QVERIFY(csv.contains("Forces by case (Own)\r\n") && csv.contains("they are not saw lengths"));
    }
};

TRUSSFRONT_TEST(ReportContentTest)

} // namespace trussfront::test

#include "report_content_test.moc"
