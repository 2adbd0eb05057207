#include "ui/manual/manual_view.h"

#include <QBoxLayout>
#include <QDialog>
#include <QLabel>
#include <QScreen>
#include <QSplitter>
#include <QToolButton>

#include "ui/manual/manual_pages.h"
#include "ui/manual/manual_sidebar.h"
#include "ui/manual/manual_text.h"
#include "ui/widgets/actions.h"
#include "ui/widgets/messages.h"
#include "ui/widgets/theme.h"

namespace trussfront {

ManualView::ManualView()
    : bar_(new QHBoxLayout),
      sidebar_(new ManualSidebar),
      text_(new ManualText),
      back_(addCommand(*this, {"manualBack", tr("Back"), "back", QKeySequence::Back}, this,
                       [this] { step(behind_, ahead_); })),
      forward_(addCommand(*this, {"manualForward", tr("Forward"), "forward", QKeySequence::Forward}, this,
                          [this] { step(ahead_, behind_); })) {
    QAction* contents = addCommand(*this, {"manualHome", tr("Contents"), "home"}, this,
                                   [this] { showTopic(kManualContents); });
    addCommand(*this, {"manualFind", tr("Search"), {}, QKeySequence::Find}, sidebar_,
               &ManualSidebar::focusSearch);
    QLabel* title = plainLabel(tr("Manual"));
    setHeadingFont(*title, 1.2);
    bar_->setContentsMargins(8, 5, 8, 5);
    for (QAction* action : {back_, forward_, contents}) {
        bar_->addWidget(buttonFor(action));
    }
    bar_->addSpacing(6);
    bar_->addWidget(title, 1);

    auto* body = new QSplitter;
    body->setHandleWidth(1);
    body->setChildrenCollapsible(false);
    body->addWidget(sidebar_);
    body->addWidget(text_);
    body->setStretchFactor(1, 1);
    const int sidebarWidth = 48 * fontMetrics().averageCharWidth();
    body->setSizes({sidebarWidth, sidebarWidth});
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addLayout(bar_);
    column->addWidget(body, 1);

    connect(text_, &ManualText::anchorClicked, this,
            [this](const QUrl& link) { showTopic(link.toString()); });
    connect(sidebar_, &ManualSidebar::chosen, this, &ManualView::showPlace);
    connect(sidebar_, &ManualSidebar::searched, text_, &ManualText::mark);
}

void ManualView::showTopic(const QString& topic) {
    rememberPlace();
    text_->showTopic(topic);
    arrived({place().page, text_->textCursor().position()});
}

void ManualView::showPlace(const ManualPlace& place) {
    rememberPlace();
    text_->showPlace(place);
    arrived(place);
}

ManualPlace ManualView::place() const {
    return text_->place();
}

void ManualView::focusText() {
    text_->setFocus();
}

void ManualView::addButton(QAction* action) {
    bar_->addWidget(buttonFor(action, Qt::ToolButtonTextBesideIcon));
}

void ManualView::rememberPlace() {
    const ManualPlace here = place();
    if (!here.page.isEmpty()) {
        behind_.push_back(here);
    }
    ahead_.clear();
}

void ManualView::step(std::vector<ManualPlace>& from, std::vector<ManualPlace>& to) {
    const ManualPlace target = from.back();
    from.pop_back();
    to.push_back(place());
    text_->showPlace(target);
    arrived(target);
}

void ManualView::arrived(const ManualPlace& place) {
    // A section may be chosen twice, or by a double click.
    if (!behind_.empty() && behind_.back() == text_->place()) {
        behind_.pop_back();
    }
    back_->setEnabled(!behind_.empty());
    forward_->setEnabled(!ahead_.empty());
    sidebar_->follow(place);
}

ManualView& openManualWindow(QWidget& parent) {
    auto* window = parent.findChild<QDialog*>("manualWindow", Qt::FindDirectChildrenOnly);
    if (window == nullptr || window->isHidden()) {
        window = new QDialog(&parent);
        window->setObjectName("manualWindow");
        window->setWindowTitle(ManualView::tr("Trussfront manual"));
        window->setAttribute(Qt::WA_DeleteOnClose);
        auto* column = new QVBoxLayout(window);
        column->setContentsMargins({});
        column->addWidget(new ManualView);
        window->resize(QSize(1000, 700).boundedTo(0.9 * parent.screen()->availableSize()));
    }
    window->show();
    window->raise();
    window->activateWindow();
    ManualView& manual = *window->findChild<ManualView*>();
    manual.focusText();
    return manual;
}

} // namespace trussfront
