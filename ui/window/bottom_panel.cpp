#include "ui/window/bottom_panel.h"

#include <QBoxLayout>
#include <QSettings>
#include <QTabBar>
#include <QTabWidget>
#include <QToolButton>
#include <utility>

#include "ui/widgets/actions.h"
#include "ui/widgets/icons.h"

namespace trussfront {
namespace {

constexpr auto kTablesOpenKey = "window/tablesOpen";
constexpr auto kTablesHeightKey = "window/tablesHeight";

} // namespace

BottomPanel::BottomPanel(QTabWidget* tabs)
    : tabs_(tabs),
      corner_(new QHBoxLayout(new QWidget(tabs))),
      open_(addCommand(*this, {"openTables", tr("&Open the tables"), "fold", Qt::Key_F9,
                               tr("Open the tables, or fold them down to their tabs")})) {
    addWidget(tabs);
    corner_->setContentsMargins(0, 0, 4, 0);
    corner_->setSpacing(0);
    tabs->setCornerWidget(corner_->parentWidget());
    open_->setCheckable(true);
    open_->setChecked(true);
    open_->setIconVisibleInMenu(false);
    QToolButton* button = buttonFor(open_);
    // Its arrow shows the state, so it need not look pressed as well.
    button->setStyleSheet(
        "QToolButton { border: 1px solid transparent; border-radius: 4px; padding: 2px; }"
        "QToolButton:hover, QToolButton:focus { background: palette(mid); }");
    addCornerButton(button);

    connect(open_, &QAction::toggled, this, &BottomPanel::fold);
    connect(this, &QStackedWidget::currentChanged, this, &BottomPanel::fold);
    for (const auto chosen : {&QTabWidget::tabBarClicked, &QTabWidget::currentChanged}) {
        connect(tabs, chosen, this, [this] { open_->setChecked(true); });
    }
}

void BottomPanel::addCornerButton(QWidget* button) {
    corner_->insertWidget(0, button);
}

void BottomPanel::setCover(QWidget* cover) {
    if (cover != nullptr && indexOf(cover) < 0) {
        addWidget(cover);
    }
    setCurrentWidget(cover != nullptr ? cover : tabs_);
}

void BottomPanel::reveal(const QWidget* widget) {
    if (tabs_->isAncestorOf(widget)) {
        open_->setChecked(true);
        setCover(nullptr);
    }
}

int BottomPanel::openHeight() const {
    return folded_ ? openHeight_ : height();
}

void BottomPanel::restore() {
    open_->setChecked(QSettings().value(kTablesOpenKey, false).toBool());
    openHeight_ = QSettings().value(kTablesHeightKey).toInt();
}

void BottomPanel::save() const {
    QSettings().setValue(kTablesOpenKey, open_->isChecked());
    QSettings().setValue(kTablesHeightKey, openHeight());
}

void BottomPanel::fold() {
    open_->setIcon(icon(open_->isChecked() ? "fold" : "unfold"));
    openHeight_ = openHeight();
    const bool folded = !open_->isChecked() && currentWidget() == tabs_;
    if (std::exchange(folded_, folded) == folded) {
        return;
    }
    // Hidden, or Tab would lead into a table that is out of sight.
    tabs_->findChild<QStackedWidget*>(QString(), Qt::FindDirectChildrenOnly)->setVisible(!folded);
    const QString noTabChosen = "QTabBar::tab:selected { border-bottom-color: transparent; }";
    tabs_->tabBar()->setStyleSheet(folded ? noTabChosen : QString());
    if (folded) {
        setFixedHeight(tabs_->tabBar()->sizeHint().height());
    } else {
        setMinimumHeight(0);
        setMaximumHeight(QWIDGETSIZE_MAX);
        Q_EMIT unfolded(openHeight_);
    }
}

} // namespace trussfront
