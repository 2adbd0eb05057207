#include "ui/window/notes_panel.h"

#include <QAbstractTextDocumentLayout>
#include <QBoxLayout>
#include <QClipboard>
#include <QGuiApplication>
#include <QPushButton>
#include <QTextEdit>
#include <algorithm>

#include "ui/widgets/icons.h"

namespace trussfront {

NotesPanel::NotesPanel() : text_(new QTextEdit) {
    setObjectName("notesPanel");
    setStyleSheet("#notesPanel { background: palette(base); border-top: 2px solid palette(highlight); }");
    text_->setObjectName("notesText");
    text_->setAccessibleName(tr("Notes"));
    text_->setReadOnly(true);
    text_->setTextInteractionFlags(Qt::TextSelectableByMouse | Qt::TextSelectableByKeyboard);
    text_->setFrameShape(QFrame::NoFrame);
    connect(text_->document()->documentLayout(), &QAbstractTextDocumentLayout::documentSizeChanged, this,
            &NotesPanel::fitHeight);

    auto* copy = new QPushButton(icon("copy"), tr("Copy"));
    copy->setObjectName("copyNotes");
    connect(copy, &QPushButton::clicked, this,
            [this] { QGuiApplication::clipboard()->setText(text_->toPlainText()); });
    auto* close = new QPushButton(icon("close"), tr("Dismiss"));
    close->setObjectName("dismissNotes");
    connect(close, &QPushButton::clicked, this, &NotesPanel::dismiss);

    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(6, 6, 6, 4);
    row->addWidget(text_, 1);
    row->addWidget(copy, 0, Qt::AlignTop);
    row->addWidget(close, 0, Qt::AlignTop);
    hide();
}

void NotesPanel::add(const QString& heading, const QStringList& notes) {
    const bool hasEarlier = !text_->document()->isEmpty();
    QTextCharFormat bold;
    bold.setFontWeight(QFont::Bold);
    QTextCursor cursor(text_->document());
    cursor.insertText(heading, bold);
    cursor.insertText("\n• " + notes.join("\n• "), QTextCharFormat());
    if (hasEarlier) {
        cursor.insertBlock();
    }
    text_->moveCursor(QTextCursor::Start);
    show();
    fitHeight();
}

void NotesPanel::dismiss() {
    hide();
    text_->clear();
}

void NotesPanel::fitHeight() {
    constexpr int kMostLines = 7; // More would squeeze the workbench on a small screen, so they scroll.
    const int whole = qRound(text_->document()->size().height()) + 1;
    text_->setFixedHeight(std::min(whole, kMostLines * fontMetrics().lineSpacing()));
}

} // namespace trussfront
