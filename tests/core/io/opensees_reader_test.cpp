#include "core/io/export/export.h"
#include "tests/core/io/program_support.h"

namespace trussfront::test {

class OpenSeesReaderTest : public QObject {
    Q_OBJECT

    static std::string tclWith(std::string_view from, std::string_view to) {
        return edited(fuzzSeed("bracket.tcl"), from, to);
    }

    static std::string pythonWith(std::string_view from, std::string_view to) {
        return edited(fuzzSeed("bracket.py"), from, to);
    }

    static Import read(const std::string& script) { return importText("", script); }

    /// Holds the top node's movement in the last case to what OpenSees 3.8 printed for the same script.
    static void verifyMovement(const std::string& script, double x, double y) {
        const Import imported = read(script);
        QCOMPARE(leftOutOf(imported), "");
        const Vec3 move = analyze(imported.file.project).cases.back().displacements.at(3);
        VERIFY_NEAR(move.x, x, 1e-8);
        VERIFY_NEAR(move.y, y, 1e-8);
    }

private Q_SLOTS:
    void agreesWithOpenSees() {
        verifyMovement(fuzzSeed("bracket.tcl"), 0.5300927771, -0.1778936385);
        verifyMovement(fuzzSeed("bracket.py"), 0.5300927771, -0.1778936385);
        std::string starred =
            pythonWith("import openseespy.opensees as ops", "from openseespy.opensees import *");
        while (starred.find("ops.") != std::string::npos) {
            starred = edited(starred, "ops.", "");
        }
        verifyMovement(starred, 0.5300927771, -0.1778936385);
    }

    void appliesPatternsAsTheAnalysisDoes() {
        verifyMovement(tclWith("set ok [analyze 10]",
                               "analyze 5\nloadConst -time 0\nremove sp 3 2\n"
                               "pattern Plain 2 \"Linear -factor 2\" {sp 3 2 -0.1}\nanalyze 20"),
                       0.3831176139, -0.1656931157);
    }

    void readsSpringsAndInitialStrains() {
        verifyMovement(tclWith("element truss 3 3 4 \\\n    5.0 1",
                               "uniaxialMaterial InitStrainMaterial 2 1 0.001\nelement truss 3 3 4 5 2\n"
                               "node 5 72 96\nfix 5 1 1\nuniaxialMaterial Elastic 3 40\n"
                               "element zeroLength 4 5 4 -mat 3 -dir 1"),
                       0.4847941621, -0.2130887603);
        const Project rods = read(tclWith("Elastic 1 $E", "Elastic 1 $E 0 0")).file.project;
        QVERIFY(rods.groups[0].tensionOnly);
    }

    void keepsEachLanguagesArithmetic() {
        const auto tclX = [](const std::string& sum) {
            return read(tclWith("node 1 0 0", "node 1 [expr " + sum + "] 0")).file.project.nodes[0].at.x;
        };
        const auto pythonX = [](const std::string& sum) {
            return read(pythonWith("node(1, 0, 0)", "node(1, " + sum + ", 0)")).file.project.nodes[0].at.x;
        };
        QCOMPARE(tclX("-7/2"), -4);
        QCOMPARE(tclX("[expr 7.0]/2"), 3.5);
        QCOMPARE(tclX("-2**2"), 4);
        QCOMPARE(tclX("[lindex [list 3 5] 1]"), 5);
        QCOMPARE(tclX("{1\n + 2}"), 3);
        QCOMPARE(pythonX("-7/2"), -3.5);
        QCOMPARE(pythonX("-7//2 + -7 % 3"), -2);
        QCOMPARE(pythonX("-2**2 + 2**3**2 / 1e+2"), 1.12);
        QCOMPARE(pythonX("top[-1] - (1 - 2)"), 97);
    }

