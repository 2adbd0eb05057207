#include "ui/document/run_worker.h"

#include <utility>

namespace trussfront {

RunWorker::RunWorker(Work work, QObject* parent) : QObject(parent) {
    connect(this, &RunWorker::mailPosted, this, &RunWorker::deliver, Qt::QueuedConnection);
    thread_ =
        std::jthread([this, work = std::move(work)](const std::stop_token& stop) { perform(work, stop); });
}

void RunWorker::setPaused(bool paused) {
    const std::lock_guard lock(mutex_);
    paused_ = paused;
    resumed_.notify_one();
}

void RunWorker::perform(const Work& work, const std::stop_token& stop) {
    Mail last;
    try {
        last.result = work({.stop = stop,
                            .onProgress = [&](const Progress& progress) { report(progress, stop); },
                            .keepHistory = true});
    } catch (const UnstableError& error) {
        const std::vector<int>& loose = error.mechanism().nodes;
        last.failure =
            Diagnostic{.message = error.what(),
                       .object = loose.empty() ? ObjectRef() : ObjectRef{ObjectKind::Node, loose.front()}};
    } catch (const InputError& error) {
        last.failure = Diagnostic{.message = error.what(), .object = error.object()};
    } catch (const std::exception& error) {
        last.failure = Diagnostic{.message = error.what()};
    }
    const std::lock_guard lock(mutex_);
    mail_ = std::move(last);
    Q_EMIT mailPosted(QPrivateSignal());
}

void RunWorker::report(const Progress& progress, const std::stop_token& stop) {
    constexpr std::chrono::milliseconds kBetweenSnapshots(50);
    const auto now = std::chrono::steady_clock::now();
    std::unique_lock lock(mutex_);
    // None is made while the last is unread, so a busy window slows neither itself nor the run.
    if (paused_ || (now >= nextSnapshot_ && !mail_.snapshot)) {
        lock.unlock();
        RunSnapshot snapshot{progress, progress.front()};
        snapshot.progress.front = nullptr;
        nextSnapshot_ = now + kBetweenSnapshots;
        lock.lock();
        mail_.snapshot = std::move(snapshot);
        Q_EMIT mailPosted(QPrivateSignal());
    }
    resumed_.wait(lock, stop, [this] { return !paused_; });
}

void RunWorker::deliver() {
    std::unique_lock lock(mutex_);
    const Mail mail = std::exchange(mail_, {});
    lock.unlock();
    if (mail.result) {
        Q_EMIT finished(*mail.result);
    } else if (mail.failure) {
        Q_EMIT failed(*mail.failure);
    } else if (mail.snapshot) {
        Q_EMIT progressed(*mail.snapshot);
    }
}

} // namespace trussfront
