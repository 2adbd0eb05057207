#include "core/model/sections/builtin_catalogs.h"

#include <fmt/format.h>
#include <QTest>
#include <map>
#include <nlohmann/json.hpp>
#include <numbers>
#include <set>

#include "core/io/files.h"
#include "core/model/sections/section_shape.h"
#include "tests/support/near.h"
#include "tests/support/paths.h"
#include "tests/support/test_registry.h"

namespace trussfront::test {
namespace {

struct Published {
    double area = 0;
    double radius = 0;
    double massPerLength = 0;
    double ringArea = 0;    ///< Of a round tube, from its diameter and design wall.
    double depthRadius = 0; ///< These four are 0 where the table has none.
    double widthRadius = 0;
    double torsion = 0;
    double warping = 0;
};

using PublishedTable = std::map<std::string, Published>;

/// The tables spell "HSS3-1/2X3-1/2X1/4" and "CHS 26.9x3.2" with underscores and no spaces.
std::string tableName(std::string name) {
    std::erase(name, ' ');
    std::ranges::replace_if(
        name, [](char c) { return c == '/' || c == '-' || c == '.'; }, '_');
    return name;
}

/// In centimetres and kilograms.
PublishedTable readEuropeanTable(const std::filesystem::path& path, const std::string& radius) {
    QByteArray text = QByteArray::fromStdString(readFile(path)).trimmed();
    if (text.startsWith('{')) {
        text = "[" + text.replace("\n", "").replace("\r", "").replace("}{", "},{") + "]";
    }
    PublishedTable table;
    for (const auto& row : nlohmann::json::parse(text.toStdString())) {
        const bool isAngle = row.contains("ProfileName");
        table[tableName(row[isAngle ? "ProfileName" : "Section"])] = {
            row[isAngle ? "A_cm2" : "A"],
            row[radius],
            row[isAngle ? "G_kg/m" : "m"].get<double>() / 100,
            0,
            row[isAngle ? "iy_cm" : "iy"],
            row[isAngle ? "iz_cm" : "iz"],
            row.value("IT", 0.0),
            row.value("Iw", 0.0)};
    }
    return table;
}

/// In inches and pounds.
PublishedTable readAmericanTable(const std::filesystem::path& path, const std::string& radius) {
    const QStringList lines =
        QString::fromStdString(readFile(path)).remove('\r').split('\n', Qt::SkipEmptyParts);
    const QStringList headings = lines[0].split(',');
    PublishedTable table;
    for (const QString& line : lines.mid(1)) {
        const QStringList cells = line.split(',');
        const auto cell = [&](const char* name) { return cells.value(headings.indexOf(name)).toDouble(); };
        const double least = radius.empty() ? std::min(cell("rx"), cell("ry")) : cell(radius.c_str());
        table[QString(cells[0]).replace("DBL_", "2").toStdString()] = {
            cell("area"),        least,
            cell("weight") / 12, std::numbers::pi * cell("tdes") * (cell("OD") - cell("tdes")),
            cell("rx"),          cell("ry"),
            cell("J"),           cell("Cw")};
    }
    return table;
}

/// The few sizes of a catalog that tests/data/sections/published.csv quotes, in the units of their table.
PublishedTable readQuotedSizes(const QString& catalog, double lengthsPerMassUnit) {
    PublishedTable table;
    for (const QString& line :
         QString::fromStdString(readFile(dataPath("sections/published.csv"))).split('\n')) {
        const QStringList cells = line.split(',');
        const auto cell = [&](int column) { return cells[column].toDouble(); };
        if (cells[0] == catalog) {
            table[tableName(cells[1].toStdString())] = {
                cell(2), cell(3), cell(4) / lengthsPerMassUnit, cell(2), cell(5), cell(6), cell(7), cell(8)};
        }
    }
    return table;
}

} // namespace

class BuiltinCatalogsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void propertiesEqualClosedForms() {
        using std::numbers::pi;
        const ShapeProperties tube = propertiesOf(roundTubeShape(100, 5));
        QCOMPARE(tube.area, pi / 4 * (100 * 100 - 90 * 90));
        QCOMPARE(tube.leastRadius, std::hypot(100, 90) / 4);
        QCOMPARE(propertiesOf(rodShape(20)).leastRadius, 5.0);
        const ShapeProperties box = propertiesOf(rectangularTubeShape(100, 50, 5, 0, 0));
        QCOMPARE(box.leastRadius, std::sqrt((100 * 50 * 50 * 50 - 90 * 40 * 40 * 40) / 12.0 / 1400));
        // Two thin legs of length b have a least radius of b/√24.
        QVERIFY(std::abs(propertiesOf(angleShape(1, 1, 1e-4, 0, 0)).leastRadius * std::sqrt(24) - 1) < 1e-3);
    }

