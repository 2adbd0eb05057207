#include <fmt/format.h>
#include <QApplication>
#include <QMouseEvent>
#include <QPainter>
#include <QTemporaryDir>
#include <QThread>
#include <stdexcept>

#include "tests/bench/harness.h"
#include "tests/bench/space_grid.h"
#include "ui/document/document.h"
#include "ui/editor/truss_view.h"
#include "ui/scene/scene_frame.h"
#include "ui/window/main_window.h"

namespace trussfront::bench {
namespace {

constexpr int kFramesPerTrial = 10;
constexpr double kFrameSeconds = 1.0 / 30;

/// The whole window, with its tables and checks, driven by mouse events as a user would.
class DrivenWindow {
public:
    explicit DrivenWindow(int members) : view_(*window_.findChild<TrussView*>()) {
        window_.resize(1366, 768);
        window_.show();
        window_.document().reset({spaceGrid(members, 50)});
        settle();
    }

    int members() { return countOf(window_.document().project().members); }

    void orbit() { sweep(Qt::RightButton, view_.rect().center()); }

    /// Each move finds what is under the pointer, and paints it lit.
    void hover() { sweep(Qt::NoButton, view_.rect().center()); }

    void showTrueSections() {
        SceneOptions options = view_.options();
        options.trueSections = true;
        view_.setOptions(options);
    }

    void pick() {
        for (int frame = 0; frame < kFramesPerTrial; ++frame) {
            const Picker picker = view_.picker();
            const QPointF pixel = view_.rect().center() + QPointF(7 * frame, 3);
            picker.nodeAt(pixel);
            picker.memberAt(pixel);
        }
    }

    /// Each move edits, validates and paints the model, while another thread analyses it.
    void dragNode() {
        Document& document = window_.document();
        const Picker picker = view_.picker();
        const QPointF grip = view_.camera().project(picker.position(countOf(document.project().nodes) / 3));
        document.setSelection({.nodes = {picker.nodeAt(grip)}});
        const auto before = document.snapshot();
        sweep(Qt::LeftButton, grip);
        if (document.snapshot() == before) {
            throw std::logic_error("the drag moved no node");
        }
    }

    void settle() {
        do {
            QThread::msleep(20);
            QApplication::processEvents();
        } while (!window_.document().model().current);
    }

private:
    void send(QEvent::Type type, QPointF at, Qt::MouseButton button, Qt::MouseButtons held) {
        QMouseEvent event(type, at, view_.mapToGlobal(at), button, held, {});
        QApplication::sendEvent(&view_, &event);
    }

    void sweep(Qt::MouseButton button, QPointF at) {
        direction_ = -direction_;
        if (button != Qt::NoButton) {
            send(QEvent::MouseButtonPress, at, button, button);
        }
        for (int frame = 0; frame < kFramesPerTrial; ++frame) {
            at += direction_ * QPointF(6, 2);
            send(QEvent::MouseMove, at, Qt::NoButton, button);
            view_.update();
            QApplication::processEvents();
        }
        if (button != Qt::NoButton) {
            send(QEvent::MouseButtonRelease, at, button, Qt::NoButton);
        }
    }

    MainWindow window_;
    TrussView& view_;
    double direction_ = 1;
};

/// A frame of true sections beside one of plain lines, as the zoom brings fewer members into view.
void measureSolids() {
    const Project project = spaceGrid(10'000, 50);
    const Analysis analysis =
        Analyzer(project).analyzeWith(presentDesign(project), {.thoroughness = Thoroughness::Limits});
    const Scene scene{project, analysis.design, &analysis};
    QImage image(1366, 680, QImage::Format_RGB32);
    for (const double zoom : {1.0, 4.0, 8.0, 20.0}) {
        Camera camera = defaultCamera(scene, image.rect(), {});
        camera.zoom(zoom, image.rect().center());
        const auto frameOf = [&](const SceneOptions& options) -> std::function<void()> {
            return [&, options] {
                QPainter painter(&image);
                painter.fillRect(image.rect(), options.colours.background);
                paintScene(painter, scene, camera, options);
            };
        };
        const SceneOptions atRest{.trueSections = true};
        const std::vector<double> seconds =
            bestSeconds({frameOf({}), frameOf({.trueSections = true, .inMotion = true}), frameOf(atRest)}, 2);
        const SceneFrame frame(scene, camera, atRest);
        addRow("sections",
               {"zoom", "members in view", "plain lines", "true sections, moving", "frames a second (≥ 30)",
                "at rest", "drawn at rest as", "at rest over plain"},
               {fmt::format("{}×", zoom), std::to_string(frame.members.size()), durationText(seconds[0]),
                durationText(seconds[1]),
                judged(fmt::format("{:.0f}", 1 / seconds[1]), seconds[1] <= kFrameSeconds),
                durationText(seconds[2]), frame.drawsSolids ? "solids" : "lines",
                fmt::format("{:.1f}×", seconds[2] / seconds[0])});
    }
}

void measureView() {
    const QTemporaryDir home;
    for (const char* folder : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_STATE_HOME"}) {
        qputenv(folder, home.path().toLocal8Bit());
    }
    qputenv("QT_QPA_PLATFORM", "offscreen");
    int argc = 1;
    std::string name = "trussfront-bench";
    std::array argv{name.data()};
    const QApplication application(argc, argv.data());

    DrivenWindow small(1000);
    DrivenWindow large(10'000);
    const double growth = static_cast<double>(large.members()) / small.members();
    const auto measure = [&](const char* what, void (DrivenWindow::*act)()) {
        const std::vector<double> seconds =
            bestSeconds({[&] { (small.*act)(); }, [&] { (large.*act)(); }}, 4);
        const double frame = seconds[1] / kFramesPerTrial;
        addRow("view",
               {"one frame of", fmt::format("{} members", small.members()),
                fmt::format("{} members", large.members()), "frames a second (≥ 30)",
                fmt::format("growth (≤ {:.1f})", growth)},
               {what, durationText(seconds[0] / kFramesPerTrial), durationText(frame),
                judged(fmt::format("{:.0f}", 1 / frame), frame <= kFrameSeconds),
                judged(fmt::format("{:.1f}×", seconds[1] / seconds[0]), seconds[1] <= growth * seconds[0])});
    };
    measure("orbiting", &DrivenWindow::orbit);
    measure("picking alone", &DrivenWindow::pick);
    measure("picking and highlighting", &DrivenWindow::hover);
    measure("dragging a node", &DrivenWindow::dragNode);
    small.showTrueSections();
    large.showTrueSections();
    measure("orbiting, with true sections", &DrivenWindow::orbit);
    measureSolids();
}

const bool kViewPart = addPart("view", measureView);

} // namespace
} // namespace trussfront::bench
