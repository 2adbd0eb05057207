#include <fmt/format.h>
#include <QTest>
#include <numbers>

#include "core/io/files.h"
#include "tests/core/io/reading_support.h"
#include "tests/support/near.h"
#include "tests/support/paths.h"
#include "tests/support/test_registry.h"

namespace trussfront::test {

class NastranReaderTest : public QObject {
    Q_OBJECT

    const std::string deck_ = R"(SOL 101
CEND
SPC = 1
SUBCASE 1
LOAD = 10
BEGIN BULK
GRID,1,,0.,0.,0.
GRID,2,,4.,0.,0.
GRID,3,,4.,3.,0.
CROD,1,7,1,3
CROD,2,7,2,3
PROD,7,5,1.-3
MAT1,5,2.+11,,.3,7850.,1.-5,20.
,2.+8,1.5+8
SPC1,1,123,1,THRU,2
FORCE,10,3,,1000.,1.,-2.,0.
ENDDATA
)";

    static Project projectOf(const std::string& text) { return importText("t.bdf", text).file.project; }

    /// The deck with more case control and bulk data.
    std::string with(const std::string& control, const std::string& bulk) const {
        return edited(edited(deck_, "BEGIN", control + "BEGIN"), "ENDDATA", bulk + "ENDDATA");
    }

    static Project dataFile(const std::string& name) {
        return importModel(std::array{importSourceOf(dataPath(name))}, {.units = kInchPoundUnits})
            .file.project;
    }

private Q_SLOTS:
    void aNameThatIsCutInMidCharacterCanBeSaved() {
        const std::string deck = edited(readFile(sourcePath("tests/fuzz/seeds/bracket.bdf")), "BEGIN BULK",
                                        "BEGIN BULK\nGRID╦╦╦╦╦╦");
        const ProjectFile file = importText("t.bdf", deck).file;
        QVERIFY(std::ranges::any_of(file.project.leftOut, [](const std::string& text) {
            return text.starts_with("the entry GRID╦ ");
        }));
        QVERIFY(parseProject(serializeProject(file)).file.project == file.project);
    }

    /// The figures in this test and the next two are MYSTRAN's.
    void readsAMastWithItsSubcasesAndItsFrequency() {
        const Project p = dataFile("decks/mast-static.bdf");
        const Analysis analysis = analyze(p);
        QVERIFY(norm(analysis.cases.at(0).displacements[6] - Vec3{0.1621017, 0.2718198, -0.04918858}) < 2e-7);
        QVERIFY(norm(analysis.cases.at(1).displacements[6] - Vec3{-0.002165064, 0.100895, -0.0575034}) <
                2e-7);
        VERIFY_WITHIN(p.materials[0].density, 0.1, 1e-4);
        const Project modes = dataFile("decks/mast-modes.bdf");
        VERIFY_NEAR(analyze(modes).modes.at(0).frequency, 18.66604, 1e-6);
        QVERIFY(p.leftOut.empty() && modes.leftOut.empty());
    }

    void readsSprings() {
        const std::string triangle = readFile(dataPath("import/no-enddata.bdf"));
        const std::pair<const char*, Vec3> cases[]{
            {"GRID,9,,4000.,0.,0.,,123456\nCELAS2,8,50000.,2,1,9,1\n", {0.2226563, -0.6875}},
            {"CELAS1,8,6,,,2,1\nPELAS,5,1.,,,6,50000.\n", {0.2226563, -0.6875}},
            {"CELAS2,8,50000.,2,1,90\nSPOINT,80,THRU,95\nSPC,1,90\n", {0.2226563, -0.6875}},
            {"CBUSH,8,6,2,,,,,0\nPBUSH,6,K,50000.,,1.,1.\n,,B,3.\n", {0.2226563, -0.6875}},
            {"CELAS2,8,50000.,1,1,2,1\nCELAS2,9,20000.,3,2\n", {0.1907414, -0.4787234}},
            {"CORD2R,5,,0.,0.,0.,0.,0.,1.\n,3.,4.,0.\nGRID,10,,2000.,1500.,0.,,123456\nCBUSH,8,6,3,10,,,,5\n"
             "PBUSH,6,K,20000.,5000.\n",
             {0.3198894, -0.6683743}}};
        for (const auto& [springs, move] : cases) {
            const Project p = projectOf(triangle + springs + "ENDDATA\n");
            QVERIFY2(p.leftOut.empty() && p.dimensions == 2, springs);
            QVERIFY2(norm(analyze(p).cases.at(0).displacements[2] - move) < 2e-7, springs);
        }
    }

