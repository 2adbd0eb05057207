#include <fmt/format.h>
#include <QTest>

#include "tests/core/io/reading_support.h"
#include "tests/support/near.h"
#include "tests/support/test_registry.h"

namespace trussfront::test {

class AbaqusReaderTest : public QObject {
    Q_OBJECT

    const std::string mesh_ = R"(*NODE, NSET=ALL
1, 0, 0
2, 4, 0
3, 4, 3
*ELEMENT, TYPE=T2D2, ELSET=BARS
1, 1, 3
2, 2, 3
*MATERIAL, NAME=STEEL
*ELASTIC
2E11, 0.3
*DENSITY
7850
*EXPANSION
1E-5
*SOLID SECTION, ELSET=BARS, MATERIAL=STEEL
1E-3
*NSET, NSET=FEET, GENERATE
1, 2
*BOUNDARY
FEET, PINNED
)";

    static std::string step(const std::string& inside) { return "*STEP\n*STATIC\n" + inside + "*END STEP\n"; }
    static Project projectOf(const std::string& text) { return importText("t.inp", text).file.project; }

private Q_SLOTS:
    void guessesTheUnitsOfAPlainDeckAndLosesNothing() {
        const std::string text =
            edited(edited(mesh_, "2E11", "2.9E7"), "*DENSITY\n7850\n", "") +
            step("*CLOAD\n3, 1, 8.\n*NODE PRINT, NSET=ALL\nU\n*EL FILE, OUTPUT=3D\nS\n*RESTART, WRITE\n");
        const Import read = importText("t.inp", text, {});
        QVERIFY(read.unitsSource == UnitsSource::Guess && read.file.project.units == kInchPoundUnits);
        VERIFY_MENTIONS(notesOf(read), "no density");
        QVERIFY2(read.file.project.leftOut.empty(), notesOf(read).c_str());
        const Analysis analysis = analyze(read.file.project);
        VERIFY_NEAR(analysis.cases[0].stresses[0], 10 / 1e-3, 1e-12);
        VERIFY_NEAR(analysis.cases[0].stresses[1], -6 / 1e-3, 1e-12);
    }

    void loadsAddWithinAStepAndLastBeyondIt() {
        const Project p = projectOf(
            mesh_ + step("*CLOAD\n3, 1, 500.\n3, 1, 500.\n3, 2, -7.\n") + step("*cload\n3, 1, 2.D3\n") +
            "*Step, name=Gust, perturbation\n*Static\n*Cload\n3, 1, 1.\n*End Step\n" + step("") +
            step("*CLOAD, OP=NEW\n*DLOAD\nBARS, GRAV, 9.80665, 0., -2., 0.\n*BOUNDARY\n2, 2, , "
                 "-0.01\n*TEMPERATURE\n3, 40.\n"));
        const Vec3 expected[]{{1000, -7}, {2000, -7}, {1, 0}, {2000, -7}};
        for (int c = 0; c < 4; ++c) {
            QVERIFY(forceOn(p, c, "3") == expected[c]);
        }
        QCOMPARE(p.loadCases[2].id, "Gust");
        QVERIFY((p.loadCases[4] == LoadCase{"5", {}, 1, {{1, {0, -0.01}}}, {{0, 20}, {1, 20}}}));
    }

    void placesInstancesOfParts() {
        const Project p = projectOf(R"(*Heading
** Job name: Job-1
*Part, name=Bar
*Node
 1, 0., 0., 0.
 3, 2., 0., 0.
*Ngen
1, 3
*Element, type=T3D2
1, 1, 2
*Elgen, elset="All bars"
1, 2
*Solid Section, elset="All bars",
  material=Steel
0.5,
*End Part
*Assembly, name=Assembly
*Instance, name=Left, part=Bar
*End Instance
*Instance, name=Right, part=Bar
 1., 0., 0.
 0., 0., 5., 0., 1., 5., -90.
*End Instance
*Nset, nset=Tip, instance=Right
 3,
*End Assembly
*Material, name=Steel
*Elastic
 2e+11, 0.3
*Step, name=Step-1, nlgeom=NO, perturbation
*Static
*Boundary
Left.1, XSYMM
*Load Case, name=A
*Cload
Tip, 2, 5.
*End Load Case
*Load Case, name=B
*Cload
Tip, 1, 6.
*End Load Case
*Output, field, variable=PRESELECT
*End Step
)");
        QVERIFY(p.members.size() == 4 && p.groups.size() == 1 && p.groups[0].id == "All bars");
        QVERIFY((nodeNamed(p, "Left.2").at == Vec3{1, 0, 0} && nodeNamed(p, "Right.3").at == Vec3{5, 0, 8}));
        QVERIFY((nodeNamed(p, "Left.1").fixed == Axes{true, false, false}));
        QVERIFY((forceOn(p, 0, "Right.3") == Vec3{0, 5, 0} && forceOn(p, 1, "Right.3") == Vec3{6, 0, 0}));
    }

