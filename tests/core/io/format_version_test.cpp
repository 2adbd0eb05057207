#include <QTest>
#include <functional>

#include "core/analysis/analysis.h"
#include "core/io/files.h"
#include "core/io/json_text.h"
#include "core/io/project_file.h"
#include "core/io/table_text.h"
#include "core/io/tables/catalog_table.h"
#include "core/model/sections/builtin_catalogs.h"
#include "core/model/unit_conversion.h"
#include "tests/core/io/reading_support.h"
#include "tests/support/near.h"
#include "tests/support/paths.h"
#include "tests/support/property.h"
#include "tests/support/random_truss.h"
#include "tests/support/test_registry.h"

namespace trussfront::test {

class FormatVersionTest : public QObject {
    Q_OBJECT

    const std::string first_ = readFile(dataPath("formats/version-1.truss"));
    const std::string second_ = readFile(dataPath("formats/version-2.truss"));

    static int savedVersion(const Project& project) {
        return parseJson(serializeProject({project}))["version"].get<int>();
    }

    std::string errorWith(std::string_view from, std::string_view to) const {
        return inputErrorOf([&] { parseProject(edited(second_, from, to)); });
    }

private Q_SLOTS:
    void readsTheKeysOfVersion2() {
        const ReadResult read = parseProject(second_);
        const Project& p = read.file.project;
        QVERIFY(read.warnings.empty());
        QVERIFY(p.materials[0].kind == MaterialKind::Steel && p.materials[0].ultimate == 0.49);
        QVERIFY((p.materials[0].thickWalls.at(0) == ThickWallStrength{40, 0.335, 0.47}));
        QVERIFY(p.listsLateralRestraints && p.nodes[2].lateralRestraint && p.nodes[0].separateJoint);
        QVERIFY((p.groups[0].ends == Ends{EndKind::BoltedGusset, 2, 1, 18, 60, 500}));
        QVERIFY(p.groups[1].role == GroupRole::Brace && p.groups[1].lengthFactorOut == 0.9 &&
                p.groups[2].turned);
        const Section& pair = p.catalogs[0].sections[0];
        QVERIFY(pair.profile == Profile::DoubleAngle && pair.gap == 10 && pair.partRadius == 11.7);
        const Section& tee = p.catalogs[0].sections[1];
        QVERIFY(tee.flange == 9 && tee.fillet == 9 && tee.depthRadius == 23.3 && tee.widthRadius == 16.5);
        QVERIFY(tee.torsion == 41000 && tee.warping == 1.1e7 && tee.shearCentre == 17.7 && tee.depthCurve);
        QVERIFY(p.loadCases[0].kind == LoadKind::Dead && p.limits.joints && p.limits.length->min == 500);
        QVERIFY(p.limits.stability->min == 10 && p.limits.buckling->gammaM2 == 1.1 &&
                p.limits.buckling->phiRupture == 0.7);
        QVERIFY(parseProject(serializeProject(read.file)).file.project == p);
    }

    void onlyANewKeyMakesAFileVersion2() {
        const Project old = parseProject(first_).file.project;
        QCOMPARE(savedVersion(old), 1);
        const std::function<void(Project&)> changes[]{
            [](Project& p) { p.groups[0].ends = Ends(); },
            [](Project& p) { p.groups[0].turned = true; },
            [](Project& p) { p.listsLateralRestraints = true; },
            [](Project& p) { p.materials[0].ultimate = 0.5; },
            [](Project& p) { p.limits.buckling->gammaM2 = 1.1; },
            [](Project& p) { p.catalogs[1].sections[0].depthRadius = 30; },
            [](Project& p) {
                p.catalogs.push_back({"new", builtinSections("en-ipe", p.units), "en-ipe"});
            }};
        for (const auto& change : changes) {
            Project project = old;
            change(project);
            QCOMPARE(savedVersion(project), 2);
        }
    }

    void aUsersOwnKeyWithANewNameStillOpens() {
        const std::string own =
            edited(edited(first_, R"("removable": true)", R"("removable": true, "ends": "see drawing 7")"),
                   R"("wall": 4)", R"("wall": 4, "torsion": "low")");
        const ReadResult read = parseProject(own);
        QCOMPARE(read.warnings.size(), 2);
        QVERIFY(!read.file.project.groups[0].ends && read.file.runs.size() == 1);
        QCOMPARE(analyze(read.file.project).governing.utilization,
                 analyze(parseProject(first_).file.project).governing.utilization);
        QCOMPARE(savedVersion(read.file.project), 1);
        VERIFY_MENTIONS(serializeProject(read.file), "see drawing 7");
        VERIFY_MENTIONS(
            inputErrorOf([&] { parseProject(edited(own, R"("version": 1)", R"("version": 2)")); }),
            "torsion");
    }