    void readsTheLibraryOfShapes() {
        const std::pair<const char*, double> shapes[]{
            {"ROD\n,3.", 28.27433},         {"TUBE\n,5.,4.", 28.27433},
            {"TUBE2\n,5.,1.", 28.27433},    {"BAR\n,3.,5.", 15},
            {"BOX\n,10.,20.,1.,2.", 92},    {"BOX1\n,20.,30.,1.,2.,3.,4.", 249},
            {"T\n,10.,20.,1.,2.", 48},      {"T1\n,10.,20.,1.,2.", 50},
            {"T2\n,10.,20.,1.,2.", 48},     {"I\n,30.,10.,20.,1.,2.,3.", 105},
            {"I1\n,10.,2.,17.,20.", 70},    {"H\n,10.,2.,17.,3.", 64},
            {"CROSS\n,10.,2.,17.,3.", 64},  {"CHAN\n,10.,20.,1.,2.", 56},
            {"CHAN1\n,10.,2.,17.,20.", 70}, {"CHAN2\n,1.,2.,17.,20.", 70},
            {"Z\n,10.,2.,17.,20.", 70},     {"HAT\n,20.,1.,10.,4.", 56},
            {"HEXA\n,3.,10.,8.", 56},       {"L\n,10.,20.,1.,2.", 10 * 1 + 19 * 2}}; // MYSTRAN has no angle.
        for (const auto& [shape, area] : shapes) {
            VERIFY_NEAR(
                projectOf(with("", fmt::format("CBAR,3,8,1,2\nPBARL,8,5,,{}\n", shape))).groups[1].area, area,
                1e-6);
        }
    }

    void tellsWhichBeamsChangeTheAnswer() {
        const auto lost = [&](const std::string& bulk) {
            return leftOutOf(importText("t.bdf", with("", bulk)));
        };
        const std::string stocky = "PBEAML,8,5,,BAR\n,.1,.1,,YES,1.,.1,.1\n";
        VERIFY_MENTIONS(lost("CBEAM,3,8,1,2\n" + stocky), "bending stiffness");
        QCOMPARE(lost("CBEAM,3,8,1,2\n,456,56\n" + stocky), "");
        QCOMPARE(lost("CBAR,3,8,1,2\nPBAR,8,5,.01,1.-9,1.-9\n"), "");
        VERIFY_MENTIONS(lost("CBEAM,3,8,1,2\n" + edited(stocky, "1.,.1", "1.,.2")), "taper");
        VERIFY_MENTIONS(lost("CBEAM,3,8,1,2\n,1\n" + stocky), "released along its axis");
        VERIFY_MENTIONS(lost("CBEAM,3,8,1,2\n,,,.5\n" + stocky), "offsets");
    }

    void sharesALoadOnABeamOutToItsEnds() {
        const Import read =
            importText("t.bdf", with("",
                                     "CBAR,3,8,1,2\nPBAR,8,5,.01\nPLOAD1,10,3,FY,FR,0.,0.,1.,-3.\n"
                                     "PLOAD1,10,3,FY,LE,1.,-8.\n"));
        VERIFY_NEAR(forceOn(read.file.project, 0, "1").y, -2 - 6, 1e-12);
        VERIFY_NEAR(forceOn(read.file.project, 0, "2").y, -4 - 2, 1e-12);
        VERIFY_MENTIONS(leftOutOf(read), "the bending from a load");
    }

    void readsEachOfSeveralOnOneEntry() {
        const Project p = projectOf(
            with("DEFORM = 4\n", "CTUBE,3,8,1,2,4,8,1,3\nPTUBE,8,5,.1\nDEFORM,4,1,.1,2,.2,4,-.3\n"));
        QVERIFY((p.members.size() == 4 && p.members[3].nodes == std::array{0, 2}));
        QVERIFY((p.loadCases[0].misfits == std::vector<Misfit>{{0, 0.1}, {1, 0.2}, {3, -0.3}}));
    }

    void readsTheNameOfAnIncludeOverLines() {
        const auto rod = [](const std::string& name) {
            return name == "parts/the rod.bdf" ? "CROD,2,7,2,3\n" : "";
        };
        const std::array sources{ImportSource{
            "t.bdf", edited(deck_, "CROD,2,7,2,3", "INCLUDE 'parts/  \n   the r\n od.bdf' $ it"), rod}};
        QVERIFY(importModel(sources, {.units = Units()}).file.project == projectOf(deck_));
        VERIFY_MENTIONS(importError("t.bdf", with("", "INCLUDE 'open\n")), "has no end");
    }

