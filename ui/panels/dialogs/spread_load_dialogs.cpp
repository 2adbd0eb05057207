#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <algorithm>
#include <utility>

#include "core/model/design.h"
#include "core/model/distributed_loads.h"
#include "core/model/setup/faces.h"
#include "core/model/setup/ids.h"
#include "core/model/setup/line_load.h"
#include "core/model/setup/load_text.h"
#include "core/model/setup/quantity_text.h"
#include "core/model/setup/starting_objects.h"
#include "ui/panels/dialogs/edit_dialog.h"
#include "ui/panels/dialogs/setup_dialogs.h"
#include "ui/panels/quantity_field.h"
#include "ui/qt_text.h"

namespace trussfront {
namespace {

/// What the dialogs for line loads and for pressures share: the way in which the load acts, and its case.
class SpreadLoadDialog : public EditDialog {
protected:
    SpreadLoadDialog(Document& document, const QString& title, std::vector<LoadWay> ways, QWidget* parent)
        : EditDialog(document, title, tr("Add"), parent), ways_(std::move(ways)) {}

    QuantityField* addSize(const QString& label, const QString& name, Quantity quantity,
                           std::string_view metric, std::string_view us) {
        return addQuantity(
            label, name, quantity,
            parseQuantity(isUsCustomary(project().units) ? us : metric, quantity, project().units));
    }

    void addWayAndCase(int loadCase) {
        way_ = addField(tr("Acting"), "direction", new QComboBox);
        projected_ = addField({}, "projected", new QCheckBox(tr("On plan, as snow is")));
        case_ = addField(tr("In load case"), "loadCase", new QComboBox);
        for (const LoadWay& each : ways_) {
            const QString sense = each.sign < 0 ? tr(" (pressure)") : tr(" (suction)");
            way_->addItem(toQt(each.words) + (each.direction == LoadDirection::Normal ? sense : QString()));
        }
        for (const LoadCase& each : project().loadCases) {
            case_->addItem(toQt(each.id));
        }
        case_->addItem(tr("a new case"));
        case_->setCurrentIndex(std::max(loadCase, 0));
        connect(way_, &QComboBox::currentIndexChanged, this, [this] {
            const bool isNormal = way().direction == LoadDirection::Normal;
            const bool isLevel = !isNormal && way().direction != ways_.front().direction;
            projected_->setEnabled(!isNormal);
            projected_->setText(isLevel ? tr("On elevation, as wind is") : tr("On plan, as snow is"));
        });
    }

    /// A LineLoad or AreaLoad of this size that acts as chosen, on nothing yet.
    template <typename Spread>
    Spread loadOfSize(double size) const {
        if (size < 0) {
            throw InputError("type the load without a sign, and choose its direction under “Acting”");
        }
        if (size == 0) {
            throw InputError("the load is 0");
        }
        return {.value = way().sign * size,
                .direction = way().direction,
                .projected = projected_->isChecked() && way().direction != LoadDirection::Normal};
    }

    /// It is made if it is a new one.
    LoadCase& chosenCase(Project& edited) const {
        const int chosen = case_->currentIndex();
        const int loadCase = chosen < countOf(edited.loadCases) ? chosen : addCombinedLoadCase(edited);
        return edited.loadCases[loadCase];
    }

    static void requireSomeForce(const std::vector<LoadPatch>& patches, std::span<const Vec3> positions) {
        if (std::ranges::all_of(
                patches, [&](const LoadPatch& patch) { return resultantOf(patch, positions) == Vec3{}; })) {
            throw InputError("this puts no load on the selection, which is seen edge on from there");
        }
    }

private:
    const LoadWay& way() const { return ways_[way_->currentIndex()]; }

    std::vector<LoadWay> ways_;
    QComboBox* way_ = nullptr;
    QCheckBox* projected_ = nullptr;
    QComboBox* case_ = nullptr;
};

class LineLoadDialog : public SpreadLoadDialog {
public:
    LineLoadDialog(Document& document, int loadCase, QWidget* parent)
        : SpreadLoadDialog(document, tr("Add a line load"), lineLoadWays(document.project().dimensions),
                           parent),
          members_(document.selection().members),
          givenAs_(addField(tr("Given as"), "givenAs", new QComboBox)),
          intensity_(addSize(tr("Load"), "intensity", Quantity::ForcePerLength, "1 kN/m", "100 plf")),
          pressure_(addSize(tr("Pressure"), "pressure", Quantity::Pressure, "1 kPa", "20 psf")),
          spacing_(addSize(tr("Spacing"), "spacing", Quantity::Length, "6 m", "20 ft")),
          width_(addSize(tr("Width"), "width", Quantity::Length, "1 m", "3 ft")) {
        setObjectName("lineLoadDialog");
        addWayAndCase(loadCase);
        givenAs_->addItems({tr("a force for each length"), tr("a pressure × the spacing of the trusses"),
                            tr("a pressure × a width")});
        if (project().spacing) {
            spacing_->setValue(*project().spacing);
            givenAs_->setCurrentIndex(OverSpacing);
        }
        connect(givenAs_, &QComboBox::currentIndexChanged, this, &LineLoadDialog::showFields);
        showFields();
        QuantityField* first = project().spacing ? pressure_ : intensity_;
        first->selectAll();
        first->setFocus();
    }

private:
    enum Form { PerLength, OverSpacing, OverWidth };

