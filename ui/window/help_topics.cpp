#include "ui/window/help_topics.h"

#include <QStackedWidget>
#include <QTabWidget>
#include <algorithm>

namespace trussfront {
namespace {

/// The first entry that fits counts, so a class comes after those derived from it.
constexpr HelpTopic kHelpTopics[]{
    {"StartScreen", "workbench.md#the-start-screen"},
    {"Workbench", "workbench.md#the-workbench"},
    {"NotesPanel", "workbench.md#notes"},
    {"TrussView", "viewing.md"},
    {"clipBar", "viewing.md#looking-at-one-part"},
    {"Model setup dock", "setup.md"},

    {"groups", "setup.md#groups"},
    {"materials", "setup.md#materials-and-catalogs"},
    {"catalogs", "setup.md#materials-and-catalogs"},
    {"loads", "setup.md#loads-and-combinations"},
    {"combinations", "setup.md#kinds-and-combinations"},
    {"shape", "setup.md#shape"},
    {"goals", "setup.md#goals"},
    {"memberCheckForm", "checks.md"},
    {"ResponsePage", "setup.md#reactions-and-displacements"},
    {"ProblemsPage", "setup.md#problems"},
    {"SetupTabs", "setup.md#tables"},

    {"FrontPanel", "window.md#the-chart"},
    {"Inspector", "window.md#the-inspector"},
    {"PinsPage", "window.md#pins"},
    {"AlternativesPanel", "studies.md#find-alternatives"},
    {"JointPage", "window.md#joints"},
    {"StabilityPage", "window.md#stability"},
    {"LayoutsPage", "layouts.md#the-chart-and-the-ranking"},
    {"RankingPanel", "layouts.md#the-chart-and-the-ranking"},

    {"BriefDialog", "templates.md"},
    {"LayoutChoiceDialog", "layouts.md"},
    {"ImportDialog", "exchange.md"},
    {"ImportTablesView", "import-tables.md#checking-the-columns"},
    {"ReportDialog", "reports.md"},
    {"TitleBlockDialog", "reports.md#the-title-block"},
    {"CompareDialog", "studies.md#compare-methods"},
    {"SideBySideDialog", "window.md#pins-side-by-side"},
    {"sectionPicker", "setup.md#materials-and-catalogs"},
    {"FormDialog", "editing.md#commands"},
    {"areaListDialog", "setup.md#materials-and-catalogs"},
    {"combinationDialog", "setup.md#kinds-and-combinations"},
    {"shapeDialog", "setup.md#shape"},
    {"lineLoadDialog", "setup.md#line-loads"},
    {"EditDialog", "setup.md#loads-and-combinations"},
};

const QWidget* pageOrSelf(const QWidget& widget) {
    for (const QWidget* part = &widget; !part->isWindow(); part = part->parentWidget()) {
        if (const auto* tabs = qobject_cast<const QTabWidget*>(part->parentWidget())) {
            const bool isOnPage = qobject_cast<const QStackedWidget*>(part) != nullptr;
            return isOnPage || tabs->count() == 0 ? &widget : tabs->currentWidget();
        }
    }
    return &widget;
}

} // namespace

std::span<const HelpTopic> helpTopics() {
    return kHelpTopics;
}

bool describes(const HelpTopic& entry, const QWidget& widget) {
    const QByteArray className = QByteArray("trussfront::") + entry.widget;
    return widget.objectName() == entry.widget || widget.inherits(className.constData());
}

QString helpTopicOf(const QWidget& widget) {
    for (const QWidget* part = pageOrSelf(widget);; part = part->parentWidget()) {
        const auto* entry = std::ranges::find_if(
            kHelpTopics, [&](const HelpTopic& candidate) { return describes(candidate, *part); });
        if (entry != std::end(kHelpTopics)) {
            return entry->topic;
        }
        if (part->isWindow()) {
            return {};
        }
    }
}

} // namespace trussfront
