#pragma once

class QAction;
class QToolButton;
class QWidget;

// A panel asks for its page of the manual without knowing who shows it: it sends itself a
// QWhatsThisClickedEvent, which the window's Help looks out for.

namespace trussfront {

/// A "?" that opens the manual at the part of the window where it is put.
QToolButton* newHelpButton();

/// The same for a part that has no room for a button, as an item of its menu.
QAction* addHelpCommand(QWidget& menu, QWidget& part);

} // namespace trussfront