    void everyCatalogIsSortedNamedOnceAndTheSameInAnyUnits() {
        const Units us{LengthUnit::Foot, ForceUnit::Kip, MassUnit::Pound};
        for (const BuiltinCatalog& catalog : builtinCatalogs()) {
            const std::vector<Section> metric = builtinSections(catalog.name, {});
            const std::vector<Section> customary = builtinSections(catalog.name, us);
            QVERIFY(metric.size() >= 18);
            QVERIFY(std::ranges::is_sorted(metric, {}, &Section::area));
            std::set<std::string> names;
            for (int i = 0; i < countOf(metric); ++i) {
                QVERIFY(names.insert(metric[i].name).second);
                QCOMPARE(customary[i].name, metric[i].name);
                QCOMPARE(*customary[i].radius * 0.3048, *metric[i].radius);
                QCOMPARE(customary[i].massPerLength.value_or(0) * 0.45359237 / 0.3048,
                         metric[i].massPerLength.value_or(0));
                QVERIFY(!sectionOutline(metric[i]).empty());
            }
        }
        QVERIFY(findBuiltinCatalog("en-zed") == nullptr);
    }

    void matchesFamiliarValues() {
        struct Familiar {
            const char* catalog;
            const char* name;
            double area; // In centimetres, as the mills' tables have them.
            double depthRadius;
            double widthRadius;
            double torsion;
        };
        for (const Familiar& known : {Familiar{"en-ipe", "IPE 300", 53.8, 12.46, 3.35, 20.1},
                                      Familiar{"en-heb", "HEB 200", 78.1, 8.54, 5.07, 59.3},
                                      Familiar{"en-upn", "UPN 100", 13.5, 3.91, 1.47, 2.81},
                                      Familiar{"en-upn", "UPN 200", 32.2, 7.70, 2.14, 11.9},
                                      Familiar{"en-upn", "UPN 400", 91.5, 14.9, 3.04, 81.6},
                                      Familiar{"en-shs-cold", "CFSHS 100x100x5", 18.4, 3.84, 3.84, 0},
                                      Familiar{"en-shs-cold", "CFSHS 200x200x8", 59.2, 7.76, 7.76, 0},
                                      Familiar{"en-rhs-cold", "CFRHS 100x50x3", 8.41, 3.56, 2.07, 0},
                                      Familiar{"en-angle-double", "2L 100x100x10", 38.3, 3.04, 4.50, 0}}) {
            const std::vector<Section> sections = builtinSections(known.catalog, {LengthUnit::Centimetre});
            const auto section = std::ranges::find(sections, known.name, &Section::name);
            QVERIFY2(section != sections.end(), known.name);
            VERIFY_NEAR(section->area, known.area, 0.004);
            VERIFY_NEAR(section->depthRadius.value_or(*section->radius), known.depthRadius, 0.004);
            VERIFY_NEAR(section->widthRadius.value_or(*section->radius), known.widthRadius, 0.004);
            QVERIFY2(known.torsion == 0 || isNear(*section->torsion, known.torsion, 0.015), known.name);
        }
    }

