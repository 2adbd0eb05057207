#include <QAction>
#include <QApplication>
#include <QLabel>
#include <QMenu>
#include <QPainter>
#include <QSlider>
#include <QTest>
#include <QTimer>
#include <QToolButton>
#include <QToolTip>
#include <QUndoStack>

#include "core/design/brief_project.h"
#include "core/model/templates/from_brief.h"
#include "tests/support/paths.h"
#include "tests/support/reference.h"
#include "tests/support/test_registry.h"
#include "tests/ui/editor/editor_fixture.h"
#include "tests/ui/support/painted_texts.h"

namespace trussfront::test {

class ViewingTest : public QObject {
    Q_OBJECT

    /// By statics each support takes half the load, and the tie carries two thirds of it.
    static Project liftedRoof() {
        return parseProject(R"({"format": "truss-project", "version": 2,
            "units": {"length": "m", "force": "kN", "mass": "kg"},
            "materials": [{"id": "steel", "E": 2.1e8, "density": 7850}],
            "nodes": [{"id": "A", "at": [0, 0], "fixed": "xy"}, {"id": "B", "at": [8, 0], "springs": [0, 1e5]},
                      {"id": "C", "at": [4, 3]}],
            "members": [{"id": "tie", "nodes": ["A", "B"], "group": "all"},
                        {"id": "left", "nodes": ["A", "C"], "group": "all"},
                        {"id": "right", "nodes": ["B", "C"], "group": "all"}],
            "groups": [{"id": "all", "material": "steel", "area": 0.002}],
            "loadCases": [{"id": "Snow", "loads": [{"node": "C", "force": [0, -300]}]},
                          {"id": "Wind", "loads": [{"node": "C", "force": [0, 136]}]}]})")
            .file.project;
    }

    static QStringList textsOf(QWidget& view) {
        return paintedTexts([&](QPainter& painter) { view.render(&painter); });
    }

    static QString tipAt(EditorFixture& editor, Vec3 point) {
        QHelpEvent help(QEvent::ToolTip, editor.pixel(point), editor.view().mapToGlobal(editor.pixel(point)));
        QApplication::sendEvent(&editor.view(), &help);
        QString text = QToolTip::text();
        QToolTip::hideText();
        return text;
    }

    /// Clicks the button, and then the entry of its menu.
    static void choose(EditorFixture& editor, const QString& button, const QString& entry) {
        QMenu& menu = *editor.find<QToolButton>(button).menu();
        QTimer::singleShot(0, &menu, [&] {
            for (QAction* action : menu.actions()) {
                if (action->iconText() == entry) {
                    QTest::mouseClick(&menu, Qt::LeftButton, {}, menu.actionGeometry(action).center());
                }
            }
            menu.close();
        });
        editor.click(button);
        editor.window().activateWindow();
        QTRY_VERIFY(QApplication::focusWidget() != nullptr);
    }

    static int hiddenMembers(EditorFixture& editor) {
        return countOf(editor.view().paintedOptions().hiddenMembers);
    }

    // Of the ten-bar truss, whose nodes are 360 in apart.
    static constexpr Vec3 kOnFirstTopChord{180, 360};
    static constexpr Vec3 kOnSecondTopChord{540, 360};

private Q_SLOTS:
    void allCasesShowUpliftAndReversal() {
        EditorFixture editor(liftedRoof());
        QVERIFY(textsOf(editor.view()).join('\n').contains("uplift 68 kN"));
        for (const Vec3 support : {Vec3{0, 0}, Vec3{8, 0}}) {
            const QString tip = tipAt(editor, support);
            QVERIFY2(tip.contains("Ry max +150 kN (Snow)") && tip.contains("Ry min −68 kN uplift (Wind)"),
                     qPrintable(tip));
        }
        const QString tie = tipAt(editor, {4, 0});
        QVERIFY2(tie.contains("200 kN, 100 MPa, in case Snow") &&
                     tie.contains("90.67 kN, 45.33 MPa, in case Wind"),
                 qPrintable(tie));
        const QString apex = tipAt(editor, {4, 3});
        QVERIFY2(apex.contains("y +") && apex.contains("y −"), qPrintable(apex));

        choose(editor, "showButton", "Reactions");
        choose(editor, "showButton", "Forces");
        choose(editor, "colourButton", "By force");
        const QStringList all = textsOf(editor.view());
        QCOMPARE(all.count("Ry max +150 kN (Snow)"), 2);
        QCOMPARE(all.count("Ry min −68 kN uplift (Wind)"), 2);
        QVERIFY(all.contains("Node A") && all.contains("Node B"));
        QVERIFY(all.count("+200") == 1 && all.count("−90.7") == 1);
        QVERIFY(all.count("+113") == 2 && all.count("−250") == 2);
        QVERIFY(all.contains("force reverses"));
        pictureForManual(editor.view(), "reactions");

        chooseIn(editor.window(), "shownCase", "Wind");
        QCOMPARE(textsOf(editor.view()).count("Ry −68 kN uplift"), 2);
    }

