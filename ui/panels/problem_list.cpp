#include "ui/panels/problem_list.h"

#include <QKeyEvent>
#include <QPainter>

#include "ui/panels/delete_key.h"
#include "ui/panels/problem_monitor.h"
#include "ui/panels/records/column.h"
#include "ui/qt_text.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/theme.h"

namespace trussfront {

ProblemList::ProblemList(ProblemMonitor& monitor) : monitor_(monitor) {
    setObjectName("problemList");
    setAccessibleName(tr("Problems"));
    setFrameShape(NoFrame);
    setWordWrap(true);
    setSpacing(2);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollMode(ScrollPerPixel);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    connect(&monitor, &ProblemMonitor::changed, this, [this] {
        if (shown_ != monitor_.findings()) {
            fill();
        }
    });
    const auto select = [this] {
        if (!selectedItems().isEmpty()) {
            monitor_.select(currentRow());
        }
    };
    connect(this, &QListWidget::itemSelectionChanged, this, select);
    connect(this, &QListWidget::itemClicked, this, select);
    connect(this, &QListWidget::itemActivated, this,
            [this] { Q_EMIT opened(Finding(shown_[currentRow()])); });
    fill();
}

std::vector<ObjectRef> ProblemList::objectsToMend(Remedy remedy) const {
    if (!selectedItems().isEmpty() && shown_[currentRow()].remedy == remedy) {
        return shown_[currentRow()].objects;
    }
    std::vector<ObjectRef> objects;
    for (const Finding& finding : shown_) {
        if (finding.remedy == remedy) {
            objects.insert(objects.end(), finding.objects.begin(), finding.objects.end());
        }
    }
    return objects;
}

std::optional<Finding> ProblemList::selectedFinding() const {
    return selectedItems().isEmpty() ? std::nullopt : std::optional(shown_[row(selectedItems().front())]);
}

bool ProblemList::event(QEvent* event) {
    if (event->type() == QEvent::ShortcutOverride && isDeleteKey(*static_cast<QKeyEvent*>(event))) {
        event->accept();
        return true;
    }
    return QListWidget::event(event);
}

void ProblemList::keyPressEvent(QKeyEvent* event) {
    if (isDeleteKey(*event)) {
        Q_EMIT deleteKeyPressed();
    } else {
        QListWidget::keyPressEvent(event);
    }
}

void ProblemList::fill() {
    const QSignalBlocker blocker(this);
    shown_ = monitor_.findings();
    clear();
    for (const Finding& finding : shown_) {
        addItem(new QListWidgetItem(severityIcon(finding.severity, palette()), asSentence(finding.message)));
    }
}

void ProblemList::paintEvent(QPaintEvent* event) {
    QListWidget::paintEvent(event);
    if (count() == 0) {
        QPainter painter(viewport());
        painter.setPen(toneColour(Tone::Muted, palette()));
        painter.drawText(viewport()->rect(), Qt::AlignCenter,
                         tr("No problems. The model is ready to optimize."));
    }
}

void ProblemList::changeEvent(QEvent* event) {
    QListWidget::changeEvent(event);
    if (event->type() == QEvent::PaletteChange) {
        fill();
    }
}

QIcon severityIcon(Severity severity, const QPalette& palette) {
    return severity == Severity::Error ? icon("error", toneColour(Tone::Bad, palette))
                                       : icon("warning", toneColour(Tone::Warning, palette));
}

} // namespace trussfront
