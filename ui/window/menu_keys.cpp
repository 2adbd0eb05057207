#include "ui/window/menu_keys.h"

#include <QApplication>
#include <QMenu>

namespace trussfront {
namespace {

/// Of the "&" that marks the mnemonic, or -1. "&&" is an ampersand.
qsizetype markPosition(const QString& text) {
    qsizetype at = text.indexOf('&');
    while (at >= 0 && text.mid(at, 2) == "&&") {
        at = text.indexOf('&', at + 2);
    }
    return at + 1 < text.size() ? at : -1;
}

/// The first letter of a word is the easiest to see, so those are tried first.
QString withFreeMnemonic(QString text, const QString& taken) {
    text.remove(markPosition(text), 1);
    for (const bool initialsOnly : {true, false}) {
        for (qsizetype at = 0; at < text.size(); ++at) {
            const QChar letter = text[at].toUpper();
            const bool isInitial = at == 0 || text[at - 1].isSpace();
            if (letter >= 'A' && letter <= 'Z' && !taken.contains(letter) && (isInitial || !initialsOnly)) {
                return text.insert(at, '&');
            }
        }
    }
    return text;
}

} // namespace

QChar mnemonicOf(const QString& text) {
    const qsizetype at = markPosition(text);
    return at < 0 ? QChar() : text[at + 1].toUpper();
}

void makeMnemonicsUnique(QMenu& menu) {
    QString taken;
    QList<QAction*> latecomers;
    for (QAction* item : menu.actions()) {
        const QChar letter = mnemonicOf(item->text());
        if (!letter.isNull() && taken.contains(letter)) {
            latecomers << item;
        } else {
            taken += letter;
        }
    }
    for (QAction* item : latecomers) {
        item->setText(withFreeMnemonic(item->text(), taken));
        taken += mnemonicOf(item->text());
    }
}

MenuKeys::MenuKeys(QObject* parent) : QObject(parent) {
    qApp->installEventFilter(this);
}

bool MenuKeys::eventFilter(QObject* watched, QEvent* event) {
    // Many features fill one menu, and none of them knows which letters the others chose.
    if (auto* menu = event->type() == QEvent::Show ? qobject_cast<QMenu*>(watched) : nullptr) {
        makeMnemonicsUnique(*menu);
    }
    // A widget keeps the focus under an open menu, so that its one-letter shortcuts would take the menu's
    // keys.
    if (event->type() == QEvent::ShortcutOverride &&
        qobject_cast<QMenu*>(QApplication::activePopupWidget()) != nullptr) {
        event->accept();
        return true;
    }
    return false;
}

} // namespace trussfront
