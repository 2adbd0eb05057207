#include <QApplication>
#include <QKeyEvent>
#include <QToolTip>

#include "ui/document/document.h"
#include "ui/editor/part_text.h"
#include "ui/editor/truss_view.h"

namespace trussfront {
namespace {

Pointer pointerOf(const QMouseEvent& event) {
    return {event.position(), event.modifiers()};
}

} // namespace

bool TrussView::event(QEvent* event) {
    switch (event->type()) {
    case QEvent::ToolTip:
        return showToolTip(static_cast<QHelpEvent*>(event)->pos());
    case QEvent::Leave:
        setHovered({});
        if (tool_ != nullptr) {
            tool_->leave();
        }
        break;
    case QEvent::ShortcutOverride:
        // An undo or a deletion in mid-drag would pull the model from under the tool.
        if (drag_ == Drag::Tool) {
            event->accept();
            return true;
        }
        break;
    case QEvent::FocusOut:
        // A dialog that takes the focus also takes the button's release.
        if (std::exchange(drag_, Drag::None) == Drag::Tool) {
            tool_->cancel();
        }
        break;
    default:
        break;
    }
    return QWidget::event(event);
}

bool TrussView::showToolTip(const QPoint& position) {
    const Hit hit = isPlacingPoints() ? Hit{} : picker().hitAt(position);
    const QString text = describePart(scene(), hit, options_.loadCase, captionOf(document_).subject);
    if (text.isEmpty()) {
        QToolTip::hideText();
    } else {
        QToolTip::showText(mapToGlobal(position), text, this, QRect(position - QPoint(6, 6), QSize(12, 12)));
    }
    return true;
}

void TrussView::mousePressEvent(QMouseEvent* event) {
    if (drag_ == Drag::None || event->button() == button_) {
        drag_ = Drag::Undecided;
        button_ = event->button();
        pressed_ = pointerOf(*event);
        lastPosition_ = pressed_.at;
    }
}

void TrussView::decideDrag() {
    if (button_ == Qt::LeftButton && tool_ != nullptr) {
        drag_ = Drag::Tool;
        if (tool_->beginDrag(pressed_)) {
            return;
        }
    }
    const bool orbits =
        document_.shown().project->dimensions == 3 && button_ != Qt::MiddleButton && !pressed_.shift();
    drag_ = orbits ? Drag::Orbit : Drag::Pan;
    setHovered({});
    setCursor(Qt::ClosedHandCursor);
}

void TrussView::mouseMoveEvent(QMouseEvent* event) {
    const Pointer pointer = pointerOf(*event);
    // Half the usual distance, or a node could not be dragged by one square of the grid.
    if (drag_ == Drag::Undecided &&
        2 * pixelsBetween(pointer.at, pressed_.at) >= QApplication::startDragDistance()) {
        decideDrag();
    }
    switch (drag_) {
    case Drag::None:
        if (tool_ != nullptr) {
            tool_->hover(pointer);
        }
        return;
    case Drag::Tool:
        tool_->drag(pointer);
        break;
    case Drag::Orbit:
        camera_.orbit(pointer.at - lastPosition_);
        break;
    case Drag::Pan:
        camera_.pan(pointer.at - lastPosition_);
        fitted_ = false;
        break;
    case Drag::Undecided:
    case Drag::Spent:
        return;
    }
    lastPosition_ = pointer.at;
    update();
}

void TrussView::mouseReleaseEvent(QMouseEvent* event) {
    if (event->button() != button_ || tool_ == nullptr) {
        return;
    }
    const Drag ended = std::exchange(drag_, Drag::None);
    setCursor(tool_->info().cursor);
    fitted_ = fitted_ && !(isPlacingPoints() && button_ == Qt::LeftButton);
    if (ended == Drag::Tool) {
        tool_->endDrag(pointerOf(*event));
    } else if (ended == Drag::Undecided && button_ == Qt::LeftButton) {
        tool_->click(pressed_);
    } else if (ended == Drag::Undecided && button_ == Qt::RightButton && !tool_->cancel()) {
        Q_EMIT menuRequested(event->globalPosition().toPoint());
    }
    update();
}

void TrussView::mouseDoubleClickEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton && tool_ != nullptr) {
        tool_->doubleClick(pointerOf(*event));
        update();
    } else if (event->button() == Qt::MiddleButton) {
        fit();
    } else {
        mousePressEvent(event);
    }
}

void TrussView::wheelEvent(QWheelEvent* event) {
    constexpr double kZoomPerNotch = 1.2;
    camera_.zoom(std::pow(kZoomPerNotch, event->angleDelta().y() / 120.0), event->position());
    fitted_ = false;
    expectMoreFrames();
    if (tool_ != nullptr && drag_ == Drag::None) {
        tool_->hover({event->position(), event->modifiers()});
    }
    update();
}

void TrussView::keyPressEvent(QKeyEvent* event) {
    if (tool_ != nullptr && event->key() == Qt::Key_Escape) {
        drag_ = drag_ == Drag::None ? Drag::None : Drag::Spent;
        if (!tool_->cancel()) {
            Q_EMIT escaped();
        }
    } else if (tool_ == nullptr || drag_ != Drag::None || !tool_->press(*event)) {
        QWidget::keyPressEvent(event);
    }
    update();
}

} // namespace trussfront
