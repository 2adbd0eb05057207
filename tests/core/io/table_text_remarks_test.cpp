#include <fmt/format.h>
#include <QTest>

#include "core/io/tables/column_meaning.h"
#include "tests/core/io/reading_support.h"
#include "tests/support/near.h"
#include "tests/support/test_registry.h"

namespace trussfront::test {

/// What the words in and around a sheet's tables do to the model.
class TableTextRemarksTest : public QObject {
    Q_OBJECT

    const std::string members_ =
        "\nMember,From,To,Area,E\n1,1,2,0.001,2e8\n2,1,3,0.001,2e8\n3,2,3,0.001,2e8\n\n";
    const std::string truss_ = "Node,X,Y,Support\n1,0,0,pin\n2,4,0,roller\n3,2,1.5,\n" + members_;
    const std::string loads_ = "Node,Fx,Fy\n3,10,-30\n";
    const std::string cases_ = "Case,Node,Fx,Fy\nDead,3,0,-30\nWind,3,10,0\n\n";

    static Import read(const std::string& text, std::string_view choice = {}) {
        ImportOptions options{.units = Units{LengthUnit::Metre, ForceUnit::Kilonewton}};
        if (!choice.empty()) {
            options.columns.push_back(parseColumnChoice(choice));
        }
        return importText("t.csv", text, options);
    }

    /// One case, with 10 kN across and 30 kN down at the apex, and no doubt.
    static void verifyLoad(const std::string& text, std::string_view choice = {}) {
        Import imported;
        const std::string error = inputErrorOf([&] { imported = read(text, choice); });
        const Project& project = imported.file.project;
        QVERIFY2(error == "no error" && project.leftOut.empty() && project.loadCases.size() == 1 &&
                     (forceOn(project, 0, "3") == Vec3{10, -30}) && nodeNamed(project, "2").at.x == 4,
                 (text + error + notesOf(imported)).c_str());
    }

private Q_SLOTS:
    void turnsLoadsThatAreSaidToBePositiveDownward() {
        for (const char* table :
             {"Node,Fx,Fy down (kN)\n3,10,30\n", "Node,Fx,Fy (kN) +ve down\n3,10,30\n",
              "Node,Fx,Fy (kN; down positive)\n3,10,30\n", "Node,Fx,Downward load\n3,10,30\n",
              "Node,Fx,FyDown\n3,10,30\n", "Loads (downward positive)\nNode,Fx,Fy\n3,10,30\n",
              "Gravity loads\nNode,Fx,Load\n3,10,30\n",
              "Node,Fx,Fy\n3,10,30\n\nNote: upward loads are negative\n"}) {
            verifyLoad(truss_ + table);
            VERIFY_MENTIONS(notesOf(read(truss_ + table)), "act downward where they are positive");
        }
    }

    void keepsSignsThatAgreeWithTheText() {
        for (const char* table :
             {"Node,Fx,Fy,Remarks\n3,10,-30,downward\n", "Node,Fx,Fy (up positive)\n3,10,-30\n",
              "Gravity loads\nNode,Fx,Fy\n3,10,-30\n",
              "Loads (positive right; negative down)\nNode,Fx,Fy\n3,10,-30\n"}) {
            verifyLoad(truss_ + table);
        }
    }

    void asksWhereTheWayOfALoadIsOpen() {
        const std::string remarked = truss_ + "Node,Fx,Fy,Remarks\n3,10,30,downward\n";
        VERIFY_MENTIONS(importError("t.csv", remarked), "goes against the remark");
        verifyLoad(remarked, "Fy=down");
        for (const char* table : {"Node,Fy down\n3,-30\n", "Hold-down loads\nNode,Fy\n3,30\n",
                                  "Downward loads\nNode,Fy\n3,30\n2,-5\n",
                                  "Node,Fy\n3,5\n\nLoads (down positive)\nNode,Fy\n3,30\n"}) {
            VERIFY_MENTIONS(importError("t.csv", truss_ + table), "may be positive up or down");
        }
        VERIFY_MENTIONS(importError("t.csv", truss_ + "Node,P\n3,30\n"), "gives no direction");
        VERIFY_MENTIONS(leftOutOf(read(truss_ + "Node,Weight\n3,30\n")), "Weight");
        VERIFY_MENTIONS(leftOutOf(read(truss_ + "Node,W (kN)\n1,5\n2,5\n3,30\n")), "W (kN)");
    }

