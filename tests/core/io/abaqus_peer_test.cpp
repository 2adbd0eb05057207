#include <fmt/format.h>
#include <QTemporaryDir>
#include <QTest>

#include "core/io/files.h"
#include "tests/core/io/reading_support.h"
#include "tests/support/near.h"
#include "tests/support/test_registry.h"

namespace trussfront::test {

/// Gives one deck to CalculiX and to the reader, and compares how far a node moves in each step.
class AbaqusPeerTest : public QObject {
    Q_OBJECT

    const std::string mesh_ = R"(*NODE, NSET=ALL
1, 0, 0, 0
2, 4000, 0, 0
3, 2000, 1500, 0
*NSET, NSET=TOP
3
*ELEMENT, TYPE=T3D2, ELSET=BARS
1, 1, 2
2, 1, 3
3, 2, 3
*MATERIAL, NAME=STEEL
*ELASTIC
200000., 0.
*EXPANSION
1E-5
*SOLID SECTION, ELSET=BARS, MATERIAL=STEEL
1000.
*BOUNDARY
1, 1, 3
2, 2, 3
3, 3, 3
)";

    static std::string step(const std::string& inside) {
        return "*STEP\n*STATIC\n" + inside + "*NODE PRINT, NSET=TOP\nU\n*END STEP\n";
    }

    static std::string loadedStep() { return step("*CLOAD\n3, 1, 10000.\n3, 2, -30000.\n"); }

    static std::vector<Vec3> movesByCalculix(const std::string& deck) {
        const QTemporaryDir temporary;
        const std::filesystem::path folder = temporary.path().toStdString();
        writeFileAtomically(folder / "t.inp", deck);
        runTool("ccx", {"t"}, folder.string());
        std::vector<Vec3> moves;
        for (const QString& line : QString::fromStdString(readFile(folder / "t.dat")).split('\n')) {
            if (const QStringList words = line.simplified().split(' ');
                words.size() == 4 && words[0] == "3") {
                moves.push_back({words[1].toDouble(), words[2].toDouble(), words[3].toDouble()});
            }
        }
        return moves;
    }

    void compare(const std::string& more) const {
        const Import read = importText("t.inp", mesh_ + more);
        QVERIFY2(read.file.project.leftOut.empty(), leftOutOf(read).c_str());
        const Analysis ours = analyze(read.file.project);
        const std::vector<Vec3> theirs = movesByCalculix(mesh_ + more);
        QCOMPARE(ours.cases.size(), theirs.size());
        for (int c = 0; c < countOf(theirs); ++c) {
            VERIFY_WITHIN(norm(ours.cases[c].displacements[2] - theirs[c]), 0, 2e-6 * norm(theirs[c]));
        }
    }

private Q_SLOTS:
    void springsToTheGround() {
        compare("*ELEMENT, TYPE=SPRING1, ELSET=S\n8, 2\n9, 3\n*SPRING, ELSET=S\n1\n50000.\n" + loadedStep());
        compare(
            "*NODE\n9, 2000, 1500, 0\n*BOUNDARY\n9, 1, 3\n*ELEMENT, TYPE=SPRING2, ELSET=S\n9, 9, 3\n"
            "*SPRING, ELSET=S\n1, 2\n50000.\n" +
            loadedStep());
    }

    void skewSprings() {
        compare(
            "*NODE\n9, 2300, 1900, 0\n*BOUNDARY\n9, 1, 3\n*ELEMENT, TYPE=SPRINGA, ELSET=S\n9, 3, 9\n"
            "*SPRING, ELSET=S\n\n50000.\n" +
            loadedStep());
        compare(
            "*ORIENTATION, NAME=O\n3., 4., 0., -1., 0., 0.\n*ELEMENT, TYPE=SPRING1, ELSET=S\n9, 3\n"
            "*SPRING, ELSET=S, ORIENTATION=O\n2\n50000.\n" +
            loadedStep());
    }

    void springsBetweenNodes() {
        compare("*ELEMENT, TYPE=SPRINGA, ELSET=S\n9, 2, 3\n*SPRING, ELSET=S\n\n50000.\n" + loadedStep());
        compare("*ELEMENT, TYPE=SPRING2, ELSET=S\n9, 1, 2\n*SPRING, ELSET=S\n1, 1\n50000.\n" + loadedStep());
    }

    void amplitudesInStepTimeAndTotalTime() {
        compare(
            "*AMPLITUDE, NAME=A\n0, 0, 1, 1.5, 4, 3\n*AMPLITUDE, NAME=T, TIME=TOTAL TIME, SHIFTY=0.5\n0, 0, "
            "8, 4\n" +
            step("2., 2.\n*CLOAD, AMPLITUDE=A\n3, 1, 10000.\n*CLOAD, AMPLITUDE=T\n3, 2, -9000.\n") +
            step("") + step("*BOUNDARY, AMPLITUDE=A, TIME DELAY=0.5\n2, 2, 2, -1.\n"));
        compare("*AMPLITUDE, NAME=A\n0, 0, 1, 1.5\n*INITIAL CONDITIONS, TYPE=TEMPERATURE\nALL, 10.\n" +
                step("*TEMPERATURE, AMPLITUDE=A\nALL, 40.\n"));
    }

    void initialStressAndStrain() {
        std::string stress = "*INITIAL CONDITIONS, TYPE=STRESS\n";
        std::string strain = "*INITIAL CONDITIONS, TYPE=PLASTIC STRAIN\n";
        for (int point = 1; point <= 8; ++point) {
            stress += fmt::format("2, {}, 64., 36., 0., 48., 0., 0.\n", point); // 100 along the sloping bar
            strain += fmt::format("1, {}, 0.001, 0., 0., 0., 0., 0.\n", point);
        }
        compare(stress + loadedStep() + step("*CLOAD, OP=NEW\n"));
        compare(strain + loadedStep());
    }
};

TRUSSFRONT_TEST(AbaqusPeerTest)

} // namespace trussfront::test

#include "abaqus_peer_test.moc"
