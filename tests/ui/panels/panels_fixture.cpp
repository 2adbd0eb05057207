#include "tests/ui/panels/panels_fixture.h"

#include <QAction>
#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QDialog>
#include <QHeaderView>
#include <QLabel>
#include <QListWidget>
#include <QTabBar>
#include <QTabWidget>
#include <QTableView>
#include <QTest>
#include <QToolButton>

namespace trussfront::test {
namespace {

QModelIndex cellIndex(const QTableView& table, int row, const QString& column) {
    for (int c = 0; c < table.model()->columnCount() && row < table.model()->rowCount(); ++c) {
        if (table.model()->headerData(c, Qt::Horizontal).toString().startsWith(column)) {
            return table.model()->index(row, c);
        }
    }
    throw std::runtime_error(table.objectName().toStdString() + " has no such cell under " +
                             column.toStdString());
}

template <typename Widget>
Widget* visibleChild(QWidget& parent, const QString& name) {
    for (Widget* widget : parent.findChildren<Widget*>(name)) {
        if (widget->isVisible()) {
            return widget;
        }
    }
    return nullptr;
}

void clickIndex(QAbstractItemView& view, const QModelIndex& index, Qt::KeyboardModifiers modifiers = {}) {
    QCoreApplication::processEvents();
    view.scrollTo(index);
    const QRect cell = view.visualRect(index);
    QTest::mouseClick(view.viewport(), Qt::LeftButton, modifiers, {cell.left() + 8, cell.center().y()});
}

void awaitActive(QWidget& window) {
    window.activateWindow();
    if (!QTest::qWaitForWindowActive(&window)) {
        throw std::runtime_error("The window did not become active");
    }
}

} // namespace

void typeKeys(const QString& text) {
    for (const QChar letter : text) {
        QWidget* target = QApplication::focusWidget();
        if (letter == '\n' || letter == '\t') {
            QTest::keyClick(target, letter == '\n' ? Qt::Key_Return : Qt::Key_Tab);
            QCoreApplication::processEvents();
        } else {
            QTest::keyClick(target, letter.toLatin1());
        }
    }
}

void PanelsFixture::openTab(const QString& title, const QString& part) {
    auto& tabs = find<QTabWidget>("setupTabs");
    for (int tab = 0; tab < tabs.count(); ++tab) {
        if (tabs.tabText(tab).startsWith(title)) {
            if (!tabs.isTabVisible(tab)) {
                find<QAction>(title.toLower() + "Tab").trigger();
                QCoreApplication::processEvents();
            }
            QTest::mouseClick(tabs.tabBar(), Qt::LeftButton, {}, tabs.tabBar()->tabRect(tab).center());
        }
    }
    if (!part.isEmpty()) {
        auto& list = find<QListWidget>(title.toLower() + "Parts");
        clickIndex(list, list.indexFromItem(list.findItems(part, Qt::MatchStartsWith).at(0)));
    }
    QCoreApplication::processEvents();
}

QTableView& PanelsFixture::clickCell(const QString& table, int row, const QString& column,
                                     Qt::KeyboardModifiers modifiers) {
    auto& view = find<QTableView>(table);
    clickIndex(view, cellIndex(view, row, column), modifiers);
    return view;
}

void PanelsFixture::clickHeading(const QString& table, const QString& column) {
    const auto& view = find<QTableView>(table);
    const QHeaderView& header = *view.horizontalHeader();
    const int section = cellIndex(view, 0, column).column();
    const QPoint middle(header.sectionViewportPosition(section) + header.sectionSize(section) / 2,
                        header.height() / 2);
    QTest::mouseClick(header.viewport(), Qt::LeftButton, {}, middle);
}

void PanelsFixture::typeInCell(const QString& table, int row, const QString& column, const QString& text) {
    clickCell(table, row, column);
    typeKeys(text + '\n');
}

void PanelsFixture::pasteAtCell(const QString& table, int row, const QString& column, const QString& text) {
    QApplication::clipboard()->setText(text);
    QTest::keySequence(&clickCell(table, row, column), QKeySequence::Paste);
}

QString PanelsFixture::cellText(const QString& table, int row, const QString& column) {
    return cellIndex(find<QTableView>(table), row, column).data().toString();
}

void PanelsFixture::enter(const QString& field, const QString& text) {
    QCoreApplication::processEvents();
    QWidget* dialog = QApplication::activeModalWidget();
    auto* widget = visibleChild<QWidget>(dialog != nullptr ? *dialog : window(), field);
    if (widget == nullptr && dialog == nullptr && !find<QToolButton>("moreProperties").isChecked()) {
        click("moreProperties");
        widget = visibleChild<QWidget>(window(), field);
    }
    if (widget == nullptr) {
        throw std::runtime_error("There is no visible field called " + field.toStdString());
    }
    widget->setFocus();
    if (auto* box = qobject_cast<QComboBox*>(widget)) {
        const int item = box->findText(text, Qt::MatchContains);
        if (item < 0) {
            throw std::runtime_error(field.toStdString() + " does not offer " + text.toStdString());
        }
        QTest::keyClick(box, Qt::Key_Space);
        box->view()->setCurrentIndex(box->model()->index(item, 0));
        QTest::keyClick(box->view(), Qt::Key_Return);
        awaitActive(*box->window());
    } else {
        QTest::keySequence(widget, QKeySequence::SelectAll);
        typeKeys(text + '\t');
    }
}

QDialog& PanelsFixture::openDialog(const QString& button) {
    click(button);
    auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
    if (dialog == nullptr) {
        throw std::runtime_error(button.toStdString() + " opened no dialog");
    }
    awaitActive(*dialog);
    return *dialog;
}

void PanelsFixture::closeDialog(const QString& button) {
    clickButton(*QApplication::activeModalWidget(), button);
    if (QApplication::activeModalWidget() != nullptr) {
        throw std::runtime_error("The dialog stayed open");
    }
    awaitActive(window());
}

void PanelsFixture::dropUsualChecks() {
    openTab("Goals", "Checks");
    enter("Buckling rule", "not checked");
    enter("Welded joints", "not checked");
    if (project().dimensions == 2) {
        enter("Held sideways", "at every node");
    }
    for (const char* field : {"Least αcr", "Least length", "KL/r, struts", "KL/r, ties"}) {
        enter(field, "no limit");
    }
    openTab("Combinations");
    QTest::keySequence(&clickCell("combinationTable", 0, "Combination"), QKeySequence::SelectAll);
    click("combinationsDelete");
    openTab("Loads");
    typeInCell("loadCaseTable", 0, "Self-weight", "none");
    clickCell("loadCaseTable", 0, "Case");
    click("loadsDelete");
    openTab("Nodes");
}

QString PanelsFixture::refusal() {
    return visibleText("refusal");
}

QString PanelsFixture::visibleText(const QString& label) {
    const auto* found = visibleChild<QLabel>(window(), label);
    return found != nullptr ? found->text() : QString();
}

QStringList PanelsFixture::problems() {
    const auto& list = find<QListWidget>("problemList");
    QStringList texts;
    for (int row = 0; row < list.count(); ++row) {
        texts << list.item(row)->text();
    }
    return texts;
}

} // namespace trussfront::test
