#pragma once

#include <QWidget>

#include "ui/manual/manual_index.h"

class QLabel;
class QLineEdit;
class QListWidget;
class QTreeWidget;

namespace trussfront {

/// A search field, over the contents while it is empty and over the hits while it is not.
class ManualSidebar : public QWidget {
    Q_OBJECT

public:
    ManualSidebar();

    void focusSearch();
    /// Unfolds the page in the contents, and selects the section that holds the place.
    void follow(const ManualPlace& place);

Q_SIGNALS:
    void chosen(const ManualPlace& place);
    void searched(const QStringList& words);

private:
    void fillContents();
    void search();

    QLineEdit* query_;
    QLabel* count_;
    QTreeWidget* contents_;
    QListWidget* hits_;
};

} // namespace trussfront