    void aUsersOwnNumberWithANewNameStillOpens() {
        // Neither is a possible value of the key in version 2.
        const std::string own = edited(first_, R"("wall": 4)", R"("wall": 4, "torsion": 0, "gap": -1)");
        const ReadResult read = parseProject(own);
        QCOMPARE(read.warnings.size(), 2);
        QCOMPARE(savedVersion(read.file.project), 1);
    }

    void namesWhatIsWrong() {
        VERIFY_MENTIONS(errorWith(R"("bolts": 2)", R"("bolts": 0)"),
                        R"(group "tie": its ends must have from 1)");
        VERIFY_MENTIONS(errorWith(R"("hole": 18)", R"("hole": -18)"), "the hole at its ends must be above 0");
        const Project wide = parseProject(edited(second_, R"("hole": 18)", R"("hole": 1800)")).file.project;
        VERIFY_MENTIONS(inputErrorOf([&] { analyze(wide); }), "wider than every section");
        VERIFY_MENTIONS(errorWith("welded-gusset", "glued"), "bolted-gusset");
        VERIFY_MENTIONS(errorWith(R"("flange": 9)", R"("flange": 90)"), R"(the plates of "T 80" do not fit)");
        VERIFY_MENTIONS(errorWith(R"("widthRadius": 16.5)", R"("widthRadius": 1.65)"),
                        R"((widthRadius) of "T 80")");
        VERIFY_MENTIONS(errorWith(R"(["C"])", R"(["Z"])"), R"(there is no node "Z")");
    }

    void checksAreTheSameInAnyUnits() {
        checkProperty(25, [] {
            const Project project = randomTruss(*rc::gen::resize(100, rc::gen::arbitrary<unsigned>()),
                                                {.dimensions = 2, .detailed = true});
            const Analysis metric = analyze(project);
            const Analysis customary =
                analyze(convertUnits(project, {LengthUnit::Inch, ForceUnit::Kip, MassUnit::Pound}));
            for (int m = 0; m < countOf(project.members); ++m) {
                RC_ASSERT(isNear(customary.members[m].utilization, metric.members[m].utilization, 1e-7));
            }
        });
    }

    void aTableOfSectionsCarriesBothAxesAndTorsion() {
        const Units millimetres{LengthUnit::Millimetre};
        const std::vector<Section> sections =
            readCatalog(splitTable("Name;Profile;A (cm²);h (mm);b (mm);tw (mm);tf (mm);Fillet (mm);iy "
                                   "(cm);iz (cm);It (cm4);Iw (cm6);Curve;Depth curve\n"
                                   "IPE 300;I;53.8;300;150;7.1;10.7;15;12.46;3.35;20.1;125900;b;a\n"
                                   "T 140;tee;39.9;140;140;15;15;15;4.07;2.88;;;c;\n"),
                        millimetres)
                .sections;
        const Section& beam = sections.at(0);
        QVERIFY(beam.profile == Profile::I && beam.depthCurve == BucklingCurve::A && !sections.at(1).torsion);
        for (const auto& [read, expected] : {std::pair{beam.flange, 10.7},
                                             {beam.fillet, 15},
                                             {*beam.depthRadius, 124.6},
                                             {*beam.widthRadius, 33.5},
                                             {*beam.torsion, 20.1e4},
                                             {*beam.warping, 125.9e9}}) {
            VERIFY_NEAR(read, expected, 1e-12);
        }
        // Along its depth, a wide tee has the lesser radius.
        const Section tee =
            readCatalog(splitTable("Shape,Profile,A (in2),d (in),bf (in),tw (in),tf (in),rx (in),ry "
                                   "(in)\nWT7X34,tee,10,7.02,10,0.415,0.72,1.81,2.46\n"),
                        {LengthUnit::Inch})
                .sections.at(0);
        QCOMPARE(*tee.depthRadius, 1.81);
        QCOMPARE(*tee.widthRadius, 2.46);
    }
};

TRUSSFRONT_TEST(FormatVersionTest)

} // namespace trussfront::test

#include "format_version_test.moc"
