#include "ui/manual/manual_pages.h"

#include <QDir>
#include <QHash>
#include <QRegularExpression>
#include <QTextDocument>

namespace trussfront {
namespace {

constexpr int kAnchorProperty = QTextFormat::UserProperty;

QString markdownOf(const QString& page) {
    QFile file(manualResource(page));
    return file.open(QIODevice::ReadOnly | QIODevice::Text) ? QString::fromUtf8(file.readAll()) : QString();
}

void giveHeadingsAnchors(QTextDocument& document) {
    static const QRegularExpression kPunctuation(R"([^\p{L}\p{Nd}_ -])");
    QHash<QString, int> uses;
    for (QTextBlock block = document.begin(); block.isValid(); block = block.next()) {
        if (block.blockFormat().headingLevel() == 0) {
            continue;
        }
        const QString anchor = block.text().toLower().remove(kPunctuation).replace(' ', '-');
        const int earlier = uses[anchor]++;
        QTextBlockFormat format;
        format.setProperty(kAnchorProperty,
                           earlier == 0 ? anchor : QString("%1-%2").arg(anchor).arg(earlier));
        QTextCursor(block).mergeBlockFormat(format);
    }
}

/// Comments apart, they are the only HTML in the manual. Left to Qt's reader, a tag would run on into the
/// text after it.
void setSubscriptsAndSuperscripts(QTextDocument& document) {
    static const QRegularExpression kTagged("<(sub|sup)>(.*?)</\\1>");
    for (QTextCursor found = document.find(kTagged); !found.isNull(); found = document.find(kTagged, found)) {
        const QRegularExpressionMatch match = kTagged.match(found.selectedText());
        QTextCharFormat format = found.charFormat();
        format.setVerticalAlignment(match.captured(1) == "sub" ? QTextCharFormat::AlignSubScript
                                                               : QTextCharFormat::AlignSuperScript);
        found.insertText(match.captured(2), format);
    }
}

} // namespace

QString manualResource(const QString& path) {
    return ":/manual/" + path;
}

QStringList manualPages() {
    static const QRegularExpression kLinkToPage(R"(\]\(([\w-]+\.md))");
    const QStringList files = QDir(manualResource({})).entryList({"*.md"});
    QStringList pages{kManualContents};
    for (const auto& link : kLinkToPage.globalMatch(markdownOf(kManualContents))) {
        if (files.contains(link.captured(1))) {
            pages << link.captured(1);
        }
    }
    pages << files;
    pages.removeDuplicates();
    return pages;
}

void readManualPage(const QString& page, QTextDocument& document) {
    document.setUndoRedoEnabled(false);
    static const QRegularExpression kComment("<!--.*?-->");
    QString markdown = markdownOf(page).remove(kComment);
    // Qt would put the end of a block of code into the first cell of a table that follows it.
    markdown.replace("```\n\n|", "```\n\n&nbsp;\n\n|");
    document.setMarkdown(markdown, {QTextDocument::MarkdownDialectGitHub, QTextDocument::MarkdownNoHTML});
    setSubscriptsAndSuperscripts(document);
    giveHeadingsAnchors(document);
}

QString anchorOf(const QTextBlock& block) {
    return block.blockFormat().stringProperty(kAnchorProperty);
}

QTextBlock headingAt(const QTextDocument& document, const QString& anchor) {
    QTextBlock block = document.begin();
    while (block.isValid() && anchorOf(block) != anchor) {
        block = block.next();
    }
    return block;
}

QList<TextSpan> spansOf(QTextDocument& document) {
    QList<TextSpan> spans;
    for (QTextBlock block = document.begin(); block.isValid(); block = block.next()) {
        for (auto part = block.begin(); !part.atEnd(); ++part) {
            const QTextFragment fragment = part.fragment();
            QTextCursor cursor(&document);
            cursor.setPosition(fragment.position());
            cursor.setPosition(fragment.position() + fragment.length(), QTextCursor::KeepAnchor);
            spans.append({cursor, fragment.charFormat()});
        }
    }
    return spans;
}

} // namespace trussfront
