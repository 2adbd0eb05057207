#include <QAbstractTextDocumentLayout>
#include <QApplication>
#include <QDialog>
#include <QDir>
#include <QImageReader>
#include <QLineEdit>
#include <QListWidget>
#include <QMenu>
#include <QScrollBar>
#include <QSvgRenderer>
#include <QTabWidget>
#include <QTableView>
#include <QTest>
#include <QToolButton>
#include <QTreeWidget>

#include "tests/support/layout_briefs.h"
#include "tests/support/paths.h"
#include "tests/support/test_registry.h"
#include "tests/ui/editor/editor_fixture.h"
#include "ui/manual/manual_index.h"
#include "ui/manual/manual_pages.h"
#include "ui/manual/manual_text.h"
#include "ui/qt_text.h"
#include "ui/widgets/theme.h"
#include "ui/window/help_topics.h"

namespace trussfront::test {

class ManualTest : public QObject {
    Q_OBJECT

    static QDir docsFolder() { return fromPath(sourcePath("docs")); }

    static bool leadsSomewhere(const QString& topic) {
        const QString page = topic.section('#', 0, 0);
        if (!manualPages().contains(page)) {
            return topic.startsWith("https://") || (page.startsWith("../") && docsFolder().exists(page));
        }
        QTextDocument document;
        readManualPage(page, document);
        return !topic.contains('#') || headingAt(document, topic.section('#', 1)).isValid();
    }

    static bool isPicture(const QString& name) {
        const QString resource = manualResource(name);
        return name.endsWith(".svg") ? QSvgRenderer(resource).isValid() : QImageReader(resource).canRead();
    }

    static QStringList faultsOfPage(const QString& page) {
        QTextDocument document;
        readManualPage(page, document);
        QStringList faults;
        for (const TextSpan& span : spansOf(document)) {
            const QString link = span.format.anchorHref();
            if (!link.isEmpty() && !leadsSomewhere(link.startsWith('#') ? page + link : link)) {
                faults << QString("%1 links to %2").arg(page, link);
            }
            if (span.format.isImageFormat() && !isPicture(span.format.toImageFormat().name())) {
                faults << QString("%1 shows %2").arg(page, span.format.toImageFormat().name());
            }
        }
        if (document.begin().blockFormat().headingLevel() != 1) {
            faults << page + " has no title";
        }
        return faults;
    }

    static bool isInSight(const ManualText& text, const QTextBlock& block) {
        return block.isValid() && text.isVisible() &&
               text.viewport()->rect().contains(text.cursorRect(QTextCursor(block)));
    }

    static bool shows(const ManualText& text, const QString& page, const QString& anchor) {
        return text.place().page == page && isInSight(text, headingAt(*text.document(), anchor));
    }

    static void clickLink(ManualText& text, const QString& target) {
        for (const TextSpan& span : spansOf(*text.document())) {
            if (span.format.anchorHref() == target) {
                QTextCursor inside(text.document());
                inside.setPosition(span.cursor.selectionStart() + 2);
                text.setTextCursor(inside);
                QTest::mouseClick(text.viewport(), Qt::LeftButton, {}, text.cursorRect().center());
                return;
            }
        }
        QFAIL("The page has no such link");
    }

private Q_SLOTS:
    void holdsEveryPageAndListsEachInItsContents() {
        QStringList pages = manualPages();
        QCOMPARE(pages.mid(0, 2), (QStringList{"README.md", "tutorial.md"}));
        QStringList linked{kManualContents};
        QTextDocument contents;
        readManualPage(kManualContents, contents);
        for (const TextSpan& span : spansOf(contents)) {
            linked << span.format.anchorHref();
        }
        for (const QString& page : docsFolder().entryList({"*.md"})) {
            QVERIFY2(pages.contains(page) && linked.contains(page), qPrintable(page));
        }
    }

