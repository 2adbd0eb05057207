#include "tests/core/io/program_support.h"

namespace trussfront::test {

class StaadReaderTest : public QObject {
    Q_OBJECT

    static std::string roofWith(std::string_view from, std::string_view to) {
        return edited(fuzzSeed("roof.std"), from, to);
    }

    static Import read(const std::string& text) { return importText("t.std", text, {}); }

    static Project withHoist(std::string_view loads) {
        return read(roofWith("JOINT LOAD\n_APEX FY -12", loads)).file.project;
    }

    static Group rafterOf(std::string_view property) {
        const Project project = read(roofWith("PRI YD 50 ZD 40", property)).file.project;
        return project.groups[project.members[2].group];
    }

private Q_SLOTS:
    void readsARoofThroughChangesOfUnits() {
        const Import roof = read(fuzzSeed("roof.std"));
        const Project& project = roof.file.project;
        verifyKingPostRoof(project);
        QCOMPARE(leftOutOf(roof), "");
        QCOMPARE(roof.unitsSource, UnitsSource::File);
        QCOMPARE(project.title, "Roof with a tie");
        QCOMPARE(project.groups[project.members[3].group].id, "RAFTERS");
        VERIFY_NEAR(project.materials[0].yield.value(), 355e3, 1e-12);
        QCOMPARE(project.combinations[0].factors, (std::vector<CaseFactor>{{0, 1.35}, {1, 1.5}}));
        QCOMPARE(project.combinations[1].id, "3 Hoist alone");
    }

    void generatesJointsAndMembersAndStandsUpright() {
        const Project tower = read(R"(staad truss
unit feet kip
joi coo
1 0 0 0; 2 10 0 0; 3 0 0 10
repeat all 2 0 12 0 0 8 0
10 3*5
repeat 2 1 0 0 3*0
mem inc
1 1 4 3
repeat 1 3 3
7 10 12
mem prop
1 to 7 pri ax 1
1 to 7 by 3 pri ax 2
const
e steel all
load 1
joint load
yrange 19 21 fz 2
finish)")
                                  .file.project;
        QCOMPARE(tower.units.length, LengthUnit::Foot);
        QCOMPARE(nodeNamed(tower, "9").at, (Vec3{0, -10, 20}));
        QCOMPARE(nodeNamed(tower, "12").at, (Vec3{7, -5, 5}));
        QCOMPARE(tower.members.at(5).nodes, (std::array{5, 8}));
        QCOMPARE(tower.groups[tower.members[3].group].area, 2);
        QCOMPARE(tower.groups[tower.members[4].group].area, 1);
        VERIFY_NEAR(tower.materials[0].modulus, 29000 * 144, 1e-12);
        QCOMPARE(forceOn(tower, 0, "8"), (Vec3{0, -2, 0}));
        QCOMPARE(forceOn(tower, 0, "5"), Vec3());
    }

    void findsSectionsInTheCatalogs() {
        const std::pair<const char*, const char*> names[]{{"TABLE ST HE200A", "HEA 200"},
                                                          {"TA ST L40406", "L4X4X3/8"},
                                                          {"TABLE ST L100X10", "L 100x100x10"},
                                                          {"TABLE ST HSST4X4X0.188", "HSS4X4X3/16"},
                                                          {"TABLE ST PIPX40", "Pipe4XS"},
                                                          {"TABLE ST 100X100X5SHS", "SHS 100x100x5"},
                                                          {"TABLE 'W SHAPES' ST 'W12X26'", "W12X26"}};
        for (const auto& [theirs, ours] : names) {
            QCOMPARE(rafterOf(theirs).section, ours);
        }
        VERIFY_NEAR(rafterOf("TABLE LD L100X100X10 SP 10").area, 2 * 19.2e-4, 0.005); // EN 10056-1
        VERIFY_NEAR(rafterOf("TABLE ST ISA55X55X10").area, 10.0e-4, 0.005);           // IS 808
        VERIFY_NEAR(rafterOf("TABLE ST 132X132X4.8SHS").area, 23.8e-4, 0.005);        // IS 4923
        VERIFY_NEAR(rafterOf("TABLE ST PIPE OD 100 ID 80").area, 28.27433e-4, 1e-6);
        VERIFY_NEAR(rafterOf("TABLE ST TUBE DT 100 WT 60 TH 5").area, 15e-4, 1e-12);
        VERIFY_MENTIONS(leftOutOf(read(roofWith("PRI YD 50 ZD 40", "TABLE ST ISMB300"))),
                        "the section ISMB300");

        const std::string table = "START USER TABLE\nTABLE 1\nANGLE\nA50\n50 50 5 9.7 0 0\nEND\nMEMB PROP";
        const Project project =
            read(edited(roofWith("PRI YD 50 ZD 40", "UPTABLE 1 A50"), "MEMB PROP", table)).file.project;
        VERIFY_NEAR(project.groups[project.members[2].group].area, 475e-6, 1e-12);
    }

