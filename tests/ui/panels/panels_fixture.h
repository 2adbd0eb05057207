#pragma once

#include "tests/ui/support/window_fixture.h"

class QDialog;
class QTableView;

namespace trussfront::test {

/// The real window, with its set-up panels driven by mouse and keyboard.
class PanelsFixture : public WindowFixture {
public:
    using WindowFixture::WindowFixture;

    const Project& project() { return document().project(); }

    /// Clicks the tab whose title starts so, and then the part of it, if one is named. A rare one is
    /// first taken from the More menu.
    void openTab(const QString& title, const QString& part = {});

    /// Clicks the cell under the heading that starts with `column`. Returns the table.
    QTableView& clickCell(const QString& table, int row, const QString& column,
                          Qt::KeyboardModifiers modifiers = {});
    void clickHeading(const QString& table, const QString& column);
    /// Clicks the cell, types the text and presses Enter.
    void typeInCell(const QString& table, int row, const QString& column, const QString& text);
    void pasteAtCell(const QString& table, int row, const QString& column, const QString& text);
    QString cellText(const QString& table, int row, const QString& column);

    /// Sets the field of this name in a form, or in the open dialog: by typing it or choosing it.
    void enter(const QString& field, const QString& text);

    /// Clicks the button, and returns the dialog that it opens.
    QDialog& openDialog(const QString& button);
    /// Clicks the dialog's button, and waits for the window to be active again.
    void closeDialog(const QString& button = "confirm");

    /// Makes a new project one of the literature's: one load case with no self-weight, and only stress
    /// limits.
    void dropUsualChecks();

    /// The text of the visible line that says why an edit was refused; empty if there is none.
    QString refusal();
    /// The text of the visible label of this name; empty if there is none.
    QString visibleText(const QString& label);
    QStringList problems();
};

/// Types into whichever widget has the focus after each key, as a keyboard does. Tab and newline are keys.
void typeKeys(const QString& text);

} // namespace trussfront::test
