#include "ui/window/start_screen.h"

#include <QAction>
#include <QDir>
#include <QGridLayout>
#include <QLabel>
#include <QPushButton>
#include <QScrollArea>
#include <algorithm>
#include <tuple>
#include <utility>

#include "core/detail/invariant.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/messages.h"
#include "ui/widgets/theme.h"
#include "ui/window/example_card.h"
#include "ui/window/project_files.h"

namespace trussfront {
namespace {

constexpr int kSidebarWidth = 290;
constexpr int kStartMargin = 24;
constexpr int kCardGap = 12;
constexpr auto kFirstExample = "roof-truss"; // The README begins with it.

/// The benchmarks limit only stresses and displacements.
bool isRealStructure(const ExampleCard* card) {
    return card->project().limits.buckling.has_value();
}

/// After the first, from the smallest up, each before its variants.
std::vector<ExampleCard*> exampleCards() {
    std::vector<ExampleCard*> cards;
    for (const QFileInfo& entry : QDir(":/examples").entryInfoList({"*.truss"})) {
        QFile file(entry.filePath());
        invariant(file.open(QIODevice::ReadOnly), "the examples are built in");
        cards.push_back(new ExampleCard(parseProject(file.readAll().toStdString()).file.project));
        cards.back()->setObjectName(entry.completeBaseName());
    }
    std::ranges::sort(cards, {}, [](const ExampleCard* card) {
        return std::tuple(card->objectName() != kFirstExample, card->project().members.size(),
                          card->objectName());
    });
    return cards;
}

QPushButton* sidebarButton(const QString& name, const QString& iconName, const QString& text) {
    auto* button = new QPushButton(icon(iconName), " " + text);
    button->setObjectName(name);
    button->setIconSize({20, 20});
    button->setCursor(Qt::PointingHandCursor);
    button->setFocusPolicy(Qt::TabFocus);
    return button;
}

QLabel* startHeading(const QString& text, double scale) {
    QLabel* label = plainLabel(text);
    setHeadingFont(*label, scale);
    return label;
}

QLabel* startRemark(const QString& text) {
    QLabel* label = plainLabel(text);
    label->setWordWrap(true);
    setTone(*label, Tone::Muted);
    return label;
}

} // namespace

StartScreen::StartScreen(ProjectFiles& files) : files_(files) {
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(0, 0, 0, 0);
    row->setSpacing(0);
    row->addWidget(buildSidebar());
    row->addWidget(buildGallery(), 1);
    setFocusPolicy(Qt::ClickFocus);
    setFocus();
}

QWidget* StartScreen::buildSidebar() {
    auto* sidebar = new QFrame;
    sidebar->setObjectName("sidebar");
    sidebar->setFixedWidth(kSidebarWidth);
    sidebar->setStyleSheet(R"(
        #sidebar { background: palette(base); border-right: 1px solid palette(mid); }
        QPushButton { border: none; border-radius: 5px; padding: 7px 8px; text-align: left; }
        QPushButton:hover, QPushButton:focus { background: palette(mid); })");

    auto* logo = new QLabel;
    logo->setPixmap(QIcon(":/icons/trussfront.svg").pixmap(44));
    auto* title = new QHBoxLayout;
    title->addWidget(logo);
    title->addSpacing(8);
    title->addWidget(startHeading("Trussfront", 2), 1);

    back_ = sidebarButton("backToProject", "apply", {});
    fromTemplate_ = sidebarButton("startFromTemplate", "template", tr("New from template…"));
    fromTemplate_->hide();
    QPushButton* empty = sidebarButton("startEmpty", "edit", tr("Draw a new truss"));
    QPushButton* open = sidebarButton("startOpen", "open", tr("Open or import…"));
    open->setToolTip(tr("A project, a drawing, tables, or the model of another program"));
    QPushButton* tutorial = sidebarButton("startTutorial", "help", tr("Tutorial and manual"));
    connect(tutorial, &QPushButton::clicked, this, &StartScreen::tutorialRequested);
    connect(back_, &QPushButton::clicked, this, &StartScreen::backRequested);
    connect(empty, &QPushButton::clicked, &files_, &ProjectFiles::openEmpty);
    connect(open, &QPushButton::clicked, &files_, &ProjectFiles::askAndOpen);

    auto* column = new QVBoxLayout(sidebar);
    column->setContentsMargins(kStartMargin, kStartMargin, kStartMargin, kStartMargin);
    column->setSpacing(2);
    column->addLayout(title);
    column->addSpacing(10);
    column->addWidget(
        startRemark(tr("See how much stiffness each extra tonne buys, and choose the truss to build.")));
    column->addSpacing(18);
    for (QPushButton* button : {back_, fromTemplate_, empty, open, tutorial}) {
        column->addWidget(button);
    }
    column->addSpacing(18);
    column->addWidget(startHeading(tr("Recent"), 1.1));
    column->addSpacing(4);
    recent_ = new QVBoxLayout;
    column->addLayout(recent_);
    column->addStretch();
    return sidebar;
}

QWidget* StartScreen::buildGallery() {
    auto* structures = new QHBoxLayout;
    structures->setSpacing(kCardGap);
    grid_ = new QGridLayout;
    grid_->setSpacing(kCardGap);
    for (ExampleCard* card : exampleCards()) {
        connect(card, &ExampleCard::clicked, this, [this, card] { files_.openUntitled({card->project()}); });
        if (isRealStructure(card)) {
            card->setMinimumHeight(card->sizeHint().height() * 3 / 2);
            structures->addWidget(card);
        } else {
            benchmarks_.push_back(card);
        }
    }
    auto* page = new QWidget;
    auto* column = new QVBoxLayout(page);
    column->setContentsMargins(kStartMargin, kStartMargin, kStartMargin, kStartMargin);
    column->addWidget(startHeading(tr("Examples"), 1.5));
    column->addWidget(
        startRemark(tr("Real sections, checked to a design code. Open one, press Optimize, and click a point "
                       "on the chart.")));
    column->addSpacing(8);
    column->addLayout(structures, 2);
    column->addSpacing(18);
    column->addWidget(startHeading(tr("Benchmarks"), 1.2));
    column->addWidget(startRemark(tr(
        "The standard problems of the literature. They check no buckling, so they are not for building.")));
    column->addSpacing(4);
    column->addLayout(grid_, 3);
    arrangeCards();

    auto* scroller = new QScrollArea;
    scroller->setFrameShape(QFrame::NoFrame);
    scroller->setWidgetResizable(true);
    scroller->setFocusPolicy(Qt::NoFocus);
    scroller->setWidget(page);
    return scroller;
}

void StartScreen::arrangeCards() {
    constexpr int kMostColumns = 7;
    const int room = width() - kSidebarWidth - 2 * kStartMargin;
    const int columns =
        std::clamp(room / (benchmarks_.front()->sizeHint().width() + kCardGap), 2, kMostColumns);
    if (std::exchange(columns_, columns) == columns) {
        return;
    }
    for (int c = 0; c < countOf(benchmarks_); ++c) {
        grid_->removeWidget(benchmarks_[c]);
        grid_->addWidget(benchmarks_[c], c / columns, c % columns);
    }
}

void StartScreen::setTemplateAction(QAction* action) {
    connect(fromTemplate_, &QPushButton::clicked, action, &QAction::trigger);
    fromTemplate_->show();
}

void StartScreen::refresh(const QString& openProject) {
    const auto fitted = [&](const QString& text) {
        constexpr int kButtonFurniture = 48;
        return " " + plainActionText(fontMetrics().elidedText(
                         text, Qt::ElideMiddle, kSidebarWidth - 2 * kStartMargin - kButtonFurniture));
    };
    back_->setVisible(!openProject.isEmpty());
    back_->setText(fitted(tr("Back to %1").arg(openProject)));

    while (QLayoutItem* item = recent_->takeAt(0)) {
        delete item->widget();
        delete item;
    }
    for (const QString& path : ProjectFiles::recentPaths()) {
        QPushButton* button = sidebarButton("recentFile", "new", {});
        button->setText(fitted(QFileInfo(path).fileName()));
        button->setToolTip(plainToolTip(path));
        connect(button, &QPushButton::clicked, this, [this, path] { files_.open(path); });
        recent_->addWidget(button);
    }
    if (recent_->count() == 0) {
        recent_->addWidget(
            startRemark(tr("Projects that you save appear here. You can also drop a file on this window.")));
    }
}

void StartScreen::resizeEvent(QResizeEvent* /*event*/) {
    arrangeCards();
}

} // namespace trussfront
