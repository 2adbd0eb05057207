#include "ui/report/report_dialog.h"

#include <QComboBox>
#include <QLineEdit>
#include <QListWidget>
#include <QPointer>
#include <QPushButton>
#include <QRegularExpression>
#include <QTest>

#include "core/design/optimization.h"
#include "core/io/files.h"
#include "tests/support/reference.h"
#include "tests/support/test_registry.h"
#include "tests/ui/support/window_fixture.h"
#include "ui/qt_text.h"
#include "ui/report/content/report_builder.h"
#include "ui/report/page_preview.h"

namespace trussfront::test {

class ReportDialogTest : public QObject {
    Q_OBJECT

    static constexpr int kPatience = 60'000;

    static void toggleDesign(QListWidget& list, int row) {
        const QRect item = list.visualItemRect(list.item(row));
        QTest::mouseClick(list.viewport(), Qt::LeftButton, {}, {item.left() + 10, item.center().y()});
    }

private Q_SLOTS:
    void previewsAndSavesThePinnedAndShownDesigns() {
        Project project = loadProblem("fronts/10-bar");
        project.optimizer = {.generations = 15, .refine = false};
        const Run run = optimize(project);
        WindowFixture fixture(project);
        fixture.document().addRun(run);
        fixture.document().pin(run.designs[4], "Cheap & stiff");
        fixture.document().showDesign(run.designs[1]);
        fixture.waitForAnalysis();
        fixture.click("Report…");

        const QPointer dialog = &fixture.find<ReportDialog>();
        auto& preview = fixture.find<PagePreview>();
        QCOMPARE(dialog->request().designs.size(), 2);
        QTRY_VERIFY_WITH_TIMEOUT(preview.pageCount() > 0, kPatience);
        const int allPages = preview.pageCount();
        clickButton(*dialog, "Drawings");
        QTRY_VERIFY_WITH_TIMEOUT(preview.pageCount() < allPages, kPatience);

        auto& designs = fixture.find<QListWidget>("reportDesigns");
        toggleDesign(designs, 0);
        toggleDesign(designs, 1);
        QVERIFY(!fixture.find<QPushButton>("saveReport").isEnabled());
        toggleDesign(designs, 0);
        QTest::keyClicks(&fixture.find<QLineEdit>("reportTitle"), " for E. Roebling");
        QTest::keyClick(&fixture.find<QComboBox>("reportFormat"), Qt::Key_Down);
        answerFileDialog(fixture.tempPath("tower"));
        clickButton(*dialog, "saveReport");
        QTRY_VERIFY_WITH_TIMEOUT(dialog.isNull(), kPatience);
        const QString html = toQt(readFile(toPath(fixture.tempPath("tower.html"))));
        QVERIFY(html.contains("Design 5: Cheap &amp; stiff") && html.contains("E. Roebling"));
        QVERIFY(!html.contains("Design 2") && !html.contains("General arrangement"));
        QVERIFY(!html.contains("Own design"));
    }

    void offersThePinsOfAnEarlierModelBesideTheNewRun() {
        Project project = loadProblem("fronts/10-bar");
        project.optimizer = {.generations = 5, .refine = false};
        WindowFixture fixture(project);
        Document& document = fixture.document();
        document.addRun(optimize(project));
        document.pin(document.currentRun()->designs[0], "Before");
        document.edit("Move", [](Project& edited) { edited.nodes[0].at.x += 77; });
        document.addRun(optimize(document.project()));
        document.showDesign(document.currentRun()->designs[0]);
        fixture.waitForAnalysis();
        fixture.click("Report…");

        const auto& designs = fixture.find<QListWidget>("reportDesigns");
        QCOMPARE(designs.item(0)->text(), "Out of date · Before (design 1 of run 1)");
        const ReportDocument report = buildReport(fixture.find<ReportDialog>().request());
        const auto warningOf = [&](const std::string& title) {
            const auto chapter = std::ranges::find(report.chapters, title, &Chapter::title);
            return toQt(chapter == report.chapters.end() ? "no such chapter" : chapter->warning);
        };
        QVERIFY(warningOf("Before (design 1 of run 1) (model 2)").contains("OUT OF DATE"));
        QVERIFY(!warningOf("Design 1 (model 1)").contains(QRegularExpression("OUT OF DATE|no such")));
    }

    void closingInMidPreviewIsSafe() {
        WindowFixture fixture(loadProblem("fronts/200-bar"));
        fixture.click("Report…");
        const QPointer dialog = &fixture.find<ReportDialog>();
        QCOMPARE(dialog->request().designs[0].name, "Own design");
        QTest::keyClick(dialog, Qt::Key_Escape);
        QTRY_VERIFY_WITH_TIMEOUT(dialog.isNull(), kPatience);
    }
};

TRUSSFRONT_TEST(ReportDialogTest)

} // namespace trussfront::test

#include "report_dialog_test.moc"
