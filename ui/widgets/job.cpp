#include "ui/widgets/job.h"

#include <QProgressDialog>
#include <QTimer>
#include <algorithm>
#include <chrono>
#include <utility>

#include "ui/qt_text.h"
#include "ui/widgets/messages.h"

namespace trussfront {

Job::Job(QWidget* parent, QString title, std::function<void(const JobControl&)> work,
         std::function<void()> done)
    : QObject(parent), window_(parent), title_(std::move(title)), done_(std::move(done)) {
    connect(this, &Job::workReturned, this, &Job::finish, Qt::QueuedConnection);
    auto* timer = new QTimer(this);
    connect(timer, &QTimer::timeout, this, [this, timer] {
        timer->setInterval(std::chrono::milliseconds(100));
        showProgress();
    });
    timer->start(std::chrono::milliseconds(400));

    thread_ = std::jthread([this, work = std::move(work)](const std::stop_token& stop) {
        try {
            work({stop, [this](double fraction) { fraction_ = fraction; }});
        } catch (const std::exception& error) {
            failure_ = error.what();
        }
        Q_EMIT workReturned(QPrivateSignal());
    });
}

Job::~Job() {
    delete dialog_;
}

void Job::cancel() {
    cancelled_ = true;
    thread_.request_stop();
    if (dialog_) {
        dialog_->hide();
    }
}

void Job::showProgress() {
    if (cancelled_ || title_.isEmpty() || !thread_.joinable()) {
        return;
    }
    if (!dialog_) {
        dialog_ = new QProgressDialog(window_);
        dialog_->setWindowTitle("Trussfront");
        dialog_->setLabel(plainLabel(title_ + "…"));
        // It comes late, when the user may be typing: a space must not land on Cancel.
        dialog_->setAttribute(Qt::WA_ShowWithoutActivating);
        dialog_->setAutoReset(false);
        dialog_->setMinimumWidth(340);
        connect(dialog_, &QProgressDialog::canceled, this, &Job::cancel);
        dialog_->show();
    }
    // Until the work reports, a range of nothing makes the bar a busy indicator.
    const double fraction = std::clamp(fraction_.load(), 0.0, 1.0);
    dialog_->setMaximum(fraction > 0 ? 100 : 0);
    dialog_->setValue(qRound(100 * fraction));
}

void Job::finish() {
    thread_.join();
    delete dialog_;
    const QPointer<Job> self(this);
    if (!cancelled_ && failure_ && !title_.isEmpty()) {
        showWarning(window_, tr("%1 failed.").arg(title_), toQt(*failure_));
    } else if (!cancelled_ && !failure_) {
        // It may open a dialog, in whose event loop this job's parent can be destroyed.
        std::exchange(done_, {})();
    }
    if (self) {
        Q_EMIT ended();
        deleteLater();
    }
}

} // namespace trussfront
