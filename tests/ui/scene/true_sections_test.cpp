#include <QImage>
#include <QPainter>
#include <QRandomGenerator>
#include <QTest>
#include <algorithm>
#include <numbers>

#include "tests/support/test_registry.h"
#include "tests/ui/support/painted_texts.h"
#include "ui/scene/member_solids.h"
#include "ui/scene/scene.h"

namespace trussfront::test {

class TrueSectionsTest : public QObject {
    Q_OBJECT

    static constexpr double kRadius = 0.06;

    static SceneOptions solidsAlone() {
        return {.colouring = Colouring::Group,
                .legend = false,
                .axes = false,
                .trueSections = true,
                .depthCue = false};
    }

    /// In a group of its own, with a bare area.
    static void addBar(Project& project, Vec3 from, Vec3 to) {
        const int first = countOf(project.nodes);
        project.nodes.push_back({.at = from});
        project.nodes.push_back({.at = to});
        project.members.push_back({.nodes = {first, first + 1}, .group = countOf(project.groups)});
        project.groups.push_back({.area = std::numbers::pi * kRadius * kRadius});
    }

    static void giveSection(Project& project, int group, Section section) {
        section.name = "the section";
        section.area = project.groups[group].area;
        project.groups[group].section = section.name;
        project.groups[group].catalog = countOf(project.catalogs);
        project.catalogs.push_back({.sections = {section}});
    }

    /// Looks down z at the origin, with 400 pixels to the metre.
    static Camera cameraAbove() {
        Camera camera;
        camera.setViewport({0, 0, 800, 800});
        camera.zoom(400 / camera.scale(), {400, 400});
        return camera;
    }

    static QImage pictureOf(const Project& project) {
        QImage image(800, 800, QImage::Format_RGB32);
        image.fill(Qt::white);
        QPainter painter(&image);
        paintScene(painter, {project, presentDesign(project)}, cameraAbove(), solidsAlone());
        return image;
    }

    /// Shading keeps the hue.
    static int groupSeenAt(const QImage& image, Vec3 point, int groups) {
        const int hue = image.pixelColor(cameraAbove().project(point).toPoint()).hsvHue();
        for (int g = 0; g < groups; ++g) {
            if (std::abs(categoryColour(g).hsvHue() - hue) < 6) {
                return g;
            }
        }
        return kNone;
    }

    /// How far the bar's axis is from the point in plan, and its height there.
    static std::pair<double, double> passageOf(const Project& project, int bar, Vec3 point) {
        const Vec3 from = project.nodes[project.members[bar].nodes[0]].at;
        const Vec3 span = project.nodes[project.members[bar].nodes[1]].at - from;
        const Vec3 plan{span.x, span.y};
        const Vec3 nearest = from + std::clamp(dot(point - from, plan) / dot(plan, plan), 0.0, 1.0) * span;
        return {std::hypot(nearest.x - point.x, nearest.y - point.y), nearest.z};
    }

    static bool isNearEnd(const Project& project, int bar, Vec3 point) {
        return std::ranges::any_of(project.members[bar].nodes, [&](int node) {
            const Vec3 end = project.nodes[node].at;
            return std::hypot(end.x - point.x, end.y - point.y) < 1.5 * kRadius;
        });
    }

    /// Looks down on each bar's axis. Returns how often another was above it, and right.
    static int checkWhatIsOnTop(const Project& project) {
        const QImage image = pictureOf(project);
        const int bars = countOf(project.members);
        int covered = 0;
        for (int bar = 0; bar < bars; ++bar) {
            for (int percent = 5; percent < 96; ++percent) {
                const Vec3 from = project.nodes[project.members[bar].nodes[0]].at;
                const Vec3 point =
                    from + percent / 100.0 * (project.nodes[project.members[bar].nodes[1]].at - from);
                int top = bar;
                double topHeight = point.z;
                bool isClear = true;
                for (int other = 0; other < bars; ++other) {
                    const auto [distance, height] = passageOf(project, other, point);
                    if (other == bar || distance > 1.5 * kRadius) {
                        continue;
                    }
                    // At an edge or an end, or where two bars run into each other, either may be seen.
                    isClear = isClear && !isNearEnd(project, other, point) && distance < 0.5 * kRadius &&
                              std::abs(height - point.z) > 5 * kRadius &&
                              std::abs(height - topHeight) > 5 * kRadius;
                    if (height > topHeight) {
                        top = other;
                        topHeight = height;
                    }
                }
                if (isClear && groupSeenAt(image, point, bars) != top) {
                    qWarning("At %d%% of bar %d, bar %d should be seen", percent, bar, top);
                    return kNone;
                }
                covered += isClear && top != bar ? 1 : 0;
            }
        }
        return covered;
    }

private Q_SLOTS:
    void aMemberIsAsDeepAsItsSectionOrTurnedAsWide() {
        for (const Profile profile :
             {Profile::RoundTube, Profile::RectangularTube, Profile::Angle, Profile::Rod, Profile::I,
              Profile::Channel, Profile::Tee, Profile::DoubleAngle}) {
            for (const bool turned : {false, true}) {
                Project project;
                addBar(project, {-0.8, 0}, {0.8, 0});
                giveSection(project, 0,
                            {.profile = profile, .depth = 0.3, .width = 0.2, .wall = 0.02, .flange = 0.03});
                project.groups[0].turned = turned;
                const QImage image = pictureOf(project);
                int inked = 0;
                for (int y = 0; y < image.height(); ++y) {
                    inked += image.pixelColor(400, y) != Qt::white ? 1 : 0;
                }
                const bool isRound = profile == Profile::RoundTube || profile == Profile::Rod;
                const int expected = turned && !isRound ? 80 : 120;
                QVERIFY2(inked >= expected && inked <= expected + 3,
                         qPrintable(QString("profile %1: %2").arg(static_cast<int>(profile)).arg(inked)));
            }
        }
    }

