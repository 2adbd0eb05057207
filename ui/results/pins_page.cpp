#include "ui/results/pins_page.h"

#include <QInputDialog>
#include <QToolButton>
#include <QVBoxLayout>
#include <algorithm>

#include "ui/compare/side_by_side_dialog.h"
#include "ui/document/document.h"
#include "ui/document/pin_verdicts.h"
#include "ui/document/workspace.h"
#include "ui/qt_text.h"
#include "ui/results/result_rows.h"
#include "ui/widgets/actions.h"
#include "ui/widgets/refresh.h"

namespace trussfront {

PinsPage::PinsPage(Workspace& workspace, const PinVerdicts& verdicts)
    : document_(workspace.document()),
      verdicts_(verdicts),
      table_(new SortableTable("pinTable", tr("Pinned designs"))),
      sideBySide_(
          addCommand(*this,
                     {"sideBySide",
                      tr("Pins side &by side…"),
                      "compare",
                      {},
                      tr("Draw two to four pinned designs on one scale, with their differences marked")},
                     this, &PinsPage::openSideBySide)),
      rename_(addCommand(*this, {"renamePin", tr("Rename…"), "edit", {}, tr("Give this pin another name")},
                         this, &PinsPage::renameMarked)),
      unpin_(addCommand(*this, {"removePin", tr("Remove"), "delete", {}, tr("Take this pin off the list")},
                        this, &PinsPage::unpinMarked)) {
    table_->wrapToWidth();
    sideBySide_->setIconText(tr("Side by side…"));
    auto* buttons = new QHBoxLayout;
    buttons->setContentsMargins(4, 2, 4, 0);
    for (QAction* action : {sideBySide_, rename_, unpin_}) {
        QToolButton* button = buttonFor(action, Qt::ToolButtonTextBesideIcon);
        button->setAutoRaise(true);
        buttons->addWidget(button);
    }
    buttons->addStretch(1);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(table_, 1);
    column->addLayout(buttons);

    connect(table_, &SortableTable::rowChosen, this, &PinsPage::showRow);
    connect(table_, &SortableTable::activated, this, &PinsPage::renameMarked);
    connect(&verdicts, &PinVerdicts::changed, this, &PinsPage::refresh);
    refreshOn(this, &PinsPage::refresh, &document_, &Document::runsChanged, &Document::shownChanged);
    refresh();
}

void PinsPage::refresh() {
    std::vector<ProjectPin> pins = document_.pins();
    const int shown = document_.isShowingModel()
                          ? kNone
                          : findPin(pins, *document_.shownRun()->model, document_.shown().design);
    names_.resize(pins.size());
    std::ranges::transform(pins, names_.begin(), &ProjectPin::name);
    // Two pins of merged files may be one design, and then the one that was clicked stays marked.
    const int marked = table_->markedRow();
    const bool keepsMark = shown != kNone && marked != kNone && marked < countOf(pins) &&
                           findPin(pins, *pins[marked].model, pins[marked].design.design) == shown;
    table_->setRows(pinRows(std::move(pins), document_.project(), verdicts_));
    table_->markRow(keepsMark ? marked : shown);
    sideBySide_->setEnabled(names_.size() > 1);
    rename_->setEnabled(shown != kNone);
    unpin_->setEnabled(shown != kNone);
}

void PinsPage::showRow(int row) {
    document_.showPin(names_[row]);
}

void PinsPage::renameMarked() {
    if (table_->markedRow() == kNone) {
        return;
    }
    const std::string name = names_[table_->markedRow()];
    QString question = tr("Name of the pinned design:");
    QString wanted = toQt(name);
    for (bool accepted = true;;) {
        wanted = QInputDialog::getText(this, tr("Rename"), question, QLineEdit::Normal, wanted, &accepted);
        if (!accepted || document_.renamePin(name, wanted)) {
            return;
        }
        question = tr("Each pin needs a name of its own. Choose another:");
    }
}

void PinsPage::unpinMarked() {
    if (const int row = table_->markedRow(); row != kNone) {
        const std::string name = names_[row]; // The list changes under the call.
        document_.unpin(name);
    }
}

void PinsPage::openSideBySide() {
    delete dialog_;
    dialog_ = new SideBySideDialog(document_, this);
    dialog_->show();
}

} // namespace trussfront
