#include <QAbstractButton>
#include <QApplication>
#include <QClipboard>
#include <QDockWidget>
#include <QFileDialog>
#include <QLabel>
#include <QSettings>
#include <QTabBar>
#include <QTableView>
#include <QTest>
#include <QTextEdit>

#include "core/io/export/export.h"
#include "core/io/files.h"
#include "tests/support/layout_briefs.h"
#include "tests/support/paths.h"
#include "tests/support/test_registry.h"
#include "tests/ui/editor/editor_fixture.h"
#include "tests/ui/support/chart_driver.h"
#include "tests/ui/window/keyboard_audit.h"
#include "ui/qt_text.h"
#include "ui/results/front_chart.h"
#include "ui/widgets/theme.h"
#include "ui/window/example_card.h"

namespace trussfront::test {

class WorkbenchTest : public QObject {
    Q_OBJECT

    static constexpr int kPatienceMs = 120'000;

    static Project roofExample() {
        return loadProject(sourcePath("resources/examples/roof-truss.truss")).file.project;
    }

    /// What the user gets at the next start, with the settings as they are now.
    static std::unique_ptr<MainWindow> nextWindow() {
        auto window = std::make_unique<MainWindow>();
        window->setWindowState(Qt::WindowNoState);
        window->resize(1366, 768);
        window->show();
        window->document().reset({quickBriefProject()});
        QCoreApplication::processEvents();
        return window;
    }

    static void runAndChoose(WindowFixture& app) {
        app.find<QAction>("openTables").setChecked(false);
        app.optimize();
        const FrontChart& chart = app.find<FrontChart>();
        const auto isJudged = [](const ChartPoint& point) { return point.verdict.has_value(); };
        QVERIFY(QTest::qWaitFor([&] { return std::ranges::all_of(chart.content().points, isJudged); },
                                kPatienceMs));
        clickMarker(chart, countOf(chart.content().points) / 5);
        app.waitForAnalysis();
    }

    /// Each tab counts as one.
    static int controlCount(const QWidget& window) {
        int count = 0;
        for (const QWidget* control : controlsOf(window)) {
            const auto* tabs = qobject_cast<const QTabBar*>(control);
            count += tabs == nullptr ? 1 : 0;
            for (int tab = 0; tabs != nullptr && tab < tabs->count(); ++tab) {
                count += tabs->isTabVisible(tab) && tabs->isTabEnabled(tab) ? 1 : 0;
            }
        }
        return count;
    }

private Q_SLOTS:
    void theReadmesExampleComesFirstAndIsInSightAtEverySize() {
        WindowFixture app;
        const auto& roof = app.find<ExampleCard>("roof-truss");
        for (const QSize size : {QSize(1024, 600), QSize(1366, 768), QSize(1920, 1080), QSize(3840, 2160)}) {
            app.window().resize(size);
            QCoreApplication::processEvents();
            QCOMPARE(roof.visibleRegion().boundingRect(), roof.rect());
            const QPoint corner = roof.mapToGlobal(QPoint());
            for (const ExampleCard* card : app.window().findChildren<ExampleCard*>()) {
                const QPoint other = card->mapToGlobal(QPoint());
                QVERIFY(other.x() >= corner.x() && other.y() >= corner.y());
            }
        }
        const Project& project = roof.project();
        QVERIFY(toQt(readFile(sourcePath("README.md"))).contains("**" + toQt(project.title) + "**"));
        const Limits& limits = project.limits;
        QVERIFY(limits.buckling && limits.stability && limits.joints && !limits.displacement.empty());
        QVERIFY(
            std::ranges::none_of(project.groups, [](const Group& group) { return group.section.empty(); }));
    }

