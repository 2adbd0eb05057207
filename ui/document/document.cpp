#include "ui/document/document.h"

#include <QFileInfo>
#include <QUndoStack>
#include <algorithm>
#include <utility>

#include "core/io/project_pins.h"
#include "core/model/validation.h"
#include "ui/document/live_analysis.h"
#include "ui/qt_text.h"

namespace trussfront {

namespace {

/// Whether the edit is of the paperwork alone, so that a design on show can stay there.
bool onlyPaperworkDiffers(const Project& before, const Project& after) {
    if (before.titleBlock == after.titleBlock && before.leftOut == after.leftOut) {
        return false;
    }
    Project same = before;
    same.titleBlock = after.titleBlock;
    same.leftOut = after.leftOut;
    return same == after;
}

} // namespace

/// Undo swaps whole snapshots, so no edit needs an inverse of its own.
class Document::EditCommand : public QUndoCommand {
public:
    EditCommand(Document& document, const QString& label, std::shared_ptr<const Project> after)
        : QUndoCommand(label),
          document_(document),
          gesture_(document.beforeGesture_ ? document.gesture_ : kNone),
          before_(document.project_),
          after_(std::move(after)),
          selectionBefore_(document.selection_),
          selectionAfter_(carriedOver(document.selection_, *before_, *after_)) {}

    int id() const override { return gesture_; }

    bool mergeWith(const QUndoCommand* other) override {
        const auto& later = static_cast<const EditCommand&>(*other);
        after_ = later.after_;
        selectionAfter_ = later.selectionAfter_;
        setObsolete(*after_ == *before_);
        return true;
    }

