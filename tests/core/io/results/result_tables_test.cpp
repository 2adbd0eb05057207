#include <QTest>

#include "core/io/results/design_tables.h"
#include "core/io/results/model_tables.h"
#include "core/io/results/result_json.h"
#include "core/io/results/text_columns.h"
#include "core/io/tables/workbook_reader.h"
#include "core/io/workbook_writer.h"
#include "tests/core/analysis/checks/strut.h"
#include "tests/support/test_registry.h"

namespace trussfront::test {

class ResultTablesTest : public QObject {
    Q_OBJECT

    using Row = std::vector<std::string>;

    /// 8 m wide and 3 m high, on a pin and a spring.
    static Project sprungTriangle() {
        Project project{.spacing = 5, .costs = {10, 20}};
        project.materials = {{.id = "steel",
                              .modulus = 2e11,
                              .density = 8000,
                              .cost = 2,
                              .carbon = 1.5,
                              .carbonSource = "the mill's declaration"}};
        project.groups = {{.id = "G", .material = 0, .area = 1e-3}};
        project.nodes = {{.id = "A", .fixed = {true, true, false}},
                         {.id = "B", .at = {8, 0}, .springs = {0, 1e6}},
                         {.id = "C", .at = {4, 3}}};
        project.members = {{"left", {0, 2}, 0}, {"right", {2, 1}, 0}, {"tie", {0, 1}, 0}};
        project.loadCases = {{.id = "Snow",
                              .lineLoads = {{{0, 1}, -500, LoadDirection::Y, true, {}, true}},
                              .misfits = {{2, -0.002}}}};
        project.limits.displacement = {{.max = 0.032}};
        return project;
    }

private Q_SLOTS:
    void aColumnKeepsOneNumberOfDecimals() {
        const ResultTable table{
            .columns = {{"a", ColumnKind::Amounts},
                        {"b", ColumnKind::Amounts},
                        {"u", ColumnKind::Utilization}},
            .rows = {{{-1234.567, 0.5, 1.0000005}}, {{1.26, 2.0, 1.00002}}, {{-1e-9, {}, 1e6}}}};
        const auto cells = formattedCells(table);
        QCOMPARE(cells[1], (Row{"-1,234.6", "0.5", "1.000"}));
        QCOMPARE(cells[2], (Row{"1.3", "2.0", "1.000020"}));
        QCOMPARE(cells[3], (Row{"0.0", "", "∞"}));
    }

    void alignsColumnsAndDisarmsEscapes() {
        QCOMPARE(alignedColumns({{"Id", "Force"}, {"é\x1b[2J", "-1.5"}, {"桁", "10"}}),
                 "Id     Force\né [2J   -1.5\n桁        10\n");
    }

    void listsLoadsAsEnteredAndTheForcesOfSprings() {
        const Project project = sprungTriangle();
        const std::vector<ResultTable> tables = modelTables(project);
        const auto firstRowOf = [&](const std::string& title) {
            const auto table = std::ranges::find(tables, title, &ResultTable::title);
            return table == tables.end() ? Row() : formattedCells(*table).at(1);
        };
        QCOMPARE(firstRowOf("Line loads"),
                 (Row{"Snow", "0.5 kPa × 5 m on plan", "down", "0", "-20", "left, right"}));
        QCOMPARE(firstRowOf("Lack of fit"), (Row{"Snow", "tie", "-2"}));
        QCOMPARE(firstRowOf("Springs"), (Row{"B", "0", "1,000"}));
        const Analysis analysis = analyze(project);
        const DesignResults results{project, analysis.design, analysis};
        QCOMPARE(formattedCells(reactionsTable(results)).at(2), (Row{"Snow", "B", "", "10"}));
        QCOMPARE(limitsTable(results).note, "With L = 8 m, the limit of 32 mm is L/250.");
    }

