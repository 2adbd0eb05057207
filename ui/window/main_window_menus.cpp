#include <QActionGroup>
#include <QDir>
#include <QMenu>
#include <QToolBar>
#include <QUndoStack>

#include "ui/document/document.h"
#include "ui/results/results.h"
#include "ui/widgets/actions.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/messages.h"
#include "ui/widgets/picture_export.h"
#include "ui/widgets/theme.h"
#include "ui/window/help.h"
#include "ui/window/main_window.h"
#include "ui/window/project_files.h"
#include "ui/window/workbench.h"

// The part of MainWindow that fills its menus, before and after the features add to them.

namespace trussfront {
namespace {

void addThemeMenu(QMenu& view) {
    QMenu* menu = view.addMenu(QObject::tr("T&heme"));
    auto* group = new QActionGroup(menu);
    const std::array names{QObject::tr("As the &desktop"), QObject::tr("&Light"), QObject::tr("D&ark")};
    for (const Theme theme : {Theme::System, Theme::Light, Theme::Dark}) {
        QAction* action = menu->addAction(names[static_cast<int>(theme)], menu, [theme] {
            rememberTheme(theme);
            applyTheme(theme);
        });
        action->setCheckable(true);
        action->setChecked(theme == rememberedTheme());
        group->addAction(action);
    }
}

void addRecentMenu(QMenu& file, ProjectFiles& files) {
    QMenu* menu = file.addMenu(QObject::tr("Open &recent"));
    QObject::connect(menu, &QMenu::aboutToShow, &files, [menu, &files] {
        menu->clear();
        for (const QString& path : ProjectFiles::recentPaths()) {
            menu->addAction(plainActionText(QDir::toNativeSeparators(path)), &files,
                            [&files, path] { files.open(path); });
        }
        if (menu->isEmpty()) {
            menu->addAction(QObject::tr("No recent files"))->setEnabled(false);
        }
    });
}

} // namespace

void MainWindow::buildFileMenu() {
    QMenu& file = menu(Menu::File);
    addCommand(file, {"new", tr("&New"), "new", QKeySequence::New}, files_, &ProjectFiles::openEmpty);
    openAction_ = addCommand(file, {"open", tr("&Open or import…"), "open", QKeySequence::Open}, files_,
                             &ProjectFiles::askAndOpen);
    addRecentMenu(file, *files_);
    needProject_.push_back(addCommand(file, {"startScreen", tr("S&tart screen and examples"), "home"}, this,
                                      [this] { showStartScreen(true); }));
    file.addSeparator();
    needProject_.push_back(
        addCommand(file, {"save", tr("&Save"), "save", QKeySequence::Save}, files_, &ProjectFiles::save));
    toolBar().addAction(needProject_.back());
    needProject_.push_back(addCommand(file, {"saveAs", tr("Save &as…"), {}, Qt::CTRL | Qt::SHIFT | Qt::Key_S},
                                      files_, &ProjectFiles::saveAs));
    QAction* reload = addCommand(file, {"reload", tr("Re&load from disk")}, this,
                                 [this] { files_->open(document_->path()); });
    reload->setEnabled(false);
    connect(document_, &Document::fileStateChanged, reload,
            [this, reload] { reload->setEnabled(!document_->path().isEmpty()); });
    file.addSeparator();
    menus_[static_cast<std::size_t>(Menu::Import)] = file.addMenu(icon("import"), tr("&Import"));
    menus_[static_cast<std::size_t>(Menu::Export)] = file.addMenu(icon("export"), tr("&Export"));
    for (const Menu which : {Menu::Export, Menu::Edit, Menu::Model, Menu::Optimize}) {
        needProject_.push_back(menu(which).menuAction());
    }
}

void MainWindow::buildEditMenu() {
    QAction* undo = document_->undoStack().createUndoAction(this, tr("&Undo"));
    undo->setObjectName("undo");
    undo->setIcon(icon("undo"));
    undo->setShortcut(QKeySequence::Undo);
    QAction* redo = document_->undoStack().createRedoAction(this, tr("&Redo"));
    redo->setObjectName("redo");
    redo->setIcon(icon("redo"));
    redo->setShortcuts({Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y});
    menu(Menu::Edit).addActions({undo, redo});
    menu(Menu::Edit).addSeparator();
    toolBar().addActions({undo, redo});
    toolBar().addSeparator();
}

void MainWindow::finishMenus() {
    QMenu& exports = menu(Menu::Export);
    exports.addSeparator();
    const auto viewPicture = [this] { return workbench_->viewPicture(); };
    addCommand(exports, {"exportView", tr("&View as PNG or SVG…")}, this,
               [this, viewPicture] { savePicture(*this, viewPicture(), document_->displayName()); });
    results_->addExportActions(exports);
    menu(Menu::Edit).addSeparator();
    addCommand(menu(Menu::Edit),
               {"copyView", tr("Copy vie&w as a picture"), {}, Qt::CTRL | Qt::SHIFT | Qt::Key_C}, this,
               [this, viewPicture] {
                   copyPicture(viewPicture());
                   showMessage(tr("The view is on the clipboard."));
               });
    results_->addCopyActions(menu(Menu::Edit));
    menu(Menu::Import).menuAction()->setVisible(!menu(Menu::Import).isEmpty());

    menu(Menu::File).addSeparator();
    addCommand(menu(Menu::File), {"quit", tr("&Quit"), {}, Qt::CTRL | Qt::Key_Q}, this, &QWidget::close);

    QMenu& view = menu(Menu::View);
    view.addSeparator();
    view.addAction(&viewAloneAction());
    needProject_.push_back(&viewAloneAction());
    workbench_->addPanelActions(*view.addMenu(tr("&Panels")));
    addThemeMenu(view);
    help_->fillMenu(menu(Menu::Help));
}

} // namespace trussfront