    void takesUnitsFromNotes() {
        const std::string newtons = "Node,Fx,Fy\n3,10000,-30000\n";
        verifyLoad(truss_ + newtons + "\nNote: forces in N\n");
        verifyLoad(truss_ + newtons + "\n1. All loads are in N\n");
        verifyLoad(truss_ + "All loads in N\n" + newtons);
        verifyLoad("Node coordinates in mm\n" +
                   edited(edited(truss_, "2,4,0", "2,4000,0"), "2,1.5", "2000,1500") + loads_);
        VERIFY_MENTIONS(leftOutOf(read(truss_ + "Node,Fy (kN)\n3,-30\n\nForces in N\n")), "Forces in N");
    }

    void doubtsTextThatMayChangeTheAnswer() {
        for (const char* text :
             {"Multiply the loads by 1.5", "Include self-weight", "Support 2 settles 10 mm",
              "Node 3 is pinned too", "Temperature rise of 30 degrees", "Crane 12 kN",
              "Y is positive downward", "Loads in kN/m", "Loads x 1.5"}) {
            const std::string line = std::string(text).append("\n\n");
            VERIFY_MENTIONS(leftOutOf(read((truss_ + loads_).append("\n").append(line))), text);
            VERIFY_MENTIONS(leftOutOf(read(std::string(line).append(truss_).append(loads_))), text);
        }
        VERIFY_MENTIONS(leftOutOf(read(truss_ + "Node,Fy,Note\n3,-30,multiply by 2\n")), "multiply by 2");
    }

    void listsTitlesWithNoDoubt() {
        const std::string text = "Shed under snow load\nDesigner,K Jones\nBy KJ,Rev B\n\n" + truss_ +
                                 "Roof loads\n" + loads_ + "\nLast revised in May\n";
        verifyLoad(text);
        for (const char* title : {"Shed under snow load", "K Jones", "Rev B", "Last revised"}) {
            VERIFY_MENTIONS(notesOf(read(text)), title);
        }
    }

    void readsCombinations() {
        const std::string model = truss_ + cases_;
        const std::vector<Combination> right{{"ULS", {{0, 1.35}, {1, 1.5}}, CombinationUse::Strength},
                                             {"SLS", {{0, 1}, {1, -0.6}}, CombinationUse::Service}};
        for (const char* text : {"ULS = 1.35 Dead + 1.5 Wind\nSLS = dead load - 0.6*wind\n",
                                 "ULS,1.35 Dead + 1.5 Wind\nSLS,1.0 Dead - 0.6 Wind\n",
                                 "Combination,Dead,Wind\nULS,1.35,1.5\nSLS,1,-0.6\n"}) {
            const Project project = read(model + text).file.project;
            QVERIFY2(project.combinations == right && project.leftOut.empty(), text);
        }
        const Import unknown = read(model + "ULS = 1.35 Dead + 1.5 Snow\n");
        QVERIFY(unknown.file.project.combinations.empty());
        VERIFY_MENTIONS(leftOutOf(unknown), R"(no load case "Snow")");
    }

    void joinsLoadsWhoseCaptionsOnlyNameADirection() {
        const std::string tables = "Vertical loads\nNode,Fy\n3,-30\n\nHorizontal loads (kN)\nNode,Fx\n3,10\n";
        verifyLoad(truss_ + tables);
        verifyLoad(truss_ + "Node,Fx,Fy\nVertical\n3,0,-30\nHorizontal\n3,10,0\n");
        VERIFY_MENTIONS(notesOf(read(truss_ + edited(tables, "Horizontal", "Wind"))), "never act together");
    }

