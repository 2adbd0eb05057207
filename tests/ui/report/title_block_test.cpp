#include <QLabel>
#include <QLineEdit>
#include <QMessageBox>
#include <QPointer>
#include <QTest>
#include <QUndoStack>

#include "core/design/optimization.h"
#include "tests/support/reference.h"
#include "tests/support/test_registry.h"
#include "tests/ui/report/report_text.h"
#include "tests/ui/support/window_fixture.h"
#include "ui/report/logo.h"
#include "ui/report/report_dialog.h"
#include "ui/report/title_block_dialog.h"

namespace trussfront::test {

class TitleBlockTest : public QObject {
    Q_OBJECT

    static QImage picture(int width, int height, QImage::Format format = QImage::Format_RGB32) {
        QImage image(width, height, format);
        image.fill(1);
        return image;
    }

    static std::string encodedLogo(const QImage& image) { return pngOf(image).toBase64().toStdString(); }

    static Project quickProject() {
        Project project = loadProblem("fronts/10-bar");
        project.optimizer = {.generations = 5, .refine = false};
        return project;
    }

private Q_SLOTS:
    void isEditedAsOneUndoStepThatKeepsTheDesignOnShow() {
        WindowFixture fixture(quickProject());
        Document& document = fixture.document();
        document.addRun(optimize(document.project()));
        const RatedDesign shown = document.currentRun()->designs[1];
        document.showDesign(shown);
        fixture.waitForAnalysis();
        fixture.click("Report…");
        fixture.click("editTitleBlock");
        auto& dialog = fixture.find<TitleBlockDialog>();
        QTest::keyClicks(dialog.findChild<QLineEdit*>("job"), "J-17");
        QTest::keyClicks(dialog.findChild<QLineEdit*>("checker"), "E. Roebling");

        writeFileAtomically(toPath(fixture.tempPath("words.png")), "no picture");
        answerFileDialog(fixture.tempPath("words.png"));
        clickButton(dialog, "chooseLogo");
        QTRY_VERIFY(dialog.findChild<QMessageBox*>() != nullptr);
        const QPointer refusal = dialog.findChild<QMessageBox*>();
        QVERIFY((refusal->text() + refusal->informativeText()).contains("words.png"));
        refusal->close();
        QTRY_VERIFY(refusal.isNull());

        QVERIFY(picture(2160, 360).save(fixture.tempPath("wide.png")));
        answerFileDialog(fixture.tempPath("wide.png"));
        clickButton(dialog, "chooseLogo");
        QTRY_VERIFY(!dialog.titleBlock().logo.empty());
        clickButton(dialog, "OK");

        const TitleBlock block = document.project().titleBlock;
        QVERIFY(block.job == "J-17" && block.checker == "E. Roebling");
        QCOMPARE(QImage::fromData(QByteArray::fromBase64(block.logo.c_str())).size(), QSize(720, 120));
        QVERIFY(fixture.find<ReportDialog>().request().titleBlock == block);
        QVERIFY(document.shownDesign() == shown && !document.isOutOfDate(*document.currentRun()));
        document.undoStack().undo();
        QVERIFY(document.project().titleBlock == TitleBlock() && document.shownDesign() == shown);
    }

    void comesFromThePresentProjectAndStandsOnEveryPage() {
        Project project = quickProject();
        project.titleBlock.revision = "Withdrawn";
        const Run run = optimize(project);
        project.nodes[0].at.x += 1;
        project.titleBlock = {"Ove <b>&Gale",
                              "J-17",
                              "P02",
                              "</style>Harbour",
                              "R. Maillart",
                              "E. Roebling",
                              encodedLogo(picture(90, 30))};
        ReportRequest request = defaultReportRequest(project, &run);
        request.designs.resize(1);
        for (const char* suffix : kReportSuffixes) {
            const QString text = reportText(request, suffix);
            QVERIFY2(!text.contains("Withdrawn"), suffix);
            for (const QString& page : text.split('\f', Qt::SkipEmptyParts)) {
                for (const char* words : {"Gale", "J-17", "P02", "Harbour", "R. Maillart", "E. Roebling"}) {
                    QVERIFY2(page.contains(words), qPrintable(page.left(600)));
                }
            }
        }
        const QString html = reportText(request, "html");
        QVERIFY(html.count("</style>") == 1 && !html.contains("Ove <b>") && html.contains("data:image/png"));

        const QTemporaryDir folder;
        for (const auto& [name, part] :
             {std::pair("r.xlsx", "xl/media/image1.png"), std::pair("r.pdf", "/Subtype /Image")}) {
            writeReport(buildReport(request), QPageSize(QPageSize::A4), toPath(folder.filePath(name)));
            QVERIFY2(readFile(toPath(folder.filePath(name))).find(part) != std::string::npos, name);
        }
    }

    void aDamagedOrHugeLogoIsLeftOutAndSaidToBe() {
        const std::string sound = encodedLogo(picture(200, 200));
        const std::string huge = encodedLogo(picture(6000, 6000, QImage::Format_Mono));
        for (const std::string& logo : {std::string("not base 64 \"><"), sound.substr(0, 60), huge}) {
            Project project = quickProject();
            project.titleBlock.logo = logo;
            ReportRequest request = defaultReportRequest(project, nullptr);
            request.leftOut.set();
            const QString html = reportText(request, "html");
            QVERIFY(html.contains("logo is damaged or too large") && !html.contains("<img"));
        }
    }
};

TRUSSFRONT_TEST(TitleBlockTest)

} // namespace trussfront::test

#include "title_block_test.moc"
