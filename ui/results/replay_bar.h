#pragma once

#include <QTimer>
#include <QWidget>
#include <vector>

#include "core/design/run.h"

class QLabel;
class QSlider;

namespace trussfront {

/// A slider and Play over the frames of a run's history.
class ReplayBar : public QWidget {
    Q_OBJECT

public:
    ReplayBar();

    /// Goes to the end if the frames are other ones. Without any it is disabled, and says `otherwise`.
    void setHistory(const std::vector<Frame>& history, const QString& otherwise);
    void playFromStart();
    void goToEnd();
    /// An index into the history, or kNone at the end.
    int frame() const;

Q_SIGNALS:
    void frameChanged();

private:
    void setPlaying(bool playing);
    void showGeneration();

    QAction* play_;
    QSlider* slider_;
    QLabel* caption_;
    QTimer timer_;
    std::vector<Frame> history_;
};

} // namespace trussfront
