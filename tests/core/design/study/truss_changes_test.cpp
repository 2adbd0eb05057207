#include "core/design/study/truss_changes.h"
#include <QTest>
#include "tests/core/analysis/steel_model.h"
#include "tests/support/test_registry.h"

namespace trussfront::test {

class TrussChangesTest : public QObject {
    Q_OBJECT

    /// Two posts, a beam and crossed braces, each a group of its own.
    static Project bay() {
        Project project =
            steelModel({{0, 0}, {4, 0}, {0, 3}, {4, 3}}, {{0, 2}, {1, 3}, {2, 3}, {0, 3}, {1, 2}});
        project.groups.assign(project.members.size(), {.material = 0, .area = kArea});
        for (int m = 0; m < countOf(project.members); ++m) {
            project.members[m].group = m;
        }
        return project;
    }

    static TrussChanges between(const Project& first, const Project& second) {
        return changesBetween(first, presentDesign(first), second, presentDesign(second));
    }

private Q_SLOTS:
    void findsResizedRemovedAndMoved() {
        const Project first = bay();
        Project second = first;
        second.groups[0].area *= 1.001;
        second.groups[1].area *= 1.1;
        second.groups[4].area = 0;
        second.nodes[3].at.y += 0.5;
        const TrussChanges changes = between(first, second);
        QCOMPARE(changes.resized, std::vector{1});
        QCOMPARE(changes.removed, std::vector{4});
        QVERIFY(changes.added.empty() && changes.moved.size() == 1 && changes.moved[0].node == 3);
        QCOMPARE(changes.moved[0].to.y - changes.moved[0].from.y, 0.5);
        QCOMPARE(between(second, first).added, std::vector{4});
    }

    void followsAnEditThatShiftsTheIndices() {
        const Project first = bay();
        Project second = first;
        second.members.erase(second.members.begin());
        second.members.push_back({"tie", {0, 1}, 0});
        second.groups[2].area *= 2;
        const TrussChanges changes = between(first, second);
        QCOMPARE(changes.removed, std::vector{0});
        QCOMPARE(changes.added, std::vector{4});
        QCOMPARE(changes.resized, std::vector{1});
        QCOMPARE(changes.resizedFrom, std::vector{2});
    }

    void anotherMaterialIsAnotherSize() {
        Project second = bay();
        second.materials.push_back({.id = "aluminium"});
        second.groups[3].material = 1;
        QCOMPARE(between(bay(), second).resized, std::vector{3});
    }

    void unrelatedTrussesArePairedByPlace() {
        // Its nodes have the bay's ids, in other places. Only its last member, a post, lies on one of the
        // bay's.
        const Project other = steelModel({{2, 5}, {4, 3}, {0, 0}, {4, 0}}, {{0, 1}, {2, 0}, {2, 3}, {3, 1}});
        const TrussChanges changes = between(bay(), other);
        QVERIFY(changes.moved.empty() && changes.resized.empty());
        QCOMPARE(changes.added, (std::vector{0, 1, 2}));
        QCOMPARE(changes.removed, (std::vector{0, 2, 3, 4}));
    }
};

TRUSSFRONT_TEST(TrussChangesTest)

} // namespace trussfront::test

#include "truss_changes_test.moc"
