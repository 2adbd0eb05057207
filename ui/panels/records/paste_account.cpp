#include "ui/panels/records/paste_account.h"

#include <QObject>
#include <QSet>
#include <algorithm>

#include "core/model/setup/ids.h"
#include "ui/qt_text.h"

namespace trussfront {
namespace {

// What fits on the line under a table, and what anyone would read in a list.
constexpr int kMostAddedNamed = 6;
constexpr int kMostReplacedNamed = 3;
constexpr int kMostReplacedDetailed = 100;

/// "node 4", or "row 2" in a table without a key.
QString pastedRowName(const Records& records, const Project& project, int row) {
    QStringList parts;
    for (const Column& column : records.columns) {
        const QString key =
            isKey(column) ? shownText(column, cellAt(column, project, row), project.units) : "";
        if (!key.isEmpty()) {
            parts << column.title.toLower() + ' ' + key;
        }
    }
    return parts.isEmpty() ? QObject::tr("row %1").arg(row + 1) : parts.join(' ');
}

/// "Fy was -100 kN"
QString formerValue(const Column& column, const Cell& cell, const Units& units) {
    QString text = shownText(column, cell, units);
    if (text.isEmpty()) {
        text = column.blank.value_or("").isEmpty() ? QObject::tr("blank") : *column.blank;
    } else if (const std::string unit = displayUnit(column.quantity, units).symbol; !unit.empty()) {
        text += ' ' + toQt(unit);
    }
    return QObject::tr("%1 was %2").arg(column.title, text);
}

/// For each column, the place of the one that it has become, or kNone. A paste may add columns in between.
std::vector<int> columnsAfterPaste(const Records& before, const Records& after) {
    std::vector<int> places;
    for (const Column& column : before.columns) {
        const auto found = std::ranges::find(after.columns, column.title, &Column::title);
        const bool counts = column.set && found != after.columns.end();
        places.push_back(counts ? static_cast<int>(found - after.columns.begin()) : kNone);
    }
    return places;
}

struct Replacements {
    QStringList lines;     ///< One for each row that has other values.
    QStringList namesakes; ///< Rows that are unchanged, though they have the key of one of those.
};

Replacements replacedRows(const Records& old, const Project& before, const Records& now,
                          const Project& after) {
    const std::vector<int> places = columnsAfterPaste(old, now);
    Replacements found;
    QSet<QString> changed;
    for (int row = 0; row < std::min(old.count, now.count); ++row) {
        QStringList values;
        for (int c = 0; c < countOf(places); ++c) {
            const Cell cell = cellAt(old.columns[c], before, row);
            if (places[c] != kNone && cell != cellAt(now.columns[places[c]], after, row)) {
                values << formerValue(old.columns[c], cell, before.units);
            }
        }
        const QString name = pastedRowName(old, before, row);
        if (!values.isEmpty()) {
            found.lines << QString("%1 (%2)").arg(name, values.join(", "));
            changed << name;
        } else if (changed.contains(name)) {
            found.namesakes << name;
        }
    }
    return found;
}

} // namespace

PasteAccount accountOfPaste(const RecordSource& source, const Project& before, const Project& after) {
    const Records old = source(before);
    const Records now = source(after);
    const auto rows = [&](int count) { return toQt(counted(count, old.noun.toStdString())); };
    PasteAccount account;
    if (const int added = now.count - old.count; added > 0) {
        const auto nameOf = [&](int i) { return pastedRowName(now, after, old.count + i).toStdString(); };
        account.summary =
            QObject::tr("Added %1: %2. ").arg(rows(added), toQt(listedUpTo(kMostAddedNamed, added, nameOf)));
    }
    const Replacements replacements = replacedRows(old, before, now, after);
    const QStringList& replaced = replacements.lines;
    if (replaced.isEmpty()) {
        account.summary += QObject::tr("The paste replaced nothing.");
        return account;
    }
    const int count = countOf(replaced);
    const auto lineOf = [&](int i) { return replaced[i].toStdString(); };
    account.summary += QObject::tr("Replaced values in %1: %2.")
                           .arg(rows(count), toQt(listedUpTo(kMostReplacedNamed, count, lineOf)));
    if (const QStringList& kept = replacements.namesakes; !kept.isEmpty()) {
        const auto nameOf = [&](int i) { return kept[i].toStdString(); };
        account.summary += QObject::tr(" Another row stays for %1.")
                               .arg(toQt(listedUpTo(kMostReplacedNamed, countOf(kept), nameOf)));
    }
    if (count > kMostReplacedNamed) {
        account.details = replaced.mid(0, kMostReplacedDetailed);
    }
    if (count > kMostReplacedDetailed) {
        account.details << QObject::tr("and %1 more").arg(count - kMostReplacedDetailed);
    }
    return account;
}

} // namespace trussfront