    void undo() override { document_.setProject(before_, selectionBefore_); }
    void redo() override { document_.setProject(after_, selectionAfter_); }

private:
    Document& document_;
    int gesture_;
    std::shared_ptr<const Project> before_;
    std::shared_ptr<const Project> after_;
    Selection selectionBefore_;
    Selection selectionAfter_;
};

Document::Document(QObject* parent)
    : QObject(parent),
      undoStack_(new QUndoStack(this)),
      modelAnalysis_(new LiveAnalysis(this)),
      designAnalysis_(new LiveAnalysis(this)) {
    constexpr int kUndoSteps = 1000;
    undoStack_->setUndoLimit(kUndoSteps);
    connect(undoStack_, &QUndoStack::indexChanged, this, &Document::fileStateChanged);
    connect(modelAnalysis_, &LiveAnalysis::changed, this, [this] {
        if (model().current) {
            Q_EMIT modelAnalyzed();
        }
        if (isShowingModel()) {
            Q_EMIT shownChanged();
        }
    });
    connect(designAnalysis_, &LiveAnalysis::changed, this, [this] {
        if (!isShowingModel()) {
            Q_EMIT shownChanged();
        }
    });
    reset({});
}

Document::~Document() {
    // A dying stack clears itself and says so.
    undoStack_->blockSignals(true);
}

void Document::reset(ProjectFile file, const QString& path, std::vector<std::string> warnings) {
    settlePinNames(file);
    project_ = std::make_shared<const Project>(std::move(file.project));
    path_ = path;
    fileWarnings_ = std::move(warnings);
    comparison_ = std::move(file.comparison);
    outOfDate_.clear();
    modifiedOutsideUndo_ = false;
    beforeGesture_.reset();
    selection_ = {};
    runs_ = std::move(file.runs);
    runNumbers_.clear();
    for (nextRunNumber_ = 1; runNumbers_.size() < runs_.size(); ++nextRunNumber_) {
        runNumbers_.push_back(nextRunNumber_);
    }
    currentRunNumber_ = runs_.empty() ? kNone : runNumbers_.back();
    nextDeletedRunNumber_ = kFirstDeletedRunNumber;
    for (Run& run : file.deletedRuns) {
        runs_.push_back(std::move(run));
        runNumbers_.push_back(nextDeletedRunNumber_++);
    }
    layouts_ = {};
    putLayouts(numbered(std::move(file.layouts)));
    shownDesign_.reset();
    modelAnalysis_->forget();
    modelAnalysis_->request(project_, presentDesign(*project_));
    undoStack_->clear();

    showBuckling(false);
    Q_EMIT layoutsReplaced();
    Q_EMIT wasReset();
    Q_EMIT projectChanged();
    Q_EMIT selectionChanged();
    Q_EMIT runsChanged();
    Q_EMIT shownChanged();
    Q_EMIT fileStateChanged();
}

ProjectFile Document::file() const {
    const auto deleted = runs_.begin() + endOfOwnRuns();
    ProjectFile file{.project = *project_,
                     .runs = {runs_.begin() + firstOwnRun(), deleted},
                     .layouts = layouts(),
                     .comparison = comparison_};
    std::copy_if(deleted, runs_.end(), std::back_inserter(file.deletedRuns),
                 [](const Run& run) { return !run.pins.empty(); });
    return file;
}

void Document::setComparison(std::shared_ptr<const Comparison> comparison) {
    if (comparison != comparison_) {
        comparison_ = std::move(comparison);
        markModified();
    }
}

QString Document::displayName() const {
    if (!path_.isEmpty()) {
        return QFileInfo(path_).fileName();
    }
    return project_->title.empty() ? tr("Untitled") : toQt(project_->title).simplified();
}

bool Document::isModified() const {
    return modifiedOutsideUndo_ || !undoStack_->isClean();
}

void Document::markSaved(const QString& path) {
    path_ = path;
    modifiedOutsideUndo_ = false;
    undoStack_->setClean();
    Q_EMIT fileStateChanged();
}

void Document::markModified() {
    modifiedOutsideUndo_ = true;
    Q_EMIT fileStateChanged();
}

std::optional<Diagnostic> Document::tryEdit(const QString& label, const Change& change) {
    auto edited = std::make_shared<Project>(*project_);
    try {
        change(*edited);
        throwOnError(validate(*edited));
    } catch (const InputError& error) {
        return Diagnostic{.message = error.what(), .object = error.object()};
    }
    if (*edited != *project_) {
        undoStack_->push(new EditCommand(*this, label, std::move(edited)));
    }
    return std::nullopt;
}

bool Document::edit(const QString& label, const Change& change) {
    const std::optional<Diagnostic> reason = tryEdit(label, change);
    if (reason) {
        Q_EMIT editRejected(*reason);
    }
    return !reason;
}

void Document::beginGesture() {
    ++gesture_;
    beforeGesture_ = project_;
}

void Document::endGesture() {
    beforeGesture_.reset();
}

void Document::cancelGesture() {
    if (beforeGesture_ && *beforeGesture_ != *project_) {
        // Merged into the gesture's step, this leaves a step that changes nothing, which the stack drops.
        undoStack_->push(new EditCommand(*this, tr("Cancel"), beforeGesture_));
    }
    endGesture();
}

void Document::setProject(std::shared_ptr<const Project> project, Selection selection) {
    if (shownDesign_ && !onlyPaperworkDiffers(*project_, *project)) {
        shownDesign_.reset();
    }
    project_ = std::move(project);
    outOfDate_.clear();
    const bool selectionDiffers = selection != selection_;
    selection_ = std::move(selection);
    modelAnalysis_->request(project_, presentDesign(*project_));
    const bool unitsDiffer = hasLayouts() && layouts_.comparison->units != project_->units;
    if (unitsDiffer) {
        putLayouts(takeLayouts());
    }
    const bool doubtsDiffer = shareLeftOut();
    Q_EMIT projectChanged();
    if (unitsDiffer || doubtsDiffer) {
        Q_EMIT runsChanged();
    }
    if (selectionDiffers) {
        Q_EMIT selectionChanged();
    }
    Q_EMIT shownChanged();
}

bool Document::shareLeftOut() {
    bool changed = false;
    for (Run& run : runs_) {
        if (auto model = withLeftOutOf(run.model, *project_); model != run.model) {
            run.model = std::move(model);
            changed = true;
        }
    }
    if (changed && shownDesign_) {
        designAnalysis_->request(shownRun()->model, shownDesign_->design);
    }
    return changed;
}

const AnalyzedDesign& Document::model() const {
    return modelAnalysis_->state();
}

void Document::setModeCount(int modes) {
    modelAnalysis_->setModeCount(modes);
    designAnalysis_->setModeCount(modes);
}

void Document::setSelection(Selection selection) {
    selection = normalized(std::move(selection), *project_);
    if (selection != selection_) {
        selection_ = std::move(selection);
        Q_EMIT selectionChanged();
    }
}

void Document::reveal(ObjectRef object) {
    showModel();
    setSelection(selectionOf(*project_, object));
    Q_EMIT revealed(object);
}

const AnalyzedDesign& Document::shown() const {
    return shownDesign_ ? designAnalysis_->state() : model();
}

const Run* Document::shownRun() const {
    const int index = shownRunIndex();
    return index == kNone ? nullptr : &runs_[index];
}

void Document::showDesign(RatedDesign design) {
    showDesignOfRun(currentRunIndex(), std::move(design));
}

void Document::showDesignOfRun(int index, RatedDesign design) {
    const bool isSameRun = index == shownRunIndex();
    if (index == kNone || (isSameRun && shownDesign_ == design)) {
        return;
    }
    if (!isSameRun) {
        designAnalysis_->forget();
    }
    shownDesign_ = std::move(design);
    shownRunNumber_ = runNumbers_[index];
    designAnalysis_->request(runs_[index].model, shownDesign_->design);
    Q_EMIT shownChanged();
}

void Document::showBuckling(bool on) {
    if (std::exchange(showingBuckling_, on) != on) {
        Q_EMIT bucklingToggled(on);
    }
}

void Document::showModel() {
    if (std::exchange(shownDesign_, std::nullopt)) {
        Q_EMIT shownChanged();
    }
}

} // namespace trussfront