    void theFirstScreenIsCalmAndTheViewGetsMostRoom() {
        Project roof = roofExample();
        if (!qEnvironmentVariableIsSet("TRUSSFRONT_PICTURES")) {
            roof.optimizer = {.generations = 20, .archive = 20, .refine = false};
        }
        EditorFixture app(roof);

        runAndChoose(app);
        QVERIFY(app.find<QLabel>("designBadge").text().startsWith("Passes"));
        pictureForManual(app.window(), "main-window");
        constexpr int kMostControls = 55; // Whatever more is wanted belongs in a menu.
        qInfo("%d controls, and a view of %d by %d", controlCount(app.window()), app.view().width(),
              app.view().height());
        QVERIFY(controlCount(app.window()) <= kMostControls);
        QCOMPARE(app.window().size(), QSize(1366, 768));
        QVERIFY(app.view().width() >= 1366 / 2 && app.view().height() >= 768 * 3 / 4);
    }

    void theTablesStartFoldedAndOpenOnAClick() {
        QSettings().clear();
        const auto window = nextWindow();
        const auto& table = *window->findChild<QTableView*>("memberTable");
        QTabBar& tabs = *window->findChild<QTabWidget*>("setupTabs")->tabBar();
        QVERIFY(tabs.isVisible() && !window->findChild<QTableView*>("nodeTable")->isVisible());
        QTest::mouseClick(&tabs, Qt::LeftButton, {}, tabs.tabRect(1).center());
        QTRY_VERIFY(table.isVisible() && table.height() >= 6 * table.rowHeight(0));

        const int height = table.height();
        clickButton(*window, "openTablesButton");
        QCoreApplication::processEvents();
        QVERIFY(!table.isVisible());
        window->document().reveal({ObjectKind::Member, 0});
        QTRY_VERIFY(table.isVisible() && table.height() == height);
        QVERIFY(window->close());
        QVERIFY(nextWindow()->findChild<QTableView*>("nodeTable")->isVisible());
    }

    void theViewTakesTheWholeWindowAndGivesItBack() {
        EditorFixture app(quickBriefProject());
        app.find<QDockWidget>("Model setup dock").toggleViewAction()->trigger();
        QCoreApplication::processEvents();
        const QSize usual = app.view().size();
        app.press(Qt::Key_F11);
        QTRY_COMPARE(app.view().width(), 1366);
        QVERIFY(app.view().height() > usual.height());
        app.press(Qt::Key_F11);
        QTRY_COMPARE(app.view().size(), usual);

        app.press(Qt::Key_F11);
        app.document().reveal({ObjectKind::Member, 0});
        QTRY_COMPARE(app.view().size(), usual);

        app.press(Qt::Key_F11);
        QTRY_COMPARE(app.view().width(), 1366);
        QVERIFY(app.window().close());
        const auto next = nextWindow();
        QTRY_COMPARE(next->findChild<TrussView*>()->size(), usual);
    }

    void anExportsNotesStayUntilTheyAreDismissed() {
        const Project roof = roofExample();
        const std::vector<std::string> expected =
            exportDesign(roof, presentDesign(roof), FileFormat::Nastran).notes;
        QVERIFY(!expected.empty());
        WindowFixture app(roof);
        const auto& notes = app.find<QTextEdit>("notesText");
        QVERIFY(!notes.isVisible());
        answerFileDialog(app.tempPath("<b>roof.bdf"));
        app.find<QAction>("export-bdf").trigger();
        QTRY_VERIFY_WITH_TIMEOUT(notes.isVisible(), kPatienceMs);

        app.document().edit("Rename", [](Project& project) { project.title = "Another"; });
        app.window().showNotes("Later", {"<i>One</i> & two."});
        app.click("copyNotes");
        const QString copied = QApplication::clipboard()->text();
        QVERIFY(copied.startsWith("Later\n• <i>One</i> & two.\nExported <b>roof.bdf\n"));
        for (const std::string& note : expected) {
            QVERIFY(copied.contains(asSentence(note)));
        }
        app.click("Dismiss");
        QVERIFY(!notes.isVisible());
        app.window().showNotes("Nothing to add", {});
        QVERIFY(!notes.isVisible());
    }