    void gravityOnSomeElementsBecomesLoads() {
        const Project p = projectOf(mesh_ + "*ELEMENT, TYPE=MASS, ELSET=M\n9, 3\n*MASS, ELSET=M\n50.\n" +
                                    step("*DLOAD\n2, GRAV, 10., 0., -1.\nM, GRAV, 10., 0., -1.\n"));
        QVERIFY(p.loadCases[0].selfWeight == 0 && p.nodes[2].mass == 50);
        VERIFY_WITHIN(forceOn(p, 0, "3").y, -10 * (50 + 7.85 * 1.5), 1e-9);
    }

    void listsAllThatItLeavesOut() {
        const std::string notes = leftOutOf(importText(
            "t.inp", edited(mesh_, "*DENSITY", "*PLASTIC\n2E8, 0\n*DENSITY") +
                         "*ELEMENT, TYPE=GAPUNI\n7, 1, 2\n*EQUATION\n2\n3, 1, 1., 2, 1, -1.\n*STEP, "
                         "NLGEOM\n*STATIC\n*CLOAD, AMPLITUDE=A\n3, 6, 1.\n*END STEP\n" +
                         step("*BOUNDARY\n3, 1\n") + "*STEP\n*BUCKLE\n2\n*END STEP\n"));
        for (const char* part : {"*PLASTIC", "GAPUNI", "*EQUATION", "NLGEOM", "AMPLITUDE", "moment",
                                 "step 2, whose supports", "step 3"}) {
            VERIFY_MENTIONS(notes, part);
        }
    }

    void anythingUnknownCountsAsChangingTheAnswer() {
        const std::pair<std::string, const char*> cases[]{
            {"*FOUNDATION\nBARS, F1, 1.\n", "the keyword *FOUNDATION"},
            {step("*CLOAD, FOLLOWER\n3, 1, 1.\n"), "the parameter FOLLOWER of *CLOAD"},
            {"*STEP\n*STATIC, RIKS\n*END STEP\n", "the parameter RIKS"},
            {step("*TEMPERATURE\n3, 20., 5.\n"), "gradient"},
            {"*AMPLITUDE, NAME=A\n0, 0, 0.5, 2, 1, 1\n" + step("*CLOAD, AMPLITUDE=A\n3, 1, 1.\n"),
             "the peak"},
            {"*ELEMENT, TYPE=SPRING1, ELSET=S\n9, 3\n", "no section, stiffness or mass"},
            {"*ELEMENT, TYPE=SPRING1, ELSET=S\n9, 3\n*SPRING, ELSET=S, NONLINEAR\n1\n0, 0\n5, 1\n",
             "not constant"},
            {"*NODE\n9, 7, 7\n*ELEMENT, TYPE=MASS, ELSET=M\n9, 9\n*MASS, ELSET=M\n5.\n", "a mass on a node"}};
        for (const auto& [more, note] : cases) {
            VERIFY_MENTIONS(leftOutOf(importText("t.inp", mesh_ + more)), note);
        }
    }

    void aNumberNamesASetOnlyWhereTheSolversTakeItSo() {
        const Import read = importText(
            "t.inp", mesh_ + "*NSET, NSET=3\n1\n*NSET, NSET=70\n3\n" + step("*CLOAD\n3, 1, 5.\n70, 2, 6.\n"));
        QVERIFY((forceOn(read.file.project, 0, "3") == Vec3{5, 6}));
        VERIFY_MENTIONS(notesOf(read), "not the set of that name");
    }

