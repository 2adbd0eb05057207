#include <QApplication>
#include <QClipboard>
#include <QFileDialog>
#include <QListWidget>
#include <QMenuBar>
#include <QMessageBox>
#include <QProgressDialog>
#include <QPushButton>
#include <QSpinBox>
#include <QTabWidget>
#include <QTableWidget>
#include <QTest>
#include <QTimer>
#include <QVBoxLayout>

#include "tests/support/layout_briefs.h"
#include "tests/support/reference.h"
#include "tests/support/test_registry.h"
#include "tests/ui/editor/editor_fixture.h"
#include "tests/ui/window/keyboard_audit.h"
#include "ui/layouts/layout_standings.h"
#include "ui/widgets/job.h"
#include "ui/window/help_topics.h"

namespace trussfront::test {

class KeyboardTest : public QObject {
    Q_OBJECT

    QStringList faults_;
    QSet<QString> seenWithTopic_;

    void audit(QWidget& window, const QString& where) {
        QCoreApplication::processEvents();
        for (const QString& fault : tabFaults(window) + keyClashes(window)) {
            faults_ << QString("%1: %2").arg(where, fault);
        }
        for (const QWidget* widget : window.findChildren<QWidget*>() + QWidgetList{&window}) {
            for (const HelpTopic& entry : helpTopics()) {
                if (describes(entry, *widget)) {
                    seenWithTopic_ << entry.widget;
                }
            }
        }
    }

    void auditEveryPage(QWidget& window, const QString& where) {
        audit(window, where);
        for (QTabWidget* tabs : window.findChildren<QTabWidget*>()) {
            for (int tab = 0; tab < tabs->count() && tabs->isVisible(); ++tab) {
                if (tabs->isTabEnabled(tab)) {
                    tabs->setTabVisible(tab, true);
                    tabs->setCurrentIndex(tab);
                    audit(window, tabs->tabText(tab));
                    auditParts(window, *tabs->currentWidget());
                }
            }
        }
    }

    void auditParts(QWidget& window, const QWidget& page) {
        auto* parts = page.findChild<QListWidget*>(page.objectName() + "Parts");
        for (int row = 0; parts != nullptr && row < parts->count(); ++row) {
            parts->setCurrentRow(row);
            audit(window, parts->item(row)->text());
        }
    }

    static QDialog* dialogOnShow(const QWidget& window) {
        for (QDialog* dialog : window.findChildren<QDialog*>()) {
            if (dialog->isVisible() && qobject_cast<QProgressDialog*>(dialog) == nullptr) {
                return dialog;
            }
        }
        return nullptr;
    }

