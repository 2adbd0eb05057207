#pragma once

#include <QObject>
#include <QString>
#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

#include "core/design/pins.h"
#include "core/io/project_file.h"
#include "ui/document/analyzed_design.h"
#include "ui/document/selection.h"

class QUndoStack;

namespace trussfront {

class LiveAnalysis;

/// All that a window has open: the model, its history, the selection, the runs, and the design on show.
/// A window keeps one Document for life; opening a file resets it.
class Document : public QObject {
    Q_OBJECT

public:
    using Change = std::function<void(Project&)>;

    explicit Document(QObject* parent = nullptr);
    ~Document() override;

    // The file

    /// Starts afresh, showing the model, with no history. `path` is empty for untitled work.
    void reset(ProjectFile file, const QString& path = {}, std::vector<std::string> warnings = {});
    ProjectFile file() const;
    const QString& path() const { return path_; }
    /// What the reader had to say about the file that was opened.
    const std::vector<std::string>& fileWarnings() const { return fileWarnings_; }
    /// The file's name, else the title, else "Untitled".
    QString displayName() const;
    bool isModified() const;
    void markSaved(const QString& path);
    /// For work that is in no file, such as an import.
    void markModified();

    // The model

    /// Always passes validate(). The reference lasts until the next change; a snapshot lasts for ever.
    const Project& project() const { return *project_; }
    std::shared_ptr<const Project> snapshot() const { return project_; }

    /// Applies `change` to a copy of the model as one undo step, and shows the model. Where it throws
    /// InputError or its result fails validate(), nothing changes and the reason is returned.
    std::optional<Diagnostic> tryEdit(const QString& label, const Change& change);
    /// As tryEdit(), but the window tells the user the reason.
    bool edit(const QString& label, const Change& change);

    /// The edits between these two, such as those of a drag, are one undo step.
    void beginGesture();
    void endGesture();
    /// Ends the gesture and takes back its edits.
    void cancelGesture();

    QUndoStack& undoStack() { return *undoStack_; }

    /// The model's own design and its analysis, which follows every edit off the window's thread.
    const AnalyzedDesign& model() const;
    /// Has every analysis find at least this many natural modes.
    void setModeCount(int modes);

    // The selection, which refers to the model

    const Selection& selection() const { return selection_; }
    void setSelection(Selection selection);
    /// Shows the model and selects the object, as a click on an error does; emits revealed().
    void reveal(ObjectRef object);

    // The runs

    /// Those of the layouts; the model's own, oldest first; then what is left of deleted ones that had pins.
    /// One that is still going is among them, with its front so far.
    const std::vector<Run>& runs() const { return runs_; }
    /// The index of the first run that is no layout's, or the number of runs.
    int firstOwnRun() const;
    /// The index after the model's last run.
    int endOfOwnRuns() const;
    /// "run 3", "a deleted run", or the name of its layout.
    QString runName(int index) const;
    /// The run that the chart shows: kNone and null where there is none.
    int currentRunIndex() const { return indexOfRun(currentRunNumber_); }
    const Run* currentRun() const;
    void setCurrentRun(int index);
    /// A number that stays with a run while others come and go.
    int runNumber(int index) const { return runNumbers_[index]; }
    int indexOfRun(int number) const;
    /// Whether the model now poses another problem than the run solved.
    bool isOutOfDate(const Run& run) const;
    /// As isOutOfDate(), but a layout is out of date only once the brief has changed.
    PinState stateOfRun(int index) const;

    /// Adds a run and makes it current. Results are not undo steps, so that undoing an edit loses none.
    int addRun(Run run);
    /// Puts in a run's later state. Its pins stay as they are.
    void updateRun(int index, Run run);
    /// As updateRun(), pins and all.
    void correctRun(int index, Run run);
    /// An undo step. Its pins stay in the project.
    void removeRun(int index);

    /// Makes `model` the model and `run` the current run, as one undo step.
    void replaceModel(const QString& label, const Project& model, Run run);

    /// The latest comparison of methods; null if there is none.
    std::shared_ptr<const Comparison> comparison() const { return comparison_; }
    void setComparison(std::shared_ptr<const Comparison> comparison);

    // The pins, which are known by their names

    /// All of the project's, in the order of runs().
    std::vector<ProjectPin> pins() const;
    /// The pin that is this design of that run, or of another run of the same problem.
    std::optional<ProjectPin> pinOf(int run, const Design& design) const;
    /// Shows it with the model that it was made on. The current run stays.
    void showPin(const std::string& name);
    // Each of these is an undo step.
    /// Pins a design of the current run, unless it is pinned already. An empty or a taken name gets a free
    /// one.
    void pin(const RatedDesign& design, const QString& name = {});
    void pinInRun(int run, const RatedDesign& design, const QString& name = {});
    void setPins(int index, std::vector<Pin> pins, const QString& label);
    void unpin(const std::string& name);
    /// False, with nothing changed, if the new name is empty or another pin's.
    bool renamePin(const std::string& name, const QString& newName);

