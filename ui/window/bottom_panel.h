#pragma once

#include <QStackedWidget>

class QHBoxLayout;
class QTabWidget;

namespace trussfront {

/// The tables under the view, or what covers them. The tables fold down to their tabs, and a click on a tab
/// opens them again.
class BottomPanel : public QStackedWidget {
    Q_OBJECT

public:
    explicit BottomPanel(QTabWidget* tabs);

    /// Checked while the tables are open.
    QAction& openAction() { return *open_; }
    void addCornerButton(QWidget* button);

    /// Shows `cover` at full height in place of the tables, until it is null.
    void setCover(QWidget* cover);
    /// Uncovers and opens the tables, if the widget is among them.
    void reveal(const QWidget* widget);

    void restore();
    void save() const;

Q_SIGNALS:
    /// The height is the one that it had before it was folded, or 0 if it has never been open.
    void unfolded(int wantedHeight);

private:
    int openHeight() const;
    void fold();

    QTabWidget* tabs_;
    QHBoxLayout* corner_;
    QAction* open_;
    bool folded_ = false;
    int openHeight_ = 0;
};

} // namespace trussfront
