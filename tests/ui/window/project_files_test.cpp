#include <QApplication>
#include <QDropEvent>
#include <QMessageBox>
#include <QMimeData>
#include <QProcess>
#include <QStandardPaths>
#include <QTest>
#include <algorithm>

#include "core/io/files.h"
#include "tests/support/reference.h"
#include "tests/support/test_registry.h"
#include "tests/ui/support/window_fixture.h"
#include "ui/document/recovery.h"
#include "ui/qt_text.h"

namespace trussfront::test {
namespace {

constexpr int kFilePatience = 120'000;
constexpr auto kVictimVariable = "TRUSSFRONT_VICTIM_DATA";

Project quickTenBar() {
    Project project = loadProblem("fronts/10-bar");
    project.optimizer.generations = 20;
    project.optimizer.refine = false;
    return project;
}

void retitle(Document& document, const std::string& title) {
    document.edit("Title", [&](Project& project) { project.title = title; });
}

bool opens(WindowFixture& fixture, const QString& path) {
    fixture.window().openPath(path);
    return QTest::qWaitFor([&] { return fixture.document().path() == path; }, kFilePatience);
}

void pressSave(WindowFixture& fixture) {
    fixture.window().activateWindow();
    QVERIFY(QTest::qWaitForWindowActive(&fixture.window()));
    QTest::keyClick(&fixture.window(), Qt::Key_S, Qt::ControlModifier);
}

/// The text of the next message box, which it closes.
QString nextWarning() {
    const auto box = [] { return qobject_cast<QMessageBox*>(QApplication::activeModalWidget()); };
    if (!QTest::qWaitFor([&] { return box() != nullptr; }, kFilePatience)) {
        return {};
    }
    QString text = box()->text();
    box()->accept();
    return text;
}

QStringList recoveryFiles() {
    const QDir folder(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery");
    QStringList paths;
    for (const QFileInfo& file : folder.entryInfoList({"*.truss"})) {
        paths << file.filePath();
    }
    return paths;
}

} // namespace

class ProjectFilesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void runsAndPinsComeBackWithADroppedFile() {
        WindowFixture fixture(quickTenBar());
        const Front front = fixture.optimize().designs;
        fixture.document().pin(front[3], "<b>mine</b>");
        const QString path = fixture.tempPath("Brücke 桥.truss");
        answerFileDialog(path);
        pressSave(fixture);
        QVERIFY(!fixture.window().isWindowModified());

        WindowFixture other;
        QMimeData dropped;
        dropped.setUrls({QUrl::fromLocalFile(path)});
        QDragEnterEvent enter({400, 300}, Qt::CopyAction, &dropped, Qt::LeftButton, {});
        QDropEvent drop({400, 300}, Qt::CopyAction, &dropped, Qt::LeftButton, {});
        QApplication::sendEvent(&other.window(), &enter);
        QApplication::sendEvent(&other.window(), &drop);
        QVERIFY(QTest::qWaitFor([&] { return other.document().path() == path; }, kFilePatience));
        QVERIFY(other.document().currentRun()->designs == front);
        QCOMPARE(other.document().currentRun()->pins.at(0).name, "<b>mine</b>");
    }

