#include "ui/window/help.h"

#include <QApplication>
#include <QBoxLayout>
#include <QDialog>
#include <QDialogButtonBox>
#include <QMainWindow>
#include <QMenuBar>
#include <QMessageBox>
#include <QPushButton>
#include <QTextBrowser>

#include "core/version.h"
#include "ui/manual/manual_pages.h"
#include "ui/manual/manual_view.h"
#include "ui/qt_text.h"
#include "ui/widgets/actions.h"
#include "ui/widgets/icons.h"
#include "ui/window/help_topics.h"

namespace trussfront {
namespace {

QString shortcutRows(const QList<QAction*>& actions) {
    QString rows;
    for (const QAction* action : actions) {
        if (const QMenu* menu = action->menu()) {
            rows += shortcutRows(menu->actions());
        } else if (!action->shortcut().isEmpty()) {
            rows += QString("<tr><td width=130><b>%1</b></td><td>%2</td></tr>")
                        .arg(action->shortcut().toString(QKeySequence::NativeText).toHtmlEscaped(),
                             QString(action->text()).remove('&').toHtmlEscaped());
        }
    }
    return rows;
}

void showShortcuts(QMainWindow& window) {
    QString rows;
    for (const QAction* title : window.menuBar()->actions()) {
        rows += QString("<tr><td colspan=2><h3>%1</h3></td></tr>%2<tr><td></td></tr>")
                    .arg(title->iconText(), shortcutRows(title->menu()->actions()));
    }
    auto* page = new QTextBrowser;
    page->document()->setDocumentMargin(14);
    page->setHtml(
        QObject::tr(
            "<p>A key with no Ctrl works while the view has the focus. Function keys work anywhere.</p>") +
        "<table cellspacing=3>" + rows + "</table>");

    auto* dialog = new QDialog(&window);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setObjectName("shortcutList");
    dialog->setWindowTitle(QObject::tr("Keyboard shortcuts"));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    auto* column = new QVBoxLayout(dialog);
    column->addWidget(page);
    column->addWidget(buttons);
    dialog->resize(480, 600);
    dialog->show();
}

void showAbout(QMainWindow& window) {
    QMessageBox::about(
        &window, QObject::tr("About Trussfront"),
        QObject::tr("<h3>Trussfront %1</h3>"
                    "<p>Finds the trusses that trade weight against stiffness best, with the AICSAMO "
                    "immune algorithm and gradient refinement.</p>"
                    "<p>Its results are an aid to design and need an engineer's check.</p>"
                    "<p>Free software under the GNU General Public License, version 3, with no "
                    "warranty. It uses Qt %2.</p>")
            .arg(toQt(version()), qVersion()));
}

/// In its button box, or else at the start of its last row.
void addHelpButton(QDialog& dialog, const QString& topic) {
    auto* button = new QPushButton(icon("help"), Help::tr("Help"), &dialog);
    button->setObjectName("dialogHelp");
    button->setAutoDefault(false);
    button->setShortcut(QKeySequence::HelpContents);
    QObject::connect(button, &QPushButton::clicked, &dialog,
                     [&dialog, topic] { openManualWindow(dialog).showTopic(topic); });
    QLayout& rows = *dialog.layout();
    if (auto* box = dialog.findChild<QDialogButtonBox*>()) {
        box->addButton(button, QDialogButtonBox::HelpRole);
        box->setFocusProxy(nullptr); // Qt has just set one, and Tab would jump to it from the box.
    } else if (auto* footer = qobject_cast<QHBoxLayout*>(rows.itemAt(rows.count() - 1)->layout())) {
        footer->insertWidget(0, button);
    } else {
        rows.addWidget(button);
    }
    button->show();
}

} // namespace

Help::Help(QMainWindow& window, QWidget& work, QBoxLayout& layout)
    : QObject(&window), window_(window), work_(work), layout_(layout) {
    qApp->installEventFilter(this);
}

void Help::fillMenu(QMenu& menu) {
    addCommand(menu, {"manual", tr("&Manual"), "help"}, this, [this] { openManual(kManualContents); });
    addCommand(menu,
               {"helpHere",
                tr("&Help on this part"),
                {},
                QKeySequence::HelpContents,
                tr("Open the manual at the part of the window that has the focus")},
               this, [this] {
                   const QWidget* focused = window_.focusWidget();
                   openManual(focused != nullptr ? helpTopicOf(*focused) : QString());
               });
    addCommand(menu, {"tutorial", tr("&Tutorial")}, this, &Help::openTutorial);
    addCommand(menu, {"shortcuts", tr("&Keyboard shortcuts")}, this, [this] { showShortcuts(window_); });
    menu.addSeparator();
    addCommand(menu, {"about", tr("&About Trussfront")}, this, [this] { showAbout(window_); });
}

void Help::openTutorial() {
    openManual("tutorial.md");
}

bool Help::isManualOpen() const {
    return work_.isHidden();
}

void Help::buildManual() {
    manual_ = new ManualView;
    QAction* detach = addCommand(*manual_,
                                 {"detachManual",
                                  tr("Separate window"),
                                  "copy",
                                  {},
                                  tr("Move the manual to a window of its own, to read it beside your work")},
                                 this, [this] {
                                     const ManualPlace place = manual_->place();
                                     closeManual();
                                     openManualWindow(window_).showPlace(place);
                                 });
    QAction* close = addCommand(*manual_, {"closeManual", tr("Close the manual"), "close", Qt::Key_Escape},
                                this, &Help::closeManual);
    manual_->addButton(detach);
    manual_->addButton(close);
    layout_.insertWidget(layout_.indexOf(&work_), manual_, 1);
}

void Help::openManual(const QString& topic) {
    if (manual_ == nullptr) {
        buildManual();
    }
    if (!isManualOpen()) {
        commitTyping();
        focusBefore_ = window_.focusWidget();
        work_.hide(); // First, or the window would grow to hold both.
        manual_->show();
        manual_->focusText();
        Q_EMIT manualToggled();
        layout_.activate();
    }
    manual_->showTopic(topic.isEmpty() ? kManualContents : topic);
}

void Help::closeManual() {
    if (!isManualOpen()) {
        return;
    }
    manual_->hide();
    work_.show();
    if (focusBefore_) {
        focusBefore_->setFocus();
    }
    Q_EMIT manualToggled();
}

bool Help::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() == QEvent::WhatsThisClicked) {
        const auto* part = qobject_cast<QWidget*>(watched);
        if (part != nullptr && part->window() == &window_) {
            openManual(helpTopicOf(*part));
            return true;
        }
    }
    auto* dialog = event->type() == QEvent::Show ? qobject_cast<QDialog*>(watched) : nullptr;
    if (dialog != nullptr && dialog->findChild<QPushButton*>("dialogHelp") == nullptr) {
        if (const QString topic = helpTopicOf(*dialog); !topic.isEmpty()) {
            addHelpButton(*dialog, topic);
        }
    }
    return false;
}

} // namespace trussfront
