#include <QTemporaryDir>
#include <QTest>

#include "core/io/export/export.h"
#include "core/io/export/plain_model.h"
#include "core/io/files.h"
#include "core/model/unit_conversion.h"
#include "core/text.h"
#include "tests/core/io/reading_support.h"
#include "tests/support/near.h"
#include "tests/support/paths.h"
#include "tests/support/property.h"
#include "tests/support/random_truss.h"
#include "tests/support/test_registry.h"

/// Declares `solver` as the path of a solver that Debian lacks, or skips the test.
#define REQUIRE_SOLVER(solver, name)                                        \
    const std::filesystem::path solver = buildPath("solvers/bin") / (name); \
    if (!std::filesystem::exists(solver)) {                                 \
        QSKIP("./build.sh solvers installs this solver");                   \
    }

namespace trussfront::test {

class ExportTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;

    /// With combinations, self-weight, a settlement, temperatures, node masses, shape variables, a section
    /// that is heavier than its area, a removed group that leaves a node bare, and awkward names.
    static Project awkwardTruss(unsigned seed, int dimensions, const Units& units) {
        Project p = randomTruss(
            seed, {.dimensions = dimensions, .nodes = 9, .shape = true, .imposed = true, .vibration = true});
        p.title = "*END STEP\nENDDATA \"\"\" $";
        p.catalogs.push_back(
            {"own",
             {{.name = "Tube 1", .area = p.groups[0].area, .massPerLength = 9000 * p.groups[0].area}}});
        p.groups[0] = {.id = "上弦 <b>,\n=1+1",
                       .material = 0,
                       .area = p.groups[0].area,
                       .section = "Tube 1",
                       .catalog = 0};
        p.groups[1].id = "eall";
        p.groups.push_back({.id = "gone", .material = 0, .range = Range{1e-4, 1e-2}, .removable = true});
        p.nodes.push_back({.id = "bare", .at = {-50, -50, 0}});
        p.members.push_back({"removed", {0, countOf(p.nodes) - 1}, countOf(p.groups) - 1});
        return convertUnits(p, units);
    }

    static std::vector<Project> variedTrusses() {
        const Units units{LengthUnit::Metre, ForceUnit::Kilonewton};
        std::vector<Project> trusses = linearFrames();
        trusses.insert(trusses.end(), {loadProject(dataPath("lightest/72-bar.truss")).file.project,
                                       awkwardTruss(4, 2, units), awkwardTruss(4, 3, units)});
        return trusses;
    }

    static Project bracedFrame() {
        return loadProject(dataPath("formats/version-2-loads.truss")).file.project;
    }
    static Project bracedTower() { return loadProject(dataPath("rods/tower.truss")).file.project; }

    /// With springs, lack of fit and loads on members or panels, and rods that can push.
    static std::vector<Project> linearFrames() {
        std::vector<Project> frames{bracedFrame(), bracedTower()};
        for (Project& frame : frames) {
            frame.groups[1].tensionOnly = false;
        }
        return frames;
    }

    static std::string exported(const Project& project, FileFormat format) {
        return exportDesign(project, presentDesign(project), format).bytes;
    }

    /// Runs a tool on a file, and returns the words of each line that it prints, or that it writes to
    /// `results`.
    QList<QStringList> run(const std::string& name, const std::string& bytes, const std::string& tool,
                           const std::vector<std::string>& arguments, const std::string& results = {}) {
        const std::filesystem::path folder = folder_.path().toStdString();
        writeFileAtomically(folder / name, bytes);
        const std::string printed = runTool(tool, arguments, folder);
        return wordsOf(results.empty() ? printed : readFile(folder / results));
    }

    static QList<QStringList> wordsOf(const std::string& text) {
        QList<QStringList> lines;
        for (const QString& line : QString::fromStdString(text).split('\n', Qt::SkipEmptyParts)) {
            lines << line.simplified().split(' ');
        }
        return lines;
    }

    static Vec3 vectorIn(const QStringList& words, int first) {
        return {words.value(first).toDouble(), words.value(first + 1).toDouble(),
                words.value(first + 2).toDouble()};
    }

    static double largestMove(const CaseResult& result) {
        return norm(std::ranges::max(result.displacements, {}, norm));
    }

    /// CalculiX and MYSTRAN print no more than that, and count nodes from 1.
    static void verifyToSevenDigits(Vec3 move, const CaseResult& ours, int node) {
        VERIFY_WITHIN(norm(move - ours.displacements[node - 1]) / largestMove(ours), 0, 2e-6);
    }

