#include <QAction>
#include <QApplication>
#include <QMenu>
#include <QTest>
#include <QToolTip>

#include "tests/support/reference.h"
#include "tests/support/test_registry.h"
#include "tests/ui/editor/editor_fixture.h"
#include "ui/editor/part_text.h"

namespace trussfront::test {

class TrussViewTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void orbitsPansZoomsAndFits() {
        EditorFixture editor(loadProblem("fronts/25-bar"));
        TrussView& view = editor.view();
        editor.press(Qt::Key_2, Qt::ControlModifier);
        QCOMPARE(editor.pixel(editor.at(0)), editor.pixel(editor.at(1)));
        QCOMPARE(view.aids().plane.normal, 0);
        const QPoint top = editor.pixel(editor.at(0));

        editor.drag({20, 60}, {50, 100}, {}, Qt::MiddleButton);
        QCOMPARE(editor.pixel(editor.at(0)), top + QPoint(30, 40));
        const double scale = view.camera().scale();
        const QPointF anchor = view.camera().project(editor.at(0));
        QWheelEvent wheel(anchor, {}, {}, {0, 240}, {}, {}, Qt::NoScrollPhase, false);
        QApplication::sendEvent(&view, &wheel);
        QVERIFY(view.camera().scale() > 1.3 * scale);
        QCOMPARE(view.camera().project(editor.at(0)), anchor);
        editor.press(Qt::Key_0, Qt::ControlModifier);
        QCOMPARE(editor.pixel(editor.at(0)), top);

        editor.drag({20, 60}, {90, 80}, {}, Qt::RightButton);
        QVERIFY(view.isOblique());
        QVERIFY(!editor.document().isModified());
    }

    void tellsOfAMemberInPlainText() {
        Project project = loadProblem("fronts/10-bar");
        project.members[0].id = "<i>1";
        EditorFixture editor(project);
        const QPoint over = editor.pixel({180, 360});
        QHelpEvent help(QEvent::ToolTip, over, editor.view().mapToGlobal(over));
        QApplication::sendEvent(&editor.view(), &help);
        QVERIFY(QToolTip::text().contains("Member &lt;i&gt;1"));
        // The published force with all areas equal.
        QVERIFY2(QToolTip::text().contains("195,365 lbf") || QToolTip::text().contains("195.4 kip"),
                 qPrintable(QToolTip::text()));
        QToolTip::hideText();
    }

    void showsTheChosenCaseAndItsDeformedShape() {
        EditorFixture editor(loadProblem("fronts/25-bar"));
        const QImage all = editor.view().grab().toImage();
        chooseIn(editor.window(), "shownCase", "Case 2");
        QCOMPARE(editor.view().options().loadCase, 1);
        QVERIFY(editor.view().grab().toImage() != all);
        QTest::keyClick(&editor.view(), Qt::Key_D);
        QVERIFY(editor.view().paintedOptions().deformed);
        editor.document().edit("Remove the case", [](Project& project) { project.loadCases.pop_back(); });
        QCOMPARE(editor.view().options().loadCase, kNone);
    }

    void animatesAMechanismUntilItIsTakenHoldOf() {
        EditorFixture editor(loadProblem("fronts/10-bar"));
        editor.clickAt({450, 270});
        editor.clickAt({450, 90}, Qt::ShiftModifier);
        editor.press(Qt::Key_Delete);
        editor.hoverAt({5, 50});
        editor.waitForAnalysis();
        QVERIFY(editor.document().model().analysis->mechanism.has_value());
        const QImage first = editor.view().grab().toImage();
        QTRY_VERIFY(editor.view().grab().toImage() != first);
        editor.hoverAt(editor.pixel({720, 0}));
        QCOMPARE(editor.view().paintedOptions().phase, 0);
    }

    void findsAndAnimatesAModeOnRequest() {
        EditorFixture editor(loadProblem("fronts/10-bar"));
        auto& menu = editor.find<QMenu>("modeMenu");
        auto& second = editor.find<QAction>("mode2");
        menu.popup({});
        QTRY_VERIFY(second.text().endsWith("Hz"));
        QTest::mouseClick(&menu, Qt::LeftButton, {}, menu.actionGeometry(&second).center());
        QCOMPARE(editor.view().paintedOptions().mode, 1);
        const QImage first = editor.view().grab().toImage();
        QTRY_VERIFY(editor.view().grab().toImage() != first);
    }

    void saysWhatItShowsAndEditsOnlyTheModel() {
        Project project = loadProblem("fronts/10-bar");
        project.optimizer = {.generations = 10, .refine = false};
        EditorFixture editor(project);
        const RatedDesign design = editor.optimize().designs.at(1);
        editor.click("Member");
        editor.document().showDesign(design);
        QCOMPARE(editor.view().tool()->info().id, "select");
        QVERIFY(captionOf(editor.document()).subject.startsWith("Design 2"));
        editor.drag(editor.pixel({720, 360}), editor.pixel({720, 180}));
        QCOMPARE(editor.project(), project);

        editor.click("Back to model");
        QCOMPARE(captionOf(editor.document()).subject, "Model");
        editor.drag(editor.pixel({360, 360}), editor.pixel({360, 200}));
        editor.document().showDesign(design);
        QVERIFY(captionOf(editor.document()).warning.startsWith("Out of date"));
    }
};

TRUSSFRONT_TEST(TrussViewTest)

} // namespace trussfront::test

#include "truss_view_test.moc"
