#pragma once

#include <QStringList>
#include <QWidgetList>

class QMenu;

// Each audit returns its faults in words, and nothing if all is well.

namespace trussfront::test {

/// The buttons, fields, lists, tab bars and views on show in a window, without their inner parts.
QWidgetList controlsOf(const QWidget& window);

/// Presses Tab, and then Shift+Tab, all the way round the window.
QStringList tabFaults(QWidget& window);

/// Among the window's shortcuts, and the mnemonics of its menu bar, buttons, labels and tabs.
QStringList keyClashes(const QWidget& window);

/// Opens the menu and each of its submenus.
QStringList mnemonicClashes(QMenu& menu);

} // namespace trussfront::test
