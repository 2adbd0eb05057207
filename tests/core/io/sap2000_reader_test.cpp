#include "tests/core/io/program_support.h"

namespace trussfront::test {

class Sap2000ReaderTest : public QObject {
    Q_OBJECT

    static Import read(const std::string& text) { return importText("t.$2k", text, {}); }

    static std::string roofWith(std::string_view from, std::string_view to) {
        return edited(fuzzSeed("roof.s2k"), from, to);
    }

    static std::string roofAnd(const std::string& table, const std::string& records) {
        return roofWith("END TABLE DATA", "TABLE:  \"" + table + "\"\n" + records + "\nEND TABLE DATA");
    }

private Q_SLOTS:
    void readsARoofWithDecimalCommas() {
        const Import roof = read(fuzzSeed("roof.s2k"));
        const Project& project = roof.file.project;
        verifyKingPostRoof(project);
        QCOMPARE(leftOutOf(roof), "");
        QCOMPARE(project.groups[0].id, "Flat bar");
        QCOMPARE(project.combinations.at(0).factors, (std::vector<CaseFactor>{{1, 2}}));
        QCOMPARE(project.combinations.at(1).factors, (std::vector<CaseFactor>{{0, 1.35}, {1, 3}}));
    }

    void turnsTonnesIntoKilonewtons() {
        const Project project = read(roofWith("KN, m", "Tonf, m")).file.project;
        QCOMPARE(project.units.force, ForceUnit::Kilonewton);
        VERIFY_NEAR(forceOn(project, 2, "4").y, -12 * 9.80665, 1e-12);
        VERIFY_NEAR(project.materials[0].density, 77000, 1e-9);
    }

    void splitsAChordAtTheJointsOnIt() {
        std::string text =
            roofAnd("FRAME LOADS - POINT", "Frame=1 LoadPat=HOIST Dir=Gravity RelDist=0.625 Force=4");
        text = edited(text, "JointI=1   JointJ=2", "JointI=1   JointJ=3");
        for (int table = 0; table < 3; ++table) {
            text = edited(text, "\n   Frame=2", "\n$  Frame=2");
        }
        const Import split = read(text);
        QCOMPARE(split.file.project.members.at(1).id, "1-2");
        QCOMPARE(split.file.project.members.at(1).nodes, (std::array{1, 2}));
        QCOMPARE(forceOn(split.file.project, 2, "2"), (Vec3{0, -3, 0}));
        VERIFY_MENTIONS(leftOutOf(split), "rigid ends");

        const std::string unmeshed = "TABLE: \"FRAME AUTO MESH ASSIGNMENTS\"\nFrame=1 AutoMesh=No\nEND TABLE";
        QCOMPARE(countOf(read(edited(text, "END TABLE", unmeshed)).file.project.members), 4);
    }

    void followsLocalAxes() {
        // Turned about y, the joint's axis 3 lies along x.
        const Project turned =
            read(roofAnd("JOINT LOCAL AXES ASSIGNMENTS 1 - TYPICAL", "Joint=3 AngleA=0 AngleB=90 AngleC=0"))
                .file.project;
        QCOMPARE(turned.nodes[2].fixed, (Axes{true, false, false}));

        const Project wind = read(roofAnd("FRAME LOADS - DISTRIBUTED",
                                          "Frame=4 LoadPat=HOIST CoordSys=Local Dir=2 FOverLA=2 FOverLB=2\n"
                                          "Frame=5 LoadPat=HOIST CoordSys=Local Dir=2 FOverLA=0 FOverLB=2"))
                                 .file.project;
        VERIFY_NEAR(forceOn(wind, 2, "3").x, 3, 1e-12);
        VERIFY_NEAR(forceOn(wind, 2, "3").y, 4, 1e-12);
        VERIFY_NEAR(forceOn(wind, 2, "2").x, 1, 1e-12);
    }

    void readsSpringsRodsAndModifiers() {
        const Project sprung = read(roofAnd("JOINT SPRING ASSIGNMENTS 1 - UNCOUPLED",
                                            "Joint=2 CoordSys=Local U1=10 U2=20 U3=30"))
                                   .file.project;
        QCOMPARE(sprung.nodes[1].springs, (Vec3{10, 30, 0}));
        const Project tied = read(roofAnd("FRAME TENSION AND COMPRESSION LIMITS",
                                          "Frame=5 TensLimit=No CompLimit=Yes Compression=0"))
                                 .file.project;
        QVERIFY(tied.groups[tied.members[4].group].tensionOnly);
        const Project soft = read(roofAnd("FRAME PROPERTY MODIFIERS", "Frame=5 AMod=0.5")).file.project;
        QCOMPARE(soft.materials[soft.groups[soft.members[4].group].material].modulus, 1e8);
    }

    void takesAnEnvelopeApart() {
        const Project project = read(roofAnd("COMBINATION DEFINITIONS",
                                             "ComboName=All ComboType=Envelope CaseName=ULS\n"
                                             "ComboName=All CaseName=HOIST ScaleFactor=-1"))
                                    .file.project;
        QCOMPARE(countOf(project.combinations), 3);
        QCOMPARE(project.combinations[2].factors, (std::vector<CaseFactor>{{2, -1}}));
    }

    void keepsWhatChangesTheAnswer() {
        const std::array<const char*, 3> cases[]{
            {"CONNECTIVITY - LINK", "Link=1 JointI=1 JointJ=4", "CONNECTIVITY - LINK"},
            {"JOINT LOCAL AXES ASSIGNMENTS 1 - TYPICAL", "Joint=3 AngleB=30", "inclination"},
            {"FRAME RELEASE ASSIGNMENTS 1 - GENERAL", "Frame=1 M3I=Yes M3J=No", "rigid ends"},
            {"LOAD CASE DEFINITIONS", "Case=EQ Type=LinRespSpec", "the case EQ"},
            {"LOAD PATTERN DEFINITIONS", "LoadPat=W SelfWtMult=0 AutoLoad=ASCE7-16",
             "generates for pattern W"},
            {"COMBINATION DEFINITIONS", "ComboName=S ComboType=SRSS CaseName=DEAD", "the combination S"},
            {"JOINT LOADS - FORCE", "Joint=4 LoadPat=HOIST F2=1", "cannot move"}};
        for (const auto& [table, record, note] : cases) {
            VERIFY_MENTIONS(leftOutOf(read(roofAnd(table, record))), note);
        }
        VERIFY_MENTIONS(leftOutOf(read(readFile(dataPath("import/triangle.s2k")))), "stands in");
    }

    void namesTheLineOfAnError() {
        VERIFY_MENTIONS(importError("t.s2k", roofWith("JointJ=2", "JointJ=9")),
                        "line 24: there is no joint \"9\"");
        VERIFY_MENTIONS(importError("t.s2k", roofWith("XorR=8", "XorR=8m")),
                        "line 20: XorR must be a number");
        VERIFY_MENTIONS(importError("t.s2k", roofWith("KN, m", "KN, yd")), "line 4: the units");
        VERIFY_MENTIONS(importError("t.s2k", roofWith("CaseName=Drift", "CaseName=ULS")), "ULS holds itself");
        VERIFY_MENTIONS(importError("t.txt", "SYSTEM\n DOF=UX,UZ LENGTH=m\nJOINT\n 1 X=0 Z=0\n"),
                        "version 7");
    }
};

TRUSSFRONT_TEST(Sap2000ReaderTest)

} // namespace trussfront::test

#include "sap2000_reader_test.moc"