    void keepsCasesApartThatAnotherColumnNames() {
        for (const std::string heading : {"Load name", "Type", "Action"}) {
            const Project project =
                read(truss_ + "Node,Fy," + heading + "\n3,-60,Dead\n3,55,Wind uplift\n").file.project;
            QVERIFY(project.loadCases.size() == 2 && project.leftOut.empty());
            QCOMPARE(forceOn(project, 1, "3").y, 55);
        }
        VERIFY_MENTIONS(importError("t.csv", truss_ + "Node,Fy,Remark\n3,-60,Roof\n3,55,Storm\n"),
                        "may name load cases");
        verifyLoad(truss_ +
                   "Node,Fx,Fy,Remark\n3,10,-30,Dead load at the ridge\n2,0,0,Dead load at the eaves\n");
    }

    void readsAnAngleAsItsHeadingSays() {
        verifyLoad(truss_ + "Node,Load,Angle (deg clockwise)\n3,30,90\n3,10,0\n");
        verifyLoad(truss_ + "Node,Load,Angle (deg counter-clockwise)\n3,30,270\n3,10,0\n");
        VERIFY_MENTIONS(importError("t.csv", truss_ + "Node,Load,Angle (deg from y)\n3,30,180\n"),
                        "from the x axis");
    }

    void asksWhetherVerticalIsUp() {
        const std::string loads = "Node,Direction,Load\n3,Vertical,30\n3,Horizontal,10\n";
        VERIFY_MENTIONS(importError("t.csv", truss_ + loads), "would lift the truss");
        QCOMPARE(forceOn(read(truss_ + loads, "Load=value").file.project, 0, "3").y, 30);
        verifyLoad(truss_ + edited(loads, "30", "-30"));
    }

    void doubtsWhatIsSaidOfARowAndNotRead() {
        VERIFY_MENTIONS(leftOutOf(read(truss_ + loads_ + "\nNode,Support,Angle (deg)\n2,Roller,30\n")),
                        "Angle");
        for (const auto& [heading, remark] : {std::pair{"Status", "removed"}, {"Remarks", "tension only"}}) {
            const std::string members =
                fmt::format("Member,From,To,Area,E,{}\n4,1,2,0.001,2e8,{}\n\n", heading, remark);
            VERIFY_MENTIONS(leftOutOf(read(truss_ + members + loads_)), remark);
        }
    }

    void doubtsNumbersThatOnlyLookHarmless() {
        for (const std::string heading :
             {"Length error (mm)", "Buckling length", "No. of angles", "ID (mm)"}) {
            VERIFY_MENTIONS(leftOutOf(read(truss_ + "Member,From,To,Area,E," + heading +
                                           "\n4,1,2,0.001,2e8,2\n\n" + loads_)),
                            heading);
        }
        VERIFY_MENTIONS(leftOutOf(read(truss_ + "Node,Fx,Fy,No. of loads\n3,10,-30,2\n")), "No. of loads");
        VERIFY_MENTIONS(leftOutOf(read(truss_ + loads_ + "\nNode,Support,Rotation (deg)\n2,Roller,30\n")),
                        "Rotation");
        verifyLoad(truss_ + "Member,From,To,Area,E,Member length (m)\n4,1,2,0.001,2e8,4\n\n" + loads_);
    }

    void doubtsCasesThatMayBeOneLoading() {
        const auto leftOutUnder = [&](const std::string& first, const std::string& second) {
            return leftOutOf(read(truss_ + first + "\n" + loads_ + "\n" + second + "\n" + loads_));
        };
        VERIFY_MENTIONS(leftOutUnder("Top chord loads", "Bottom chord loads"), "act together");
        VERIFY_MENTIONS(leftOutUnder("Dead load - top", "Dead load - bottom"), "act together");
        QCOMPARE(leftOutUnder("Wind from the left", "Wind from the right"), "");
        QCOMPARE(leftOutUnder("Load case 1", "Load case 2"), "");
    }

