#pragma once

#include <QObject>
#include <span>

#include "core/model/diagnostic.h"
#include "core/model/project.h"

class QAction;
class QDialog;
class QMenu;

namespace trussfront {

class Document;
class PanelSubject;
class Workspace;

/// The Model menu's commands for setting up. The tables' buttons share its actions.
class SetupCommands : public QObject {
    Q_OBJECT

public:
    SetupCommands(PanelSubject& subject, QObject* parent);

    QMenu* groupingMenu() const { return grouping_; }
    QMenu* materialMenu() const { return materials_; }
    QAction* sectionsAction() const { return sections_; }
    QAction* areaListAction() const { return areaList_; }
    QAction* catalogFileAction() const { return catalogFile_; }
    QAction* lineLoadAction() const { return lineLoad_; }
    QAction* pressureAction() const { return pressure_; }
    QAction* combinationsAction() const { return combinations_; }
    QAction* shapeAction() const { return shape_; }

    /// Regroups the members of these groups by role.
    void giveRoles(const std::vector<ObjectRef>& groups);

    /// Marks these nodes' joints as designed separately.
    void markSeparate(const std::vector<ObjectRef>& nodes);

    /// The case that a line load or a pressure is first offered for.
    void setCurrentLoadCase(int loadCase) { loadCase_ = loadCase; }

Q_SIGNALS:
    /// A command has made or changed objects of this kind. The index is that of a new one, or kNone.
    void made(trussfront::ObjectRef object);
    /// Each follows made() for the load case.
    void addedLineLoad();
    void addedPressure();

private:
    void addGroupingMenu(QMenu& menu);
    void addMaterialMenu(QMenu& menu);
    void addUnitsMenu(QMenu& menu);
    void addSeparateJointCommand(QMenu& menu);
    void regroup(const QString& label, void (*method)(Project&, std::span<const int>));
    void groupSelection();
    void loadCatalogFile();
    void addLineLoad();
    void addPressure();
    void announceWhenAccepted(QDialog* dialog, ObjectKind kind);

    Workspace& workspace_;
    Document& document_;
    QMenu* grouping_ = nullptr;
    QMenu* materials_ = nullptr;
    QAction* sections_;
    QAction* areaList_;
    QAction* catalogFile_;
    QAction* lineLoad_;
    QAction* pressure_;
    QAction* combinations_;
    QAction* shape_;
    int loadCase_ = kNone;
};

} // namespace trussfront
