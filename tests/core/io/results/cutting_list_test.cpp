#include "core/io/results/cutting_list.h"

#include <QTest>

#include "core/io/detail/drafting/dimensioning.h"
#include "core/io/detail/drafting/pieces.h"
#include "core/io/results/model_tables.h"
#include "tests/support/layout_briefs.h"
#include "tests/support/test_registry.h"

namespace trussfront::test {

class CuttingListTest : public QObject {
    Q_OBJECT

    using Row = std::vector<std::string>;

    /// 8 m wide and 3 m high, with a post. Every bar weighs 8 kg a metre.
    static Project kingPost() {
        Project project{.materials = {{.id = "S355", .modulus = 2e11, .density = 8000}}};
        project.groups = {{.id = "Tie", .material = 0, .area = 1e-3, .role = GroupRole::Chord},
                          {.id = "Web", .material = 0, .area = 1e-3, .role = GroupRole::Brace}};
        project.nodes = {{.id = "A", .fixed = {true, true}},
                         {.id = "B", .at = {4, 0}},
                         {.id = "C", .at = {8, 0}, .fixed = {false, true}},
                         {.id = "D", .at = {4, 3}}};
        project.members = {
            {"1", {1, 0}, 0}, {"2", {1, 2}, 0}, {"3", {1, 3}, 1}, {"4", {0, 3}, 1}, {"5", {3, 2}, 1}};
        project.loadCases = {{.id = "Down", .loads = {{3, {0, -1000}}}}};
        return project;
    }

    static ResultTable listOf(const Project& project) {
        const Analysis analysis = analyze(project);
        return cuttingList({project, analysis.design, analysis});
    }

private Q_SLOTS:
    void joinsAStraightChordAndCountsLikePieces() {
        const ResultTable list = listOf(kingPost());
        const auto cells = formattedCells(list);
        QCOMPARE(cells.size(), 5);
        QCOMPARE(cells[1], (Row{"A1", "10 cm²", "S355", "1", "8,000", "64", "64", "2, 1"}));
        QCOMPARE(cells[2], (Row{"B1", "10 cm²", "S355", "2", "5,000", "40", "80", "4, 5"}));
        QCOMPARE(cells[3], (Row{"B2", "10 cm²", "S355", "1", "3,000", "24", "24", "3"}));
        QCOMPARE(cells[4], (Row{"Total", "", "", "4", "", "", "168", ""}));
        QVERIFY(list.note.find("node to node") != std::string::npos);
    }

    void aChordIsCutWhereItBends() {
        Project project = kingPost();
        project.nodes[1].at.y = 0.1;
        const Row first = formattedCells(listOf(project))[1];
        QCOMPARE(first[3], "2");
        QCOMPARE(first[4], "4,001");
    }

    void givesTheCutsOfBracesInCheckedJoints() {
        Project project = kingPost();
        const Section tube{.name = "SHS 100x5",
                           .area = 1.87e-3,
                           .radius = 0.0386,
                           .profile = Profile::RectangularTube,
                           .depth = 0.1,
                           .width = 0.1,
                           .wall = 0.005};
        project.catalogs = {{"tubes", {tube}}};
        project.materials[0].yield = 355e6;
        for (Group& group : project.groups) {
            group.catalog = 0;
            group.section = tube.name;
            group.area = tube.area;
        }
        project.limits.joints = {JointRule::En1993};
        // The rafters rise at atan(3/4), and meet at a node that has no chord.
        const auto cells = formattedCells(listOf(project));
        QCOMPARE(cells[2][5], "36.9°");
        QCOMPARE(cells[3][5], "90.0°");
        QCOMPARE(cells[1][5], "");
    }

    void saysHowTheTubesMustBeMade() {
        Brief brief = roofJobBrief();
        QVERIFY(listOf(startFromBrief(brief, kBriefUnits))
                    .note.starts_with("Hollow sections must be to EN 10210-2, hot finished"));
        brief.sections = "en-shs-cold";
        QVERIFY(listOf(startFromBrief(brief, kBriefUnits))
                    .note.starts_with("Hollow sections must be to EN 10219-2, cold formed"));
        QVERIFY(listOf(kingPost()).note.starts_with("Lengths"));
    }

    void theEavesHaveAFigureUnderASlightRise() {
        DraftView view;
        view.scale = 20;
        addDimensions(view, std::array{Vec3{0, 0}, Vec3{0, 50}, Vec3{270, 60}, Vec3{540, 50}, Vec3{540, 0}},
                      {});
        for (const char* figure : {"2,500", "3,000"}) {
            QCOMPARE(std::ranges::count(view.dimensions, figure, &DraftDimension::figure), 1);
        }
    }

    void lettersNeverRepeat() {
        QCOMPARE((Row{groupLetter(0), groupLetter(8), groupLetter(23), groupLetter(24), groupLetter(48)}),
                 (Row{"A", "J", "Z", "AA", "BA"}));
    }

    void onlyNodesThatMoveAreListedAndAVariableTakesALine() {
        Project project = kingPost();
        project.shape = {{"Rise", 3, {2, 4}, {{3, 1}}},
                         {"Lift", 0, {0, 1}, {{0, 1}, {1, 1}, {2, 1}, {0, 0}}}};
        Design design = presentDesign(project);
        QVERIFY(movedNodesTable(project, design).rows.empty());
        design.shape[0] = 2.5;
        const auto moved = formattedCells(movedNodesTable(project, design));
        QCOMPARE(moved.size(), 2);
        QCOMPARE(moved[1], (Row{"D", "4.0", "2.5"}));
        const std::vector<ResultTable> tables = modelTables(project);
        const auto variables =
            formattedCells(*std::ranges::find(tables, "Shape variables", &ResultTable::title));
        QCOMPARE(variables[1].back(), "y(D) = v");
        QCOMPARE(variables[2].back(), "x and y of 3 nodes to v");
    }
};

TRUSSFRONT_TEST(CuttingListTest)

} // namespace trussfront::test

#include "cutting_list_test.moc"