    void changingTheLoadCaseKeepsTheSelection() {
        EditorFixture editor(liftedRoof());
        editor.clickAt({4, 0});
        chooseIn(editor.window(), "shownCase", "Wind");
        QCOMPARE(editor.document().selection().members, std::vector{0});
        editor.openTab("Loads");
        editor.clickCell("loadCaseTable", 1, "Case");
        QCOMPARE(editor.document().selection().members, std::vector{0});
    }

    void aSelectionDimsTheRest() {
        EditorFixture editor(loadProblem("fronts/10-bar"));
        const auto contrastAt = [&](Vec3 point) {
            const QColor seen = editor.view().grab().toImage().pixelColor(editor.pixel(point));
            return std::abs(seen.lightness() - editor.view().paintedOptions().colours.background.lightness());
        };
        const int first = contrastAt(kOnFirstTopChord);
        const int second = contrastAt(kOnSecondTopChord);
        editor.clickAt(kOnFirstTopChord);
        QCOMPARE(contrastAt(kOnFirstTopChord), first);
        QVERIFY(2 * contrastAt(kOnSecondTopChord) < second);
    }

    void whatIsHiddenIsNeitherPickedNorDeleted() {
        EditorFixture editor(loadProblem("fronts/10-bar"));
        const Member hidden = editor.project().members[0];
        editor.clickAt(kOnFirstTopChord);
        editor.press(Qt::Key_H);
        QVERIFY(textsOf(editor.view()).contains("1 of 10 members hidden"));
        editor.clickAt(kOnFirstTopChord);
        QVERIFY(editor.document().selection().empty());
        editor.drag({2, 30}, editor.view().rect().bottomRight());
        QCOMPARE(countOf(editor.document().selection().members), 9);

        // Even a selection from elsewhere, such as a table's, does not bring it to harm.
        editor.document().setSelection({.members = {0}});
        QVERIFY(!editor.find<QAction>("deleteAction").isEnabled());
        editor.press(Qt::Key_A, Qt::ControlModifier);
        editor.press(Qt::Key_Delete);
        QCOMPARE(countOf(editor.project().members), 1);
        QCOMPARE(editor.project().members[0].id, hidden.id);

        editor.press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(editor.view().visibility().hidden(), (Parts{{}, {0}}));
        editor.click("Show all");
        QCOMPARE(hiddenMembers(editor), 0);
        QVERIFY(!editor.find<QToolButton>("showAllButton").isVisible());
    }

    void anIsolatedPartOutlastsEditsAndDesigns() {
        Project project = loadProblem("fronts/10-bar");
        project.optimizer = {.generations = 5, .refine = false};
        EditorFixture editor(project);
        const RatedDesign design = editor.optimize().designs.front();
        editor.document().showModel();
        editor.clickAt(kOnSecondTopChord);
        editor.press(Qt::Key_I);
        QCOMPARE(hiddenMembers(editor), 9);
        QCOMPARE(countOf(editor.view().visibility().hidden().nodes), 4);
        editor.document().showDesign(design);
        QCOMPARE(hiddenMembers(editor), 9);

        editor.document().edit("Remove",
                               [](Project& edited) { edited.members.erase(edited.members.begin()); });
        QCOMPARE(editor.view().visibility().hidden().members, (std::vector{1, 2, 3, 4, 5, 6, 7, 8}));
        editor.document().showDesign(design);
        QVERIFY2(hiddenMembers(editor) == 0, "That design has other members than the model");
        editor.document().showModel();
        QCOMPARE(hiddenMembers(editor), 8);

        editor.document().reveal({ObjectKind::Member, 3});
        QCOMPARE(hiddenMembers(editor), 0);
    }

