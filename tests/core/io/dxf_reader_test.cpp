#include <fmt/format.h>
#include <QTemporaryDir>
#include <QTest>

#include "core/io/files.h"
#include "tests/core/io/reading_support.h"
#include "tests/support/paths.h"
#include "tests/support/test_registry.h"

namespace trussfront::test {

class DxfReaderTest : public QObject {
    Q_OBJECT

    static std::string line(Vec3 a, Vec3 b, const std::string& layer = "0") {
        return fmt::format("0\nLINE\n8\n{}\n10\n{}\n20\n{}\n30\n{}\n11\n{}\n21\n{}\n31\n{}\n", layer, a.x,
                           a.y, a.z, b.x, b.y, b.z);
    }

    static std::string drawing(const std::string& entities, const std::string& before = {}) {
        return before + "0\nSECTION\n2\nENTITIES\n" + entities + "0\nENDSEC\n0\nEOF\n";
    }

    static std::string header(const std::string& variables) {
        return "0\nSECTION\n2\nHEADER\n" + variables + "0\nENDSEC\n";
    }

    static std::string insert(const std::string& block, const std::string& layer) {
        return fmt::format("0\nINSERT\n2\n{}\n8\n{}\n", block, layer);
    }

    /// Block Inner has a line on layer 0 and one on "own", and Outer holds Inner on layer 0.
    static std::string withBlocks(const std::string& inserts) {
        const std::string layers =
            "0\nSECTION\n2\nTABLES\n0\nLAYER\n2\nFrozen\n70\n1\n0\nLAYER\n2\nOff\n62\n-7\n0\nENDSEC\n";
        const std::string blocks = fmt::format(
            "0\nSECTION\n2\nBLOCKS\n0\nBLOCK\n2\nInner\n{}{}0\nENDBLK\n0\nBLOCK\n2\nOuter\n{}0\nENDBLK\n"
            "0\nBLOCK\n2\nCold\n{}0\nENDBLK\n0\nENDSEC\n",
            line({0, 0}, {0, 1}), line({0, 1}, {1, 0}, "own"), insert("Inner", "0"),
            insert("Inner", "Frozen"));
        return drawing(line({0, 0}, {1, 0}, "bar") + inserts, layers + blocks);
    }

private Q_SLOTS:
    void readsATowerAndTellsAnnotationFromWhatMayBeAMember() {
        const Vec3 feet[]{{0, 0, 0}, {4, 0, 0}, {4, 4, 0}, {0, 4, 0}};
        std::string entities = line(feet[0], {2, 2, 9}) + "0\nPOINT\n0\nMTEXT\n0\nDIMENSION\n";
        for (int i = 0; i < 4; ++i) {
            entities += line(feet[i], {2, 2, 9}) + line(feet[i], feet[(i + 1) % 4]);
        }
        const Import read = importText("t.dxf", drawing(entities));
        QVERIFY(read.file.project.nodes.size() == 5 && read.file.project.members.size() == 9);
        VERIFY_MENTIONS(notesOf(read), "the entity POINT");
        VERIFY_MENTIONS(notesOf(read), "drawn twice");
        QCOMPARE(leftOutOf(read), "");
        VERIFY_MENTIONS(leftOutOf(importText("t.dxf", drawing(entities + "0\nARC\n"))), "the entity ARC");
    }

    void hidesBlocksAsCadDoes() {
        const std::tuple<const char*, const char*, int> cases[]{{"Inner", "bar", 3}, {"Inner", "frozen", 1},
                                                                {"Inner", "Off", 2}, {"Outer", "Frozen", 1},
                                                                {"Outer", "Off", 2}, {"Cold", "bar", 1}};
        for (const auto& [block, layer, members] : cases) {
            QCOMPARE(countOf(importText("t.dxf", withBlocks(insert(block, layer))).file.project.members),
                     members);
        }
        const Import thawed = importText("t.dxf", withBlocks(insert("Cold", "bar")),
                                         {.layersLeftOut = std::vector<std::string>()});
        QVERIFY(thawed.file.project.members.size() == 3 && thawed.layers[1].name == "Frozen");
    }

    void namesBlocksAndLeavesThemOutOnRequest() {
        const std::string text = withBlocks(insert("Outer", "bar"));
        const Import all = importText("t.dxf", text);
        QVERIFY(all.blocks.size() == 2 && all.blocks[1].name == "Inner" && all.blocks[1].lines == 2);
        VERIFY_MENTIONS(notesOf(all), "block \"Inner\" gave members");
        for (const char* name : {"OUTER", "inner"}) {
            const Import less = importText("t.dxf", text, {.blocksLeftOut = {name}});
            QVERIFY(less.file.project.members.size() == 1 && less.blocks.size() == 1 &&
                    !less.blocks[0].included);
            QCOMPARE(leftOutOf(less), "");
        }
    }