    void anAngleLiesAboutItsCentroid() {
        // 100 × 100 × 10 with square corners: (100·10·5 + 90·10·55) / 1900 = 28.68 mm from the back.
        Project project;
        addBar(project, {}, {1, 0});
        giveSection(project, 0, {.profile = Profile::Angle, .depth = 0.1, .width = 0.1, .wall = 0.01});
        const std::vector<Vec3> outline = solidProfiles(project, presentDesign(project), 1)[0].outlines[0];
        QVERIFY(std::abs(std::ranges::min(outline, {}, &Vec3::y).y + 0.028684) < 1e-6);
    }

    void aPlainAreaIsARoundBarAndTheLegendSaysSo() {
        Project project;
        addBar(project, {-0.8, 0}, {0.8, 0});
        QVERIFY(std::abs(solidProfiles(project, presentDesign(project), 400)[0].thickness - 2 * kRadius) <
                1e-12);
        const auto legendOf = [&] {
            return paintedTexts([&](QPainter& painter) {
                paintScene(painter, {project, presentDesign(project)}, cameraAbove(), {.trueSections = true});
            });
        };
        QVERIFY(legendOf().contains("True size; plain areas as solid round bars"));
        giveSection(project, 0, {.profile = Profile::RoundTube, .depth = 0.1, .wall = 0.01});
        QVERIFY(legendOf().contains("True size"));
    }

    void aBraceEndsOnTheFaceOfItsChord() {
        Project project;
        addBar(project, {}, {2, 0});
        addBar(project, {}, {1, 1});
        project.members[1].nodes[0] = 0;
        giveSection(project, 0,
                    {.profile = Profile::RectangularTube, .depth = 0.3, .width = 0.3, .wall = 0.01});
        const std::vector<SolidProfile> profiles = solidProfiles(project, presentDesign(project), 400);
        const std::vector<MemberSolid> solids =
            memberSolids(project, std::array{0, 1}, nodePositions(project), profiles);
        QVERIFY(std::abs(setbackOf(solids, solids[1], 0, {}) - 0.15 * std::numbers::sqrt2) < 1e-12);
    }

    void barsThatLieOverEachOtherInARingAreAllRight() {
        // As the flaps of a box do: no order of whole bars could paint these.
        Project project{.dimensions = 3};
        addBar(project, {-0.9, -0.5, -0.5}, {0.9, -0.5, 0.5});
        addBar(project, {0.5, -0.9, -0.5}, {0.5, 0.9, 0.5});
        addBar(project, {0.9, 0.5, -0.5}, {-0.9, 0.5, 0.5});
        addBar(project, {-0.5, 0.9, -0.5}, {-0.5, -0.9, 0.5});
        QVERIFY(checkWhatIsOnTop(project) >= 4);
    }

    void theNearerOfAnyBarsIsSeen() {
        QRandomGenerator random(1);
        const auto anywhere = [&] {
            return Vec3{random.bounded(1.8) - 0.9, random.bounded(1.8) - 0.9, random.bounded(2.0)};
        };
        int crossings = 0;
        for (int trial = 0; trial < 40; ++trial) {
            Project project{.dimensions = 3};
            while (project.members.size() < 4) {
                const Vec3 from = anywhere();
                if (const Vec3 to = anywhere(); std::hypot(to.x - from.x, to.y - from.y) > 1.3) {
                    addBar(project, from, to);
                }
            }
            const int covered = checkWhatIsOnTop(project);
            QVERIFY2(covered != kNone, qPrintable(QString("trial %1").arg(trial)));
            crossings += covered;
        }
        QVERIFY(crossings > 100);
    }
};

TRUSSFRONT_TEST(TrueSectionsTest)

} // namespace trussfront::test

#include "true_sections_test.moc"
