#include "ui/panels/table_page.h"

#include <QAction>
#include <QBoxLayout>
#include <QLabel>
#include <QListWidget>
#include <QStackedWidget>
#include <QToolButton>

#include "ui/panels/records/record_table.h"
#include "ui/widgets/elided_label.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/messages.h"
#include "ui/widgets/theme.h"

namespace trussfront {
namespace {

constexpr int kPartCountRole = Qt::UserRole + 1;

} // namespace

TablePage::TablePage(PanelSubject& subject, const QString& name, Describes describes)
    : subject_(subject),
      row_(new QHBoxLayout),
      buttons_(new QVBoxLayout),
      refusal_(plainLabel()),
      remark_(plainLabel()),
      caption_(new ElidedLabel) {
    setObjectName(name);
    row_->setSpacing(6);
    buttons_->setContentsMargins(4, 4, 4, 0);
    buttons_->setSpacing(1);
    buttons_->addStretch();
    refusal_->setObjectName("refusal");
    refusal_->setWordWrap(true);
    refusal_->setContentsMargins(8, 3, 8, 3);
    setTone(*refusal_, Tone::Bad);
    remark_->setObjectName("remark");
    remark_->setWordWrap(true);
    remark_->setContentsMargins(refusal_->contentsMargins());
    caption_->setObjectName("caption");
    caption_->setContentsMargins(refusal_->contentsMargins());
    caption_->setForegroundRole(QPalette::Link);

    auto* layout = new QGridLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(row_, 0, 0);
    layout->addWidget(refusal_, 1, 0, 1, 2);
    layout->addWidget(remark_, 2, 0, 1, 2);
    layout->addWidget(caption_, 3, 0, 1, 2);
    layout->addLayout(buttons_, 0, 1);
    layout->setColumnStretch(0, 1);
    layout->setRowStretch(0, 1);
    showRefusal({});
    caption_->hide();
    connect(&subject.document(), &Document::projectChanged, this, [this] { showRefusal({}); });
    if (describes != Describes::Itself) {
        connect(&subject, &PanelSubject::changed, this,
                [this, describes] { showCaption(captionFor(describes)); });
    }
}

QString TablePage::captionFor(Describes describes) const {
    const QString& design = subject_.designTitle();
    if (subject_.kind() == PanelSubject::Kind::ModelBesideDesign) {
        return tr("This is your model. %1, in the view, belongs to another.").arg(design);
    }
    if (subject_.kind() == PanelSubject::Kind::Model || describes == Describes::Problem) {
        return {};
    }
    if (describes == Describes::Model) {
        return tr("This is about your model, not about %1.").arg(design);
    }
    return tr("%1, in blue where it differs from your model. Changing a size or the shape makes it your "
              "model.")
        .arg(design);
}

RecordTable* TablePage::makeTable(const QString& name, RecordSource source) {
    auto* table = new RecordTable(subject_, name, std::move(source), this);
    table->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    tables_.push_back(table);
    connect(table, &RecordTable::refusalChanged, this, &TablePage::showRefusal);
    connect(table, &RecordTable::pasted, this, &TablePage::showRemark);
    connect(table, &RecordTable::focused, this, [this, table] { focused_ = table; });
    return table;
}

void TablePage::place(QWidget* widget, int width) {
    if (width > 0) {
        widget->setFixedWidth(width * fontMetrics().averageCharWidth());
        widget->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Ignored);
    }
    row_->addWidget(widget, width > 0 ? 0 : 1);
}

void TablePage::addPart(const QString& title, QWidget* part, Counted counted) {
    if (parts_ == nullptr) {
        partList_ = new QListWidget;
        partList_->setObjectName(objectName() + "Parts");
        partList_->setAccessibleName(tr("Parts of this tab"));
        partList_->setFrameShape(QFrame::NoFrame);
        partList_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        partList_->viewport()->setAutoFillBackground(false);
        partList_->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Ignored);
        parts_ = new QStackedWidget;
        parts_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
        row_->addWidget(partList_);
        place(parts_);
        connect(partList_, &QListWidget::currentRowChanged, this, [this](int index) {
            parts_->setCurrentIndex(index);
            focused_ = nullptr;
            showRefusal({});
            Q_EMIT partChanged(index);
        });
    }
    parts_->addWidget(part);
    auto* item = new QListWidgetItem(title, partList_);
    item->setData(Qt::UserRole, title);
    item->setSizeHint({0, fontMetrics().height() + 7});
    const int wanted =
        fontMetrics().horizontalAdvance(counted == Counted::Yes ? title + " (00)" : title) + 12;
    partList_->setFixedWidth(parts_->count() == 1 ? wanted : std::max(wanted, partList_->width()));
    partList_->setCurrentRow(0);
}

