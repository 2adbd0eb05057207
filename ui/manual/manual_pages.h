#pragma once

#include <QStringList>
#include <QTextBlock>

// The manual is docs/*.md, compiled in. A topic is a page's file name, with an anchor if it means a section:
// "setup.md#groups".

namespace trussfront {

inline constexpr auto kManualContents = "README.md";

/// The resource that holds a page or a picture, by its path from docs/.
QString manualResource(const QString& path);

/// Every page: the contents, then those that it links to in its order, then any others.
QStringList manualPages();

/// Fills the document with a page. Each heading gets the anchor that GitHub would give it.
void readManualPage(const QString& page, QTextDocument& document);

/// Empty unless the block is a heading.
QString anchorOf(const QTextBlock& block);

/// The heading with this anchor, or an invalid block.
QTextBlock headingAt(const QTextDocument& document, const QString& anchor);

/// A stretch of a document with one format.
struct TextSpan {
    QTextCursor cursor; ///< Selects it.
    QTextCharFormat format;
};

/// Unlike a document's own fragments, these stay valid while their formats are changed.
QList<TextSpan> spansOf(QTextDocument& document);

} // namespace trussfront
