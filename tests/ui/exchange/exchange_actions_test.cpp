#include "ui/exchange/exchange_actions.h"

#include <QAction>
#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QMessageBox>
#include <QMimeData>
#include <QPushButton>
#include <QTableWidget>
#include <QTest>
#include <QTextEdit>
#include <QUndoStack>

#include "core/io/files.h"
#include "tests/support/paths.h"
#include "tests/support/reference.h"
#include "tests/support/test_registry.h"
#include "tests/ui/support/window_fixture.h"
#include "ui/exchange/import_dialog.h"
#include "ui/qt_text.h"

namespace trussfront::test {

class ExchangeActionsTest : public QObject {
    Q_OBJECT

    /// A triangle with one careless end and no units, a frame on a layer of its own, and a circle.
    static QString writeSketch(WindowFixture& fixture) {
        const QByteArray groups =
            "0 SECTION 2 ENTITIES 0 LINE 8 <b>tie 10 0 20 0 11 4000 21 0 0 LINE 8 top 10 0 20 0 11 2000 21 "
            "1500 "
            "0 LINE 8 top 10 2020 20 1500 11 4000 21 0 0 LINE 8 frame 10 -500 20 -500 11 4500 21 -500 0 "
            "CIRCLE 0 ENDSEC 0 EOF";
        writeFileAtomically(toPath(fixture.tempPath("屋架.dxf")),
                            QByteArray(groups).replace(' ', '\n').toStdString());
        return fixture.tempPath("屋架.dxf");
    }