    void suggestsUnitsThatSuitTheModulus() {
        QVERIFY((importText("t.csv", edited(truss_, "2e8", "200e9") + loads_, {}).file.project.units.force ==
                 ForceUnit::Newton));
    }

    void aCaptionBetweenPastedRowsIsNoRowOfHeadings() {
        std::string text = truss_ + "Node,Fy\n# Dead load\n3,-30\n# Wind load\n3,20\n";
        std::ranges::replace(text, ',', '\t');
        const Project project = read(text).file.project;
        QVERIFY(project.loadCases.size() == 2 && project.loadCases[1].id == "Wind load");
    }

    void aFixedDirectionHoldsOnlyThat() {
        const Project project = read(truss_ + loads_ + "\nNode,Support,Direction\n3,Fixed,X\n").file.project;
        QVERIFY((nodeNamed(project, "3").fixed == Axes{true, false, false}));
    }

    void makesRoundTubesOnlyOfRoundSections() {
        const std::string nodes = "Node,X,Y\n1,0,0\n2,4,0\n\n";
        const Project tube = read(nodes + "Member,From,To,D (mm),t (mm),E\n1,1,2,100,5,2e8\n").file.project;
        VERIFY_NEAR(tube.groups.at(0).area, 1492.2565e-6, 1e-7);
        for (const std::string sizes : {"OD (mm),ID (mm)", "Outer diameter (mm),Inner diameter (mm)"}) {
            const Project bored =
                read(fmt::format("{}Member,From,To,{},E\n1,1,2,100,90,2e8\n", nodes, sizes)).file.project;
            VERIFY_NEAR(bored.groups.at(0).area, 1492.2565e-6, 1e-7);
        }
        VERIFY_MENTIONS(
            importError("t.csv", nodes + "Member,From,To,Shape,Diameter,Thickness\n1,1,2,SHS,80,5\n"),
            "round members");
    }

    void readsLoadsUnderPlainDirectionsAndInKips() {
        verifyLoad(truss_ + "Node,Horizontal (kN),Vertical (kN)\n3,10,-30\n");
        VERIFY_NEAR(forceOn(read(truss_ + "Joint,Px (k),Py (k)\n3,0,-10\n").file.project, 0, "3").y,
                    -44.48222, 1e-6);
    }

    void readsCombinationsWithARowForEachCase() {
        const Project project =
            read(truss_ + cases_ + "Combination,Load case,Factor\nULS,Dead,1.35\n,Wind,1.5\nSLS,Dead,1\n")
                .file.project;
        QVERIFY(project.combinations.size() == 2 && project.leftOut.empty());
        QVERIFY((project.combinations[0].factors == std::vector<CaseFactor>{{0, 1.35}, {1, 1.5}}));
        QVERIFY((project.combinations[1].factors == std::vector<CaseFactor>{{0, 1}}));
    }

    void readsASupportNamedSpring() {
        const std::string text = truss_ + loads_ + "\nNode,Support,Ky\n3,Spring,800\n";
        const Node apex = nodeNamed(read(text).file.project, "3");
        QVERIFY((apex.fixed == Axes{} && apex.springs == Vec3{0, 800}));
        VERIFY_MENTIONS(importError("t.csv", edited(text, "800", "")), "no stiffness");
    }

    void takesQuestionMarksForWhatIsToBeFound() {
        const std::string text =
            "Node,x,y,u,v,Fx,Fy\n1,0,0,0,0,?,?\n2,4,0,?,0,0,?\n3,2,1.5,?,?,10,-30\n" + members_;
        verifyLoad(text);
        QVERIFY(read(text).file.project.nodes == read(truss_ + loads_).file.project.nodes);
        VERIFY_MENTIONS(importError("t.csv", edited(text, "10,-30", "10,?")), "only for a reaction");
    }
};

TRUSSFRONT_TEST(TableTextRemarksTest)

} // namespace trussfront::test

#include "table_text_remarks_test.moc"