    /// ezdxf writes blocks, arrays and coordinate systems, and works out by itself where their lines lie.
    void placesLinesWhereEzdxfDoes() {
        const QTemporaryDir folder;
        const std::string script = sourcePath("tests/core/io/dxf_peer.py");
        const QStringList expected =
            QString::fromStdString(
                runTool("/usr/bin/python3", {script, "write", "t.dxf"}, folder.path().toStdString()))
                .split('\n', Qt::SkipEmptyParts);
        const Import read = importModel(std::array{importSourceOf(folder.filePath("t.dxf").toStdString())});
        const Project& p = read.file.project;
        QCOMPARE(p.units.length, LengthUnit::Foot);
        QCOMPARE(countOf(p.members), expected.size());
        for (const QString& row : expected) {
            const QStringList words = row.split(' ');
            const auto point = [&](int i) {
                return Vec3{words[i].toDouble(), words[i + 1].toDouble(), words[i + 2].toDouble()};
            };
            QVERIFY2(std::ranges::any_of(p.members,
                                         [&](const Member& m) {
                                             return norm(p.nodes[m.nodes[0]].at - point(1)) +
                                                            norm(p.nodes[m.nodes[1]].at - point(4)) <
                                                        1e-9 &&
                                                    p.groups[m.group].id == words[0].toStdString();
                                         }),
                     qPrintable(row));
        }
        for (const char* part :
             {"CIRCLE", "curved segment", "\"frozen\", which is frozen or off", "a mesh"}) {
            VERIFY_MENTIONS(notesOf(read), part);
        }
    }

    void weldsAndSplitsButLeavesCrossingsApart() {
        const std::string text = drawing(line({4.001, 3}, {0, 0}, "web") + line({0, 0}, {8, 0}, "chord") +
                                         line({0, 3}, {4, 3}, "chord") + line({0, 3}, {4, 0.002}, "WEB") +
                                         line({4, 3}, {8, 0}, "web") + line({8, 0}, {4, 0}, "notes"));
        const Import read = importText("t.dxf", text);
        const Project& p = read.file.project;
        QVERIFY(p.dimensions == 2 && p.nodes.size() == 5 && p.members.size() == 6 && p.groups.size() == 2);
        QVERIFY((p.nodes[0].at == Vec3{4, 3} && p.nodes[2].at == Vec3{4, 0}));
        VERIFY_MENTIONS(notesOf(read), "a line drawn over part of another");

        const Import strict = importText(
            "t.dxf", text, {.layersLeftOut = std::vector<std::string>{"Notes"}, .weldTolerance = 0.0005});
        QVERIFY(strict.file.project.nodes.size() == 6 && strict.file.project.members.size() == 5 &&
                !strict.layers[2].included);
        VERIFY_MENTIONS(notesOf(strict), "raise the weld tolerance");
    }

    void settlesUnitsPlaneAndCodePage() {
        const std::string bars =
            line({0, 5, 0}, {40, 5, 30}, "上弦") + line({0, 5, 0}, {40, 5, 0}, "\\U+00FCber");
        QCOMPARE(importText("t.dxf", drawing(bars), {}).unitsSource, UnitsSource::Guess);
        const std::string decimetres =
            encoded(drawing(bars, header("9\n$DWGCODEPAGE\n3\nANSI_936\n9\n$INSUNITS\n70\n14\n")), "GBK");
        const Project p = importText("t.dxf", decimetres).file.project;
        QVERIFY((p.units.length == LengthUnit::Centimetre && p.dimensions == 2 &&
                 p.nodes[1].at == Vec3{400, 300}));
        QVERIFY(p.groups[0].id == "上弦" && p.groups[1].id == "über");
        QCOMPARE(importText("t.dxf", decimetres, {.units = Units(), .overrideUnits = true})
                     .file.project.nodes[1]
                     .at.x,
                 40);
    }

    void refusesWhatItCannotRead() {
        const std::string text = drawing(line({0, 0}, {1, 0}));
        VERIFY_MENTIONS(importError("t.dxf", std::string("AutoCAD Binary DXF\r\n\x1a\0", 22)),
                        "choose ASCII DXF");
        VERIFY_MENTIONS(importError("t.dxf", std::string("AC1032\0\0\0\0", 10)), "DWG");
        VERIFY_MENTIONS(importError("t.dxf", edited(text, "0\nEOF\n", "")), "cut short");
        VERIFY_MENTIONS(importError("t.dxf", edited(text, "11\n1\n", "11\nx\n")),
                        "line 16: \"x\" is not a number");
        VERIFY_MENTIONS(importError("t.dxf", "hello\nworld\n"), "no ASCII DXF");
        const auto block = [](const std::string& inside) {
            return "0\nSECTION\n2\nBLOCKS\n0\nBLOCK\n2\nB\n" + inside + "0\nENDBLK\n0\nENDSEC\n";
        };
        VERIFY_MENTIONS(importError("t.dxf", drawing("0\nINSERT\n2\nB\n", block("0\nINSERT\n2\nb\n"))),
                        "holds itself");
        VERIFY_MENTIONS(importError("t.dxf", drawing("0\nINSERT\n2\nB\n70\n30000\n71\n30000\n",
                                                     block(line({0, 0}, {1, 0})))),
                        "than the limit");
    }
};

TRUSSFRONT_TEST(DxfReaderTest)

} // namespace trussfront::test

#include "dxf_reader_test.moc"
