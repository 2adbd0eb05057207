#include "ui/panels/records/record_delegate.h"

#include <QAbstractItemView>
#include <QComboBox>
#include <QLineEdit>
#include <QPainter>

#include "ui/panels/records/record_model.h"
#include "ui/widgets/theme.h"

namespace trussfront {
namespace {

const RecordModel& recordModelOf(const QModelIndex& index) {
    return static_cast<const RecordModel&>(*index.model());
}

} // namespace

bool isChoiceCell(const QModelIndex& index) {
    return index.isValid() &&
           recordModelOf(index).records().columns[index.column()].kind == Column::Kind::Choice;
}

QWidget* RecordDelegate::createEditor(QWidget* parent, const QStyleOptionViewItem& /*option*/,
                                      const QModelIndex& index) const {
    const QString heading = index.model()->headerData(index.column(), Qt::Horizontal).toString();
    if (!isChoiceCell(index)) {
        auto* field = new QLineEdit(parent);
        field->setAccessibleName(heading);
        field->setFrame(false);
        return field;
    }
    auto* box = new QComboBox(parent);
    box->setAccessibleName(heading);
    box->addItems(recordModelOf(index).choicesAt(index));
    box->view()->setMinimumWidth(box->view()->sizeHintForColumn(0) + 2 * kChoiceArrowWidth);
    // A choice from the open list is final. Keys on the closed box only step through it, until Enter.
    auto* self = const_cast<RecordDelegate*>(this);
    connect(box, &QComboBox::highlighted, box, [box] { box->setProperty("opened", true); });
    connect(box, &QComboBox::activated, box, [self, box] {
        if (box->property("opened").toBool()) {
            Q_EMIT self->commitData(box);
            Q_EMIT self->closeEditor(box);
        }
    });
    return box;
}

void RecordDelegate::setEditorData(QWidget* editor, const QModelIndex& index) const {
    if (auto* box = qobject_cast<QComboBox*>(editor)) {
        const bool isNew = index.row() >= recordModelOf(index).records().count;
        box->setCurrentIndex(isNew ? -1 : box->findText(index.data().toString()));
    } else if (auto* field = static_cast<QLineEdit*>(editor); !field->isModified()) {
        // A run may put another design on show while the user types.
        field->setText(index.data(Qt::EditRole).toString());
    }
}

void RecordDelegate::setModelData(QWidget* editor, QAbstractItemModel* model,
                                  const QModelIndex& index) const {
    if (const auto* box = qobject_cast<QComboBox*>(editor)) {
        if (box->currentIndex() >= 0) {
            model->setData(index, box->currentText());
        }
    } else if (auto* field = static_cast<QLineEdit*>(editor); field->isModified()) {
        field->setModified(false);
        model->setData(index, field->text());
    }
}

void RecordDelegate::paint(QPainter* painter, const QStyleOptionViewItem& option,
                           const QModelIndex& index) const {
    QStyledItemDelegate::paint(painter, option, index);
    if (!isChoiceCell(index) || index.data().toString().isEmpty()) {
        return;
    }
    const QPointF tip(option.rect.right() - kChoiceArrowWidth / 2.0, option.rect.center().y() + 3);
    const bool selected = option.state.testFlag(QStyle::State_Selected);
    painter->save();
    painter->setRenderHint(QPainter::Antialiasing);
    painter->setPen(QPen(
        selected ? option.palette.highlightedText().color() : toneColour(Tone::Muted, option.palette), 1.2));
    painter->drawPolyline(QPolygonF{tip + QPointF(-3, -3), tip, tip + QPointF(3, -3)});
    painter->restore();
}

QSize RecordDelegate::sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const {
    return QStyledItemDelegate::sizeHint(option, index) +
           QSize(isChoiceCell(index) ? kChoiceArrowWidth : 6, 0);
}

} // namespace trussfront
