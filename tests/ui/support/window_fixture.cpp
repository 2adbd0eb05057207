#include "tests/ui/support/window_fixture.h"

#include <QAbstractButton>
#include <QAction>
#include <QApplication>
#include <QLineEdit>
#include <QPointer>
#include <QSettings>
#include <QTabBar>
#include <QTabWidget>
#include <QTest>
#include <QTimer>

#include "tests/support/paths.h"
#include "ui/widgets/job.h"

namespace trussfront::test {
namespace {

constexpr int kPatience = 120'000; // ms: only a hang takes this long

void waitUntil(const std::function<bool()>& condition, const std::string& what) {
    if (!QTest::qWaitFor(condition, kPatience)) {
        throw std::runtime_error("Waited in vain for " + what);
    }
}

/// Waits for a modal dialog other than `previous`, which an earlier answer is about to close.
void answerWhenUp(const QPointer<QWidget>& previous, std::function<void(QWidget&)> answer) {
    auto* timer = new QTimer(qApp);
    QObject::connect(timer, &QTimer::timeout, timer, [timer, previous, answer = std::move(answer)] {
        QWidget* dialog = QApplication::activeModalWidget();
        if (dialog != nullptr && dialog != previous && !dialog->property("answered").toBool()) {
            timer->stop();
            dialog->setProperty("answered", true);
            answer(*dialog);
            timer->deleteLater();
        }
    });
    timer->start(5);
}

} // namespace

WindowFixture::WindowFixture() {
    QSettings().clear();
    QSettings().setValue("window/tablesOpen", true);
    window_ = std::make_unique<MainWindow>();
    window_->setWindowState(Qt::WindowNoState);
    window_->resize(1366, 768);
    window_->show();
    window_->activateWindow();
    waitUntil([&] { return window_->isActiveWindow(); }, "the window");
}

WindowFixture::WindowFixture(Project project) : WindowFixture() {
    document().reset({std::move(project)});
    waitForAnalysis();
}

void WindowFixture::click(const QString& nameOrText) {
    clickButton(*window_, nameOrText);
}

void WindowFixture::openInspectorTab(const QString& title) {
    QTabBar& bar = *find<QTabWidget>("inspectorTabs").tabBar();
    for (int tab = 0; tab < bar.count(); ++tab) {
        if (bar.tabText(tab) == title && bar.isTabVisible(tab)) {
            QTest::mouseClick(&bar, Qt::LeftButton, {}, bar.tabRect(tab).center());
            return;
        }
    }
    throw std::runtime_error("The inspector has no tab called " + title.toStdString());
}

const Run& WindowFixture::optimize() {
    const std::size_t runs = document().runs().size();
    click("optimizeButton");
    waitForRun();
    if (document().runs().size() == runs) {
        throw std::runtime_error("Optimize gave no run");
    }
    return document().runs().back();
}

void WindowFixture::waitForRun() {
    const QAction& stop = find<QAction>("stop");
    waitUntil([&] { return !stop.isVisible(); }, "the run's end");
    waitForAnalysis();
}

void WindowFixture::waitForAnalysis() {
    waitUntil([&] { return document().model().current && document().shown().current; }, "the analysis");
    QCoreApplication::processEvents();
}

void WindowFixture::waitForJobs() {
    waitUntil([&] { return window_->findChild<Job*>() == nullptr; }, "the jobs' end");
    window_->activateWindow();
    waitUntil([&] { return QApplication::activeWindow() == window_.get(); }, "the focus");
}

void onNextDialog(std::function<void(QWidget& dialog)> answer) {
    answerWhenUp(QApplication::activeModalWidget(), std::move(answer));
}

void answerFileDialog(const QString& path) {
    onNextDialog([path](QWidget& dialog) {
        auto* name = dialog.findChild<QLineEdit*>("fileNameEdit");
        QVERIFY2(name != nullptr, "The dialog is not a file dialog");
        name->setText(path);
        QTest::keyClick(name, Qt::Key_Return);
    });
}

void answerDialog(const QString& buttonText) {
    onNextDialog([buttonText](QWidget& dialog) { clickButton(dialog, buttonText); });
}

void clickButton(QWidget& parent, const QString& nameOrText) {
    QCoreApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);
    // Later releases of Qt take the ellipsis off an action's button.
    const auto bare = [](QString text) { return text.remove('&').remove("…").trimmed(); };
    for (QAbstractButton* button : parent.findChildren<QAbstractButton*>()) {
        const bool isIt = button->objectName() == nameOrText || bare(button->text()) == bare(nameOrText);
        if (isIt && button->isVisible()) {
            QTest::mouseClick(button, Qt::LeftButton);
            return;
        }
    }
    throw std::runtime_error("There is no visible button called " + nameOrText.toStdString());
}

void pictureForManual(QWidget& widget, const std::string& name) {
    constexpr int kSettling = 1500; // ms, for previews and figures that come from other threads
    if (qEnvironmentVariableIsSet("TRUSSFRONT_PICTURES")) {
        QTest::qWait(kSettling);
        QVERIFY(widget.grab().save(QString::fromStdString(sourcePath("docs/images/" + name + ".png"))));
    }
}

} // namespace trussfront::test