    void showFields() {
        form().setRowVisible(intensity_, givenAs_->currentIndex() == PerLength);
        form().setRowVisible(pressure_, givenAs_->currentIndex() != PerLength);
        form().setRowVisible(spacing_, givenAs_->currentIndex() == OverSpacing);
        form().setRowVisible(width_, givenAs_->currentIndex() == OverWidth);
        updateSummary();
    }

    Plan plan() const override {
        auto load =
            loadOfSize<LineLoad>((givenAs_->currentIndex() == PerLength ? intensity_ : pressure_)->value());
        load.members = members_;
        // Until the project has the new spacing, the load carries it as its width.
        const bool overSpacing = givenAs_->currentIndex() == OverSpacing;
        if (givenAs_->currentIndex() != PerLength) {
            load.width = (overSpacing ? spacing_ : width_)->value();
        }
        if (load.width.value_or(1) <= 0) {
            throw InputError("the spacing or width must be above 0");
        }
        const std::vector<Vec3> positions = nodePositions(project());
        requireSomeForce(patchesOf(project(), load), positions);
        QString summary =
            tr("%1 on %2 makes %3 in all. It follows the shape. Bending between the nodes is not checked.")
                .arg(toQt(loadText(project(), load)), toQt(counted(countOf(members_), "member")),
                     toQt(forceText(project(), totalOf(project(), load, positions))));
        std::optional<double> spacing = project().spacing;
        if (overSpacing) {
            spacing = std::exchange(load.width, std::nullopt);
            load.overSpacing = true;
        }
        if (project().spacing && spacing != project().spacing) {
            summary += tr(" The other loads over the spacing change with it.");
        }
        return {summary, [this, load, spacing](Project& edited) {
                    edited.spacing = spacing;
                    addLineLoad(chosenCase(edited), load);
                }};
    }

    std::vector<int> members_;
    QComboBox* givenAs_;
    QuantityField* intensity_;
    QuantityField* pressure_;
    QuantityField* spacing_;
    QuantityField* width_;
};

class PressureDialog : public SpreadLoadDialog {
public:
    PressureDialog(Document& document, std::vector<std::vector<int>> panels, int loadCase, QWidget* parent)
        : SpreadLoadDialog(document, tr("Add a pressure"), areaLoadWays(), parent),
          panels_(std::move(panels)),
          pressure_(addSize(tr("Pressure"), "pressure", Quantity::Pressure, "1 kPa", "20 psf")) {
        addWayAndCase(loadCase);
        pressure_->selectAll();
        pressure_->setFocus();
    }

private:
    Plan plan() const override {
        auto load = loadOfSize<AreaLoad>(pressure_->value());
        load.panels = panels_;
        const std::vector<Vec3> positions = nodePositions(project());
        requireSomeForce(patchesOf(load), positions);
        const Units shown{isUsCustomary(project().units) ? LengthUnit::Foot : LengthUnit::Metre};
        double area = 0;
        for (const std::vector<int>& corners : panels_) {
            area += norm(vectorArea(corners, positions));
        }
        return {tr("%1 on %2, whose area is %3 %4, makes %5 in all. It follows the shape. Bending between "
                   "the nodes is not checked.")
                    .arg(toQt(loadText(project(), load)), toQt(counted(countOf(panels_), "panel")),
                         toQt(formatNumber(area * conversionFactor(Quantity::Area, project().units, shown))),
                         toQt(unitSymbol(Quantity::Area, shown)),
                         toQt(forceText(project(), totalOf(project(), load, positions)))),
                [this, load](Project& edited) { addAreaLoad(chosenCase(edited), load); }};
    }

    std::vector<std::vector<int>> panels_;
    QuantityField* pressure_;
};

} // namespace

QDialog* openLineLoadDialog(Document& document, int loadCase, QWidget* parent) {
    auto* dialog = new LineLoadDialog(document, loadCase, parent);
    dialog->open();
    return dialog;
}

QDialog* openPressureDialog(Document& document, int loadCase, QWidget* parent) {
    const Project& project = document.project();
    Parts face{document.selection().nodes, document.selection().members};
    std::vector<std::vector<int>> panels = findPanels(project, face);
    if (panels.empty()) {
        face = flatFaceOf(project, face);
        panels = findPanels(project, face);
    }
    if (panels.empty()) {
        throw InputError("the members of that face close no panel");
    }
    // The view then shows which face is meant.
    document.setSelection({face.nodes, face.members});
    auto* dialog = new PressureDialog(document, std::move(panels), loadCase, parent);
    dialog->open();
    return dialog;
}

} // namespace trussfront
