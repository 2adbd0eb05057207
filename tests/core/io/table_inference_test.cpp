#include <QTest>
#include <algorithm>
#include <random>

#include "core/io/files.h"
#include "core/io/import/id_index.h"
#include "core/io/import/stopped_import.h"
#include "core/io/table_text.h"
#include "core/io/tables/column_meaning.h"
#include "core/io/tables/table_model.h"
#include "tests/core/io/reading_support.h"
#include "tests/support/near.h"
#include "tests/support/paths.h"
#include "tests/support/test_registry.h"

namespace trussfront::test {

/// How the blocks of a sheet are found, and what their columns are taken for.
class TableInferenceTest : public QObject {
    Q_OBJECT

    static constexpr Units kMetresAndKilonewtons{LengthUnit::Metre, ForceUnit::Kilonewton};

    const std::string nodes_ = "Node,X,Y,Support\n1,0,0,pin\n2,4,0,roller\n3,2,1.5,\n";
    const std::string members_ = "Member,From,To,Area,E\n1,1,2,0.001,2e8\n2,1,3,0.001,2e8\n3,2,3,0.001,2e8\n";
    const std::string loads_ = "Node,Fx,Fy\n3,10,-30\n";
    const std::string truss_ = nodes_ + members_;

    static Import read(const std::string& text, std::initializer_list<std::string_view> choices = {}) {
        ImportOptions options{.units = kMetresAndKilonewtons};
        std::ranges::transform(choices, std::back_inserter(options.columns), parseColumnChoice);
        return importText("t.csv", text, options);
    }

    static Project projectOf(const std::string& text) { return read(text).file.project; }

    /// By the joints' equilibrium the bars carry 25, −18.75 and −31.25 kN. By virtual work the apex sinks
    /// (25 · 2/3 · 4 + 50 · 5/6 · 2.5) / EA.
    static void verifyTriangle(const Import& imported) {
        const Project& project = imported.file.project;
        QVERIFY2(project.leftOut.empty(), notesOf(imported).c_str());
        QVERIFY(project.dimensions == 2 && project.nodes.size() == 3 && project.members.size() == 3);
        const Analysis analysis = analyze(project);
        QVERIFY2(!analysis.mechanism && analysis.cases.size() == 1, notesOf(imported).c_str());
        std::vector<double> forces = analysis.cases[0].forces;
        std::ranges::sort(forces);
        VERIFY_NEAR(forces[0], -31.25, 1e-9);
        VERIFY_NEAR(forces[1], -18.75, 1e-9);
        VERIFY_NEAR(forces[2], 25.0, 1e-9);
        const Vec3 lowest = std::ranges::min(analysis.cases[0].displacements, {}, &Vec3::y);
        VERIFY_NEAR(lowest.y, -(25 * 2.0 / 3 * 4 + 50 * 5.0 / 6 * 2.5) / 200'000, 1e-9);
    }

private Q_SLOTS:
    void idsThatDifferOnlyInCaseStayApart() {
        IdIndex index("node");
        index.add("Ab", 0);
        QCOMPARE(index.find("AB"), 0);
        index.add("ab", 1);
        QVERIFY(index.find("Ab") == 0 && index.find("ab") == 1 && index.find("AB") == kNone);
        QVERIFY_THROWS_EXCEPTION(InputError, index.add("Ab", 2));
        QVERIFY_THROWS_EXCEPTION(InputError, index.add("ab", 2));
    }

    void readsEveryFormOfOneTriangle_data() {
        QTest::addColumn<QString>("text");
        const QString all = QString::fromStdString(readFile(dataPath("import/table-forms.txt")));
        for (const QString& form : all.split("=== ").mid(1)) {
            QTest::newRow(form.section('\n', 0, 0).toUtf8()) << form.section('\n', 1);
        }
    }

    void readsEveryFormOfOneTriangle() {
        QFETCH(QString, text);
        verifyTriangle(read(text.toStdString()));
    }

    void readsTheSameWhereverTheTablesStand() {
        std::mt19937 random(15);
        for (int trial = 0; trial < 200; ++trial) {
            std::array tables{nodes_, members_, loads_};
            std::ranges::shuffle(tables, random);
            std::vector<std::vector<std::string>> sheet(30, std::vector<std::string>(24));
            const bool sideBySide = random() % 2 == 0;
            std::size_t next = 0;
            for (const std::string& text : tables) {
                const std::vector<TableRow> rows = splitTable(text).rows;
                const std::size_t top = (sideBySide ? 0 : next) + random() % 3;
                const std::size_t left = (sideBySide ? next : 0) + random() % 3;
                for (std::size_t r = 0; r < rows.size(); ++r) {
                    std::ranges::copy(rows[r].cells, sheet[top + r].begin() + left);
                }
                next = sideBySide ? left + rows.front().cells.size() + 1 : top + rows.size();
            }
            const std::string text = joinTable(sheet);
            QVERIFY2(inputErrorOf([&] { read(text); }) == "no error" &&
                         projectOf(text) == projectOf(truss_ + loads_),
                     text.c_str());
        }
    }

    void asksWhereAColumnCouldMeanTwoThings_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("question");
        QTest::addColumn<QStringList>("answers");
        const auto add = [](const char* name, const std::string& text, const char* question,
                            const QStringList& answers) {
            QTest::newRow(name) << QString::fromStdString(text) << question << answers;
        };
        add("a load with no direction", truss_ + "Node,Fx,Load\n3,10,30\n",
            R"(column C ("Load") gives no direction)", {"Load=down"});
        add("a second X and Y", truss_ + "Node,X,Y\n3,10,-30\n", "have their coordinates already",
            {"3:B=fx", "3:C=fy"});
        add("a roller's axis", edited(truss_, "roller", "roller_x") + loads_, "the one that it rolls along",
            {"Support=rolling-support"});
        add("a roller with a direction beside it",
            "Node,X,Y\n1,0,0\n2,4,0\n3,2,1.5\n" + members_ + loads_ +
                "Node,Support,Direction\n1,Pin,\n2,Roller,X\n",
            "a direction beside a roller", {"Support=rolling-support"});
        add("a roller that holds its direction",
            "Node,X,Y\n1,0,0\n2,4,0\n3,2,1.5\n" + members_ + loads_ +
                "Node,Support,Direction\n1,Pin,\n2,Roller,Y\n",
            "a direction beside a roller", {"Support=support"});
        add("remarks that name cases", truss_ + "Node,Fx,Fy,Description\n3,10,0,Wind\n3,0,-30,Dead\n",
            "may name load cases", {"Description=ignore"});
        add("a number beside no modulus", edited(truss_, "Area,E", "Area,Kimmo") + loads_,
            R"(column E ("Kimmo") is not understood)", {"Kimmo=modulus"});
        add("two areas",
            nodes_ + "From,To,A,Area,E\n1,2,5,0.001,2e8\n1,3,5,0.001,2e8\n2,3,5,0.001,2e8\n" + loads_,
            "seems to hold the same", {"A=ignore"});
        add("directions or components", truss_ + "\nLoads\nPiste,Suunta,Arvo\n3,1,10\n3,2,-30\n",
            "has no heading that is understood", {"Suunta=direction", "Arvo=value"});
    }

