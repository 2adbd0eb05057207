#include "ui/exchange/exchange_actions.h"

#include <QClipboard>
#include <QFileInfo>
#include <QGuiApplication>
#include <QMenu>
#include <algorithm>

#include "core/io/files.h"
#include "core/io/tables/column_meaning.h"
#include "ui/document/document.h"
#include "ui/document/workspace.h"
#include "ui/exchange/import_dialog.h"
#include "ui/qt_text.h"
#include "ui/results/design_text.h"
#include "ui/widgets/actions.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/job.h"

namespace trussfront {
namespace {

/// The last are not read, but whoever chooses one is told what to save it as.
QString importFilters() {
    return ExchangeActions::tr(
        "DXF drawings (*.dxf);;OBJ lines (*.obj);;Tables (*.csv *.tsv *.txt *.xlsx);;"
        "STAAD input (*.std);;SAP2000 text (*.s2k *.$2k);;OpenSees scripts (*.tcl *.py);;"
        "Nastran bulk data (*.bdf *.nas *.dat);;Abaqus or CalculiX input (*.inp);;Frame3DD input (*.3dd);;"
        "slientruss3d (*.json);;DWG, IFC or SAF, for advice on converting (*.dwg *.ifc *.ifczip *.saf "
        "*.xlsx)");
}

/// Tables with no nodes of their own, such as loads or sections, can only be meant for the open model.
/// Throws InputError unless there is a model to show, or tables to ask about.
ImportReading firstReading(ImportRequest request) {
    ImportReading reading = readingOf(request);
    const auto placesNodes = [](const ImportedTable& table) {
        return std::ranges::any_of(table.columns, [](const ImportedColumn& column) {
            return column.meaning == ColumnMeaning::X || column.meaning == ColumnMeaning::FromX;
        });
    };
    if (request.openModel && !reading.tables.empty() && std::ranges::none_of(reading.tables, placesNodes)) {
        request.options.base = request.openModel;
        reading = readingOf(std::move(request));
    }
    if (!reading.imported && reading.tables.empty()) {
        throw InputError(reading.error);
    }
    return reading;
}

} // namespace

ExchangeActions::ExchangeActions(Workspace& workspace) : workspace_(workspace) {
    workspace.setImporter(importFilters(), [this](const QString& path) { importFile(path); });
    QMenu& imports = workspace.menu(Menu::Import);
    addCommand(imports,
               {"importFile", tr("From a &file…"), "import", QKeySequence(Qt::CTRL | Qt::Key_I),
                tr("Import a drawing, tables, or the model of another program")},
               this, &ExchangeActions::askAndImport);
    addCommand(imports,
               {"importClipboard",
                tr("From the &clipboard…"),
                "paste",
                {},
                tr("Import tables of nodes, members, loads or sections, copied with their headings")},
               this, &ExchangeActions::importClipboard);

    QMenu& exports = workspace.menu(Menu::Export);
    exports.addSeparator();
    for (const ExportFormat& format : kExportFormats) {
        QAction* action = addCommand(exports,
                                     {"export-" + toQt(format.extension),
                                      tr("Design as %1…").arg(toQt(format.title)),
                                      "export",
                                      {},
                                      tr("Write the design on show, to check it or draw it elsewhere")},
                                     this, [this, &format] { exportShown(format); });
        const auto enable = [this, action] {
            action->setEnabled(!workspace_.document().shown().project->members.empty());
        };
        connect(&workspace.document(), &Document::shownChanged, this, enable);
        enable();
    }
    exports.addSeparator();
}

void ExchangeActions::askAndImport() {
    if (const QString path =
            askOpenPath(&workspace_.dialogParent(), tr("Import"), withCatchAllFilters(importFilters()));
        !path.isEmpty()) {
        importFile(path);
    }
}

void ExchangeActions::importFile(const QString& path) {
    startImport(QFileInfo(path).fileName(), [file = toPath(path)] { return importSourceOf(file); });
}

void ExchangeActions::importClipboard() {
    startImport(tr("the clipboard"), [text = QGuiApplication::clipboard()->text().toStdString()] {
        return ImportSource{"the clipboard", text};
    });
}

void ExchangeActions::startImport(const QString& name, std::function<ImportSource()> load) {
    commitTyping();
    if (reading_) {
        reading_->cancel();
    }
    const Document& document = workspace_.document();
    const std::shared_ptr<const Project> openModel =
        document.project().nodes.empty() ? nullptr : document.snapshot();
    reading_ = runJob(
        &workspace_.dialogParent(), tr("Importing %1").arg(name),
        [load = std::move(load), openModel](const JobControl&) {
            return firstReading({.sources = {load()}, .openModel = openModel});
        },
        [this, name](const ImportReading& first) { preview(name, first); });
}

void ExchangeActions::preview(const QString& name, const ImportReading& first) {
    auto* dialog = new ImportDialog(name, first, &workspace_.dialogParent());
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    // The preview stays open if the user, asked about unsaved work, goes back.
    connect(dialog, &ImportDialog::confirmed, this, [this, name, guarded = QPointer(dialog)] {
        if (adopt(name, guarded->request(), guarded->imported()) && guarded) {
            guarded->accept();
        }
    });
    dialog->open();
}

bool ExchangeActions::adopt(const QString& name, const ImportRequest& request, Import result) {
    Document& document = workspace_.document();
    Project& project = result.file.project;
    const QString message = tr("Imported %1: %2").arg(name, toQt(summaryOf(project)));
    QStringList notes;
    for (const ImportNote& note : result.notes) {
        notes << asSentence(sentenceOf(note));
    }
    if (request.options.base && *request.options.base != document.project()) {
        workspace_.showError(
            tr("Nothing was imported."),
            {.message = "The model was changed while the tables were read. Import them again."});
        return true;
    }
    if (request.options.base) {
        document.edit(tr("Import tables"), [&](Project& model) { model = std::move(project); });
    } else {
        project.title = project.title.empty() && request.sources.front().readIncluded
                            ? QFileInfo(name).completeBaseName().toStdString()
                            : project.title;
        if (!workspace_.openUntitled(std::move(result.file))) {
            return false;
        }
        document.markModified();
    }
    workspace_.showNotes(message, notes);
    return true;
}

void ExchangeActions::exportShown(const ExportFormat& format) {
    commitTyping();
    const Document& document = workspace_.document();
    const AnalyzedDesign shown = document.shown(); // A run may go on while the dialog is open.
    const QString designTitle = document.isShowingModel() ? QString() : shownDesignTitle(document);
    const bool isOutOfDate =
        !document.isShowingModel() && document.stateOfRun(document.shownRunIndex()) == PinState::OutOfDate;
    const QString extension = toQt(format.extension);
    const QString path = askSavePath(
        &workspace_.dialogParent(), tr("Export the design"),
        fileNameFor(QFileInfo(document.displayName()).completeBaseName()) + "-design." + extension,
        QString("%1 (*.%2)").arg(toQt(format.title), extension));
    if (path.isEmpty()) {
        return;
    }
    Project project = *shown.project;
    project.titleBlock = document.project().titleBlock; // A run's model has none.
    const auto write = [project = std::move(project), design = shown.design, kind = format.format,
                        isOutOfDate, name = designTitle.toStdString(),
                        file = toPath(path)](const JobControl& control) {
        Export written = exportRunDesign(project, design, kind, isOutOfDate, name);
        if (!control.stop.stop_requested()) {
            writeFileAtomically(file, written.bytes);
        }
        return std::move(written.notes);
    };
    const QString fileName = QFileInfo(path).fileName();
    const QString message = designTitle.isEmpty() ? tr("Exported %1").arg(fileName)
                                                  : tr("Exported %1 as %2").arg(designTitle, fileName);
    runJob(&workspace_.dialogParent(), tr("Exporting %1").arg(fileName), write,
           [this, message](const std::vector<std::string>& notes) {
               QStringList sentences;
               std::ranges::transform(notes, std::back_inserter(sentences), asSentence);
               workspace_.showNotes(message, sentences);
           });
}

} // namespace trussfront
