#include <QTest>
#include <numbers>

#include "core/analysis/analysis.h"
#include "core/analysis/checks/check_scope.h"
#include "core/analysis/envelope.h"
#include "core/io/project_file.h"
#include "core/model/distributed_loads.h"
#include "core/model/setup/combination_presets.h"
#include "core/model/setup/detail/half_loads.h"
#include "core/model/setup/ids.h"
#include "core/model/setup/removal.h"
#include "core/model/setup/review.h"
#include "core/model/shape_steps.h"
#include "core/model/templates/brief_text.h"
#include "core/model/templates/from_brief.h"
#include "tests/support/near.h"
#include "tests/support/test_registry.h"

namespace trussfront::test {

class BriefTest : public QObject {
    Q_OBJECT

    static constexpr Units kUnits{.force = ForceUnit::Kilonewton};

    static Brief roof(const char* type = "pratt") {
        return {.type = type,
                .span = 30,
                .spacing = 6,
                .dead = 0.5,
                .snow = 0.8,
                .wind = 0.9,
                .restrainedLengths = 3};
    }

    static Vec3 totalLoad(const Project& project, std::string_view id) {
        Vec3 total;
        const LoadCase& loadCase = project.loadCases.at(indexOfId(project.loadCases, id));
        for (const Vec3& force : appliedForces(project, loadCase, nodePositions(project))) {
            total = total + force;
        }
        return total;
    }

    static QString complaintAbout(const Brief& brief) {
        try {
            makeFromBrief(brief, kUnits);
        } catch (const InputError& error) {
            return error.what();
        }
        return "none";
    }

    /// Along the chord that carries no load, from support to support.
    static std::vector<double> heldPlaces(const Project& project) {
        const bool onTop = project.brief->loadedChord == LoadedChord::Top;
        std::vector<double> places{0, project.brief->span};
        for (const Node& node : project.nodes) {
            if (node.lateralRestraint && (node.at.y == 0) == onTop) {
                places.push_back(node.at.x);
            }
        }
        std::ranges::sort(places);
        return places;
    }

private Q_SLOTS:
    void aPitchedRoofCarriesDeadOnTheSlopeAndSnowOnPlan_data() {
        QTest::addColumn<QString>("type");
        for (const char* type : {"pratt", "howe", "warren", "k", "pitched", "fink", "mono-pitch"}) {
            QTest::newRow(type) << type;
        }
    }

    void aPitchedRoofCarriesDeadOnTheSlopeAndSnowOnPlan() {
        QFETCH(QString, type);
        Brief brief = roof(qPrintable(type));
        brief.pitch = 8;
        brief.bays = 12;
        const Project project = makeFromBrief(brief, kUnits);
        const double slope = 8 * std::numbers::pi / 180;
        VERIFY_NEAR(totalLoad(project, "Dead").y, -0.5 * 180 / std::cos(slope), 1e-9);
        VERIFY_NEAR(totalLoad(project, "Snow").y, -0.8 * 180, 1e-9);
        VERIFY_NEAR(totalLoad(project, "Snow on half").y, -0.8 * 90, 1e-9);
        VERIFY_NEAR(totalLoad(project, "Wind").y, 0.9 * 180, 1e-9);
        VERIFY_WITHIN(totalLoad(project, "Wind").x, type == "mono-pitch" ? -0.9 * 180 * std::tan(slope) : 0,
                      1e-9);
        QVERIFY(!analyze(project).mechanism);
    }

    void theChordsCarryTheMomentOfABeam() {
        for (const char* type : {"pratt", "howe", "three-chord"}) {
            Brief brief = roof(type);
            brief.depth = {2, 2};
            brief.bays = 10;
            const Project project = makeFromBrief(brief, kUnits);
            QVERIFY(project.shape.empty());
            const std::vector<double> forces = analyze(project).cases.at(1).forces;
            VERIFY_NEAR(std::max(std::ranges::max(forces), -std::ranges::min(forces)),
                        0.8 * 6 * 30 * 30 / 8 / 2, 1e-9);
        }
    }

