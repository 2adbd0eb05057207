#include "ui/compare/side_by_side_dialog.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QHeaderView>
#include <QScreen>
#include <QSplitter>
#include <algorithm>
#include <tuple>
#include <utility>

#include "ui/compare/side_by_side_rows.h"
#include "ui/compare/side_by_side_view.h"
#include "ui/document/document.h"
#include "ui/qt_text.h"
#include "ui/widgets/job.h"
#include "ui/widgets/refresh.h"

namespace trussfront {
namespace {

bool isSameListing(const ProjectPin& a, const ProjectPin& b) {
    return std::tie(a.name, a.model, a.design, a.origin, a.state) ==
           std::tie(b.name, b.model, b.design, b.origin, b.state);
}

/// Where a pin is among `pins` after it may have been renamed or put into other units; else kNone.
int placeAmong(const std::vector<ProjectPin>& pins, const ProjectPin& pin) {
    const auto named = std::ranges::find(pins, pin.name, &ProjectPin::name);
    return named != pins.end() ? static_cast<int>(named - pins.begin())
                               : findPin(pins, *pin.model, pin.design.design);
}

} // namespace

SideBySideDialog::SideBySideDialog(const Document& document, QWidget* parent)
    : QDialog(parent),
      document_(document),
      view_(new SideBySideView),
      table_(new SortableTable("differenceTable", tr("Differences"))) {
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowFlag(Qt::WindowMaximizeButtonHint);
    setWindowTitle(tr("Pins side by side"));
    table_->wrapToWidth();
    table_->horizontalHeader()->setSectionsClickable(false);
    auto* split = new QSplitter(Qt::Vertical);
    split->setChildrenCollapsible(false);
    split->addWidget(view_);
    split->addWidget(table_);
    split->setSizes({1900, 1000});
    auto* marks = new QCheckBox(tr("&Mark the differences"));
    marks->setChecked(true);
    auto* labels = new QCheckBox(tr("&Label the sizes"));

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    auto* footer = new QHBoxLayout;
    footer->addWidget(marks);
    footer->addWidget(labels);
    footer->addWidget(buttons, 1);
    auto* column = new QVBoxLayout(this);
    column->addLayout(layOutChoices());
    column->addWidget(split, 1);
    column->addLayout(footer);
    resize((parent->window()->size() - QSize(60, 60)).boundedTo(screen()->availableSize() - QSize(40, 70)));

    connect(marks, &QCheckBox::toggled, view_, &SideBySideView::setMarks);
    connect(labels, &QCheckBox::toggled, view_, &SideBySideView::setSizeLabels);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(&document, &Document::wasReset, this, &QDialog::reject);
    refreshOn(this, &SideBySideDialog::listPins, &document, &Document::runsChanged,
              &Document::projectChanged);
    listPins();
}

QLayout* SideBySideDialog::layOutChoices() {
    auto* row = new QHBoxLayout;
    for (int slot = 0; slot < kMostPins; ++slot) {
        QComboBox* choice = choices_[slot] = new QComboBox;
        choice->setObjectName(QString("comparedPin%1").arg(slot + 1));
        choice->setAccessibleName(tr("Pin %1").arg(slot + 1));
        choice->setToolTip(slot == 0 ? tr("The pin that the others are compared with")
                                     : tr("A pin to draw beside the first"));
        choice->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        connect(choice, &QComboBox::activated, this, &SideBySideDialog::compare);
        row->addWidget(choice, 1);
    }
    return row;
}

void SideBySideDialog::listPins() {
    std::vector<ProjectPin> now = document_.pins();
    // A live run changes twenty times a second, and its pins do not.
    if (std::ranges::equal(now, pins_, isSameListing) && units_ == document_.project().units) {
        return;
    }
    const std::vector<ProjectPin> before = std::exchange(pins_, std::move(now));
    units_ = document_.project().units;
    for (int slot = 0; slot < kMostPins; ++slot) {
        QComboBox& choice = *choices_[slot];
        int chosen = kNone;
        if (before.empty() && slot < countOf(pins_)) {
            chosen = slot;
        } else if (choice.currentIndex() > 0) {
            chosen = placeAmong(pins_, before[choice.currentIndex() - 1]);
        }
        choice.clear();
        choice.addItem(tr("(none)"));
        for (const ProjectPin& pin : pins_) {
            choice.addItem(toQt(pin.name).simplified());
        }
        choice.setCurrentIndex(chosen == kNone ? 0 : chosen + 1);
    }
    compare();
}

void SideBySideDialog::compare() {
    std::vector<ProjectPin> chosen;
    for (const QComboBox* choice : choices_) {
        if (choice->currentIndex() > 0) {
            chosen.push_back(pins_[choice->currentIndex() - 1]);
        }
    }
    if (job_) {
        job_->cancel();
    }
    // What was drawn goes at once, since its verdicts may no longer hold.
    view_->setPins({});
    table_->setRows({});
    view_->setMessage(chosen.size() < 2 ? tr("Choose two to four pins in the lists above.")
                                        : tr("Analysing…"));
    if (chosen.size() < 2) {
        return;
    }
    job_ = runJob(
        this, tr("Analysing the pins"),
        [chosen, units = units_](const JobControl& control) {
            return comparePins(chosen, units, control.stop);
        },
        [this](std::vector<ComparedPin> compared) {
            table_->setRows(sideBySideRows(compared));
            view_->setPins(std::move(compared));
        });
}

} // namespace trussfront