    void refusesByLineWhatOnlyRunningWouldTell() {
        const std::pair<const char*, const char*> tcl[]{
            {"for {set i 5} {$i < 9} {incr i} {\n node $i 0 $i\n}",
             R"(line 6: this "for" holds "node", on line 7)"},
            {"proc bar {a b} {element truss $a $a $b 1 1}", R"(line 6: this "proc" holds "element")"},
            {"if {$E > 1} {fix 1 1 1}", R"(line 6: this "if" holds "fix")"},
            {"eval node 7 0 0", R"(line 6: this "eval" holds "node")"},
            {"source more.tcl", R"(line 6: "source" runs another script)"},
            {"if {$E > 1} {set bay 80}", "line 6 may change bay"},
            {"proc widen {} {global bay; set bay 80}; if 1 {widen}", "line 6 may change bay"},
            {"set bay [exec cat bay.txt]", R"(it comes from "exec" on line 6)"},
            {"set a {", "line 6: a brace is not closed"}};
        for (const auto& [line, error] : tcl) {
            VERIFY_MENTIONS(importError("t.tcl", tclWith("node 1 0 0", std::string(line) + "\nnode 1 0 0")),
                            error);
        }
        const std::pair<const char*, const char*> python[]{
            {"for i in range(3):\n    ops.node(5 + i, 0, i)",
             R"(line 10: this "for" holds "node", on line 11)"},
            {"[ops.fix(i, 1, 1) for i in (1, 2)]", R"(line 10: this "statement" holds "fix")"},
            {"def build():\n\n    ops.load(4, 1, 1)", R"(line 10: this "def" holds "load", on line 12)"},
            {"make = ops", R"(line 10: this "statement" holds "ops")"},
            {"if E > 1: bay = 80", "line 10 may change bay"},
            {"same = top; same[0] = 1", "line 10 may change top"},
            {"def widen():\n    global bay\n    bay = 80\nwiden()", "line 13 may change bay"},
            {"bay = float(input())", "\"input\" is more than plain arithmetic"}};
        for (const auto& [line, error] : python) {
            VERIFY_MENTIONS(
                importError("t.py", pythonWith("ops.node(1,", std::string(line) + "\nops.node(1,")), error);
        }
        VERIFY_MENTIONS(importError("t.tcl", "set a " + std::string(100'000, '[')), "than the limit of 50");
        VERIFY_MENTIONS(
            importError("t.py", pythonWith("72.0", std::string(999, '(') + "1" + std::string(999, ')'))),
            "than the limit of 50");
    }

    void keepsWhatChangesTheAnswer() {
        const std::array<const char*, 3> cases[]{
            {"Elastic 1 $E", "Steel01 1 36 $E 0.01", "the nonlinearity of the material Steel01"},
            {"element Truss", "element corotTruss", "large displacements"},
            {"element Truss 2 2 4 [expr 11/2] 1", "element elasticBeamColumn 2 2 4 5 $E 100 1", "rigid ends"},
            {"element Truss", "element twoNodeLink", "twoNodeLink"},
            {"timeSeries", "equalDOF 1 4 1\ntimeSeries", "the command equalDOF"},
            {"LoadControl 0.1", "DisplacementControl 4 1 0.1", "the level to which"},
            {"set ok [analyze 10]", "while {[getTime] < 3} {analyze 1}", "the level to which"},
            {"foreach", "wipe\nmodel basic -ndm 2\nforeach", "a further model"}};
        for (const auto& [from, to, note] : cases) {
            VERIFY_MENTIONS(leftOutOf(read(tclWith(from, to))), note);
        }
        VERIFY_MENTIONS(leftOutOf(read(pythonWith("import math", "import math, bracing"))),
                        "the module bracing");
    }

    void readsItsOwnExportAgain() {
        for (const char* name : {"rods/tower.truss", "formats/version-2-loads.truss"}) {
            const Project project = parseProject(readFile(dataPath(name))).file.project;
            const std::string script =
                exportDesign(project, presentDesign(project), FileFormat::OpenSees).bytes;
            const Import again = importText("t.py", script, {});
            QCOMPARE(leftOutOf(again), "");
            QCOMPARE(again.file.project.units, project.units);
            const std::vector<double> before = analyze(project).cases.back().forces;
            const std::vector<double> after = analyze(again.file.project).cases.back().forces;
            QCOMPARE(after.size(), before.size());
            const auto [least, greatest] = std::ranges::minmax(before);
            for (int m = 0; m < countOf(before); ++m) {
                VERIFY_WITHIN(after[m], before[m], 1e-7 * (greatest - least));
            }
            VERIFY_MENTIONS(importError("t.py", edited(script, "0.5 * density", "density")),
                            R"(this "def" holds)");
        }
    }
};

TRUSSFRONT_TEST(OpenSeesReaderTest)

} // namespace trussfront::test

#include "opensees_reader_test.moc"