    void auditDialogOf(QWidget& window, const QString& name, const std::function<void()>& open) {
        bool closed = false;
        QTimer watcher; // Most commands return only when their dialog is closed.
        connect(&watcher, &QTimer::timeout, this, [&] {
            QDialog* dialog = dialogOnShow(window);
            if (dialog == nullptr) {
                return;
            }
            watcher.stop();
            if (qobject_cast<QFileDialog*>(dialog) == nullptr &&
                qobject_cast<QMessageBox*>(dialog) == nullptr) {
                auditEveryPage(*dialog, name);
                if (dialog->findChild<QPushButton*>("dialogHelp") == nullptr) {
                    faults_ << name + " has no Help button";
                }
                if (auto* edit = dialog->findChild<QPushButton*>("editTitleBlock")) {
                    auditDialogOf(*dialog, "Title block", [edit] { edit->click(); });
                }
            }
            dialog->reject();
            closed = true;
        });
        watcher.start(5);
        open();
        QVERIFY2(QTest::qWaitFor([&] { return closed; }, 30'000), qPrintable(name + " opened no dialog"));
    }

    /// A command that asks for more ends in "…", so a new dialog is found without being listed here.
    void auditDialogsIn(QWidget& window, const QWidget& menu, QStringList& done) {
        for (QAction* item : menu.actions()) {
            const QString name = item->objectName().isEmpty() ? item->text() : item->objectName();
            if (item->menu() != nullptr) {
                auditDialogsIn(window, *item->menu(), done);
            } else if (item->isEnabled() && item->text().endsWith("…") && !done.contains(name)) {
                done << name;
                auditDialogOf(window, item->iconText(), [item] { item->trigger(); });
            }
        }
    }

    static void pressInMenu(Qt::Key key) {
        QVERIFY(QApplication::activePopupWidget() != nullptr);
        QTest::keyClick(QApplication::activePopupWidget(), key);
    }

    void verifyNoFaults() {
        faults_.removeDuplicates();
        for (const QString& fault : faults_) {
            qWarning("%s", qUtf8Printable(fault));
        }
        QVERIFY(faults_.isEmpty());
    }

private Q_SLOTS:
    void init() { faults_.clear(); }

    void theAuditsFindWhatTheyLookFor() {
        QWidget window;
        auto* column = new QVBoxLayout(&window);
        for (const char* text : {"&Save", "&Stop", "Aloof"}) {
            column->addWidget(new QPushButton(text));
        }
        window.findChildren<QPushButton*>().back()->setFocusPolicy(Qt::NoFocus);
        window.show();
        QCOMPARE(keyClashes(window).size(), 1);
        QCOMPARE(tabFaults(window).filter("Aloof").size(), 2);
        column->addWidget(new QTableWidget(2, 2));
        QCoreApplication::processEvents();
        QVERIFY(tabFaults(window).value(0).contains("trapped"));
        QMenu menu;
        menu.addAction("&Save");
        menu.addAction("&Stop");
        QCOMPARE(mnemonicClashes(menu).size(), 1);
    }

    void aLetterInAnOpenMenuPicksItsItemAndNotTheViewsShortcut() {
        EditorFixture app(loadProblem("fronts/10-bar"));
        app.clickAt({540, 0});
        QVERIFY(app.view().hasFocus());
        app.press(Qt::Key_E, Qt::AltModifier);
        pressInMenu(Qt::Key_D);
        QCOMPARE(countOf(app.project().members), 9);
        QVERIFY(!app.view().options().deformed);
        QTRY_VERIFY(app.view().hasFocus());
        app.press(Qt::Key_D);
        QVERIFY(app.view().options().deformed);
    }

    void anItemWhoseLetterIsTakenGetsAnother() {
        const WindowFixture app;
        QMenu menu;
        for (const char* text : {"&Save", "&Save && close", "&Sat", "&Ss", "&Copy", "&Add"}) {
            menu.addAction(text);
        }
        menu.popup({});
        QStringList texts;
        for (const QAction* item : menu.actions()) {
            texts << item->text();
        }
        QCOMPARE(texts, (QStringList{"&Save", "Sa&ve && close", "Sa&t", "Ss", "&Copy", "&Add"}));
    }

    void aProgressBoxLeavesTheKeysWhereTheyAre() {
        WindowFixture app;
        std::atomic<bool> mayEnd = false;
        runJob(
            &app.window(), "Waiting", [&](const JobControl&) { mayEnd.wait(false); }, [] {});
        const bool appeared =
            QTest::qWaitFor([&] { return app.window().findChild<QProgressDialog*>() != nullptr; }, 30'000);
        const bool declinesFocus =
            appeared && app.find<QProgressDialog>().testAttribute(Qt::WA_ShowWithoutActivating);
        mayEnd = true;
        mayEnd.notify_one();
        app.waitForJobs();
        QVERIFY(declinesFocus);
    }

    void noMenuHasALetterTwice() {
        WindowFixture app(quickBriefProject());
        for (QMenu* menu : app.window().findChildren<QMenu*>()) {
            faults_ << mnemonicClashes(*menu);
        }
        verifyNoFaults();
    }

    void theStartScreenAndTheManual() {
        WindowFixture app;
        audit(app.window(), "Start screen");
        app.click("startTutorial");
        audit(app.window(), "Manual");
        verifyNoFaults();
    }

    void everyPageAndToolOfTheWorkbench() {
        EditorFixture app(quickBriefProject());
        app.optimize();
        QTRY_VERIFY(app.document().shownDesign().has_value());
        app.waitForAnalysis();
        app.window().showNotes("Exported", {"A note."});
        app.click("Pin");
        auditEveryPage(app.window(), "A run");
        app.find<QAction>("findAlternatives").trigger();
        app.waitForJobs();
        audit(app.window(), "Alternatives");
        for (const char* tool : {"Node", "Member", "Support", "Load", "Restraint", "Select"}) {
            app.click(tool);
            audit(app.window(), tool);
        }
        app.find<QAction>("selectAllAction").trigger();
        app.find<QAction>("openTables").setChecked(false);
        audit(app.window(), "A selection");
        app.view().setFocus();
        app.press(Qt::Key_C);
        QVERIFY(app.find<QWidget>("clipBar").isVisible());
        audit(app.window(), "The clipping box");
        verifyNoFaults();
    }

    void theComparisonOfLayouts() {
        WindowFixture app(quickBriefProject());
        app.find<QAction>("compareLayouts").trigger();
        app.find<QSpinBox>("mostBays").setValue(4);
        app.click("startLayouts");
        QTRY_VERIFY_WITH_TIMEOUT(app.find<LayoutStandings>().isFinal(), 120'000);
        app.waitForAnalysis();
        audit(app.window(), "Layouts");
        verifyNoFaults();
    }

    void everyDialog() {
        QStringList done{"findAlternatives"}; // It opens a panel.
        QApplication::clipboard()->setText("Node\tX\tY\nA\t0\t50\n");
        {
            WindowFixture plane(quickBriefProject());
            plane.find<QAction>("selectAllAction").trigger();
            auditDialogsIn(plane.window(), *plane.window().menuBar(), done);
        }
        WindowFixture tower(loadProblem("fronts/72-bar"));
        const Front front = tower.optimize().designs;
        for (const RatedDesign& design : {front.front(), front.back()}) {
            tower.document().showDesign(design);
            tower.waitForAnalysis();
            tower.click("Pin");
        }
        tower.find<QAction>("selectAllAction").trigger();
        auditDialogsIn(tower.window(), *tower.window().menuBar(), done);
        verifyNoFaults();
    }

    /// The tests above have been through every panel and dialog.
    void everyHelpTopicBelongsToAPartOfTheWindow() {
        if (seenWithTopic_.isEmpty()) {
            QSKIP("It runs after the others");
        }
        for (const HelpTopic& entry : helpTopics()) {
            if (!seenWithTopic_.contains(entry.widget)) {
                faults_ << QString("Nothing is called %1").arg(entry.widget);
            }
        }
        verifyNoFaults();
    }
};

TRUSSFRONT_TEST(KeyboardTest)

} // namespace trussfront::test

#include "keyboard_test.moc"
