#include "ui/window/main_window.h"

#include <QApplication>
#include <QCloseEvent>
#include <QLabel>
#include <QMenuBar>
#include <QMessageBox>
#include <QMimeData>
#include <QPushButton>
#include <QScreen>
#include <QSettings>
#include <QStackedWidget>
#include <QStatusBar>
#include <QTimer>
#include <QVBoxLayout>

#include "ui/document/document.h"
#include "ui/qt_text.h"
#include "ui/results/results.h"
#include "ui/widgets/messages.h"
#include "ui/widgets/theme.h"
#include "ui/window/features.h"
#include "ui/window/help.h"
#include "ui/window/menu_keys.h"
#include "ui/window/notes_panel.h"
#include "ui/window/project_files.h"
#include "ui/window/start_screen.h"
#include "ui/window/workbench.h"

namespace trussfront {
namespace {

constexpr auto kGeometryKey = "window/geometry";

QString droppedPath(const QMimeData& dropped) {
    const QList<QUrl> urls = dropped.urls();
    return urls.isEmpty() ? QString() : urls.constFirst().toLocalFile();
}

} // namespace

MainWindow::MainWindow()
    : document_(new Document(this)),
      files_(new ProjectFiles(*document_, this)),
      column_(new QVBoxLayout(new QWidget(this))),
      pages_(new QStackedWidget),
      help_(new Help(*this, *pages_, *column_)),
      startScreen_(new StartScreen(*files_)),
      workbench_(new Workbench),
      notes_(new NotesPanel),
      hint_(plainLabel()) {
    setWindowIcon(QIcon(":/icons/trussfront.svg"));
    setAcceptDrops(true);
    new MenuKeys(this);
    pages_->addWidget(startScreen_);
    pages_->addWidget(workbench_);
    setCentralWidget(column_->parentWidget());
    column_->setContentsMargins({});
    column_->setSpacing(0);
    column_->addWidget(pages_, 1);
    column_->addWidget(notes_);
    setTone(*hint_, Tone::Muted);
    hint_->setObjectName("hint");
    hint_->setIndent(6);
    hint_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    statusBar()->addWidget(hint_, 1);
    statusBar()->setSizeGripEnabled(false);

    for (const auto& [which, title] :
         {std::pair(Menu::File, tr("&File")), std::pair(Menu::Edit, tr("&Edit")),
          std::pair(Menu::View, tr("&View")), std::pair(Menu::Model, tr("&Model")),
          std::pair(Menu::Optimize, tr("&Optimize")), std::pair(Menu::Help, tr("&Help"))}) {
        menus_[static_cast<std::size_t>(which)] = menuBar()->addMenu(title);
    }
    buildFileMenu();
    buildEditMenu();
    results_ = new Results(*this, workbench_->runToolBar());
    features_.emplace_back(results_);
    workbench_->setResultsPanel(results_->panel());
    addFeatures(*this, features_);
    finishMenus();

    connect(document_, &Document::projectChanged, this, [this] { showStartScreen(false); });
    connect(document_, &Document::fileStateChanged, this, &MainWindow::showFileState);
    connect(document_, &Document::editRejected, this,
            [this](const Diagnostic& reason) { showError(tr("That change cannot be made."), reason); });
    connect(files_, &ProjectFiles::remarked, this, &MainWindow::showMessage);
    connect(files_, &ProjectFiles::noted, this, &MainWindow::showNotes);
    connect(help_, &Help::manualToggled, this, &MainWindow::enableForPage);
    connect(document_, &Document::wasReset, help_, &Help::closeManual);
    connect(startScreen_, &StartScreen::tutorialRequested, help_, &Help::openTutorial);
    connect(startScreen_, &StartScreen::backRequested, this, [this] { showStartScreen(false); });

    if (!restoreGeometry(QSettings().value(kGeometryKey).toByteArray())) {
        const QSize roomy(1500, 920);
        resize(roomy.boundedTo(0.9 * screen()->availableSize()));
        if (size() != roomy) {
            setWindowState(Qt::WindowMaximized);
        }
    }
    showStartScreen(true);
}

MainWindow::~MainWindow() {
    // Features and panels hold references to the window and the document, so they go first, in silence.
    document_->blockSignals(true);
    if (QWidget* focused = focusWidget()) {
        focused->clearFocus();
    }
    while (!features_.empty()) {
        features_.pop_back();
    }
    delete pages_;
    // Children are destroyed in their order, and this makes the document the last.
    document_->setParent(nullptr);
    document_->setParent(this);
}

void MainWindow::openPath(const QString& path) {
    files_->open(path);
}

bool MainWindow::offerRecovery() {
    return files_->offerRecovery();
}

bool MainWindow::isOnStartScreen() const {
    return pages_->currentWidget() == startScreen_;
}

void MainWindow::showStartScreen(bool show) {
    if (!show && !isOnStartScreen()) {
        return;
    }
    if (show) {
        startScreen_->refresh(isOnStartScreen() ? QString() : document_->displayName());
    }
    pages_->setCurrentWidget(show ? static_cast<QWidget*>(startScreen_) : workbench_);
    enableForPage();
    showFileState();
}

void MainWindow::enableForPage() {
    const bool isWorkInSight = !isOnStartScreen() && !help_->isManualOpen();
    for (QAction* action : needProject_) {
        action->setEnabled(isWorkInSight);
    }
    statusBar()->setVisible(isWorkInSight);
}

void MainWindow::showFileState() {
    // Qt takes "[*]" for the place of the mark, and "[*][*]" for those three characters.
    const QString name = document_->displayName().replace("[*]", "[*][*]");
    setWindowTitle(isOnStartScreen() ? "Trussfront[*]" : name + "[*] — Trussfront");
    setWindowModified(document_->isModified());
}

QToolBar& MainWindow::toolBar() {
    return workbench_->toolBar();
}

void MainWindow::addDesignAction(QAction* action) {
    results_->addDesignAction(action);
}

void MainWindow::setView(QWidget* centre, QWidget* picture) {
    workbench_->setView(centre, picture);
}

void MainWindow::addSidePanel(const QString& title, QWidget* panel) {
    workbench_->addSidePanel(title, panel);
}

void MainWindow::setBottomPanel(const QString& title, QWidget* panel) {
    workbench_->setBottomPanel(title, panel);
}

void MainWindow::coverBottomPanel(QWidget* cover) {
    workbench_->coverBottomPanel(cover);
}

void MainWindow::raisePanel(QWidget* panel) {
    workbench_->raisePanel(panel);
}

QAction& MainWindow::viewAloneAction() {
    return workbench_->viewAloneAction();
}

void MainWindow::setHint(const QString& text) {
    hint_->setText(text);
}

void MainWindow::showMessage(const QString& text) {
    constexpr int kMilliseconds = 7000;
    statusBar()->showMessage(text, kMilliseconds);
}

void MainWindow::showNotes(const QString& heading, const QStringList& notes) {
    showMessage(heading);
    if (!notes.isEmpty()) {
        notes_->add(heading, notes);
    }
}

void MainWindow::showError(const QString& heading, const Diagnostic& error) {
    QMessageBox* box = showWarning(this, heading, toQt(error.message));
    if (error.object.kind != ObjectKind::Project) {
        QPushButton* show = box->addButton(tr("Show me"), QMessageBox::AcceptRole);
        show->show();
        connect(show, &QPushButton::clicked, this,
                [this, object = error.object] { document_->reveal(object); });
    }
}

bool MainWindow::openUntitled(ProjectFile file) {
    if (!files_->openUntitled(std::move(file))) {
        return false;
    }
    document_->markModified();
    return true;
}

void MainWindow::setImporter(const QString& nameFilters, std::function<void(const QString& path)> import) {
    files_->setImporter(nameFilters, std::move(import));
}

void MainWindow::setTemplateAction(QAction* action) {
    menu(Menu::File).insertAction(openAction_, action);
    startScreen_->setTemplateAction(action);
}

void MainWindow::startOptimizing() {
    results_->start();
}

void MainWindow::closeEvent(QCloseEvent* event) {
    if (!files_->mayDiscard()) {
        event->ignore();
        return;
    }
    files_->forgetUnsavedWork();
    QSettings().setValue(kGeometryKey, saveGeometry());
    workbench_->saveLayout();
    event->accept();
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (!droppedPath(*event->mimeData()).isEmpty()) {
        event->setDropAction(Qt::CopyAction);
        event->accept();
    }
}

void MainWindow::dropEvent(QDropEvent* event) {
    // Later, so that a question of ours does not hold up the program that the file was dragged from.
    QTimer::singleShot(0, this, [this, path = droppedPath(*event->mimeData())] { openPath(path); });
    event->setDropAction(Qt::CopyAction);
    event->accept();
}

} // namespace trussfront
