#include "ui/panels/records/record_form.h"

#include <QCheckBox>
#include <QComboBox>
#include <QEvent>
#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <algorithm>

#include "ui/panels/quantity_field.h"
#include "ui/panels/records/record_model.h"
#include "ui/qt_text.h"
#include "ui/widgets/messages.h"
#include "ui/widgets/theme.h"

namespace trussfront {
namespace {

bool isBeingTypedIn(const QWidget& editor) {
    const auto* line = qobject_cast<const QLineEdit*>(&editor);
    const auto* paragraph = qobject_cast<const QPlainTextEdit*>(&editor);
    return editor.hasFocus() && ((line != nullptr && line->isModified()) ||
                                 (paragraph != nullptr && paragraph->document()->isModified()));
}

} // namespace

RecordForm::RecordForm(PanelSubject& subject, const QString& name, RecordSource source, int across,
                       QWidget* parent)
    : QWidget(parent),
      subject_(subject),
      source_(std::move(source)),
      across_(across),
      grid_(new QGridLayout),
      refusal_(plainLabel()) {
    setObjectName(name);
    grid_->setVerticalSpacing(4);
    grid_->setHorizontalSpacing(8);
    for (int pair = 0; pair < across; ++pair) {
        grid_->setColumnStretch(2 * pair + 1, 1);
    }
    refusal_->setObjectName("refusal");
    refusal_->setWordWrap(true);
    setTone(*refusal_, Tone::Bad);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addLayout(grid_);
    layout->addWidget(refusal_);
    refusal_->hide();
    connect(&subject, &PanelSubject::changed, this, &RecordForm::refresh);
}

void RecordForm::setRows(std::vector<int> rows) {
    if (rows != rows_) {
        rows_ = std::move(rows);
        refresh();
    }
}

void RecordForm::showAllFields(bool all) {
    showsAll_ = all;
    refresh();
}

void RecordForm::showEvent(QShowEvent* event) {
    QWidget::showEvent(event);
    refresh();
}

std::vector<int> RecordForm::rowsFor(const Column& column) const {
    std::vector<int> rows;
    std::ranges::copy_if(rows_, std::back_inserter(rows), [&](int row) {
        return row < records_.count && (!column.applies || column.applies(subject_.project(), row));
    });
    return column.isId && rows.size() > 1 ? std::vector<int>() : rows;
}

void RecordForm::refresh() {
    if (!isVisible()) {
        return;
    }
    const Records before = std::exchange(records_, source_(subject_.project()));
    bool moved = !std::ranges::equal(before.columns, records_.columns, {}, &Column::title, &Column::title);
    if (moved) {
        rebuild();
        orderTabs();
    }
    hasRareFields_ = false;
    for (int c = 0; c < countOf(fields_); ++c) {
        std::vector<int> rows = rowsFor(records_.columns[c]);
        if (!rows.empty() && isFoldedAway(records_.columns[c], subject_.project(), rows)) {
            hasRareFields_ = true;
            if (!showsAll_) {
                rows.clear();
            }
        }
        moved = std::exchange(fields_[c].shown, !rows.empty()) == rows.empty() || moved;
        if (!rows.empty()) {
            showValue(c, rows);
        }
    }
    if (moved) {
        arrange();
    }
    refusal_->hide();
    Q_EMIT refreshed();
}

void RecordForm::rebuild() {
    for (const Field& field : std::exchange(fields_, {})) {
        // One of them may be in the middle of the signal that led here.
        for (QWidget* widget : {static_cast<QWidget*>(field.label), field.editor}) {
            widget->disconnect(this);
            widget->setObjectName({});
            widget->hide();
            widget->deleteLater();
        }
    }
    for (int c = 0; c < countOf(records_.columns); ++c) {
        const Column& column = records_.columns[c];
        const Field field{plainLabel(column.title, this), makeEditor(c)};
        field.label->setToolTip(plainToolTip(column.tip));
        setTone(*field.label, Tone::Muted);
        field.editor->setObjectName(column.title);
        field.editor->setAccessibleName(column.title);
        field.editor->setToolTip(plainToolTip(column.tip));
        field.editor->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        field.editor->installEventFilter(this);
        fields_.push_back(field);
    }
}

/// New widgets join the end of the window's chain of focus, far from their form.
void RecordForm::orderTabs() {
    setFocusPolicy(Qt::TabFocus); // Qt orders only widgets that take the focus.
    QWidget* previous = this;
    for (const Field& field : fields_) {
        if (field.editor->focusPolicy() != Qt::NoFocus) {
            setTabOrder(std::exchange(previous, field.editor), field.editor);
        }
    }
    setFocusPolicy(Qt::NoFocus);
}

QWidget* RecordForm::makeEditor(int column) {
    const Column& described = records_.columns[column];
    if (!described.set) {
        QLabel* value = plainLabel({}, this);
        value->setTextInteractionFlags(Qt::TextSelectableByMouse);
        value->setContentsMargins(4, 2, 0, 2);
        return value;
    }
    if (described.kind == Column::Kind::Choice) {
        auto* box = new QComboBox(this);
        box->setFocusPolicy(Qt::StrongFocus);
        connect(box, &QComboBox::textActivated, this,
                [this, column](const QString& t) { commit(column, t); });
        return box;
    }
    if (described.kind == Column::Kind::Check) {
        auto* box = new QCheckBox(this);
        connect(box, &QCheckBox::clicked, this,
                [this, column](bool on) { commit(column, on ? "yes" : "no"); });
        return box;
    }
    if (described.kind == Column::Kind::Paragraph) {
        auto* text = new QPlainTextEdit(this);
        text->setTabChangesFocus(true);
        text->setPlaceholderText(described.title);
        text->setFixedHeight(7 * fontMetrics().height());
        return text;
    }
    auto* line = new QLineEdit(this);
    connect(line, &QLineEdit::editingFinished, this, [this, column, line] {
        if (line->isModified()) {
            line->setModified(false);
            commit(column, line->text());
        }
    });
    return line;
}

void RecordForm::arrange() {
    int place = 0;
    for (const Field& field : fields_) {
        grid_->removeWidget(field.label);
        grid_->removeWidget(field.editor);
        if (field.shown && qobject_cast<QPlainTextEdit*>(field.editor) != nullptr) {
            // It takes the whole width, and its placeholder names it.
            grid_->addWidget(field.editor, place / across_, 0, 1, -1);
            field.editor->show();
            field.label->hide();
            place += across_;
            continue;
        }
        if (field.shown) {
            grid_->addWidget(field.label, place / across_, 2 * (place % across_));
            grid_->addWidget(field.editor, place / across_, 2 * (place % across_) + 1);
            field.label->setIndent(place % across_ == 0 ? 0 : 10);
            ++place;
        }
        field.label->setVisible(field.shown);
        field.editor->setVisible(field.shown);
    }
}

void RecordForm::showValue(int column, const std::vector<int>& rows) {
    const Project& project = subject_.project();
    const Column& described = records_.columns[column];
    const Cell cell = described.get(project, rows.front());
    const bool mixed =
        std::ranges::any_of(rows, [&](int row) { return described.get(project, row) != cell; });
    const QString placeholder = mixed ? tr("mixed") : described.blank.value_or("");
    QString text = mixed ? QString() : shownText(described, cell, project.units);
    if (const std::string unit = displayUnit(described.quantity, project.units).symbol;
        !unit.empty() && !text.isEmpty()) {
        text += " " + toQt(unit);
    }
    QWidget* editor = fields_[column].editor;
    // A run may put another design on show while the user types.
    if (isBeingTypedIn(*editor)) {
        return;
    }
    markError(*editor, {});
    if (auto* box = qobject_cast<QComboBox*>(editor)) {
        box->clear();
        box->setPlaceholderText(mixed || text.isEmpty() ? placeholder : text);
        box->addItems(choiceList(described, project, rows.front()));
        box->setCurrentIndex(mixed ? -1 : box->findText(text.isEmpty() ? placeholder : text));
    } else if (auto* check = qobject_cast<QCheckBox*>(editor)) {
        check->setCheckState(mixed ? Qt::PartiallyChecked : cell == Cell(true) ? Qt::Checked : Qt::Unchecked);
        check->setTristate(mixed);
    } else if (auto* line = qobject_cast<QLineEdit*>(editor)) {
        line->setText(text);
        line->setCursorPosition(0);
        line->setPlaceholderText(placeholder);
    } else if (auto* paragraph = qobject_cast<QPlainTextEdit*>(editor)) {
        paragraph->setPlainText(text);
    } else {
        static_cast<QLabel*>(editor)->setText(text.isEmpty() ? placeholder : text);
    }
}

void RecordForm::commit(int column, const QString& text) {
    const Records records = records_;
    const Column& described = records.columns[column];
    const std::vector<int> rows = rowsFor(described);
    const auto reason = subject_.tryEdit(tr("Change %1").arg(records.noun), [&](Project& project) {
        for (const int row : rows) {
            setFromText(described, project, row, text.toStdString());
        }
    });
    if (!reason || described.kind == Column::Kind::Choice || described.kind == Column::Kind::Check) {
        refresh();
    } else {
        markError(*fields_[column].editor, asSentence(reason->message));
    }
    if (reason) {
        refusal_->setText(tr("%1 was not changed. %2").arg(described.title, asSentence(reason->message)));
        refusal_->show();
    }
}

bool RecordForm::eventFilter(QObject* watched, QEvent* event) {
    const auto field = std::ranges::find(fields_, watched, &Field::editor);
    if (field == fields_.end()) {
        return false;
    }
    // Scrolling past a drop-down list must not change the model.
    if (event->type() == QEvent::Wheel && qobject_cast<QComboBox*>(watched) != nullptr) {
        event->ignore();
        return true;
    }
    const auto* paragraph = qobject_cast<QPlainTextEdit*>(watched);
    if (event->type() == QEvent::FocusOut && paragraph != nullptr && paragraph->document()->isModified()) {
        commit(static_cast<int>(field - fields_.begin()), paragraph->toPlainText());
    }
    return false;
}

} // namespace trussfront
