#include "ui/panels/quantity_field.h"

#include <QFocusEvent>
#include <QTimer>
#include <QToolTip>

#include "core/model/diagnostic.h"
#include "core/model/setup/quantity_text.h"
#include "ui/qt_text.h"

namespace trussfront {

QuantityField::QuantityField(Quantity quantity, const Units& units, QWidget* parent)
    : QLineEdit(parent), quantity_(quantity), units_(units) {
    setValue(0);
    connect(this, &QLineEdit::textEdited, this, &QuantityField::readText);
    connect(this, &QLineEdit::editingFinished, this, &QuantityField::finishEditing);
}

void QuantityField::setUnits(const Units& units) {
    if (units != units_) {
        const double factor = conversionFactor(quantity_, units_, units);
        units_ = units;
        setValue(value_ * factor);
    }
}

void QuantityField::setValue(double value) {
    value_ = committed_ = value;
    error_.clear();
    markError(*this, {});
    const std::string symbol = displayUnit(quantity_, units_).symbol;
    setText(toQt(editableText(value, quantity_, units_, 6) + (symbol.empty() ? "" : " " + symbol)));
}

double QuantityField::value() const {
    return value_;
}

QSize QuantityField::sizeHint() const {
    return {fontMetrics().horizontalAdvance(QStringLiteral("-00000.00 kN/m")),
            QLineEdit::sizeHint().height()};
}

void QuantityField::focusInEvent(QFocusEvent* event) {
    QLineEdit::focusInEvent(event);
    if (event->reason() == Qt::MouseFocusReason) {
        // The click that brings the focus would undo a selection made now.
        QTimer::singleShot(0, this, &QLineEdit::selectAll);
    }
}

void QuantityField::readText() {
    const double before = value_;
    error_.clear();
    try {
        const std::string typed = text().toStdString();
        value_ = parse_ ? parse_(typed) : parseQuantity(typed, quantity_, units_);
    } catch (const InputError& error) {
        value_ = committed_;
        error_ = toQt(error.what());
    }
    markError(*this, error_);
    if (value_ != before) {
        Q_EMIT valueChanged(value_);
    }
}

void QuantityField::finishEditing() {
    if (!error_.isEmpty()) {
        QToolTip::showText(mapToGlobal(rect().bottomLeft()), toolTip(), this);
        return;
    }
    if (text().isEmpty()) {
        return; // Its owner cleared it, and Tab only passed through.
    }
    const bool changed = value_ != committed_;
    setValue(value_);
    if (changed) {
        Q_EMIT valueEdited(value_);
    }
}

void markError(QWidget& field, const QString& reason) {
    constexpr const char* kOwnTip = "ownToolTip";
    const QVariant ownTip = field.property(kOwnTip);
    if (reason.isEmpty()) {
        if (ownTip.isValid()) {
            field.setToolTip(ownTip.toString());
            field.setProperty(kOwnTip, {});
            field.setPalette({});
        }
        return;
    }
    if (!ownTip.isValid()) {
        field.setProperty(kOwnTip, field.toolTip());
    }
    QPalette palette = field.palette();
    const bool dark = palette.color(QPalette::Base).lightness() < 128;
    palette.setColor(QPalette::Text, dark ? QColor(0xff, 0x8a, 0x80) : QColor(0xc6, 0x28, 0x28));
    field.setPalette(palette);
    field.setToolTip("<p>" + reason.toHtmlEscaped() + "</p>");
}

} // namespace trussfront
