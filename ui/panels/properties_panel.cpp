#include "ui/panels/properties_panel.h"

#include <QBoxLayout>
#include <QLabel>
#include <QToolButton>
#include <algorithm>

#include "core/model/setup/ids.h"
#include "ui/panels/records/record_form.h"
#include "ui/panels/selections.h"
#include "ui/panels/tables/project_records.h"
#include "ui/qt_text.h"
#include "ui/widgets/elided_label.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/messages.h"
#include "ui/widgets/theme.h"

namespace trussfront {

PropertiesPanel::PropertiesPanel(PanelSubject& subject) : subject_(subject), document_(subject.document()) {
    setObjectName("properties");
    setAccessibleName(tr("Properties"));
    setFocusPolicy(Qt::NoFocus);
    setFrameShape(NoFrame);
    setWidgetResizable(true);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    auto* content = new QWidget;
    auto* layout = new QVBoxLayout(content);
    layout->setContentsMargins(10, 0, 8, 8);
    layout->setSpacing(4);
    setWidget(content);
    addBlock(ObjectKind::Project, "projectProperties", generalRecords);
    addBlock(ObjectKind::ShapeVariable, "shapeProperties", shapeRecords);
    addBlock(ObjectKind::Material, "materialProperties", materialRecords);
    addBlock(ObjectKind::LoadCase, "loadCaseProperties", loadCaseRecords);
    addBlock(ObjectKind::Combination, "combinationProperties", combinationRecords);
    addBlock(ObjectKind::Node, "nodeProperties", nodeRecords);
    addBlock(ObjectKind::Member, "memberProperties", memberRecords);
    addBlock(ObjectKind::Group, "groupProperties", groupRecords);
    addMoreButton();
    layout->addStretch();
    connect(&document_, &Document::selectionChanged, this, &PropertiesPanel::follow);
    connect(&subject, &PanelSubject::changed, this, &PropertiesPanel::follow);
    follow();
}

void PropertiesPanel::addBlock(ObjectKind kind, const QString& name, RecordSource source) {
    const Block block{kind, new QWidget, plainLabel(), new ElidedLabel,
                      new RecordForm(subject_, name, std::move(source))};
    setHeadingFont(*block.heading);
    block.whose->setObjectName(name + "Whose");
    block.whose->setForegroundRole(QPalette::Link);
    auto* line = new QHBoxLayout(block.top);
    line->setContentsMargins(0, 8, 0, 2);
    line->addWidget(block.heading);
    line->addWidget(block.whose, 1);
    block.form->showAllFields(false);
    connect(block.form, &RecordForm::refreshed, this, &PropertiesPanel::offerMore);
    widget()->layout()->addWidget(block.top);
    widget()->layout()->addWidget(block.form);
    blocks_.push_back(block);
}

void PropertiesPanel::addMoreButton() {
    more_ = new QToolButton;
    more_->setObjectName("moreProperties");
    more_->setCheckable(true);
    more_->setAutoRaise(true);
    more_->setIcon(icon("more"));
    more_->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    for (const Block& block : blocks_) {
        connect(more_, &QToolButton::toggled, block.form, &RecordForm::showAllFields);
    }
    widget()->layout()->addWidget(more_);
}

void PropertiesPanel::showAll() {
    more_->setChecked(true);
}

void PropertiesPanel::offerMore() {
    const auto offers = [](const Block& block) {
        return !block.form->isHidden() && block.form->hasRareFields();
    };
    more_->setText(offers(blocks_.front()) ? tr("Units and notes") : tr("All properties"));
    more_->setVisible(std::ranges::any_of(blocks_, offers));
}

QString PropertiesPanel::whoseText() const {
    switch (subject_.kind()) {
    case PanelSubject::Kind::Design:
        return tr("in %1").arg(subject_.designTitle());
    case PanelSubject::Kind::ModelBesideDesign:
        return tr("in your model");
    case PanelSubject::Kind::Model:
        break;
    }
    return {};
}

/// What a group or a variable brings into the selection is only there to show it in the view.
std::vector<int> PropertiesPanel::rowsOf(ObjectKind kind) const {
    const Selection& selection = document_.selection();
    const auto unless = [&](ObjectKind owner, const std::vector<int>& rows) {
        return selectedOfKind(selection, owner).empty() ? rows : std::vector<int>();
    };
    switch (kind) {
    case ObjectKind::Node:
        return unless(ObjectKind::ShapeVariable, selection.nodes);
    case ObjectKind::Member:
        return unless(ObjectKind::Group, selection.members);
    case ObjectKind::Group:
        return selectedGroups(document_.project(), selection);
    default:
        return selectedOfKind(selection, kind);
    }
}

void PropertiesPanel::follow() {
    bool anySelected = false;
    // The project's own block comes first, and is settled last.
    for (auto block = blocks_.rbegin(); block != blocks_.rend(); ++block) {
        const bool isProject = block->kind == ObjectKind::Project;
        const std::vector<int> rows = isProject && !anySelected ? std::vector{0} : rowsOf(block->kind);
        anySelected = anySelected || !rows.empty();
        const std::string_view noun = nounOf(block->kind);
        block->heading->setText(rows.size() > 1 ? toQt(counted(countOf(rows), noun))
                                                : asSentence(noun).chopped(1));
        block->whose->setText(isProject ? QString() : whoseText());
        block->top->setVisible(!rows.empty());
        block->form->setRows(rows);
        block->form->setVisible(!rows.empty());
    }
    offerMore();
}

} // namespace trussfront
