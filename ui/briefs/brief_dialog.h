#pragma once

#include <QDialog>
#include <QTimer>
#include <future>

#include "core/analysis/checks/verdict.h"
#include "core/model/project.h"
#include "ui/widgets/theme.h"

class QCheckBox;
class QComboBox;
class QLabel;
class QListWidget;
class QPushButton;

namespace trussfront {

class BriefForm;
class BriefPreview;

/// Chooses a template and takes its brief, and shows the truss as that is typed.
class BriefDialog : public QDialog {
    Q_OBJECT

public:
    /// For a new project, in SI or US units as `units` are.
    BriefDialog(const Units& units, QWidget* parent);

    /// Turns it to changing the brief of a project, with a warning of any edits that this would overwrite.
    /// Throws InputError where the project's brief makes no truss.
    void reopen(const Project& project);

    /// The truss on show, once the dialog is accepted.
    const Project& project() const { return project_; }

    void accept() override;

private:
    /// A truss with its first sizes chosen.
    struct Sized {
        Project project;
        double mass = 0;
        Assessment assessment;
    };

    void listTemplates();
    void arrange();
    void rebuild();
    void offerSeparateJoints();
    void startSizing();
    void collectSizes();
    void describe(const Sized& sized);
    void say(const QString& text, Tone tone);

    QListWidget* kinds_;
    QComboBox* system_;
    QLabel* summary_;
    BriefPreview* preview_;
    BriefForm* form_;
    QCheckBox* separate_;
    QLabel* overwriting_;
    QLabel* status_;
    QPushButton* create_ = nullptr;

    Project project_;
    int revision_ = 0;
    int sizingRevision_ = 0;
    bool accepting_ = false; ///< Create was pressed before the sizes were there.
    std::future<Sized> sizing_;
    QTimer poll_;
};

} // namespace trussfront