    void everyLinkAnchorPictureAndHelpTopicResolves() {
        QVERIFY(leadsSomewhere("stability.md#the-critical-load-factor-αcr"));
        QVERIFY(!leadsSomewhere("stability.md#no-such-heading") && !leadsSomewhere("no-such-page.md"));
        QStringList faults;
        for (const QString& page : manualPages()) {
            faults << faultsOfPage(page);
        }
        for (const HelpTopic& entry : helpTopics()) {
            if (!leadsSomewhere(entry.topic)) {
                faults << QString("%1 has the topic %2").arg(entry.widget, entry.topic);
            }
        }
        QVERIFY2(faults.isEmpty(), qPrintable(faults.join('\n')));
    }

    void everyPageFitsTheWindowAndShowsNoMarkup() {
        ManualText text;
        text.resize(760, 600);
        text.show();
        for (const QString& page : manualPages()) {
            text.showTopic(page);
            constexpr int kMargin = 20;
            QVERIFY2(text.horizontalScrollBar()->maximum() <= kMargin, qPrintable(page));
            const QString shown = text.toPlainText();
            QVERIFY2(!shown.contains("</su") && !shown.contains("|--") && !shown.contains("<!--"),
                     qPrintable(page));
        }
    }

    void f1OpensThePageOfWhatHasTheFocusAndEscapeReturns() {
        EditorFixture app(quickBriefProject());
        app.openTab("Groups");
        const QTableView& table = app.clickCell("groupTable", 0, "Group");
        app.press(Qt::Key_F1);
        const auto& text = app.find<ManualText>();
        QVERIFY(shows(text, "setup.md", "groups"));
        QCOMPARE(text.window(), &app.window());
        QCOMPARE(app.find<QTreeWidget>("manualContents").currentItem()->text(0), "Groups");

        // Nothing may change the model while it is out of sight.
        app.press(Qt::Key_F5);
        QVERIFY(!app.find<QAction>("stop").isVisible() && app.document().runs().empty());
        app.press(Qt::Key_Escape);
        QVERIFY(!text.isVisible() && table.hasFocus());
    }

    void theManualLeavesTheWindowItsSize() {
        EditorFixture app(quickBriefProject());
        app.optimize();
        app.window().showNotes("Exported", {"A note.", "Another."});
        app.window().resize(1366, 300); // As low as it goes.
        QCoreApplication::processEvents();
        const QSize size = app.window().size();
        app.press(Qt::Key_F1);
        QCoreApplication::processEvents();
        app.press(Qt::Key_Escape);
        QCoreApplication::processEvents();
        QCOMPARE(app.window().size(), size);
    }

    void aSearchFindsOtherFormsOfItsWords() {
        const auto finds = [](const QString& query, const QString& section) {
            return std::ranges::count(searchManual(wordsOf(query)), section, &Passage::section) > 0;
        };
        QVERIFY(finds("pasting loads", "Pasting"));
        QVERIFY(finds("deflection limits", "Goals"));
    }

    void eachPanelHasAButtonForItsPage() {
        EditorFixture app(quickBriefProject());
        app.openTab("Shape");
        clickButton(app.find<QTabWidget>("setupTabs"), "panelHelp");
        const auto& text = app.find<ManualText>();
        QVERIFY(shows(text, "setup.md", "shape"));
        app.click("Close the manual");
        clickButton(app.find<QWidget>("Results dock"), "panelHelp");
        QVERIFY(shows(text, "window.md", "the-inspector"));
        app.click("Close the manual");
        clickButton(app.find<QWidget>("Model setup dock"), "panelHelp");
        QCOMPARE(text.place(), (ManualPlace{"setup.md", 0}));
    }

    void theViewTheChartAndThePanelsThatComeAndGoOpenTheirPages() {
        EditorFixture app(quickBriefProject());
        app.optimize();
        const auto chooseHelpIn = [](QMenu& menu) {
            menu.popup({});
            QTest::mouseClick(&menu, Qt::LeftButton, {},
                              menu.actionGeometry(menu.findChild<QAction*>("partHelp")).center());
        };
        chooseHelpIn(app.find<QMenu>("chartMenu"));
        const auto& text = app.find<ManualText>();
        QVERIFY(shows(text, "window.md", "the-chart"));
        app.click("Close the manual");
        chooseHelpIn(*app.find<QToolButton>("lookButton").menu());
        QCOMPARE(text.place(), (ManualPlace{"viewing.md", 0}));
        app.click("Close the manual");
        QTRY_VERIFY(app.document().shownDesign().has_value());
        app.find<QAction>("findAlternatives").trigger();
        clickButton(*app.find<QWidget>("alternativesGallery").parentWidget(), "panelHelp");
        QVERIFY(shows(text, "studies.md", "find-alternatives"));
    }