    void theLoadsOfABuckleStepEndWithIt() {
        const std::string first = step("*CLOAD\n3, 1, 1.\n");
        const std::string buckle = "*STEP\n*BUCKLE\n2\n*CLOAD\n3, 2, -100.\n*END STEP\n";
        const std::string last = step("*CLOAD\n3, 2, 7.\n");
        QVERIFY((forceOn(projectOf(mesh_ + buckle + step("*CLOAD\n3, 1, 1.\n")), 0, "3") == Vec3{1, 0}));
        // CalculiX drops the earlier loads too, and Abaqus brings them back.
        const Import calculix = importText("t.inp", mesh_ + first + buckle + last);
        QVERIFY((forceOn(calculix.file.project, 1, "3") == Vec3{0, 7}));
        VERIFY_MENTIONS(leftOutOf(calculix), "Abaqus and CalculiX differ");
        QVERIFY((forceOn(projectOf("*PREPRINT\n" + mesh_ + first + buckle + last), 1, "3") == Vec3{1, 7}));
        QCOMPARE(projectOf(mesh_ + first + buckle + edited(last, "*CLOAD", "*CLOAD, OP=NEW")).leftOut.size(),
                 1);
    }

    void worksOutParameters() {
        const std::string text =
            edited(edited(mesh_, "3, 4, 3", "<top>, <x>, <y>"), "MATERIAL=STEEL", "MATERIAL=<grade>");
        const std::string defined =
            "*PARAMETER\ntop = 3\n# A comment\nx = -2**2 + 2*(1 + 3.); grade = 'STEEL'\n"
            "y = sqrt(x**2 - 70e-1) * cos(0*pi)\n";
        QVERIFY(projectOf(defined + text) == projectOf(mesh_));
        VERIFY_MENTIONS(importError("t.inp", "*PARAMETER\nx = open('f')\n" + text),
                        "line 2: this *PARAMETER cannot");
        VERIFY_MENTIONS(importError("t.inp", "*PARAMETER\nx = 1/2\n" + text), "decimal point");
        VERIFY_MENTIONS(importError("t.inp", "*PARAMETER\nx = " + std::string(9999, '(') + "\n" + text),
                        "limit");
    }

    void placesNodesInTheirSystem() {
        const std::string text =
            edited(mesh_, "2, 4, 0\n3, 4, 3\n",
                   "*SYSTEM\n4, 0, 0, 4, 9, 0\n*NODE\n3, 3, 0\n*SYSTEM\n*NODE\n2, 4, 0\n");
        QVERIFY((nodeNamed(projectOf(text), "3").at == Vec3{4, 3} &&
                 nodeNamed(projectOf(text), "2").at == Vec3{4, 0}));
    }

    void readsAnIncludeThatGoesOnInTheNextLine() {
        const std::string text = edited(mesh_, "1, 1, 3\n", "*INCLUDE,\n INPUT=a.inp\n");
        const ImportSource source{"t.inp", text,
                                  [](const std::string& name) { return name == "a.inp" ? "1, 1, 3\n" : ""; }};
        QVERIFY(importModel(std::array{source}, {.units = Units()}).file.project == projectOf(mesh_));
    }

    void readsRodsAndTheirPretension() {
        const Project p = projectOf(edited(mesh_, "*DENSITY", "*NO COMPRESSION\n*DENSITY") +
                                    "*INITIAL CONDITIONS, TYPE=STRESS\n1, 1E8\n" + step(""));
        QVERIFY(p.groups[0].tensionOnly && p.leftOut.empty() && p.loadCases[0].misfits.size() == 1);
        VERIFY_NEAR(p.loadCases[0].misfits[0].excess, -1e8 / 2e11 * 5, 1e-12);
    }