    void panelsCoverThePlan() {
        const Project grid =
            makeFromBrief({.type = "grid", .span = 20, .width = 12, .snow = 2, .wind = 1}, kUnits);
        VERIFY_NEAR(totalLoad(grid, "Snow").z, -2 * 240.0, 1e-9);
        VERIFY_NEAR(totalLoad(grid, "Wind").z, 240.0, 1e-9);
        // Four rings end in a polygon of 24 sides.
        const double plan = 12 * 10 * 10 * std::sin(std::numbers::pi / 12);
        const Project dome =
            makeFromBrief({.type = "dome", .span = 20, .bays = 4, .snow = 2, .wind = 1}, kUnits);
        VERIFY_NEAR(totalLoad(dome, "Snow").z, -2 * plan, 1e-9);
        VERIFY_NEAR(totalLoad(dome, "Snow on half").z, -plan, 1e-9);
        VERIFY_NEAR(totalLoad(dome, "Wind").z, plan, 1e-9);
    }

    void aTowerCannotShedWindByGrowingNarrow() {
        Project tower = makeFromBrief({.type = "tower",
                                       .height = 20,
                                       .width = 1,
                                       .depth = {2, 4},
                                       .wind = 1.5,
                                       .topLoad = 10,
                                       .solidity = 0.2},
                                      kUnits);
        tower.shape.at(0).value = 2;
        // At a solidity of 0.2 the force coefficient is 2.98, and 1.15 times that across the corners.
        const double force = 1.5 * 2.98 * 0.2 * 20 * (1 + 3) / 2;
        // The legs lean, and so are a little longer than the tower is high.
        VERIFY_NEAR(totalLoad(tower, "Wind +x").x, force, 1e-3);
        VERIFY_NEAR(totalLoad(tower, "Wind -y").y, -force, 1e-3);
        VERIFY_NEAR(norm(totalLoad(tower, "Wind -x +y")), 1.15 * force, 1e-3);
        // Every foot lifts as far as the others.
        const Analysis analysis = analyze(tower);
        const Envelope envelope = envelopeOf(analysis, casesFor(analysis, CasePurpose::Strength));
        QVERIFY(envelope.reactions[0][2].least.value < 0);
        for (const int foot : {1, 2, 3}) {
            VERIFY_NEAR(envelope.reactions[foot][2].least.value, envelope.reactions[0][2].least.value, 1e-6);
        }
        VERIFY_NEAR(totalLoad(tower, "Dead").z, -10.0, 1e-12);
    }

    void aLoadOnOneHalfIsInDoubtOnceTheHalvesDiffer() {
        const auto isInDoubt = [](const Project& project) {
            return std::ranges::any_of(reviewChecks(project), [](const Finding& finding) {
                return finding.message.find("the other half") != std::string::npos;
            });
        };
        const Project made = makeFromBrief(roof(), kUnits);
        QVERIFY(!isInDoubt(made));
        Project regrouped = made;
        regrouped.groups.push_back(made.groups[made.members[0].group]);
        regrouped.groups.back().id = "own";
        regrouped.members[0].group = countOf(made.groups);
        QVERIFY(isInDoubt(regrouped));
        Project loaded = made;
        loaded.loadCases[0].loads.push_back({1, {0, -10}});
        QVERIFY(isInDoubt(loaded));
        Project moved = made;
        moved.nodes[1].at.x += 0.2;
        QVERIFY(isInDoubt(moved));
        addOtherHalves(regrouped);
        QVERIFY(!isInDoubt(regrouped) && holdsPresetCombinations(regrouped));
        VERIFY_NEAR(totalLoad(regrouped, "Snow on the other half").y, totalLoad(made, "Snow on half").y,
                    1e-9);
        const Analysis analysis = analyze(regrouped);
        const auto leftReaction = [&](const char* id) {
            return analysis.cases[indexOfId(regrouped.loadCases, id)].reactions[0].y;
        };
        VERIFY_NEAR(leftReaction("Snow on the other half"), leftReaction("Snow") / 4, 1e-9);
    }

