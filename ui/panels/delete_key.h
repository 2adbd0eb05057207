#pragma once

#include <QKeyEvent>

namespace trussfront {

/// Backspace too, which is the only such key on many laptops.
inline bool isDeleteKey(const QKeyEvent& key) {
    return key.matches(QKeySequence::Delete) || key.key() == Qt::Key_Backspace;
}

} // namespace trussfront