    void aModalDialogOpensItsPageOverItself() {
        WindowFixture app;
        QString page;
        onNextDialog([&](QWidget& dialog) {
            clickButton(dialog, "Help");
            const auto* text = dialog.findChild<ManualText*>();
            page = text != nullptr && text->isVisible() ? text->place().page : QString();
            clickButton(dialog, "Cancel");
        });
        app.click("New from template…");
        QCOMPARE(page, "templates.md");
    }

    void followsLinksAndGoesBackAndForward() {
        EditorFixture app;
        app.find<QAction>("manual").trigger();
        auto& text = app.find<ManualText>();
        QVERIFY(!app.find<QAction>("manualBack").isEnabled());
        clickLink(text, "templates.md");
        QCOMPARE(text.place(), (ManualPlace{"templates.md", 0}));
        clickLink(text, "setup.md#loads-and-combinations");
        QVERIFY(shows(text, "setup.md", "loads-and-combinations"));
        app.press(Qt::Key_Left, Qt::AltModifier);
        QVERIFY(text.place().page == "templates.md" && text.place().position > 0);
        app.click("Back");
        QCOMPARE(text.place().page, "README.md");
        app.click("Forward");
        app.click("Forward");
        QVERIFY(shows(text, "setup.md", "loads-and-combinations"));
        QVERIFY(!app.find<QAction>("manualForward").isEnabled());

        app.click("Separate window");
        QVERIFY(!text.isVisible() && app.window().isOnStartScreen());
        QVERIFY(shows(*app.find<QDialog>("manualWindow").findChild<ManualText*>(), "setup.md",
                      "loads-and-combinations"));
    }

    void aSearchListsPlacesOnEveryPageAndLeadsToThem() {
        EditorFixture app;
        app.click("startTutorial");
        app.press(Qt::Key_F, Qt::ControlModifier);
        typeKeys("UPLIFT wind");
        const auto& hits = app.find<QListWidget>("manualHits");
        const auto& text = app.find<ManualText>();
        QVERIFY(hits.isVisible() && hits.count() >= 3);
        QSet<QString> pages;
        for (int row = 0; row < hits.count(); ++row) {
            app.press(Qt::Key_Return);
            pages << text.place().page;
            QVERIFY(std::ranges::any_of(text.extraSelections(), [&](const QTextEdit::ExtraSelection& mark) {
                return mark.cursor.selectedText().toLower() == "uplift" &&
                       isInSight(text, mark.cursor.block());
            }));
        }
        QVERIFY(pages.contains("tutorial.md") && pages.contains("templates.md"));

        typeInto(app.window(), "manualSearch", "changing the brief");
        QTest::mouseClick(hits.viewport(), Qt::LeftButton, {}, hits.visualItemRect(hits.item(0)).center());
        QVERIFY(shows(text, "templates.md", "changing-the-brief"));
        typeInto(app.window(), "manualSearch", "<b>xyzzy");
        QCOMPARE(hits.count(), 0);
    }

    void linksFollowTheTheme() {
        WindowFixture app;
        app.find<QAction>("manual").trigger();
        applyTheme(Theme::Dark);
        QCoreApplication::processEvents();
        const QColor darkLink = QApplication::palette().color(QPalette::Link);
        const QList<TextSpan> spans = spansOf(*app.find<ManualText>().document());
        applyTheme(Theme::Light);
        const auto link =
            std::ranges::find_if(spans, [](const TextSpan& span) { return span.format.isAnchor(); });
        QVERIFY(link != spans.end());
        QCOMPARE(link->format.foreground().color(), darkLink);
    }
};

TRUSSFRONT_TEST(ManualTest)

} // namespace trussfront::test

#include "manual_test.moc"
