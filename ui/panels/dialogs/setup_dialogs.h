#pragma once

class QDialog;
class QWidget;

// Each opens a dialog and returns at once. The dialog deletes itself.

namespace trussfront {

class Document;
class PanelSubject;

/// Shape variables for the selected nodes and their mirror partners.
QDialog* openShapeDialog(Document& document, QWidget* parent);

/// A line load on the selected members, of which there must be some. `loadCase` is the one first offered.
QDialog* openLineLoadDialog(Document& document, int loadCase, QWidget* parent);

/// A pressure on the panels of the selected face, or of the flat face that the selection lies in. Throws
/// InputError where there are none.
QDialog* openPressureDialog(Document& document, int loadCase, QWidget* parent);

/// A design code's combinations of the load cases.
QDialog* openCombinationDialog(Document& document, QWidget* parent);

/// A catalog from a start, step and end, or from a typed or pasted list.
QDialog* openAreaListDialog(Document& document, QWidget* parent);

/// Sections, built in or the project's own: to add as a catalog, or for the selected groups.
QDialog* openSectionPicker(PanelSubject& subject, QWidget* parent);

} // namespace trussfront