    void compareWithCalculix(const Project& project, int nodes) {
        const Analysis ours = analyze(project);
        int loadCase = -1;
        int compared = 0;
        for (const QStringList& words :
             run("t.inp", exported(project, FileFormat::Abaqus), "ccx", {"t"}, "t.dat")) {
            loadCase += words[0] == "displacements" ? 1 : 0;
            const CaseResult& result = ours.cases.at(std::max(0, loadCase));
            if (words.size() == 4 && words[0].toInt() > 0) {
                verifyToSevenDigits(vectorIn(words, 1), result, words[0].toInt());
                ++compared;
            }
        }
        QCOMPARE(compared, nodes * countOf(ours.cases));
    }

    /// `printed` is what the exported script prints.
    static void compareWithPrinted(const Project& project, const QList<QStringList>& printed) {
        // The script's slack members keep a trace of their stiffness.
        const double looseness = std::ranges::any_of(project.groups, &Group::tensionOnly) ? 100 : 1;
        const Analysis ours = analyze(project);
        int loadCase = -1;
        for (const QStringList& words : printed) {
            const CaseResult& result = ours.cases.at(loadCase += words[0] == "case" ? 1 : 0);
            if (words[0] == "node") {
                VERIFY_WITHIN(norm(vectorIn(words, 2) - result.displacements[words[1].toInt() - 1]), 0,
                              looseness * 1e-9 * largestMove(result));
            } else if (words[0] == "member") {
                VERIFY_WITHIN(words[2].toDouble(), result.forces[words[1].toInt() - 1], looseness * 1e-6);
            }
        }
        QCOMPARE(loadCase + 1, countOf(ours.cases));
    }

    void compareWithOpenSees(const Project& project, const std::string& python,
                             const std::vector<std::string>& arguments) {
        compareWithPrinted(project, run("t.py", exported(project, FileFormat::OpenSees), python, arguments));
    }

    void compareWithMystran(const Project& project, const std::string& mystran) {
        const Analysis ours = analyze(project);
        int loadCase = -1;
        int compared = 0;
        bool inTable = false;
        for (const QStringList& words :
             run("t.bdf", exported(project, FileFormat::Nastran), mystran, {"t.bdf"}, "t.F06")) {
            if (words.join("") == "DISPLACEMENTS") {
                inTable = true;
                ++loadCase;
            } else if (words[0] == "MAX*") {
                inTable = false;
            } else if (inTable && words[0].toInt() > 0 && words[0].toInt() <= countOf(project.nodes)) {
                const CaseResult& result = ours.cases.at(loadCase);
                verifyToSevenDigits(vectorIn(words, 2), result, words[0].toInt());
                ++compared;
            }
        }
        QCOMPARE(compared,
                 countOf(plainModelOf(project, presentDesign(project)).nodes) * countOf(ours.cases));
    }

private Q_SLOTS:
    void calculixGivesTheSameDisplacements() {
        compareWithCalculix(awkwardTruss(1, 2, kInchPoundUnits), 9);
        compareWithCalculix(
            awkwardTruss(2, 3, {LengthUnit::Millimetre, ForceUnit::Kilonewton, MassUnit::Tonne}), 9);
        compareWithCalculix(loadProject(dataPath("lightest/25-bar-shape.truss")).file.project, 10);
        compareWithCalculix(loadProject(dataPath("lightest/72-bar.truss")).file.project, 20);
        for (const Project& frame : linearFrames()) {
            compareWithCalculix(frame, countOf(frame.nodes));
        }
    }

    void decksComeBackWithTheSameAnswers() {
        checkProperty(8, [] {
            const Units units{static_cast<LengthUnit>(*rc::gen::inRange(0, 5)),
                              static_cast<ForceUnit>(*rc::gen::inRange(0, 5))};
            const Project project =
                awkwardTruss(*rc::gen::arbitrary<unsigned>(), *rc::gen::element(2, 3), units);
            const Analysis ours = analyze(project);
            for (const FileFormat format : {FileFormat::Abaqus, FileFormat::Nastran}) {
                const Import read = importText("t", exported(project, format), {});
                RC_ASSERT(read.unitsSource == UnitsSource::File && read.file.project.units == units);
                RC_ASSERT(notesOf(read).find("left out") == std::string::npos);
                const Analysis back =
                    Analyzer(read.file.project).analyze(presentDesign(read.file.project), 1);
                RC_ASSERT(back.cases.size() == ours.cases.size() &&
                          std::abs(back.mass / ours.mass - 1) < 1e-9);
                RC_ASSERT(std::abs(back.modes.at(0).frequency / ours.modes.at(0).frequency - 1) < 1e-7);
                for (int c = 0; c < countOf(ours.cases); ++c) {
                    for (int n = 0; n < 9; ++n) {
                        RC_ASSERT(norm(back.cases[c].displacements[n] - ours.cases[c].displacements[n]) <
                                  1e-7 * largestMove(ours.cases[c]));
                    }
                }
            }
        });
    }