    void aBadFileIsNamedAndTheProjectStays() {
        WindowFixture fixture(quickTenBar());
        const std::string good = serializeProject({quickTenBar()});
        const QString unknownNode = toQt(good).replace(R"("nodes": ["5", "3"])", R"("nodes": ["5", "99"])");
        const QString later = toQt(good).replace(R"("version": 1)", R"("version": 7)");
        for (const auto& [text, clue] :
             {std::pair(unknownNode.toStdString(), "99"), std::pair(later.toStdString(), "version 7"),
              std::pair(good.substr(0, 400), "line"), std::pair(std::string(100'000, '['), "line")}) {
            writeFileAtomically(toPath(fixture.tempPath("bad.truss")), text);
            fixture.window().openPath(fixture.tempPath("bad.truss"));
            const QString warning = nextWarning();
            QVERIFY2(warning.contains("bad.truss") && warning.contains(clue), qPrintable(warning));
            QVERIFY(fixture.document().project() == quickTenBar());
        }
    }

    void closingAsksAndAFailedSaveKeepsTheWindow() {
        WindowFixture fixture;
        QVERIFY(QDir().mkpath(fixture.tempPath("gone")));
        saveProject(toPath(fixture.tempPath("gone/a.truss")), {quickTenBar()});
        QVERIFY(opens(fixture, fixture.tempPath("gone/a.truss")));
        retitle(fixture.document(), "Edited");
        answerDialog("Cancel");
        QVERIFY(!fixture.window().close());

        QVERIFY(QDir(fixture.tempPath("gone")).removeRecursively());
        answerDialog("Save");
        QVERIFY(!fixture.window().close());
        QVERIFY(nextWarning().contains("not saved"));
        QVERIFY(fixture.document().isModified());

        answerDialog("Discard");
        QVERIFY(fixture.window().close());
    }

    void aFileChangedOnDiskIsOverwrittenOnlyOnRequest() {
        WindowFixture fixture;
        const QString path = fixture.tempPath("shared.truss");
        Project project = quickTenBar();
        project.title = "First";
        saveProject(toPath(path), {project});
        QVERIFY(opens(fixture, path));
        project.title = "Other";
        saveProject(toPath(path), {project});

        retitle(fixture.document(), "Mine");
        answerDialog("Cancel");
        pressSave(fixture);
        QCOMPARE(loadProject(toPath(path)).file.project.title, "Other");
        answerDialog("Overwrite");
        pressSave(fixture);
        QCOMPARE(loadProject(toPath(path)).file.project.title, "Mine");
    }

    /// The other half of the next test, in the process that it kills.
    void worksUntilKilled() {
        if (!qEnvironmentVariableIsSet(kVictimVariable)) {
            return;
        }
        qputenv("XDG_DATA_HOME", qgetenv(kVictimVariable));
        WindowFixture fixture(quickTenBar());
        retitle(fixture.document(), "Never saved");
        fixture.document().pin(fixture.optimize().designs[0]);
        QTest::qWait(kFilePatience);
    }

    void untitledWorkAndItsRunSurviveAKill() {
        const QTemporaryDir data;
        qputenv("XDG_DATA_HOME", data.path().toLocal8Bit());
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert(kVictimVariable, data.path());
        // A killed process cannot clear away its own temporary folders.
        environment.insert("TMPDIR", data.path());
        QProcess victim;
        victim.setProcessEnvironment(environment);
        victim.start(QCoreApplication::applicationFilePath(), {"project_files_test", "worksUntilKilled"});

        WindowFixture neighbour(quickTenBar());
        retitle(neighbour.document(), "Another window");
        const auto holdsThePin = [](const QString& path) {
            return readFile(toPath(path)).find("Option A") != std::string::npos;
        };
        QVERIFY(QTest::qWaitFor(
            [&] { return recoveryFiles().size() == 2 && std::ranges::any_of(recoveryFiles(), holdsThePin); },
            kFilePatience));
        QVERIFY2(!RecoverySlot::abandoned(), "The work of a window that is alive is not on offer");
        victim.kill();
        QVERIFY(victim.waitForFinished());

        WindowFixture fixture;
        answerDialog("Recover");
        QVERIFY(fixture.window().offerRecovery());
        QCOMPARE(fixture.document().project().title, "Never saved");
        QCOMPARE(fixture.document().currentRun()->pins.size(), 1U);
        QVERIFY(fixture.document().isModified());

        answerFileDialog(fixture.tempPath("rescued.truss"));
        pressSave(fixture);
        QCOMPARE(recoveryFiles().size(), 1);
        QCOMPARE(loadProject(toPath(recoveryFiles()[0])).file.project.title, "Another window");
    }

    void thePanelsComeBackAsTheyWereLeft() {
        WindowFixture first(quickTenBar());
        const auto widthIn = [](const MainWindow& window) {
            return window.findChild<QWidget*>("Model setup dock")->width();
        };
        const int width = widthIn(first.window());
        QVERIFY(first.window().close());
        MainWindow second;
        second.resize(first.window().size());
        second.show();
        second.document().reset({quickTenBar()});
        QTRY_VERIFY(second.findChild<QWidget*>("Model setup dock")->isVisible());
        QTRY_COMPARE(widthIn(second), width);
    }
};

TRUSSFRONT_TEST(ProjectFilesTest)

} // namespace trussfront::test

#include "project_files_test.moc"