    void readsSpringsAndRods() {
        const Project project =
            read(roofWith("3 FIXED BUT FX MZ",
                          "UNIT CM\n3 FIXED BUT MZ KFX 5\nUNIT METER\nMEMBER TENSION\n1 2"))
                .file.project;
        QCOMPARE(project.nodes[2].fixed, (Axes{false, true, false}));
        VERIFY_NEAR(project.nodes[2].springs.x, 500, 1e-12);
        QVERIFY(project.groups[project.members[1].group].tensionOnly);
        QVERIFY(!project.groups[project.members[4].group].tensionOnly);
    }

    void sharesOutLoadsOnMembers() {
        const Project point = withHoist("MEMBER LOAD\n1 CON GY -8 1");
        QCOMPARE(forceOn(point, 2, "1"), (Vec3{0, -6, 0}));
        QCOMPARE(forceOn(point, 2, "2"), (Vec3{0, -2, 0}));
        VERIFY_NEAR(forceOn(withHoist("MEMBER LOAD\n1 LIN GY 0 -3"), 2, "2").y, -4, 1e-12);
        VERIFY_NEAR(forceOn(withHoist("MEMBER LOAD\n1 UNI GY -2 2 4"), 2, "2").y, -3, 1e-12);
        // Local y points upwards on both rafters, though they run opposite ways.
        const Project across = withHoist("MEMBER LOAD\n3 4 UNI Y -2");
        VERIFY_NEAR(forceOn(across, 2, "1").x, 3, 1e-12);
        VERIFY_NEAR(forceOn(across, 2, "4").y, -8, 1e-12);
    }

    void readsStrainsSettlementsAndRepeats() {
        const Project project = withHoist(
            "UNIT MMS\nTEMP LOAD\n1 TEMP 30\n2 STRAIN 3\n3 STRAINRATE 1e-3\n"
            "SUPPORT DISPLACEMENT LOAD\n3 FY -20\nREPEAT LOAD\n2 0.5");
        const LoadCase& own = project.loadCases[2];
        QCOMPARE(own.temperatures, (std::vector<TemperatureChange>{{0, 30}}));
        VERIFY_NEAR(own.misfits.at(0).excess, 0.003, 1e-12);
        VERIFY_NEAR(own.misfits.at(1).excess, 0.005, 1e-12);
        VERIFY_NEAR(own.settlements.at(0).move.y, -0.02, 1e-12);
        QCOMPARE(project.combinations[0].factors, (std::vector<CaseFactor>{{1, 0.5}, {2, 1}}));
    }

    void keepsWhatChangesTheAnswer() {
        const std::array<const char*, 3> cases[]{
            {"STAAD TRUSS", "STAAD PLANE", "rigid ends"},
            {"UNI PY -3", "CON GY -3", "the bending from a load across a member"},
            {"FY -12", "FY -12 MZ 3", "a moment at a joint"},
            {"SUPPORTS", "MEMBER OFFSET\n1 START 0.1 0 0\nSUPPORTS", "MEMBER OFFSET"},
            {"SUPPORTS", "DEFINE 1893 LOAD\nREFERENCE LOAD Y\nMEMBER COMPRESSION\n5\nSUPPORTS",
             "MEMBER COMPRESSION"},
            {"SELFWEIGHT Y -1", "1893 LOAD X 1", "1893 LOAD X"},
            {"3 FIXED", "3 INCLINED 1 1 0 FIXED", "inclination"},
            {"PERFORM ANALYSIS", "PDELTA ANALYSIS", "second-order"},
            {"PARAMETER 1", "CHANGE\nSUPPORTS\n2 PINNED\nPARAMETER", "a change of the supports"},
            {"COMB 4", "COMB SRSS 4", "SRSS"}};
        for (const auto& [from, to, note] : cases) {
            VERIFY_MENTIONS(leftOutOf(read(roofWith(from, to))), note);
        }
        const std::string hinged = "MEMBER RELEASE\nALL START MZ\nALL END MZ\nSUPPORTS";
        QCOMPARE(leftOutOf(read(edited(roofWith("STAAD TRUSS", "STAAD PLANE"), "SUPPORTS", hinged))), "");
    }

    void namesTheLineOfAnError() {
        const std::array<const char*, 3> cases[]{
            {"5 2 4", "5 2 9", "line 12: there is no joint 9"},
            {"4 4 3 0", "4 4 3,5 0", "line 9: a coordinate must be a number with a decimal point"},
            {"UNIT METER KN", "UNIT METER KILONEWTON", "line 6: \"KILONEWTON\" is none of STAAD's units"},
            {"_APEX FY", "_TOP FY", "line 45: there is no group of joints named _TOP"},
            {"1 0 0 0 3 8", "1 0 0 0 2000000000 8", "line 9: there are more joints than the limit"},
            {"STAAD TRUSS", "TRUSS", "line 1: a STAAD input file starts with STAAD"}};
        for (const auto& [from, to, error] : cases) {
            VERIFY_MENTIONS(importError("t.std", roofWith(from, to)), error);
        }
    }
};

TRUSSFRONT_TEST(StaadReaderTest)

} // namespace trussfront::test

#include "staad_reader_test.moc"
