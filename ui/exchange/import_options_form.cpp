#include "ui/exchange/import_options_form.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QHash>
#include <QLabel>
#include <QListWidget>
#include <QPushButton>
#include <QVBoxLayout>
#include <span>

#include "core/io/units_text.h"
#include "core/model/setup/ids.h"
#include "ui/panels/quantity_field.h"
#include "ui/qt_text.h"
#include "ui/widgets/messages.h"
#include "ui/widgets/theme.h"

namespace trussfront {
namespace {

std::vector<std::string> untickedNames(const QListWidget& list) {
    std::vector<std::string> names;
    for (int row = 0; row < list.count(); ++row) {
        if (list.item(row)->checkState() == Qt::Unchecked) {
            names.push_back(list.item(row)->data(Qt::UserRole).toString().toStdString());
        }
    }
    return names;
}

} // namespace

ImportOptionsForm::ImportOptionsForm(ImportOptions options, std::shared_ptr<const Project> openModel,
                                     QWidget* parent)
    : QWidget(parent), options_(std::move(options)), form_(new QFormLayout(this)) {
    form_->setContentsMargins({});
    setFixedWidth(18 * fontMetrics().height());
    addUnitRows();
    addDrawingRows();
    addTableRows(std::move(openModel));
}

void ImportOptionsForm::addUnitRows() {
    unitsRemark_ = plainLabel();
    unitsRemark_->setObjectName("unitsRemark");
    unitsRemark_->setWordWrap(true);
    form_->addRow(unitsRemark_);
    const auto addBox = [this](const QString& name, const QString& label,
                               std::span<const std::string_view> symbols) {
        auto* box = new QComboBox;
        box->setObjectName(name);
        for (const std::string_view symbol : symbols) {
            box->addItem(toQt(symbol));
        }
        form_->addRow(label, box);
        return box;
    };
    units_ = {addBox("lengthUnit", tr("&Length"), kLengthSymbols),
              addBox("forceUnit", tr("&Force"), kForceSymbols),
              addBox("massUnit", tr("&Mass"), kMassSymbols)};
    for (QComboBox* box : units_) {
        connect(box, &QComboBox::activated, this, [this] {
            options_.units = {static_cast<LengthUnit>(units_[0]->currentIndex()),
                              static_cast<ForceUnit>(units_[1]->currentIndex()),
                              static_cast<MassUnit>(units_[2]->currentIndex())};
            options_.overrideUnits = true;
            Q_EMIT optionsChanged();
        });
    }
    upAxis_ = addBox("upAxis", tr("&Up is"), std::array<std::string_view, 2>{"y", "z"});
    connect(upAxis_, &QComboBox::activated, this, [this](int index) {
        options_.upAxis = static_cast<UpAxis>(index);
        Q_EMIT optionsChanged();
    });
    densities_ = addBox("densities", tr("&Densities in"), {});
    densities_->addItems({{}, {}, {}});
    connect(densities_, &QComboBox::activated, this, [this](int index) {
        options_.massBasis = static_cast<MassBasis>(index);
        Q_EMIT optionsChanged();
    });
}

void ImportOptionsForm::addDrawingRows() {
    weld_ = new QuantityField(Quantity::Displacement);
    weld_->setObjectName("weldTolerance");
    form_->addRow(tr("&Weld ends within"), weld_);
    connect(weld_, &QuantityField::valueChanged, this, [this](double value) {
        options_.weldTolerance = std::abs(value);
        Q_EMIT optionsChanged();
    });

    layers_ = addTickList(tr("La&yers"));
    layers_->setObjectName("layers");
    layers_->setToolTip(tr("Each ticked layer becomes a group"));
    connect(layers_, &QListWidget::itemChanged, this, [this] {
        options_.layersLeftOut = untickedNames(*layers_);
        Q_EMIT optionsChanged();
    });
    blocks_ = addTickList(tr("&Blocks"));
    blocks_->setObjectName("blocks");
    blocks_->setToolTip(tr("Untick the blocks that are no members, such as the symbols of supports"));
    connect(blocks_, &QListWidget::itemChanged, this, [this] {
        options_.blocksLeftOut = untickedNames(*blocks_);
        Q_EMIT optionsChanged();
    });
}

/// A titled list across both columns, since the names in a drawing run long.
QListWidget* ImportOptionsForm::addTickList(const QString& title) {
    auto* list = new QListWidget;
    list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list->setAccessibleName(QString(title).remove('&'));
    list->setMinimumHeight(3 * fontMetrics().height());
    auto* label = new QLabel(title);
    label->setBuddy(list);
    auto* both = new QWidget;
    auto* column = new QVBoxLayout(both);
    column->setContentsMargins({});
    column->setSpacing(2);
    column->addWidget(label);
    column->addWidget(list);
    form_->addRow(both);
    return list;
}

void ImportOptionsForm::addTableRows(std::shared_ptr<const Project> openModel) {
    addToModel_ = new QCheckBox(tr("&Add to the open model"));
    addToModel_->setObjectName("addToModel");
    addToModel_->setEnabled(openModel != nullptr);
    addToModel_->setChecked(options_.base != nullptr);
    form_->addRow(addToModel_);
    connect(addToModel_, &QCheckBox::toggled, this, [this, openModel = std::move(openModel)](bool add) {
        options_.base = add ? openModel : nullptr;
        Q_EMIT optionsChanged();
    });
    moreTables_ = new QPushButton(tr("Add a file of &tables…"));
    moreTables_->setAutoDefault(false);
    moreTables_->setToolTip(tr("For members, loads or sections that are in files of their own"));
    form_->addRow(moreTables_);
    connect(moreTables_, &QPushButton::clicked, this, &ImportOptionsForm::moreTablesWanted);
}

void ImportOptionsForm::showReading(const Import& reading) {
    const bool isTables = reading.format == FileFormat::Tables || reading.format == FileFormat::Workbook;
    form_->setRowVisible(densities_, reading.massBasis.has_value());
    form_->setRowVisible(upAxis_, reading.upAxis.has_value());
    upAxis_->setCurrentIndex(static_cast<int>(reading.upAxis.value_or(UpAxis::Z)));
    form_->setRowVisible(weld_, reading.format == FileFormat::Dxf || reading.format == FileFormat::Obj);
    form_->setRowVisible(addToModel_, isTables);
    form_->setRowVisible(moreTables_, isTables);
    showUnits(reading);
    showTickList(*layers_, reading.layers);
    showTickList(*blocks_, reading.blocks);
    if (!weld_->hasFocus()) {
        const QSignalBlocker blocker(weld_);
        weld_->setUnits(reading.file.project.units);
        weld_->setValue(reading.weldTolerance);
    }
}

void ImportOptionsForm::showStoppedTables() {
    const Units units =
        options_.base ? options_.base->units : options_.units.value_or(usualUnits(LengthUnit::Metre));
    showReading(
        {.file = {{.units = units}}, .format = FileFormat::Tables, .unitsSource = UnitsSource::Options});
    unitsRemark_->setText(options_.base ? unitsRemark_->text() : tr("The units of numbers that have none."));
}

void ImportOptionsForm::chooseColumn(const ColumnChoice& choice) {
    options_.columns.push_back(choice);
    Q_EMIT optionsChanged();
}

void ImportOptionsForm::showUnits(const Import& reading) {
    const Units& units = reading.file.project.units;
    const bool settled = options_.base || reading.format == FileFormat::Project;
    const QString remarks[]{tr("The units are those that the file states."),
                            tr("The file is read in these units."),
                            tr("The file does not state its units. These are a guess, so check them.")};
    unitsRemark_->setText(options_.base ? tr("The units are those of the open model.")
                                        : remarks[static_cast<int>(reading.unitsSource)]);
    setTone(*unitsRemark_, reading.unitsSource == UnitsSource::Guess ? Tone::Warning : Tone::Muted);
    const std::array indices{static_cast<int>(units.length), static_cast<int>(units.force),
                             static_cast<int>(units.mass)};
    for (std::size_t i = 0; i < units_.size(); ++i) {
        units_[i]->setCurrentIndex(indices[i]);
        units_[i]->setEnabled(!settled);
    }
    for (int basis = 0; basis < densities_->count(); ++basis) {
        densities_->setItemText(basis, toQt(densityUnitOf(static_cast<MassBasis>(basis), units)));
    }
    densities_->setCurrentIndex(static_cast<int>(reading.massBasis.value_or(MassBasis::Consistent)));
}

/// What was once listed stays, so that it can be ticked again.
void ImportOptionsForm::showTickList(QListWidget& list, const std::vector<ImportedLayer>& parts) {
    const QSignalBlocker blocker(list);
    QHash<QString, QListWidgetItem*> items;
    for (int row = 0; row < list.count(); ++row) {
        items.insert(list.item(row)->data(Qt::UserRole).toString(), list.item(row));
    }
    for (const ImportedLayer& part : parts) {
        QListWidgetItem* item = items.value(toQt(part.name));
        if (item == nullptr) {
            item = new QListWidgetItem(&list);
            item->setData(Qt::UserRole, toQt(part.name));
            item->setCheckState(part.included ? Qt::Checked : Qt::Unchecked);
        }
        item->setText(tr("%1 (%2)").arg(toQt(part.name), toQt(counted(part.lines, "line"))));
    }
    form_->setRowVisible(list.parentWidget(), list.count() > 0);
}

} // namespace trussfront
