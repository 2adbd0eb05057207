#include "ui/compare/saved_run_list.h"

#include <QFileInfo>
#include <algorithm>

#include "core/design/optimization.h"
#include "core/io/project_file.h"
#include "core/model/diagnostic.h"
#include "ui/document/document.h"
#include "ui/qt_text.h"
#include "ui/widgets/messages.h"

namespace trussfront {
namespace {

QString methodTitleOf(const Run& run) {
    const OptimizerSettings& settings = run.model->optimizer;
    const auto method = std::ranges::find(methods(), settings.algorithm, &Method::name);
    if (method == methods().end()) {
        return toQt(settings.algorithm);
    }
    return toQt(method->title) + (settings.refine || method->isSweep ? QString() : QObject::tr(", plain"));
}

} // namespace

SavedRunList::SavedRunList(const Document& document, QWidget* parent)
    : QListWidget(parent), document_(document) {
    setObjectName("savedRuns");
    setAccessibleName(tr("Saved runs"));
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setMinimumHeight(3 * fontMetrics().height());
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    connect(this, &QListWidget::itemChanged, this, &SavedRunList::takeTick);
    connect(&document, &Document::runsChanged, this, [this] {
        refresh();
        if (!ticked_.empty() && *ticked_.rbegin() > 0) {
            Q_EMIT overlayChanged();
        }
    });
    refresh();
}

void SavedRunList::addFile(const QString& path) {
    ProjectFile file = loadProject(toPath(path)).file;
    if (file.runs.empty()) {
        throw InputError(tr("%1 holds no run.").arg(QFileInfo(path).fileName()).toStdString());
    }
    for (int index = 0; index < countOf(file.runs); ++index) {
        foreign_.emplace_back(
            tr("%1, run %2").arg(QFileInfo(path).completeBaseName(), QString::number(index + 1)),
            std::move(file.runs[index]));
        ticked_.insert(-countOf(foreign_));
    }
    refresh();
    Q_EMIT overlayChanged();
}

void SavedRunList::setBasis(std::shared_ptr<const Project> model) {
    basis_ = std::move(model);
    refresh();
}

std::shared_ptr<const Project> SavedRunList::basis() const {
    const std::vector<Entry> all = entries();
    const auto first =
        std::ranges::find_if(all, [&](const Entry& entry) { return ticked_.contains(entry.key); });
    return basis_ || first == all.end() ? basis_ : first->run->model;
}

std::vector<Contender> SavedRunList::contenders() const {
    const std::shared_ptr<const Project> model = basis();
    std::vector<Contender> chosen;
    for (const Entry& entry : entries()) {
        if (ticked_.contains(entry.key) && canOverlay(*entry.run, *model)) {
            chosen.push_back(contenderOf(*entry.run, entry.title.toStdString(), *model));
        }
    }
    return chosen;
}

std::vector<SavedRunList::Entry> SavedRunList::entries() const {
    std::vector<Entry> all;
    const int first = document_.firstOwnRun();
    for (int index = first; index < document_.endOfOwnRuns(); ++index) {
        const Run& run = document_.runs()[index];
        all.push_back({document_.runNumber(index),
                       tr("Run %1: %2").arg(index - first + 1).arg(methodTitleOf(run)), &run});
    }
    for (int index = 0; index < countOf(foreign_); ++index) {
        const auto& [name, run] = foreign_[index];
        all.push_back({-1 - index, name + ": " + methodTitleOf(run), &run});
    }
    return all;
}

/// The items are kept and filled again, since this is also called from one's own click.
void SavedRunList::refresh() {
    const QSignalBlocker quiet(this);
    const std::vector<Entry> all = entries();
    const std::shared_ptr<const Project> model = basis();
    while (count() > countOf(all)) {
        delete takeItem(count() - 1);
    }
    for (int row = 0; row < countOf(all); ++row) {
        const Entry& entry = all[row];
        const bool fits = !model || canOverlay(*entry.run, *model);
        QListWidgetItem* line = row < count() ? item(row) : new QListWidgetItem(this);
        line->setText(entry.title);
        line->setData(Qt::UserRole, entry.key);
        line->setFlags(fits ? Qt::ItemIsEnabled | Qt::ItemIsUserCheckable : Qt::NoItemFlags);
        line->setCheckState(fits && ticked_.contains(entry.key) ? Qt::Checked : Qt::Unchecked);
        line->setToolTip(plainToolTip(fits ? entry.title : tr("This run has other objectives.")));
    }
}

void SavedRunList::takeTick(QListWidgetItem* item) {
    const int key = item->data(Qt::UserRole).toInt();
    if (item->checkState() == Qt::Checked) {
        ticked_.insert(key);
    } else {
        ticked_.erase(key);
    }
    refresh();
    Q_EMIT overlayChanged();
}

} // namespace trussfront
