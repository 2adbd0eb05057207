#include "ui/results/replay_bar.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QSlider>
#include <QToolButton>
#include <algorithm>

#include "ui/widgets/actions.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/messages.h"
#include "ui/widgets/theme.h"

namespace trussfront {

ReplayBar::ReplayBar()
    : play_(addCommand(*this, {"replay", tr("Replay"), "play", {}, tr("Replay how the front formed")})),
      slider_(new QSlider(Qt::Horizontal)),
      caption_(plainLabel()) {
    slider_->setObjectName("replaySlider");
    slider_->setAccessibleName(tr("Generation"));
    slider_->setRange(0, 0);
    setTone(*caption_, Tone::Muted);
    caption_->setMinimumWidth(fontMetrics().horizontalAdvance(tr("Generation 000")));
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(0, 0, 0, 0);
    row->addWidget(buttonFor(play_));
    row->addWidget(slider_, 1);
    row->addWidget(caption_);

    timer_.setInterval(std::chrono::milliseconds(50));
    connect(&timer_, &QTimer::timeout, this, [this] { slider_->setValue(slider_->value() + 1); });
    connect(play_, &QAction::triggered, this, [this] {
        if (!timer_.isActive() && frame() == kNone) {
            slider_->setValue(0);
        }
        setPlaying(!timer_.isActive());
    });
    connect(slider_, &QSlider::sliderPressed, this, [this] { setPlaying(false); });
    connect(slider_, &QSlider::valueChanged, this, [this] {
        if (frame() == kNone) {
            setPlaying(false);
        }
        showGeneration();
        Q_EMIT frameChanged();
    });
}

void ReplayBar::setHistory(const std::vector<Frame>& history, const QString& otherwise) {
    if (!std::ranges::equal(history, history_, {}, &Frame::front, &Frame::front)) {
        history_ = history;
        const QSignalBlocker quiet(slider_);
        slider_->setMaximum(std::max(0, countOf(history_) - 1));
        slider_->setValue(slider_->maximum());
        setPlaying(false);
    }
    play_->setEnabled(history_.size() > 1);
    slider_->setEnabled(history_.size() > 1);
    if (history_.empty()) {
        caption_->setText(otherwise);
    }
    showGeneration();
}

void ReplayBar::playFromStart() {
    slider_->setValue(0);
    setPlaying(history_.size() > 1);
}

void ReplayBar::goToEnd() {
    slider_->setValue(slider_->maximum());
}

int ReplayBar::frame() const {
    return slider_->value() == slider_->maximum() ? kNone : slider_->value();
}

void ReplayBar::setPlaying(bool playing) {
    if (playing) {
        timer_.start();
    } else {
        timer_.stop();
    }
    play_->setIcon(icon(playing ? "pause" : "play"));
}

void ReplayBar::showGeneration() {
    if (!history_.empty()) {
        caption_->setText(tr("Generation %1").arg(history_[slider_->value()].generation));
    }
}

} // namespace trussfront