    void theWarningsOfAFileAndTheNotesOfAnImportAreKept() {
        WindowFixture app;
        const auto& notes = app.find<QTextEdit>("notesText");
        const std::string drawing = "0 SECTION 2 ENTITIES 0 LINE 10 0 20 0 11 4 21 0 0 CIRCLE 0 ENDSEC 0 EOF";
        writeFileAtomically(toPath(app.tempPath("bar.dxf")), toQt(drawing).replace(' ', '\n').toStdString());
        app.window().openPath(app.tempPath("bar.dxf"));
        const auto isReady = [&] {
            const auto* confirm = app.window().findChild<QAbstractButton*>("confirmImport");
            return confirm != nullptr && confirm->isVisible() && confirm->isEnabled();
        };
        QVERIFY(QTest::qWaitFor(isReady, kPatienceMs));
        app.click("confirmImport");
        QVERIFY(notes.isVisible() && notes.toPlainText().contains("CIRCLE"));

        const QString odd =
            toQt(serializeProject({quickBriefProject()})).replace(R"("title":)", R"("colour": 1, "title":)");
        writeFileAtomically(toPath(app.tempPath("odd.truss")), odd.toStdString());
        answerDialog("Discard");
        app.window().openPath(app.tempPath("odd.truss"));
        QTRY_VERIFY_WITH_TIMEOUT(notes.toPlainText().startsWith("Opened odd.truss"), kPatienceMs);
        QVERIFY(notes.toPlainText().contains("colour") && notes.toPlainText().contains("CIRCLE"));
        QVERIFY(!notes.toPlainText().contains("?."));
    }

    void openOrImportOffersEveryFormat() {
        WindowFixture app;
        const QStringList names{"a.truss", "a.dxf", "a.obj", "a.std",  "a.s2k", "a.$2k", "a.tcl",
                                "a.py",    "a.bdf", "a.inp", "a.xlsx", "a.ifc", "a.dwg"};
        QString filter;
        onNextDialog([&](QWidget& dialog) {
            filter = qobject_cast<QFileDialog*>(&dialog)->nameFilters().value(0);
            clickButton(dialog, "Cancel");
        });
        app.click("Open or import…");
        const QString patterns = filter.section('(', 1).chopped(1);
        for (const QString& name : names) {
            QVERIFY2(QDir::match(patterns, name), qPrintable(name));
        }
    }

    /// For looking at: a roof, a tower and a grid of 1,152 members, each at two sizes and in both themes.
    void takesScreenshots() {
        const QDir folder = qEnvironmentVariable("TRUSSFRONT_SCREENSHOTS");
        if (!qEnvironmentVariableIsSet("TRUSSFRONT_SCREENSHOTS")) {
            QSKIP("Set TRUSSFRONT_SCREENSHOTS to a folder for them");
        }
        const Brief tower{.type = "tower", .height = 45, .wind = 0.9, .topLoad = 20};
        const Brief grid{.type = "grid", .span = 36, .width = 36, .bays = 12, .dead = 0.5, .snow = 0.8};
        const std::array projects{std::pair("roof", roofExample()),
                                  std::pair("tower", startFromBrief(tower, kBriefUnits)),
                                  std::pair("grid", startFromBrief(grid, kBriefUnits))};
        for (const auto& [name, project] : projects) {
            WindowFixture app(project);
            runAndChoose(app);
            for (const QSize size : {QSize(1366, 768), QSize(1920, 1080)}) {
                app.window().resize(size);
                QCoreApplication::processEvents();
                app.find<QAction>("resetLayout").trigger();
                for (const Theme theme : {Theme::Dark, Theme::Light}) {
                    applyTheme(theme);
                    QTest::qWait(700);
                    const QString file = QString("%1-%2-%3.png")
                                             .arg(name)
                                             .arg(size.width())
                                             .arg(theme == Theme::Dark ? "dark" : "light");
                    QVERIFY(app.window().grab().save(folder.filePath(file)));
                }
            }
        }
    }
};

TRUSSFRONT_TEST(WorkbenchTest)

} // namespace trussfront::test

#include "workbench_test.moc"
