#include "ui/widgets/help_request.h"

#include <QCoreApplication>
#include <QToolButton>
#include <QWhatsThisClickedEvent>

#include "ui/widgets/actions.h"
#include "ui/widgets/icons.h"

namespace trussfront {
namespace {

void requestHelpOn(QWidget& part) {
    QWhatsThisClickedEvent request({});
    QCoreApplication::sendEvent(&part, &request);
}

} // namespace

QToolButton* newHelpButton() {
    auto* button = new QToolButton;
    button->setObjectName("panelHelp");
    button->setText(QObject::tr("Help"));
    button->setToolTip(QObject::tr("Open the manual at this panel (F1)"));
    button->setIcon(icon("help", QPalette::PlaceholderText));
    button->setAutoRaise(true);
    QObject::connect(button, &QToolButton::clicked, button, [button] { requestHelpOn(*button); });
    return button;
}

QAction* addHelpCommand(QWidget& menu, QWidget& part) {
    return addCommand(menu, {"partHelp", QObject::tr("&Help"), "help"}, &part,
                      [&part] { requestHelpOn(part); });
}

} // namespace trussfront