    void matchesThePublishedTables_data() {
        QTest::addColumn<QString>("file");
        QTest::addColumn<QString>("radius");
        QTest::addColumn<double>("tolerance");
        QTest::newRow("en-chs") << "en/chs_profiles_euro.json"
                                << "iy" << 0.006;
        QTest::newRow("en-shs") << "en/shs_profiles_euro.json"
                                << "iy" << 0.006;
        QTest::newRow("en-rhs") << "en/rhs_profiles_euro.json"
                                << "iz" << 0.006;
        // The smallest angles' radii are printed to two digits.
        QTest::newRow("en-angle") << "en/l.json"
                                  << "iv_cm4" << 0.015;
        QTest::newRow("aisc-pipe") << "aisc/PIPE_shapes.csv"
                                   << "rx" << 0.01;
        QTest::newRow("aisc-hss-round") << "aisc/HSS_R_shapes.csv"
                                        << "rx" << 0.01;
        QTest::newRow("aisc-hss-square") << "aisc/HSS_shapes.csv"
                                         << "rx" << 0.01;
        // Mills round an angle's toes as they please, and the weights of small ones are printed to two
        // digits.
        QTest::newRow("aisc-angle") << "aisc/L_shapes.csv"
                                    << "rz" << 0.021;
        const auto add = [](const char* catalog, const char* file, const char* radius, double tolerance) {
            QTest::newRow(catalog) << file << radius << tolerance;
        };
        for (const char* catalog : {"en-ipe", "en-hea", "en-heb", "en-hem"}) {
            add(catalog, "en/i_profiles_euro.json", "iz", 0.006);
        }
        add("en-angle-unequal", "en/li.json", "iv_cm4", 0.006);
        add("aisc-hss-rect", "aisc/HSS_shapes.csv", "ry", 0.01);
        add("aisc-w", "aisc/W_shapes.csv", "ry", 0.02);
        add("aisc-wt", "aisc/WT_shapes.csv", "", 0.02);
        add("aisc-c", "aisc/C_shapes.csv", "ry", 0.015);
        add("aisc-angle-unequal", "aisc/L_shapes.csv", "rz", 0.03);
        add("aisc-angle-double", "aisc/DBL_L_shapes.csv", "", 0.03);
    }

    void matchesThePublishedTables() {
        QFETCH(QString, file);
        QFETCH(QString, radius);
        QFETCH(double, tolerance);
        // The whole tables are not ours to hand on. docs/checks.md says where they are.
        const std::filesystem::path folder = qEnvironmentVariable("TRUSSFRONT_SECTION_TABLES").toStdString();
        const bool us = findBuiltinCatalog(QTest::currentDataTag())->usCustomary;
        const auto readWhole = us ? readAmericanTable : readEuropeanTable;
        const int lengthsPerMassUnit = us ? 12 : 100; // lb/ft and kg/m
        const PublishedTable table = folder.empty()
                                         ? readQuotedSizes(QTest::currentDataTag(), lengthsPerMassUnit)
                                         : readWhole(folder / file.toStdString(), radius.toStdString());
        int compared = 0;
        const Units units{.length = us ? LengthUnit::Inch : LengthUnit::Centimetre,
                          .mass = us ? MassUnit::Pound : MassUnit::Kilogram};
        const double density = us ? 490.0 / 1728 : 7.85e-3;
        std::string mismatches;
        for (const Section& section : builtinSections(QTest::currentDataTag(), units)) {
            const auto row = table.find(tableName(section.name));
            // Even the whole table has only the largest unequal angles.
            if (row == table.end() && (folder.empty() || file == "en/li.json")) {
                continue;
            }
            QVERIFY2(row != table.end(), section.name.c_str());
            ++compared;
            const auto compare = [&](std::string_view what, double ours, double theirs) {
                if (std::abs(ours / theirs - 1) > tolerance) {
                    mismatches += fmt::format("\n{} {}: {:.4}, not {:.4}", section.name, what, ours, theirs);
                }
            };
            // The pipe table's areas stray by up to 3.5% from its own diameters and design walls, so those
            // serve.
            compare("area", section.area,
                    section.name.starts_with("Pipe") ? row->second.ringArea : row->second.area);
            compare("radius", *section.radius, row->second.radius);
            if (section.depthRadius) {
                compare("radius along the depth", *section.depthRadius, row->second.depthRadius);
                compare("radius along the width", *section.widthRadius, row->second.widthRadius);
            }
            // Tables differ in how they count fillets and tapers. Ours are lowest, so safest, for channels.
            if (section.torsion && row->second.torsion > 0) {
                const double allowed = section.profile == Profile::Channel ? 0.2 : 0.1;
                QVERIFY2(isNear(*section.torsion, row->second.torsion, allowed) &&
                             isNear(*section.warping, row->second.warping, allowed),
                         section.name.c_str());
            }
            // The table's areas of these two disagree with the weights in their names.
            if (section.name != "C3X3.5" && section.name != "C4X4.5") {
                compare("mass", section.massPerLength.value_or(density * section.area),
                        row->second.massPerLength);
            }
        }
        QVERIFY2(mismatches.empty(), mismatches.c_str());
        QVERIFY(compared >= 4);
    }
};

TRUSSFRONT_TEST(BuiltinCatalogsTest)

} // namespace trussfront::test

#include "builtin_catalogs_test.moc"
