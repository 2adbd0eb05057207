#pragma once

#include <QFrame>
#include <QStringList>

class QTextEdit;

namespace trussfront {

/// What imports, exports and the opening of files had to say, newest first. It is hidden while it is empty.
class NotesPanel : public QFrame {
    Q_OBJECT

public:
    NotesPanel();

    void add(const QString& heading, const QStringList& notes);

private:
    void dismiss();
    void fitHeight();

    QTextEdit* text_;
};

} // namespace trussfront
