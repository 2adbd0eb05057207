#include "ui/manual/manual_index.h"

#include <QRegularExpression>
#include <QTextDocument>
#include <QTextTable>
#include <algorithm>
#include <utility>

#include "ui/manual/manual_pages.h"

namespace trussfront {
namespace {

bool continuesTableRow(const QTextBlock& block) {
    const QTextCursor cursor(block);
    const QTextTable* table = cursor.currentTable();
    return table != nullptr && table->cellAt(cursor).column() > 0;
}

void addPassagesOf(const QString& page, std::vector<Passage>& passages) {
    QTextDocument document;
    readManualPage(page, document);
    QString title = page;
    QString section;
    for (QTextBlock block = document.begin(); block.isValid(); block = block.next()) {
        const QString text = block.text().remove(QChar::ObjectReplacementCharacter).simplified();
        const int level = block.blockFormat().headingLevel();
        if (level == 1) {
            title = text;
        } else if (level > 1) {
            section = text;
        }
        if (continuesTableRow(block)) {
            passages.back().text.append(" · ").append(text);
        } else {
            passages.push_back({{page, block.position()}, title, section, text, level});
        }
    }
}

} // namespace

const std::vector<Passage>& manualPassages() {
    static const std::vector<Passage> kPassages = [] {
        std::vector<Passage> passages;
        for (const QString& page : manualPages()) {
            addPassagesOf(page, passages);
        }
        return passages;
    }();
    return kPassages;
}

QStringList wordsOf(const QString& query) {
    static const QRegularExpression kEnding(R"((?<=\p{L}{4})(ing|ed|es|e|s)$)",
                                            QRegularExpression::CaseInsensitiveOption);
    QStringList words = query.simplified().split(' ', Qt::SkipEmptyParts);
    for (QString& word : words) {
        word.remove(kEnding); // So that "pasting" finds "pasted".
    }
    return words;
}

std::vector<Passage> searchManual(const QStringList& words) {
    std::vector<Passage> hits;
    if (words.isEmpty()) {
        return hits;
    }
    std::ranges::copy_if(manualPassages(), std::back_inserter(hits), [&](const Passage& passage) {
        return std::ranges::all_of(
            words, [&](const QString& word) { return passage.text.contains(word, Qt::CaseInsensitive); });
    });
    QStringList escaped;
    std::ranges::transform(words, std::back_inserter(escaped),
                           qOverload<const QString&>(QRegularExpression::escape));
    const QRegularExpression phrase(escaped.join(R"(\w* )"), QRegularExpression::CaseInsensitiveOption);
    std::ranges::stable_sort(hits, {}, [&](const Passage& hit) {
        return std::pair(hit.headingLevel == 0, !hit.text.contains(phrase));
    });
    return hits;
}

} // namespace trussfront
