#pragma once

#include <QObject>

class QMenu;

namespace trussfront {

/// The underlined letter of a menu item, a button or a label, in upper case. Null if there is none.
QChar mnemonicOf(const QString& text);

/// An item whose letter an earlier one has taken gets another, or none if all of its letters are taken.
void makeMnemonicsUnique(QMenu& menu);

/// Sees to it, in the whole application, that a letter typed in an open menu picks the one item that shows
/// it.
class MenuKeys : public QObject {
public:
    explicit MenuKeys(QObject* parent);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
};

} // namespace trussfront
