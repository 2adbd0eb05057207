#include <QCheckBox>
#include <QComboBox>

#include "core/model/design.h"
#include "core/model/editing/point_index.h"
#include "core/model/setup/quantity_text.h"
#include "core/model/setup/shape_setup.h"
#include "ui/panels/dialogs/edit_dialog.h"
#include "ui/panels/dialogs/setup_dialogs.h"
#include "ui/panels/quantity_field.h"
#include "ui/panels/records/column_makers.h"
#include "ui/qt_text.h"

namespace trussfront {
namespace {

class ShapeDialog : public EditDialog {
public:
    ShapeDialog(Document& document, QWidget* parent)
        : EditDialog(document, tr("Add shape bounds"), tr("Add"), parent),
          nodes_(addField(tr("Nodes"), "nodes", new QLineEdit)),
          axis_(addField(tr("May move along"), "axis", new QComboBox)),
          measure_(addField(tr("Bounds are"), "measure", new QComboBox)),
          from_(addQuantity(tr("From"), "from", Quantity::Length, 0)),
          to_(addQuantity(tr("To"), "to", Quantity::Length, 0)),
          step_(addQuantity(tr("In steps of"), "step", Quantity::Displacement, 0)),
          mirrors_(addField({}, "linkMirrors", new QCheckBox(tr("Link mirror partners")))),
          together_(addField({}, "together", new QCheckBox(tr("Move all these nodes as one")))) {
        setObjectName("shapeDialog");
        const std::vector<int>& selected = document.selection().nodes;
        nodes_->setText(toQt(nodeListText(project(), selected)));
        nodes_->setPlaceholderText(tr("ids, such as 3, 4"));
        for (int axis = 0; axis < project().dimensions; ++axis) {
            axis_->addItem(QChar(axisLetter(axis)));
        }
        axis_->setCurrentIndex(project().dimensions - 1);
        measure_->addItems({tr("coordinates"), tr("distances from where each node is")});
        measure_->setCurrentIndex(selected.size() > 1 && !areLevel(selected) ? 1 : 0);
        mirrors_->setChecked(true);
        step_->setToolTip(tr("The optimizer chooses only whole multiples of it. With 0, any value will do"));
        connect(step_, &QLineEdit::textEdited, this, [this] { stepTyped_ = true; });
        suggestRange();
        connect(axis_, &QComboBox::currentIndexChanged, this, &ShapeDialog::suggestRange);
        connect(measure_, &QComboBox::currentIndexChanged, this, &ShapeDialog::suggestRange);
        connect(nodes_, &QLineEdit::textEdited, this, &ShapeDialog::suggestRange);
        for (const QuantityField* bound : {from_, to_}) {
            connect(bound, &QLineEdit::textEdited, this, [this] {
                rangeTyped_ = true;
                suggestStep();
                updateSummary();
            });
        }
        (selected.empty() ? static_cast<QWidget*>(nodes_) : axis_)->setFocus();
    }

private:
    bool areLevel(const std::vector<int>& nodes) const {
        const auto height = [&](int node) { return project().nodes[node].at[project().dimensions - 1]; };
        return std::ranges::all_of(nodes, [&](int node) { return height(node) == height(nodes.front()); });
    }

    /// Some way to either side of the first node, short enough to keep it from its neighbours.
    void suggestRange() {
        try {
            const std::vector<int> nodes = parseNodeList(project(), nodes_->text().toStdString());
            if (rangeTyped_ || nodes.empty()) {
                return;
            }
            const std::vector<Vec3> points = nodePositions(project());
            double shortest = extentOf(points).diagonal();
            for (const Member& member : project().members) {
                if (std::ranges::find_first_of(member.nodes, nodes) != member.nodes.end()) {
                    shortest = std::min(shortest, norm(points[member.nodes[1]] - points[member.nodes[0]]));
                }
            }
            const double reach = roundToDigits(0.3 * shortest, 1);
            const double middle =
                measure_->currentIndex() == 1 ? 0 : points[nodes.front()][axis_->currentIndex()];
            from_->setValue(middle - reach);
            to_->setValue(middle + reach);
            suggestStep();
        } catch (const InputError&) {
            return; // The summary names the unknown node.
        }
        updateSummary();
    }

    void suggestStep() {
        if (!stepTyped_) {
            step_->setValue(usualShapeStep({from_->value(), to_->value()}, project().units));
        }
    }

    Plan plan() const override {
        if (step_->value() < 0) {
            throw InputError("the step must not be negative. Type 0 for none");
        }
        const ShapeRequest request{.nodes = parseNodeList(project(), nodes_->text().toStdString()),
                                   .axis = axis_->currentIndex(),
                                   .range = {from_->value(), to_->value()},
                                   .relative = measure_->currentIndex() == 1,
                                   .linkMirrors = mirrors_->isChecked(),
                                   .together = together_->isChecked(),
                                   .step = step_->value() > 0 ? std::optional(step_->value()) : std::nullopt};
        if (request.nodes.empty()) {
            throw InputError("type the ids of the nodes that may move, or select them in the view first");
        }
        if (request.range.min >= request.range.max) {
            throw InputError("“From” must be below “To”");
        }
        const std::vector<ShapeVariable> variables = planShapeVariables(project(), request);
        const auto length = [&](double value) {
            return toQt(formatQuantity(value, Quantity::Length, project().units));
        };
        QStringList lines;
        for (const ShapeVariable& variable : variables) {
            lines << tr("%1, from %2 to %3, moves %4")
                         .arg(toQt(variable.id), length(variable.range.min), length(variable.range.max),
                              toQt(describeDrives(project(), variable)).left(120));
        }
        return {firstLines(lines), [variables](Project& edited) { addShapeVariables(edited, variables); }};
    }

    QLineEdit* nodes_;
    QComboBox* axis_;
    QComboBox* measure_;
    QuantityField* from_;
    QuantityField* to_;
    QuantityField* step_;
    QCheckBox* mirrors_;
    QCheckBox* together_;
    bool rangeTyped_ = false;
    bool stepTyped_ = false;
};

} // namespace

QDialog* openShapeDialog(Document& document, QWidget* parent) {
    auto* dialog = new ShapeDialog(document, parent);
    dialog->open();
    return dialog;
}

} // namespace trussfront