    void asksWhereAColumnCouldMeanTwoThings() {
        QFETCH(QString, text);
        QFETCH(QString, question);
        QFETCH(QStringList, answers);
        const std::array sources{ImportSource{"t.csv", text.toStdString()}};
        VERIFY_MENTIONS(inputErrorOf([&] { importModel(sources); }), question.toStdString());
        QVERIFY(std::ranges::any_of(previewTables(sources, {}), [](const ImportedTable& table) {
            return std::ranges::any_of(table.columns,
                                       [](const ImportedColumn& c) { return !c.question.empty(); });
        }));
        ImportOptions options{.units = kMetresAndKilonewtons};
        for (const QString& answer : answers) {
            options.columns.push_back(parseColumnChoice(answer.toStdString()));
        }
        verifyTriangle(importModel(sources, options));
    }

    void doubtsFlagsThatHoldEveryLoad() {
        const std::string text = "Node,X,Y,DX,DY\n1,0,0,0,0\n2,4,0,1,0\n3,2,1.5,1,1\n" + members_ + loads_;
        VERIFY_MENTIONS(importError("t.csv", text), R"(if 1 in column D ("DX") means held)");
        verifyTriangle(read(text, {"DX=free-x", "DY=free-y"}));
    }

    void stopsWhereOnlyTheFileCanSay() {
        VERIFY_MENTIONS(importError("t.csv", edited(truss_, "3,0.001", "3,")), "line 7: the area is empty");
        VERIFY_MENTIONS(importError("t.csv", "X,Y\n0,0\n4,0\n2,1\n9,9\nFrom,To\n1,2\n2,3\n"),
                        "counted from 0 or from 1");
        VERIFY_MENTIONS(importError("t.csv", truss_ + loads_ + "check this\n2,5,0\n"),
                        "may start a load case");
        VERIFY_MENTIONS(importError("t.csv", truss_ + "Node,Direction,Value\n3,down,-30\n"),
                        "Keep one of them");
        VERIFY_MENTIONS(importError("t.csv", "Node,X,Y,Z,Fix\n1,0,0,0,11\n2,1,1,1,1\n"), "leading zero");
        VERIFY_MENTIONS(inputErrorOf([&] { read(truss_, {"Weight=ignore"}); }),
                        R"(no table has a column headed "Weight")");
        VERIFY_MENTIONS(inputErrorOf([&] { read(truss_, {"1:D=area"}); }), "was chosen as area");
        VERIFY_MENTIONS(inputErrorOf([] { parseColumnChoice("Load=heavy"); }), "no meaning of a column");
    }

