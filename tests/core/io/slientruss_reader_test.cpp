#include <QTest>

#include "tests/core/io/reading_support.h"
#include "tests/support/near.h"
#include "tests/support/test_registry.h"

namespace trussfront::test {

class SlientrussReaderTest : public QObject {
    Q_OBJECT

    const std::string lists_ =
        R"({"joint": [[[0, 0], "PIN"], [[4, 0], "ROLLER_Y"], [[4, 3], "ROLLER_X"]], "force": [[2, [0, -5]]],
        "member": [[[0, 1], [1, 100, 2]], [[1, 2], [3, 100, 2]]]})";

private Q_SLOTS:
    void readsATripodAndIgnoresItsResults() {
        const std::string tripod =
            R"({"joint": [[[3, 0, 0], "PIN"], [[0, 3, 0], "PIN"], [[0, 0, 0], "PIN"], [[0, 0, 4], "NO"]],
            "force": [[3, [-30, -60, 0]]],
            "member": [[[0, 3], [2, 1e7, 0.1]], [[1, 3], [2, 1e7, 0.1]], [[2, 3], [1, 1e7, 0.1]]],
            "displace": [[3, [9, 9, 9]]], "weight": 9})";
        const Import read = importText("t.json", tripod, {.units = kInchPoundUnits});
        const Analysis analysis = analyze(read.file.project);
        VERIFY_NEAR(analysis.mass, 0.1 * (2 * 5 + 2 * 5 + 4), 1e-12);
        VERIFY_NEAR(analysis.cases[0].forces[1], 100, 1e-12);
        VERIFY_NEAR(analysis.cases[0].displacements[3].z, -120 * 4 / 1e7, 1e-12);
        QCOMPARE(leftOutOf(read), "");
        VERIFY_MENTIONS(leftOutOf(importText("t.json", edited(tripod, "weight", "springs"))), "springs");
    }

    void readsRollersAndTheEarlierForm() {
        const Project p = importText("t.json", lists_).file.project;
        QVERIFY((p.nodes[1].fixed == Axes{false, true, false} &&
                 p.nodes[2].fixed == Axes{true, false, false} && p.groups.size() == 2));
        const std::string keyed =
            R"({"joint": {"0": [[0, 0], "PIN"], "1": [[4, 0], "ROLLER_Y"], "2": [[4, 3], "ROLLER_X"]},
            "force": {"2": [0, -5]}, "member": {"0": [[0, 1], [1, 100, 2]], "1": [[1, 2], [3, 100, 2]]}})";
        QVERIFY(importText("t.json", keyed).file.project == p);
        QVERIFY(importText("t.json", edited(lists_, "[1, 2]", "[1.0, 2.0]")).file.project == p);
        VERIFY_MENTIONS(importError("t.json", edited(lists_, "[1, 2]", "[1, 7]")),
                        "member 1: there is no joint \"7\"");
        VERIFY_MENTIONS(importError("t.json", edited(lists_, "[4, 3]", "[4, 3, 1]")),
                        "joint 2: it must have the form [x, y]");
    }
};

TRUSSFRONT_TEST(SlientrussReaderTest)

} // namespace trussfront::test

#include "slientruss_reader_test.moc"