    /// Waits until the preview is up to date and can be confirmed.
    static ImportDialog& readyPreview(WindowFixture& fixture) {
        const bool ready = QTest::qWaitFor(
            [&] {
                const auto* button = fixture.window().findChild<QPushButton*>("confirmImport");
                return button != nullptr && button->isVisible() && button->isEnabled();
            },
            60'000);
        return ready ? fixture.find<ImportDialog>()
                     : throw std::runtime_error("The import preview never became ready");
    }

    static void importText(WindowFixture& fixture, const QString& name, const std::string& text) {
        writeFileAtomically(toPath(fixture.tempPath(name)), text);
        answerFileDialog(fixture.tempPath(name));
        fixture.find<QAction>("importFile").trigger();
        QTRY_VERIFY_WITH_TIMEOUT(fixture.window().findChild<ImportDialog*>() != nullptr, 60'000);
    }

    static void clickRow(QAbstractItemView& list, int row) {
        const QModelIndex index = list.model()->index(row, 0);
        list.scrollTo(index);
        const QRect place = list.visualRect(index);
        const QPoint point(place.left() + 10, place.center().y());
        QTest::mouseMove(list.viewport(), point);
        QTest::mouseClick(list.viewport(), Qt::LeftButton, {}, point);
    }

    /// Opens the box over a column of the table on show, and picks a meaning with the keys.
    static void chooseMeaning(WindowFixture& fixture, int column, const QString& label) {
        auto* box = qobject_cast<QComboBox*>(fixture.find<QTableWidget>("importCells").cellWidget(0, column));
        QTest::mouseClick(box, Qt::LeftButton);
        QTest::keyClick(box->view(), Qt::Key_Home);
        for (int row = 0; row < box->findText(label); ++row) {
            QTest::keyClick(box->view(), Qt::Key_Down);
        }
        QTest::keyClick(box->view(), Qt::Key_Return);
    }

private Q_SLOTS:
    void asksWhatAColumnMeansAndReadsItSo() {
        WindowFixture fixture;
        importText(fixture, "roof.csv",
                   "Joint No.,X (m),Y (m),Support,,Bar,Start,End,Area (cm2),Material,Camber (mm)\n"
                   "1,0,0,pin,,1,1,2,4,S355,0\n2,4,0,,,2,2,3,4,S355,5\n3,8,0,roller,,3,1,4,9,S355,0\n"
                   "4,4,2,,,4,4,3,9,S355,0\n,,,,,5,2,4,3,S355,0\n\nJoint,Load (kN)\n4,30\n");
        auto& dialog = fixture.find<ImportDialog>();
        auto& tables = fixture.find<QListWidget>("importTables");
        QVERIFY(fixture.find<QLabel>("importSummary").text().contains("gives no direction for its loads"));
        QVERIFY(!fixture.find<QPushButton>("confirmImport").isEnabled());
        QVERIFY(tables.count() == 3 && tables.currentRow() == 2);
        QCOMPARE(fixture.find<QComboBox>("meaningOfB").currentText(), "Choose…");
        pictureForManual(dialog, "import-question");

        chooseMeaning(fixture, 1, "Load downward");
        QCOMPARE(readyPreview(fixture).imported().file.project.leftOut.size(), 1);
        QVERIFY(fixture.find<QListWidget>("importNotes")
                    .item(0)
                    ->text()
                    .startsWith("Left out, and may change the answer: the column"));
        clickRow(tables, 1);
        QCOMPARE(fixture.find<QComboBox>("meaningOfG").currentText(), "From node");
        pictureForManual(dialog, "import-columns");
        chooseMeaning(fixture, 5, "Not needed");
        clickButton(readyPreview(fixture), "confirmImport");

        const Project& project = fixture.document().project();
        QVERIFY(project.members.size() == 5 && project.leftOut.empty());
        QVERIFY((project.loadCases.at(0).loads == std::vector<Load>{{3, {0, -30}}}));
    }

    void showsABadCellAsPlainTextBesideItsTable() {
        WindowFixture fixture(loadProblem("fronts/10-bar"));
        importText(fixture, "bad.csv", "X,Y\n1,<b>\n");
        const QLabel& summary = fixture.find<QLabel>("importSummary");
        QVERIFY(summary.text().contains(R"(bad.csv: line 2: "<b>")") &&
                summary.textFormat() == Qt::PlainText);
        QCOMPARE(fixture.find<QTableWidget>("importCells").item(1, 1)->text(), "<b>");
        clickButton(fixture.find<ImportDialog>(), "Cancel");
        QCOMPARE(fixture.document().project().members.size(), 10);
    }

    void leavesOutABlockOfADrawing() {
        WindowFixture fixture;
        importText(fixture, "symbols.dxf", readFile(dataPath("import/support-symbol-blocks.dxf")));
        QVERIFY(readyPreview(fixture).imported().file.project.members.size() > 3);
        auto& blocks = fixture.find<QListWidget>("blocks");
        QVERIFY(blocks.isVisible() && blocks.item(0)->text().startsWith("PIN"));
        for (int row = 0; row < blocks.count(); ++row) {
            clickRow(blocks, row);
        }
        QCOMPARE(readyPreview(fixture).imported().file.project.members.size(), 3);
    }
    void previewsADroppedDrawingAndTakesItsOptions() {
        WindowFixture fixture;
        QMimeData dropped;
        dropped.setUrls({QUrl::fromLocalFile(writeSketch(fixture))});
        QDragEnterEvent enter({300, 300}, Qt::CopyAction, &dropped, Qt::LeftButton, Qt::NoModifier);
        QDropEvent drop({300, 300}, Qt::CopyAction, &dropped, Qt::LeftButton, Qt::NoModifier);
        QApplication::sendEvent(&fixture.window(), &enter);
        QApplication::sendEvent(&fixture.window(), &drop);

        ImportDialog& dialog = readyPreview(fixture);
        QVERIFY(fixture.find<QLabel>("unitsRemark").text().contains("does not state its units"));
        QVERIFY(fixture.find<QLabel>("importSummary").text().contains("6 nodes, 4 members"));
        QVERIFY(fixture.find<QListWidget>("importNotes")
                    .item(0)
                    ->text()
                    .startsWith("Left out: the entity CIRCLE"));

        auto& layers = fixture.find<QListWidget>("layers");
        QCOMPARE(layers.item(0)->text(), "<b>tie (1 line)");
        const QRect row = layers.visualItemRect(layers.item(2));
        QTest::mouseClick(layers.viewport(), Qt::LeftButton, {}, {row.left() + 10, row.center().y()});
        auto& weld = fixture.find<QLineEdit>("weldTolerance");
        weld.selectAll();
        QTest::keyClicks(&weld, "3 cm");
        QCOMPARE(readyPreview(fixture).imported().file.project.nodes.size(), 3);
        QTest::keyClick(&fixture.find<QComboBox>("lengthUnit"), Qt::Key_Up);
        clickButton(readyPreview(fixture), "confirmImport");

        const Project& project = fixture.document().project();
        QVERIFY(!dialog.isVisible() && fixture.document().isModified() &&
                fixture.document().path().isEmpty());
        QVERIFY(project.members.size() == 3 && project.units.length == LengthUnit::Centimetre &&
                project.title == "屋架");
    }

    void anExportedDrawingComesBackWithItsLayersAsGroups() {
        const Project roof = loadProject(sourcePath("resources/examples/roof-truss.truss")).file.project;
        WindowFixture fixture(roof);
        answerFileDialog(fixture.tempPath("roof.dxf"));
        fixture.find<QAction>("export-dxf").trigger();
        QTRY_VERIFY_WITH_TIMEOUT(QFile::exists(fixture.tempPath("roof.dxf")), 60'000);
        answerFileDialog(fixture.tempPath("roof.dxf"));
        fixture.find<QAction>("importFile").trigger();
        ImportDialog& dialog = readyPreview(fixture);
        pictureForManual(dialog, "import-preview");
        clickButton(dialog, "confirmImport");

        const Project& read = fixture.document().project();
        QVERIFY(read.loadCases != roof.loadCases);
        QCOMPARE(read.nodes.size(), roof.nodes.size());
        QCOMPARE(read.members.size(), roof.members.size());
        QCOMPARE(read.groups.size(), roof.groups.size());
    }

    void addsLoadsFromTheClipboardAsOneUndoStep() {
        const Project before = loadProblem("fronts/10-bar");
        WindowFixture fixture(before);
        QApplication::clipboard()->setText("Case\tNode\tFy (kip)\nsnow\t1\t\u22122,5\n");
        fixture.find<QAction>("importClipboard").trigger();
        clickButton(readyPreview(fixture), "confirmImport");
        QCOMPARE(fixture.document().project().loadCases.back().loads.at(0).force.y, -2500);
        fixture.document().undoStack().undo();
        QVERIFY(fixture.document().project() == before);
    }

    void opensOtherProgramsFilesAsTheReadersGiveThem() {
        for (const std::string name : {"roof.std", "roof.s2k", "bracket.tcl", "bracket.py", "tripod.obj"}) {
            WindowFixture fixture;
            const std::string path = sourcePath("tests/fuzz/seeds/" + name);
            importText(fixture, toQt(name), readFile(path));
            clickButton(readyPreview(fixture), "confirmImport");
            const Project& opened = fixture.document().project();
            const Project read =
                importModel(std::array{importSourceOf(path)}, {.units = opened.units}).file.project;
            QVERIFY2(!opened.members.empty() && opened.members == read.members &&
                         opened.loadCases == read.loadCases,
                     name.c_str());
        }
    }

    void theUpBoxTurnsTheTruss() {
        WindowFixture fixture;
        importText(fixture, "tripod.obj", readFile(sourcePath("tests/fuzz/seeds/tripod.obj")));
        const auto heightOfApex = [&] {
            return readyPreview(fixture).imported().file.project.nodes.at(3).at.z;
        };
        QCOMPARE(heightOfApex(), 5); // Blender's y
        QTest::keyClick(&fixture.find<QComboBox>("upAxis"), Qt::Key_Down);
        QCOMPARE(heightOfApex(), -1);
    }

    void aBadFileIsNamedAndTheOpenProjectStays() {
        WindowFixture fixture(loadProblem("fronts/10-bar"));
        writeFileAtomically(toPath(fixture.tempPath("bad.csv")), "X,Y\n1,\"2\n");
        answerFileDialog(fixture.tempPath("bad.csv"));
        fixture.find<QAction>("importFile").trigger();
        QTRY_VERIFY_WITH_TIMEOUT(fixture.window().findChild<QMessageBox*>() != nullptr, 60'000);
        const QMessageBox& box = fixture.find<QMessageBox>();
        QVERIFY((box.text() + box.informativeText()).contains("bad.csv: line 2: a quote"));
        QCOMPARE(fixture.document().project().members.size(), 10);
    }

    void anOutOfDatePinIsNamedAndMarked() {
        Project project = loadProblem("fronts/10-bar");
        project.optimizer = {.generations = 5, .refine = false};
        WindowFixture fixture(project);
        const RatedDesign chosen = fixture.optimize().designs.back();
        fixture.document().pin(chosen, "Before");
        fixture.document().edit("Load", [](Project& model) { model.loadCases[0].loads[0].force.y *= 2; });
        fixture.document().showPin("Before");
        answerFileDialog(fixture.tempPath("old.dxf"));
        fixture.find<QAction>("export-dxf").trigger();
        const auto& notes = fixture.find<QTextEdit>("notesText");
        QTRY_VERIFY_WITH_TIMEOUT(notes.toPlainText().contains("OUT OF DATE"), 60'000);
        QVERIFY2(notes.toPlainText().contains("Exported Before"), qPrintable(notes.toPlainText()));
        const QString drawing = toQt(readFile(toPath(fixture.tempPath("old.dxf"))));
        QVERIFY(drawing.contains("OUT OF DATE") && drawing.contains("General arrangement: Before"));
    }

    void exportsTheDesignOnShow() {
        Project project = loadProblem("fronts/10-bar");
        project.optimizer = {.generations = 5, .refine = false};
        WindowFixture fixture(project);
        const RatedDesign chosen = fixture.optimize().designs.back();
        fixture.document().showDesign(chosen);
        answerFileDialog(fixture.tempPath("stiff"));
        fixture.find<QAction>("export-inp").trigger();
        QTRY_VERIFY_WITH_TIMEOUT(QFile::exists(fixture.tempPath("stiff.inp")), 60'000);
        const Import read = importModel(std::array{importSourceOf(toPath(fixture.tempPath("stiff.inp")))});
        QVERIFY(presentDesign(read.file.project).areas == chosen.design.areas);
    }
};

TRUSSFRONT_TEST(ExchangeActionsTest)

} // namespace trussfront::test

#include "exchange_actions_test.moc"
