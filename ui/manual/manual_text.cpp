#include "ui/manual/manual_text.h"

#include <QAbstractTextDocumentLayout>
#include <QResizeEvent>
#include <QScrollBar>
#include <QTextFrame>
#include <algorithm>

#include "ui/manual/manual_pages.h"
#include "ui/manual/manual_style.h"

namespace trussfront {
namespace {

constexpr int kPageMargin = 20;
constexpr int kColumnInCharacters = 125; // Longer lines are hard to follow.

} // namespace

ManualText::ManualText() {
    setObjectName("manualText");
    setAccessibleName(tr("Page of the manual"));
    setFrameShape(QFrame::NoFrame);
    setOpenLinks(false);
    // One that came and went would change the width that the pictures were fitted to.
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    // A table may stick out into the margin by a pixel or two, which is no reason for a scroll bar.
    connect(horizontalScrollBar(), &QScrollBar::rangeChanged, this, [this](int /*least*/, int overflow) {
        setHorizontalScrollBarPolicy(overflow > kPageMargin ? Qt::ScrollBarAsNeeded : Qt::ScrollBarAlwaysOff);
    });
}

ManualPlace ManualText::place() const {
    const int top = verticalScrollBar()->value();
    QTextBlock block = document()->begin();
    while (block.next().isValid() &&
           document()->documentLayout()->blockBoundingRect(block).bottom() <= top + kPageMargin) {
        block = block.next();
    }
    return {page_, block.position()};
}

void ManualText::showPlace(const ManualPlace& place) {
    if (place.page != page_) {
        load(place.page);
    }
    scrollToPosition(place.position);
}

void ManualText::showTopic(const QString& topic) {
    const QString page = topic.section('#', 0, 0);
    const QString anchor = topic.section('#', 1);
    if (!page.isEmpty() && page != page_) {
        load(page);
    }
    scrollToPosition(anchor.isEmpty() ? 0 : headingAt(*document(), anchor).position());
}

void ManualText::mark(const QStringList& words) {
    marked_ = words;
    QTextCharFormat highlighter;
    highlighter.setBackground(QColor(0xffe27a));
    highlighter.setForeground(Qt::black);
    QList<ExtraSelection> marks;
    for (const QString& word : words) {
        for (QTextCursor found = document()->find(word); !found.isNull();
             found = document()->find(word, found)) {
            marks.append({found, highlighter});
        }
    }
    setExtraSelections(marks);
}

void ManualText::load(const QString& page) {
    page_ = page;
    setExtraSelections({});
    clear();
    readManualPage(page, *document());
    styleManualPage(*document(), palette());
    fitColumn();
    mark(marked_);
}

void ManualText::fitColumn() {
    const int room = viewport()->width();
    const int column =
        std::min(room - 2 * kPageMargin, kColumnInCharacters * fontMetrics().averageCharWidth());
    const int margin = (room - column) / 2;
    QTextFrameFormat frame = document()->rootFrame()->frameFormat();
    frame.setMargin(kPageMargin);
    frame.setLeftMargin(margin);
    frame.setRightMargin(margin);
    document()->rootFrame()->setFrameFormat(frame);
    fitManualPictures(*document(), column, devicePixelRatioF());
}

void ManualText::scrollToPosition(int position) {
    // The page is laid out lazily, and until its end is, the scroll bar is too short.
    moveCursor(QTextCursor::End);
    const QTextBlock block = document()->findBlock(position);
    setTextCursor(QTextCursor(block));
    const int top = qRound(document()->documentLayout()->blockBoundingRect(block).top());
    verticalScrollBar()->setValue(position == 0 ? 0 : top - kPageMargin + 1);
}

void ManualText::resizeEvent(QResizeEvent* event) {
    const ManualPlace reading = place();
    QTextBrowser::resizeEvent(event);
    if (!page_.isEmpty() && event->size().width() != event->oldSize().width()) {
        fitColumn();
        scrollToPosition(reading.position);
    }
}

void ManualText::changeEvent(QEvent* event) {
    QTextBrowser::changeEvent(event);
    if (event->type() == QEvent::PaletteChange && !page_.isEmpty()) {
        const ManualPlace reading = place();
        load(reading.page);
        scrollToPosition(reading.position);
    }
}

} // namespace trussfront
