#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QTableView>

#include "core/model/sections/builtin_catalogs.h"
#include "core/model/setup/ids.h"
#include "core/model/setup/quantity_text.h"
#include "core/model/setup/section_filter.h"
#include "core/model/setup/sizing.h"
#include "ui/document/workspace.h"
#include "ui/panels/dialogs/section_sketch.h"
#include "ui/panels/dialogs/setup_dialogs.h"
#include "ui/panels/panel_subject.h"
#include "ui/panels/quantity_field.h"
#include "ui/panels/records/column_makers.h"
#include "ui/panels/records/record_model.h"
#include "ui/panels/selections.h"
#include "ui/qt_text.h"
#include "ui/widgets/messages.h"
#include "ui/widgets/theme.h"

namespace trussfront {
namespace {

Records pickerRecords(const std::vector<Section>& sections) {
    const auto shared = std::make_shared<const std::vector<Section>>(sections);
    const auto number = [&](const QString& title, Quantity quantity, auto member) {
        return shownNumber(title, quantity, [shared, member](const Project&, int row) {
            const double value = std::optional<double>((*shared)[row].*member).value_or(0);
            return value > 0 ? Cell(value) : Cell();
        });
    };
    Records records{
        .count = countOf(sections),
        .columns = {
            shownColumn("Section", [shared](const Project&, int row) { return Cell((*shared)[row].name); }),
            number("Area", Quantity::Area, &Section::area),
            number("Least r", Quantity::Displacement, &Section::radius),
            number("Depth", Quantity::Displacement, &Section::depth),

            number("Wall", Quantity::Displacement, &Section::wall)}};
    if (std::ranges::any_of(sections, [](const Section& section) { return section.flange > 0; })) {
        records.columns.back().title = "Web";
        records.columns.push_back(number("Flange", Quantity::Displacement, &Section::flange));
    }
    records.columns[2].tip = "The least radius of gyration";
    for (Column& column : records.columns) {
        column.digits = 4;
    }
    return records;
}

class SectionPicker : public QDialog {
public:
    SectionPicker(PanelSubject& subject, QWidget* parent)
        : QDialog(parent),
          subject_(subject),
          groups_(selectedGroups(subject.project(), subject.document().selection())),
          sketch_(new SectionSketch(subject.project().units)) {
        setObjectName("sectionPicker");
        setWindowTitle(title());
        setAttribute(Qt::WA_DeleteOnClose);
        resize(1120, 560);
        auto* side = new QVBoxLayout;
        side->addLayout(makeFilters());
        side->addWidget(sketch_, 1);
        side->addWidget(basis_);
        auto* layout = new QGridLayout(this);
        layout->setHorizontalSpacing(16);
        layout->addLayout(side, 0, 0);
        layout->addWidget(makeTable(), 0, 1);
        layout->setColumnStretch(1, 1);
        layout->setColumnMinimumWidth(0, 410);
        layout->addWidget(makeButtons(), 1, 0, 1, 2);
        listCatalogs();
        search_->setFocus();
    }

private:
    const Project& project() const { return subject_.project(); }
    const Catalog& catalog() const { return catalogs_[catalogBox_->currentIndex()]; }

    QString title() const {
        if (groups_.size() == 1) {
            return tr("Sections for group %1").arg(toQt(project().groups[groups_[0]].id));
        }
        return groups_.empty() ? tr("Sections") : tr("Sections for %1 groups").arg(groups_.size());
    }

