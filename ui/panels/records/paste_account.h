#pragma once

#include <QStringList>

#include "ui/panels/records/column.h"

namespace trussfront {

/// What a paste did to a table.
struct PasteAccount {
    QString summary; ///< "Added 1 load: node 4. Replaced values in 1 load: node 2 (Fy was -100 kN)."
    /// A line for each row that was replaced, where they are too many for the summary; else empty.
    QStringList details;
};

/// Compares the table before and after, so that it also tells of rows that followed the pasted ones.
PasteAccount accountOfPaste(const RecordSource& source, const Project& before, const Project& after);

} // namespace trussfront