    void anythingUnknownCountsAsChangingTheAnswer() {
        const std::array<std::string, 3> cases[]{
            {"NSM = 3\n", "", "command NSM"},
            {"WIDGET = 3\n", "", "command WIDGET"},
            {"", "PARAM,WIDGET,1\n", "PARAM WIDGET"},
            {"", "FORCE,10,3,,1.,1.,0.,0.,5.\n", "the last fields of a FORCE"},
            {"", "CELAS2,8,1.+6,3,1,3,2\n", "does not act along"},
            {"", "CELAS2,8,1.+6,3,1,90\nSPOINT,90\n", "scalar point"},
            {"DEFORM = 4\n", "DEFORM,4,99,.1\n", "no member"}};
        for (const auto& [control, bulk, note] : cases) {
            VERIFY_MENTIONS(leftOutOf(importText("t.bdf", with(control, bulk))), note);
        }
        VERIFY_MENTIONS(leftOutOf(importText("t.bdf", edited(deck_, "ENDDATA", ""))), "cut short");
        QCOMPARE(projectOf(with("SET 1 = 1,\nSUBCASE 2\nLOAD = 10\n", "")).loadCases.size(), 2);
        const std::string output = "SET 1 = 1, 2,\n3\nDISP(PLOT) = 1\nELFO = ALL\nOUTPUT(PLOT)\nFIND SCALE\n";
        QCOMPARE(leftOutOf(importText("t.bdf", with(output, "PARAM POST,-1\nFORCE,99,3,,1.,1.\nGRID,77\n"))),
                 "");
    }

    void readsEveryFormOfField() {
        const Project free = projectOf(deck_);
        QVERIFY((free.materials[0] == Material{"5", 2e11, 7850, 2e8, 1.5e8, {}, {}, 1e-5}) &&
                free.dimensions == 2);
        VERIFY_WITHIN(analyze(free).cases[0].forces[0], 1250, 1e-9);
        const std::pair<const char*, const char*> forms[]{
            {"GRID,3,,4.,3.,0.", "GRID           3        4.0000003.000000      0. $ run together"},
            {"GRID,3,,4.,3.,0.", "grid\t3\t\t4.\t.3+1"},
            {"GRID,3,,4.,3.,0.",
             "GRID*                  3                           4.0D0             3.0*G3\n*G3               "
             "    0."},
            {"GRID,3,,4.,3.,0.", "GRID*,3,,4.,3.\n*,0."},
            {"GRID,3,,4.,3.,0.",
             "GRID    3               4.      3.      0.                                      top, right"},
            {"GRID,3,,4.,3.,0.", "=,*1,=,=,*(3.),=="},
            {"20.\n,2.+8", "20.,,+M\n+M,2.+8"},
            {"MAT1,5,2.+11,,.3", "MAT1,5,,8.+10,.25"},
            {"SPC1,1,123,1,THRU,2", "SPCADD,1,2,3\nSPC,2,1,123,,2,1\nSPC1,3,23,2"},
            {"FORCE,10,3,,1000.,1.,-2.,0.",
             "LOAD,10,2.,.5,11,-1.,12\nFORCE,11,3,0,1000.,1.\nFORCE1,12,3,1000.,2,3"},
            {"GRID,3,,4.,3.,0.", "CORD2C,9,,4.,0.,0.,4.,0.,1.\n,5.,0.,0.\nGRID,3,9,3.,90.,0."},
            {"GRID,3,,4.,3.,0.",
             "CORD2S,9,8,0.,0.,0.,0.,0.,1.\n,1.\nCORD2R,8,,4.,0.,0.,4.,1.,0.\n,5.\nGRID,3,9,3."},
            {"3,,1000.,1.,-2.,0.", "3,9,1000.,-2.,-1.\nCORD2C,9,,4.,0.,0.,4.,0.,1.\n,5."}};
        for (const auto& [from, to] : forms) {
            QVERIFY2(projectOf(edited(deck_, from, to)) == free, to);
        }
    }