    void ezdxfFindsEachMemberOnItsGroupsLayer() {
        const Project project = awkwardTruss(3, 3, kInchPoundUnits);
        const auto lines = run("t.dxf", exported(project, FileFormat::Dxf), "/usr/bin/python3",
                               {sourcePath("tests/core/io/dxf_peer.py"), "read", "t.dxf"});
        const std::vector<Vec3> positions = nodePositions(project);
        QCOMPARE(lines[0][0], "1");
        QCOMPARE(lines.size() - 1, countOf(project.members) - 1);
        for (int m = 0; m + 1 < lines.size(); ++m) {
            const Member& member = project.members[m];
            QCOMPARE(lines[m + 1][0].toStdString(),
                     member.group == 0 ? "B_1_1" : upperCase(project.groups[member.group].id));
            QVERIFY(vectorIn(lines[m + 1], 1) == positions[member.nodes[0]] &&
                    vectorIn(lines[m + 1], 4) == positions[member.nodes[1]]);
        }
    }

    void theOpenSeesScriptGivesTheSameResults() {
        for (const Project& project : variedTrusses()) {
            compareWithOpenSees(project, "/usr/bin/python3",
                                {sourcePath("tests/core/io/opensees_stand_in.py"), "t.py"});
        }
    }

    void openSeesGivesTheSameResults() {
        REQUIRE_SOLVER(python, "python");
        for (const Project& project : variedTrusses()) {
            compareWithOpenSees(project, python, {"t.py"});
        }
    }

    void rodsGoSlackAsInOpenSees() {
        compareWithPrinted(bracedTower(), wordsOf(readFile(dataPath("rods/tower.opensees.txt"))));
        QVERIFY(analyze(bracedTower()).cases[0].slack.size() >= 8);
        // Under snow alone, both of its rods are slack.
        compareWithPrinted(bracedFrame(), wordsOf(readFile(dataPath("rods/frame.opensees.txt"))));
        QCOMPARE(analyze(bracedFrame()).cases[1].slack.size(), 2);
        compareWithOpenSees(bracedTower(), "/usr/bin/python3",
                            {sourcePath("tests/core/io/opensees_stand_in.py"), "t.py"});
    }

    void openSeesFindsTheSameSlackRods() {
        REQUIRE_SOLVER(python, "python");
        for (const Project& project : {bracedFrame(), bracedTower()}) {
            compareWithOpenSees(project, python, {"t.py"});
        }
    }

    void aLinearDeckSaysThatItCannotHoldRods() {
        const Project project = bracedFrame();
        for (const FileFormat format : {FileFormat::Abaqus, FileFormat::Nastran}) {
            const Export deck = exportDesign(project, presentDesign(project), format);
            QVERIFY(std::ranges::any_of(deck.notes, [](const std::string& note) {
                return note.starts_with("this format cannot hold tension-only members");
            }));
            VERIFY_MENTIONS(deck.bytes, "Tension only");
        }
    }

    void mystranGivesTheSameDisplacements() {
        REQUIRE_SOLVER(mystran, "mystran");
        for (Project& project : variedTrusses()) {
            for (LoadCase& loadCase : project.loadCases) {
                loadCase.settlements.clear(); // MYSTRAN has no SPCD entry.
            }
            compareWithMystran(project, mystran);
        }
    }

    void aNastranDeckWithSettlementsComesWithAWarning() {
        Project project = awkwardTruss(4, 2, kInchPoundUnits);
        const auto warns = [&](FileFormat format) {
            return std::ranges::any_of(
                exportDesign(project, presentDesign(project), format).notes,
                [](const std::string& note) { return note.find("SPCD") != std::string::npos; });
        };
        QVERIFY(warns(FileFormat::Nastran));
        QVERIFY(!warns(FileFormat::Abaqus));
        project.loadCases[1].settlements.clear();
        QVERIFY(!warns(FileFormat::Nastran));
    }

    void aProjectHoldsTheChosenDesign() {
        const Project project = loadProject(dataPath("fronts/25-bar-shape.truss")).file.project;
        Design design = presentDesign(project);
        design.shape[0] += 1;
        QVERIFY(presentDesign(
                    parseProject(exportDesign(project, design, FileFormat::Project).bytes).file.project) ==
                design);
        VERIFY_MENTIONS(inputErrorOf([] { exportFormatOf("t.3dd"); }), ".truss, .dxf, .inp, .bdf, .py");
    }

    void numbersFitTheirColumns() {
        QCOMPARE(realInColumns(200, 16), "200.");
        QCOMPARE(realInColumns(2e21, 16), "2.E+21");
        QCOMPARE(realInColumns(-1e-7 / 3, 16), "-3.333333333E-08");
    }
};

TRUSSFRONT_TEST(ExportTest)

} // namespace trussfront::test

#include "export_test.moc"