    void billsCarbonAndFabrication() {
        const Project project = sprungTriangle();
        const Analysis analysis = analyze(project);
        const ResultTable bill = billOfMaterials({project, analysis.design, analysis});
        // 18 m of 10 cm² weigh 144 kg; three members and three joints cost 3 × 10 + 3 × 20.
        const std::vector<ResultCell>& total = bill.rows.back().cells;
        QCOMPARE(std::get<double>(total[total.size() - 2]), 144 * 2.0 + 90);
        QCOMPARE(std::get<double>(total.back()), 144 * 1.5);
        QVERIFY(bill.note.ends_with("1.5 for steel (the mill's declaration)."));
    }

    void namesTheSlackRodOfTwoGuys() {
        Project project = sprungTriangle();
        project.nodes[1].fixed = {true, true, false};
        project.groups[0].tensionOnly = true;
        project.members.pop_back();
        project.nodes[2].springs = {1e6, 1e6};
        project.loadCases = {{.id = "Wind", .loads = {{2, {1000, 0}}}}};
        const Analysis analysis = analyze(project);
        QCOMPARE(formattedCells(slackMembersTable({project, analysis.design, analysis})).at(1),
                 (Row{"Wind", "right"}));
        QVERIFY(analysisResultJson(project, analysis).find(R"("slack":["right"])") != std::string::npos);
    }

    void tabulatesAStrut() {
        Project project = strutProject(BucklingRule::Aisc360, 100);
        project.loadCases = {{.id = "push", .loads = {{.node = 1, .force = {-10}}}},
                             {.id = "pull", .loads = {{.node = 1, .force = {18}}}}};
        project.limits.slenderness.compression = 80;
        const Design design = presentDesign(project);
        const Analysis analysis = analyze(project);
        const DesignResults results{project, design, analysis};
        const ResultTable schedule = memberSchedule(results);
        QCOMPARE(formattedCells(schedule)[1],
                 (Row{"1", "G", "1", "100", "100", "-10", "-10", "21.66", "push", "KL/r 100 / 80", "1.250"}));
        QVERIFY(schedule.rows[0].fails);
        // The strength checks are listed although slenderness governs the only member.
        const auto limits = formattedCells(limitsTable(results));
        QCOMPARE(limits[1], (Row{"Tension", "Member 1", "pull", "18", "45", "kip", "0.400", "passes"}));
        QCOMPARE(limits[2], (Row{"Buckling", "Member 1", "push", "10", "21.66", "kip", "0.462", "passes"}));
        QCOMPARE(formattedCells(reactionsTable(results))[1], (Row{"push", "A", "10", "0"}));
        QCOMPARE(formattedCells(billOfMaterials(results))[2], (Row{"Total", "", "1", "", "100", "100"}));
    }

    void equilibriumNoticesAWrongReaction() {
        const Project project = strutProject(BucklingRule::Aisc360);
        const Design design = presentDesign(project);
        Analysis analysis = analyze(project);
        QVERIFY(!equilibriumTable({project, design, analysis}).rows[0].fails);
        // A couple leaves the sums of the forces as they were.
        analysis.cases[0].reactions[0].y += 0.01;
        analysis.cases[0].reactions[1].y -= 0.01;
        QVERIFY(equilibriumTable({project, design, analysis}).rows[0].fails);
    }

    void spreadsheetsKeepNumbersAndText() {
        const ResultTable table{"Forces: a name that is too long for a sheet",
                                {{"Member"}, {"Force (kN)", ColumnKind::Amounts, 1e-3}},
                                {{{"=1+1", -1234.5678}}, {{"斜材, 2", 500.0}}}};
        const std::vector<ResultTable> tables{table, table};
        ImportNotes notes;
        const std::vector<TextTable> sheets = readWorkbook(tablesWorkbook(tables), notes);
        QCOMPARE(sheets.size(), 2);
        QCOMPARE(sheets[1].rows[1].cells, (Row{"=1+1", "-1.2345678"}));
        QCOMPARE(sheets[1].rows[2].cells, (Row{"斜材, 2", "0.5"}));
        QVERIFY(tablesCsv(tables).ends_with(
            "Member,Force (kN)\r\n\"'=1+1\",-1.2345678\r\n\"斜材, 2\",0.5\r\n\r\n"));
    }
};

TRUSSFRONT_TEST(ResultTablesTest)

} // namespace trussfront::test

#include "result_tables_test.moc"
