#include <QTest>

#include "core/io/tables/catalog_table.h"
#include "tests/core/io/reading_support.h"
#include "tests/support/near.h"
#include "tests/support/paths.h"
#include "tests/support/property.h"
#include "tests/support/test_registry.h"

namespace trussfront::test {

class TableTextTest : public QObject {
    Q_OBJECT

    using Cells = std::vector<std::vector<std::string>>;

    static Cells cellsOf(std::string_view text) {
        Cells cells;
        for (const TableRow& row : splitTable(text).rows) {
            cells.push_back(row.cells);
        }
        return cells;
    }

private Q_SLOTS:
    void readsNumbersAsPeopleWriteThem() {
        const std::pair<const char*, double> numbers[]{{"2.5", 2.5},
                                                       {"2,5", 2.5},
                                                       {"0,125", 0.125},
                                                       {"1,234.5", 1234.5},
                                                       {"1.234,5", 1234.5},
                                                       {"1 234,5", 1234.5},
                                                       {"1\u202f234", 1234},
                                                       {"1'234.5", 1234.5},
                                                       {"1.234.567", 1234567},
                                                       {"12,34,567", 1234567},
                                                       {"\u22123", -3},
                                                       {"(3.5)", -3.5},
                                                       {"3-", -3},
                                                       {"+2E3", 2000},
                                                       {"1,5e-3", 0.0015},
                                                       {" .5\u00a0", 0.5},
                                                       {"１２", 12}};
        for (const auto& [text, value] : numbers) {
            QVERIFY2(parseNumber(text, DecimalMark::Unknown) == value, text);
        }
        for (const char* text : {"", "-", "1,2,3", "1.2.2024", "1 2", "nan", "inf", "1e999", "0x10", "3-4",
                                 "8'", "--1", "2d3"}) {
            QVERIFY2(!isNumber(text), text);
        }
    }

    void neverGuessesAtThousands() {
        QVERIFY(parseNumber("1,234", DecimalMark::Point) == 1234 &&
                parseNumber("1,234", DecimalMark::Comma) == 1.234);
        VERIFY_MENTIONS(inputErrorOf([] { parseNumber("1.234", DecimalMark::Unknown); }),
                        "could be 1.234 or 1234");
        QCOMPARE(splitTable("a;b\n1.234;2,5\n").decimalMark, DecimalMark::Comma);
        QCOMPARE(splitTable("a;b\n1.234;2.5\n").decimalMark, DecimalMark::Point);
        QCOMPARE(splitTable("a;b\n1.234;2\n").decimalMark, DecimalMark::Unknown);
        QCOMPARE(splitTable("a\tb\n1,234\t2\n").decimalMark, DecimalMark::Unknown);
    }

    void findsTheSeparator() {
        const Cells expected{{"x", "y"}, {"1,5", "2"}};
        for (const char* text :
             {"x;y\r\n\r\n1,5;2", "x\ty\r1,5\t2\r", " x , y \n,\n \"1,5\" ,2\n", "sep=|\nx|y\n1,5|2"}) {
            QVERIFY2(cellsOf(text) == expected, text);
        }
        QVERIFY((cellsOf("Area\n2,5\n3,5") == Cells{{"Area"}, {"2,5"}, {"3,5"}}));
        QVERIFY((cellsOf("x  y\n1.5   2") == Cells{{"x", "y"}, {"1.5", "2"}}));
        VERIFY_MENTIONS(inputErrorOf([] { splitTable("a,b\n1,\"2\n"); }), "line 2: a quote");
    }

    void copiedCellsPasteBackAsText() {
        QCOMPARE(joinTable(Cells{{"=1+1", "-3"}}), "'=1+1\t-3\n");
        checkProperty(60, [] {
            const auto cell = rc::gen::element<std::string>("=1+1", "a;b", "1,5", "say \"x\"", "two\nlines",
                                                            "-3", "<b>", "a b", "@x,y");
            const auto row = rc::gen::container<std::vector<std::string>>(*rc::gen::inRange(1, 4), cell);
            const Cells cells = *rc::gen::container<Cells>(*rc::gen::inRange(1, 5), row);
            RC_ASSERT(cellsOf(joinTable(cells)) == cells);
        });
    }

    void readsACatalogInTheUnitsOfItsHeadings() {
        const auto sections = readCatalog(splitTable("Stock list\nName;A [cm²];Iy (cm4);iy (cm);iz (mm);G "
                                                     "(kg/m)\n=RHS;8,79;45,4;2,27;15,9;6,9\n"),
                                          {})
                                  .sections;
        QVERIFY((sections == std::vector{Section{"=RHS", 8.79e-4, 0.0159, 6.9}}));
        VERIFY_WITHIN(
            *readCatalog(splitTable("Section,Area (mm2),I (cm4)\nT,400,4\n"), {}).sections[0].radius, 0.01,
            1e-12);

        const CatalogImport list = readCatalog(splitTable("1.5\n2\n"), {});
        QVERIFY((list.sections == std::vector{Section{.area = 1.5e-4}, Section{.area = 2e-4}}));
        VERIFY_MENTIONS(list.notes.at(0), "read in cm²");
        const auto errorOf = [](const char* text) {
            return inputErrorOf([&] { readCatalog(splitTable(text), {}); });
        };
        VERIFY_MENTIONS(errorOf("Name,Area,Radius (m)\nT,8.79,22.7\n"), "line 2: no section has a radius");
        VERIFY_MENTIONS(errorOf("Name,Area (kg)\nT,8\n"), "\"kg\" is no unit for the column \"Area\"");
        VERIFY_MENTIONS(errorOf("Name,Area\nT,8\nT,9\n"), "\"T\" is repeated");
    }

    void takesAnAnglesMinorAxisFromTheAiscTable() {
        const std::string table =
            "shape,weight,area,d,b,t,k,x,y,Ix,Sx,rx,Iy,Sy,ry,Iz,rz,Sz,J,Cw,ro,H\n"
            "L4X4X1_2,12.8,3.75,4,4,0.5,0.875,1.18,1.18,5.52,1.96,1.21,5.52,1.96,1.21,2.25,0.776,–,0.322,0."
            "366,2.16,–\n";
        const Section first = readCatalog(splitTable(table), kInchPoundUnits).sections.at(0);
        QVERIFY(first.name == "L4X4X1_2" && first.area == 3.75 && first.radius == 0.776);
        VERIFY_WITHIN(*first.massPerLength, 12.8 / 12, 1e-12);
    }
};

TRUSSFRONT_TEST(TableTextTest)

} // namespace trussfront::test

#include "table_text_test.moc"