    void aLoadOnTheWholeSpanAloneGetsItsHalves() {
        const auto isAdvised = [](const Project& project) {
            return std::ranges::count(reviewModel(project), Remedy::LoadEachHalf, &Finding::remedy) > 0;
        };
        const Project made = makeFromBrief(roof(), kUnits);
        QVERIFY(!isAdvised(made));
        Project drawn = made;
        drawn.brief.reset();
        removeObjects(drawn,
                      std::array{ObjectRef{ObjectKind::LoadCase, indexOfId(made.loadCases, "Snow on half")}});
        QVERIFY(isAdvised(drawn) && notCheckedSummary(drawn).find("part of the span") != std::string::npos);
        addBothHalves(drawn);
        QVERIFY(!isAdvised(drawn));
        const Analysis analysis = analyze(drawn);
        const auto leftReaction = [&](const char* id) {
            return analysis.cases[indexOfId(drawn.loadCases, id)].reactions[0].y;
        };
        VERIFY_NEAR(leftReaction("Snow on half"), leftReaction("Snow") * 3 / 4, 1e-9);
        VERIFY_NEAR(leftReaction("Snow on the other half"), leftReaction("Snow") / 4, 1e-9);
    }

    void aVariableThatShortensALoadedSpanIsNamed() {
        Brief brief = roof();
        brief.loadedChord = LoadedChord::Bottom;
        Project project = makeFromBrief(brief, kUnits);
        project.shape.push_back({"End", 0, {-1, 1}, {{0, 0}}});
        QVERIFY(std::ranges::any_of(reviewModel(project), [](const Finding& finding) {
            return finding.message.find(R"("End" moves the support)") != std::string::npos;
        }));
    }

    void upliftMeetsAFavourableDeadLoad() {
        const auto combines = [](BucklingRule code, const std::vector<CaseFactor>& factors) {
            Brief brief = roof();
            brief.code = code;
            return std::ranges::any_of(makeFromBrief(brief, kUnits).combinations, [&](const Combination& c) {
                return c.use == CombinationUse::Strength && c.factors == factors;
            });
        };
        QVERIFY(combines(BucklingRule::En1993, {{0, 1}, {3, 1.5}}));
        QVERIFY(combines(BucklingRule::En1993, {{0, 1.35}, {1, 1.5}}));
        QVERIFY(combines(BucklingRule::Aisc360, {{0, 0.9}, {3, 1}}));
        QVERIFY(combines(BucklingRule::Aisc360, {{0, 1.2}, {1, 1.6}}));
    }

    void theAutomaticBaysPutNodesAtTheRestraints() {
        for (const char* type : {"pratt", "howe", "warren", "k"}) {
            for (const LoadedChord chord : {LoadedChord::Top, LoadedChord::Bottom}) {
                Brief brief = roof(type);
                brief.loadedChord = chord;
                QCOMPARE(heldPlaces(makeFromBrief(brief, kUnits)), (std::vector<double>{0, 10, 20, 30}));
            }
        }
    }

    void noLengthBetweenRestraintsIsShorterThanStated() {
        for (const LoadedChord chord : {LoadedChord::Top, LoadedChord::Bottom}) {
            for (int bays = 3; bays <= 13; ++bays) {
                for (int lengths = 1; lengths <= 5; ++lengths) {
                    Brief brief = roof(bays % 2 == 0 ? "pratt" : "warren");
                    brief.depth = {3, 3};
                    brief.bays = bays;
                    brief.loadedChord = chord;
                    brief.restrainedLengths = lengths;
                    brief.sections = "pipe";
                    const std::vector<double> places = heldPlaces(makeFromBrief(brief, kUnits));
                    for (int i = 1; i < countOf(places); ++i) {
                        QVERIFY(places[i] - places[i - 1] >= 30.0 / lengths - 1e-9);
                    }
                    QCOMPARE(restraintRemark(brief, kUnits).empty(), countOf(places) == lengths + 1);
                }
            }
        }
    }

    void theDepthStaysWithinItsRangeAndStartsOnAStep() {
        for (const TrussTemplate& kind : trussTemplates()) {
            const Project project = makeFromBrief(typicalBrief(kind, kUnits), kUnits);
            QCOMPARE(project.optimizer.reach, 2);
            QVERIFY(project.materials.at(0).carbon && !project.shape.empty());
            for (const ShapeVariable& variable : project.shape) {
                QVERIFY(variable.step);
                QCOMPARE(ShapeSteps(variable).nearest(variable.value), variable.value);
                QVERIFY(kind.asks.triangular || variable.range.max <= project.brief->depth.max + 1e-9);
            }
        }
    }

    void startsAtADepthWhoseJointsCanBeChecked() {
        // Diagonals across 5 m reach 30° at a depth of 2.89 m.
        Brief brief = roof();
        brief.depth = {1.5, 3};
        brief.bays = 6;
        QVERIFY(std::ranges::none_of(makeFromBrief(brief, kUnits).nodes, &Node::separateJoint));
    }

