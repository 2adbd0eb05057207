#include "ui/editor/view_controls.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QMenu>
#include <QToolBar>
#include <QToolButton>

#include "ui/document/document.h"
#include "ui/document/workspace.h"
#include "ui/editor/choice_list.h"
#include "ui/editor/form_dialog.h"
#include "ui/editor/truss_view.h"
#include "ui/panels/quantity_field.h"
#include "ui/widgets/icons.h"

namespace trussfront {
namespace {

constexpr int kModesOffered = 6;

QToolButton* newStripButton(const QString& name) {
    auto* button = new QToolButton;
    button->setObjectName(name);
    button->setAutoRaise(true);
    button->setFocusPolicy(Qt::TabFocus);
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    return button;
}

} // namespace

QToolButton* newMenuButton(const QString& name, QMenu& menu) {
    QToolButton* button = newStripButton(name);
    button->setText(menu.menuAction()->iconText());
    button->setToolTip(menu.toolTip());
    button->setIcon(menu.icon());
    button->setMenu(&menu);
    button->setPopupMode(QToolButton::InstantPopup);
    // The menu takes the event that would tell the button that the mouse has left.
    QObject::connect(&menu, &QMenu::aboutToHide, button,
                     [button] { button->setAttribute(Qt::WA_UnderMouse, false); });
    return button;
}

void addViewShortcut(TrussView& view, QAction& action, const QKeySequence& shortcut) {
    action.setShortcut(shortcut);
    action.setShortcutContext(Qt::WidgetShortcut);
    view.addAction(&action);
}

ViewControls::ViewControls(Workspace& workspace, TrussView& view, QBoxLayout& selectStrip,
                           QBoxLayout& everyStrip, QObject* parent)
    : QObject(parent), workspace_(workspace), view_(view) {
    addCaseList();
    selectStrip.addWidget(newMenuButton("colourButton", addColourMenu()));
    selectStrip.addWidget(newMenuButton("showButton", addShowMenu()));
    selectStrip.addWidget(newMenuButton("motionButton", addMotionMenu()));
    QToolButton* sections = newStripButton("trueSectionsButton");
    sections->setDefaultAction(addSectionsAction());
    selectStrip.addWidget(sections);
    selectStrip.addStretch(1);

    QToolButton* grid = newMenuButton("gridButton", addGridMenu());
    grid->setToolButtonStyle(Qt::ToolButtonIconOnly);
    everyStrip.addWidget(grid);
    connect(&view, &TrussView::toolChanged, grid,
            [this, grid] { grid->setVisible(view_.tool()->info().placesPoints); });
    addBackButton(everyStrip);
    workspace.menu(Menu::View).addSeparator();
}

template <typename Value>
QAction* ViewControls::addOption(QMenu& menu, const QString& text, Value SceneOptions::*option, Value on,
                                 Value off) {
    QAction* action = menu.addAction(text);
    action->setCheckable(true);
    const auto show = [this, action, option, on] { action->setChecked(view_.options().*option == on); };
    connect(action, &QAction::triggered, this, [this, option, on, off](bool checked) {
        SceneOptions options = view_.options();
        options.*option = checked ? on : off;
        view_.setOptions(options);
    });
    connect(&view_, &TrussView::optionsChanged, action, show);
    show();
    return action;
}

QAction* ViewControls::addSectionsAction() {
    QAction* action = addOption(workspace_.menu(Menu::View), tr("Tr&ue sections"),
                                &SceneOptions::trueSections, true, false);
    action->setObjectName("trueSections");
    action->setIcon(icon("solid"));
    action->setIconText(tr("Sections"));
    action->setToolTip(tr("Draw each member with its section, at true size (T)"));
    addViewShortcut(view_, *action, Qt::Key_T);
    return action;
}

void ViewControls::addBuckledAction(QMenu& menu) {
    Document& document = view_.document();
    QAction* action = menu.addAction(tr("&Buckled"));
    action->setObjectName("buckled");
    action->setStatusTip(tr("Animate how the whole truss buckles"));
    action->setCheckable(true);
    addViewShortcut(view_, *action, Qt::Key_B);
    connect(action, &QAction::triggered, &document, &Document::showBuckling);
    connect(&document, &Document::bucklingToggled, action, &QAction::setChecked);
}

void ViewControls::addCaseList() {
    QComboBox* list = newChoiceList("shownCase", tr("The load case or combination on show"), 13);
    workspace_.toolBar().addWidget(list);
    const auto choose = [this, list] {
        if (SceneOptions options = view_.options(); options.loadCase != list->currentIndex() - 1) {
            options.loadCase = list->currentIndex() - 1;
            view_.setOptions(options);
        }
    };
    const auto follow = [this, list, choose] {
        const Project& project = *view_.document().shown().project;
        QStringList choices = idsOf(project.loadCases) + idsOf(project.combinations);
        for (QString& choice : choices) {
            // A bare number would not say what the list is for.
            choice = choice.size() <= 2 ? tr("Case %1").arg(choice) : choice;
        }
        setChoices(*list, QStringList{tr("All cases")} + choices);
        choose();
    };
    connect(list, &QComboBox::activated, this, choose);
    connect(&view_, &TrussView::optionsChanged, list,
            [this, list] { list->setCurrentIndex(view_.options().loadCase + 1); });
    connect(&view_.document(), &Document::shownChanged, list, follow);
    follow();
}

QMenu& ViewControls::addColourMenu() {
    QMenu& menu = *workspace_.menu(Menu::View).addMenu(icon("palette"), tr("&Colour"));
    menu.setToolTip(tr("What the colours of the members stand for"));
    const std::array names{tr("By &utilization"), tr("By &force"), tr("By &group"), tr("&Plain")};
    for (int i = 0; i < countOf(names); ++i) {
        const auto colouring = static_cast<Colouring>(i);
        addOption(menu, names[i], &SceneOptions::colouring, colouring, colouring);
    }
    return menu;
}

QMenu& ViewControls::addShowMenu() {
    QMenu& menu = *workspace_.menu(Menu::View).addMenu(icon("label"), tr("&Show"));
    menu.setToolTip(tr("Reactions, labels and symbols"));
    addOption(menu, tr("&Reactions"), &SceneOptions::reactions, true, false);
    addOption(menu, tr("&Node ids"), &SceneOptions::nodeLabels, true, false);
    menu.addSeparator();
    const std::array labels{tr("&Member ids"), tr("&Groups"), tr("&Sizes"), tr("&Forces"),
                            tr("&Utilizations")};
    for (int i = 0; i < countOf(labels); ++i) {
        addOption(menu, labels[i], &SceneOptions::memberLabels, static_cast<MemberLabel>(i + 1),
                  MemberLabel::None);
    }
    menu.addSeparator();
    addOption(menu, tr("&Joint checks"), &SceneOptions::joints, true, false);
    addOption(menu, tr("Su&pports"), &SceneOptions::supports, true, false);
    addOption(menu, tr("&Loads"), &SceneOptions::loads, true, false);
    addOption(menu, tr("Load &values"), &SceneOptions::loadLabels, true, false);
    addOption(menu, tr("Shape &bounds"), &SceneOptions::shapeBounds, true, false);
    addOption(menu, tr("&Thickness by area"), &SceneOptions::thicknessByArea, true, false);
    addOption(menu, tr("Fade with &depth"), &SceneOptions::depthCue, true, false);
    addOption(menu, tr("L&egend"), &SceneOptions::legend, true, false);
    return menu;
}

QMenu& ViewControls::addMotionMenu() {
    QMenu& menu = *workspace_.menu(Menu::View).addMenu(icon("deformed"), tr("&Motion"));
    menu.setToolTip(tr("How the truss deforms, buckles and vibrates"));
    QAction* rest = menu.addAction(tr("At &rest"), this, [this] {
        SceneOptions options = view_.options();
        options.deformed = options.buckled = false;
        options.mode = kNone;
        view_.setOptions(options);
    });
    rest->setCheckable(true);
    rest->setChecked(true);
    connect(&view_, &TrussView::optionsChanged, rest, [this, rest] {
        const SceneOptions& options = view_.options();
        rest->setChecked(!options.deformed && !options.buckled && options.mode == kNone);
    });
    QAction* deformed = addOption(menu, tr("&Deformed"), &SceneOptions::deformed, true, false);
    deformed->setObjectName("deformed");
    deformed->setStatusTip(tr("Show the deformed shape, magnified"));
    addViewShortcut(view_, *deformed, Qt::Key_D);
    addBuckledAction(menu);
    addModes(*menu.addMenu(icon("wave"), tr("&Modes of vibration")));
    return menu;
}

void ViewControls::addModes(QMenu& menu) {
    menu.setObjectName("modeMenu");
    QList<QAction*> modes;
    for (int mode = 0; mode < kModesOffered; ++mode) {
        modes << addOption(menu, {}, &SceneOptions::mode, mode, kNone);
        modes.back()->setObjectName(QString("mode%1").arg(mode + 1));
    }
    menu.addSeparator();
    menu.addAction(tr("A load adds mass only if its case counts as mass"))->setEnabled(false);
    const auto name = [this, modes] {
        const AnalyzedDesign& shown = view_.document().shown();
        for (int mode = 0; mode < modes.size(); ++mode) {
            const bool known = shown.analysis && mode < countOf(shown.analysis->modes);
            const QString text = tr("Mode &%1").arg(mode + 1);
            modes[mode]->setText(
                known ? tr("%1: %2 Hz").arg(text, toQt(formatNumber(shown.analysis->modes[mode].frequency)))
                      : text);
            modes[mode]->setEnabled(known);
        }
    };
    // Modes are dear in a large model, so they are found only while someone is looking.
    const auto findModesInUse = [this, &menu] {
        view_.document().setModeCount(menu.isVisible() || view_.options().mode != kNone ? kModesOffered : 0);
    };
    connect(&menu, &QMenu::aboutToShow, this, [this] { view_.document().setModeCount(kModesOffered); });
    connect(&menu, &QMenu::aboutToHide, this, findModesInUse, Qt::QueuedConnection);
    connect(&view_, &TrussView::optionsChanged, this, findModesInUse);
    connect(&view_.document(), &Document::shownChanged, this, name);
    name();
}

QMenu& ViewControls::addGridMenu() {
    QMenu& menu = *workspace_.menu(Menu::View).addMenu(icon("grid"), tr("&Grid"));
    menu.setToolTip(tr("Grid and snapping"));
    for (const auto& [text, field] : {std::pair{tr("&Show the grid"), &DrawingAids::grid},
                                      std::pair{tr("S&nap to the grid"), &DrawingAids::snap}}) {
        QAction* action = menu.addAction(text, this, [this, aid = field](bool on) {
            DrawingAids aids = view_.aids();
            aids.*aid = on;
            view_.setAids(aids);
        });
        action->setCheckable(true);
        action->setChecked(view_.aids().*field);
    }
    menu.addAction(
            tr("S&pacing…"), this,
            [this] {
                FormDialog form(tr("Grid spacing"), tr("With 0 the spacing follows the zoom."), workspace_);
                const QuantityField& spacing = form.addLength("spacing", tr("Spacing"), view_.aids().spacing);
                if (form.exec() == QDialog::Accepted) {
                    DrawingAids aids = view_.aids();
                    aids.spacing = spacing.value() > 1e-9 ? spacing.value() : 0;
                    view_.setAids(aids);
                }
            })
        ->setObjectName("gridSpacing");
    return menu;
}

void ViewControls::addBackButton(QBoxLayout& strip) {
    Document& document = view_.document();
    QToolButton* back = newStripButton("backToModel");
    strip.addWidget(back);
    back->setText(tr("Back to model"));
    back->setAutoRaise(false);
    back->setToolButtonStyle(Qt::ToolButtonTextOnly);
    back->setToolTip(tr("Show and edit your own model again (Esc)"));
    back->hide();
    connect(back, &QToolButton::clicked, &document, &Document::showModel);
    connect(&document, &Document::shownChanged, back,
            [back, &document] { back->setVisible(!document.isShowingModel()); });
}

} // namespace trussfront
