#include "ui/scene/scene.h"

#include <QImage>
#include <QPainter>
#include <QRandomGenerator>
#include <QTest>
#include <algorithm>

#include "core/io/project_file.h"
#include "tests/support/paths.h"
#include "tests/support/reference.h"
#include "tests/support/test_registry.h"
#include "tests/ui/support/painted_texts.h"
#include "ui/scene/label_placer.h"
#include "ui/scene/scene_frame.h"
#include "ui/scene/scene_values.h"

namespace trussfront::test {

class SceneTest : public QObject {
    Q_OBJECT

    static QImage pictureOf(const Scene& scene, const Camera& camera, const SceneOptions& options) {
        QImage image(camera.viewport().size().toSize(), QImage::Format_RGB32);
        image.fill(options.colours.background);
        QPainter painter(&image);
        paintScene(painter, scene, camera, options);
        return image;
    }

    static Project example(const std::string& name) {
        return loadProject(sourcePath("resources/examples/" + name + ".truss")).file.project;
    }

    static QStringList textsOf(const Scene& scene, const SceneOptions& options) {
        return paintedTexts([&](QPainter& painter) {
            paintScene(painter, scene, defaultCamera(scene, {0, 0, 760, 420}, options), options);
        });
    }

private Q_SLOTS:
    void noMarkTouchesTheFrame() {
        for (const char* name : {"roof-truss", "lattice-mast", "footbridge", "10-bar", "25-bar"}) {
            const Project project = example(name);
            const Analysis analysis = analyze(project);
            const Scene scene{project, analysis.design, &analysis};
            for (const QSize size : {QSize(760, 420), QSize(330, 600), QSize(330, 120)}) {
                for (const bool trueSections : {false, true}) {
                    const SceneOptions options{
                        .legend = false, .axes = false, .trueSections = trueSections, .reactions = true};
                    QImage image = pictureOf(scene, defaultCamera(scene, QRectF({}, size), options), options);
                    QImage blank = image;
                    blank.fill(options.colours.background);
                    QVERIFY(image != blank);
                    QPainter(&image).fillRect(image.rect().adjusted(1, 1, -1, -1),
                                              options.colours.background);
                    QVERIFY2(image == blank, qPrintable(QString("%1, %2 high").arg(name).arg(size.height())));
                }
            }
        }
    }

    void aLargeTrussInMotionKeepsEveryMemberAndItsColour() {
        constexpr int kBars = 320;
        Project project{.materials = {{.id = "steel", .modulus = 1}}};
        for (int m = 0; m < kBars; ++m) {
            const Vec3 start{3.0 * (m % 16), std::floor(m / 16.0)};
            project.nodes.push_back({.id = std::to_string(2 * m), .at = start});
            project.nodes.push_back({.id = std::to_string(2 * m + 1), .at = start + Vec3{2, 0}});
            project.groups.push_back({.id = std::to_string(m), .material = 0, .area = 1.0 + m});
            project.members.push_back({std::to_string(m), {2 * m, 2 * m + 1}, m});
        }
        const Design design = presentDesign(project);
        const Scene scene{project, design};
        const SceneOptions options{
            .colouring = Colouring::Group, .legend = false, .axes = false, .inMotion = true};
        const Camera camera = defaultCamera(scene, {0, 0, 900, 500}, options);
        QVERIFY(SceneFrame(scene, camera, options).isHasty);
        const QImage image = pictureOf(scene, camera, options);
        for (int m = 0; m < kBars; ++m) {
            const QPoint middle =
                camera.project(project.nodes[project.members[m].nodes[0]].at + Vec3{1, 0}).toPoint();
            const QColor wanted = categoryColour(m);
            const auto isAlike = [&](int below) {
                const QColor found = image.pixelColor(middle + QPoint(0, below));
                return std::max({std::abs(found.red() - wanted.red()),
                                 std::abs(found.green() - wanted.green()),
                                 std::abs(found.blue() - wanted.blue())}) < 8;
            };
            QVERIFY2(isAlike(-1) || isAlike(0) || isAlike(1), qPrintable(QString::number(m)));
        }
    }

    void eachForceOfARoofIsWrittenAndEachSizeOnce() {
        const Project project = example("roof-truss");
        const Analysis analysis = analyze(project);
        const Scene scene{project, analysis.design, &analysis};
        for (int c = kNone; c < countOf(analysis.cases); ++c) {
            const QStringList texts =
                textsOf(scene, {.loadCase = c, .loadLabels = false, .memberLabels = MemberLabel::Force});
            QCOMPARE(texts.filter(" kN").size(), countOf(project.members));
        }
        const QStringList sizes = textsOf(scene, {.memberLabels = MemberLabel::Size});
        QCOMPARE(sizes.filter("HS ").size(), countOf(project.groups));
    }

    void onlyEmphasisedMembersAreLabelled() {
        const Project project = example("10-bar");
        const std::array emphasised{2, 6};
        QStringList ids = textsOf({project, presentDesign(project)}, {.loads = false,
                                                                      .memberLabels = MemberLabel::Id,
                                                                      .legend = false,
                                                                      .axes = false,
                                                                      .emphasisedMembers = emphasised});
        ids.sort();
        QCOMPARE(ids, (QStringList{"3", "7"}));
    }

