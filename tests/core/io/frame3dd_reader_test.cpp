#include <QTest>

#include "tests/core/io/reading_support.h"
#include "tests/support/near.h"
#include "tests/support/test_registry.h"

namespace trussfront::test {

class Frame3ddReaderTest : public QObject {
    Q_OBJECT

    const std::string frame_ = R"(Bracket (N, m)
3 # nodes
1 0 0 0 0
2 4 0 0 0
3 4 0 3 0
2
1 1 1 1 0 0 0
2 1 1 1 0 0 0
2
1 1 3 0.001 1 1 1 1 1 2e11 8e10 0 7850
2 2 3 0.001 1 1 1 1 1 2e11 8e10 90 7850
0
0
10.5
1
-1
1 % load cases
0 0 -9.80665
1
3 100 0 0 0 5 0
1
1 0 0 -10
1
2 0 3 0 12
  0 0 0 0
  0 0 0 0
1
2 0 30 0 1
1
1 1e-5 0.1 0.1 10 30 20 20
0
2
1
1
1e-9
0
10
1
3 40 0 0 0
1
2 6
)";

private Q_SLOTS:
    /// A truss as Frame3DD's users write one: of frame elements with next to no bending stiffness.
    void readsATrussFromTextAndFromASpreadsheet() {
        const QByteArray text = R"(Two bars (kips,in)
3 # nodes
1 0 0 0 0
2 160 0 0 0
3 160 120 0 0
3 # reactions
1 1 1 1 1 1 0
2 1 1 1 1 1 0
3 0 0 1 1 1 0
2 # elements
1 1 3 5 1 1 1 1 0.001 29000 11500 0 7.33e-7
2 2 3 5 1 1 1 0.001 0.001 29000 11500 0 7.33e-7
0
0
10
1
-1
2 # load cases
0 0 0
1
3 8 0 0 0 0 0
0
0
0
0
0
0 0 0
0
0
0
0
1
2 6e-6 1 1 50 50 50 50
1
2 0 -1 0 0 0 0
0 # modes
)";
        const QByteArray rows = QByteArray(text)
                                    .replace("Two bars (kips,in)", "\"Two_bars_(kips,in)\"")
                                    .replace(' ', ',')
                                    .replace("\n", ",,,\r\n");
        for (const auto& [name, bytes] : {std::pair{"t.3dd", text}, std::pair{"t.csv", rows}}) {
            const Import read = importText(name, bytes.toStdString(), {});
            VERIFY_MENTIONS(notesOf(read), "bending");
            QCOMPARE(leftOutOf(read), "");
            VERIFY_WITHIN(read.file.project.materials[0].density, 0.283, 1e-4);
            const Analysis analysis = analyze(read.file.project);
            // By virtual work: forces of 10 and −6, against 1.25 and −0.75 from a unit load.
            VERIFY_NEAR(analysis.cases[0].displacements[2].x,
                        (10 * 1.25 * 200 + 6 * 0.75 * 120) / (29000.0 * 5), 1e-12);
            VERIFY_NEAR(analysis.cases[1].displacements[2].y, -1 + 6e-6 * 50 * 120, 1e-12);
        }
    }

    void sharesMemberLoadsOutByTheLeverRule() {
        const Import read = importText("t.3dd", frame_, {});
        const Project& p = read.file.project;
        // Across the sloping bar, 50 N along (0.6, 0, −0.8). Up the post, a triangle of 18 N; rolled, its y
        // is −x.
        QVERIFY(norm(forceOn(p, 0, "1") - Vec3{15, 0, -20}) < 1e-12);
        QVERIFY(norm(forceOn(p, 0, "2") - Vec3{-20, 0, 6}) < 1e-12);
        QVERIFY(norm(forceOn(p, 0, "3") - Vec3{100 + 15 - 10, 0, -20 + 12}) < 1e-12);
        QVERIFY(p.loadCases[0].selfWeight == 1 && p.loadCases[0].temperatures[0].change == 20);
        QVERIFY(p.nodes[2].mass == 43 && p.massMatrix == MassMatrix::Lumped);
        for (const char* part : {"a moment", "temperature gradient", "bending stiffness", "a load across"}) {
            VERIFY_MENTIONS(leftOutOf(read), part);
        }
    }

    void readsOtherSpellingsOfTheSameFile() {
        const Project clean = importText("t.3dd", frame_).file.project;
        const QByteArray body = frame_.substr(frame_.find('\n')).c_str();
        for (const QByteArray& other :
             {QByteArray(body).replace('.', ',').replace(' ', ';'), QByteArray(body).replace(' ', ','),
              QByteArray(body).replace("10.5\n1\n", "10.5\n")}) {
            QVERIFY2(importText("t.csv", "Bracket (N, m)" + other.toStdString()).file.project == clean,
                     other);
        }
    }

    void noticesAShiftedNumber() {
        VERIFY_MENTIONS(importError("t.3dd", edited(frame_, "2 4 0 0 0", "2 4 0 0")),
                        "line 5: a node does not end with its line");
        VERIFY_MENTIONS(importError("t.3dd", frame_.substr(0, frame_.find("2 2 3"))), "cut short");
    }
};

TRUSSFRONT_TEST(Frame3ddReaderTest)

} // namespace trussfront::test

#include "frame3dd_reader_test.moc"