    void readsOtherRodsAndMasses() {
        const Project p = projectOf(with("",
                                         "CONROD,3,1,2,5,2.-3,,,10.\nCTUBE,4,8,1,2\nPTUBE,8,5,.1,.01\nCONM2,"
                                         "9,3,,50.\nPARAM,WTMASS,.5\nPARAM,COUPMASS,1\n"));
        QVERIFY(p.groups[1].area == 2e-3 && p.nodes[0].mass == 10 && p.nodes[2].mass == 25 &&
                p.materials[0].density == 3925);
        VERIFY_WITHIN(p.groups[2].area, std::numbers::pi * (0.05 * 0.05 - 0.04 * 0.04), 1e-15);
        QVERIFY(p.massMatrix == MassMatrix::Consistent && projectOf(deck_).massMatrix == MassMatrix::Lumped);
    }

    void gravityWeighsWhatItDoesInTheDeck() {
        const std::string text = with("SUBCASE 2\nLOAD = 20\n", "GRAV,20,,10.,1.,-1.\nCONM2,9,3,,50.\n");
        const double mass = 50 + 7850 * 1e-3 * (5 + 3) / 2;
        for (const MassBasis basis : {MassBasis::Consistent, MassBasis::Weight}) {
            const Analysis analysis =
                analyze(importText("t.bdf", text, {.units = Units(), .massBasis = basis}).file.project);
            QVERIFY(norm(analysis.cases[1].loads[2] - Vec3{10 * mass, -10 * mass}) < 1e-6);
        }
    }

    void readsSettlementsTemperaturesAndCombinations() {
        const Project p = projectOf(with(
            "SUBC 2\nLABEL = Hot day\nTEMP(LOAD) = 30\nSUBCASE 3\nLOAD=40\nSUBCOM 4\nSUBSEQ = 1.5,\n-2.\n",
            "TEMPD,30,20.\nTEMP,30,3,60.\nTEMPRB,30,2,70.,90.\nSPCD,40,2,2,-.01\n"));
        QVERIFY((p.loadCases[1] == LoadCase{.id = "Hot day", .temperatures = {{0, 20}, {1, 60}}}));
        QVERIFY((p.loadCases[2] == LoadCase{.id = "3", .settlements = {{1, {0, -0.01}}}}));
        QVERIFY(
            (p.combinations == std::vector<Combination>{{"4", {{1, 1.5}, {2, -2}}}, {"1 alone", {{0, 1}}}}));
    }

    void listsAllThatItLeavesOut() {
        const std::string notes = notesOf(
            importText("t.bdf", with("MPC = 4\nSUBCASE 2\nSPC = 2\nLOAD = 10\n",
                                     "CGAP,8,1,3,1\nRBE2,9,1,123,2\nMOMENT,10,3,,1.,0.,0.,1.\nFORCE,99,"
                                     "3,,1.,1.\nSPC1,2,123,1\nCBAR,5,6,1,2\nPBAR,6,5,1.\nGRID,77\n")));
        for (const char* part :
             {"CGAP", "RBE2", "MOMENT", "load set 99", "subcase 2", "MPC", "bending stiffness", "node 77"}) {
            VERIFY_MENTIONS(notes, part);
        }
    }

    void namesTheLineOfAnError() {
        const auto errorWith = [&](const char* from, const char* to) {
            return importError("t.bdf", edited(deck_, from, to));
        };
        VERIFY_MENTIONS(errorWith("CROD,2,7,2,3", "CROD,2,7,2,9"), "line 11, CROD: there is no grid point 9");
        VERIFY_MENTIONS(errorWith("LOAD = 10", "LOAD = 11"), "there is no load set 11");
        VERIFY_MENTIONS(errorWith("GRID,3,,4.,3.,0.", "GRID 3 0 4. 3. 0."),
                        "line 9: the fields are out of line");
        VERIFY_MENTIONS(errorWith("SPC = 1", "SPC = 2"), "there is no SPC set 2");
        VERIFY_MENTIONS(errorWith("GRID,3,,4.,3.,0.", "GRID    3               4,0     3.      0."),
                        "decimal comma");
        VERIFY_MENTIONS(errorWith("GRID,3,,4.,3.,0.", "GRID,3,9,4.,3.,0.\nCORD1R,9,1,2,3"),
                        "by way of itself");
        VERIFY_MENTIONS(
            errorWith("GRID,3,,4.,3.,0.", "GRID,3,,4.,3.,0.,9,1\nCORD2R,9,,0.,0.,0.,0.,0.,1.\n,1.,1."),
            "skew");
        VERIFY_MENTIONS(errorWith("GRID,3,,4.,3.,0.", "=,*1\n=(999999999)"), "than the limit");
    }
};

TRUSSFRONT_TEST(NastranReaderTest)

} // namespace trussfront::test

#include "nastran_reader_test.moc"
