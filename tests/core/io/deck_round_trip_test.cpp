#include <QTest>

#include "core/io/export/export.h"
#include "tests/core/io/reading_support.h"
#include "tests/support/near.h"
#include "tests/support/paths.h"
#include "tests/support/test_registry.h"

namespace trussfront::test {

class DeckRoundTripTest : public QObject {
    Q_OBJECT

    static void verifyComesBack(const Project& project, FileFormat format) {
        const Import read = importText("t", exportDesign(project, presentDesign(project), format).bytes, {});
        QVERIFY2(notesOf(read).find("left out") == std::string::npos, notesOf(read).c_str());
        const Project& copy = read.file.project;
        QVERIFY(copy.nodes.size() == project.nodes.size() && copy.dimensions == project.dimensions);
        const Analysis ours = analyze(project);
        const Analysis back = analyze(copy);
        QCOMPARE(back.cases.size(), ours.cases.size());
        for (int c = 0; c < countOf(ours.cases); ++c) {
            const std::vector<Vec3>& moves = ours.cases[c].displacements;
            const double tolerance = 1e-7 * norm(std::ranges::max(moves, {}, norm));
            for (int n = 0; n < countOf(moves); ++n) {
                VERIFY_WITHIN(norm(back.cases[c].displacements[n] - moves[n]), 0, tolerance);
            }
        }
    }

private Q_SLOTS:
    void springsMisfitsAndRodsGiveTheSameAnswers() {
        for (const char* name : {"formats/version-2-loads.truss", "rods/tower.truss"}) {
            Project project = loadProject(dataPath(name)).file.project;
            for (const bool tensionOnly : {true, false}) {
                project.groups[1].tensionOnly = tensionOnly;
                verifyComesBack(project, FileFormat::Abaqus);
                verifyComesBack(project, FileFormat::Nastran);
            }
        }
    }
};

TRUSSFRONT_TEST(DeckRoundTripTest)

} // namespace trussfront::test

#include "deck_round_trip_test.moc"
