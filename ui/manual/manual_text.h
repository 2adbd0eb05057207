#pragma once

#include <QTextBrowser>

#include "ui/manual/manual_index.h"

namespace trussfront {

/// One page of the manual, in a column that is narrow enough to read.
class ManualText : public QTextBrowser {
    Q_OBJECT

public:
    ManualText();

    /// What is at the top of the viewport.
    ManualPlace place() const;
    void showPlace(const ManualPlace& place);
    /// An anchor that the page lacks leads to its top.
    void showTopic(const QString& topic);
    /// Highlights the words, on this page and the next ones.
    void mark(const QStringList& words);

protected:
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    void load(const QString& page);
    void fitColumn();
    void scrollToPosition(int position);

    QString page_;
    QStringList marked_;
};

} // namespace trussfront