    // The layouts, which are always in the model's units

    bool hasLayouts() const { return layouts_.comparison.has_value(); }
    /// A copy, with their runs as they are now.
    std::optional<LayoutComparison> layouts() const;
    /// Where there were layouts already, this is an undo step.
    void setLayouts(std::optional<LayoutComparison> comparison);
    /// Puts in the later state of some layouts, by their indices. Their pins stay as they are.
    void updateLayouts(std::map<int, Layout> later);
    // Each of these is kNone where there is none.
    int runOfLayout(int layout) const;
    int layoutOfRun(int index) const;
    int currentLayout() const { return layoutOfRun(currentRunIndex()); }

    // What the view and the inspector show

    /// model(), or a design of shownRun() with the project that it ran on, analysed afresh.
    const AnalyzedDesign& shown() const;
    bool isShowingModel() const { return !shownDesign_; }
    const std::optional<RatedDesign>& shownDesign() const { return shownDesign_; }
    /// The run of the design on show, which for a pin need not be the current one. With the model on show,
    /// kNone and null.
    int shownRunIndex() const { return shownDesign_ ? indexOfRun(shownRunNumber_) : kNone; }
    const Run* shownRun() const;
    int shownLayout() const { return layoutOfRun(shownRunIndex()); }
    /// Shows a design for the current run's model. It need not be on the front.
    void showDesign(RatedDesign design);
    void showDesignOfRun(int index, RatedDesign design);
    void showModel();
    /// Whether the view animates the way in which the design on show buckles.
    bool isShowingBuckling() const { return showingBuckling_; }
    void showBuckling(bool on);

Q_SIGNALS:
    /// Another project was opened. The signals below follow.
    void wasReset();
    void projectChanged();
    void editRejected(const trussfront::Diagnostic& reason);
    /// model() has become current.
    void modelAnalyzed();
    /// Anything in shown() is different: the project, the design or its analysis.
    void shownChanged();
    void bucklingToggled(bool on);
    void selectionChanged();
    void revealed(trussfront::ObjectRef object);
    /// A run came, went, grew or was pinned, or another became current.
    void runsChanged();
    /// The layouts are other ones than before, or there are none.
    void layoutsReplaced();
    /// path(), displayName() or isModified() may be different.
    void fileStateChanged();

private:
    class EditCommand;

    /// Above any number of an own run, so that what is left of deleted runs comes last.
    static constexpr int kFirstDeletedRunNumber = 1'000'000'000;

    /// The run of each layout has the first number plus the layout's index.
    struct NumberedLayouts {
        std::optional<LayoutComparison> comparison;
        int firstRunNumber = kNone;
    };

    void setProject(std::shared_ptr<const Project> project, Selection selection);
    /// Gives the runs of the model's problem its Project::leftOut, and returns whether any had another.
    bool shareLeftOut();
    void insertRun(int number, Run run);
    /// Moves it to `kept`, for an undo step to put back as it then is.
    void discardRun(int number, Run& kept);
    /// Adds a run under this number, as an undo step.
    void pushRun(const QString& label, int number, Run run);
    NumberedLayouts numbered(std::optional<LayoutComparison> comparison);
    NumberedLayouts takeLayouts();
    void putLayouts(NumberedLayouts layouts);
    void exchangeLayouts(NumberedLayouts& other);
    std::vector<std::string> pinNames() const;
    /// The indices of its run and of the pin in that; kNone for both if there is none.
    std::pair<int, int> locatePin(const std::string& name) const;
    void replacePins(int number, const std::vector<Pin>& pins);
    /// Has the pins of a run that is going stay in the project, as an undo step.
    void keepPinsOf(Run run);

    std::shared_ptr<const Project> project_;
    QString path_;
    std::vector<std::string> fileWarnings_;
    bool modifiedOutsideUndo_ = false;
    QUndoStack* undoStack_;
    int gesture_ = 0; ///< Counts the gestures, so that only edits of the same one merge.
    std::shared_ptr<const Project> beforeGesture_;
    Selection selection_;

    std::vector<Run> runs_;
    std::vector<int> runNumbers_;
    int nextRunNumber_ = 1;
    int nextDeletedRunNumber_ = kFirstDeletedRunNumber;
    int currentRunNumber_ = kNone;
    NumberedLayouts layouts_; ///< Without their runs, which are in `runs_`.
    int lowestRunNumber_ = kNone;
    /// Whether each run's model that was asked about differs from `project_`; comparing is slow.
    mutable std::map<std::shared_ptr<const Project>, bool> outOfDate_;
    std::optional<RatedDesign> shownDesign_;
    int shownRunNumber_ = kNone;
    bool showingBuckling_ = false;
    std::shared_ptr<const Comparison> comparison_;

    LiveAnalysis* modelAnalysis_;
    LiveAnalysis* designAnalysis_;
};

} // namespace trussfront
