#include "tests/core/io/program_support.h"

namespace trussfront::test {

class ObjReaderTest : public QObject {
    Q_OBJECT

    static std::string tripodWith(std::string_view from, std::string_view to) {
        return edited(fuzzSeed("tripod.obj"), from, to);
    }

private Q_SLOTS:
    void weldsLinesAndCurvesIntoGroups() {
        const Import read = importText("t.obj", fuzzSeed("tripod.obj"));
        const Project& project = read.file.project;
        QCOMPARE(countOf(project.nodes), 4);
        QCOMPARE(countOf(project.members), 6);
        QCOMPARE(project.members[5].nodes, (std::array{2, 3}));
        QCOMPARE(project.groups[project.members[5].group].id, "Legs");
        QCOMPARE(leftOutOf(read), "");

        const Import base =
            importText("t.obj", fuzzSeed("tripod.obj"), {.units = Units(), .layersLeftOut = {{"legs"}}});
        QCOMPARE(countOf(base.file.project.members), 3);
        QCOMPARE(base.layers.at(1).lines, 3);
        QVERIFY(!base.layers.at(1).included);
    }

    void standsUpAsBlenderOrTheUserSays() {
        const auto apex = [](const std::string& text, std::optional<UpAxis> up) {
            return importText("t.obj", text, {.units = Units(), .upAxis = up}).file.project.nodes.at(3).at;
        };
        QCOMPARE(apex(fuzzSeed("tripod.obj"), {}), (Vec3{1, 1, 5}));
        QCOMPARE(apex(fuzzSeed("tripod.obj"), UpAxis::Z), (Vec3{1, 5, -1}));
        QCOMPARE(apex(tripodWith("Blender", "Rhino"), {}), (Vec3{1, 5, -1}));
        QCOMPARE(apex(tripodWith("Blender", "Rhino"), UpAxis::Y), (Vec3{1, 1, 5}));
    }

    void makesNoGroupOfRhinosUnnamedObjects() {
        const std::string text = edited(tripodWith("o Base", "g object_1"), "o Legs", "g object_2");
        QCOMPARE(countOf(importText("t.obj", text).file.project.groups), 1);
    }

    void saysWhatItCannotRead() {
        VERIFY_MENTIONS(leftOutOf(importText("t.obj", tripodWith("l 2 4", "f 1 2 4"))), "a face");
        VERIFY_MENTIONS(leftOutOf(importText("t.obj", tripodWith("1\ncurv 0 1", "2\ncurv 0 1 1"))),
                        "a curve");
        VERIFY_MENTIONS(leftOutOf(importText("t.obj", tripodWith("curv 0 1", "curv 0 0.5"))), "trimming");
        VERIFY_MENTIONS(importError("t.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n"), "Only Faces");
        VERIFY_MENTIONS(importError("t.obj", tripodWith("l 2 4", "l 2 -5")),
                        "line 13: there is no vertex -5");
        VERIFY_MENTIONS(importError("t.obj", tripodWith("v 4 0 0", "v 4,5 0 0")), "line 5: a coordinate");
    }
};

TRUSSFRONT_TEST(ObjReaderTest)

} // namespace trussfront::test

#include "obj_reader_test.moc"