    void readsFilesOfBareNumbersByTheirNames() {
        const std::array files{ImportSource{"connectivity.csv", "1,2\n1,3\n2,3\n"},
                               ImportSource{"nodes.csv", "0,0\n4,0\n2,1.5\n"},
                               ImportSource{"bc.csv", "1,1\n0,1\n0,0\n"},
                               ImportSource{"forces.csv", "0,0\n0,0\n10,-30\n"},
                               ImportSource{"sizes.csv", "A,E\n0.001,2e8\n0.001,2e8\n0.001,2e8\n"}};
        verifyTriangle(importModel(files, {.units = kMetresAndKilonewtons}));
    }

    void keepsInTheProjectOnlyWhatMayChangeTheAnswer() {
        const Import harmless =
            read(truss_ + "Node,Fy,Mz,Remark\n3,-30,0,snow drift\n\nMember,Length\n1,4\n");
        QVERIFY(harmless.file.project.leftOut.empty());
        VERIFY_MENTIONS(notesOf(harmless), R"("Remark")");
        for (const char* table :
             {"Node,Fy,Mz\n3,-30,7\n", "Member,Temperature\n1,40\n", "Member,Load\n1,-2\n",
              "Node,Settlement Y\n2,-0.01\n", "\nSnow load,0.8\n"}) {
            QVERIFY2(projectOf(truss_ + table).leftOut.size() == 1, table);
        }
        QVERIFY(read(truss_ + "Member,Temperature\n1,40\n", {"3:=ignore"}).file.project.leftOut.empty());
    }

    void keepsLoadCasesApart() {
        for (const char* table :
             {"Node,Dead Fy,Wind Fx\n3,-30,10\n", "Node,Dead,,Wind,\n,Fx,Fy,Fx,Fy\n3,0,-30,10,0\n",
              "\nDead\nNode,Fx,Fy\n3,0,-30\n\nWind\nNode,Fx,Fy\n3,10,0\n",
              "Case,Node,Fx,Fy\nDead,3,0,-20\n,3,0,-10\nWind,3,10,0\n"}) {
            const Project project = projectOf(truss_ + table);
            QVERIFY2(project.loadCases.size() == 2 && project.loadCases[0].id == "Dead" &&
                         project.loadCases[1].id == "Wind",
                     table);
            QVERIFY2((forceOn(project, 0, "3") == Vec3{0, -30} && forceOn(project, 1, "3") == Vec3{10, 0}),
                     table);
        }
    }

    void takesTonnesUnitWeightsAndFeet() {
        const Project project = projectOf(
            "Node,X,Y\n1,0,0\n2,12'-6\",3' - 4 1/2\"\n"
            "From,To,Area,E,Unit weight (kN/m³)\n1,2,0.001,2e8,78.5\nNode,Fx,Fy (t)\n2,500 kg,-2\n");
        VERIFY_NEAR(project.nodes[1].at.x, 150 * 0.0254, 1e-12);
        VERIFY_NEAR(project.nodes[1].at.y, 40.5 * 0.0254, 1e-12);
        VERIFY_NEAR(project.materials[0].density, 78'500 / 9.80665, 1e-12);
        VERIFY_NEAR(forceOn(project, 0, "2").x, 0.5 * 9.80665, 1e-12);
        VERIFY_NEAR(forceOn(project, 0, "2").y, -2 * 9.80665, 1e-12);
    }

    void readsSpringsAndGivenDisplacements() {
        const Project project = projectOf(
            "Node,X,Y,Ux (mm),Uy (mm),Kx\n1,0,0,0,0,\n2,4,0,,-5,800\n3,2,1.5,,,\n" + members_ + loads_);
        QVERIFY(
            (project.nodes[1].fixed == Axes{false, true, false} && project.nodes[1].springs == Vec3{800}));
        QVERIFY((project.loadCases.at(0).settlements == std::vector<Settlement>{{1, {0, -0.005}}}));
    }

    void theReadersOfSingleTablesStillBuildAModel() {
        ImportNotes notes;
        TableModel model{
            .project = {.units = kMetresAndKilonewtons}, .units = {kMetresAndKilonewtons}, .notes = notes};
        for (const auto& [text, reader] : {std::pair{nodes_, &readNodeTable},
                                           {members_, &readMemberTable},
                                           {loads_, &readNodeDataTable}}) {
            const TextTable sheet = splitTable(text);
            HeadedTable table(sheet, sheet.rows.front());
            for (std::size_t r = 1; r < sheet.rows.size(); ++r) {
                table.add(sheet.rows[r]);
            }
            reader(model, table);
        }
        verifyTriangle({.file = {model.project}});
    }
};

TRUSSFRONT_TEST(TableInferenceTest)

} // namespace trussfront::test

#include "table_inference_test.moc"
