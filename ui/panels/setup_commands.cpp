#include "ui/panels/setup_commands.h"

#include <QDialog>
#include <QFileInfo>
#include <QMenu>
#include <numeric>

#include "core/io/tables/catalog_table.h"
#include "core/model/setup/grouping.h"
#include "core/model/setup/ids.h"
#include "core/model/setup/material_presets.h"
#include "core/model/setup/sizing.h"
#include "core/model/setup/starting_objects.h"

#include "ui/document/document.h"
#include "ui/document/workspace.h"
#include "ui/panels/dialogs/setup_dialogs.h"
#include "ui/panels/panel_subject.h"
#include "ui/panels/selections.h"
#include "ui/panels/tables/project_records.h"
#include "ui/qt_text.h"
#include "ui/widgets/actions.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/job.h"
#include "ui/widgets/messages.h"

namespace trussfront {

SetupCommands::SetupCommands(PanelSubject& subject, QObject* parent)
    : QObject(parent), workspace_(subject.workspace()), document_(subject.document()) {
    QMenu& menu = workspace_.menu(Menu::Model);
    const auto opening = [this](QDialog* (*open)(Document&, QWidget*), ObjectKind kind) {
        return [this, open, kind] {
            // A dialog quotes the model's figures, so the model must be in sight.
            document_.showModel();
            announceWhenAccepted(open(document_, &workspace_.dialogParent()), kind);
        };
    };
    menu.addSeparator();
    addGroupingMenu(menu);
    addMaterialMenu(menu);
    sections_ = addCommand(menu,
                           {"pickSections",
                            tr("&Sections…"),
                            "search",
                            {},
                            tr("Browse steel sections, for the selected groups or as a catalog")},
                           this, [this, &subject] {
                               announceWhenAccepted(openSectionPicker(subject, &workspace_.dialogParent()),
                                                    ObjectKind::Catalog);
                           });
    areaList_ = addCommand(menu,
                           {"addAreaList",
                            tr("Catalog from a &list…"),
                            "table",
                            {},
                            tr("Type or paste areas, or make them in equal steps")},
                           this, opening(openAreaListDialog, ObjectKind::Catalog));
    catalogFile_ = addCommand(menu,
                              {"loadCatalog",
                               tr("Catalog from a &file…"),
                               "import",
                               {},
                               tr("Read sections from a CSV file or a workbook")},
                              this, &SetupCommands::loadCatalogFile);
    menu.addSeparator();
    lineLoad_ =
        addCommand(menu,
                   {"addLineLoad",
                    tr("L&ine load…"),
                    "load",
                    {},
                    tr("Load the selected members along their length, or by a pressure over a width")},
                   this, &SetupCommands::addLineLoad);
    pressure_ = addCommand(
        menu, {"addPressure", tr("Pr&essure…"), "grid", {}, tr("Load the panels of the selected face")}, this,
        &SetupCommands::addPressure);
    const auto offerPressure = [this] { pressure_->setVisible(document_.project().dimensions == 3); };
    connect(&document_, &Document::projectChanged, pressure_, offerPressure);
    offerPressure();
    combinations_ = addCommand(menu,
                               {"combineCases",
                                tr("Load &combinations…"),
                                "template",
                                {},
                                tr("Combine the load cases to EN 1990 or ASCE 7")},
                               this, opening(openCombinationDialog, ObjectKind::Combination));
    shape_ = addCommand(menu,
                        {"addShapeBounds", tr("Shape &bounds…"), "shape", Qt::CTRL | Qt::Key_B,
                         tr("Let the optimizer move the selected nodes")},
                        this, opening(openShapeDialog, ObjectKind::ShapeVariable));
    addSeparateJointCommand(menu);

    // On a button, its tab already says half of it.
    sections_->setIconText(tr("Sections…"));
    areaList_->setIconText(tr("From a list…"));
    catalogFile_->setIconText(tr("From a file…"));
    lineLoad_->setIconText(tr("Line load…"));
    pressure_->setIconText(tr("Pressure…"));
    combinations_->setIconText(tr("From a code…"));
    shape_->setIconText(tr("Add bounds…"));
    menu.addSeparator();
    addUnitsMenu(menu);
}

void SetupCommands::addGroupingMenu(QMenu& menu) {
    grouping_ = menu.addMenu(icon("member"), tr("&Group members"));
    grouping_->menuAction()->setIconText(tr("Group"));
    grouping_->setToolTipsVisible(true);
    QAction* together = addCommand(*grouping_,
                                   {"groupSelection",
                                    tr("The &selection as one group"),
                                    {},
                                    Qt::CTRL | Qt::Key_G,
                                    tr("Give the selected members one size")},
                                   this, [this] { groupSelection(); });
    const auto enable = [this, together] { together->setEnabled(!document_.selection().members.empty()); };
    connect(&document_, &Document::selectionChanged, together, enable);
    enable();

    QAction* scope = grouping_->addSection({});
    connect(grouping_, &QMenu::aboutToShow, scope, [this, scope] {
        const int selected = countOf(document_.selection().members);
        scope->setText(selected > 1 ? tr("The %1 selected members").arg(selected) : tr("All members"));
    });
    addCommand(
        *grouping_,
        {"groupSingly", tr("&Each in its own group"), {}, {}, tr("Give each member a size of its own")}, this,
        [this] { regroup(tr("Group each member"), groupSingly); });
    addCommand(*grouping_, {"groupBySymmetry", tr("By s&ymmetry"), {}, {}, tr("Mirror images share a size")},
               this, [this] { regroup(tr("Group by symmetry"), groupBySymmetry); });
    addCommand(*grouping_, {"groupByRole", tr("By &role"), {}, {}, tr("Chords, verticals and diagonals")},
               this, [this] { regroup(tr("Group by role"), groupByRole); });
}

void SetupCommands::addMaterialMenu(QMenu& menu) {
    materials_ = menu.addMenu(icon("template"), tr("Add &material"));
    materials_->menuAction()->setIconText(tr("Preset"));
    materials_->setToolTipsVisible(true);
    std::string_view family;
    for (const MaterialPreset& preset : materialPresets()) {
        if (std::exchange(family, preset.family) != preset.family) {
            materials_->addSection(toQt(family));
        }
        QAction* action = materials_->addAction(toQt(preset.name), this, [this, name = preset.name] {
            if (document_.edit(tr("Add material"),
                               [&](Project& p) { addMaterial(p, presetMaterial(name, p.units)); })) {
                Q_EMIT made({ObjectKind::Material, countOf(document_.project().materials) - 1});
            }
        });
        action->setObjectName("material " + toQt(preset.name));
        action->setToolTip(toQt(preset.note));
    }
}

void SetupCommands::addUnitsMenu(QMenu& menu) {
    QMenu* units = menu.addMenu(tr("&Units"));
    for (const UnitPreset& preset : unitPresets()) {
        QAction* action = units->addAction(preset.name, this, [this, wanted = preset.units] {
            document_.edit(tr("Change units"), [&](Project& p) { switchUnits(p, wanted); });
        });
        action->setObjectName(preset.name);
        action->setCheckable(true);
        connect(units, &QMenu::aboutToShow, action, [this, action, length = preset.units.length] {
            action->setChecked(document_.project().units.length == length);
        });
    }
}

void SetupCommands::addSeparateJointCommand(QMenu& menu) {
    QAction* action = addCommand(
        menu,
        {"separateJoints",
         tr("&Joints designed separately"),
         {},
         {},
         tr("The selected nodes’ joints are not checked, and the report lists them as designed separately")},
        this, [this](bool separate) {
            const std::vector<int> nodes = document_.selection().nodes;
            document_.edit(tr("Change joints"), [&](Project& project) {
                for (const int node : nodes) {
                    project.nodes[node].separateJoint = separate;
                }
            });
        });
    action->setCheckable(true);
    const auto follow = [this, action] {
        const Project& project = document_.project();
        const std::vector<int>& nodes = document_.selection().nodes;
        action->setEnabled(project.limits.joints && !nodes.empty());
        action->setChecked(action->isEnabled() &&
                           std::ranges::all_of(nodes, [&](int n) { return project.nodes[n].separateJoint; }));
    };
    connect(&document_, &Document::selectionChanged, action, follow);
    connect(&document_, &Document::projectChanged, action, follow);
    follow();
}

void SetupCommands::giveRoles(const std::vector<ObjectRef>& groups) {
    document_.edit(tr("Group by role"), [&](Project& project) {
        // Groups that are all chord or all brace already stay as they are.
        fillInRoles(project);
        Selection selection = selectionOfAll(project, groups);
        std::erase_if(selection.members,
                      [&](int m) { return project.groups[project.members[m].group].role.has_value(); });
        groupByRole(project, selection.members);
    });
}

void SetupCommands::markSeparate(const std::vector<ObjectRef>& nodes) {
    document_.edit(tr("Design joints separately"), [&](Project& project) {
        for (const int node : selectionOfAll(project, nodes).nodes) {
            project.nodes[node].separateJoint = true;
        }
    });
}

/// One selected member cannot be regrouped, so it counts as no selection.
void SetupCommands::regroup(const QString& label, void (*method)(Project&, std::span<const int>)) {
    std::vector<int> members = document_.selection().members;
    if (members.size() < 2) {
        members.resize(document_.project().members.size());
        std::iota(members.begin(), members.end(), 0);
    }
    if (!members.empty() && document_.edit(label, [&](Project& project) { method(project, members); })) {
        document_.setSelection({});
        workspace_.showMessage(
            toQt(counted(countOf(members), "member") + " in " +
                 counted(countOf(groupsOfMembers(document_.project(), members)), "group")));
        Q_EMIT made({ObjectKind::Group});
    }
}

void SetupCommands::groupSelection() {
    const std::vector<int> members = document_.selection().members;
    int group = kNone;
    if (document_.edit(tr("Group members"), [&](Project& p) { group = groupTogether(p, members); })) {
        Q_EMIT made({ObjectKind::Group, group});
    }
}

void SetupCommands::loadCatalogFile() {
    const QString path = askOpenPath(&workspace_.dialogParent(), tr("Load a catalog"),
                                     tr("Tables (*.csv *.tsv *.txt *.xlsx);;All files (*)"));
    if (path.isEmpty()) {
        return;
    }
    const Units units = document_.project().units;
    runJob(
        &workspace_.dialogParent(), tr("Reading the catalog"),
        [file = toPath(path), units](const JobControl&) { return loadCatalog(file, units); },
        [this, units, name = QFileInfo(path).completeBaseName().toStdString()](const CatalogImport& read) {
            const auto add = [&](Project& project) {
                if (project.units != units) {
                    throw InputError("the units were changed while the catalog was read. Load it again");
                }
                addCatalog(project, name.empty() ? "catalog" : name, read.sections);
            };
            if (!document_.edit(tr("Load a catalog"), add)) {
                return;
            }
            Q_EMIT made({ObjectKind::Catalog, countOf(document_.project().catalogs) - 1});
            QStringList notes;
            std::ranges::transform(read.notes, std::back_inserter(notes), toQt);
            if (!notes.isEmpty()) {
                showWarning(&workspace_.dialogParent(), tr("The catalog was loaded."), notes.join('\n'));
            }
        });
}

void SetupCommands::addLineLoad() {
    if (document_.selection().members.empty()) {
        workspace_.showError(tr("A line load needs members."),
                             {.message = "Select the members of the chord, or its group, first."});
    } else {
        document_.showModel();
        QDialog* dialog = openLineLoadDialog(document_, loadCase_, &workspace_.dialogParent());
        announceWhenAccepted(dialog, ObjectKind::LoadCase);
        connect(dialog, &QDialog::accepted, this, &SetupCommands::addedLineLoad);
    }
}

void SetupCommands::addPressure() {
    try {
        document_.showModel();
        QDialog* dialog = openPressureDialog(document_, loadCase_, &workspace_.dialogParent());
        announceWhenAccepted(dialog, ObjectKind::LoadCase);
        connect(dialog, &QDialog::accepted, this, &SetupCommands::addedPressure);
    } catch (const InputError& error) {
        workspace_.showError(tr("A pressure needs a face."), {.message = error.what()});
    }
}

void SetupCommands::announceWhenAccepted(QDialog* dialog, ObjectKind kind) {
    connect(dialog, &QDialog::accepted, this, [this, kind, before = document_.snapshot()] {
        const Project& after = document_.project();
        if (kind == ObjectKind::LoadCase) {
            const auto changed = std::ranges::mismatch(before->loadCases, after.loadCases).in2;
            Q_EMIT made({kind, static_cast<int>(changed - after.loadCases.begin())});
        } else if (kind != ObjectKind::Catalog) {
            Q_EMIT made({kind});
        } else if (before->groups == after.groups && before->catalogs != after.catalogs) {
            Q_EMIT made({kind, countOf(after.catalogs) - 1});
        } else {
            Q_EMIT made({ObjectKind::Group});
        }
    });
}

} // namespace trussfront
