#pragma once

#include <QTemporaryDir>
#include <functional>
#include <memory>
#include <stdexcept>

#include "ui/document/document.h"
#include "ui/window/main_window.h"

namespace trussfront::test {

/// The real main window, shown at 1366×768, with fresh settings but for its tables, which are open.
/// Destroying it asks no questions.
class WindowFixture {
public:
    /// On the start screen.
    WindowFixture();
    /// With the project open and analysed.
    explicit WindowFixture(Project project);

    MainWindow& window() { return *window_; }
    Document& document() { return window_->document(); }

    /// A path in a folder that goes with the fixture.
    QString tempPath(const QString& name) const { return folder_.filePath(name); }

    /// The widget, action or other object with this objectName(), or the first of its type. Throws if none.
    template <typename Type>
    Type& find(const QString& name = {}) {
        Type* found = window_->findChild<Type*>(name);
        if (found == nullptr) {
            throw std::runtime_error("The window has no " + std::string(Type::staticMetaObject.className()) +
                                     " called " + name.toStdString());
        }
        return *found;
    }

    /// Clicks, with the mouse, the visible button with this objectName() or text (without "&"). Throws if
    /// none.
    void click(const QString& nameOrText);
    /// Clicks the inspector's tab with this title.
    void openInspectorTab(const QString& title);
    /// Clicks Optimize and waits for the run's end.
    const Run& optimize();
    void waitForRun();
    /// Waits until model() and shown() are current.
    void waitForAnalysis();
    /// Waits until no Job is left. Call it before keys that follow one: with no display, Qt gives the focus
    /// to a job's progress box although that declines it.
    void waitForJobs();

private:
    QTemporaryDir folder_;
    std::unique_ptr<MainWindow> window_;
};

/// Calls `answer` on the next modal dialog once it is up. Call it before the click that opens the dialog.
void onNextDialog(std::function<void(QWidget& dialog)> answer);

/// Types `path` into the next file dialog and accepts it.
void answerFileDialog(const QString& path);

/// Clicks the button with this text (without "&") in the next modal dialog.
void answerDialog(const QString& buttonText);

/// Clicks a visible button below `parent`, by objectName() or text. Throws if there is none.
void clickButton(QWidget& parent, const QString& nameOrText);

/// Where TRUSSFRONT_PICTURES is set, saves the widget as the manual's docs/images/NAME.png.
void pictureForManual(QWidget& widget, const std::string& name);

} // namespace trussfront::test
