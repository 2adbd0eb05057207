#pragma once

#include <QDialog>
#include <QPointer>
#include <array>
#include <vector>

#include "core/design/pins.h"

class QComboBox;

namespace trussfront {

class Document;
class Job;
class SideBySideView;
class SortableTable;

/// Two to four of the project's pins side by side, over a table of their differences. It follows the pins
/// and the model, and closes when another project is opened.
class SideBySideDialog : public QDialog {
    Q_OBJECT

public:
    SideBySideDialog(const Document& document, QWidget* parent);

private:
    static constexpr int kMostPins = 4;

    QLayout* layOutChoices();
    void listPins();
    void compare();

    const Document& document_;
    std::vector<ProjectPin> pins_; ///< In the order of each list, after its "none".
    Units units_;
    std::array<QComboBox*, kMostPins> choices_{};
    SideBySideView* view_;
    SortableTable* table_;
    QPointer<Job> job_;
};

} // namespace trussfront