    void theClippingBoxGrowsWithADeeperDesign() {
        Project project = liftedRoof();
        project.shape = {{"Rise", 3, {2, 6}, {{2, 1}}}};
        project.objectives = {{ObjectiveType::Mass}, {ObjectiveType::Displacement}};
        EditorFixture editor(project);
        choose(editor, "lookButton", "Clipping box");
        const RatedDesign deeper{{{0.002}, {kNone}, {5.5}}, {339, 0.002}};
        editor.document().addRun({.model = editor.document().snapshot(), .designs = {deeper}});
        editor.document().showDesign(deeper);
        const auto saysTheDepth = [](const QLabel* label) { return label->text().startsWith("5.5"); };
        QTRY_VERIFY(
            std::ranges::any_of(editor.find<QWidget>("clipBar").findChildren<QLabel*>(), saysTheDepth));
        QCOMPARE(hiddenMembers(editor), 0);
    }

    void theClippingBoxFollowsItsSliders() {
        EditorFixture editor(loadProblem("fronts/10-bar"));
        choose(editor, "lookButton", "Clipping box");
        auto& right = editor.find<QSlider>("clipToX");
        QVERIFY(right.isVisible() && !editor.find<QSlider>("clipToZ").isVisible());
        QCOMPARE(hiddenMembers(editor), 0);
        QTest::keyClick(&right, Qt::Key_PageDown);
        QVERIFY2(hiddenMembers(editor) == 5, "The outer bay has five members of its own");
        editor.clickAt({720, 0});
        QVERIFY(editor.document().selection().empty());
        editor.press(Qt::Key_C);
        QVERIFY(!right.isVisible() && hiddenMembers(editor) == 0);

        editor.clickAt(kOnSecondTopChord);
        editor.press(Qt::Key_C);
        QCOMPARE(hiddenMembers(editor), 9);
        editor.document().reset({loadProblem("fronts/25-bar")});
        QVERIFY(!right.isVisible() && hiddenMembers(editor) == 0);
    }

    void aNarrowCaptionKeepsTheUplift() {
        EditorFixture editor(liftedRoof());
        editor.view().setFixedWidth(330);
        const QStringList captions = textsOf(editor.view()).filter(" · ");
        QVERIFY2(
            captions.size() == 1 && captions[0].endsWith("uplift 68 kN") && !captions[0].contains("moves"),
            qPrintable(captions.join('|')));
    }

    void zoomsToTheSelection() {
        EditorFixture editor(loadProblem("fronts/10-bar"));
        editor.clickAt(kOnSecondTopChord);
        editor.press(Qt::Key_Z);
        const QRect view = editor.view().rect();
        QVERIFY(view.contains(editor.pixel({360, 360})) && view.contains(editor.pixel({720, 360})));
        QVERIFY(editor.pixel({720, 360}).x() - editor.pixel({360, 360}).x() > 0.7 * view.width());
    }

    void aTallTowerFillsTheWholeWindow() {
        Brief brief = typicalBrief(templateWithKey("tower"), {});
        brief.height = 45;
        EditorFixture editor(makeFromBrief(brief, {}));
        const auto drawnHeight = [&] { return editor.pixel({}).y() - editor.pixel({0, 0, 45}).y(); };
        const int before = drawnHeight();
        const QStringList texts = textsOf(editor.view());
        QVERIFY2(texts.filter("on each of 4 legs").size() == 2, "A face and a corner stand for every wind");
        QCOMPARE(texts.filter("6 more such cases").size(), 1);
        editor.click("viewAloneButton");
        QTRY_VERIFY(drawnHeight() > 480);
        editor.press(Qt::Key_F11);
        QTRY_COMPARE(drawnHeight(), before);
    }

    void aThickMemberIsPickedByItsSideAndLitInPlace() {
        EditorFixture editor(loadProject(sourcePath("resources/examples/roof-truss.truss")).file.project);
        editor.click("trueSectionsButton");
        choose(editor, "showButton", "Sizes");
        choose(editor, "showButton", "Loads");
        QVERIFY(textsOf(editor.view()).contains("One label for each group · True size"));
        editor.view().zoom(2.4);
        pictureForManual(editor.view(), "true-sections");

        Project stout = liftedRoof();
        stout.groups[0].area = 0.5; // A bar of 0.8 m.
        editor.document().reset({stout});
        editor.waitForAnalysis();
        const QImage before = editor.view().grab().toImage();
        editor.hoverAt(editor.pixel({4, 0.35}));
        QVERIFY(editor.view().grab().toImage().pixel(editor.pixel({2, 0})) !=
                before.pixel(editor.pixel({2, 0})));
        editor.clickAt({4, 0.35});
        QCOMPARE(editor.document().selection().members, std::vector{0});
    }
};

TRUSSFRONT_TEST(ViewingTest)

} // namespace trussfront::test

#include "viewing_test.moc"
