#pragma once

#include <QStringList>
#include <vector>

namespace trussfront {

struct ManualPlace {
    QString page;
    int position = 0; ///< In the document that readManualPage() makes.

    bool operator==(const ManualPlace&) const = default;
};

/// A heading, a paragraph, an item of a list, a row of a table or a line of code.
struct Passage {
    ManualPlace place;
    QString pageTitle;
    QString section; ///< The heading above it. Empty before the first section.
    QString text;
    int headingLevel = 0;
};

/// The text of every page, in the order of the contents. It is read on first use.
const std::vector<Passage>& manualPassages();

QStringList wordsOf(const QString& query);

/// The passages that hold every word, whatever its case: headings first, then those that have the words as
/// they were typed, then the rest.
std::vector<Passage> searchManual(const QStringList& words);

} // namespace trussfront