    void joinsBeamsThatMeshOneMember() {
        // The sloping member is in three elements, one of them backwards, and the upright in two.
        std::string meshed = edited(mesh_, "3, 4, 3\n", "3, 4, 3\n4, 1, 0.75\n5, 2, 1.5\n6, 4, 1\n");
        meshed = edited(meshed, "1, 1, 3\n2, 2, 3\n", "1, 1, 4\n2, 2, 6\n3, 5, 4\n4, 5, 3\n5, 6, 3\n");
        const auto asBeams = [](const std::string& rods) {
            return edited(edited(rods, "T2D2", "B21"), "*SOLID SECTION, ELSET=BARS, MATERIAL=STEEL\n1E-3",
                          "*BEAM SECTION, ELSET=BARS, MATERIAL=STEEL, SECTION=RECT\n0.02, 0.05");
        };
        const std::string loads = step("*CLOAD\n3, 1, 8.\n4, 2, -100.\n*TEMPERATURE\nALL, 20.\n");
        const Import read = importText("t.inp", asBeams(meshed) + loads);
        const Project& p = read.file.project;
        QVERIFY(p.nodes.size() == 3 && p.members.size() == 2);
        QVERIFY(p.members[0].id == "1" && p.members[1].id == "2");
        VERIFY_MENTIONS(notesOf(read), "became one member");
        VERIFY_MENTIONS(leftOutOf(read), "a load between a member's ends");
        const CaseResult result = analyze(p).cases.at(0);
        VERIFY_NEAR(result.forces[0], 10, 1e-6);
        VERIFY_NEAR(result.forces[1], -6 - 25, 1e-6); // A quarter of the way up, a quarter of the load
        VERIFY_NEAR(result.displacements[2].y, 3 * (20e-5 - 31 / 2e8), 1e-9);

        const auto membersOf = [&](const std::string& text) { return projectOf(text).members.size(); };
        QCOMPARE(membersOf(meshed + loads), 5U); // Rods are pinned to each other in the solver too.
        QCOMPARE(membersOf(asBeams(meshed) + "6, 1\n" + loads), 3U);
        QCOMPARE(membersOf(asBeams(edited(meshed, "6, 4, 1", "6, 4.1, 1")) + loads), 3U);
        QCOMPARE(membersOf(asBeams(meshed) + step("*TEMPERATURE\n2, 20.\n")), 3U);
    }

    void readsBeamsAsPinnedMembers() {
        const auto withSection = [&](const std::string& section) {
            return importText("t.inp", edited(edited(mesh_, "T2D2", "B21"),
                                              "*SOLID SECTION, ELSET=BARS, MATERIAL=STEEL\n1E-3\n", section));
        };
        const std::pair<const char*, double> shapes[]{{"RECT\n2, 3", 6},
                                                      {"CIRC\n2", 12.566371},
                                                      {"CIRC\n2, 2", 3.141593},
                                                      {"PIPE\n5, 1", 28.274334},
                                                      {"BOX\n10, 20, 1, 2, 3, 4", 200 - 6 * 14},
                                                      {"I\n9, 30, 10, 20, 2, 3, 1", 20 + 60 + 25},
                                                      {"L\n10, 20, 1, 2", 10 + 38},
                                                      {"TRAPEZOID\n4, 3, 2, 1", 9},
                                                      {"HEX\n2, 1.7320508", 10.392305}};
        for (const auto& [shape, area] : shapes) {
            const Import read =
                withSection(fmt::format("*BEAM SECTION, ELSET=BARS, MATERIAL=STEEL, SECTION={}\n", shape));
            VERIFY_NEAR(read.file.project.groups[0].area, area, 1e-6);
            VERIFY_MENTIONS(leftOutOf(read), "bending stiffness");
        }
        const Project wire =
            withSection(
                "*BEAM GENERAL SECTION, ELSET=BARS, DENSITY=2700\n1E-3, 1E-12, 0, 1E-12\n\n7E10, 3E10\n")
                .file.project;
        QVERIFY(wire.leftOut.empty() && wire.materials[0].modulus == 7e10 &&
                wire.materials[0].density == 2700);
    }

    void namesTheLineOfAnError() {
        const auto errorWith = [&](const char* from, const char* to) {
            return importError("t.inp", edited(mesh_, from, to));
        };
        VERIFY_MENTIONS(errorWith("2, 2, 3", "2, 2, 9"), "line 7: there is no node \"9\"");
        VERIFY_MENTIONS(errorWith("1E-3", "0,001"), "line 16: it has 2 values");
        VERIFY_MENTIONS(errorWith("FEET, PINNED", "FOOT, PINNED"), "there is no node set \"FOOT\"");
        VERIFY_MENTIONS(errorWith("*SOLID SECTION, ELSET=BARS", "*SOLID SECTION, ELSET=1"),
                        "element 2 has no *SOLID SECTION");
        VERIFY_MENTIONS(errorWith("*BOUNDARY", "*TRANSFORM, NSET=FEET\n*BOUNDARY"),
                        "*TRANSFORM: this cannot be read");
        VERIFY_MENTIONS(errorWith("GENERATE\n1, 2", "GENERATE\n1, 2000000000"), "than the limit");
        VERIFY_MENTIONS(importError("t.inp", mesh_ + "*STEP\n*STATIC\n*CLOAD\n3, 1, 5"), "cut short");
    }
};

TRUSSFRONT_TEST(AbaqusReaderTest)

} // namespace trussfront::test

#include "abaqus_reader_test.moc"