void TablePage::showPart(int index) {
    partList_->setCurrentRow(index);
}

int TablePage::shownPart() const {
    return partList_->currentRow();
}

void TablePage::setPartCount(int index, int count) {
    const QString title = partList_->item(index)->data(Qt::UserRole).toString();
    partList_->item(index)->setText(count == 0 ? title : tr("%1 (%2)").arg(title).arg(count));
    partList_->item(index)->setData(kPartCountRole, count);
}

void TablePage::setPartOffered(int index, bool offered) {
    partList_->item(index)->setHidden(!offered);
    if (!offered && partList_->currentRow() == index) {
        showPart(0);
    }
}

void TablePage::showFilledPart() {
    const auto isFilled = [this](int index) {
        return partList_->item(index)->data(kPartCountRole).toInt() > 0;
    };
    for (int index = 0; index < partList_->count() && !isFilled(partList_->currentRow()); ++index) {
        if (isFilled(index)) {
            showPart(index);
        }
    }
}

QToolButton* TablePage::addButton(QAction* action) {
    auto* button = new QToolButton;
    button->setDefaultAction(action);
    button->setObjectName(action->objectName());
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    button->setAutoRaise(true);
    button->setPopupMode(QToolButton::InstantPopup);
    button->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    addControl(button);
    connect(action, &QAction::visibleChanged, button,
            [action, button] { button->setVisible(action->isVisible()); });
    if (!action->isVisible()) {
        button->hide();
    }
    return button;
}

void TablePage::addControl(QWidget* control) {
    buttons_->insertWidget(buttons_->count() - 1, control);
}

void TablePage::addAddButton() {
    auto* action = new QAction(icon("add"), tr("Add"), this);
    action->setObjectName(objectName() + "Add");
    action->setToolTip(tr("Add a row"));
    connect(action, &QAction::triggered, this, [this] {
        // Beside a list that has its own "+ new", this is for the table that it leads.
        focused_ = nullptr;
        if (RecordTable* table = activeTable()) {
            table->addRecord();
        }
    });
    addButton(action);
}

void TablePage::addDeleteButton() {
    auto* action = new QAction(icon("delete"), tr("Delete"), this);
    action->setObjectName(objectName() + "Delete");
    action->setToolTip(tr("Delete the selected rows"));
    connect(action, &QAction::triggered, this, [this] {
        if (RecordTable* table = activeTable()) {
            table->deleteSelected();
        }
    });
    addButton(action);
}

void TablePage::addMoreButton() {
    auto* action = new QAction(icon("more"), tr("All columns"), this);
    action->setObjectName(objectName() + "More");
    action->setToolTip(tr("Also show the columns that are seldom needed"));
    action->setCheckable(true);
    for (RecordTable* table : tables_) {
        connect(action, &QAction::toggled, table, &RecordTable::showAllColumns);
    }
    addButton(action);
}

RecordTable* TablePage::activeTable() const {
    if (focused_ != nullptr && focused_->isVisible()) {
        return focused_;
    }
    const auto last = std::find_if(tables_.rbegin(), tables_.rend(), std::mem_fn(&QWidget::isVisible));
    return last == tables_.rend() ? nullptr : *last;
}

void TablePage::showRefusal(const QString& reason) {
    refusal_->setText(reason);
    refusal_->setVisible(!reason.isEmpty());
    remark_->hide();
}

void TablePage::showRemark(const QString& text) {
    refusal_->hide();
    remark_->setText(text);
    remark_->show();
}

void TablePage::showCaption(const QString& text) {
    caption_->setText(text);
    caption_->setVisible(!text.isEmpty());
}

} // namespace trussfront
