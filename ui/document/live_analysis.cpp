#include "ui/document/live_analysis.h"

#include <utility>

#include "core/model/objectives.h"

namespace trussfront {
namespace {

/// A superseded analysis that is quicker than this is let finish, so that the picture keeps up with a drag.
constexpr std::chrono::milliseconds kPatienceWithSuperseded(500);

/// Whether every index in an analysis of one project is valid in the other.
bool sameCounts(const Project& a, const Project& b) {
    const auto counts = [](const Project& p) {
        return std::array{countOf(p.nodes),
                          countOf(p.members),
                          countOf(p.loadCases),
                          countOf(p.combinations),
                          countOf(p.objectives),
                          countOf(p.limits.displacement),
                          countOf(p.limits.frequency),
                          p.dimensions};
    };
    return counts(a) == counts(b);
}

void takeResults(AnalyzedDesign& into, const AnalyzedDesign& from) {
    into.analysis = from.analysis;
    into.assessment = from.assessment;
    into.joints = from.joints;
}

void keepAnalysis(AnalyzedDesign& subject, Analysis analysis) {
    subject.assessment = assess(*subject.project, analysis);
    if (subject.project->limits.joints) {
        subject.joints = std::make_shared<const std::vector<JointCheck>>(
            checkJoints(*subject.project, subject.design, analysis));
    }
    subject.analysis = std::make_shared<const Analysis>(std::move(analysis));
}

} // namespace

LiveAnalysis::LiveAnalysis(QObject* parent) : QObject(parent) {
    connect(this, &LiveAnalysis::resultPosted, this, &LiveAnalysis::collect, Qt::QueuedConnection);
    thread_ = std::jthread([this](const std::stop_token& stop) { work(stop); });
}

void LiveAnalysis::request(std::shared_ptr<const Project> project, Design design) {
    const AnalyzedDesign before =
        std::exchange(state_, {.project = std::move(project), .design = std::move(design)});
    if (before.analysis && sameCounts(*before.project, *state_.project)) {
        takeResults(state_, before);
    }
    const std::lock_guard lock(mutex_);
    waiting_ = Task{++serial_, modes_, {.project = state_.project, .design = state_.design}};
    if (std::chrono::steady_clock::now() - runningSince_ > kPatienceWithSuperseded) {
        running_.request_stop();
    }
    wake_.notify_one();
}

void LiveAnalysis::forget() {
    takeResults(state_, {});
    state_.current = false;
    forgottenSerial_ = serial_;
    const std::lock_guard lock(mutex_);
    running_.request_stop();
}

void LiveAnalysis::setModeCount(int modes) {
    if (std::exchange(modes_, modes) < modes && state_.project) {
        request(state_.project, state_.design);
    }
}

void LiveAnalysis::work(const std::stop_token& stop) {
    // The designs of a run share their project, and so the ordering of its equations.
    std::shared_ptr<const Project> prepared;
    std::optional<Analyzer> analyzer;
    std::unique_lock lock(mutex_);
    while (wake_.wait(lock, stop, [this] { return waiting_.has_value(); }) && !stop.stop_requested()) {
        Task task = *std::exchange(waiting_, std::nullopt);
        std::stop_source cancel;
        running_ = cancel;
        runningSince_ = std::chrono::steady_clock::now();
        lock.unlock();
        const std::stop_callback onClosing(stop, [&] { cancel.request_stop(); });
        AnalyzedDesign& subject = task.subject;
        try {
            if (prepared != subject.project) {
                prepared.reset();
                analyzer.emplace(*subject.project);
                prepared = subject.project;
            }
            const int modes = std::max(task.modes, modesNeeded(*subject.project));
            keepAnalysis(subject,
                         analyzer->analyzeWith(subject.design, {.modes = modes, .stop = cancel.get_token()}));
        } catch (const InputError& error) {
            subject.error = Diagnostic{.message = error.what(), .object = error.object()};
        } catch (const std::exception& error) {
            subject.error = Diagnostic{.message = error.what()};
        }
        lock.lock();
        if (!cancel.stop_requested()) {
            finished_ = std::move(task);
            Q_EMIT resultPosted(QPrivateSignal());
        }
    }
}

void LiveAnalysis::collect() {
    std::unique_lock lock(mutex_);
    std::optional<Task> task = std::exchange(finished_, std::nullopt);
    lock.unlock();
    if (!task || task->serial <= forgottenSerial_) {
        return;
    }
    const bool isLatest = task->serial == serial_;
    if (!isLatest && !sameCounts(*task->subject.project, *state_.project)) {
        return;
    }
    if (isLatest) {
        state_ = std::move(task->subject);
        state_.current = true;
    } else {
        takeResults(state_, task->subject);
    }
    Q_EMIT changed();
}

} // namespace trussfront