    QFormLayout* makeFilters() {
        auto* form = new QFormLayout;
        form->setHorizontalSpacing(10);
        catalogBox_->setObjectName("catalog");
        catalogBox_->setMaxVisibleItems(28);
        catalogBox_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        catalogBox_->setAccessibleName(tr("Catalog"));
        form->addRow(tr("Catalog"), catalogBox_);
        search_->setObjectName("search");
        search_->setPlaceholderText(tr("such as 100x100"));
        search_->setClearButtonEnabled(true);
        search_->setAccessibleName(tr("Search"));
        form->addRow(tr("Search"), search_);
        connect(search_, &QLineEdit::textChanged, this, &SectionPicker::filter);
        const auto addBound = [&](const QString& label, const QString& name, Quantity quantity, auto member) {
            auto* field = new QLineEdit;
            field->setObjectName(name);
            field->setPlaceholderText(
                tr("any, in %1").arg(toQt(displayUnit(quantity, project().units).symbol)));
            field->setAccessibleName(label);
            form->addRow(label, field);
            connect(field, &QLineEdit::textChanged, this,
                    [=, this] { readBound(*field, quantity, filter_.*member); });
        };
        addBound(tr("Area from"), "leastArea", Quantity::Area, &SectionFilter::leastArea);
        addBound(tr("Area up to"), "mostArea", Quantity::Area, &SectionFilter::mostArea);
        addBound(tr("Least r from"), "leastRadius", Quantity::Displacement, &SectionFilter::leastRadius);
        addBound(tr("Depth up to"), "mostDepth", Quantity::Displacement, &SectionFilter::mostDepth);
        addBound(tr("Wall from"), "leastWall", Quantity::Displacement, &SectionFilter::leastWall);
        basis_->setWordWrap(true);
        setTone(*basis_, Tone::Muted);
        return form;
    }

    QTableView* makeTable() {
        table_->setObjectName("sections");
        table_->setAccessibleName(tr("Sections"));
        table_->setModel(model_);
        table_->setSelectionBehavior(QAbstractItemView::SelectRows);
        table_->setSelectionMode(QAbstractItemView::SingleSelection);
        table_->setTabKeyNavigation(false);
        table_->setAlternatingRowColors(true);
        table_->verticalHeader()->hide();
        table_->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 7);
        table_->horizontalHeader()->setHighlightSections(false);
        connect(table_->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
                &SectionPicker::showCurrent);
        connect(table_, &QTableView::doubleClicked, useOne_, &QPushButton::click);
        return table_;
    }

    QDialogButtonBox* makeButtons() {
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel, this);
        useOne_->setObjectName("useSection");
        useOne_->setToolTip(tr("Makes it the present size of the selected groups"));
        useAll_->setObjectName("useCatalog");
        buttons->addButton(useOne_, QDialogButtonBox::ActionRole);
        buttons->addButton(useAll_, QDialogButtonBox::ActionRole);
        useOne_->setVisible(!groups_.empty());
        useAll_->setDefault(true);
        setPrimary(*useAll_);
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        connect(useOne_, &QPushButton::clicked, this, &SectionPicker::useSection);
        connect(useAll_, &QPushButton::clicked, this, &SectionPicker::useShown);
        return buttons;
    }

    /// The project's own, and then the built-in ones that it lacks.
    void listCatalogs() {
        catalogs_ = project().catalogs;
        for (const Catalog& own : catalogs_) {
            const BuiltinCatalog* builtin = findBuiltinCatalog(own.builtin);
            catalogBox_->addItem(
                tr("In this project: %1").arg(toQt(builtin != nullptr ? builtin->title : own.id)));
        }
        int first = groups_.empty() ? kNone : project().groups[groups_.front()].catalog;
        std::vector builtins(builtinCatalogs().begin(), builtinCatalogs().end());
        // Those in the project's own units come first, by family.
        std::ranges::stable_sort(builtins, {}, [&](const BuiltinCatalog& builtin) {
            return std::pair(builtin.usCustomary != isUsCustomary(project().units), builtin.family);
        });
        for (const BuiltinCatalog& builtin : builtins) {
            if (std::ranges::find(catalogs_, builtin.name, &Catalog::builtin) != catalogs_.end()) {
                continue;
            }
            if (first == kNone && builtin.usCustomary == isUsCustomary(project().units)) {
                first = countOf(catalogs_);
            }
            const std::string name(builtin.name);
            catalogs_.push_back({name, builtinSections(name, project().units), name});
            catalogBox_->addItem(toQt(builtin.family) + ": " + toQt(builtin.title));
        }
        catalogBox_->setCurrentIndex(std::max(first, 0));
        connect(catalogBox_, &QComboBox::currentIndexChanged, this, &SectionPicker::filter);
        filter();
    }