    void aBriefInAFileNeedsFewKeysAndComesBackWhole() {
        const ReadResult read = parseProject(R"({"format": "truss-project", "version": 2,
            "units": {"length": "m", "force": "kN", "mass": "kg"},
            "brief": {"span": 30, "spacing": 6, "snow": 0.8, "restraints": "Thirds", "sections": "chs", "grade": "s 275"}})");
        const Project project = makeFromBrief(read.file.project.brief.value(), kUnits);
        QCOMPARE(project.catalogs.at(0).builtin, "en-chs");
        QCOMPARE(project.materials.at(0).id, "S275");
        QCOMPARE(project.limits.displacement.at(0).max, 0.12);
        QCOMPARE(countOf(heldPlaces(project)), 4);
        for (const TrussTemplate& kind : trussTemplates()) {
            const Project made = makeFromBrief(typicalBrief(kind, kUnits), kUnits);
            QVERIFY(parseProject(serializeProject({made})).file.project.brief == made.brief);
        }
    }

    void aBadBriefIsRefusedByName() {
        const auto complaint = [](const std::function<void(Brief&)>& spoil) {
            Brief brief = roof();
            spoil(brief);
            return complaintAbout(brief);
        };
        QVERIFY(complaint([](Brief& b) { b.type = "prat"; }).contains("pratt, howe"));
        QVERIFY(complaint([](Brief& b) { b.grade = "C24"; }).contains("S235, S275"));
        QVERIFY(complaint([](Brief& b) { b.sections = "rod-metric"; }).contains("SHS, CHS"));
        QVERIFY(complaint([](Brief& b) { b.span = 30'000; }).startsWith("Span"));
        QVERIFY(complaint([](Brief& b) { b.span = std::nan(""); }).startsWith("Span"));
        QVERIFY(complaint([](Brief& b) { b.spacing = 0; }).startsWith("Spacing"));
        QVERIFY(complaint([](Brief& b) { b.depth = {3, 2}; }).startsWith("Depth"));
        QVERIFY(complaint([](Brief& b) { b.snow = 800; }).contains("snow"));
        QVERIFY(complaint([](Brief& b) { b.dead = -0.5; }).contains("dead"));
        QVERIFY(complaint([](Brief& b) { b.deflectionRatio = 0.004; }).contains("deflection"));
        QVERIFY(complaint([](Brief& b) { b.type = "fink"; }).startsWith("Pitch"));
        QVERIFY(complaint([](Brief& b) { b.type = "dome"; }).contains("takes no spacing"));
        Brief pitched = roof();
        pitched.pitch = 10;
        pitched.bays = 9;
        QVERIFY(complaintAbout(pitched).contains("an even number"));
        pitched.depth = {1.5, 3};
        QVERIFY(complaintAbout(pitched).contains("the ends have no depth"));
    }

    void everyAlternativeAnswersTheBriefInEverySensibleNumberOfBays() {
        Brief pitched = roof();
        pitched.pitch = 4;
        for (Brief brief : {roof(), pitched, typicalBrief(templateWithKey("fink"), kUnits)}) {
            brief.sections = "pipe";
            const auto alternatives = alternativesFor(brief);
            QVERIFY(alternatives.size() >= 2);
            for (const TrussTemplate* kind : alternatives) {
                brief.type = kind->key;
                for (const int bays : sensibleBays(brief, kUnits)) {
                    brief.bays = bays;
                    QVERIFY2(!analyze(makeFromBrief(brief, kUnits)).mechanism, brief.type.c_str());
                }
            }
        }
    }

    void readsADeflectionLimitAsEngineersTypeIt() {
        for (const char* text : {"250", "L/250", "l / 250", "span/250", "1/250"}) {
            QCOMPARE(parseDeflectionRatio(text), 250);
        }
        QCOMPARE(parseDeflectionRatio("None"), 0);
        for (const char* text : {"", "L/", "2/250", "120 mm", "L/0"}) {
            QVERIFY_THROWS_EXCEPTION(InputError, parseDeflectionRatio(text));
        }
    }
};

TRUSSFRONT_TEST(BriefTest)

} // namespace trussfront::test

#include "brief_test.moc"
