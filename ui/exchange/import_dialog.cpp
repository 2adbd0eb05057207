#include "ui/exchange/import_dialog.h"

#include <QDialogButtonBox>
#include <QGridLayout>
#include <QLabel>
#include <QListWidget>
#include <QPushButton>
#include <QTabWidget>
#include <algorithm>

#include "core/io/import/stopped_import.h"
#include "core/model/editing/point_index.h"
#include "ui/exchange/import_options_form.h"
#include "ui/exchange/import_preview.h"
#include "ui/exchange/import_tables_view.h"
#include "ui/qt_text.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/job.h"
#include "ui/widgets/messages.h"
#include "ui/widgets/theme.h"

namespace trussfront {
namespace {

QString capitalized(std::string_view text) {
    const QString whole = toQt(text);
    return whole.left(1).toUpper() + whole.mid(1);
}

/// The overall size in everyday units, which shows a wrong unit at a glance.
QString overallSize(const Project& project) {
    Units shown = project.units;
    shown.length = isUsCustomary(shown) ? LengthUnit::Foot : LengthUnit::Metre;
    const Extent extent = extentOf(nodePositions(project));
    QStringList sides;
    for (int axis = 0; axis < project.dimensions; ++axis) {
        sides << toQt(formatNumber((extent.high[axis] - extent.low[axis]) *
                                   conversionFactor(Quantity::Length, project.units, shown)));
    }
    return sides.join(" × ") + " " + toQt(unitSymbol(Quantity::Length, shown));
}

} // namespace

ImportReading readingOf(ImportRequest request) {
    ImportReading reading{std::make_shared<const ImportRequest>(std::move(request))};
    try {
        reading.imported =
            std::make_shared<const Import>(importModel(reading.request->sources, reading.request->options));
        reading.tables = reading.imported->tables;
    } catch (const InputError& error) {
        reading.error = error.what();
        reading.tables = previewTables(reading.request->sources, reading.request->options);
    }
    return reading;
}

ImportDialog::ImportDialog(const QString& name, const ImportReading& first, QWidget* parent)
    : QDialog(parent),
      request_(first.request),
      summary_(plainLabel()),
      preview_(new ImportPreview),
      form_(new ImportOptionsForm(request_->options, request_->openModel)),
      pages_(new QTabWidget),
      tables_(new ImportTablesView),
      notes_(new QListWidget) {
    setWindowTitle(tr("Import %1").arg(name));
    layOut();
    showReading(first);
    connect(tables_, &ImportTablesView::meaningChosen, form_, &ImportOptionsForm::chooseColumn);
    connect(form_, &ImportOptionsForm::optionsChanged, this, [this] { readAgain(); });
    connect(form_, &ImportOptionsForm::moreTablesWanted, this, [this] {
        const QString path = askOpenPath(this, tr("Add a file of tables"),
                                         tr("Tables (*.csv *.tsv *.txt *.xlsx);;All files (*)"));
        if (!path.isEmpty()) {
            readAgain(path);
        }
    });
}

void ImportDialog::layOut() {
    summary_->setObjectName("importSummary");
    summary_->setWordWrap(true);
    summary_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    pages_->setObjectName("importPages");
    pages_->addTab(tables_, tr("&Columns"));
    pages_->addTab(notes_, {});
    notes_->setObjectName("importNotes");
    notes_->setAccessibleName(tr("What was left out or assumed"));
    notes_->setWordWrap(true);
    notes_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    notes_->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    notes_->setSelectionMode(QAbstractItemView::NoSelection);
    notes_->setSpacing(2);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    importButton_ = buttons->addButton(tr("&Import"), QDialogButtonBox::AcceptRole);
    importButton_->setObjectName("confirmImport");
    importButton_->setDefault(true);
    setPrimary(*importButton_);
    connect(buttons, &QDialogButtonBox::accepted, this, &ImportDialog::confirmed);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

    auto* grid = new QGridLayout(this);
    grid->setHorizontalSpacing(14);
    grid->addWidget(summary_, 0, 0, 1, 2);
    grid->addWidget(preview_, 1, 0);
    grid->addWidget(form_, 1, 1);
    grid->addWidget(pages_, 2, 0, 1, 2);
    grid->addWidget(buttons, 3, 0, 1, 2);
    grid->setRowStretch(1, 5);
    grid->setRowStretch(2, 4);
    resize(1040, 660);
}

void ImportDialog::readAgain(const QString& extraFile) {
    if (reading_) {
        reading_->cancel();
    }
    importButton_->setEnabled(false);
    const auto read = [before = request_, options = form_->options(), extraFile](const JobControl&) {
        ImportRequest request = *before;
        request.options = options;
        try {
            if (!extraFile.isEmpty()) {
                request.sources.push_back(importSourceOf(toPath(extraFile)));
            }
        } catch (const InputError& error) {
            return ImportReading{.error = error.what()};
        }
        return readingOf(std::move(request));
    };
    reading_ = runJob(this, tr("Reading"), read, [this, extraFile](const ImportReading& result) {
        if (extraFile.isEmpty() || result.imported || !result.tables.empty()) {
            showReading(result);
        } else {
            showWarning(this, tr("The file was not added."), toQt(result.error));
            readAgain();
        }
    });
}

void ImportDialog::showReading(const ImportReading& reading) {
    request_ = reading.request;
    imported_ = reading.imported;
    pages_->setTabVisible(pages_->indexOf(tables_), !reading.tables.empty());
    if (imported_) {
        showModel();
    } else {
        summary_->setText(toQt(reading.error));
        setTone(*summary_, Tone::Bad);
        preview_->setProject(std::make_shared<const Project>());
        importButton_->setEnabled(false);
    }
    if (!imported_ && !reading.tables.empty()) {
        form_->showStoppedTables();
        pages_->setCurrentWidget(tables_);
    }
    showNotes();
    tables_->setTables(reading.tables);
}

void ImportDialog::showModel() {
    const Project& project = imported_->file.project;
    const QString size = project.nodes.empty() ? QString() : tr(" It measures %1.").arg(overallSize(project));
    const QString subject =
        request_->options.base ? tr("The model with these tables") : toQt(nameOf(imported_->format));
    const bool isInDoubt = std::ranges::any_of(imported_->notes, &ImportNote::changesAnswer);
    const QString doubt = isInDoubt ? tr(" Something was left out that may change the answer.") : QString();
    summary_->setText(tr("%1: %2.%3%4").arg(subject, toQt(summaryOf(project)), size, doubt));
    setTone(*summary_, isInDoubt ? Tone::Warning : Tone::Normal);
    preview_->setProject({imported_, &project});
    form_->showReading(*imported_);
    importButton_->setEnabled(imported_->layers.empty() || !project.members.empty());
}

void ImportDialog::showNotes() {
    std::vector<ImportNote> notes = imported_ ? imported_->notes : std::vector<ImportNote>();
    std::ranges::stable_sort(notes, std::greater(), &ImportNote::changesAnswer);
    const QIcon warning = icon("warning", toneColour(Tone::Warning, palette()));
    notes_->clear();
    for (const ImportNote& note : notes) {
        if (note.changesAnswer) {
            new QListWidgetItem(warning, tr("Left out, and may change the answer: %1").arg(toQt(note.text)),
                                notes_);
        } else {
            new QListWidgetItem(icon("info"), capitalized(sentenceOf(note)), notes_);
        }
    }
    if (notes.empty() && imported_) {
        new QListWidgetItem(tr("Nothing was left out or assumed."), notes_);
    }
    const int page = pages_->indexOf(notes_);
    pages_->setTabText(page, tr("Left &out or assumed (%1)").arg(notes.size()));
    pages_->setTabIcon(page, !notes.empty() && notes.front().changesAnswer ? warning : QIcon());
}

} // namespace trussfront