    void readBound(QLineEdit& field, Quantity quantity, std::optional<double>& bound) {
        bound.reset();
        markError(field, {});
        try {
            if (!field.text().trimmed().isEmpty()) {
                bound = parseQuantity(field.text().toStdString(), quantity, project().units);
            }
        } catch (const InputError& error) {
            markError(field, asSentence(error.what()));
        }
        filter();
    }

    std::vector<Section> shownSections() const {
        std::vector<Section> sections(shown_.size());
        std::ranges::transform(shown_, sections.begin(), [&](int s) { return catalog().sections[s]; });
        return sections;
    }

    void filter() {
        filter_.text = search_->text().toStdString();
        shown_ = filterSections(catalog().sections, filter_);
        const std::vector<Section> sections = shownSections();
        model_->show(subject_.snapshot(), pickerRecords(sections));
        table_->horizontalHeader()->setSectionResizeMode(0, QHeaderView::Stretch);
        for (int column = 1; column < model_->columnCount(); ++column) {
            table_->setColumnWidth(column, table_->horizontalHeader()->sectionSizeHint(column));
        }
        const auto present = std::ranges::find_if(sections, [&](const Section& section) {
            return !groups_.empty() && section.area == project().groups[groups_.front()].area;
        });
        table_->selectRow(present == sections.end() ? 0 : static_cast<int>(present - sections.begin()));
        const BuiltinCatalog* builtin = findBuiltinCatalog(catalog().builtin);
        basis_->setText(builtin != nullptr ? toQt(builtin->basis) : QString());
        const QString these = toQt(counted(countOf(shown_), "section"));
        useAll_->setText(groups_.empty() ? tr("Add %1 as a catalog").arg(these)
                                         : tr("Optimize over %1").arg(these));
        useAll_->setEnabled(!shown_.empty());
        showCurrent();
    }

    int currentSection() const {
        const int row = table_->currentIndex().row();
        return row >= 0 && row < countOf(shown_) ? shown_[row] : kNone;
    }

    void showCurrent() {
        const int section = currentSection();
        sketch_->setSection(section == kNone ? std::nullopt : std::optional(catalog().sections[section]));
        useOne_->setEnabled(section != kNone && !groups_.empty());
    }

    int wholeCatalogIn(Project& edited) const {
        const int own = catalogBox_->currentIndex();
        return own < countOf(project().catalogs) ? own : ensureBuiltinCatalog(edited, catalog().builtin);
    }

    void useSection() {
        finish(tr("Choose a section"), [this](Project& edited) {
            const int whole = wholeCatalogIn(edited);
            for (const int group : groups_) {
                chooseSection(edited, group, whole, currentSection());
            }
        });
    }

    void useShown() {
        finish(tr("Choose a catalog"), [this](Project& edited) {
            const int chosen = shown_.size() == catalog().sections.size()
                                   ? wholeCatalogIn(edited)
                                   : addCatalog(edited, catalog().id + " part", shownSections());
            for (const int group : groups_) {
                useCatalog(edited, group, chosen);
            }
        });
    }

    void finish(const QString& label, const Document::Change& change) {
        if (const std::optional<Diagnostic> reason = subject_.tryEdit(label, change)) {
            subject_.workspace().showError(tr("The change was not made."), *reason);
        } else {
            accept();
        }
    }

    PanelSubject& subject_;
    std::vector<int> groups_;
    std::vector<Catalog> catalogs_;
    SectionFilter filter_;
    std::vector<int> shown_;
    SectionSketch* sketch_;
    QComboBox* catalogBox_ = new QComboBox;
    QLineEdit* search_ = new QLineEdit;
    QLabel* basis_ = plainLabel();
    RecordModel* model_ = new RecordModel(this);
    QTableView* table_ = new QTableView;
    QPushButton* useOne_ = new QPushButton(tr("Use this section"));
    QPushButton* useAll_ = new QPushButton;
};

} // namespace

QDialog* openSectionPicker(PanelSubject& subject, QWidget* parent) {
    auto* dialog = new SectionPicker(subject, parent);
    dialog->open();
    return dialog;
}

} // namespace trussfront
