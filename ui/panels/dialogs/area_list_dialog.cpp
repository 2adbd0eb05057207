#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QPlainTextEdit>

#include "core/io/tables/catalog_table.h"
#include "core/model/setup/ids.h"
#include "core/model/setup/quantity_text.h"
#include "core/model/setup/sizing.h"
#include "ui/panels/dialogs/edit_dialog.h"
#include "ui/panels/dialogs/setup_dialogs.h"
#include "ui/panels/quantity_field.h"
#include "ui/qt_text.h"

namespace trussfront {
namespace {

class AreaListDialog : public EditDialog {
public:
    AreaListDialog(Document& document, QWidget* parent)
        : EditDialog(document, tr("Add a catalog"), tr("Add"), parent),
          name_(
              addField(tr("Name"), "name", new QLineEdit(toQt(IdSource(project().catalogs).named("areas"))))),
          source_(addField(tr("Sizes"), "source", new QComboBox)),
          start_(addArea(tr("Start"), "start", "1")),
          step_(addArea(tr("Step"), "step", "1")),
          end_(addArea(tr("End"), "end", "30")),
          list_(addField(tr("List"), "list", new QPlainTextEdit)),
          forAll_(addField({}, "forAllGroups", new QCheckBox(tr("Let every group choose from it")))) {
        setObjectName("areaListDialog");
        source_->addItems({tr("in equal steps"), tr("typed or pasted")});
        list_->setTabChangesFocus(true);
        list_->setPlaceholderText(tr("Areas in %1, or a table with the headings Name, Area and Radius")
                                      .arg(toQt(displayUnit(Quantity::Area, project().units).symbol)));
        forAll_->setChecked(project().catalogs.empty() && !project().groups.empty());
        connect(source_, &QComboBox::currentIndexChanged, this, &AreaListDialog::showSource);
        showSource();
    }

private:
    QuantityField* addArea(const QString& label, const QString& name, std::string_view value) {
        return addQuantity(label, name, Quantity::Area,
                           parseQuantity(value, Quantity::Area, project().units));
    }

    bool inSteps() const { return source_->currentIndex() == 0; }

    void showSource() {
        for (QWidget* field : {start_, step_, end_}) {
            form().setRowVisible(field, inSteps());
        }
        form().setRowVisible(list_, !inSteps());
        updateSummary();
    }

    CatalogImport readSizes() const {
        if (inSteps()) {
            return {areasInSteps(start_->value(), step_->value(), end_->value())};
        }
        const QString text = list_->toPlainText().trimmed();
        if (!text.isEmpty() && text.front().isLetter()) {
            return readCatalog(splitTable(text.toStdString()), project().units);
        }
        return {parseAreaList(text.toStdString(), project().units)};
    }

    Plan plan() const override {
        const std::string name = name_->text().trimmed().toStdString();
        const CatalogImport read = readSizes();
        if (name.empty() || read.sections.empty()) {
            throw InputError(name.empty() ? "give the catalog a name" : "type or paste the areas");
        }
        const auto [least, most] = std::ranges::minmax(read.sections, {}, &Section::area);
        QStringList lines{tr("%1, from %2 to %3.")
                              .arg(toQt(counted(countOf(read.sections), "size")),
                                   toQt(formatQuantity(least.area, Quantity::Area, project().units)),
                                   toQt(formatQuantity(most.area, Quantity::Area, project().units)))};
        for (const std::string& note : read.notes) {
            lines << toQt(note);
        }
        return {firstLines(lines), [name, read, forAll = forAll_->isChecked()](Project& edited) {
                    const int catalog = addCatalog(edited, name, read.sections);
                    for (int g = 0; forAll && g < countOf(edited.groups); ++g) {
                        useCatalog(edited, g, catalog);
                    }
                }};
    }

    QLineEdit* name_;
    QComboBox* source_;
    QuantityField* start_;
    QuantityField* step_;
    QuantityField* end_;
    QPlainTextEdit* list_;
    QCheckBox* forAll_;
};

} // namespace

QDialog* openAreaListDialog(Document& document, QWidget* parent) {
    auto* dialog = new AreaListDialog(document, parent);
    dialog->open();
    return dialog;
}

} // namespace trussfront