    void theBackOfATowerFadesAndItsFootDoesNot() {
        const Project project = example("lattice-mast");
        const Design design = presentDesign(project);
        const SceneOptions options;
        const Camera camera = defaultCamera({project, design}, {0, 0, 600, 600}, options);
        const Scene scene{project, design};
        const SceneFrame frame(scene, camera, options);
        std::vector<int> feet;
        for (int n = 0; n < countOf(project.nodes); ++n) {
            if (project.nodes[n].fixed[2]) {
                feet.push_back(n);
            }
        }
        const auto [back, front] =
            std::ranges::minmax(feet, {}, [&](int node) { return camera.nearness(frame.positions[node]); });
        QVERIFY(frame.farness.at(back) > 0.5 && frame.farness.at(front) < -0.5);
    }
    void aPixelLeadsBackToItsPoint() {
        Camera camera;
        camera.orbit({70, -90});
        camera.pan({13, -40});
        const Vec3 point{3, -2, 1.5};
        const QPointF pixel = camera.project(point);
        camera.zoom(2.5, pixel);
        QVERIFY(QLineF(camera.project(point), pixel).length() < 1e-9);
        QVERIFY(norm(*camera.pointOnPlane(pixel, 2, 1.5) - point) < 1e-12);
        camera.look(Viewpoint::FromFront);
        QVERIFY(!camera.pointOnPlane(pixel, 2, 1.5));
    }

    void aFittedTowerIsWhollyInView() {
        const Project project = loadProblem("fronts/942-bar");
        const Design design = presentDesign(project);
        const QRectF viewport(40, 10, 500, 300);
        const Camera camera = defaultCamera({project, design}, viewport, {});
        for (const Vec3 position : nodePositions(project)) {
            QVERIFY(viewport.contains(camera.project(position)));
        }
    }

    void onlyAnOverstressedMemberHasTheWarningColour() {
        // With 10 in² throughout, bar 1 carries 19.5 ksi and bar 3 20.5 ksi.
        Project project = loadProblem("fronts/10-bar");
        project.materials[0].tension = project.materials[0].compression = 20'000;
        for (Group& group : project.groups) {
            group.area = 10;
        }
        const Design design = presentDesign(project);
        const Analysis analysis = analyze(project);
        const Scene scene{project, design, &analysis};
        for (const int loadCase : {kNone, 0}) {
            const SceneOptions options{.loadCase = loadCase};
            QImage image(800, 500, QImage::Format_RGB32);
            image.fill(options.colours.background);
            const Camera camera = defaultCamera(scene, image.rect(), options);
            QPainter painter(&image);
            paintScene(painter, scene, camera, options);
            for (int m = 0; m < countOf(project.members); ++m) {
                const auto [from, to] = project.members[m].nodes;
                const QPointF on = camera.project(0.7 * project.nodes[from].at + 0.3 * project.nodes[to].at);
                QCOMPARE(image.pixelColor(on.toPoint()) == options.colours.overLimit, m == 2);
            }
        }
    }

    void aLineLoadLiesAlongTheShownDesignsMember() {
        Project project = loadProblem("fronts/10-bar");
        project.loadCases[0].loads.clear();
        project.loadCases[0].lineLoads = {{{1}, -1}};
        const auto [from, to] = project.members[1].nodes;
        project.shape = {{"y", 360, {360, 720}, {{from, 1}, {to, 1}}}};
        Design design = presentDesign(project);
        design.shape = {600};
        const SceneOptions options{.loadLabels = false};
        const Camera camera = defaultCamera({project, design}, {0, 0, 800, 500}, options);
        const QImage image = pictureOf({project, design}, camera, options);
        const auto isTintedAbove = [&](double height) {
            return image.pixelColor((camera.project({540, height}) - QPointF(0, 14)).toPoint()) !=
                   options.colours.background;
        };
        QVERIFY(isTintedAbove(600));
        QVERIFY(!isTintedAbove(360 + 60));
    }

    void onlyASlackMemberIsDashed() {
        const Project project = loadProblem("fronts/10-bar");
        Analysis analysis = analyze(project);
        analysis.cases[0].slack = {1};
        const Scene scene{project, analysis.design, &analysis};
        const Camera camera = defaultCamera(scene, {0, 0, 800, 500}, {});
        const QImage image = pictureOf(scene, camera, {});
        for (const int m : {0, 1}) {
            const auto [from, to] = project.members[m].nodes;
            const QLineF line(camera.project(project.nodes[from].at), camera.project(project.nodes[to].at));
            int gaps = 0;
            for (int percent = 20; percent < 80; ++percent) {
                gaps += image.pixelColor(line.pointAt(percent / 100.0).toPoint()) ==
                                SceneColours::light().background
                            ? 1
                            : 0;
            }
            QCOMPARE(gaps > 0, m == 1);
        }
    }

    void labelsNeverOverlapOrLeaveTheirArea() {
        QImage image(300, 200, QImage::Format_RGB32);
        QPainter painter(&image);
        const QRectF area(10, 10, 280, 180);
        LabelPlacer labels(painter, area, Qt::white);
        QRandomGenerator random(1);
        const std::array<QPointF, 2> sides{{{1, 0}, {0, -1}}};
        std::vector<QRectF> boxes;
        for (int label = 0; label < 500; ++label) {
            const QPointF anchor(random.bounded(300.0), random.bounded(200.0));
            if (const auto box = labels.place(QString::number(label), anchor, sides, 3, Qt::black)) {
                QVERIFY(area.contains(*box));
                QVERIFY(
                    std::ranges::none_of(boxes, [&](const QRectF& other) { return other.intersects(*box); }));
                boxes.push_back(*box);
            }
        }
        QVERIFY(boxes.size() > 30);
    }

    void aBrokenLimitIsNeverWrittenAsAHundredPercent() {
        QCOMPARE(utilizationText(1), "100%");
        QCOMPARE(utilizationText(1.0002), "100.1%");
        QCOMPARE(utilizationText(0.374), "37%");
    }
};

TRUSSFRONT_TEST(SceneTest)

} // namespace trussfront::test

#include "scene_test.moc"
